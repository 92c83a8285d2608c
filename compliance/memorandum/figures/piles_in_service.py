"""A group of piles in service: the load along its mean pile, and its movement against the ground in time."""

from collections.abc import Iterator

from compliance.memorandum.figures import drafting, strata
from compliance.memorandum.figures.canvas import FULL_WIDTH, INK, THIN, Canvas, Label, Pen, Rect
from compliance.memorandum.figures.hatching import CONCRETE
from compliance.memorandum.figures.readings import Readings
from compliance.memorandum.figures.scale import Scale, metres
from compliance.memorandum.figures.scene import Figure, Scene

_TOP, _CENTIMETRES = 26.0, 100
_NEUTRAL = Pen(INK, 0.8, (6, 1.5, 1, 1.5))
_LOADS = {"axial": Pen(INK, 1.5), "dragged": Pen(INK, 0.7, (4, 2)), "resisted": Pen(INK, 0.9, (1, 1.6))}
_MOVEMENTS = {"fall": Pen(INK, 1.5), "settled": Pen(INK, 0.7, (4, 2)), "risen": Pen(INK, 0.9, (1, 1.6))}


def draw_piles_in_service(scene: Scene) -> Iterator[Figure]:
    for group in scene.among(scene.design.pile_groups):
        for name, draw in (("neutral_level", _load_along_pile), ("movement", _movement)):
            readings = scene.readings(name, group.id)
            if canvas := draw(scene, readings):
                caption = scene.say(f"{name}_of", name=group.id)
                yield Figure(canvas.svg(), caption, "working", group.id, readings.rule)


def _load_along_pile(scene: Scene, readings: Readings) -> Canvas | None:
    rows, level = (
        readings.rows("greatest_load", "depth", "dragged", "resisted"),
        readings.number("drag_depth"),
    )
    if len(rows) < 2 or level is None:
        return None
    size, unit = scene.unit("kN")
    depths, dragged, resisted = zip(*rows, strict=True)
    # A pile with no slab may be given more than it resists, and its axial load is then the resistance.
    curves = {"axial": list(map(min, dragged, resisted)), "dragged": dragged, "resisted": resisted}
    z = Scale(0, 1.08 * depths[-1], _TOP, _TOP + 170)
    x = Scale(min(0, dragged[0]) * size, max(*dragged, *resisted, 1) * size, 200, 400).rounded_out()
    canvas = Canvas(FULL_WIDTH, z.end + 5)
    strata.level_layers(canvas, scene, 30, 80, z)
    canvas.area(Rect(52, z(depths[0]), 58, z(depths[-1])).corners, CONCRETE)
    drafting.graticule(canvas, x, z)
    drafting.horizontal_axis(canvas, x, z.start, scene.say("pile_load", unit=unit), above=True)
    canvas.lines([[(x(0), z.start), (x(0), z.end)]], THIN)
    canvas.lines([[(30, z(level)), (80, z(level))], [(x.start, z(level)), (x.end + 8, z(level))]], _NEUTRAL)
    for name, loads in curves.items():
        canvas.line(
            [(x(load * size), z(depth)) for load, depth in zip(loads, depths, strict=True)], _LOADS[name]
        )
    lines = [scene.say("neutral_level"), f"{metres(-level)}; {scene.value(readings.step('greatest_load'))}"]
    canvas.write(Label(lines), (x.end + 12, z(level)))
    # The key goes at whichever end the neutral level leaves free.
    key = z.start if z(level) > (z.start + z.end) / 2 else z.end - len(curves) * drafting.LEGEND_LINE
    drafting.legend(canvas, [(pen, scene.say(name)) for name, pen in _LOADS.items()], (x.end + 8, key))
    return canvas


def _movement(scene: Scene, readings: Readings) -> Canvas | None:
    rows = readings.rows("end_of_life", "instant", *_MOVEMENTS)
    if len(rows) < 2 or readings.number("end_of_life") is None:
        return None
    times, *values = zip(*rows, strict=True)
    # Whatever takes the foundation down is drawn downward.
    curves = {
        name: [value * _CENTIMETRES * (-1 if name == "risen" else 1) for value in curve]
        for name, curve in zip(_MOVEMENTS, values, strict=True)
    }
    falls = [fall for curve in curves.values() for fall in curve]
    x = Scale(0, times[-1], 44, 385)
    y = Scale(min(0, *falls), max(0.01, *falls), _TOP, _TOP + 120).rounded_out(18)
    canvas = Canvas(FULL_WIDTH, y.end + 5)
    drafting.graticule(canvas, x, y)
    drafting.horizontal_axis(canvas, x, y.start, scene.say("time"), above=True)
    drafting.vertical_axis(canvas, y, x.start, scene.say("fall_axis"))
    canvas.line([(x.start, y(0)), (x.end, y(0))], THIN)
    for name, curve in curves.items():
        canvas.line([(x(time), y(fall)) for time, fall in zip(times, curve, strict=True)], _MOVEMENTS[name])
    drafting.dot(canvas, (x.end, y(curves["fall"][-1])))
    drafting.legend(canvas, [(pen, scene.say(name)) for name, pen in _MOVEMENTS.items()], (x.end + 14, _TOP))
    drafting.dot(canvas, (x.end + 23, y.end - 14))
    at_life = Label([scene.say("end_of_life"), scene.value(readings.step("end_of_life"))])
    canvas.write(at_life, (x.end + 36, y.end - 14))
    return canvas
