"""Compacted fills: each one's Proctor curve, and its field tests."""

import math
from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from compliance.common.document import KeyPath
from compliance.common.text import Text, say
from compliance.design.fills import FieldTest, Fill, Specimen
from compliance.engine.column import Convention, Missing
from compliance.engine.evaluation import Values
from compliance.engine.frame import flag, label, quantity
from compliance.mechanics.compaction import Optimum, air_voids_density, proctor_optimum
from compliance.quantities.records import Elements, Records
from compliance.quantities.site import SiteFrame
from compliance.quantities.study import Study, StudyFrame, parent_rows

# One in this many of the curve's points is enough to draw it.
_DRAWN_EVERY = 5


class Fills(Elements[Fill]):
    subject = "fill"
    within = SiteFrame
    lists = ("fills",)

    @flag
    def has_points(self) -> list[bool]:
        return [fill.proctor is not None for fill in self.records]

    @cached_property
    def optima(self) -> list[Optimum]:
        points = self.study.frame(ProctorPoints).as_parts()
        water, dry = points.frame.peek("water_content"), points.frame.peek("gamma_d")
        return [
            proctor_optimum(water[rows].tolist(), dry[rows].tolist())
            for rows in map(points.rows_of, range(len(self)))
        ]

    @quantity("kN/m3")
    def gamma_peak(self) -> Values:
        points = self.study.frame(ProctorPoints).as_parts()
        measured = self.summed(points, self.gather(points, "water_content") + self.gather(points, "gamma_d"))
        self.tabulate(points, "specimen", "water_content", "gamma_d", "gamma_no_air")
        self.tag(Convention(say("fills.spline")))
        peaks = np.array([optimum.dry_density for optimum in self.optima])
        for row in np.flatnonzero(np.isnan(peaks) & (measured > 0)).tolist():
            field = self.study.origin((*self.paths[row], "proctor")).field
            self.tag(Missing(field, say("fills.no_peak", fill=self.elements[row])), self.only_row(row))
        return peaks

    @quantity()
    def w_peak(self) -> list[float]:
        self.read("gamma_peak")
        self.tabulate(ProctorCurve(self).as_parts(), "water_content", "gamma_d", "gamma_no_air")
        return [optimum.water_content for optimum in self.optima]

    @quantity()
    def least_degree(self) -> Values:
        tests = self.study.frame(FieldTests).as_parts()
        self.tabulate(tests, "specimen", "water_content", "gamma_d", "degree")
        return self.least(tests, "degree")

    @quantity("kN/m3")
    def gamma_no_air_at_optimum(self) -> Values:
        return _no_air(self["w_opt"], self["G_s"], self["gamma_w"])


class Compacted(StudyFrame):
    """Soil of a fill at some `water_content`."""

    subject = "compacted"
    within = Fills

    @quantity("kN/m3")
    def gamma_no_air(self) -> Values:
        return _no_air(self["water_content"], self["specific_gravity"], self["gamma_w"])


def _no_air(water: Values, solids: Values, gamma_w: Values) -> Values:
    soils = zip(water, solids, gamma_w, strict=True)
    return np.array(
        [air_voids_density(w, specific_gravity) * weight for w, specific_gravity, weight in soils]
    )


class Specimens(Records[Specimen], Compacted):
    subject = "specimen"
    key: ClassVar[str]

    def __init__(self, study: Study) -> None:
        fills = study.frame(Fills)
        listed = [self.specimens_of(fill) for fill in fills.records]
        entries: list[tuple[KeyPath, Specimen]] = [
            ((*path, self.key, index), specimen)
            for path, specimens in zip(fills.paths, listed, strict=True)
            for index, specimen in enumerate(specimens)
        ]
        super().__init__(study, entries, parent_rows(listed))

    def specimens_of(self, fill: Fill) -> tuple[Specimen, ...]:
        return getattr(fill, self.key) or ()

    def case_name(self, row: int) -> Text:
        name = getattr(self.records[row], "id", None)
        return Text.same(name) if name else say(f"fills.{self.key}", number=int(self.paths[row][-1]) + 1)

    def record_name(self, row: int) -> Text:
        return say("fills.specimen_of", fill=self.elements[self.owners[row]], specimen=self.case_name(row))

    @label
    def specimen(self) -> Any:
        return self.label_each(self.case_name)


class ProctorPoints(Specimens):
    subject = "proctor_point"
    key = "proctor"


class FieldTests(Specimens):
    """A fill with no tests has one empty row, so that its checks are undetermined and not left out."""

    subject = "field_test"
    key = "tests"

    def specimens_of(self, fill: Fill) -> tuple[Specimen, ...]:
        return fill.tests or (FieldTest(),)

    def lacks(self, key: str, meaning: Text, where: Any, taken: Text | None = None) -> None:
        fills = self.study.frame(Fills)
        untested = np.array([not fill.tests for fill in fills.records], dtype=bool)[self.outer_rows]
        super().lacks(key, meaning, where & ~untested, taken)
        for row in np.flatnonzero(untested).tolist():
            message = say("fills.no_tests", fill=self.elements[self.owners[row]])
            self.tag(Missing(self.study.origin(self.paths[row][:-1]).field, message), self.only_row(row))

    @quantity("kN/m3")
    def gamma_d_possible(self) -> Values:
        return _no_air(self["water_content"], self["G_s"], self["gamma_w"])


class ProctorCurve(Compacted):
    """Points to draw each fill's curve through, its peak among them."""

    subject = "proctor_curve"

    def __init__(self, fills: Fills) -> None:
        curves = [
            np.unique([*each.curve[::_DRAWN_EVERY], (each.water_content, each.dry_density)], axis=0)
            if not math.isnan(each.dry_density)
            else each.curve
            for each in fills.optima
        ]
        self._water, self._dry = np.vstack(curves).T
        super().__init__(fills.study, parent_rows(curves))

    @quantity()
    def water_content(self) -> Any:
        return self._water

    @quantity("kN/m3")
    def gamma_d(self) -> Any:
        return self._dry


FRAMES = (Fills, ProctorPoints, FieldTests)
PARTS = (ProctorCurve,)
