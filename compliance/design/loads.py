"""Unfactored actions on a foundation."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from compliance.common.model import Fault, YesNo
from compliance.common.text import say
from compliance.design.element import Element
from compliance.design.part import Part
from compliance.design.values import Depth, Force, Moment

COMPONENTS = ("P", "Vx", "Vy", "Mx", "My")
GRAVITY_CASES = ("dead", "live_max", "live_instant", "live_mean")

# What belongs to a foundation's size, and cannot always be adjusted when the size changes.
Outdated = Literal["self_weight", "negative_friction", "boundary"]


class Load(Part):
    """`P` is positive downward; the rest follow right-handed axes with z up.

    A `spectral` load comes from a response spectrum, and has lost its signs.
    """

    P: Force = 0.0
    Vx: Force = 0.0
    Vy: Force = 0.0
    Mx: Moment = 0.0
    My: Moment = 0.0
    spectral: YesNo = False

    @classmethod
    def may_be_blank(cls) -> set[str]:
        # A component left out is zero, so one marked as unknown must not be dropped.
        return {"spectral"}

    def faults(self) -> Iterator[Fault]:
        if self.model_fields_set.isdisjoint(COMPONENTS):
            yield (), say("design.empty_load")


class Loads(Part):
    dead: Load
    live_max: Load | None = None
    live_instant: Load | None = None
    live_mean: Load | None = None
    seismic_x: Load | None = None
    seismic_y: Load | None = None
    wind_x: Load | None = None
    wind_y: Load | None = None

    @classmethod
    def may_be_blank(cls) -> set[str]:
        # A blank in any other case is refused: it would be read as "there is no such load".
        return {"dead", "live_instant", "live_mean", "seismic_x", "seismic_y"}

    def faults(self) -> Iterator[Fault]:
        if "P" not in self.dead.model_fields_set:
            yield ("dead", "P"), say("reading.required")
        if self.live_max is None and self.given("live_instant", "live_mean"):
            yield ("live_max",), say("design.live_max_needed")
        for name in self.given(*GRAVITY_CASES):
            if getattr(self, name).spectral:
                yield (name, "spectral"), say("design.gravity_not_spectral")


LOAD_CASES = tuple(Loads.model_fields)


class LoadedElement(Element):
    loads: Loads
    load_height: Depth = 0.0
    outdated: Annotated[tuple[Outdated, ...], Field(max_length=10)] = ()
