"""Moduli of reaction by zone, as a table for the structural model."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from compliance.common.errors import InputError
from compliance.common.measure import unit_label
from compliance.common.spreadsheet import CellValue, as_csv, as_workbook
from compliance.common.text import Language, Text, joined, say
from compliance.common.units import unit
from compliance.design.design import Design
from compliance.engine.column import Missing
from compliance.engine.law import Law
from compliance.quantities.service.stiffness.interactions import Interactions
from compliance.quantities.service.stiffness.sections import Sections
from compliance.quantities.service.stiffness.zones import FootingZones, Zones
from compliance.quantities.study import Study

# The name of each column of numbers among a zone's values, and its unit.
_NUMBERS = (
    ("x_from", "m"), ("x_to", "m"), ("y_from", "m"), ("y_to", "m"),
    ("k_short", "t/m3"), ("k_long", "t/m3"), ("k_short", "kN/m3"), ("k_long", "kN/m3"),
    ("q_zone", "t/m2"), ("s_zone", "cm"),
)  # fmt: skip
_DIGITS, _MILLIMETRES = 4, 3


class ZoneRow(NamedTuple):
    """`name` is the element's, numbered if it has several zones. A value that is not known is NaN."""

    name: str
    zone: Text
    values: dict[str, float]
    remarks: tuple[Text, ...]


@dataclass(frozen=True)
class SubgradeTable:
    rows: list[ZoneRow]

    @property
    def is_complete(self) -> bool:
        return not any(math.isnan(row.values["k_short"] + row.values["k_long"]) for row in self.rows)

    def lines(self, language: Language) -> list[list[CellValue]]:
        """The headings, and then a line for each zone."""
        numbers = (say(f"subgrade.{name}", unit=unit_label(spelled, language)) for name, spelled in _NUMBERS)
        headings = [say("subgrade.name"), say("subgrade.zone"), *numbers, say("subgrade.remarks")]
        return [[heading.to(language) for heading in headings], *(_line(row, language) for row in self.rows)]

    def file(self, suffix: str, language: Language) -> bytes:
        lines = self.lines(language)
        return as_csv(lines) if suffix == ".csv" else as_workbook(say("subgrade.title").to(language), lines)


def subgrade_table(design: Design, law: Law) -> SubgradeTable:
    """Of every footing and mat. A slab on piles has none: its springs are the piles'."""
    if not (design.footings or design.mats):
        raise InputError.of(say("subgrade.nothing_bears"), design.source.main)
    study = Study(design, law)
    found = [*_rows(study.frame(FootingZones)), *_rows(study.frame(Interactions).zones)]
    return SubgradeTable([row for _, row in sorted(found, key=lambda each: each[0])])


def _rows(zones: Zones) -> Iterator[tuple[int, ZoneRow]]:
    """Each with the place of its foundation in the design."""
    if not len(zones):
        return
    names, bases, seen = zones.zone_names(), zones.outer_rows.tolist(), Counter[int]()
    columns, counts = {name: zones.column(name) for name, _ in _NUMBERS}, Counter(bases)
    lacks = [(tag, where) for tag, where in columns["k_long"].tags.items() if isinstance(tag, Missing)]
    sections = zones.study.frame(Sections)
    assumed, placed = (
        sections.peek("stiffness_assumed") * sections.peek("bends"),
        sections.peek("stands_placed"),
    )
    for row, base in enumerate(bases):
        if sections.piled[base]:
            continue
        seen[base] += 1
        name = sections.elements[base] + (f".{seen[base]}" if counts[base] > 1 else "")
        remarks = [tag.message for tag, where in lacks if where[row]]
        remarks += [say("subgrade.no_stiffness")] * bool(assumed[base] == 1)
        remarks += [say("subgrade.no_position")] * (not placed[base])
        values = {key: column.values.item(row) for key, column in columns.items()}
        yield base, ZoneRow(name, names[row], values, tuple(remarks))


def _line(row: ZoneRow, language: Language) -> list[CellValue]:
    numbers = (_rounded(row.values[name] / unit(spelled).factor, spelled) for name, spelled in _NUMBERS)
    return [row.name, row.zone.to(language), *numbers, joined(row.remarks, ". ").to(language) or None]


def _rounded(value: float, spelled: str) -> float | None:
    if math.isnan(value):
        return None
    return round(value, _MILLIMETRES) + 0.0 if spelled == "m" else float(f"{value:.{_DIGITS}g}")
