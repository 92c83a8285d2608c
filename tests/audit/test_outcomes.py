"""Verified, not verified, or not verifiable here: and nothing that an issuer writes makes it the first."""

import csv
import json
import os
import subprocess
import sys
from dataclasses import replace
from functools import cache
from types import SimpleNamespace
from unittest.mock import patch

import pytest

import compliance
from compliance import signing
from compliance.audit import archives, issuer, reissue, today
from compliance.audit.dossier import Dossier
from compliance.audit.issuing import unsigned_memorandum
from compliance.audit.pages import page_texts
from compliance.audit.verifying import verify_pdf
from compliance.common.errors import InputError
from compliance.common.releases import releases, running_digest
from compliance.common.text import Text, say
from compliance.engine.readable import Formatter
from compliance.memorandum import pdf as typesetting
from compliance.review import batch
from compliance.web.rendering import rendered
from scripts.freeze import FROZEN
from tests.audit import forger
from tests.audit.memoranda import OVERLOADED, bearing_check, edited_trail, honest, parts, signed
from tests.designs import bare, footing, run

FIRST = releases()["0.1.0"]
HOUSE = (FROZEN / "0.1.0" / "memorandum.pdf").read_bytes()
DESIGNS = {"narrower": bare(footings=[footing(width="1.8 m")]), "passing": OVERLOADED}


@pytest.fixture(scope="module")
def designs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("forged")
    for name, design in DESIGNS.items():
        (folder / f"{name}.json").write_text(json.dumps(design))
    return folder


@pytest.fixture(scope="module")
def forged_by_the_first_release(designs, tmp_path_factory):
    code = tmp_path_factory.mktemp("first")
    archives._unpack(FIRST, code)
    environment = os.environ | {"PYTHONPATH": str(code)}
    subprocess.run([sys.executable, "-P", forger.__file__, designs], env=environment, check=True)
    return {name: (designs / f"{name}.pdf").read_bytes() for name in DESIGNS}


@cache
def _run_once(version, request):
    return archives.run_archived(releases()[version], json.loads(request))


@pytest.fixture
def archive_runs_once(monkeypatch):
    monkeypatch.setattr(
        issuer, "run_archived", lambda release, asked: _run_once(release.version, json.dumps(asked))
    )


@cache
def naming(program, code=None, format=1):
    """Today's attachments, naming other code. The pages are blank, since they will not be set again."""
    dossier = edited_trail(lambda whole: whole.update(program=program, format=format))
    dossier = replace(dossier, manifest=dossier.manifest.model_copy(update={"code": code}))
    blank = "".join(f'<p id="signature-{role}" style="height: 1in"></p>' for role in signing.ROLES)
    with patch.object(typesetting, "html_of", return_value=blank):
        return signed(unsigned_memorandum(*parts()[:2], dossier))


def is_refused_a_signature(capsys, folder):
    status, _, err = run(capsys, "sign", folder / "memo.pdf", "-o", folder / "signed.pdf", "--role", "dro")
    return status == 1 and "no se firma" in err and not (folder / "signed.pdf").exists()


@pytest.mark.parametrize(
    ("name", "program", "status"),
    [
        ("narrower", None, 1),
        ("passing", None, 1),
        ("narrower", "0.1.0", 1),
        ("passing", "0.1.0", 1),
        ("narrower", "9.9.9", 3),
        ("passing", "9.9.9", 1),
    ],
)
def test_a_forgery_neither_verifies_nor_is_signed_whatever_it_names(
    verify, capsys, tmp_path, designs, request, archive_runs_once, name, program, status
):
    if program == "0.1.0":
        pdf = request.getfixturevalue("forged_by_the_first_release")[name]
    else:
        pdf = forger.forge(designs, name, program)
    found, answers, _ = verify(pdf)
    assert (found, answers["ok"], answers["program"]) == (status, False, program or compliance.__version__)
    # Only the pages give it away.
    assert (answers["intact"], answers["reproduced"]) == (True, program != "9.9.9")
    assert is_refused_a_signature(capsys, tmp_path)


def test_with_another_weasyprint_here_a_release_is_neither_verified_nor_condemned(
    verify, monkeypatch, forged_by_the_first_release, archive_runs_once
):
    monkeypatch.setattr(issuer.metadata, "version", lambda _: "99.0")
    status, _, out = verify(forged_by_the_first_release["narrower"])
    assert (status, "Verify it with WeasyPrint 70" in out) == (3, True)
    assert verify(forged_by_the_first_release["passing"])[0] == 1


@pytest.mark.parametrize(
    ("program", "code", "need"),
    [
        ("9.9.9", None, "Update Cimenta"),
        (compliance.__version__, "f" * 64, "only that same code"),
        ("0.1.0", FIRST.code, "only that same code"),
    ],
)
def test_code_that_is_not_here_gives_exit_3_and_todays_verdict(verify, program, code, need):
    status, answers, out = verify(naming(program, code))
    assert (status, answers["outcome"], answers["ok"], answers["reproduced"]) == (
        3,
        "cannot_verify",
        False,
        False,
    )
    assert (answers["verdict"], answers["computed_by"]) == ("fail", compliance.__version__)
    assert need in answers["needs"][0]["en"] and need in out
    assert f"this version's code and rules (Cimenta {compliance.__version__}), the verdict is: FAIL" in out


def test_what_is_false_without_its_code_is_still_not_verified(verify):
    assert verify(naming("9.9.9") + b"\n% more")[0] == 1


def test_a_later_format_cannot_be_verified_unless_it_names_a_release_known_here(verify):
    assert [verify(naming(program, format=2))[0] for program in ("9.9.9", "0.1.0")] == [3, 1]


def test_the_third_outcome_is_never_green_in_a_batch_or_on_the_page(capsys, tmp_path):
    (tmp_path / "memo.pdf").write_bytes(naming("9.9.9"))
    status, out, _ = run(capsys, "verify", tmp_path, "--summary", tmp_path / "s.csv", "--lang", "en")
    assert (status, "cannot be verified here: 1" in out) == (3, True)
    (row,) = csv.DictReader((tmp_path / "s.csv").read_text("utf-8-sig").splitlines())
    assert (row["Result"], row["Verdict"], row["Verdict today"]) == ("Cannot be verified here", "", "Fail")
    assert "Update Cimenta" in row["Remarks"]
    passing = replace(verify_pdf(naming("9.9.9"), "memo.pdf"), verdict="pass")
    page = rendered("verified.html", Formatter(), verification=passing)
    assert "incomplete-verdict" in page and "countersign" not in page


def test_a_batch_marks_a_verdict_that_would_be_worse_today(verify, monkeypatch, tmp_path):
    worse = today.Today("fail", reasons=(Text.same("shallow.cohesive"),))
    result = replace(verify_pdf(honest(), "memo.pdf"), verdict="pass", today=worse)
    monkeypatch.setattr("compliance.audit.verifying.verify_file", lambda *_: result)
    row = batch._verify(SimpleNamespace(file=tmp_path), trust=())
    assert (row.outcome, row.verdict_today, row.coloured_as) == ("verified", "fail", "incomplete")
    assert "it was “Pass”; today it is “Fail”. shallow.cohesive" in " ".join(r.en for r in row.remarks)


def test_without_pango_the_trail_is_still_judged(verify, monkeypatch):
    def no_pango(*_, **__):
        raise InputError.of(say("memorandum.install_linux", command="apt install"))

    wrong = edited_trail(lambda whole: bearing_check(whole).update(status="pass"))
    memoranda = [honest(), signed(unsigned_memorandum(*parts()[:2], wrong))]
    monkeypatch.setattr(reissue, "render", no_pango)
    (status, answers, out), (other_status, *_) = map(verify, memoranda)
    assert (status, answers["reproduced"], answers["pages"]["standing"], other_status) == (
        3,
        True,
        "unknown",
        1,
    )
    assert "needs the Pango library" in out and "Recomputed by the code that issued it" in out


def test_a_development_memorandum_says_so_and_carries_the_digest(verify):
    texts = page_texts(honest())
    assert "versióndedesarrollo" in texts[0] and running_digest() in texts[-1]
    assert verify(honest())[1]["code"] == running_digest()


def test_a_design_that_todays_reader_refuses_still_verifies(verify, monkeypatch):
    result = verify_pdf(honest(), "memo.pdf")

    def refusing(*_):
        raise InputError.of(say("design.unknown_extension"))

    monkeypatch.setattr(today, "design_from", refusing)
    dossier = parts()[2]
    refused = today.checked_today(dossier, dossier.stored_trail())
    result = replace(result, today=refused)
    note = result.notes()[-1]
    assert (result.ok, result.verdict_today, result.mark) == (True, None, "attention")
    assert note.details == (say("design.unknown_extension"),)


def test_an_archive_that_does_not_match_its_digest_is_not_run(verify, monkeypatch, tmp_path):
    (tmp_path / "0.1.0.zip").write_bytes((archives.RELEASES / "0.1.0.zip").read_bytes() + b"\0")
    monkeypatch.setattr(archives, "RELEASES", tmp_path)
    monkeypatch.setattr(archives, "_call", lambda *_: pytest.fail("the archive was run"))
    status, _, out = verify(HOUSE)
    assert (status, "does not match its digest" in out) == (3, True)


@pytest.mark.parametrize(
    ("call", "need"),
    [
        ("import a_library_long_gone", "No module named 'a_library_long_gone'"),
        ("import os; os._exit(0)", "stopped on this machine"),
        ("open('reply.json', 'w').write('{')", "Invalid JSON"),
        ("import time; time.sleep(60)", "did not finish"),
    ],
)
def test_a_release_that_stops_verifies_nothing(verify, monkeypatch, call, need):
    monkeypatch.setattr(archives, "_CALL", call)
    monkeypatch.setattr(archives, "LONGEST_RUN", 0.2 if "sleep" in call else 60)
    status, _, out = verify(naming("0.1.0"))
    assert (status, need in out) == (3, True)


def test_a_release_set_in_a_system_font_cannot_be_verified(
    verify, monkeypatch, tmp_path, forged_by_the_first_release
):
    # As on Windows with an accent in the temporary folder, where the shipped fonts silently fail to load.
    no_fonts = "import weasyprint; weasyprint.text.fonts.FontConfiguration.add_font_face = lambda *_: None\n"
    monkeypatch.setattr(archives, "_CALL", no_fonts + archives._CALL)
    # Nor is anything imported from the folder that the command runs in.
    (tmp_path / "weasyprint.py").write_text("raise SystemExit('imported')")
    monkeypatch.chdir(tmp_path)
    status, answers, out = verify(forged_by_the_first_release["narrower"])
    assert (status, answers["reproduced"], "one of the system's fonts" in out) == (3, True, True)


def test_a_release_whose_fonts_are_gone_is_asked_for_no_pages(monkeypatch):
    monkeypatch.setattr(issuer, "run_archived", lambda _, asked: json.dumps({"project": str(asked["pages"])}))
    dossier = Dossier.of(signing.inspect(HOUSE).attachments)
    other_fonts = FIRST._replace(fonts=FIRST.fonts | {"DejaVuSans.ttf": "0" * 64})
    reissued = issuer.reissued_by(other_fonts, dossier, dossier.stored_trail())
    assert (reissued.project, reissued.lacking()) == ("False", (say("verify.needs_fonts", program="0.1.0"),))


def test_edited_code_that_calls_itself_a_release_is_not_trusted_over_the_archive(monkeypatch):
    monkeypatch.setattr("compliance.common.releases.__version__", "0.1.0")
    monkeypatch.setattr(issuer, "__version__", "0.1.0")
    assert issuer.archived_issuer("0.1.0", None) == FIRST
    assert issuer.development_digest() == running_digest()
