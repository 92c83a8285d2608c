"""Makes a release: `python -m scripts.release [VERSION]`. See `docs/releasing.md`."""

import os
import re
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from compliance.common.releases import releases
from compliance.common.version import __version__
from scripts.archive import ROOT, add_release, git

_GENERATORS = ("scripts.catalogue", "scripts.verification", "scripts.design_docs")


def release(version: str) -> None:
    """It works in another checkout, so that a step that fails leaves this one as it was."""
    _check(version)
    with TemporaryDirectory() as folder:
        tree = Path(folder) / "release"
        git(ROOT, "worktree", "add", "--detach", str(tree))
        try:
            released, last = _commits(tree, version)
        finally:
            git(ROOT, "worktree", "remove", "--force", str(tree))
    git(ROOT, "merge", "--ff-only", last)
    git(ROOT, "tag", f"v{version}", released)
    print(f"Released {version}. Build it from the tag v{version}.")


def _check(version: str) -> None:
    if not re.fullmatch(r"\d+\.\d+\.\d+", version):
        sys.exit(f"{version} is no version to release: write it as 1.2.3.")
    latest = max(releases(), key=_numbers)
    if _numbers(version) <= _numbers(latest) or git(ROOT, "tag", "--list", f"v{version}"):
        sys.exit(f"{version} is already tagged, or is not later than {latest}.")
    if git(ROOT, "status", "--porcelain"):
        sys.exit("Commit or remove your changes first: a release is made from a commit.")


def _commits(tree: Path, version: str) -> tuple[str, str]:
    """The commit to build the release from, and the one that development goes on from."""
    _set_version(tree, version)
    for generator in _GENERATORS:
        _run(tree, generator)
    add_release(
        tree, version, _commit(tree, f"Set the version to {version}", "Its archive is made from this.")
    )
    _run(tree, "scripts.freeze")
    released = _commit(tree, f"Release {version}", "Later releases verify its memoranda with this archive.")
    major, minor, _ = _numbers(version)
    _set_version(tree, following := f"{major}.{minor + 1}.0.dev0")
    return released, _commit(tree, f"Begin {following}", "Changed code must not call itself a release.")


def _numbers(version: str) -> tuple[int, ...]:
    return tuple(map(int, version.split(".")))


def _set_version(tree: Path, version: str) -> None:
    (tree / "compliance" / "common" / "version.py").write_bytes(f'__version__ = "{version}"\n'.encode())


def _run(tree: Path, module: str) -> None:
    environment = os.environ | {"PYTHONPATH": str(tree)}
    subprocess.run([sys.executable, "-m", module], cwd=tree, env=environment, check=True, capture_output=True)


def _commit(tree: Path, subject: str, why: str) -> str:
    git(tree, "add", "--all")
    git(tree, "commit", "--message", subject, "--message", why)
    return git(tree, "rev-parse", "HEAD").decode().strip()


if __name__ == "__main__":
    if len(sys.argv) > 2:
        sys.exit(__doc__)
    try:
        release(sys.argv[1] if sys.argv[1:] else __version__.partition(".dev")[0])
    except subprocess.CalledProcessError as error:
        output = (error.stderr or b"").decode(errors="replace")
        sys.exit(f"{output}The release stopped at: {' '.join(error.cmd)}")
