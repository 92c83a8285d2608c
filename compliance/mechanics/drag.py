"""Negative skin friction on a pile in ground that is settling around it.

The method is Zeevaert's. The friction is taken as fully mobilised, as it is under regional subsidence.
"""

import math
from typing import NamedTuple

import numpy as np

from compliance.mechanics.arrays import Floats


class DraggedShaft(NamedTuple):
    """A pile's perimeter, its friction K per unit of vertical effective stress, and the soil that it serves.

    A finite `tributary_area` takes the load hung on the pile off that soil: Zeevaert's relief, which holds
    for the interior piles of a group only.
    """

    perimeter: float
    friction: float
    tributary_area: float = math.inf


class NeutralLevel(NamedTuple):
    depth: float
    drag: float


def accumulated_drag(shaft: DraggedShaft, depths: Floats, stresses: Floats, strengths: Floats) -> Floats:
    """perimeter × ∫ min(c_u, K σ'_v) dz from the first depth down to each of the others.

    `stresses` are the undisturbed σ'_v at the depths, and `strengths` the c_u of each slice between them:
    zero where the soil does not drag. A slice in which c_u takes over errs on the high side, so keep them
    thin: 0.25 m serves.
    """
    drag = np.zeros(depths.size)
    for index, thickness in enumerate(np.diff(depths)):
        frictional = drag_increment(shaft, drag[index], (stresses[index], stresses[index + 1]), thickness)
        adhesive = shaft.perimeter * strengths[index] * thickness
        drag[index + 1] = drag[index] + np.minimum(np.maximum(frictional, 0), adhesive)
    return drag


def drag_increment(
    shaft: DraggedShaft, drag: float, stresses: tuple[float, float], thickness: float
) -> float:
    """One step of Zeevaert's recurrence, given the drag so far and the undisturbed stress at both ends.

    It is the trapezoidal rule on σ'_v − drag/area. A negative thickness marches upward.
    """
    if not shaft.tributary_area > 0:
        return math.nan
    grip = shaft.perimeter * shaft.friction * thickness / 2
    return grip * (sum(stresses) - 2 * drag / shaft.tributary_area) / (1 + grip / shaft.tributary_area)


def neutral_level(depths: Floats, drag: Floats, friction: Floats, load: float, tip: float) -> NeutralLevel:
    """Where the sustained `load` plus the drag above equals the `tip` resistance plus the friction below.

    `drag` and the positive `friction` are both accumulated from the head down to each depth, unfactored.
    A tip that can carry the load and all the drag puts the level at the tip. A pile that plunges under the
    load alone has none.
    """
    excess = load + drag - tip - (friction[-1] - friction)
    if np.isnan(excess).any() or excess[0] > 0:
        return NeutralLevel(math.nan, math.nan)
    return NeutralLevel(float(np.interp(0, excess, depths)), float(np.interp(0, excess, drag)))


class ShaftForces(NamedTuple):
    """One pile's `drag` and positive `friction`, unfactored, both accumulated from the head to each depth."""

    depths: Floats
    drag: Floats
    friction: Floats

    def neutral_level(self, load: float, tip: float) -> NeutralLevel:
        """A pile that plunges goes down with the soil at its head, which is then its level."""
        if load >= tip + self.friction[-1] and math.isfinite(tip):
            return NeutralLevel(self.depths.item(0), 0.0)
        return neutral_level(*self, load, tip)

    def resistance(self, tip: float) -> Floats:
        """The `tip` resistance plus the friction below each depth."""
        return np.asarray(tip + self.friction[-1] - self.friction)

    def anchoring(self, depths: Floats) -> Floats:
        """The most tension at each depth that rising soil puts in the pile and the shaft below can hold."""
        above = np.interp(depths, self.depths, self.friction)
        return np.asarray(np.minimum(above, self.friction[-1] - above))

    def centre_of_support(self, level: float, tip: float) -> float:
        """The depth of the resultant of the friction below a `level` and of the `tip` resistance."""
        depths = np.maximum(self.depths, level)
        friction = np.diff(np.interp(depths, self.depths, self.friction))
        moment, force = friction @ _middles(depths) + tip * depths[-1], friction.sum() + tip
        return float(moment / force if force else depths[-1])

    def centre_of_drag(self, force: float) -> float:
        """The depth of the resultant of the uppermost drag, as far down as it adds up to a `force`."""
        if not force > 0:
            return self.depths.item(0)
        depths = np.minimum(self.depths, np.interp(force, self.drag, self.depths))
        return float(np.diff(np.minimum(self.drag, force)) @ _middles(depths) / force)


def _middles(depths: Floats) -> Floats:
    return (depths[1:] + depths[:-1]) / 2
