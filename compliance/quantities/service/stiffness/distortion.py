"""The two points that settle most unevenly: on two bases, or within one that bends."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from compliance.mechanics.arrays import Floats
from compliance.mechanics.interaction.contact import Contact
from compliance.mechanics.tilt import worst_bending, worst_distortion
from compliance.quantities.service.foundations import Foundations
from compliance.quantities.service.settlements import ROUND_OFF
from compliance.quantities.service.stiffness.bodies import Body, JoinedStrips
from compliance.quantities.service.stiffness.zones import DECIMALS


class Bend(NamedTuple):
    """Two points, by the rows of their `Foundations`. Only within one foundation do they have `places`."""

    rows: tuple[int, int]
    falls: tuple[float, float]
    distance: float
    places: Floats | None = None

    @property
    def ratio(self) -> float:
        return abs(self.falls[0] - self.falls[1]) / self.distance


def bend_of(body: Body, span: float, *contacts: Contact) -> Bend:
    """The worst under any of these contacts, with the body's tilt taken out."""
    cells, found = body.cells, []
    for contact in contacts:
        pair, level = worst_bending(cells.centres, contact.settlements, cells.areas, span)
        both = [pair.first, pair.second]
        rows, falls = body.row_of_cell[both].tolist(), np.round(level[both], DECIMALS).tolist()
        found.append(Bend((rows[0], rows[1]), (falls[0], falls[1]), pair.distance, cells.centres[both]))
    return found[int(np.argmax([bend.ratio for bend in found]))]


def between_bases(
    bases: Foundations, falls: Floats, bodies: Sequence[Body], contact: Callable[[Body], Contact]
) -> Bend | None:
    """None if all are one foundation. A grid's strips fall as its `contact` has them, if that is known."""
    falls, groups = falls.copy(), np.arange(len(bases))
    grids = [body for body in bodies if isinstance(body, JoinedStrips)]
    for grid in grids:
        groups[grid.rows] = grid.rows[0]
    if not groups.any():
        return None
    for grid in grids:
        falls[grid.rows] += np.nan_to_num(grid.falls(contact(grid)))
    # Bases that settle alike then differ by nothing, and the first of them governs on any machine.
    falls, (x, y) = np.round(falls, DECIMALS if grids else ROUND_OFF), bases.centres.T.copy()
    pair = worst_distortion(x, y, falls, bases.sizes.min(axis=1), groups if grids else None)
    return Bend((pair.first, pair.second), (falls[pair.first], falls[pair.second]), pair.distance)


def worst_known(bends: Iterable[Bend | None]) -> Bend | None:
    return max(
        (bend for bend in bends if bend and np.isfinite(bend.ratio)), key=lambda b: b.ratio, default=None
    )
