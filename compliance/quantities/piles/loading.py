"""Each group under each combination, with its slab as a mat."""

import numpy as np

from compliance.common.text import say
from compliance.engine.column import Convention
from compliance.engine.evaluation import Values
from compliance.engine.frame import Frame, choice, quantity
from compliance.mechanics.pile_group import piles_at_limit
from compliance.quantities.actions import Combined
from compliance.quantities.bearing import SHAPES, Footprint, SoftLayer
from compliance.quantities.piles.groups import PileGroups

# In the order of a layout's `unit_loads`.
SHARED_LOADS = ("P_piles", "M_x", "M_y")
_SEISMIC = ("seismic_x", "seismic_y")


class ShaftDemand(Frame):
    """A load on the shafts, which sets their resistance factor. Needs `Q_d` and `Q_seismic`."""

    subject = "shaft_demand"


class PiledLoads(Combined, Footprint, ShaftDemand):
    subject = "piled"
    within = PileGroups

    @choice(*SHAPES)
    def shape(self) -> int:
        return SHAPES.index("rectangle")

    @quantity("kN")
    def Q_seismic(self) -> Values:
        return self.factored("P", only=_SEISMIC)

    @quantity("kN-m")
    def M_x_seismic(self) -> Values:
        return self.factored("Mx", only=_SEISMIC)

    @quantity("kN-m")
    def M_y_seismic(self) -> Values:
        return self.factored("My", only=_SEISMIC)

    @quantity("kN-m")
    def M_x_bending(self) -> Values:
        return self._left_over("unresisted_x")

    @quantity("kN-m")
    def M_y_bending(self) -> Values:
        return self._left_over("unresisted_y")

    def _left_over(self, moment: str) -> Values:
        shares = [getattr(layout.unit_loads, moment) for layout in self.study.frame(PileGroups).layouts]
        loads = np.column_stack([self[name] for name in SHARED_LOADS])
        left: Values = (np.reshape(shares, (-1, len(SHARED_LOADS)))[self.outer_rows] * loads).sum(axis=1)
        return left

    @quantity("kN-m")
    def M_bending_greatest(self) -> Values:
        """The greatest in any of a group's combinations, since the governing one may have no moment."""
        greatest = np.zeros(len(self.loaded))
        np.fmax.at(greatest, self.outer_rows, np.hypot(self["M_x_bending"], self["M_y_bending"]))
        return greatest[self.outer_rows]

    @quantity()
    def n_at_control(self) -> Values:
        groups, found = self.study.frame(PileGroups), np.zeros(len(self))
        # With no compression there is no point of application, and no pile works.
        pressed = self["P"] > 0
        points = np.column_stack([self["M_y"], -self["M_x"]]) / self["P"][:, None]
        for row, (group, layout) in enumerate(zip(groups.records, groups.layouts, strict=True)):
            if group.control_load and (own := pressed & (self.outer_rows == row)).any():
                found[own] = piles_at_limit(layout.x, layout.y, points[own])
        return found

    @quantity("kN")
    def R_slab(self) -> Values:
        layers = self.study.frame(UnderPiledSlab).as_parts()
        self.tabulate(layers, "layer", "H", "A_eff", "r", "p_v", "R_layer")
        self.tag(Convention(say("piles.slab_on_deeper_layers")))
        return np.minimum(self["R_contact"], self.least(layers, "R_layer"))


class UnderPiledSlab(SoftLayer):
    subject = "under_slab"
    within = PiledLoads
