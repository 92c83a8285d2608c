"""The lines in plan that no foundation may cross. A design draws no lot, so they are inferred."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from compliance.design.design import FOUNDATION_LISTS, Design
from compliance.design.element import Element
from compliance.design.piles import PileGroup
from compliance.design.shallow import Footing, Mat, ShallowFoundation
from compliance.mechanics.arrays import Point

# An edge this near a line, in m, is on it.
FLUSH = 0.05
_ROUNDING = 1e-6


class Span(NamedTuple):
    low: float = -math.inf
    high: float = math.inf

    @property
    def length(self) -> float:
        return self.high - self.low

    def gaps(self, inner: "Span") -> Point:
        return inner.low - self.low, self.high - inner.high


class BasePlan(NamedTuple):
    """A foundation's plan. With no position, its centre is counted from its loads."""

    x: float
    y: float
    width: float
    length: float
    circular: bool = False

    def along(self, axis: int) -> Span:
        centre, side = (self.y, self.length) if axis else (self.x, self.width)
        return Span(centre - side / 2, centre + side / 2)


def is_placed(element: Element) -> bool:
    return getattr(element, "x", None) is not None


def outline_of(base: Element) -> BasePlan:
    assert isinstance(base, ShallowFoundation | PileGroup)
    x, y = base.x or 0.0, base.y or 0.0
    if isinstance(base, ShallowFoundation):
        width, length = base.sides
        return BasePlan(x, y, width, length or math.inf, base.shape == "circle")
    axes, reach = np.array(base.axes), base.tip_widths / 2
    low, high = (axes - reach).min(axis=1), (axes + reach).max(axis=1)
    if cover := base.slab or base.cap:
        half = np.array([cover.width, cover.length]) / 2
        low, high = np.minimum(low, -half), np.maximum(high, half)
    return BasePlan(*((low + high) / 2 + (x, y)).tolist(), *(high - low).tolist())


def axes_across(base: Element) -> tuple[int, ...]:
    """The axes along which its size may change. A strip keeps its length."""
    if isinstance(base, ShallowFoundation) and base.shape == "strip":
        return (1,) if base.runs_along_x else (0,)
    return 0, 1


class Lot:
    """A line runs along the outermost edge of any footing that may be on the boundary.

    Where the building adjoins another, the rectangle of its area and perimeter closes the other sides. If the
    foundations do not fit in that, a slab's own edges do.
    """

    def __init__(self, design: Design) -> None:
        self._adjoins = design.building.adjoining is not False
        self._plan = _plan_of(design) if self._adjoins else None
        self.tied = {beam.footing for beam in design.tie_beams}
        self._lines = self._round([e for _, e in design.elements(*FOUNDATION_LISTS) if is_placed(e)])

    def lines(self, base: Element) -> tuple[Span, Span]:
        """One that has no position is taken as alone, and which of its edges is on a line is not known."""
        return self._lines if is_placed(base) else self._round([base])

    def may_adjoin(self, base: Element) -> bool:
        stated: bool | None = getattr(base, "boundary", None)
        return self._adjoins if stated is None else stated

    def holds(self, drawn: Element, resized: Element) -> bool:
        outline = outline_of(resized)
        gaps = (line.gaps(outline.along(axis)) for axis, line in enumerate(self.lines(drawn)))
        return not any(gap < -_ROUNDING for pair in gaps for gap in pair)

    def _round(self, bases: Sequence[Element]) -> tuple[Span, Span]:
        outlines = [outline_of(base) for base in bases]
        extents = [_extent([outline.along(axis) for outline in outlines]) for axis in (0, 1)]
        sides = self._plan_round(extents)
        lines = []
        for axis, extent in enumerate(extents):
            closed = np.zeros(2, dtype=bool)
            for base, outline in zip(bases, outlines, strict=True):
                flush = np.abs(extent.gaps(outline.along(axis))) <= FLUSH
                if isinstance(base, Footing):
                    # A lone row of footings reaches both sides, which shows neither to be the boundary.
                    closed |= flush & (
                        self.may_adjoin(base) and axis in axes_across(base) and not flush.all()
                    )
                elif sides is None and (isinstance(base, Mat) or getattr(base, "slab", None)):
                    closed |= flush & (self._adjoins or self.may_adjoin(base))
            lines.append(_between(extent, closed[0], closed[1], sides[axis] if sides else math.inf))
        return lines[0], lines[1]

    def _plan_round(self, extents: Sequence[Span]) -> Point | None:
        """The building's sides along x and y, with the longer along the foundations' longer extent."""
        if self._plan is None:
            return None
        (shorter, longer), (across, along) = self._plan, (extent.length for extent in extents)
        width, length = (shorter, longer) if across <= along else (longer, shorter)
        fits = across <= width + FLUSH and along <= length + FLUSH
        return (width, length) if fits else None


def _plan_of(design: Design) -> Point | None:
    area, perimeter = design.building.area, design.building.perimeter
    if design.is_partial or area is None or perimeter is None:
        return None
    longer = max(perimeter / 4 + math.sqrt(max(perimeter**2 / 16 - area, 0)), math.sqrt(area))
    return area / longer, longer


def _extent(spans: Sequence[Span]) -> Span:
    return Span(min(s.low for s in spans), max(s.high for s in spans)) if spans else Span()


def _between(extent: Span, closed_low: bool, closed_high: bool, side: float) -> Span:
    """What the building's `side` has to spare goes to the ends that are not closed."""
    if math.isinf(extent.length):
        return Span()
    spare = max(side - extent.length, 0) / (1 if closed_low or closed_high else 2)
    return Span(extent.low - (0 if closed_low else spare), extent.high + (0 if closed_high else spare))
