"""Where a command's output goes. Users' text is printed as text, never as markup."""

import sys
from collections.abc import Iterable
from pathlib import Path

import typer
from rich import box
from rich.console import Console, RenderableType
from rich.table import Table
from rich.text import Text as Styled

from compliance.common.document import printable
from compliance.common.errors import InputError
from compliance.common.files import write_file
from compliance.common.measure import UnitSystem
from compliance.common.text import Text, say
from compliance.design.design import Design
from compliance.engine.readable import Formatter

STANDARD_OUTPUT = "-"

_MOST_PROBLEMS = 100
_WIDTH_IN_A_FILE = 120


class Terminal:
    def __init__(self, context: typer.Context, units: UnitSystem = "mks") -> None:
        self.formatter = Formatter(context.obj, units)
        width = None if sys.stdout.isatty() else _WIDTH_IN_A_FILE
        self.console = Console(markup=False, highlight=False, emoji=False, width=width)

    def words(self, key: str, /, **values: object) -> str:
        return self.read(say(key, **values))

    def read(self, text: Text) -> str:
        return printable(text.to(self.formatter.language))

    def show(self, renderable: RenderableType = "") -> None:
        self.console.print(renderable)

    def line(self, text: str, style: str = "") -> None:
        """Print without wrapping, so that the line can be searched for."""
        self.console.print(Styled(printable(text), style), soft_wrap=True)

    def heading(self, key: str, /, **values: object) -> None:
        """A blank line, and then a message in bold."""
        self.show()
        self.line(self.words(key, **values), "bold")

    def refuse(self, error: InputError) -> None:
        lines = [problem.to(self.formatter.language) for problem in error.problems[:_MOST_PROBLEMS]]
        if (more := len(error.problems) - _MOST_PROBLEMS) > 0:
            lines.append(self.words("terminal.more_problems", count=more))
        sys.stderr.write("".join(f"{printable(line)}\n" for line in lines))


def plain_table(show_edge: bool = True) -> Table:
    return Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=show_edge, collapse_padding=True)


def write_json(target: str, content: str) -> None:
    if target == STANDARD_OUTPUT:
        sys.stdout.flush()
        sys.stdout.buffer.write(content.encode())
        sys.stdout.buffer.flush()
    else:
        write_file(Path(target), content.encode())


def input_files(file: Path, design: Design) -> list[Path]:
    return [file.parent / name for name in design.source.files]


def pack_files(rules: Path | None) -> list[Path]:
    return [rules, *rules.rglob("*")] if rules else []


def refuse_to_overwrite(target: Path | str | None, inputs: Iterable[Path | None]) -> None:
    if target is None or not Path(target).exists():
        return
    if any(path is not None and path.exists() and path.samefile(target) for path in inputs):
        raise InputError.of(say("files.is_an_input"), target)
