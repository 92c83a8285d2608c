"""A wall as it is drawn, the soils and loads behind it, and its weight."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from compliance.common.document import KeyPath
from compliance.common.text import Text, say
from compliance.design.design import FOUNDATION_LISTS
from compliance.design.walls import FillSoil, StripLoad, Wall
from compliance.engine.column import Convention, Parts
from compliance.engine.evaluation import Values
from compliance.engine.frame import choice, flag, label, quantity
from compliance.mechanics.earth_pressure import at_rest_coefficient
from compliance.mechanics.wall_section import WallSection, area_and_centroid
from compliance.quantities.bearing import Founded
from compliance.quantities.ground import BEHAVIOURS, InGround
from compliance.quantities.records import (
    Elements,
    Records,
    from_record,
)
from compliance.quantities.site import SiteFrame
from compliance.quantities.study import Study, StudyFrame, parent_rows

_NOT_FILL = -1


def section_of(wall: Wall) -> WallSection:
    return WallSection(
        wall.height,
        wall.base_width,
        wall.base_thickness,
        wall.toe,
        wall.stem,
        wall.front_batter,
        wall.back_batter,
        wall.backfill.slope,
    )


def _drained(wall: Wall) -> bool | None:
    return wall.backfill.drained if wall.backfill.water_table is None else False


def _compacted(wall: Wall) -> bool | None:
    return True if wall.backfill.roller else wall.backfill.compacted


class Walls(Elements[Wall], InGround, Founded):
    subject = "wall"
    within = SiteFrame
    lists = ("walls",)

    def per_metre(self, row: int) -> bool:
        return True

    kind = choice("footing", "mat")(from_record(lambda _: "footing"))

    drained = flag(from_record(_drained))
    compacted_backfill = flag(from_record(_compacted))

    @flag
    def has_foundations(self) -> bool:
        return bool(self.study.design.elements(*FOUNDATION_LISTS))

    @property
    def soils(self) -> Parts:
        return self.study.frame(FillSoils).as_parts()

    @property
    def strips(self) -> Parts:
        return self.study.frame(StripLoads).as_parts()

    @cached_property
    def _blocks(self) -> Parts:
        return Blocks(self).as_parts()

    @quantity("m")
    def setback(self) -> Any:
        for name in ("B", "toe", "stem"):
            self.read(name)
        self.read("front_batter", where=self.peek("front_batter") > 0)
        return [wall.setback for wall in self.records]

    @quantity("deg")
    def phi_fill(self) -> Values:
        self.tabulate(self.soils, "fill_layer", "thickness", "unit_weight", "friction_angle", "cohesion")
        return self.least(self.soils, "friction_angle")

    @quantity("kPa")
    def c_fill(self) -> Values:
        return self.greatest(self.soils, "cohesion")

    @quantity("kN/m3")
    def gamma_wet_fill(self) -> Values:
        self.tabulate(self.soils, "fill_layer", "gamma_wet")
        return self.greatest(self.soils, "gamma_wet")

    @quantity()
    def K_rest(self) -> Values:
        self.tabulate(self.soils, "fill_layer", "friction_angle", "K_0")
        return self.greatest(self.soils, "K_0")

    @quantity("kN")
    def Q_strips(self) -> Values:
        self.tabulate(self.strips, "strip_pressure", "strip_distance", "strip_width", "Q_on_heel")
        return self.total(self.strips, "Q_on_heel")

    @quantity("kN-m")
    def M_strips(self) -> Values:
        return self.total(self.strips, "M_on_heel")

    @quantity("kN")
    def W(self) -> Values:
        for name in ("height", "base_thickness", "H_plane", "h_water"):
            self.read(name)
        self.read("back_batter", where=self.peek("back_batter") > 0)
        self.tag(Convention(say("walls.free_body")))
        self.tabulate(
            self._blocks, "block", "volume", "block_unit_weight", "block_weight", "x_block", "y_block"
        )
        return self.total(self._blocks, "block_weight")

    @quantity("m")
    def x_W(self) -> Values:
        return self._centroid("x_block")

    @quantity("m")
    def y_W(self) -> Values:
        return self._centroid("y_block")

    def _centroid(self, arm: str) -> Values:
        moments = self.gather(self._blocks, "block_weight") * self.gather(self._blocks, arm)
        return self.summed(self._blocks, moments) / self["W"]

    @quantity("kPa")
    def p_toe(self) -> Values:
        return self.overburden(np.maximum(self["depth"] - self["base_thickness"], 0))

    @quantity("kPa")
    def u_toe(self) -> Values:
        return np.maximum(self.pore_pressure(self["depth"]), 0)

    @choice(*BEHAVIOURS)
    def base_behaviour(self) -> Values:
        return self.of_layer_at("behaviour", self["depth"])

    @quantity("kPa")
    def c_base(self) -> Values:
        return self.of_layer_at("cohesion", self["depth"])

    @quantity("deg")
    def phi_base(self) -> Values:
        return self.of_layer_at("friction_angle", self["depth"])


class FillSoils(Records[FillSoil]):
    """Each layer of each wall's fill. A fill of one soil is its own only layer."""

    subject = "fill_soil"
    within = Walls

    def __init__(self, study: Study) -> None:
        walls = study.frame(Walls)
        entries: list[tuple[KeyPath, FillSoil]] = []
        self._names_of_rows: list[Text] = []
        self._thickness: list[float] = []
        for path, wall in zip(walls.paths, walls.records, strict=True):
            for within, soil, name, thickness in _soils_of(wall):
                entries.append(((*path, "backfill", *within), soil))
                self._names_of_rows.append(name)
                self._thickness.append(thickness)
        counts = [len(wall.backfill.layers) or 1 for wall in walls.records]
        super().__init__(study, entries, np.repeat(np.arange(len(walls)), counts))

    def record_name(self, row: int) -> Text:
        return say("walls.soil_of", soil=self._names_of_rows[row], wall=self.elements[self.owners[row]])

    @label
    def fill_layer(self) -> Any:
        return self.labelled(self._names_of_rows, np.arange(len(self)))

    @quantity("m")
    def thickness(self) -> Any:
        self.cite(lambda row: self.origin_of(row, "thickness"))
        return self._thickness

    @quantity()
    def K_jaky(self) -> Any:
        angles = zip(self["friction_angle"], self["fill_slope"], strict=True)
        return [at_rest_coefficient(friction, slope=slope) for friction, slope in angles]


def _soils_of(wall: Wall) -> Iterator[tuple[KeyPath, FillSoil, Text, float]]:
    """Each soil with its path, its name and its thickness on the plane through the heel."""
    layers, left = wall.backfill.layers, wall.plane_height
    if not layers:
        yield (), wall.backfill, say("walls.fill"), left
    for index, layer in enumerate(layers):
        thickness = left if index == len(layers) - 1 else layer.thickness or math.nan
        name = Text.same(layer.name) if layer.name else say("walls.numbered_layer", number=index + 1)
        yield ("layers", index), layer, name, thickness
        left -= thickness


class StripLoads(Records[StripLoad]):
    subject = "strip_load"
    within = Walls

    def __init__(self, study: Study) -> None:
        walls = study.frame(Walls)
        loads = [wall.backfill.strip_loads for wall in walls.records]
        entries = [
            ((*path, "backfill", "strip_loads", index), load)
            for path, own in zip(walls.paths, loads, strict=True)
            for index, load in enumerate(own)
        ]
        super().__init__(study, entries, parent_rows(loads))


class Blocks(StudyFrame):
    """The base, the stem, and each part of the fill over the heel."""

    subject = "wall_block"
    within = Walls

    def __init__(self, walls: Walls) -> None:
        self._soils = walls.soils.frame
        thickness, water = self._soils.peek("thickness"), np.nan_to_num(walls.peek("h_water"))
        blocks = []
        for row, wall in enumerate(walls.records):
            section, soils = section_of(wall), walls.soils.rows_of(row)
            blocks.append((row, _NOT_FILL, False, say("walls.base"), area_and_centroid(section.base)))
            blocks.append((row, _NOT_FILL, False, say("walls.stem"), area_and_centroid(section.body)))
            for index, wet, part in section.fill_over_heel(thickness[soils].tolist(), water[row]):
                name = self._soils.column("fill_layer").labels[soils[index]]
                name = say("walls.submerged" if wet else "walls.over_heel", soil=name)
                blocks.append((row, soils[index], wet, name, part))
        rows, soil_rows, submerged, self._labels, figures = zip(*blocks, strict=True)
        self._soil, self._submerged = np.array(soil_rows), np.array(submerged)
        self._area, self._x, self._y = np.transpose(figures)
        super().__init__(walls.study, np.array(rows))

    @label
    def block(self) -> Any:
        return self.labelled(self._labels, np.arange(len(self)))

    @quantity("m3")
    def volume(self) -> Any:
        return self._area

    @quantity("m")
    def x_block(self) -> Any:
        return self._x

    @quantity("m")
    def y_block(self) -> Any:
        return self._y

    @quantity("kN/m3")
    def block_unit_weight(self) -> Values:
        fill, rows = self._soil != _NOT_FILL, np.maximum(self._soil, 0)
        moist = self.borrow(self._soils, "unit_weight", rows, where=fill & ~self._submerged)
        wet = self.borrow(self._soils, "gamma_wet", rows, where=self._submerged)
        return np.select([self._submerged, fill], [wet, moist], self.read("gamma_wall", where=~fill))

    @quantity("kN")
    def block_weight(self) -> Values:
        return self["volume"] * self["block_unit_weight"]
