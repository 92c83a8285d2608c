"""Footings and mats."""

import math
from collections.abc import Iterator
from typing import Literal

from pydantic import ModelWrapValidatorHandler, ValidationInfo, model_validator

from compliance.common.model import Fault, YesNo
from compliance.common.text import Text, say
from compliance.design.loads import LoadedElement
from compliance.design.stiffness import GradeBeam, Stiffness
from compliance.design.values import Coordinate, Depth, Included, Length, PositiveForce, Volume

Shape = Literal["rectangle", "strip", "circle"]


class ShallowFoundation(LoadedElement):
    shape: Shape = "rectangle"
    width: Length | None = None
    length: Length | None = None
    diameter: Length | None = None
    depth: Depth
    floor: Depth | None = None
    thickness: Length | None = None
    self_weight: Included | None = None
    stiffness: Stiffness | None = None
    beam: GradeBeam | None = None
    x: Coordinate | None = None
    y: Coordinate | None = None
    boundary: YesNo | None = None
    severe_vibration: YesNo = False
    passive_height: Length | None = None
    compacted_backfill: YesNo = False

    @property
    def sides(self) -> tuple[float, float | None]:
        """Along x and along y. A strip with no length has no end."""
        across = self.width or self.diameter or 0.0
        return across, across if self.shape == "circle" else self.length

    @property
    def runs_along_x(self) -> bool:
        width, length = self.sides
        return self.shape == "strip" and length is not None and width > length

    def faults(self) -> Iterator[Fault]:
        yield from self._plan_faults()
        yield from self.together("x", "y")
        if self.beam:
            yield from ((("beam", key), message) for key, message in self._beam_faults(self.beam))
        if not self.given("self_weight", "thickness"):
            yield (), say("design.self_weight_needed")
        if self.floor is not None and self.floor > self.depth:
            yield ("floor",), say("design.floor_below_base")
        elif (self.passive_height or 0) > round(self.depth - (self.floor or 0), 9):
            yield ("passive_height",), say("design.passive_too_high")

    def _beam_faults(self, beam: GradeBeam) -> Iterator[tuple[str, Text]]:
        side = min(filter(None, self.sides), default=math.inf)
        if self.shape == "strip" and beam.spacing is not None:
            yield "spacing", say("stiffness.one_beam")
        elif self.shape != "strip" and beam.spacing is None:
            yield "spacing", say("stiffness.spacing_needed")
        elif beam.width > (room := min(side, beam.spacing or side)):
            yield "width", say("stiffness.beam_too_wide", room=f"{room:g}")
        if beam.height < (self.thickness or 0):
            yield "height", say("stiffness.beam_too_low", thickness=f"{self.thickness:g}")

    def _plan_faults(self) -> Iterator[Fault]:
        if self.shape == "circle":
            yield from self.exactly_one("diameter", "width")
            if self.length not in (None, self.sides[0]):
                yield ("length",), say("design.circle_length")
            return
        if self.diameter is not None:
            yield ("diameter",), say("design.diameter_needs_circle")
        for side in ("width", "length") if self.shape == "rectangle" else ("width",):
            if getattr(self, side) is None:
                yield (side,), say("reading.required")


class Footing(ShallowFoundation):
    @model_validator(mode="wrap")
    @classmethod
    def _per_metre_on_a_strip(
        cls, typed: object, read: ModelWrapValidatorHandler["Footing"], info: ValidationInfo
    ) -> "Footing":
        if info.context is None:
            return read(typed)
        info.context.per_metre = isinstance(typed, dict) and typed.get("shape") == "strip"
        try:
            return read(typed)
        finally:
            info.context.per_metre = False


class Mat(ShallowFoundation):
    shape: Literal["rectangle", "circle"] = "rectangle"
    construction_dead: PositiveForce | None = None
    flooded_volume: Volume | None = None
