"""Each element's figures. They are drawn from named steps, and a step that is renamed fails here."""

import math
import re
from xml.etree import ElementTree

import pytest

from compliance.engine.readable import Formatter
from compliance.memorandum.figures import Scene, figures_of
from compliance.memorandum.figures.canvas import INK
from compliance.memorandum.figures.hatching import CONCRETE
from tests.designs import SAND, bare, find, value
from tests.memorandum.drawings import SVG, points, sizes, stroked, texts, words
from tests.memorandum.projects import checked, sample

SI = Formatter("en", "si")


def figures(data):
    """The trail, and each figure by its element and rule."""
    design, trail = checked(data)
    scene = Scene(design, trail, SI, ["building", *(element.id for _, element in design.elements())])
    own = (figure for figure in figures_of(scene) if figure.section == "working")
    return trail, {(figure.element, figure.rule): ElementTree.fromstring(figure.svg) for figure in own}


def said(trail, rule, element, name):
    step = find(trail, rule, element).working.step(name)
    return SI.value(step.value, step.shown_in).replace("\xa0", " ")


def test_friction_piles_show_their_neutral_level_and_the_piles_that_govern():
    trail, drawn = figures(sample("pilotes-de-friccion"))
    svg = drawn["C-1", ""]
    level = value(find(trail, "piles.neutral_level"), "z_neutral")
    pile = next(points(p) for p in svg.iter(f"{SVG}path") if p.get("fill") == CONCRETE.colour)
    head, tip = pile[0][1], pile[2][1]
    neutral = next(points(p) for p in svg.iter(f"{SVG}path") if p.get("stroke-dasharray") == "6 1.5 1 1.5")
    assert 3.5 + 24.5 * (neutral[0][1] - head) / (tip - head) == pytest.approx(level, abs=0.02)
    assert f"{said(trail, 'piles.neutral_level', 'C-1', 'FN_neutral')} on each pile" in words(svg)
    assert "Pile 63: governs in compression" in words(svg)
    assert "governs in tension" not in words(svg)


def test_piles_in_service_show_their_greatest_load_at_the_neutral_level_and_their_fall_in_time():
    trail, drawn = figures(sample("pilotes-de-friccion"))
    svg = drawn["C-1", "piles.neutral_level"]
    axial, level = stroked(svg, 1.5), value(find(trail, "piles.neutral_level"), "z_neutral")
    (_, head), (_, peak), (_, tip) = axial[0], max(axial), axial[-1]
    assert 3.5 + 24.5 * (peak - head) / (tip - head) == pytest.approx(level, abs=0.02)
    assert said(trail, "piles.neutral_level", "C-1", "Q_neutral") in words(svg)
    svg = drawn["C-1", "piles.movement"]
    heights = [y for _, y in stroked(svg, 1.5)]
    report = find(trail, "piles.movement")
    ratio = value(report, "fall_at_life") / find(trail, "service.settlement").demand.value
    assert (heights[-1] - heights[0]) / (max(heights) - heights[0]) == pytest.approx(ratio, rel=0.01)
    assert "Against the ground" in words(svg)


def test_the_pile_that_an_earthquake_lifts_most_is_marked():
    data = sample("pilotes-de-friccion")
    data["pile_groups"][0]["loads"]["seismic_x"]["My"] = "20000 t-m"
    _, drawn = figures(data)
    assert "governs in tension" in words(drawn["C-1", ""])


def test_point_piles_show_their_drag_and_mark_the_corner_that_governs():
    trail, drawn = figures(sample("pilas-de-punta"))
    svg, check = drawn["Núcleo", ""], find(trail, "piles.point.single", "Núcleo")
    assert f"{said(trail, 'piles.drag', 'Núcleo', 'FN')} on each pile" in words(svg)
    paths = list(svg.iter(f"{SVG}path"))
    drag = next(points(p) for p in paths if p.get("fill") == INK)
    assert len(drag) > 3 * 3
    cap = next(points(p) for p in paths if p.get("fill") == "#eef0f3")
    marked = next(points(p) for p in paths if p.get("fill") == INK and len(points(p)) == 48)
    (x, y), (x0, y0) = (
        [sum(axis) / len(axis) for axis in zip(*shape, strict=True)] for shape in (marked, cap)
    )
    per_metre = (cap[1][0] - cap[0][0]) / 4.8
    expected = (value(check, "x_i"), value(check, "y_i"))
    assert ((x - x0) / per_metre, (y0 - y) / per_metre) == pytest.approx(expected, abs=0.01)


def test_an_excavation_is_to_scale_with_its_support_and_water():
    _, drawn = figures(sample("excavacion"))
    svg = drawn["Sótano", ""]
    (near, top), (_, foot), (far, _), _ = stroked(svg, 2.2)
    assert (far - near) / (foot - top) == pytest.approx(12 / 7.5, rel=0.002)
    for label in ("Strut, −3.2 m", "troqueles”, −3.5 m", "Relieved piezometric level|−5 m", "GWT", "q = "):
        assert label in words(svg)
    sides = [points(p) for p in drawn["Cisterna", ""].iter(f"{SVG}path") if p.get("stroke-width") == "1"][-1]
    rim, toe = sides[:2]
    assert math.degrees(math.atan2(toe[1] - rim[1], toe[0] - rim[0])) == pytest.approx(60, abs=0.1)
    assert "Crack" in words(drawn["Cisterna", "slope.stability"])


def test_settlement_in_time_ends_at_the_value_reported():
    trail, drawn = figures(sample("pilotes-de-friccion"))
    svg, report = drawn["building", "service.history"], find(trail, "service.history")
    years = {
        text.text: float(text.get("x"))
        for text in svg.iter(f"{SVG}text")
        if text.get("text-anchor") == "middle" and text.get("x")
    }
    assert 10 ** ((stroked(svg, 1.5)[-1][0] - years["1"]) / (years["10"] - years["1"])) == pytest.approx(
        1.5 + 50, rel=0.01
    )
    for name in ("s_built", "s_at_life"):
        assert said(trail, report.rule, "building", name) in words(svg)
    assert "Total|Immediate|Primary consolidation|Secondary compression" in words(svg)


def test_a_wall_has_rankines_pressures_and_the_seismic_increment():
    # Ka = 1/3: 18 × 3 / 3 = 18 kPa at the foot, and 18 × 3 / 2 = 27 kN/m at a third of the height.
    fill = {
        "unit_weight": "18 kN/m3",
        "friction_angle": "30 deg",
        "drained": "yes",
        "compacted": "no",
        "surcharge": "0",
    }
    size = {"height": "3 m", "depth": "0.8 m", "base_width": "2 m", "base_thickness": "0.3 m"}
    wall = {"id": "M", **size, "toe": "0.5 m", "stem": "0.3 m", "backfill": fill}
    trail, drawn = figures(bare(layers=[SAND], walls=[wall]))
    svg = drawn["M", ""]
    ((across, up),) = sizes(svg, CONCRETE.colour)
    assert across / up == pytest.approx(2 / 3, rel=0.002)
    assert "|18 kPa|" in words(svg)
    assert "Static thrust|27 kN/m, at 1 m" in words(svg)
    increment = value(find(trail, "wall.thrust"), "E_greatest") - 27
    assert f"Seismic increment|{increment:.4g} kN/m, at 1.65 m" in words(svg)
    assert f"W = {said(trail, 'wall.overturning', 'M', 'W')}" in words(svg)
    assert len(sizes(drawn["M", "wall.global"], CONCRETE.colour)) == 1


def test_a_walls_water_is_drawn_in_both_figures():
    _, drawn = figures(sample("muro-de-gravedad-no-cumple"))
    # The site is dry, so the line is not its water table. The second is the legend of the pressures.
    assert list(drawn["MG-1", ""].itertext()).count("Water") == 2
    assert {"Water", "Backfill"} <= set(texts(drawn["MG-1", "wall.global"]))


def test_a_slope_is_cropped_to_its_circle_which_is_round_and_to_scale():
    trail, drawn = figures(sample("talud"))
    svg, check = drawn["T-2", "slope.stability"], find(trail, "slope.stability", "T-2")
    _, *arc = stroked(svg, 1.6)
    centre = next(points(p) for p in svg.iter(f"{SVG}path") if p.get("stroke-dasharray") == "5 2")[1]
    per_metre = abs((arc[-1][0] - arc[0][0]) / (value(check, "x_exit") - value(check, "x_entry")))
    radii = [math.dist(centre, point) / per_metre for point in arc]
    assert radii == pytest.approx([value(check, "radius")] * len(arc), rel=0.002)
    assert 520 / per_metre < 100
    # 40 t every 3 m, and 2 t/m² under the seismic load factor of 1.1.
    for label in ("130.8 kN/m", "21.57 kPa", "Toba arenolimosa", f"FS = {value(check, 'FS_bishop'):.4g}"):
        assert label in words(svg)


def test_the_proctor_curve_has_its_peak_its_tests_and_the_line_of_no_air():
    trail, drawn = figures(sample("relleno-compactado"))
    svg = drawn["R-1", ""]
    for label in ("Cala 4", "Degree required, 95 %", "Points of the Proctor test", "Specified zone"):
        assert label in words(svg)
    assert f"Maximum: {said(trail, 'fill.proctor', 'R-1', 'gamma_d_max')}" in words(svg)
    labels = texts(svg)
    x18, x20 = (float(labels[tick].get("x")) for tick in ("18", "20"))
    y15, y16 = (float(labels[tick].get("y")) - 0.35 * 6.5 for tick in ("15", "16"))
    x, y = next(points(p) for p in svg.iter(f"{SVG}path") if p.get("stroke-dasharray") == "4 2")[-1]
    water, weight = 0.18 + 0.02 * (x - x18) / (x20 - x18), 15 + (y - y15) / (y16 - y15)
    assert weight == pytest.approx(2.56 * 9.80665 / (1 + water * 2.56), abs=0.005)
    assert len(stroked(svg, 1.4)) > 10


def lacking(data, key):
    if isinstance(data, dict):
        return {name: lacking(part, key) for name, part in data.items() if name != key}
    return [lacking(part, key) for part in data] if isinstance(data, list) else data


@pytest.mark.parametrize(
    ("name", "key"),
    [
        ("pilotes-de-friccion", "unit_weight"),
        ("pilotes-de-friccion", "consolidation_coefficient"),
        ("pilas-de-punta", "cap"),
        ("excavacion", "cohesion"),
        ("excavacion", "struts"),
        ("muro-en-voladizo", "friction_angle"),
        ("talud", "unit_weight"),
        ("relleno-compactado", "water_content"),
        ("relleno-compactado", "specific_gravity"),
        ("relleno-compactado", "tests"),
    ],
)
def test_an_unknown_value_is_left_out_of_a_figure(name, key):
    whole = sample(name)
    data = lacking(whole, key)
    assert data != whole
    for svg in figures(data)[1].values():
        assert not re.search(r"\bnan\b|\binf\b|—", ElementTree.tostring(svg, encoding="unicode"))


def test_what_is_too_wide_to_draw_whole_is_cut_or_narrowed_and_says_so():
    pit, piles = sample("excavacion"), sample("pilotes-de-friccion")
    pit["excavations"] = [pit["excavations"][0] | {"width": "120 m", "length": "150 m"}]
    piles["pile_groups"][0]["slab"]["width"] = "150 m"
    for data, name, warning in ((pit, "Sótano", "Only one side"), (piles, "C-1", "only the depths")):
        (figure,) = (
            f for f in figures_of(Scene(*checked(data), SI, [name])) if (f.element, f.rule) == (name, "")
        )
        assert warning in figure.caption
        paths = ElementTree.fromstring(figure.svg).iter(f"{SVG}path")
        assert all(0 <= x <= 520 for path in paths for x, _ in points(path))
