"""The fill behind a vertical plane, and the thrust that it puts on a metre of that plane."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from compliance.mechanics.arrays import Floats


@dataclass(frozen=True)
class FillLayer:
    """`thickness` is measured on the plane. Under water `saturated_unit_weight` applies, if it is given."""

    thickness: float
    unit_weight: float
    friction_angle: float
    cohesion: float = 0.0
    saturated_unit_weight: float | None = None


@dataclass(frozen=True)
class Strip:
    """A surcharge parallel to the wall, between two horizontal distances from the plane."""

    pressure: float
    start: float
    end: float


@dataclass(frozen=True)
class FillBand:
    """A layer, or its part above or below the water, with the total vertical stress at each of its depths."""

    layer: FillLayer
    index: int
    depths: Floats
    stress: Floats
    water: Floats


@dataclass(frozen=True)
class RetainedFill:
    """Layers from the top down, parallel to a surface that rises from the plane at `slope`.

    Depths run down the plane from the surface. Surcharges are per unit of plan area. The water is level.
    """

    layers: Sequence[FillLayer]
    slope: float = 0.0
    surcharge: float = 0.0
    strips: Sequence[Strip] = ()
    water_depth: float = math.inf
    water_unit_weight: float = 9.81

    def __post_init__(self) -> None:
        if not 0 <= self.slope < 90 or self.water_depth < 0 or not self.height > 0:
            raise ValueError("a backfill has a height, is level or rises, and has no water above it")

    @property
    def height(self) -> float:
        return sum(layer.thickness for layer in self.layers)

    def bands(self, steps: int) -> Iterator[FillBand]:
        """The bands from the top down, each divided in equal steps."""
        top, stress = 0.0, self.surcharge
        for index, layer in enumerate(self.layers):
            bottom = top + layer.thickness
            table = min(max(self.water_depth, top), bottom)
            wet = layer.saturated_unit_weight or layer.unit_weight
            for start, end, weight in ((top, table, layer.unit_weight), (table, bottom, wet)):
                if end - start > 1e-9:
                    depths = np.linspace(start, end, steps + 1)
                    water = self.water_unit_weight * np.maximum(depths - self.water_depth, 0)
                    yield FillBand(layer, index, depths, stress + weight * (depths - start), water)
                    stress += weight * (end - start)
            top = bottom


@dataclass(frozen=True)
class Diagram:
    """Horizontal pressures down the plane. A depth is repeated where the pressure jumps."""

    depths: Floats
    earth: Floats
    water: Floats

    def simplified(self, tolerance: float) -> "Diagram":
        """Fewer points, whose straight lines stray by no more than this share of the greatest pressure."""
        pressures = np.array([self.earth, self.water])
        allowed = tolerance * pressures.sum(axis=0).max()

        def between(first: int, last: int) -> list[int]:
            span, ends = slice(first, last + 1), [first, last]
            lines = [np.interp(self.depths[span], self.depths[ends], each[ends]) for each in pressures]
            stray = np.abs(pressures[:, span] - lines).max(axis=0)[1:-1]
            if not stray.max(initial=0) > allowed:
                return []
            worst = first + 1 + int(stray.argmax())
            return [*between(first, worst), worst, *between(worst, last)]

        kept = [0, *between(0, len(self.depths) - 1), len(self.depths) - 1]
        return Diagram(self.depths[kept], self.earth[kept], self.water[kept])


@dataclass(frozen=True)
class Thrust:
    """The forces on the plane; NaN if the fill has no state of equilibrium.

    `horizontal` includes `water`, and `moment` is its moment about the foot. `vertical` pushes down.
    """

    horizontal: float
    vertical: float
    water: float
    moment: float
    diagram: Diagram

    @property
    def solved(self) -> bool:
        return math.isfinite(self.horizontal)

    @property
    def earth(self) -> float:
        """The size of the thrust without the water's."""
        return math.hypot(self.horizontal - self.water, self.vertical)

    @property
    def height(self) -> float:
        """Of the line of action above the foot; NaN when there is no thrust, though its `moment` is 0."""
        return self.moment / self.horizontal if self.horizontal > 0 else math.nan


def resultant(depths: Floats, pressure: Floats) -> tuple[float, float]:
    """The force of a pressure that is linear between depths, and its moment about the last of them."""
    step, arm = np.diff(depths), depths[-1] - depths
    upper, lower = pressure[:-1], pressure[1:]
    moment = step * (upper * (2 * arm[:-1] + arm[1:]) + lower * (arm[:-1] + 2 * arm[1:])) / 6
    return float((step * (upper + lower)).sum() / 2), float(moment.sum())
