"""Where a section's crest is, and the loads that stand behind it."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from compliance.mechanics.arrays import Floats
from compliance.mechanics.slopes.section import Polyline, Surcharge

# A face that drops less than this share of the section's rise is a kerb or a ditch, and has no crest.
_LEAST_DROP = 0.25
_MOST_CELLS_A_SIDE = 40
_MOST_EXACT_EDGES = 8


class Crest(NamedTuple):
    """`behind` is the sign of x away from the face."""

    x: float
    behind: int


def crests(ground: Polyline) -> list[Crest]:
    """For the greatest drop to each side, the point that stands highest over its chord."""
    points, found = np.array(ground, dtype=float), []
    for behind, line in ((-1, points), (1, points[::-1])):
        x, y = line.T
        drops = np.maximum.accumulate(y) - y
        toe = int(drops.argmax())
        if drops[toe] > _LEAST_DROP * np.ptp(y):
            top = int(y[:toe].argmax())
            over_chord = (y[top:toe] - y[top]) * abs(x[toe] - x[top]) + drops[toe] * abs(x[top:toe] - x[top])
            found.append(Crest(float(x[top + over_chord.round(9).argmax()]), behind))
    return found


def behind_crests(ground: Polyline, pressure: float) -> list[Surcharge]:
    """A uniform load behind each crest. The top of a bank is loaded once."""
    found = crests(ground)
    if len(found) == 2 and found[1].x < found[0].x:
        return [Surcharge(pressure, found[1].x, found[0].x)]
    return [Surcharge(pressure, *sorted((crest.x, crest.behind * math.inf))) for crest in found]


def topped_up(loads: Sequence[Surcharge], least: Sequence[Surcharge]) -> list[Surcharge]:
    """These loads, and whatever they lack to come to the `least` ones everywhere."""
    added = []
    for floor in least:
        inner = {x for load in loads for x in (load.start, load.end) if floor.start < x < floor.end}
        for start, end in pairwise(sorted({floor.start, floor.end, *inner})):
            there = sum(load.pressure for load in loads if load.start <= start and end <= load.end)
            if there < floor.pressure:
                added.append(Surcharge(floor.pressure - there, start, end))
    return [*loads, *added]


class _Stretch(NamedTuple):
    """A straight part of a crest in plan, from `first` to `last` along its own direction."""

    origin: Floats
    axes: Floats
    first: float
    last: float

    def place(self, centres: Floats) -> tuple[Floats, Floats]:
        """How far along it, and how far from it on either side."""
        along, across = self.axes @ (centres - self.origin).T
        return along, np.abs(across)


def _stretches(crest: Floats) -> Iterator[_Stretch]:
    """An open crest runs on past its ends."""
    is_open = (crest[0] != crest[-1]).any()
    for index, (start, end) in enumerate(pairwise(crest)):
        length = math.dist(start, end)
        x, y = (end - start) / length
        first = -math.inf if is_open and index == 0 else 0.0
        last = math.inf if is_open and index == len(crest) - 2 else length
        yield _Stretch(start, np.array([(x, y), (-y, x)]), first, last)


def distances(crest: Floats, centres: Floats, sides: Floats) -> Floats:
    """From a crest in plan to the edge of each rectangle; a little less, past a bend in a skew crest."""
    least = np.full(len(centres), np.inf)
    for stretch in _stretches(crest):
        along, across = stretch.place(centres)
        half_along, half_across = np.abs(stretch.axes) @ sides.T / 2
        past = np.maximum(stretch.first - along, along - stretch.last) - half_along
        least = np.minimum(least, np.hypot(np.maximum(past, 0), np.maximum(across - half_across, 0)))
    return least


def strips_behind(
    crest: Floats, centres: Floats, sides: Floats, loads: Floats, run: float
) -> list[Surcharge]:
    """Loaded rectangles in plan, as strips between distances from the crest.

    Each strip has the greatest mean pressure that any length `run` of the crest has at that distance.
    """
    edges = _band_edges(crest, centres, sides, run)
    centres, sides, loads = _in_cells(centres, sides, loads, run / 8)
    pressures = np.zeros(len(edges) - 1)
    for stretch in _stretches(crest):
        along, across = stretch.place(centres)
        # A skew cell counts as the upright one that spreads its load as widely.
        half_along, half_across = np.sqrt(stretch.axes**2 @ sides.T**2) / 2
        near = np.maximum(across - half_across, 0)
        in_bands = _shares(near, across + half_across, edges[:-1], edges[1:]) * loads[:, None]
        middles = np.unique(np.clip(np.round(along / run * 8) * run / 8, stretch.first, stretch.last))
        for some in np.array_split(middles, len(middles) // 200 + 1):
            in_runs = _shares(along - half_along, along + half_along, some - run / 2, some + run / 2)
            pressures = np.maximum(pressures, (in_runs.T @ in_bands).max(axis=0) / run / np.diff(edges))
    changes = np.flatnonzero(np.diff(pressures.round(6), prepend=np.nan, append=np.nan)).tolist()
    strips = (Surcharge(pressures.item(i), edges.item(i), edges.item(j)) for i, j in pairwise(changes))
    return [strip for strip in strips if strip.pressure > 1e-6]


def _band_edges(crest: Floats, centres: Floats, sides: Floats, run: float) -> Floats:
    """Regular ones, which widen with the distance, and the rectangles' own where those are few."""
    near = distances(crest, centres, sides)
    own = []
    for stretch in _stretches(crest):
        across, half = stretch.place(centres)[1], np.abs(stretch.axes[1]) @ sides.T / 2
        own += [near, (across + half)[across - half <= near + 1e-9]]
    exact = np.unique(np.concatenate(own).round(6))
    is_few = len(exact) <= _MOST_EXACT_EDGES
    regular = run * np.concatenate([np.arange(0, 1.5, 1 / 4 if is_few else 1 / 8), [1.5, 2, 3]])
    kept = exact if is_few else exact[[0, -1]]
    return np.unique(np.concatenate([regular[regular < exact[-1]], kept]).round(6))


def _in_cells(centres: Floats, sides: Floats, loads: Floats, size: float) -> tuple[Floats, Floats, Floats]:
    counts = np.clip(np.ceil(sides / size), 1, _MOST_CELLS_A_SIDE).astype(int)
    each = counts.prod(axis=1)
    of = np.repeat(np.arange(len(each)), each)
    index = np.column_stack(np.divmod(np.arange(len(of)) - (each.cumsum() - each)[of], counts[of, 1]))
    cells = (sides / counts)[of]
    return centres[of] - sides[of] / 2 + (index + 0.5) * cells, cells, (loads / each)[of]


def _shares(low: Floats, high: Floats, starts: Floats, ends: Floats) -> Floats:
    """How much of each span, by rows, lies in each interval, by columns."""
    shared = np.minimum(high[:, None], ends) - np.maximum(low[:, None], starts)
    return np.asarray(np.maximum(shared, 0) / (high - low)[:, None])
