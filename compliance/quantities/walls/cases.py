"""A wall without earthquake and with it, and its base as a strip footing in each case."""

import math
from functools import cached_property
from typing import Any

import numpy as np

from compliance.common.text import Text, joined, say
from compliance.engine.column import Convention, Missing
from compliance.engine.evaluation import Values
from compliance.engine.frame import choice, flag, label, quantity
from compliance.mechanics.wedge import Wedge, seismic_wedges
from compliance.quantities.bearing import SHAPES, Base, SoftLayer
from compliance.quantities.ground import InGround, Strata
from compliance.quantities.study import Study, StudyFrame
from compliance.quantities.walls.section import Walls
from compliance.quantities.walls.thrust import UNSOLVED, Thrusts

_STATIC, _UPWARD, _DOWNWARD = range(3)


class WallCase(InGround):
    """Without earthquake, and with it: once for each sense of the vertical inertia, if there is any."""

    subject = "wall_case"
    within = Thrusts

    def __init__(self, study: Study) -> None:
        self.thrusts = study.frame(Thrusts)
        self._two_senses = self.thrusts.peek("k_v") > 0
        always = np.ones(len(self.thrusts), dtype=bool)
        rows, self._case = np.nonzero(np.transpose([always, always, self._two_senses]))
        super().__init__(study, rows)

    def case_name(self, row: int) -> Text:
        shaken = ("upward", "downward") if self._two_senses[self.outer_rows[row]] else ("seismic",)
        return say(f"walls.{('static', *shaken)[self._case[row]]}")

    @label
    def case(self) -> Any:
        return self.label_each(self.case_name)

    @flag
    def seismic(self) -> Any:
        return self._case != _STATIC

    @flag
    def upward(self) -> Any:
        return self._case == _UPWARD

    @cached_property
    def _wedges(self) -> list[Wedge]:
        each = [self._cases_of(wall) for wall in range(len(self.thrusts))]
        return [each[wall][case] for wall, case in zip(self.outer_rows, self._case, strict=True)]

    def _cases_of(self, wall: int) -> tuple[Wedge, ...]:
        fill, static = self.thrusts.fills[wall], self.thrusts.statics[wall]
        calm = Wedge(static, math.nan)
        k_h, k_v, share, delta = (
            self.thrusts.peek(n)[wall] for n in ("k_h", "k_v", "increment_height", "delta")
        )
        if fill is None or math.isnan(static.horizontal + k_h + k_v + share + delta):
            return calm, *[Wedge(UNSOLVED, math.nan)] * 2
        return calm, *seismic_wedges(
            fill, static, horizontal=k_h, vertical=k_v, increment_height=share, wall_friction=delta
        )

    def _of_thrusts(self, name: str) -> Values:
        return np.array([getattr(wedge.thrust, name) for wedge in self._wedges])

    @quantity("kN")
    def E_h(self) -> Values:
        shaken, static, horizontal = self._case != _STATIC, self["E_h0"], self._of_thrusts("horizontal")
        for name in ("k_h", "k_v", "delta", "increment_height"):
            self.read(name, where=shaken)
        self.tag(Convention(say("walls.seismic_wedge")), shaken)
        for wall in np.unique(self.outer_rows[np.isnan(horizontal) & ~np.isnan(static)]):
            field = self.study.origin((*self.study.frame(Walls).paths[wall], "backfill")).field
            message = say("walls.no_seismic_wedge", wall=self.elements[wall])
            self.tag(Missing(field, message), np.isnan(horizontal) & (self.outer_rows == wall))
        return horizontal

    @quantity("kN")
    def E_v(self) -> Values:
        self.read("E_h")
        return self._of_thrusts("vertical")

    @quantity("kN")
    def E(self) -> Values:
        self.read("E_h")
        return self._of_thrusts("earth")

    @quantity("kN-m")
    def M_E(self) -> Values:
        self.read("E_h")
        return self._of_thrusts("moment")

    @quantity("deg")
    def chi(self) -> Any:
        self.read("E_h")
        return [self.study.searches.plane(self, row, wedge) for row, wedge in enumerate(self._wedges)]

    @quantity("kN/m")
    def E_passive(self) -> Values:
        self.needs_soil_to(depth := self["depth"])
        self.tag(Convention(say("walls.passive")))
        front = FrontSoil(self, depth).parts
        self.tabulate(front, "layer", "thickness", "p_mean_eff", "passive")
        self.read("k_i")
        self.read("g")
        return self.summed(front, self.gather(front, "passive") * self.gather(front, "thickness"))


class FrontSoil(Strata):
    """The soil in front of a wall, above its base."""

    subject = "front_soil"

    def __init__(self, cases: WallCase, depth: Values) -> None:
        super().__init__(cases.study, np.zeros(len(cases)), depth)
        self._cases = cases

    @quantity()
    def k_i(self) -> Values:
        return self.borrow(self._cases, "k_i", self.parts.of)

    @quantity()
    def g(self) -> Values:
        return self.borrow(self._cases, "g", self.parts.of)


class EveryCase(StudyFrame):
    """Each wall, with its cases side by side."""

    subject = "wall_cases"
    within = Thrusts

    @quantity("kN")
    def E_greatest(self) -> Values:
        parts = self.study.frame(WallCase).as_parts()
        self.tabulate(parts, "case", "chi", "E", "E_h", "E_v", "y_E")
        return self.greatest(parts, "E")


class WallBase(Base):
    """Each case twice, since more weight may help or harm: bare, and with all that lies over the base."""

    subject = "wall_base"
    within = WallCase

    def __init__(self, study: Study) -> None:
        rows, self._laden = np.divmod(np.arange(2 * len(study.frame(WallCase))), 2)
        super().__init__(study, rows)

    def case_name(self, row: int) -> Text:
        laden = say("walls.laden") if self._laden[row] else None
        return joined(filter(None, [super().case_name(row), laden]))

    @flag
    def laden(self) -> Any:
        self.tag(Convention(say("walls.bearing")))
        return self._laden

    @choice(*SHAPES)
    def shape(self) -> int:
        return SHAPES.index("strip")

    @quantity("m")
    def length(self) -> float:
        return math.nan

    @quantity("m")
    def L(self) -> float:
        return math.nan


class UnderWallBase(SoftLayer):
    within = WallBase
