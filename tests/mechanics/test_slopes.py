import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from compliance.mechanics.slopes import (
    AnchorForce,
    Section,
    SectionLayer,
    Surcharge,
    TensionCrack,
    critical_circle,
    culmann_plane,
    cut_ground,
    given_circle,
    level,
    search,
)
from compliance.mechanics.slopes.arcs import Arcs, crossings
from compliance.mechanics.slopes.methods import bishop
from compliance.mechanics.slopes.slices import cut_slices
from tests.examples.slopes import CASES, section_of


def cut(angle, cohesion, phi, depth=30, below=(), **more):
    """A cut 10 m high in soil of 20 kN/m³."""
    layers = [SectionLayer(cut_ground(10, angle, depth), 20, cohesion, phi), *below]
    return Section(layers, -depth, **{"firm_base": True} | more)


def least(section, **limits):
    found = critical_circle(section, **limits)
    assert found.conclusive
    return found.slip.bishop


def tan(degrees):
    return math.tan(math.radians(degrees))


@pytest.mark.parametrize(("angle", "number"), [(90, 3.83), (75, 4.57), (60, 5.24)])
def test_taylors_toe_circles(angle, number):
    assert least(cut(angle, 50, 0)) == pytest.approx(number * 50 / 200, rel=0.004)


@pytest.mark.parametrize("angle", [15, 30, 60])
def test_sand_fails_as_an_infinite_slope(angle):
    assert least(cut(angle, 0, 35)) == pytest.approx(tan(35) / tan(angle), rel=0.002)


def test_an_infinite_slope_that_fills_the_section_is_no_boundary_fault():
    section = Section([SectionLayer([(0, 0), (20, 10)], 20, 0, 35)], -10, firm_base=False)
    assert least(section) == pytest.approx(tan(35) * 2, rel=0.002)


def test_an_infinite_slope_with_seepage_and_in_an_earthquake():
    wet = cut(20, 0, 35, water_line=level(0), water_unit_weight=10)
    sine, cosine = math.sin(math.radians(20)), math.cos(math.radians(20))
    assert least(wet) == pytest.approx((cosine**2 - 0.5) * tan(35) / (sine * cosine), rel=0.003)
    shaken = (cosine - 0.1 * sine) * tan(35) / (sine + 0.1 * cosine)
    assert least(cut(20, 0, 35, seismic=0.1)) == pytest.approx(shaken, rel=0.003)


def test_a_vertical_cut_in_sand_does_not_stand():
    assert least(cut(90, 0, 35)) < 0.02


def test_a_hydrostatic_profile_is_a_water_line_and_an_artesian_one_is_worse():
    def factor(**water):
        return given_circle(cut(30, 10, 30, water_unit_weight=10, **water), (12, 10), 25).bishop

    line = factor(water_line=level(-4))
    assert factor(pore_profile=[(0, 0), (-4, 0), (-8, 40)]) == pytest.approx(line)
    assert factor(pore_profile=[(-4, 0), (-30, 330)]) < line < factor(pore_profile=[(-4, 0), (-30, 50)])


def test_a_strip_on_level_clay_fails_at_fellenius_bearing_capacity():
    clay = SectionLayer([(-30, 0), (30, 0)], 16, 20, 0)
    section = Section([clay], -20, firm_base=True, surcharges=[Surcharge(100, 0, 4)])
    assert least(section) == pytest.approx(5.52 * 20 / 100, rel=0.003)


QUADRANT = Section([SectionLayer([(-30, 0), (0, 0), (0, -12), (30, -12)], 20, 50, 0)], -20, firm_base=True)


def test_a_quarter_circle_with_each_kind_of_load():
    def factor(**loads):
        slip = given_circle(replace(QUADRANT, **loads), (0, 0), 10)
        assert slip.fellenius == pytest.approx(slip.bishop)
        return slip.bishop

    resisting, driving = 50 * 100 * math.pi / 2, 20 * 1000 / 3
    assert factor() == pytest.approx(resisting / driving, rel=1e-3)
    assert factor(seismic=0.2) == pytest.approx(resisting / (1.2 * driving), rel=1e-3)
    assert factor(surcharges=[Surcharge(30, -math.inf, -4)]) == pytest.approx(
        resisting / (driving + 1260), rel=1e-3
    )
    assert factor(anchors=[AnchorForce((0, -6), (-15, -6), 200)]) == pytest.approx(
        (resisting + 1200) / driving, rel=1e-3
    )
    assert factor(anchors=[AnchorForce((0, -6), (-5, -6), 200)]) == factor()
    cracked, lighter = 50 * 100 * math.acos(0.6), 20 * (1000 - 6**3) / 3
    assert factor(crack=TensionCrack(6)) == pytest.approx(cracked / lighter, rel=1e-3)
    assert factor(crack=TensionCrack(6, 6), water_unit_weight=10) == pytest.approx(
        cracked / (lighter + 720), rel=1e-3
    )


def test_an_anchor_on_a_nearly_plane_slide_adds_friction():
    section = replace(cut(90, 10, 30), anchors=[AnchorForce((0, -4), (-20, -4), 300)])
    centre = (5000.0, 5000.0)
    slip = given_circle(section, centre, math.hypot(5000, 5008))
    side = math.sqrt(0.5)
    expected = (10 * 8 / side + (640 + 300) * side * tan(30) + 300 * side) / (640 * side)
    assert (slip.bishop, slip.fellenius) == pytest.approx((expected, expected), rel=0.005)


@pytest.mark.parametrize(("centre", "radius"), [((0, 30), 5), ((10, 10), 45), ((0, 500), 520), ((-9, -5), 3)])
def test_a_circle_that_cuts_off_no_mass_has_no_factor(centre, radius):
    assert given_circle(cut(30, 10, 20), centre, radius) is None


def test_a_deep_circle_is_conclusive_only_on_a_firm_base():
    assert critical_circle(cut(25, 30, 0)).conclusive
    found = critical_circle(cut(25, 30, 0, firm_base=False))
    assert found.on_unknown_soil and not found.conclusive
    assert critical_circle(cut(45, 10, 30, firm_base=False)).conclusive


def test_a_section_too_narrow_for_its_circle_says_so():
    found = critical_circle(
        Section([SectionLayer([(-3, 0), (0, 0), (20, -10), (23, -10)], 20, 30, 0)], -40, True)
    )
    assert found.on_boundary and not found.conclusive


def test_a_search_cut_short_or_with_nothing_to_find_is_not_conclusive(monkeypatch):
    found = critical_circle(Section([SectionLayer([(0, 0), (30, 0)], 20, 30, 0)], -10, firm_base=True))
    assert found.slip is None and not found.conclusive
    monkeypatch.setattr(search, "ROUNDS", 2)
    assert not critical_circle(cut(45, 10, 30)).conclusive


def test_a_least_depth_leaves_out_the_skin():
    section = cut(30, 0, 35)
    slip = critical_circle(section, least_depth=2).slip
    assert (np.interp(slip.slices.x, *section.ground.T) - slip.slices.y).max() == pytest.approx(2, rel=0.01)
    assert slip.bishop > tan(35) / tan(30)


def test_the_reported_slices_give_the_factor_again():
    slip = critical_circle(section_of(CASES["acads_1d"])).slip
    s, alpha = slip.slices, np.radians(slip.slices.inclination)
    m_alpha = np.cos(alpha) + np.sin(alpha) * s.friction / slip.bishop
    strength = (s.cohesion * s.width + (s.weight - s.pore_pressure * s.width) * s.friction) / m_alpha
    assert strength.sum() / s.driving.sum() == pytest.approx(slip.bishop, rel=1e-6)
    assert s.width.sum() == pytest.approx(abs(slip.head[0] - slip.toe[0]))


def test_an_anchor_does_not_fail_the_soil_under_its_own_plate():
    anchored = cut(
        25, 10, 25, anchors=[AnchorForce((5 / tan(25), -5), (10, -16), 200)], surcharges=[Surcharge(5, -9, 0)]
    )
    slip = given_circle(anchored, (5 / tan(25) + 0.15, -4.95), 0.17)
    assert slip.bishop == given_circle(replace(anchored, anchors=[]), slip.centre, slip.radius).bishop


def test_water_in_a_crack_pushes_off_the_thinnest_slab_of_a_vertical_cut():
    slip = critical_circle(
        cut(90, 60, 0, below=[SectionLayer(level(-4.2), 20, 500, 0)], crack=TensionCrack(4, 4))
    ).slip
    assert (slip.crack, slip.head[0]) == pytest.approx((4, -2), rel=0.01)


def test_a_crack_never_helps():
    assert (
        least(cut(45, 40, 0, crack=TensionCrack(3, 3)))
        < least(cut(45, 40, 0, crack=TensionCrack(3)))
        < least(cut(45, 40, 0))
    )
    assert least(cut(30, 0, 35, crack=TensionCrack(3))) == pytest.approx(tan(35) / tan(30), rel=0.002)


def brute_force(section, under=()):
    """The least factor on a grid of centres and lowest levels, unrelated to the search's trials."""
    bottoms = [*np.arange(section.base, 0, 0.5), *(top[0, 1] for top in section.tops[1:])]
    x, y, bottom = (a.ravel() for a in np.meshgrid(np.arange(-4, 30, 0.8), np.arange(0.01, 30, 1.0), bottoms))
    centre, radius = np.column_stack([x, y]), y - bottom
    ends_x, ends_y = crossings(centre, radius, section.ground)
    rows, order = np.arange(len(x))[:, None], np.argsort(ends_x)[:, :2]
    ends = np.stack([ends_x[rows, order], ends_y[rows, order]], axis=2)
    keep = ends[:, 1, 1] < ends[:, 0, 1]
    for point in under:
        keep &= (np.hypot(*(centre - point).T) <= radius) & (ends[:, 1, 0] > point[0])
    return np.nanmin(
        bishop(cut_slices(section, Arcs(centre[keep], radius[keep], ends[keep, 0], ends[keep, 1]), 24))
    )


def seam(top, thickness):
    return [SectionLayer(level(top), 18, 4, 8), SectionLayer(level(top - thickness), 20, 40, 30)]


WALL = [
    SectionLayer([(-40, 0), (0, 0), (0, -4), (40, -4)], 18, 0, 32),
    SectionLayer(
        [(-2.5, -5), (-2.5, -4.5), (-0.4, -4.5), (-0.4, 0), (0, 0), (0, -4.5), (1, -4.5), (1, -5)], 24, 500, 0
    ),
    SectionLayer(level(-5), 17, 12, 15),
]
AWKWARD = {
    "seam under the toe": (cut(30, 25, 25, 18, seam(-12, 0.3)), ()),
    "seam on the face": (cut(50, 25, 25, 14, seam(-6, 0.4)), ()),
    "crust on soft clay": (cut(60, 45, 10, 18, [SectionLayer(level(-11), 13, 22, 0)]), ()),
    "loaded crest": (cut(40, 15, 25, 14, surcharges=[Surcharge(150, -5, -2)], water_line=level(-5)), ()),
    "berm": (
        Section(
            [SectionLayer([(-40, 0), (0, 0), (3, -5), (11, -5), (16, -11), (60, -11)], 19, 12, 22)], -16, True
        ),
        (),
    ),
    "anchored": (cut(80, 25, 25, 14, anchors=[AnchorForce((1.3, -7.37), (-14, -11), 250)]), ()),
    "wall": (Section(WALL, -14, True, surcharges=[Surcharge(10, -40, 0)]), [(-2.5, -5), (1, -5)]),
}


@pytest.mark.parametrize("name", AWKWARD)
def test_the_search_is_no_worse_than_a_dense_grid(name):
    section, under = AWKWARD[name]
    grid = brute_force(section, under)
    assert 0.9 * grid < least(section, under=under) < 1.003 * grid


@settings(max_examples=10)
@given(st.floats(20, 90), st.floats(5, 60), st.floats(0, 35), st.floats(0, 0.2))
def test_a_slope_has_the_same_factor_facing_either_way(angle, cohesion, phi, seismic):
    section = cut(angle, cohesion, phi, seismic=seismic)
    soil = replace(section.layers[0], top=[(-x, y) for x, y in reversed(section.layers[0].top)])
    factors = [critical_circle(each).slip.bishop for each in (section, replace(section, layers=[soil]))]
    assert factors[0] == pytest.approx(factors[1], rel=0.003)


@given(st.floats(5, 60), st.floats(0, 40), st.floats(0, 30), st.floats(0, 3))
def test_culmann_is_the_least_of_all_planes(cohesion, phi, surcharge, crack):
    planes = np.radians(np.linspace(1, 89, 8801))
    weight = (18 * (6 + crack) / 2 + surcharge) * (6 - crack) / np.tan(planes)
    strength = cohesion * (6 - crack) / np.sin(planes) + weight * np.cos(planes) * tan(phi)
    factors = strength / (weight * np.sin(planes))
    plane = culmann_plane(6, 18, cohesion, phi, surcharge, crack)
    assert (plane.factor, plane.angle) == pytest.approx(
        (factors.min(), np.degrees(planes[factors.argmin()])), 1e-3
    )
