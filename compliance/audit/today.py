"""What today's code and rules say of a memorandum's design. It never changes whether that verifies."""

from collections.abc import Iterator
from dataclasses import dataclass

from compliance.assessment import assess, shipped_law
from compliance.assessment.naming import element_text
from compliance.assessment.trail import Trail
from compliance.audit.dossier import Dossier, StoredTrail
from compliance.common.errors import InputError
from compliance.common.text import Text, joined, say
from compliance.design.reading import design_from
from compliance.engine.results import Check, Verdict
from compliance.engine.working import word

_OPEN = ("fail", "undetermined")


@dataclass(frozen=True)
class Today:
    """`reasons` name the checks that changed; or, with no `verdict`, why the design is refused today."""

    verdict: Verdict | None
    provisional: bool | None = None
    project: str | None = None
    reasons: tuple[Text, ...] = ()
    partial: bool | None = None


def checked_today(dossier: Dossier, then: StoredTrail) -> Today:
    """Always under the program's own rules: a user's pack is attached merged with the rules of its day."""
    try:
        design, law = design_from(dossier.manifest.design, dossier.inputs), shipped_law(then.edition)
        # Claims change no verdict, and they and the declarations may name rules that only a user's pack has.
        known = {rule.id for rule in law.pack.contents.rules if rule.statement}
        declarations = {rule: answer for rule, answer in design.declarations.items() if rule in known}
        design = design.model_copy(update={"claims": (), "declarations": declarations})
        trail = assess(design, law, then.strict)
    except InputError as error:
        return Today(None, reasons=tuple(problem.text for problem in error.problems))
    except (ArithmeticError, ValueError) as error:
        return Today(None, reasons=(say("verify.cannot_compute", cause=error),))
    return Today(
        trail.verdict, trail.provisional, design.project.name, tuple(_changes(then, trail)), trail.partial
    )


def _changes(then: StoredTrail, trail: Trail) -> Iterator[Text]:
    """The checks that have become, or have ceased to be, failed or undetermined."""
    before = {(check.rule, check.element): check.status for check in then.checks}
    for check in trail.by_urgency():
        status = before.pop((check.rule, check.element), None)
        if status != check.status and (status in _OPEN or check.status in _OPEN):
            yield _change(check, word(status) if status else say("verify.not_checked"))
    for (rule, element), status in before.items():
        if status in _OPEN:
            yield say("verify.check_dropped", rule=rule, element=element_text(element), then=word(status))


def _change(check: Check, then: Text) -> Text:
    change = say(
        "verify.check_changed",
        title=check.provision.title,
        rule=check.rule,
        element=element_text(check.element),
        then=then,
        now=word(check.status),
    )
    causes = [check.reason, *(missing.message for missing in check.remarks.missing)]
    cause = next(filter(None, causes), None) if check.status in _OPEN else None
    return joined([change, cause], " ") if cause else change
