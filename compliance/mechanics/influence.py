"""What many loaded areas cause under each of their own bases.

The areas near a base are summed exactly at all of its points. The rest have a smooth effect on it, which is
worked out at nine points and a few depths, and interpolated.
"""

from collections.abc import Sequence

import numpy as np

from compliance.mechanics.arrays import Floats
from compliance.mechanics.loaded_area import LoadedArea
from compliance.mechanics.plan import BaseBatch, Plan
from compliance.mechanics.superposition import Effect, Superposition

_NODES = np.polynomial.legendre.leggauss(3)[0]
_GRID = np.column_stack([np.repeat(_NODES, 3), np.tile(_NODES, 3)])
_FIRST_STEP = 0.25  # in depth, of the smallest base's longer side
_STEP = 0.25  # of the depth below the last load


class Influence:
    """The effect of all the areas under each base: valid over the range of `depths`, and best at them."""

    def __init__(self, effect: Effect, plan: Plan, areas: Sequence[LoadedArea], depths: Floats) -> None:
        self._plan, self._loads = plan, Superposition(effect, areas)
        self._depths, self._on_grid = depths, None
        if plan.has_far_areas:
            loaded = (self._loads.pressure != 0) | self._loads.gradient.any(axis=1)
            placed, bases = np.flatnonzero(plan.placed & loaded), np.flatnonzero(plan.placed[: plan.count])
            self._depths = min(np.unique(depths), _graded_depths(plan, depths.min(), depths.max()), key=len)
            total = self._loads.summed(placed, plan.points(bases, _GRID).reshape(-1, 2), self._depths)
            self._on_grid = np.zeros((plan.count, len(_GRID), *total.shape[1:]))
            self._on_grid[bases] = total.reshape(len(bases), len(_GRID), *total.shape[1:])

    def under(self, batch: BaseBatch, depths: Floats) -> Floats:
        """The effect under a batch of bases, as (bases, points, depths, parts)."""
        points = self._plan.points(batch.bases, batch.sampling.points)
        near = self._loads.paired(batch.near, batch.near_to, points, depths)
        return near if self._on_grid is None else near + self._far(batch, self._on_grid[batch.bases], depths)

    def _far(self, batch: BaseBatch, total: Floats, depths: Floats) -> Floats:
        grid = self._plan.points(batch.bases, _GRID)
        far = total - self._loads.paired(batch.near, batch.near_to, grid, self._depths)
        far[~self._plan.placed[batch.bases]] = 0
        along_x, along_y = (lagrange_weights(_NODES, axis) for axis in batch.sampling.points.T)
        in_plan = (along_x[:, :, None] * along_y[:, None, :]).reshape(-1, len(_GRID))
        at_depths = (lagrange_weights(self._depths, depths) @ far).reshape(len(far), len(_GRID), -1)
        return np.asarray(in_plan @ at_depths).reshape(len(far), len(in_plan), depths.size, -1)


def lagrange_weights(nodes: Floats, at: Floats) -> Floats:
    """(at, nodes), for interpolating through the four nodes nearest each place, or all if they are fewer."""
    order = min(4, nodes.size)
    first = np.clip(np.searchsorted(nodes, at) - 2, 0, nodes.size - order)
    used = first[:, None] + np.arange(order)
    same = np.eye(order, dtype=bool)
    spans = np.where(same, 1, nodes[used][:, :, None] - nodes[used][:, None, :])
    factors = np.where(same, 1, (at[:, None] - nodes[used])[:, None, :] / spans)
    weights = np.zeros((at.size, nodes.size))
    np.put_along_axis(weights, used, factors.prod(axis=-1), axis=1)
    return weights


def _graded_depths(plan: Plan, top: float, bottom: float) -> Floats:
    """Close together below each load's level, and further apart as its effect spreads."""
    levels, least = np.unique(plan.level), _FIRST_STEP * 2 * plan.half[: plan.count].max(axis=1).min()
    depths = [top]
    while depths[-1] < bottom:
        nearest = np.abs(levels - depths[-1]).min()
        depths.append(depths[-1] + max(least, _STEP * nearest))
    return np.array(depths)
