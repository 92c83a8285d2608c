"""The design as tables. They follow the shape of the models, so a new field or element needs nothing here."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from pydantic import BaseModel

from compliance.design.design import ELEMENT_LISTS, Design
from compliance.design.fields import naming_field
from compliance.design.loads import COMPONENTS, Load, Loads
from compliance.engine.readable import Formatter
from compliance.memorandum.fields import Shown, label, shown
from compliance.memorandum.table import PrintedTable, with_whole_unit
from compliance.memorandum.wording import phrase

# Up to this many records stand side by side, with a row for each field.
_ABREAST = 6
_FEW = 12
_FEW_FIELDS = 6
_MOST_COLUMNS = 10
# With more load components than this to an element, only the vertical loads are printed.
_MOST_COMPONENTS = 14
_LONGEST_HEADING = 120


class Topic(NamedTuple):
    """A top-level part of the design: its own values, and the tables of its lists."""

    key: str
    title: str
    facts: Sequence[tuple[str, str]]
    tables: Sequence[PrintedTable]


@dataclass
class _Record:
    """One model, flattened: its values by label, and which of them the design `stated`."""

    name: str
    per_metre: bool = False
    values: dict[str, Shown | None] = field(default_factory=dict)
    stated: set[str] = field(default_factory=set)
    lists: dict[str, Sequence[BaseModel]] = field(default_factory=dict)
    loads: Loads | None = None


def topics_of(design: Design, formatter: Formatter, full: bool) -> list[Topic]:
    tables, topics = _Tables(formatter, full), []
    for key in Design.model_fields:
        part = getattr(design, key)
        if key in ELEMENT_LISTS and len(part) == 1:
            part = part[0]
        if isinstance(part, BaseModel):
            record = tables.record(part, "")
            facts = [(name, str(value)) for name, value in record.values.items() if name in record.stated]
            record.name = getattr(part, "id", "")
            topics.append(Topic(key, label(design, key, formatter), facts, list(tables.within([record]))))
        elif key in ELEMENT_LISTS and part:
            topics.append(Topic(key, label(design, key, formatter), (), list(tables.listed(part, ""))))
    return topics


class _Tables:
    def __init__(self, formatter: Formatter, full: bool) -> None:
        self._formatter, self._full = formatter, full

    def record(self, model: BaseModel, name: str) -> _Record:
        record = _Record(name, per_metre=getattr(model, "shape", None) == "strip")
        self._flatten(model, record, "")
        return record

    def _flatten(self, model: BaseModel, record: _Record, within: str) -> None:
        for key in type(model).model_fields:
            value, title = getattr(model, key), label(model, key, self._formatter)
            if within.lower() not in title.lower():
                title = f"{within}: {title[:1].lower()}{title[1:]}"
            if record.name and not within and key == naming_field(model):
                continue
            if isinstance(value, Loads):
                record.loads = value
            elif isinstance(value, BaseModel):
                self._flatten(value, record, title)
            elif isinstance(value, tuple) and value and isinstance(value[0], BaseModel):
                record.lists[title] = value
            else:
                stated = key in model.model_fields_set and value != ()
                known = stated or value not in (None, ())
                record.values[title] = shown(model, key, self._formatter, record.per_metre) if known else None
                record.stated.update([title] * stated)

    def listed(self, models: Sequence[BaseModel], caption: str) -> Iterator[PrintedTable]:
        key = naming_field(models[0])
        records = [self.record(m, (key and getattr(m, key)) or str(i)) for i, m in enumerate(models, start=1)]
        yield from self._values(records, label(models[0], key, self._formatter) if key else "#", caption)
        yield from self.within(records)

    def within(self, records: Sequence[_Record]) -> Iterator[PrintedTable]:
        """The tables of the records' loads and nested lists."""
        if loaded := [record for record in records if record.loads]:
            yield self._loads(loaded) if self._full or len(loaded) <= _FEW else self._many_loads(loaded)
        for record in records:
            for title, models in record.lists.items():
                yield from self.listed(models, " · ".join(filter(None, [record.name, title])))

    def _values(self, records: Sequence[_Record], naming: str, caption: str) -> Iterator[PrintedTable]:
        titles = dict.fromkeys(title for record in records for title in record.values)
        stated = [title for title in titles if any(title in record.stated for record in records)]
        columns = dict(_column(title, [record.values.get(title) for record in records]) for title in stated)
        names = [record.name for record in records]
        if len(records) <= _FEW and len(columns) > _FEW_FIELDS and max(map(len, names)) <= _LONGEST_HEADING:
            for some in _even_slices(len(records), _ABREAST):
                rows = [
                    [with_whole_unit(title), *cells[some]]
                    for title, cells in columns.items()
                    if set(cells[some]) != {"—"}
                ]
                yield PrintedTable([naming, *names[some]], rows, caption, abreast=True)
            return
        alike = [t for t, cells in columns.items() if len(records) > _FEW and len(set(cells)) == 1][
            : len(columns) - 1
        ]
        shared = "; ".join(f"{title}: {columns.pop(title)[0]}" for title in alike)
        note = shared and phrase(self._formatter, "in_all", values=shared)
        for some in _even_slices(len(columns), _MOST_COLUMNS):
            rows = [list(row) for row in zip(names, *list(columns.values())[some], strict=True)]
            yield PrintedTable([naming, *list(columns)[some]], rows, caption, note).folded()

    def _cases(self, record: _Record) -> Iterator[tuple[str, Load]]:
        assert record.loads is not None
        for key in Loads.model_fields:
            if (load := getattr(record.loads, key)) is not None:
                yield label(record.loads, key, self._formatter), load

    def _loads(self, records: Sequence[_Record]) -> PrintedTable:
        formatter = self._formatter
        cases = [(record, title, load) for record in records for title, load in self._cases(record)]
        used = [c for c in COMPONENTS if c == "P" or any(getattr(load, c) for *_, load in cases)]
        rows = [
            [
                record.name if load is next(self._cases(record))[1] else "",
                title + f" ({phrase(formatter, 'spectral')})" * load.spectral,
                *(str(shown(load, c, formatter, record.per_metre)) if getattr(load, c) else "" for c in used),
            ]
            for record, title, load in cases
        ]
        headings = [phrase(formatter, "element"), phrase(formatter, "load_case"), *used]
        return PrintedTable(
            headings,
            rows,
            phrase(formatter, "loads"),
            f"{phrase(formatter, 'axes')} {phrase(formatter, 'blank_is_zero')}",
        )

    def _many_loads(self, records: Sequence[_Record]) -> PrintedTable:
        """A row for each element and a column for each load case, with the components in use."""
        formatter = self._formatter
        cases = [dict(self._cases(record)) for record in records]
        used: dict[str, set[str]] = defaultdict(lambda: {"P"})
        for title, load in (case for of_one in cases for case in of_one.items()):
            used[title].update(c for c in COMPONENTS if getattr(load, c))
        components = {title: [c for c in COMPONENTS if c in found] for title, found in used.items()}
        if abridged := sum(map(len, components.values())) > _MOST_COMPONENTS:
            components = {title: ["P"] for title in components}

        def cell(load: Load | None, title: str) -> str:
            if load is None:
                return "—"
            return (
                "; ".join(shown(load, c, formatter).text for c in components[title]) + " (e)" * load.spectral
            )

        rows = [
            [record.name + " (/m)" * record.per_metre, *(cell(loads.get(t), t) for t in components)]
            for record, loads in zip(records, cases, strict=True)
        ]
        sample = next(iter(cases[0].values()))
        units = {"force": shown(sample, "P", formatter).unit, "moment": shown(sample, "Mx", formatter).unit}
        headings = [phrase(formatter, "element"), *(f"{t}: {'; '.join(c)}" for t, c in components.items())]
        note = f"{phrase(formatter, 'load_units', **units)} {phrase(formatter, 'axes')}"
        caption = phrase(formatter, "vertical_loads" if abridged else "loads")
        return PrintedTable(headings, rows, caption, note).folded()


def _column(title: str, values: Sequence[Shown | None]) -> tuple[str, list[str]]:
    """A unit that all the values share goes in the title."""
    units = {value.unit for value in values if value}
    if len(units) > 1:
        return title, [str(value) if value else "—" for value in values]
    spelled = units.pop()
    return f"{title} ({spelled})" if spelled else title, [value.text if value else "—" for value in values]


def _even_slices(count: int, longest: int) -> Iterator[slice]:
    """Cut `count` items into the fewest slices of at most `longest`, all of about the same length."""
    pieces = max(-(-count // longest), 1)
    length = max(-(-count // pieces), 1)
    return (slice(start, start + length) for start in range(0, max(count, 1), length))
