"""The soil along a pile: the friction that holds it up, and the drag that pulls it down."""

import math
from functools import cached_property

import numpy as np

from compliance.common.text import say
from compliance.engine.column import Convention, Parts
from compliance.engine.evaluation import Rows, Values
from compliance.engine.frame import flag, quantity
from compliance.mechanics import drag
from compliance.mechanics.profile import SAME_DEPTH
from compliance.quantities.ground import Layers, Strata
from compliance.quantities.piles.confinement import Confinement
from compliance.quantities.piles.tip import TipSoil

_SLICE = 0.25  # m
# Friction in sand is not linear in depth, so a layer of it is taken in parts this long (m), up to so many.
_PART, _MOST_PARTS = 2.0, 25


class ShaftSoil(TipSoil):
    """Friction and drag. Needs `head`, `tip`, `pile_perimeter`, `z_shaft` and `z_shaft_end`."""

    subject = "shaft_soil"

    @cached_property
    def confinement(self) -> Confinement:
        return Confinement(self.study)

    @cached_property
    def group_rows(self) -> Rows:
        """The group of each row."""
        return np.arange(len(self))

    def _shaft(self, top: str, bottom: str) -> "Shaft":
        self.needs_soil_to(self[bottom])
        return Shaft(self, self[top], self[bottom])

    def _by_layer(self, shaft: "Shaft", *columns: str) -> Values:
        self.tabulate(shaft.parts, "layer", "top", "bottom", "thickness", *columns)
        return self.total(shaft.parts, columns[-1])

    def _friction(self, top: str, *columns: str) -> Values:
        self.read("pile_perimeter")
        shaft = self._shaft(top, "z_shaft_end")
        in_sand = ["beta"] * shaft.has_sand
        return self._by_layer(shaft, "c_shaft", "p_v_eff", *in_sand, *columns)

    @quantity("kN")
    def S_pile(self) -> Values:
        return self._friction("z_shaft", "f", "S_layer")

    @quantity("kN")
    def S_whole_pile(self) -> Values:
        return self._friction("head", "f", "S_layer")

    @quantity("kN")
    def S_tension(self) -> Values:
        return self._friction("head", "f_tension", "T_layer")

    @quantity("kN/m")
    def S_soil(self) -> Values:
        return self._by_layer(self._shaft("z_shaft", "z_shaft_end"), "c_shaft", "S_per_metre")

    @quantity("kN/m")
    def S_whole_soil(self) -> Values:
        return self._by_layer(self._shaft("head", "z_shaft_end"), "c_shaft", "T_per_metre")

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

    @quantity("kPa")
    def c_on_bell(self) -> Values:
        beside = Shaft(self, self["tip"] - self["h_bell"], self["z_bearing_top"]).parts
        return np.maximum(self.greatest(beside, "c_shaft"), 0)

    def _drag_on_shaft_and_bell(self, *columns: str) -> Values:
        on_shaft = self._by_layer(self._shaft("head", "z_bearing_top"), *columns)
        return on_shaft + self.read("FN_bell", where=self.peek("belled") == 1)

    @quantity("kN")
    def FN_soil(self) -> Values:
        self.read("pile_perimeter")
        self.tag(Convention(say("piles.drag")))
        return self._drag_on_shaft_and_bell("c_shaft", "p_v_eff", "FN_layer")

    @quantity("kN")
    def FN_interior(self) -> Values:
        self.read("A_tributary")
        self.tag(Convention(say("piles.relief")))
        return self._drag_on_shaft_and_bell("c_shaft", "FN_layer_relieved")


class Shaft(Strata):
    """The layers along each group's piles, between two depths."""

    subject = "shaft"

    def __init__(self, groups: ShaftSoil, top: Values, bottom: Values) -> None:
        profile, layers = groups.study.profile, groups.study.frame(Layers)
        sand = layers.is_any("behaviour", "frictional") & (
            groups.beds > groups.peek("H_lens").max(initial=0) + SAME_DEPTH
        )
        thickness = profile.thickness_between(top, bottom)
        of, layer = np.nonzero(thickness > 0)
        whole = thickness[of, layer]
        counts = np.where(sand[layer], np.clip(np.ceil(whole / _PART - 1e-9), 1, _MOST_PARTS), 1).astype(
            np.intp
        )
        steps = np.repeat(whole / counts, counts)
        above = np.arange(len(steps)) - np.repeat(np.cumsum(counts) - counts, counts)
        tops = np.repeat(np.maximum(top[of], profile.tops[layer]), counts) + above * steps
        # From each part's middle, so that rounding takes none into the next layer.
        super().__init__(groups.study, tops + steps / 2, tops + steps * 0.75)
        self._top, self._thickness = tops[self.parts.of], steps[self.parts.of]
        self.parts = Parts(self, np.repeat(of, counts)[self.parts.of])
        self._groups, self.has_sand = groups, bool(sand[layer].any())

    def _of_group(self, name: str) -> Values:
        return self.borrow(self._groups, name, self.parts.of)

    perimeter = quantity("m")(lambda self: self._of_group("pile_perimeter"))
    shaft_counted = flag(lambda self: self._of_group("count_shaft"))

    @quantity("m")
    def H_bed(self) -> Values:
        self.read("behaviour")
        return np.asarray(np.round(self._groups.beds[self.outer_rows], 9))

    @quantity("m")
    def z_under_floor(self) -> Values:
        return np.maximum(self._top + self._thickness / 2 - self._of_group("z_basement_floor"), 0)

    @flag
    def over_clay(self) -> Values:
        clay = self.strata(self._top + self._thickness, self._of_group("z_settling"))
        self.gather(clay, "behaviour")
        thick = clay.frame.is_any("behaviour", "cohesive") & (clay.frame.peek("thickness") > SAME_DEPTH)
        return np.minimum(self.summed(clay, thick), 1)

    @quantity("kPa")
    def p_v_eff(self) -> Values:
        middle = self._top + self._thickness / 2
        lost = self._groups.confinement.greatest(self._groups.group_rows[self.parts.of], middle)
        return self["p_v"] - self.pore_pressure(middle) - lost * self.is_any("behaviour", "frictional")

    @quantity("kN")
    def FN_layer(self) -> Values:
        return self._drag_by_layer(np.full(len(self), math.inf))

    @quantity("kN")
    def FN_layer_relieved(self) -> Values:
        return self._drag_by_layer(self.borrow(self._groups, "A_tributary", self.parts.of))

    def _drag_by_layer(self, areas: Values) -> Values:
        for name in ("perimeter", "K_drag", "c_shaft", "p_v_eff", "f_drag"):
            self.read(name)
        by_layer = np.zeros(len(self))
        for group in np.unique(self.parts.of).tolist():
            depths, layers = self._slices(group)
            np.add.at(by_layer, layers, np.diff(self._drag(depths, layers, areas[layers[0]])))
        return by_layer

    def forces(self, group: int) -> drag.ShaftForces:
        depths, layers = self._slices(group)
        counted = np.minimum(depths, self._groups.peek("z_shaft_end")[group])
        friction = (self.peek("S_layer") / self._thickness)[layers] * np.diff(counted)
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
        strengths, in_beds = (np.nan_to_num(self.peek(name))[layers] for name in ("c_shaft", "f_drag"))
        by_beds = np.append(0.0, np.cumsum(pile.perimeter * in_beds * np.diff(depths)))
        return np.asarray(drag.accumulated_drag(pile, depths, stresses, strengths) + by_beds)
