"""The soil under anything that bears on it. One bearing formula serves every class built on these."""

from functools import cached_property
from typing import Any, get_args

import numpy as np

from compliance.common.text import Text, joined, say
from compliance.design.shallow import Shape
from compliance.engine.column import Convention, Parts
from compliance.engine.evaluation import Values
from compliance.engine.frame import choice, flag, label, quantity
from compliance.mechanics.footprint import lens_rectangle
from compliance.quantities.ground import BEHAVIOURS, InGround, Layers
from compliance.quantities.study import Study, StudyFrame

SHAPES = get_args(Shape)


class Founded(StudyFrame):
    """A footing, mat or wall. Needs `kind`, `depth`, `boundary`, `severe_vibration`, `compacted_backfill`."""

    subject = "founded"


class Bearing(InGround):
    """The strength of the soil under a level, and the stresses at that level.

    A subclass or its rules supply `depth`, `z_floor`, `B`, `B_eff`, `B_over_L`, `F_R` and `f_i`.
    """

    subject = "bearing"

    @cached_property
    def _soil(self) -> Parts:
        return self.strata(self.peek("depth"), self.peek("depth") + self.peek("H_soil"))

    @label
    def layer(self) -> Values:
        return self.of_layer_at("layer", self["depth"])

    @choice(*BEHAVIOURS)
    def behaviour(self) -> Values:
        self.read("layer")
        return self.of_layer_at("behaviour", self["depth"])

    @quantity("m")
    def H_soil(self) -> Values:
        profile, depth = self.study.profile, self["depth"]
        behaviours = self.study.frame(Layers).peek("behaviour")
        # A layer whose behaviour is unknown is not of another: it stays in, and makes the mean unknown.
        other = (np.abs(behaviours - self["behaviour"][:, None]) > 0) & (profile.tops > depth[:, None])
        bottom = np.minimum(depth + self["H_influence"], np.where(other, profile.tops, np.inf).min(axis=1))
        self.needs_soil_to(bottom, unless_firm=True)
        self.gather(self.strata(depth, bottom), "behaviour")
        thickness: Values = np.minimum(bottom, profile.bottom) - depth
        return thickness

    @quantity("kPa")
    def c_u(self) -> Values:
        return self._least_running_mean("mean_cohesion", "cohesion")

    @quantity()
    def tan_phi(self) -> Values:
        return self._least_running_mean(
            "mean_tan_phi", "friction_angle", "relative_density", "alpha", "tan_phi_reduced"
        )

    def _least_running_mean(self, mean: str, *shown: str) -> Values:
        self.read("H_soil")
        self.tabulate(self._soil, "layer", "thickness", *shown, mean)
        self.tag(Convention(say("ground.least_running_mean")))
        return self.least(self._soil, mean)

    q_rock = quantity("kPa")(lambda self: self._of_bearing_layer("q_rock"))
    phi_rock = quantity("deg")(lambda self: self._of_bearing_layer("phi_rock"))
    friction_angle = quantity("deg")(lambda self: self._of_bearing_layer("friction_angle"))
    joint_spacing = quantity("m")(lambda self: self._of_bearing_layer("joint_spacing"))
    joints_in_range = flag(lambda self: self._of_bearing_layer("joints_in_range"))

    def _of_bearing_layer(self, name: str) -> Values:
        return self.of_layer_at(name, self["depth"])

    @quantity("m")
    def H_to_hard(self) -> Values:
        profile, depth = self.study.profile, self["depth"]
        hard = self.study.frame(Layers).peek("is_hard_layer") == 1
        tops = np.append(profile.tops[hard], profile.bottom if self.study.design.site.firm_base else np.inf)
        return np.asarray(np.where(tops > depth[:, None], tops, np.inf).min(axis=1) - depth)

    @quantity("kN/m3")
    def gamma_mean(self) -> Values:
        return self.total(self._soil, "weight") / self["H_soil"]

    @quantity("kPa")
    def p_v(self) -> Values:
        return self.overburden(self["depth"], top=self["z_floor"])

    @quantity("kPa")
    def u(self) -> Values:
        return self.pore_pressure(self["depth"])

    @quantity("kPa")
    def p_v_eff(self) -> Values:
        # Suction may not last, and water against a basement's floor weighs nothing on the soil under it.
        return self["p_v"] - np.maximum(self["u"], 0) + np.maximum(self.pore_pressure(self["z_floor"]), 0)


class Footprint(Bearing):
    """A base under an eccentric load. Needs `shape`, `width`, `length`, `L`, `P`, `V`, `M_x` and `M_y`."""

    subject = "footprint"

    @quantity("m")
    def B_lens(self) -> Values:
        return lens_rectangle(self["width"], self["e"])[0]

    @quantity("m")
    def L_lens(self) -> Values:
        return lens_rectangle(self["width"], self["e"])[1]


class Base(Footprint):
    """A footprint that the shallow rules are applied to."""

    subject = "base"


class SoftLayer(Bearing):
    """Each deeper layer within reach of the `Bearing` frame that this one lies within, as a base on its top.

    Without a firm base, the unknown soil below the profile is one more.
    """

    subject = "soft_layer"

    def __init__(self, study: Study) -> None:
        assert self.within is not None
        base, profile = study.frame(self.within), study.profile
        tops = profile.tops if study.design.site.firm_base else np.append(profile.tops, profile.bottom)
        depth, reach = base.peek("depth")[:, None], base.peek("H_soft_reach")[:, None]
        below = np.arange(len(tops)) - profile.layer_at(depth)
        # The next layer is always a row, so that the trail shows why it is out of reach.
        rows, self._layer = np.nonzero((below == 1) | ((below > 1) & ~(tops - depth > reach)))
        self._top: Values = tops[self._layer]
        super().__init__(study, rows)

    def case_name(self, row: int) -> Text:
        site, index = self.study.design.site, int(self._layer[row])
        layer = site.layer_name(index) if index < len(site.layers) else say("ground.below_profile")
        return joined(filter(None, [super().case_name(row), layer]), "; ")

    @quantity("m")
    def depth(self) -> Values:
        return self._top

    # The same value, under a symbol that tells it from the base's.
    p_v = quantity("kPa")(Bearing.p_v.method)

    @quantity("m")
    def H_soil(self) -> Any:
        return self.of_layer_at("layer_bottom", self._top) - self._top
