"""A rectangle, strip or circle that presses on the ground, and the points at which to average under it."""

import math
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from compliance.mechanics.arrays import Floats

# A strip ends this far away, which changes its stresses by less than (z / length)².
_STRIP_LENGTH = 2e6
_CIRCLE_SIDES = 48


class PlanPoints(NamedTuple):
    """The mean of f over a base is `weights @ f(x, y)`."""

    x: Floats
    y: Floats
    weights: Floats


@dataclass(frozen=True)
class LoadedArea:
    """A flexible load centred on (x, y), `level` below the ground, with `width` along x and `length` along y.

    A strip has one infinite side. A circle has its diameter for both. `pressure` is the mean, negative for
    unloading, and `gradient` its change per metre along x and y.
    """

    width: float
    length: float
    pressure: float
    x: float = 0.0
    y: float = 0.0
    level: float = 0.0
    circular: bool = False
    gradient: tuple[float, float] = (0.0, 0.0)

    @property
    def exists(self) -> bool:
        numbers = (min(self.width, self.length), self.pressure, self.x, self.y, self.level, *self.gradient)
        return self.width > 0 and self.length > 0 and all(map(math.isfinite, numbers))

    @property
    def area(self) -> float:
        return self.width * self.length * (math.pi / 4 if self.circular else 1)

    @property
    def least_pressure(self) -> float:
        sides = self.width, self.length
        falls = [abs(slope) * side / 2 for slope, side in zip(self.gradient, sides, strict=True) if slope]
        return self.pressure - (math.hypot(*falls) if self.circular else sum(falls))

    @property
    def gyration_squared(self) -> tuple[float, float]:
        """The means of x² and y² about the centre."""
        divisor = 16 if self.circular else 12
        return self.width**2 / divisor, self.length**2 / divisor

    def outline(self) -> Floats:
        """The corners about the centre. A circle is a regular polygon of its own area."""
        unit = _CIRCLE if self.circular else _SQUARE
        return unit * (min(self.width, _STRIP_LENGTH) / 2, min(self.length, _STRIP_LENGTH) / 2)

    def mean_points(self, across: int = 8, along: int | None = None) -> PlanPoints:
        """Gauss points crowded towards the edges, where a shallow layer's stress changes fastest.

        With 8 `across`, the mean stress is within 0.3 % at any depth. So is the elastic settlement of soil
        thicker than a third of the width; thinner soil with ν near 0.5 strains only at the edges, and needs
        16. A strip is averaged across its middle section. `along` is the count along y, if it differs.
        """
        if self.circular:
            half = max(across, along or 0) // 2
            x, y, weights = _crowded_disc(half + 1, 2 * half)
            return PlanPoints(self.x + x * self.width / 2, self.y + y * self.length / 2, weights.copy())
        (x, along_x), (y, along_y) = _along(self.width, across), _along(self.length, along or across)
        return PlanPoints(
            self.x + np.repeat(x, y.size), self.y + np.tile(y, x.size), np.outer(along_x, along_y).ravel()
        )


def depth_points(contacts: ArrayLike, levels: ArrayLike, first: float) -> tuple[Floats, Floats]:
    """Gauss depths, and the thickness each stands for, from the shallowest level to the last contact.

    No slice crosses a contact (count the water table as one) or a load's level. Below each level the slices
    double from a thickness `first`, for which a tenth of the narrowest base serves.
    """
    stops, starts = np.unique(np.asarray(contacts, float)), np.unique(np.asarray(levels, float))
    if not (first > 0 and starts.size and stops.size and np.isfinite([*stops, *starts]).all()):
        return np.array([np.nan]), np.array([np.nan])
    cuts = [stops[stops > starts[0]], starts]
    for level, limit in zip(starts, [*starts[1:], stops[-1]], strict=True):
        if limit - level > first:
            cuts.append(level + first * 2.0 ** np.arange(math.ceil(math.log2((limit - level) / first))))
    edges = np.unique(np.concatenate(cuts))
    edges = edges[edges <= stops[-1]]
    thickness = np.diff(edges)[:, None]
    shares, weights = (_SLICE[0] + 1) / 2, _SLICE[1] / 2
    return (edges[:-1, None] + thickness * shares).ravel(), (thickness * weights).ravel()


def _along(side: float, count: int) -> tuple[Floats, Floats]:
    if math.isinf(side):
        return np.zeros(1), np.ones(1)
    points, weights = _crowded_line(count)
    return points * side / 2, weights


@cache
def _crowded_line(count: int) -> tuple[Floats, Floats]:
    """Gauss's rule on (−1, 1) through x = (3t − t³)/2, with weights that add up to one."""
    t, weights = np.polynomial.legendre.leggauss(count)
    return (3 * t - t**3) / 2, weights * 0.75 * (1 - t**2)


@cache
def _crowded_disc(rings: int, spokes: int) -> tuple[Floats, Floats, Floats]:
    """Gauss's rule in t on (0, 1) through r² = 1 − t², on evenly spaced spokes."""
    nodes, weights = np.polynomial.legendre.leggauss(rings)
    t = (nodes + 1) / 2
    points = np.outer(np.sqrt(1 - t**2), np.exp(2j * math.pi * np.arange(spokes) / spokes)).ravel()
    return points.real, points.imag, np.repeat(weights * t / spokes, spokes)


def _unit_circle() -> Floats:
    step = 2 * math.pi / _CIRCLE_SIDES
    angles = step * (np.arange(_CIRCLE_SIDES) + 0.5)
    radius = math.sqrt(step / math.sin(step))
    return np.column_stack([radius * np.cos(angles), radius * np.sin(angles)])


_SQUARE = np.array([[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]])
_CIRCLE = _unit_circle()
_SLICE = np.polynomial.legendre.leggauss(3)
