"""A fill's compaction curve, with the line of zero air voids and the field tests."""

from collections.abc import Iterator, Sequence

import numpy as np

from compliance.design.fills import Fill
from compliance.mechanics.arrays import Point
from compliance.mechanics.compaction import air_voids_density
from compliance.memorandum.figures import drafting
from compliance.memorandum.figures.canvas import (
    FULL_WIDTH,
    INK,
    THIN,
    WATER,
    Canvas,
    Label,
    Pen,
    Rect,
    circle,
)
from compliance.memorandum.figures.hatching import VOID, Hatch, HatchLines
from compliance.memorandum.figures.readings import Readings
from compliance.memorandum.figures.scale import Scale
from compliance.memorandum.figures.scene import Figure, Scene
from compliance.memorandum.font_metrics import clipped
from compliance.quantities.study import profile_of

_LEFT, _RIGHT, _TOP, _BOTTOM = 46.0, 360.0, 6.0, 166.0
_KEY = _RIGHT + 14
_CURVE, _REQUIRED = Pen(INK, 1.4), Pen(INK, 0.7, (6, 1.5, 1, 1.5))
_ACCEPTED = Hatch("#eef6f0", (HatchLines(45, 5, weight=0.25),), "#7fae8f")
_MOST_NAMED = 12


class _Chart:
    """Axes and legend. Points are a water content and a dry unit weight, in the trail's units."""

    def __init__(self, scene: Scene, points: Sequence[Sequence[float]]) -> None:
        self.scene, self.canvas = scene, Canvas(FULL_WIDTH, _BOTTOM + 24)
        self._size, unit = scene.unit("kN/m3")
        (dry, light), (wet, heavy) = np.min(points, axis=0), np.max(points, axis=0)
        self.x = Scale(max(100 * dry - 1, 0), 100 * wet + 1, _LEFT, _RIGHT).rounded_out()
        self.y = Scale(0.99 * light * self._size, 1.025 * heavy * self._size, _BOTTOM, _TOP).rounded_out(18)
        self._line = _TOP
        drafting.graticule(self.canvas, self.x, self.y)
        drafting.horizontal_axis(self.canvas, self.x, _BOTTOM, scene.say("water_content"))
        drafting.vertical_axis(self.canvas, self.y, _LEFT, scene.say("dry_unit_weight", unit=unit))

    def at(self, point: Sequence[float]) -> Point:
        return self.x(100 * point[0]), self.y(point[1] * self._size)

    def explain(self, sample: Hatch | Pen | None, text: str) -> Point:
        """The next line of the legend. With no sample, a mark is to be drawn at the point returned."""
        top, self._line = self._line, self._line + drafting.LEGEND_LINE
        drafting.legend(self.canvas, [(sample, text)], (_KEY, top))
        return _KEY + 9, top + drafting.LEGEND_LINE / 2


def draw_proctors(scene: Scene) -> Iterator[Figure]:
    for fill in scene.among(scene.design.fills):
        proctor = scene.readings("proctor", fill.id)
        peak = proctor.numbers("peak_water", "peak_weight")
        curve, points, tests = (
            proctor.rows(name, "point_water", "point_weight") for name in ("curve", "points", "tests")
        )
        if not (peak or points):
            continue
        degree = scene.readings("compaction", fill.id).number("required_degree")
        window = _window(fill, peak, degree) if peak and degree else []
        shown = [each for each in (peak, *curve, *points, *tests, *window) if each]
        chart = _Chart(scene, [*shown, *_saturated(scene, fill, [max(each[0] for each in shown)])])
        if window and degree:
            _required(chart, window, degree)
        _no_air(chart, fill)
        _laboratory(chart, proctor, curve, points, peak)
        _field_tests(chart, proctor, tests)
        yield Figure(chart.canvas.svg(), scene.say("proctor", name=fill.id), "working", fill.id)


def _window(fill: Fill, peak: Sequence[float], degree: float) -> list[Point]:
    """The least dry unit weight, at each end of the water band if there is one."""
    bands = (fill.water_below, fill.water_above) if fill.water_band is None else (fill.water_band,) * 2
    below, above = (band or 0 for band in bands)
    return [(max(peak[0] - below, 0), degree * peak[1]), (peak[0] + above, degree * peak[1])]


def _required(chart: _Chart, window: Sequence[Point], degree: float) -> None:
    (left, level), (right, _) = map(chart.at, window)
    if right > left:
        chart.canvas.area(Rect(left, _TOP, right, level).corners, _ACCEPTED, THIN)
        chart.explain(_ACCEPTED, chart.scene.say("specified_zone"))
    chart.canvas.line([(_LEFT, level), (_RIGHT, level)], _REQUIRED)
    chart.explain(
        _REQUIRED, chart.scene.say("required_degree", degree=chart.scene.measure(100 * degree, "%"))
    )


def _saturated(scene: Scene, fill: Fill, contents: Sequence[float]) -> list[Point]:
    if fill.specific_gravity is None:
        return []
    water = profile_of(scene.design).water.unit_weight
    return [(content, air_voids_density(content, fill.specific_gravity) * water) for content in contents]


def _no_air(chart: _Chart, fill: Fill) -> None:
    contents = np.linspace(chart.x.low, chart.x.high, 120) / 100
    line = map(chart.at, _saturated(chart.scene, fill, contents.tolist()))
    if len(seen := [point for point in line if _TOP <= point[1] <= _BOTTOM]) > 1:
        chart.canvas.line(seen, WATER)
        chart.explain(WATER, chart.scene.say("no_air"))


def _laboratory(
    chart: _Chart,
    proctor: Readings,
    curve: Sequence[Sequence[float]],
    points: Sequence[Sequence[float]],
    peak: Sequence[float],
) -> None:
    canvas, scene = chart.canvas, chart.scene
    if curve:
        canvas.line([chart.at(point) for point in curve], _CURVE)
        chart.explain(_CURVE, scene.say("proctor_curve"))
    if points:
        marks = [*map(chart.at, points), chart.explain(None, scene.say("proctor_points"))]
        canvas.areas([circle(mark, 2.4) for mark in marks], VOID)
    if peak:
        x, y = chart.at(peak)
        canvas.line([(x, y), (x, _BOTTOM)], THIN)
        drafting.dot(canvas, (x, y))
        weight, water = (scene.value(proctor.step(name)) for name in ("peak_weight", "peak_water"))
        label = Label([scene.say("peak", weight=weight, water=water)], backed=True)
        canvas.write_where_free(label, [((x, y - 9), "middle"), ((x, y + 9), "middle")])


def _field_tests(chart: _Chart, proctor: Readings, tests: Sequence[Sequence[float]]) -> None:
    if not tests:
        return
    marks = [*map(chart.at, tests)]
    key = chart.explain(None, chart.scene.say("field_tests"))
    chart.canvas.areas([drafting.square(mark, 2) for mark in (*marks, key)], Hatch(INK), None)
    names = proctor.cells("tests", "test_name")
    if len(names) == len(marks) <= _MOST_NAMED:
        for x, y in marks:
            chart.canvas.reserve(Rect(x - 2, y - 2, x + 2, y + 2))
        for name, (x, y) in zip(names, marks, strict=True):
            label = Label([clipped(chart.scene.formatter.value(name), 10)], size=6, backed=True)
            chart.canvas.write_where_free(
                label, [((x + 4, y), "start"), ((x - 4, y), "end"), ((x, y + 7), "middle")]
            )
