"""How hard the foundations press on the ground, for doubts about a layer that matter only under load."""

import numpy as np

from compliance.engine.frame import flag, quantity
from compliance.quantities.shallow import ShallowBase
from compliance.quantities.study import StudyFrame
from compliance.quantities.walls.cases import WallBase


class Pressed(StudyFrame):
    subject = "pressed"

    @flag
    def has_piles(self) -> bool:
        return bool(self.study.design.pile_groups)

    @quantity("kPa")
    def q_greatest(self) -> float:
        """A base with no area left, or an unknown one, has a check of its own that does not pass."""
        frames = [frame for kind in (ShallowBase, WallBase) if len(frame := self.study.frame(kind))]
        pressures = [frame.peek("P") / frame.peek("A_eff") for frame in frames]
        return float(np.nanmax(np.concatenate([[0.0], *pressures])))
