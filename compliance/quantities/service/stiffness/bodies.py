"""The calculation behind the interaction: each plate or grid on its own cells, among all the other loads."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from compliance.mechanics.arrays import Floats, Indices
from compliance.mechanics.interaction.cells import Cells
from compliance.mechanics.interaction.contact import Contact, GroundResponse, Structure, in_contact
from compliance.mechanics.interaction.grillage import Grillage
from compliance.mechanics.interaction.ground import Ground, LayeredSoil, Loading
from compliance.mechanics.interaction.plate import Plate
from compliance.mechanics.loaded_area import LoadedArea
from compliance.mechanics.plan import MEAN
from compliance.mechanics.superposition import POTENTIALS, STRESS, Superposition
from compliance.quantities.service.clays import CompressibleLayers
from compliance.quantities.service.foundations import Foundations
from compliance.quantities.service.settlements import Settlements
from compliance.quantities.service.stiffness.sections import Sections
from compliance.quantities.shallow import ShallowInService
from compliance.quantities.study import Study

# Cells along each side of a plate, and fewer where there are many plates.
_FINE, _COARSE, _FEW = 12, 8, 4


class Surroundings:
    """What all the bodies share: the soil, and every load on it."""

    def __init__(self, study: Study) -> None:
        self.study, self.bases, self.sections = study, study.frame(Foundations), study.frame(Sections)
        self.settlements = study.frame(Settlements)

    @cached_property
    def soil(self) -> LayeredSoil:
        layers = self.study.frame(CompressibleLayers)
        return LayeredSoil(
            self.study.profile, layers.peek("elastic_modulus"), layers.peek("poisson"), layers.clays
        )

    @cached_property
    def areas(self) -> Sequence[LoadedArea]:
        return self.bases.areas("q_gross")

    @cached_property
    def _loads(self) -> tuple[Superposition, Superposition]:
        gross, net = self.settlements.analysis.gross_areas, self.settlements.analysis.net_areas
        assert gross and net
        return Superposition(POTENTIALS, gross), Superposition(STRESS, net)

    def loading(self, rows: Indices) -> Loading:
        """A foundation with no position neither loads the others nor feels them."""
        (gross, net), placed, owners = self._loads, self.bases.placed, self.bases.owners_of_areas
        acting = np.append(placed[owners], np.ones(len(gross.level) - len(owners), dtype=bool))
        areas = np.flatnonzero(acting if placed[rows].all() else np.isin(owners, rows))
        return Loading(gross, net, areas, self.bases.peek("p_removed")[rows].max())

    def creep(self, rows: Indices, tried: bool) -> Floats:
        """Each layer's secondary compression under these bases, over the stress that they add to it."""
        layers = self.settlements.layers
        crept = layers.peek("s_secondary") + (layers.peek("s_creep_tried") if tried else 0)
        weights = np.isin(layers.parts.of, rows) * self.bases.peek("area_share")[layers.parts.of]
        totals = [
            np.bincount(layers.outer_rows, np.where(weights > 0, weights * values, 0), len(self.soil.modulus))
            for values in (crept, layers.own(layers.result.loading)[:, MEAN])
        ]
        return np.asarray(totals[0] / np.where(totals[1] > 0, totals[1], np.inf))


@dataclass(frozen=True)
class Body:
    """One foundation that bends. `rows` are its parts among the `Foundations`: itself, or a grid's strips."""

    around: Surroundings
    rows: Indices

    @property
    def cells(self) -> Cells:
        raise NotImplementedError

    @property
    def pressures(self) -> Floats:
        """Of the loads alone, on each cell."""
        raise NotImplementedError

    @property
    def row_of_cell(self) -> Indices:
        raise NotImplementedError

    @property
    def zone_limits(self) -> Floats:
        """Each zone's least x and y, and its greatest."""
        raise NotImplementedError

    def structure(self, bending: Floats, twisting: Floats, modulus: float) -> Structure:
        """From each part's EI for a metre of its width, and the `modulus` of any tie beams."""
        raise NotImplementedError

    @cached_property
    def at_once(self) -> Contact:
        return self._solved("short", lambda _: self._ground.at_once)

    @cached_property
    def in_time(self) -> Contact:
        return self._solved("long", self._long_term)

    @cached_property
    def if_rigid(self) -> Contact:
        return self._solved("long", self._long_term, stiffened=True)

    @cached_property
    def with_creep_tried(self) -> Contact:
        return self._solved("long", partial(self._long_term, tried=True))

    @cached_property
    def _ground(self) -> Ground:
        return Ground(self.cells, self.pressures, self.around.soil, self.around.loading(self.rows))

    def _long_term(self, pressures: Floats, tried: bool = False) -> GroundResponse:
        return self._ground.in_time(self.around.creep(self.rows, tried), pressures)

    def _own(self, name: str) -> Floats:
        return self.around.sections.peek(name)[self.rows]

    @property
    def is_rigid(self) -> bool:
        return bool((self._own("taken_rigid") == 1).all())

    @property
    def is_solved(self) -> bool:
        """Nothing is asked of a rigid slab on piles."""
        return not (self.is_rigid and self.around.sections.piled[self.rows[0]])

    @cached_property
    def is_known(self) -> bool:
        """Whether the loads, the soil and the section are; the quantities that read them name what is not."""
        needed = [self.around.settlements.peek("s_total")[self.rows], self._own("q_bearable")]
        return bool(np.isfinite([*needed, self._own("EI_long"), self._own("taken_rigid")]).all())

    def _solved(
        self, term: str, ground: Callable[[Floats], GroundResponse], stiffened: bool = False
    ) -> Contact:
        """The `term` is short or long. If `stiffened`, the parts that state no stiffness are rigid."""
        if not self.is_known:
            return Contact(*np.full((2, len(self.cells)), np.nan))
        rigid, bending = (
            self._own("taken_rigid") + stiffened * self._own("stiffness_assumed"),
            self._own(f"EI_{term}"),
        )
        twisting, modulus = bending * self._own("twist_share"), self._own(f"E_{term}")[0]
        structure = self.structure(np.where(rigid > 0, np.inf, bending), twisting, modulus)
        return in_contact(structure, ground, self.pressures, *self._bounds)

    @cached_property
    def _bounds(self) -> tuple[Floats, Floats]:
        """Water presses wherever the soil parts from the base. Piles take tension, and do not yield."""
        sections, rows = self.around.sections, self.row_of_cell
        if sections.piled[self.rows].any():
            return np.full(len(rows), -np.inf), np.full(len(rows), np.inf)
        water = sections.peek("q_water")[rows]
        # Whether it floats is a check of its own.
        floats = self.cells.mean(water) >= self.cells.mean(self.pressures)
        return water * (not floats), sections.peek("q_bearable")[rows]


@dataclass(frozen=True)
class BendingSlab(Body):
    count: int

    @cached_property
    def _plate(self) -> Plate:
        return Plate(self.around.areas[self.rows[0]], self.count)

    @property
    def cells(self) -> Cells:
        return self._plate.cells

    @property
    def pressures(self) -> Floats:
        return self._plate.pressures

    @property
    def row_of_cell(self) -> Indices:
        return np.repeat(self.rows, len(self.cells))

    @property
    def zone_limits(self) -> Floats:
        return self._plate.zone_limits

    def structure(self, bending: Floats, twisting: Floats, modulus: float) -> Structure:
        return self._plate.structure(bending.item(), twisting.item())


@dataclass(frozen=True)
class JoinedStrips(Body):
    grillage: Grillage
    tie_inertias: Floats

    @property
    def cells(self) -> Cells:
        return self.grillage.cells

    @cached_property
    def pressures(self) -> Floats:
        return self.grillage.on_cells(self.around.bases.peek("q_gross")[self.rows])

    @property
    def row_of_cell(self) -> Indices:
        return self.rows[self.grillage.strip_of_cell]

    @property
    def zone_limits(self) -> Floats:
        centres, sizes = (each[np.unique(self.grillage.strip_of_cell)] for each in self.grillage.strips[:2])
        return np.hstack([centres - sizes / 2, centres + sizes / 2])

    def structure(self, bending: Floats, twisting: Floats, modulus: float) -> Structure:
        service = self.around.study.frame(ShallowInService)
        moments = np.column_stack([service.peek("M_y"), -service.peek("M_x")])[self.rows]
        rigidity = np.append(bending * self._own("slab_breadth"), modulus * self.tie_inertias)
        return self.grillage.structure(rigidity, self.pressures, moments)

    def falls(self, contact: Contact) -> Floats:
        """How much more each strip settles than its `Settlements` say."""
        if not self.is_known:
            return np.full(len(self.rows), np.nan)
        flexibility, unloaded = self._long_term(self.pressures)
        return self.grillage.strip_means(contact.settlements - unloaded - flexibility @ self.pressures)


def bodies_of(study: Study) -> list[Body]:
    """In the order of their first parts."""
    around = Surroundings(study)
    plates = np.flatnonzero(around.sections.peek("is_plate") == 1)
    count = _FINE if len(plates) <= _FEW else _COARSE
    bodies: list[Body] = [BendingSlab(around, row, count) for row in plates[:, None]]
    bodies += [
        JoinedStrips(around, g.rows, g.grillage, g.inertias) for g in around.sections.grids if g.grillage
    ]
    return sorted(bodies, key=lambda body: body.rows[0])
