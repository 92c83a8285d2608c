"""Groups of piles and piers."""

from collections.abc import Iterator, Sequence
from typing import Annotated, ClassVar, Literal, NamedTuple

import numpy as np
from pydantic import Field

from compliance.common.model import Fault, YesNo
from compliance.common.text import say
from compliance.design.loads import LoadedElement
from compliance.design.part import Part
from compliance.design.shallow import Mat
from compliance.design.stiffness import Stiffness
from compliance.design.values import (
    Action,
    Coordinate,
    Counted,
    Depth,
    Fraction,
    FrictionAngle,
    Length,
    Measured,
    Modulus,
    PositiveForce,
)
from compliance.mechanics.arrays import Floats
from compliance.mechanics.pile_group import first_overlap, grid_positions

MOST_PILES = 2500

Count = Annotated[int, Counted("", 1, 200)]
Offset = Annotated[float, Measured("m", -1000, 1000)]
MomentCapacity = Annotated[float, Action("t-m", 0, 1e6, above_least=True)]
PileKind = Literal["friction", "point", "inclusion"]
PileSection = Literal["square", "circle"]

# A pile may be flush with an edge, whatever the rounding.
_FLUSH = 1e-6


class Grid(Part):
    """Centred on the point where the loads act. Columns are counted along x, and rows along y."""

    columns: Count
    rows: Count
    spacing_x: Length | None = None
    spacing_y: Length | None = None

    def faults(self) -> Iterator[Fault]:
        for count, key in ((self.columns, "spacing_x"), (self.rows, "spacing_y")):
            if count > 1 and not self.given(key):
                yield (key,), say("reading.required")
        if self.columns * self.rows > MOST_PILES:
            yield (), say("piles.too_many", limit=MOST_PILES)


class Bell(Part):
    """The widened foot of a pier. `height` is from the tip up to where the widening begins."""

    diameter: Length
    height: Length | None = None


class Position(Part):
    """A pile's axis, from the point where the loads act, and its size and bell where not the group's."""

    x: Offset
    y: Offset
    size: Length | None = None
    bell: Bell | None = None
    moment_capacity: MomentCapacity | None = None


class Pier(NamedTuple):
    """What may differ among the piles of a group. With no bell, the tip is as wide as the shaft."""

    size: float
    tip_width: float
    bell_height: float | None

    @classmethod
    def of(cls, size: float, bell: Bell | None) -> "Pier":
        return (
            cls(size, bell.diameter, bell.height) if bell and bell.diameter != size else cls(size, size, None)
        )


class Slab(Part):
    """Bears on the soil at the pile heads, or on the platform, centred on the point where the loads act."""

    width: Length
    length: Length
    stiffness: Stiffness | None = None


class Platform(Part):
    """The granular bed between a slab and the heads of its rigid inclusions."""

    thickness: Length
    friction_angle: FrictionAngle


class Cap(Part):
    """Weighed with the soil over it, up to `floor`. Its underside is at the pile heads."""

    width: Length
    length: Length
    thickness: Length
    floor: Depth | None = None


class SlabAsMat(Mat):
    """The mat that a group's slab would be with nothing under it."""

    written_as: ClassVar[dict[str, str]] = {
        "width": "slab.width",
        "length": "slab.length",
        "stiffness": "slab.stiffness",
        "depth": "head",
        "thickness": "cap.thickness",
        "floor": "cap.floor",
    }


class PileGroup(LoadedElement):
    """`negative_friction` is unfactored, on each pile. `elastic_modulus` is that of the piles' material."""

    kind: PileKind
    installation: Literal["driven", "bored"] | None = None
    section: PileSection
    size: Length
    head: Depth
    tip: Length
    bell: Bell | None = None
    grid: Grid | None = None
    positions: Annotated[tuple[Position, ...], Field(min_length=1, max_length=MOST_PILES)] | None = None
    slab: Slab | None = None
    platform: Platform | None = None
    cap: Cap | None = None
    x: Coordinate | None = None
    y: Coordinate | None = None
    construction_dead: PositiveForce | None = None
    count_shaft: YesNo = False
    drag: Literal["zeevaert"] | None = None
    negative_friction: PositiveForce | None = None
    control_piles: YesNo = False
    control_load: Annotated[float, Action("t", 0, 1e8, above_least=True)] | None = None
    subsidence_share: Fraction | None = None
    severe_vibration: YesNo = False
    elastic_modulus: Modulus | None = None
    subgrade_modulus: Annotated[float, Measured("t/m3", 0, 1e6)] | None = None
    head_fixity: Literal["free", "fixed"] | None = None
    moment_capacity: MomentCapacity | None = None
    passive_height: Length | None = None

    @property
    def axes(self) -> tuple[Floats, Floats]:
        """Every pile's x and y: as listed, or row by row from the least x and y."""
        if grid := self.grid:
            return grid_positions(grid.columns, grid.rows, grid.spacing_x or 0, grid.spacing_y or 0)
        positions = self.positions or ()
        return np.array([pile.x for pile in positions]), np.array([pile.y for pile in positions])

    @property
    def piers(self) -> list[Pier]:
        """One for every pile, in the order of `axes`."""
        if self.grid:
            return [Pier.of(self.size, self.bell)] * (self.grid.columns * self.grid.rows)
        return [Pier.of(pile.size or self.size, pile.bell or self.bell) for pile in self.positions or ()]

    @property
    def sizes(self) -> Floats:
        return np.array([pier.size for pier in self.piers])

    @property
    def tip_widths(self) -> Floats:
        return np.array([pier.tip_width for pier in self.piers])

    @property
    def is_controlled(self) -> bool:
        return self.control_piles or self.control_load is not None

    @property
    def slab_depth(self) -> float:
        """That of the underside of the slab or cap, which a platform raises above the heads."""
        return round(self.head - self.platform.thickness, 9) if self.platform else self.head

    @property
    def bears_as_mat(self) -> bool:
        """Whether there is a slab that the piles are not joined to."""
        return self.slab is not None and (self.kind == "inclusion" or self.is_controlled)

    def as_mat(self, adjoining: bool | None = None) -> SlabAsMat:
        assert self.slab is not None
        shared = SlabAsMat.model_fields.keys() & PileGroup.model_fields.keys()
        typed = {key: getattr(self, key) for key in shared & self.model_fields_set} | dict(self.slab)
        typed |= {"thickness": self.cap.thickness, "floor": self.cap.floor} if self.cap else {}
        # Only what the design has a line for is cited as an input.
        cited = {key for key, value in typed.items() if value is not None}
        return SlabAsMat.model_construct(
            cited if self.platform else cited | {"depth"},
            depth=self.slab_depth,
            self_weight=None if self.cap else "included",
            boundary=adjoining is not False,
            **typed,
        )

    def faults(self) -> Iterator[Fault]:
        yield from self.together("x", "y")
        yield from self._head_faults()
        yield from self._face_faults()
        if self.tip <= self.head:
            yield ("tip",), say("piles.tip_above_head", head=f"{self.head:g}")
        if self.cap and (self.cap.floor or 0) > self.slab_depth:
            yield ("cap", "floor"), say("piles.floor_below_heads")
        if layout_faults := list(self.exactly_one("grid", "positions")):
            yield from layout_faults
        elif bell_faults := dict(self._bell_faults()):
            yield from bell_faults.items()
        else:
            yield from self._overlaps()
            yield from self._strays()

    def _face_faults(self) -> Iterator[Fault]:
        if not self.passive_height:
            return
        beside = round(self.slab_depth - ((self.cap and self.cap.floor) or 0), 9)
        if not self.slab and self.passive_height > (self.cap.thickness if self.cap else 0):
            yield ("passive_height",), say("lateral.passive_without_face")
        elif self.passive_height > beside:
            yield ("passive_height",), say("design.passive_too_high")

    def _head_faults(self) -> Iterator[Fault]:
        if self.control_load and "control_piles" in self.model_fields_set and not self.control_piles:
            yield ("control_load",), say("piles.load_without_control")
        if self.cap and self.slab and (self.control_load or self.kind == "inclusion"):
            for side in ("width", "length"):
                if getattr(self.cap, side) != getattr(self.slab, side):
                    yield ("cap", side), say("piles.cap_is_the_slab")
        if self.kind != "inclusion":
            if self.platform:
                yield ("platform",), say("piles.platform_without_inclusions")
            return
        if not self.slab:
            yield ("kind",), say("piles.inclusions_need_slab")
        if self.is_controlled:
            key = "control_load" if self.control_load else "control_piles"
            yield (key,), say("piles.controlled_inclusions")
        if self.slab_depth < 0:
            yield ("platform", "thickness"), say("piles.platform_too_thick", head=f"{self.head:g}")

    def _bell_faults(self) -> Iterator[Fault]:
        piles: Sequence[Position | PileGroup] = self.positions or [self]
        for index, pile in enumerate(piles):
            if not (bell := pile.bell or self.bell):
                continue
            where = ("positions", index, "bell") if pile is not self and pile.bell else ("bell",)
            if self.section != "circle" or self.installation == "driven" or self.kind == "inclusion":
                yield where, say("piles.bell_needs_pier")
            elif bell.diameter < (size := pile.size or self.size):
                yield (*where, "diameter"), say("piles.bell_too_narrow", size=f"{size:g}")
            elif 0 < (length := round(self.tip - self.head, 9)) <= (bell.height or 0):
                yield (*where, "height"), say("piles.bell_too_high", length=f"{length:g}")

    def _overlaps(self) -> Iterator[Fault]:
        sizes, tips = self.sizes, self.tip_widths
        if self.grid:
            key = "piles.bells_too_close" if tips[0] > self.size else "piles.spacing_too_small"
            for count, spacing in ((self.grid.columns, "spacing_x"), (self.grid.rows, "spacing_y")):
                if count > 1 and getattr(self.grid, spacing) < tips[0]:
                    yield ("grid", spacing), say(key, size=f"{tips[0]:g}")
        elif pair := first_overlap(*self.axes, tips, square=self.section == "square"):
            widths = tips[list(pair)]
            key = "piles.overlap" if len({*sizes[list(pair)], *widths}) == 1 else "piles.tips_overlap"
            yield ("positions", pair[1]), say(key, other=pair[0] + 1, size=f"{widths.mean():g}")

    def _strays(self) -> Iterator[Fault]:
        along, halves = dict(zip(("width", "length"), self.axes, strict=True)), self.sizes / 2
        for cover in self.given("slab", "cap"):
            for side, axes in along.items():
                needed = 2 * (np.abs(axes) + halves).max()
                if needed > getattr(getattr(self, cover), side) + _FLUSH:
                    yield (cover, side), say("piles.outside", needed=f"{needed:g}")
        # Positions copied from the building's plan would put the load far from its piles.
        astray = any(max((axes - halves).min(), -(axes + halves).max()) > _FLUSH for axes in along.values())
        if astray and not self.given("slab", "cap"):
            yield ("positions",), say("piles.load_outside")
