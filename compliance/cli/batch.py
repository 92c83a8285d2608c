"""Many files in the terminal: a line for each, then what is wrong with which, and the tally last."""

import sys
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NoReturn

import typer
from rich import progress
from rich.console import Console
from rich.table import Table
from rich.text import Text as Styled

from compliance.cli.terminal import STANDARD_OUTPUT, Terminal, plain_table, write_json
from compliance.cli.verdict import STYLES
from compliance.common.document import printable
from compliance.common.errors import InputError
from compliance.common.measure import percent
from compliance.common.text import Text, first_names, say
from compliance.engine.working import word
from compliance.review.batch import Batch, Progress
from compliance.review.batch.files import check_output
from compliance.review.batch.rows import FileOutcome, FileResult, outcome_text
from compliance.review.batch.summary import check_format, write_summary

_STYLES = STYLES | {
    "unusable": "bold magenta",
    "not_verified": STYLES["fail"],
    "cannot_verify": STYLES["incomplete"],
    "verified": STYLES["pass"],
}
_MOST = 5


def run_batch(
    terminal: Terminal,
    run: Callable[[Progress], Batch],
    json: str | None,
    summary: Path | None,
    everything: bool = False,
) -> NoReturn:
    _check_outputs(json, summary)
    with _progress_bar(terminal) as advance:
        batch = run(advance)
    # Shown first, so that a summary left open in Excel loses no result.
    if json != STANDARD_OUTPUT:
        _show(terminal, batch, None if everything else _MOST)
    if json is not None:
        write_json(json, batch.to_json())
    if summary is not None:
        write_summary(summary, batch.command, batch.rows, terminal.formatter.language)
        if json != STANDARD_OUTPUT:
            terminal.line(terminal.words("batch.summary_written", file=summary))
    raise typer.Exit(batch.exit_status)


def _check_outputs(json: str | None, summary: Path | None) -> None:
    if summary is not None:
        check_format(summary)
        check_output(summary)
    if json is not None and json != STANDARD_OUTPUT:
        check_output(Path(json))
        if summary is not None and summary.resolve() == Path(json).resolve():
            raise InputError.of(say("batch.same_output"), summary)


@contextmanager
def _progress_bar(terminal: Terminal) -> Iterator[Progress]:
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return
    columns = (progress.BarColumn(), progress.MofNCompleteColumn(), progress.TimeRemainingColumn())
    with progress.Progress(
        "{task.description}", *columns, console=Console(stderr=True), transient=True
    ) as bar:
        task = bar.add_task(terminal.words("batch.working"), total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


def _show(terminal: Terminal, batch: Batch, most: int | None) -> None:
    rows = [row for row in batch.rows if row.outcome != "skipped"]
    terminal.show(_table(terminal, rows, batch.command == "check"))
    _show_skipped(terminal, [row for row in batch.rows if row.outcome == "skipped"], most)
    about: dict[tuple[FileOutcome, tuple[Text, ...]], list[FileResult]] = defaultdict(list)
    for row in rows:
        if details := _details(row, most):
            about[row.outcome, details].append(row)
    for (_, details), alike in about.items():
        terminal.line(terminal.read(_files(alike, most)), _STYLES[alike[0].coloured_as])
        for detail in details:
            terminal.line(f"  • {terminal.read(detail)}")
    if about:
        terminal.show()
    counts = (f"{terminal.read(outcome_text(o)).lower()}: {count}" for o, count in batch.tally.items())
    terminal.line(terminal.words("batch.tally", tally=", ".join(counts)), _STYLES[next(iter(batch.tally))])
    if provisional := sum(bool(row.provisional) for row in rows):
        terminal.line(terminal.words("batch.provisional", count=provisional))
    for name in dict.fromkeys(row.rules_name for row in rows if row.rules_name):
        terminal.line(terminal.words("batch.own_rules", name=name))


def _table(terminal: Terminal, rows: Sequence[FileResult], of_designs: bool) -> Table:
    table = plain_table()
    own = ("utilisation", "rule") if of_designs else ("verdict", "signers")
    for name in ("outcome", "file", "edition", *own):
        heading = terminal.words(f"batch.column_{name}").removesuffix(" (%)")
        table.add_column(heading, overflow="fold", justify="right" if name == "utilisation" else "left")
    for row in rows:
        outcome = terminal.read(outcome_text(row.outcome)) + (_marks(terminal, row) if of_designs else "")
        cells = _governing(terminal, row) if of_designs else _signed(terminal, row)
        table.add_row(
            Styled(outcome, _STYLES[row.coloured_as]),
            *map(printable, (str(row.file), row.edition or "", *cells)),
        )
    return table


def _marks(terminal: Terminal, row: FileResult) -> str:
    return "*" * bool(row.provisional) + f" ({terminal.words('terminal.partial_verdict')})" * bool(
        row.partial
    )


def _governing(terminal: Terminal, row: FileResult) -> tuple[str, str]:
    if row.governing is None or row.governing.utilisation is None:
        return "", ""
    return percent(row.governing.utilisation), terminal.read(row.governing.text)


def _signed(terminal: Terminal, row: FileResult) -> tuple[str, str]:
    verdict = terminal.read(word(row.verdict)) + _marks(terminal, row) if row.verdict else ""
    if row.verdict_today and row.verdict_today != row.verdict:
        verdict = f"{verdict} {terminal.words('batch.today', verdict=word(row.verdict_today))}".strip()
    names = "; ".join(row.signers)
    return verdict, terminal.words("batch.unvouched", names=names) if names and not row.vouched else names


def _details(row: FileResult, most: int | None) -> tuple[Text, ...]:
    details = [problem.text for problem in row.problems]
    if failures := row.having("fail"):
        details.append(say("batch.fails", checks=first_names(failures, most)))
    details += row.remarks
    if row.outcome == "incomplete" and not details:
        details.append(say("batch.strict" if row.counts["pass"] else "batch.nothing_checked"))
    left = len(details) - len(details[:most])
    return (*details[:most], *([say("batch.more", count=left)] if left else []))


def _show_skipped(terminal: Terminal, rows: Sequence[FileResult], most: int | None) -> None:
    by_reason: dict[Text, list[FileResult]] = defaultdict(list)
    for row in rows:
        by_reason[row.remarks[0]].append(row)
    if rows:
        terminal.line(terminal.words("batch.skipped_heading"), "bold")
        for reason, alike in by_reason.items():
            terminal.line(f"  • {terminal.read(_files(alike, most))}: {terminal.read(reason)}")
        terminal.show()


def _files(rows: Sequence[FileResult], most: int | None) -> Text:
    return first_names([Text.same(str(row.file)) for row in rows], most)
