import math
import re
from itertools import pairwise
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance.engine.readable import Formatter
from compliance.memorandum.figures import Scene, figures_of
from compliance.memorandum.figures.canvas import Canvas, Label
from compliance.memorandum.figures.drafting import spread
from compliance.memorandum.figures.hatching import CONCRETE, HatchLines, strokes
from compliance.memorandum.figures.plan import GRADES
from compliance.memorandum.figures.scale import Scale
from tests.designs import CLAY, bare, footing, reference
from tests.memorandum.drawings import SVG, points, sizes, texts
from tests.memorandum.projects import checked, named


def drawn(data, section, units="mks"):
    figures = figures_of(Scene(*checked(data), Formatter("en", units)))
    return next(((ElementTree.fromstring(f.svg), f.caption) for f in figures if f.section == section), None)


def test_the_plan_is_to_scale_and_marks_the_footing_that_fails():
    data = reference("house")
    data["footings"][1] |= {"width": "0.5 m", "length": "2 m"}
    svg, _ = drawn(data, "results")
    _legend, (across, along) = sizes(svg, GRADES["fail"].colour)
    assert along / across == pytest.approx(4, rel=0.01)
    _legend, (_, strip) = sizes(svg, GRADES["medium"].colour)
    assert strip / along == pytest.approx(6, rel=0.01)


def test_an_undetermined_element_is_not_drawn_as_passing():
    svg, _ = drawn(bare(footings=[footing(x="0", y="0")]), "results")
    assert len(sizes(svg, GRADES["low"].colour)) == 1
    assert not any(re.fullmatch(r"[\d.]+\s%", text) for text in texts(svg))


def test_elements_without_a_position_are_not_invented_one():
    assert drawn(bare(footings=[footing()]), "results") is None
    svg, caption = drawn(bare(footings=[footing(), footing(id="Y", x="0", y="0")]), "results")
    assert "Z" not in texts(svg)
    assert "not drawn: 1" in caption


def test_the_profile_draws_a_footing_to_the_scale_of_its_depth():
    svg, caption = drawn(
        bare(layers=[CLAY | {"bottom": "10 m"}], footings=[footing(thickness="0.5 m")]), "data"
    )
    across, down = sizes(svg, CONCRETE.colour)[-1]
    assert across / down == pytest.approx(4, rel=0.01)
    assert "to scale" in caption


def test_the_effective_stress_is_plotted_against_its_axis():
    # 16 × 30 − 9.80665 × 20 = 283.9 kPa at the bottom.
    svg, _ = drawn(bare(site={"water_table": "10 m"}), "data", "si")
    curve = next(points(path) for path in svg.iter(f"{SVG}path") if path.get("stroke-width") == "1.5")
    per_kpa = (float(texts(svg)["200"].get("x")) - curve[0][0]) / 200
    assert (curve[-1][0] - curve[0][0]) / per_kpa == pytest.approx(283.9, abs=0.5)


@pytest.mark.parametrize(
    "layers", [[{"bottom": "5 m"}], [CLAY | {"name": f"L{i}", "bottom": f"{i} cm"} for i in range(1, 201)]]
)
def test_a_profile_of_unknown_weight_or_of_many_layers_is_still_drawn(layers):
    svg, _ = drawn(bare(layers=layers, footings=[footing()]), "data")
    assert "nan" not in ElementTree.tostring(svg, encoding="unicode")
    assert float(svg.get("height").removesuffix("pt")) < 500


def test_markup_in_a_name_stays_text():
    for section in ("data", "results"):
        assert "<a>&" in texts(drawn(named("<a>&"), section)[0])


def test_a_label_takes_the_first_place_that_is_free():
    canvas, label = Canvas(100, 40), Label(["Z-1"])
    places = [((99, 10), "start"), ((20, 10), "start"), ((20, 30), "start")]
    assert [canvas.write_where_free(label, places) for _ in range(3)] == [True, True, False]


@given(st.lists(st.floats(0, 100), min_size=1, max_size=10).map(sorted))
def test_spread_labels_neither_overlap_nor_leave_their_room(wanted):
    centres = spread(wanted, [10] * len(wanted), 0, 100)
    assert all(b - a >= 10 - 1e-9 for a, b in pairwise([-5, *centres, 105]))


@pytest.mark.parametrize("angle", [0, 45, -45, 90])
def test_a_hatch_covers_a_concave_area_and_no_more(angle):
    ell = [(0, 0), (40, 0), (40, 10), (10, 10), (10, 40), (0, 40)]
    inked = sum(math.dist(*stroke) for stroke in strokes(ell, HatchLines(angle, 0.07)))
    assert inked * 0.07 == pytest.approx(700, rel=0.01)


def test_ticks_are_round_and_within_the_scale():
    assert Scale(-3, 23, 0, 260).ticks(28) == [0, 5, 10, 15, 20]
