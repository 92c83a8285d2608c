"""The size and place of each foundation, and how a section shows it."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from compliance.design.design import Design
from compliance.design.piles import Pier, PileGroup
from compliance.design.shallow import ShallowFoundation
from compliance.mechanics.arrays import Point
from compliance.memorandum.figures.canvas import THIN, Canvas, Label, Pen, Rect
from compliance.memorandum.figures.hatching import CONCRETE, FILL, VOID
from compliance.memorandum.figures.scale import Scale, metres

# A bell of unstated height is drawn at 60°.
_BELL_SLOPE = math.tan(math.radians(60))


class Outline(NamedTuple):
    """A slab whose underside is at `depth`, on piles to `tip` if it has any.

    `piles` are from its centre, each with its size among `piers`. They begin under any `platform`.
    """

    id: str
    centre: Point | None
    width: float
    length: float | None
    depth: float
    thickness: float | None
    round: bool = False
    hollow: bool = False
    piles: tuple[Point, ...] = ()
    pile_size: float = 0
    tip: float = 0
    piers: tuple[Pier, ...] = ()
    platform: float = 0

    @property
    def breadth(self) -> float:
        """What a section shows: the lesser side of a slab, and the side along x of a group of piles."""
        return self.width if self.piles or self.length is None else min(self.width, self.length)


def outlines_of(design: Design) -> Iterator[Outline]:
    yield from (_shallow(footing, hollow=False) for footing in design.footings)
    yield from (_shallow(mat, hollow=True) for mat in design.mats)
    yield from map(piled, design.pile_groups)


def _centre(element: ShallowFoundation | PileGroup) -> Point | None:
    return None if element.x is None or element.y is None else (element.x, element.y)


def _shallow(element: ShallowFoundation, hollow: bool) -> Outline:
    is_round = element.shape == "circle"
    return Outline(
        element.id, _centre(element), *element.sides, element.depth, element.thickness, is_round, hollow
    )


def piled(group: PileGroup) -> Outline:
    xs, ys = group.axes
    cover = group.cap or group.slab
    width, length = (
        (cover.width, cover.length)
        if cover
        else (float((2 * abs(axis) + group.tip_widths).max()) for axis in (xs, ys))
    )
    return Outline(
        group.id,
        _centre(group),
        width,
        length,
        group.slab_depth,
        group.cap.thickness if group.cap else None,
        hollow=group.slab is not None and group.cap is None,
        piles=tuple(zip(xs.tolist(), ys.tolist(), strict=True)),
        pile_size=group.size,
        tip=group.tip,
        piers=tuple(group.piers),
        platform=group.head - group.slab_depth,
    )


def _draw_piles(canvas: Canvas, outline: Outline, x: Scale, z: Scale) -> None:
    head, tip = z(outline.depth + outline.platform), z(outline.tip)
    if outline.platform:
        canvas.area(Rect(x.start, z(outline.depth), x.end, head).corners, FILL, THIN)
    # Piles closer than a line's width would only print as a blot: the widest stands for them.
    least = max(min((pier.size for pier in outline.piers), default=0) * x.factor, 0.8)
    by_width = sorted(zip(outline.piers, outline.piles, strict=True), key=lambda pile: pile[0][:2])
    seen = {round(x(across) / (1.5 * least)): (x(across), pier) for pier, (across, _) in by_width}
    for place, pier in sorted(seen.values(), key=lambda pile: pile[0]):
        shaft, foot = (max(width * x.factor, 0.8) / 2 for width in (pier.size, pier.tip_width))
        bell = pier.bell_height or (pier.tip_width - pier.size) / 2 * _BELL_SLOPE
        side = [(shaft, head), *[(shaft, max(z(outline.tip - bell), head))] * (foot > shaft), (foot, tip)]
        corners = [(place + out, at) for out, at in side] + [(place - out, at) for out, at in side[::-1]]
        canvas.area(corners, CONCRETE, THIN)


def draw_in_section(canvas: Canvas, outline: Outline, x: Scale, z: Scale) -> None:
    base = z(outline.depth)
    top = base - max((outline.thickness or 0) * z.factor, 2)
    _draw_piles(canvas, outline, x, z)
    if outline.hollow:
        canvas.area(Rect(x.start, z.start, x.end, base).corners, VOID, Pen(weight=1))
    elif top > z.start:
        stem = min(max(0.15 * x.factor, 1), (x.end - x.start) / 4)
        canvas.area(Rect(x(0) - stem, z.start, x(0) + stem, top).corners, CONCRETE)
    canvas.area(Rect(x.start, top, x.end, base).corners, CONCRETE)
    lowest = max(outline.depth, outline.tip)
    level = Label([metres(-lowest)], size=6, backed=True)
    canvas.write_where_free(level, [((x(0), z(lowest) + 5.5), "middle")])
