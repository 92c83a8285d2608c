"""The design's slopes, and the section that each one gives in each of its cases."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from compliance.common.text import Text, say
from compliance.design import slopes as typed
from compliance.design.design import FOUNDATION_LISTS
from compliance.engine.column import Convention, Missing
from compliance.engine.evaluation import Mask, Values
from compliance.engine.frame import flag, label, quantity
from compliance.mechanics.profile import SAME_DEPTH
from compliance.mechanics.slopes import (
    AnchorForce,
    Search,
    Section,
    Surcharge,
    given_circle,
    level_beyond,
)
from compliance.mechanics.slopes.crest import behind_crests, crests, topped_up
from compliance.quantities.ground import InGround, Layers
from compliance.quantities.records import Elements, from_record
from compliance.quantities.site import SiteFrame
from compliance.quantities.slopes.cuts import Cut, Trial, crack_of, trials
from compliance.quantities.slopes.foundations import CrestLoads
from compliance.quantities.slopes.strata import StrataOfOneKind
from compliance.quantities.study import Study

# A circle that ends this close to the end of a drawn ground line may depend on what lies beyond it.
_AT_THE_EDGE = 0.01


class Slopes(Elements[typed.Slope], InGround):
    subject = "slope"
    within = SiteFrame
    lists = ("slopes",)

    H = quantity("m")(from_record(lambda slope: slope.rise))

    @quantity("m")
    def z_toe(self) -> list[float]:
        return [slope.datum - min(y for _, y in slope.outline) for slope in self.records]

    @quantity("m")
    def z_water_line(self) -> Values:
        return self.read_field(
            lambda s: s.datum - max(p.elevation for p in s.water_line) if s.water_line else None
        )

    # The weaker soil that the profile has on top.

    @cached_property
    def _first_stronger(self) -> int:
        """The first layer that is stronger than the top one, under that one's weight; or else zero."""
        layers, profile = self.study.frame(Layers), self.study.profile
        stress = profile.total_stress(profile.bottoms[:1])
        strength = layers.peek("c_slip") + stress * np.tan(np.radians(layers.peek("phi_slip")))
        return int(np.argmax(strength > strength[0]))

    @quantity("m")
    def cover_in_profile(self) -> float:
        return float(self.study.profile.tops[self._first_stronger])

    @quantity("m")
    def cover_at_crest(self) -> list[float]:
        self.read("cover_in_profile")
        return [self._cover_of(slope) if self._first_stronger else 0.0 for slope in self.records]

    def _cover_of(self, slope: typed.Slope) -> float:
        top = np.transpose(slope.layer_tops(self.study.design.site)[self._first_stronger - 1])
        heights = (
            max(y for x, y in slope.outline if x == crest.x) - np.interp(crest.x, *top)
            for crest in crests(slope.outline)
        )
        return max(float(min(heights, default=np.nan)), 0.0)

    # Anchors.

    n_anchor_rows = quantity()(from_record(lambda slope: len(slope.anchors)))
    T_anchor = quantity("kN")(from_record(lambda slope: max((a.force for a in slope.anchors), default=0)))
    T_row = quantity("kN/m")(
        from_record(lambda slope: max((a.force / a.spacing for a in slope.anchors), default=0))
    )

    # The ground at the toe, were it the floor of a pit.

    def _under_toe(self) -> tuple[Values, Values]:
        self.needs_soil_to(toe := np.maximum(self["z_toe"], 0))
        return toe, np.full(len(self), self.study.profile.bottom)

    @quantity("kPa")
    def p_toe(self) -> Values:
        return self.overburden(self._under_toe()[0])

    @flag
    def clay_under_toe(self) -> Values:
        return self.any_soil_between(*self._under_toe(), "cohesive")

    @quantity("kPa")
    def c_toe(self) -> Values:
        self.read("clay_under_toe")
        return self.least(StrataOfOneKind(self.study, *self._under_toe(), "cohesive").parts, "mean_cohesion")

    @quantity("kPa")
    def u_unbalanced(self) -> Values:
        (toe, bottom), profile = self._under_toe(), self.study.profile
        soil, lift = self.strata(toe, bottom), self.pore_pressure(bottom)
        lift = np.maximum(lift - self.total(soil, "weight"), 0)
        if self.study.design.site.firm_base:
            lift *= np.where(lift > 0, self.read("firm_base_permeable", where=lift > 0), 0)
        tops = self.gather(soil, "top")
        unbalanced = (
            profile.water.pressure(tops) - profile.total_stress(tops) + profile.total_stress(toe)[soil.of]
        )
        np.maximum.at(lift, soil.of, unbalanced * self.gather(soil, "carries_water"))
        return lift

    # The foundations that load it.

    @cached_property
    def foundations(self) -> CrestLoads:
        return CrestLoads(self.study)

    def _above_toe(self, row: int) -> Mask:
        return self.foundations.above(self.peek("z_toe").item(row), self.peek("z_loading_tips").item(row))

    def near(self, row: int) -> Mask:
        """Which foundations load a slope. Call it only where `n_near` is known."""
        if not (above := self._above_toe(row)).any():
            return above
        reach: float = self.peek("d_loading").item(row) + SAME_DEPTH
        return above & (self.foundations.distances(self.records[row]) <= reach)

    @quantity()
    def n_near(self) -> list[float]:
        for name in ("z_toe", "z_loading_tips", "d_loading"):
            self.read(name)
        return [np.nan if self._lacks_plan(row) else self.near(row).sum() for row in range(len(self))]

    def _lacks_plan(self, row: int) -> bool:
        above, name, supports = self._above_toe(row), self.record_name(row), self.foundations.supports
        if no_crest := bool(above.any() and not self.records[row].crest):
            field = self.study.origin((*self.paths[row], "crest")).field
            self.tag(Missing(field, say("slopes.crest_needed", name=name)), self.only_row(row))
        if unplaced := np.flatnonzero(above & self.foundations.unplaced).tolist():
            field = self.study.origin((*supports.paths[unplaced[0]], "x")).field
            message = say("slopes.position_needed", names=supports.names_of(unplaced), name=name)
            self.tag(Missing(field, message), self.only_row(row))
        return no_crest or bool(unplaced)

    @label
    def near_names(self) -> Any:
        known, supports = self["n_near"] > 0, self.foundations.supports
        return self.label_each(
            lambda row: (
                supports.names_of(np.flatnonzero(self.near(row)).tolist()) if known[row] else Text.same("")
            )
        )


class SlopeTrials(Cut):
    subject = "slope_trial"
    within = Slopes

    def __init__(self, study: Study) -> None:
        slopes = study.frame(Slopes).records
        founded = bool(study.design.elements(*FOUNDATION_LISTS))
        super().__init__(study, [_trials_of(slope, founded) for slope in slopes])
        self._from_foundations: dict[int, list[Surcharge]] = {}
        self._slopes = [slopes[index] for index in self.outer_rows]

    def read_inputs(self) -> Values:
        loaded, shaken = self.peek("loaded") == 1, self.peek("in_earthquake") == 1
        for name in ("angle", "r_u", "crack_depth", "crack_water"):
            self.read_if_known(name)
        self.read("surcharge", where=loaded & ~np.isnan(self.peek("surcharge")))
        self.read("k_h", where=shaken)
        self.tag(Convention(say("slopes.pseudostatic")), shaken)
        self.tag(Convention(say("slopes.own_water")), [bool(slope.water_line) for slope in self._slopes])
        self.tag(Convention(say("slopes.anchors")), [bool(slope.anchors) for slope in self._slopes])
        self.tag(
            Convention(say("slopes.above_the_surface")), self.peek("z_toe") < self.peek("H") - SAME_DEPTH
        )
        unstated = loaded & np.isnan(self.peek("surcharge"))
        known = self.read_cut() + np.where(unstated, self.read("q_unstated", where=unstated), 0)
        return (
            known + np.where(loaded, self.read("F_c_surcharge", where=loaded), 0) + self._read_foundations()
        )

    def _read_foundations(self) -> Values:
        """NaN for a case with foundations that has none near, or whose loads are unknown."""
        asked = self.peek("with_foundations") == 1
        if not asked.any():
            return np.zeros(len(self))
        slopes, near = self.study.frame(Slopes), asked & (self.read("n_near", where=asked) > 0)
        runs, shaken = self.read("crest_run", where=near), self.peek("in_earthquake") == 1
        self.tag(Convention(say("slopes.foundations")), near)
        known = np.where(asked, np.nan, 0)
        for in_earthquake in np.unique(shaken[near]).tolist():
            rows = near & (shaken == in_earthquake)
            loads = slopes.foundations.net_loads(self, in_earthquake, rows)
            for row in np.flatnonzero(rows).tolist():
                which = slopes.near(int(self.outer_rows[row]))
                known[row] = loads[which].sum() * 0
                if known[row] == 0 and row not in self._from_foundations:
                    strips = slopes.foundations.strips(self._slopes[row], which, loads, runs.item(row))
                    self._from_foundations[row] = strips
        return known

    def arrangements(self, row: int) -> list[Section]:
        """The foundations, and the least surcharge where none is stated, act in every one."""
        slope, sections = self._slopes[row], super().arrangements(row)
        if not self.trials[row].loaded:
            return sections
        least = (
            behind_crests(slope.outline, self.peek("q_unstated").item(row)) if slope.surcharge is None else []
        )
        built = self._from_foundations.get(row, [])
        if (least or built) and slope.surcharge_strips:
            sections.append(replace(sections[0], surcharges=()))
        return [replace(each, surcharges=topped_up([*each.surcharges, *built], least)) for each in sections]

    def section_of(self, row: int) -> Section:
        slope, trial, site = self._slopes[row], self.trials[row], self.study.design.site
        tops = [self._ground(slope), *slope.layer_tops(site)]
        layers = [
            replace(layer, top=top, pore_ratio=slope.pore_pressure_ratio or 0.0)
            for layer, top in zip(self.site_layers(tops[0]), tops, strict=True)
        ]
        section = self.site_section(layers, slope.datum)
        return replace(
            section,
            water_line=typed.line_of(slope.water_line),
            pore_profile=() if slope.water_line else section.pore_profile,
            surcharges=_surcharges(slope, self.peek("F_c_surcharge").item(row)) if trial.loaded else (),
            crack=crack_of(slope.crack),
            seismic=(slope.seismic_coefficient or 0.0) * trial.in_earthquake,
            anchors=[_anchor(slope, anchor) for anchor in slope.anchors],
        )

    def _ground(self, slope: typed.Slope) -> Sequence[tuple[float, float]]:
        # A drawn line is carried on too, or a deep circle that did not fit in it would go unseen.
        depth = max(y for _, y in slope.outline) - slope.datum + self.study.profile.bottom
        return level_beyond(slope.outline, depth)

    def search(self, section: Section, row: int) -> Search:
        slope = self._slopes[row]
        if slope.circle and self.trials[row].circle_given:
            slip = given_circle(section, (slope.circle.x, slope.circle.elevation), slope.circle.radius)
            return Search(slip, converged=True, on_boundary=False, on_unknown_soil=False, circles=1)
        search = super().search(section, row)
        if slope.ground and search.slip:
            left, right = sorted((search.slip.head[0], search.slip.toe[0]))
            if min(left - slope.ground[0].x, slope.ground[-1].x - right) < _AT_THE_EDGE:
                return replace(search, on_boundary=True)
        return search

    def why_no_slip(self, row: int) -> Missing:
        if not self.trials[row].circle_given:
            return super().why_no_slip(row)
        field = self.study.origin(("slopes", int(self.outer_rows[row]), "circle")).field
        return Missing(field, say("slopes.circle_misses"))

    def is_plain_vertical(self, row: int) -> bool:
        slope, trial = self._slopes[row], self.trials[row]
        wet = slope.water_line or slope.pore_pressure_ratio or (slope.crack and slope.crack.water)
        others = slope.contacts or slope.surcharge_strips or slope.anchors or trial.with_foundations
        return slope.angle == 90 and not (wet or others or trial.in_earthquake or trial.circle_given)


def _trials_of(slope: typed.Slope, founded: bool) -> list[Trial]:
    shaken, loaded = bool(slope.seismic_coefficient), slope.surcharge != 0 or bool(slope.surcharge_strips)
    with_foundations = [Trial(each, True, False, True) for each in sorted({False, shaken}) if founded]
    return trials(shaken, loaded, slope.circle is not None) + with_foundations


def _surcharges(slope: typed.Slope, factor: float) -> list[Surcharge]:
    behind_crest = behind_crests(slope.outline, factor * slope.surcharge) if slope.surcharge else []
    return behind_crest + [Surcharge(factor * s.pressure, s.start, s.end) for s in slope.surcharge_strips]


def _anchor(slope: typed.Slope, anchor: typed.Anchor) -> AnchorForce:
    head, bond = slope.free_length_of(anchor)
    return AnchorForce(head, bond, anchor.force / anchor.spacing)
