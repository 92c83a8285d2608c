"""A table ready to print. Its columns are sized here, because sizing them in the layout is slow."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from markupsafe import Markup, escape

from compliance.memorandum.font_metrics import BOLD, width

# In ems of a table's type.
PAGE_WIDTH = 74.4
_PADDING = 1.25
_WIDEST_WORD = 13.0
_WIDEST_CELL = 44.0
_ROOM = 1.55

_NUMBER = re.compile(r"([✗?]\xa0)?[−+\d][\d.e+−]*(°|\xa0\S+)?|[—·?✓✗]|")
_UNIT = re.compile(r"\([\w·]{1,5}/[\w/]{1,5}\)$")
_LONG = 10


class Marked(NamedTuple):
    """A cell with a style of its own, such as that of a failure."""

    text: str
    style: str


class Subheading(NamedTuple):
    """A row that heads those under it."""

    text: str


Cell = str | Marked
Row = Sequence[Cell]


class PrintedColumn(NamedTuple):
    heading: str
    ems: float
    numeric: bool


@dataclass(frozen=True)
class PrintedTable:
    headings: Sequence[str]
    rows: Sequence[Row | Subheading]
    caption: str = ""
    note: str = ""
    # Records side by side, whose columns mix words and numbers.
    abreast: bool = False

    @cached_property
    def columns(self) -> list[PrintedColumn]:
        rows = [row for row in self.rows if not isinstance(row, Subheading)]
        cells = [[_plain(row[index]) for row in rows] for index in range(len(self.headings))]
        sizes = [_sizes(_plain(heading), texts) for heading, texts in zip(self.headings, cells, strict=True)]
        ems = _column_widths(sizes, fill=len(rows) < len(self.rows))
        numeric = [i > 0 if self.abreast else _are_numbers(t) for i, t in enumerate(cells)]
        return [
            PrintedColumn(*column)
            for column in zip(map(with_whole_unit, self.headings), ems, numeric, strict=True)
        ]

    @property
    def ems(self) -> float:
        return sum(column.ems for column in self.columns)

    def folded(self) -> "PrintedTable":
        """If the table is long and narrow, cut it into pieces that stand side by side."""
        if len(self.rows) <= _LONG:
            return self
        narrowest = sum(
            max(_sizes(_plain(heading), self._texts(index))[0], _sizes("", self._texts(index))[1])
            for index, heading in enumerate(self.headings)
        )
        if (times := min(int(PAGE_WIDTH // narrowest), len(self.rows) // (_LONG // 2))) < 2:
            return self
        length = -(-len(self.rows) // times)
        padded = [*self.rows, *[[""] * len(self.headings)] * (length * times - len(self.rows))]
        marked = [*padded[:length], *([Marked(_plain(row[0]), "fold"), *row[1:]] for row in padded[length:])]
        rows = [[cell for row in marked[start::length] for cell in row] for start in range(length)]
        return PrintedTable([*self.headings] * times, rows, self.caption, self.note)

    def _texts(self, column: int) -> list[str]:
        return [_plain(row[column]) for row in self.rows]


def with_whole_unit(heading: str) -> Markup:
    """Keep a unit on one line, which could otherwise break at its slash."""
    return Markup(_UNIT.sub(r'<span class="whole">\g<0></span>', str(escape(heading))))


def _are_numbers(texts: Sequence[str]) -> bool:
    return all(map(_NUMBER.fullmatch, texts))


def _plain(cell: Cell) -> str:
    """The cell's longest line, without markup."""
    text = cell.text if isinstance(cell, Marked) else cell
    if not isinstance(text, Markup):
        return text
    return re.sub("<[^>]*>", "", max(str(text).split("<br>"), key=len))


def _sizes(heading: str, texts: Sequence[str]) -> tuple[float, float]:
    """The width that breaks no word, and the width that breaks no line."""
    distinct = set(texts)
    words = {word for text in (heading, *distinct) for word in text.split(" ")}
    longest_line = max(map(width, distinct), default=0)
    least = min(max(*map(width, words), min(longest_line, _WIDEST_WORD / 2)) * BOLD, _WIDEST_WORD)
    most = max(least, min(longest_line * 1.04, _WIDEST_CELL), min(width(heading), _WIDEST_WORD))
    return least + _PADDING, most + _PADDING


def _column_widths(sizes: Sequence[tuple[float, float]], fill: bool) -> list[float]:
    least, most = (sum(size) for size in zip(*sizes, strict=True))
    if most <= PAGE_WIDTH:
        stretch = PAGE_WIDTH / most if fill or most * _ROOM > PAGE_WIDTH else 1.2
        return [wide * stretch for _, wide in sizes]
    if least >= PAGE_WIDTH:
        return [narrow * PAGE_WIDTH / least for narrow, _ in sizes]
    share = (PAGE_WIDTH - least) / (most - least)
    return [narrow + share * (wide - narrow) for narrow, wide in sizes]
