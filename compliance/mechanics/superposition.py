"""Stress and immediate settlement under many loaded areas at once, each acting from its own level.

Boussinesq's solution is summed with two short cuts that make the work grow as n log n. Under loads of one
sign they depart from the plain sum by less than 0.1 % of the greatest stress at each depth, or of the
greatest settlement.

- An area far from the points, for its size, is a point load corrected by its second moments.
- The points are halved again and again into boxes. An area far from a box, for the box's size, has a smooth
  effect on it: that is worked out on a small grid and interpolated.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from compliance.mechanics.arrays import Flags, Floats, Indices
from compliance.mechanics.loaded_area import LoadedArea
from compliance.mechanics.stress import Gradient, layer_compression, polygon_potentials, polygon_stress

_POINT_LOAD_DISTANCE = 2.5  # from the area's centre, in its longer sides
_SMOOTH_GAP = 0.7  # from the box, in its longer sides
_SMALLEST_BOX = 1e-3
_GRID = np.polynomial.chebyshev.chebpts1(5)
_GRID_TO_POWERS = np.linalg.inv(np.vander(_GRID))
_BATCH = 30_000  # numbers in a working array, few enough to stay in the processor's cache


def vertical_stress(areas: Sequence[LoadedArea], x: ArrayLike, y: ArrayLike, depths: ArrayLike) -> Floats:
    """Δσ_z, as (points, depths). Depths run from the ground; an area adds nothing above its level."""
    return _superpose(STRESS, areas, x, y, depths)[..., 0]


def immediate_settlement(
    areas: Sequence[LoadedArea],
    x: ArrayLike,
    y: ArrayLike,
    contacts: ArrayLike,
    modulus: ArrayLike,
    poisson: ArrayLike,
) -> Floats:
    """Each layer's elastic compression, as (points, layers), exact in depth (Steinbrenner).

    `contacts` are the finite depths of the layers' tops and of the last bottom. A layer above every load
    gives zero and needs no constants.
    """
    potentials = _superpose(POTENTIALS, areas, x, y, contacts)
    compression = layer_compression(potentials, np.asarray(modulus, float), np.asarray(poisson, float))
    shallowest = np.min([math.inf, *(area.level for area in areas)])
    return np.where(np.asarray(contacts, float)[1:] <= shallowest, 0.0, compression)


@dataclass(frozen=True)
class _PointLoads:
    """Distant areas as points see them, in arrays that broadcast to (areas, points, depths)."""

    force: Floats
    z: Floats
    inverse_square: Floats  # 1/R²
    gyration: Floats  # the sum of the area's two radii of gyration, squared
    alignment: Floats  # the same, each weighted by the square of the distance along it

    def integral(self, power: int, factor: Floats) -> Floats:
        """Σ factor ∫ q/Rⁿ dA for an odd n, from Taylor's series about each centre to the second order."""
        inverse = self.inverse_square
        value = (power * (power + 2) / 2 * self.alignment) * inverse
        value -= power / 2 * self.gyration
        value *= inverse
        value += 1
        value *= np.sqrt(inverse)
        for _ in range(power // 2):
            value *= inverse
        return np.asarray(np.einsum("apd,ad->pd", value, (self.force * factor)[:, 0]))


@dataclass(frozen=True)
class Effect:
    """What an area causes: exactly, as (areas, points, depths, parts), and from afar, summed over areas."""

    parts: int
    exact: Callable[[Floats, Floats, Floats, Floats, Floats, Gradient | None], Floats]
    distant: Callable[[_PointLoads], Floats]


STRESS = Effect(
    parts=1,
    exact=lambda *arguments: polygon_stress(*arguments)[..., None],
    distant=lambda loads: loads.integral(5, 1.5 / math.pi * loads.z**3)[..., None],
)
POTENTIALS = Effect(
    parts=2,
    exact=polygon_potentials,
    distant=lambda loads: np.stack([loads.integral(1, np.ones(1)), loads.integral(3, loads.z**2)], axis=-1),
)


class Superposition:
    """Sums the effect of any subset of some areas. Their sizes, places and pressures must all be known."""

    def __init__(self, effect: Effect, areas: Sequence[LoadedArea]) -> None:
        self.effect = effect
        self.centre = np.array([(area.x, area.y) for area in areas], float)
        self.size = np.array([(area.width, area.length) for area in areas], float)
        self.level = np.array([area.level for area in areas], float)
        self.pressure = np.array([area.pressure for area in areas], float)
        self.gradient = np.array([area.gradient for area in areas], float)
        self.area = np.array([area.area for area in areas], float)
        self.gyration = np.array([area.gyration_squared for area in areas])
        self.circular = np.array([area.circular for area in areas])
        self.outlines = [area.outline() for area in areas]
        uneven = self.gradient.any(axis=1)
        self.point_load_distance = np.where(uneven, np.inf, _POINT_LOAD_DISTANCE * self.size.max(axis=1))

    def summed(self, areas: Indices, points: Floats, depths: Floats) -> Floats:
        """The effect of all these areas at each plan point, as (points, depths, parts)."""
        total = np.zeros((len(points), depths.size, self.effect.parts))
        _add_box(total, self, areas, points, np.arange(len(points)), depths)
        return total

    def paired(self, areas: Indices, sets: Indices, points: Floats, depths: Floats) -> Floats:
        """The exact effect of each area on its own set of `points`, which are (sets, points, 2).

        The result is (sets, points, depths, parts). `sets` is sorted.
        """
        total = np.zeros((*points.shape[:2], depths.size, self.effect.parts))
        for alike in (np.flatnonzero(self.circular[areas]), np.flatnonzero(~self.circular[areas])):
            sides = len(self.outlines[areas[alike[0]]]) if alike.size else 1
            for pairs, rows in _batches(alike, points.shape[1], sides * depths.size):
                each = self._exact(areas[pairs], points[sets[pairs], rows], depths)
                targets, firsts = np.unique(sets[pairs], return_index=True)
                total[targets, rows] += each if targets.size == pairs.size else np.add.reduceat(each, firsts)
        return total

    def smooth_over(self, areas: Indices, middle: Floats, half: Floats) -> Flags:
        gap = np.maximum(np.abs(self.centre[areas] - middle) - half - self.size[areas] / 2, 0)
        return np.asarray(np.hypot(*gap.T) > _SMOOTH_GAP * 2 * half.max())

    def at(self, areas: Indices, points: Floats, depths: Floats) -> Floats:
        total = np.zeros((len(points), depths.size, self.effect.parts))
        squares = (points - self.centre[areas, None]) ** 2
        close = squares.sum(axis=-1) <= self.point_load_distance[areas, None] ** 2
        for chosen, rows in _batches(np.flatnonzero(~close.all(axis=1)), len(points), depths.size):
            total[rows] += self._distant(areas[chosen], squares[chosen, rows], close[chosen, rows], depths)
        if close.any():
            sets, chosen = np.nonzero(close.T)
            total += self.paired(areas[chosen], sets, points[:, None], depths)[:, 0]
        return total

    def _exact(self, areas: Indices, points: Floats, depths: Floats) -> Floats:
        outlines = np.array([self.outlines[area] for area in areas.tolist()])[:, None, None]
        local = (points - self.centre[areas, None])[:, :, None]
        slope = self.gradient[areas, None, None]
        gradient = (slope[..., 0], slope[..., 1]) if slope.any() else None
        z, pressure = depths - self.level[areas, None, None], self.pressure[areas, None, None]
        return self.effect.exact(outlines, local[..., 0], local[..., 1], z, pressure, gradient)

    def _distant(self, areas: Indices, squares: Floats, left_out: Flags, depths: Floats) -> Floats:
        gyration = self.gyration[areas, None]
        z = np.maximum(depths - self.level[areas, None, None], 0)
        in_plan = np.where(left_out, np.inf, squares.sum(axis=-1))
        loads = _PointLoads(
            force=(self.pressure[areas] * self.area[areas])[:, None, None],
            z=z,
            inverse_square=1 / (in_plan[..., None] + z**2),
            gyration=gyration.sum(axis=-1, keepdims=True),
            alignment=(gyration * squares).sum(axis=-1, keepdims=True),
        )
        return self.effect.distant(loads)


def _superpose(
    effect: Effect, areas: Sequence[LoadedArea], x: ArrayLike, y: ArrayLike, depths: ArrayLike
) -> Floats:
    points = np.column_stack(np.broadcast_arrays(np.ravel(x), np.ravel(y))).astype(float)
    levels = np.asarray(depths, float).ravel()
    total = np.zeros((len(points), levels.size, effect.parts))
    if not all(area.exists for area in areas):
        return total + np.nan
    placed = np.isfinite(points).all(axis=1)
    if areas and placed.any() and levels.size:
        known = np.where(np.isfinite(levels), levels, np.nan)
        total[placed] = Superposition(effect, areas).summed(np.arange(len(areas)), points[placed], known)
    total[~placed] = np.nan
    return total


def _batches(areas: Indices, points: int, numbers_each: int) -> Iterator[tuple[Indices, slice]]:
    pairs = max(1, _BATCH // numbers_each)
    together = max(1, pairs // points)
    for first in range(0, areas.size, together):
        for row in range(0, points, pairs):
            yield areas[first : first + together], slice(row, row + pairs)


def _add_box(
    total: Floats, loads: Superposition, areas: Indices, points: Floats, rows: Indices, depths: Floats
) -> None:
    """Add the areas' effect at `points[rows]` to `total[rows]`."""
    inside = points[rows]
    low, high = inside.min(axis=0), inside.max(axis=0)
    middle, half = (low + high) / 2, (high - low) / 2
    if rows.size <= _GRID.size**2 or half.max() < _SMALLEST_BOX:
        total[rows] += loads.at(areas, inside, depths)
        return
    smooth = loads.smooth_over(areas, middle, half)
    if smooth.any():
        total[rows] += _interpolated(loads, areas[smooth], inside, middle, half, depths)
    near = areas[~smooth]
    if near.size > 1 and rows.size > 3 * _GRID.size**2:
        lower = _lower_half(inside[:, half.argmax()])
        _add_box(total, loads, near, points, rows[lower], depths)
        _add_box(total, loads, near, points, rows[~lower], depths)
    elif near.size:
        total[rows] += loads.at(near, inside, depths)


def _lower_half(coordinates: Floats) -> Flags:
    """Split at a wide gap near the middle, which keeps the points of one base together."""
    ordered = np.unique(coordinates)
    cuts = (ordered[1:] + ordered[:-1]) / 2
    merit = np.diff(ordered) * (cuts - ordered[0]) * (ordered[-1] - cuts)
    return np.asarray(coordinates < cuts[merit.argmax()])


def _interpolated(
    loads: Superposition, areas: Indices, points: Floats, middle: Floats, half: Floats, depths: Floats
) -> Floats:
    grid = middle + half * np.column_stack([np.repeat(_GRID, _GRID.size), np.tile(_GRID, _GRID.size)])
    values = loads.at(areas, grid, depths)
    unit = (points - middle) / np.where(half > 0, half, 1)
    along_x, along_y = (np.vander(axis, _GRID.size) @ _GRID_TO_POWERS for axis in unit.T)
    weights = (along_x[:, :, None] * along_y[:, None, :]).reshape(len(points), -1)
    return np.asarray(weights @ values.reshape(len(grid), -1)).reshape(len(points), *values.shape[1:])
