"""A whole design as one workbook: a sheet of single values, and a sheet for each list."""

from collections.abc import Iterator

from pydantic import BaseModel

from compliance.common.document import Entries, Items, excerpt
from compliance.common.errors import InputError, Place, Problem
from compliance.common.model import MOST_PROBLEMS, in_order, unknown
from compliance.common.text import Text, say
from compliance.design.design_file import DesignFile
from compliance.design.fields import Route, routes
from compliance.design.glossary import field_key, folded
from compliance.design.reading.headings import ignored_in, name_and_unit, route_named, unit_in, value_of
from compliance.design.reading.tables.folder import Folder
from compliance.design.reading.tables.grid import CellGrid, CellRow
from compliance.design.reading.tables.layout import HeadedColumn, HeadedTable
from compliance.design.reading.tables.records import OWNER, is_remark, records_of

GENERAL = "General"

_GENERAL_NAMES = ("general", "datos", "datosgenerales")
_PAIR_HEADINGS = {
    "key": "dato campo clave declaracion field key declaration",
    "value": "valor value evidencia evidence",
    "unit": "unidad unidades unit units",
}


def sheet_route(name: str) -> Route | None:
    """The list, or the declarations, that a sheet of this name holds."""
    return route_named(DesignFile, name, lambda _: True, lambda route: route[-1].is_table or route[-1].named)


def pair_route(name: str) -> Route | None:
    """The field or group that a row of the general sheet names."""
    return route_named(
        DesignFile, name, lambda slot: slot.is_group, lambda route: all(slot.is_group for slot in route[:-1])
    )


def read_workbook(folder: Folder) -> Entries:
    return _WorkbookReader(folder).document()


def unread_sheets(folder: Folder) -> Iterator[Problem]:
    """Report the sheets that nothing read, since each may be a misnamed list of the design."""
    workbook = folder.workbook(folder.main)
    lists = [route[-1] for route in routes(DesignFile, through_tables=True) if route[-1].is_table]
    known = [word.capitalize() for slot in lists for word in field_key(slot.owner, slot.name)]
    for name in workbook.names:
        if name in folder.sheets_read or is_remark(name):
            continue
        if folder.ignores(name):
            folder.left_out.append(say("tables.sheet_ignored", name=name))
        elif workbook.grid(name).rows:
            yield Problem(unknown("tables.unknown_sheet", name, known), Place(folder.main, sheet=name))


class _WorkbookReader:
    def __init__(self, folder: Folder) -> None:
        self._folder = folder
        self._workbook = folder.workbook(folder.main)
        self._root = Entries(Place(folder.main))
        self._problems: list[Problem] = []

    def document(self) -> Entries:
        general = [name for name in self._workbook.names if folded(name) in _GENERAL_NAMES]
        if not general:
            raise InputError.of(say("tables.no_general_sheet", sheet=GENERAL), self._folder.main)
        self._read_general(self._grid(general[0]))
        names = (name for name in self._workbook.names if not self._folder.ignores(name))
        lists = [(route, name) for name in names if (route := sheet_route(name))]
        # A nested list is read after the one that it belongs to.
        for route, name in sorted(lists, key=lambda entry: sum(slot.many for slot in entry[0])):
            try:
                if (grid := self._grid(name)).rows:
                    self._read_list(route, grid)
            except InputError as error:
                self._problems += error.problems
        if self._problems:
            raise in_order(self._problems[:MOST_PROBLEMS])
        return self._root

    def _grid(self, name: str) -> CellGrid:
        self._folder.sheets_read.add(name)
        return self._workbook.grid(name)

    def _read_general(self, grid: CellGrid) -> None:
        self._root.place = grid.place()
        for key, value, unit, place in self._pairs(grid):
            found = next(((r, u) for name, u in name_and_unit(key) if (r := pair_route(name))), None)
            if found is None or (found[0][-1].is_group and value):
                message = unknown("reading.unknown_key", key, _general_keys(DesignFile))
                self._problems += [Problem(message, place)] if value else []
                continue
            route, own_unit = found
            if own_unit and unit and folded(own_unit) != folded(unit):
                self._problems.append(Problem(say("tables.two_units", name=excerpt(key)), place))
            if value:
                holder = _reach(self._root, route[:-1], grid.place())
                unit = (unit or own_unit) if route[-1].measured else ""
                self._put(holder, route[-1].name, value_of(route[-1], value, unit, place), place, key)
            elif len(route) == 2 and route[0].required and not route[1].is_group:
                _reach(self._root, route[:1], grid.place()).places.setdefault(route[1].name, place)
        self._folder.ignore(ignored_in(self._root))

    def _pairs(self, grid: CellGrid) -> Iterator[tuple[str, str, str, Place]]:
        """Each row's key, value and unit, and the place of its value."""
        table = HeadedTable(grid, _pair_heading)
        columns = {column.key: column for column in table.columns}
        if "key" not in columns or "value" not in columns:
            raise grid.refusal(say("tables.pair_headings"), table.heading)
        self._problems += table.repeats([column for column in table.columns if column.key])
        for column in table.columns:
            if column.key is None and table.holds_data(column) and not is_remark(column.name):
                self._problems.append(table.problem(column, say("tables.pair_headings")))
        for row in table.body:
            try:
                yield self._pair(table, row, columns)
            except InputError as error:
                self._problems += error.problems

    def _pair(
        self, table: HeadedTable[str], row: CellRow, columns: dict[str | None, HeadedColumn[str]]
    ) -> tuple[str, str, str, Place]:
        key, value, unit = (
            table.cell(row, columns[name]) if name in columns else "" for name in _PAIR_HEADINGS
        )
        if (known := unit_in(unit)) is None:
            raise table.grid.refusal(
                say("values.unknown_unit", unit=excerpt(unit)), row, columns["unit"].position
            )
        return key, value, known, table.grid.place(row, columns["value"].position)

    def _read_list(self, route: Route, grid: CellGrid) -> None:
        slot, name = route[-1], grid.name
        if slot.model is None:
            named = Entries(grid.place())
            for key, value, _, place in self._pairs(grid):
                if key or value:
                    self._put(named, key, value, place, key)
            self._put(self._root, slot.name, named, named.place, name)
            return
        nested = [index for index, step in enumerate(route[:-1]) if step.many]
        most, owner = (None, route[nested[0]]) if nested else (slot.most, None)
        records = records_of(grid, slot.model, self._folder, most, owner)
        if records and nested:
            self._give_to_owners(records, route[: nested[0] + 1], route[nested[0] + 1 :], name)
        elif records:
            self._put(
                _reach(self._root, route[:-1], self._root.place), slot.name, records, records.place, name
            )

    def _give_to_owners(self, records: Items, to_owners: Route, within: Route, sheet: str) -> None:
        """Give each record of a nested list to the record that its first column names."""
        owners = _reach(self._root, to_owners[:-1], self._root.place).records(to_owners[-1].name)
        by_name = owners_by_name([owner.text("id") or owner.text("name") for owner in owners])
        lists: dict[int, Items] = {}
        for record in (record for record in records if isinstance(record, Entries)):
            name, place = str(record.pop(OWNER, "")), record.places.pop(OWNER, record.place)
            if (index := by_name.get(" ".join(name.split()))) is not None:
                lists.setdefault(index, Items(record.place)).put(record, record.place)
            elif record and len(self._problems) < MOST_PROBLEMS:
                self._problems.append(Problem(_no_owner(name, to_owners, list(by_name)), place))
        for index, items in lists.items():
            self._put(
                _reach(owners[index], within[:-1], items.place), within[-1].name, items, items.place, sheet
            )

    def _put(self, holder: Entries, key: str, value: Entries | Items | str, place: Place, typed: str) -> None:
        if key in holder:
            where = holder.places[key]._replace(file="").text
            self._problems.append(Problem(say("tables.given_twice", where=where), place, excerpt(typed)))
        else:
            holder.put(key, value, place)
            holder.spellings[key] = typed


def owners_by_name(names: list[str]) -> dict[str, int]:
    """Each record's index, by its number (`#2`) and by its name if no other shares it."""
    names = [" ".join(name.split()) for name in names]
    numbered = {f"#{index + 1}": index for index in range(len(names))}
    last = {name: index for index, name in enumerate(names)}
    shared = {name for index, name in enumerate(names) if last[name] != index}
    return numbered | {name: index for name, index in last.items() if name and name not in shared}


def _no_owner(name: str, to_owners: Route, known: list[str]) -> Text:
    if not name:
        return say("tables.owner_needed", key=to_owners[-1].name)
    return unknown("tables.unknown_owner", name, known[-200:])


def _reach(holder: Entries, groups: Route, place: Place) -> Entries:
    for group in groups:
        holder = holder.group(group.name, place)
    return holder


def _pair_heading(heading: str) -> tuple[str, str] | None:
    return next(
        ((key, "") for key, words in _PAIR_HEADINGS.items() if folded(heading) in words.split()), None
    )


def _general_keys(model: type[BaseModel]) -> Iterator[str]:
    return (word for route in routes(model) for word in field_key(route[-1].owner, route[-1].name))
