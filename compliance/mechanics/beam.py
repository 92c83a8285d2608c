"""A straight beam that bends, on springs or on any other support: piles, strips and tie beams.

Deflection is positive along the load, the slope is its derivative, and a sagging moment is positive.
Displacements and loads are listed node by node: deflection and slope, or force and couple. Leading axes hold
beams that are solved together.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from compliance.mechanics.arrays import Flags, Floats

# The soil's push on each metre of beam against a deflection, and how fast that push grows with it.
Springs = Callable[[Floats], tuple[Floats, Floats]]

_BENDING = np.array([[12.0, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
# Three Gauss points in each element, and Hermite's four cubics at each.
_POINTS = 0.5 + np.sqrt(0.15) * np.array([-1.0, 0.0, 1.0])
_WEIGHTS = np.array([5.0, 8.0, 5.0]) / 18
_SHAPES = np.vander(_POINTS, 4) @ np.array([[2.0, 1, -2, 1], [-3, -2, 3, -1], [0, 1, 0, 0], [1, 0, 0, 0]])
_PAIRS = (_SHAPES[:, :, None] * _SHAPES[:, None, :]).reshape(3, 16)

_MOST_ITERATIONS = 60
_TOLERANCE = 1e-6


@dataclass(frozen=True)
class Bent:
    """A beam's state at its nodes. All of it is NaN for a beam that found no equilibrium."""

    deflection: Floats
    slope: Floats
    moment: Floats
    shear: Floats


@dataclass(frozen=True)
class Beam:
    """Euler-Bernoulli elements between increasing `nodes`. `rigidity` is EI, for all or for each."""

    nodes: Floats
    rigidity: Floats | float

    @cached_property
    def lengths(self) -> Floats:
        return np.diff(self.nodes)

    @cached_property
    def elements(self) -> Floats:
        """Each element's 4 × 4 bending stiffness."""
        stiffness: Floats = (self.rigidity / self.lengths**3)[..., None, None] * _BENDING * self._scale_pairs
        return stiffness

    @cached_property
    def stiffness(self) -> Floats:
        """The assembled bending stiffness, on deflections and slopes."""
        return _assembled(self.elements)

    @cached_property
    def condensed(self) -> Floats:
        """The stiffness on deflections alone, where no node takes a couple. Beams that cross add theirs."""
        return self.stiffness[..., ::2, :] @ self._completion

    def displacements(self, deflection: Floats) -> Floats:
        """Deflections with the slopes that they bring about, where no node takes a couple."""
        return _times(self._completion, deflection)

    def bent(self, displacements: Floats, soil: Floats | float = 0.0) -> Bent:
        """The shear is that just past each node but the last. `soil` is the springs' part in each element."""
        ends = _times(self.elements, _by_element(displacements)) + soil
        return Bent(
            deflection=displacements[..., ::2],
            slope=displacements[..., 1::2],
            moment=np.concatenate((ends[..., 1], -ends[..., -1:, 3]), axis=-1),
            shear=np.concatenate((-ends[..., 0], ends[..., -1:, 2]), axis=-1),
        )

    @cached_property
    def stations(self) -> Floats:
        """Where the springs are asked for their push: three points in each element."""
        return np.asarray(self.nodes[..., :-1, None] + self.lengths[..., None] * _POINTS)

    def on_springs(
        self, springs: Springs, loads: Floats, held: ArrayLike = False, start: Floats | float = 0
    ) -> Bent:
        """Newton's method. `held` marks the displacements that a support keeps as they `start`."""
        free = ~np.broadcast_to(np.asarray(held, dtype=bool), loads.shape)
        coupled, supports = free[..., None] & free[..., None, :], ~free[..., None] * np.eye(loads.shape[-1])
        shares = self.lengths[..., None] * _WEIGHTS
        moved = np.zeros(loads.shape) + start
        settled: Flags = np.zeros(loads.shape[:-1], dtype=bool)
        for _ in range(_MOST_ITERATIONS):
            local = _by_element(moved)
            push, rate = springs((local * self._scale) @ _SHAPES.T)
            soil = ((push * shares) @ _SHAPES) * self._scale
            moving = ~(settled | np.isnan(moved).any(axis=-1))
            if not moving.any():
                break
            bedding = ((rate * shares) @ _PAIRS).reshape(self.elements.shape) * self._scale_pairs
            tangent = _assembled((self.elements + bedding)[moving]) * coupled[moving] + supports[moving]
            unbalanced = free * (loads - _gathered(_times(self.elements, local) + soil))
            step = np.zeros(loads.shape)
            step[moving] = _solved(tangent, unbalanced[moving])
            moved += step
            settled = np.abs(step[..., ::2]).max(axis=-1) <= _TOLERANCE * np.abs(moved[..., ::2]).max(axis=-1)
        return self.bent(np.where(settled[..., None], moved, np.nan), soil)

    @cached_property
    def _scale(self) -> Floats:
        """A slope counts times its element's length."""
        return np.asarray(self.lengths[..., None] ** np.array([0, 1, 0, 1]))

    @cached_property
    def _scale_pairs(self) -> Floats:
        return self._scale[..., :, None] * self._scale[..., None, :]

    @cached_property
    def _completion(self) -> Floats:
        stiffness = self.stiffness
        completion = np.empty(stiffness[..., ::2].shape)
        completion[..., ::2, :] = np.eye(self.nodes.shape[-1])
        completion[..., 1::2, :] = -np.linalg.solve(stiffness[..., 1::2, 1::2], stiffness[..., 1::2, ::2])
        return completion


def _times(matrices: Floats, vectors: Floats) -> Floats:
    return (matrices @ vectors[..., None])[..., 0]


def _by_element(displacements: Floats) -> Floats:
    pairs = displacements.reshape(*displacements.shape[:-1], -1, 2)
    return np.concatenate((pairs[..., :-1, :], pairs[..., 1:, :]), axis=-1)


def _gathered(ends: Floats) -> Floats:
    """The forces at the elements' ends, summed at each node."""
    pairs = np.zeros((*ends.shape[:-2], ends.shape[-2] + 1, 2))
    pairs[..., :-1, :] = ends[..., :2]
    pairs[..., 1:, :] += ends[..., 2:]
    return pairs.reshape(*ends.shape[:-2], -1)


def _assembled(elements: Floats) -> Floats:
    count = elements.shape[-3]
    whole = np.zeros((*elements.shape[:-3], 2 * count + 2, 2 * count + 2))
    at = 2 * np.arange(count)[:, None] + np.arange(4)
    # Alternate elements share no node, so each set is added at once.
    for start in (0, 1):
        whole[..., at[start::2, :, None], at[start::2, None, :]] += elements[..., start::2, :, :]
    return whole


def _solved(matrices: Floats, vectors: Floats) -> Floats:
    """NaN for a beam that nothing holds, which does not stop the others."""
    try:
        return np.asarray(np.linalg.solve(matrices, vectors[..., None])[..., 0], dtype=float)
    except np.linalg.LinAlgError:
        if vectors.ndim == 1:
            return np.full(vectors.shape, np.nan)
        return np.array([_solved(*system) for system in zip(matrices, vectors, strict=True)])
