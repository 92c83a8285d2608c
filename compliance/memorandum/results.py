"""Every check's result in tables: a row each where elements are few, and a cell each where they are many."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from markupsafe import Markup

from compliance.assessment.trail import Trail
from compliance.common.measure import percent
from compliance.design.design import Design
from compliance.engine.readable import Formatter
from compliance.engine.results import STATUSES, Check
from compliance.engine.working import Table
from compliance.memorandum.selection import FEW, by_rule, kinds_of
from compliance.memorandum.step_table import table_of
from compliance.memorandum.table import Cell, Marked, PrintedTable, Row, Subheading
from compliance.memorandum.wording import citation, counted, element_name, marked_title, phrase, status_cell

_MOST_COLUMNS = 11
_FEW_REPORTS = 2
_SHORT = 60
_SIGNS = {"pass": "✓", "fail": "✗", "undetermined": "?"}

# The number of each worked check, by rule and element.
Numbers = Mapping[tuple[str, str], str]


class Failures(NamedTuple):
    """The elements that fail one rule, each with its demand and capacity or after the reason."""

    title: str
    total: int
    lists: Sequence[Markup]


class Results:
    def __init__(self, design: Design, trail: Trail, formatter: Formatter, numbers: Numbers) -> None:
        self._design, self._trail, self._formatter, self._numbers = design, trail, formatter, numbers
        declarable = {rule.id for rule in trail.pack.contents.rules if rule.declare}
        weighed = (check for check in trail.checks if check.status in _SIGNS)
        self._rules = by_rule(c for c in weighed if c.rule not in declarable or c.status == "fail")
        crowded = [rule for rule, checks in self._rules.items() if len(checks) > FEW]
        self._keys = {rule: f"R{index}" for index, rule in enumerate(crowded, start=1)}

    def by_rule(self) -> PrintedTable | None:
        rows: list[Row | Subheading] = []
        for rule, checks in self._rules.items():
            rows.append(Subheading(self._heading(checks)))
            rows += self._rows([min(checks, key=_urgency)] if rule in self._keys else checks)
        keys = ("element", "governing", "demand", "capacity", "use", "result", "working")
        return PrintedTable([phrase(self._formatter, key) for key in keys], rows) if rows else None

    def _heading(self, checks: Sequence[Check]) -> Markup:
        formatter, provision = self._formatter, checks[0].provision
        title = marked_title(provision, formatter)
        clause = provision.clause.to(formatter.language)
        if key := self._keys.get(provision.id):
            title, clause = (
                f"{key}. {title}",
                f"{clause} · {phrase(formatter, 'worst_of', count=len(checks))}",
            )
        return Markup("<b>{}</b> · {}").format(title, clause)

    def _rows(self, checks: Sequence[Check]) -> list[Row]:
        """Elements with the very same result share a row."""
        alike: dict[tuple[Cell, ...], list[str]] = defaultdict(list)
        for check in checks:
            alike[self._cells(check)].append(element_name(self._formatter, check.element))
        return [[", ".join(names), *cells] for cells, names in alike.items()]

    def _cells(self, check: Check) -> tuple[Cell, ...]:
        formatter = self._formatter
        return (
            check.case.to(formatter.language) if check.case else "",
            *formatter.sides_of(check),
            percent(check.utilisation),
            status_cell(check, formatter),
            self._numbers.get((check.rule, check.element), ""),
        )

    def by_element(self) -> Iterator[PrintedTable]:
        found: dict[str, dict[str, Check]] = defaultdict(dict)
        for rule in self._keys:
            for check in self._rules[rule]:
                found[check.element][rule] = check
        kinds = kinds_of(self._design)
        alike: dict[object, list[str]] = defaultdict(list)
        for element in dict.fromkeys([*kinds, *found]):
            if element in found:
                alike[kinds.get(element)].append(element)
        for elements in alike.values():
            rules = [rule for rule in self._keys if any(rule in found[element] for element in elements)]
            for start in range(0, len(rules), _MOST_COLUMNS):
                some = rules[start : start + _MOST_COLUMNS]
                rows = [
                    [element_name(self._formatter, e), *(_cell(found[e].get(r)) for r in some)]
                    for e in elements
                ]
                yield PrintedTable(
                    [phrase(self._formatter, "element"), *map(self._keys.__getitem__, some)], rows
                ).folded()

    def failures(self) -> Iterator[Failures]:
        """The failures of the rules that have too many checks to print a row for each."""
        for rule, key in self._keys.items():
            if failed := [check for check in self._rules[rule] if check.status == "fail"]:
                title = f"{key}. {failed[0].provision.title.to(self._formatter.language)}"
                yield Failures(title, len(failed), self._listed(failed))

    def _listed(self, failed: Sequence[Check]) -> list[Markup]:
        formatter = self._formatter
        by_reason: dict[str, list[str]] = defaultdict(list)
        for check in failed:
            sides = " ({} / {})".format(*formatter.sides_of(check)) if check.demand else ""
            by_reason[check.reason.to(formatter.language) if check.reason else ""].append(
                check.element + sides
            )
        return [
            (f"{reason}: " if reason else "") + Markup(", ").join(map(_unbroken, entries))
            for reason, entries in by_reason.items()
        ]

    def reported(self) -> Iterator[PrintedTable]:
        """Reported values: a table for each rule with many elements, and one shared by the other rules."""
        formatter, short = self._formatter, []
        for reports in by_rule(self._trail.reports).values():
            known = [r for r in reports if any(step.value is not None for step in r.working.reported)]
            if len(known) > _FEW_REPORTS:
                yield self._many_reported(known, len(reports) - len(known))
            else:
                short += known
        rows = [
            [
                citation(r.provision, formatter),
                element_name(formatter, r.element),
                self._values(r),
                self._numbers.get((r.rule, r.element), ""),
            ]
            for r in short
        ]
        if rows:
            yield PrintedTable(
                [phrase(formatter, key) for key in ("concept", "element", "values", "working")], rows
            )

    def _values(self, report: Check) -> Markup:
        formatter = self._formatter
        return Markup("<br>").join(
            Markup('{}: <b class="whole">{}</b>').format(
                step.meaning.to(formatter.language) if step.meaning else step.name,
                formatter.value(step.value, step.shown_in),
            )
            for step in report.working.reported
        )

    def _many_reported(self, known: Sequence[Check], lacking: int) -> PrintedTable:
        formatter = self._formatter
        values = table_of(Table(tuple(report.working.reported for report in known)), formatter, set())
        rows = [[element_name(formatter, r.element), *row] for r, row in zip(known, values.rows, strict=True)]
        note = values.note + (f". {counted(formatter, 'not_reported', lacking)}" if lacking else "")
        return PrintedTable(
            [phrase(formatter, "element"), *values.headings],
            rows,
            citation(known[0].provision, formatter),
            note,
        ).folded()


def _unbroken(entry: str) -> Markup:
    return Markup('<span class="whole">{}</span>' if len(entry) <= _SHORT else "{}").format(entry)


def _urgency(check: Check) -> tuple[int, bool, float]:
    return STATUSES.index(check.status), check.utilisation is None, -(check.utilisation or 0)


def _cell(check: Check | None) -> Cell:
    if check is None:
        return "·"
    use = percent(check.utilisation, if_none="")
    if check.status == "pass":
        return use or _SIGNS["pass"]
    return Marked(f"{_SIGNS[check.status]}\N{NO-BREAK SPACE}{use}".strip(), check.status)
