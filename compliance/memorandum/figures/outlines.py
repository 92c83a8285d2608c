"""The size and place of each foundation, and how a section shows it."""

from collections.abc import Iterator
from typing import NamedTuple

from compliance.design.design import Design
from compliance.design.piles import PileGroup
from compliance.design.shallow import ShallowFoundation
from compliance.mechanics.arrays import Point
from compliance.memorandum.figures.canvas import THIN, Canvas, Label, Pen, Rect
from compliance.memorandum.figures.hatching import CONCRETE, VOID
from compliance.memorandum.figures.scale import Scale, metres


class Outline(NamedTuple):
    """A slab whose underside is at `depth`, on piles to `tip` if it has any. `piles` are from its centre."""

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
        else (2 * float(abs(axis).max()) + group.size for axis in (xs, ys))
    )
    return Outline(
        group.id,
        _centre(group),
        width,
        length,
        group.head,
        group.cap.thickness if group.cap else None,
        hollow=group.slab is not None and group.cap is None,
        piles=tuple(zip(xs.tolist(), ys.tolist(), strict=True)),
        pile_size=group.size,
        tip=group.tip,
    )


def draw_in_section(canvas: Canvas, outline: Outline, x: Scale, z: Scale) -> None:
    base = z(outline.depth)
    top = base - max((outline.thickness or 0) * z.factor, 2)
    half = max(outline.pile_size * x.factor, 0.8) / 2
    # Piles closer than a line's width would only print as a blot.
    for place in sorted({round(x(across) / (3 * half)): x(across) for across, _ in outline.piles}.values()):
        canvas.area(Rect(place - half, base, place + half, z(outline.tip)).corners, CONCRETE, THIN)
    if outline.hollow:
        canvas.area(Rect(x.start, z.start, x.end, base).corners, VOID, Pen(weight=1))
    elif top > z.start:
        stem = min(max(0.15 * x.factor, 1), (x.end - x.start) / 4)
        canvas.area(Rect(x(0) - stem, z.start, x(0) + stem, top).corners, CONCRETE)
    canvas.area(Rect(x.start, top, x.end, base).corners, CONCRETE)
    lowest = max(outline.depth, outline.tip)
    level = Label([metres(-lowest)], size=6, backed=True)
    canvas.write_where_free(level, [((x(0), z(lowest) + 5.5), "middle")])
