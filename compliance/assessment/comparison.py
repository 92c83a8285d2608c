"""A value that someone's report asserts, beside the one computed. It changes no verdict."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from compliance.common.measure import Measure
from compliance.common.text import Text
from compliance.engine.results import Check

Side = Literal["demand", "capacity"]
SIDES: tuple[Side, ...] = ("demand", "capacity")

# What rounding and reading from charts leave between two honest calculations.
AGREEMENT = 0.02

_NOISE = 1e-9


class LikelyMistake(NamedTuple):
    """A mistake that would explain a claim, and the value that it `gives`."""

    id: str
    message: Text
    gives: Measure


@dataclass(frozen=True)
class ClaimComparison:
    """One side of the design's claim of that `number`, counted from 1."""

    number: int
    check: Check
    side: Side
    claimed: Measure
    slips: Sequence[LikelyMistake] = ()

    @property
    def computed(self) -> Measure | None:
        return self.check.demand if self.side == "demand" else self.check.capacity

    @property
    def agrees(self) -> bool:
        return agree(self.claimed, self.computed)

    @property
    def difference(self) -> float | None:
        """As a share of the computed value."""
        if self.computed is None or abs(self.computed.value) < _NOISE:
            return None
        return (self.claimed.value - self.computed.value) / abs(self.computed.value)

    @property
    def unsafe(self) -> bool:
        """Whether it disagrees by claiming more capacity, or less demand, than there is."""
        if self.computed is None or self.agrees:
            return False
        return (self.claimed.value > self.computed.value) == (self.side == "capacity")


def agree(claimed: Measure, computed: Measure | None) -> bool:
    if computed is None:
        return False
    return abs(claimed.value - computed.value) <= (AGREEMENT + _NOISE) * abs(computed.value)
