"""The foundations in plan, each coloured and hatched by its highest utilisation."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from compliance.common.measure import percent
from compliance.design.design import WHOLE_BUILDING
from compliance.design.tie_beams import ties_among
from compliance.engine.results import Check
from compliance.mechanics.arrays import Point
from compliance.memorandum.figures import drafting
from compliance.memorandum.figures.canvas import FULL_WIDTH, Align, Canvas, Label, Pen, Rect, circle
from compliance.memorandum.figures.hatching import VOID, Hatch, HatchLines
from compliance.memorandum.figures.outlines import Outline, outlines_of
from compliance.memorandum.figures.scale import Scale, to_scale
from compliance.memorandum.figures.scene import Figure, Scene
from compliance.memorandum.font_metrics import clipped

# Darker as it gets worse, so that the order survives a photocopy.
GRADES = {
    "low": Hatch("#e9f3ec"),
    "medium": Hatch("#c3e0cb", (HatchLines(45, 3.5),), "#1d6b3c"),
    "high": Hatch("#f5d98b", (HatchLines(45, 3.5), HatchLines(-45, 3.5)), "#6b4700"),
    "fail": Hatch("#a31919"),
    "undetermined": Hatch("#fff", (HatchLines(0, 2.4, (0.8, 1.6), 0.8),), "#333"),
}
_MEDIUM, _HIGH = 0.5, 0.85
_LEGEND = 112.0
_FEW = 30
_MOST_PILES = 3000


def draw_plan(scene: Scene) -> Iterator[Figure]:
    everything = list(outlines_of(scene.design))
    outlines = [outline for outline in everything if outline.centre]
    # A lone group of piles has a plan of its own.
    if not outlines or (len(everything) == 1 and everything[0].piles):
        return
    checks: dict[str, list[Check]] = defaultdict(list)
    for check in scene.trail.checks:
        checks[check.element].append(check)
    x, y = _scales([_extent(outline) for outline in outlines])
    canvas = Canvas(FULL_WIDTH, max(y.start + 24, len(GRADES) * drafting.LEGEND_LINE + 20))
    drafting.graticule(canvas, x, y)
    drafting.horizontal_axis(canvas, x, y.start, "X (m)")
    drafting.vertical_axis(canvas, y, x.start, "Y (m)")
    key = (x.end + 16, y.end)
    canvas.write(Label([scene.say("highest_use")], bold=True), (key[0], key[1] + 4))
    drafting.legend(
        canvas, [(hatch, scene.say(f"grade_{g}")) for g, hatch in GRADES.items()], (key[0], key[1] + 10)
    )
    boxes = _draw(canvas, outlines, checks, x, y)
    _draw_ties(canvas, scene, x, y)
    unnamed = sum(
        not _name(canvas, name, checks[name], boxes[name], len(boxes)) for name in _worst_first(boxes, checks)
    )
    whole = grade(checks[WHOLE_BUILDING]) == "fail"
    caption = [scene.say("plan"), scene.say("whole_fails" if whole else "whole_left_out")]
    caption += [scene.say("unplaced", count=len(everything) - len(outlines))] * (
        len(outlines) < len(everything)
    )
    caption += [scene.say("tie_beams")] * bool(scene.design.tie_beams)
    caption += [scene.say("unnamed")] * bool(unnamed)
    yield Figure(canvas.svg(), " ".join(caption), "results")


def grade(checks: Sequence[Check]) -> str:
    statuses = {check.status for check in checks}
    if "fail" in statuses:
        return "fail"
    if "undetermined" in statuses:
        return "undetermined"
    use = _highest(checks) or 0
    return "high" if use > _HIGH else "medium" if use > _MEDIUM else "low"


def _highest(checks: Sequence[Check]) -> float | None:
    return max((check.utilisation for check in checks if check.utilisation is not None), default=None)


def _extent(outline: Outline) -> Rect:
    """In metres. A strip with no length is drawn as the metre that is checked."""
    (x, y), across, along = outline.centre or (0, 0), outline.width / 2, (outline.length or 1) / 2
    return Rect(x - across, y + along, x + across, y - along)


def _scales(extents: Sequence[Rect]) -> tuple[Scale, Scale]:
    left, right = min(box.left for box in extents), max(box.right for box in extents)
    bottom, top = min(box.bottom for box in extents), max(box.top for box in extents)
    span = max(right - left, top - bottom)
    # A single row of footings still needs some height for its names.
    across, up = (max(0.08 * span, (0.3 * span - side) / 2) for side in (right - left, top - bottom))
    room = (
        FULL_WIDTH - _LEGEND - 52,
        170.0 if len(extents) <= _FEW / 3 else 260.0 if len(extents) <= _FEW else 430.0,
    )
    return to_scale((left - across, bottom - up), (right + across, top + up), (48, 5), room)


def _draw(
    canvas: Canvas, outlines: Sequence[Outline], checks: dict[str, list[Check]], x: Scale, y: Scale
) -> dict[str, Rect]:
    boxes = {}
    with_piles = sum(len(outline.piles) for outline in outlines) <= _MOST_PILES
    # The largest first, so that a mat hides no footing.
    for outline in sorted(outlines, key=lambda o: -o.width * (o.length or 1)):
        extent, (cx, cy) = _extent(outline), outline.centre or (0, 0)
        boxes[outline.id] = box = Rect(x(extent.left), y(extent.top), x(extent.right), y(extent.bottom))
        shape = circle((x(cx), y(cy)), outline.width * x.factor / 2) if outline.round else box.corners
        canvas.area(shape, GRADES[grade(checks[outline.id])])
        radius = max(outline.pile_size * x.factor / 2, 1.2)
        piles = [circle((x(cx + dx), y(cy + dy)), radius) for dx, dy in outline.piles if with_piles]
        canvas.areas(piles, VOID)
    return boxes


def _draw_ties(canvas: Canvas, scene: Scene, x: Scale, y: Scale) -> None:
    for tie in ties_among(scene.design.tie_beams, scene.design.footings):
        for line in tie.lines(most=_FEW):
            start, end = ((x(across), y(up)) for across, up in line)
            canvas.line([start, end], Pen(weight=1.6))
            canvas.area(circle(start, 2.2), Hatch(Pen().colour))


def _worst_first(boxes: dict[str, Rect], checks: dict[str, list[Check]]) -> list[str]:
    return sorted(boxes, key=lambda name: (grade(checks[name]) != "fail", -(_highest(checks[name]) or 0)))


def _name(canvas: Canvas, name: str, checks: Sequence[Check], box: Rect, among: int) -> bool:
    """Inside the outline if it fits there with room to spare, and otherwise beside it."""
    lines, use = [clipped(name, 9)], _highest(checks)
    # A failure with no utilisation must not be labelled with that of a check that passes.
    if among <= _FEW and use is not None and (use >= 1 or grade(checks) not in ("fail", "undetermined")):
        lines.append(percent(use))
    label = Label(lines, size=6.2 if among <= _FEW else 5, backed=True)
    across, down = label.extent
    x, y = (box.left + box.right) / 2, (box.top + box.bottom) / 2
    places: list[tuple[Point, Align]] = [
        ((x, box.top - down / 2 - 1), "middle"),
        ((box.right + 2.5, y), "start"),
        ((x, box.bottom + down / 2 + 1), "middle"),
        ((box.left - 2.5, y), "end"),
    ]
    if box.bottom - box.top > 3 * (box.right - box.left):
        places.insert(0, places.pop(1))
    if box.right - box.left > across + 16 and box.bottom - box.top > down + 16:
        places.insert(0, ((x, y), "middle"))
    return canvas.write_where_free(label, places)
