"""A design's claims, each set beside the check that it is about."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from compliance.assessment.comparison import SIDES, ClaimComparison, Side, agree
from compliance.assessment.mistakes import MistakeFinder, Rerun
from compliance.assessment.naming import element_named, no_check_of
from compliance.assessment.trail import Trail
from compliance.common.errors import Refusal
from compliance.common.measure import Measure, trail_unit
from compliance.common.model import Fault, Faults, refusal_of, unknown
from compliance.common.text import say
from compliance.design.claims import LARGEST_CLAIM, Claim
from compliance.design.design import WHOLE_BUILDING, Design
from compliance.design.values import Action, Measured, Reading
from compliance.design.walls import Wall
from compliance.engine.expression import Compare
from compliance.engine.kinds import common_kind, kind_of
from compliance.engine.law import Law
from compliance.engine.results import Check
from compliance.engine.schema import Rule
from compliance.engine.working import Deferred

# The trail's units for what is per metre on a strip or a wall, and the same as users type them.
_ACTIONS = {"kN": "t", "kN-m": "t-m"}


class _Assertion(NamedTuple):
    """One side of a claim. `claimed` is in the trail's units, and `typed` in the user's."""

    number: int
    check: Check
    side: Side
    claimed: Measure
    typed: Measure


def observations(design: Design, law: Law, trail: Trail, rerun: Rerun) -> tuple[ClaimComparison, ...]:
    """One for each value claimed. Its mistakes are looked for only when they are first read."""
    assertions = _ClaimReader(design, law, trail).assertions()
    doubted = {a.check.rule for a in assertions if not agree(a.claimed, getattr(a.check, a.side))}
    mistakes = MistakeFinder(design, law, doubted, rerun)
    return tuple(
        ClaimComparison(
            number, check, side, claimed, Deferred(partial(mistakes.behind, check, side, claimed, typed))
        )
        for number, check, side, claimed, typed in assertions
    )


class _ClaimReader:
    def __init__(self, design: Design, law: Law, trail: Trail) -> None:
        self._design, self._law = design, law
        self._rules = {rule.id: rule for rule in law.pack.contents.rules}
        self._elements = {element.id: element for _, element in design.elements()}
        self._checks: dict[str, dict[str, Check]] = {name: {} for name in self._rules}
        for check in trail.checks:
            self._checks.setdefault(check.rule, {})[check.element] = check

    def assertions(self) -> list[_Assertion]:
        found: list[_Assertion] = []
        faults: list[Fault] = []
        for index, claim in enumerate(self._design.claims):
            try:
                found += self._read(index, claim)
            except Faults as wrong:
                faults += [(("claims", index, *path), message) for path, message in wrong.faults]
        if faults:
            raise refusal_of(self._design.source.document, faults)
        return found

    def _read(self, index: int, claim: Claim) -> Iterator[_Assertion]:
        check = self._check_of(claim)
        written = self._design.source.document.records("claims")[index]
        for side in (side for side in SIDES if claim.given(side)):
            try:
                claimed = self._measure(written.text(side), check)
            except Refusal as refusal:
                raise Faults([((side,), refusal.message)]) from None
            yield _Assertion(index + 1, check, side, claimed, getattr(claim, side))

    def _check_of(self, claim: Claim) -> Check:
        if claim.rule not in self._rules:
            comparable = [name for name, rule in self._rules.items() if comparison_in(rule)]
            raise Faults([(("rule",), unknown("claims.unknown_rule", claim.rule, comparable))])
        if not comparison_in(self._rules[claim.rule]):
            raise Faults([(("rule",), say("claims.no_sides", rule=claim.rule))])
        checks = self._checks[claim.rule]
        element = element_named(claim.element or WHOLE_BUILDING, self._elements)
        if element not in checks:
            message = no_check_of(claim.rule, element, list(checks), self._elements)
            raise Faults([(("element" if checks else "rule",), message)])
        return checks[element]

    def _measure(self, typed: str, check: Check) -> Measure:
        """Read a claimed value. Its dimension comes from the rule, since the check may have no value."""
        rule = self._rules[check.rule]
        comparison = comparison_in(rule)
        assert comparison is not None
        names = self._law.names_of(rule.id)
        sides = [kind_of(side, names.kind) for side in (comparison.left, comparison.right)]
        dimension = common_kind(comparison, sides).dimension
        whole, _ = trail_unit(dimension)
        element = self._elements.get(check.element)
        per_metre = isinstance(element, Wall) or getattr(element, "shape", None) == "strip"
        usual = Measure(1, whole).shown("mks", rule.shown_in).unit
        kind = Action if whole in _ACTIONS else Measured
        formatter = kind(_ACTIONS.get(whole, usual), -LARGEST_CLAIM, LARGEST_CLAIM)
        return Measure.of(formatter.read(typed, Reading(per_metre=per_metre)), dimension, per_metre)


def comparison_in(rule: Rule) -> Compare | None:
    """The requirement, if it has a demand and a capacity."""
    return rule.require if isinstance(rule.require, Compare) and rule.require.operator[0] in "<>" else None
