"""`cimenta size`."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer
from rich import box
from rich.table import Table

import compliance
from compliance.assessment import law_for
from compliance.cli.options import DesignArgument, EditionOption, Exit, JsonFile, Lang, Rules, Units
from compliance.cli.terminal import (
    STANDARD_OUTPUT,
    Terminal,
    input_files,
    refuse_to_overwrite,
    write_json,
)
from compliance.cli.verdict import show_by_element, show_trail
from compliance.common.errors import InputError, Problem, Refusal
from compliance.common.files import json_text, write_file
from compliance.common.text import Language, say
from compliance.design.values import Measured, Reading

if TYPE_CHECKING:
    from compliance.review.sizing import Sizing

_STEP, _SIDE = Measured("m", 0.01, 5), Measured("m", 0.1, 50)


def size(
    context: typer.Context,
    file: DesignArgument,
    output: Annotated[Path, typer.Option("--output", "-o", help="output", metavar="FILE")],
    element: Annotated[list[str] | None, typer.Option("--element", help="element", metavar="ID")] = None,
    step: Annotated[str | None, typer.Option("--step", help="step", metavar="LENGTH")] = None,
    min_side: Annotated[str | None, typer.Option("--min-side", help="min_side", metavar="LENGTH")] = None,
    piles: Annotated[
        Literal["length", "count", "both", "diameter"], typer.Option("--piles", help="piles")
    ] = "length",
    json_file: JsonFile = None,
    edition: EditionOption = None,
    rules: Rules = None,
    units: Units = "mks",
    lang: Lang = None,
) -> None:
    # Checking a design, which must start quickly, needs neither the search nor the writers.
    from compliance.design.writing import SUFFIXES, write_design
    from compliance.review.sizing import SizingOptions, size_design

    options = SizingOptions(_length(step, _STEP, "--step"), _length(min_side, _SIDE, "--min-side"), piles)
    if output.suffix.lower() not in SUFFIXES:
        raise InputError.of(say("sizing.unknown_extension"), output)
    design = compliance.load(file)
    _protect(
        [*input_files(file, design), rules, *(rules.rglob("*.y*ml") if rules else ())], output, json_file
    )
    sizing = size_design(design, law_for(design, edition, rules), element or (), options)
    written = sizing.is_worth_writing
    if written:
        language: Language = "es" if design.source.document.in_spanish else "en"
        write_file(output, write_design(sizing.design, output.suffix, language))
    if json_file is not None:
        write_json(json_file, json_text(sizing.to_dict() | {"written": written}))
    if json_file != STANDARD_OUTPUT:
        terminal = Terminal(context, units)
        _show(terminal, sizing)
        terminal.line(
            terminal.words(
                f"sizing.written_{sizing.trail.verdict}" if written else "sizing.not_written", file=output
            )
        )
    raise typer.Exit(Exit.of(sizing.trail.verdict))


def _length(typed: str | None, measured: Measured, option: str) -> float | None:
    try:
        return None if typed is None else measured.read(typed, Reading())
    except Refusal as refusal:
        raise InputError(Problem(refusal.message, field=option)) from None


def _protect(inputs: list[Path | None], output: Path, json_file: str | None) -> None:
    refuse_to_overwrite(output, inputs)
    refuse_to_overwrite(json_file, inputs)
    if json_file is not None and os.path.realpath(json_file) == os.path.realpath(output):
        raise InputError.of(say("sizing.same_file"), output)


def _show(terminal: Terminal, sizing: "Sizing") -> None:
    """The check of the sized design, and then the sizes, which come last so that they stay on screen."""
    show_trail(terminal, sizing.design, sizing.trail)
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    for heading in ("terminal.element", "sizing.before", "sizing.after", "sizing.why"):
        table.add_column(terminal.words(heading), overflow="fold")
    for sized in sizing.sizes:
        table.add_row(*map(terminal.read, (sized.name, sized.before.label, sized.after.label, sized.reason)))
    terminal.show()
    terminal.show(table)
    for heading, remarks in sizing.remarks.items():
        show_by_element(terminal, f"sizing.{heading}", remarks)
    terminal.show()
