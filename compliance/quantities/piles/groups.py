"""Each group of piles: what the design says of it, and its plan."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from compliance.common.text import Text
from compliance.design.piles import PileGroup
from compliance.engine.evaluation import Values
from compliance.engine.frame import flag, label, quantity
from compliance.quantities.actions import Combined, Loaded
from compliance.quantities.combinations import SELF_WEIGHT
from compliance.quantities.piles.layout import Layout
from compliance.quantities.piles.neighbours import NearbyGroups
from compliance.quantities.piles.neutral_level import NeutralPile
from compliance.quantities.piles.tip import TipFormula, TipSoil
from compliance.quantities.records import from_record
from compliance.quantities.site import SiteFrame
from compliance.quantities.uplift import UnderWater, Uplifted


class PileGroups(Loaded[PileGroup], TipSoil, NeutralPile, TipFormula, UnderWater):
    subject = "pile_group"
    lists = ("pile_groups",)

    def weights_added(self, element: PileGroup) -> Sequence[str]:
        return [SELF_WEIGHT] if element.cap else []

    @cached_property
    def layouts(self) -> list[Layout]:
        return [Layout(group) for group in self.records]

    has_slab = flag(from_record(lambda group: group.slab is not None))
    has_cap = flag(from_record(lambda group: group.cap is not None))
    control_piles = flag(from_record(lambda group: group.is_controlled))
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
    def clusters_perimeter(self) -> list[float]:
        return [layout.clusters_perimeter for layout in self.layouts]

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

    @quantity("kPa")
    def p_v_slab(self) -> Values:
        return self.overburden(self["head"], top=self["z_slab_floor"])

    # In the basement, and under water.

    def _as_support(self, name: str) -> Values:
        supports = self.study.frame(Uplifted)
        return self.borrow(supports, name, np.arange(supports.first_group, len(supports)))

    z_basement_floor = quantity("m")(lambda self: self._as_support("z_floor_over"))
    U_group = quantity("kN")(lambda self: self._as_support("U_on_piles"))

    @quantity("kPa")
    def u_along_pile(self) -> Values:
        return np.maximum(self.uplift_pressure(self["tip"]) - self.uplift_pressure(self["head"]), 0)

    @quantity("kPa")
    def relief_mean(self) -> Values:
        for name in ("z_dug", "dug_width", "dug_length", "p_v_tip", "u_tip"):
            self.read(name)
        return self.confinement.mean_at_tips

    # Beside the other groups.

    @cached_property
    def neighbours(self) -> NearbyGroups:
        return NearbyGroups(self.study, self.layouts)

    shared_perimeter = quantity("m")(lambda self: self.neighbours.least_shares[:, 0])
    A_shared = quantity("m2")(lambda self: self.neighbours.least_shares[:, 1])

    @flag
    def shares_ground(self) -> list[bool]:
        return [row in self.neighbours.overlaps for row in range(len(self))]

    @label
    def shares_with(self) -> Any:
        return self.label_each(lambda row: Text.same(self.neighbours.overlaps.get(row, "—")))

    @flag
    def slab_is_wide(self) -> list[bool]:
        self.read("slab_share")
        basement = self.study.frame(SiteFrame).basement
        return [basement.is_slab(area, 1) for area in self.neighbours.joined_slab_areas.tolist()]


class PileGroupsInService(Combined):
    within = PileGroups
    limit = "service"
