"""The building as a whole: what its foundations add up to, and how deep its site was explored."""

from typing import Any

import numpy as np

from compliance.common.document import KeyPath
from compliance.common.text import Text, say
from compliance.design.design import FOUNDATION_LISTS
from compliance.design.loads import COMPONENTS
from compliance.design.shallow import Mat
from compliance.design.site import Exploration
from compliance.engine.column import Missing, Parts
from compliance.engine.evaluation import Values
from compliance.engine.frame import flag, label, quantity
from compliance.quantities.ground import Layers
from compliance.quantities.piles import PileGroups
from compliance.quantities.records import Records
from compliance.quantities.shallow import Shallow
from compliance.quantities.site import SiteFrame
from compliance.quantities.study import Study, StudyFrame, all_rows
from compliance.quantities.supports import Supports

# The field that holds the lowest point of each kind of element.
_BASES = {"footings": "depth", "mats": "depth", "pile_groups": "tip", "walls": "depth"}
_FLOORS = {"excavations": "depth"}
_DUG = {"footings": "depth", "mats": "depth", "pile_groups": "head"}
_TOES = {"slopes": "rise"}


class WholeBuilding(StudyFrame):
    subject = "building"
    within = SiteFrame

    @flag
    def carries_loads(self) -> bool:
        return bool(self.study.design.elements(*FOUNDATION_LISTS))

    @quantity("kN")
    def W_service(self) -> Values:
        shallow, piles = all_rows(self.study.frame(Shallow)), all_rows(self.study.frame(PileGroups))
        # A slab that is checked as a mat is weighed with its group.
        own = len(self.study.design.footings) + len(self.study.design.mats)
        on_shallow = self.gather(shallow, "P_service")[:own] @ self.gather(shallow, "metres_run")[:own]
        total: Values = on_shallow + self.total(piles, "P_service")
        return total

    @quantity("m")
    def deepest_level(self) -> float:
        return self._deepest(self._levels(_BASES | _FLOORS | _TOES) | self._stated_basement)

    @quantity("m")
    def deepest_base(self) -> float:
        """With nothing founded, the explorations must still pass what is dug."""
        return self._deepest((self._levels(_BASES) or self._levels(_FLOORS | _TOES)) | self._stated_basement)

    @quantity("m")
    def deepest_dug(self) -> float:
        return self._deepest(self._levels(_DUG))

    @property
    def _stated_basement(self) -> dict[KeyPath, float]:
        stated = self.study.design.building.basement
        return {("building", "basement", "depth"): stated.depth} if stated else {}

    def _levels(self, fields: dict[str, str]) -> dict[KeyPath, float]:
        elements = ((path, e, fields[str(path[0])]) for path, e in self.study.design.elements(*fields))
        return {(*path, key): getattr(element, key) for path, element, key in elements}

    def _deepest(self, levels: dict[KeyPath, float]) -> float:
        if not levels:
            return 0.0
        path = max(levels, key=lambda path: levels[path])
        # A slope's rise is its height, or follows from its ground line.
        self.cite(lambda _: self.study.origin(path[:-1] if path[0] in _TOES else path))
        return levels[path]

    @quantity("m")
    def outline_perimeter(self) -> float:
        self.read("slab_share")
        return self.study.frame(Supports).outline[0]

    @quantity("m2")
    def outline_area(self) -> float:
        self.read("slab_share")
        return self.study.frame(Supports).outline[1]

    def _explorations(self) -> Parts:
        absent = self.study.design.site.explorations is None
        self.tag(Missing("site.explorations", say("ground.no_explorations")), absent)
        return all_rows(self.study.frame(Explorations))

    @quantity("m")
    def z_explored(self) -> float:
        return float(self.gather(self._explorations(), "explored_depth").max(initial=0))

    @quantity("m")
    def z_compressible(self) -> Values:
        return self.greatest(all_rows(self.study.frame(Layers)), "z_soft_bottom")

    @quantity()
    def n_deep_enough(self) -> Values:
        explorations = self._explorations()
        self.read("depth_to_explore")
        self.tabulate(explorations, "exploration", "explored_depth", "deep_enough")
        return self.total(explorations, "deep_enough")

    @flag
    def high_net_pressure(self) -> Values:
        return np.minimum(self.total(all_rows(self.study.frame(Shallow)), "over_untested_pressure"), 1)


class BuildingLoads(StudyFrame):
    subject = "building_loads"
    within = WholeBuilding

    def _sum(self, name: str) -> Values:
        supports = all_rows(self.study.frame(Supports))
        self.tabulate(supports, "element", name)
        return self.total(supports, name)

    def _extent(self, axis: int) -> float:
        supports = self.study.frame(Supports)
        self.summarise(supports, "is_placed")
        return supports.extent(axis)

    @flag
    def has_wind(self) -> bool:
        supports = self.study.frame(Supports)
        return any(supports.typed(case, key).any() for case in ("wind_x", "wind_y") for key in COMPONENTS)

    @flag
    def on_slabs(self) -> bool:
        supports = self.study.frame(Supports)
        slabs = [isinstance(each, Mat) or bool(getattr(each, "slab", None)) for each in supports.records]
        dead = supports.sizes("dead", "P")
        return bool(2 * dead[slabs].sum() > dead.sum())

    live_total = quantity("kN")(lambda self: self._sum("W_live"))
    shear_total_x = quantity("kN")(lambda self: self._sum("shear_x"))
    shear_total_y = quantity("kN")(lambda self: self._sum("shear_y"))
    overturning_total_x = quantity("kN-m")(lambda self: self._sum("overturning_x"))
    overturning_total_y = quantity("kN-m")(lambda self: self._sum("overturning_y"))
    extent_x = quantity("m")(lambda self: self._extent(0))
    extent_y = quantity("m")(lambda self: self._extent(1))


class Explorations(Records[Exploration]):
    subject = "exploration"
    within = WholeBuilding

    def __init__(self, study: Study) -> None:
        explorations = enumerate(study.design.site.explorations or ())
        super().__init__(study, [(("site", "explorations", index), entry) for index, entry in explorations])

    def record_name(self, row: int) -> Text:
        return Text.same(self.records[row].id)

    @label
    def exploration(self) -> Any:
        return self.label_each(self.record_name)


FRAMES = (WholeBuilding, BuildingLoads, Supports)
PARTS = (Explorations,)
