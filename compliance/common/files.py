"""Reading and writing users' files, with plain errors and nothing left half-written."""

import json
import os
import secrets
from pathlib import Path

from compliance.common.errors import InputError
from compliance.common.text import Text, say

MEGABYTE = 1_000_000


def home() -> Path:
    """The folder that holds the local key."""
    return Path(os.environ.get("CIMENTA_HOME") or Path.home() / ".cimenta")


def read_file(path: Path, limit: int) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise InputError.of(say("files.not_a_file"), path)
        with path.open("rb") as stream:
            content = stream.read(limit + 1)
    except OSError as error:
        raise InputError.of(say("files.unreadable", cause=_cause(error)), path) from error
    if len(content) > limit:
        raise InputError.of(say("files.too_large", limit=f"{limit / MEGABYTE:g}"), path)
    return content


def write_file(path: Path, content: bytes, mode: int = 0o666) -> None:
    """Write beside the target and rename, so that a failure leaves any earlier file as it was."""
    draft = path.parent / f".{secrets.token_hex(8)}.part"
    try:
        if path.exists() and not path.is_file():
            raise InputError.of(say("files.not_a_file"), path)
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as stream:
            stream.write(content)
        draft.replace(path)
    except OSError as error:
        raise InputError.of(say("files.unwritable", cause=_cause(error)), path) from error
    finally:
        if os.path.lexists(draft):
            draft.unlink()


def json_text(data: object) -> str:
    text = json.dumps(data, ensure_ascii=False, indent=1)
    return text.encode(errors="replace").decode() + "\n"  # A file's name may not be valid text.


def _cause(error: OSError) -> Text:
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return say("files.not_found")
    if isinstance(error, PermissionError):
        return say("files.no_permission")
    return Text.same(error.strerror or str(error))
