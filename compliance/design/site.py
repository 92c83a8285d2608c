"""The ground, its water, and how it was explored."""

import math
from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field, ValidatorFunctionWrapHandler, field_validator

from compliance.common.model import Fault, YesNo
from compliance.common.text import Text, say
from compliance.common.units import STANDARD_GRAVITY
from compliance.design.layer import Layer
from compliance.design.part import Part, repeated
from compliance.design.subsidence import Benchmark, SinkingRate, benchmark_faults
from compliance.design.values import Acceleration, Depth, FreeText, Length, Measured, Pressure

GRAVITY = Measured("m/s2", 9.7, 10)

# Typed depths agree when they are this close.
_MILLIMETRE = 1e-3


class Piezometer(Part):
    depth: Length
    pressure: Pressure


class Exploration(Part):
    id: FreeText
    kind: Literal["pit", "boring", "cone"] | None = None
    depth: Length


class Stratum(Layer):
    """A layer of the site. Logs give each one's `top` too, which must be the bottom of the one above."""

    top: Depth | None = None


class Site(Part):
    zone: Literal["I", "II", "III"]
    water_table: Depth | None
    capillary_rise: Depth = 0.0
    piezometers: Annotated[tuple[Piezometer, ...], Field(max_length=200)] = ()
    gravity: Annotated[float, GRAVITY] = STANDARD_GRAVITY
    subsidence_rate: SinkingRate | None = None
    subsidence_by_depth: Annotated[tuple[Benchmark, ...], Field(max_length=200)] = ()
    future_piezometers: Annotated[tuple[Piezometer, ...], Field(max_length=200)] = ()
    a0: Annotated[float, Acceleration("", 0, 1.5, above_least=True)] | None = None
    firm_base: YesNo = False
    firm_base_permeable: YesNo = True
    investigation: Literal["light", "heavy"] | None = None
    explorations: Annotated[tuple[Exploration, ...], Field(max_length=1000)] | None = None
    layers: Annotated[tuple[Stratum, ...], Field(min_length=1, max_length=200)]

    @field_validator("water_table", mode="wrap")
    @classmethod
    def _depth_or_none(cls, typed: object, depth: ValidatorFunctionWrapHandler) -> object:
        return None if typed == "none" else depth(typed)

    @property
    def bottoms(self) -> list[float]:
        bottoms = [0.0]
        for layer in self.layers:
            bottoms.append(layer.bottom or round(bottoms[-1] + (layer.thickness or 0), 9))
        return bottoms[1:]

    @property
    def surface_rate(self) -> float | None:
        """The stated rate of subsidence, or that of a benchmark at the surface."""
        at_surface = (mark.rate for mark in self.subsidence_by_depth if mark.depth == 0)
        return next(at_surface, None) if self.subsidence_rate is None else self.subsidence_rate

    def layer_name(self, index: int) -> Text:
        name = self.layers[index].name
        return Text.same(name) if name else say("design.unnamed_layer", number=index + 1)

    def faults(self) -> Iterator[Fault]:
        yield from self._layer_faults()
        yield from self._water_faults()
        for path, message in benchmark_faults(self.subsidence_by_depth, self.subsidence_rate):
            yield ("subsidence_by_depth", *path), message
        yield from repeated(
            [(("explorations", i, "id"), e.id) for i, e in enumerate(self.explorations or ())]
        )

    def _layer_faults(self) -> Iterator[Fault]:
        bottoms = self.bottoms
        for index, (layer, top, bottom) in enumerate(
            zip(self.layers, [0.0, *bottoms], bottoms, strict=False)
        ):
            if layer.top is not None and not math.isclose(layer.top, top, abs_tol=_MILLIMETRE):
                yield ("layers", index, "top"), say("design.top_disagrees", top=f"{top:g}")
            elif bottom <= top:
                yield ("layers", index, "bottom"), say("design.layer_order", top=f"{top:g}")
            elif layer.thickness and not math.isclose(bottom - top, layer.thickness, abs_tol=_MILLIMETRE):
                yield ("layers", index, "thickness"), say("design.thickness_disagrees", top=f"{top:g}")

    def _water_faults(self) -> Iterator[Fault]:
        if self.water_table is None:
            if self.piezometers or self.future_piezometers or self.capillary_rise:
                yield ("water_table",), say("design.water_without_table")
            return
        for key in ("piezometers", "future_piezometers"):
            above = self.water_table
            for index, reading in enumerate(getattr(self, key)):
                if reading.depth <= above:
                    yield (key, index, "depth"), say("design.piezometer_order", depth=f"{above:g}")
                above = reading.depth
