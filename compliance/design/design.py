"""A whole design, and the files that it was read from."""

import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, PrivateAttr

from compliance.common.document import Entries, KeyPath, excerpt
from compliance.common.errors import Refusal
from compliance.common.model import Fault, YesNo
from compliance.common.text import Text, say
from compliance.design.building import Building, Project
from compliance.design.claims import Claim
from compliance.design.element import Element
from compliance.design.excavations import Excavation
from compliance.design.fills import Fill
from compliance.design.part import Part, repeated
from compliance.design.piles import PileGroup
from compliance.design.shallow import Footing, Mat
from compliance.design.site import Site
from compliance.design.slopes import Slope
from compliance.design.tie_beams import TieBeam, tie_faults
from compliance.design.values import FreeText
from compliance.design.walls import Wall

WHOLE_BUILDING = "building"
FOUNDATION_LISTS = ("footings", "mats", "pile_groups")
ELEMENT_LISTS = (*FOUNDATION_LISTS, "tie_beams", "excavations", "walls", "slopes", "fills")


@dataclass(frozen=True)
class DesignSource:
    """`files` holds every input byte for byte, by its name from the design's folder.

    `document` has English keys, and its tables and reactions expanded. `left_out` tells of whatever the
    files hold that was not read.
    """

    main: str
    files: Mapping[str, bytes]
    document: Entries
    left_out: tuple[Text, ...] = ()

    @property
    def digest(self) -> str:
        """The design file's SHA-256; with tables beside it, that of all their digests in name order."""
        digests = [hashlib.sha256(self.files[name]).hexdigest() for name in sorted(self.files)]
        return digests[0] if len(digests) == 1 else hashlib.sha256("".join(digests).encode()).hexdigest()


def _format(typed: object) -> int:
    if typed != "1":
        raise Refusal(say("reading.newer_format", typed=excerpt(str(typed))))
    return 1


class Design(Part):
    format: Annotated[Literal[1], BeforeValidator(_format)]
    edition: FreeText
    scope: Literal["whole", "partial"] = "whole"
    example: YesNo = False
    project: Project
    site: Site
    building: Building
    footings: Annotated[tuple[Footing, ...], Field(max_length=10_000)] = ()
    mats: Annotated[tuple[Mat, ...], Field(max_length=200)] = ()
    pile_groups: Annotated[tuple[PileGroup, ...], Field(max_length=1000)] = ()
    tie_beams: Annotated[tuple[TieBeam, ...], Field(max_length=1000)] = ()
    excavations: Annotated[tuple[Excavation, ...], Field(max_length=100)] = ()
    walls: Annotated[tuple[Wall, ...], Field(max_length=100)] = ()
    slopes: Annotated[tuple[Slope, ...], Field(max_length=100)] = ()
    fills: Annotated[tuple[Fill, ...], Field(max_length=100)] = ()
    declarations: dict[str, FreeText] = Field(default_factory=dict, max_length=200)
    claims: Annotated[tuple[Claim, ...], Field(max_length=10_000)] = ()

    _source: DesignSource = PrivateAttr()

    @property
    def source(self) -> DesignSource:
        return self._source

    @property
    def is_partial(self) -> bool:
        return self.scope == "partial" or not (self.footings or self.mats or self.pile_groups)

    def elements(self, *lists: str) -> list[tuple[KeyPath, Element]]:
        """The elements of these lists, or of all, each with its path."""
        return [
            ((name, index), element)
            for name in lists or ELEMENT_LISTS
            for index, element in enumerate(getattr(self, name))
        ]

    def faults(self) -> Iterator[Fault]:
        ids = [((*path, "id"), element.id) for path, element in self.elements()]
        yield from repeated(ids)
        for path, name in ids:
            if name == WHOLE_BUILDING:
                yield path, say("design.reserved_id", name=name)
        yield from tie_faults(self.tie_beams, self.footings)
        for path, element in self.elements():
            yield from (((*path, *within), message) for within, message in element.faults_on(self.site))
