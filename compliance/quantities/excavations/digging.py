"""The depths that a pit's floor passes on its way down."""

import numpy as np

from compliance.common.text import Text, say
from compliance.design.excavations import Excavation
from compliance.engine.evaluation import Mask, Values
from compliance.engine.frame import flag, quantity
from compliance.mechanics.profile import SAME_DEPTH
from compliance.quantities.excavations.pit import Pit
from compliance.quantities.excavations.sides import StrutLevels
from compliance.quantities.ground import InGround, Layers
from compliance.quantities.study import Study, StudyFrame

# How far over a contact the floor still lies in the layer above.
_JUST = 0.01


class PassedFloors(Pit):
    """The whole pit at each depth where some check is at its worst: either side of a contact, or at a strut.

    Within one layer the demands only grow as the floor goes down, so nothing between these can govern.
    """

    def floors_of(self, study: Study, pit: Excavation) -> list[tuple[int | None, float | None]]:
        contacts = [z for z in study.profile.bottoms.tolist() if z <= pit.depth + SAME_DEPTH]
        depths = {
            _JUST,
            *contacts,
            *(z - _JUST for z in contacts),
            *(pit.struts.depths if pit.struts else ()),
        }
        return [(None, z) for z in sorted({min(round(z, 9), pit.depth) for z in depths if z > 0})]

    def case_name(self, row: int) -> Text:
        return say("excavations.passing", depth=f"{self.peek('depth').item(row):g}")


class DepthsPassed(InGround):
    subject = "depth_passed"
    within = PassedFloors

    @flag
    def breaks_seal(self) -> Values:
        depth, profile = self["depth"], self.study.profile
        below = profile.layer_at(depth)
        on_top = (below > 0) & (np.abs(np.append(profile.tops, profile.bottom)[below] - depth) <= SAME_DEPTH)
        above = self.borrow(self.study.frame(Layers), "carries_water", np.maximum(below - 1, 0), where=on_top)
        return np.where(on_top, (1 - above) * self.read("floor_pervious", where=on_top), 0)

    @flag
    def wall_reaches_seal(self) -> Mask:
        depth = self["depth"]
        walled = ~np.isnan(self.peek("embedment"))
        soil = self.strata(depth, np.where(walled, depth + self.read("D_wall", where=walled), depth))
        return np.asarray(self.summed(soil, 1 - self.gather(soil, "carries_water")) > 0)


class PassedStruts(StrutLevels):
    within = PassedFloors


class StrutsWhileDigging(StudyFrame):
    subject = "strut_while_digging"
    within = PassedStruts

    @quantity("m")
    def z_first_strut(self) -> list[float]:
        return [depths[0] for depths in self._strut_depths()]

    @quantity("m")
    def z_second_strut(self) -> list[float]:
        return [depths[1] for depths in self._strut_depths()]

    def _strut_depths(self) -> list[list[float]]:
        """From the top down. The final floor stands for a level that there is not."""
        self.read("strut_depth")
        pits = self.study.frame(PassedFloors).excavations
        found = (pits[row] for row in self.study.frame(PassedStruts).outer_rows)
        return [[*sorted(pit.struts.depths if pit.struts else ()), pit.depth, pit.depth] for pit in found]
