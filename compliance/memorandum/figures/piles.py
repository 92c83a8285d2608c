"""A group of piles: its section in the ground, beside its plan with the piles that govern."""

from collections.abc import Iterator

from compliance.design.piles import PileGroup
from compliance.mechanics.arrays import Floats, Point
from compliance.memorandum.figures import drafting, strata
from compliance.memorandum.figures.canvas import FULL_WIDTH, INK, THIN, Canvas, Label, Pen, Rect, circle
from compliance.memorandum.figures.hatching import CONCRETE, VOID, Hatch
from compliance.memorandum.figures.outlines import Outline, draw_in_section, piled
from compliance.memorandum.figures.scale import Scale, metres, to_scale
from compliance.memorandum.figures.scene import Figure, Scene

_LEFT, _RIGHT, _TOP, _DEPTH = 30.0, 250.0, 20.0, 200.0
# The rest of the section's width is for the labels.
_GROUP_WIDTH = 110.0
_PLAN = _RIGHT + strata.NAMES_WIDTH + 4
_PLAN_ROOM = (FULL_WIDTH - _PLAN - 36, 140.0)
_NEUTRAL = Pen(INK, 0.8, (6, 1.5, 1, 1.5))
_BELL = Pen(INK, 0.4, (2, 1.5))
_MARKED = {"most_loaded": (Hatch(INK), Pen()), "most_lifted": (VOID, Pen(weight=1.2))}


def draw_piles(scene: Scene) -> Iterator[Figure]:
    for group in scene.among(scene.design.pile_groups):
        outline = piled(group)
        deepest, whole = 1.15 * group.tip, _GROUP_WIDTH / outline.width
        # A group so wide that its layers would not be seen is narrowed.
        narrowed = whole * deepest < 0.6 * _DEPTH
        z = Scale(0, deepest, _TOP, _TOP + (_DEPTH if narrowed else min(whole * deepest, _DEPTH)))
        canvas = Canvas(FULL_WIDTH, z.end + 4)
        _section(canvas, scene, outline, z)
        _plan(canvas, scene, group, outline)
        caption = [*_caption(scene, group), *[scene.say("narrowed_group")] * narrowed]
        yield Figure(canvas.svg(), " ".join(caption), "working", group.id)


def _caption(scene: Scene, group: PileGroup) -> Iterator[str]:
    yield scene.say(f"piles_{group.section}", name=group.id, size=_span(scene, group.sizes))
    if (bells := group.tip_widths[group.tip_widths > group.sizes]).size:
        yield scene.say("bells", size=_span(scene, bells))
    if group.platform:
        yield scene.say("platform", thickness=metres(group.platform.thickness))


def _span(scene: Scene, widths: Floats) -> str:
    least, most = metres(float(widths.min())), metres(float(widths.max()))
    return least if least == most else scene.say("range_of_sizes", least=least, most=most)


def _section(canvas: Canvas, scene: Scene, outline: Outline, z: Scale) -> None:
    strata.level_layers(canvas, scene, _LEFT, _RIGHT, z)
    across, left = min(outline.width * z.factor, _GROUP_WIDTH), _LEFT + 36
    left += (_GROUP_WIDTH - across) / 2
    x = Scale(-outline.width / 2, outline.width / 2, left, left + across)
    strata.site_water(canvas, scene, _LEFT, _RIGHT, z)
    draw_in_section(canvas, outline, x, z)
    drafting.dimension(canvas, (x.start, z.start - 2), (x.end, z.start - 2), metres(outline.width), -4)
    face = max(place + pier.size / 2 for (place, _), pier in zip(outline.piles, outline.piers, strict=True))
    _drag(canvas, scene, outline, x(face) + 4, z)
    level = metres(-outline.depth - outline.platform)
    head = Label([scene.say("pile_head", level=level)], size=6, backed=True)
    canvas.write_where_free(head, [((x.end + 6, z(outline.depth) + lift), "start") for lift in (0, -8, 8)])


def _drag(canvas: Canvas, scene: Scene, outline: Outline, beside: float, z: Scale) -> None:
    """Arrows down the shaft, as far as the soil hangs on it."""
    neutral, drag = (scene.readings(figure, outline.id) for figure in ("neutral_level", "drag"))
    depth, force = drag.number("drag_depth"), drag.step("drag")
    if (level := neutral.number("drag_depth")) is not None:
        depth, force = level, neutral.step("drag")
        canvas.line([(_LEFT, z(level)), (_RIGHT, z(level))], _NEUTRAL)
        label = Label([scene.say("neutral_level"), metres(-level)], size=6, backed=True)
        canvas.write_where_free(label, [((beside + 4, z(level) + 9), "start")])
    if force is None or not (neutral.number("drag") or drag.number("drag")):
        return
    # A drag that is only stated has no depth, and gets one arrow.
    top = z(outline.depth) + 6
    bottom = top + 14 if depth is None else z(depth)
    tails = (top + 14 * index for index in range(max(int((bottom - top) // 14), 1)))
    drafting.arrows(canvas, [((beside, tail), (beside, tail + 10)) for tail in tails])
    name = [scene.say("drag"), *([] if level is None else [scene.say("above_neutral")])]
    label = Label([*name, scene.say("each_pile", force=scene.value(force))], size=6, backed=True)
    canvas.write_where_free(label, [((beside + 5, max((top + bottom) / 2, top + 8)), "start")])


def _plan(canvas: Canvas, scene: Scene, group: PileGroup, outline: Outline) -> None:
    half_width, half_length = outline.width / 2, (outline.length or outline.width) / 2
    # Bells may stand out from under the cap.
    reach = (abs(axis) + group.tip_widths / 2 for axis in group.axes)
    across, along = (max(half, *ends) for half, ends in zip((half_width, half_length), reach, strict=True))
    x, y = to_scale((-across, -along), (across, along), (_PLAN, _TOP + 6), _PLAN_ROOM, most=30)
    edge = Rect(x(-half_width), y(half_length), x(half_width), y(-half_length))
    canvas.area(edge.corners, Hatch("#eef0f3"), Pen() if group.cap or group.slab else None)
    halves = [max(pier.size * x.factor / 2, 0.5) for pier in outline.piers]

    def shape(at: Point, radius: float) -> list[Point]:
        draw = circle if group.section == "circle" and radius > 1 else drafting.square
        return draw((x(at[0]), y(at[1])), radius)

    piers = zip(outline.piles, outline.piers, strict=True)
    bells = [shape(at, pier.tip_width * x.factor / 2) for at, pier in piers if pier.tip_width > pier.size]
    canvas.lines([[*rim, rim[0]] for rim in bells], _BELL)
    canvas.areas(list(map(shape, outline.piles, halves)), CONCRETE, THIN)
    top, right = y.end - 2, x.end + 2
    drafting.dimension(canvas, (x(-half_width), top), (x(half_width), top), metres(2 * half_width), -4)
    drafting.dimension(canvas, (right, y(half_length)), (right, y(-half_length)), metres(2 * half_length), -4)
    line = y.start + 32
    _axes(canvas, (_PLAN + 2, line - 10))
    for key, (hatch, pen) in _MARKED.items():
        if found := scene.readings(f"{key}_pile", group.id).numbers("number", "pile_x", "pile_y"):
            number, *at = found
            canvas.area(shape((at[0], at[1]), max(halves[round(number) - 1], 2.2)), hatch, pen)
            canvas.area(drafting.square((_PLAN + 3, line), 2.5), hatch, pen)
            canvas.write(scene.say(key, number=round(number)), (_PLAN + 10, line))
            line += drafting.LEGEND_LINE
    canvas.height = max(canvas.height, line)


def _axes(canvas: Canvas, origin: Point) -> None:
    x, y = origin
    drafting.arrow(canvas, origin, (x + 14, y), THIN)
    drafting.arrow(canvas, origin, (x, y - 14), THIN)
    canvas.write("X", (x + 16, y))
    canvas.write("Y", (x + 3, y - 13))
