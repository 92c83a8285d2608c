"""The usual mistakes behind a claim that disagrees, found by making each one and applying the rule again."""

from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from compliance.assessment.comparison import LikelyMistake, Side, agree
from compliance.assessment.patches import Patch, known_mistakes
from compliance.assessment.trail import Trail
from compliance.common.errors import InputError, Refusal
from compliance.common.measure import Measure, unit_label
from compliance.common.model import Faults
from compliance.common.text import Text, say
from compliance.common.units import unit
from compliance.design.design import Design
from compliance.engine.editions import shipped_editions
from compliance.engine.law import Law
from compliance.engine.results import Check, Outcome

# Applies only these rules to a design, under a law or a shipped edition.
Rerun = Callable[[Design, Law | str, Collection[str]], Trail]


class _Redone(NamedTuple):
    """The checks that result from making one mistake, by rule and element."""

    id: str
    message: Text
    checks: dict[tuple[str, str], Check]


class MistakeFinder:
    """Finds the mistakes that would explain a claim. Each is tried once, on all the disputed `rules`."""

    def __init__(self, design: Design, law: Law, rules: Collection[str], rerun: Rerun) -> None:
        self._design, self._law, self._rules, self._rerun = design, law, rules, rerun

    def behind(self, check: Check, side: Side, claimed: Measure, typed: Measure) -> list[LikelyMistake]:
        if agree(claimed, getattr(check, side)):
            return []
        redone = [(m, found) for m in self._mistakes if (found := m.checks.get((check.rule, check.element)))]
        alone = [
            *(each for m, found in redone for each in _in_the_governing_case(m, check, found, side, claimed)),
            *_in_another_case(check, side, claimed),
            *_in_another_unit(getattr(check, side), typed),
        ]
        return alone or [each for m, found in redone for each in _in_the_first_case(m, found, side, claimed)]

    @cached_property
    def _mistakes(self) -> list[_Redone]:
        found = []
        for patch in known_mistakes().patches():
            # A user's rules, or this design, may leave no way to make the mistake.
            with suppress(InputError, Faults, Refusal):
                found += self._made(patch)
        for edition in shipped_editions():
            if edition != self._law.pack.edition:
                checks = _by_name(self._rerun(self._design, edition, self._rules))
                found.append(_Redone("other_edition", say("claims.other_edition", edition=edition), checks))
        return found

    def _made(self, patch: Patch) -> list[_Redone]:
        if not (rules := [rule for rule in self._rules if patch.is_for(rule)]):
            return []
        trail = self._rerun(patch.on_design(self._design), patch.on_law(self._law), rules)
        return [_Redone(patch.id, patch.says, _by_name(trail))]


def _by_name(trail: Trail) -> dict[tuple[str, str], Check]:
    return {(check.rule, check.element): check for check in trail.checks}


def _in_the_governing_case(
    mistake: _Redone, check: Check, redone: Check, side: Side, claimed: Measure
) -> list[LikelyMistake]:
    """The mistake, if it gives the claim in the case that governs with the mistake or without it."""
    cases, outcomes = [outcome.case for outcome in check.working.outcomes], redone.working.outcomes
    same = [outcome for outcome in outcomes if outcome.case == check.case]
    # A combination is named by its factors, which the mistake may have changed.
    if not same and len(outcomes) == len(cases) and check.case in cases:
        same = [outcomes[cases.index(check.case)]]
    values = (getattr(result, side) for result in (redone, *same[:1]))
    return [LikelyMistake(mistake.id, mistake.message, value) for value in values if agree(claimed, value)][
        :1
    ]


def _in_the_first_case(
    mistake: _Redone, redone: Check, side: Side, claimed: Measure
) -> Iterator[LikelyMistake]:
    """Many reports look at the static case alone. Trying every case would explain any number by chance."""
    for outcome in _matching(redone.working.outcomes[:1], side, claimed):
        message = say("claims.and_in_case", slip=mistake.message, case=outcome.case)
        yield LikelyMistake(mistake.id, message, getattr(outcome, side))


def _in_another_case(check: Check, side: Side, claimed: Measure) -> Iterator[LikelyMistake]:
    if matching := _matching(check.working.outcomes, side, claimed):
        nearest = min(matching, key=lambda outcome: abs(getattr(outcome, side).value - claimed.value))
        yield LikelyMistake("other_case", say("claims.other_case", case=nearest.case), getattr(nearest, side))


def _matching(outcomes: tuple[Outcome, ...], side: Side, claimed: Measure) -> list[Outcome]:
    return [outcome for outcome in outcomes if outcome.case and agree(claimed, getattr(outcome, side))]


def _in_another_unit(computed: Measure | None, typed: Measure) -> Iterator[LikelyMistake]:
    if computed is None:
        return
    for meant in known_mistakes().units.get(computed.unit, ()):
        number = computed.value * unit(computed.unit).factor / unit(meant).factor
        if agree(typed, Measure(number, meant)):
            message = say("claims.unit", unit=unit_label(meant, "es")) if meant else say("claims.no_unit")
            gives = number * unit(typed.unit).factor / unit(computed.unit).factor
            yield LikelyMistake("unit", message, Measure(gives, computed.unit))
