"""The design's slopes, and the section that each one gives in each of its cases."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from compliance.common.text import say
from compliance.design import slopes as typed
from compliance.engine.column import Convention, Missing
from compliance.engine.evaluation import Values
from compliance.engine.frame import quantity
from compliance.mechanics.profile import SAME_DEPTH
from compliance.mechanics.slopes import (
    AnchorForce,
    Search,
    Section,
    Surcharge,
    given_circle,
    level_beyond,
)
from compliance.quantities.records import Elements, from_record
from compliance.quantities.site import SiteFrame
from compliance.quantities.slopes.cuts import Cut, Trial, crack_of, trials
from compliance.quantities.study import Study

# A circle that ends this close to the end of a drawn ground line may depend on what lies beyond it.
_AT_THE_EDGE = 0.01


class Slopes(Elements[typed.Slope]):
    subject = "slope"
    within = SiteFrame
    lists = ("slopes",)

    H = quantity("m")(from_record(lambda slope: slope.rise))

    @quantity("m")
    def z_toe(self) -> list[float]:
        return [slope.datum - min(y for _, y in slope.outline) for slope in self.records]


class SlopeTrials(Cut):
    subject = "slope_trial"
    within = Slopes

    def __init__(self, study: Study) -> None:
        slopes = study.frame(Slopes).records
        super().__init__(study, [_trials_of(slope) for slope in slopes])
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
        return self.read_cut() + np.where(loaded, self.read("F_c_surcharge", where=loaded), 0)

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
        others = slope.contacts or slope.surcharge_strips or slope.anchors
        return slope.angle == 90 and not (wet or others or trial.in_earthquake or trial.circle_given)


def _trials_of(slope: typed.Slope) -> list[Trial]:
    loaded = bool(slope.surcharge or slope.surcharge_strips)
    return trials(bool(slope.seismic_coefficient), loaded, slope.circle is not None)


def _surcharges(slope: typed.Slope, factor: float) -> list[Surcharge]:
    behind_crest = [Surcharge(factor * slope.surcharge, -math.inf, 0.0)] if slope.surcharge else []
    return behind_crest + [Surcharge(factor * s.pressure, s.start, s.end) for s in slope.surcharge_strips]


def _anchor(slope: typed.Slope, anchor: typed.Anchor) -> AnchorForce:
    head, bond = slope.free_length_of(anchor)
    return AnchorForce(head, bond, anchor.force / anchor.spacing)
