"""The files that a design names, which must be in its folder or below. Each is kept as it was read."""

import re
from collections.abc import Callable, Iterable
from pathlib import Path, PurePosixPath
from typing import TYPE_CHECKING

from compliance.common.document import excerpt
from compliance.common.errors import InputError, Refusal
from compliance.common.files import MEGABYTE, read_file
from compliance.common.text import Text, say
from compliance.design.glossary import folded
from compliance.design.reading.headings import name_and_unit
from compliance.design.reading.tables.delimited import read_delimited
from compliance.design.reading.tables.grid import MOST_CELLS, CellGrid

if TYPE_CHECKING:
    from compliance.design.reading.tables.sheets import Workbook

LARGEST_FILE = 10 * MEGABYTE
LARGEST_DESIGN = 30 * MEGABYTE
MOST_TABLES = 500
WORKBOOKS = (".xlsx", ".xlsm")

_TEXT_TABLES = (".csv", ".tsv", ".txt")
_REFERENCE = re.compile(r"(.*?\.xls[xm])\s*!\s*(.+)", re.IGNORECASE)

# A file's content by its name from the design's folder; None if there is no such file.
Fetch = Callable[[str], bytes | None]


def on_disk(folder: Path) -> Fetch:
    def fetch(name: str) -> bytes | None:
        try:
            path = (folder / name).resolve()
            if not path.is_relative_to(folder.resolve()):
                raise Refusal(say("tables.outside", name=excerpt(name)))
            return read_file(path, LARGEST_FILE) if path.is_file() else None
        except (OSError, RuntimeError):  # A name too long for the system, or links in a loop.
            return None

    return fetch


def suffix_of(name: str) -> str:
    return PurePosixPath(name).suffix.lower()


class Folder:
    """`used` holds the files read so far, and `left_out` the warnings about what in them was skipped."""

    def __init__(self, main: str, content: bytes, fetch: Fetch) -> None:
        self.main = main
        self.used: dict[str, bytes] = {}
        self.left_out: list[Text] = []
        self.sheets_read: set[str] = set()
        self.with_semicolons: set[str] = set()
        self._fetch = fetch
        self._ignored: set[str] = set()
        self._workbooks: dict[str, Workbook] = {}
        self._tables = self._cells = 0
        self._keep(main, content)

    def ignore(self, names: Iterable[str]) -> None:
        self._ignored |= {folded(name) for name in names}

    def ignores(self, heading: str) -> bool:
        names = (heading, *(name for name, _ in name_and_unit(heading)))
        return any(folded(name) in self._ignored for name in names)

    def grid(self, reference: str, meaning: Callable[[str], object], usual_sheet: str = "") -> CellGrid:
        """The table in `strata.csv` or `data.xlsx!Strata`; in a workbook, a sheet's name is enough.

        Raises `Refusal` for a bad reference, and `InputError` for a bad file.
        """
        self._tables += 1
        if self._tables > MOST_TABLES:
            raise Refusal(say("tables.too_many_tables", limit=MOST_TABLES))
        grid = self._grid(reference.strip(), meaning, usual_sheet)
        # A table counts each time that it is named.
        self._cells += sum(len(row.cells) for row in grid.rows)
        if self._cells > MOST_CELLS:
            self._tables = MOST_TABLES
            raise grid.refusal(say("tables.too_many_cells", limit=MOST_CELLS))
        return grid

    def workbook(self, name: str) -> "Workbook":
        from compliance.design.reading.tables.sheets import Workbook

        if name not in self._workbooks:
            self._workbooks[name] = Workbook(self._content(name), name)
        return self._workbooks[name]

    def _grid(self, reference: str, meaning: Callable[[str], object], usual_sheet: str) -> CellGrid:
        if named := _REFERENCE.fullmatch(reference):
            return self._sheet(_relative(named[1]), named[2].strip("'"))
        if suffix_of(reference) in WORKBOOKS:
            names = self.workbook(name := _relative(reference)).names
            return self._sheet(name, names[0] if len(names) == 1 else usual_sheet)
        if suffix_of(reference) in _TEXT_TABLES:
            grid = read_delimited(self._content(name := _relative(reference)), name, meaning)
            self.with_semicolons |= {name} if grid.delimiter == ";" else set()
            return grid
        if suffix_of(self.main) in WORKBOOKS:
            return self._sheet(self.main, reference)
        raise Refusal(say("tables.not_a_table", typed=excerpt(reference)))

    def _sheet(self, file: str, sheet: str) -> CellGrid:
        names = self.workbook(file).names
        found = [sheet] if sheet in names else [name for name in names if folded(name) == folded(sheet)]
        if len(found) != 1:
            key = "tables.no_such_sheet" if sheet else "tables.which_sheet"
            raise Refusal(say(key, sheet=excerpt(sheet), file=file, names=excerpt(", ".join(names), 300)))
        self.sheets_read |= {found[0]} if file == self.main else set()
        return self.workbook(file).grid(found[0])

    def _content(self, name: str) -> bytes:
        if name not in self.used:
            if (content := self._fetch(name)) is None:
                raise Refusal(say("tables.no_such_file", name=excerpt(name)))
            self._keep(name, content)
        return self.used[name]

    def _keep(self, name: str, content: bytes) -> None:
        if len(content) > LARGEST_FILE:
            raise InputError.of(say("files.too_large", limit=LARGEST_FILE // MEGABYTE), name)
        if len(content) + sum(map(len, self.used.values())) > LARGEST_DESIGN:
            raise InputError.of(say("tables.too_much", limit=LARGEST_DESIGN // MEGABYTE), name)
        self.used[name] = content


def _relative(typed: str) -> str:
    """A file's name as it is stored, which is the same on every system."""
    path = PurePosixPath(typed.replace("\\", "/"))
    if (
        path.is_absolute()
        or ":" in typed
        or not typed.isprintable()
        or any(not p.strip(". ") for p in path.parts)
    ):
        raise Refusal(say("tables.outside", name=excerpt(typed)))
    return path.as_posix()
