import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance.mechanics.drag import DraggedShaft, accumulated_drag, neutral_level
from compliance.mechanics.pile_group import (
    column_blocks,
    enveloping_block,
    grid_positions,
    piles_at_limit,
    row_blocks,
    share_load,
)

LOADS = st.floats(-1e4, 1e4)
POSITIONS = st.lists(st.tuples(st.integers(-9, 9), st.integers(-9, 9)), min_size=1, max_size=8, unique=True)
DEPTHS = np.linspace(0, 20, 81)


def test_a_grid_shares_each_combination_by_navier():
    x, y = grid_positions(3, 2, 2, 3)
    axial, *unresisted = share_load(x, y, [600, 60], [90, 0], [160, 0])
    assert axial == pytest.approx(np.array([[90, 110, 130, 70, 90, 110], [10] * 6]))
    assert not np.any(unresisted)


@given(POSITIONS, LOADS, LOADS, LOADS)
def test_any_layout_is_in_equilibrium(positions, force, moment_x, moment_y):
    x, y = np.array(positions, float).T
    axial, left_x, left_y = share_load(x, y, force, moment_x, moment_y)
    resisted = axial.sum(), left_x - axial @ y, left_y + axial @ x
    assert resisted == pytest.approx((force, moment_x, moment_y), abs=1e-5)


def test_three_piles_off_centre_are_statically_determinate():
    share = share_load(np.array([-1, 3, -1.0]), np.array([-1, -1, 4.0]), 100, 0, 0)
    assert share.axial == pytest.approx([55, 25, 20])


def test_a_single_pile_or_a_row_leaves_a_moment():
    assert np.hstack(share_load(np.zeros(1), np.zeros(1), 100, 7, 9)) == pytest.approx([100, 7, 9])
    row = share_load(np.array([-2, 0, 2.0]), np.array([0, 0.001, 0]), 90, 50, 40)
    assert np.hstack(row) == pytest.approx([20, 30, 40, 50, 0], abs=0.05)


def test_an_unknown_position_leaves_all_unknown():
    x, y = np.array([0, math.nan]), np.zeros(2)
    assert np.isnan(np.hstack(share_load(x, y, 1, 1, 1))).all()
    assert np.isnan(enveloping_block(x, y, 0.4)).all()


def test_blocks_of_a_grid_reach_the_outer_faces():
    x, y = grid_positions(7, 10, 2.2, 2.4)
    assert enveloping_block(x + 5, y, 0.4) == pytest.approx((71.2, 13.6 * 22, 13.6, 22, 5, 0))
    assert [block.perimeter for block in row_blocks(x, y, 0.4)] == pytest.approx([28] * 10)
    assert [block.perimeter for block in column_blocks(x, y, 0.4)] == pytest.approx([44.8] * 7)


def test_a_block_claims_no_empty_corner():
    block = enveloping_block(np.array([0, 3, 0.0]), np.array([0, 0, 4.0]), 1)
    assert (block.perimeter, block.area, block.width * block.length) == pytest.approx((16, 14, 14))


def test_drag_is_friction_until_the_strength_takes_over():
    strengths = np.where(DEPTHS[1:] > 18, 0, 15)
    drag = accumulated_drag(DraggedShaft(2, 0.3), DEPTHS, 5 * DEPTHS, strengths)
    assert drag[[40, -1]] == pytest.approx([2 * 75, 2 * (75 + 8 * 15)])


def test_relief_matches_its_differential_equation():
    """dN/dz = pK (γz − N/a) gives N = aγ [z − (1 − exp(−mz))/m], with m = pK/a."""
    drag = accumulated_drag(DraggedShaft(2, 0.3, 6), DEPTHS, 5 * DEPTHS, np.full(80, math.inf))
    assert drag[-1] == pytest.approx(30 * (20 - (1 - math.exp(-2)) / 0.1), rel=1e-4)


@given(st.floats(0.3, 100), st.floats(1, 60))
def test_relief_never_adds_drag(area, strength):
    soil = DEPTHS, 10 + 5 * DEPTHS, np.full(80, strength)
    assert (
        accumulated_drag(DraggedShaft(2, 0.33, area), *soil)[-1]
        <= accumulated_drag(DraggedShaft(2, 0.33), *soil)[-1]
    )


def test_an_unknown_strength_leaves_the_drag_below_it_unknown():
    drag = accumulated_drag(DraggedShaft(2, 0.3), DEPTHS[:4], np.full(4, 30), np.array([9, math.nan, 9]))
    assert np.isnan(drag).tolist() == [False, False, True, True]


@pytest.mark.parametrize(
    ("load", "tip", "expected"),
    [
        (302, 50, (8.7, 87)),
        (100, 900, (20, 200)),
        (651, 50, (math.nan,) * 2),
        (math.nan, 50, (math.nan,) * 2),
    ],
)
def test_neutral_level(load, tip, expected):
    assert neutral_level(DEPTHS, 10 * DEPTHS, 30 * DEPTHS, load, tip) == pytest.approx(expected, nan_ok=True)


def test_unequal_piles_shorten_in_a_plane_and_balance_the_load():
    x, y, stiffness = np.array([[-3.0, 0, 4, 1], [0, 2, -1, -3], [1, 4, 2.25, 1]])
    axial = share_load(x, y, 900, 120, -300, stiffness).axial
    assert (axial.sum(), -axial @ y, axial @ x) == pytest.approx((900, 120, -300))
    plane = np.column_stack([np.ones(4), x, y])
    assert plane @ np.linalg.lstsq(plane, axial / stiffness, rcond=None)[0] == pytest.approx(
        axial / stiffness
    )


def test_the_piles_at_their_limit_are_those_of_a_linear_program():
    from scipy.optimize import linprog

    chance = np.random.default_rng(3)
    for x, y in (grid_positions(5, 7, 4.5, 4.7), grid_positions(2, 2, 8, 3), chance.uniform(-9, 9, (2, 12))):
        points = np.vstack([(0, 0), chance.uniform(-6, 6, (12, 2)), (40, 0)])
        most = [
            -linprog(-np.ones(len(x)), A_eq=[x - at_x, y - at_y], b_eq=[0, 0], bounds=(0, 1)).fun
            for at_x, at_y in points
        ]
        assert piles_at_limit(x, y, points) == pytest.approx(most, abs=2e-3)


def test_a_row_at_its_limit_carries_nothing_beside_it():
    points = np.array([(0, 0), (1, 0), (0, 0.5)])
    assert piles_at_limit(*grid_positions(3, 1, 2, 0), points) == pytest.approx([3, 2, 0], abs=1e-3)
