"""The layers, the parts of them between two depths, and the stresses at a depth."""

from collections.abc import Sequence
from typing import Any, get_args

import numpy as np

from compliance.common.spelling import spanish_key
from compliance.common.text import Text, say
from compliance.design.laboratory import Derived
from compliance.design.layer import Behaviour, Layer
from compliance.engine.column import Convention, Missing, Parts
from compliance.engine.evaluation import Mask, Values
from compliance.engine.frame import choice, label, quantity
from compliance.mechanics.profile import SAME_DEPTH, running_means
from compliance.quantities.records import Records, from_record
from compliance.quantities.site import SiteFrame
from compliance.quantities.study import Study, StudyFrame

BEHAVIOURS = get_args(Behaviour)
# Each of these may be derived from the other, so a derivation reads the field as it was typed.
_AS_STATED = {"unit_weight": "stated_unit_weight", "void_ratio": "stated_void_ratio"}


class InGround(StudyFrame):
    """A frame that reads layers and stresses from the ground. Each depth is an array with one value a row."""

    def strata(self, top: Values, bottom: Values) -> Parts:
        return Strata(self.study, top, bottom).parts

    def overburden(self, depth: Values, top: Values | None = None) -> Values:
        """The weight of the soil above a depth, from the surface or from `top`."""
        self.needs_soil_to(depth)
        return self.total(self.strata(np.zeros(len(self)) if top is None else top, depth), "weight")

    def pore_pressure(self, depth: Values) -> Values:
        site = self.study.frame(SiteFrame)
        self.borrow(
            site, "dry" if self.study.design.site.water_table is None else "water_table", self.first_rows()
        )
        return self.study.profile.water.pressure(depth)

    def effective_overburden(self, depth: Values) -> Values:
        return self.overburden(depth) - self.pore_pressure(depth)

    def any_soil_between(self, top: Values, bottom: Values, *behaviours: str) -> Values:
        """1 where some layer between two depths has one of these behaviours, and otherwise 0."""
        soil = self.strata(top, bottom)
        self.gather(soil, "behaviour")
        return np.minimum(self.summed(soil, soil.frame.is_any("behaviour", *behaviours)), 1)

    def of_layer_at(self, name: str, depth: Values) -> Values:
        """A value of the layer under a depth, which is unknown below the last."""
        profile = self.study.profile
        index = profile.layer_at(depth)
        known = index < len(profile.bottoms)
        self.lacks_soil(~known & ~np.isnan(depth))
        return self.borrow(self.study.frame(Layers), name, np.where(known, index, 0), where=known)

    def needs_soil_to(self, depth: Values, unless_firm: bool = False) -> None:
        """Make unknown the rows that need soil below the last layer, which a firm base may excuse."""
        if not (unless_firm and self.study.design.site.firm_base):
            self.lacks_soil(depth > self.study.profile.bottom + SAME_DEPTH)

    def lacks_soil(self, where: Mask) -> None:
        site = self.study.design.site
        key = "ground.below_firm_base" if site.firm_base else "ground.profile_too_short"
        message = say(
            key, depth=f"{self.study.profile.bottom:g}", layer=site.layer_name(len(site.layers) - 1)
        )
        self.tag(Missing("site.layers", message), where)


class Layers(Records[Layer], InGround):
    subject = "layer"
    within = SiteFrame

    def __init__(self, study: Study) -> None:
        layers = study.design.site.layers
        super().__init__(study, [(("site", "layers", index), layer) for index, layer in enumerate(layers)])

    def case_name(self, row: int) -> Text:
        return self.study.design.site.layer_name(row)

    def record_name(self, row: int) -> Text:
        name = self.records[row].name
        return say("ground.named_layer", name=name) if name else say("ground.numbered_layer", number=row + 1)

    behaviour = choice(*BEHAVIOURS)(from_record(lambda layer: layer.acts_as))

    @label
    def layer(self) -> Any:
        return self.label_each(self.case_name)

    @quantity("kN/m3")
    def unit_weight(self) -> Values:
        gravity = self.study.design.site.gravity
        return self._found("unit_weight", [layer.found_weight(gravity) for layer in self.records], "density")

    @quantity()
    def void_ratio(self) -> Values:
        gravity = self.study.design.site.gravity
        return self._found("void_ratio", [layer.found_void_ratio(gravity) for layer in self.records])

    @quantity("kPa")
    def cohesion(self) -> Values:
        return self._found("cohesion", [layer.found_cohesion for layer in self.records])

    def _found(self, name: str, found: Sequence[Derived | None], *aliases: str) -> Values:
        """An input where the layer states it, and otherwise a value derived from those that it does state."""
        sources = [each.keys if each else () for each in found]
        values = np.array([each.value if each else np.nan for each in found])
        self.lacks(name, self.current_fact.title, np.isnan(values))
        stated = [keys in [(key,) for key in (name, *aliases)] for keys in sources]
        self.cite(lambda row: self.origin_of(row, sources[row][0]) if stated[row] else None)
        for row, keys in enumerate(sources):
            if keys and not stated[row]:
                here = self.only_row(row)
                for key in keys:
                    self.read(_AS_STATED.get(key, key), where=here)
                listed = Text(", ".join(map(spanish_key, keys)), ", ".join(keys).replace("_", " "))
                message = say(f"ground.derived_{name}", layer=self.record_name(row), keys=listed)
                self.tag(Convention(message), here)
        return values

    @quantity("m")
    def layer_top(self) -> Values:
        return self.study.profile.tops

    @quantity("m")
    def layer_bottom(self) -> Values:
        return self.study.profile.bottoms

    @quantity("kPa")
    def p_top(self) -> Values:
        return self.overburden(self.study.profile.tops)


class Strata(InGround):
    """For each row of another frame, the part of every layer that lies between two depths."""

    subject = "stratum"
    within = Layers

    def __init__(self, study: Study, top: Values, bottom: Values) -> None:
        profile = study.profile
        thickness = profile.thickness_between(top, bottom)
        of, layers = np.nonzero(thickness > 0)
        super().__init__(study, layers)
        self.parts = Parts(self, of)
        self._thickness: Values = thickness[of, layers]
        self._top: Values = np.maximum(top[of], profile.tops[layers])

    @quantity("m")
    def top(self) -> Values:
        return self._top

    @quantity("m")
    def bottom(self) -> Values:
        return self._top + self._thickness

    @quantity("m")
    def thickness(self) -> Values:
        return self._thickness

    @quantity("kPa")
    def weight(self) -> Values:
        return self["unit_weight"] * self._thickness

    @quantity("kPa")
    def p_v(self) -> Values:
        return self["p_top"] + self["unit_weight"] * (self._top + self._thickness / 2 - self["layer_top"])

    @quantity("kPa")
    def p_v_eff(self) -> Values:
        return self["p_v"] - self.pore_pressure(self._top + self._thickness / 2)

    @quantity("kPa")
    def u_mean(self) -> Values:
        return self.study.profile.water_thrust(self._top, self._top + self._thickness) / self._thickness

    @quantity("kPa")
    def mean_cohesion(self) -> Values:
        return self._running_mean("cohesion")

    @quantity()
    def mean_tan_phi(self) -> Values:
        return self._running_mean("tan_phi_reduced")

    def _running_mean(self, name: str) -> Values:
        # A part with no value is unknown itself, and so is whatever gathers it.
        return running_means(np.nan_to_num(self[name]), self._thickness, self.parts.of)
