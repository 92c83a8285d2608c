"""The soil along a pile: the friction that holds it up, and the drag that pulls it down."""

import math
from functools import cached_property

import numpy as np

from compliance.common.text import say
from compliance.engine.column import Convention
from compliance.engine.evaluation import Rows, Values
from compliance.engine.frame import quantity
from compliance.mechanics import drag
from compliance.mechanics.profile import SAME_DEPTH
from compliance.quantities.ground import InGround, Strata
from compliance.quantities.piles.confinement import Confinement

_SLICE = 0.25  # m


class ShaftSoil(InGround):
    """Friction and drag. Needs `head`, `tip`, `pile_perimeter` and `z_shaft`, where friction begins."""

    subject = "shaft_soil"

    @cached_property
    def confinement(self) -> Confinement:
        return Confinement(self.study)

    def _shaft(self, top: str, bottom: str) -> "Shaft":
        self.needs_soil_to(self[bottom])
        return Shaft(self, self[top], self[bottom])

    def _by_layer(self, shaft: "Shaft", *columns: str) -> Values:
        self.tabulate(shaft.parts, "layer", "top", "bottom", "thickness", *columns)
        return self.total(shaft.parts, columns[-1])

    @quantity("kN")
    def S_pile(self) -> Values:
        self.read("pile_perimeter")
        return self._by_layer(self._shaft("z_shaft", "tip"), "c_shaft", "p_v_eff", "f", "S_layer")

    @quantity("kN")
    def S_whole_pile(self) -> Values:
        self.read("pile_perimeter")
        return self._by_layer(self._shaft("head", "tip"), "c_shaft", "p_v_eff", "f", "S_layer")

    @quantity("kN/m")
    def S_soil(self) -> Values:
        return self._by_layer(self._shaft("z_shaft", "tip"), "c_shaft", "S_per_metre")

    @quantity("kN/m")
    def S_whole_soil(self) -> Values:
        return self._by_layer(self._shaft("head", "tip"), "c_shaft", "S_per_metre")

    @quantity("kPa")
    def c_above(self) -> Values:
        lens, own = self["H_lens"], self["c_at_tip"]
        parts = self._shaft("head", "tip").parts
        clay = parts.frame.is_any("behaviour", "cohesive")
        strengths, thickness = self.gather(parts, "c_shaft"), self.gather(parts, "thickness") * clay
        # From each group's weakest clay up, until there is more than a lens of it.
        order = np.lexsort((strengths, parts.of))
        sums = np.cumsum(thickness[order])
        before = np.append(0.0, sums)[np.searchsorted(parts.of, parts.of)]
        enough = order[sums - before > lens[parts.of] + SAME_DEPTH]
        weakest = own.copy()
        np.fmin.at(weakest, parts.of[enough], strengths[enough])
        return weakest

    @quantity("kN")
    def FN_soil(self) -> Values:
        self.read("pile_perimeter")
        self.tag(Convention(say("piles.drag")))
        return self._by_layer(self._shaft("head", "z_bearing_top"), "c_shaft", "p_v_eff", "FN_layer")

    @quantity("kN")
    def FN_interior(self) -> Values:
        self.read("A_tributary")
        self.tag(Convention(say("piles.relief")))
        return self._by_layer(self._shaft("head", "z_bearing_top"), "c_shaft", "FN_layer_relieved")


class Shaft(Strata):
    """The layers along each group's piles, between two depths."""

    subject = "shaft"

    def __init__(self, groups: ShaftSoil, top: Values, bottom: Values) -> None:
        super().__init__(groups.study, top, bottom)
        self._groups = groups

    @quantity("m")
    def perimeter(self) -> Values:
        return self.borrow(self._groups, "pile_perimeter", self.parts.of)

    @quantity("kPa")
    def p_v_eff(self) -> Values:
        middle = self._top + self._thickness / 2
        lost = self._groups.confinement.greatest(self.parts.of, middle)
        return self["p_v"] - self.pore_pressure(middle) - lost * self.is_any("behaviour", "frictional")

    @quantity("kN")
    def FN_layer(self) -> Values:
        return self._drag_by_layer(np.full(len(self), math.inf))

    @quantity("kN")
    def FN_layer_relieved(self) -> Values:
        return self._drag_by_layer(self.borrow(self._groups, "A_tributary", self.parts.of))

    def _drag_by_layer(self, areas: Values) -> Values:
        for name in ("perimeter", "K_drag", "c_shaft", "p_v_eff"):
            self.read(name)
        by_layer = np.zeros(len(self))
        for group in np.unique(self.parts.of).tolist():
            depths, layers = self._slices(group)
            np.add.at(by_layer, layers, np.diff(self._drag(depths, layers, areas[layers[0]])))
        return by_layer

    def forces(self, group: int) -> drag.ShaftForces:
        depths, layers = self._slices(group)
        friction = (self.peek("S_layer") / self._thickness)[layers] * np.diff(depths)
        held = np.append(0.0, np.cumsum(friction))
        return drag.ShaftForces(depths, self._drag(depths, layers, math.inf), held)

    def _slices(self, group: int) -> tuple[Values, Rows]:
        """The depths that cut one group's shaft into thin slices, and the row that each slice is of."""
        rows = np.array(self.parts.rows_of(group))
        counts = np.ceil(self._thickness[rows] / _SLICE - 1e-9).astype(np.intp)
        steps = np.repeat(self._thickness[rows] / counts, counts)
        return self._top[rows[0]] + np.append(0.0, np.cumsum(steps)), np.repeat(rows, counts)

    def _drag(self, depths: Values, layers: Rows, area: float) -> Values:
        pile = drag.DraggedShaft(self.peek("perimeter")[layers[0]], self.peek("K_drag")[layers[0]], area)
        stresses = self.study.profile.effective_stress(depths)
        # A layer of unknown strength is unknown itself, and so is any sum over it.
        return drag.accumulated_drag(pile, depths, stresses, np.nan_to_num(self.peek("c_shaft"))[layers])
