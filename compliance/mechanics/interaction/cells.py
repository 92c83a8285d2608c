"""The parts of a foundation's contact with the soil, each under an even pressure."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from compliance.mechanics.arrays import Floats, Indices

_CORNERS = np.array([[0, 0], [1, 0], [1, 1], [0, 1]], dtype=bool)


@dataclass(frozen=True)
class Cells:
    """`outlines` are (cells, corners, 2), anticlockwise. A cell settles by the mean at its `points`.

    Each row of `images` maps the cells onto themselves by a symmetry of the plan. Moduli of reaction are
    given for each of the `zones`, which are numbered from zero.
    """

    outlines: Floats
    points: Floats  # (cells, points, 2)
    levels: Floats
    zones: Indices
    images: Indices

    def __len__(self) -> int:
        return len(self.outlines)

    @cached_property
    def areas(self) -> Floats:
        x, y = np.moveaxis(self.outlines - self.centres[:, None], -1, 0)
        return np.asarray((x * np.roll(y, -1, axis=1) - y * np.roll(x, -1, axis=1)).sum(axis=1) / 2)

    @cached_property
    def centres(self) -> Floats:
        return np.asarray(self.points.mean(axis=1))

    @cached_property
    def sides(self) -> Floats:
        return np.asarray(np.ptp(self.outlines, axis=1))

    def mean(self, values: Floats) -> float:
        return float(self.areas @ values / self.areas.sum())

    def zone_means(self, values: Floats) -> Floats:
        return np.bincount(self.zones, self.areas * values) / np.bincount(self.zones, self.areas)


def rectangles(low: Floats, high: Floats) -> Floats:
    """Outlines, from the least and the greatest corner of each."""
    return np.where(_CORNERS, high[:, None], low[:, None])
