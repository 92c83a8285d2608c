"""Regional subsidence by depth, and what it does in time to a foundation on piles."""

from typing import NamedTuple

import numpy as np

from compliance.mechanics.arrays import Flags, Floats
from compliance.mechanics.profile import Profile, Water

# What a metre of other soil counts for beside one of clay. It matters only where there is no clay.
_STIFF = 1e-9


def sinking_rate(profile: Profile, clay: Flags, depths: Floats, rates: Floats, at: Floats) -> Floats:
    """How fast the ground sinks `at` some depths, from benchmarks whose first is at the surface.

    The shrinkage between two benchmarks is shared out over the layers of `clay` between them, by thickness.
    Below the last benchmark its rate is kept.
    """

    def clay_above(depth: Floats) -> Floats:
        return np.asarray(profile.thickness_between(0, depth) @ clay + _STIFF * depth)

    return np.asarray(np.interp(clay_above(at), clay_above(depths), rates))


def drawdown(present: Water, future: Water, depths: Floats) -> Floats:
    """The fall in pore pressure. A rise does not count, and the last future reading's fall goes on below."""
    read = np.minimum(depths, future.readings[-1][0])
    fall = present.pressure(read) - future.pressure(read)
    return np.asarray(np.clip(fall, 0, np.maximum(present.pressure(depths), 0)))


class Descent(NamedTuple):
    """Friction piles on their way down to a hard layer. Each row is a group, and each column a time.

    The `gap` under the tips closes as the soil between the piles and that layer is `compressed` by the load
    and has `shrunk` with the region.
    """

    times: Floats
    compressed: Floats
    shrunk: Floats
    gap: Floats

    @property
    def landing(self) -> Floats:
        """When each group's tips reach the hard layer, or the last time if they do not."""
        return self._on_landing(np.broadcast_to(self.times, self.shrunk.shape))

    @property
    def room(self) -> Floats:
        """The most that the load can compress that soil: the gap, less what the region takes of it."""
        return self.gap - self._on_landing(self.shrunk)

    @property
    def stopped(self) -> Floats:
        """The compression that the hard layer has prevented by each time."""
        return np.asarray(np.maximum(self.compressed - self.room[:, None], 0))

    @property
    def shrunk_since(self) -> Floats:
        """The shrinkage since the landing, which the piles no longer follow."""
        return np.asarray(np.maximum(self.shrunk - self._on_landing(self.shrunk)[:, None], 0))

    @property
    def share_landed(self) -> Floats:
        """The share of the time so far that has been spent on the hard layer."""
        return np.asarray(np.maximum(self.times - self.landing[:, None], 0) / np.maximum(self.times, 1))

    def _on_landing(self, values: Floats) -> Floats:
        closed = np.maximum.accumulate(self.compressed + self.shrunk, axis=1)
        return np.array(
            [
                np.interp(gap, so_far, row) if gap < so_far[-1] else row[-1]
                for gap, so_far, row in zip(self.gap, closed, values, strict=True)
            ]
        )
