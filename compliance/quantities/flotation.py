"""What holds a mat, a box or a basement's floor down against the water."""

import numpy as np

from compliance.common.text import Text, say
from compliance.engine.column import Parts
from compliance.engine.evaluation import Rows, Values
from compliance.engine.frame import flag, quantity
from compliance.quantities.piles import LiftedPile
from compliance.quantities.shallow import Shallow
from compliance.quantities.site import SiteFrame
from compliance.quantities.study import Study, StudyFrame
from compliance.quantities.uplift import UnderWater, Uplifted


class Flotation(UnderWater):
    """Each mat in service and, if its weight then is given, while it is built."""

    subject = "flotation"
    within = Shallow

    def __init__(self, study: Study) -> None:
        shallow = study.frame(Shallow)
        mats = shallow.peek("counts_as_mat") == 1
        rows, self._stage = np.nonzero(np.transpose([mats, ~np.isnan(shallow.peek("construction_dead"))]))
        super().__init__(study, rows)
        self.leave_out_elements_without_rows()

    def case_name(self, row: int) -> Text:
        return say("actions.in_construction" if self._stage[row] else "actions.in_service")

    @flag
    def in_construction(self) -> Values:
        return self._stage.astype(float)

    @flag
    def pumping_declared(self) -> bool:
        return self.is_declared("mat.construction_flotation")

    @quantity("kPa")
    def u_lift(self) -> Values:
        return self.uplift_pressure(self["depth"])


class Anchored(StudyFrame):
    """A foundation under water, with its piles if it has any."""

    subject = "anchored"
    within = Uplifted

    def _of_piles(self, name: str) -> Values:
        groups = self.outer_rows - self.study.frame(Uplifted).first_group
        if not (piled := groups >= 0).any():
            return np.zeros(len(self))
        # The value is the same under every combination.
        pile = self.study.frame(LiftedPile)
        return np.where(piled, self.borrow(pile, name, np.searchsorted(pile.owners, groups), piled), 0)

    W_piles = quantity("kN")(lambda self: self._of_piles("W_piles_submerged"))
    T_piles = quantity("kN")(lambda self: self._of_piles("T_anchor"))


class WetFloors(StudyFrame):
    """Each level of the basement that is under water, with the foundations that hold it down."""

    subject = "wet_floor"
    within = SiteFrame

    def __init__(self, study: Study) -> None:
        self._uplifted = uplifted = study.frame(Uplifted)
        self._levels: Rows = np.flatnonzero(uplifted.holding.any(axis=1) & (uplifted.level_pressures > 0))
        super().__init__(study, np.zeros(len(self._levels), dtype=np.intp))
        of, supports = np.nonzero(uplifted.holding[self._levels])
        self._held = Parts(Anchored(study, supports), of)

    def case_name(self, row: int) -> Text:
        return say("piles.floor_at", depth=f"{self._uplifted.levels[self._levels[row]].depth:g}")

    @quantity("m")
    def z_level(self) -> Values:
        self.read("z_dug")
        return self._uplifted.depths[self._levels]

    @quantity("m2")
    def A_level(self) -> list[float]:
        self.read("z_dug")
        return [self._uplifted.levels[index].area for index in self._levels]

    @quantity("kPa")
    def u_level(self) -> Values:
        self.read("z_level")
        self.read("piezometer_reach")
        return self._uplifted.level_pressures[self._levels]

    @quantity("kN")
    def U_whole(self) -> Values:
        for name in ("u_level", "A_level"):
            self.read(name)
        self.tabulate(self._held, "element", "z_underside", "A_own", "u_lift", "U_own", "U_floor", "U_total")
        return self.total(self._held, "U_total")

    @quantity("kN")
    def W_whole(self) -> Values:
        self.tabulate(self._held, "element", "W_typed", "W_concrete", "W_piles", "W_holding")
        return self.total(self._held, "W_holding")

    @quantity("kN")
    def T_whole(self) -> Values:
        self.tabulate(self._held, "element", "T_piles")
        return self.total(self._held, "T_piles")

    @quantity("kN")
    def U_mats(self) -> Values:
        return self.summed(self._held, self.gather(self._held, "U_own") * self.gather(self._held, "is_mat"))

    @flag
    def on_mats_alone(self) -> Values:
        return self.least(self._held, "is_mat")

    @flag
    def on_boxes_alone(self) -> Values:
        return self.least(self._held, "is_box")

    @flag
    def drain_declared(self) -> Values:
        return self.greatest(self._held, "floor_drained")


FRAMES = (Flotation, Anchored, WetFloors)
PARTS = (Uplifted,)
