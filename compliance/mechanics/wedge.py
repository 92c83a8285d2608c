"""Active thrust on a vertical plane by trial wedges, static and seismic.

The method is that of CFE's Manual de Diseño de Obras Civiles, Diseño por Sismo (1993). In one dry soil
without cohesion it gives the thrusts of Coulomb and of Mononobe and Okabe.

Each layer, and its part under water, finds its own worst plane under the weight above it, which is never
less than one plane through them all. A strip counts in every layer whose wedge can reach it. Tension zones
are discarded. The water moves with the soil, so inertia acts on the total weight.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from compliance.mechanics.arrays import Floats
from compliance.mechanics.backfill import Diagram, FillBand, RetainedFill, Thrust, resultant

STEPS = 32
PLANES = 1200
TIE = 1e-9  # thrusts this close, as a share, may come in either order on another platform


@dataclass(frozen=True)
class Wedge:
    """A thrust and its plane's angle from the horizontal in the lowest layer, which is NaN if none pushes.

    `ties` are all the planes that give that thrust, of which `plane` is one.
    """

    thrust: Thrust
    plane: float
    ties: tuple[float, ...] = ()


@dataclass(frozen=True)
class _Conditions:
    wall_friction: float
    inertia: float = 0.0
    gravity: float = 1.0  # 1 ∓ k_v


def static_wedge(fill: RetainedFill, wall_friction: float = 0.0) -> Wedge:
    """The static thrust, at the centroid of its own pressures.

    It is NaN, and not `solved`, when the thrust grows without bound or is greatest on the last plane tried.
    In each layer the wall's friction is at most the soil's own.
    """
    return _wedge(fill, _Conditions(wall_friction))


def seismic_wedges(
    fill: RetainedFill,
    static: Thrust,
    *,
    horizontal: float,
    vertical: float,
    increment_height: float,
    wall_friction: float = 0.0,
) -> tuple[Wedge, Wedge]:
    """The whole thrust in an earthquake, with the vertical inertia upward and then downward.

    The increment is the seismic wedge less the static one. It is added to `static`, whichever method gave
    that, at the share `increment_height` of the height. The diagram stays that of `static`.
    """
    calm = static_wedge(fill, wall_friction).thrust

    def shaken(gravity: float) -> Wedge:
        wedge = _wedge(fill, _Conditions(wall_friction, abs(horizontal), gravity))
        increment = wedge.thrust.horizontal - calm.horizontal
        # A decrease is a lighter fill, not a pull high on the wall.
        arm = calm.height if increment < 0 else increment_height * fill.height
        thrust = replace(
            static,
            horizontal=static.horizontal + increment,
            vertical=static.vertical + wedge.thrust.vertical - calm.vertical,
            moment=static.moment + increment * arm,
        )
        return replace(wedge, thrust=thrust)

    return shaken(1 - abs(vertical)), shaken(1 + abs(vertical))


def _wedge(fill: RetainedFill, conditions: _Conditions) -> Wedge:
    horizontal = vertical = moment = 0.0
    worst: list[float] = []
    parts = []
    for band in fill.bands(STEPS):
        delta = math.radians(min(conditions.wall_friction, band.layer.friction_angle))
        thrusts, worst = _band_thrusts(fill, band, conditions, delta)
        push, step = thrusts * math.cos(delta), band.depths[1] - band.depths[0]
        horizontal += push[-1]
        vertical += thrusts[-1] * math.sin(delta)
        # The moment about the band's foot is the integral of the thrust down to each depth: Simpson's rule.
        moment += step / 3 * (push[:-2:2] + 4 * push[1::2] + push[2::2]).sum()
        moment += push[-1] * (fill.height - band.depths[-1])
        parts.append([band.depths, np.maximum(np.gradient(push, step, edge_order=2), 0), band.water])
    diagram = Diagram(*np.hstack(parts))
    water, water_moment = resultant(diagram.depths, diagram.water)
    thrust = Thrust(float(horizontal + water), float(vertical), water, float(moment + water_moment), diagram)
    return Wedge(thrust, worst[0], tuple(worst)) if thrust.solved and worst else Wedge(thrust, math.nan)


def _band_thrusts(
    fill: RetainedFill, band: FillBand, conditions: _Conditions, delta: float
) -> tuple[Floats, list[float]]:
    """The greatest thrust from the band's top down to each of its depths, and the planes for the last."""
    flattest = max(math.radians(fill.slope), math.radians(band.layer.friction_angle) + delta - math.pi / 2)
    planes = np.linspace(flattest + 1e-6, math.pi / 2 - 1e-6, PLANES)
    trials = _trial_thrusts(fill, band, conditions, delta, planes)
    thrusts = np.maximum(trials.max(axis=1), 0)
    at_limit = np.maximum(trials[:, 0], trials[:, -1]) > np.maximum(trials[:, 1:-1].max(axis=1), 0) * (
        1 + 1e-7
    )
    if at_limit.any():
        return np.full_like(thrusts, np.nan), []
    ties = np.flatnonzero((trials[-1] >= thrusts[-1] * (1 - TIE)) & (thrusts[-1] > 0))
    return thrusts, np.degrees(planes[ties[np.argsort(-trials[-1, ties], kind="stable")]]).tolist()


def _trial_thrusts(
    fill: RetainedFill, band: FillBand, conditions: _Conditions, delta: float, planes: Floats
) -> Floats:
    """The thrust that holds the wedge of each depth (rows) and plane (columns)."""
    phi, cohesion = math.radians(band.layer.friction_angle), band.layer.cohesion
    reach = 1 / (np.tan(planes) - math.tan(math.radians(fill.slope)))  # of the wedge, per metre of depth
    sine, cosine, divisor = np.sin(planes - phi), np.cos(planes - phi), np.cos(planes - phi - delta)
    per_weight = (conditions.gravity * sine + conditions.inertia * cosine) / divisor
    holding = cohesion * reach / np.cos(planes) * math.cos(phi)
    at_top, at_foot = (
        band.stress[end] * reach * per_weight - (band.water[end] / np.tan(planes) * sine + holding) / divisor
        for end in (0, -1)
    )
    # On each plane the pressure is linear in depth, and the soil cracks as far as it is negative.
    top, depth = band.depths[0], (band.depths - band.depths[0])[:, None]
    gradient = (at_foot - at_top) / depth[-1]
    tension = np.where(at_top < 0, -at_top / np.maximum(gradient, 1e-12), 0)

    def thrusts(crack: Floats) -> Floats:
        soil = (depth - crack) * (at_top + gradient * (depth + crack) / 2)
        width = (depth - crack) * reach
        strips = np.maximum(_strips(fill, top * reach, width), _strips(fill, (top + crack) * reach, width))
        return np.asarray(soil + strips * per_weight)

    # A strip can close part of the crack, so shallower ones are tried as well.
    shares = np.linspace(0, 1, 9) if fill.strips and cohesion else [1.0]
    cracks = [np.minimum(tension, depth) * share for share in shares]
    if fill.strips and not cohesion:
        cracks.append(np.zeros_like(cracks[0]))
    return np.asarray(np.max([thrusts(crack) for crack in cracks], axis=0))


def _strips(fill: RetainedFill, start: Floats, width: Floats) -> Floats:
    """The load that the strips put on a stretch of the surface."""
    load = np.zeros_like(width)
    for strip in fill.strips:
        load += strip.pressure * np.maximum(
            np.minimum(start + width, strip.end) - np.maximum(start, strip.start), 0
        )
    return load
