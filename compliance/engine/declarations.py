"""What the engineer's declarations do to a rule's checks."""

from collections.abc import Iterator
from dataclasses import replace

from compliance.common.text import say
from compliance.engine.column import Missing
from compliance.engine.pack import Provision
from compliance.engine.results import Check, RuleMessage
from compliance.engine.schema import Rule

# Where the evidence is; or False, that the clause is not met; or True, a text that is no evidence.
Declaration = str | bool


def answered(
    rule: Rule, checks: list[Check], answer: Declaration | None, provision: Provision, whole: str
) -> list[Check]:
    if answer is False:
        # An explicit no fails, even where nothing was asked.
        asked = [check for check in checks if check.status != "not_applicable"] or [
            Check(provision, whole, "fail")
        ]
        denied = say("engine.declared_no")
        return [replace(check, status="fail", reason=check.reason or denied) for check in asked]
    if rule.statement is None:
        return checks
    return [_answered(rule, check, answer) if _is_open(rule, check) else check for check in checks]


def conditions_declared(rule: Rule, checks: list[Check]) -> Iterator[RuleMessage]:
    """What is declared in place of meeting a requirement must then be done."""
    for check in checks:
        if rule.unless_declared and check.status == "declared":
            message = say("engine.condition", statement=rule.unless_declared, evidence=check.evidence)
            yield RuleMessage(rule.id, check.element, message)


def _is_open(rule: Rule, check: Check) -> bool:
    """No declaration stands in for a datum without which it is not known whether there is a doubt."""
    if rule.doubt:
        return check.is_doubt
    return check.status != "not_applicable" if rule.declare else check.status in ("fail", "undetermined")


def _answered(rule: Rule, check: Check, answer: Declaration | None) -> Check:
    if isinstance(answer, str):
        notes = (say("engine.vouches", statement=rule.statement), *check.notes)
        remarks = check.remarks._replace(missing=())
        declared = replace(check, status="declared", evidence=answer, notes=notes, remarks=remarks)
        return replace(declared, demand=None, capacity=None, reason=check.reason if rule.doubt else None)
    kind = "doubt" if rule.doubt else "declaration" if rule.declare else "way_out"
    message = say(f"engine.ask_{kind}", key=rule.id, statement=rule.statement, title=rule.title)
    if answer:
        message = say("engine.no_evidence", ask=message)
    if check.status == "fail" and rule.unless_declared:
        return replace(check, notes=(*check.notes, message))
    missing = (Missing(f"declarations.{rule.id}", message), *check.remarks.missing)
    return replace(check, status="undetermined", remarks=check.remarks._replace(missing=missing))
