"""A pile's deflection and bending moment from its head to its tip."""

from collections.abc import Iterator

from compliance.mechanics.arrays import Point
from compliance.memorandum.figures import drafting
from compliance.memorandum.figures.canvas import FULL_WIDTH, INK, OUTLINE, Canvas, Label, Pen
from compliance.memorandum.figures.scale import Scale
from compliance.memorandum.figures.scene import Figure, Scene

_TOP, _BOTTOM = 26.0, 176.0
_DEFLECTION, _MOMENT = (44.0, 204.0), (234.0, 394.0)
_KEY = _MOMENT[1] + 16
_CENTIMETRES = 100
_HEADS = {"free_head": Pen(INK, 1.3), "fixed_head": Pen("#1f5fa8", 1.1, (4, 2))}


def draw_bending(scene: Scene) -> Iterator[Figure]:
    for group in scene.among(scene.design.pile_groups):
        bent = scene.readings("bending", group.id)
        points = {head: bent.rows(head, "depth", "deflection", "moment") for head in _HEADS}
        if not (points := {head: rows for head, rows in points.items() if rows}):
            continue
        canvas, depth = Canvas(FULL_WIDTH, _BOTTOM + 5), Scale(group.head, group.tip, _TOP, _BOTTOM)
        factor, unit = scene.unit("kN-m")
        deflections = {head: [(y * _CENTIMETRES, z) for z, y, _ in rows] for head, rows in points.items()}
        moments = {head: [(moment * factor, z) for z, _, moment in rows] for head, rows in points.items()}
        _panel(canvas, deflections, _DEFLECTION, depth, scene.say("deflection"))
        _panel(canvas, moments, _MOMENT, depth, scene.say("bending_moment", unit=unit))
        drafting.vertical_axis(canvas, depth, _DEFLECTION[0], scene.say("depth"))
        for index, head in enumerate(points):
            top = _TOP + 34 * index
            drafting.legend(canvas, [(_HEADS[head], scene.say(head))], (_KEY, top))
            peak = scene.say("greatest_moment", moment=scene.value(bent.step(head)))
            canvas.write(Label([peak]), (_KEY, top + 1.5 * drafting.LEGEND_LINE))
        caption = scene.say("bending", name=group.id, shear=scene.value(bent.step("shear")))
        yield Figure(canvas.svg(), caption, "working", group.id, bent.rule)


def _panel(canvas: Canvas, curves: dict[str, list[Point]], span: Point, depth: Scale, title: str) -> None:
    values = [value for curve in curves.values() for value, _ in curve]
    x = Scale(min(0, *values), max(0.01, *values), *span).rounded_out()
    drafting.graticule(canvas, x, depth)
    drafting.horizontal_axis(canvas, x, depth.start, title, above=True)
    canvas.line([(x(0), depth.start), (x(0), depth.end)], OUTLINE)
    for head, curve in curves.items():
        canvas.line([(x(value), depth(z)) for value, z in curve], _HEADS[head])
