"""The tables of a slip circle: its slices, and the lines and loads of its section."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from compliance.common.text import Text
from compliance.engine.column import Parts
from compliance.engine.frame import Quantity, label, quantity
from compliance.mechanics.slopes import Section, Slip, Surcharge
from compliance.mechanics.slopes.methods import bishop_resistance
from compliance.mechanics.slopes.section import Polyline
from compliance.quantities.study import Study, StudyFrame, parent_rows

NamedLine = tuple[Text, Polyline]

# A change of layer adds to these.
PRINTED_SLICES = 10


class ListedRows(StudyFrame):
    """Rows that are already computed, listed for each row of another frame."""

    def __init__(self, study: Study, listed: Sequence[Sequence[Any]]) -> None:
        self.entries = [entry for entries in listed for entry in entries]
        super().__init__(study, np.zeros(len(self.entries), dtype=np.intp))
        self.parts = Parts(self, parent_rows(listed))

    def entry_names(self) -> Any:
        return self.labelled([entry.name for entry in self.entries], np.arange(len(self)))


def _listed(unit: str, field: str) -> Quantity:
    """A field of each entry of a `Listing`."""
    return quantity(unit)(lambda frame: [getattr(entry, field) for entry in frame.entries])


class _Point(NamedTuple):
    name: Text
    x: float
    elevation: float


class SectionLines(ListedRows):
    subject = "section_point"

    def __init__(self, study: Study, sections: Sequence[Sequence[NamedLine]]) -> None:
        super().__init__(
            study, [[_Point(name, x, y) for name, line in lines for x, y in line] for lines in sections]
        )

    line = label(ListedRows.entry_names)
    x = _listed("m", "x")
    elevation = _listed("m", "elevation")


class LoadedStrips(ListedRows):
    """The surcharges that acted, as far as the section reaches."""

    subject = "loaded_strip"
    columns = ("start", "end", "pressure")

    def __init__(self, study: Study, sections: Sequence[Section | None]) -> None:
        super().__init__(study, [_strips(section) if section else () for section in sections])

    start = _listed("m", "start")
    end = _listed("m", "end")
    pressure = _listed("kPa", "pressure")


def _strips(section: Section) -> list[Surcharge]:
    left, right = section.ground[[0, -1], 0]
    return [Surcharge(s.pressure, max(s.start, left), min(s.end, right)) for s in section.surcharges]


class _AnchorRow(NamedTuple):
    x_head: float
    y_head: float
    x_bond: float
    y_bond: float
    force: float


class AnchorRows(ListedRows):
    subject = "anchor_row"
    columns = _AnchorRow._fields

    def __init__(self, study: Study, sections: Sequence[Section | None]) -> None:
        anchors = [section.anchors if section else () for section in sections]
        super().__init__(study, [[_AnchorRow(*a.head, *a.bond, a.force) for a in rows] for rows in anchors])

    x_head = _listed("m", "x_head")
    y_head = _listed("m", "y_head")
    x_bond = _listed("m", "x_bond")
    y_bond = _listed("m", "y_bond")
    force = _listed("kN/m", "force")


class _Group(NamedTuple):
    name: Text
    x: float
    width: float
    inclination: float
    weight: float
    pore_pressure: float
    resisting: float
    driving: float


class SliceGroups(ListedRows):
    """Neighbouring slices of one layer, added up so that the table can be printed."""

    subject = "slice"
    columns = ("layer", *_Group._fields[1:])

    def __init__(self, study: Study, slips: Sequence[tuple[Slip | None, Sequence[Text]]]) -> None:
        super().__init__(study, [_grouped(slip, names) if slip else () for slip, names in slips])

    layer = label(ListedRows.entry_names)
    x = _listed("m", "x")
    width = _listed("m", "width")
    inclination = _listed("deg", "inclination")
    weight = _listed("kN/m", "weight")
    pore_pressure = _listed("kPa", "pore_pressure")
    resisting = _listed("kN/m", "resisting")
    driving = _listed("kN/m", "driving")


def _grouped(slip: Slip, names: Sequence[Text]) -> list[_Group]:
    slices, count = slip.slices, len(slip.slices.x)
    resisting = bishop_resistance(slices, slip.bishop)
    starts = np.flatnonzero(np.diff(np.arange(count) * PRINTED_SLICES // count) | np.diff(slices.layer)) + 1
    groups = []
    for rows in np.split(np.arange(count), starts):
        width = slices.width[rows]
        x, inclination, pressure = (
            float(np.average(values[rows], weights=width))
            for values in (slices.x, slices.inclination, slices.pore_pressure)
        )
        weight, resists, drives = (float(v[rows].sum()) for v in (slices.weight, resisting, slices.driving))
        name = names[slices.layer[rows[0]]]
        groups.append(_Group(name, x, float(width.sum()), inclination, weight, pressure, resists, drives))
    return groups
