"""Earth pressure on a vertical plane from the state of stress: active and at rest.

The soil's pressure is effective and acts parallel to the surface; the water's is added in full. A tension
zone is discarded, so one under water counts as a crack full of it.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from compliance.mechanics.arrays import Floats
from compliance.mechanics.backfill import Diagram, FillBand, FillLayer, RetainedFill, Strip, Thrust, resultant

STEPS = 100


def rankine_pressure(stress: Floats, soil: FillLayer, slope: float = 0.0, passive: bool = False) -> Floats:
    """The pressure under an effective vertical stress; negative in tension.

    Rankine's solution, extended to a cohesive soil under a slope. NaN where the slope is too steep to stand.
    """
    phi, beta = math.radians(soil.friction_angle), math.radians(slope)
    normal, cohesion = stress * math.cos(beta) ** 2, soil.cohesion * math.cos(phi)
    square = (normal * math.sin(phi) + cohesion) ** 2 - (stress * math.sin(2 * beta) / 2 * math.cos(phi)) ** 2
    root = np.sqrt(np.where(square > -1e-9, np.maximum(square, 0), np.nan))
    centre = (normal + cohesion * math.sin(phi) + (root if passive else -root)) / math.cos(phi) ** 2
    return np.asarray((2 * centre - stress) * math.cos(beta))


def at_rest_coefficient(friction_angle: float, slope: float = 0.0) -> float:
    """Jáky's K_0, raised for a slope: (1 − sin φ)(1 + sin β), for a drained φ and β ≤ φ."""
    return (1 - math.sin(math.radians(friction_angle))) * (1 + math.sin(math.radians(slope)))


def active_thrust(fill: RetainedFill, roller: float = 0.0) -> Thrust:
    """Rankine's active thrust. `roller` is the compacting line load in kN/m, vibration included."""
    return _thrust(fill, lambda band: rankine_pressure(_effective(band), band.layer, fill.slope), roller)


def at_rest_thrust(fill: RetainedFill, coefficients: Sequence[float], roller: float = 0.0) -> Thrust:
    """The thrust on a wall that cannot move, given each layer's ratio of horizontal to vertical stress."""
    cosine = math.cos(math.radians(fill.slope))
    return _thrust(fill, lambda band: coefficients[band.index] * _effective(band) / cosine, roller)


def compacted(fill: RetainedFill, thrust: Thrust, roller: float) -> Thrust:
    """A thrust found without a roller, with its pressure raised wherever the roller leaves more."""
    parts = [
        [band.depths, band.water, _compaction_pressure(band, fill.surcharge, roller)]
        for band in fill.bands(STEPS)
    ]
    depths, water, locked_in = np.hstack(parts)
    earth = np.interp(depths, thrust.diagram.depths, thrust.diagram.earth)
    added = np.maximum(locked_in - earth, 0)
    force, moment = resultant(depths, added)
    return replace(
        thrust,
        horizontal=thrust.horizontal + force,
        moment=thrust.moment + moment,
        diagram=Diagram(depths, earth + added, water),
    )


def _effective(band: FillBand) -> Floats:
    return np.maximum(band.stress - band.water, 0)


def _thrust(fill: RetainedFill, pressure_in: Callable[[FillBand], Floats], roller: float) -> Thrust:
    beta = math.radians(fill.slope)
    parts = []
    for band in fill.bands(STEPS):
        pressure = pressure_in(band)
        at = np.union1d(band.depths, _end_of_tension(band.depths, pressure))
        columns = (pressure, band.water, _compaction_pressure(band, fill.surcharge, roller))
        parts.append([at, *(np.interp(at, band.depths, column) for column in columns)])
    depths, soil, water, locked_in = np.hstack(parts)
    soil = np.maximum(soil, 0)
    earth = np.maximum(soil * math.cos(beta), locked_in)
    for strip in fill.strips:
        earth += _strip_pressure(strip, depths)
    horizontal, moment = resultant(depths, earth + water)
    vertical = resultant(depths, soil)[0] * math.sin(beta)
    return Thrust(horizontal, vertical, resultant(depths, water)[0], moment, Diagram(depths, earth, water))


def _end_of_tension(depths: Floats, pressure: Floats) -> Floats:
    above = np.flatnonzero((pressure[:-1] < 0) & (pressure[1:] > 0))
    share = pressure[above] / (pressure[above] - pressure[above + 1])
    return np.asarray(depths[above] + share * np.diff(depths)[above])


def _strip_pressure(strip: Strip, depths: Floats) -> Floats:
    """Twice Boussinesq's horizontal stress, as on a rigid wall; high for one that yields."""
    near, far = np.arctan2(max(strip.start, 0), depths), np.arctan2(max(strip.end, 0), depths)
    return np.asarray(2 * strip.pressure / math.pi * (far - near - np.sin(far - near) * np.cos(far + near)))


def _compaction_pressure(band: FillBand, surcharge: float, roller: float) -> Floats:
    """Ingold's pressure left by a roller in granular fill: √(2 Q γ/π), or the passive pressure if less."""
    passive = rankine_pressure(np.maximum(_effective(band) - surcharge, 0), band.layer, passive=True)
    return np.minimum(passive, math.sqrt(2 * roller * band.layer.unit_weight / math.pi))
