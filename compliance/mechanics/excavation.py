"""What digging does to the ground: rebound of the floor, and seepage into it."""

import math

import numpy as np
from numpy.typing import ArrayLike

from compliance.mechanics.arrays import Floats
from compliance.mechanics.outline import UNIT_SQUARE
from compliance.mechanics.stress import layer_compression, polygon_potentials, polygon_stress


def relief_share(sides: Floats, depths: Floats) -> Floats:
    """The share of the weight removed that is felt at some depths below the centre of each pit's floor.

    Each pit is a row: its two `sides` in plan, and its `depths`.
    """
    return polygon_stress(_outlines(sides), 0, 0, depths, 1)


def elastic_rebound(sides: Floats, ends: Floats, removed: Floats, modulus: Floats, poisson: Floats) -> Floats:
    """The expansion of one elastic layer under each pit's centre. Its `ends` are depths below the floor."""
    potentials = polygon_potentials(_outlines(sides), 0, 0, ends, removed)
    return layer_compression(potentials, modulus[:, None], poisson[:, None])[:, 0]


def _outlines(sides: Floats) -> Floats:
    return np.asarray(sides[:, None, None, :] * UNIT_SQUARE)


def expansion_factor(relief: ArrayLike, effective_stress: ArrayLike) -> Floats:
    """Zeevaert's ρ_e = √(s_r/p'_v), within 0 and 1: a partial relief recovers less than its share."""
    stress = np.asarray(effective_stress, float)
    share = np.asarray(relief, float) / np.where(stress > 0, stress, np.nan)
    return np.asarray(np.sqrt(np.clip(share, 0, 1)))


def confinement_factor(poisson: ArrayLike) -> Floats:
    """ν_c = (1 + ν)(1 − 2ν)/(1 − ν), confined over unconfined strain, for a drained ν from 0 to 0.5."""
    ratio = np.asarray(poisson, float)
    ratio = np.where((ratio >= 0) & (ratio <= 0.5), ratio, np.nan)
    return np.asarray((1 + ratio) * (1 - 2 * ratio) / (1 - ratio))


def rebound_strain(
    relief: ArrayLike, effective_stress: ArrayLike, compressibility: ArrayLike, poisson: ArrayLike
) -> Floats:
    """Zeevaert's rebound strain, ρ_e ν_c M_e s_r, positive upward.

    The relief s_r is the total stress removed less the drop in pore pressure, and M_e comes from unloading
    an unconfined sample fully. Where pumping outweighs the digging the rebound is zero; the settlement
    that it causes is not counted.
    """
    recovered = expansion_factor(relief, effective_stress) * confinement_factor(poisson)
    return np.asarray(recovered * np.multiply(compressibility, relief))


def exit_gradient(head: float, embedment: float) -> float:
    """An upper bound on the gradient at the floor: all the head is lost along the wall's embedded length.

    `head` is the height of the water outside over the water inside. By Darcy's law the bound holds in a
    uniform soil for a pit of any plan, corners included. A narrow trench comes close to it; beside a lone
    sheet pile in deep soil the gradient is 1/π of it. NaN with no embedment.
    """
    return float(np.maximum(head, 0)) / embedment if embedment > 0 else math.nan
