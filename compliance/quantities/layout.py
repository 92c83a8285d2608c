"""Where footings and mats stand: beside each other, and beside what is dug out."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from compliance.design.shallow import ShallowFoundation
from compliance.mechanics.arrays import Flags, Floats, Indices
from compliance.mechanics.neighbours import TOUCHING, clear_distance, gaps_between, pairs_within
from compliance.quantities.basement import Level


class BasePairs(NamedTuple):
    """Each pair both ways round. `shared` are the sides of what the two have in common, if they overlap."""

    base: Indices
    other: Indices
    distance: Floats
    shared: Floats


class BaseLayout:
    """If no strip has a length and all are strips, the design is a cross section, one metre long."""

    def __init__(self, bases: Sequence[ShallowFoundation]) -> None:
        self.strip: Flags = np.array([base.shape == "strip" for base in bases], dtype=bool)
        self.round: Flags = np.array([base.shape == "circle" for base in bases], dtype=bool)
        self.along: Indices = np.array([not base.runs_along_x for base in bases], dtype=np.intp)
        self.depth: Floats = np.array([base.depth for base in bases], dtype=float)
        sides = np.array([base.sides for base in bases], dtype=float).reshape(-1, 2)
        centre = np.array([(base.x, base.y) for base in bases], dtype=float).reshape(-1, 2)
        self.endless: Flags = np.isnan(sides[:, 1])
        self.is_section = bool(self.endless.all())
        self.placed: Flags = ~np.isnan(centre[:, 0]) & (~self.endless | self.is_section)
        self.size: Floats = np.nan_to_num(sides, nan=1)
        self.centre: Floats = np.nan_to_num(centre) * (1, not self.is_section)

    @cached_property
    def radius(self) -> Floats:
        return np.where(self.round, self.size[:, 0] / 2, 0)

    @cached_property
    def area(self) -> Floats:
        return np.asarray(self.size.prod(axis=1) * np.where(self.round, np.pi / 4, 1))

    def pairs(self, reach: float) -> BasePairs:
        """Among the bases that are placed."""
        among = np.flatnonzero(self.placed)
        found = among[np.array(pairs_within(self.centre[among], self.size[among], reach))]
        base, other = found.ravel(), found[::-1].ravel()
        gaps = gaps_between(self.centre[base], self.size[base], self.centre[other], self.size[other])
        shared = np.minimum(-gaps, np.minimum(self.size[base], self.size[other]))
        return BasePairs(base, other, clear_distance(gaps, self.radius[base] + self.radius[other]), shared)

    def joined(self, base: Indices, other: Indices) -> Flags:
        """Strips that cross, or a strip that ends in another base, short of the middle of either."""
        gaps = gaps_between(self.centre[base], self.size[base], self.centre[other], self.size[other])
        ends_in = -gaps <= np.minimum(self.size[base], self.size[other]) / 2 + TOUCHING
        found = self.strip[base] & self.strip[other] & (self.along[base] != self.along[other])
        for strip in (base, other):
            found |= self.strip[strip] & ends_in[np.arange(len(strip)), self.along[strip]]
        return np.asarray(found)

    def continuous_run(self, pairs: BasePairs) -> Floats:
        """For two strips of which one carries on from the other, the shorter's length; otherwise zero."""
        base, other, along = pairs.base, pairs.other, self.along[pairs.base]
        across = pairs.shared[np.arange(len(base)), 1 - along]
        narrower = np.minimum(self.size[base, 1 - along], self.size[other, 1 - along])
        in_line = (
            self.strip[base] & self.strip[other] & (along == self.along[other]) & (across >= narrower / 2)
        )
        continuous = in_line & (pairs.distance <= TOUCHING) & self.joined(base, other)
        return np.where(continuous, np.minimum(self.size[base, along], self.size[other, along]), 0)

    def distance_to(self, level: Level) -> Floats:
        """The least that it can be from each base's edge, and NaN if either of them is not placed."""
        if level.centre is None:
            return np.full(len(self.size), np.nan)
        plan = np.array([level.width, level.length]) + 2 * np.array(level.play)
        centre = np.array(level.centre) * (1, not self.is_section)
        distance = clear_distance(gaps_between(self.centre, self.size, centre, plan), self.radius)
        return np.where(self.placed, np.maximum(distance, 0), np.nan)
