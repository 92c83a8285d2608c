"""The building's mean settlement against the logarithm of time."""

import math
from collections.abc import Iterator

from compliance.design.design import WHOLE_BUILDING
from compliance.mechanics.arrays import Point
from compliance.memorandum.figures import drafting
from compliance.memorandum.figures.canvas import FAINT, FULL_WIDTH, INK, THIN, Canvas, Label, Pen, circle
from compliance.memorandum.figures.hatching import VOID, Hatch
from compliance.memorandum.figures.readings import Readings
from compliance.memorandum.figures.scale import Scale, numeral
from compliance.memorandum.figures.scene import Figure, Scene

_LEFT, _RIGHT, _TOP, _BOTTOM = 44.0, 385.0, 26.0, 136.0
_KEY = _RIGHT + 14
_CENTIMETRES = 100
_CURVES = {
    "total": Pen(INK, 1.5),
    "immediate": Pen(INK, 0.6),
    "primary": Pen(INK, 0.7, (4, 2)),
    "secondary": Pen(INK, 0.9, (1, 1.6)),
}


def draw_history(scene: Scene) -> Iterator[Figure]:
    if WHOLE_BUILDING not in scene.worked:
        return
    history = scene.readings("history", WHOLE_BUILDING)
    curves = {
        name: [
            (math.log10(t), s * _CENTIMETRES)
            for t, s in history.rows("end_of_life", "instant", name)
            if t > 0
        ]
        for name in _CURVES
    }
    if len(curves["total"]) < 2:
        return
    curves = {name: curve for name, curve in curves.items() if name == "total" or any(s for _, s in curve)}
    times, falls = zip(*(point for curve in curves.values() for point in curve), strict=True)
    x = Scale(math.floor(min(times)), math.floor(max(times)) + 1, _LEFT, _RIGHT)
    y = Scale(min(0, *falls), max(0.01, *falls), _TOP, _BOTTOM).rounded_out(18)
    canvas = Canvas(FULL_WIDTH, _BOTTOM + 5)
    _axes(canvas, scene, x, y)
    for name, curve in curves.items():
        canvas.line([(x(time), y(fall)) for time, fall in curve], _CURVES[name])
    drafting.legend(canvas, [(_CURVES[name], scene.say(name)) for name in curves], (_KEY, _TOP))
    _milestones(canvas, scene, history, curves["total"], (x, y))
    yield Figure(canvas.svg(), scene.say("history"), "working", WHOLE_BUILDING, history.rule)


def _milestones(
    canvas: Canvas, scene: Scene, history: Readings, total: list[Point], scales: tuple[Scale, Scale]
) -> None:
    """The design life is counted from the end of the works, and the curve ends with it."""
    (x, y), marks = scales, [("end_of_life", total[-1], Hatch(INK))]
    if (built := history.numbers("duration_of_works", "end_of_works")) and built[0] > 0:
        marks.insert(0, ("end_of_works", (math.log10(built[0]), built[1] * _CENTIMETRES), VOID))
    for index, (name, (time, fall), hatch) in enumerate(marks):
        line = _BOTTOM - 36 + 22 * index
        canvas.areas([circle((x(time), y(fall)), 2.4), circle((_KEY + 9, line), 2.4)], hatch)
        canvas.write(Label([scene.say(name), scene.value(history.step(name))]), (_KEY + 22, line))


def _axes(canvas: Canvas, scene: Scene, x: Scale, y: Scale) -> None:
    decades = range(int(x.low), int(x.high) + 1)
    grid_lines = [x(decade + math.log10(step)) for decade in decades[:-1] for step in range(1, 10)]
    canvas.lines(([(at, y.start), (at, y.end)] for at in [*grid_lines, x.end]), FAINT)
    canvas.lines(([(x.start, y(tick)), (x.end, y(tick))] for tick in y.ticks(18)), FAINT)
    canvas.line([(x.start, y.start), (x.end, y.start)], THIN)
    for decade in decades:
        canvas.write(numeral(10.0**decade), (x(decade), y.start - 7), "middle")
    canvas.write(scene.say("time"), ((x.start + x.end) / 2, y.start - 17), "middle")
    drafting.vertical_axis(canvas, y, x.start, scene.say("settlement"))
