"""Outlines in plan: a rectangle's, and the convex one round some points."""

import numpy as np
from numpy.typing import NDArray

from compliance.mechanics.arrays import Floats

# Anticlockwise, about its centre.
UNIT_SQUARE = np.array([(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)])


def convex_corners(x: Floats, y: Floats) -> NDArray[np.complex128]:
    """Anticlockwise, as x + iy."""
    ordered = np.unique(x + 1j * y).tolist()
    return np.array(_half_hull(ordered) + _half_hull(ordered[::-1]) or ordered)


def perimeter_and_area(points: Floats) -> tuple[float, float]:
    corners = convex_corners(*(points - points[0]).T)
    sides = np.roll(corners, -1) - corners
    return float(np.abs(sides).sum()), float((corners.conj() * sides).imag.sum()) / 2


def _half_hull(points: list[complex]) -> list[complex]:
    """Andrew's monotone chain over sorted points x + iy, without its last point."""
    chain: list[complex] = []
    for point in points:
        while len(chain) > 1 and ((chain[-1] - chain[-2]).conjugate() * (point - chain[-2])).imag <= 0:
            chain.pop()
        chain.append(point)
    return chain[:-1]
