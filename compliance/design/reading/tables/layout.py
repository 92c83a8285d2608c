"""Where a table's headings are, what each column means, and which rows are its data.

The headings may lie under a title, take two rows, and have their units in a row below.
"""

import re
from collections.abc import Callable, Hashable, Iterator
from itertools import pairwise
from typing import Generic, NamedTuple, TypeVar

from compliance.common.document import excerpt
from compliance.common.errors import InputError, Problem
from compliance.common.model import MOST_PROBLEMS
from compliance.common.text import Text, say
from compliance.common.units import plain, unit
from compliance.design.glossary import folded
from compliance.design.numbers import is_bare
from compliance.design.reading.headings import name_and_unit, unit_in
from compliance.design.reading.tables.grid import CellGrid, CellRow, MergedAcross, MergedDown, UnusableCell

K = TypeVar("K", bound=Hashable)

MOST_COLUMNS = 200

_ROWS_TRIED = 30
_FOOTNOTE = re.compile(r"(notas?|fuente|notes?|source)\b[ \d]*[:.]|end table data$")
_SUMMARY = re.compile(r"(sub)?total(es|s)?\b|(suma|sum|promedio|average)\W*$")
_HARMLESS = {
    *("", "profundidad", "dimensiones", "geometria", "coordenadas", "posicion", "propiedades", "cargas"),
    *("depth", "dimensions", "geometry", "coordinates", "position", "properties", "loads"),
}
_NO_ROW = CellRow(0, [])


class HeadedColumn(NamedTuple, Generic[K]):
    """`key` is None under a heading that names nothing. `name` is the heading without its unit.

    `unknown_above` is a heading over this one that was not understood.
    """

    position: int
    name: str
    key: K | None = None
    unit: str = ""
    unknown_above: str = ""


class HeadedTable(Generic[K]):
    """`meaning` gives what a heading names, and the unit in which it is usually given, if any."""

    def __init__(self, grid: CellGrid, meaning: Callable[[str], tuple[K, str] | None]) -> None:
        self.grid, self._meaning = grid, meaning
        if not grid.rows:
            raise grid.refusal(say("tables.empty"))
        start, self.columns = self._headings()
        self.heading = grid.rows[start]
        if start and _is_title(grid.rows[start - 1], self.heading):
            self.columns = [column._replace(unknown_above="") for column in self.columns]
        self._refuse_data_above(grid.rows[:start])
        rest = grid.rows[start + 1 :]
        if rest and self._take_units(rest[0]):
            rest = rest[1:]
        self.body = [row for row in rest if row.cells != self.heading.cells and not _is_footnote(row)]
        self._refuse_uneven_rows()

    def cell(self, row: CellRow, column: HeadedColumn[K]) -> str:
        """A cell's text. Raises `InputError` if it is unusable or only repeats a merged neighbour."""
        text = row.at(column.position)
        # A thickness merged over two rows is one layer's, and must not count twice.
        repeats_a_number = isinstance(text, MergedDown) and self._usual_unit(column)
        if repeats_a_number or isinstance(text, UnusableCell | MergedAcross):
            why = text.why if isinstance(text, UnusableCell) else say("tables.merged")
            raise InputError(Problem(why, self.grid.place(row, column.position), excerpt(column.name)))
        return text

    def holds_data(self, column: HeadedColumn[K]) -> bool:
        return any(row.at(column.position) for row in self.body)

    def problem(self, column: HeadedColumn[K], message: Text) -> Problem:
        return Problem(message, self.grid.place(self.heading, column.position))

    def repeats(self, columns: list[HeadedColumn[K]]) -> Iterator[Problem]:
        seen: dict[K | None, HeadedColumn[K]] = {}
        for column in columns:
            if (first := seen.setdefault(column.key, column)) is not column:
                message = say("tables.repeated_column", one=excerpt(first.name), other=excerpt(column.name))
                yield self.problem(column, message)

    def _headings(self) -> tuple[int, list[HeadedColumn[K]]]:
        rows = self.grid.rows[:_ROWS_TRIED]
        best: tuple[int, int, list[HeadedColumn[K]]] = (0, 0, [])
        for index, (upper, lower) in enumerate(pairwise([_NO_ROW, *rows])):
            if any(map(is_bare, lower.cells[:MOST_COLUMNS])):
                continue
            columns = list(self._columns(upper if upper.number == lower.number - 1 else _NO_ROW, lower))
            known = sum(column.key is not None for column in columns)
            # A row of symbols or units that names the same columns is part of the headings.
            continues = index == best[1] + 1 and [c.key for c in columns] == [c.key for c in best[2]]
            if known > best[0] or (continues and known):
                best = known, index, columns
        if not best[0]:
            raise self.grid.refusal(say("tables.no_headings"), self.grid.rows[0])
        return best[1:]

    def _columns(self, upper: CellRow, lower: CellRow) -> Iterator[HeadedColumn[K]]:
        spanning = ""
        for position in range(min(max(len(upper.cells), len(lower.cells)), MOST_COLUMNS)):
            above, below = upper.at(position), lower.at(position)
            if below and below != above:
                yield self._under(position, above or spanning, below, spans=not above)
            else:
                yield self._column(position, "" if isinstance(above, MergedAcross) else above)
            # Saved as text, a merged heading is left in its first column alone.
            spanning = (above or spanning) if below and below != above else ""

    def _under(self, position: int, above: str, below: str, spans: bool) -> HeadedColumn[K]:
        alone = self._column(position, below)
        group, shared = next(name_and_unit(above), ("", ""))
        joined = self._column(position, f"{group} {below}") if group else alone
        if spans and None not in (joined.key, alone.key) and joined.key != alone.key:
            return HeadedColumn(position, below)
        found = alone if joined.key is None else joined
        if found.key is None and not spans and (given := unit_in(below)) is not None:
            over = self._column(position, above)
            fits = _agree(over.unit, given) and (self._usual_unit(over) or not given)
            return over._replace(unit=given or over.unit) if fits else alone
        if joined.key is None and not spans and folded(group) not in _HARMLESS and not self._meaning(group):
            found = found._replace(unknown_above=group)
        usual = self._usual_unit(found)
        if shared and usual and unit(shared).dimension == unit(usual).dimension:
            # A heading that only seems to span this column does not overrule the column's own unit.
            if spans or _agree(shared, found.unit):
                return found._replace(unit=found.unit or shared)
            return HeadedColumn(position, f"{above} {below}")
        return found

    def _usual_unit(self, column: HeadedColumn[K]) -> str:
        return meant[1] if (meant := self._meaning(column.name)) else ""

    def _column(self, position: int, heading: str) -> HeadedColumn[K]:
        for name, given in name_and_unit(heading):
            if name and (meant := self._meaning(name)) and (meant[1] or not given):
                return HeadedColumn(position, name, meant[0], given)
        return HeadedColumn(position, heading)

    def _take_units(self, row: CellRow) -> bool:
        known = [column for column in self.columns if column.key is not None]
        cells = [row.at(column.position) for column in known]
        units = [
            "" if cell == self.heading.at(column.position) else unit_in(cell)
            for column, cell in zip(known, cells, strict=True)
        ]
        stray = any(given and not self._usual_unit(c) for c, given in zip(known, units, strict=True))
        if stray or None in units or not any(units):
            return False
        for column, given in zip(known, units, strict=True):
            if given and not _agree(column.unit, given):
                raise self.grid.refusal(
                    say("tables.two_units", name=excerpt(column.name)), row, column.position
                )
            self.columns[column.position] = column._replace(unit=given or column.unit)
        return True

    def _refuse_data_above(self, rows: list[CellRow]) -> None:
        known = [column.position for column in self.columns if column.key is not None]
        for row in rows:
            if 2 * sum(row.at(position)[:1].isdigit() for position in known) >= max(len(known), 3):
                raise self.grid.refusal(say("tables.data_above", line=self.heading.number), row)

    def _refuse_uneven_rows(self) -> None:
        """In a text file, one value too many or too few shifts the rest under the wrong headings."""
        width = len(self.heading.cells)
        headed = max(column.position for column in self.columns if column.name) + 1
        problems = []
        for row in self.body:
            count, first = len(row.cells), next(filter(None, row.cells))
            split = count > width and self.grid.delimiter == "," and _has_split_number(row)
            if self.grid.delimiter and (count < headed or split or any(row.cells[max(width, headed) :])):
                key = "tables.split_number" if split else "tables.uneven_row"
                problems.append(Problem(say(key, count=count, width=headed), self.grid.place(row)))
            elif beyond := [at for at in range(len(self.columns), count) if row.cells[at]]:
                key = "tables.no_heading" if beyond[0] < MOST_COLUMNS else "tables.too_many_columns"
                problems.append(Problem(say(key, limit=MOST_COLUMNS), self.grid.place(row, beyond[0])))
            elif _SUMMARY.match(plain(first[:20])):
                problems.append(Problem(say("tables.summary", typed=excerpt(first)), self.grid.place(row)))
            if len(problems) == MOST_PROBLEMS:
                break
        if problems:
            raise InputError(*problems)


def _agree(first: str, second: str) -> bool:
    return not first or not second or unit(first) == unit(second)


def _is_title(row: CellRow, heading: CellRow) -> bool:
    own = [at for at, cell in enumerate(row.cells) if cell and not isinstance(cell, MergedAcross)]
    return len(own) == 1 and not any(heading.cells[: own[0]])


def _is_footnote(row: CellRow) -> bool:
    own = [cell for cell in row.cells if cell and not isinstance(cell, MergedAcross)]
    return len(own) == 1 and bool(_FOOTNOTE.match(plain(own[0][:40])))


def _has_split_number(row: CellRow) -> bool:
    return any(left[-1:].isdigit() and right[:1].isdigit() for left, right in pairwise(row.cells))
