"""The plans that a footing or mat may take within the lot, and where each puts its centre."""

import math
from typing import NamedTuple

from compliance.common.text import say
from compliance.design.loads import Outdated
from compliance.design.shallow import Footing, Mat, ShallowFoundation
from compliance.quantities.probes import UnitWeight
from compliance.review.sizing.lot import FLUSH, Lot, axes_across, is_placed, outline_of
from compliance.review.sizing.sizes import (
    GROWTH,
    LARGE_STEP,
    STEP,
    Size,
    SizeRange,
    SizingOptions,
    multiples,
    rounded_up,
    tidy,
)

_LEAST_SIDE = 0.6
_WIDEST_FOOTING = 10.0


class Room(NamedTuple):
    """Along one axis: a base's `side`, its clear distances to the lines, and its dead load's `offset`.

    A base that `slides` moves inward once it meets a line. Any other stops growing there.
    """

    side: float
    low: float
    high: float
    offset: float
    slides: bool

    @property
    def most(self) -> float:
        spare = self.low + self.high if self.slides else 2 * min(self.low, self.high)
        return round(self.side + spare, 6)

    def shift(self, side: float) -> float:
        """A base that shrinks beside a line stays under a load that lies towards it, as a party wall does."""
        freed = (self.side - side) / 2
        near = self.high if self.offset > 0 else self.low
        wanted = self.offset if self.slides and freed > 0 and near <= FLUSH else 0.0
        return round(min(max(wanted, -self.low - freed), self.high + freed), 3) + 0.0 if freed else 0.0

    def leaves_the_line(self, side: float) -> bool:
        return min(self.low, self.high) <= FLUSH and tidy((self.side - side) / 2 - abs(self.shift(side))) > 0


def plans_of(base: ShallowFoundation, lot: Lot, weight: UnitWeight, options: SizingOptions) -> SizeRange:
    """The longer side goes in steps, and the shorter keeps the proportion, rounded up to a step."""
    keys, axes = _sides_to_size(base), axes_across(base)
    drawn = [getattr(base, key) for key in keys]
    longer, shorter, is_mat = max(drawn), min(drawn), isinstance(base, Mat)
    step = options.step or (LARGE_STEP if is_mat else STEP)
    rooms, side_unknown = _rooms(base, lot)
    limits = [rooms[axis].most for axis in axes]
    limits = limits if len(keys) == len(axes) else [min(limits)]

    def size(sides: list[float]) -> Size:
        label = say(f"sizing.{base.shape}", width=f"{sides[0]:g}", length=f"{sides[-1]:g}")
        plain = Size(sum(sides), dict(zip(keys, sides, strict=True)), label)
        if sides == drawn:
            return plain
        dx, dy = (rooms[axis].shift(sides[-axis]) if axis in axes else 0.0 for axis in (0, 1))
        added = weight.value * (_area(base, sides) - _area(base, drawn))
        outdated: list[Outdated] = [] if weight.known else ["self_weight"]
        outdated += ["boundary"] if side_unknown and (sum(sides) > sum(drawn) or dx or dy) else []
        # A weight that is not known is never taken off the load.
        added = added if weight.known else max(added, 0.0)
        leaves = bool(base.boundary) and any(rooms[axis].leaves_the_line(sides[-axis]) for axis in axes)
        return plain._replace(
            shift=(dx, dy), added_weight=added, outdated=tuple(outdated), leaves_the_line=leaves
        )

    least = options.least_side or min(_LEAST_SIDE, shorter)
    most = max(GROWTH * longer, _WIDEST_FOOTING, least * longer / shorter + step)
    if base.shape == "strip" and base.length is not None:
        # A strip as wide as it is long would turn, and with it its loads per metre.
        most = min(most, max(base.sides[0], base.length) - step / 2)
    free = [
        [rounded_up(side * long / longer, step) for side in drawn] for long in multiples(step, step, most)
    ]
    plans = [*map(list, dict.fromkeys(tuple(map(min, sides, limits)) for sides in free))]
    ceiling = say("sizing.lot") if plans and plans[-1] != free[-1] else None
    on_a_line = any(room.slides and min(room.low, room.high) <= FLUSH for room in rooms)
    if on_a_line and not is_mat and base.id not in lot.tied:
        ceiling = say("sizing.grows_inward")
    if is_mat:
        # The building stands on it, so it only grows.
        grown = [sides for sides in plans if all(map(float.__ge__, sides, drawn)) and sides != drawn]
        return SizeRange(size(drawn), map(size, [drawn, *grown]), say("sizing.mats_only_grow"), ceiling)
    return SizeRange(size(drawn), (size(sides) for sides in plans if min(sides) >= least), None, ceiling)


def _sides_to_size(base: ShallowFoundation) -> list[str]:
    if base.shape == "strip":
        return ["length" if base.runs_along_x else "width"]
    return base.given("diameter", "width") if base.shape == "circle" else ["width", "length"]


def _area(base: ShallowFoundation, sides: list[float]) -> float:
    """That of one metre of a strip, as its loads are."""
    return math.pi * sides[0] ** 2 / 4 if base.shape == "circle" else math.prod(sides)


def _rooms(base: ShallowFoundation, lot: Lot) -> tuple[list[Room], bool]:
    """Along x and y; and whether it may be on a boundary of which the design does not show the side."""
    outline, dead, axes = outline_of(base), base.loads.dead, axes_across(base)
    offsets = (dead.My / dead.P, -dead.Mx / dead.P) if dead.P > 0 else (0.0, 0.0)
    rooms = []
    for axis, line in enumerate(lot.lines(base)):
        own = outline.along(axis)
        low, high = (max(tidy(gap), 0) for gap in line.gaps(own)) if axis in axes else (math.inf, math.inf)
        slides = is_placed(base) and (lot.may_adjoin(base) or min(low, high) <= FLUSH)
        rooms.append(Room(own.length, low, high, offsets[axis], slides))
    if not isinstance(base, Footing) or not lot.may_adjoin(base):
        return rooms, False
    if not base.boundary:
        return rooms, not is_placed(base)
    if is_placed(base) and any(min(rooms[a].low, rooms[a].high) <= rooms[a].side / 2 for a in axes):
        return rooms, False
    # The line is taken on the side towards which the load lies, or else along the longer side.
    axis = max(axes, key=lambda each: (abs(offsets[each]), -rooms[each].side))
    room = rooms[axis]._replace(slides=True)
    rooms[axis] = room._replace(high=0.0) if room.offset > 0 else room._replace(low=0.0)
    return rooms, True
