"""One layer of soil."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated, Literal

from pydantic import Field

from compliance.common.model import Fault, YesNo
from compliance.common.text import say
from compliance.design.laboratory import Derived, IndexProperties, VoidRatio
from compliance.design.part import Part
from compliance.design.values import (
    Compressibility,
    Fraction,
    FreeText,
    FrictionAngle,
    Length,
    Measured,
    Modulus,
    PositivePressure,
    Pressure,
)

Behaviour = Literal["cohesive", "frictional", "rock"]
CompressionIndex = Annotated[float, Measured("", 0, 50)]
Poisson = Annotated[float, Measured("", 0, 0.5)]


class OedometerPoint(Part):
    pressure: PositivePressure
    void_ratio: VoidRatio


class Extent(Part):
    name: FreeText | None = None
    bottom: Length | None = None
    thickness: Length | None = None
    behaviour: Behaviour | None = None


# Fields are listed from the last base class to the first, so a layer begins with its name.
class Layer(IndexProperties, Extent):
    cohesion: Pressure | None = None
    unconfined_strength: Pressure | None = None
    friction_angle: FrictionAngle | None = None
    undrained_friction_angle: FrictionAngle | None = None
    relative_density: Fraction | None = None
    n60: Annotated[float, Measured("", 0, 300)] | None = None
    joint_spacing: Length | None = None
    joint_opening: Annotated[float, Measured("mm", 0, 1000)] | None = None
    adhesion: Fraction | None = None
    at_rest_coefficient: Annotated[float, Measured("", 0.1, 5)] | None = None
    permeable: YesNo | None = None

    elastic_modulus: Modulus | None = None
    poisson: Poisson | None = None
    drained_poisson: Poisson | None = None
    strain_50: Annotated[float, Measured("%", 0.05, 10)] | None = None
    consolidates: YesNo | None = None
    compression_index: CompressionIndex | None = None
    recompression_index: CompressionIndex | None = None
    preconsolidation: PositivePressure | None = None
    ocr: Annotated[float, Measured("", 1, 100)] | None = None
    curve: Annotated[tuple[OedometerPoint, ...], Field(min_length=2, max_length=100)] | None = None
    compressibility: Compressibility | None = None
    secondary_compressibility: Compressibility | None = None
    rebound_compressibility: Compressibility | None = None
    cavities: YesNo | None = None
    consolidation_coefficient: Annotated[float, Measured("cm2/s", 0, 1000, above_least=True)] | None = None

    @property
    def acts_as(self) -> Behaviour | None:
        """The stated behaviour, or the one that follows from the only strength given."""
        if self.behaviour:
            return self.behaviour
        if self.given("cohesion", "unconfined_strength"):
            return "cohesive"
        return None if self.friction_angle is None else "frictional"

    @property
    def found_cohesion(self) -> Derived | None:
        """Half the unconfined strength is an undrained cohesion, which never adds to a layer's friction."""
        if self.cohesion is not None:
            return Derived(self.cohesion, ("cohesion",))
        if self.unconfined_strength is None or self.acts_as != "cohesive":
            return None
        return Derived(self.unconfined_strength / 2, ("unconfined_strength",))

    def faults(self) -> Iterator[Fault]:
        if not self.given("bottom", "thickness"):
            yield from self.exactly_one("bottom", "thickness")
        yield from super().faults()
        yield from self.at_most_one("preconsolidation", "ocr")
        yield from self.at_most_one("compression_index", "curve", "compressibility")
        yield from self.together("joint_spacing", "joint_opening")
        if self.joint_spacing is not None and self.behaviour != "rock":
            yield ("joint_spacing",), say("design.joints_need_rock")
        if self.behaviour is None and self.acts_as == "cohesive" and self.friction_angle is not None:
            yield ("behaviour",), say("design.behaviour_needed")
        for index, (before, point) in enumerate(pairwise(self.curve or ()), start=1):
            if point.pressure <= before.pressure or point.void_ratio > before.void_ratio:
                yield ("curve", index), say("design.curve_order")
