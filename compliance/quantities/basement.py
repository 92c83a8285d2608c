"""What is dug out for good, worked out once from the stated basement and from what the elements show."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from compliance.common.document import KeyPath
from compliance.design.design import FOUNDATION_LISTS, Design
from compliance.design.piles import PileGroup
from compliance.design.shallow import Mat, ShallowFoundation
from compliance.mechanics.arrays import Point

Support = ShallowFoundation | PileGroup

# A pit is dug this much, in metres, under the slab that it is for, at most.
_BLINDING = 0.5


class Level(NamedTuple):
    """The plan of all that is dug at least this deep, and the field that gives the depth.

    `centre` is None where the design does not place it, and may be off by `play` along each axis.
    """

    depth: float
    width: float
    length: float
    centre: Point | None
    path: KeyPath
    play: Point = (0.0, 0.0)

    @property
    def area(self) -> float:
        return self.width * self.length


class Basement:
    """A foundation that covers `share` of the building is a slab. Up to `shallow`, a hole is filled again."""

    def __init__(self, design: Design, share: float, shallow: float) -> None:
        self._design, self._share, self._shallow = design, share, shallow
        stated = design.building.basement
        plans = [(pit.width * pit.length) for pit in design.excavations if not pit.backfilled]
        plans += [stated.width * stated.length] if stated and stated.width and stated.length else []
        self.footprint = max([design.building.area or 0.0, *plans])
        shown = [self._shown_by(path, each) for path, each in design.elements(*FOUNDATION_LISTS)]
        self._columns = [level for level, is_slab in shown if not is_slab]
        self._slabs = [level for level, is_slab in shown if is_slab]
        self.floors = [level for level in (*self._stated(), *self._slabs, *self._columns) if level.depth > 0]

    def is_slab(self, width: float, length: float) -> bool:
        return width * length >= self._share * self.footprint

    @cached_property
    def levels(self) -> list[Level]:
        """From the shallowest down, each smaller than the one before, as a lift pit is under a basement."""
        known = [*self._stated(), *self._slabs, *self._pits()]
        levels: list[Level] = []
        for depth, path in sorted({each.depth: each.path for each in (*known, *self._columns)}.items())[::-1]:
            columns = self._round_columns(depth)
            plans = [each for each in known if each.depth >= depth] + columns + self._joined(depth, columns)
            widest = max(plans, key=lambda plan: plan.area)
            if depth > 0 and (not levels or widest.area > levels[0].area):
                anchor = next((plan for plan in (widest, *plans) if plan.centre), widest)
                spare = (widest.width - anchor.width) / 2, (widest.length - anchor.length) / 2
                play = max(widest.play[0], spare[0]), max(widest.play[1], spare[1])
                levels.insert(0, Level(depth, widest.width, widest.length, anchor.centre, path, play))
        return levels

    @property
    def main(self) -> Level | None:
        """The deepest level that is as large as a slab."""
        return next((each for each in reversed(self.levels) if self.is_slab(each.width, each.length)), None)

    def _stated(self) -> Iterator[Level]:
        if stated := self._design.building.basement:
            side = math.sqrt(self.footprint)
            path = ("building", "basement", "depth")
            play = (0.0, 0.0) if stated.width else (math.inf, math.inf)
            yield Level(stated.depth, stated.width or side, stated.length or side, None, path, play)

    def _pits(self) -> Iterator[Level]:
        for index, pit in enumerate(self._design.excavations):
            if not pit.backfilled:
                yield self._placed(
                    Level(pit.depth, pit.width, pit.length, None, ("excavations", index, "depth"))
                )

    def _placed(self, pit: Level) -> Level:
        """A pit has no position. It takes that of the one mat at its floor that fills much of it."""
        held = [
            (mat, sides)
            for mat, sides in zip(self._design.mats, map(plan_of, self._design.mats), strict=True)
            if abs(mat.depth - pit.depth) <= _BLINDING
            and sides[0] <= pit.width
            and sides[1] <= pit.length
            and math.prod(sides) >= self._share * pit.area
        ]
        if len(held) != 1 or (x := held[0][0].x) is None or (y := held[0][0].y) is None:
            return pit
        width, length = held[0][1]
        return pit._replace(centre=(x, y), play=((pit.width - width) / 2, (pit.length - length) / 2))

    def _shown_by(self, path: KeyPath, element: object) -> tuple[Level, bool]:
        """The floor at a foundation, with that foundation's own plan, and whether it is a slab."""
        assert isinstance(element, Support)
        centre = None if element.x is None or element.y is None else (element.x, element.y)
        keys: tuple[KeyPath, KeyPath] = (("floor",), ("depth",))
        if isinstance(element, PileGroup):
            keys = (("cap", "floor"), ("head",))
            element = element.as_mat() if element.bears_as_mat else element
        (width, length), floor = plan_of(element), stated_floor(element)
        if isinstance(element, PileGroup):
            base, is_box = element.head, element.slab is not None
        else:
            base = element.depth
            is_box = isinstance(element, Mat) and self.is_slab(width, length)
        # With no floor given, nothing shows that a deep hole is filled again.
        depth = floor if floor is not None else base if is_box or base > self._shallow else 0.0
        level = Level(depth, width, length, centre, (*path, *keys[floor is None]))
        return level, self.is_slab(level.width, level.length)

    def _joined(self, depth: float, columns: list[Level]) -> list[Level]:
        """Several slabs, or slabs and columns, as one rectangle with the area of them all."""
        parts = [each for each in self._slabs if each.depth >= depth] + columns
        if len(parts) < 2:
            return []
        width, length, centre = _enclosing(parts)
        scale = math.sqrt(min(sum(part.area for part in parts) / (width * length), 1))
        return [Level(depth, width * scale, length * scale, centre, parts[0].path)]

    def _round_columns(self, depth: float) -> list[Level]:
        """The rectangle round the footings and caps under a floor, grown to their share of the building."""
        under = [each for each in self._columns if each.depth >= depth]
        if not under:
            return []
        width, length, centre = _enclosing(under)
        share = len(under) / len(self._columns) * max(self.footprint - sum(s.area for s in self._slabs), 0)
        growth = math.sqrt(max(share / (width * length), 1))
        return [Level(depth, width * growth, length * growth, centre, under[0].path)]


def plan_of(element: Support) -> tuple[float, float]:
    """Its sides along x and y. A strip with no length is taken as square."""
    if not isinstance(element, PileGroup):
        return element.sides[0], element.sides[1] or element.sides[0]
    if cover := element.slab or element.cap:
        return cover.width, cover.length
    width, length = (np.ptp(element.axes, axis=1) + element.sizes.max()).tolist()
    return width, length


def area_of(element: Support) -> float:
    return math.prod(plan_of(element)) * (math.pi / 4 if getattr(element, "shape", "") == "circle" else 1)


def stated_floor(element: Support) -> float | None:
    if not isinstance(element, PileGroup):
        return element.floor
    return element.cap.floor if element.cap and not element.slab else None


def _enclosing(plans: Sequence[Level]) -> tuple[float, float, Point | None]:
    if any(plan.centre is None for plan in plans):
        side = math.sqrt(sum(plan.area for plan in plans))
        return side, side, None
    centres = np.array([plan.centre for plan in plans])
    halves = np.array([(plan.width, plan.length) for plan in plans]) / 2
    low, high = (centres - halves).min(axis=0), (centres + halves).max(axis=0)
    (width, length), (x, y) = (high - low).tolist(), ((low + high) / 2).tolist()
    return width, length, (x, y)
