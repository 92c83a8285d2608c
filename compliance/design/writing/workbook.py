"""A design's sheets as an Excel workbook, with notes and drop-down lists. Importing this imports openpyxl."""

import io
import math
from typing import Any

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.worksheet.datavalidation import DataValidation

from compliance.common.document import Entries
from compliance.common.text import Language, say
from compliance.design.reading.tables.grid import letters
from compliance.design.reading.tables.workbook import GENERAL
from compliance.design.writing.sheets import SheetField, SheetSection, SheetValue, WorkbookLayout

# Rows past the last record that are ready to be filled in.
_SPARE_ROWS = 500
_TEXT = "@"
_REQUIRED, _OPTIONAL, _BAND = (PatternFill("solid", fgColor=c) for c in ("1F3A5F", "5B7596", "DDE5EF"))
_ON_DARK = Font(name="Calibri", size=11, bold=True, color="FFFFFF")
_BOLD = Font(name="Calibri", size=11, bold=True)
_FAINT = Font(name="Calibri", size=10, color="595959")
_THIN = Side("thin", color="BFC7D1")
_BOXED = Border(_THIN, _THIN, _THIN, _THIN)
_CENTRED = Alignment(horizontal="center", vertical="center", wrap_text=True)
_LEFT, _RIGHT = (Alignment(horizontal=side, indent=1) for side in ("left", "right"))
_WRAPPED = Alignment(horizontal="left", vertical="center", wrap_text=True)


def as_workbook(document: Entries, language: Language) -> bytes:
    layout, book = WorkbookLayout(document, language), Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = "Cimenta"
    # Otherwise a formula added later, whose value is 0, would be read as never computed.
    book.calculation.fullCalcOnLoad = False
    _pairs(
        _sheet(book, GENERAL), _words("general_headings", language), list(layout.general()), (30, 44, 10, 80)
    )
    lists = list(layout.lists())
    in_use = [section for section in lists if section.fields[0].cells]
    for section in in_use:
        _table(_sheet(book, section.title), section.fields)
    title, declared = layout.declarations()
    _pairs(
        _sheet(book, title), _words("declaration_headings", language), [SheetSection("", declared)], (36, 80)
    )
    for section in (section for section in lists if section not in in_use):
        _table(_sheet(book, section.title, spare=True), section.fields)
    _notes(_sheet(book, say("writing.notes").to(language)), say("writing.workbook_notes").to(language))
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def _words(key: str, language: Language) -> list[str]:
    return say(f"writing.{key}").to(language).split(", ")


def _sheet(book: Workbook, title: str, spare: bool = False) -> Any:
    sheet = book.create_sheet(title)
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.sheet_properties.tabColor = "BFC7D1" if spare else "1F3A5F"
    return sheet


def _put(sheet: Any, row: int, column: int, value: SheetValue) -> Any:
    cell = sheet.cell(row, column + 1, value)
    if isinstance(value, str):
        # openpyxl would take "=…" for a formula, and "#N/A" for an error.
        cell.data_type = "s"
        if value.startswith(("=", "+", "-", "@", "#", "'")):
            cell.quotePrefix = True
    return cell


def _heading(sheet: Any, column: int, text: str, width: float, required: bool = True) -> Any:
    cell = _put(sheet, 1, column, text)
    cell.font, cell.fill, cell.alignment = _ON_DARK, _REQUIRED if required else _OPTIONAL, _CENTRED
    sheet.column_dimensions[letters(column)].width = width
    return cell


def _offer(sheet: Any, cells: str, options: tuple[str, ...]) -> None:
    """Add a drop-down list. It allows other values, since synonyms are read too."""
    if options:
        choice = DataValidation("list", formula1=f'"{",".join(options)}"', allow_blank=True)
        choice.add(cells)
        sheet.add_data_validation(choice)


def _pairs(sheet: Any, headings: list[str], sections: list[SheetSection], widths: tuple[int, ...]) -> None:
    for column, (text, width) in enumerate(zip(headings, widths, strict=True)):
        _heading(sheet, column, text, width)
    sheet.freeze_panes, row = "A2", 1
    for title, fields in sections:
        if title:
            row += 1
            for column in range(len(widths)):
                cell = _put(sheet, row, column, None if column else title)
                cell.font, cell.fill = _BOLD, _BAND
        for field in fields:
            row += 1
            _pair(sheet, row, field, len(widths))


def _pair(sheet: Any, row: int, field: SheetField, columns: int) -> None:
    texts = (field.heading, field.cells[0], field.unit or None, field.note)[:columns]
    cells = [_put(sheet, row, column, text) for column, text in enumerate(texts)]
    for cell in cells:
        cell.alignment = _WRAPPED
    cells[1].border = _BOXED
    if not field.is_number:
        cells[1].number_format = _TEXT
    if field.is_required:
        cells[0].font = _BOLD
    if field.note:
        cells[-1].font = _FAINT
    _offer(sheet, f"B{row}", field.options)


def _table(sheet: Any, fields: list[SheetField]) -> None:
    sheet.freeze_panes, sheet.print_title_rows = "B2", "1:1"
    sheet.row_dimensions[1].height = 48
    for column, field in enumerate(fields):
        text = f"{field.heading} ({field.unit})" if field.unit else field.heading
        words = (*text.split(), *field.options, *(cell for cell in field.cells if isinstance(cell, str)))
        width = min(max(8, len(text) / 2.4, *map(len, words)) + 3, 45)
        _heading(sheet, column, text, width, field.is_required).comment = _comment(field.note)
        # As text, a name such as 1-2 is not turned into a date.
        if not field.is_number:
            sheet.column_dimensions[letters(column)].number_format = _TEXT
        for row, value in enumerate(field.cells, start=2):
            if value is not None:
                cell = _put(sheet, row, column, value)
                cell.number_format = "General" if field.is_number else _TEXT
                cell.alignment = _RIGHT if field.is_number else _LEFT
        _offer(sheet, f"{letters(column)}2:{letters(column)}{len(field.cells) + _SPARE_ROWS}", field.options)


def _comment(note: str) -> Comment | None:
    return Comment(note, "Cimenta", height=40 + 18 * math.ceil(len(note) / 40), width=320) if note else None


def _notes(sheet: Any, notes: str) -> None:
    sheet.column_dimensions["A"].width = 130
    for row, line in enumerate(notes.splitlines(), start=1):
        cell = _put(sheet, row, 0, line)
        cell.alignment = _WRAPPED
        if row == 1:
            cell.font, cell.fill = _ON_DARK, _REQUIRED
