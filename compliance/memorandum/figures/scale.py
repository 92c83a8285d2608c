"""From metres, or any other quantity, to points on the canvas."""

import math
from typing import NamedTuple

from compliance.common.measure import figure
from compliance.mechanics.arrays import Point


class Scale(NamedTuple):
    """`low` is drawn at `start`, and `high` at `end`."""

    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: float) -> float:
        return self.start + (value - self.low) * (self.end - self.start) / (self.high - self.low)

    @property
    def factor(self) -> float:
        """Points for each unit."""
        return abs((self.end - self.start) / (self.high - self.low))

    def ticks(self, apart: float = 28) -> list[float]:
        """Round values, at least `apart` points from each other."""
        step = round_step(apart / self.factor)
        first, last = math.ceil(self.low / step - 1e-9), math.floor(self.high / step + 1e-9)
        return [index * step for index in range(first, last + 1)]

    def rounded_out(self, apart: float = 28) -> "Scale":
        """Widened so that it begins and ends on a tick."""
        step = round_step(apart / self.factor)
        return self._replace(low=math.floor(self.low / step) * step, high=math.ceil(self.high / step) * step)


def round_step(least: float) -> float:
    """The first of 1, 2, 5, 10... that is at least this."""
    decade = 10.0 ** math.floor(math.log10(least))
    return next(decade * step for step in (1, 2, 5, 10) if decade * step >= least)


def to_scale(low: Point, high: Point, corner: Point, room: Point, most: float = 40) -> tuple[Scale, Scale]:
    """Equal scales that fit an extent in `room`, centred across it, with y upward and at `most` pt/m."""
    across, up = high[0] - low[0], high[1] - low[1]
    factor = min(room[0] / across, room[1] / up, most)
    left = corner[0] + (room[0] - across * factor) / 2
    x = Scale(low[0], high[0], left, left + across * factor)
    return x, Scale(low[1], high[1], corner[1] + up * factor, corner[1])


def numeral(value: float, digits: int = 9) -> str:
    return figure(round(value, 9), digits).replace("-", "−")


def metres(length: float) -> str:
    """To the centimetre, or to the millimetre if it is short."""
    return f"{numeral(round(length, 3 if abs(length) < 1 else 2))} m"
