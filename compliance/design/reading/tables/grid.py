"""The cells of a text table or of a sheet, each as text."""

from typing import NamedTuple

from compliance.common.errors import InputError, Place, Problem
from compliance.common.text import Text

MOST_CELLS = 1_000_000
MOST_ROWS = 120_000


class MergedAcross(str):
    """A cell that is merged into the one at its left, whose text it has."""


class MergedDown(str):
    """A cell that is merged into the one above it, whose text it has."""


class UnusableCell(str):
    """A cell with no usable value, such as `#REF!`. It is an error only if its column is read."""

    why: Text

    def __new__(cls, shown: str, why: Text) -> "UnusableCell":
        cell = super().__new__(cls, shown)
        cell.why = why
        return cell


class CellRow(NamedTuple):
    number: int
    cells: list[str]

    def at(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


class CellGrid(NamedTuple):
    """`rows` are those that hold something. A text file has a `delimiter`, and a workbook a `sheet`."""

    file: str
    rows: list[CellRow]
    sheet: str | None = None
    delimiter: str = ""

    @property
    def name(self) -> str:
        return self.sheet or self.file

    def place(self, row: CellRow | None = None, column: int = 0) -> Place:
        if row is None:
            return Place(self.file, sheet=self.sheet)
        if self.sheet is None:
            return Place(self.file, row.number)
        return Place(self.file, row.number, self.sheet, f"{letters(column)}{row.number}")

    def refusal(self, message: Text, row: CellRow | None = None, column: int = 0) -> InputError:
        return InputError(Problem(message, self.place(row, column)))


def letters(column: int) -> str:
    """A column's name, counting from 0 for A."""
    before, last = divmod(column, 26)
    return (letters(before - 1) if before else "") + chr(ord("A") + last)
