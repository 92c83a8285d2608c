"""The mutation script's own parts."""

from compliance.engine.expression import parse
from compliance.engine.printing import source_of
from scripts import mutate_rules
from scripts.formula_changes import changes
from scripts.mutate_rules import Mutant, faults
from tests.rule_cases import CASES


def changed(formula):
    return {source_of(tree) for tree, _ in changes(parse(formula))}


def test_each_operator_is_changed_alone():
    assert changed("min(a + b, 2)") == {"max(a + b, 2)", "min(a - b, 2)", "min(a + b, 2.2)"}
    assert changed("not a and b") == {"not a or b", "a and b"}


def test_a_gap_and_a_needless_excuse_are_both_faults():
    gap, excused, noticed = (Mutant("2023", "p", (), "f:1", shown, shown) for shown in "abc")
    outcomes = {gap: "unnoticed", excused: "unnoticed", noticed: "noticed"}
    found = faults(outcomes, excused={"p: b", "p: c", "p: gone", "p: elsewhere"}, not_run={"p: elsewhere"})
    assert found == ["f:1  unnoticed under 2023  p: a", "needless excuse  p: c", "needless excuse  p: gone"]


def test_a_case_is_known_to_use_the_definitions_behind_its_rule(monkeypatch):
    case = next(case for case in CASES if case.rule == "site.category")
    monkeypatch.setattr(mutate_rules, "CASES", [case])
    used = mutate_rules.provisions_by_case.__wrapped__(case.edition)[case]
    assert {"site.category", "building.w_light"} <= used
