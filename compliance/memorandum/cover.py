"""Page one. Every text on it is cut to a known width and every list to a known length, so that it fits."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate, zip_longest
from typing import NamedTuple

from compliance.assessment.naming import about
from compliance.assessment.trail import Trail
from compliance.common.measure import percent
from compliance.common.version import __version__
from compliance.design.design import WHOLE_BUILDING, Design
from compliance.engine.readable import Formatter
from compliance.engine.results import STATUSES, Check
from compliance.memorandum.findings import Findings
from compliance.memorandum.font_metrics import BOLD, clipped, in_two_lines, width
from compliance.memorandum.selection import about_the_site, by_rule, kinds_of
from compliance.memorandum.wording import Remark, counted, element_name, phrase, some_of

ROLES = ("designer", "dro", "corresponsable", "reviewer")

# The lines that the facts and the three lists share, and what a heading or a notice takes.
_LINES = 31
_HEADING = 2
_NOTICE = 2
_FEWEST_USES = 3
_MOST_USES = 12
# In ems of the type that each is set in.
_LINE = 66.5
_NAME = 58.0
_FACT = 52.0


class Use(NamedTuple):
    title: str
    element: str
    demand: str
    capacity: str
    percent: str
    share: float
    status: str


class Listing(NamedTuple):
    """Each entry takes one or two lines."""

    entries: Sequence[Sequence[str]]
    more: int


@dataclass(frozen=True)
class Cover:
    name: str
    facts: Sequence[tuple[str, str]]
    tally: str
    notices: Sequence[tuple[str, str]]
    lists: Mapping[str, Listing]
    uses: Sequence[Use]


def cover_of(design: Design, trail: Trail, formatter: Formatter, code: str | None = None) -> Cover:
    checks, of_site = trail.by_urgency(), about_the_site(trail)
    # Having just the explorations that are asked for is a use of 100 %, and no cause for concern.
    strained = [check for check in checks if check.status != "pass" or check.rule not in of_site]
    facts, notices = list(_facts(design, trail, formatter)), list(_notices(trail, formatter, code))
    failures = [
        _failure(failed, formatter) for failed in by_rule(c for c in checks if c.status == "fail").values()
    ]
    findings = Findings(trail, formatter)
    entries = {
        "what_fails": [[clipped(line, _LINE)] for line in failures],
        "doubts": list(_doubts(trail, formatter)),
        "conditions": _wrapped(findings.conditions(most_names=2)),
        "what_is_missing": _wrapped(findings.missing(most_names=2)),
    }
    needed = {key: sum(map(len, each)) for key, each in entries.items() if each}
    room = _LINES - len(facts) - _NOTICE * len(notices) - _HEADING * len(needed) - _FEWEST_USES
    lines = _shared(needed, room)
    for_uses = min(_FEWEST_USES + room - sum(lines.values()), _MOST_USES)
    return Cover(
        clipped(design.project.name, _NAME),
        facts,
        _tally(trail, formatter),
        notices,
        {key: _listing(entries[key], count) for key, count in lines.items()},
        [_use(check, formatter) for check in _highest(strained, for_uses)],
    )


def _shared(needed: Mapping[str, int], room: int) -> dict[str, int]:
    """The lines are dealt out in turn, the first list taking two, and each has at least one."""
    lines, turns = dict.fromkeys(needed, 1), [*list(needed)[:1], *needed]
    for key in turns * room:
        lines[key] += lines[key] < needed[key] and sum(lines.values()) < room
    return lines


def _wrapped(remarks: Sequence[Remark]) -> list[list[str]]:
    return [in_two_lines(": ".join(filter(None, remark)), _LINE) for remark in remarks]


def _doubts(trail: Trail, formatter: Formatter) -> Iterator[list[str]]:
    """One for each rule. The engineer's reason has lines of its own, so that it is not what gets cut."""
    for first, *others in by_rule(trail.doubts).values():
        assert first.reason is not None
        said = about(first.element + "…" * bool(others), first.reason).to(formatter.language)
        if first.evidence:
            yield [
                *in_two_lines(said, _LINE),
                *in_two_lines(phrase(formatter, "reason_given", text=first.evidence), _LINE),
            ]
        else:
            yield in_two_lines(said, _LINE)


def _facts(design: Design, trail: Trail, formatter: Formatter) -> Iterator[tuple[str, str]]:
    for key in ("address", "owner", "author"):
        if value := getattr(design.project, key):
            yield phrase(formatter, key), clipped(value, _FACT)
    site = phrase(formatter, "zone_and_group", zone=design.site.zone, group=design.building.group)
    yield phrase(formatter, "site"), site
    kinds = Counter(kinds_of(design).values())
    if kinds:
        works = ", ".join(counted(formatter, kind, count) for kind, count in kinds.items())
        yield phrase(formatter, "works"), clipped(works, _FACT)
    contents = trail.pack.contents
    yield (
        phrase(formatter, "norm"),
        clipped(f"{contents.norm} ({contents.published.to(formatter.language)})", _FACT),
    )


def _tally(trail: Trail, formatter: Formatter) -> str:
    counts = Counter(check.status for check in trail.checks)
    parts = ", ".join(counted(formatter, f"tally_{s}", counts[s]) for s in STATUSES if counts[s])
    return counted(formatter, "tally", len(trail.checks), parts=parts)


def _notices(trail: Trail, formatter: Formatter, code: str | None) -> Iterator[tuple[str, str]]:
    """Each with its style."""
    if code:
        yield "caution", phrase(formatter, "development_notice", version=__version__, code=code[:12])
    if name := trail.pack.contents.name:
        yield "alarm", counted(formatter, "own_rules_notice", len(trail.differences), name=clipped(name, 22))
    if not trail.pack.contents.in_force:
        yield "alarm", phrase(formatter, "not_in_force", edition=clipped(trail.edition, 8))
    if trail.partial:
        yield "caution", phrase(formatter, "partial_notice")
    if trail.provisional:
        yield "", counted(formatter, "provisional_notice", len(trail.unconfirmed))
    if trail.strict:
        yield "", phrase(formatter, "strict_notice")
    if trail.warnings:
        yield "", counted(formatter, "warnings_notice", len(trail.warnings))


def _failure(failed: Sequence[Check], formatter: Formatter) -> str:
    names = [clipped(check.element, 14) for check in failed if check.element != WHOLE_BUILDING]
    title = clipped(failed[0].provision.title.to(formatter.language), 42)
    most = next(
        (n for n in range(min(len(names), 12), 1, -1) if _fits(title, some_of(formatter, names, n))), 1
    )
    return f"{title}: {some_of(formatter, names, most)}" if names else title


def _fits(*parts: str) -> bool:
    return width(": ".join(parts)) <= _LINE


def _listing(entries: Sequence[Sequence[str]], room: int) -> Listing:
    """If some are left out, the last line says how many."""
    if sum(map(len, entries)) <= room:
        return Listing(entries, 0)
    shown = sum(used < room for used in accumulate(map(len, entries)))
    return Listing(entries[:shown], len(entries) - shown)


def _highest(checks: Sequence[Check], count: int) -> list[Check]:
    """The highest of each rule first: ten footings under one rule would say little."""
    measured = sorted((c for c in checks if c.utilisation is not None), key=lambda c: -(c.utilisation or 0))
    turns = zip_longest(*by_rule(measured).values())
    chosen = [check for turn in turns for check in turn if check][:count]
    return sorted(chosen, key=lambda check: -(check.utilisation or 0))


def _use(check: Check, formatter: Formatter) -> Use:
    assert check.utilisation is not None
    demand, capacity = formatter.sides_of(check)
    return Use(
        clipped(check.provision.title.to(formatter.language), 27),
        clipped(element_name(formatter, check.element), 8),
        demand,
        capacity,
        clipped(percent(check.utilisation), 7 / BOLD),
        min(max(check.utilisation, 0), 1),
        check.status,
    )
