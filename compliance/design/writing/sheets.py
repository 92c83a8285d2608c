"""A design's document laid out as sheets of columns and rows, apart from any library or style."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from pydantic import BaseModel

from compliance.common.document import Entries, Items, Node
from compliance.common.text import Language, say
from compliance.design.design_file import DesignFile, ElementLoad
from compliance.design.editing import node_at
from compliance.design.fields import Route, Slot, keys_of, routes, slots
from compliance.design.glossary import declaration_key, folded, key_spellings
from compliance.design.loads import LOAD_CASES
from compliance.design.reading.reactions import loaded_elements
from compliance.design.reading.tables.workbook import owners_by_name, pair_route, sheet_route
from compliance.design.writing.words import WrittenNumber, key_of, note_on, options, usual_unit, written

SheetValue = float | str | None

_LONGEST_SHEET_NAME = 31
_GOES_WITH = {"tie_beams": "footings"}


class SheetField(NamedTuple):
    """A column of a list, with a cell for each record; or a row of the general sheet, with one."""

    heading: str
    unit: str = ""
    note: str = ""
    options: tuple[str, ...] = ()
    is_number: bool = False
    is_required: bool = False
    cells: tuple[SheetValue, ...] = ()


class SheetSection(NamedTuple):
    title: str
    fields: list[SheetField]


class WorkbookLayout:
    def __init__(self, document: Entries, language: Language) -> None:
        self._document, self._language = document, language
        self._loaded = [element for _, element in loaded_elements(document).values()]

    def general(self) -> Iterator[SheetSection]:
        """The single values, by the part of the design that they belong to."""
        # Only the program fills in `left_out`, so a blank row for it is not offered.
        top = [(s,) for s in slots(DesignFile).values() if s.name != "left_out" or s.name in self._document]
        yield SheetSection("", [self._pair(route) for route in top if route[0].is_value])
        for (part,) in top:
            if part.model and part.is_group and (part.required or self._loaded):
                fields = [self._pair((part, *route)) for route in routes(part.model) if route[-1].is_value]
                yield SheetSection(self._heading((part,)), fields)

    def lists(self) -> Iterator[SheetSection]:
        """A sheet for each list that the design has, and for each that could go with those."""
        for route in routes(DesignFile, through_tables=True):
            if not (model := route[-1].model) or not route[-1].many:
                continue
            if route[0].name in ("loads", "reactions"):
                records = list(self._load_rows()) if model is ElementLoad else []
                yield from [self._sheet(route, self._columns(model, records))] if self._loaded else ()
            elif route[0].name in self._document or _GOES_WITH.get(route[0].name) in self._document:
                yield self._sheet(route, self._owned_columns(route, model))

    def declarations(self) -> SheetSection:
        slot, given = slots(DesignFile)["declarations"], self._document.get("declarations")
        entries = given.items() if isinstance(given, Entries) else ()
        fields = [
            SheetField(declaration_key(name).to(self._language), cells=(str(text),)) for name, text in entries
        ]
        return SheetSection(self._heading((slot,)), fields)

    def _sheet(self, route: Route, fields: list[SheetField]) -> SheetSection:
        names = (self._heading(route[start:], " ") for start in reversed(range(len(route))))
        return SheetSection(
            next(n for n in names if len(n) <= _LONGEST_SHEET_NAME and sheet_route(n) == route), fields
        )

    def _pair(self, route: Route) -> SheetField:
        names = (self._heading(route[start:]) for start in reversed(range(len(route))))
        heading = next(name for name in names if pair_route(name) == route)
        return self._field(route, heading, [node_at(self._document, keys_of(route))])

    def _owned_columns(self, route: Route, model: type[BaseModel]) -> list[SheetField]:
        nested = next((index + 1 for index, slot in enumerate(route[:-1]) if slot.many), 0)
        if not nested:
            return self._columns(model, _records(self._document, route))
        owners = _records(self._document, route[:nested])
        by_name = owners_by_name([owner.text("id") or owner.text("name") for owner in owners])
        names = {index: name for name, index in by_name.items()}
        rows = [
            (names[i], record) for i, owner in enumerate(owners) for record in _records(owner, route[nested:])
        ]
        note = say("writing.owner_note", sheet=self._heading(route[nested - 1 : nested])).to(self._language)
        cells = tuple(name for name, _ in rows)
        first = SheetField(self._singular(route[nested - 1]), note=note, is_required=True, cells=cells)
        return [first, *self._columns(model, [record for _, record in rows])]

    def _columns(self, model: type[BaseModel], records: list[Entries]) -> list[SheetField]:
        """A column for each of a model's values, with the filled columns first."""
        fields = [
            self._field(route, self._heading(route), [node_at(record, keys_of(route)) for record in records])
            for route in routes(model)
            if route[-1].is_value and route[0].name != "loads"
        ]
        in_order = model is ElementLoad or not records
        return fields if in_order else sorted(fields, key=lambda f: all(cell is None for cell in f.cells))

    def _field(self, route: Route, heading: str, nodes: "list[Node | None]") -> SheetField:
        slot, language = route[-1], self._language
        values = [self._value(slot, node) for node in nodes]
        used = Counter(value.unit for value in values if isinstance(value, WrittenNumber) and value.unit)
        unit = usual_unit(slot, language)
        # A pure number has no unit in its heading, and a strip's loads must not make it per metre.
        plain_first = sorted(used, key=lambda u: (slot.owner is ElementLoad and "/" in u, -used[u]))
        unit = plain_first[0] if unit and used else unit
        cells = tuple(_cell(value, unit) for value in values)
        is_number = slot.measured is not None and not slot.many
        words = tuple(options(slot, language))
        required = all(step.required for step in route)
        return SheetField(heading, unit, note_on(slot, language), words, is_number, required, cells)

    def _value(self, slot: Slot, node: "Node | None") -> WrittenNumber | str | None:
        if isinstance(node, Items):
            return "; ".join(str(self._value(slot, item)) for item in node)
        return written(slot, node, self._language) if isinstance(node, str) else None

    def _load_rows(self) -> Iterator[Entries]:
        for element in self._loaded:
            loads = element["loads"]
            for case in LOAD_CASES:
                if isinstance(loads, Entries) and isinstance(load := loads.get(case), Entries):
                    row = Entries(load.place)
                    row.update(load, element=element["id"], case=case)
                    yield row

    def _heading(self, route: Route, joint: str = ": ") -> str:
        words = joint.join(key_of(slot, self._language).replace("_", " ") for slot in route)
        return words if len(words) == 1 else words[0].upper() + words[1:]

    def _singular(self, table: Slot) -> str:
        """`Estrato` for the list `Estratos`, where the glossary has such a word."""
        plural = self._heading((table,))
        names = (word for key in ("id", "name") for word in key_spellings(table.model or table.owner, key))
        return next((word.capitalize() for word in names if folded(plural).startswith(folded(word))), plural)


def _cell(value: WrittenNumber | str | None, unit: str) -> SheetValue:
    if isinstance(value, WrittenNumber):
        return float(f"{value.value:.15g}") if value.unit == unit or value.value == 0 else str(value)
    return value


def _records(holder: Entries, route: Route) -> list[Entries]:
    group = node_at(holder, keys_of(route[:-1]))
    return group.records(route[-1].name) if isinstance(group, Entries) else []
