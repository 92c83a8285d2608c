"""The crest of a section, and loads in plan brought behind it. Expected values are worked out here."""

import math

import numpy as np
import pytest
from pytest import approx

from compliance.mechanics.slopes import Surcharge
from compliance.mechanics.slopes.crest import behind_crests, distances, strips_behind, topped_up

INF = math.inf
ALONG_Y = np.array([(0.0, 0.0), (0.0, 1.0)])


@pytest.mark.parametrize(
    ("ground", "loaded"),
    [
        ([(0, 0), (0, -6)], [(-INF, 0)]),
        ([(0, 0), (20, 0), (26, 6), (50, 6)], [(26, INF)]),
        ([(0, 12), (30, 12), (33, 6), (35, 6), (38, 0), (60, 0)], [(-INF, 30)]),
        ([(0, 12), (40, 8), (42, 0), (60, 0.5)], [(-INF, 40)]),
        ([(0, 0), (6, 6), (8, 6), (14, 0)], [(6, 8)]),
        ([(0, 6), (9, 6), (12, 0), (20, 0), (23, 6), (30, 6)], [(-INF, 9), (23, INF)]),
    ],
    ids=["vertical", "facing left", "a berm", "a hill over a cut", "a bank", "a trench"],
)
def test_the_ground_behind_the_crest(ground, loaded):
    assert [(load.start, load.end) for load in behind_crests(ground, 1)] == loaded


def test_loads_are_topped_up_and_never_lowered():
    loads = [Surcharge(4, -9, -6), Surcharge(30, -3, 2)]
    added = topped_up(loads, [Surcharge(10, -INF, 0)])[2:]
    assert added == [Surcharge(10, -INF, -9), Surcharge(6, -9, -6), Surcharge(10, -6, -3)]


def test_a_crest_runs_on_past_its_ends_but_not_past_its_bends():
    corner = np.array([(0.0, 1.0), (0.0, 0.0), (1.0, 0.0)])
    centres = np.array([(-3, 50), (50, -3), (-4, -5), (0, 9)], dtype=float)
    assert distances(corner, centres, np.full((4, 2), 2.0)) == approx([2, 2, 5, 0])


def test_a_row_of_footings_counts_as_many_as_a_run_holds():
    centres = np.array([(-2.0, y) for y in range(0, 30, 3)])
    (strip,) = strips_behind(ALONG_Y, centres, np.full((10, 2), 2.0), np.full(10, 120.0), run=6)
    assert (strip.start, strip.end, strip.pressure) == approx((1, 3, 2 * 120 / (6 * 2)))


def test_a_footing_over_the_edge_keeps_its_whole_load():
    strips = strips_behind(ALONG_Y, np.array([(-0.5, 0.0)]), np.array([(2.0, 2.0)]), np.array([60.0]), run=6)
    assert sum(s.pressure * (s.end - s.start) for s in strips) == approx(60 / 6)


@pytest.mark.parametrize("angle", [0, 10, 45, 90, 200])
def test_a_mat_presses_as_hard_under_a_skew_crest(angle):
    normal = np.array([math.cos(math.radians(angle)), math.sin(math.radians(angle))])
    touching = normal * np.abs(normal).sum() * 15
    crest = np.array([touching, touching + normal[::-1] * (1, -1)])
    strips = strips_behind(crest, np.zeros((1, 2)), np.array([(30.0, 30.0)]), np.array([900 * 50.0]), run=6)
    inside = [strip.pressure for strip in strips if strip.end > 4.5 and strip.start < 17]
    assert inside == approx([50] * len(inside), rel=0.05)
    assert inside
