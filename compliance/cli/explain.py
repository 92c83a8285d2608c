"""`cimenta explain`."""

from typing import Annotated

import typer

import compliance
from compliance.assessment import law_for
from compliance.cli.options import DesignArgument, EditionOption, JsonFile, Lang, Rules, Units
from compliance.cli.terminal import (
    STANDARD_OUTPUT,
    Terminal,
    input_files,
    pack_files,
    refuse_to_overwrite,
    write_json,
)


def explain(
    context: typer.Context,
    file: DesignArgument,
    rule: Annotated[str, typer.Argument(help="rule", metavar="RULE", show_default=False)],
    element: Annotated[str | None, typer.Argument(help="element", metavar="ELEMENT")] = None,
    vary: Annotated[list[str] | None, typer.Option("--vary", help="vary", metavar="FIELD")] = None,
    json: JsonFile = None,
    edition: EditionOption = None,
    rules: Rules = None,
    units: Units = "mks",
    lang: Lang = None,
) -> None:
    # Checking a design, which must start quickly, needs none of these.
    from compliance.cli.explain_view import show_explanation
    from compliance.review.explain import explain as explanation_of
    from compliance.review.explain.as_json import explanation_as_json

    terminal = Terminal(context, units)
    design = compliance.load(file)
    refuse_to_overwrite(json, [*input_files(file, design), *pack_files(rules)])
    law = law_for(design, edition, rules)
    explanation = explanation_of(design, law, rule, element, units=units, vary=vary or ())
    if json is not None:
        write_json(json, explanation_as_json(explanation, terminal.formatter))
    if json != STANDARD_OUTPUT:
        show_explanation(terminal, explanation)
