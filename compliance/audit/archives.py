"""Running a past release from its archive, in a process of its own."""

import hashlib
import json
import os
import subprocess
import sys
import zipfile
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from compliance.common.document import excerpt
from compliance.common.releases import Release
from compliance.common.resources import RELEASES, TEMPLATES
from compliance.common.text import Text, say

LONGEST_RUN = 900  # seconds

_ENTRY_POINT = "compliance/audit/reissue.py"
# The reply goes to a file, since libraries may print.
_CALL = """
import json, pathlib, sys
folder = pathlib.Path(sys.argv[1])
sys.path.insert(0, str(folder))
from compliance.audit.reissue import reissue
(folder / "reply.json").write_text(json.dumps(reissue(json.load(sys.stdin))))
"""


class CannotRun(Exception):
    """The code that issued a memorandum does not run here, which says nothing of the memorandum."""

    def __init__(self, need: Text) -> None:
        super().__init__(need.en)
        self.need = need


def run_archived(release: Release, request: dict[str, Any]) -> bytes:
    """The JSON with which the release's `reissue` answers."""
    try:
        with TemporaryDirectory(prefix="cimenta-", ignore_cleanup_errors=True) as name:
            folder = Path(name).resolve()
            _unpack(release, folder)
            _call(release, folder, request)
            return (folder / "reply.json").read_bytes()
    except OSError as error:
        raise CannotRun(stopped(release, error.strerror or str(error))) from error


def fonts_of(release: Release) -> dict[str, bytes] | None:
    """The release's fonts, which are left out of its archive, if this installation still has them all."""
    paths = [TEMPLATES / "fonts" / name for name in release.fonts]
    fonts = {path.name: path.read_bytes() for path in paths if path.is_file()}
    digests = {name: hashlib.sha256(content).hexdigest() for name, content in fonts.items()}
    return fonts if digests == release.fonts else None


def _unpack(release: Release, folder: Path) -> None:
    archive = RELEASES / f"{release.version}.zip"
    # Read once, so that what is unpacked is what was checked.
    content = archive.read_bytes() if archive.is_file() else b""
    if hashlib.sha256(content).hexdigest() != release.archive:
        raise CannotRun(say("verify.needs_archive", program=release.version))
    with zipfile.ZipFile(BytesIO(content)) as files:
        files.extractall(folder)
    (folder / "templates" / "fonts").mkdir(exist_ok=True)
    for name, font in (fonts_of(release) or {}).items():
        (folder / "templates" / "fonts" / name).write_bytes(font)
    if (adapter := RELEASES / f"{release.version}-adapter.py").is_file():
        (folder / _ENTRY_POINT).write_bytes(adapter.read_bytes())


def _call(release: Release, folder: Path, request: dict[str, Any]) -> None:
    try:
        # With -P and this working folder, nothing that lies beside the memorandum can be imported.
        finished = subprocess.run(
            [sys.executable, "-P", "-B", "-c", _CALL, str(folder)],
            input=json.dumps(request).encode(),
            capture_output=True,
            cwd=folder,
            env={"OPENBLAS_NUM_THREADS": "1", **os.environ},
            timeout=LONGEST_RUN,
        )
    except subprocess.TimeoutExpired:
        raise CannotRun(say("verify.needs_time", program=release.version, seconds=LONGEST_RUN)) from None
    if finished.returncode:
        lines = finished.stderr.decode(errors="replace").strip().splitlines()
        raise CannotRun(stopped(release, lines[-1] if lines else str(finished.returncode)))


def stopped(release: Release, cause: str) -> Text:
    return say("verify.needs_libraries", program=release.version, cause=excerpt(cause, 200))
