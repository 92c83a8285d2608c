import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance.mechanics.backfill import FillLayer, RetainedFill, Strip
from compliance.mechanics.earth_pressure import active_thrust, at_rest_coefficient
from compliance.mechanics.wedge import seismic_wedges, static_wedge

SAND = RetainedFill([FillLayer(6, 18, 30)])
LAYERS = st.builds(FillLayer, st.floats(0.5, 4), st.floats(12, 21), st.floats(0, 40), st.floats(1, 20))


def shake(fill, horizontal, vertical=0.0, friction=0.0):
    static = static_wedge(fill, friction).thrust
    return seismic_wedges(
        fill, static, horizontal=horizontal, vertical=vertical, increment_height=0.55, wall_friction=friction
    )


def mononobe_okabe(*degrees, psi=0.0):
    phi, delta, beta = map(math.radians, degrees)
    root = math.sqrt(
        math.sin(phi + delta) * math.sin(phi - beta - psi) / math.cos(delta + psi) / math.cos(beta)
    )
    return math.cos(phi - psi) ** 2 / (math.cos(psi) * math.cos(delta + psi) * (1 + root) ** 2)


@given(st.floats(30, 42), st.floats(0, 15), st.floats(0, 12), st.floats(0, 0.25), st.floats(0, 0.1))
def test_the_wedge_gives_coulomb_and_mononobe_okabe(phi, delta, beta, kh, kv):
    fill = RetainedFill([FillLayer(6, 18, phi)], beta)
    static = static_wedge(fill, delta).thrust
    assert (static.earth, static.height) == pytest.approx(
        (324 * mononobe_okabe(phi, delta, beta), 2), rel=1e-4
    )
    for wedge, gravity in zip(shake(fill, kh, kv, delta), (1 - kv, 1 + kv), strict=True):
        coefficient = mononobe_okabe(phi, delta, beta, psi=math.atan(kh / gravity))
        assert wedge.thrust.earth == pytest.approx(324 * gravity * coefficient, rel=1e-4)


@given(st.lists(LAYERS, min_size=1, max_size=3), st.floats(0, 30), st.floats(0, 12))
def test_on_a_smooth_wall_the_wedge_gives_rankine_with_layers_cohesion_and_water(layers, surcharge, water):
    fill = RetainedFill(layers, surcharge=surcharge, water_depth=water)
    wedge, rankine = static_wedge(fill).thrust, active_thrust(fill)
    assert (wedge.horizontal, wedge.moment) == pytest.approx((rankine.horizontal, rankine.moment), 1e-3, 0.01)


def test_rankine_with_cohesion_under_a_slope_is_the_wedge_inclined_like_the_slope():
    fill = RetainedFill([FillLayer(6, 18, 25, 5)], slope=15, surcharge=30)
    assert active_thrust(fill).earth == pytest.approx(static_wedge(fill, 15).thrust.earth, rel=0.005)


def test_the_planes_of_the_cfe_wall():
    up, down = shake(RetainedFill([FillLayer(5, 1.65, 33)], 5, 0.5), 0.213, 0.071, 16.5)
    assert (up.plane, down.plane) == pytest.approx((43.48, 45.67), abs=0.3)
    centroid = (20.625 * 5 / 3 + 2.5 * 2.5) / 23.125
    assert up.thrust.height == pytest.approx((6.536 * centroid + 3.691 * 2.75) / 10.227, rel=1e-3)


def test_a_fill_that_cannot_stand_has_no_thrust():
    steep = replace(SAND, slope=31)
    assert not active_thrust(steep).solved
    assert not static_wedge(steep).thrust.solved
    up, down = shake(replace(SAND, slope=18), 0.2, 0.1)  # ψ is 12.5° and 10.3°
    assert (up.thrust.solved, down.thrust.solved) == (False, True)
    assert math.isnan(up.thrust.moment) and math.isnan(up.plane)


def test_soft_clay_in_an_earthquake_has_no_wedge():
    assert not shake(RetainedFill([FillLayer(8, 16, 0, 10)]), 0.25)[0].thrust.solved


def test_clay_that_stands_alone_does_not_push():
    fill = RetainedFill([FillLayer(2, 16, 0, 40)])
    for thrust in (active_thrust(fill), static_wedge(fill).thrust):
        assert (thrust.horizontal, thrust.moment) == (0, 0)
        assert math.isnan(thrust.height)


def test_under_water_the_inertia_is_that_of_the_total_weight():
    fill = RetainedFill([FillLayer(6, 17, 35, saturated_unit_weight=20)], water_depth=0, water_unit_weight=10)
    expected = 180 * mononobe_okabe(35, 0, 0, psi=math.atan(0.2)) + 180
    assert shake(fill, 0.1)[0].thrust.horizontal == pytest.approx(expected, rel=1e-4)


def test_a_strip_on_the_wedge():
    planes = np.radians(np.linspace(31, 89, 20000))
    reach = 6 / np.tan(planes)
    expected = ((54 * reach + 80 * np.clip(reach - 2, 0, 1.5)) * np.tan(planes - math.radians(30))).max()
    near, far = (static_wedge(replace(SAND, strips=[Strip(80, x, x + 1.5)])).thrust.earth for x in (2, 20))
    assert (near, far) == pytest.approx((expected, 108), rel=2e-3)


def test_an_endless_strip_on_the_wedge_is_a_uniform_surcharge():
    fill = RetainedFill([FillLayer(3, 17, 20, 12), FillLayer(3, 19, 32)])
    strip = static_wedge(replace(fill, strips=[Strip(15, 0, math.inf)]), 10).thrust
    assert strip.earth == pytest.approx(static_wedge(replace(fill, surcharge=15), 10).thrust.earth, rel=0.005)


def test_an_elastic_strip_gives_jarquios_thrust():
    added = active_thrust(replace(SAND, strips=[Strip(40, 1, 3)])).horizontal - 108
    assert added == pytest.approx(40 * 6 * math.degrees(math.atan(3 / 6) - math.atan(1 / 6)) / 90, rel=1e-3)


def test_a_roller_raises_the_pressure_near_the_top_only():
    locked = math.sqrt(2 * 50 * 18 / math.pi)
    expected = 108 + locked * (locked / 6 - locked / 54) / 2
    assert active_thrust(SAND, roller=50).horizontal == pytest.approx(expected, rel=1e-3)


def test_at_rest_coefficient():
    assert [at_rest_coefficient(30), at_rest_coefficient(30, slope=30)] == pytest.approx([0.5, 0.75])
