"""`cimenta rules`."""

from pathlib import Path
from typing import Annotated

import typer

import compliance
from compliance.assessment import assess, law_for, law_of
from compliance.cli.options import JsonFile, Lang, Rules
from compliance.cli.terminal import (
    STANDARD_OUTPUT,
    Terminal,
    input_files,
    pack_files,
    refuse_to_overwrite,
    write_json,
)
from compliance.common.errors import InputError
from compliance.common.model import unknown
from compliance.common.text import say


def rules(
    context: typer.Context,
    words: Annotated[list[str] | None, typer.Argument(help="words", metavar="ID|WORD")] = None,
    edition: Annotated[str | None, typer.Option("--edition", help="edition", metavar="YEAR")] = None,
    pack: Rules = None,
    kind: Annotated[str | None, typer.Option("--for", help="for", metavar="KIND")] = None,
    everything: Annotated[bool, typer.Option("--all", help="all")] = False,
    unconfirmed: Annotated[bool, typer.Option("--unconfirmed", help="unconfirmed")] = False,
    file: Annotated[Path | None, typer.Option("--design", help="design", metavar="DESIGN")] = None,
    starter: Annotated[Path | None, typer.Option("--starter", help="starter", metavar="DIR")] = None,
    json: JsonFile = None,
    lang: Lang = None,
) -> None:
    from compliance.cli.rules_view import RulesView
    from compliance.review import catalogue
    from compliance.review.catalogue.starter_pack import write_starter_pack

    if starter and pack:
        raise InputError.of(say("rules.starter_on_a_pack"))
    terminal, design = Terminal(context), compliance.load(file) if file else None
    inputs = input_files(file, design) if file and design else []
    refuse_to_overwrite(json, [*inputs, *pack_files(pack)])
    law = law_for(design, edition, pack) if design else law_of(edition or catalogue.edition_in_force(), pack)
    named = words[0] if words and len(words) == 1 and words[0] in law.pack.provisions else None
    listed = (
        [catalogue.entry_of(law, named)] if named else catalogue.matching(catalogue.entries(law), words or ())
    )
    if not listed:
        raise InputError.of(unknown("rules.no_match", " ".join(words or ()), law.pack.provisions))
    thing = law.vocabulary.thing_named(kind) if kind else None
    if thing and not (listed := catalogue.applying_to(listed, thing)):
        raise InputError.of(say("rules.none_applies", thing=thing.name), "--for")
    if to_confirm := bool(unconfirmed or design or starter):
        listed = catalogue.unconfirmed(listed, assess(design, law) if design else None)
    written = (
        write_starter_pack(starter, law, listed, terminal.formatter.language) if starter and listed else None
    )
    if json is not None:
        write_json(json, catalogue.as_json(law, listed, thing))
    if json == STANDARD_OUTPUT:
        return
    listing = RulesView(terminal, law)
    if to_confirm:
        listing.unconfirmed(listed, design, written)
    elif named:
        listing.one(listed[0], thing)
    else:
        listing.many(listed, with_definitions=everything or bool(words))
        if thing and not words:
            listing.names(thing)
