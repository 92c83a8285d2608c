"""One check in full: its working, where each input is written, and the values at which it would flip."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from compliance.assessment import assess
from compliance.assessment.naming import element_named, no_check_of
from compliance.assessment.trail import Trail
from compliance.common.errors import InputError
from compliance.common.measure import UnitSystem
from compliance.common.model import unknown
from compliance.common.text import Text, say
from compliance.design.design import Design
from compliance.engine.law import Law
from compliance.engine.results import Check
from compliance.engine.schema import Rule
from compliance.review.explain.flips import SECONDS, FlipSearch, Sweep
from compliance.review.explain.inputs import CitedInput, Inputs, Variable


@dataclass(frozen=True)
class Explanation:
    """`trail` holds the rule's checks of every element, and its verdict means nothing.

    `statement` is what a declared clause asks to be vouched for. `unswept` are the numbers that the check
    rests on and that were not varied, for lack of time or as of less interest.
    """

    trail: Trail
    check: Check
    is_report: bool
    statement: Text | None
    others: tuple[Check, ...]
    inputs: tuple[CitedInput, ...]
    sweeps: tuple[Sweep, ...] = ()
    unswept: tuple[Variable, ...] = ()


def explain(
    design: Design,
    law: Law,
    rule: str,
    element: str | None = None,
    *,
    units: UnitSystem = "mks",
    vary: Sequence[str] = (),
    seconds: float = SECONDS,
) -> Explanation:
    """Explain a rule's check of `element`, or else the one that governs.

    Flip values are round in `units`. They are found for the fields in `vary`, however long that takes, or
    else for as many main inputs as fit in about `seconds` of work.
    """
    known = {each.id: each for each in law.pack.contents.rules}.get(rule)
    # The engine's own checks, such as that of an element that no rule covers, come only with a whole trail.
    trail = assess(design, law, only=[rule] if known else None)
    checks = _checks_of(rule, known, trail)
    check = _chosen(design, rule, element, checks)
    inputs = Inputs(design, check, units)
    others = tuple(other for other in checks if other is not check)
    is_report = bool(known and known.report)
    explanation = Explanation(
        trail, check, is_report, known.statement if known else None, others, inputs.cited()
    )
    if not (known and known.require):
        if vary:
            raise InputError.of(say("explain.nothing_to_flip", rule=rule))
        return explanation
    if vary:
        named = inputs.named(vary)
        return replace(explanation, sweeps=tuple(FlipSearch(design, law, check, math.inf).sweeps(named)))
    search = FlipSearch(design, law, check, seconds)
    sweeps = list(search.sweeps(inputs.main(search.influence)))
    swept = {sweep.variable for sweep in sweeps}
    return replace(
        explanation,
        # A field that the check does not cite is shown only if varying it had an effect.
        sweeps=tuple(sweep for sweep in sweeps if sweep.matters or sweep.variable.is_cited),
        unswept=tuple(v for v in inputs.variables if v.is_cited and v not in swept),
    )


def _checks_of(rule: str, known: Rule | None, trail: Trail) -> list[Check]:
    """The rule's checks, the most pressing first."""
    if known and known.warn:
        raise InputError.of(say("explain.is_a_warning", rule=rule))
    checks = [check for check in (*trail.by_urgency(), *trail.reports) if check.rule == rule]
    if not known and not checks:
        in_use = {check.rule for check in (*trail.checks, *trail.reports)}
        names = [each.id for each in trail.pack.contents.rules if not each.warn]
        # Someone who types `heave` has given part of an id, so list the ids that contain it.
        if partly := [name for name in names if name in in_use and rule.lower() in name]:
            raise InputError.of(say("explain.which_rule", name=rule, names=", ".join(partly[:10])))
        raise InputError.of(unknown("explain.no_rule", rule, names))
    return checks


def _chosen(design: Design, rule: str, element: str | None, checks: list[Check]) -> Check:
    if not checks:
        raise InputError.of(say("claims.checks_nothing", rule=rule))
    if element is None:
        return checks[0]
    elements = [each.id for _, each in design.elements()]
    by_element = {check.element: check for check in checks}
    if (name := element_named(element, elements)) not in by_element:
        raise InputError.of(no_check_of(rule, name, list(by_element), elements))
    return by_element[name]
