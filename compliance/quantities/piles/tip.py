"""The soil that a pile's tip bears on."""

from functools import cached_property

import numpy as np

from compliance.common.text import say
from compliance.engine.column import Convention
from compliance.engine.evaluation import Mask, Values
from compliance.engine.frame import Frame, choice, flag, label, quantity
from compliance.mechanics.profile import SAME_DEPTH
from compliance.quantities.ground import BEHAVIOURS, InGround, Layers

_SAME_STRENGTH = 1e-6  # kPa


class TipFormula(Frame):
    """One tip formula serves a pile and the block around a group. Needs `B_tip`."""

    subject = "tip_formula"


class TipSoil(InGround):
    """The layers at a tip. Needs `tip`, and `z_bearing`: the depth whose layer the tip formula takes."""

    subject = "tip_soil"

    @cached_property
    def beds(self) -> Values:
        """The thickness of the bed of each layer. Frictional layers and rock that touch are one bed."""
        profile = self.study.profile
        frictional = self.study.frame(Layers).is_any("behaviour", "frictional", "rock")
        runs = np.cumsum(~frictional)
        thickness = np.bincount(runs, (profile.bottoms - profile.tops) * frictional)
        return np.where(frictional, thickness[runs], 0.0)

    @label
    def layer_at_tip(self) -> Values:
        return self.of_layer_at("layer", self["tip"])

    @choice(*BEHAVIOURS)
    def soil_at_tip(self) -> Values:
        self.read("layer_at_tip")
        return self.of_layer_at("behaviour", self["tip"])

    @quantity("kPa")
    def c_at_tip(self) -> Values:
        self.read("layer_at_tip")
        return self.of_layer_at("cohesion", self["tip"])

    @quantity("m")
    def H_frictional(self) -> Values:
        self.read("soil_at_tip")
        found: Values = np.append(self.beds, np.nan)[self.study.profile.layer_at(self["tip"])]
        return found

    @quantity("m")
    def z_under_lens(self) -> Values:
        self.tag(Convention(say("piles.lens")))
        return np.minimum(self._next_top(self.beds == 0), self.study.profile.bottom)

    @quantity("m")
    def gap_to_hard_layer(self) -> Values:
        """From the tip down to a thick bed that would make a point pile of it, or else to the firm base."""
        firm_base = self.study.profile.bottom if self.study.design.site.firm_base else np.inf
        hard = (self.beds > self["H_lens"][:, None] + SAME_DEPTH) | self._firm_layers()
        return np.minimum(self._next_top(hard), firm_base) - self["tip"]

    def _firm_layers(self) -> Mask:
        """By row and layer, the thick cohesive ones that are firm beside the clay along the shaft."""
        profile, layers = self.study.profile, self.study.frame(Layers)
        thick = profile.bottoms - profile.tops > self["H_lens"][:, None] + SAME_DEPTH
        cohesion = layers.peek("cohesion") * layers.is_any("behaviour", "cohesive")
        firm = thick & (cohesion > self["c_firm"][:, None] + _SAME_STRENGTH)
        least = self["k_firm"] * self.read_if_known("c_above")
        return np.asarray(firm & ~(cohesion < least[:, None] - _SAME_STRENGTH))

    def _next_top(self, among: Mask) -> Values:
        tops = self.study.profile.tops
        nearest: Values = np.where(among & (tops > self["tip"][:, None]), tops, np.inf).min(axis=1)
        return nearest

    def _of_bearing_layer(self, name: str) -> Values:
        self.read("bearing_layer")
        return self.of_layer_at(name, self["z_bearing"])

    @label
    def bearing_layer(self) -> Values:
        return self.of_layer_at("layer", self["z_bearing"])

    @choice(*BEHAVIOURS)
    def bearing_soil(self) -> Values:
        return self._of_bearing_layer("behaviour")

    @quantity("m")
    def z_bearing_top(self) -> Values:
        return self._of_bearing_layer("layer_top")

    @quantity("kPa")
    def c_tip(self) -> Values:
        return self._of_bearing_layer("cohesion")

    @quantity("deg")
    def phi_u_tip(self) -> Values:
        return self._of_bearing_layer("phi_u")

    @quantity()
    def tan_phi_tip(self) -> Values:
        return self._of_bearing_layer("tan_phi_reduced")

    @quantity()
    def n_scale_tip(self) -> Values:
        return self._of_bearing_layer("n_scale")

    @quantity("kPa")
    def q_rock_tip(self) -> Values:
        return self._of_bearing_layer("q_rock")

    @flag
    def tip_joints_in_range(self) -> Values:
        return self._of_bearing_layer("joints_in_range")

    @quantity("kPa")
    def p_v_tip(self) -> Values:
        return self.overburden(self["tip"])

    @quantity("kPa")
    def u_tip(self) -> Values:
        return self.pore_pressure(self["tip"])
