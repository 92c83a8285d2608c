"""How unevenly a set of points in plan has settled."""

import math
from typing import NamedTuple

import numpy as np

from compliance.mechanics.arrays import Floats, Indices

# Points that stray less than this from a line (root mean square, m) say nothing of the slope across it.
_LINE_TOLERANCE = 0.01
_ALIKE = 1e-5


class Distortion(NamedTuple):
    ratio: float
    first: int
    second: int
    distance: float


def plane_slopes(x: Floats, y: Floats, settlements: Floats, weights: Floats) -> tuple[float, float]:
    """The slopes along x and y of the weighted least-squares plane, or line if the points lie on one.

    The tilt is their hypotenuse. NaN for a single point.
    """
    if not (np.isfinite([x, y, settlements, weights]).all() and weights.sum() > 0):
        return math.nan, math.nan
    shares = weights / weights.sum()
    arms = np.stack([x - shares @ x, y - shares @ y])
    spread, axes = np.linalg.eigh((arms * shares) @ arms.T)
    known = spread > _LINE_TOLERANCE**2
    if not known.any():
        return math.nan, math.nan
    slopes = axes[:, known] @ (axes[:, known].T @ (arms @ (shares * settlements)) / spread[known])
    return float(slopes[0]), float(slopes[1])


def worst_distortion(
    x: Floats, y: Floats, settlements: Floats, sides: Floats, groups: Indices | None = None
) -> Distortion:
    """The greatest difference in settlement over distance, and the pair of points that has it.

    Bases that cross may share a centre, so no distance counts as less than the lesser of their `sides`.
    Two of one of the `groups` are not compared, and their ratio is negative.
    The ratio is NaN for fewer than two points, and for a pair that lacks a value.
    """
    pairs = []
    for first in range(x.size - 1):
        rest = slice(first + 1, None)
        distance = np.sqrt((x[rest] - x[first]) ** 2 + (y[rest] - y[first]) ** 2)
        distance = np.maximum(distance, np.minimum(sides[rest], sides[first]))
        ratios = np.abs(settlements[rest] - settlements[first]) / distance
        if groups is not None:
            ratios[groups[rest] == groups[first]] = -1
        # argmax stops at a NaN, so that none is passed over.
        worst = int(ratios.argmax())
        pairs.append(Distortion(float(ratios[worst]), first, first + 1 + worst, float(distance[worst])))
    return pairs[np.argmax([pair.ratio for pair in pairs])] if pairs else Distortion(math.nan, 0, 0, math.nan)


def worst_bending(
    places: Floats, settlements: Floats, areas: Floats, span: float
) -> tuple[Distortion, Floats]:
    """The worst distortion within one foundation, and its settlements with the tilt taken out.

    No distance counts as less than the `span`. Of pairs that are alike, the first governs on any machine.
    """
    x, y = (places - areas @ places / areas.sum()).T
    slopes = plane_slopes(x, y, settlements, areas)
    level = settlements - slopes[0] * x - slopes[1] * y
    distances = np.maximum(np.hypot(x[:, None] - x, y[:, None] - y), span)
    ratios = (level[:, None] - level) / distances
    first, second = divmod(int((ratios >= ratios.max() * (1 - _ALIKE)).argmax()), len(x))
    return Distortion(float(ratios[first, second]), first, second, float(distances[first, second])), level
