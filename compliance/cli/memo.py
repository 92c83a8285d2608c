"""`cimenta memo` and `cimenta sign`."""

from pathlib import Path
from typing import Annotated

import typer

import compliance
from compliance.cli import keys
from compliance.cli.language import document_language
from compliance.cli.options import DesignArgument, EditionOption, Exit, Lang, Rules, Strict, Units
from compliance.cli.terminal import Terminal, input_files, refuse_to_overwrite
from compliance.cli.verdict import show_trail
from compliance.cli.verify import show_conclusion
from compliance.common.errors import InputError
from compliance.common.text import say


def memo(
    context: typer.Context,
    file: DesignArgument,
    output: keys.Output,
    cert: keys.Cert = None,
    key: keys.KeyOption = None,
    p12: keys.P12 = None,
    unsigned: Annotated[bool, typer.Option("--unsigned", help="unsigned")] = False,
    role: keys.RoleOption = "designer",
    licence: keys.Licence = None,
    registration: keys.Registration = None,
    name: keys.NameOption = None,
    timestamp: keys.TimestampOption = None,
    full: Annotated[bool, typer.Option("--full", help="full")] = False,
    edition: EditionOption = None,
    rules: Rules = None,
    strict: Strict = False,
    units: Units = "mks",
    lang: Lang = None,
) -> None:
    terminal = Terminal(context, units)
    if unsigned and any((cert, key, p12, timestamp)):
        raise InputError.of(say("design.either", first="--unsigned", second="--cert/--key/--p12/--timestamp"))
    design = compliance.load(file)
    refuse_to_overwrite(output, [*input_files(file, design), cert, key, p12])
    signer = (
        None
        if unsigned
        else keys.signer_of(terminal, role, (cert, key, p12), licence, name, timestamp, registration)
    )
    trail = compliance.memo(
        design,
        output,
        signer=signer,
        edition=edition,
        rules=rules,
        strict=strict,
        lang=document_language(context, lang),
        units=units,
        full=full,
    )
    show_trail(terminal, design, trail)
    keys.report_signature(terminal, signer, output)
    raise typer.Exit(Exit.of(trail.verdict))


def sign(
    context: typer.Context,
    file: Annotated[Path, typer.Argument(help="memorandum", metavar="MEMO.pdf")],
    output: keys.Output,
    role: keys.RoleOption,
    cert: keys.Cert = None,
    key: keys.KeyOption = None,
    p12: keys.P12 = None,
    licence: keys.Licence = None,
    registration: keys.Registration = None,
    name: keys.NameOption = None,
    timestamp: keys.TimestampOption = None,
    lang: Lang = None,
) -> None:
    terminal = Terminal(context)
    refuse_to_overwrite(output, [cert, key, p12])
    signer = keys.signer_of(terminal, role, (cert, key, p12), licence, name, timestamp, registration)
    try:
        verified = compliance.sign(file, output, signer)
    except compliance.NotFitToSign as error:
        terminal.refuse(error)
        raise typer.Exit(Exit.FAIL) from None
    show_conclusion(terminal, verified)
    keys.report_signature(terminal, signer, output)
