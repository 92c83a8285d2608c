"""A table's rows as the records of one of a design's lists."""

from collections.abc import Iterator
from functools import lru_cache, partial

from pydantic import BaseModel

from compliance.common.document import Entries, Items, excerpt
from compliance.common.errors import InputError, Problem
from compliance.common.model import MOST_PROBLEMS, unknown
from compliance.common.text import say
from compliance.design.fields import Route, Slot, routes
from compliance.design.glossary import field_key, field_named, folded, key_spellings
from compliance.design.reading.headings import lone_field, route_named, value_of
from compliance.design.reading.tables.folder import Folder
from compliance.design.reading.tables.grid import CellGrid, CellRow
from compliance.design.reading.tables.layout import HeadedColumn, HeadedTable

# Where a record of a nested list keeps the name of the record that it belongs to.
OWNER = "(owner)"

_REMARKS = {
    *("notas", "nota", "observaciones", "comentarios", "descripcion", "instrucciones", "leame"),
    *("notes", "note", "remarks", "comments", "description", "instructions", "readme"),
}
_COUNTERS = ("no", "n°", "num", "numero", "#")


def read_records(reference: str, model: type[BaseModel], folder: Folder, most: int | None) -> Items:
    grid = folder.grid(reference, partial(_meaning, model, None))
    if not (records := records_of(grid, model, folder, most)):
        raise grid.refusal(say("tables.empty"))
    return records


def records_of(
    grid: CellGrid, model: type[BaseModel], folder: Folder, most: int | None, owner: Slot | None = None
) -> Items:
    """With an `owner`, which is the list that this one is nested in, a column may name one of its records."""
    table = HeadedTable(grid, partial(_meaning, model, owner))
    if most is not None and len(table.body) > most:
        raise grid.refusal(say("reading.too_many", limit=most))
    columns, problems = _columns_to_read(table, model, folder)
    records = Items(grid.place(table.heading))
    for row in table.body:
        try:
            if record := _record(table, row, columns):
                records.put(record, record.place)
        except InputError as error:
            problems += error.problems
        if len(problems) >= MOST_PROBLEMS:
            break
    if problems:
        raise InputError(*problems)
    return records


def is_remark(heading: str) -> bool:
    return folded(heading) in _REMARKS


def usual_unit(slot: Slot) -> str:
    """The unit to expect in a column: empty for text, and m/m for a pure number, which may be a ratio."""
    return (slot.measured.unit or "m/m") if slot.measured else ""


@lru_cache(maxsize=4096)
def _meaning(model: type[BaseModel], owner: Slot | None, heading: str) -> tuple[Route, str] | None:
    """The route to a column's field, which is empty for the column that names the owner."""
    if route := route_named(model, heading, lambda slot: slot.name == "loads", _fits_a_column):
        route = (*route, lone) if (lone := lone_field(route[-1])) else route
        return route, usual_unit(route[-1])
    if owner and owner.model:
        named = field_named(owner.owner, heading) == owner.name
        if named or field_named(owner.model, heading) in ("id", "name"):
            return (), ""
    return None


def _fits_a_column(route: Route) -> bool:
    *groups, last = route
    return all(slot.is_group for slot in groups) and (lone_field(last) is not None or not last.is_group)


def _columns_to_read(
    table: HeadedTable[Route], model: type[BaseModel], folder: Folder
) -> tuple[list[HeadedColumn[Route]], list[Problem]]:
    columns, problems = [], []
    for column in table.columns:
        if column.name and folder.ignores(column.name):
            note = say("tables.column_ignored", name=excerpt(column.name), table=table.grid.name)
            folder.left_out += [note] if table.holds_data(column) else []
        elif column.key is not None:
            columns.append(column)
            if column.unknown_above and table.holds_data(column):
                names = {"name": excerpt(column.name), "above": excerpt(column.unknown_above)}
                folder.left_out.append(say("tables.unheeded", table=table.grid.name, **names))
        elif table.holds_data(column) and not is_remark(column.name) and not _counts_rows(table, column):
            message = unknown("tables.unknown_column", column.name, _headings(model))
            problems.append(table.problem(column, message if column.name else say("tables.no_heading")))
    return columns, [*problems, *table.repeats(columns)]


def _counts_rows(table: HeadedTable[Route], column: HeadedColumn[Route]) -> bool:
    counted = (row.at(column.position) == str(number) for number, row in enumerate(table.body, start=1))
    return folded(column.name) in _COUNTERS and all(counted)


def _headings(model: type[BaseModel]) -> Iterator[str]:
    for *groups, last in filter(_fits_a_column, routes(model)):
        within = [field_key(group.owner, group.name) for group in groups if group.name != "loads"]
        yield " ".join([*(key.en for key in within), last.name])
        for word in key_spellings(last.owner, last.name):
            yield " ".join([*(key.es for key in within), word])


def _record(table: HeadedTable[Route], row: CellRow, columns: list[HeadedColumn[Route]]) -> Entries:
    record = Entries(table.grid.place(row))
    for column in columns:
        route, text = column.key, table.cell(row, column)
        place = table.grid.place(row, column.position) if table.grid.sheet else record.place
        if not route:
            record.put(OWNER, text, place)
        elif len(route) == 1:
            record.places[route[0].name], record.spellings[route[0].name] = place, column.name
        if route and text:
            holder = record
            for group in route[:-1]:
                holder = holder.group(group.name, place)
            holder.put(route[-1].name, value_of(route[-1], text, column.unit, place), place)
    return record
