"""A wall with its fill and its weight, beside the pressures on the plane through its heel."""

import math
from collections.abc import Iterator
from itertools import accumulate

import numpy as np

from compliance.design.walls import Wall
from compliance.mechanics.arrays import Point
from compliance.memorandum.figures import drafting
from compliance.memorandum.figures.canvas import FULL_WIDTH, INK, THIN, WATER, Canvas, Label, Pen
from compliance.memorandum.figures.hatching import CONCRETE, FILL, Hatch, HatchLines, paler
from compliance.memorandum.figures.readings import Readings
from compliance.memorandum.figures.scale import Scale, metres
from compliance.memorandum.figures.scene import Figure, Scene
from compliance.memorandum.figures.strata import Bands, hatches_of
from compliance.quantities.walls.section import section_of

_LEFT, _RIGHT, _TOP, _HEIGHT = 30.0, 290.0, 26.0, 160.0
_FRONT, _BEHIND, _UNDER = 50.0, 50.0, 24.0
_CHART, _CHART_END = 312.0, 405.0
_FORCE = Pen(INK, 1.3)
_PRESSURES = {
    "water_pressure": Hatch("#dbe8f6", (HatchLines(45, 2.5),), WATER.colour),
    "earth_pressure": Hatch("#ececec", (HatchLines(0, 4),)),
}


def draw_walls(scene: Scene) -> Iterator[Figure]:
    for wall in scene.among(scene.design.walls):
        factor = min(_HEIGHT / wall.plane_height, (_RIGHT - _LEFT - _FRONT - _BEHIND) / wall.base_width)
        x = Scale(-_FRONT / factor, (_RIGHT - _LEFT - _FRONT) / factor, _LEFT, _RIGHT)
        top = min(_surface(wall, x.high)[-1][1], wall.plane_height + 50 / factor)
        y = Scale(-_UNDER / factor, top, _TOP + top * factor + _UNDER, _TOP)
        canvas = Canvas(FULL_WIDTH, y.start + 28)
        drafting.vertical_axis(canvas, y, _LEFT, scene.say("height_over_base"))
        thrust = scene.readings("wall_thrust", wall.id)
        _ground(canvas, scene, wall, x, y)
        _body(canvas, scene, wall, x, y)
        _water(canvas, scene, wall, thrust, (x, y))
        caption = [scene.say("wall", name=wall.id)]
        if diagram := thrust.rows("static_thrust", "point_depth", "earth_pressure", "water_pressure"):
            _pressures(canvas, scene, [(wall.plane_height - z, *rest) for z, *rest in diagram], y)
            _thrusts(canvas, scene, wall, thrust, y)
            caption.append(scene.say("wall_pressures"))
        yield Figure(canvas.svg(), " ".join(caption), "working", wall.id)


def _surface(wall: Wall, reach: float) -> list[Point]:
    shape = section_of(wall)
    shoulder = min(shape.crown_back + (wall.backfill.slope_length or math.inf), reach)
    return [(shape.crown_back, wall.height), (shoulder, shape.surface(shoulder))]


def _ground(canvas: Canvas, scene: Scene, wall: Wall, x: Scale, y: Scale) -> None:
    site, fill, surface = scene.design.site, wall.backfill, _surface(wall, x.high)
    Bands([[(0, wall.depth - depth)] for depth in (0, *site.bottoms)], x, y).draw(canvas, hatches_of(site))
    crown = surface[0][0]
    covers = [0.0, *accumulate(layer.thickness or 0 for layer in fill.layers[:-1])]
    tops = [[(across, level - cover) for across, level in surface] for cover in covers]
    bands = Bands(tops, Scale(crown, x.high, x(crown), x.end), Scale(0, y.high, y(0), y.end))
    bands.draw(canvas, [paler(FILL) if index % 2 else FILL for index in range(len(tops))])
    loads = [(strip.pressure, strip.distance, strip.width) for strip in fill.strip_loads]
    lift = 0.0
    for pressure, distance, width in [(fill.surcharge or 0, 0, math.inf), *loads]:
        if pressure and crown + distance < x.high:
            across = np.linspace(crown + distance, min(crown + distance + width, x.high), 12)
            under = [(x(at), y(bands.ground_at(at)) - lift) for at in across]
            drafting.surcharge(canvas, under, scene.measure(pressure, "kPa"))
            lift = drafting.SURCHARGE_HEIGHT if fill.surcharge else 0


def _body(canvas: Canvas, scene: Scene, wall: Wall, x: Scale, y: Scale) -> None:
    shape, heel = section_of(wall), x(wall.base_width)
    outline = [(0, 0), *shape.outline, (wall.base_width, 0)]
    canvas.area([(x(across), y(up)) for across, up in outline], CONCRETE, Pen(weight=0.9))
    canvas.line([(heel, y(0)), (heel, y(wall.plane_height))], Pen(INK, 0.5, (5, 2)))
    drafting.dimension(canvas, (x(0), y(0) + 1), (heel, y(0) + 1), metres(wall.base_width), 6)
    drafting.dimension(canvas, (x(0) - 1, y(0)), (x(0) - 1, y(wall.height)), metres(wall.height), -12)
    crown = (x(shape.crown_back - wall.stem), y(wall.height))
    canvas.write_where_free(Label([metres(wall.stem)], size=6), [((crown[0] + 2, crown[1] - 5), "end")])
    weight = scene.readings("wall_weight", wall.id)
    if found := weight.numbers("wall_weight", "line_of_action"):
        # Only its line of action matters.
        at, level = x(found[1]), y(wall.height / 2)
        drafting.arrow(canvas, (at, level - 12), (at, level + 12), _FORCE)
        label = Label([f"W = {scene.value(weight.step('wall_weight'))}"], backed=True)
        canvas.write(label, (at, level - 18), "middle")


def _water(canvas: Canvas, scene: Scene, wall: Wall, thrust: Readings, scales: tuple[Scale, Scale]) -> None:
    (x, y), shape, table = scales, section_of(wall), scene.design.site.water_table
    if behind := thrust.number("water_height"):
        start = x(shape.crown_back + wall.back_batter)
        # Water held in the fill is not the site's water table.
        name = "water_pressure" if table is None or behind > wall.depth - table + 1e-6 else "water_table"
        drafting.water_table(canvas, [(start, y(behind)), (x.end, y(behind))], scene.say(name))
    if table is not None and (front := wall.depth - table) > y.low:
        end = x.end if front < 0 else x(0 if front < wall.base_thickness else wall.toe)
        drafting.water_table(canvas, [(x.start, y(front)), (end, y(front))], scene.say("water_table"))


def _pressures(canvas: Canvas, scene: Scene, diagram: list[tuple[float, ...]], y: Scale) -> None:
    """The pressure diagram, with the water's stacked on the soil's."""
    size, unit = scene.unit("kPa")
    levels, earth, water = np.array(diagram).T
    p = Scale(0, max(float((earth + water).max()), 1) * size, _CHART, _CHART_END).rounded_out(24)
    drafting.horizontal_axis(canvas, p, y(0), scene.say("pressure", unit=unit))
    drawn = {"water_pressure": earth + water} if water.any() else {}
    for key, pressures in (drawn := drawn | {"earth_pressure": earth}).items():
        edge = [(p(value * size), y(level)) for value, level in zip(pressures, levels, strict=True)]
        canvas.area([(p(0), edge[0][1]), *edge, (p(0), edge[-1][1])], _PRESSURES[key])
    foot = Label([scene.measure(earth[-1] + water[-1], "kPa")], size=6, backed=True)
    canvas.write_where_free(foot, [((p((earth[-1] + water[-1]) * size) + 3, y(0) - 5), "start")])
    canvas.line([(_RIGHT + 2, y(0)), (_CHART - 2, y(0))], THIN)
    drafting.legend(
        canvas, [(_PRESSURES[key], scene.say(key)) for key in reversed(drawn)], (_CHART, y(0) + 24)
    )


def _thrusts(canvas: Canvas, scene: Scene, wall: Wall, thrust: Readings, y: Scale) -> None:
    if not (static := thrust.numbers("static_thrust", "static_height")):
        return
    forces = [("static_thrust", static[0], static[1])]
    # Only a case with an earthquake has an angle of inertia.
    shaken = [horizontal for _, horizontal in thrust.rows("cases", "seismic_plane", "horizontal_thrust")]
    if shaken and max(shaken) > static[0] and (share := thrust.number("increment_share")):
        forces.append(("seismic_increment", max(shaken) - static[0], share * wall.plane_height))
    forces.sort(key=lambda force: -force[2])
    places = drafting.spread([y(level) for *_, level in forces], [18] * len(forces), 0, y(0) - 9)
    for (key, force, level), place in zip(forces, places, strict=True):
        drafting.arrow(canvas, (_CHART_END + 6, y(level)), (_CHART, y(level)), _FORCE)
        where = scene.say("acts_at", force=scene.measure(force, "kN/m"), height=metres(level))
        canvas.write(Label([scene.say(key), where]), (_CHART_END + 10, place))
