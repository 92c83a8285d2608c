"""The sheets of an Excel workbook. Importing this imports openpyxl, which is slow."""

import io
import re
import warnings
import zipfile
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from itertools import repeat
from typing import Any

import openpyxl
from openpyxl.utils import column_index_from_string

from compliance.common.errors import InputError
from compliance.common.files import MEGABYTE
from compliance.common.text import say
from compliance.common.units import is_unit
from compliance.design.numbers import Spelled
from compliance.design.reading.tables.grid import (
    MOST_CELLS,
    CellGrid,
    CellRow,
    MergedAcross,
    MergedDown,
    UnusableCell,
)

LARGEST_UNPACKED = 50 * MEGABYTE
MOST_SHEETS = 100

_MOST_PARTS = 2000
_LAST_ROW = 1_048_576
# Styles and the like are parsed whole, and far more slowly than cells.
_MOST_OTHER_TAGS = 200_000
_OLD_OR_LOCKED = bytes.fromhex("d0cf11e0")
_FORMULA = re.compile(rb"[<:]f[ >/]")
_STALE = re.compile(rb"fullCalcOnLoad=.(1|true)")
_MERGED = re.compile(rb"mergeCell\s+ref=.([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})")
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')


class Workbook:
    def __init__(self, content: bytes, file: str) -> None:
        self._content, self._file = content, file
        self._cells = 0
        if content.startswith(_OLD_OR_LOCKED):
            raise InputError.of(say("tables.old_or_locked"), file)
        with self._reading():
            self._archive = zipfile.ZipFile(io.BytesIO(content))
            self._refuse_if_too_large()
            # Programs that cannot compute a formula store 0 for it, and ask Excel to compute on opening.
            self._stale = bool(_STALE.search(self._archive.read("xl/workbook.xml")))
            self._values = self._open(data_only=True)
            self.names: list[str] = [sheet.title for sheet in self._values.worksheets]
        self._formulas: Any = None
        if len(self.names) > MOST_SHEETS:
            raise InputError.of(say("tables.too_many_sheets", limit=MOST_SHEETS), file)

    def grid(self, name: str) -> CellGrid:
        with self._reading():
            sheet = self._values[name]
            # In read-only mode, which is the one that bounds memory, openpyxl tells nothing of merged cells.
            xml = self._archive.read(sheet._worksheet_path)
            rows = list(self._rows(sheet, with_formulas=bool(_FORMULA.search(xml))))
            for merged in _MERGED.finditer(xml):
                self._spread(rows, *(part.decode() for part in merged.groups()))
        return CellGrid(self._file, rows, sheet=name)

    def _open(self, data_only: bool) -> Any:
        stream = io.BytesIO(self._content)
        return openpyxl.load_workbook(stream, read_only=True, data_only=data_only, keep_links=False)

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            with warnings.catch_warnings(action="ignore"):
                yield
        except InputError:
            raise
        except Exception as error:  # A damaged archive raises almost anything from openpyxl.
            raise InputError.of(say("tables.not_a_workbook"), self._file) from error

    def _refuse_if_too_large(self) -> None:
        parts = self._archive.infolist()
        if len(parts) > _MOST_PARTS or sum(part.file_size for part in parts) > LARGEST_UNPACKED:
            raise InputError.of(say("tables.too_large", limit=LARGEST_UNPACKED // MEGABYTE), self._file)
        cells = tags = others = 0
        for part in parts:
            if part.filename.endswith((".xml", ".rels")):
                with self._archive.open(part) as stream:
                    xml = stream.read(part.file_size)
                cells += xml.count(b"<c ") + xml.count(b"<c>") if b"sheetData" in xml else 0
                tags += xml.count(b"<")
                others += xml.count(b"<") if part.filename.endswith(("styles.xml", "workbook.xml")) else 0
        if cells > MOST_CELLS or tags > 5 * MOST_CELLS:
            raise self._too_many_cells()
        if others > _MOST_OTHER_TAGS:
            raise InputError.of(say("tables.too_many_styles"), self._file)

    def _rows(self, sheet: Any, with_formulas: bool) -> Iterator[CellRow]:
        # Some programs state a sheet's size wrongly, and openpyxl would stop at it.
        sheet.reset_dimensions()
        written: Iterator[Any] = repeat(())
        if with_formulas:
            self._formulas = self._formulas or self._open(data_only=False)
            self._formulas[sheet.title].reset_dimensions()
            written = self._formulas[sheet.title].iter_rows()
        for number, (cells, as_written) in enumerate(zip(sheet.iter_rows(), written, strict=False), start=1):
            self._count(len(cells))
            if number > _LAST_ROW:
                raise self._too_many_cells()
            texts = [_text(cell) for cell in cells]
            for column, cell in enumerate(as_written):
                if cell.data_type == "f" and self._never_computed(cells[column]):
                    texts[column] = UnusableCell("=…", say("tables.not_computed"))
            if any(texts):
                yield CellRow(number, texts)

    def _never_computed(self, cell: Any) -> bool:
        return bool(cell.data_type != "str" if cell.value is None else self._stale and cell.value == 0)

    def _spread(self, rows: list[CellRow], left: str, top: str, right: str, bottom: str) -> None:
        """Give a merged cell's text to every row that it spans and that holds something."""
        first, last = column_index_from_string(left) - 1, column_index_from_string(right)
        start = bisect_left(rows, int(top), key=lambda row: row.number)
        if start == len(rows) or rows[start].number != int(top) or not (text := rows[start].at(first)):
            return
        for row in rows[start : bisect_right(rows, int(bottom), key=lambda row: row.number)]:
            self._count(last - first)
            row.cells.extend([""] * (last - len(row.cells)))
            own = text if row is rows[start] or isinstance(text, UnusableCell) else MergedDown(text)
            row.cells[first:last] = [own, *[MergedAcross(text)] * (last - first - 1)]

    def _count(self, cells: int) -> None:
        self._cells += abs(cells)
        if self._cells > 2 * MOST_CELLS:
            raise self._too_many_cells()

    def _too_many_cells(self) -> InputError:
        return InputError.of(say("tables.too_many_cells", limit=MOST_CELLS), self._file)


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return UnusableCell(str(value), say("tables.cell_error", error=str(value)[:20]))
    if isinstance(value, str):
        # A line break at the end marks a list of one item.
        return value.strip() + ("\n" if value.endswith("\n") and ";" in value else "")
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, int | float):
        return UnusableCell(str(value), say("tables.date"))
    scale, unit = _shown_as(cell.number_format)
    return Spelled(f"{value * scale:.15g} {unit}".strip())


@lru_cache(maxsize=256)
def _shown_as(number_format: str) -> tuple[int, str]:
    """A cell means what it shows: 3.5 formatted as a percentage is 350 %, and `0 "cm"` gives a unit."""
    positive = number_format.partition(";")[0]
    if "%" in re.sub("_.", "", _LITERAL.sub("", positive)):
        return 100, "%"
    literal = "".join("".join(parts) for parts in _LITERAL.findall(positive)).strip()
    return 1, literal if is_unit(literal) else ""
