"""The thrust of a wall's fill on the vertical plane through its heel."""

import math
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from compliance.common.text import say
from compliance.engine.column import Convention, Missing
from compliance.engine.evaluation import Mask, Values
from compliance.engine.frame import quantity
from compliance.mechanics.backfill import Diagram, FillLayer, RetainedFill, Strip, Thrust
from compliance.mechanics.earth_pressure import active_thrust, at_rest_thrust, compacted
from compliance.mechanics.wedge import static_wedge
from compliance.quantities.study import Study, StudyFrame, parent_rows
from compliance.quantities.walls.section import Walls

# The pressure diagram in the trail strays from the computed one by at most this share of its peak.
_DRAWN_WITHIN = 0.003
_NOTHING = np.empty(0)
UNSOLVED = Thrust(math.nan, math.nan, math.nan, math.nan, Diagram(_NOTHING, _NOTHING, _NOTHING))


class Thrusts(StudyFrame):
    """Each wall's static thrust."""

    subject = "wall_thrust"
    within = Walls

    def __init__(self, study: Study) -> None:
        super().__init__(study)
        self.walls = study.frame(Walls)

    @cached_property
    def fills(self) -> list[RetainedFill | None]:
        """Each wall's fill, or None where some value of it is missing."""
        return [self._fill(row) for row in range(len(self))]

    @property
    def has_strips(self) -> Mask:
        return np.isin(np.arange(len(self)), self.walls.strips.of)

    def _fill(self, row: int) -> RetainedFill | None:
        wall, soils = self.walls.records[row], self.walls.soils
        names = ("thickness", "unit_weight", "friction_angle", "cohesion", "gamma_wet")
        layers = np.array([soils.frame.peek(name)[soils.rows_of(row)] for name in names]).T
        surcharge, water = self.peek("q_fill")[row], self.peek("h_water")[row]
        if np.isnan(layers.sum() + surcharge + water):
            return None
        strips = [
            Strip(load.pressure, max(load.distance - wall.setback, 0), end)
            for load in wall.backfill.strip_loads
            if (end := load.distance + load.width - wall.setback) > 0
        ]
        return RetainedFill(
            [FillLayer(*layer) for layer in layers.tolist()],
            wall.backfill.slope,
            surcharge,
            strips,
            max(wall.plane_height - water, 0),
            self.study.profile.water.unit_weight,
        )

    @cached_property
    def statics(self) -> list[Thrust]:
        return [self._static(row, fill) if fill else UNSOLVED for row, fill in enumerate(self.fills)]

    def _static(self, row: int, fill: RetainedFill) -> Thrust:
        wall, soils = self.walls.records[row], self.walls.soils
        roller = wall.backfill.roller or 0.0
        if not wall.restrained and not self.peek("by_wedge")[row]:
            return active_thrust(fill, roller)
        # A slope that no wedge can hold has no state of rest either.
        wedge = static_wedge(fill, self.peek("delta")[row]).thrust
        if not wedge.solved:
            return UNSOLVED
        if wall.restrained:
            return at_rest_thrust(fill, soils.frame.peek("K_0")[soils.rows_of(row)].tolist(), roller)
        return compacted(fill, wedge, roller) if roller else wedge

    def _of_statics(self, name: str) -> Values:
        return np.array([getattr(thrust, name) for thrust in self.statics])

    def _read_the_fill(self) -> None:
        for name in ("H_plane", "phi_fill", "q_fill", "h_water"):
            self.read(name)
        for name in ("thickness", "unit_weight", "cohesion"):
            self.gather(self.walls.soils, name)
        self.read("gamma_wet_fill", where=self.peek("h_water") > 0)
        self.read("Q_strips", where=self.has_strips)
        self.read_if_known("roller")

    def _tag_method(self, solved: Mask) -> None:
        at_rest = self["restrained"] == 1
        self.read("K_rest", where=at_rest)
        by_wedge = self.read("by_wedge", where=~at_rest) == 1
        conventions = {
            "at_rest": at_rest,
            "wedge": ~at_rest & by_wedge,
            "rankine": ~at_rest & ~by_wedge,
            "tension_zone": ~at_rest & (self.peek("c_fill") > 0),
            "elastic_strips": (at_rest | ~by_wedge) & self.has_strips,
            "roller": self.peek("roller") > 0,
            "water": self.peek("h_water") > 0,
        }
        for key, applies in conventions.items():
            self.tag(Convention(say(f"walls.{key}")), applies & solved)

    @quantity("kN")
    def E_h0(self) -> Values:
        self._read_the_fill()
        horizontal = self._of_statics("horizontal")
        self._tag_method(solved=~np.isnan(horizontal))
        for row, fill in enumerate(self.fills):
            if fill and np.isnan(horizontal[row]):
                field = self.study.origin((*self.walls.paths[row], "backfill", "slope")).field
                message = say("walls.no_static_wedge", wall=self.elements[row])
                self.tag(Missing(field, message), self.only_row(row))
        self.tabulate(Pressures(self).as_parts(), "z", "p_earth", "p_water")
        return horizontal

    @quantity("kN")
    def E_water(self) -> Values:
        return self._part_of_the_thrust("water")

    @quantity("kN")
    def E_0(self) -> Values:
        return self._part_of_the_thrust("earth")

    @quantity("kN-m")
    def M_0(self) -> Values:
        return self._part_of_the_thrust("moment")

    def _part_of_the_thrust(self, name: str) -> Values:
        self.read("E_h0")
        return self._of_statics(name)

    @cached_property
    def _with_live_surcharge(self) -> list[Thrust]:
        """The thrust under the factored surcharge. It is solved again, since it is not linear in the load."""
        each = zip(self.fills, self.statics, self.peek("k_q").tolist(), strict=True)
        return [
            self._static(row, _heavier(fill, k_q)) if fill and k_q > 1 else static
            for row, (fill, static, k_q) in enumerate(each)
        ]

    def _added_by_live_load(self, name: str) -> Values:
        self.read("k_q")
        heavier = np.array([getattr(thrust, name) for thrust in self._with_live_surcharge])
        return np.asarray(heavier - self._part_of_the_thrust(name))

    @quantity("kN")
    def E_h_live(self) -> Values:
        return self._added_by_live_load("horizontal")

    @quantity("kN")
    def E_v_live(self) -> Values:
        return self._added_by_live_load("vertical")

    @quantity("kN-m")
    def M_live(self) -> Values:
        return self._added_by_live_load("moment") - self["E_v_live"] * self["B"]


def _heavier(fill: RetainedFill, factor: float) -> RetainedFill:
    strips = [replace(strip, pressure=factor * strip.pressure) for strip in fill.strips]
    return replace(fill, surcharge=factor * fill.surcharge, strips=strips)


class Pressures(StudyFrame):
    """The corners of each wall's static pressure diagram."""

    subject = "wall_pressure"
    within = Walls

    def __init__(self, thrusts: Thrusts) -> None:
        drawn = [
            t.diagram.simplified(_DRAWN_WITHIN) if t.solved else UNSOLVED.diagram for t in thrusts.statics
        ]
        self._points = np.hstack([[diagram.depths, diagram.earth, diagram.water] for diagram in drawn])
        super().__init__(thrusts.study, parent_rows([diagram.depths for diagram in drawn]))

    @quantity("m")
    def z(self) -> Any:
        return self._points[0]

    @quantity("kPa")
    def p_earth(self) -> Any:
        return self._points[1]

    @quantity("kPa")
    def p_water(self) -> Any:
        return self._points[2]
