"""A trail as the page shows it: failures first, and any check open to its working."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from compliance.assessment.trail import Trail
from compliance.common.measure import percent
from compliance.common.text import Text
from compliance.design.design import WHOLE_BUILDING, Design
from compliance.engine.readable import Formatter
from compliance.engine.results import STATUSES, Check, Status
from compliance.memorandum.cover import cover_of
from compliance.memorandum.figures import Figure, Scene, figures_of
from compliance.memorandum.findings import Findings
from compliance.memorandum.selection import can_be_worked
from compliance.memorandum.wording import Remark, element_name, marked_title
from compliance.memorandum.working import Worked, Worksheet

_MOST_ROWS = 200
_MOST_MISSING = 50
_MOST_DRAWN = 3


class CheckRow(NamedTuple):
    """`share` is the filled part of its gauge, from 0 to 100."""

    key: str
    check: Check
    title: str
    element: str
    demand: str
    capacity: str
    use: str
    share: float | None


class CheckListing(NamedTuple):
    rows: Sequence[CheckRow]
    total: int


class PageResults:
    """Of a large project, only the most pressing checks and those of the selected `element` are listed."""

    def __init__(self, design: Design, trail: Trail, formatter: Formatter, element: str = "") -> None:
        self.design, self.trail = design, trail
        self._formatter, self._element, self._checks = formatter, element, trail.by_urgency()
        self.findings = Findings(trail, formatter)
        self.cover = cover_of(design, trail, formatter)

    def by_status(self) -> dict[Status, CheckListing]:
        return {status: self._listing([c for c in self._checks if c.status == status]) for status in STATUSES}

    def reports(self) -> CheckListing:
        return self._listing([report for report in self.trail.reports if report.status == "pass"])

    def governing(self) -> CheckRow | None:
        """The most pressing check of the selected element, or of any, if it has a utilisation to show."""
        of_elements = (check for check in self._checks if check.element != WHOLE_BUILDING)
        found = next((check for check in of_elements if self._element in ("", check.element)), None)
        return self._row(found) if found and found.utilisation is not None else None

    def missing(self) -> list[tuple[Remark, str]]:
        """What the design lacks, each with the field that would supply it."""
        lacks = (lack for check in reversed(self.trail.checks) for lack in check.remarks.missing)
        fields = {lack.message.to(self._formatter.language): lack.field for lack in lacks}
        return [(remark, fields.get(remark.text, "")) for remark in self.findings.missing()[:_MOST_MISSING]]

    def figures(self) -> list[Figure]:
        pressing = dict.fromkeys((self._element, *(check.element for check in self._checks)))
        drawn = [name for name in pressing if name not in ("", WHOLE_BUILDING)][:_MOST_DRAWN]
        return figures_of(Scene(self.design, self.trail, self._formatter, [*drawn, WHOLE_BUILDING]))

    def _listing(self, checks: Sequence[Check]) -> CheckListing:
        listed = (c for index, c in enumerate(checks) if index < _MOST_ROWS or c.element == self._element)
        return CheckListing(list(map(self._row, listed)), len(checks))

    def _row(self, check: Check) -> CheckRow:
        formatter, use = self._formatter, check.utilisation
        demand, capacity = formatter.sides_of(check) if check.demand or check.capacity else ("", "")
        title, element = marked_title(check.provision, formatter), element_name(formatter, check.element)
        gauge = ("", None) if use is None else (percent(use), 100 * min(max(use, 0), 1))
        return CheckRow(_key(check), check, title, element, demand, capacity, *gauge)


class OpenedCheck(NamedTuple):
    """`worked` is None for a declaration, which has a `statement`, and for a check that lacks data."""

    check: Check
    worked: Worked | None
    statement: Text | None


def opened(trail: Trail, formatter: Formatter, keys: Collection[str]) -> dict[str, OpenedCheck]:
    statements = {rule.id: rule.statement for rule in trail.pack.contents.rules}
    return {
        key: OpenedCheck(check, _worked(check, formatter), statements.get(check.rule))
        for check in (*trail.checks, *trail.reports)
        if (key := _key(check)) in keys
    }


def _worked(check: Check, formatter: Formatter) -> Worked | None:
    return Worksheet(formatter, full=True).add(check, "") if can_be_worked(check) else None


def _key(check: Check) -> str:
    return f"{check.rule} {check.element}"
