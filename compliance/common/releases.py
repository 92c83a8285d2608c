"""The record of releases, and whether the running code is one of them."""

import hashlib
import json
from functools import cache
from pathlib import Path
from typing import NamedTuple

from compliance.common.resources import PACKAGE, RELEASES, RULES, SAMPLES, TEMPLATES
from compliance.common.version import __version__

_TEXT_SUFFIXES = {".py", ".yaml", ".yml", ".json", ".html", ".css", ".js", ".svg"}
FONT_SUFFIX = ".ttf"


class Release(NamedTuple):
    """`archive` and `code` are SHA-256 digests, as are `fonts` by file name and `rules` by edition.

    `weasyprint` is the major version that its pages are set with.
    """

    version: str
    commit: str
    archive: str
    code: str
    weasyprint: str
    fonts: dict[str, str]
    rules: dict[str, str]


def releases() -> dict[str, Release]:
    """From the first to the latest."""
    record = json.loads((RELEASES / "record.json").read_bytes())
    return {version: Release(version, **entry) for version, entry in record.items()}


def development_digest() -> str | None:
    """The running code's digest, or None if it is exactly the release that its version names."""
    release = releases().get(__version__)
    return None if release and release.code == running_digest() else running_digest()


@cache
def running_digest() -> str:
    # Once installed, the data lies inside the package.
    data = (RELEASES, RULES, SAMPLES, TEMPLATES)
    files = {
        f"{name}/{path.relative_to(folder).as_posix()}": path
        for name, folder in {"compliance": PACKAGE, "rules": RULES, "templates": TEMPLATES}.items()
        for path in folder.rglob("*")
        if folder != PACKAGE or not any(map(path.is_relative_to, data))
    }
    return code_digest({name: path.read_bytes() for name, path in files.items() if is_code(name)})


def is_code(name: str) -> bool:
    """Whether a file counts in the digest. Caches, backups and hidden files do not."""
    hidden = any(part.startswith((".", "#", "~")) for part in name.split("/"))
    return not hidden and Path(name).suffix in {*_TEXT_SUFFIXES, FONT_SUFFIX}


def code_digest(files: dict[str, bytes]) -> str:
    """Of files named from the repository's root. Windows's line endings make no difference."""
    whole = hashlib.sha256()
    for name, content in sorted(files.items()):
        if is_code(name):
            plain = content if name.endswith(FONT_SUFFIX) else content.replace(b"\r\n", b"\n")
            whole.update(f"{hashlib.sha256(plain).hexdigest()} {name}\n".encode())
    return whole.hexdigest()
