"""The root frame: one row, for the site and the building on it. Every other frame sees its names."""

from functools import cached_property

from compliance.common.text import Text
from compliance.design.design import WHOLE_BUILDING, Design
from compliance.engine.frame import flag, quantity
from compliance.quantities.basement import Basement, Level
from compliance.quantities.records import Records, from_record
from compliance.quantities.study import Study


class SiteFrame(Records[Design]):
    subject = "site"

    def __init__(self, study: Study) -> None:
        super().__init__(study, [((), study.design)])
        self.elements = [WHOLE_BUILDING]

    def record_name(self, row: int) -> Text:
        return Text.same("")

    dry = flag(from_record(lambda design: design.site.water_table is None))
    has_benchmarks = flag(from_record(lambda design: bool(design.site.subsidence_by_depth)))
    has_future_piezometers = flag(from_record(lambda design: bool(design.site.future_piezometers)))
    subsidence_rate = quantity("m/s")(from_record(lambda design: design.site.surface_rate))

    @quantity("kN/m3")
    def gamma_w(self) -> float:
        return self.study.profile.water.unit_weight

    @quantity("m")
    def profile_depth(self) -> float:
        return self.study.profile.bottom

    @flag
    def has_excavation(self) -> bool:
        return bool(self.study.design.excavations)

    @flag
    def has_open_pit(self) -> bool:
        return any(not pit.backfilled for pit in self.study.design.excavations)

    @flag
    def partial(self) -> bool:
        return self.study.design.is_partial

    @quantity("m")
    def z_on_boundary(self) -> float:
        bases = (*self.study.design.footings, *self.study.design.mats)
        return max((base.depth for base in bases if base.boundary), default=0.0)

    # The one basement.

    @cached_property
    def basement(self) -> Basement:
        return Basement(self.study.design, self.peek("slab_share").item(), self.peek("z_refilled").item())

    def _of_level(self, level: Level | None, size: str) -> float:
        self.read("slab_share")
        if level is None:
            return 0.0
        if size == "depth":
            self.cite(lambda _: self.study.origin(level.path))
        return float(getattr(level, size))

    @quantity("m")
    def z_dug(self) -> float:
        return self._of_level(self.basement.main, "depth")

    @quantity("m")
    def dug_width(self) -> float:
        return self._of_level(self.basement.main, "width")

    @quantity("m")
    def dug_length(self) -> float:
        return self._of_level(self.basement.main, "length")

    @quantity("m")
    def z_lowest_floor(self) -> float:
        return self._of_level(max(self.basement.floors, key=lambda level: level.depth, default=None), "depth")
