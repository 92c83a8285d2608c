"""A wall's cross-section and the fill that it carries. x runs from the toe, and y up from the base."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from compliance.mechanics.arrays import Point

Polygon = Sequence[Point]


class Region(NamedTuple):
    """An area and its centroid."""

    area: float
    x: float
    y: float


@dataclass(frozen=True)
class WallSection:
    """The fill rises at `slope` from the back of the crown. Each batter widens the foot of the stem."""

    height: float
    base_width: float
    base_thickness: float
    toe: float
    stem: float
    front_batter: float = 0.0
    back_batter: float = 0.0
    slope: float = 0.0

    @property
    def crown_back(self) -> float:
        return min(self.toe + self.front_batter + self.stem, self.base_width)

    @property
    def base(self) -> Polygon:
        width, top = self.base_width, self.base_thickness
        return [(0, 0), (width, 0), (width, top), (0, top)]

    @property
    def body(self) -> Polygon:
        """The stem, anticlockwise from the front of its foot."""
        back, foot = self.crown_back, self.base_thickness
        return [
            (self.toe, foot),
            (min(back + self.back_batter, self.base_width), foot),
            (back, self.height),
            (self.toe + self.front_batter, self.height),
        ]

    @property
    def outline(self) -> Sequence[Point]:
        """The top of the wall, from the toe to the heel."""
        front, back, crown_back, crown_front = self.body
        return [(0, front[1]), front, crown_front, crown_back, back, (self.base_width, back[1])]

    def surface(self, x: float) -> float:
        return self.height + (x - self.crown_back) * math.tan(math.radians(self.slope))

    def fill_over_heel(
        self, thicknesses: Sequence[float], water: float
    ) -> Iterator[tuple[int, bool, Region]]:
        """Each layer's part above the level `water`, and then its submerged part, if it has them."""
        _, foot, crown, _ = self.body
        rest: Polygon = [
            foot,
            (self.base_width, foot[1]),
            (self.base_width, self.surface(self.base_width)),
            crown,
        ]
        gradient, contact = math.tan(math.radians(self.slope)), self.surface(0)
        for index, thickness in enumerate(thicknesses):
            contact -= thickness
            layer, rest = _split(rest, contact, gradient)
            for submerged, part in zip((False, True), _split(layer, water, 0), strict=True):
                if (found := area_and_centroid(part)).area > 0:
                    yield index, submerged, found


def area_and_centroid(polygon: Polygon) -> Region:
    """By the shoelace formula, for corners in anticlockwise order."""
    area = x = y = 0.0
    for (x0, y0), (x1, y1) in pairwise([*polygon, *polygon[:1]]):
        cross = x0 * y1 - x1 * y0
        area, x, y = area + cross / 2, x + (x0 + x1) * cross / 6, y + (y0 + y1) * cross / 6
    return Region(area, x / area, y / area) if area > 1e-9 else Region(0.0, math.nan, math.nan)


def _split(polygon: Polygon, intercept: float, gradient: float) -> tuple[Polygon, Polygon]:
    """The parts of a convex polygon above and below a straight line."""
    above: list[Point] = []
    below: list[Point] = []
    for (x0, y0), (x1, y1) in pairwise([*polygon, *polygon[:1]]):
        start, end = y0 - intercept - gradient * x0, y1 - intercept - gradient * x1
        (above if start >= 0 else below).append((x0, y0))
        if (start >= 0) != (end >= 0):
            share = start / (start - end)
            for side in (above, below):
                side.append((x0 + share * (x1 - x0), y0 + share * (y1 - y0)))
    return above, below


def higher_of(first: Sequence[Point], second: Sequence[Point]) -> list[Point]:
    """The upper envelope of two lines that run to the right, may step, and are level beyond their ends."""
    x = np.repeat(np.unique([point[0] for point in (*first, *second)]), 2)
    either_side = x + np.tile([-1e-10, 1e-10], len(x) // 2)
    one, other = (np.interp(either_side, *np.transpose(line)).round(7) for line in (first, second))
    line = [(x.item(0), max(one.item(0), other.item(0)))]
    for before, after in pairwise(range(len(x))):
        start, end = one[before] - other[before], one[after] - other[after]
        if start * end < 0 and x[before] < x[after]:
            share = start / (start - end)
            line.append(
                (x[before] + share * (x[after] - x[before]), one[before] + share * (one[after] - one[before]))
            )
        line.append((x.item(after), max(one.item(after), other.item(after))))
    return line
