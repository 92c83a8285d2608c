"""`cimenta check`."""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

import compliance
from compliance.cli.options import (
    EditionOption,
    Exit,
    JsonFile,
    Lang,
    Rules,
    Strict,
    Summary,
    Units,
    expanded,
    is_batch,
)
from compliance.cli.terminal import (
    STANDARD_OUTPUT,
    Terminal,
    input_files,
    pack_files,
    refuse_to_overwrite,
    write_json,
)
from compliance.cli.verdict import show_trail


def check(
    context: typer.Context,
    paths: Annotated[list[Path], typer.Argument(help="designs", metavar="DESIGN", show_default=False)],
    json: JsonFile = None,
    summary: Summary = None,
    edition: EditionOption = None,
    rules: Rules = None,
    strict: Strict = False,
    everything: Annotated[bool, typer.Option("--all", help="all")] = False,
    units: Units = "mks",
    lang: Lang = None,
) -> None:
    if is_batch(paths, summary):
        from compliance.cli.batch import run_batch
        from compliance.review.batch import check_all

        run = partial(check_all, expanded(paths), edition=edition, rules=rules, strict=strict)
        run_batch(Terminal(context, units), run, json, summary, everything)
    (file,) = paths
    design = compliance.load(file)
    refuse_to_overwrite(json, [*input_files(file, design), *pack_files(rules)])
    trail = compliance.check(design, edition=edition, rules=rules, strict=strict)
    if json is not None:
        write_json(json, trail.to_json())
    if json != STANDARD_OUTPUT:
        show_trail(Terminal(context, units), design, trail, everything)
    raise typer.Exit(Exit.of(trail.verdict))
