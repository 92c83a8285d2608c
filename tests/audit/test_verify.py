"""What `verify` accepts, and each way of fooling it that it must catch."""

import json
import socket
from dataclasses import replace

import pytest

from compliance import signing
from compliance.assessment import assess, law_of, stored_law
from compliance.audit import verifying
from compliance.audit.issuing import dossier_of, unsigned_memorandum
from compliance.common.releases import releases
from compliance.engine.readable import Formatter
from compliance.memorandum import pdf as typesetting
from tests.audit.memoranda import SOFTENED, bearing_check, edited_trail, honest, parts, signed, unsigned
from tests.designs import run
from tests.signing import makers


@pytest.fixture
def office(tmp_path):
    (tmp_path / "office").mkdir()
    (tmp_path / "office" / "pack.yaml").write_text(f"format: 1\nname: Office\nextends: 1987\n{SOFTENED}\n")
    return law_of("1987", tmp_path / "office")


def issued_under(law):
    design = parts()[0]
    trail = assess(design, law)
    return signed(unsigned_memorandum(design, trail, dossier_of(design, trail, Formatter(), full=False)))


def with_pages_edited(monkeypatch, edit, dossier=None):
    """The honest attachments under other pages, all before the first signature."""
    with monkeypatch.context() as patch:
        html_of = typesetting.html_of
        patch.setattr(typesetting, "html_of", lambda *arguments: edit(html_of(*arguments)))
        return signed(unsigned_memorandum(*parts()[:2], dossier or parts()[2]))


def test_an_honest_memorandum_verifies_offline_whatever_its_verdict(verify, monkeypatch):
    pdf = honest()
    monkeypatch.setattr(socket.socket, "connect", lambda *_: pytest.fail("verify opened a connection"))
    status, answers, out = verify(pdf)
    assert (status, answers["ok"], answers["verdict"]) == (0, True, "fail")
    assert (answers["rules"]["standing"], answers["pages"]["standing"]) == ("shipped", "match")
    assert "not the signer's identity" in out
    assert "Its verdict is: FAIL, provisional" in out


@pytest.mark.parametrize(
    "spoil",
    [
        lambda pdf: makers.change_byte(pdf, len(pdf) // 3),
        lambda pdf: pdf + b"\n% more",
        makers.replace_page,
        makers.replace_attachment,
        lambda pdf: signed(makers.replace_page(pdf), "dro"),
        lambda pdf: signed(makers.replace_attachment(pdf), "dro"),
        lambda pdf: pdf[: len(pdf) // 2],
        lambda pdf: unsigned(),
    ],
    ids=[
        "a changed byte",
        "bytes appended",
        "a page replaced",
        "an attachment replaced",
        "a page replaced between signers",
        "an attachment replaced between signers",
        "cut short",
        "no signature",
    ],
)
def test_a_change_after_signing_is_caught(verify, spoil):
    status, answers, out = verify(spoil(honest()))
    assert (status, answers["intact"]) == (1, False)
    assert "DOES NOT VERIFY" in out


@pytest.mark.parametrize(
    ("edit", "named"),
    [
        (lambda whole: whole.update(verdict="pass"), "The trail says “Pass”"),
        (lambda whole: bearing_check(whole).update(status="pass"), "shallow.cohesive, Z"),
        (lambda whole: bearing_check(whole)["demand"].update(value=280.001), "280.001 kPa"),
        (lambda whole: whole["checks"].remove(bearing_check(whole)), "missing from the trail"),
        (lambda whole: bearing_check(whole).update(basis="text"), "checks[shallow.cohesive, Z].basis"),
    ],
    ids=["verdict", "status", "demand", "a check left out", "a detail"],
)
def test_a_trail_changed_before_signing_is_caught(verify, edit, named):
    status, answers, out = verify(signed(unsigned_memorandum(*parts()[:2], edited_trail(edit))))
    assert (status, answers["intact"], answers["reproduced"]) == (1, True, False)
    assert named in out


def test_inputs_changed_before_signing_are_caught(verify):
    dossier = parts()[2]
    lighter = {"design.json": dossier.inputs["design.json"].replace(b"800 kN", b"700 kN")}
    status, answers, _ = verify(signed(unsigned_memorandum(*parts()[:2], replace(dossier, inputs=lighter))))
    assert (status, answers["reproduced"], answers["pages"]["standing"]) == (1, False, "differ")


def painted_over(html):
    style = "position: absolute; top: 30mm; width: 120mm; height: 20mm; background: white; z-index: 9"
    return html.replace("</style>", f'</style><div style="{style}"></div>', 1)


@pytest.mark.parametrize(
    ("edit", "named"),
    [
        (lambda html: html.replace("NO CUMPLE", "CUMPLE"), "Page one does not give"),
        (lambda html: html.replace("28.55", "25.85"), "text differs"),
        (painted_over, "do not look as they should"),
    ],
    ids=["the verdict", "a number", "painted over"],
)
def test_a_page_changed_before_signing_is_caught(verify, monkeypatch, edit, named):
    status, answers, out = verify(with_pages_edited(monkeypatch, edit))
    assert (status, answers["intact"], answers["reproduced"], answers["pages"]["standing"]) == (
        1,
        True,
        True,
        "differ",
    )
    assert named in out


def test_claiming_another_typesetter_does_not_excuse_paint(verify, monkeypatch):
    dossier = parts()[2]
    dossier = replace(dossier, manifest=dossier.manifest.model_copy(update={"typesetter": "Another"}))
    pdf = with_pages_edited(monkeypatch, painted_over, dossier)
    assert verify(pdf)[0] == 1


def test_an_annotation_over_the_page_before_signing_is_caught(verify):
    status, _, out = verify(signed(makers.add_annotation(unsigned())))
    assert status == 1
    assert "outside the signature boxes" in out


def test_a_softened_pack_passed_off_as_the_shipped_one_is_caught(verify):
    softened = json.loads(parts()[2].rules)
    softened["define"]["site"]["F_R_high"]["value"] = "0.9"
    status, answers, out = verify(issued_under(stored_law(json.dumps(softened).encode(), "rules.json")))
    assert (status, answers["reproduced"], answers["rules"]["standing"]) == (1, True, "altered")
    assert "site.F_R_high, value: the program has 0.70; the memorandum uses 0.9" in out


def test_a_users_pack_verifies_and_its_differences_are_shown(verify, office):
    status, answers, out = verify(issued_under(office))
    assert (status, answers["verdict"], answers["rules"]["verdict_today"]) == (0, "incomplete", "fail")
    for words in ("site.F_R_high, value", "WOULD DIFFER", "UNDER THE USER'S OWN RULES"):
        assert words in out


def test_rules_of_an_earlier_release_are_known_by_their_digest(verify, monkeypatch):
    earlier = json.loads(parts()[2].rules)
    earlier["define"]["site"]["F_R_high"]["value"] = "0.9"
    law = stored_law(json.dumps(earlier).encode(), "rules.json")
    record = {"0.1.0": releases()["0.1.0"]._replace(rules={"1987": law.pack.digest})}
    monkeypatch.setattr(verifying, "releases", lambda: record)
    status, answers, _ = verify(issued_under(law))
    assert (status, answers["rules"]["standing"], answers["rules"]["verdict_today"]) == (
        0,
        "released",
        "fail",
    )


def test_trust_is_answered_apart(verify, tmp_path):
    authority = makers.authority()
    engineer = makers.issue("Ana Ruiz", authority)
    pdf = signing.sign(unsigned(), engineer.key, "dro", "1234567")
    for name, trust in {"right": authority, "wrong": makers.issue("Otra", ca=True)}.items():
        (tmp_path / name).write_bytes(trust.der)
    outcomes = [verify(pdf, "--trust", tmp_path / name) for name in ("right", "wrong")]
    assert [(status, answers["signatures"][0]["trust"]) for status, answers, _ in outcomes] == [
        (0, "trusted"),
        (0, "untrusted"),
    ]
    assert "Ana Ruiz" in outcomes[0][2]


def test_what_is_no_memorandum(verify, capsys, tmp_path):
    assert verify(signed(makers.unsigned_pdf()))[0] == 1
    (tmp_path / "notes.pdf").write_text("format: 1")
    assert [run(capsys, "verify", tmp_path / name)[0] for name in ("notes.pdf", "absent.pdf", ".")] == [
        2,
        2,
        2,
    ]
