"""A group of vertical piles in plan: how they share a load, and the blocks that they form.

A `size` that may be an array is that of all the piles, or of each.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from compliance.mechanics.arrays import Floats, Indices
from compliance.mechanics.neighbours import partitions
from compliance.mechanics.outline import convex_corners

# Piles that stray less than this from a line (root mean square, m) are a row: rounding gives no lever arm.
_ROW_TOLERANCE = 0.01
# Piles may touch, whatever the rounding (m).
_TOUCHING = 1e-6
# Enough to find the direction of tipping within a hundredth of a degree.
_REFINEMENTS = 8


class LoadShare(NamedTuple):
    """Axial loads as (..., piles), and the moments that they leave for the piles to take in bending."""

    axial: Floats
    unresisted_x: Floats
    unresisted_y: Floats


class Block(NamedTuple):
    """The convex prism around some piles, measured to their outer faces.

    `width` and `length` are those of a rectangle of its area and proportions, centred on (x, y). For a grid
    that rectangle is the block itself.
    """

    perimeter: float
    area: float
    width: float
    length: float
    x: float
    y: float


def grid_positions(columns: int, rows: int, spacing_x: float, spacing_y: float) -> tuple[Floats, Floats]:
    """x and y about the grid's centre, row by row."""
    x = (np.arange(columns) - (columns - 1) / 2) * spacing_x
    y = (np.arange(rows) - (rows - 1) / 2) * spacing_y
    return np.tile(x, rows), np.repeat(y, columns)


def first_overlap(x: Floats, y: Floats, size: Floats | float, square: bool) -> tuple[int, int] | None:
    """The first two piles that cut into each other, the earlier first. Square piles lie along the axes."""
    dx, dy = np.abs(_offsets(x)), np.abs(_offsets(y))
    apart = np.maximum(dx, dy) if square else np.hypot(dx, dy)
    later, earlier = np.nonzero(np.tril(apart < np.add.outer(size, size) / 2 - _TOUCHING, -1))
    return (int(earlier[0]), int(later[0])) if later.size else None


def closest_pair(x: Floats, y: Floats, sizes: Floats) -> tuple[float, float]:
    """The distance between the two nearest axes, infinite for a lone pile, and those piles' mean size."""
    apart = np.hypot(_offsets(x), _offsets(y))
    np.fill_diagonal(apart, np.inf)
    first, second = np.nonzero(apart <= apart.min() + _TOUCHING)
    return float(apart.min()), float((sizes[first] + sizes[second]).max() / 2)


def tributary_areas(x: Floats, y: Floats, size: float) -> Floats:
    """The soil that each interior pile serves: halfway to its four neighbours along x and y.

    It is infinite for a pile that lacks any of them, as one on an edge does.
    """
    dx, dy = _offsets(x), _offsets(y)
    return _share_of_line(dx, np.abs(dy) < size / 2) * _share_of_line(dy, np.abs(dx) < size / 2)


def share_load(
    x: Floats,
    y: Floats,
    force: ArrayLike,
    moment_x: ArrayLike,
    moment_y: ArrayLike,
    stiffness: Floats | float = 1.0,
) -> LoadShare:
    """Navier's distribution under a rigid cap, with the product of inertia, for loads acting at the origin.

    The force is positive downward and the moments are right-handed with z up, so that on a centred grid
    Q_i = P/n + My x_i/Σx² − Mx y_i/Σy². The loads broadcast, one per combination. Each pile counts in
    proportion to its axial `stiffness`.
    """
    load, about_x, about_y = np.broadcast_arrays(*(np.asarray(v, float) for v in (force, moment_x, moment_y)))
    positions = np.column_stack([x, y])
    if not (positions.size and np.isfinite(positions).all()):
        return LoadShare(np.full((*load.shape, len(x)), np.nan), load * np.nan, load * np.nan)
    weights = np.broadcast_to(stiffness / np.mean(stiffness), len(x))
    centroid = np.average(positions, axis=0, weights=weights)
    arms = positions - centroid
    inertia, axes = np.linalg.eigh(arms.T * weights @ arms)
    stiff = inertia > len(arms) * _ROW_TOLERANCE**2
    turning = (np.stack([about_y, -about_x], axis=-1) - load[..., None] * centroid) @ axes
    slopes = turning * stiff / np.where(stiff, inertia, 1)
    left = (turning * ~stiff) @ axes.T
    axial = weights * (load[..., None] / len(arms) + slopes @ (arms @ axes).T)
    return LoadShare(axial, -left[..., 1], left[..., 0])


def piles_at_limit(x: Floats, y: Floats, points: Floats) -> Floats:
    """For a load at each point, how many piles' worth they carry if each takes from nothing to one limit.

    It is the group's plastic capacity: the least, over the directions in which the cap may tip, of the piles
    that can be loaded with no moment left about that point. Tipping is tried all round, then ever closer.
    """
    arms = (x + 1j * y) - (points[:, :1] + 1j * points[:, 1:])
    best, step = np.zeros((len(points), 1)), math.pi / 8
    tried = np.arange(16.0)
    for _ in range(_REFINEMENTS):
        angles = best + step * tried
        counts = _balanced_count(np.round((arms[:, None] * np.exp(-1j * angles)[..., None]).real, 9))
        best = np.take_along_axis(angles, counts.argmin(axis=1, keepdims=True), axis=1)
        step, tried = step / 3, np.arange(-2.0, 3.0)
    return np.asarray(counts.min(axis=1))


def _balanced_count(arms: Floats) -> Floats:
    """All the piles ahead of the load, and as many of the nearest behind it as their moment balances."""
    behind = np.sort(np.maximum(-arms, 0), axis=-1)
    spare = np.maximum(arms, 0).sum(axis=-1, keepdims=True) - (behind.cumsum(axis=-1) - behind)
    shares = np.divide(spare, behind, out=np.ones_like(behind), where=behind > 0)
    return np.asarray(np.clip(shares, 0, 1).sum(axis=-1))


def enveloping_block(x: Floats, y: Floats, size: Floats | float) -> Block:
    """Terzaghi and Peck's block. Each pile counts as a square of side `size` along the axes."""
    if not (x.size and np.all(size > 0) and np.isfinite([x, y]).all()):
        return Block(*[math.nan] * 6)
    middle = complex(x.mean(), y.mean())
    faces = (x + 1j * y - middle)[:, None] + np.outer(size / 2, [1 + 1j, 1 - 1j, -1 + 1j, -1 - 1j])
    corners = convex_corners(faces.real, faces.imag)
    following = np.roll(corners, -1)
    triangles = (corners.conj() * following).imag / 2
    area = float(triangles.sum())
    centre = middle + complex(triangles @ (corners + following)) / (3 * area)
    width = math.sqrt(area * np.ptp(corners.real) / np.ptp(corners.imag))
    return Block(
        float(np.abs(following - corners).sum()), area, width, area / width, centre.real, centre.imag
    )


def row_blocks(x: Floats, y: Floats, size: float) -> list[Block]:
    """One block for each line of piles along x. Piles within half a size of each other in y share a line."""
    return [enveloping_block(x[line], y[line], size) for line in _lines(y, size)]


def column_blocks(x: Floats, y: Floats, size: float) -> list[Block]:
    """The same along y."""
    return [enveloping_block(x[line], y[line], size) for line in _lines(x, size)]


def least_perimeter(x: Floats, y: Floats, size: float) -> float:
    """The least, over the ways that the piles cluster, of the perimeter of all the clusters' blocks."""
    centres = np.column_stack([x, y])
    ways = partitions(centres, np.full_like(centres, size))
    sums = (sum(enveloping_block(x[piles], y[piles], size).perimeter for piles in way) for way in ways)
    return min(sums, default=4 * size)


def _offsets(coordinate: Floats) -> Floats:
    return coordinate - coordinate[:, None]


def _share_of_line(offsets: Floats, in_line: NDArray[np.bool_]) -> Floats:
    ahead, behind = (np.where(in_line & (way > 0), way, np.inf).min(axis=1) for way in (offsets, -offsets))
    share: Floats = (ahead + behind) / 2
    return share


def _lines(coordinate: Floats, size: float) -> list[Indices]:
    order = np.argsort(coordinate)
    return np.split(order, np.flatnonzero(np.diff(coordinate[order]) > size / 2) + 1)
