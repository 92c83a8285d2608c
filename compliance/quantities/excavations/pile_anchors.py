"""Piles driven before the digging, which hold the floor of an excavation down."""

from functools import cached_property

import numpy as np

from compliance.common.text import say
from compliance.engine.column import Convention
from compliance.engine.evaluation import Mask, Rows, Values
from compliance.engine.frame import quantity
from compliance.quantities.ground import InGround
from compliance.quantities.piles import PileGroups


class AnchoredFloor(InGround):
    """Each excavation, with the groups whose heads are at its floor."""

    subject = "anchored_floor"

    @cached_property
    def _under(self) -> Mask:
        """By excavation and group."""
        groups = self.study.frame(PileGroups)
        below = groups.peek("head") - self.peek("final_depth")[:, None]
        at_floor = (below >= -self.peek("floor_tolerance")[:, None]) & (
            below <= self.peek("cap_depth")[:, None]
        )
        return np.asarray(at_floor & (groups.peek("anchors_floor") == 1))

    @quantity()
    def n_anchors(self) -> Values:
        if not self.study.design.pile_groups:
            return np.zeros(len(self))
        return np.asarray(self._under @ self.study.frame(PileGroups).peek("n_piles"))

    @quantity("m2")
    def A_anchored(self) -> Values:
        """A pit may be one strip of the basement, so the piles are spread over the largest plan known."""
        groups = self.study.frame(PileGroups)
        self.read("n_anchors")
        self.tag(Convention(say("service.anchors")))
        self.summarise(groups, "S_whole_pile", self._under.any(axis=1))
        plans = np.fmax(groups.peek("slab_width") * groups.peek("slab_length"), groups.peek("A_block"))
        building = np.nan_to_num(self.read_if_known("building_area"))
        pits = np.array([pit.width * pit.length for pit in self.study.design.excavations])
        return np.asarray(np.maximum(np.maximum(pits, building), self._under @ plans))

    def relief_taken(self, excavations: Rows, depths: Values) -> Values:
        """The most relief that the shafts can take, for each row of `depths` under its excavation."""
        groups, taken = self.study.frame(PileGroups), np.zeros(depths.shape)
        for group in np.flatnonzero(self._under.any(axis=0)).tolist():
            counted = self._under[excavations, group, None] * groups.peek("n_piles")[group]
            taken += counted * groups.forces[group].anchoring(depths)
        return taken / self.peek("A_anchored")[excavations, None]
