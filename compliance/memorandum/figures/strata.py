"""The soil in a section: the site's level layers with their names, or layers under any lines."""

from collections.abc import Sequence

import numpy as np

from compliance.design.site import Site
from compliance.mechanics.arrays import Floats, Point
from compliance.memorandum.figures import drafting
from compliance.memorandum.figures.canvas import THIN, Align, Canvas, Label, Pen, Rect
from compliance.memorandum.figures.hatching import CLAY, FIRM_GROUND, ROCK, SAND, UNKNOWN_SOIL, Hatch, paler
from compliance.memorandum.figures.scale import Scale, numeral
from compliance.memorandum.figures.scene import Scene
from compliance.memorandum.font_metrics import clipped

NAME_HEIGHT = 8.0
# What the names take, to the right of the layers.
NAMES_WIDTH = 115.0

_SOILS = {"cohesive": CLAY, "frictional": SAND, "rock": ROCK, None: UNKNOWN_SOIL}
_LEADER = 12.0
_SAMPLES = 240
_NUDGE = 1e-6


def hatches_of(site: Site) -> list[Hatch]:
    soils = (_SOILS[layer.acts_as] for layer in site.layers)
    return [paler(soil) if index % 2 else soil for index, soil in enumerate(soils)]


def soil_key(scene: Scene) -> list[tuple[Hatch, str]]:
    site = scene.design.site
    kinds = dict.fromkeys(layer.acts_as for layer in site.layers)
    key = [(_SOILS[kind], scene.say(kind or "unknown_soil")) for kind in kinds]
    return key + [(FIRM_GROUND, scene.say("firm_base"))] * site.firm_base


def level_layers(canvas: Canvas, scene: Scene, left: float, right: float, z: Scale) -> None:
    """As deep as the scale goes, with the axis of depths to the left and the names to the right."""
    site = scene.design.site
    drafting.vertical_axis(canvas, z, left, scene.say("depth"))
    for top, bottom, soil in zip([0.0, *site.bottoms], site.bottoms, hatches_of(site), strict=False):
        if top < z.high:
            canvas.area(Rect(left, z(top), right, z(min(bottom, z.high))).corners, soil, Pen(weight=0.7))
    if site.firm_base and site.bottoms[-1] < z.high:
        canvas.area(Rect(left, z(site.bottoms[-1]), right, z.end).corners, FIRM_GROUND, THIN)
    canvas.line([(left, z.start), (right, z.start)], Pen(weight=1))
    _name_layers(canvas, scene, right, z)


def site_water(canvas: Canvas, scene: Scene, left: float, right: float, z: Scale) -> None:
    depth = scene.design.site.water_table
    if depth is not None and depth <= z.high:
        drafting.water_table(canvas, [(left, z(depth)), (right, z(depth))], scene.say("water_table"))


def _name_layers(canvas: Canvas, scene: Scene, right: float, z: Scale) -> None:
    site, room = scene.design.site, z.end - z.start
    edges = [0.0, *site.bottoms]
    seen = [index for index in range(len(site.layers)) if edges[index] < z.high]
    # If there is no room to name every layer, name the thickest.
    named = sorted(sorted(seen, key=lambda i: edges[i] - edges[i + 1])[: int(room // NAME_HEIGHT)])
    roomy = 2.2 * NAME_HEIGHT * len(named) <= room
    labels = []
    for index in named:
        name = clipped(site.layer_name(index).to(scene.formatter.language), (NAMES_WIDTH - _LEADER) / 6.2)
        depths = scene.say("from_to", top=numeral(edges[index]), bottom=numeral(edges[index + 1]))
        labels.append(Label([name, depths] if roomy else [name], size=6.2))
    middles = [z((edges[index] + min(edges[index + 1], z.high)) / 2) for index in named]
    heights = [label.extent[1] * (1.15 if roomy else 1) for label in labels]
    places = drafting.spread(middles, heights, z.start, z.end)
    for label, middle, place in zip(labels, middles, places, strict=True):
        canvas.line([(right, middle), (right + 3, middle), (right + _LEADER - 2, place)], THIN)
        canvas.write(label, (right + _LEADER, place))


class Bands:
    """Layers under lines of x and elevation, cut to the scales. A top never rises above an earlier one."""

    def __init__(self, tops: Sequence[Sequence[Point]], x: Scale, y: Scale) -> None:
        self._x, self._y, self.floor = x, y, y.low
        bends = np.array([across for top in tops for across, _ in top])
        samples = np.concatenate([bends - _NUDGE, bends + _NUDGE, np.linspace(x.low, x.high, _SAMPLES)])
        self._across: Floats = np.unique(np.clip(samples, x.low, x.high))
        self._levels = np.minimum.accumulate([*map(self.sampled, tops), self.sampled([(0, y.low)])])

    def sampled(self, line: Sequence[Point]) -> Floats:
        return np.asarray(np.clip(np.interp(self._across, *np.array(line).T), self._y.low, self._y.high))

    @property
    def ground(self) -> Floats:
        return np.asarray(self._levels[0])

    def ground_at(self, across: float) -> float:
        return float(np.interp(across, self._across, self.ground))

    def traced(self, levels: Floats) -> list[Point]:
        """The levels as points on the canvas, keeping only those at which the line bends."""
        x, y = (
            np.array([scale(v) for v in each]) for scale, each in ((self._x, self._across), (self._y, levels))
        )
        bends = np.abs(np.diff(np.arctan2(np.diff(y), np.diff(x)))) > 1e-3
        kept = np.concatenate([[True], bends, [True]])
        return list(zip(x[kept].tolist(), y[kept].tolist(), strict=True))

    def draw(self, canvas: Canvas, hatches: Sequence[Hatch]) -> None:
        for top, bottom, hatch in zip(self._levels, self._levels[1:], hatches, strict=False):
            if (top > bottom).any():
                canvas.area([*self.traced(top), *reversed(self.traced(bottom))], hatch, THIN)

    def name(self, canvas: Canvas, names: Sequence[str]) -> None:
        """Inside each layer, near an edge of the figure, if it is thick enough there."""
        for top, bottom, name in zip(self._levels, self._levels[1:], names, strict=False):
            label = Label([clipped(name, 20)], size=6, backed=True)
            ends: list[tuple[int, float, Align]] = [(0, 4, "start"), (-1, -4, "end")]
            places = [
                ((self._x(self._across[end]) + inset, self._y(bottom[end] + share * thickness)), anchor)
                for share in (0.5, 0.25, 0.75)
                for end, inset, anchor in ends
                if (thickness := top[end] - bottom[end]) * self._y.factor >= NAME_HEIGHT
            ]
            if name:
                canvas.write_where_free(label, places)
