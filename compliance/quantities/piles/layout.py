"""A group's piles in plan."""

from functools import cached_property

import numpy as np

from compliance.design.piles import PileGroup
from compliance.engine.evaluation import Mask
from compliance.mechanics import pile_group
from compliance.mechanics.arrays import Floats


class Layout:
    def __init__(self, group: PileGroup) -> None:
        self.x, self.y = group.axes
        self._piles = (self.x, self.y, group.size)

    @cached_property
    def block(self) -> pile_group.Block:
        return pile_group.enveloping_block(*self._piles)

    @property
    def rows_perimeter(self) -> float:
        return sum(block.perimeter for block in pile_group.row_blocks(*self._piles))

    @property
    def columns_perimeter(self) -> float:
        return sum(block.perimeter for block in pile_group.column_blocks(*self._piles))

    @property
    def clusters_perimeter(self) -> float:
        return pile_group.least_perimeter(*self._piles)

    @property
    def spacing(self) -> float:
        return pile_group.least_spacing(self.x, self.y)

    @cached_property
    def tributary_areas(self) -> Floats:
        return pile_group.tributary_areas(*self._piles)

    @property
    def interior(self) -> Mask:
        return np.isfinite(self.tributary_areas)

    @cached_property
    def unit_loads(self) -> pile_group.LoadShare:
        """How the piles share a unit P, a unit M_x and a unit M_y, in that order."""
        shared = pile_group.share_load(self.x, self.y, *np.eye(3))
        # Rounding must not pass for a lever arm, or for a moment left over.
        return pile_group.LoadShare(*(np.where(np.abs(part) < 1e-12, 0.0, part) for part in shared))
