"""A wall with the ground around it, sliding on a circle. x runs from the toe and levels from the base."""

import math
from dataclasses import replace

import numpy as np

from compliance.common.text import Text, say
from compliance.design.walls import Wall
from compliance.engine.column import Convention
from compliance.engine.evaluation import Values
from compliance.mechanics.backfill import RetainedFill
from compliance.mechanics.slopes import Section, SectionLayer, Surcharge, critical_circle, search_size
from compliance.mechanics.slopes.section import Point, Polyline
from compliance.mechanics.wall_section import higher_of
from compliance.quantities.slopes.slips import SlipAnalysis, Slips
from compliance.quantities.study import Study
from compliance.quantities.walls.cases import WallCase
from compliance.quantities.walls.section import section_of

# Level ground on each side, over the height of the whole section: room for any critical circle.
_MARGIN = 4


class WallSlips(Slips):
    subject = "wall_slip"
    within = WallCase

    def __init__(self, study: Study) -> None:
        super().__init__(study)
        cases = study.frame(WallCase)
        self._thrusts, self._wall_of = cases.thrusts, cases.outer_rows

    def read_inputs(self) -> Values:
        self.tag(Convention(say("walls.overall")))
        sloped, wet = self["fill_slope"] > 0, self.peek("h_water") > 0
        known = self.read_soil() + self.of_layer_at("layer", self["depth"])
        known += sum(self[name] for name in ("W", "phi_fill", "c_fill", "q_fill", "k_i", "g"))
        known += np.where(sloped, self.read("slope_length", where=sloped), 0)
        self.read("gamma_wet_fill", where=wet)
        self.read("Q_strips", where=self._thrusts.has_strips[self._wall_of])
        profile = self.study.profile
        return np.where(profile.layer_at(self["depth"]) < len(profile.bottoms), known, np.nan)

    def _to_search(self, row: int) -> tuple[list[Section], list[Point]]:
        """The section under each loading, and the corners that a circle must pass under."""
        index = int(self._wall_of[row])
        wall, fill = self._thrusts.walls.records[index], self._thrusts.fills[index]
        assert fill is not None
        gravity, corners = self.peek("g").item(row), [(0.0, 0.0), (wall.base_width, 0.0)]
        section = self._section(row, wall, fill, gravity)
        # Load over the heel drives a slide in clay, and holds one in sand.
        starts = (section_of(wall).crown_back, wall.base_width)
        loadings = dict.fromkeys(_surcharges(wall, fill, gravity, start) for start in starts)
        return [replace(section, surcharges=loads) for loads in loadings], corners

    def size_of_search(self, row: int) -> float:
        sections, corners = self._to_search(row)
        return sum(search_size(each, corners) for each in sections)

    def analyse(self, row: int) -> SlipAnalysis:
        index = int(self._wall_of[row])
        wall, (sections, corners) = self._thrusts.walls.records[index], self._to_search(row)
        searcher = self.study.searches.searcher(self, row)
        searches = [critical_circle(each, corners, wall.base_thickness, searcher) for each in sections]
        worst = int(np.argmin([search.factor for search in searches]))
        search = replace(
            searches[worst],
            converged=all(each.converged for each in searches),
            on_boundary=any(each.on_boundary for each in searches),
            on_unknown_soil=any(each.on_unknown_soil for each in searches),
        )
        return SlipAnalysis(sections[worst], self._names_of_layers(index), search)

    def _section(self, row: int, wall: Wall, fill: RetainedFill, gravity: float) -> Section:
        shape, depth, width = section_of(wall), wall.depth, wall.base_width
        shoulder = shape.crown_back + (wall.backfill.slope_length or 0)
        loaded_to = max((width + strip.end for strip in fill.strips), default=width)
        margin = _MARGIN * (shape.surface(shoulder) + self.study.profile.bottom - depth) + width
        left, right = -margin, max(shoulder, loaded_to) + margin

        def in_ground(line: Polyline) -> Polyline:
            return [(left, depth), (0, depth), *line, (width, depth), (right, depth)]

        def in_fill(cover: float) -> Polyline:
            crown, top = wall.height - cover, shape.surface(shoulder) - cover
            return [
                (shape.crown_back, min(crown, 0)),
                (shape.crown_back, crown),
                (shoulder, top),
                (right, top),
            ]

        concrete = in_ground(shape.outline)
        over_toe = higher_of(concrete, [(shape.crown_back, depth), (shape.crown_back, 0)])
        ground = self.site_layers(in_ground([(0, 0), (width, 0)]), datum=depth)
        layers, cover = [], 0.0
        for soil in fill.layers:
            submerged = cover + soil.thickness > fill.water_depth + 1e-9
            weight = (soil.saturated_unit_weight if submerged else None) or soil.unit_weight
            layers.append(
                SectionLayer(higher_of(over_toe, in_fill(cover)), weight, soil.cohesion, soil.friction_angle)
            )
            cover += soil.thickness
        # No circle cuts the wall, so it needs no strength.
        layers += [
            replace(ground[0], top=over_toe),
            SectionLayer(concrete, self.peek("gamma_wall").item(row), 0, 0),
        ]
        layers = [replace(layer, unit_weight=gravity * layer.unit_weight) for layer in layers + ground]
        front, behind = self.peek("h_front").item(row), self.peek("h_water").item(row)
        return replace(
            self.site_section(layers, datum=depth),
            water_line=[(0, front), (width, behind)] if behind > front else (),
            seismic=self.peek("k_i").item(row) / gravity,
        )

    def _names_of_layers(self, wall: int) -> list[Text]:
        soils = self._thrusts.walls.soils
        fill = [soils.frame.column("fill_layer").labels[row] for row in soils.rows_of(wall)]
        return [*fill, say("walls.over_toe"), say("walls.wall"), *self.site_names()]


def _surcharges(wall: Wall, fill: RetainedFill, gravity: float, start: float) -> tuple[Surcharge, ...]:
    """The loads on the fill, from `start` on."""
    crown = section_of(wall).crown_back
    loads = [(fill.surcharge, crown, math.inf)] + [
        (strip.pressure, crown + strip.distance, crown + strip.distance + strip.width)
        for strip in wall.backfill.strip_loads
    ]
    return tuple(
        Surcharge(gravity * pressure, max(near, start), far)
        for pressure, near, far in loads
        if pressure and far > start
    )
