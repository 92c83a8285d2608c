"""Each group of piles: what the design says of it, and its plan."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from compliance.common.document import KeyPath
from compliance.common.text import Text
from compliance.design.design import Design
from compliance.design.element import Element
from compliance.design.piles import Pier, PileGroup
from compliance.engine.column import Origin, Parts
from compliance.engine.evaluation import Rows, Values
from compliance.engine.facts import Supplied
from compliance.engine.frame import Frame, flag, label, quantity
from compliance.quantities.actions import Combined, Loaded
from compliance.quantities.combinations import SELF_WEIGHT
from compliance.quantities.piles.layout import Layout
from compliance.quantities.piles.neighbours import NearbyGroups
from compliance.quantities.piles.neutral_level import NeutralPile
from compliance.quantities.piles.shaft import ShaftSoil
from compliance.quantities.piles.tip import TipFormula
from compliance.quantities.records import from_record
from compliance.quantities.site import SiteFrame
from compliance.quantities.study import Study, parent_rows
from compliance.quantities.uplift import UnderWater, Uplifted


class PileGroups(Loaded[PileGroup], NeutralPile, TipFormula, UnderWater):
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

    # Its piles, which may be of several sizes.

    @cached_property
    def piers(self) -> list[Pier]:
        """The one that each row stands for: in a group, the smallest."""
        return [layout.kinds[0] for layout in self.layouts]

    def _of_pier(self, value: Callable[[Pier], float | None]) -> Values:
        values = iter(map(value, self.piers))
        return self.read_field(lambda _: next(values))

    size = quantity("m")(lambda self: self._of_pier(lambda pier: pier.size))
    bell_diameter = quantity("m")(
        lambda self: self._of_pier(lambda pier: pier.tip_width if pier.tip_width > pier.size else None)
    )
    bell_height = quantity("m")(lambda self: self._of_pier(lambda pier: pier.bell_height))

    def origin_of(self, row: int, key: str) -> Origin | None:
        """A size or a bell may be written in the position of the first pile that has it."""
        field, positions = key.partition(".")[0], self.records[row].positions
        if positions and field in ("size", "bell"):
            first = self.layouts[row].piers.index(self.piers[row])
            if getattr(positions[first], field):
                return self.study.origin((*self.paths[row], "positions", first, *key.split(".")))
        return super().origin_of(row, key)

    @cached_property
    def has_mixed_sizes(self) -> bool:
        return any(len(layout.kinds) > 1 for layout in self.layouts)

    @flag
    def mixed(self) -> list[bool]:
        return [len(layout.kinds) > 1 for layout in self.layouts]

    def _mean(self, name: str) -> Values:
        sizes = self.study.frame(PierSizes).parts
        self.tabulate(sizes, "n_of_size", "size", "B_tip", name)
        return (
            self.summed(sizes, self.gather(sizes, name) * self.gather(sizes, "n_of_size")) / self["n_piles"]
        )

    A_p_mean = quantity("m2")(lambda self: self._mean("A_p"))
    A_tip_mean = quantity("m2")(lambda self: self._mean("A_tip"))
    perimeter_mean = quantity("m")(lambda self: self._mean("pile_perimeter"))
    V_bell_mean = quantity("m3")(lambda self: self._mean("V_bell"))
    FN_bell_mean = quantity("kN")(lambda self: self._mean("FN_bell"))
    B_tip_greatest = quantity("m")(lambda self: [layout.tip_widths.max() for layout in self.layouts])
    z_shaft_end_least = quantity("m")(
        lambda self: self.least(self.study.frame(PierSizes).parts, "z_shaft_end")
    )

    # Its plan.

    @quantity()
    def n_piles(self) -> list[int]:
        return [len(layout.x) for layout in self.layouts]

    @quantity("m")
    def pile_spacing(self) -> list[float]:
        return [layout.spacing for layout in self.layouts]

    @quantity("m")
    def size_closest(self) -> list[float]:
        return [layout.closest[1] for layout in self.layouts]

    @quantity("m2")
    def sum_x2(self) -> list[float]:
        return [layout.squares(0) for layout in self.layouts]

    @quantity("m2")
    def sum_y2(self) -> list[float]:
        return [layout.squares(1) for layout in self.layouts]

    @quantity("m")
    def centroid_offset(self) -> Values:
        return np.round([np.hypot(*layout.centroid) for layout in self.layouts], 9)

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
        return self.overburden(self["z_slab"] - self["cap_thickness"], top=self["z_over_cap"])

    @quantity("kPa")
    def p_v_slab(self) -> Values:
        return self.overburden(self["z_slab"], top=self["z_slab_floor"])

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


class PierSizes(PileGroups):
    """Each size of pile in each group, as a group of piles of that size alone.

    So every formula for a group's pile, and any pack's amendment of it, serves each size unchanged.
    """

    subject = "pier_size"

    def __init__(self, study: Study) -> None:
        self._whole = whole = study.frame(PileGroups)
        self.group_rows = parent_rows([layout.kinds for layout in whole.layouts])
        super().__init__(study)
        self.parts = Parts(self, self.group_rows)
        self.layouts = [whole.layouts[row] for row in self.group_rows]
        self.piers = [pier for layout in whole.layouts for pier in layout.kinds]
        self.confinement = whole.confinement

    def entries_of(self, design: Design) -> Sequence[tuple[KeyPath, Element]]:
        entries = super().entries_of(design)
        return [entries[row] for row in self.group_rows]

    def stand_in(self, name: str) -> tuple[Frame, Rows] | None:
        """Any fact that does not depend on the size is the whole group's."""
        meaning = self.names.meanings.get(name)
        if not isinstance(meaning, Supplied) or meaning.subject in (self.subject, ShaftSoil.subject):
            return None
        return None if name in ("size", "bell_diameter", "bell_height") else (self._whole, self.group_rows)

    mixed = flag(lambda self: False)

    @quantity()
    def n_of_size(self) -> list[int]:
        return [layout.piers.count(pier) for layout, pier in zip(self.layouts, self.piers, strict=True)]


class PileGroupsInService(Combined):
    within = PileGroups
    limit = "service"
