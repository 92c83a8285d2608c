"""The circle of a slope, an open cut or a wall, in the section in which it was found."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from compliance.design.element import Element
from compliance.design.slopes import Slope
from compliance.design.walls import Wall
from compliance.mechanics.arrays import Point
from compliance.memorandum.figures import drafting
from compliance.memorandum.figures.canvas import FULL_WIDTH, INK, THIN, Canvas, Label, Pen
from compliance.memorandum.figures.hatching import CONCRETE, FILL, FIRM_GROUND, VOID, Hatch, paler
from compliance.memorandum.figures.readings import Readings
from compliance.memorandum.figures.scale import Scale, metres
from compliance.memorandum.figures.scene import Figure, Scene
from compliance.memorandum.figures.strata import Bands, hatches_of

_LEFT, _RIGHT, _TOP, _HEIGHT = 42.0, FULL_WIDTH - 14, 6.0, 190.0
_RADIUS = Pen("#444", 0.35, (5, 2))


class _SlipCircle(NamedTuple):
    centre_x: float
    centre_y: float
    circle_radius: float
    entry_x: float
    entry_y: float
    exit_x: float
    exit_y: float

    @property
    def arc(self) -> list[Point]:
        """Angles run from straight down."""
        ends = ((self.entry_x, self.entry_y), (self.exit_x, self.exit_y))
        first, last = (math.atan2(x - self.centre_x, self.centre_y - y) for x, y in ends)
        return [
            (
                self.centre_x + self.circle_radius * math.sin(angle),
                self.centre_y - self.circle_radius * math.cos(angle),
            )
            for angle in np.linspace(first, last, 49)
        ]

    def level_at(self, x: float) -> float:
        return self.centre_y - math.sqrt(max(self.circle_radius**2 - (x - self.centre_x) ** 2, 0))


def draw_slip_circles(scene: Scene) -> Iterator[Figure]:
    design = scene.design
    for element in scene.among([*design.excavations, *design.walls, *design.slopes]):
        for key in ("critical_circle", "loaded_circle", "given_circle"):
            found = scene.readings(key, element.id)
            if numbers := found.numbers(*_SlipCircle._fields):
                slip = _SlipCircle(*numbers)
                caption = _caption(scene, key, element.id, found, slip)
                yield Figure(
                    _drawn(scene, element, found, slip).svg(), caption, "working", element.id, found.rule
                )


def _caption(scene: Scene, key: str, name: str, found: Readings, slip: _SlipCircle) -> str:
    x, y, radius = (metres(length) for length in slip[:3])
    said = [scene.say(key, name=name), scene.say("circle_at", x=x, y=y, radius=radius)]
    if found.check and found.check.case:
        said.append(scene.say("case", case=found.check.case))
    return " ".join(said)


def _drawn(scene: Scene, element: Element, found: Readings, slip: _SlipCircle) -> Canvas:
    site = scene.design.site
    datum = element.datum if isinstance(element, Slope) else element.depth if isinstance(element, Wall) else 0
    tops = [*_lines(found, "ground"), *_lines(found, "contacts"), [(0.0, datum - site.bottoms[-1])]]
    anchors = found.rows("anchors", "head_x", "head_y", "bond_x", "bond_y", "anchor_force")
    x, y = _scales(slip, tops[0], [(row[2], row[3]) for row in anchors])
    canvas, bands = Canvas(FULL_WIDTH, y.start + 24), Bands(tops, x, y)
    hatches, names = zip(*_soils(scene, len(tops) - 1), strict=True)
    bands.draw(canvas, hatches)
    canvas.line(bands.traced(bands.ground), Pen(weight=1))
    drafting.horizontal_axis(canvas, x, y.start, "x (m)")
    drafting.vertical_axis(canvas, y, x.start, scene.say("elevation"))
    _water(canvas, scene, element, found, bands, datum)
    _circle(canvas, scene, found, slip, bands, (x, y))
    for x_head, y_head, x_bond, y_bond, force in anchors:
        _anchor(canvas, (x(x_head), y(y_head)), (x(x_bond), y(y_bond)), scene.measure(force, "kN/m"))
    for start, end, pressure in found.rows(
        "surcharges", "surcharge_start", "surcharge_end", "surcharge_pressure"
    ):
        if (start := max(start, x.low)) < (end := min(end, x.high)) and pressure:
            under = [(x(at), y(bands.ground_at(at))) for at in np.linspace(start + 1e-4, end - 1e-4, 24)]
            drafting.surcharge(canvas, under, _load(scene, element, pressure))
    bands.name(canvas, names)
    return canvas


def _load(scene: Scene, element: Element, pressure: float) -> str:
    """A slope's surcharge is factored, so it differs from the one in the data. A wall's is not."""
    text = scene.measure(pressure, "kPa")
    return text if isinstance(element, Wall) else scene.say("design_surcharge", pressure=text)


def _lines(found: Readings, name: str) -> list[list[Point]]:
    """Split a table's points into lines. Each runs left to right, so a smaller x begins the next."""
    lines: list[list[Point]] = []
    for x, elevation in found.rows(name, "point_x", "point_y"):
        if not lines or x < lines[-1][-1][0]:
            lines.append([])
        lines[-1].append((x, elevation))
    return lines


def _soils(scene: Scene, count: int) -> list[tuple[Hatch, str]]:
    """Over the site's layers, a wall's section has its fills, the soil on its toe, and the wall itself."""
    site = scene.design.site
    soils = [
        (hatch, site.layer_name(i).to(scene.formatter.language)) for i, hatch in enumerate(hatches_of(site))
    ]
    if count > len(soils):
        fills = range(count - len(soils) - 2)
        over = [(paler(FILL) if i % 2 else FILL, "" if i else scene.say("backfill")) for i in fills]
        soils = [*over, (soils[0][0], ""), (CONCRETE, ""), *soils]
    return [
        *soils,
        (FIRM_GROUND, scene.say("firm_base")) if site.firm_base else (VOID, scene.say("unexplored")),
    ]


def _scales(slip: _SlipCircle, ground: Sequence[Point], bonds: Sequence[Point]) -> tuple[Scale, Scale]:
    """Frame the slide and the face. The rest of the ground, and a distant centre, are left out."""
    span = max(abs(slip.entry_x - slip.exit_x), abs(slip.entry_y - slip.exit_y), 0.1)
    middle = (slip.entry_x + slip.exit_x) / 2
    faces = [
        end for a, b in pairwise(ground) if a[1] != b[1] for end in (a, b) if abs(end[0] - middle) < 4 * span
    ]
    points = np.array([*slip.arc, *faces, *bonds])
    if math.dist((slip.centre_x, slip.centre_y), points.mean(axis=0)) < 1.6 * np.ptp(points, axis=0).max():
        points = np.vstack([points, (slip.centre_x, slip.centre_y)])
    (left, bottom), (right, top) = points.min(axis=0), points.max(axis=0)
    # Room for a layer's name at each side, and for a surcharge or the factor above.
    factor = min((_RIGHT - _LEFT - 130) / max(right - left, 0.1), (_HEIGHT - 44) / max(top - bottom, 0.1))
    half = (_RIGHT - _LEFT) / factor / 2
    x = Scale((left + right) / 2 - half, (left + right) / 2 + half, _LEFT, _RIGHT)
    seen = [*np.interp([x.low, x.high], *np.array(ground).T), *(y for at, y in ground if x.low < at < x.high)]
    low = max(min(bottom, *seen), bottom - 60 / factor) - 20 / factor
    high = min(max(top, *seen), top + 60 / factor) + 24 / factor
    return x, Scale(low, high, _TOP + (high - low) * factor, _TOP)


def _water(
    canvas: Canvas, scene: Scene, element: Element, found: Readings, bands: Bands, datum: float
) -> None:
    """A slope's own line replaces the site's water table, and a wall's adds to it."""
    lines, table = _lines(found, "water"), scene.design.site.water_table
    if table is not None and not (lines and isinstance(element, Slope)):
        lines.append([(0, datum - table)])
    if lines and (levels := np.max([bands.sampled(line) for line in lines], axis=0)).max() > bands.floor:
        name = "water_pressure" if table is None and isinstance(element, Wall) else "water_table"
        drafting.water_table(canvas, bands.traced(np.minimum(levels, bands.ground)), scene.say(name))


def _circle(
    canvas: Canvas,
    scene: Scene,
    found: Readings,
    slip: _SlipCircle,
    bands: Bands,
    scales: tuple[Scale, Scale],
) -> None:
    x, y = scales
    edges = sorted(
        middle - width / 2 for middle, width in found.rows("slices", "slice_middle", "slice_width")
    )[1:]
    canvas.lines(([(x(at), y(slip.level_at(at))), (x(at), y(bands.ground_at(at)))] for at in edges), THIN)
    arc = [(x(across), y(level)) for across, level in slip.arc]
    crack = (arc[0][0], y(slip.entry_y + (found.number("crack") or 0)))
    canvas.line([crack, *arc], Pen("#a31919", 1.6))
    at = (arc[-1][0], y.end + 6)
    if x.low < slip.centre_x < x.high and slip.centre_y < y.high:
        centre = (x(slip.centre_x), y(slip.centre_y))
        canvas.line([arc[0], centre, arc[-1]], _RADIUS)
        drafting.dot(canvas, centre)
        at = (centre[0], centre[1] - 9)
    canvas.write(
        Label([f"FS = {scene.value(found.step('safety_factor'))}"], 7.5, bold=True, backed=True), at, "middle"
    )
    if crack[1] < arc[0][1] - 1:
        label, middle = Label([scene.say("crack")], size=6, backed=True), (crack[1] + arc[0][1]) / 2
        outward = math.copysign(label.extent[0] / 2 + 3, arc[0][0] - arc[-1][0])
        canvas.write_where_free(label, [((crack[0] + outward, middle), "middle")])


def _anchor(canvas: Canvas, head: Point, bond: Point, force: str) -> None:
    """Draw the free length, and a stub for the bond, whose length is not given."""
    length = math.dist(head, bond)
    end = (bond[0] + 12 * (bond[0] - head[0]) / length, bond[1] + 12 * (bond[1] - head[1]) / length)
    canvas.line([head, bond], Pen(INK, 0.9))
    canvas.line([bond, end], Pen(INK, 2.8))
    drafting.dot(canvas, head)
    label = Label([force], size=6, backed=True)
    canvas.write_where_free(label, [((end[0], end[1] + lift), "middle") for lift in (7, -8)])
