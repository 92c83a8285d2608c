"""What a slope shares with the open sides of an excavation: its cases, its search and Culmann's plane."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np

from compliance.common.text import Text, joined, say
from compliance.design import slopes as typed
from compliance.engine.column import Convention
from compliance.engine.evaluation import Mask, Values
from compliance.engine.frame import flag, quantity
from compliance.mechanics.profile import SAME_DEPTH
from compliance.mechanics.slopes import (
    Plane,
    Search,
    Section,
    TensionCrack,
    critical_circle,
    culmann_plane,
    search_size,
)
from compliance.quantities.slopes.slips import SlipAnalysis, Slips
from compliance.quantities.study import Study, parent_rows


class Trial(NamedTuple):
    """One case in which a cut is analysed."""

    in_earthquake: bool
    loaded: bool
    circle_given: bool
    with_foundations: bool = False


def trials(earthquake: bool, surcharge: bool, circle: bool) -> list[Trial]:
    conditions = product(sorted({False, earthquake}), sorted({False, surcharge}, reverse=True))
    return [Trial(*condition, given) for condition in conditions for given in sorted({False, circle})]


class Cut(Slips):
    """Each row of the outer frame in each of its trials. Needs `H`, `z_toe` and `affects_neighbours`."""

    subject = "cut"

    def __init__(self, study: Study, each: Sequence[Sequence[Trial]]) -> None:
        self.trials = [trial for listed in each for trial in listed]
        super().__init__(study, parent_rows(each))

    def section_of(self, row: int) -> Section:
        raise NotImplementedError

    def arrangements(self, row: int) -> list[Section]:
        """A load on a slide's toe holds it back, so loads are also tried up to each, from either side."""
        section = self.section_of(row)
        loads = tuple(sorted(section.surcharges, key=lambda load: load.start + load.end))
        parts = [part for count in range(1, len(loads)) for part in (loads[:count], loads[count:])]
        return [section, *(replace(section, surcharges=part) for part in parts)]

    def is_plain_vertical(self, row: int) -> bool:
        """Whether it is a vertical face that bears nothing but a uniform surcharge."""
        raise NotImplementedError

    def case_name(self, row: int) -> Text:
        trial = self.trials[row]
        names = [
            super().case_name(row),
            say("slopes.in_earthquake" if trial.in_earthquake else "slopes.static"),
            say("slopes.loaded" if trial.loaded else "slopes.unloaded"),
            say("slopes.with_foundations") if trial.with_foundations else None,
            say("slopes.circle_given") if trial.circle_given else None,
        ]
        return joined(filter(None, names))

    def read_cut(self) -> Values:
        """Read the inputs that every cut's search needs. NaN for a row that lacks any."""
        self.needs_soil_to(toe := self["z_toe"])
        loaded = self.peek("loaded") == 1
        self.tag(Convention(say("slopes.surcharge_may_lack")), loaded)
        self.tag(Convention(say("slopes.strengths")))
        known = self.read_soil() + self["H"] + self["z_least"]
        return np.where(toe > self.study.profile.bottom + SAME_DEPTH, np.nan, known)

    def size_of_search(self, row: int) -> float:
        if self.trials[row].circle_given:
            return 0
        return sum(map(search_size, self.arrangements(row)))

    def analyse(self, row: int) -> SlipAnalysis:
        analyses = [
            SlipAnalysis(section, self.site_names(), self.search(section, row))
            for section in self.arrangements(row)
        ]
        worst = min(analyses, key=lambda each: each.search.factor)
        searches = [each.search for each in analyses if each.search.slip]
        together = Search(
            worst.search.slip,
            converged=all(search.converged for search in searches),
            on_boundary=any(search.on_boundary for search in searches),
            on_unknown_soil=any(search.on_unknown_soil for search in searches),
            circles=sum(search.circles for search in searches),
        )
        return worst._replace(search=together)

    def search(self, section: Section, row: int) -> Search:
        searcher = self.study.searches.searcher(self, row)
        return critical_circle(section, least_depth=self.peek("z_least").item(row), searcher=searcher)

    @flag
    def in_earthquake(self) -> list[bool]:
        return [trial.in_earthquake for trial in self.trials]

    @flag
    def loaded(self) -> list[bool]:
        return [trial.loaded for trial in self.trials]

    @flag
    def circle_given(self) -> list[bool]:
        return [trial.circle_given for trial in self.trials]

    @flag
    def with_foundations(self) -> list[bool]:
        return [trial.with_foundations for trial in self.trials]

    @flag
    def soil_known(self) -> bool:
        self.needs_soil_to(self["z_to_know"], unless_firm=True)
        self.lacks_soil(self["on_unknown_soil"] == 1)
        return True

    @flag
    def plane_applies(self) -> Mask:
        profile = self.study.profile
        plain = np.array([self.is_plain_vertical(row) for row in range(len(self))], dtype=bool)
        return np.asarray(plain & (self["H"] <= min(profile.bottoms[0], profile.water.table)))

    @quantity()
    def FS_culmann(self) -> list[float]:
        return [plane.factor for plane in self._planes()]

    @quantity("deg")
    def plane_angle(self) -> list[float]:
        return [plane.angle for plane in self._planes()]

    def _planes(self) -> list[Plane]:
        self.read_inputs()
        heights = self["H"].tolist()
        return [
            _plane(each.section, height) if each else Plane(math.nan, math.nan)
            for each, height in zip(self.analyses, heights, strict=True)
        ]


def _plane(section: Section, height: float) -> Plane:
    soil, surcharge = section.layers[0], sum(load.pressure for load in section.surcharges)
    crack = section.crack.depth if section.crack else 0.0
    return culmann_plane(height, soil.unit_weight, soil.cohesion, soil.friction_angle, surcharge, crack)


def crack_of(crack: typed.Crack | None) -> TensionCrack | None:
    return TensionCrack(crack.depth, crack.water) if crack else None
