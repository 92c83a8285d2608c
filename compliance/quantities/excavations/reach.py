"""The excavations and slopes that a design describes, against what its basement needs dug."""

import math
from functools import cached_property

import numpy as np

from compliance.design.piles import PileGroup
from compliance.engine.evaluation import Values
from compliance.engine.frame import quantity
from compliance.mechanics.profile import SAME_DEPTH
from compliance.quantities.basement import Level, plan_of
from compliance.quantities.building import WholeBuilding
from compliance.quantities.excavations.pit import Excavations
from compliance.quantities.site import SiteFrame
from compliance.quantities.slopes.slope import Slopes
from compliance.quantities.study import Study, StudyFrame, all_rows
from compliance.quantities.supports import Supports


def _slabs(study: Study) -> list[Level]:
    """Each at its underside, which is dug to wherever its `floor` is."""
    supports, slabs = study.frame(Supports), []
    for path, element in zip(supports.paths, supports.records, strict=True):
        key = "head" if isinstance(element, PileGroup) else "depth"
        is_covered = not isinstance(element, PileGroup) or element.slab or element.cap
        if is_covered and study.frame(SiteFrame).basement.is_slab(*(sides := plan_of(element))):
            slabs.append(Level(getattr(element, key), *sides, None, (*path, key)))
    return slabs


class Digging(StudyFrame):
    subject = "digging"
    within = WholeBuilding

    @quantity("m")
    def z_lowest_slab(self) -> float:
        self.read("slab_share")
        if lowest := max(_slabs(self.study), key=lambda slab: slab.depth, default=None):
            self.cite(lambda _: self.study.origin(lowest.path))
        return lowest.depth if lowest else 0.0

    @quantity("m")
    def z_pits(self) -> float:
        return float(self.gather(all_rows(self.study.frame(Excavations)), "final_depth").max(initial=0))

    @quantity("m")
    def z_wide_pits(self) -> float:
        self.read("slab_share")
        is_slab, pits = self.study.frame(SiteFrame).basement.is_slab, self.study.design.excavations
        return max((pit.depth for pit in pits if is_slab(pit.width, pit.length)), default=0.0)

    @quantity("m")
    def z_slopes(self) -> float:
        return float(self.gather(all_rows(self.study.frame(Slopes)), "z_served").max(initial=0))


class DugLevels(StudyFrame):
    """Each level of the basement that is as large as a slab, with the best pit that goes as deep."""

    subject = "dug_level"
    within = Digging

    def __init__(self, study: Study) -> None:
        basement = study.frame(SiteFrame).basement
        levels = [level for level in basement.levels if basement.is_slab(level.width, level.length)]
        slabs = [s for s in _slabs(study) if not any(o.depth >= s.depth and o.area >= s.area for o in levels)]
        self._levels = levels + slabs
        super().__init__(study, np.zeros(len(self._levels), dtype=np.intp))

    @quantity("m")
    def level_depth(self) -> list[float]:
        self.cite(lambda row: self.study.origin(self._levels[row].path))
        return [level.depth for level in self._levels]

    @quantity("m")
    def level_short(self) -> list[float]:
        return [min(level.width, level.length) for level in self._levels]

    @quantity("m")
    def level_long(self) -> list[float]:
        return [max(level.width, level.length) for level in self._levels]

    @cached_property
    def _pits(self) -> Values:
        def best(level: Level) -> list[float]:
            pits = self.study.design.excavations
            plans = [sorted((pit.width, pit.length)) for pit in pits if pit.depth >= level.depth - SAME_DEPTH]
            across = min(level.width, level.length)
            return max(plans, key=lambda sides: (min(sides[1], across), sides), default=[math.nan] * 2)

        return np.array([best(level) for level in self._levels]).reshape(-1, 2)

    @quantity("m")
    def pit_short(self) -> Values:
        return self._pits[:, 0]

    @quantity("m")
    def pit_long(self) -> Values:
        return self._pits[:, 1]
