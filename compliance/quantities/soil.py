"""Each layer as the laboratory describes it, and the profile as a whole, for reports, doubts and warnings."""

import math
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from compliance.common.text import Text, joined, say
from compliance.design.layer import Layer
from compliance.engine.column import Convention, Parts
from compliance.engine.evaluation import Values
from compliance.engine.frame import flag, label, quantity
from compliance.mechanics.classification import symbols_agree, uscs_symbol
from compliance.quantities.building import Explorations
from compliance.quantities.ground import InGround, Layers
from compliance.quantities.piles import PileGroups
from compliance.quantities.pressures import Pressed
from compliance.quantities.records import Records, from_record
from compliance.quantities.site import SiteFrame
from compliance.quantities.study import Study, StudyFrame, all_rows

_CLASSIFIED_BY = ("fines", "gravel", "uniformity", "curvature", "liquid_limit", "plasticity_index")
_FINE_GRAINED = ("C", "M", "O")
_CLAYS = {"CL", "CH"}
_CLEAN_AND_COARSE = {"GW", "GP", "SW", "SP"}


def _sieved(name: str) -> Callable[[Layer], float | None]:
    return lambda layer: getattr(layer.grading_curve, name, None)


class Soil(Records[Layer], InGround, Pressed):
    subject = "soil"
    within = Layers

    def __init__(self, study: Study) -> None:
        self._layers = layers = study.frame(Layers)
        super().__init__(study, list(zip(layers.paths, layers.records, strict=True)), np.arange(len(layers)))

    def record_name(self, row: int) -> Text:
        return self._layers.record_name(row)

    sieved_gravel = quantity()(from_record(_sieved("gravel")))
    sieved_fines = quantity()(from_record(_sieved("fines")))
    sieved_uniformity = quantity()(from_record(_sieved("uniformity")))
    sieved_curvature = quantity()(from_record(_sieved("curvature")))

    @cached_property
    def _symbols(self) -> list[str | None]:
        symbols = []
        for layer, (fines, *others) in zip(
            self.records, np.transpose([*map(self.peek, _CLASSIFIED_BY)]), strict=True
        ):
            # Nobody sieves a clay: a soil said to be fine-grained is classified by its limits alone.
            all_fine = math.isnan(fines) and (layer.uscs or "").startswith(_FINE_GRAINED)
            symbols.append(uscs_symbol(1.0 if all_fine else fines, *others))
        return symbols

    @property
    def best_symbols(self) -> list[str]:
        """Each layer's USCS symbol: the one that its data give, or else the stated one, or else empty."""
        return [found or layer.uscs or "" for layer, found in zip(self.records, self._symbols, strict=True)]

    def _as_labels(self, symbols: list[str | None]) -> Any:
        index = [row if symbol else math.nan for row, symbol in enumerate(symbols)]
        return self.labelled([Text.same(symbol or "") for symbol in symbols], index)

    @label
    def symbol(self) -> Any:
        for name in _CLASSIFIED_BY:
            self.read_if_known(name)
        return self._as_labels(self._symbols)

    @label
    def stated_symbol(self) -> Any:
        self.cite(lambda row: self.origin_of(row, "uscs"))
        return self._as_labels([layer.uscs for layer in self.records])

    @flag
    def symbols_differ(self) -> list[bool]:
        pairs = zip((layer.uscs for layer in self.records), self._symbols, strict=True)
        return [bool(stated and found and not symbols_agree(stated, found)) for stated, found in pairs]

    @flag
    def is_clay(self) -> list[bool]:
        return self._wholly_among(_CLAYS)

    @flag
    def is_clean_and_coarse(self) -> list[bool]:
        return self._wholly_among(_CLEAN_AND_COARSE)

    def _wholly_among(self, groups: set[str]) -> list[bool]:
        return [groups.issuperset(symbol.split("-")) for symbol in self.best_symbols]

    @quantity("kPa")
    def p_middle_eff(self) -> Values:
        middle = (self["layer_top"] + self["layer_bottom"]) / 2
        return self.effective_overburden(middle)


class WholeProfile(StudyFrame):
    subject = "profile"
    within = SiteFrame

    @cached_property
    def _soils(self) -> Parts:
        return all_rows(self.study.frame(Soil))

    def _listed(self, names: Sequence[Text]) -> Any:
        return self.labelled([joined(names)], 0 if names else math.nan)

    @label
    def symbols(self) -> Any:
        shares = ("gravel", "sand", "fines", "uniformity", "curvature", "liquid_limit", "plasticity_index")
        self.tabulate(self._soils, "layer", *shares, "symbol", "stated_symbol")
        self.tag(Convention(say("soil.classification")))
        found = dict.fromkeys(self.study.frame(Soil).best_symbols)
        return self._listed([Text.same(symbol) for symbol in found if symbol])

    @label
    def derived(self) -> Any:
        self.tabulate(self._soils, "layer", "unit_weight", "void_ratio", "w", "S_r", "cohesion")
        names = []
        for name in ("unit_weight", "void_ratio", "cohesion"):
            tags = self.study.frame(Layers).column(name).tags
            derivations = [tag for tag in tags if isinstance(tag, Convention)]
            for tag in derivations:
                self.tag(tag)
            names += [say(f"soil.{name}")] if derivations else []
        return self._listed(names)

    def _thickness(self, name: str) -> Values:
        """A layer that lacks data counts as none, so that it cannot silence a doubt about the others."""
        return np.asarray(np.nan_to_num(self.study.frame(Layers).peek(name)))

    def _summed(self, name: str) -> float:
        self.tabulate(self._soils, "layer", name)
        return float(self._thickness(name).sum())

    H_lake_clay = quantity("m")(lambda self: self._summed("h_lake_clay"))
    H_clay = quantity("m")(lambda self: self._summed("h_clay"))
    H_hard = quantity("m")(lambda self: self._summed("h_hard"))

    @quantity("m")
    def z_lake_clay(self) -> float:
        return float(self.study.profile.bottoms[self._thickness("h_lake_clay") > 0].max(initial=0))

    @quantity("kPa")
    def u_depleted(self) -> float:
        water = self.study.profile.water
        top = self.study.profile.tops[self._thickness("h_clay") > 0].min(initial=math.inf)
        short = (water.unit_weight * (z - water.table) - u for z, u in water.readings if z > top)
        return max([0.0, *short])

    @quantity("kPa")
    def u_sounded(self) -> Values:
        return self.study.profile.water.pressure(self["water_table"] + self["h_sounded"])

    # What the pile groups state of the subsidence.

    has_piezometers = flag(lambda self: bool(self.study.design.site.piezometers))

    @flag
    def on_point_piles(self) -> Values:
        return self.greatest(all_rows(self.study.frame(PileGroups)), "is_point")

    def _of_group(self, name: str, row: int | None) -> Any:
        if row is None:
            return math.nan
        return self.borrow(self.study.frame(PileGroups), name, np.array([row]))

    @cached_property
    def _low_drag(self) -> int | None:
        if not any(group.negative_friction is not None for group in self.study.design.pile_groups):
            return None
        rows = np.flatnonzero(self.study.frame(PileGroups).peek("drag_typed_low") == 1)
        return int(rows[0]) if len(rows) else None

    drag_group = label(lambda self: self._of_group("element", self._low_drag))
    FN_typed = quantity("kN")(lambda self: self._of_group("negative_friction", self._low_drag))
    FN_computed = quantity("kN")(lambda self: self._of_group("FN_soil", self._low_drag))

    @cached_property
    def _least_share(self) -> tuple[int | None, float]:
        """The group that states the least share for the clay above its tips, and that clay's share."""
        if not any(group.subsidence_share is not None for group in self.study.design.pile_groups):
            return None, math.nan
        groups, clay = self.study.frame(PileGroups), self._thickness("h_clay")
        above = self.study.profile.thickness_between(0, groups.peek("tip")) @ (clay > 0) / clay.sum()
        emerges = groups.peek("control_piles") == 0
        ratio = np.where(emerges & (above > 0), groups.peek("subsidence_share") / above, np.nan)
        if np.isnan(ratio).all():
            return None, math.nan
        row = int(np.nanargmin(ratio))
        return row, above.item(row)

    share_group = label(lambda self: self._of_group("element", self._least_share[0]))
    share_typed = quantity()(lambda self: self._of_group("subsidence_share", self._least_share[0]))
    share_of_clay = quantity()(lambda self: self._least_share[1])

    @quantity("m")
    def deepest_exploration(self) -> Values:
        return self.greatest(all_rows(self.study.frame(Explorations)), "explored_depth")


FRAMES = (Soil, WholeProfile)
PARTS = ()
