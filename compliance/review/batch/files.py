"""Which files of a folder a batch reads, and which it skips as something else."""

import json
import os
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from compliance.common.errors import InputError
from compliance.common.files import MEGABYTE, read_file
from compliance.common.text import Text, say
from compliance.common.yaml_reader import read_yaml
from compliance.design.design import ELEMENT_LISTS, Design
from compliance.design.glossary import field_named
from compliance.design.reading import DESIGN_SUFFIXES
from compliance.review.batch.rows import Command, FileResult
from compliance.review.batch.summary import is_summary

# Unsupported workbooks are included: they may be designs, so they must be reported.
_SUFFIXES: dict[Command, tuple[str, ...]] = {
    "check": (*DESIGN_SUFFIXES, ".xls", ".xlsb", ".ods"),
    "verify": (".pdf",),
}
# What the program writes as JSON, by keys that each kind always has.
_OUTPUTS = {
    "trail": {"verdict", "checks"},
    "manifest": {"inputs", "typesetter"},
    "verification": {"intact", "signatures"},
    "report": {"format", "command"},
}
_PACK_SECTIONS = {"extends", "define", "combinations", "rules", "sources", "topics", "sections"}
_PACK_HEADINGS = {"format", "name", "edition", "norm", "published", "in_force", "carried_over"}
_LARGEST_OUTPUT = 200 * MEGABYTE
_LARGEST_LOCK = 4096

# Unlike `Path.is_dir`, it raises nothing for a name that is too long or a folder that is closed.
is_folder = os.path.isdir


class Job(NamedTuple):
    """A file that the user `named` is never skipped."""

    file: Path
    named: bool


def gather(paths: Sequence[Path], command: Command) -> list[Job | FileResult]:
    """A job for each file to read and a row for each to skip, in the order given and then by name."""
    named = {os.path.realpath(path) for path in paths}
    found: dict[str, Job | FileResult] = {}
    for path in paths:
        if not is_folder(path):
            found.setdefault(os.path.realpath(path), Job(path, named=True))
            continue
        for entry in _within(path, command):
            if isinstance(entry, FileResult):
                found.setdefault(f"row {entry.file.absolute()}", entry)
            elif (real := os.path.realpath(entry.file)) not in named:
                found.setdefault(real, entry)
    return list(found.values())


def _within(folder: Path, command: Command) -> Iterator[Job | FileResult]:
    try:
        entries = sorted(os.scandir(folder), key=lambda entry: _natural(entry.name))
    except OSError as error:
        yield FileResult.unusable(folder, say("files.unreadable", cause=error.strerror))
        return
    for entry in entries:
        path = folder / entry.name
        if is_folder(path):
            if entry.is_symlink():
                yield FileResult.skipped(path, say("batch.link"))
            elif entry.name.startswith("."):
                yield FileResult.skipped(path, say("batch.hidden_folder"))
            else:
                yield from _within(path, command)
        elif path.suffix.lower() not in _SUFFIXES[command]:
            yield FileResult.skipped(path, say("batch.other_kind"))
        elif _is_system_file(path):
            yield FileResult.skipped(path, say("batch.lock_file"))
        else:
            yield Job(path, named=False)


def _natural(name: str) -> tuple[list[str | int], str]:
    """`lote-2` before `lote-10`, on every system."""
    parts = re.split(r"([0-9]+)", name.casefold())
    return [int(part) if index % 2 else part for index, part in enumerate(parts)], name


def _is_system_file(path: Path) -> bool:
    """Office's lock on an open file, or what macOS leaves beside one. The name alone proves neither."""
    if not path.name.startswith(("~$", "._")):
        return False
    try:
        start = read_file(path, _LARGEST_LOCK)
    except InputError as error:  # Windows lets nobody read a lock that is held.
        return isinstance(error.__cause__, PermissionError)
    if path.name.startswith("._"):
        return start.startswith(b"\x00\x05\x16\x07")
    return path.suffix.lower().startswith(".xls") and not start.startswith(b"PK")


def other_use(file: Path) -> Text | None:
    """What a file that is not a valid design is instead, such as a trail or a pack, if that is certain."""
    if is_summary(file):
        return say("batch.is_report")
    keys = _keys(file)
    if any(field_named(Design, key) in ("site", "building", *ELEMENT_LISTS) for key in keys):
        return None
    if keys & _PACK_SECTIONS and keys <= _PACK_SECTIONS | _PACK_HEADINGS:
        return say("batch.is_pack")
    return next((say(f"batch.is_{kind}") for kind, marks in _OUTPUTS.items() if marks <= keys), None)


def _keys(file: Path) -> set[str]:
    with suppress(InputError, ValueError, RecursionError):
        if file.suffix.lower() == ".json":
            content = json.loads(read_file(file, _LARGEST_OUTPUT))
            return set(content) if isinstance(content, dict) else set()
        if file.suffix.lower() in (".yaml", ".yml"):
            return set(read_yaml(read_file(file, 2 * MEGABYTE), file.name))
    return set()


def check_output(target: Path) -> None:
    """Refuse an output whose folder is missing, or that would replace anything but an earlier report."""
    if not is_folder(target.parent):
        raise InputError.of(say("files.unwritable", cause=say("files.not_found")), target)
    if os.path.lexists(target) and other_use(target) != say("batch.is_report"):
        raise InputError.of(say("batch.would_overwrite"), target)
