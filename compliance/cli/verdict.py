"""A trail in the terminal: failures first, then what is missing, and the verdict last."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from rich.table import Table
from rich.text import Text as Styled

from compliance.assessment.naming import doubt_text, element_text, verdict_text
from compliance.assessment.remarks import missing_from
from compliance.assessment.trail import Trail
from compliance.cli.claims import show_claims
from compliance.cli.terminal import Terminal, plain_table
from compliance.common.measure import percent
from compliance.common.text import Text, say
from compliance.design.design import WHOLE_BUILDING, Design
from compliance.engine.results import STATUSES, Check
from compliance.engine.working import word

STYLES = {
    "pass": "green",
    "fail": "bold red",
    "undetermined": "yellow",
    "incomplete": "yellow",
    "declared": "cyan",
}

_MOST_PASSES = 40
_MOST_NAMES = 6


def show_trail(terminal: Terminal, design: Design, trail: Trail, everything: bool = False) -> None:
    terminal.line(f"{design.project.name} · {trail.pack.contents.norm}", "bold")
    checks = trail.by_urgency()
    listed = checks if everything else _worth_listing(checks)
    terminal.show(_table(terminal, listed))
    if len(listed) < len(checks):
        terminal.line(terminal.words("terminal.not_listed", count=len(checks) - len(listed)), "dim")
    show_by_element(terminal, "terminal.failures", _failures(checks))
    doubts = ((doubt_text(check.reason, check.evidence), check.element) for check in trail.doubts)
    show_by_element(terminal, "terminal.doubts", doubts)
    show_by_element(terminal, "terminal.missing", missing_from(checks))
    show_by_element(
        terminal, "terminal.assumed", ((a.message, c.element) for c in checks for a in c.remarks.assumptions)
    )
    if everything:
        show_by_element(terminal, "terminal.reported", _reported(terminal, trail))
        show_by_element(terminal, "terminal.not_checked", ((m.message, m.element) for m in trail.not_checked))
    show_by_element(terminal, "terminal.conditions", ((m.message, m.element) for m in trail.conditions))
    show_by_element(terminal, "terminal.warnings", ((w.message, w.element) for w in trail.warnings))
    show_by_element(terminal, "terminal.own_rules", _differences(trail))
    show_claims(terminal, trail.claims)
    terminal.show()
    show_verdict(terminal, trail)


def show_verdict(terminal: Terminal, trail: Trail) -> None:
    counts = Counter(check.status for check in trail.checks)
    tally = ", ".join(f"{terminal.read(word(s)).lower()}: {counts[s]}" for s in STATUSES if counts[s])
    verdict = verdict_text(trail.verdict, trail.provisional, trail.partial)
    terminal.line(
        terminal.words("terminal.verdict", verdict=verdict, tally=tally), f"bold {STYLES[trail.verdict]}"
    )
    if trail.provisional:
        key = "terminal.provisional_strict" if trail.strict else "terminal.provisional"
        terminal.line(terminal.words(key, count=len(trail.unconfirmed)))
    if trail.partial:
        terminal.line(terminal.words("terminal.partial_strict" if trail.strict else "terminal.partial"))
    if not trail.pack.contents.in_force:
        terminal.line(terminal.words("terminal.not_in_force", edition=trail.edition))


def element_name(terminal: Terminal, element: str) -> str:
    return element_text(element).to(terminal.formatter.language)


def _worth_listing(checks: list[Check]) -> list[Check]:
    open_questions = [check for check in checks if check.status in ("fail", "undetermined")]
    return open_questions + [check for check in checks if check.status == "pass"][:_MOST_PASSES]


def _table(terminal: Terminal, checks: list[Check]) -> Table:
    table = plain_table()
    for heading in ("status", "rule", "element"):
        table.add_column(terminal.words(f"terminal.{heading}"), overflow="fold")
    for heading in ("demand", "capacity", "utilisation"):
        table.add_column(terminal.words(f"terminal.{heading}"), justify="right", overflow="fold")
    with_cases = terminal.console.width >= 110
    if with_cases:
        table.add_column(terminal.words("terminal.case"), overflow="fold")
    for check in checks:
        sides = terminal.formatter.sides_of(check) if check.demand or check.capacity else ("", "")
        table.add_row(
            Styled(terminal.read(word(check.status)), STYLES.get(check.status, "dim")),
            check.rule,
            element_name(terminal, check.element),
            *sides,
            percent(check.utilisation, if_none=""),
            *([terminal.read(check.case) if check.case else ""] if with_cases else []),
        )
    return table


def show_by_element(terminal: Terminal, heading: str, entries: Iterable[tuple[Text, str]]) -> None:
    """Each message once, after the elements that it is about."""
    about: dict[Text, dict[str, None]] = defaultdict(dict)
    for message, element in entries:
        about[message][element] = None
    if about:
        terminal.heading(heading)
    for message, elements in about.items():
        text = terminal.read(message)
        names = [name for name in elements if name != WHOLE_BUILDING]
        lead = ", ".join(names[:_MOST_NAMES]) + ("…" if len(names) > _MOST_NAMES else "")
        already_named = text.endswith(f" {lead}") or f" {lead}:" in text
        terminal.line(f"  • {lead}: {text}" if lead and not already_named else f"  • {text}")


def _failures(checks: list[Check]) -> Iterator[tuple[Text, str]]:
    for check in checks:
        if check.status == "fail":
            title, clause = check.provision.title, check.provision.clause
            why = [*filter(None, [check.reason]), *check.notes]
            heading = say("terminal.failure", title=title, clause=clause)
            yield Text(*(". ".join(parts) for parts in zip(heading, *why, strict=True))), check.element


def _reported(terminal: Terminal, trail: Trail) -> Iterator[tuple[Text, str]]:
    for report in trail.reports:
        steps = [step for step in report.working.reported if step.value is not None]
        values = ", ".join(
            f"{s.symbol or s.name} = {terminal.formatter.value(s.value, s.shown_in)}" for s in steps
        )
        if values:
            yield say("terminal.report", title=report.provision.title, values=values), report.element


def _differences(trail: Trail) -> Iterator[tuple[Text, str]]:
    if name := trail.pack.contents.name:
        yield say("terminal.pack", name=name, count=len(trail.differences)), WHOLE_BUILDING
    for change in trail.differences:
        if change.field in ("value", "cases", "require", "when", "let", "provided", "factors", "for"):
            yield Text.same(f"{change.id}: {change.before or '—'} → {change.after or '—'}"), WHOLE_BUILDING
