"""Which checks are worked in full, and in what order."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import zip_longest
from typing import NamedTuple

from compliance.assessment.trail import Trail
from compliance.common.text import Text
from compliance.common.units import plain
from compliance.design.design import WHOLE_BUILDING, Design
from compliance.engine.readable import Formatter
from compliance.engine.results import Check
from compliance.engine.working import Value
from compliance.memorandum.wording import phrase
from compliance.memorandum.working import Worked, WorkingLine, Worksheet, in_brief

# Failures worked beyond the governing check of each rule. The rest are in the tables of results,
# which in a large project already take many pages.
_MOST_FAILURES = 12
_LARGE, _MOST_FAILURES_IF_LARGE = 50, 3
# A rule with more checks than this has them only in the table of elements by rule.
FEW = 8
_FEW_WORKS = 4
_SITE_SUBJECTS = ("digging", "site", "building", "profile")
# The site's sheet, under a name that no element can have.
_SITE = ""


class Sheet(NamedTuple):
    """One element's working. `others` has, by a worked check's number, the other results of its rule."""

    number: str
    element: str
    title: str
    checks: tuple[Worked, ...]
    others: dict[str, list[WorkingLine]]


def by_rule(checks: Iterable[Check]) -> dict[str, list[Check]]:
    grouped: dict[str, list[Check]] = defaultdict(list)
    for check in checks:
        grouped[check.rule].append(check)
    return grouped


def kinds_of(design: Design) -> dict[str, str]:
    """The list that each element is in, such as `footings`."""
    return {element.id: str(path[0]) for path, element in design.elements()}


def about_the_site(trail: Trail) -> set[str]:
    """The rules on the ground and its investigation, which come before those on any element."""
    return {rule.id for rule in trail.pack.contents.rules if rule.subject in _SITE_SUBJECTS}


def sheets_of(design: Design, trail: Trail, formatter: Formatter, full: bool, section: int) -> list[Sheet]:
    """The site, each element that has something worked, and then the movements of the whole."""
    chosen = {(check.rule, check.element) for check in _chosen(design, trail, full)}
    opening, kinds = about_the_site(trail), kinds_of(design)
    worked: dict[str, list[Check]] = {name: [] for name in (_SITE, *kinds, WHOLE_BUILDING)}
    for check in _in_order(trail):
        if (check.rule, check.element) in chosen and can_be_worked(check):
            of_site = check.element == WHOLE_BUILDING and check.rule in opening
            worked.setdefault(_SITE if of_site else check.element, []).append(check)
    unworked = {
        rule: [c for c in checks if (rule, c.element) not in chosen and c.demand and c.capacity]
        for rule, checks in by_rule(c for c in trail.checks if c.status != "not_applicable").items()
        if len(checks) <= FEW
    }
    sheets, worksheet = [], Worksheet(formatter, full)
    # An element that only shows its settlement waits until the others have been checked against failure.
    checked = {check.element for check in trail.checks if (check.rule, check.element) in chosen} | {_SITE}
    names = sorted((n for n in worked if worked[n]), key=lambda n: (n == WHOLE_BUILDING, n not in checked))
    for index, name in enumerate(names, start=1):
        number = f"{section}.{index}"
        worksheet.next_element(recalling=name == WHOLE_BUILDING)
        checks = [worksheet.add(check, f"{number}.{i}") for i, check in enumerate(worked[name], start=1)]
        others = {w.number: [in_brief(c, formatter) for c in unworked.pop(w.check.rule, ())] for w in checks}
        title = _title(name, kinds.get(name), formatter)
        sheets.append(Sheet(number, worked[name][0].element, title, tuple(checks), others))
    return sheets


def _in_order(trail: Trail) -> list[Check]:
    """Checks come before reports, except for the reports that the checks start from."""
    first, last = _worked(trail, "first"), _worked(trail, "last")
    checks = sorted(trail.checks, key=lambda check: check.rule in last)
    return sorted((*checks, *trail.reports), key=lambda check: check.rule not in first)


def _worked(trail: Trail, when: str) -> set[str]:
    return {rule.id for rule in trail.pack.contents.rules if rule.worked == when}


def _title(element: str, kind: str | None, formatter: Formatter) -> str:
    """Prefix the element's kind, unless its name already begins with it."""
    if kind is None:
        return phrase(formatter, "sheet_of_site" if element == _SITE else "sheet_of_whole")
    title = phrase(formatter, f"{kind}_named", name=element)
    return element if plain(element).startswith(plain(title.split()[0])) else title


def can_be_worked(check: Check) -> bool:
    """A declaration has none, nor has a check that stopped for lack of data."""
    if check.status == "undetermined":
        return check.reason is not None
    working = check.working
    return check.status in ("pass", "fail") and bool(
        working.requirement or working.guards or working.reported
    )


def _chosen(design: Design, trail: Trail, full: bool) -> Iterator[Check]:
    weighed = [c for c in trail.by_urgency() if c.status not in ("declared", "not_applicable")]
    weighed = [check for check in weighed if check.status != "undetermined" or check.reason]
    if full:
        yield from (*weighed, *trail.reports)
        return
    kinds = kinds_of(design)
    similar: dict[tuple[str, object], list[Check]] = defaultdict(list)
    for check in weighed:
        similar[check.rule, kinds.get(check.element)].append(check)
    chosen = [check for checks in similar.values() for check in _governing(checks)]
    # Taken a rule at a time, so that one rule's failures do not crowd out another's.
    failures = zip_longest(*map(_other_failures, similar.values()))
    most = _MOST_FAILURES_IF_LARGE if len(kinds) > _LARGE else _MOST_FAILURES
    chosen += [check for turn in failures for check in turn if check][:most]
    chosen += _one_of_each(weighed, kinds)
    yield from (*chosen, *_reports(trail, chosen))


def _one_of_each(weighed: list[Check], kinds: dict[str, str]) -> list[Check]:
    """Where walls, slopes or pile groups are few, each gets its most pressing check worked."""
    counts = Counter(kinds.values())
    most_pressing = {check.element: check for check in reversed(weighed)}
    apart = (name for name, kind in kinds.items() if kind != "footings" and counts[kind] <= _FEW_WORKS)
    return [most_pressing[name] for name in apart if name in most_pressing]


def _reports(trail: Trail, chosen: list[Check]) -> Iterator[Check]:
    """The reports to work: those that the building's checks rest on, each under its own element.

    Otherwise one of each rule, unless an element's check already shows how its first value is computed.
    """
    steps = [(check.element == WHOLE_BUILDING, step) for check in chosen for step in check.working.steps]
    shown = {(step.name, step.meaning) for of_whole, step in steps if not of_whole}
    needed = {(step.name, step.meaning, step.value) for of_whole, step in steps if of_whole}
    elements = {check.element for check in chosen}
    for rule, reports in by_rule(r for r in trail.reports if r.status == "pass").items():
        distinct: dict[tuple[str, Text | None, Value], Check] = {}
        for report in sorted(reports, key=lambda report: report.element not in elements):
            first = report.working.reported[0]
            distinct.setdefault((first.name, first.meaning, first.value), report)
        if rule in _worked(trail, "first") or (first.name, first.meaning) not in shown:
            yield from [r for key, r in distinct.items() if key in needed] or [next(iter(distinct.values()))]


def _other_failures(checks: list[Check]) -> list[Check]:
    """The failures that do not govern. Those with no utilisation go last: they tend to be alike."""
    worked = [check.element for check in _governing(checks)]
    others = [check for check in checks if check.status == "fail" and check.element not in worked]
    return sorted(others, key=lambda check: check.utilisation is None)


def _governing(checks: list[Check]) -> list[Check]:
    """The most pressing check and the one of highest utilisation, unless they pass and compute nothing."""
    first, measured = checks[0], [check for check in checks if check.utilisation is not None]
    if first.status == "pass" and not measured and not any(step.formula for step in first.working.steps):
        return []
    return [first, *measured[:1]]
