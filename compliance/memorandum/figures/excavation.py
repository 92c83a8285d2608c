"""An excavation across its width: its support, its stages, and the water around it."""

import math
from collections.abc import Iterator

from compliance.design.excavations import Excavation
from compliance.memorandum.figures import drafting, strata
from compliance.memorandum.figures.canvas import FULL_WIDTH, INK, THIN, WATER, Align, Canvas, Label, Pen, Rect
from compliance.memorandum.figures.hatching import VOID, Hatch
from compliance.memorandum.figures.scale import Scale, metres, numeral
from compliance.memorandum.figures.scene import Figure, Scene
from compliance.memorandum.font_metrics import clipped

_LEFT, _RIGHT, _TOP, _DEPTH = 30.0, FULL_WIDTH - strata.NAMES_WIDTH, 24.0, 170.0
# The ground that is shown beside each rim.
_BESIDE = 62.0
_STAGE = Pen(INK, 0.5, (3, 2))


def draw_excavations(scene: Scene) -> Iterator[Figure]:
    for pit in scene.among(scene.design.excavations):
        run = pit.depth / math.tan(math.radians(pit.angle)) if pit.angle else 0.0
        x, z = _scales(scene, pit, run)
        canvas = Canvas(FULL_WIDTH, z.end + 4)
        strata.level_layers(canvas, scene, _LEFT, _RIGHT, z)
        strata.site_water(canvas, scene, _LEFT, _RIGHT, z)
        _hollow(canvas, pit, run, x, z)
        _support(canvas, scene, pit, run, x, z)
        _stages(canvas, scene, pit, x, z)
        _relief(canvas, scene, pit, x, z)
        if surcharge := scene.readings("heave", pit.id).step("rim_load"):
            text = f"q = {scene.value(surcharge)}"
            drafting.surcharge(canvas, [(_LEFT, z.start), (x(-run) - 2, z.start)], text)
        caption = scene.say("excavation", name=pit.id, width=metres(pit.width), length=metres(pit.length))
        cut = [scene.say("one_side")] * (x.high < pit.width)
        yield Figure(canvas.svg(), " ".join([caption, *cut]), "working", pit.id)


def _scales(scene: Scene, pit: Excavation, run: float) -> tuple[Scale, Scale]:
    """x runs from the near toe. A pit so wide that its depth would not be seen is cut short."""
    aquifer = scene.readings("uplift", pit.id).number("aquifer_depth") or 0
    wells = (depth for well in pit.relief for depth in (well.level, _top_of(scene, well.layer)))
    deepest = 1.2 * max(
        1.3 * pit.depth, pit.depth + (pit.embedment or 0), min(aquifer, 4 * pit.depth), *wells
    )
    room = _RIGHT - _LEFT - 2 * _BESIDE
    factor, whole = _DEPTH / deepest, room / (pit.width + 2 * run)
    factor = min(factor, whole if whole > 0.4 * factor else room / max(2 * run, 1e-9))
    spare = max(room - (pit.width + 2 * run) * factor, 0) / 2
    low, height = -run - (_BESIDE + spare) / factor, max(deepest * factor, _DEPTH / 2)
    x = Scale(low, low + (_RIGHT - _LEFT) / factor, _LEFT, _RIGHT)
    return x, Scale(0, height / factor, _TOP, _TOP + height)


def _top_of(scene: Scene, name: str) -> float:
    """The depth of the top of the named layer, or else of the firm base."""
    site = scene.design.site
    names = [layer.name for layer in site.layers]
    return [0.0, *site.bottoms][names.index(name) if name in names else -1]


def _hollow(canvas: Canvas, pit: Excavation, run: float, x: Scale, z: Scale) -> None:
    floor, far = z(pit.depth), min(x(pit.width), x.end)
    outline = [(x(-run), z.start), (x(0), floor), (far, floor), (min(x(pit.width + run), x.end), z.start)]
    canvas.area([(outline[0][0], z.start - 1), *outline, (outline[-1][0], z.start - 1)], VOID, None)
    canvas.line(outline if far < x.end else outline[:-1], Pen(weight=1))
    if far < x.end:
        drafting.dimension(canvas, (x(0), z.start - 2), (far, z.start - 2), metres(pit.width), -5)
    label = Label([metres(-pit.depth)], size=6, backed=True)
    canvas.write(label, (x(0) + 4, floor + 5.5))


def _support(canvas: Canvas, scene: Scene, pit: Excavation, run: float, x: Scale, z: Scale) -> None:
    foot, far = pit.depth + (pit.embedment or 0), min(x(pit.width), x.end)
    if pit.support == "braced" or pit.embedment:
        top = z(pit.depth) if run else z.start
        walls = (x(side) for side in (0, pit.width) if side < x.high)
        canvas.lines(([(side, top), (side, z(foot))] for side in walls), Pen(weight=2.2))
    if pit.embedment:
        drafting.dimension(canvas, (x(0) - 2, z(pit.depth)), (x(0) - 2, z(foot)), metres(pit.embedment), 6)
    if pit.angle:
        angle = Label([scene.say("side_slope", angle=numeral(pit.angle, 4))], size=6)
        canvas.write_where_free(angle, [((x(-run / 2) + 6, z(pit.depth / 2) - 4), "start")])
    for depth in pit.struts.depths if pit.struts else ():
        canvas.area(Rect(x(0), z(depth) - 1.2, far, z(depth) + 1.2).corners, Hatch("#666"), THIN)
        label = Label([scene.say("strut", level=metres(-depth))], size=6)
        canvas.write_where_free(label, [((x(0) + 4, z(depth) - 5.5), "start")])


def _stages(canvas: Canvas, scene: Scene, pit: Excavation, x: Scale, z: Scale) -> None:
    """Draw the stages whose section differs from the whole pit's, against the near side."""
    for number, stage in enumerate(pit.stages, start=1):
        width, depth = stage.width or pit.width, stage.depth or pit.depth
        if (width, depth) == (pit.width, pit.depth):
            continue
        far = min(x(width), x.end)
        side = [(far, z.start)] * (width < pit.width and far < x.end)
        canvas.line([(x(0), z(depth)), (far, z(depth)), *side], _STAGE)
        name = clipped(stage.name or str(number), 20)
        label = Label([scene.say("stage", name=name, level=metres(-depth))], size=6, backed=True)
        sides: list[tuple[float, Align]] = [(far - 4, "end"), (far + 4, "start")]
        places = [((at, z(depth) + lift), anchor) for at, anchor in sides for lift in (4.8, -4.8)]
        canvas.write_where_free(label, places)


def _relief(canvas: Canvas, scene: Scene, pit: Excavation, x: Scale, z: Scale) -> None:
    """A standpipe into each relieved layer, with the level at which its water is held."""
    across = min(x(pit.width), x.end) - x(0)
    for index, well in enumerate(pit.relief):
        at, level = x(0) + across * (0.3 + 0.4 * (index + 0.5) / len(pit.relief)), z(well.level)
        top, bottom = min(z(pit.depth), level), max(z(_top_of(scene, well.layer)) + 3, level)
        canvas.area(Rect(at - 1.3, top, at + 1.3, bottom).corners, VOID, THIN)
        canvas.area(Rect(at - 1.3, level, at + 1.3, bottom).corners, Hatch(WATER.colour), None)
        canvas.line([(at - 6, level), (at + 6, level)], Pen(WATER.colour, 0.9))
        text = [scene.say("relieved_level"), metres(-well.level)]
        label = Label(text, size=6, colour=WATER.colour, backed=True)
        canvas.write_where_free(label, [((at + 8, level + 6), "start"), ((at - 8, level + 6), "end")])
