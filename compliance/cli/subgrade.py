"""`cimenta subgrade`."""

from pathlib import Path
from typing import Annotated

import typer

import compliance
from compliance.assessment import law_for
from compliance.cli.options import DesignArgument, EditionOption, Exit, Lang, Rules, Units
from compliance.cli.terminal import Terminal, input_files, pack_files, plain_table, refuse_to_overwrite
from compliance.common.document import printable
from compliance.common.errors import InputError
from compliance.common.files import write_file
from compliance.common.spreadsheet import SUFFIXES, CellValue
from compliance.common.text import say
from compliance.review.subgrade import subgrade_table

# The columns that the terminal shows: the zone, its limits, and the two moduli in the reader's units.
_SHOWN = {"mks": (0, 1, 2, 3, 4, 5, 6, 7), "si": (0, 1, 2, 3, 4, 5, 8, 9)}


def subgrade(
    context: typer.Context,
    file: DesignArgument,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="output", metavar="FILE")] = None,
    edition: EditionOption = None,
    rules: Rules = None,
    units: Units = "mks",
    lang: Lang = None,
) -> None:
    if output and output.suffix.lower() not in SUFFIXES:
        raise InputError.of(say("subgrade.unknown_extension"), output)
    design, terminal = compliance.load(file), Terminal(context, units)
    refuse_to_overwrite(output, [*input_files(file, design), *pack_files(rules)])
    found, language = subgrade_table(design, law_for(design, edition, rules)), terminal.formatter.language
    if output:
        write_file(output, found.file(output.suffix.lower(), language))
    (headings, *lines), table = found.lines(language), plain_table()
    for column in _SHOWN[units]:
        table.add_column(str(headings[column]), justify="right" if column > 1 else "left", overflow="fold")
    for line in lines:
        table.add_row(*(_shown(line[column]) for column in _SHOWN[units]))
    terminal.show(table)
    for remark in dict.fromkeys(remark for row in found.rows for remark in row.remarks):
        terminal.line(terminal.read(remark))
    terminal.show(terminal.words("subgrade.how_to_use"))
    if output:
        terminal.line(terminal.words("subgrade.written", file=output))
    raise typer.Exit(Exit.PASS if found.is_complete else Exit.INCOMPLETE)


def _shown(value: CellValue) -> str:
    return "—" if value is None else printable(value) if isinstance(value, str) else f"{value:.12g}"
