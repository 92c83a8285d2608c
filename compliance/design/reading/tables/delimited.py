"""CSV and other delimited text."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice

from compliance.common.errors import InputError, Place, Problem
from compliance.common.text import say
from compliance.common.yaml_reader import decode
from compliance.design.reading.headings import name_and_unit
from compliance.design.reading.tables.grid import MOST_CELLS, MOST_ROWS, CellGrid, CellRow

_DELIMITERS = "\t;,|"
_STATED = re.compile(r'"?sep=(.)"?[;,\t]*(?=[\r\n])', re.IGNORECASE)
_LINES_TRIED, _CELLS_TRIED = 30, 100


def read_delimited(content: bytes, file: str, meaning: Callable[[str], object]) -> CellGrid:
    """The delimiter is the one under which some line has the most headings with a `meaning`."""
    text = decode(content, file)
    if stated := _STATED.match(text):
        text, delimiter = text[stated.end() :], stated[1]
    if not stated or delimiter not in _DELIMITERS:
        delimiter = max(_DELIMITERS, key=lambda mark: _most_headings(text, mark, file, meaning))
    if text.count(delimiter) + max(text.count("\n"), text.count("\r")) > MOST_CELLS:
        raise InputError.of(say("tables.too_many_cells", limit=MOST_CELLS), file)
    rows = list(islice(_rows(text, delimiter, file), MOST_ROWS + 1))
    if len(rows) > MOST_ROWS:
        raise InputError.of(say("tables.too_many_rows", limit=MOST_ROWS), file)
    return CellGrid(file, rows, delimiter=delimiter)


def _most_headings(text: str, delimiter: str, file: str, meaning: Callable[[str], object]) -> int:
    most = 0
    with suppress(InputError):
        for row in islice(_rows(text[:50_000], delimiter, file), _LINES_TRIED):
            cells = filter(None, row.cells[:_CELLS_TRIED])
            most = max(most, sum(any(meaning(name) for name, _ in name_and_unit(cell)) for cell in cells))
    return most


def _rows(text: str, delimiter: str, file: str) -> Iterator[CellRow]:
    # Strict, or a quote left open would swallow the rows after it.
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True
    )
    line = 1
    try:
        for fields in reader:
            cells = [field.strip() for field in fields]
            if any(cells):
                yield CellRow(line, cells)
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(Problem(say("tables.quotes"), Place(file, line))) from error
