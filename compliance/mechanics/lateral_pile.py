"""Piles under a shear and a moment at the head: how they bend, and the most that the soil takes."""

from functools import partial
from typing import NamedTuple, TypeVar

import numpy as np

from compliance.mechanics.arrays import Floats, Indices
from compliance.mechanics.beam import Beam, Bent
from compliance.mechanics.py_curves import Curves, LateralSoil

ELEMENTS = 24
_SLICES = 200
# Elements grow with the distance from the head, plus this many sizes.
_GRADING = 4
# In elements: the shortest that a change of soil may make, and the furthest that it may move a node.
_SHORTEST, _MOST_SHIFT = 0.05, 3
# Piles solved at once, which bounds the memory.
_BATCH = 128
# Broms counts no clay this many sizes down from the surface.
_BROMS_TOP = 1.5


class Shafts(NamedTuple):
    """A value for each pile. The soil holds it from `held_from` down, and is confined from `surface`."""

    size: Floats
    head: Floats
    tip: Floats
    surface: Floats
    held_from: Floats


class PileCase(NamedTuple):
    """The moment turns the head the way that the shear does. Where `fixed` is 1 the head cannot turn.

    A `modulus` of subgrade reaction replaces the curves unless it is negative. The curves of the group's mean
    pile, which takes the shear, and of its leading pile are scaled by their multipliers.
    """

    rigidity: Floats
    modulus: Floats
    mean_multiplier: Floats
    leading_multiplier: Floats
    shear: Floats
    moment: Floats
    fixed: Floats


class Response(NamedTuple):
    """Each leading pile from its head down. `peak` is its greatest moment, also between the nodes."""

    depth: Floats
    deflection: Floats
    moment: Floats
    peak: Floats


Columns = TypeVar("Columns", Shafts, PileCase)


def bend(shafts: Shafts, case: PileCase, soil: LateralSoil) -> Response:
    """Piles that are alike are solved once. One that lacks a value, or finds no equilibrium, is NaN."""
    cases = np.column_stack([*shafts, *case])
    known = np.flatnonzero(np.isfinite(cases).all(axis=1))
    first: dict[bytes, int] = {}
    alike = [first.setdefault(cases[row].tobytes(), row) for row in known.tolist()]
    distinct = np.array(list(first.values()), dtype=np.intp)
    found = Response._make([*np.full((3, len(cases), ELEMENTS + 1), np.nan), np.full(len(cases), np.nan)])
    for start in range(0, len(distinct), _BATCH):
        rows = distinct[start : start + _BATCH]
        with np.errstate(all="ignore"):
            solved = _bend(_taken(shafts, rows), _taken(case, rows), soil)
        for whole, part in zip(found, solved, strict=True):
            whole[rows] = part
    for whole in found:
        whole[known] = whole[alike]
    return found


def _taken(columns: Columns, rows: Indices) -> Columns:
    return type(columns)(*(values[rows] for values in columns))


def _bend(shafts: Shafts, case: PileCase, soil: LateralSoil) -> Response:
    beam = Beam(_depths(shafts, ELEMENTS, soil), case.rigidity[:, None])
    size, _, _, surface, held_from = (values[:, None, None] for values in shafts)
    modulus, in_soil = case.modulus[:, None, None], beam.stations > held_from
    linear = Curves.straight(modulus * size * in_soil)
    curved = Curves.of(soil, beam.stations, surface, size)
    curves = Curves._make(np.where(modulus < 0, *both) for both in zip(curved, linear, strict=True))

    def springs(multiplier: Floats, deflection: Floats) -> tuple[Floats, Floats]:
        (push, rate), scale = curves.push(deflection), multiplier[:, None, None] * in_soil
        return scale * push, scale * rate

    loads = np.zeros((len(beam.nodes), 2 * ELEMENTS + 2))
    loads[:, 0], loads[:, 1] = case.shear, -case.moment
    held = np.zeros(loads.shape, dtype=bool)
    held[:, 1] = case.fixed
    bent = beam.on_springs(partial(springs, case.mean_multiplier), loads, held)
    if (case.leading_multiplier != case.mean_multiplier).any():
        # The cap moves every head alike, so the piles that meet undisturbed soil take more.
        held[:, 0] = True
        start = np.stack([bent.deflection, bent.slope], axis=-1).reshape(loads.shape)
        bent = beam.on_springs(partial(springs, case.leading_multiplier), loads, held, start)
    return Response(beam.nodes, bent.deflection, -bent.moment, _peak(beam, bent))


def _depths(shafts: Shafts, count: int, soil: LateralSoil, *also: Floats) -> Floats:
    """The ends of some pieces of each pile: shortest at the head, and ending where the soil changes."""
    head, scale = shafts.head[:, None], _GRADING * shafts.size[:, None]
    growth = np.log1p((shafts.tip[:, None] - head) / scale) / count
    contacts = np.tile([soil.profile.water.table, *soil.profile.bottoms], (len(head), 1))
    changes = np.sort(np.column_stack([contacts, shafts.held_from, *also]))
    places = np.log1p(np.maximum(changes - head, 0) / scale) / growth
    return np.asarray(head + scale * np.expm1(growth * [_spread(count, each) for each in places.tolist()]))


def _spread(count: int, places: list[float]) -> Floats:
    """The numbers from 0 to `count`, shifted to fall on these places, unless those are crowded together."""
    numbers, taken = [0], [0.0]
    for place in places:
        if taken[-1] + _SHORTEST < place < count - _SHORTEST:
            number = max(round(place), numbers[-1] + 1)
            if number < min(count, place + _MOST_SHIFT):
                numbers.append(number)
                taken.append(place)
    return np.interp(np.arange(count + 1), [*numbers, count], [*taken, count])


def _peak(beam: Beam, bent: Bent) -> Floats:
    """Between two nodes the moment follows the cubic that has their shears as slopes."""
    t = np.linspace(0, 1, 17)[:, None, None]
    moment, rise = bent.moment, np.diff(bent.moment)
    bulge = (1 - t) * (bent.shear[:, :-1] * beam.lengths - rise) - t * (
        bent.shear[:, 1:] * beam.lengths - rise
    )
    return np.asarray(np.abs(moment[:, :-1] + t * rise + t * (1 - t) * bulge).max(axis=(0, 2)))


def broms_load(shafts: Shafts, soil: LateralSoil, scale: Floats, moment: Floats, hinge: Floats) -> Floats:
    """The shear at which the soil yields round a rigid pile, or down to a `hinge` in the shaft, if less.

    The soil's limit is Broms's, 9 c B or 3 K_p p′ B, times `scale`. A fixed head's `moment` is minus `hinge`.
    """
    clay_from = shafts.surface + _BROMS_TOP * shafts.size
    edges = _depths(shafts, _SLICES, soil, clay_from)
    middles = (edges[:, 1:] + edges[:, :-1]) / 2
    here, stress = soil.at(middles, shafts.surface[:, None])
    passive = np.tan(np.radians(45 + here.friction_angle / 2)) ** 2 * (here.friction_angle > 0)
    pressure = 9 * here.cohesion * (middles > clay_from[:, None]) + 3 * passive * stress
    slices = (
        pressure * (middles > shafts.held_from[:, None]) * np.diff(edges) * (scale * shafts.size)[:, None]
    )
    forces, turning = np.zeros((2, *edges.shape))
    forces[:, 1:] = slices.cumsum(axis=1)
    turning[:, 1:] = (slices * (middles - shafts.head[:, None])).cumsum(axis=1)
    loads = np.empty(len(edges))
    for row, (force, about_head) in enumerate(zip(forces, turning, strict=True)):
        # The soil above the point of rotation, and the soil above the hinge, where the shear is nil.
        balanced = ((about_head[-1] - moment[row]) / 2, hinge[row] - moment[row])
        above_pivot, above_hinge = np.interp(balanced, about_head, force)
        loads[row] = np.minimum(2 * above_pivot - force[-1], above_hinge)
    return np.maximum(loads, 0)


def head_shares(sizes: Floats) -> tuple[Floats, Floats]:
    """Each pile's part of the shear and of the moment, where long piles of one material move together.

    Sideways they stiffen with the size to the power of 1.75 on linear springs, and of 1.5 in soft clay.
    """
    linear, soft, turning = (sizes**power / np.sum(sizes**power) for power in (1.75, 1.5, 3.25))
    return np.maximum(linear, soft), turning


def piles_ahead(along: Floats, across: Floats, lane: float) -> Indices:
    """How many piles shield each one from a push along one axis: those ahead, and within `lane` to a side."""
    shielded = (along > along[:, None] + 1e-6) & (np.abs(across - across[:, None]) < lane)
    return np.asarray(shielded.sum(axis=1))
