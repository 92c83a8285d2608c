"""What a drawing is annotated with: axes, dimension lines, legends, loads and the water table."""

import math
from collections.abc import Sequence

import numpy as np

from compliance.mechanics.arrays import Point
from compliance.memorandum.figures.canvas import (
    FAINT,
    INK,
    OUTLINE,
    THIN,
    WATER,
    Canvas,
    Label,
    Pen,
    Rect,
    circle,
)
from compliance.memorandum.figures.hatching import Hatch
from compliance.memorandum.figures.scale import Scale, numeral

# Heavy enough to stand out from the hatch of clay, without its colour.
_WATER_TABLE = Pen(WATER.colour, 1.1, (12, 2.5))
_TICK = 2.5
_SWATCH = 18
LEGEND_LINE = 12
SURCHARGE_HEIGHT = 8.0


def horizontal_axis(canvas: Canvas, x: Scale, y: float, title: str, above: bool = False) -> None:
    side = -1 if above else 1
    ticks = _ticks_across(x)
    canvas.lines([[(x.start, y), (x.end, y)], *([(x(t), y), (x(t), y + side * _TICK)] for t in ticks)], THIN)
    for tick in ticks:
        canvas.write(numeral(tick), (x(tick), y + side * 7.5), "middle")
    canvas.write(title, ((x.start + x.end) / 2, y + side * 17), "middle")


def vertical_axis(canvas: Canvas, y: Scale, x: float, title: str) -> None:
    ticks = y.ticks(18)
    canvas.lines([[(x, y.start), (x, y.end)], *([(x - _TICK, y(t)), (x, y(t))] for t in ticks)], THIN)
    labels = [Label([numeral(tick)]) for tick in ticks]
    for tick, label in zip(ticks, labels, strict=True):
        canvas.write(label, (x - 4.5, y(tick)), "end")
    widest = max((label.extent[0] for label in labels), default=0)
    canvas.write_upright(title, (x - widest - 9, (y.start + y.end) / 2))


def graticule(canvas: Canvas, x: Scale, y: Scale) -> None:
    """Faint lines at the ticks of both axes."""
    canvas.lines(([(x(t), y.start), (x(t), y.end)] for t in _ticks_across(x)), FAINT)
    canvas.lines(([(x.start, y(t)), (x.end, y(t))] for t in y.ticks(18)), FAINT)


def _ticks_across(x: Scale) -> list[float]:
    return x.ticks(max(28, Label([numeral(round(end)) for end in (x.low, x.high)]).extent[0] + 12))


def dimension(canvas: Canvas, start: Point, end: Point, text: str, offset: float) -> None:
    """Drawn `offset` points to the right of the way from `start` to `end`."""
    length = math.dist(start, end)
    if length == 0:
        return
    nx, ny = (start[1] - end[1]) / length, (end[0] - start[0]) / length
    a, b = ((x + nx * offset, y + ny * offset) for x, y in (start, end))
    slashes = ([(x - 1.5, y + 1.5), (x + 1.5, y - 1.5)] for x, y in (a, b))
    canvas.lines([[start, a, b, end], *slashes], THIN)
    label = Label([text], size=6, backed=True)
    across, down = label.extent
    clear = math.copysign(abs(nx) * (across / 2 + 2) + abs(ny) * (down / 2 + 1), offset)
    middle = ((a[0] + b[0]) / 2 + nx * clear, (a[1] + b[1]) / 2 + ny * clear)
    canvas.write_where_free(label, [(middle, "middle")])


def legend(canvas: Canvas, entries: Sequence[tuple[Hatch | Pen | None, str]], corner: Point) -> None:
    """Downward from its upper left corner, `LEGEND_LINE` for each entry."""
    left, top = corner
    for index, (sample, text) in enumerate(entries):
        y = top + LEGEND_LINE * (index + 0.5)
        if isinstance(sample, Pen):
            canvas.line([(left, y), (left + _SWATCH, y)], sample)
        elif sample:
            canvas.area(Rect(left, y - 4.5, left + _SWATCH, y + 4.5).corners, sample)
        canvas.reserve(Rect(left, y - 4.5, left + _SWATCH, y + 4.5))
        canvas.write(text, (left + _SWATCH + 4, y))


def water_table(canvas: Canvas, points: Sequence[Point], text: str) -> None:
    """A line, with its triangle and its name near the first point."""
    canvas.line(points, _WATER_TABLE)
    x, y = points[0][0] + 8, points[0][1]
    canvas.area([(x, y), (x - 3, y - 5), (x + 3, y - 5)], Hatch(WATER.colour), None)
    label = Label([text], size=6, colour=WATER.colour, backed=True)
    canvas.write_where_free(label, [((x + 6, y - 4.5), "start"), ((x - 5, y + 5), "start")])


def arrow(canvas: Canvas, tail: Point, tip: Point, pen: Pen = OUTLINE) -> None:
    arrows(canvas, [(tail, tip)], pen)


def arrows(canvas: Canvas, each: Sequence[tuple[Point, Point]], pen: Pen = OUTLINE) -> None:
    size, shafts, heads = 2.2 + 2.2 * pen.weight, [], []
    for tail, tip in each:
        dx, dy = (size * (b - a) / math.dist(tail, tip) for a, b in zip(tail, tip, strict=True))
        x, y = tip[0] - dx, tip[1] - dy
        shafts.append([tail, (x, y)])
        heads.append([tip, (x + 0.38 * dy, y - 0.38 * dx), (x - 0.38 * dy, y + 0.38 * dx)])
    canvas.lines(shafts, pen)
    canvas.areas(heads, Hatch(pen.colour), None)


def surcharge(canvas: Canvas, ground: Sequence[Point], text: str) -> None:
    """A comb of arrows on a stretch of ground, which runs from left to right."""
    across = np.linspace(ground[0][0], ground[-1][0], 2 + int((ground[-1][0] - ground[0][0]) // 9))
    tips = list(zip(across.tolist(), np.interp(across, *np.array(ground).T).tolist(), strict=True))
    tails = [(x, y - SURCHARGE_HEIGHT) for x, y in tips]
    arrows(canvas, list(zip(tails, tips, strict=True)), THIN)
    canvas.line(tails, THIN)
    places = (tails[len(tails) * quarter // 4] for quarter in (2, 1, 3))
    label = Label([text], size=6, backed=True)
    canvas.write_where_free(label, [((x, y - 5.5), "middle") for x, y in places])


def dot(canvas: Canvas, at: Point) -> None:
    canvas.area(circle(at, 1.8), Hatch(INK), None)


def square(centre: Point, half: float) -> list[Point]:
    return Rect(centre[0] - half, centre[1] - half, centre[0] + half, centre[1] + half).corners


def spread(wanted: Sequence[float], sizes: Sequence[float], start: float, end: float) -> list[float]:
    """Centres near those wanted, in the same order, for labels that must not overlap."""
    centres, edge = [], start
    for centre, size in zip(wanted, sizes, strict=True):
        centres.append(max(centre, edge + size / 2))
        edge = centres[-1] + size / 2
    edge = end
    for index in reversed(range(len(centres))):
        centres[index] = min(centres[index], edge - sizes[index] / 2)
        edge = centres[index] - sizes[index] / 2
    return centres
