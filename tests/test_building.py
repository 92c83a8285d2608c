"""Designs whose elements each hold, or seem to fail, until they are judged as one building."""

import json

import pytest

from tests.designs import load_and_check
from tests.published import DATA

FOLDER = DATA / "building"
EXPECTED = json.loads((FOLDER / "expected.json").read_text("utf-8"))
WORST_FIRST = ("fail", "undetermined", "declared", "pass", "not_applicable")


@pytest.mark.parametrize("name", EXPECTED)
def test_the_rule_shows_what_the_comment_of_the_design_says(name):
    trail, expected = load_and_check(FOLDER / f"{name}.yaml"), EXPECTED[name]
    statuses = {check.status for check in trail.checks if check.rule == expected["rule"]}
    assert min(statuses, key=WORST_FIRST.index) in expected["status"]
    assert "pass" in expected["status"] or trail.verdict != "pass"
