"""Which strips are joined in grids, and the beams that each grid has."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from compliance.design.tie_beams import Tie
from compliance.mechanics.arrays import Flags, Floats, Indices, Point
from compliance.mechanics.interaction.grillage import Grillage, Strips
from compliance.mechanics.neighbours import TOUCHING, linked_groups, pairs_within
from compliance.quantities.layout import BaseLayout

_PITCH, _USUAL_CELLS = 1.0, 300  # m, unless that makes more cells than this
# Work grows as the cube of a grid's cells. Beyond these limits strips are left to settle one by one.
_MOST_JOINTS, _MOST_CELLS, _ALL_CELLS, _LEAST_COUNTED = 3000, 800, 2500, 40
_MOST_TIES = 100  # between two strips


class StripGrid(NamedTuple):
    """`rows` are those of its strips among the foundations. It has no `grillage` if it is too large.

    In the grillage the strips are followed by the tie beams between them, whose `inertias` these are.
    """

    rows: Indices
    grillage: Grillage | None
    inertias: Floats


class _TieLine(NamedTuple):
    """One beam, from the axis of one strip to that of another."""

    rows: tuple[int, int]
    ends: tuple[Point, Point]
    along: int
    inertia: float


def grids_of(layout: BaseLayout, among: Flags, step: float, ties: Sequence[Tie]) -> Iterator[StripGrid]:
    """Strips are joined where they touch within a `step` of level. A grid has strips that run both ways."""
    among = among & layout.strip & layout.placed & ~layout.endless
    if len(set(layout.along[among].tolist())) < 2:
        return
    joints, allowance = _joints(layout, among, step), _ALL_CELLS
    group = linked_groups(len(among), *joints.T)
    crossing = layout.along[joints[:, 0]] != layout.along[joints[:, 1]]
    for first in np.unique(group[joints[crossing, 0]]).tolist():
        rows, own = np.flatnonzero(group == first), joints[group[joints[:, 0]] == first]
        grillage, beams = None, _tie_lines(tie for tie in ties if (group[list(tie.rows)] == first).all())
        if len(own) + 2 * len(beams) <= _MOST_JOINTS and allowance > 0:
            grillage = _grillage(layout, rows, rows.searchsorted(own), beams)
            allowance -= max(len(grillage.cells), _LEAST_COUNTED)
        fits = grillage and len(grillage.cells) + 2 * len(beams) <= _MOST_CELLS
        yield StripGrid(rows, grillage if fits else None, np.array([beam.inertia for beam in beams]))


def _joints(layout: BaseLayout, among: Flags, step: float) -> Indices:
    pairs = layout.pairs(TOUCHING)
    base, other = pairs.base, pairs.other
    meet = (layout.along[base] != layout.along[other]) & (pairs.shared.max(axis=1) > TOUCHING)
    level = np.abs(layout.depth[base] - layout.depth[other]) <= step + TOUCHING
    joined = (meet | (layout.continuous_run(pairs) > 0)) & level & among[base] & among[other]
    return np.asarray(np.column_stack([base, other])[joined & (base < other)])


def _tie_lines(ties: Iterable[Tie]) -> list[_TieLine]:
    """Only a beam that gives its section stiffens the grid."""
    return [
        _TieLine(tie.rows, ends, tie.axis, tie.beam.width * tie.beam.height**3 / 12)
        for tie in ties
        if tie.beam.width and tie.beam.height
        for ends in tie.lines(_MOST_TIES)
    ]


def _grillage(layout: BaseLayout, rows: Indices, joints: Indices, beams: Sequence[_TieLine]) -> Grillage:
    ends, numbers = np.reshape([beam.ends for beam in beams], (-1, 2, 2)), len(rows) + np.arange(len(beams))
    centres, sizes, along = (
        ends.mean(axis=1),
        np.ptp(ends, axis=1),
        np.array([b.along for b in beams], np.intp),
    )
    supports = rows.searchsorted([row for beam in beams for row in beam.rows])
    # Beams that end at one point are one beam over the strip between them.
    first, second = pairs_within(centres, sizes, TOUCHING)
    in_line = np.column_stack([numbers[first], numbers[second]])[along[first] == along[second]]
    joints = np.concatenate([joints, np.column_stack([supports, np.repeat(numbers, 2)]), in_line])
    strips = Strips(
        np.concatenate([layout.centre[rows], centres]),
        np.concatenate([layout.size[rows], sizes]),
        np.concatenate([layout.along[rows], along]),
        layout.depth[rows],
    )
    return Grillage(strips, joints, max(_PITCH, layout.size[rows].max(axis=1).sum() / _USUAL_CELLS))
