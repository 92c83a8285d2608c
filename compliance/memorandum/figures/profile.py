"""The layers with the foundations drawn in, beside the stresses that the ground carries by itself."""

from collections.abc import Iterator, Sequence

import numpy as np

from compliance.memorandum.figures import drafting, strata
from compliance.memorandum.figures.canvas import FULL_WIDTH, THIN, WATER, Canvas, Label, Pen
from compliance.memorandum.figures.outlines import Outline, draw_in_section, outlines_of
from compliance.memorandum.figures.scale import Scale, metres
from compliance.memorandum.figures.scene import Figure, Scene
from compliance.memorandum.font_metrics import clipped
from compliance.quantities.study import profile_of

_TOP, _DEPTH = 28.0, 170.0
_LEFT, _RIGHT = 30.0, 262.0
_CHART = _RIGHT + strata.NAMES_WIDTH + 8
# The strip at the left that is kept for the water table's mark.
_MARK = 30.0
_GAP = 22.0
_MOST_FOUNDATIONS = 4
_TALLEST = 400.0
_PENS = {"total_stress": Pen("#111", 0.6), "pore_water": WATER, "effective_stress": Pen("#111", 1.5)}


def draw_profile(scene: Scene) -> Iterator[Figure]:
    site = scene.design.site
    outlines = _distinct(scene)
    deepest = max([site.bottoms[-1], *(max(outline.depth, outline.tip) for outline in outlines)])
    height = min(max(_DEPTH, strata.NAME_HEIGHT * len(site.layers)), _TALLEST)
    z = Scale(0, deepest * (1.05 if site.firm_base else 1), _TOP, _TOP + height)
    canvas = Canvas(FULL_WIDTH, z.end + 3 * drafting.LEGEND_LINE + 6)
    strata.level_layers(canvas, scene, _LEFT, _RIGHT, z)
    for column in (0, 1):
        drafting.legend(canvas, strata.soil_key(scene)[column::2], (_LEFT + 120 * column, z.end + 5))
    strata.site_water(canvas, scene, _LEFT, _RIGHT, z)
    squeeze = _foundations(canvas, outlines, z)
    _stresses(canvas, scene, z)
    caption = [scene.say("profile")]
    if outlines:
        caption.append(scene.say("to_scale" if squeeze == 1 else "narrowed"))
    if len(outlines) < len(list(outlines_of(scene.design))):
        caption.append(scene.say("some_foundations"))
    yield Figure(canvas.svg(), " ".join(caption), "data")


def _distinct(scene: Scene) -> list[Outline]:
    """The deepest foundation, then those that are worked, then any others of another size."""
    everything = list(outlines_of(scene.design))
    deepest = max(everything, key=lambda outline: max(outline.depth, outline.tip), default=None)
    kept: dict[object, Outline] = {}
    for outline in sorted(everything, key=lambda o: (o is not deepest, o.id not in scene.worked)):
        kept.setdefault((outline.breadth, outline.depth, outline.tip), outline)
    chosen = {outline.id for outline in list(kept.values())[:_MOST_FOUNDATIONS]}
    return [outline for outline in everything if outline.id in chosen]


def _foundations(canvas: Canvas, outlines: Sequence[Outline], z: Scale) -> float:
    """Draw them side by side, and return the factor by which they were narrowed to fit."""
    if not outlines:
        return 1
    room = _RIGHT - _LEFT - _MARK
    needed = sum(outline.breadth for outline in outlines) * z.factor
    squeeze = min((room - _GAP * len(outlines)) / needed, 1)
    gap, left = (room - needed * squeeze) / len(outlines), _LEFT + _MARK
    for outline in outlines:
        across = outline.breadth * z.factor * squeeze
        x = Scale(-outline.breadth / 2, outline.breadth / 2, left + gap / 2, left + gap / 2 + across)
        draw_in_section(canvas, outline, x, z)
        name = Label([clipped(outline.id, (across + gap - 4) / 7.6)], bold=True)
        canvas.write(name, (x(0), z.start - 20), "middle")
        drafting.dimension(canvas, (x.start, z.start - 2), (x.end, z.start - 2), metres(outline.breadth), -4)
        left += across + gap
    return squeeze


def _stresses(canvas: Canvas, scene: Scene, z: Scale) -> None:
    profile = profile_of(scene.design)
    # Just above each bend too, since the pore pressure jumps at the top of the capillary fringe.
    bends = [depth + nudge for depth in profile.water.bends for nudge in (-1e-6, 0)]
    depths = np.unique(np.clip([0, *profile.bottoms, *bends], 0, profile.bottom))
    size, unit = scene.unit("kPa")
    curves = {
        "total_stress": profile.total_stress(depths) * size,
        "pore_water": profile.water.pressure(depths) * size,
        "effective_stress": profile.effective_stress(depths) * size,
    }
    if scene.design.site.water_table is None:
        del curves["pore_water"], curves["total_stress"]
    values = np.concatenate([*curves.values(), [0, size]])
    x = Scale(float(np.nanmin(values)), float(np.nanmax(values)), _CHART, FULL_WIDTH - 10).rounded_out(24)
    drafting.graticule(canvas, x, z)
    title = scene.say("stress", unit=unit)
    drafting.horizontal_axis(canvas, x, z.start, title, above=True)
    canvas.line([(x(0), z.start), (x(0), z.end)], THIN)
    for name, curve in curves.items():
        known = ~np.isnan(curve)
        canvas.line(
            [(x(s), z(depth)) for s, depth in zip(curve[known], depths[known], strict=True)], _PENS[name]
        )
    drafting.legend(canvas, [(_PENS[name], scene.say(name)) for name in curves], (_CHART, z.end + 5))
