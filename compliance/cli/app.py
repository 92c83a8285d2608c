"""The commands, with their help in the reader's language and bad input reported without a traceback."""

import io
import sys
import traceback
from collections.abc import Callable, Sequence
from functools import wraps
from pathlib import Path
from types import TracebackType
from typing import Annotated, Any

import typer

from compliance.cli.check import check
from compliance.cli.diff import diff
from compliance.cli.explain import explain
from compliance.cli.language import terminal_language
from compliance.cli.memo import memo, sign
from compliance.cli.new import new
from compliance.cli.options import Exit, Lang
from compliance.cli.rules import rules
from compliance.cli.serve import serve
from compliance.cli.size import size
from compliance.cli.subgrade import subgrade
from compliance.cli.terminal import Terminal
from compliance.cli.usage import translated_help, usage_error
from compliance.cli.verify import verify
from compliance.common.document import printable
from compliance.common.errors import InputError
from compliance.common.text import Language, catalogue, say
from compliance.common.version import __version__

COMMANDS: tuple[Callable[..., None], ...] = (
    new,
    check,
    explain,
    size,
    subgrade,
    memo,
    sign,
    verify,
    diff,
    rules,
    serve,
)


def main(arguments: Sequence[str] | None = None) -> None:
    arguments = sys.argv[1:] if arguments is None else arguments
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A console with no "γ" must still show the verdict.
            stream.reconfigure(errors="replace")
    language = terminal_language(arguments)
    try:
        status = _application(language).main(list(arguments), "cimenta", standalone_mode=False, obj=language)
    except typer.Abort:
        status = Exit.UNUSABLE
    except typer.TyperException as error:
        sys.stderr.write(usage_error(error, language))
        status = Exit.UNUSABLE
    sys.exit(status or 0)


def report_own_fault(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
    """Report a bug in one line. Python's own exit status of 1 would read as a design that fails."""
    frames = traceback.extract_tb(trace)
    place = f"{Path(frames[-1].filename).name}:{frames[-1].lineno}" if frames else ""
    message = say("terminal.own_fault", error=f"{kind.__name__}: {error}", place=place)
    sys.stderr.write(printable(message.to(terminal_language(sys.argv[1:]))) + "\n")
    sys.exit(Exit.UNUSABLE)


def _application(language: Language) -> Any:
    group_class, command_class = translated_help(language)
    app = typer.Typer(cls=group_class, add_completion=False, no_args_is_help=True, rich_markup_mode=None)
    app.callback()(_options_of_all)
    for command in COMMANDS:
        app.command(cls=command_class)(_reporting_bad_input(command))
    group: Any = typer.main.get_command(app)
    for name, command in {"cimenta": group, **group.commands}.items():
        _translate(command, name, language)
    return group


def _translate(command: Any, name: str, language: Language) -> None:
    """A command's help is `about` in its own file, with that of any option that only it takes."""
    own = catalogue(f"help/{name}")
    command.help = own["about"][language]
    command.short_help = command.help.partition(". ")[0].removesuffix(".") + "."
    for parameter in command.params:
        if placeholder := catalogue("help/placeholders").get(parameter.metavar):
            parameter.metavar = placeholder[language]
        parameter.help = (own.get(parameter.help) or catalogue("help/options")[parameter.help])[language]


def _reporting_bad_input(command: Callable[..., None]) -> Callable[..., None]:
    @wraps(command)
    def run(context: typer.Context, **options: object) -> None:
        try:
            command(context, **options)
        except InputError as error:
            Terminal(context).refuse(error)
            raise typer.Exit(Exit.UNUSABLE) from None

    return run


def _show_version(asked: bool) -> None:
    if asked:
        typer.echo(f"cimenta {__version__}")
        raise typer.Exit


def _options_of_all(
    version: Annotated[
        bool, typer.Option("--version", help="version", callback=_show_version, is_eager=True)
    ] = False,
    lang: Lang = None,
) -> None:
    """Declares `--version` and `--lang`, which are acted on before any command runs."""
