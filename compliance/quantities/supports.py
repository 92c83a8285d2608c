"""Footings, mats and pile groups side by side, each with its whole load, to be added up as one building."""

from functools import cached_property

import numpy as np

from compliance.common.text import say
from compliance.design.design import FOUNDATION_LISTS
from compliance.design.piles import PileGroup
from compliance.design.shallow import Mat
from compliance.engine.evaluation import Mask, Values
from compliance.engine.frame import flag, quantity
from compliance.mechanics.arrays import Floats
from compliance.mechanics.outline import UNIT_SQUARE, perimeter_and_area
from compliance.quantities.basement import Support, plan_of
from compliance.quantities.records import Elements
from compliance.quantities.site import SiteFrame

_RIM = np.exp(np.linspace(0, 2j * np.pi, 64, endpoint=False)).view(float).reshape(-1, 2) / 2


class Supports(Elements[Support]):
    subject = "support"
    within = SiteFrame
    lists = FOUNDATION_LISTS

    # Loads. Those of a strip are typed for each metre.

    @cached_property
    def runs(self) -> Floats:
        return np.array([_run(element) for element in self.records], dtype=float)

    def typed(self, case: str, component: str) -> Floats:
        return np.array([getattr(getattr(e.loads, case), component, 0.0) for e in self.records])

    def sizes(self, case: str, component: str) -> Floats:
        """By size. A strip with no length counts one metre."""
        return np.asarray(np.abs(self.typed(case, component)) * np.nan_to_num(self.runs, nan=1))

    def _whole(self, loads: Floats) -> Values:
        self.lacks("length", say("actions.strip_length"), np.isnan(self.runs))
        return loads * self.runs

    def _earthquake(self, shear: str) -> str:
        """The case that has more of this shear, whichever it is called."""
        cases = ("seismic_x", "seismic_y") if shear == "Vx" else ("seismic_y", "seismic_x")
        return max(cases, key=lambda case: self.sizes(case, shear).sum())

    @quantity("kN")
    def W_dead(self) -> Values:
        return self._whole(self.typed("dead", "P"))

    @quantity("kN")
    def W_dead_mean(self) -> float:
        return float(self.sizes("dead", "P").mean())

    @quantity("kN")
    def W_live(self) -> Values:
        return self._whole(self.typed("live_max", "P"))

    @flag
    def live_left_out(self) -> Mask:
        stated = np.array([element.loads.live_max is not None for element in self.records])
        return np.asarray(~stated & stated.any())

    @quantity("kN")
    def shear_x(self) -> Values:
        return self._whole(np.abs(self.typed(self._earthquake("Vx"), "Vx")))

    @quantity("kN")
    def shear_y(self) -> Values:
        return self._whole(np.abs(self.typed(self._earthquake("Vy"), "Vy")))

    @quantity("kN-m")
    def overturning_x(self) -> Values:
        return self._overturning("Vx", "My", axis=0)

    @quantity("kN-m")
    def overturning_y(self) -> Values:
        return self._overturning("Vy", "Mx", axis=1)

    def _overturning(self, shear: str, moment: str, axis: int) -> Values:
        case = self._earthquake(shear)
        P, V, M = (np.abs(self.typed(case, key)) for key in ("P", shear, moment))
        heights = np.array([element.load_height for element in self.records])
        self.summarise(self, "is_placed")
        weights = self.sizes("dead", "P")
        places = self.centres[:, axis]
        arms = np.abs(places - places @ weights / (weights.sum() or 1))
        return self._whole(M + V * heights + P * arms)

    # The plan.

    @cached_property
    def unplaced(self) -> Mask:
        """A lone foundation needs no position."""
        return np.array([element.x is None and len(self) > 1 for element in self.records], dtype=bool)

    @cached_property
    def centres(self) -> Floats:
        return np.array([(element.x or 0, element.y or 0) for element in self.records], float).reshape(-1, 2)

    @flag
    def is_placed(self) -> bool:
        self.lacks("x", say("actions.position"), self.unplaced)
        return True

    def extent(self, axis: int) -> float:
        """From edge to edge."""
        if not self.records:
            return 0.0
        halves = np.array([plan_of(element)[axis] for element in self.records]) / 2
        return float((self.centres[:, axis] + halves).max() - (self.centres[:, axis] - halves).min())

    @cached_property
    def outline(self) -> tuple[float, float]:
        """The convex outline's perimeter and area: the least that they can be, if positions are missing."""
        marks = [self._marks(element) for element in self.records]
        placed = [marks[row] + self.centres[row] for row in np.flatnonzero(~self.unplaced)]
        groups = [marks[row] for row in np.flatnonzero(self.unplaced)]
        groups += [np.concatenate(placed)] if placed else []
        return max(map(perimeter_and_area, groups), default=(0.0, 0.0))

    def _marks(self, element: Support) -> Floats:
        """From its centre, the points of a foundation that are surely under the building."""
        sides = np.array(plan_of(element))
        basement = self.study.frame(SiteFrame).basement
        if isinstance(element, PileGroup):
            is_footing = element.bears_as_mat and not basement.is_slab(*sides)
            return UNIT_SQUARE * sides if element.slab and not is_footing else np.transpose(element.axes)
        if isinstance(element, Mat) or (element.shape != "strip" and basement.is_slab(*sides)):
            return np.asarray((_RIM if element.shape == "circle" else UNIT_SQUARE) * sides)
        return np.asarray(UNIT_SQUARE * (sides - sides.min()) * (element.shape == "strip"))


def _run(element: Support) -> float | None:
    if isinstance(element, PileGroup) or element.shape != "strip":
        return 1.0
    width, length = element.sides
    return length and max(width, length)
