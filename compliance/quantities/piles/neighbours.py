"""Groups in plan beside each other. Describing one foundation as several must gain nothing."""

from functools import cached_property
from itertools import islice
from typing import NamedTuple

import numpy as np

from compliance.design.piles import PileGroup
from compliance.engine.evaluation import Mask, Rows, Values
from compliance.mechanics.neighbours import linked_groups, partitions
from compliance.mechanics.pile_group import Block, enveloping_block
from compliance.mechanics.plan import overlapping_pairs
from compliance.quantities.piles.layout import Layout
from compliance.quantities.study import Study

# Slabs with a joint no wider than this are one slab (m).
_JOINT = 0.1
# Past this many pairs for each group, the positions are not those of a building.
_MOST_PAIRS = 15


class Cluster(NamedTuple):
    """Neighbouring groups, the block round them, and the share of it that each has by its number of piles."""

    rows: Rows
    block: Block
    shares: Values


class NearbyGroups:
    def __init__(self, study: Study, layouts: list[Layout]) -> None:
        self._groups: tuple[PileGroup, ...] = tuple(study.design.pile_groups)
        self._mats, self._layouts = study.design.mats, layouts
        self._places = np.array([(group.x, group.y) for group in self._groups], dtype=float).reshape(-1, 2)

    def clusters(self, among: Mask | bool = True) -> list[Cluster]:
        """Every cluster of these groups that are placed. The last holds them all.

        One block round them all is not enough: a distant group would widen it and hide the close ones.
        """
        placed = np.flatnonzero(among & ~np.isnan(self._places[:, 0]))
        blocks = [self._layouts[row].block for row in placed]
        plans = np.reshape([(block.x, block.y, block.width, block.length) for block in blocks], (-1, 4))
        ways = partitions(plans[:, :2] + self._places[placed], plans[:, 2:])
        found = dict.fromkeys(tuple(placed[part]) for way in ways for part in way if len(part) > 1)
        return [self._cluster(np.array(rows)) for rows in found]

    def _cluster(self, rows: Rows) -> Cluster:
        piles = [np.add(self._groups[row].axes, self._places[row, :, None]) for row in rows]
        x, y = np.concatenate(piles, axis=1)
        block = enveloping_block(x, y, np.concatenate([self._layouts[row].tip_widths for row in rows]))
        return Cluster(rows, block, np.array([each.shape[1] for each in piles]) / len(x))

    @cached_property
    def least_shares(self) -> Values:
        """Each group's perimeter and area in the cluster that leaves it least perimeter, or else its own."""
        found = np.reshape([(each.block.perimeter, each.block.area) for each in self._layouts], (-1, 2))
        least = np.full(len(found), np.inf)
        for rows, block, shares in self.clusters():
            less = shares * block.perimeter < least[rows]
            found[rows[less]] = np.outer(shares[less], (block.perimeter, block.area))
            least[rows[less]] = found[rows[less], 0]
        return found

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
