"""Groups in plan beside each other. Describing one foundation as several must gain nothing."""

from functools import cached_property
from itertools import islice

import numpy as np

from compliance.design.piles import PileGroup
from compliance.engine.evaluation import Mask, Values
from compliance.mechanics.neighbours import linked_groups
from compliance.mechanics.pile_group import Block, enveloping_block
from compliance.mechanics.plan import overlapping_pairs
from compliance.quantities.piles.layout import Layout
from compliance.quantities.study import Study

# Slabs with a joint no wider than this are one slab (m).
_JOINT = 0.1
# Past this many pairs for each group, the positions are not those of a building.
_MOST_PAIRS = 15


class NearbyGroups:
    def __init__(self, study: Study, layouts: list[Layout]) -> None:
        self._groups: tuple[PileGroup, ...] = tuple(study.design.pile_groups)
        self._mats, self._layouts = study.design.mats, layouts
        self._places = np.array([(group.x, group.y) for group in self._groups], dtype=float).reshape(-1, 2)
        self.placed = ~np.isnan(self._places[:, 0])

    @cached_property
    def joint_block(self) -> Block:
        """Round all the placed groups, of which there must be some."""
        rows = np.flatnonzero(self.placed).tolist()
        x, y = np.concatenate([np.add(self._groups[i].axes, self._places[i, :, None]) for i in rows], axis=1)
        return enveloping_block(x, y, max(self._groups[row].size for row in rows))

    def share_of_block(self, measure: str) -> Values:
        """Of the block round all the placed groups, by their number of piles. Any other keeps its own."""
        own = np.array([getattr(layout.block, measure) for layout in self._layouts], dtype=float)
        if self.placed.sum() < 2:
            return own
        counts = np.array([len(layout.x) for layout in self._layouts]) * self.placed
        return np.where(self.placed, getattr(self.joint_block, measure) * counts / counts.sum(), own)

    def _pairs(self, plans: Values, among: Mask, circular: Mask) -> list[tuple[int, int]]:
        """`plans` are centres and sides."""
        placed = among & ~np.isnan(plans[:, 0])
        pairs = overlapping_pairs(plans[:, :2], plans[:, 2:], circular, placed)
        return list(islice(pairs, _MOST_PAIRS * len(plans)))

    @cached_property
    def _plans(self) -> Values:
        """Each group's slab, or else its block."""
        plans = [
            (0, 0, group.slab.width, group.slab.length)
            if group.slab
            else (layout.block.x, layout.block.y, layout.block.width, layout.block.length)
            for group, layout in zip(self._groups, self._layouts, strict=True)
        ]
        return np.asarray(np.reshape(plans, (-1, 4)) + np.pad(self._places, ((0, 0), (0, 2))))

    @cached_property
    def overlaps(self) -> dict[int, str]:
        """For each group that shares ground with another, or whose slab does with a mat, that other's id."""
        elements, count = (*self._groups, *self._mats), len(self._groups)
        mats = np.array([(mat.x, mat.y, *mat.sides) for mat in self._mats], dtype=float).reshape(-1, 4)
        circular = np.array([getattr(element, "shape", "") == "circle" for element in elements], dtype=bool)
        pairs = self._pairs(np.concatenate([self._plans, mats]), np.ones_like(circular), circular)
        return {
            first: elements[second].id
            for first, second in reversed(pairs)
            if first < count and (second < count or self._groups[first].slab)
        }

    @property
    def joined_slab_areas(self) -> Values:
        """The area of each slab with all that touch it, and that touch those."""
        slabs = np.array([group.slab is not None for group in self._groups], dtype=bool)
        pairs = self._pairs(self._plans + np.array([0, 0, _JOINT, _JOINT]), slabs, np.zeros_like(slabs))
        labels = linked_groups(len(slabs), *np.array(pairs, dtype=np.intp).reshape(-1, 2).T)
        return np.asarray(np.bincount(labels, self._plans[:, 2] * self._plans[:, 3] * slabs)[labels])
