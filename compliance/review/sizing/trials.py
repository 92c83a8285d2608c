"""Run the rules on trial sizes, and compare what they find with the design as drawn."""

from collections.abc import Collection, Iterator, Sequence
from typing import Literal, NamedTuple

from compliance.assessment.claims import comparison_in
from compliance.design.design import WHOLE_BUILDING, Design
from compliance.engine.law import Law
from compliance.engine.results import Check, RunResult
from compliance.engine.run import run_rules
from compliance.quantities.study import Study
from compliance.review.sizing.candidates import CandidateSizes
from compliance.review.sizing.state import State, design_at, overlaps

ObjectionKind = Literal["fail", "undetermined", "warning", "overlap"]
CheckKey = tuple[str, str]


class Objection(NamedTuple):
    """Why a size will not do. In an overlap, `other` is the neighbour."""

    rule: str
    element: str
    kind: ObjectionKind
    other: str = ""


class SizeTrials:
    """`own` rules check each element alone. `shared` rules check the building, and depend on every size."""

    def __init__(self, design: Design, law: Law, drawn: RunResult, items: Sequence[CandidateSizes]) -> None:
        self.design, self.law, self.drawn = design, law, drawn
        required = {rule.id for rule in law.pack.contents.rules if rule.require}
        of_whole = {check.rule for check in drawn.checks if check.element == WHOLE_BUILDING}
        # A rule of the building may have nothing to check until the bases grow.
        of_whole |= {
            rule.id
            for rule in law.pack.contents.rules
            if all(thing.whole == WHOLE_BUILDING for thing in law.things_for(rule))
        }
        self._barred = self.rules_marked("barred")
        self.shared = required.union(self._barred) & of_whole
        self.own = required.union(self._barred) - self.shared
        self._doubted = {_key(check) for check in drawn.checks if check.is_doubt}
        self._unknown = {_key(check): check for check in drawn.checks if check.status == "undetermined"}
        self._asked = {each.field for check in self._unknown.values() for each in check.remarks.missing}
        self._comparing = {rule.id for rule in law.pack.contents.rules if comparison_in(rule)}
        self._weighed = {check.rule for check in drawn.checks if check.status != "not_applicable"}
        self._warned = {(warning.rule, warning.element) for warning in drawn.warnings}
        self._overlapping = set(overlaps(design, {}))
        self.beyond_size = self._failures_that_no_size_moves(items)

    def run(self, state: State, rules: Collection[str]) -> RunResult:
        return self.run_on(self.study(state), rules)

    def study(self, state: State) -> Study:
        return Study(design_at(self.design, state), self.law)

    def run_on(self, study: Study, rules: Collection[str]) -> RunResult:
        """Declarations are left out, since they do not depend on any size."""
        return run_rules(self.law, study.frame, (), {}, only=rules)

    def rules_marked(self, sizing: str) -> list[str]:
        return [rule.id for rule in self.law.pack.contents.rules if rule.sizing == sizing]

    def overlap(self, element: str, other: str) -> Objection:
        return Objection("".join(self.rules_marked("overlap")[:1]), element, "overlap", other)

    def new_overlaps(self, state: State) -> list[tuple[str, str]]:
        return [pair for pair in overlaps(self.design, state) if pair not in self._overlapping]

    def objections(self, trail: RunResult, reduced: Collection[str] = ()) -> Iterator[Objection]:
        """`reduced` are the elements that are smaller than drawn."""
        for check in trail.checks:
            if check.status == "fail" and _key(check) not in self.beyond_size:
                yield Objection(check.rule, check.element, "fail")
            elif check.status == "undetermined" and not self._may_stay_unknown(check, reduced):
                yield Objection(check.rule, check.element, "undetermined")
        for rule, element, _ in trail.warnings:
            if rule in self._barred and (rule, element) not in self._warned:
                yield Objection(rule, element, "warning")

    def _may_stay_unknown(self, check: Check, reduced: Collection[str]) -> bool:
        if check.is_doubt:
            return _key(check) in self._doubted
        if (drawn := self._unknown.get(_key(check))) is None:
            # Such as a group of bases whose positions were already asked for.
            lacking = {each.field for each in check.remarks.missing}
            is_new = check.element == WHOLE_BUILDING and check.rule not in self._weighed
            return is_new and bool(lacking) and lacking <= self._asked
        if check.element == WHOLE_BUILDING:
            # With no datum missing, as when a load lies outside the kern, another size may settle it.
            return bool(drawn.remarks.missing)
        # A footing must not shrink just because its capacity is not known.
        return check.element not in reduced or check.rule not in self._comparing

    def _failures_that_no_size_moves(self, items: Sequence[CandidateSizes]) -> set[CheckKey]:
        """The failing checks whose results are the same as drawn at both the least and the greatest sizes."""
        # A check that was stopped for a reason has no numbers by which to tell.
        failures = [check for check in self.drawn.checks if check.status == "fail" and not check.reason]
        fixed = {_key(check): check.working.outcomes for check in failures}
        for end in (0, -1):
            trail = self.run({item: item.on_step[end] for item in items}, {rule for rule, _ in fixed})
            found = {_key(check): check.working.outcomes for check in trail.checks if _key(check) in fixed}
            fixed = {key: outcomes for key, outcomes in fixed.items() if found.get(key) == outcomes}
        return set(fixed)


def _key(check: Check) -> CheckKey:
    return check.rule, check.element
