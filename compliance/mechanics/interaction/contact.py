"""The pressures that make a structure and the ground agree, within what the contact can carry."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from compliance.mechanics.arrays import Flags, Floats

_MOST_STEPS, _MOST_TRIALS = 60, 25
_STEADY = 1e-6  # of the greatest pressure of the loads
_BALANCE = 1e-6  # of the whole load, and kPa


class Structure(NamedTuple):
    """In displacements of its own, such as its nodes' deflections.

    For a unit of each, `shape` is how far each cell goes down, and `spread` the work of 1 kPa on it.
    """

    stiffness: Floats
    shape: Floats
    spread: Floats
    loads: Floats


class GroundResponse(NamedTuple):
    """The cells settle by `unloaded + flexibility @ pressures`, at least near some pressures."""

    flexibility: Floats
    unloaded: Floats


class Contact(NamedTuple):
    """For each cell. `settlements` are the structure's, which parts from the soil where it lifts."""

    pressures: Floats
    settlements: Floats


def in_contact(
    structure: Structure,
    ground: Callable[[Floats], GroundResponse],
    start: Floats,
    least: Floats,
    most: Floats,
) -> Contact:
    """NaN throughout if no pressures between the `least` and the `most` are found to hold the loads.

    It is Newton's method from the pressures at the `start`, with `ground` giving the soil's tangent at any.
    """
    pressures, held, last = start, np.zeros((2, len(start)), dtype=bool), np.inf
    pace, scale = 1.0, np.abs(start).max() + 1
    for _ in range(_MOST_STEPS):
        found, held = _within_bounds(structure, ground(pressures), held, least, most)
        if found is None:
            break
        if (change := np.abs(found.pressures - pressures).max()) <= _STEADY * scale:
            return found
        # Clay softens sharply at its preconsolidation, about which whole steps may swing.
        pace = min(1.0, 1.5 * pace) if change < 0.9 * last else pace / 2
        pressures, last = pressures + pace * (found.pressures - pressures), change
    return Contact(*np.full((2, len(start)), np.nan))


def _within_bounds(
    structure: Structure, ground: GroundResponse, held: Flags, least: Floats, most: Floats
) -> tuple[Contact | None, Flags]:
    """Cells that would pass a bound are `held` at it, and are let go if they come back into contact."""
    for _ in range(_MOST_TRIALS):
        lifted, yielded = held
        free = ~(lifted | yielded)
        found = _with_held(structure, ground, free, np.select([lifted, yielded], [least, most], 0.0))
        if found is None:
            break
        sunk = found.settlements - ground.unloaded - ground.flexibility @ found.pressures
        lifts = np.where(free, found.pressures < least - _BALANCE, lifted & (sunk < 0))
        yields = np.where(free, found.pressures > most + _BALANCE, yielded & (sunk > 0))
        if (held == [lifts, yields]).all():
            return found, held
        held = np.array([lifts, yields])
    return None, held


def _with_held(structure: Structure, ground: GroundResponse, free: Flags, held: Floats) -> Contact | None:
    """None if the cells that are `free` cannot keep the structure in balance."""
    gaps = np.column_stack([structure.shape, ground.unloaded + ground.flexibility @ held])[free]
    spread, pressures = structure.spread.T, held.copy()
    try:
        pushes = np.linalg.solve(ground.flexibility[np.ix_(free, free)], gaps)
        bedding = spread[:, free] @ pushes
        moved = np.linalg.solve(
            structure.stiffness + bedding[:, :-1], structure.loads - spread @ held + bedding[:, -1]
        )
    except np.linalg.LinAlgError:
        return None
    pressures[free] = pushes[:, :-1] @ moved - pushes[:, -1]
    # A mechanism is seldom exactly singular: it shows as a solution that is out of balance.
    unbalanced = structure.stiffness @ moved + spread @ pressures - structure.loads
    if not np.abs(unbalanced).max() <= _BALANCE * (np.abs(spread) @ np.abs(pressures) + 1).max():
        return None
    return Contact(pressures, structure.shape @ moved)
