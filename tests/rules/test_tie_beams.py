"""Tie beams: their statics, where the loads that they move arrive, and the geometry that is refused."""

import copy

import numpy as np
import pytest

import compliance
from compliance.assessment import assess, shipped_law
from compliance.common.resources import SAMPLES
from compliance.design.editing import with_values
from compliance.design.reading import design_from
from compliance.design.writing import write_design
from compliance.quantities.shallow import ShallowInService
from compliance.quantities.study import Study
from tests.designs import CLAY, T, bare, design_of, find, footing, load_and_check, table, value
from tests.published import DATA

LAW = shipped_law("1987")
HOUSE = SAMPLES / "casa-de-mamposteria.yaml"


def pad(name, x, y, dead=None, **fields):
    return footing(dead, id=name, x=f"{x} m", y=f"{y} m", **fields)


def strip(name, x, y, width, length, dead=None):
    sides = {"width": f"{width} m", "length": length and f"{length} m"}
    return pad(name, x, y, dead or {"P": "30 kN/m"}, shape="strip", **sides)


def tied(*footings, beams=None, **options):
    beams = beams or [{"id": "T", "footing": "A", "next_footing": "B"}]
    return bare(footings=list(footings), tie_beams=beams, **options)


def check(data, rule, element=None):
    return find(assess(design_of(data), LAW, only={rule}), rule, element)


def in_service(data):
    """Each footing's whole P, Mx and My, and those of all of them about the origin."""
    loads = Study(design_of(data), LAW).frame(ShallowInService)
    P, Mx, My = (loads.peek(name) * loads.peek("metres_run") for name in ("P", "M_x", "M_y"))
    about_origin = [P.sum(), (Mx - P * loads.peek("y")).sum(), (My + P * loads.peek("x")).sum()]
    return np.column_stack([P, Mx, My]), about_origin


@pytest.mark.parametrize("seed", range(4))
def test_a_corner_footing_is_centred_and_the_whole_stays_in_equilibrium(seed):
    random = np.random.default_rng(seed)
    Mx, My, Vx, Vy = random.integers(-90, 90, 4)
    east, north = np.array([5, 6]) * (-1) ** np.array([seed, seed // 2])
    dead = {"P": "200 kN", "Mx": f"{Mx} kN-m", "My": f"{My} kN-m", "Vx": f"{Vx} kN", "Vy": f"{Vy} kN"}
    data = tied(
        pad("A", 0, 0, dead, load_height="0.7 m"),
        strip("B", east, 7, 1, 16),
        pad("C", 0.4, north),
        beams=[{"id": name, "footing": "A", "next_footing": name[1]} for name in ("TB", "TC")],
    )
    loads, whole = in_service(data)
    assert loads[0, 1:].tolist() == [0, 0]
    assert loads[0, 0] == pytest.approx(200 - (My + 0.7 * Vx) / east + (Mx - 0.7 * Vy) / north)
    assert whole == pytest.approx(in_service(data | {"tie_beams": []})[1])


def test_strips_along_x_of_unlike_lengths_stay_in_equilibrium():
    data = tied(strip("A", 5, 9, 10, 1, {"P": "30 kN/m", "Mx": "-12 kN-m/m"}), strip("B", 7, 5, 16, 1))
    loads, whole = in_service(data)
    assert loads[:, 0] == pytest.approx([300 + 120 / 4, 480 - 120 / 4])
    assert whole == pytest.approx(in_service(data | {"tie_beams": []})[1])


def test_a_section_of_strips_with_no_length():
    data = tied(
        strip("A", 0, 0, 1, None, {"P": "30 kN/m", "My": "-12 kN-m/m"}),
        strip("B", 4, 0, 1, None),
        beams=[{"id": "T", "footing": "A", "next_footing": "B", "spacing": "3 m"}],
    )
    assert check(data, "shallow.cohesive", "A").demand.value == pytest.approx(1.4 * 33)


LEANING = pad("A", 0, 0, {"P": "200 kN", "My": "-100 kN-m"})


def test_the_footings_settle_as_under_the_loads_that_are_moved():
    clay = CLAY | {"elastic_modulus": "10 MPa", "poisson": "0.3", "consolidates": "no"}
    moved = bare(layers=[clay], footings=[pad("A", 0, 0, {"P": "225 kN"}), pad("B", 4, 0, {"P": "175 kN"})])
    data = tied(LEANING, pad("B", 4, 0), layers=[clay])
    for name in "AB":
        found, expected = (value(check(each, "service.element", name), "s_total") for each in (data, moved))
        assert found == pytest.approx(expected)


def test_the_relief_is_not_there_to_hold_a_footing_down_against_water():
    wet = {"site": {"water_table": "0 m"}, "building": {"area": "40 m2", "basement": {"depth": "1 m"}}}
    found = check(tied(LEANING, pad("B", 4, 0), **wet), "building.flotation")
    assert [row["W_typed"] for row in table(found, "W_whole")] == pytest.approx([225, 175])


A, B = pad("A", 0, 0), pad("B", 4, 0)
BEAM = {"id": "T", "footing": "A", "next_footing": "B"}


@pytest.mark.parametrize(
    ("footings", "beams", "field", "words"),
    [
        ([A, B], [BEAM | {"next_footing": "BB"}], "next_footing", "no footing “BB”"),
        ([A, B], [BEAM | {"next_footing": "A"}], "next_footing", "another footing"),
        ([footing(id="A"), B], [BEAM], "footing", "no position"),
        ([A, pad("B", 0, 0)], [BEAM], "next_footing", "no span"),
        ([A, pad("B", 4, 3)], [BEAM], "next_footing", "far off that line"),
        ([A, B], [BEAM | {"spacing": "3 m"}], "spacing", "a single beam"),
        ([A, B], [BEAM | {"width": "0.3 m"}], "width", "go together"),
        ([A, B], [BEAM | {"id": "A"}], "id", "repeated"),
        ([A, B], [BEAM | {"id": "S"}, BEAM], "footing", "“S” already takes"),
        ([A, strip("B", 4, 0, 1, None)], [BEAM], "next_footing", "needs its “length”"),
        ([strip("A", 0, 0, 1, 9), B], [BEAM], "next_footing", "parallel"),
        ([strip("A", 0, 0, 1, 9), strip("B", 6, 0, 9, 1)], [BEAM], "next_footing", "parallel"),
        ([strip("A", 0, 0, 1, 9), strip("B", 4, 0, 1, 6)], [BEAM], "next_footing", "beside the whole"),
        ([strip("A", 0, 0, 1, 9), strip("B", 4, 0, 1, None)], [BEAM], "next_footing", "needs its “length”"),
    ],
)
def test_impossible_beams_are_refused_with_their_place(footings, beams, field, words):
    with pytest.raises(compliance.InputError) as raised:
        design_of(tied(*copy.deepcopy(footings), beams=beams))
    (problem,) = raised.value.problems
    assert words in problem.message.en
    assert problem.field.startswith("tie_beams[") and problem.field.endswith(field)
    assert problem.place.line


def test_the_house_between_party_walls_passes():
    trail = load_and_check(DATA / "building" / "party-wall-with-tie-beams.yaml")
    assert trail.verdict == "pass"
    # 1.3 × 1.05 + 1.5 × 0.21 = 1.68 t·m on each of 5 m, over 3.55 m.
    assert value(find(trail, "tie_beam.forces", "T-A"), "V_beam") == pytest.approx(8.4 / 3.55 * T)


def test_the_party_walls_of_the_house_fail_without_their_beams():
    loose = with_values(compliance.load(HOUSE), {("tie_beams",): None})
    checks = assess(loose, shipped_law("2023"), only={"shallow.cohesive"}).checks
    assert {"A", "C"} <= {each.element for each in checks if each.status == "fail"}


@pytest.mark.parametrize("language", ["es", "en"])
def test_a_workbook_keeps_the_beams(language):
    design = design_of(tied(A, B, beams=[BEAM | {"width": "25 cm", "height": "60 cm"}]))
    again = design_from("design.xlsx", {"design.xlsx": write_design(design, ".xlsx", language)})
    assert again.tie_beams == design.tie_beams
