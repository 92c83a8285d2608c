import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance.mechanics.consolidation import strain_from_indices
from compliance.mechanics.loaded_area import LoadedArea, depth_points
from compliance.mechanics.stress import layer_compression, polygon_potentials, polygon_stress
from compliance.mechanics.superposition import immediate_settlement, vertical_stress
from compliance.mechanics.tilt import plane_slopes, worst_distortion

SIDES = st.floats(0.5, 30)
PLACES = st.floats(-40, 40)
DEPTHS = st.floats(0.01, 60)
CONTACTS = np.array([0, 2, 3, 7, 15, 30.0])
MODULI = np.array([9e3, 2e3, 3e3, 5e3, 2e4])
POISSON = np.array([0.3, 0.5, 0.45, 0.35, 0.25])


def gauss(start, end, count=80):
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return start + (end - start) * (nodes + 1) / 2, weights * (end - start) / 2


def patches(area, count=80):
    """The area cut into small pieces: x and y about its centre, and the size of each."""
    if area.circular:
        (r, dr), (angle, turn) = gauss(0, area.width / 2, count), gauss(0, 2 * math.pi, count)
        return (
            np.outer(r, np.cos(angle)).ravel(),
            np.outer(r, np.sin(angle)).ravel(),
            np.outer(r * dr, turn).ravel(),
        )
    (x, dx), (y, dy) = (gauss(-side / 2, side / 2, count) for side in (area.width, area.length))
    return np.repeat(x, count), np.tile(y, count), np.outer(dx, dy).ravel()


def by_point_loads(area, x, y, z, poisson=0.0):
    """σ_z and σ_r + σ_θ from Boussinesq's three point-load formulas."""
    px, py, size = patches(area)
    force = size * (area.pressure + area.gradient[0] * px + area.gradient[1] * py) / (2 * math.pi)
    r = np.hypot(area.x + px - x, area.y + py - y)
    distance = np.hypot(r, z)
    radial = 3 * r**2 * z / distance**5 - (1 - 2 * poisson) / (distance * (distance + z))
    hoop = (1 - 2 * poisson) * (1 / (distance * (distance + z)) - z / distance**3)
    return force @ (3 * z**3 / distance**5), force @ (radial + hoop)


@pytest.mark.parametrize("point", [(1, 2), (2.5, 3), (-4, 5), (40, 9)])
@pytest.mark.parametrize("gradient", [(0, 0), (12, -7)])
@pytest.mark.parametrize("circular", [False, True])
def test_stress_and_settlement_match_integrated_point_loads(circular, gradient, point):
    area = LoadedArea(4, 4 if circular else 6, 50, 1, 2, level=1, circular=circular, gradient=gradient)
    assert vertical_stress([area], *point, 3).item() == pytest.approx(
        by_point_loads(area, *point, 2)[0], rel=1e-3
    )
    depths, thickness = gauss(1, 6, 20)
    vertical, lateral = np.transpose([by_point_loads(area, *point, z, 0.3) for z in depths])
    expected = thickness @ (vertical - 0.3 * lateral) / 5000
    assert immediate_settlement([area], *point, [2, 7], 5000, 0.3).item() == pytest.approx(expected, rel=1e-3)


def test_circle_matches_its_closed_forms():
    tank, z = LoadedArea(10, 10, 80, circular=True), np.array([0.1, 1, 5, 20, 200])
    assert vertical_stress([tank], 0, 0, z)[0] == pytest.approx(
        80 * (1 - (1 + (5 / z) ** 2) ** -1.5), rel=1e-4
    )
    centre = 80 * 10 * (1 - 0.3**2) / 4000
    settlement = immediate_settlement([tank], [0, 5], 0, [0, 1e6], 4000, 0.3)[:, 0]
    assert settlement == pytest.approx([centre, centre * 2 / math.pi], rel=2e-3)
    x, y, weights = tank.mean_points()
    mean = weights @ immediate_settlement([tank], x, y, [0, 1e6], 4000, 0.3)
    assert mean == pytest.approx(centre * 8 / (3 * math.pi), rel=1e-3)


def test_strip_on_a_layer_matches_plane_strain():
    """Under the centre, σ_z and σ_x are (q/π)(α ± sin α), and σ_y is ν times their sum."""
    z, dz = gauss(0, 5)
    angle = 2 * np.arctan(1 / z)
    strain = 100 / math.pi * (angle + np.sin(angle) - 0.3 * (angle - np.sin(angle) + 0.3 * 2 * angle)) / 4000
    for strip in (LoadedArea(2, math.inf, 100), LoadedArea(math.inf, 2, 100)):
        assert immediate_settlement([strip], 0, 0, [0, 5], 4000, 0.3).item() == pytest.approx(dz @ strain)


def test_either_side_of_a_strip_has_the_same_stress():
    left, right = vertical_stress([LoadedArea(2, math.inf, 100)], [-2, 2], 0, [0.5, 2])
    assert left == pytest.approx(right)
    assert (left > 0).all()


@pytest.mark.parametrize(("point", "share"), [((0, 0), 1), ((1, 0), 0.5), ((1, 1.5), 0.25), ((2, 1.5), 0)])
def test_stress_is_zero_above_the_load_and_continuous_below(point, share):
    stress = vertical_stress([LoadedArea(2, 3, 100, level=1)], *point, [0.999, 1, 1 + 1e-6])[0]
    assert stress == pytest.approx([0, 100 * share, 100 * share], abs=1e-6)


@given(SIDES, SIDES, PLACES, PLACES, DEPTHS)
def test_swapping_the_axes_or_mirroring_changes_nothing(width, length, x, y, z):
    stress = vertical_stress([LoadedArea(width, length, 1)], x, y, z).item()
    assert -1e-12 <= stress <= 1
    assert vertical_stress([LoadedArea(length, width, 1)], -y, x, z).item() == pytest.approx(stress)


@given(PLACES, PLACES, DEPTHS)
def test_a_concave_polygon_is_the_sum_of_its_parts_wound_either_way(x, y, z):
    ell = np.array([(0, 0), (20, 0), (20, 5), (8, 5), (8, 15), (0, 15), (0, 0)], float)
    parts = np.array([[(0, 0), (20, 0), (20, 5), (0, 5)], [(0, 5), (0, 15), (8, 15), (8, 5)]], float)
    expected = polygon_stress(parts, x, y, z, 1).sum()
    assert polygon_stress(ell, x, y, z, 1) == pytest.approx(expected)
    assert polygon_stress(ell[::-1], x, y, z, 1) == pytest.approx(expected)


@given(SIDES, SIDES, DEPTHS)
def test_stress_under_the_centre_fades_with_depth(width, length, z):
    upper, lower = vertical_stress([LoadedArea(width, length, 1)], 0, 0, [z, 1.1 * z])[0]
    assert lower < upper


@pytest.mark.parametrize("spacing", [2.5, 5, 20])
def test_short_cuts_stay_within_a_thousandth_of_the_plain_sum(spacing):
    random = np.random.default_rng(3)
    areas = [LoadedArea(1, math.inf, 40, -4, 0, 1), LoadedArea(15, 9, 30, 8, -12, 3, gradient=(1, 2))]
    for index in range(64):
        width, length, pressure, level = random.uniform((1, 1, 30, 0.5), (2.5, 2.5, 150, 3))
        circular = index % 16 == 0
        place = spacing * (index % 8), spacing * (index // 8)
        areas.append(LoadedArea(width, width if circular else length, pressure, *place, level, circular))
    x, y, _ = np.concatenate([area.mean_points() for area in areas], axis=1)
    chosen = random.choice(x.size, 200)

    def plain(kernel, z):
        px, py = x[chosen, None], y[chosen, None]
        return sum(
            kernel(a.outline(), px - a.x, py - a.y, z - a.level, a.pressure, a.gradient) for a in areas
        )

    stress = plain(polygon_stress, CONTACTS)
    assert (abs(vertical_stress(areas, x, y, CONTACTS)[chosen] - stress) <= 1e-3 * stress.max(axis=0)).all()
    settlement = layer_compression(plain(polygon_potentials, CONTACTS), MODULI, POISSON).sum(axis=1)
    quick = immediate_settlement(areas, x, y, CONTACTS, MODULI, POISSON)[chosen].sum(axis=1)
    assert quick == pytest.approx(settlement, abs=1e-3 * settlement.max())


@pytest.mark.parametrize(
    "area", [LoadedArea(2, 2, 1), LoadedArea(2, 20, 1), LoadedArea(2, 2, 1, circular=True)], ids=str
)
def test_mean_points_match_a_dense_mean(area):
    x, y, size = patches(area, 100)
    dense, usual, fine = (x, y, size / area.area), area.mean_points(), area.mean_points(16)

    def stress(x, y, weights):
        return weights @ vertical_stress([area], x, y, [0.02, 0.06, 0.2, 0.6, 2, 6])

    def settlement(bottom, x, y, weights):
        return weights @ immediate_settlement([area], x, y, [0, bottom], 1, 0.5)

    assert stress(*usual) == pytest.approx(stress(*dense), rel=3e-3)
    assert settlement(0.67, *usual) == pytest.approx(settlement(0.67, *dense), rel=3e-3)
    assert settlement(0.1, *fine) == pytest.approx(settlement(0.1, *dense), rel=3e-3)


def test_depth_points_fill_each_layer_below_the_loads():
    depths, thickness = depth_points(CONTACTS, [2.5, 4], 0.2)
    assert np.histogram(depths, CONTACTS, weights=thickness)[0] == pytest.approx([0, 0.5, 4, 8, 15])
    assert thickness[depths > 4].sum() == pytest.approx(26)
    assert depth_points(CONTACTS, [31], 0.2)[0].size == 0


def test_clay_from_the_surface_under_water_has_a_finite_settlement():
    """∫ log(1 + a/z) dz has a closed form, although the strain at the surface has no bound."""
    depths, thickness = depth_points([0, 10], [0], 0.05)
    settlement = thickness @ strain_from_indices(2 * depths, 10, 8, 4, 0.4, 0)
    exact = 4 / 9 * (15 * math.log10(15) - 10 - 5 * math.log10(5))
    assert settlement == pytest.approx(exact, rel=1e-3)


@pytest.mark.parametrize(
    "area",
    [
        LoadedArea(0, 2, 9),
        LoadedArea(-2, -2, 9),
        LoadedArea(2, math.nan, 9),
        LoadedArea(2, 2, 9, level=math.nan),
    ],
)
def test_an_impossible_area_leaves_every_result_unknown(area):
    areas = [LoadedArea(2, 2, 50, level=2), area]
    assert np.isnan(vertical_stress(areas, 0, 0, [1, 3])).all()
    assert np.isnan(immediate_settlement(areas, 0, 0, CONTACTS, MODULI, POISSON).sum())


def test_an_unknown_value_spoils_only_what_depends_on_it():
    footing = [LoadedArea(2, 2, 50, level=2)]
    stress = vertical_stress(footing, [0, math.nan], 0, [3, math.nan])
    assert np.isnan(stress).tolist() == [[False, True], [True, True]]
    layers = immediate_settlement(footing, 0, 0, CONTACTS, [math.nan, math.nan, 0, 1, 1], [0.3] * 4 + [0.6])
    assert np.isnan(layers[0]).tolist() == [False, True, True, False, True]
    assert layers[0, 0] == 0


def test_plane_and_line_slopes():
    x, y, weights = LoadedArea(4, 9, 1, 100, -7).mean_points()
    bowl = 0.2 + 0.003 * x - 0.001 * y + 0.01 * (x - 100) ** 2
    assert plane_slopes(x, y, bowl, weights) == pytest.approx((0.003, -0.001))
    along = np.array([0, 1, 4.0])
    assert plane_slopes(3 * along, 4 * along, 0.05 * along, np.ones(3)) == pytest.approx((0.006, 0.008))
    assert np.isnan(plane_slopes(*np.ones((4, 1)))).all()


def test_worst_distortion_names_its_pair_and_hides_no_gap():
    x, y = np.array([0, 10, 13.0]), np.array([0, 0, 4.0])
    assert worst_distortion(x, y, np.array([0, 0.05, 0.02]), np.ones(3)) == pytest.approx((0.006, 1, 2, 5))
    assert math.isnan(worst_distortion(x, y, np.array([0, 0.05, math.nan]), np.ones(3)).ratio)
    assert math.isnan(worst_distortion(x[:1], y[:1], x[:1], np.ones(1)).ratio)
