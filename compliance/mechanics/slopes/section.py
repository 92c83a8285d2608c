"""A cross-section: its soil, water and loads. x runs to the right and y, the level, runs up."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from compliance.mechanics.arrays import Floats

Point = tuple[float, float]
Polyline = Sequence[Point]


@dataclass(frozen=True)
class SectionLayer:
    """Soil from its `top` down to the next layer's. Where a top rises above an earlier one, that one cuts it.

    A top runs from left to right, repeats an x at a vertical face, and is level beyond its ends.
    `pore_ratio` is r_u, the pore pressure over the weight of the soil above.
    """

    top: Polyline
    unit_weight: float
    cohesion: float
    friction_angle: float
    pore_ratio: float = 0.0


@dataclass(frozen=True)
class Surcharge:
    """A vertical pressure on the ground between two values of x, either of which may be infinite."""

    pressure: float
    start: float
    end: float


@dataclass(frozen=True)
class TensionCrack:
    """A vertical tension crack at the head of the slide, with `water` metres standing in it."""

    depth: float
    water: float = 0.0


@dataclass(frozen=True)
class AnchorForce:
    """A force per metre of slope. It holds only a slide that carries its `head` and not its `bond`.

    `bond` is the point where the bonded length begins.
    """

    head: Point
    bond: Point
    force: float


@dataclass(frozen=True)
class Section:
    """Layers from the uppermost, whose top is the ground and sets the section's width, down to `base`.

    `firm_base` says whether the base is firm or only the end of what is known. The pore pressure is the
    greatest of those that the `water_line`, the `pore_profile` (pairs of level and pressure, from the top
    down) and the layer's r_u give. No water stands on the ground. `seismic` is the horizontal coefficient;
    it acts on surcharges too.
    """

    layers: Sequence[SectionLayer]
    base: float
    firm_base: bool
    water_line: Polyline = ()
    pore_profile: Sequence[tuple[float, float]] = ()
    water_unit_weight: float = 9.81
    surcharges: Sequence[Surcharge] = ()
    crack: TensionCrack | None = None
    seismic: float = 0.0
    anchors: Sequence[AnchorForce] = ()

    def __post_init__(self) -> None:
        lines = [*self.tops, *([np.array(self.water_line)] if self.water_line else [])]
        if any((np.diff(line[:, 0]) < 0).any() for line in lines):
            raise ValueError("a line of a section must run from left to right")
        if (np.diff([height for height, _ in self.pore_profile]) > 0).any():
            raise ValueError("a pore pressure profile must run from the top down")

    @cached_property
    def tops(self) -> list[Floats]:
        """Each layer's top as rows of x and y, without repeated points."""
        lines = [np.array(layer.top, dtype=float) for layer in self.layers]
        return [line[np.append(True, np.diff(line, axis=0).any(axis=1))] for line in lines]

    @property
    def ground(self) -> Floats:
        return self.tops[0]

    @cached_property
    def contacts(self) -> list[Floats]:
        """The tops of the layers under the first, carried level to the section's edges."""
        left, right = self.ground[0, 0] - 1, self.ground[-1, 0] + 1
        return [
            np.vstack([(min(left, top[0, 0] - 1), top[0, 1]), top, (max(right, top[-1, 0] + 1), top[-1, 1])])
            if top[0, 0] > left + 1 or top[-1, 0] < right - 1
            else top
            for top in self.tops[1:]
        ]

    @cached_property
    def breaks(self) -> Floats:
        """Every x within the section at which a line bends or a surcharge begins or ends."""
        edges = [x for load in self.surcharges for x in (load.start, load.end)]
        x = np.unique(np.concatenate([edges, *(top[:, 0] for top in self.tops)]))
        return np.asarray(x[(x > self.ground[0, 0]) & (x < self.ground[-1, 0])])

    def pore_pressure(self, x: Floats, y: Floats, ground: Floats) -> Floats:
        """The pressure of the water at points under the given ground levels, r_u aside."""
        pressure = np.zeros_like(y)
        if self.water_line:
            line = np.minimum(level_at(np.array(self.water_line), x), ground)
            pressure = np.maximum(pressure, self.water_unit_weight * (line - y))
        if self.pore_profile:
            pressure = np.maximum(pressure, self._profile_pressure(y, ground))
        return pressure

    def _profile_pressure(self, y: Floats, ground: Floats) -> Floats:
        """Where the ground is cut below the water table, water seeps out at it; an artesian excess stays."""
        levels, pressures = np.array(self.pore_profile, dtype=float).T
        below_the_last = self.water_unit_weight * np.maximum(levels[-1] - y, 0)
        pressure = np.interp(-y, -levels, pressures) + below_the_last
        wet = np.flatnonzero(pressures > 0)
        table = levels[max(wet[0] - 1, 0)] if wet.size else levels[-1]
        excess = np.maximum(pressure - self.water_unit_weight * np.maximum(table - y, 0), 0)
        return np.asarray(np.minimum(pressure, self.water_unit_weight * (ground - y) + excess))


def level_at(line: Floats, x: Floats) -> Floats:
    return np.asarray(np.interp(x, line[:, 0], line[:, 1]))


def level(y: float) -> Polyline:
    """The top of a horizontal layer."""
    return ((0.0, y),)


def level_beyond(ground: Polyline, soil_depth: float) -> Polyline:
    """A ground line carried level past both ends.

    It is then wide enough for any critical circle in soil `soil_depth` deep under its highest point.
    """
    (left, left_level), (right, right_level) = ground[0], ground[-1]
    margin = 4 * max(soil_depth, float(np.ptp([y for _, y in ground]))) + right - left
    return ((left - margin, left_level), *ground, (right + margin, right_level))


def cut_ground(height: float, angle: float, soil_depth: float) -> Polyline:
    """A slope with its crest at (0, 0), falling to the right, between level ground."""
    run = 0.0 if angle == 90 else height / math.tan(math.radians(angle))
    return level_beyond(((0.0, 0.0), (run, -height)), soil_depth)
