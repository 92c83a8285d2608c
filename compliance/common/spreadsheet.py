"""A table as a file that Excel opens. Users' text stays text."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence

CellValue = str | int | float | None

SUFFIXES = (".csv", ".xlsx")

_WIDEST_COLUMN = 60
# Where a spreadsheet would see a formula begin, even one that splits lines at semicolons.
_FORMULA = re.compile(r"(?:^|(?<=;))(?=[\s\"]*[=+\-@＝＋－＠])")
_NUMBER_OR_DATE = re.compile(r"[\s$(.]*\d[\d\s.,:/%()eE+\-]*")


def as_csv(table: Iterable[Sequence[CellValue]]) -> bytes:
    """Excel in Mexico splits at commas, reads decimal points, and knows UTF-8 only by its mark."""
    text = io.StringIO()
    csv.writer(text).writerows([_inert(c) if isinstance(c, str) else c for c in line] for line in table)
    return text.getvalue().encode("utf-8-sig")


def _inert(text: str) -> str:
    """CSV has no types: only an apostrophe keeps text from being read as a formula, a number or a date."""
    return f"'{text}" if _NUMBER_OR_DATE.fullmatch(text) else _FORMULA.sub("'", text)


def as_workbook(
    title: str,
    table: Sequence[Sequence[CellValue]],
    keywords: str | None = None,
    fills: Mapping[tuple[int, int], str] | None = None,
) -> bytes:
    """The first row holds the headings. `fills` are colours by row and column, which count from one."""
    from openpyxl import Workbook
    from openpyxl.styles import Font, PatternFill
    from openpyxl.utils import get_column_letter

    book = Workbook()
    book.properties.creator, book.properties.keywords = "Cimenta", keywords
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = title, "B2"
    for column, heading in enumerate(table[0], start=1):
        sheet.cell(1, column, heading).font = Font(bold=True)
        widest = max(len(str(line[column - 1] or "")) for line in table)
        sheet.column_dimensions[get_column_letter(column)].width = min(widest + 4, _WIDEST_COLUMN)
    for number, line in enumerate(table[1:], start=2):
        for column, value in enumerate(line, start=1):
            cell = sheet.cell(number, column, value)
            if isinstance(value, str):
                # openpyxl takes `=…` for a formula, and Excel would once the cell is edited.
                cell.data_type, cell.quotePrefix = "s", True
    for place, colour in (fills or {}).items():
        sheet.cell(*place).fill = PatternFill("solid", fgColor=colour)
    sheet.auto_filter.ref = sheet.dimensions
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
