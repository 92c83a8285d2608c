"""The parts of the ground that an excavation's quantities gather."""

from functools import cached_property

import numpy as np

from compliance.common.text import joined, say
from compliance.engine.column import Convention
from compliance.engine.evaluation import Rows, Values
from compliance.engine.frame import quantity
from compliance.mechanics.excavation import elastic_rebound, rebound_strain, relief_share
from compliance.quantities.excavations.pile_anchors import AnchoredFloor
from compliance.quantities.ground import Strata
from compliance.quantities.study import Study

# Slices of one layer, thinner towards its top, where the relief changes fastest.
_SLICE_EDGES = np.linspace(0, 1, 65) ** 2


class UnloadedStrata(Strata):
    """The layers under each floor, with the plan `sides` and the weight `removed` of each pit.

    `wells` holds each pit's pumped level in each layer, or −∞.
    """

    subject = "unloaded_stratum"

    def __init__(self, study: Study, floor: Values, sides: Values, removed: Values, wells: Values) -> None:
        super().__init__(study, floor, np.full(len(floor), study.profile.bottom))
        of = self.parts.of
        self._floor, self._sides, self._removed = floor[of, None], sides[of], removed[of, None]
        self._well = wells[of, self.outer_rows, None]
        self._taken = np.zeros(self._depths.shape)

    def anchor(self, floors: AnchoredFloor, rows: Rows) -> None:
        """Take off the relief that piles hold. `rows` has each pit's row of `floors`."""
        self._taken = np.minimum(floors.relief_taken(rows[self.parts.of], self._depths), self._relief)

    @cached_property
    def _edges(self) -> Values:
        return self._top[:, None] + self._thickness[:, None] * _SLICE_EDGES

    @cached_property
    def _depths(self) -> Values:
        return (self._edges[:, 1:] + self._edges[:, :-1]) / 2

    @cached_property
    def _relief(self) -> Values:
        relief: Values = self._removed * relief_share(self._sides, self._depths - self._floor)
        return relief

    def _integral(self, values: Values) -> Values:
        integral: Values = (values * np.diff(self._edges)).sum(axis=1)
        return integral

    @quantity("kPa")
    def relief(self) -> Values:
        return self._integral(self._relief) / self._thickness

    @quantity("kPa")
    def relief_anchored(self) -> Values:
        return self._integral(self._taken) / self._thickness

    @quantity("m")
    def rebound(self) -> Values:
        tested = ~np.isnan(self.peek("rebound_compressibility"))
        self.read("p_v_eff", where=tested)
        compressibility = self.read("rebound_compressibility", where=tested)[:, None]
        stress = self.study.profile.effective_stress(self._depths)
        poisson = self.read("nu_rebound", where=tested)[:, None]
        # Where the water bears all the weight, any relief is a full one.
        left = self._relief - self._taken - self._pore_pressure_drop
        strain = rebound_strain(left, np.maximum(stress, 1e-9), compressibility, poisson)
        constants = (self.read(name, where=~tested) for name in ("elastic_modulus", "poisson"))
        elastic = elastic_rebound(
            self._sides, self._edges[:, [0, -1]] - self._floor, self._removed, *constants
        )
        if (untested := ~tested & self.is_any("behaviour", "cohesive")).any():
            names = joined(map(self.study.design.site.layer_name, np.unique(self.outer_rows[untested])))
            self.tag(Convention(say("excavations.elastic_unloading", layers=names)), untested)
        anchored = np.nan_to_num(self._integral(self._taken) / self._integral(self._relief))
        return np.where(tested, self._integral(strain), elastic * (1 - anchored))

    @property
    def _pore_pressure_drop(self) -> Values:
        water = self.study.profile.water
        pumped = water.unit_weight * np.maximum(self._depths - self._well, 0)
        drop = np.maximum(water.pressure(self._depths) - pumped, 0)
        return np.where(self.peek("carries_water")[:, None] == 1, drop, 0)
