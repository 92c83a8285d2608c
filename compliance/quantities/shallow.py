"""Footings and mats."""

from collections.abc import Sequence

import numpy as np

from compliance.design.shallow import Mat, ShallowFoundation
from compliance.engine.evaluation import Values
from compliance.engine.frame import choice, flag, quantity
from compliance.quantities.actions import Combined, Loaded
from compliance.quantities.bearing import Base, Bearing, Founded, SoftLayer
from compliance.quantities.combinations import FLOODED, SELF_WEIGHT
from compliance.quantities.ground import InGround, Strata
from compliance.quantities.records import from_record
from compliance.quantities.study import Study


class Shallow(Loaded[ShallowFoundation], InGround, Founded):
    subject = "shallow"
    lists = ("footings", "mats")

    def per_metre(self, row: int) -> bool:
        return self.records[row].shape == "strip"

    def weights_added(self, element: ShallowFoundation) -> Sequence[str]:
        added = {SELF_WEIGHT: element.self_weight is None, FLOODED: getattr(element, "flooded_volume", None)}
        return [action for action, applies in added.items() if applies]

    kind = choice("footing", "mat")(
        from_record(lambda element: "mat" if isinstance(element, Mat) else "footing")
    )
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
        face = Face(self.study, depth - self["passive_height"], depth, self["z_floor"]).parts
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
        return self.any_soil_between("frictional", top, bottom)


class ShallowInService(Combined):
    within = Shallow
    limit = "service"


class ShallowBase(Combined, Base):
    subject = "shallow_base"
    within = Shallow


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
