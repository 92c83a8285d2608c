"""The contact pressures under a mat or a grid: in plan, and along a section."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from compliance.common.text import say
from compliance.design.shallow import ShallowFoundation
from compliance.mechanics.arrays import Floats
from compliance.mechanics.interaction.cells import rectangles
from compliance.mechanics.interaction.plate import Plate
from compliance.mechanics.loaded_area import LoadedArea
from compliance.memorandum.figures import drafting
from compliance.memorandum.figures.canvas import FULL_WIDTH, INK, Canvas, Label, Pen
from compliance.memorandum.figures.hatching import Hatch
from compliance.memorandum.figures.scale import Scale, numeral, round_step, to_scale
from compliance.memorandum.figures.scene import Figure, Scene

# Darker as the pressure rises, so that the order survives a photocopy.
_SHADES = [Hatch(colour) for colour in ("#f3f7fb", "#d3e2f1", "#a6c4e1", "#6f9fcb", "#3c74ab", "#17416e")]
_PENS = {
    "long_term": Pen(INK, 1.3),
    "short_term": Pen(INK, 0.7, (4, 2)),
    "mean_pressure": Pen(INK, 0.7, (1, 1.6)),
}
_CUT = Pen("#a31919", 0.7, (6, 1.5, 1, 1.5))
_PLAN, _KEY, _LEFT, _RIGHT, _TOP, _BOTTOM = (150.0, 150.0), 200.0, 318.0, 512.0, 46.0, 156.0
_SHADED = 0.88
_COLUMNS = ("left", "near", "right", "far", "short_term", "long_term")


def draw_contact_pressures(scene: Scene) -> Iterator[Figure]:
    for base in scene.among([*scene.design.footings, *scene.design.mats]):
        readings = scene.readings("contact", base.id)
        if not (rows := readings.rows("cells", *_COLUMNS)):
            continue
        (size, unit), cells = scene.unit("kPa"), np.array(rows)
        low, high, pressures = cells[:, :2], cells[:, 2:4], cells[:, 4:] * size
        canvas, outlines = Canvas(FULL_WIDTH, _BOTTOM + 24), _outlines(base, low, high)
        axis, place, cut = _cut(low, high)
        x, y = _plan(canvas, outlines, pressures[:, 1], f"{scene.say('long_term')} ({unit})")
        ends = (
            [(x.start, y(place)), (x.end, y(place))]
            if axis == 0
            else [(x(place), y.start), (x(place), y.end)]
        )
        canvas.line(ends, _CUT)
        mean = (readings.number("cells") or 0) * size
        _section(canvas, scene, (low[cut, axis], high[cut, axis]), pressures[cut], mean, "XY"[axis])
        is_grid = np.ptp(outlines, axis=(0, 1)).min() > 1.01 * min(filter(None, base.sides))
        name = say("stiffness.the_grid_of", name=base.id) if is_grid else base.id
        caption = scene.say("contact", name=name, axis="YX"[axis], place=numeral(round(place, 2)))
        yield Figure(canvas.svg(), caption, "working", base.id, readings.rule)


def _outlines(base: ShallowFoundation, low: Floats, high: Floats) -> Floats:
    """The trail has only the rectangle round each cell, so a circle's cells are laid out again."""
    if base.shape != "circle":
        return rectangles(low, high)
    diameter = base.sides[0]
    area = LoadedArea(diameter, diameter, 0, base.x or 0, base.y or 0, circular=True)
    return Plate(area, math.isqrt(2 * len(low))).cells.outlines


def _cut(low: Floats, high: Floats) -> tuple[int, float, Sequence[int]]:
    """The axis, the place and the cells of the longest section that is nearest the middle."""
    axis = int(np.ptp([*low[:, 1], *high[:, 1]]) > np.ptp([*low[:, 0], *high[:, 0]]) * 1.001)
    middles = (low + high) / 2
    places = np.unique(np.round(middles[:, 1 - axis], 6))
    crossed = (low[:, 1 - axis] < places[:, None] - 1e-6) & (high[:, 1 - axis] > places[:, None] + 1e-6)
    lengths = np.minimum(crossed @ (high - low)[:, axis], high[:, axis].max() - low[:, axis].min())
    off_centre = np.round(np.abs(places - (places[0] + places[-1]) / 2), 5)
    best = np.where(lengths > 0.95 * lengths.max(), off_centre, np.inf).argmin()
    return (
        axis,
        places.item(best),
        sorted(np.flatnonzero(crossed[best]), key=lambda cell: middles[cell, axis]),
    )


def _plan(canvas: Canvas, outlines: Floats, pressures: Floats, title: str) -> tuple[Scale, Scale]:
    low, high = outlines.min(axis=(0, 1)), outlines.max(axis=(0, 1))
    margin = np.maximum(0.04 * (high - low).max(), (0.3 * (high - low).max() - (high - low)) / 2)
    x, y = to_scale(tuple((low - margin).tolist()), tuple((high + margin).tolist()), (42, 6), _PLAN)
    marks = _marks(pressures, np.ptp(outlines, axis=1).prod(axis=1))
    grades = np.digitize(np.round(pressures, 5), marks)
    for grade, shade in enumerate(_SHADES):
        each = [[(x(a), y(b)) for a, b in outline] for outline in outlines[grades == grade].tolist()]
        canvas.areas(each, shade, Pen("#8793a0", 0.15))
    drafting.horizontal_axis(canvas, x, y.start, "X (m)")
    drafting.vertical_axis(canvas, y, x.start, "Y (m)")
    words = [numeral(mark) for mark in marks]
    ranges = [f"< {words[0]}", *map("{} – {}".format, words, words[1:]), f"≥ {words[-1]}"]
    canvas.write(Label([title], bold=True), (_KEY, 10))
    drafting.legend(canvas, [(_SHADES[g], ranges[g]) for g in np.unique(grades)[::-1].tolist()], (_KEY, 16))
    return x, y


def _marks(pressures: Floats, areas: Floats) -> list[float]:
    """Round steps over most of the area, since the slivers at the edges would take the whole scale."""
    order = pressures.argsort()
    usual = np.cumsum(areas[order]).searchsorted(_SHADED * areas.sum())
    least, most = np.round(pressures[order[[0, usual]]], 5).tolist()
    step = round_step(max((most - least) / (len(_SHADES) - 1), abs(most) / 50, 1e-3))
    return [(math.floor(least / step) + index) * step for index in range(1, len(_SHADES))]


def _section(
    canvas: Canvas, scene: Scene, ends: tuple[Floats, Floats], pressures: Floats, mean: float, axis: str
) -> None:
    x = Scale(ends[0].min(), ends[1].max(), _LEFT, _RIGHT)
    y = Scale(0, max(pressures.max(), mean, 0.01), _BOTTOM, _TOP).rounded_out(18)
    drafting.graticule(canvas, x, y)
    drafting.horizontal_axis(canvas, x, y.start, f"{axis} (m)")
    drafting.vertical_axis(canvas, y, x.start, f"{scene.say('contact_pressure')} ({scene.unit('kPa')[1]})")
    middles = ((ends[0] + ends[1]) / 2).tolist()
    for name, curve in zip(("short_term", "long_term"), pressures.T.tolist(), strict=True):
        canvas.line([(x(place), y(value)) for place, value in zip(middles, curve, strict=True)], _PENS[name])
    canvas.line([(x.start, y(mean)), (x.end, y(mean))], _PENS["mean_pressure"])
    drafting.legend(canvas, [(pen, scene.say(name)) for name, pen in _PENS.items()], (_LEFT, 3))
