"""Footings and mats."""

from collections.abc import Collection, Sequence
from functools import cached_property

import numpy as np

from compliance.common.document import KeyPath
from compliance.design.design import Design
from compliance.design.element import Element
from compliance.design.shallow import Mat, ShallowFoundation
from compliance.engine.evaluation import Mask, Values
from compliance.engine.frame import choice, flag, quantity
from compliance.mechanics.profile import SAME_DEPTH
from compliance.quantities.actions import Combined, Loaded
from compliance.quantities.basement import Level
from compliance.quantities.bearing import Base, Bearing, Founded, SoftLayer
from compliance.quantities.combinations import ACTIONS, FLOODED, SELF_WEIGHT
from compliance.quantities.ground import InGround, Strata
from compliance.quantities.layout import BaseLayout
from compliance.quantities.piles.slabs import kind_of, share_on_soil, slabs_as_mats
from compliance.quantities.records import from_record
from compliance.quantities.site import SiteFrame
from compliance.quantities.study import Study


class Shallow(Loaded[ShallowFoundation], InGround, Founded):
    subject = "shallow"
    lists = ("footings", "mats")

    def entries_of(self, design: Design) -> Sequence[tuple[KeyPath, Element]]:
        return [*super().entries_of(design), *slabs_as_mats(design)]

    def elements_in(self, lists: Collection[str]) -> Collection[str]:
        return [e.id for e in self.records if ("mats" if isinstance(e, Mat) else "footings") in lists]

    def per_metre(self, row: int) -> bool:
        return self.records[row].shape == "strip"

    def weights_added(self, element: ShallowFoundation) -> Sequence[str]:
        added = {SELF_WEIGHT: element.self_weight is None, FLOODED: getattr(element, "flooded_volume", None)}
        return [action for action, applies in added.items() if applies]

    @choice("footing", "mat")
    def kind(self) -> Values:
        basement = self.study.frame(SiteFrame).basement
        return self.read_field(lambda element: kind_of(element, basement))

    width = quantity("m")(from_record(lambda element: element.sides[0]))
    length = quantity("m")(from_record(lambda element: element.sides[1]))
    weight_included = flag(from_record(lambda element: element.self_weight is not None))

    @quantity("m")
    def B(self) -> Values:
        return np.fmin(self["width"], self.read_if_known("length"))

    @quantity("m")
    def L(self) -> Values:
        return np.maximum(self["width"], self["length"])

    @quantity()
    def metres_run(self) -> Values:
        strip = self.is_any("shape", "strip")
        return np.where(strip, self.read("L", where=strip), 1.0)

    @cached_property
    def layout(self) -> BaseLayout:
        return BaseLayout(self.records)

    @flag
    def plan_known(self) -> bool:
        self.summarise(self, "x")
        if not self.layout.is_section:
            self.summarise(self, "length")
        return True

    @flag
    def basement_stated(self) -> bool:
        return self.study.design.building.basement is not None

    @quantity()
    def plan_share(self) -> Values:
        self.read_if_known("building_area")
        footprint = self.study.frame(SiteFrame).basement.footprint
        return self.layout.area / max(footprint, self.layout.area.sum())

    @quantity("m")
    def z_dug_over(self) -> Values:
        depth, floor, found = self["depth"], self.peek("floor"), np.zeros(len(self))
        for level in self.study.frame(SiteFrame).basement.levels:
            # A base well above a floor is not under it, and is a step.
            beside = (level.depth <= depth + self.peek("step_ordinary") + SAME_DEPTH) & ~(
                self.layout.distance_to(level) >= self.peek("B")
            )
            unstated = np.isnan(floor) & np.array([level.path[:2] != path for path in self.paths], bool)
            over = np.where(
                self.peek("bears_as_footing"), unstated | self._overrules(level), self._open(level)
            )
            found = np.where(beside & over, np.minimum(level.depth, depth), found)
        return found

    def _overrules(self, level: Level) -> Mask:
        """Where a level is over a base whatever its `floor` says: it is everywhere, or no base owns to it."""
        basement, depth = self.study.frame(SiteFrame).basement, self.layout.depth
        unowned = level.path[0] in ("building", "excavations") and basement.is_slab(level.width, level.length)
        sure = unowned or level.area >= basement.footprint * (1 - SAME_DEPTH) > 0
        dug_for_base = (level.path[0] == "excavations") & (level.depth >= depth - self.peek("step_ordinary"))
        refilled = dug_for_base & (depth - self.peek("floor") <= self.peek("z_refilled") + SAME_DEPTH)
        return np.asarray(sure & ~refilled & ~(self.layout.distance_to(level) > 0))

    def _open(self, level: Level) -> Mask:
        """Whether the slabs take so little of a level that its floor, and not the ground, is round them."""
        piled = sum(g.slab.width * g.slab.length for g in self.study.design.pile_groups if g.slab)
        slabs = self.layout.area[self.is_any("kind", "mat")].sum() + piled
        return np.asarray(slabs < self.peek("basement_fill_share") * level.area * (1 - SAME_DEPTH))

    @quantity("kPa")
    def p_fill(self) -> Values:
        return self.overburden(self["depth"] - self["thickness"], top=self["z_fill"])

    # At the base, as for anything that bears, but once for each element and not for each combination.
    p_v = quantity("kPa")(Bearing.p_v.method)
    u = quantity("kPa")(Bearing.u.method)

    @quantity("kN")
    def P_service(self) -> Values:
        return self.borrow(self.study.frame(ShallowInService), "P", np.arange(len(self)))

    @quantity("kN/m")
    def E_passive(self) -> Values:
        depth = self["depth"]
        self.needs_soil_to(depth)
        top = np.maximum(depth - self["passive_height"], self["z_floor"])
        face = Face(self.study, top, depth, self["z_floor"]).parts
        self.tabulate(face, "layer", "thickness", "p_face", "net_passive")
        return self.summed(face, self.gather(face, "net_passive") * self.gather(face, "thickness"))

    @quantity("kN/m")
    def E_rest(self) -> Values:
        self.needs_soil_to(height := self["H_basement"])
        wall = BasementWall(self, height).parts
        self.tabulate(wall, "layer", "thickness", "K_0", "p_v", "u_mean", "thrust")
        return self.total(wall, "thrust")

    @flag
    def submerged_sand_below(self) -> Values:
        top = np.maximum(self["depth"], self.study.profile.water.table)
        bottom = self["depth"] + self["H_liquefaction"]
        self.needs_soil_to(np.where(bottom > top, bottom, 0), unless_firm=True)
        return self.any_soil_between(top, bottom, "frictional")


class ShallowInService(Combined):
    within = Shallow
    limit = "service"


class ShallowBase(Combined, Base):
    subject = "shallow_base"
    within = Shallow

    def factored(self, component: str, only: Sequence[str] = ACTIONS) -> Values:
        whole = super().factored(component, only)
        return whole if component in ("Vx", "Vy") else whole * share_on_soil(self)


class UnderShallowBase(SoftLayer):
    within = ShallowBase


class Face(Strata):
    """The soil that a foundation's side pushes on."""

    subject = "face"

    def __init__(self, study: Study, top: Values, bottom: Values, floor: Values) -> None:
        super().__init__(study, top, bottom)
        self._floor: Values = floor[self.parts.of]

    @quantity("kPa")
    def p_face(self) -> Values:
        removed = self.overburden(self._floor) - np.maximum(self.pore_pressure(self._floor), 0)
        return self["p_v"] - self["u_mean"] - removed


class BasementWall(Strata):
    subject = "basement_wall"

    def __init__(self, shallow: Shallow, height: Values) -> None:
        super().__init__(shallow.study, np.zeros(len(shallow)), height)
        self._shallow = shallow

    @quantity()
    def K_least(self) -> Values:
        return self.borrow(self._shallow, "K_rest_least", self.parts.of)


FRAMES = (Shallow, ShallowBase, UnderShallowBase)
PARTS = (ShallowInService, Face, BasementWall)
