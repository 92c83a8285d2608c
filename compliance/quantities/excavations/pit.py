"""An excavation, whole and in each of its stages."""

from functools import cached_property

import numpy as np

from compliance.common.document import KeyPath
from compliance.common.text import Text, say
from compliance.design.excavations import FIRM_BASE, Excavation
from compliance.engine.column import Convention, Parts
from compliance.engine.evaluation import Values
from compliance.engine.frame import flag, quantity
from compliance.mechanics.excavation import exit_gradient, relief_share
from compliance.quantities.bearing import Bearing
from compliance.quantities.excavations.strata import StrataOfOneKind, UnloadedStrata
from compliance.quantities.records import Elements, from_record
from compliance.quantities.site import SiteFrame
from compliance.quantities.study import Study


class Excavations(Elements[Excavation]):
    subject = "excavation"
    within = SiteFrame
    lists = ("excavations",)

    angle = quantity("deg")(from_record(lambda pit: pit.angle or 90))
    pumped = flag(from_record(lambda pit: bool(pit.relief)))


class Pit(Bearing):
    """Each excavation whole, and then in each of its stages."""

    subject = "pit"
    within = Excavations

    def __init__(self, study: Study) -> None:
        excavations = study.frame(Excavations).records
        rows = [(i, stage) for i, pit in enumerate(excavations) for stage in (None, *range(len(pit.stages)))]
        super().__init__(study, np.array([index for index, _ in rows], dtype=np.intp))
        self.excavations = [excavations[index] for index, _ in rows]
        self._stages = [stage for _, stage in rows]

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
        return self.any_soil_between("cohesive", *self._under_floor())

    @flag
    def clay_beside(self) -> Values:
        return self.any_soil_between("cohesive", *self._in_sides())

    @flag
    def sand_beside(self) -> Values:
        return self.any_soil_between("frictional", *self._in_sides())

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
        sands = StrataOfOneKind(self.study, *self._in_sides(), "frictional").parts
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
        walled = ~np.isnan(self.peek("embedment"))
        toe = np.where(walled, depth + self.read("D_wall", where=walled), depth)
        # The level may rise with depth, and the highest one along the wall drives the flow.
        depths = np.clip([0, *profile.water.bends, np.inf], depth[:, None], toe[:, None])
        self.pore_pressure(depth)
        levels = depths - np.maximum(profile.water.pressure(depths), 0) / profile.water.unit_weight
        pumped = self.read_if_known("floor_well")
        head: Values = np.maximum(depth - np.fmax(levels.min(axis=1), pumped), 0)
        return head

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
        soil = UnloadedStrata(self.study, depth, sides, removed, self.wells).parts
        self.tabulate(soil, "layer", "thickness", "p_v_eff", "relief", "rebound")
        self.tag(Convention(say("excavations.rebound")))
        return self.total(soil, "rebound")
