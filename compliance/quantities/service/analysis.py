"""The one calculation behind every service quantity: all the bases together on the site's layers."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from compliance.engine.evaluation import Values
from compliance.mechanics import settlement
from compliance.mechanics.loaded_area import LoadedArea
from compliance.mechanics.plan import READINGS, Ownership, Plan, rectangle_between
from compliance.mechanics.settlement import Consolidation
from compliance.quantities.service.clays import CompressibleLayers
from compliance.quantities.service.foundations import Foundations
from compliance.quantities.study import Study

# Soil this thin for a base's width, and this near incompressible, strains only under the edges.
_THIN, _INCOMPRESSIBLE = 1 / 3, 0.4


class SettlementAnalysis:
    """A result is NaN throughout if any load or level is unknown; the quantity that reads it names which."""

    def __init__(self, study: Study) -> None:
        self._profile = study.profile
        self._bases, self._layers = study.frame(Foundations), study.frame(CompressibleLayers)
        self._count, self._layer_count = len(self._bases), len(self._layers)

    @cached_property
    def gross_areas(self) -> list[LoadedArea] | None:
        """The `areas` of the foundations come first. None if any is unknown."""
        return self._loads("q_gross")

    @cached_property
    def net_areas(self) -> list[LoadedArea] | None:
        return self._loads("q_net", overlaps=True)

    @cached_property
    def elastic(self) -> Values:
        if (areas := self.gross_areas) is None:
            return np.full((self._count, READINGS, self._layer_count), np.nan)
        constants = self._layers.peek("elastic_modulus"), self._layers.peek("poisson")
        return settlement.elastic_compression(self._plan, areas, self._profile, *constants)

    @cached_property
    def settling(self) -> Consolidation:
        return self._consolidated(self.net_areas, self._bases.peek("p_removed"))

    @cached_property
    def swelling(self) -> Consolidation:
        areas = self._loads("q_least", basement=True)
        centred = areas and [replace(area, gradient=(0.0, 0.0)) for area in areas]
        return self._consolidated(centred, np.zeros(self._count))

    @cached_property
    def stress_at_bottom(self) -> Values:
        """The change of stress at the profile's bottom: from the gross loads, or the unloading if greater."""
        loads = [self.gross_areas]
        if self._bases.peek("unloads").any() or self._basement:
            loads.append(self._loads("q_least", basement=True))
        stresses = [
            settlement.stress_at(self._plan, areas, self._profile.bottom)
            if areas
            else np.full(self._count, np.nan)
            for areas in loads
        ]
        return np.asarray(np.max(stresses, axis=0))

    def _consolidated(self, areas: Sequence[LoadedArea] | None, removed: Values) -> Consolidation:
        if areas is None:
            return Consolidation.filled(np.nan, self._count, self._layer_count)
        return settlement.consolidate(self._plan, areas, self._profile, self._layers.clays, removed)

    def _loads(
        self, pressure: str, overlaps: bool = False, basement: bool = False
    ) -> list[LoadedArea] | None:
        if np.isnan(self._bases.peek("plan_is_possible")).any():
            return None
        areas = list(self._bases.areas(pressure))
        for extra, acts in ((self._overlaps, overlaps), (self._basement, basement)):
            areas += extra if acts else [replace(area, pressure=0.0) for area in extra]
        return areas if all(area.exists for area in areas) else None

    @cached_property
    def _plan(self) -> Plan:
        bases, extra = self._bases, [*self._overlaps, *self._basement]
        below = self._profile.bottoms - bases.peek("z_base")[:, None]
        thin = (below > 0) & (below < _THIN * bases.sizes.min(axis=1, keepdims=True))
        finely = (thin & (self._layers.peek("poisson") > _INCOMPRESSIBLE)).any(axis=1)
        placed = np.append(bases.placed[bases.owners_of_areas], np.ones(len(extra), dtype=bool))
        owners = np.append(bases.owners_of_areas, np.full(len(extra), -1))
        ownership = Ownership(owners, np.append(bases.blurred_areas, np.zeros(len(extra), dtype=bool)))
        return Plan([*bases.areas("q_gross"), *extra], self._count, placed, finely, ownership)

    @cached_property
    def _corners(self) -> tuple[Values, Values]:
        centres, sizes = self._bases.footprints
        return centres - sizes / 2, centres + sizes / 2

    @cached_property
    def _overlaps(self) -> list[LoadedArea]:
        """Two bases that overlap both deduct the soil over them, which is taken out only once."""
        (low, high), (deducted, levels) = self._corners, self._bases.displaced
        return [
            rectangle_between(low[pair].max(axis=0), high[pair].min(axis=0), twice, levels[pair].min())
            for pair in map(list, self._bases.overlaps)
            if (twice := deducted[pair].min()) > 0
        ]

    @cached_property
    def _basement(self) -> list[LoadedArea]:
        """The soil dug out over footings: the rectangle round them, grown to the building's area."""
        bases, (low, high) = self._bases, self._corners
        removed, area = bases.peek("p_removed"), bases.peek("building_area")[0]
        if not (under := bases.placed & (removed > 0)).any():
            return []
        level = bases.peek("z_basement")[under].max()
        dug = rectangle_between(low[under].min(axis=0), high[under].max(axis=0), -removed[under].max(), level)
        growth = math.sqrt(np.fmax(area / dug.area, 1))
        return [replace(dug, width=dug.width * growth, length=dug.length * growth)]
