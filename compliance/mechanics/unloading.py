"""The stress that a stepped pit takes off the ground under it."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from compliance.mechanics.arrays import Floats
from compliance.mechanics.outline import UNIT_SQUARE
from compliance.mechanics.stress import polygon_stress


class Terrace(NamedTuple):
    """A rectangle dug to `depth`, the stress removed there, and some points measured from its centre."""

    depth: float
    width: float
    length: float
    removed: float
    x: Floats
    y: Floats


def stress_relief(steps: Sequence[Terrace], z: Floats) -> Floats:
    """Boussinesq's spread, at the depth of each point. Each step lies within the one before it."""
    relief = np.zeros(len(z))
    for above, step in zip((None, *steps), steps, strict=False):
        outline = UNIT_SQUARE * (step.width, step.length)
        relief += polygon_stress(outline, step.x, step.y, z - step.depth, step.removed)
        if above is not None:
            relief -= polygon_stress(outline, step.x, step.y, z - above.depth, above.removed)
    return relief
