"""A release's archive, made from its commit: `python -m scripts.archive VERSION COMMIT`."""

import hashlib
import json
import re
import subprocess
import sys
import tarfile
import zipfile
from collections.abc import Mapping
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from compliance.common.releases import FONT_SUFFIX, code_digest

ROOT = Path(__file__).parent.parent

_FOLDERS = ("compliance", "rules", "templates")
_RULES_DIGESTS = """
import json
from compliance.assessment import shipped_law
from compliance.engine.editions import shipped_editions
print(json.dumps({edition: shipped_law(edition).pack.digest for edition in shipped_editions()}))
"""


def git(root: Path, *arguments: str) -> bytes:
    return subprocess.run(["git", *arguments], cwd=root, check=True, capture_output=True).stdout


def files_at(root: Path, commit: str) -> dict[str, bytes]:
    with tarfile.open(fileobj=BytesIO(git(root, "archive", commit, *_FOLDERS))) as tar:
        return {member.name: tar.extractfile(member).read() for member in tar if member.isfile()}


def zipped(files: Mapping[str, bytes]) -> bytes:
    """Without the fonts, and with no date or system of its own, so that a commit gives the same bytes."""
    content = BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name in sorted(name for name in files if not name.endswith(FONT_SUFFIX)):
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.external_attr = 3, 0o100644 << 16
            archive.writestr(entry, files[name], zipfile.ZIP_DEFLATED, 9)
    return content.getvalue()


def add_release(root: Path, version: str, commit: str) -> None:
    """Write the archive, and put its digests on record."""
    record = root / "releases" / "record.json"
    releases = json.loads(record.read_bytes())
    if version in releases:
        sys.exit(f"{version} is already released.")
    files = files_at(root, commit)
    archive = zipped(files)
    releases[version] = {
        "commit": git(root, "rev-parse", commit).decode().strip(),
        "archive": _digest(archive),
        "code": code_digest(files),
        "weasyprint": re.search(rb'"weasyprint>=(\d+)', git(root, "show", f"{commit}:pyproject.toml"))[
            1
        ].decode(),
        "fonts": {
            Path(name).name: _digest(font) for name, font in files.items() if name.endswith(FONT_SUFFIX)
        },
        "rules": _rules_digests(archive),
    }
    (root / "releases" / f"{version}.zip").write_bytes(archive)
    record.write_bytes(json.dumps(releases, indent=1).encode() + b"\n")


def _rules_digests(archive: bytes) -> dict[str, str]:
    with TemporaryDirectory() as folder, zipfile.ZipFile(BytesIO(archive)) as files:
        files.extractall(folder)
        return json.loads(subprocess.check_output([sys.executable, "-c", _RULES_DIGESTS], cwd=folder))


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    add_release(ROOT, *sys.argv[1:])
