"""`cimenta new`."""

import os
from pathlib import Path
from typing import Annotated

import typer

from compliance.cli.options import Lang
from compliance.cli.terminal import Terminal
from compliance.common.errors import InputError
from compliance.common.files import write_file
from compliance.common.text import say


def new(
    context: typer.Context,
    kind: Annotated[str, typer.Argument(help="kind", metavar="KIND", show_default=False)],
    output: Annotated[Path | None, typer.Option("--output", "-o", help="output", metavar="FILE")] = None,
    lang: Lang = None,
) -> None:
    # Checking a design, which must start quickly, needs none of the writers.
    from compliance.design.writing.starters import write_starter

    terminal = Terminal(context)
    content = write_starter(kind, output.suffix if output else ".xlsx", terminal.formatter.language)
    output = output or Path(f"{''.join(filter(str.isalnum, kind))}.xlsx")
    if os.path.lexists(output):
        raise InputError.of(say("writing.exists"), output)
    write_file(output, content)
    terminal.line(terminal.words("writing.written", file=output))
