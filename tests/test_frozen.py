"""What users stored with any release opens whole in this one, however its rules and words have changed."""

import re

import pytest

import compliance
from compliance import signing
from compliance.assessment import law_of, shipped_law, stored_law
from compliance.audit import archives, today
from compliance.audit.dossier import read_trail
from compliance.common.releases import releases
from compliance.common.text import catalogue
from compliance.engine.amending import yaml_files
from compliance.engine.older_packs import entries_of, marks_of
from compliance.engine.working import word
from scripts.freeze import FROZEN
from tests.designs import find

each_release = pytest.mark.parametrize("folder", [FROZEN / version for version in releases()], ids=releases())

# Another platform's search ends a little elsewhere. This moves it further than Windows was seen to.
ELSEWHERE = """
from compliance.mechanics.slopes import search
search.FIRST_STEP *= 1.01
"""


@pytest.fixture
def reworded(monkeypatch):
    monkeypatch.setitem(catalogue("words"), "pass", {"es": "Satisface", "en": "Satisfies"})
    word.cache_clear()
    yield
    word.cache_clear()


def corrected_law(edition):
    """Today's rules with a bearing capacity factor so much lower that the house fails."""
    rules = shipped_law(edition).pack.to_json()
    assert b"5.14" in rules
    return stored_law(rules.replace(b"5.14", b"1.14"), "rules.json")


@each_release
@pytest.mark.parametrize("name", ["memorandum", "own-rules", "excavation", "wall"])
def test_a_memorandum_matches_in_full_after_a_formula_a_word_and_the_platform_change(
    folder, name, monkeypatch, reworded
):
    monkeypatch.setattr(today, "shipped_law", corrected_law)
    monkeypatch.setattr(
        archives, "_CALL", archives._CALL.replace("\nfrom compliance", f"{ELSEWHERE}from compliance")
    )
    assert ELSEWHERE in archives._CALL
    result = compliance.verify(folder / f"{name}.pdf")
    assert result.ok, [*result.needs, *result.alterations, *result.disagreements, *result.page_faults]
    assert (result.verdict, result.program, result.pages) == ("pass", folder.name, "match")
    assert result.rules in ({"own"} if name == "own-rules" else {"shipped", "released"})
    if name in ("memorandum", "own-rules"):
        (note,) = result.notes()
        assert (result.verdict_today, result.mark, note.mark) == ("fail", "attention", "bad")
        assert f"Cimenta {folder.name}" in note.answer.en
        assert "(shallow.cohesive), Z-1: in the memorandum, “Satisfies”; today, “Fail”" in str(note.details)


@each_release
@pytest.mark.parametrize("name", ["design.yaml", "design.xlsx"])
def test_a_design_is_checked_under_the_rules_recovered_from_its_memorandum(folder, name, tmp_path):
    rules = tmp_path / "rules.json"
    rules.write_bytes(signing.inspect((folder / "memorandum.pdf").read_bytes()).attachments["rules.json"])
    trail = compliance.check(compliance.load(folder / name), rules=rules)
    stored = read_trail((folder / "trail.json").read_bytes())
    assert trail.pack.digest == releases()[folder.name].rules[stored.edition]
    assert [(c.rule, c.element, c.status) for c in trail.checks] == [
        (c.rule, c.element, c.status) for c in stored.checks
    ]


@each_release
def test_a_users_pack_still_amends_its_edition(folder):
    trail = compliance.check(compliance.load(folder / "design.yaml"), rules=folder / "pack")
    assert find(trail, "office.least_depth", "Z-1").demand == (0.8, "m")
    assert find(trail, "shallow.cohesive", "Z-1").working.step("F_R").value.value == 0.6


@each_release
def test_an_untouched_starter_pack_undoes_no_correction(folder):
    (starter,) = yaml_files(folder / "starter", "")
    shipped = dict(entries_of(shipped_law(starter["extends"]).pack.document))
    in_effect = dict(entries_of(law_of(starter["extends"], folder / "starter").pack.document))
    undone = {
        each
        for name, entry in in_effect.items()
        for each in marks_of(name, entry) - marks_of(name, shipped[name])
    }
    assert undone == set(), "list these in releases/superseded.json"


def test_a_confirmed_formula_that_was_since_corrected_is_unconfirmed_again(tmp_path):
    starter = (FROZEN / "0.1.0" / "starter" / "cotejo-2023.yaml").read_text("utf-8")
    confirmed = re.sub(
        r"(?m)^( +)basis: unconfirmed\n +source: .*", r"\1basis: text\n\1source: gaceta", starter
    )
    (tmp_path / "office.yaml").write_text(confirmed.replace("value: 0.9\n", "value: 0.8\n"), "utf-8")
    pack = law_of("2023", tmp_path).pack
    assert [pack.cited[name].basis for name in ("building.w_light", "piles.point.single")] == [
        "text",
        "unconfirmed",
    ]
    flotation = pack.written("mat.flotation")
    assert (flotation["let"]["F_W"]["value"], flotation["let"]["U"]["value"]) == ("0.8", "u_lift * A")


def test_a_condition_rewritten_for_a_rules_earlier_subject_still_applies(tmp_path):
    rule = "{id: shallow.liquefaction, when: 'kind == \"footing\"', basis: practice, source: practice}"
    (tmp_path / "office.yaml").write_text(f"format: 1\nname: Office\nextends: 1987\nrules: [{rule}]")
    trail = compliance.check(
        compliance.load(FROZEN / "0.1.0" / "design.yaml"), edition="1987", rules=tmp_path
    )
    assert find(trail, "shallow.liquefaction").status == "undetermined"
