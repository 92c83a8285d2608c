"""Bases in plan: which lie near each other, and the points at which the soil under each is sampled."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from compliance.mechanics.arrays import Flags, Floats, Indices
from compliance.mechanics.loaded_area import LoadedArea
from compliance.mechanics.neighbours import TOUCHING, clear_distance

# What is read from a base's points: the mean, the centre, the best plane's slopes, and the four corners.
MEAN, CENTRE, SLOPES, CORNERS, READINGS = 0, 1, slice(2, 4), slice(4, 8), 8

_NEAR_GAP = 0.75  # from a base, in its longer sides
_FEW = 8  # bases, all of which are then taken as near each other
_USUAL_POINTS, _MOST_POINTS = 8, 48  # along a side
_POINTS_PER_NEIGHBOUR = 4
_POINTS_PER_BATCH = 3000


class Sampling(NamedTuple):
    """Points over a base, in half sides from its centre, and the weights that read them."""

    points: Floats
    readings: Floats


class BaseBatch(NamedTuple):
    """Bases that share one sampling. `levels` holds their own level, then those of deeper loads nearby.

    The area `near[i]` acts on the base `bases[near_to[i]]`.
    """

    bases: Indices
    sampling: Sampling
    levels: tuple[float, ...]
    near: Indices
    near_to: Indices


class Ownership(NamedTuple):
    """The base that each area belongs to, or −1, and whether it only stands for a load with no sharp edge."""

    owners: Indices
    blurred: Flags


class Plan:
    """The geometry of some areas, of which the first `count` are bases and the rest only load them.

    One that is not `placed` neither loads the others nor feels them. The soil under a base that is `finely`
    sampled may strain only near its edges.
    """

    def __init__(
        self,
        areas: Sequence[LoadedArea],
        count: int,
        placed: Flags,
        finely: Flags,
        ownership: Ownership | None = None,
    ) -> None:
        each_its_own = Ownership(np.arange(len(areas)), np.zeros(len(areas), dtype=bool))
        self._owners, self._blurred = ownership or each_its_own
        self.count, self.placed, self._finely = count, placed, finely
        self.centre = np.array([(area.x, area.y) for area in areas], float)
        self.size = np.array([(area.width, area.length) for area in areas], float)
        self.level = np.array([area.level for area in areas], float)
        self._circular = [area.circular for area in areas]
        # An endless strip is sampled across its middle section.
        self.half = np.where(np.isinf(self.size), 0, self.size / 2)

    @cached_property
    def has_far_areas(self) -> bool:
        partial = np.array([len(near) for near in self._near]) < self.placed.sum()
        return bool((partial & self.placed[: self.count]).any())

    def points(self, bases: Indices, unit: Floats) -> Floats:
        return np.asarray(self.centre[bases, None] + self.half[bases, None] * unit)

    @cached_property
    def batches(self) -> list[BaseBatch]:
        alike = defaultdict(list)
        for base in range(self.count):
            alike[self._sampling_needed(base)].append(base)
        batches = []
        for (shape, levels), members in alike.items():
            sampling = _sampling(*shape)
            together = max(1, _POINTS_PER_BATCH // len(sampling.points))
            for first in range(0, len(members), together):
                bases = members[first : first + together]
                near = [self._near[base] for base in bases]
                near_to = np.repeat(np.arange(len(bases)), [len(areas) for areas in near])
                batches.append(BaseBatch(np.array(bases), sampling, levels, np.concatenate(near), near_to))
        return batches

    @cached_property
    def _near(self) -> list[Indices]:
        reach = np.where(self.placed.sum() <= _FEW, np.inf, _NEAR_GAP * 2 * self.half.max(axis=1))
        near = [np.flatnonzero(self._owners == base) for base in range(self.count)]
        for base, others, gaps in _gaps_within(self.centre, self.size, self.placed, reach):
            if base >= self.count:
                break
            above = np.maximum(self.level[base] - self.level[others], 0)
            close = np.hypot(np.hypot(*np.maximum(gaps, 0).T), above) <= reach[base]
            if np.isfinite(reach[base]):
                close &= ~self._blurred[others] | (self.size[others].max(axis=1) < self.half[base].max())
            near[base] = np.union1d(near[base], others[close])
        return near

    def _sampling_needed(self, base: int) -> tuple[tuple[bool, tuple[int, ...]], tuple[float, ...]]:
        """A small neighbour needs more points to resolve it, and a deeper one finer slices below it."""
        near, level = self._near[base], float(self.level[base])
        least = _USUAL_POINTS * (2 if self._finely[base] else 1)
        counts, deeper = [least if side else 0 for side in self.half[base].tolist()], []
        if len(near) > 1:
            apart = np.abs(self.centre[near] - self.centre[base]) - self.half[base] - self.size[near] / 2
            gap = np.hypot(*np.maximum(apart, 0).T)
            marks = np.maximum(self.size[near], gap[:, None]).min(axis=0)
            wanted = np.ceil(_POINTS_PER_NEIGHBOUR * 2 * self.half[base] / marks / _USUAL_POINTS)
            counts = np.clip(wanted * _USUAL_POINTS, counts, _MOST_POINTS).astype(int).tolist()
            deeper = sorted(set(self.level[near[self.level[near] - level > gap]].tolist()))
        return (self._circular[base], tuple(counts)), (level, *deeper)


def overlapping_pairs(
    centre: Floats, size: Floats, circular: Flags, placed: Flags
) -> Iterator[tuple[int, int]]:
    """The bases that share some of their plan."""
    radius = np.where(circular, size[:, 0] / 2, 0)
    for base, others, gaps in _gaps_within(centre, size, placed, np.zeros(len(centre))):
        if len(others) > 1:
            apart = clear_distance(gaps, radius[others] + radius[base])
            yield from ((base, other) for other in others[(apart < -TOUCHING) & (others > base)].tolist())


def rectangle_between(low: Floats, high: Floats, pressure: float, level: float) -> LoadedArea:
    """From its least and its greatest corner, which are infinite along an endless strip."""
    (width, length), (x, y) = high - low, np.nan_to_num(low) / 2 + np.nan_to_num(high) / 2
    return LoadedArea(width, length, pressure, x, y, level)


def _gaps_within(
    centre: Floats, size: Floats, placed: Flags, reach: Floats
) -> Iterator[tuple[int, Indices, Floats]]:
    """Each placed base, those within its reach along both axes, and their gaps (negative if they overlap)."""
    among = np.flatnonzero(placed)
    low, high = (centre - size / 2)[among].T.copy(), (centre + size / 2)[among].T.copy()
    for index, base in enumerate(among.tolist()):
        found = np.flatnonzero(
            (low[0] <= high[0, index] + reach[base]) & (high[0] >= low[0, index] - reach[base])
        )
        gaps = np.maximum(low[:, found].T - high[:, index], low[:, index] - high[:, found].T)
        within = gaps[:, 1] <= reach[base]
        yield base, among[found[within]], gaps[within]


@cache
def _sampling(circular: bool, counts: tuple[int, ...]) -> Sampling:
    """`counts` are the points along each side, and zero for a side that is endless."""
    width, length = (2.0 if count else math.inf for count in counts)
    x, y, weights = LoadedArea(width, length, 0, circular=circular).mean_points(*counts)
    inner = np.column_stack([x, y])
    corners = [(1, 0), (0, 1), (-1, 0), (0, -1)] if circular else [(1, 1), (-1, 1), (-1, -1), (1, -1)]
    spread = weights @ inner**2
    readings = np.zeros((READINGS, len(inner) + 5))
    readings[MEAN, :-5] = weights
    readings[SLOPES, :-5] = weights * (inner / np.where(spread > 0, spread, 1)).T
    readings[CENTRE, -5], readings[CORNERS, -4:] = 1, np.eye(4)
    return Sampling(np.concatenate([inner, [(0, 0)], corners]), readings)
