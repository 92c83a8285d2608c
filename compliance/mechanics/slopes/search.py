"""The search for the circle with the least factor by Bishop's simplified method.

A coarse grid covers every pair of ends on the ground, in both directions. Its best hollows are then followed
down together, with steps that halve until the factor is steady.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from compliance.mechanics.arrays import Flags, Floats
from compliance.mechanics.slopes.arcs import TOLERANCE
from compliance.mechanics.slopes.methods import Slip, weakest
from compliance.mechanics.slopes.section import Point, Section, level_at
from compliance.mechanics.slopes.trials import Trials

COARSE_SAGS = np.array([0.0, 0.2, 0.45, 0.7, 1.0])
COARSE_SLICES, FINE_SLICES = 10, 24
HOLLOWS = 6
FIRST_STEP, LAST_STEP = 0.12, 0.001  # over the distance between the arc's ends
QUIET = 0.0003  # a round that gains less than this share of the factor halves the step
QUIET_ROUNDS = 3  # in a row, so the factor is steady to well within ACCURACY
ACCURACY = 0.003  # as a share of the factor
SAME_FACTOR = 1e-6  # of one circle, on two platforms
ROUNDS = 120
NEAR = 0.01  # to an edge or to the base, over the arc's chord
PLAIN_WORK = 4e6  # a search in one layer takes about as long as this many of `search_size`'s steps
NEIGHBOURS = np.array([(head, toe) for head in (0, -1, 1) for toe in (0, -1, 1)], float)


@dataclass(frozen=True)
class Search:
    """The critical slip, or None if nothing can slide, and what would make its factor untrustworthy.

    `on_boundary`: it reaches an edge of the section. `on_unknown_soil`: it touches a base that is not firm.
    `trial` is where one search ended, as `Trials` describes it.
    """

    slip: Slip | None
    converged: bool
    on_boundary: bool
    on_unknown_soil: bool
    circles: int
    trial: tuple[float, float, float] | None = None

    @property
    def factor(self) -> float:
        """Bishop's safety factor; infinite if nothing can slide."""
        return self.slip.bishop if self.slip else np.inf

    @property
    def conclusive(self) -> bool:
        """If not, the factor is only an upper bound: it can show a failure, never a pass."""
        return self.converged and not self.on_boundary and not self.on_unknown_soil


Searcher = Callable[[Trials], Search]


def critical_circle(
    section: Section, under: Sequence[Point] = (), least_depth: float = 0.0, searcher: Searcher | None = None
) -> Search:
    """Find the critical circle among those that pass under every point of `under`.

    In soil without cohesion the answer is a skin on the face, with the infinite slope's factor, or a tiny
    slide at the edge of a surcharge. `least_depth` leaves out masses that are nowhere that thick.
    A crack may open or not, so the search runs both ways and keeps the worse. It stands at least half its
    depth from the toe: a thinner slab topples, which no slip circle describes.
    """
    sections = [section, replace(section, crack=None)] if section.crack else [section]
    searches = [(searcher or search_among)(Trials(each, under, least_depth)) for each in sections]
    worst = min(searches, key=lambda search: search.factor)
    return replace(
        worst,
        converged=worst.converged and all(search.converged for search in searches if search.slip),
        circles=sum(search.circles for search in searches),
    )


def search_size(section: Section, under: Sequence[Point] = ()) -> float:
    """About how many searches in one layer `critical_circle` costs here, found without searching."""
    lines = len(section.layers) + len(section.anchors)
    arcs = len(Trials(section, under, 0.0).nodes()) ** 2 * (len(COARSE_SAGS) + lines)
    slices = COARSE_SLICES + len(section.layers) + len(section.breaks)
    # A slice's own arithmetic costs about as much as ten layers do.
    steps = arcs * slices * (lines + 10)
    return (1 + steps / PLAIN_WORK) * (2 if section.crack else 1)


def search_among(trials: Trials) -> Search:
    starts, coarse_count = _coarse(trials)
    if not len(starts):
        return Search(None, converged=False, on_boundary=False, on_unknown_soil=False, circles=coarse_count)
    best, converged, fine_count = _refine(trials, starts)
    return _ending_at(trials, best, converged, coarse_count + fine_count)


def confirmed(
    trials: Trials, new: Search, trial: Sequence[float], factor: float, circles: int, converged: bool
) -> Search | None:
    """An earlier search's result, evaluated again, or None if it does not stand beside the `new` one.

    Any doubt that the new search has stays. The number of circles tried can only be seen to be plausible.
    """
    ends, sag = np.array(trial[:2]), trial[2]
    in_range = ends.min() >= 0 and ends.max() <= trials.stations[-1] + TOLERANCE and 0 <= sag <= 1
    if not in_range or np.isnan(trials.chords(ends[:1], ends[1:]).flattest[0]):
        return None
    old = _ending_at(trials, np.array(trial), converged and new.converged, circles)
    stands = (
        math.isclose(old.factor, factor, rel_tol=SAME_FACTOR)
        and factor - new.factor <= ACCURACY * max(new.factor, 0.1)
        and new.circles / 2 <= circles <= new.circles * 2
    )
    if old.slip is None or not stands:
        return None
    return replace(
        old,
        # To its last digit, so that a tie between two loadings goes the way it went.
        slip=replace(old.slip, bishop=factor),
        on_boundary=old.on_boundary or new.on_boundary,
        on_unknown_soil=old.on_unknown_soil or new.on_unknown_soil,
    )


def _ending_at(trials: Trials, best: Floats, converged: bool, circles: int) -> Search:
    arcs = trials.chords(best[:1], best[1:2]).arcs(best[None, 2:])
    section = trials.section
    slip = weakest(section, arcs)
    chord = float(np.hypot(*(arcs.head - arcs.toe)[0]))
    at_edge = min(best[:2].min(), trials.stations[-1] - best[:2].max()) < NEAR * chord
    return Search(
        slip=slip,
        converged=converged and slip is not None,
        on_boundary=bool(at_edge and slip and not _is_skin(section, slip, chord)),
        on_unknown_soil=bool(not section.firm_base and arcs.lowest[0] - section.base < NEAR * chord),
        circles=circles,
        trial=(best.item(0), best.item(1), best.item(2)),
    )


def _is_skin(section: Section, slip: Slip, chord: float) -> bool:
    """Whether it is the infinite slope's slide, whose factor does not depend on where it ends."""
    thickness = level_at(section.ground, slip.slices.x) - slip.slices.y
    return bool(thickness.max() < NEAR * chord and not slip.slices.cohesion.any())


def _coarse(trials: Trials) -> tuple[Floats, int]:
    """The trials worth refining, as rows of head, toe and sag, and the number of circles tried."""
    nodes = trials.nodes()
    to_head, to_toe = (grid.ravel() for grid in np.meshgrid(nodes, nodes, indexing="ij"))
    chords = trials.chords(to_head, to_toe)
    sags = np.hstack([np.tile(COARSE_SAGS, (len(to_head), 1)), trials.tangent_sags(chords)])
    if not trials.section.surcharges and len(trials.section.layers) == 1:
        # Only an added load or a heavier soil can drive a slide uphill.
        sags[trials.point_at(to_head)[:, 1] < chords.toe[:, 1]] = np.nan
    factors = trials.factors(chords, sags, COARSE_SLICES)

    best_sag, least = factors.argmin(axis=1), factors.min(axis=1)
    grid = least.reshape(len(nodes), len(nodes))
    around = sliding_window_view(np.pad(grid, 1, constant_values=np.inf), (3, 3)).min(axis=(2, 3))
    hollows = np.flatnonzero(grid <= around)
    picks = {(row, best_sag[row]) for row in hollows[np.argsort(least[hollows], kind="stable")[:HOLLOWS]]}
    # Two hollows side by side look like one, so the best few ends start as well.
    picks |= {(row, best_sag[row]) for row in np.argsort(least, kind="stable")[:HOLLOWS]}
    # The best of each sag too: a deep or a grazing circle may hide behind a shallow one with the same ends.
    picks |= {(row, column) for column, row in enumerate(factors.argmin(axis=0))}
    starts = [(to_head[r], to_toe[r], sags[r, c]) for r, c in sorted(picks) if np.isfinite(factors[r, c])]
    return np.array(starts), int(np.isfinite(factors).sum())


def _refine(trials: Trials, points: Floats) -> tuple[Floats, bool, int]:
    """Follow every start downhill. Returns the best trial, whether all settled, and the circles tried."""
    factors = np.full(len(points), np.inf)
    steps, quiet = np.full(len(points), FIRST_STEP), np.zeros(len(points))
    moving: Flags = np.ones(len(points), dtype=bool)
    count = 0
    for turn in range(ROUNDS):
        points[moving], found, tried = _step(trials, points[moving], steps[moving], turn)
        gained = found < factors[moving] - QUIET * np.clip(found, 0.1, 1e6)
        factors[moving] = found
        steps[moving] = np.minimum(steps[moving] * np.where(gained, 1.2, 0.5), FIRST_STEP)
        quiet[moving] = np.where(gained, 0, quiet[moving] + 1)
        count += tried
        # What a start can still gain shrinks with its step, so one far behind the best is dropped.
        hopeful = factors <= factors.min() * (1.005 + 8 * steps)
        moving &= (
            hopeful & ((steps > LAST_STEP) | (quiet < QUIET_ROUNDS)) & ~_repeated(points, factors, steps)
        )
        if not moving.any():
            break
    return points[factors.argmin()], not moving.any(), count


def _repeated(points: Floats, factors: Floats, steps: Floats) -> Flags:
    """The starts that have come within half a step of a better one."""
    reach = _reach(points, steps)[:, None] / 2
    close = (np.abs(points[:, None] - points[None]) < reach).all(axis=2)
    rank = np.argsort(np.argsort(factors, kind="stable"))
    return np.asarray((close & (rank[None] < rank[:, None])).any(axis=1))


def _reach(points: Floats, steps: Floats) -> Floats:
    """The size of a step in head, toe and sag."""
    span = np.abs(points[:, 0] - points[:, 1])
    return np.column_stack([steps * span, steps * span, 1.5 * steps])


def _step(trials: Trials, points: Floats, steps: Floats, turn: int) -> tuple[Floats, Floats, int]:
    """Move each point to the best trial around it."""
    # Oblique moves, turned by the golden angle each round, follow creases that run across the axes.
    bearings = 2.4 * turn + np.arange(4) * np.pi / 2
    moves = np.vstack([NEIGHBOURS, 0.6 * np.column_stack([np.cos(bearings), np.sin(bearings)])])
    reach = _reach(points, steps)
    ends = np.clip(points[:, None, :2] + reach[:, None, :2] * moves, 0, trials.stations[-1]).reshape(-1, 2)
    chords = trials.chords(ends[:, 0], ends[:, 1])
    sags = np.repeat(np.clip(points[:, 2:] + reach[:, 2:] * [0, -1, 1], 0, 1), len(moves), axis=0)
    if trials.section.contacts or trials.section.anchors:
        tangents = trials.tangent_sags(chords)
        nearest = np.nan_to_num(np.abs(tangents - sags[:, :1]), nan=np.inf).argmin(axis=1)
        sags = np.column_stack([sags, tangents[np.arange(len(sags)), nearest]])
    factors = trials.factors(chords, sags, FINE_SLICES).reshape(len(points), -1)
    move, column = np.divmod(factors.argmin(axis=1), sags.shape[1])
    rows = np.arange(len(points)) * len(moves) + move
    return (
        np.column_stack([ends[rows], sags[rows, column]]),
        factors.min(axis=1),
        int(np.isfinite(factors).sum()),
    )
