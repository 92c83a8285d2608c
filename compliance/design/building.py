"""The project, and the building that the foundation carries."""

from collections.abc import Iterator
from typing import Annotated, Literal

from compliance.common.model import Fault, YesNo
from compliance.design.part import Part
from compliance.design.values import (
    Area,
    Counted,
    Duration,
    FreeText,
    Length,
    Measured,
    Perimeter,
    PositiveForce,
    Pressure,
)

Structure = Literal["steel_frame", "concrete_frame", "panels", "masonry", "sensitive_finishes"]


class Project(Part):
    name: FreeText
    address: FreeText | None = None
    owner: FreeText | None = None
    author: FreeText | None = None


class BasementSize(Part):
    depth: Length
    width: Length | None = None
    length: Length | None = None

    def faults(self) -> Iterator[Fault]:
        yield from self.together("width", "length")


class Building(Part):
    group: Literal["A", "B"]
    structure: Structure | None = None
    adjoining: YesNo | None = None
    height: Length | None = None
    storeys: Annotated[int, Counted("", 1, 200)] | None = None
    area: Area | None = None
    perimeter: Perimeter | None = None
    unit_load: Pressure | None = None
    basement: BasementSize | None = None
    base_shear_x: PositiveForce | None = None
    base_shear_y: PositiveForce | None = None
    severe_vibration: YesNo = False
    construction_time: Duration | None = None
    design_life: Duration | None = None
    distortion_limit: Annotated[float, Measured("%", 0, 2, above_least=True)] | None = None
