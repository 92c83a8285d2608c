"""Mats and grids that bend with the soil, from a design file."""

import math

import numpy as np
import pytest
from pytest import approx

from compliance import InputError
from compliance.assessment import assess, shipped_law
from tests.designs import design_of, find, footing, missing, table, value
from tests.rules.service import Patch, clay, deferred, immediate, mat, pad, site, stiff

DEEP = stiff(bottom="1000 m", cohesion="900 kPa", elastic_modulus="20000 kPa", poisson="0.3")
BEAM = {"width": "0.3 m", "height": "1 m"}


def found(data, rule="mat.interaction"):
    return find(assess(design_of(data), shipped_law("1987"), only={rule}), rule)


def distortion(data):
    return found(data, "service.differential").demand.value


def strip(name, x, y, width, length, load=30, dead=(), **fields):
    place = {"x": f"{x} m", "y": f"{y} m", "width": f"{width} m", "length": f"{length} m"}
    return footing({"P": f"{load} kN/m", **dict(dead)}, id=name, shape="strip", **place | fields)


def house(dead=(), cross=(), **fields):
    """Three strips along y, of which the middle one is heavy, and two that join their ends."""
    along = [strip("A", 0, 4, 1, 9, dead=dead, **fields), strip("B", 4, 4, 1, 9, 120, **fields)]
    across = [strip(name, 4, y, 9, 1, **fields | dict(cross)) for name, y in (("S", 0), ("N", 8))]
    return site([stiff()], footings=[*along, strip("C", 8, 4, 1, 9, **fields), *across])


@pytest.mark.parametrize(
    ("plan", "area", "factor"),
    [
        ({"shape": "circle", "length": None}, math.pi, 0.785),
        ({"length": "2 m"}, 4, 0.868),
        ({"length": "4 m"}, 8, 1.198),
    ],
)
@pytest.mark.parametrize("listed", ["mats", "footings"])
def test_a_rigid_base_on_deep_soil_settles_by_its_factor(plan, area, factor, listed):
    base = footing({"P": f"{100 * area:.3f} kN"}, depth="0 m", stiffness="rigid", **plan)
    report = found(site([DEEP], **{listed: [base]}))
    assert value(report, "settlement") == approx(factor * 100 * 2 * (1 - 0.3**2) / 20_000, rel=0.004)


def test_stiffness_runs_from_the_flexible_mat_to_the_rigid_one():
    stated = ["flexible", "0.01 kN-m", "1e4 kN-m", "1e5 kN-m", "1e6 kN-m", "1e12 kN-m", "rigid"]
    reports = [found(site([clay(ocr="1.5")], mats=[mat(40, stiffness=each)])) for each in stated]
    settled, bent = (np.array([value(r, name) for r in reports]) for name in ("settlement", "own_distortion"))
    assert (np.diff(bent[1:]) < 0).all()
    assert (settled[1], bent[1]) == approx((settled[0], bent[0]), rel=1e-3)
    assert (settled[-2], bent[-2]) == approx((settled[-1], 0), abs=1e-6)
    assert [value(report, "q_mean") for report in reports] == approx([40] * len(stated))


def test_a_flexible_mat_settles_as_the_separate_calculation_does():
    report = found(site(mats=[mat(40, stiffness="flexible")]))
    at_once = immediate(Patch(10, 20, 40))
    assert value(report, "settlement_short") == approx(at_once, rel=0.005)
    assert value(report, "settlement") == approx(at_once + deferred(Patch(10, 20, 24)), rel=0.005)


def test_the_pressures_balance_an_eccentric_load_with_no_tension():
    """With e = B/4, one side lifts."""
    data = site([stiff()], mats=[mat(40, dead={"My": "20000 kN-m"}, stiffness="5e6 kN-m")])
    cells = table(found(data), "q_mean")
    forces = [c["q_cell"] * (c["x_to"] - c["x_from"]) * (c["y_to"] - c["y_from"]) for c in cells]
    arms = [(cell["x_to"] + cell["x_from"]) / 2 for cell in cells]
    assert min(forces) == 0
    assert (sum(forces), np.dot(forces, arms)) == approx((8000, 20_000))


def test_a_heavy_neighbour_bends_a_mat():
    alone = site([stiff(bottom="30 m")], mats=[mat(5, x="0 m", y="0 m", stiffness="flexible")])
    beside = alone | {"footings": [pad("Z", 7, 0, 4000)]}
    assert value(found(beside), "own_distortion") > 3 * value(found(alone), "own_distortion")


def test_creep_that_was_not_tested_is_tried_in_the_bending_too():
    def doubt(limit):
        lake = clay(water_content="150 %", ocr="3")
        building = {"distortion_limit": limit, "structure": "steel_frame"}
        data = site([lake], "2017", building=building, mats=[mat(25, stiffness="flexible")])
        trail = assess(
            design_of(data), shipped_law("2017"), only={"service.secondary", "service.differential"}
        )
        assert find(trail, "service.differential").status == "pass"
        return [check.reason.en for check in trail.doubts]

    assert "The distortion would be" in doubt("0.35 %")[0]
    assert not doubt("0.6 %")


def test_two_long_strips_that_cross_share_a_load_as_hetenyi_says():
    """A skin of soil acts as springs. Each beam bears as 2/λ of its length, and the crossing counts once."""
    skin = stiff(bottom="1.01 m", elastic_modulus="100 kPa", poisson="0", cohesion="500 kPa")
    strips = [
        strip("A", 0, 0, 150, 0.5, 75, stiffness="3.2e5 kN-m2"),
        strip("B", 0, 0, 0.5, 150, 25, stiffness="5.12e6 kN-m2"),
    ]
    # k b = 100/0.01 × 0.5, so 1/λ = (4 EI/5000)^¼ is 4 m and 8 m. Both carry 50 kPa, and A 100 more.
    check = found(site([skin], footings=strips), "grid.interaction")
    crossing = min(
        table(check, "q_mean"), key=lambda c: abs(c["x_from"] + c["x_to"]) + abs(c["y_from"] + c["y_to"])
    )
    assert crossing["q_cell"] == approx(50 + (100 * 8 + 50 * 0.5) / (8 + 16 - 0.5), rel=0.005)


def test_stating_beams_is_never_worse_than_saying_nothing():
    sections = [None, *({"width": "0.2 m", "height": f"{height} m"} for height in (0.25, 0.5, 1, 2))]
    distortions = [distortion(house(beam=beam, thickness="0.2 m")) for beam in sections]
    assert (np.diff(distortions) < 0).all()
    assert distortion(house(stiffness="rigid")) == 0


def test_a_grid_that_says_nothing_is_also_tried_rigid_against_its_neighbours():
    """Stiff beams bring the light strip C down with the heavy one, and away from the footing beside it."""

    def with_footing(**fields):
        data = house(**fields)
        return data | {"footings": [*data["footings"], pad("Z", 9.2, 4, 5, width="1 m", length="1 m")]}

    assert distortion(with_footing(thickness="0.9 m")) >= distortion(with_footing(stiffness="rigid"))


def test_a_tie_beam_stiffens_the_grid_and_is_not_counted_twice():
    def tied(data, **beam):
        ends = [{"id": f"T{name}", "footing": name, "next_footing": "B"} for name in "AC"]
        return distortion(data | {"tie_beams": [each | beam for each in ends]})

    bare_across, beams = house(beam=BEAM, cross={"beam": None}), distortion(house(beam=BEAM))
    assert tied(bare_across) == distortion(bare_across) > 1.3 * beams
    assert tied(bare_across, **BEAM) == approx(beams, rel=0.01)
    assert tied(house(beam=BEAM), **BEAM) == approx(beams, rel=1e-4)
    assert tied(house(beam=BEAM), spacing="3 m", **BEAM) < 0.7 * beams


def test_a_strip_s_moment_tilts_its_grid():
    """A moment on one strip turns a rigid grid as two opposed loads do: 20 × 8 kN·m on each metre."""
    by_moment, by_loads = house({"My": "-160 kN-m/m"}, stiffness="rigid"), house(stiffness="rigid")
    for row, load in ((0, "50 kN/m"), (2, "10 kN/m")):
        by_loads["footings"][row]["loads"]["dead"]["P"] = load
    turned, loaded = (found(data, "service.tilt") for data in (by_moment, by_loads))
    assert turned.case.en == "grid of A"
    assert value(turned, "slope_x") == approx(value(loaded, "slope_x"), rel=0.01)
    assert value(turned, "slope_x") < 0


@pytest.mark.parametrize("change", [{"y": "8.6 m"}, {"depth": "1.7 m"}])
def test_a_strip_that_is_apart_or_lower_is_no_part_of_the_grid(change):
    strips = [strip("A", 0, 4, 1, 8), strip("S", 4, 0, 9, 1), strip("N", 4, 8.5, 9, 1)]

    def zones():
        return value(found(site([stiff()], footings=strips), "grid.interaction"), "n_zones")

    assert zones() == 3
    strips[2] |= change
    assert zones() == 2


def test_what_the_interaction_lacks_is_named():
    data = site([stiff(elastic_modulus=None)], mats=[mat(40, thickness="0.5 m")])
    assert missing(found(data)) == missing(found(data, "service.differential"))
    assert missing(found(data)) == ["site.layers[Clay].elastic_modulus"]


@pytest.mark.parametrize(
    ("base", "field"),
    [
        (mat(40, stiffness="stiff"), "stiffness"),
        (mat(40, stiffness="5000"), "stiffness"),
        (mat(40, stiffness="5000 t/m2"), "stiffness"),
        (mat(40, stiffness="0 t-m2"), "stiffness"),
        (mat(40, beam=BEAM), "beam.spacing"),
        (mat(40, beam=BEAM | {"spacing": "0.2 m"}), "beam.width"),
        (strip("L", 0, 0, 1, 9, beam=BEAM | {"spacing": "3 m"}), "beam.spacing"),
        (strip("L", 0, 0, 0.25, 9, beam=BEAM), "beam.width"),
        (strip("L", 0, 0, 1, 9, beam=BEAM, thickness="1.1 m"), "beam.height"),
    ],
)
def test_an_impossible_section_is_refused_with_its_place(base, field):
    with pytest.raises(InputError) as caught:
        design_of(site(footings=[base]))
    assert [(p.field, p.place.line > 0) for p in caught.value.problems] == [(f"footings[L].{field}", True)]
