"""Every rule of a pack applied to a set of frames, giving the checks."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain

from compliance.common.text import Text, say
from compliance.engine.column import Missing
from compliance.engine.frame import Frame
from compliance.engine.law import Law
from compliance.engine.pack import Provision
from compliance.engine.results import Check, Remarks, RuleWarning, RunResult, Working, urgency
from compliance.engine.rule_result import RuleResult
from compliance.engine.schema import Rule

# Where the evidence is; or False, that the clause is not met; or True, that it is, with no evidence.
Declaration = str | bool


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
    warnings: list[RuleWarning] = []
    for rule in (rule for rule in law.pack.contents.rules if only is None or rule.id in only):
        results = [
            RuleResult(rule, frame_of(frame), lists)
            for frame, lists in law.frames_for(rule).items()
            if _has_elements(frame, frame_of)
        ]
        if rule.declare:
            checks.append(_declared(rule, law, results, whole, declarations.get(rule.id)))
        elif rule.warn:
            warnings += dict.fromkeys(warning for result in results for warning in result.warnings())
        elif rule.report:
            reports += [check for check in _by_element(results) if check.status != "not_applicable"]
        else:
            checks += _by_element(results)
    if only is None:
        checks += _uncovered(checks, elements, whole)
    differences = law.pack.differences_from(law.extends.pack) if law.extends else ()
    return RunResult(law.pack, tuple(checks), tuple(reports), tuple(warnings), differences, strict)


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


def _declared(
    rule: Rule, law: Law, results: list[RuleResult], whole: str, answer: Declaration | None
) -> Check:
    """A clause that no calculation settles, which applies to the whole if it applies to any part."""
    parts = [check for result in results for check in result.checks(as_one=whole)]
    if not parts:
        reason = rule.otherwise or say("engine.nothing_to_check")
        return Check(law.pack.provisions[rule.id], whole, "not_applicable", reason=reason)
    check = _governing(parts)
    if check.status == "not_applicable":
        return check
    assert rule.declare is not None
    check = replace(check, case=None)
    if isinstance(answer, str):
        notes = (say("engine.vouches", statement=rule.declare), *check.notes)
        remarks = check.remarks._replace(missing=())
        return replace(check, status="declared", evidence=answer, notes=notes, remarks=remarks)
    if answer is False:
        return replace(check, status="fail", reason=say("engine.declared_no"))
    field = f"declarations.{rule.id}"
    key = "engine.no_evidence" if answer else "engine.not_declared"
    missing = (Missing(field, say(key, key=rule.id, statement=rule.declare)), *check.remarks.missing)
    return replace(check, status="undetermined", remarks=check.remarks._replace(missing=missing))


def _uncovered(checks: list[Check], elements: Sequence[str], whole: str) -> Iterator[Check]:
    """Silence is never a pass: every element needs a rule that weighed it, or that could not."""
    covered = {check.element for check in checks if check.demand or check.status in ("fail", "undetermined")}
    gaps = [(name, say("engine.no_rule")) for name in elements if name not in covered]
    for element, message in gaps if elements else [(whole, say("engine.no_elements"))]:
        provision = Provision(
            "design.coverage", say("engine.coverage"), Text.same("—"), "practice", Text.same("Cimenta")
        )
        yield Check(provision, element, "undetermined", remarks=Remarks(missing=(Missing("", message),)))
