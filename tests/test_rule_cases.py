"""Every rule against its cases, under every edition."""

import pytest

from compliance.assessment import shipped_law
from compliance.engine.editions import shipped_editions
from tests.rule_cases import CASES, WRITTEN, by_edition

RULES = {edition: shipped_law(edition).pack.contents.rules for edition in shipped_editions()}
NEEDED = {
    "require": {"pass", "fail"},
    "declare": {"declared", "fail"},
    "doubt": {"undetermined", "silent"},
    "report": {"reported"},
}


@pytest.mark.parametrize("cases", WRITTEN, ids=lambda cases: cases[0].name)
def test_case(cases):
    faults = [f"{c.edition}: {fault}" for c in cases for fault in c.disagreements(shipped_law(c.edition))]
    assert faults == []


def statuses_needed(rule, edition):
    if (rule.id, edition) == ("actions.soil_inertia", "2004"):  # a0 has a default, so it is never asked.
        return {"not_applicable", "fail"}
    if rule.id == "actions.seismic":  # A missing earthquake is a missing input, never a failure.
        return {"not_applicable", "undetermined"}
    if rule.kind in ("condition", "unchecked") and not rule.when:
        return {"warns"}
    return NEEDED.get(rule.kind, {"warns", "silent"}) | ({"declared"} if rule.unless_declared else set())


@pytest.mark.parametrize("edition", RULES)
def test_every_rule_has_a_case_each_way(edition):
    covered = {(case.rule, case.typed["status"]) for case in CASES if case.edition == edition}
    assert {
        (rule.id, status) for rule in RULES[edition] for status in statuses_needed(rule, edition)
    } - covered == set()


@pytest.mark.parametrize("edition", RULES)
def test_every_case_is_of_a_rule_of_its_edition(edition):
    """A misspelt rule would be silent, and so pass every case that expects silence."""
    assert {case.rule for case in CASES if case.edition == edition} <= {rule.id for rule in RULES[edition]}


def test_a_block_revises_its_edition_and_later_ones():
    block = {"why": "w", "says": "", "values": {"a": "3", "b": ""}}
    written = {"name": "n", "since": "2004", "says": "s", "values": {"a": "1", "b": "2", "c": "4"}}
    found = dict(by_edition(written | {"from 2017": block}))
    assert "1987" not in found
    assert found["2004"] == written
    assert found["2023"]["values"] == {"a": "3", "c": "4"}
    assert "says" not in found["2023"]


@pytest.mark.parametrize(
    "extra",
    [
        {"from 2018": {"why": "w"}},
        {"from 2017": {"status": "fail"}},
        {"from 2017": {"why": "w", "demnd": "1"}},
    ],
)
def test_a_block_that_is_misspelt_or_unexplained_is_refused(extra):
    with pytest.raises(ValueError, match="from 201"):
        list(by_edition({"name": "n"} | extra))
