"""The movements of the building as a whole."""

from functools import cached_property
from typing import Any

import numpy as np

from compliance.common.text import Text, first_names, say
from compliance.engine.column import Convention, Missing, Parts
from compliance.engine.evaluation import Values
from compliance.engine.frame import flag, label, quantity
from compliance.mechanics.consolidation import time_factor_for
from compliance.mechanics.plan import SLOPES
from compliance.mechanics.tilt import plane_slopes
from compliance.quantities.piles import PileGroups
from compliance.quantities.service.clays import CompressibleLayers
from compliance.quantities.service.foundations import Foundations
from compliance.quantities.service.settlements import ROUND_OFF, Settlements
from compliance.quantities.service.stiffness.interactions import Interactions
from compliance.quantities.service.stiffness.unevenness import Unevenness
from compliance.quantities.site import SiteFrame
from compliance.quantities.study import Study, StudyFrame, all_rows

# The times of the settlement curve, as shares of the construction time and then of the design life.
_WHILE_BUILDING, _AFTERWARDS = np.linspace(0, 1, 5), np.geomspace(1e-3, 1, 16)


class Service(Unevenness):
    """The building's movements, in one row. Its rules are skipped in a design with no foundation."""

    subject = "service"
    within = SiteFrame

    def __init__(self, study: Study) -> None:
        super().__init__(study)
        if not len(self.bases):
            self.elements = []

    @quantity()
    def n_bases(self) -> int:
        return len(self.bases)

    @flag
    def positioned(self) -> Values:
        return self.summarise(self.bases, "positioned")[:1]

    @quantity("m")
    def s_mean(self) -> Any:
        shown = ("element", "area_share", "s_immediate", "s_deferred", "s_counted")
        self.tabulate(all_rows(self.settlements), *shown)
        return self.summarise(self.bases, "area_share") @ self.summarise(self.settlements, "s_counted")

    def _rounded(self, name: str) -> Any:
        """Bases that settle alike then differ by nothing, and the first of them governs on any machine."""
        return np.round(self.settlements.peek(name), ROUND_OFF)

    @cached_property
    def _deepest(self) -> Any:
        return self._rounded("s_counted").argmax(axis=0, keepdims=True)

    @label
    def settles_most(self) -> Values:
        return self.borrow(self.settlements, "element", self._deepest)

    @quantity("m")
    def s_greatest(self) -> Values:
        return self.borrow(self.settlements, "s_counted", self._deepest)

    @quantity("m")
    def emersion_greatest(self) -> Any:
        return self.summarise(self.settlements, "emersion").max()

    @label
    def on_boundary(self) -> Any:
        rows = [row for row, base in enumerate(self.bases.records) if getattr(base, "boundary", None)]
        return self._listed([self.bases.record_name(row) for row in rows])

    def _listed(self, names: list[Text]) -> Any:
        return self.labelled([first_names(names, 3)], 0 if names else np.nan)

    # A limit that only the worst value of a missing input exceeds asks for that input.

    @flag
    def rises_are_known(self) -> bool:
        rises = self.settlements.peek("regional_emersion")
        self.summarise(self.settlements, "rise_is_known", np.ptp(rises) != 0)
        return True

    @flag
    def platforms_are_known(self) -> bool:
        if self.bases.piled.any():
            self.summarise(self.study.frame(PileGroups), "platform_is_known")
        return True

    @flag
    def on_heavy_piles(self) -> bool:
        return bool((self.study.frame(PileGroups).peek("weight_matters") == 1).any())

    # The same movements, if lake clay that gives no secondary compressibility had a high one.

    @label
    def untested_clays(self) -> Any:
        clays = self.study.frame(CompressibleLayers)
        rows = np.flatnonzero(clays.peek("creep_untested") == 1).tolist()
        return self._listed([clays.layers.case_name(row) for row in rows])

    def _summed_by_base(self, name: str) -> Values:
        layers = self.settlements.layers
        return self.settlements.summed(layers.parts, self.summarise(layers, name))

    def _falls_tried(self) -> Values:
        self.read("s_mean_tried")
        return self.summarise(self.settlements, "s_relative") + self._summed_by_base("s_creep_tried")

    @property
    def _nothing_to_try(self) -> bool:
        return bool(np.isnan(self.peek("untested_clays")).all())

    @quantity("m")
    def s_mean_tried(self) -> Any:
        if self._nothing_to_try:
            return self["s_mean"]
        self.read("s_mean")
        deferred = self.settlements.peek("s_deferred") + self._summed_by_base("s_creep_tried")
        return self.bases.peek("area_share") @ (
            self.settlements.peek("s_immediate") + np.maximum(deferred, 0)
        )

    @quantity("m")
    def rate_tried(self) -> Any:
        return self._summed_by_base("s_once_built" if self._nothing_to_try else "rate_tried").max()

    @quantity("m")
    def rate_allowed(self) -> Any:
        return self.summarise(self.study.frame(EachFoundation), "rate_limit").min()

    @quantity()
    def tilt_tried(self) -> Any:
        self.read("positioned")
        falls, layers = self._falls_tried(), self.settlements.layers
        readings = self.settlements.readings_with(layers.peek("s_secondary") + layers.peek("s_creep_tried"))
        slopes = readings[self.bases.peek("turns_alone") != 0][:, SLOPES]
        if len(falls) > 1:
            x, y = self.bases.centres.T
            slopes = np.vstack([slopes, plane_slopes(x, y, falls, np.ones(len(falls)))])
        return np.hypot(*slopes.T).max(initial=0)

    @quantity()
    def distortion_tried(self) -> Any:
        self.read("pair_distance")
        falls = self._falls_tried()
        return self._worst.ratio if self._nothing_to_try else self.distortion_with_creep(falls)

    @flag
    def on_clay(self) -> bool:
        return bool(self.summarise(self.settlements.layers, "consolidating").any())

    @cached_property
    def _history(self) -> Parts:
        return all_rows(Instants(self))

    @quantity("m")
    def s_built(self) -> Any:
        return self.summarise(self._history.frame, "s_then")[len(_WHILE_BUILDING) - 1]

    @quantity("m")
    def s_at_life(self) -> Any:
        self.read("construction_time")
        self.read("t_life")
        self.tabulate(self._history, "time", "immediate_then", "primary_then", "secondary_then", "s_then")
        self.tag(Convention(say("service.history")))
        return self.summarise(self._history.frame, "s_then")[-1]

    @quantity("s")
    def t_finish(self) -> Any:
        layers = self.study.frame(CompressibleLayers)
        slow = (layers.peek("consolidating") == 1) & (layers.peek("under_a_base") == 1)
        slowest = np.where(slow & (layers.peek("cavities") != 1), layers.peek("t_slow"), 0)
        row = slowest.argmax(axis=0, keepdims=True)
        self.borrow(layers, "t_slow", row, slowest[row] != 0)
        return slowest[row] * time_factor_for(self["U_finished"])


class Instants(StudyFrame):
    """The building's mean settlement at times counted from the start of construction."""

    subject = "moment"
    within = Service

    def __init__(self, service: Service) -> None:
        super().__init__(service.study, np.zeros(len(_WHILE_BUILDING) + len(_AFTERWARDS), dtype=np.intp))
        self._settlements = service.settlements

    @quantity("s")
    def time(self) -> Values:
        built, life = self["construction_time"][0], self["t_life"][0]
        return np.concatenate([built * _WHILE_BUILDING, built + life * _AFTERWARDS])

    @quantity("m")
    def immediate_then(self) -> Any:
        shares, settled = (self.summarise(self._settlements, name) for name in ("area_share", "s_immediate"))
        return shares @ settled * np.minimum(self["time"] / self["construction_time"], 1)

    @quantity("m")
    def primary_then(self) -> list[float]:
        layers = self._settlements.layers
        self.summarise(layers, "U_built")
        final = self._weights() * layers.peek("s_primary")
        return [final @ layers.degree_at(time) for time in self["time"]]

    @quantity("m")
    def secondary_then(self) -> list[float]:
        weights = self._weights()
        return [weights @ self._settlements.layers.secondary_at(time) for time in self["time"]]

    def _weights(self) -> Any:
        """The weight of each layer under each base in the building's mean settlement."""
        shares, deferred = (self.summarise(self._settlements, name) for name in ("area_share", "s_deferred"))
        return (shares * (deferred > 0))[self._settlements.layers.parts.of]


class EachFoundation(StudyFrame):
    """Each foundation as one case of a check of the building."""

    subject = "service_case"
    within = Settlements

    def __init__(self, study: Study) -> None:
        super().__init__(study)
        self.make_rows_cases_of_building()

    def case_name(self, row: int) -> Text:
        return self.study.frame(Foundations).record_name(row)


class Tilts(StudyFrame):
    """The plane through all the foundations, if several; each base that tilts alone; and each grid."""

    subject = "tilt"
    within = Service

    def __init__(self, study: Study) -> None:
        self._bases, self._settlements = study.frame(Foundations), study.frame(Settlements)
        self._interactions = study.frame(Interactions)
        several = len(self._bases) > max((len(body.rows) for body in self._interactions.bodies), default=1)
        own = np.flatnonzero(self._bases.peek("turns_alone") != 0)
        grids = np.flatnonzero(self._interactions.grids)
        # A base's row among the foundations, or a grid's among the interactions.
        self._row = np.concatenate([np.zeros(int(several), dtype=np.intp), own, grids])
        kinds = np.repeat([0, 1, 2], [int(several), len(own), len(grids)])
        self._whole, self._own, self._grid = (kinds == kind for kind in range(3))
        super().__init__(study, np.zeros(len(self._row), dtype=np.intp))

    def case_name(self, row: int) -> Text:
        if self._own[row]:
            return say("service.own_base", name=self._bases.record_name(self._row.item(row)))
        if self._grid[row]:
            return say("stiffness.grid_of", name=self._interactions.elements[self._row.item(row)])
        return say("service.all_bases")

    @quantity()
    def slope_x(self) -> Values:
        if self._whole.any():
            self.tabulate(all_rows(self._settlements), "element", "x", "y", "s_relative")
        return self._slope("x")

    @quantity()
    def slope_y(self) -> Values:
        return self._slope("y")

    def _slope(self, axis: str) -> Values:
        self.read("positioned", self._whole)
        settled = self.summarise(self._settlements, "s_relative", self._whole)
        self.tag(Convention(say("service.tilt")))
        x, y = self._bases.centres.T
        plane = plane_slopes(x, y, settled, np.ones(len(settled)))["xy".index(axis)]
        if np.isnan(plane) and np.isfinite(settled).all() and self._bases.placed.all():
            self.tag(Missing(self._bases.position_field, say("service.one_centre")), self._whole)
        own = self.borrow(self._settlements, f"base_slope_{axis}", self._row * self._own, self._own)
        if self._grid.any():
            grids = self.borrow(self._interactions, f"grid_slope_{axis}", self._row * self._grid, self._grid)
            own = np.where(self._grid, grids, own)
        return np.where(self._whole, np.round(plane, ROUND_OFF), own)

    @flag
    def bears_all_over(self) -> Values:
        return np.where(
            self._own, self.borrow(self._bases, "in_contact", self._row * self._own, self._own), 1
        )
