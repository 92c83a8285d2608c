"""Every rule of a pack applied to a set of frames, giving the checks."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain

from compliance.common.text import Text, say
from compliance.engine.column import Missing
from compliance.engine.declarations import Declaration, answered, conditions_declared
from compliance.engine.frame import Frame
from compliance.engine.law import Law
from compliance.engine.pack import Provision
from compliance.engine.results import Check, Remarks, RuleMessage, RunResult, Working, urgency
from compliance.engine.rule_result import RuleResult
from compliance.engine.schema import Rule


def run_rules(
    law: Law,
    frame_of: Callable[[type[Frame]], Frame],
    elements: Sequence[str],
    declarations: Mapping[str, Declaration],
    strict: bool = False,
    only: Collection[str] | None = None,
) -> RunResult:
    """With `only`, just those rules are applied: the checks are true, and the verdict means nothing."""
    whole = frame_of(law.vocabulary.frames[0]).elements[0]
    checks: list[Check] = []
    reports: list[Check] = []
    said: dict[str, list[RuleMessage]] = {"warn": [], "condition": [], "unchecked": []}
    for rule in (rule for rule in law.pack.contents.rules if only is None or rule.id in only):
        results = [
            RuleResult(rule, frame_of(frame), lists)
            for frame, lists in law.frames_for(rule).items()
            if _has_elements(frame, frame_of)
        ]
        if rule.kind in said:
            said[rule.kind] += dict.fromkeys(message for result in results for message in result.messages())
        elif rule.report:
            reports += [check for check in _by_element(results) if check.status != "not_applicable"]
        else:
            provision, answer = law.pack.provisions[rule.id], declarations.get(rule.id)
            found = answered(rule, _checks(rule, provision, results, whole), answer, provision, whole)
            checks += found
            said["condition"] += conditions_declared(rule, found)
    if only is None:
        checks += _uncovered(checks, elements, whole)
    return RunResult(
        law.pack,
        tuple(checks),
        tuple(reports),
        tuple(said["warn"]),
        law.pack.differences_from(law.extends.pack) if law.extends else (),
        strict,
        conditions=tuple(said["condition"]),
        not_checked=tuple(said["unchecked"]),
    )


def _checks(rule: Rule, provision: Provision, results: Sequence[RuleResult], whole: str) -> list[Check]:
    """Before any declaration is read. A declared clause applies to the whole if it applies to any part."""
    if rule.doubt:
        return [check for result in results for check in result.doubts()]
    if not rule.declare:
        return _by_element(results)
    if parts := [check for result in results for check in result.checks(as_one=whole)]:
        return [replace(_governing(parts), case=None)]
    return [
        Check(provision, whole, "not_applicable", reason=rule.otherwise or say("engine.nothing_to_check"))
    ]


def _has_elements(frame: type[Frame], frame_of: Callable[[type[Frame]], Frame]) -> bool:
    """From the outside in, so that nothing is built for a kind of element that the design lacks."""
    return (frame.within is None or _has_elements(frame.within, frame_of)) and bool(frame_of(frame).elements)


def _by_element(results: Iterable[RuleResult]) -> list[Check]:
    """An element may be in several frames of one subject, as a footing's base and the layers below it are."""
    found: dict[str, list[Check]] = {}
    for result in results:
        for check in result.checks():
            found.setdefault(check.element, []).append(check)
    return [_governing(checks) for checks in found.values()]


def _governing(checks: Sequence[Check]) -> Check:
    """The most pressing, with the cases and the remarks of them all."""
    if len(checks) == 1:
        return checks[0]
    worst = min(checks, key=urgency)
    by_kind = zip(*(check.remarks for check in checks), strict=True)
    remarks = Remarks._make(tuple(dict.fromkeys(chain(*tags))) for tags in by_kind)

    def lay_out() -> Working:
        return replace(worst.lay_out(), outcomes=tuple(o for c in checks for o in c.lay_out().outcomes))

    return replace(worst, remarks=remarks, lay_out=lay_out)


def _uncovered(checks: list[Check], elements: Sequence[str], whole: str) -> Iterator[Check]:
    """Silence is never a pass: every element needs a rule that weighed it, or that could not."""
    covered = {check.element for check in checks if check.demand or check.status in ("fail", "undetermined")}
    gaps = [(name, say("engine.no_rule")) for name in elements if name not in covered]
    for element, message in gaps if elements else [(whole, say("engine.no_elements"))]:
        provision = Provision(
            "design.coverage", say("engine.coverage"), Text.same("—"), "practice", Text.same("Cimenta")
        )
        yield Check(provision, element, "undetermined", remarks=Remarks(missing=(Missing("", message),)))
