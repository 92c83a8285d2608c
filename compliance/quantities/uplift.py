"""The water that lifts each foundation: under its own plan, and under its share of the basement's floor."""

from functools import cached_property

import numpy as np

from compliance.design.design import FOUNDATION_LISTS
from compliance.design.piles import PileGroup
from compliance.design.shallow import Mat
from compliance.engine.evaluation import Mask, Values
from compliance.engine.frame import flag, quantity
from compliance.mechanics.profile import SAME_DEPTH
from compliance.quantities.basement import Level, Support, area_of, plan_of, stated_floor
from compliance.quantities.ground import InGround
from compliance.quantities.records import Elements
from compliance.quantities.site import SiteFrame
from compliance.quantities.supports import Supports
from compliance.quantities.ties import dead_loads_moved


class UnderWater(InGround):
    subject = "under_water"

    def uplift_pressure(self, depth: Values) -> Values:
        """Never less than hydrostatic from the water table, or from the highest piezometer nearby."""
        water, reach = self.study.profile.water, self["piezometer_reach"]
        level = np.full(len(self), np.inf)
        for at, pressure in water.readings:
            near = np.abs(at - depth) <= reach + SAME_DEPTH
            level = np.where(near, np.minimum(level, at - pressure / water.unit_weight), level)
        level = np.where(np.isinf(level), water.table, np.maximum(level, water.table))
        least: Values = water.unit_weight * np.maximum(depth - level, 0)
        return np.asarray(np.maximum(self.pore_pressure(depth), least))

    def is_declared(self, rule: str) -> bool:
        """Whether it is evidence is for that rule to say, which then cannot pass without it."""
        return rule in self.study.design.declarations


class Uplifted(Elements[Support], UnderWater):
    subject = "uplifted"
    within = SiteFrame
    lists = FOUNDATION_LISTS

    @property
    def first_group(self) -> int:
        """The pile groups are the last rows."""
        return len(self) - len(self.study.design.pile_groups)

    # Where each foundation stands in the basement.

    @cached_property
    def levels(self) -> list[Level]:
        return self.study.frame(SiteFrame).basement.levels

    @cached_property
    def wide(self) -> Mask:
        """The levels that are as large as a slab."""
        basement = self.study.frame(SiteFrame).basement
        return np.array([basement.is_slab(level.width, level.length) for level in self.levels], dtype=bool)

    @cached_property
    def depths(self) -> Values:
        return np.array([level.depth for level in self.levels], dtype=float)

    def _reaching(self, depths: Values) -> Mask:
        return np.asarray(depths >= self.depths[:, None] - self.peek("floor_tolerance") - SAME_DEPTH)

    @cached_property
    def beyond(self) -> Mask:
        """By level and foundation, those that the design places outside that level's plan."""
        places = np.array([(e.x, e.y) for e in self.records], dtype=float).reshape(-1, 2)
        rows = [
            (np.abs(places - (level.centre or np.nan)) > (level.width / 2, level.length / 2)).any(axis=1)
            for level in self.levels
        ]
        return np.array(rows, dtype=bool).reshape(len(self.levels), len(self))

    @cached_property
    def outside(self) -> Mask:
        """One whose own floor is that deep is inside, since a level's rectangle only stands for its plan."""
        return self.beyond & ~self._reaching(np.array([_floor(e) for e in self.records], dtype=float))

    @cached_property
    def founded_in(self) -> Mask:
        return self._reaching(self.peek("z_underside")) & ~self.outside

    @cached_property
    def holding(self) -> Mask:
        """A wide floor with nothing founded at its level hangs from the whole building."""
        return np.asarray(self.founded_in | (self.wide & ~self.founded_in.any(axis=1))[:, None])

    def read_basement(self) -> None:
        for name in ("z_dug", "floor_tolerance", "z_underside"):
            self.read(name)

    @quantity("m")
    def z_floor_over(self) -> Values:
        self.read_basement()
        over = self.founded_in | (self.wide[:, None] & ~self.outside)
        return np.asarray((over * self.depths[:, None]).max(axis=0, initial=0))

    # Its own plan and weight.

    @quantity("m")
    def z_underside(self) -> list[float]:
        return [_underside(element) for element in self.records]

    @quantity("m2")
    def A_own(self) -> list[float]:
        return [area_of(element) for element in self.records]

    @quantity("kN")
    def W_typed(self) -> Values:
        typed = self.borrow(self.study.frame(Supports), "W_dead", np.arange(len(self)))
        return typed + dead_loads_moved(self.study.design, len(self))

    @quantity("m")
    def h_weighed(self) -> list[float]:
        return [_thickness(element) for element in self.records]

    @quantity("m2")
    def A_weighed(self) -> Values:
        caps = [e.cap.width * e.cap.length if isinstance(e, PileGroup) and e.cap else 0 for e in self.records]
        return np.where(caps, caps, self["A_own"])

    @flag
    def is_mat(self) -> list[bool]:
        return [isinstance(element, Mat) for element in self.records]

    @flag
    def is_box(self) -> Mask:
        self.read_basement()
        basement = self.study.frame(SiteFrame).basement
        stated = [e.slab is not None if isinstance(e, PileGroup) else _is_open_mat(e) for e in self.records]
        wide = np.array([basement.is_slab(*plan_of(element)) for element in self.records], dtype=bool)
        return np.asarray(np.array(stated, dtype=bool) | (wide & self.founded_in.any(axis=0)))

    # The water.

    @quantity("kPa")
    def u_lift(self) -> Values:
        return self.uplift_pressure(self["z_underside"])

    @cached_property
    def level_pressures(self) -> Values:
        pressures = (self.uplift_pressure(np.full(len(self), depth)) for depth in self.depths)
        return np.array([each.max(initial=0) for each in pressures])

    @quantity("kN")
    def U_floor(self) -> Values:
        self.read_basement()
        areas, own = self["A_own"], self["u_lift"]
        weights = np.maximum(np.nan_to_num(self.peek("W_typed")), 1e-9)
        shares, above, under = np.zeros(len(self)), 0.0, own
        for level, pressure, held in zip(self.levels, self.level_pressures, self.holding, strict=True):
            if held.any():
                between = max(level.area - areas @ held, 0)
                shares += (pressure - above) * between * held * weights / (weights @ held)
                above, under = pressure, np.where(held, np.maximum(under, pressure), under)
        return np.asarray(np.maximum(shares, 0) + (under - own) * areas)

    @flag
    def floor_drained(self) -> Mask:
        self.read_basement()
        self.read("u_lift")
        wet = (self.holding & (self.level_pressures > 0)[:, None]).any(axis=0)
        return np.asarray(wet & self.is_declared("building.flotation"))


def _underside(element: Support) -> float:
    return element.slab_depth if isinstance(element, PileGroup) else element.depth


def _floor(element: Support) -> float:
    stated = stated_floor(element)
    return _underside(element) if stated is None else stated


def _thickness(element: Support) -> float:
    """Of the concrete that the dead load leaves out."""
    if isinstance(element, PileGroup):
        return element.cap.thickness if element.cap else 0.0
    return 0.0 if element.self_weight else element.thickness or 0.0


def _is_open_mat(element: Support) -> bool:
    return isinstance(element, Mat) and element.floor != 0
