"""The project, and the building that the foundation carries."""

from typing import Annotated, Literal

from compliance.common.model import YesNo
from compliance.design.part import Part
from compliance.design.values import Area, Duration, FreeText, Length, Measured, Perimeter, Pressure

Structure = Literal["steel_frame", "concrete_frame", "panels", "masonry", "sensitive_finishes"]


class Project(Part):
    name: FreeText
    address: FreeText | None = None
    owner: FreeText | None = None
    author: FreeText | None = None


class Building(Part):
    group: Literal["A", "B"]
    structure: Structure | None = None
    adjoining: YesNo | None = None
    height: Length | None = None
    area: Area | None = None
    perimeter: Perimeter | None = None
    unit_load: Pressure | None = None
    severe_vibration: YesNo = False
    construction_time: Duration | None = None
    design_life: Duration | None = None
    distortion_limit: Annotated[float, Measured("%", 0, 2, above_least=True)] | None = None
