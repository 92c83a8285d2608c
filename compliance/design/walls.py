"""Retaining walls. x runs from the toe towards the fill, and heights from the underside of the base."""

import math
from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from compliance.common.model import Fault, YesNo
from compliance.common.text import say
from compliance.design.element import Element
from compliance.design.part import Part
from compliance.design.values import (
    Depth,
    Fraction,
    FreeText,
    FrictionAngle,
    Length,
    Measured,
    Pressure,
    UnitWeight,
)

# Typed lengths agree when they are this close.
_MILLIMETRE = 1e-3


class FillSoil(Part):
    unit_weight: UnitWeight | None = None
    saturated_unit_weight: UnitWeight | None = None
    friction_angle: FrictionAngle | None = None
    cohesion: Pressure = 0.0
    at_rest_coefficient: Annotated[float, Measured("", 0.1, 5)] | None = None

    def faults(self) -> Iterator[Fault]:
        if (self.saturated_unit_weight or math.inf) < (self.unit_weight or 0):
            yield ("saturated_unit_weight",), say("walls.saturated_lighter")


class BackfillLayer(FillSoil):
    """Parallel to the surface. The last needs no thickness: it runs down to the base."""

    name: FreeText | None = None
    thickness: Length | None = None


class StripLoad(Part):
    """A surcharge parallel to the wall, which begins at a `distance` behind the back of its crown."""

    pressure: Pressure
    distance: Depth
    width: Length


class Backfill(FillSoil):
    """One soil, or `layers` from the top down.

    The surface rises at `slope` from the back of the crown, and levels off `slope_length` behind it.
    `water_table` is a depth below the crown. `roller` is the compacting load on each metre of drum.
    """

    layers: Annotated[tuple[BackfillLayer, ...], Field(max_length=20)] = ()
    slope: Annotated[float, Measured("deg", 0, 60)] = 0.0
    slope_length: Length | None = None
    surcharge: Pressure | None = None
    strip_loads: Annotated[tuple[StripLoad, ...], Field(max_length=10)] = ()
    drained: YesNo | None = None
    water_table: Depth | None = None
    compacted: YesNo | None = None
    roller: Annotated[float, Measured("t/m", 0, 100)] | None = None

    @classmethod
    def may_be_blank(cls) -> set[str]:
        # A blank in these is refused: it would be read as "there is none".
        return super().may_be_blank() - {"slope", "surcharge"}

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        for key in FillSoil.model_fields if self.layers else ():
            if key in self.model_fields_set:
                yield (key,), say("design.either", first="layers", second=key)
        for index, layer in enumerate(self.layers[:-1]):
            if layer.thickness is None:
                yield ("layers", index, "thickness"), say("reading.required")
        if self.drained and self.water_table is not None:
            yield ("water_table",), say("walls.drained_with_water")
        if self.roller and self.compacted is False:
            yield ("roller",), say("walls.roller_without_compaction")
        if self.slope_length is not None and not self.slope:
            yield ("slope_length",), say("design.together", first="slope", second="slope_length")


class Seismic(Part):
    """Accelerations as shares of gravity."""

    horizontal: Annotated[float, Measured("", 0, 1)]
    vertical: Annotated[float, Measured("", 0, 0.9)] = 0.0

    @classmethod
    def may_be_blank(cls) -> set[str]:
        return {"horizontal"}


class Wall(Element):
    """A stem on a base. `stem` is its thickness at the crown, and each batter widens its foot by that much.

    `depth` is that of the base below the ground in front, from which the site's depths are measured too.
    """

    height: Length
    depth: Depth
    base_width: Length
    base_thickness: Length
    toe: Depth
    stem: Length
    front_batter: Depth = 0.0
    back_batter: Depth = 0.0
    unit_weight: UnitWeight | None = None
    base_friction: FrictionAngle | None = None
    base_adhesion: Pressure = 0.0
    wall_friction: FrictionAngle = 0.0
    passive_share: Fraction = 0.0
    restrained: YesNo = False
    boundary: YesNo | None = None
    severe_vibration: YesNo = False
    seismic: Seismic | None = None
    backfill: Backfill

    @classmethod
    def may_be_blank(cls) -> set[str]:
        # A blank in these is refused, since the default is not their worst value.
        return super().may_be_blank() - {"unit_weight", "restrained"}

    @property
    def setback(self) -> float:
        """From the back of the crown to the plane through the heel."""
        return max(round(self.base_width - self.toe - self.front_batter - self.stem, 9), 0.0)

    @property
    def plane_height(self) -> float:
        """The height of the fill on the plane through the heel."""
        return self.height + self.setback * math.tan(math.radians(self.backfill.slope))

    def faults(self) -> Iterator[Fault]:
        if self.base_thickness >= self.height:
            yield ("base_thickness",), say("walls.base_too_thick")
        if self.depth >= self.height:
            yield ("depth",), say("walls.buried")
        taken = self.toe + self.front_batter + self.stem + self.back_batter
        if round(taken, 9) > self.base_width:
            yield ("base_width",), say("walls.base_too_narrow", taken=f"{taken:g}")
        if (self.backfill.slope_length or math.inf) < self.setback:
            yield ("backfill", "slope_length"), say("walls.slope_too_short", setback=f"{self.setback:g}")
        yield from self._layer_faults()

    def _layer_faults(self) -> Iterator[Fault]:
        height, reached = f"{self.plane_height:.3f}", 0.0
        for index, layer in enumerate(self.backfill.layers):
            if reached > self.plane_height - _MILLIMETRE:
                yield ("backfill", "layers", index), say("walls.layer_below_base", height=height)
            reached += layer.thickness or math.inf
        if 0 < reached < self.plane_height - _MILLIMETRE:
            path = ("backfill", "layers", len(self.backfill.layers) - 1, "thickness")
            yield path, say("walls.layers_too_thin", reached=f"{reached:g}", height=height)
