"""`cimenta verify`."""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

import compliance
from compliance.audit.verification import Answer
from compliance.cli.options import Exit, JsonFile, Lang, Summary, expanded, is_batch
from compliance.cli.terminal import STANDARD_OUTPUT, Terminal, refuse_to_overwrite, write_json
from compliance.common.errors import InputError
from compliance.common.text import say

_MARKS = {"good": ("✓", "green"), "attention": ("!", "yellow"), "bad": ("✗", "bold red")}
_EXITS = {"verified": Exit.PASS, "not_verified": Exit.FAIL, "cannot_verify": Exit.INCOMPLETE}


def verify(
    context: typer.Context,
    paths: Annotated[list[Path], typer.Argument(help="memoranda", metavar="MEMO.pdf", show_default=False)],
    trust: Annotated[list[Path] | None, typer.Option("--trust", help="trust", metavar="CERT")] = None,
    json: JsonFile = None,
    summary: Summary = None,
    extract: Annotated[Path | None, typer.Option("--extract", help="extract", metavar="DIR")] = None,
    lang: Lang = None,
) -> None:
    terminal = Terminal(context)
    if is_batch(paths, summary):
        from compliance.cli.batch import run_batch
        from compliance.review.batch import verify_all

        if extract is not None:
            raise InputError.of(say("batch.extract_one"))
        run_batch(terminal, partial(verify_all, expanded(paths), trust=trust or ()), json, summary)
    (file,) = paths
    refuse_to_overwrite(json, [file, *(trust or ())])
    result = compliance.verify(file, trust=trust or ())
    if json is not None:
        write_json(json, result.to_json())
    if json != STANDARD_OUTPUT:
        _show_answers(terminal, result)
        show_conclusion(terminal, result)
    if extract is not None:
        written = result.extract(extract)
        if json != STANDARD_OUTPUT:
            terminal.line(terminal.words("terminal.extracted", count=len(written), folder=extract))
    raise typer.Exit(_EXITS[result.outcome])


def _show_answers(terminal: Terminal, result: compliance.Verification) -> None:
    if result.project:
        terminal.line(result.project, "bold")
    for answer in result.answers():
        _show_answer(terminal, answer)
    terminal.show()


def _show_answer(terminal: Terminal, answer: Answer) -> None:
    sign, style = _MARKS[answer.mark]
    terminal.line(f"{sign} {terminal.read(answer.question)} {terminal.read(answer.answer)}", style)
    for detail in answer.details:
        terminal.line(f"    {terminal.read(detail)}")


def show_conclusion(terminal: Terminal, result: compliance.Verification) -> None:
    terminal.line(terminal.read(result.conclusion), f"bold {_MARKS[result.mark][1]}")
    for note in result.notes():
        _show_answer(terminal, note)
