"""Run the rules on trial sizes, and compare what they find with the design as drawn."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from compliance.assessment import declarations_of
from compliance.assessment.claims import comparison_in
from compliance.design.design import WHOLE_BUILDING, Design
from compliance.engine.law import Law
from compliance.engine.results import Check, RunResult, Status
from compliance.engine.run import run_rules
from compliance.quantities.study import Study
from compliance.review.sizing.sizes import CandidateSizes
from compliance.review.sizing.state import State, broken_ties, overlaps, trial_at

ObjectionKind = Literal["fail", "undetermined", "doubt", "warning", "overlap", "tie"]
CheckKey = tuple[str, str]


class Objection(NamedTuple):
    """Why a size will not do. In an overlap, `other` is the neighbour; of a tie, the beam."""

    rule: str
    element: str
    kind: ObjectionKind
    other: str = ""


class SizeTrials:
    """`own` rules check each element alone. `shared` rules check the building, and depend on every size.

    Few doubts or declarations depend on a size, so most are run only once a sized design has raised them.
    """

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
        self._of_whole, self._declarations = of_whole, declarations_of(design, law)
        self._questions = {rule.id for rule in law.pack.contents.rules if rule.doubt or rule.declare}
        self._as_drawn = {_key(check): check for check in drawn.checks}
        self._tolerated: set[Objection] = set()
        self._asked = {each.field for check in drawn.checks for each in check.remarks.missing}
        self._comparing = {rule.id for rule in law.pack.contents.rules if comparison_in(rule)}
        self._warned = {(warning.rule, warning.element) for warning in drawn.warnings}
        self._overlapping = set(overlaps(design, {}))
        self.beyond_size = self._failures_that_no_size_moves(items)

    def run(self, state: State, rules: Collection[str]) -> RunResult:
        return self.run_on(self.study(state), rules)

    def study(self, state: State) -> Study:
        return Study(trial_at(self.design, state), self.law)

    def run_on(self, study: Study, rules: Collection[str]) -> RunResult:
        return run_rules(self.law, study.frame, (), self._declarations, only=rules)

    def status_as_drawn(self, rule: str, element: str) -> Status:
        check = self._as_drawn.get((rule, element))
        return check.status if check else "not_applicable"

    def rules_marked(self, sizing: str) -> list[str]:
        return [rule.id for rule in self.law.pack.contents.rules if rule.sizing == sizing]

    def overlap(self, element: str, other: str) -> Objection:
        if any(beam.id == other for beam in self.design.tie_beams):
            return Objection("", element, "tie", other)
        return Objection("".join(self.rules_marked("overlap")[:1]), element, "overlap", other)

    def new_overlaps(self, state: State) -> list[tuple[str, str]]:
        """Or, if there are none, the footings that clash with a tie beam."""
        pairs = [pair for pair in overlaps(self.design, state) if pair not in self._overlapping]
        return pairs or broken_ties(self.design, state)

    def objections(self, trail: RunResult, reduced: Collection[str] = ()) -> Iterator[Objection]:
        """`reduced` are the elements that are smaller than drawn."""
        for check in trail.checks:
            if kind := self._objection_to(check, check.element in reduced):
                yield Objection(check.rule, check.element, kind)
        for rule, element, _ in trail.warnings:
            if rule in self._barred and (rule, element) not in self._warned:
                yield Objection(rule, element, "warning")

    def objections_to_all(self, trail: RunResult, state: State) -> Iterator[Objection]:
        """Those to the sizes together. An element that is not being sized may be as bad as it was drawn."""
        sized = {WHOLE_BUILDING, *(item.element.id for item in state)}
        for each in self.objections(trail):
            before = self._as_drawn.get((each.rule, each.element))
            as_before = before and ("doubt" if before.is_doubt else before.status) == each.kind
            if each.element in sized or not as_before:
                yield each

    def tolerate(self, objections: Iterable[Objection]) -> set[Objection]:
        """Where no size saves an element, allow what hides no failure and is no new doubt, and return it."""
        allowed = set()
        for each in set(objections) - self._tolerated:
            before = self._as_drawn.get((each.rule, each.element))
            hides_nothing = each.kind == "undetermined" and not (before and before.status == "fail")
            if hides_nothing or (each.kind == "doubt" and before and before.is_doubt):
                allowed.add(each)
        self._tolerated |= allowed
        return allowed

    def learn_from(self, trail: RunResult, state: State) -> bool:
        """Run from now on what a sized design's whole trail shows to be missed. False if nothing was.

        That is a new doubt or declaration, or an element's rule that depends on another's size.
        """
        changed = {item.element.id for item, index in state.items() if index != item.drawn}
        own: set[str] = set()
        shared: set[str] = set()
        for rule, element, kind, _ in self.objections_to_all(trail, state):
            if rule in self.own and element != WHOLE_BUILDING:
                shared.add(rule)
            elif rule in self._questions and kind != "fail" and rule not in self.shared:
                (own if element in changed and rule not in self._of_whole else shared).add(rule)
        is_new = bool(own - self.own or shared - self.shared)
        self.own, self.shared = self.own | own, self.shared | shared
        return is_new

    def _objection_to(self, check: Check, is_reduced: bool) -> ObjectionKind | None:
        before = self._as_drawn.get(_key(check))
        if check.status == "fail":
            return None if _key(check) in self.beyond_size else "fail"
        if check.is_doubt:
            return None if before and self._may_stay_in_doubt(check, before) else "doubt"
        if check.status == "undetermined" and not self._may_stay_unknown(check, is_reduced):
            return "undetermined"
        return None

    def _may_stay_in_doubt(self, check: Check, before: Check) -> bool:
        if not before.is_doubt:
            return False
        if check.element == WHOLE_BUILDING:
            # One check of the building holds every pair of bases that is in doubt.
            return len(check.working.outcomes) <= len(before.working.outcomes)
        to_clear = check.rule in self._barred and check.status == "undetermined"
        return not to_clear or Objection(check.rule, check.element, "doubt") in self._tolerated

    def _may_stay_unknown(self, check: Check, is_reduced: bool) -> bool:
        status = self.status_as_drawn(*_key(check))
        if check.element == WHOLE_BUILDING:
            # With no datum missing, as when a load lies outside the kern, another size may settle it.
            if status == "undetermined":
                return bool(self._as_drawn[_key(check)].remarks.missing)
            lacking = {each.field for each in check.remarks.missing}
            return status != "pass" and bool(lacking) and lacking <= self._asked
        if status == "undetermined":
            # A footing must not shrink just because its capacity is not known.
            return not is_reduced or check.rule not in self._comparing
        return not is_reduced and Objection(check.rule, check.element, "undetermined") in self._tolerated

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
