"""Compacted fills: the laboratory's curve, the specification and the field tests."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from compliance.common.model import Fault
from compliance.design.element import Element
from compliance.design.part import Part, repeated
from compliance.design.values import FreeText, Length, Measured, UnitWeight, WaterContent

FillUse = Literal["embankment", "subgrade", "road_top"]
# A bare 1 is read as 100 %. The range refuses it, since the user probably meant 1 %.
WaterBand = Annotated[float, Measured("%", 0, 30)]


class Specimen(Part):
    """Compacted soil, weighed dry or with its water."""

    water_content: WaterContent | None = None
    dry_unit_weight: UnitWeight | None = None
    unit_weight: UnitWeight | None = None

    def faults(self) -> Iterator[Fault]:
        yield from self.at_most_one("dry_unit_weight", "unit_weight")


class ProctorPoint(Specimen):
    pass


class FieldTest(Specimen):
    id: FreeText | None = None


class Fill(Element):
    """The Proctor test is given by its points, or by its maximum and optimum.

    The water content may stray from the optimum by `water_band`, or by `water_below` and `water_above`.
    """

    use: FillUse | None = None
    specified: Annotated[float, Measured("%", 50, 110)] | None = None
    water_band: WaterBand | None = None
    water_below: WaterBand | None = None
    water_above: WaterBand | None = None
    specific_gravity: Annotated[float, Measured("", 1, 6)] | None = None
    proctor: Annotated[tuple[ProctorPoint, ...], Field(min_length=3, max_length=30)] | None = None
    max_dry_unit_weight: UnitWeight | None = None
    optimum_water_content: WaterContent | None = None
    tests: Annotated[tuple[FieldTest, ...], Field(max_length=2000)] = ()
    thickness: Length | None = None
    cbr: Annotated[float, Measured("%", 0, 500)] | None = None
    swell: Annotated[float, Measured("%", 0, 100)] | None = None
    largest_particle: Annotated[float, Measured("cm", 0, 500, above_least=True)] | None = None

    def faults(self) -> Iterator[Fault]:
        yield from self.at_most_one("proctor", "max_dry_unit_weight")
        yield from self.at_most_one("proctor", "optimum_water_content")
        yield from self.at_most_one("water_band", "water_below")
        yield from self.together("water_below", "water_above")
        yield from repeated([(("tests", i, "id"), test.id) for i, test in enumerate(self.tests) if test.id])
