"""Where a status changes as one number moves away from its value. Nothing is taken to be monotonic."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from compliance.common.text import Text
from compliance.engine.results import Status

TrialStatus = Status | Literal["impossible"]

_STEP_DIGITS = 3
_MOST_CHANGES = 3
_MOST_GUIDED = 16


class TriedValue(NamedTuple):
    """`margin` only guides the search: it is positive where capacity exceeds demand."""

    value: float
    state: TrialStatus
    margin: float | None = None
    why: Text | None = None


class Change(NamedTuple):
    """Two neighbouring round values, both tried, with different states."""

    before: TriedValue
    after: TriedValue


class Leg(NamedTuple):
    """The search in one direction: the changes found, and the `last` value tried."""

    changes: tuple[Change, ...]
    last: TriedValue


class StepSizes(NamedTuple):
    """The steps out from a value, away from zero and towards it, as multiples of the value.

    A change is then found to so many significant `digits`.
    """

    away: Sequence[float]
    towards: Sequence[float]
    digits: int

    def values(self, start: float, direction: int, bound: float, whole: bool) -> Iterator[float]:
        """The values to try in one direction, up to `bound`. From zero, they are multiples of one unit."""
        last = start
        for step in self.away if start * direction >= 0 else self.towards:
            value = start + direction * step * (abs(start) or 1)
            value = bound if (value - bound) * direction > 0 else value
            value = round(value) if whole else float(f"{value:.{_STEP_DIGITS}g}")
            if (value - last) * direction > 0:
                yield (last := value)


FINE = StepSizes((0.1, 0.25, 0.5, 1, 2, 4, 9), (0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 1, 2, 4, 11), digits=4)
COARSE = StepSizes((1,), (0.4, 0.8), digits=3)


def walk(
    attempt: Callable[[float], TriedValue], start: TriedValue, values: Iterable[float], digits: int | None
) -> Leg:
    """Try the values in order, and stop at a new verdict or an impossible design, but at no other status.

    With no `digits`, only whole numbers are tried.
    """
    changes: list[Change] = []
    last = start
    for tried in map(attempt, values):
        while tried.state != last.state:
            changes.append(change := _narrowed(attempt, last, tried, digits))
            last = change.after
            is_verdict = last.state in ("pass", "fail") and last.state != start.state
            if is_verdict or last.state == "impossible" or len(changes) == _MOST_CHANGES:
                return Leg(tuple(changes), last)
        last = tried
    return Leg(tuple(changes), last)


def _narrowed(
    attempt: Callable[[float], TriedValue], before: TriedValue, after: TriedValue, digits: int | None
) -> Change:
    """Bisection, sped up by interpolating the margin for as long as that keeps halving the bracket."""
    # A change at zero has no significant digits, and would be chased for ever.
    smallest = max(abs(before.value), abs(after.value)) / 100
    widths = [math.inf] * 3
    while True:
        widths.append(abs(after.value - before.value))
        guided = widths[-1] < widths[-4] / 2 and len(widths) <= _MOST_GUIDED
        share = _crossing(before, after) if guided else 0.5
        aim = before.value + share * (after.value - before.value)
        step = 10.0 ** (math.floor(math.log10(max(abs(aim), smallest))) - digits + 1) if digits else 1
        if (value := _round_between(before.value, after.value, aim, step)) is None:
            return Change(before, after)
        trial = attempt(value)
        before, after = (trial, after) if trial.state == before.state else (before, trial)


def _crossing(before: TriedValue, after: TriedValue) -> float:
    if before.margin is None or after.margin is None or before.margin * after.margin > 0:
        return 0.5
    return before.margin / (before.margin - after.margin) if before.margin != after.margin else 0.5


def _round_between(first: float, second: float, aim: float, step: float) -> float | None:
    """The multiple of `step` that is nearest to `aim`, and is neither end."""
    low, high = sorted((round(first / step, 6), round(second / step, 6)))
    least, most = math.floor(low) + 1, math.ceil(high) - 1
    if least > most:
        return None
    count = min(max(round(aim / step), least), most)
    return float(f"{count * step:.12g}")
