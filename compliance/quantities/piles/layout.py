"""A group's piles in plan."""

from functools import cached_property

import numpy as np

from compliance.design.piles import PileGroup
from compliance.engine.evaluation import Mask
from compliance.mechanics import pile_group
from compliance.mechanics.arrays import Floats, Indices


class Layout:
    def __init__(self, group: PileGroup) -> None:
        self.x, self.y = group.axes
        self.piers = group.piers
        self.sizes, self.tip_widths = group.sizes, group.tip_widths
        # From the smallest up.
        self.kinds = sorted(set(self.piers), key=lambda pier: (*pier[:2], pier.bell_height or 0))
        # Rows and clusters are wrapped as if all the piles were the smallest, which gives least perimeter.
        self._piles = (self.x, self.y, self.kinds[0].size)

    @cached_property
    def kind_of_each(self) -> Indices:
        numbers = {pier: number for number, pier in enumerate(self.kinds)}
        return np.array([numbers[pier] for pier in self.piers], dtype=np.intp)

    @cached_property
    def stiffness(self) -> Floats:
        """Axial, over the mean. The piles are of one length and material, so it goes with their section."""
        return np.asarray(self.sizes**2 / np.mean(self.sizes**2))

    @property
    def centroid(self) -> tuple[float, float]:
        return float(np.mean(self.stiffness * self.x)), float(np.mean(self.stiffness * self.y))

    def squares(self, axis: int) -> float:
        return float(self.stiffness @ ((self.x, self.y)[axis] - self.centroid[axis]) ** 2)

    @cached_property
    def block(self) -> pile_group.Block:
        return pile_group.enveloping_block(self.x, self.y, self.tip_widths)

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
        return self.closest[0]

    @cached_property
    def closest(self) -> tuple[float, float]:
        return pile_group.closest_pair(self.x, self.y, self.sizes)

    @cached_property
    def tributary_areas(self) -> Floats:
        return pile_group.tributary_areas(*self._piles)

    @property
    def interior(self) -> Mask:
        return np.isfinite(self.tributary_areas)

    @cached_property
    def unit_loads(self) -> pile_group.LoadShare:
        """How the piles share a unit P, a unit M_x and a unit M_y, in that order."""
        force, moment_x, moment_y = np.eye(3)
        shared = pile_group.share_load(self.x, self.y, force, moment_x, moment_y, self.stiffness)
        # Rounding must not pass for a lever arm, or for a moment left over.
        return pile_group.LoadShare(*(np.where(np.abs(part) < 1e-12, 0.0, part) for part in shared))
