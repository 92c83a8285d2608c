"""An excavation, whole and in each of its stages."""

from functools import cached_property
from typing import Any

import numpy as np

from compliance.common.document import KeyPath
from compliance.common.text import Text, joined, say
from compliance.design.excavations import FIRM_BASE, Excavation, Relief
from compliance.engine.column import Convention, Parts
from compliance.engine.evaluation import Mask, Values
from compliance.engine.frame import flag, label, quantity
from compliance.mechanics.excavation import exit_gradient, relief_share
from compliance.quantities.bearing import Bearing
from compliance.quantities.excavations.pile_anchors import AnchoredFloor
from compliance.quantities.excavations.strata import UnloadedStrata
from compliance.quantities.ground import Layers
from compliance.quantities.records import Elements, from_record
from compliance.quantities.site import SiteFrame
from compliance.quantities.slopes.strata import StrataOfOneKind
from compliance.quantities.study import Study


class Excavations(Elements[Excavation], AnchoredFloor):
    subject = "excavation"
    within = SiteFrame
    lists = ("excavations",)

    angle = quantity("deg")(from_record(lambda pit: pit.angle or 90))
    pumped = flag(from_record(lambda pit: bool(pit.relief)))

    @label
    def pumped_levels(self) -> Any:
        def level(well: Relief) -> Text:
            layer = say("excavations.firm_base") if well.layer == FIRM_BASE else well.layer
            return say("excavations.level_needed", layer=layer, depth=f"{well.level:g}")

        return self.label_each(lambda row: joined(map(level, self.records[row].relief)))

    @quantity("m")
    def firm_embedment(self) -> Values:
        toe = (floor := self["final_depth"]) + self["embedment"]
        self.needs_soil_to(toe, unless_firm=True)
        soil, weak_to = self.strata(floor, toe), floor.copy()
        weak = self.gather(soil, "holds_toe") == 0
        np.maximum.at(weak_to, soil.of[weak], self.gather(soil, "bottom")[weak])
        return toe - weak_to


class Pit(Bearing):
    """Each excavation whole, and then in each of its stages."""

    subject = "pit"
    within = Excavations

    def __init__(self, study: Study) -> None:
        excavations = study.frame(Excavations).records
        rows = [(i, floor) for i, pit in enumerate(excavations) for floor in self.floors_of(study, pit)]
        super().__init__(study, np.array([index for index, _ in rows], dtype=np.intp))
        self.excavations = [excavations[index] for index, _ in rows]
        self._stages = [stage for _, (stage, _) in rows]
        self._passing = [depth for _, (_, depth) in rows]

    def floors_of(self, study: Study, pit: Excavation) -> list[tuple[int | None, float | None]]:
        """For each of a pit's rows, its stage if it is one, or else the depth that it is only passing."""
        return [(stage, None) for stage in (None, *range(len(pit.stages)))]

    def case_name(self, row: int) -> Text | None:
        stages, index = self.excavations[row].stages, self._stages[row]
        if index is None:
            return say("excavations.whole") if stages else None
        name = stages[index].name
        return Text.same(name) if name else say("excavations.numbered_stage", number=index + 1)

    def path(self, row: int) -> KeyPath:
        return "excavations", int(self.outer_rows[row])

    @cached_property
    def wells(self) -> Values:
        """The pumped level, or −∞, in each layer and then in the firm base."""
        names = [*(layer.name for layer in self.study.design.site.layers), FIRM_BASE]
        levels = [{well.layer: well.level for well in pit.relief} for pit in self.excavations]
        found = [[pumped.get(name or "", -np.inf) for name in names] for pumped in levels]
        return np.array(found).reshape(len(self), len(names))

    def _size(self, key: str) -> list[float]:
        def written(row: int) -> tuple[float, KeyPath]:
            pit, index = self.excavations[row], self._stages[row]
            if index is not None and (size := getattr(pit.stages[index], key)) is not None:
                return size, ("stages", index, key)
            return getattr(pit, key), (key,)

        self.cite(lambda row: self.study.origin((*self.path(row), *written(row)[1])))
        return [written(row)[0] for row in range(len(self))]

    @quantity("m")
    def width(self) -> list[float]:
        return self._size("width")

    @quantity("m")
    def length(self) -> list[float]:
        return self._size("length")

    @quantity("m")
    def depth(self) -> list[float]:
        if passing := [depth for depth in self._passing if depth is not None]:
            return passing
        return self._size("depth")

    # The soil under the floor and in the sides.

    def _under_floor(self) -> tuple[Values, Values]:
        self.needs_soil_to(top := self["depth"])
        self.needs_soil_to(bottom := top + self["H_influence"], unless_firm=True)
        return top, bottom

    def _in_sides(self) -> tuple[Values, Values]:
        self.needs_soil_to(depth := self["depth"])
        return np.zeros(len(self)), depth

    def _mean(self, soil: Parts, name: str) -> Values:
        thickness = self.gather(soil, "thickness")
        return self.summed(soil, self.gather(soil, name) * thickness) / self.summed(soil, thickness)

    @flag
    def clay_below(self) -> Values:
        return self.any_soil_between(*self._under_floor(), "cohesive")

    @flag
    def clay_beside(self) -> Values:
        return self.any_soil_between(*self._in_sides(), "cohesive")

    @flag
    def sand_beside(self) -> Values:
        return self.any_soil_between(*self._in_sides(), "frictional", "rock")

    @quantity("kPa")
    def c_u(self) -> Values:
        self.read("clay_below")
        clays = StrataOfOneKind(self.study, *self._under_floor(), "cohesive").parts
        self.tabulate(clays, "layer", "thickness", "cohesion", "mean_cohesion")
        self.tag(Convention(say("excavations.clays_only")))
        return self.least(clays, "mean_cohesion")

    @quantity("kPa")
    def c_beside(self) -> Values:
        clays = StrataOfOneKind(self.study, *self._in_sides(), "cohesive").parts
        self.tabulate(clays, "layer", "thickness", "cohesion")
        return self._mean(clays, "cohesion")

    @quantity()
    def K_a(self) -> Values:
        sands = StrataOfOneKind(self.study, *self._in_sides(), "frictional", "rock").parts
        self.tabulate(sands, "layer", "thickness", "friction_angle", "K_a_braced")
        return self._mean(sands, "K_a_braced")

    # Seepage into the floor.

    @flag
    def floor_pervious(self) -> Values:
        self.needs_soil_to(depth := self["depth"])
        profile = self.study.profile
        on_base = (profile.layer_at(depth) == len(profile.bottoms)) & self.study.design.site.firm_base
        in_layer = self.of_layer_at("carries_water", np.where(on_base, np.nan, depth))
        return np.where(on_base, self.read("firm_base_permeable", where=on_base), in_layer)

    @quantity("m")
    def floor_well(self) -> Values:
        return self.wells[np.arange(len(self)), self.study.profile.layer_at(self["depth"])]

    @quantity("m")
    def head(self) -> Values:
        profile, depth = self.study.profile, self["depth"]
        walled, at_floor = ~np.isnan(self.peek("embedment")), profile.layer_at(depth)
        tops, bottoms = np.append(profile.tops, profile.bottom), np.append(profile.bottoms, np.inf)
        # With no wall, water may come from anywhere in the floor's own layer.
        own_layer = np.maximum(np.minimum(bottoms[at_floor], profile.bottom), depth)
        toe = np.where(walled, depth + self.read("D_wall", where=walled), own_layer)
        layers, last = np.arange(len(tops)), np.where(walled, profile.layer_at(toe), at_floor)
        crossed = (layers >= at_floor[:, None]) & (layers <= last[:, None])
        # The level may rise with depth, and the highest one along the wall drives the flow.
        upper, lower = np.maximum(tops, depth[:, None]), np.minimum(bottoms, toe[:, None])
        depths = np.clip([0, *profile.water.bends, np.inf], upper[..., None], lower[..., None])
        self.pore_pressure(depth)
        natural = depths - np.maximum(profile.water.pressure(depths), 0) / profile.water.unit_weight
        levels = np.maximum(natural.min(axis=2), self._wells_along(crossed))
        head: Values = np.maximum(depth - np.where(crossed, levels, np.inf).min(axis=1), 0)
        return head

    def _wells_along(self, crossed: Mask) -> Values:
        """Wells lower only their own layer. A tight layer feeds no flow, so it takes the floor's level."""
        pumped = np.nan_to_num(self.read_if_known("floor_well"), nan=-np.inf, neginf=-np.inf)[:, None]
        asked, wells = crossed & np.isfinite(pumped), self.wells.copy()
        for index in np.flatnonzero(asked.any(axis=0)).tolist():
            if index == len(self.study.profile.tops):
                is_firm = self.study.design.site.firm_base
                pervious = self.read_if_known("firm_base_permeable") if is_firm else np.ones(len(self))
            else:
                rows = np.full(len(self), index)
                pervious = self.borrow(self.study.frame(Layers), "carries_water", rows, where=asked[:, index])
            wells[:, index] = np.where(
                pervious == 0, np.maximum(pumped[:, 0], wells[:, index]), wells[:, index]
            )
        return wells

    @quantity()
    def exit_gradient(self) -> list[float]:
        self.tag(Convention(say("excavations.gradient")))
        return list(map(exit_gradient, self["head"].tolist(), self["D_wall"].tolist()))

    @quantity("kN/m3")
    def gamma_floor(self) -> Values:
        self.lacks_soil((depth := self["depth"]) >= self.study.profile.bottom)
        self.needs_soil_to(toe := depth + self["D_wall"], unless_firm=True)
        return self._mean(self.strata(depth, toe), "unit_weight")

    # Rebound.

    @quantity("m")
    def rebound(self) -> Values:
        profile, depth, removed = self.study.profile, self["depth"], self["p_v"]
        sides = np.nan_to_num(np.column_stack([self["rim_x"], self["rim_y"]]))
        if not self.study.design.site.firm_base:
            left = removed * relief_share(sides, (profile.bottom - depth)[:, None])[:, 0]
            bottom = np.full(len(self), profile.bottom)
            effective = self.effective_overburden(bottom)
            self.lacks_soil(left >= self["negligible_relief"] * effective)
        unloaded = UnloadedStrata(self.study, depth, sides, removed, self.wells)
        if (anchored := self.peek("n_anchors") > 0).any():
            self.read("A_anchored", anchored)
            unloaded.anchor(self.study.frame(Excavations), self.outer_rows)
        soil = unloaded.parts
        self.tabulate(soil, "layer", "thickness", "p_v_eff", "relief", "relief_anchored", "rebound")
        self.tag(Convention(say("excavations.rebound")))
        return self.total(soil, "rebound")
