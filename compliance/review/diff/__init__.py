"""What changed between two designs or memoranda: in the inputs, in the rules, and in the results."""

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

from compliance.audit.reproduction import TOLERANCE
from compliance.common.files import json_text
from compliance.common.measure import Measure
from compliance.engine.law import Law
from compliance.engine.pack import Difference
from compliance.review.catalogue import Entry, entry_of
from compliance.review.diff.inputs import InputChange, input_changes
from compliance.review.diff.sides import CheckResult, ComparedSide

_OPEN = ("fail", "undetermined")


class CheckChange(NamedTuple):
    """`before` or `after` is None where that side has no such check."""

    rule: str
    element: str
    before: CheckResult | None
    after: CheckResult | None

    @property
    def of_status(self) -> bool:
        return self.before is None or self.after is None or self.before.status != self.after.status

    @property
    def is_pressing(self) -> bool:
        return any(result and result.status in _OPEN for result in (self.before, self.after))

    def urgency(self) -> tuple[int, bool, bool, float]:
        """A sort key: failing checks, undetermined ones, those that are no longer either, and the rest."""
        now = self.after.status if self.after else None
        rank = _OPEN.index(now) if now in _OPEN else len(_OPEN)
        latest = self.after or self.before
        utilisation = latest.utilisation if latest else None
        unmeasured = math.inf if now == "fail" else -math.inf
        turned = self.before is not None and self.after is not None and self.of_status
        return rank, not self.is_pressing, not turned, -(unmeasured if utilisation is None else utilisation)


class RuleChange(NamedTuple):
    """A provision whose formulas differ, or that only one side has."""

    id: str
    before: Entry | None
    after: Entry | None


@dataclass(frozen=True)
class Comparison:
    """`rule_details` holds every field that the two packs write differently, down to titles and sources."""

    before: ComparedSide
    after: ComparedSide
    inputs: list[InputChange]
    rules: list[RuleChange]
    rule_details: tuple[Difference, ...]
    checks: list[CheckChange]

    @property
    def differs(self) -> bool:
        """A memorandum that does not verify may show anything, so it is never found equal."""
        before, after = self.before, self.after
        same_verdict = len({(side.verdict, side.provisional, side.partial) for side in (before, after)}) == 1
        changed = self.inputs or self.rule_details or self.checks
        return bool(changed) or not same_verdict or before.in_doubt or after.in_doubt

    def to_json(self) -> str:
        whole = {
            "format": 1,
            "command": "diff",
            "differs": self.differs,
            "before": _side(self.before),
            "after": _side(self.after),
            "inputs": [change.to_dict() for change in self.inputs],
            "rules": [difference._asdict() for difference in self.rule_details],
            "checks": [
                {"rule": rule, "element": element, "before": _result(before), "after": _result(after)}
                for rule, element, before, after in self.checks
            ],
        }
        return json_text(whole)


def compare(before: ComparedSide, after: ComparedSide) -> Comparison:
    details = after.law.pack.differences_from(before.law.pack)
    checks = (
        CheckChange(*key, before.results.get(key), after.results.get(key))
        for key in before.results | after.results
    )
    return Comparison(
        before,
        after,
        input_changes(before.design, after.design),
        _rule_changes(before.law, after.law, details),
        details,
        sorted((check for check in checks if _moved(check)), key=CheckChange.urgency),
    )


def _rule_changes(before: Law, after: Law, details: tuple[Difference, ...]) -> list[RuleChange]:
    changes = []
    for name in dict.fromkeys(difference.id for difference in details):
        old, new = (entry_of(law, name) if name in law.pack.provisions else None for law in (before, after))
        if (old and (old.subject, old.written)) != (new and (new.subject, new.written)):
            changes.append(RuleChange(name, old, new))
    return changes


def _moved(change: CheckChange) -> bool:
    before, after = change.before, change.after
    if before is None or after is None or change.of_status:
        return True
    return not (_close(before.demand, after.demand) and _close(before.capacity, after.capacity))


def _close(before: Measure | None, after: Measure | None) -> bool:
    if before is None or after is None:
        return before is after
    return before.unit == after.unit and math.isclose(
        before.value, after.value, rel_tol=TOLERANCE, abs_tol=1e-9
    )


def _side(side: ComparedSide) -> dict[str, Any]:
    pack = side.law.pack
    return {
        "file": side.file.as_posix(),
        "project": side.design.project.name,
        "edition": pack.edition,
        "rules": {"name": pack.contents.name, "digest": pack.digest},
        "verdict": side.verdict,
        "provisional": side.provisional,
        "partial": side.partial,
        "strict": side.strict,
        "verification": side.verification.to_dict() if side.verification else None,
    }


def _result(result: CheckResult | None) -> dict[str, Any] | None:
    if result is None:
        return None
    return {
        key: value._asdict() if isinstance(value, Measure) else value
        for key, value in result._asdict().items()
    }
