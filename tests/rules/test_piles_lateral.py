"""Piles on p-y curves, against openpile and against each other."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from compliance.assessment import assess, shipped_law
from compliance.mechanics.lateral_pile import PileCase, Shafts, bend, piles_ahead
from compliance.mechanics.profile import Profile, Water
from compliance.mechanics.py_curves import LateralSoil, sand_coefficients
from tests.designs import design_of, find, value
from tests.lateral import OPENPILE, lone_pile

RULE = "piles.lateral_response"
CLAY = OPENPILE["clay, free head"]


def response(data, element=None):
    report = find(assess(design_of(data), shipped_law("2023"), only={RULE}), RULE, element)
    return value(report, "y_head"), value(report, "M_max")


@pytest.mark.parametrize("name", OPENPILE)
def test_the_curves_agree_with_openpile(name):
    case = OPENPILE[name]
    assert response(lone_pile(case)) == pytest.approx((case["y_head"], case["M_max"]), rel=0.05)


def test_sand_has_the_coefficients_of_the_api_chart():
    assert np.ravel(sand_coefficients(np.array([35.0]))) == pytest.approx([3.0, 3.4, 54], rel=0.015)


def test_the_leading_row_moves_with_the_mean_pile_and_takes_more():
    """On linear springs a fixed head moves Hβ/k, and its moment is then 2 EI β² y."""
    rigidity, mean, leading = 5e5, 0.5, 0.8
    soil = LateralSoil(Profile(np.array([60.0]), np.array([16.0]), Water(np.inf, 9.81)), *np.zeros((5, 1)))
    shaft = Shafts(*np.array([[1.0], [0], [40], [0], [0]]))
    found = bend(shaft, PileCase(*np.array([[rigidity], [8000], [mean], [leading], [100], [0], [1]])), soil)
    beta_mean, beta_leading = ((share * 8000 / (4 * rigidity)) ** 0.25 for share in (mean, leading))
    moved = 100 * beta_mean / (mean * 8000)
    assert found.deflection[0, 0] == pytest.approx(moved, rel=1e-3)
    assert found.peak[0] == pytest.approx(2 * rigidity * beta_leading**2 * moved, rel=1e-3)


def test_staggered_piles_shield_each_other():
    x, y = np.array([0.0, 0, 1.7, 3.4]), np.array([-1.0, 1, 0, 5])
    assert piles_ahead(x, y, lane=1.5).tolist() == [1, 1, 0, 0]


def test_groups_solved_together_give_what_each_gives_alone():
    designs = [lone_pile(CLAY | change) for change in ({}, {"size": 1.1}, {}, {"head": "fixed", "length": 9})]
    groups = [design["pile_groups"][0] | {"id": f"P{number}"} for number, design in enumerate(designs)]
    for group, alone in zip(groups, designs, strict=True):
        assert response(designs[0] | {"pile_groups": groups}, group["id"]) == pytest.approx(response(alone))


def test_a_pile_under_a_basement_is_one_at_the_surface():
    dry = CLAY | {"water_table": 30}
    deep = lone_pile(dry)
    deep["building"]["basement"] = {"depth": "6 m", "width": "20 m", "length": "20 m"}
    deep["pile_groups"][0] |= {"head": "6 m", "tip": "26 m"}
    assert response(deep) == pytest.approx(response(lone_pile(dry)), rel=1e-3)


@settings(max_examples=10)
@given(st.sampled_from(list(OPENPILE.values())), st.floats(0.1, 0.9))
def test_less_load_bends_a_pile_less(case, share):
    """Only the combinations that no other exceeds are solved, which rests on this."""
    less = response(lone_pile(case | {"shear": case["shear"] * share}))
    assert (np.array(less) < response(lone_pile(case))).all()


@pytest.mark.parametrize(
    ("fields", "complaint"),
    [
        ({}, "must be that of a box"),
        ({"cap": {"width": "2 m", "length": "2 m", "thickness": "1 m"}}, "at least that thick"),
        ({"slab": {"width": "2 m", "length": "2 m"}, "head": "1 m"}, "higher than the soil beside it"),
    ],
)
def test_passive_thrust_needs_a_face(fields, complaint):
    data = lone_pile(CLAY)
    data["pile_groups"][0] |= {"head": "2 m", "passive_height": "1.5 m"} | fields
    with pytest.raises(compliance.InputError, match=f"passive_height.*{complaint}"):
        design_of(data)
