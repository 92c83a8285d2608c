"""Uploaded files, which never leave memory, and the design among them."""

import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from pathlib import PurePosixPath

from fastapi import UploadFile
from starlette.formparsers import MultiPartParser

from compliance.common.document import excerpt
from compliance.common.errors import InputError
from compliance.common.files import MEGABYTE
from compliance.common.text import say
from compliance.design.design import Design
from compliance.design.reading import DESIGN_SUFFIXES, design_from
from compliance.design.reading.tables.folder import WORKBOOKS, Fetch, suffix_of
from compliance.signing import File

LARGEST_UPLOAD = 64 * MEGABYTE

# Starlette moves a file larger than this to disk.
MultiPartParser.spool_max_size = LARGEST_UPLOAD


def file_of(upload: UploadFile, limit: int = LARGEST_UPLOAD) -> File:
    name, content = _name(upload.filename or ""), upload.file.read()
    if len(content) > limit:
        raise InputError.of(say("files.too_large", limit=limit // MEGABYTE), name)
    return File(name, content)


def key_file_of(upload: UploadFile) -> File:
    return file_of(upload, MEGABYTE)


def files_of(uploads: Sequence[UploadFile]) -> dict[str, bytes]:
    files: dict[str, bytes] = {}
    for file in map(file_of, uploads):
        if files.setdefault(file.name, file.content) != file.content:
            raise InputError.of(say("page.same_name"), file.name)
    return files


def designs_among(files: Iterable[str]) -> list[str]:
    """Beside a text design, a workbook is taken for one of its tables."""
    names = sorted(name for name in files if suffix_of(name) in DESIGN_SUFFIXES)
    return [name for name in names if suffix_of(name) not in WORKBOOKS] or names


def main_of(files: Mapping[str, bytes], chosen: str = "") -> str:
    designs = [_name(chosen)] if chosen else designs_among(files)
    if not designs:
        raise InputError.of(say("design.unknown_extension"), excerpt(", ".join(files), 200))
    if len(designs) > 1:
        raise InputError.of(say("page.several_designs", names=excerpt(", ".join(designs), 300)))
    return designs[0]


def design_in(main: str, files: Mapping[str, bytes]) -> Design:
    """The design sees what was uploaded from its own folder down, and nothing else."""
    folder = main.removesuffix(main.rpartition("/")[2])
    within = {name.removeprefix(folder): files[name] for name in files if name.startswith(folder)}
    return design_from(main.removeprefix(folder), within if folder else _ignoring_folders(within))


def _ignoring_folders(files: Mapping[str, bytes]) -> Fetch:
    """A browser drops the folder of a file chosen by itself, so `layers.csv` may be `tables/layers.csv`."""
    asked_as: dict[str, str] = {}

    def fetch(typed: str) -> bytes | None:
        name = _name(typed)
        found = name if name in files else PurePosixPath(name).name
        # One upload is never used for two different names.
        return files.get(found) if asked_as.setdefault(found, name) == name else None

    return fetch


def _name(given: str) -> str:
    """Normalise accents, which macOS encodes as separate characters."""
    return unicodedata.normalize("NFC", given)
