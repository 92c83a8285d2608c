"""Many rectangles in plan at once: which are near, which form groups, and what each group covers."""

from collections.abc import Iterator

import numpy as np

from compliance.mechanics.arrays import Flags, Floats, Indices

# Edges this close are taken to touch.
TOUCHING = 1e-3  # m


def _runs(starts: Indices, ends: Indices) -> tuple[Indices, Indices]:
    """Every index from each start up to its end, and the run that it belongs to."""
    counts = np.maximum(ends - starts, 0)
    run = np.repeat(np.arange(len(counts)), counts)
    return run, np.arange(len(run)) + (starts - np.cumsum(counts) + counts)[run]


def pairs_within(centre: Floats, size: Floats, reach: float) -> tuple[Indices, Indices]:
    """Each pair, once, whose gaps along both axes are within the reach."""
    low, high = centre - size / 2, centre + size / 2 + reach
    orders = [np.argsort(low[:, axis], kind="stable") for axis in (0, 1)]
    ends = [low[order, axis].searchsorted(high[order, axis], "right") for axis, order in enumerate(orders)]
    # Sweep along the axis that leaves fewer pairs to test across it.
    along = int(ends[1].sum() < ends[0].sum())
    first, second = (orders[along][each] for each in _runs(np.arange(len(low)) + 1, ends[along]))
    low, high = low[:, 1 - along], high[:, 1 - along]
    near = (low[first] <= high[second]) & (low[second] <= high[first])
    return first[near], second[near]


def gaps_between(centre: Floats, size: Floats, other_centre: Floats, other_size: Floats) -> Floats:
    """From edge to edge along each axis, and negative where they overlap along it."""
    return np.asarray(np.abs(centre - other_centre) - (size + other_size) / 2)


def clear_distance(gaps: Floats, rounding: Floats | float = 0.0) -> Floats:
    """Negative if they overlap. A circle is a square of no size, rounded by its radius."""
    cores = gaps + np.asarray(rounding)[..., None]
    apart = np.linalg.norm(np.maximum(cores, 0), axis=-1) + np.minimum(cores.max(axis=-1), 0)
    return np.asarray(apart - rounding)


def linked_groups(count: int, first: Indices, second: Indices) -> Indices:
    """For each item, the least of those that the pairs link it to, through any others."""
    group = np.arange(count)
    while (apart := group[first] != group[second]).any():
        first, second = first[apart], second[apart]
        ends = group[first], group[second]
        np.minimum.at(group, np.maximum(*ends), np.minimum(*ends))
        while (group != group[group]).any():
            group = group[group]
    return group


def partitions(centre: Floats, size: Floats) -> Iterator[list[Indices]]:
    """How the rectangles cluster as ever wider gaps are bridged, from the first join until all are one.

    Gaps within a quarter of each other may be bridged at once, so a rough grid is not taken apart.
    """
    count, reach = len(centre), 0.11
    while count > 1:
        group = linked_groups(len(centre), *pairs_within(centre, size, reach))
        if len(found := np.unique(group)) < count:
            count = len(found)
            yield [np.flatnonzero(group == each) for each in found]
        reach *= 1.25


def union_areas(low: Floats, high: Floats, group: Indices) -> Floats:
    """The area that each group's rectangles cover together. Groups are numbered from zero."""
    low, high = low - low.min(axis=0), high - low.min(axis=0)
    span = high.max(axis=0) + 1
    # Side by side along x, the groups can all be cut into the same slices.
    edges = np.round(np.stack([low[:, 0], high[:, 0]]) + group * span[0], 9)
    cuts = np.unique(edges)
    upward = np.argsort(low[:, 1], kind="stable")
    which, part = _runs(*cuts.searchsorted(edges[:, upward]))
    order = np.argsort(part, kind="stable")
    which, part = upward[which[order]], part[order]
    bottom, top = low[which, 1] + part * span[1], high[which, 1] + part * span[1]
    covered = np.concatenate([[0.0], np.maximum.accumulate(top)[:-1]])
    added = np.maximum(top - np.maximum(bottom, covered), 0)
    return np.bincount(group[which], added * np.diff(cuts)[part], int(group.max()) + 1).astype(float)


def crowds(centre: Floats, own: Floats, spread: Floats, load: Floats) -> list[Indices]:
    """The sets of two or more bases to be tried together, given their `own` and their `spread` sides.

    They are all those linked by their spread areas and, within these, the closer and the more heavily loaded,
    since a light or distant neighbour would otherwise thin out their load.
    """
    first, second = pairs_within(centre, spread, 0.0)
    found: dict[bytes, Indices] = {}
    linked = np.ones(len(first), dtype=bool)
    for share in (1, 1 / 2, 1 / 4, 0):
        size = own + share * (spread - own)
        first, second = first[linked], second[linked]
        gaps = gaps_between(centre[first], size[first], centre[second], size[second])
        linked = (gaps.max(axis=1) <= TOUCHING) & (gaps.min(axis=1) < -TOUCHING)
        kept: Flags = np.ones(len(load), dtype=bool)
        for _ in range(3):
            both = linked & kept[first] & kept[second]
            group = linked_groups(len(load), first[both], second[both])
            order, counts = np.argsort(group, kind="stable"), np.bincount(group)
            for end, count in zip(np.cumsum(counts)[counts > 1], counts[counts > 1], strict=True):
                found.setdefault(order[end - count : end].tobytes(), order[end - count : end])
            areas = spread.prod(axis=1)
            mean = np.bincount(group, load)[group] / np.bincount(group, areas)[group]
            kept &= load / areas >= mean - 1e-9 * np.abs(mean)
    return list(found.values())
