"""The archives, the digest of the code, and the command that releases."""

import json
import os
import shutil
import subprocess
import sys
import zipfile

import pytest

from compliance.common.releases import code_digest, is_code, releases, running_digest
from compliance.common.resources import RELEASES
from scripts.archive import ROOT, files_at, git, zipped
from tests.designs import bare, footing

needs_git = pytest.mark.skipif(
    not (shutil.which("git") and (ROOT / ".git").exists()), reason="no git checkout"
)


def project_files(*folders):
    names = git(ROOT, "ls-files", "-z", "--cached", "--others", "--exclude-standard", *folders).decode()
    return [name for name in names.split("\0") if (ROOT / name).is_file()]


@needs_git
@pytest.mark.parametrize("release", releases().values(), ids=releases())
def test_an_archive_holds_its_commit(release):
    try:
        files = files_at(ROOT, release.commit)
    except subprocess.CalledProcessError:
        pytest.skip("the clone is shallow")
    with zipfile.ZipFile(RELEASES / f"{release.version}.zip") as archive:
        held = {name: archive.read(name) for name in archive.namelist()}
    assert held == {name: content for name, content in files.items() if not name.endswith(".ttf")}
    assert code_digest(files) == release.code


def test_an_archive_does_not_depend_on_the_order_of_its_files():
    assert zipped({"a.py": b"1", "b.py": b"2"}) == zipped({"b.py": b"2", "a.py": b"1"})


@needs_git
def test_the_digest_covers_all_that_is_shipped_and_nothing_else():
    files = {name: (ROOT / name).read_bytes() for name in project_files("compliance", "rules", "templates")}
    assert [name for name in files if not is_code(name) and not name.endswith(("LICENSE", ".md"))] == []
    assert code_digest(files) == running_digest()
    strays = ["compliance/__pycache__/api.pyc", "compliance/.#api.py", "rules/a.yaml~", "templates/.DS_Store"]
    on_windows = {"compliance/api.py": files["compliance/api.py"].replace(b"\n", b"\r\n")}
    assert code_digest(files | on_windows | dict.fromkeys(strays, b"x")) == running_digest()
    assert code_digest(files | {"templates/fonts/DejaVuSans.ttf": b"x"}) != running_digest()


@needs_git
def test_a_release_is_one_command_and_its_memoranda_outlive_the_next_change(tmp_path):
    for name in project_files():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(ROOT / name, tmp_path / name)
    # The generators are slow and have tests of their own, and small designs stand for the samples.
    for generator in ("catalogue", "verification", "design_docs"):
        (tmp_path / "scripts" / f"{generator}.py").write_text(
            f"open('docs/{generator}.md', 'w').write('new')"
        )
    for sample in ("casa", "excavacion", "muro-en-voladizo"):
        elements = {"footings": [footing()]} if sample == "casa" else {}
        (tmp_path / "samples" / f"{sample}.yaml").write_text(json.dumps(bare("2023", **elements)))
    git(tmp_path, "init")
    for setting in (("user.name", "Test"), ("user.email", "test@example.org"), ("commit.gpgsign", "false")):
        git(tmp_path, "config", *setting)
    git(tmp_path, "add", "--all")
    git(tmp_path, "commit", "--message", "Copy")

    def python(*arguments):
        environment = os.environ | {"PYTHONPATH": str(tmp_path)}
        command = [sys.executable, "-m", *arguments]
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)

    assert "not later than" in python("scripts.release", "0.1.0").stderr
    released = python("scripts.release", "7.0.0")
    assert (released.returncode, released.stderr) == (0, "")
    assert git(tmp_path, "status", "--porcelain") == b""
    assert b'"7.0.0"' in git(tmp_path, "show", "v7.0.0:compliance/common/version.py")
    assert '"7.1.0.dev0"' in (tmp_path / "compliance" / "common" / "version.py").read_text()
    assert (tmp_path / "docs" / "verification.md").read_text() == "new"

    for path in [*(tmp_path / "rules").rglob("*.yaml"), tmp_path / "templates" / "text" / "words.yaml"]:
        path.write_text(
            path.read_text("utf-8").replace("5.14", "0.14").replace("Cumple", "Satisface"), "utf-8"
        )
    assert "Commit or remove" in python("scripts.release").stderr
    verified = python("compliance", "verify", "tests/frozen/7.0.0/memorandum.pdf", "--json", "-")
    answers = json.loads(verified.stdout)
    assert (verified.returncode, answers["program"], answers["code"]) == (0, "7.0.0", None)
    assert (answers["rules"]["standing"], answers["today"]["verdict"]) == ("released", "fail")
