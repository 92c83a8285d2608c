"""A rectangular or round slab with free edges, by Ritz's method with as many shapes as it has cells.

The cells crowd towards the edges as Chebyshev's points do, which follows the pressure under a rigid base
closely. Poisson's ratio is nil, as for cracked concrete.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np
from numpy.polynomial.legendre import leggauss, legvander

from compliance.mechanics.arrays import Floats, Indices
from compliance.mechanics.interaction.cells import Cells, rectangles
from compliance.mechanics.interaction.contact import Structure
from compliance.mechanics.loaded_area import LoadedArea

_PLANE = 3  # the first shapes, which do not bend
_STEP = 1e-3  # for the curvatures, in half sides
_CORE = math.sqrt(0.5)  # the central zone's share of each side, which ends between two cells
_CHORDS = 4  # along each arc of a cell


@dataclass(frozen=True)
class Plate:
    """`count` cells along each side, or round and across a circle. It is a multiple of four."""

    area: LoadedArea
    count: int

    @cached_property
    def _half(self) -> Floats:
        return np.asarray(np.array([self.area.width, self.area.length]) / 2)

    @cached_property
    def cells(self) -> Cells:
        unit, centre = _unit_plate(self.area.circular, self.count).cells, (self.area.x, self.area.y)
        outlines, points = unit.outlines * self._half + centre, unit.points * self._half + centre
        return Cells(outlines, points, unit.levels + self.area.level, unit.zones, unit.images)

    @cached_property
    def pressures(self) -> Floats:
        """The load on each cell: even, or linear if it is eccentric."""
        centroids = _unit_plate(self.area.circular, self.count).centroids * self._half
        # Steps have a little less moment than the slope that they follow.
        steeper = self.area.gyration_squared / (self.cells.areas @ centroids**2) * self.area.area
        return np.asarray(self.area.pressure + centroids @ (steeper * self.area.gradient))

    @property
    def zone_limits(self) -> Floats:
        """Each zone's least x and y, and its greatest. A circle's are those of the square round it."""
        marks = np.array([-1, -_CORE, _CORE, 1])
        low, high = (_pairs(each, each)[:, ::-1] for each in (marks[:-1], marks[1:]))
        unit = np.outer([_CORE, 1], [-1, -1, 1, 1]) if self.area.circular else np.hstack([low, high])
        return np.asarray(unit * np.tile(self._half, 2) + np.tile([self.area.x, self.area.y], 2))

    def structure(self, bending: float, twisting: float) -> Structure:
        """From EI for each metre of width, infinite if rigid. `twisting` is its part in torsion."""
        unit, (a, b) = _unit_plate(self.area.circular, self.count), self._half
        if math.isinf(bending):
            stiffness = np.zeros((_PLANE, _PLANE))
        else:
            weights = np.array([bending / a**4, bending / b**4, 2 * twisting / (a * b) ** 2]) * a * b
            stiffness = np.tensordot(weights, unit.energies, axes=1)
        shape, spread = unit.shape[:, : len(stiffness)], unit.spread[:, : len(stiffness)] * a * b
        return Structure(stiffness, shape, spread, spread.T @ self.pressures)


class _UnitPlate(NamedTuple):
    """`energies` are the integrals of the products of w_xx, of w_yy and of w_xy."""

    cells: Cells
    centroids: Floats
    shape: Floats
    spread: Floats
    energies: Floats


@cache
def _unit_plate(circular: bool, count: int) -> _UnitPlate:
    """Cells are rectangles in two parameters: x and y, or the radius and the angle."""
    crowded = -np.cos(np.linspace(0, math.pi, 2 * count + 1))
    turns = np.linspace(0, 2 * math.pi, 2 * count + 1) - math.pi / count
    # Edges and middles alternate.
    marks = (crowded[count:], turns) if circular else (crowded, crowded)
    low, middles, high = (_pairs(*(m[part] for m in marks)) for part in np.s_[:-1:2, 1::2, 2::2])
    to_plan, shapes = (_polar, _round_shapes) if circular else (np.asarray, _square_shapes)

    def integral(low: Floats, high: Floats, order: int) -> tuple[Floats, Floats]:
        nodes, weights = leggauss(order)
        places = low[:, None] + (high - low)[:, None] * (_pairs(nodes, nodes) + 1) / 2
        shares = np.outer((high - low).prod(axis=1) / 4, np.outer(weights, weights))
        return to_plan(places), shares * (places[..., 0] if circular else 1)

    cells = _disc(low, middles, high, count) if circular else _square(low, middles, high, count)
    places, shares = integral(low, high, 3)
    shares *= (cells.areas / shares.sum(axis=1))[:, None]
    spread = np.einsum("cp,cps->cs", shares, shapes(places, count))
    centroids = np.einsum("cp,cpa->ca", shares, places) / cells.areas[:, None]
    places, shares = integral(low[:1], high[-1:], count * (3 if circular else 1))
    curvatures = _curvatures(lambda at: shapes(at, count), places[0])
    curvatures[..., :_PLANE] = 0
    energies = (curvatures * shares[0, :, None]).transpose(0, 2, 1) @ curvatures
    return _UnitPlate(cells, centroids, shapes(cells.centres, count), spread, energies)


def _square(low: Floats, middles: Floats, high: Floats, count: int) -> Cells:
    """The nine zones are the corners, the edges and the centre, row by row from the least y."""
    index = np.arange(count**2).reshape(count, count)
    images = np.array([index, index[::-1], index[:, ::-1], index[::-1, ::-1]]).reshape(4, -1)
    zones: Indices = np.digitize(middles, [-_CORE, _CORE]) @ np.array([1, 3])
    return Cells(rectangles(low, high), middles[:, None], np.zeros(count**2), zones, images)


def _disc(low: Floats, middles: Floats, high: Floats, count: int) -> Cells:
    """The two zones are the centre and the rim. Arcs are chords, moved out so that no area is lost."""
    step = 2 * math.pi / count / _CHORDS
    angles = low[:, 1:] + step * np.arange(_CHORDS + 1)
    radii = np.repeat(np.column_stack([high[:, 0], low[:, 0]]), _CHORDS + 1, axis=1)
    corners = np.stack([radii * math.sqrt(step / math.sin(step)), np.hstack([angles, angles[:, ::-1]])], -1)
    index = np.arange(len(low)).reshape(-1, count)
    images = np.array([np.roll(index, turn, axis=1).ravel() for turn in range(count)])
    zones = (middles[:, 0] > _CORE).astype(np.intp)
    return Cells(_polar(corners), _polar(middles)[:, None], np.zeros(len(low)), zones, images)


def _square_shapes(places: Floats, count: int) -> Floats:
    """Products of Legendre's polynomials, by rising degree."""
    degrees = _pairs(np.arange(count), np.arange(count))
    of_x, of_y = degrees[degrees.sum(axis=1).argsort(kind="stable")].T
    along_x, along_y = (legvander(places[..., axis], count - 1) for axis in (0, 1))
    return np.asarray(along_x[..., of_x] * along_y[..., of_y])


def _round_shapes(places: Floats, count: int) -> Floats:
    """rᵐ cos mθ and rᵐ sin mθ, times Legendre's polynomials in r². The last sine is nil at every cell."""
    powers = (places[..., :1] + 1j * places[..., 1:]) ** np.arange(count // 2 + 1)
    waves = np.stack([powers.real, powers.imag], axis=-1).reshape(*places.shape[:-1], -1)
    waves = np.delete(waves, [1, -1], axis=-1)
    rings = legvander(2 * (places**2).sum(axis=-1) - 1, count // 2 - 1)
    return np.asarray(rings[..., None] * waves[..., None, :], float).reshape(*places.shape[:-1], -1)


def _curvatures(shapes: Callable[[Floats], Floats], places: Floats) -> Floats:
    """w_xx, w_yy and w_xy, by central differences."""

    def along(*direction: int) -> Floats:
        step = _STEP * np.array(direction)
        return (shapes(places + step) - 2 * shapes(places) + shapes(places - step)) / _STEP**2

    return np.array([along(1, 0), along(0, 1), (along(1, 1) - along(1, -1)) / 4])


def _pairs(first: Floats | Indices, second: Floats | Indices) -> np.ndarray:
    return np.column_stack([np.repeat(first, len(second)), np.tile(second, len(first))])


def _polar(places: Floats) -> Floats:
    radius, angle = places[..., :1], places[..., 1:]
    return np.concatenate([radius * np.cos(angle), radius * np.sin(angle)], axis=-1)
