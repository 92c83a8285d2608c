"""Rock in the checks that were written for soil."""

import pytest

import compliance
from compliance.assessment import assess, shipped_law
from tests.designs import CLAY, SAND, bare, design_of, find, footing, missing, value

ROCK = {
    "name": "Rock",
    "bottom": "30 m",
    "behaviour": "rock",
    "unit_weight": "18 kN/m3",
    "unconfined_strength": "2 MPa",
}
PIT = {
    "id": "E",
    "width": "10 m",
    "length": "10 m",
    "depth": "4 m",
    "support": "braced",
    "struts": {"depths": ["1 m", "3 m"], "spacing": "3 m", "capacity": "900 kN"},
}


def check(rule, layers, **elements):
    return find(assess(design_of(bare(layers=layers, **elements)), shipped_law("1987"), only={rule}), rule)


def test_rock_does_not_consolidate():
    rock = ROCK | {"elastic_modulus": "500 MPa", "poisson": "0.25"}
    settled = check("service.element", [rock], footings=[footing()])
    assert value(settled, "s_deferred") == 0 < value(settled, "s_immediate")


def test_struts_hold_rock_as_they_do_sand_of_its_friction():
    assert missing(check("excavation.struts", [ROCK], excavations=[PIT])) == [
        "site.layers[Rock].friction_angle"
    ]
    in_rock = check("excavation.struts", [ROCK | {"friction_angle": "30 deg"}], excavations=[PIT])
    assert in_rock.demand == check("excavation.struts", [SAND], excavations=[PIT]).demand


def test_clay_under_a_floor_of_rock_may_heave():
    heave = check("excavation.heave", [ROCK | {"bottom": "5 m"}, CLAY], excavations=[PIT])
    assert value(heave, "c_u") == 50


def test_joints_are_refused_in_a_soil():
    with pytest.raises(compliance.InputError) as raised:
        design_of(bare(layers=[CLAY | {"joint_spacing": "1 m", "joint_opening": "1 mm"}]))
    assert "only rock has joints" in raised.value.problems[0].message.en
