"""A comparison in the terminal: inputs, rules and checks, with the verdicts last."""

from collections import Counter
from collections.abc import Sequence

from rich.text import Text as Styled

from compliance.assessment.naming import verdict_text
from compliance.cli.terminal import Terminal, plain_table
from compliance.cli.verdict import STYLES, element_name
from compliance.common.document import printable
from compliance.common.measure import percent
from compliance.common.text import Text, joined, say
from compliance.engine.schema import Rule
from compliance.engine.working import word
from compliance.review.diff import CheckChange, Comparison, RuleChange
from compliance.review.diff.inputs import InputChange
from compliance.review.diff.sides import CheckResult, ComparedSide

_MOST_LISTED = 40
_COLUMNS = ("status", "rule", "element", "demand", "capacity", "utilisation")


def show_comparison(terminal: Terminal, comparison: Comparison, everything: bool) -> None:
    sides = {"A": comparison.before, "B": comparison.after}
    for letter, side in sides.items():
        _show_side(terminal, letter, side)
    most = None if everything else _MOST_LISTED
    _show_inputs(terminal, comparison.inputs, most)
    _show_rules(terminal, comparison, everything)
    _show_checks(terminal, comparison, most)
    terminal.show()
    before, after = (_verdict(side) for side in sides.values())
    key = "diff.same_verdict" if before == after else "diff.verdicts"
    terminal.line(terminal.words(key, before=before, after=after), f"bold {STYLES[comparison.after.verdict]}")
    for letter, side in sides.items():
        if side.in_doubt:
            terminal.line(terminal.words("diff.in_doubt", side=letter), "bold red")
    if not comparison.differs:
        terminal.line(terminal.words("diff.no_difference"))


def _show_side(terminal: Terminal, letter: str, side: ComparedSide) -> None:
    contents, result = side.law.pack.contents, side.verification
    parts = [Text.same(f"{letter}: {side.file}"), Text.same(contents.norm)]
    parts += [say("diff.with_pack", name=contents.name)] if contents.name else []
    parts += [Text.same("--strict")] if side.strict else []
    if result is not None:
        parts.append(
            say("diff.verified" if result.ok else "diff.unverified" if side.in_doubt else "diff.unsigned")
        )
    elif side.file.suffix.lower() == ".pdf":
        parts.append(say("diff.checked_again"))
    terminal.line(terminal.read(joined(parts, " · ")), "bold red" if side.in_doubt else "bold")
    for question, mark, answer, _ in result.answers() if result and side.in_doubt else ():
        if mark == "bad":
            terminal.line(f"  ✗ {terminal.read(question)} {terminal.read(answer)}", "red")


def _verdict(side: ComparedSide) -> Text:
    return verdict_text(side.verdict, side.provisional, side.partial)


def _show_unlisted(terminal: Terminal, count: int) -> None:
    if count:
        terminal.line(terminal.words("diff.not_listed", count=count), "dim")


def _show_inputs(terminal: Terminal, changes: Sequence[InputChange], most: int | None) -> None:
    if changes:
        terminal.heading("diff.inputs", count=len(changes))
    for change in changes[:most]:
        before, after = change.told(terminal.formatter)
        where = joined(change.where.labels, " › ")
        terminal.line("  " + terminal.words(f"diff.{change.kind}", where=where, before=before, after=after))
    _show_unlisted(terminal, len(changes) - len(changes[:most]))


def _show_rules(terminal: Terminal, comparison: Comparison, everything: bool) -> None:
    if not comparison.rule_details:
        return
    terminal.heading("diff.rules", count=len(comparison.rules))
    for change in comparison.rules:
        _show_rule(terminal, change)
    shown = {change.id for change in comparison.rules}
    others = [difference for difference in comparison.rule_details if difference.id not in shown]
    bases = Counter((d.before, d.after) for d in others if d.field == "basis")
    for (before, after), count in bases.items():
        terminal.line(
            "  " + terminal.words("diff.bases", count=count, before=word(before), after=word(after))
        )
    if everything:
        for name, field, before, after in others:
            terminal.line(f"  • {name}, {field}: {before or '—'} → {after or '—'}")
    elif others:
        terminal.line("  " + terminal.words("diff.other_details", count=len(others)), "dim")


def _show_rule(terminal: Terminal, change: RuleChange) -> None:
    name, before, after = change
    entry = after or before
    assert entry is not None
    terminal.line(f"  • {name} · {terminal.read(entry.provision.title)}")
    old, new = ([terminal.read(line) for line in side.readable] if side else [] for side in (before, after))
    if before and after and set(old) == set(new):
        # The symbols hide the change: two names share a symbol, or the rule is for another subject.
        old, new = ([f"for: {s.subject}", *map(terminal.read, s.written)] for s in (before, after))
    for letter, lines, other, side in (("A", old, new, before), ("B", new, old, after)):
        for line in (
            [line for line in lines if line not in other] if side else [terminal.words("diff.absent")]
        ):
            terminal.line(f"      {letter}: {line}")


def _show_checks(terminal: Terminal, comparison: Comparison, most: int | None) -> None:
    if not comparison.checks:
        return
    terminal.heading("diff.checks", count=len(comparison.checks))
    # However many there are, whatever fails or is undetermined on either side is listed.
    listed = [
        change
        for index, change in enumerate(comparison.checks)
        if most is None or index < most or change.is_pressing
    ]
    table = plain_table()
    columns = [c for c in _COLUMNS if terminal.console.width >= 110 or c not in ("demand", "capacity")]
    for column in columns:
        table.add_column(terminal.words(f"terminal.{column}"), overflow="fold")
    for change in listed:
        cells = dict(zip(_COLUMNS, _cells(terminal, comparison, change), strict=True))
        table.add_row(*(cells[column] for column in columns))
    terminal.show(table)
    _show_unlisted(terminal, len(comparison.checks) - len(listed))


def _cells(terminal: Terminal, comparison: Comparison, change: CheckChange) -> list[Styled | str]:
    rule = (comparison.after if change.after else comparison.before).law.pack.cited.get(change.rule)
    shown_in = rule.shown_in if isinstance(rule, Rule) else ""
    told = [_told(terminal, result, shown_in) for result in (change.before, change.after) if result]
    status, *numbers = map(_from_to, told[0], told[-1])
    if len(told) == 1:
        status = terminal.words("diff.only_in", side="B" if change.after else "A", status=status)
    style = STYLES.get(change.after.status, "dim") if change.after else "dim"
    names = map(printable, (change.rule, element_name(terminal, change.element)))
    return [Styled(status, style), *names, *("" if number == "—" else number for number in numbers)]


def _told(terminal: Terminal, result: CheckResult, shown_in: str) -> tuple[str, str, str, str]:
    demand, capacity = terminal.formatter.sides(result.demand, result.capacity, shown_in)
    return terminal.read(word(result.status)), demand, capacity, percent(result.utilisation)


def _from_to(before: str, after: str) -> str:
    """`12 → 15 t/m²`: the unit once, where both have the same."""
    if before == after:
        return after
    number, _, unit = before.partition("\N{NO-BREAK SPACE}")
    return f"{number if unit and after.endswith(before.removeprefix(number)) else before} → {after}"
