"""How stiff each foundation is, and what its contact with the soil can carry."""

from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np

from compliance.design.design import FOUNDATION_LISTS
from compliance.design.loads import LoadedElement
from compliance.design.piles import PileGroup
from compliance.design.tie_beams import ties_among
from compliance.engine.column import Origin
from compliance.engine.evaluation import Mask, Values
from compliance.engine.frame import choice, flag, quantity
from compliance.quantities.records import Elements, from_record
from compliance.quantities.service.foundations import Foundations
from compliance.quantities.service.stiffness.grids import StripGrid, grids_of
from compliance.quantities.shallow import Shallow, ShallowBase
from compliance.quantities.site import SiteFrame
from compliance.quantities.study import Study, StudyFrame


def _slab_of(base: LoadedElement) -> Any:
    """What bends: a pile group's slab, if it has one, or else the footing or mat itself."""
    return base.slab if isinstance(base, PileGroup) else base


def _stated(base: LoadedElement) -> float | str | None:
    return getattr(_slab_of(base), "stiffness", None)


def _thickness(base: Any) -> float | None:
    """A cap that covers a pile group's slab is that slab."""
    if not isinstance(base, PileGroup):
        return base.thickness  # type: ignore[no-any-return]
    cap, slab = base.cap, base.slab
    return cap.thickness if cap and slab and cap.width >= slab.width and cap.length >= slab.length else None


def _sides(base: LoadedElement) -> tuple[float | None, float | None]:
    if isinstance(base, PileGroup):
        return (base.slab.width, base.slab.length) if base.slab else (None, None)
    return base.sides  # type: ignore[attr-defined, no-any-return]


class GravityBases(StudyFrame):
    """Each footing's and mat's first combination, which is that of gravity alone."""

    subject = "gravity_base"
    within = ShallowBase

    def __init__(self, study: Study) -> None:
        super().__init__(study, np.unique(study.frame(ShallowBase).outer_rows, return_index=True)[1])


class Sections(Elements[LoadedElement]):
    """Row for row, these are the `Foundations`."""

    subject = "stiffness"
    within = SiteFrame
    lists = FOUNDATION_LISTS

    def origin_of(self, row: int, key: str) -> Origin | None:
        return super().origin_of(row, self.field_of(row, key))

    def field_of(self, row: int, key: str) -> str:
        of_piles = {"stiffness": "slab.stiffness", "thickness": "cap.thickness"}
        return of_piles.get(key, key) if self.piled[row] else key

    @property
    def piled(self) -> Mask:
        return self.study.frame(Foundations).piled

    stiffness = choice("rigid", "flexible", "elastic")(
        from_record(lambda base: "elastic" if isinstance(_stated(base), float) else _stated(base))
    )
    EI_stated = quantity("kN-m")(
        from_record(lambda base: _stated(base) if isinstance(_stated(base), float) else None)
    )
    thickness = quantity("m")(from_record(_thickness))

    def _of_shallow(self, name: str) -> Values:
        """Zero for piles."""
        if not (own := ~self.piled).any():
            return np.zeros(len(self))
        return np.where(own, self.borrow(self.study.frame(Shallow), name, np.arange(len(self)) * own, own), 0)

    def _side(self, pick: Callable[..., Values]) -> Values:
        return pick(*np.array([_sides(base) for base in self.records], dtype=float).reshape(-1, 2).T)

    @quantity("m")
    def slab_breadth(self) -> Values:
        return self._side(np.fmin)

    @quantity("m")
    def slab_span(self) -> Values:
        return self._side(np.maximum)

    @quantity("m")
    def slab_depth(self) -> Values:
        depths = [base.slab_depth if isinstance(base, PileGroup) else 0.0 for base in self.records]
        return np.asarray(self._of_shallow("depth") - self._of_shallow("z_floor") + np.array(depths))

    @flag
    def on_piles(self) -> Mask:
        return self.piled

    @flag
    def is_strip(self) -> Mask:
        return self.study.frame(Foundations).strips

    @flag
    def is_plate(self) -> Values:
        stated = np.array([_stated(base) is not None for base in self.records], dtype=bool)
        wide = self.piled & (self.peek("slab_breadth") >= self.peek("B_piled_slab"))
        slab = (self._of_shallow("counts_as_mat") == 1) | wide | (stated & (self.peek("is_strip") == 0))
        return np.asarray(slab & ~np.isnan(self.peek("slab_span")), dtype=float)

    @flag
    def may_be_box(self) -> Values:
        return np.where(self.piled, 1, 1 - self._of_shallow("bears_as_footing"))

    @flag
    def stands_placed(self) -> Mask:
        return self.study.frame(Foundations).placed

    @cached_property
    def grids(self) -> list[StripGrid]:
        if np.count_nonzero(self.peek("is_strip")) < 2:
            return []
        shallow, count = self.study.frame(Shallow), np.count_nonzero(~self.piled)
        among = np.zeros(len(shallow), dtype=bool)
        among[:count] = self.peek("is_plate")[:count] == 0
        ties = ties_among(self.study.design.tie_beams, self.study.design.footings)
        return list(grids_of(shallow.layout, among, shallow.peek("step_ordinary")[0], ties))

    @flag
    def in_grid(self) -> Mask:
        return np.isin(np.arange(len(self)), [row for g in self.grids if g.grillage for row in g.rows])

    @flag
    def heads_huge_grid(self) -> Mask:
        return np.isin(np.arange(len(self)), [grid.rows[0] for grid in self.grids if not grid.grillage])

    @quantity("kPa")
    def q_water(self) -> Values:
        return np.maximum(self._of_shallow("u"), 0)

    @quantity("kPa")
    def q_bearable(self) -> Values:
        if not (own := ~self.piled).any():
            return np.zeros(len(self))
        # The check of bearing shows the working, which is long.
        column, rows = self.study.frame(GravityBases).column("q_ultimate"), np.arange(len(self)) * own
        for tag, where in column.tags.items():
            self.tag(tag, where[rows] & own)
        return np.where(own, column.values[rows], 0)
