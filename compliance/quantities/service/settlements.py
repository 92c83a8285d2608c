"""How far each footing, mat and pile group settles or rises."""

import numpy as np

from compliance.common.text import say
from compliance.engine.column import Convention
from compliance.engine.evaluation import Values
from compliance.engine.frame import flag, quantity
from compliance.mechanics.plan import CENTRE, CORNERS, MEAN, READINGS, SLOPES
from compliance.mechanics.profile import SAME_DEPTH
from compliance.quantities.ground import InGround
from compliance.quantities.service.analysis import SettlementAnalysis
from compliance.quantities.service.courses import Courses
from compliance.quantities.service.foundations import Foundations
from compliance.quantities.service.layers import SettlingLayers, SwellingLayers

# Decimals kept, so that a level base has no slope at all.
ROUND_OFF = 12

_BY_LAYER = ("layer", "top", "bottom", "p_0", "delta_sigma", "e_0", "delta_e", "s_primary")


class Settlements(InGround):
    subject = "settlement"
    within = Foundations

    @property
    def layers(self) -> SettlingLayers:
        return self.study.frame(SettlingLayers)

    @property
    def analysis(self) -> SettlementAnalysis:
        return self.layers.analysis

    @property
    def falls(self) -> Values:
        """How far each foundation goes down relative to the ground around it."""
        return self.peek("s_relative")

    @property
    def _bases(self) -> Foundations:
        return self.study.frame(Foundations)

    @quantity("kPa")
    def delta_sigma_end(self) -> Values:
        for name in ("z_base", "q_gross", "q_least", "gradient_x", "gradient_y", "plan_is_possible"):
            self.summarise(self._bases, name)
        self.summarise(self._bases, "loads_are_known")
        return self.analysis.stress_at_bottom

    @quantity("kPa")
    def p_end(self) -> Values:
        return self.effective_overburden(self["profile_depth"])

    @flag
    def soil_is_known(self) -> bool:
        past_the_end = self["z_base"] - self["profile_depth"]
        at_the_end = (past_the_end > -SAME_DEPTH) & (self["firm_base"] == 0)
        self.lacks_soil((self["profile_suffices"] == 0) | at_the_end | (past_the_end > SAME_DEPTH))
        return True

    def _over_layers(self, name: str) -> Values:
        self.read("soil_is_known")
        self.tag(Convention(say("service.pile_raft")), self._bases.piled & ~self._bases.sharing)
        self.tag(Convention(say("service.shared_load")), self._bases.sharing)
        return self.total(self.layers.parts, name)

    @quantity("m")
    def s_immediate(self) -> Values:
        self.tabulate(
            self.layers.parts, "layer", "top", "bottom", "elastic_modulus", "poisson", "s_immediate"
        )
        return self._over_layers("s_immediate")

    @quantity("m")
    def s_primary(self) -> Values:
        self.tabulate(self.layers.parts, *_BY_LAYER, "s_secondary")
        return self._over_layers("s_primary")

    @quantity("m")
    def s_secondary(self) -> Values:
        return self._over_layers("s_secondary")

    @quantity("m")
    def s_once_built(self) -> Values:
        shown = ("layer", "s_primary", "H_drain", "c_v_greatest", "U_built", "s_once_built")
        self.tabulate(self.layers.parts, *shown)
        return self._over_layers("s_once_built")

    @quantity("m")
    def s_centre(self) -> Values:
        return self._readings()[:, CENTRE]

    @quantity("m")
    def s_corner(self) -> Values:
        return np.asarray(self._readings()[:, CORNERS].max(axis=1))

    @quantity()
    def base_slope_x(self) -> Values:
        self.read("gradient_x")
        return self._readings()[:, SLOPES][:, 0]

    @quantity()
    def base_slope_y(self) -> Values:
        self.read("gradient_y")
        return self._readings()[:, SLOPES][:, 1]

    def _readings(self) -> Values:
        self.read("s_total")
        return self.readings_with(self.layers.peek("s_secondary"))

    def readings_with(self, secondary: Values) -> Values:
        """Each base's mean, centre, slopes and corners. Creep is spread in proportion to the added stress."""
        layers, result = self.layers, self.analysis.settling
        loading = layers.own(result.loading)
        creep = np.where(loading[:, MEAN] > 0, secondary / loading[:, MEAN], 0)
        deferred = np.where(
            layers.clay[:, None], layers.own(result.compression) + creep[:, None] * loading, 0
        )
        readings = np.zeros((len(self), READINGS))
        np.add.at(readings, layers.parts.of, layers.own(self.analysis.elastic) + deferred)
        return np.round(readings, ROUND_OFF)

    @flag
    def ground_is_unloaded(self) -> bool:
        unloads, removed = (self.summarise(self._bases, name) for name in ("unloads", "p_removed"))
        return bool((unloads == 1).any() or (removed > 0).any())

    @quantity("m")
    def s_least(self) -> Values:
        self.read("soil_is_known")
        if (self.summarise(self._bases, "p_removed") > 0).any():
            self.read("building_area")
            self.tag(Convention(say("service.basement_relief")))
        layers = self.study.frame(SwellingLayers)
        self.tabulate(layers.parts, *_BY_LAYER)
        return self.total(layers.parts, "s_primary")

    # What regional subsidence and a hard layer do to a group of piles.

    def _of_piles(self, name: str) -> Values:
        if not (piled := self._bases.piled).any():
            return np.zeros(len(self))
        rows = np.maximum(np.arange(len(self)) - np.count_nonzero(~piled), 0)
        return np.where(piled, self.borrow(self.study.frame(Courses), name, rows, piled), 0)

    regional_emersion = quantity("m")(lambda self: self._of_piles("rise"))
    rise_assumed = quantity("m")(lambda self: self._of_piles("rise") - self._of_piles("rise_sure"))
    s_stopped = quantity("m")(lambda self: self._of_piles("s_stopped"))
    s_outrun = quantity("m")(lambda self: self._of_piles("s_outrun"))
    s_sure = quantity("m")(lambda self: self._of_piles("s_sure"))
    rises_on_friction = flag(lambda self: self._of_piles("is_offset"))

    @flag
    def subsidence_is_placed(self) -> bool:
        self._of_piles("subsidence_is_placed")
        return True
