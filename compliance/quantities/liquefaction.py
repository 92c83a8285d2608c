"""The beds under a foundation that may liquefy."""

import numpy as np

from compliance.engine.frame import quantity
from compliance.quantities.ground import InGround, Strata
from compliance.quantities.supports import Supports


class Sands(InGround):
    subject = "sands"
    within = Supports

    @quantity("m")
    def H_loose_bed(self) -> float:
        profile = self.study.profile
        self.pore_pressure(np.zeros(len(self)))
        reach = self["z_liquefaction"][0]
        wet = Strata(self.study, np.array([profile.water.table]), np.array([profile.bottom]))
        thickest = bed = 0.0
        tops, thicknesses = wet.peek("top").tolist(), wet.peek("thickness").tolist()
        for row, (top, thickness) in enumerate(zip(tops, thicknesses, strict=True)):
            if top >= reach and not bed:
                break
            loose = self.borrow(wet, "loose_sand", self.first_rows() + row)[0]
            bed = bed + thickness if loose == 1 else 0.0
            thickest = max(thickest, bed)
        return thickest


FRAMES = (Sands,)
PARTS = ()
