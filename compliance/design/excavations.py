"""Excavations and their support."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from compliance.common.model import Fault, YesNo
from compliance.common.spelling import spanish_choice
from compliance.common.text import Text, say
from compliance.design.element import Element
from compliance.design.part import Part, repeated
from compliance.design.site import Site
from compliance.design.slopes import Crack, FaceAngle, layer_faults
from compliance.design.values import Depth, FreeText, Length, PositiveForce, Pressure

Support = Literal["braced", "slope", "none"]

# What `relief` calls the ground under the last layer.
FIRM_BASE = "firm_base"

_SUPPORTS_THAT_TAKE = {
    "angle": ("slope",),
    "struts": ("braced",),
    "crack": ("slope", "none"),
}


class Struts(Part):
    """`spacing` is in plan, and `capacity` is one strut's design resistance."""

    depths: Annotated[tuple[Depth, ...], Field(min_length=1, max_length=30)]
    spacing: Length
    capacity: PositiveForce | None = None

    def faults(self) -> Iterator[Fault]:
        for index, depth in enumerate(self.depths):
            if depth in self.depths[:index]:
                yield ("depths", index), say("excavations.strut_repeated")


class EmbeddedWall(Part):
    kind: Literal["sheet_piles", "diaphragm", "soldier_piles", "shotcrete"]


class Relief(Part):
    """Wells that hold a layer's piezometric level at a depth."""

    layer: FreeText
    level: Depth


class Stage(Part):
    """What is open at some time. Whatever it leaves out is as in the whole excavation."""

    name: FreeText | None = None
    width: Length | None = None
    length: Length | None = None
    depth: Length | None = None

    def faults(self) -> Iterator[Fault]:
        if not self.given("width", "length", "depth"):
            yield (), say("excavations.empty_stage")


class Limits(Part):
    rebound: Length | None = None
    settlement: Length | None = None


class Excavation(Element):
    """`width` and `length` are the floor's. `embedment` is the wall's length below the final floor."""

    width: Length
    length: Length
    depth: Length
    surcharge: Pressure | None = None
    affects_neighbours: YesNo | None = None
    neighbour_distance: Depth | None = None
    backfilled: YesNo = False
    support: Support
    angle: FaceAngle | None = None
    crack: Crack | None = None
    wall: EmbeddedWall | None = None
    embedment: Length | None = None
    struts: Struts | None = None
    relief: Annotated[tuple[Relief, ...], Field(max_length=200)] = ()
    stages: Annotated[tuple[Stage, ...], Field(max_length=20)] = ()
    limits: Limits | None = None

    def faults(self) -> Iterator[Fault]:
        for key in self.given(*_SUPPORTS_THAT_TAKE):
            if self.support not in _SUPPORTS_THAT_TAKE[key]:
                support = Text(spanish_choice(self.support), self.support)
                yield (key,), say("excavations.wrong_support", key=key, support=support)
        if self.support == "slope" and self.angle is None:
            yield ("angle",), say("excavations.angle_needed")
        if self.crack and self.crack.depth >= self.depth:
            yield ("crack", "depth"), say("slopes.crack_too_deep", height=f"{self.depth:g}")
        for index, depth in enumerate(self.struts.depths if self.struts else ()):
            if depth >= self.depth:
                yield ("struts", "depths", index), say("excavations.strut_too_deep", depth=f"{self.depth:g}")
        yield from repeated([(("relief", i, "layer"), well.layer) for i, well in enumerate(self.relief)])
        yield from self._stage_faults()

    def _stage_faults(self) -> Iterator[Fault]:
        yield from repeated([(("stages", i, "name"), s.name) for i, s in enumerate(self.stages) if s.name])
        for index, stage in enumerate(self.stages):
            for key in stage.given("width", "length", "depth"):
                if getattr(stage, key) > (whole := getattr(self, key)):
                    yield ("stages", index, key), say("excavations.stage_too_large", size=f"{whole:g}")

    def faults_on(self, site: Site) -> Iterator[Fault]:
        for index, well in enumerate(self.relief):
            if not (site.firm_base and well.layer == FIRM_BASE):
                yield from layer_faults(("relief", index, "layer"), well.layer, site)
