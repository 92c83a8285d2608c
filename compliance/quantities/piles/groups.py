"""Each group of piles: what the design says of it, and its plan."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from compliance.design.piles import PileGroup
from compliance.engine.evaluation import Values
from compliance.engine.frame import flag, quantity
from compliance.quantities.actions import Combined, Loaded
from compliance.quantities.combinations import SELF_WEIGHT
from compliance.quantities.piles.layout import Layout
from compliance.quantities.piles.shaft import ShaftSoil
from compliance.quantities.piles.tip import TipFormula, TipSoil
from compliance.quantities.records import from_record


class PileGroups(Loaded[PileGroup], TipSoil, ShaftSoil, TipFormula):
    subject = "pile_group"
    lists = ("pile_groups",)

    def weights_added(self, element: PileGroup) -> Sequence[str]:
        return [SELF_WEIGHT] if element.cap else []

    @cached_property
    def layouts(self) -> list[Layout]:
        return [Layout(group) for group in self.records]

    has_slab = flag(from_record(lambda group: group.slab is not None))
    has_cap = flag(from_record(lambda group: group.cap is not None))
    zeevaert = flag(from_record(lambda group: group.drag == "zeevaert"))

    @quantity()
    def n_piles(self) -> list[int]:
        return [len(layout.x) for layout in self.layouts]

    @quantity("m")
    def pile_spacing(self) -> list[float]:
        return [layout.spacing for layout in self.layouts]

    @quantity("m2")
    def sum_x2(self) -> list[float]:
        return [layout.x.var() * len(layout.x) for layout in self.layouts]

    @quantity("m2")
    def sum_y2(self) -> list[float]:
        return [layout.y.var() * len(layout.y) for layout in self.layouts]

    @quantity("m")
    def centroid_offset(self) -> Values:
        return np.round([np.hypot(layout.x.mean(), layout.y.mean()) for layout in self.layouts], 9)

    @quantity()
    def n_interior(self) -> list[int]:
        return [int(layout.interior.sum()) for layout in self.layouts]

    @quantity("m2")
    def A_tributary(self) -> list[float]:
        """The greatest area of an interior pile, since it gives the least relief from drag."""
        return [max(layout.tributary_areas[layout.interior], default=np.nan) for layout in self.layouts]

    @quantity("m")
    def rows_perimeter(self) -> list[float]:
        return [layout.rows_perimeter for layout in self.layouts]

    @quantity("m")
    def columns_perimeter(self) -> list[float]:
        return [layout.columns_perimeter for layout in self.layouts]

    @quantity("m")
    def block_perimeter(self) -> list[float]:
        return [layout.block.perimeter for layout in self.layouts]

    @quantity("m")
    def block_width(self) -> list[float]:
        return [layout.block.width for layout in self.layouts]

    @quantity("m")
    def block_length(self) -> list[float]:
        return [layout.block.length for layout in self.layouts]

    @quantity("m")
    def block_x(self) -> Values:
        return np.round([layout.block.x for layout in self.layouts], 9)

    @quantity("m")
    def block_y(self) -> Values:
        return np.round([layout.block.y for layout in self.layouts], 9)

    @quantity("kN")
    def P_service(self) -> Values:
        return self.borrow(self.study.frame(PileGroupsInService), "P", np.arange(len(self)))

    @quantity("kPa")
    def p_v_head(self) -> Values:
        return self.overburden(self["head"])

    @quantity("kPa")
    def p_over_cap(self) -> Values:
        return self.overburden(self["head"] - self["cap_thickness"], top=self["z_over_cap"])


class PileGroupsInService(Combined):
    within = PileGroups
    limit = "service"
