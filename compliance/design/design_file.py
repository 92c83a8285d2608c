"""What a design's file may say beyond the design itself: where its loads are, and what is left unread.

The reader acts on these and removes them, so a `Design` is the same however it was written.
"""

from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal

from pydantic import Field

from compliance.common.model import Fault
from compliance.design.design import Design
from compliance.design.loads import Load
from compliance.design.part import Part
from compliance.design.values import Coordinate, FreeText

LoadCase = Literal[
    "dead", "live_max", "live_instant", "live_mean", "seismic_x", "seismic_y", "wind_x", "wind_y"
]
# Warnings about what was not read in the files that this one was written from.
LeftOut = Annotated[tuple[FreeText, ...], Field(max_length=1000)]


class _OfCase(Part):
    case: LoadCase


class _OfElement(Part):
    element: FreeText


# Fields are listed from the last base class to the first.
class CaseLoad(Load, _OfCase):
    """A row of one element's table of loads."""


class ElementLoad(CaseLoad, _OfElement):
    """A row of the table of every element's loads."""


class Link(Part):
    """A list of these may be written as a mapping from one field of the `pair` to the other."""

    pair: ClassVar[tuple[str, str]]


class JointLink(Link):
    pair = ("joint", "element")

    joint: FreeText
    element: FreeText
    x: Coordinate | None = None
    y: Coordinate | None = None

    def faults(self) -> Iterator[Fault]:
        yield from self.together("x", "y")


class CaseLink(Link):
    pair = ("case", "load")

    case: FreeText
    load: LoadCase
    step: FreeText | None = None


class Reactions(Part):
    files: Annotated[tuple[FreeText, ...], Field(min_length=1, max_length=10)]
    joints: Annotated[tuple[JointLink, ...], Field(min_length=1, max_length=20_000)]
    cases: Annotated[tuple[CaseLink, ...], Field(min_length=1, max_length=100)]
    lateral_cases: Literal["sum", "envelope"] | None = None
    ignored_joints: Annotated[tuple[FreeText, ...], Field(max_length=20_000)] = ()
    ignored_cases: Annotated[tuple[FreeText, ...], Field(max_length=1000)] = ()


class DesignFile(Design):
    """The shape of the whole file, for reading and writing it. Only its parts are validated."""

    loads: Annotated[tuple[ElementLoad, ...], Field(max_length=100_000)] = ()
    reactions: Reactions | None = None
    ignore: Annotated[tuple[FreeText, ...], Field(max_length=100)] = ()
    left_out: LeftOut = ()
