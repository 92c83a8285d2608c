"""A pile in service: where its friction turns from drag to support, and where it passes its load on."""

from functools import cached_property

import numpy as np

from compliance.common.text import say
from compliance.engine.column import Convention, Parts
from compliance.engine.evaluation import Mask, Values
from compliance.engine.frame import flag, quantity
from compliance.mechanics.drag import NeutralLevel, ShaftForces
from compliance.quantities.piles.shaft import Shaft, ShaftSoil
from compliance.quantities.site import SiteFrame
from compliance.quantities.study import Study, StudyFrame, parent_rows

# Enough even steps along a pile to draw its load, beside the contacts and the neutral level.
_STEPS = np.linspace(0, 1, 9)


class NeutralPile(ShaftSoil):
    """The mean pile of each group, under its sustained load."""

    subject = "neutral_pile"

    def _installed(self, way: str) -> list[bool]:
        return [group.installation == way for group in self.study.design.pile_groups]

    is_bored = flag(lambda self: self._installed("bored"))
    is_driven = flag(lambda self: self._installed("driven"))

    @flag
    def platform_is_known(self) -> bool:
        self.read("platform_thickness", self["is_inclusion"] == 1)
        return True

    @cached_property
    def forces(self) -> list[ShaftForces]:
        shaft = Shaft(self, self.peek("head"), self.peek("tip"))
        unknown = ShaftForces(*np.full((3, 2), np.nan))
        return [shaft.forces(row) if shaft.parts.rows_of(row) else unknown for row in range(len(self))]

    @property
    def _floating(self) -> Mask:
        return np.asarray(self.peek("tips_hold") == 0)

    @property
    def _tip_resistances(self) -> Values:
        """A tip on a hard layer takes whatever reaches it."""
        return np.where(self._floating, self.peek("C_p_nominal"), np.inf)

    def levels_under(self, loads: Values) -> list[NeutralLevel]:
        each = zip(self.forces, loads.tolist(), self._tip_resistances.tolist(), strict=True)
        return [forces.neutral_level(load, tip) for forces, load, tip in each]

    @cached_property
    def _levels(self) -> list[NeutralLevel]:
        # Rounding must not leave a pile that is at its capacity just short of it.
        plunges = self._floating & (self.peek("plunges") == 1)
        return self.levels_under(np.where(plunges, np.inf, self.peek("Q_sustained")))

    def _read_equilibrium(self) -> None:
        self.tag(Convention(say("service.neutral_level")))
        for name in ("tips_hold", "Q_sustained", "S_whole_pile", "K_drag"):
            self.read(name)
        for name in ("C_p_nominal", "plunges"):
            self.read(name, self._floating)

    @quantity("m")
    def z_neutral(self) -> list[float]:
        self._read_equilibrium()
        return [level.depth for level in self._levels]

    @quantity("kN")
    def FN_neutral(self) -> list[float]:
        self._read_equilibrium()
        return [level.drag for level in self._levels]

    @quantity("m")
    def z_support(self) -> list[float]:
        each = zip(self.forces, self["z_neutral"].tolist(), self["C_p_nominal"].tolist(), strict=True)
        return [forces.centre_of_support(level, tip) for forces, level, tip in each]

    @quantity("m")
    def z_hung(self) -> list[float]:
        each = (self["P_hung"] / self["n_piles"]).tolist()
        return [forces.centre_of_drag(force) for forces, force in zip(self.forces, each, strict=True)]

    @quantity("kN")
    def Q_neutral(self) -> Values:
        levels, loads = self["z_neutral"], self["Q_sustained"]
        along = AlongPiles(self.study, self.forces, levels, loads, self._tip_resistances)
        self.tabulate(along.parts, "z", "Q_dragged", "Q_resisted")
        return loads + self["FN_neutral"]


class AlongPiles(StudyFrame):
    """Some depths along the mean pile of each group."""

    subject = "pile_depth"
    within = SiteFrame

    def __init__(
        self, study: Study, forces: list[ShaftForces], levels: Values, loads: Values, tips: Values
    ) -> None:
        tables = []
        for pile, level, load, tip in zip(forces, levels, loads, tips, strict=True):
            head, foot = pile.depths[[0, -1]]
            marks = [*(head + _STEPS * (foot - head)), *np.clip(study.profile.bottoms, head, foot), level]
            depths = np.unique(np.round(marks, 9))
            curves = load + pile.drag, pile.resistance(tip)
            tables.append(np.column_stack([depths, *(np.interp(depths, pile.depths, c) for c in curves)]))
        of, self._table = parent_rows(tables), np.concatenate(tables)
        super().__init__(study, np.zeros(len(of), dtype=np.intp))
        self.parts = Parts(self, of)

    z = quantity("m")(lambda self: self._table[:, 0])
    Q_dragged = quantity("kN")(lambda self: self._table[:, 1])
    Q_resisted = quantity("kN")(lambda self: self._table[:, 2])
