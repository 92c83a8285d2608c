"""The demands of the five limits, against brute force. The limits are in `tests/cases/service.yaml`."""

import math

import numpy as np
import pytest
from pytest import approx

import compliance
from tests.designs import EXPECTED, REFERENCE, bare, find, missing, reference, trail_of, value
from tests.rules.service import (
    WEEK,
    YEAR,
    Patch,
    checked,
    clay,
    deferred,
    immediate,
    linear,
    mat,
    pad,
    piles,
    ramped,
    settled,
    site,
    stiff,
)

RULES = ("settlement", "emersion", "rate", "tilt", "differential")
CLOSE = 5e-3


def test_the_reference_box_settles_as_expected():
    (row,) = (row for row in EXPECTED if row["rule"].startswith("service."))
    check = find(compliance.check(compliance.load(REFERENCE / row["design"])), row["rule"], row["element"])
    assert (check.status, check.capacity.value) == (row["status"], approx(row["capacity"]))
    assert check.demand.value == approx(row["demand"], rel=0.02)


def test_the_house_passes_with_its_service_checks():
    trail = trail_of(reference("house"))
    assert trail.verdict == "pass"
    assert [find(trail, f"service.{rule}", "building").status for rule in RULES] == ["pass"] * 5


def test_nothing_is_said_of_a_design_with_no_foundation():
    trail = trail_of(bare(site={"zone": "III"}))
    said = (*trail.checks, *trail.reports, *trail.warnings)
    assert not [finding for finding in said if finding.rule.startswith("service.")]


def test_the_mean_is_weighted_by_area_and_a_strip_counts_by_its_length():
    strip = pad("S", 4, 0, 0, shape="strip", width="1 m", length="9 m") | {
        "loads": {"dead": {"P": "40 kN/m"}}
    }
    check = checked("settlement", site(footings=[pad("A", 0, 0, 400), strip]))
    each = settled([Patch(2, 2, 100), Patch(1, 9, 40, x=4)])
    assert check.demand.value == approx(each @ [4, 9] / 13, rel=CLOSE)
    assert (check.working.step("settles_most").value.en, value(check, "s_greatest")) == (
        "A",
        approx(each[0], rel=CLOSE),
    )


def test_a_basement_over_footings_unloads_the_ground():
    footings = [pad(f"Z{x}", x, 0, 200, depth="4 m", floor="3 m") for x in (-3, 3)]
    check = checked("emersion", site(building={"area": "144 m2"}, footings=footings))
    # The rectangle round the footings is 8 × 2 m, grown three times.
    loads = [Patch(2, 2, 50 - 16, 4, x) for x in (-3, 3)] + [Patch(24, 6, -48, 3)]
    assert check.demand.value == approx(-deferred(loads[0], loads), rel=CLOSE)
    assert missing(checked("emersion", site(footings=footings))) == ["building.area"]


def gain_in_a_week(built, drainage, coefficient):
    scale = drainage**2 / coefficient
    return ramped(built + WEEK, built, scale) - ramped(built, built, scale)


def test_clays_in_contact_drain_as_one_at_the_pace_of_the_quicker():
    layers = [clay(name="Upper", bottom="5 m", consolidation_coefficient="0.001 cm2/s"), clay()]
    expected = deferred(Patch(10, 20, 44)) * gain_in_a_week(YEAR, 6, 1e-6)
    assert checked("rate", site(layers, mats=[mat(60)])).demand.value == approx(expected, rel=CLOSE)


def test_a_very_quick_layer_does_not_hide_the_rate_of_its_run():
    layers = [clay(name="Silt", bottom="0.5 m", consolidation_coefficient="900 cm2/s"), clay()]
    expected = deferred(Patch(10, 20, 44)) * gain_in_a_week(YEAR, 6, 1e-6)
    assert checked("rate", site(layers, mats=[mat(60)])).demand.value == approx(expected, rel=CLOSE)


def test_a_lens_ends_a_run():
    layers = [clay(name="Upper", bottom="5 m"), stiff(name="Lens", bottom="6 m"), clay()]
    base = Patch(10, 20, 44)
    expected = deferred(base, bottom=5) * gain_in_a_week(YEAR, 2.5, 1e-6)
    expected += deferred(base, top=6) * gain_in_a_week(YEAR, 3, 1e-6)
    assert checked("rate", site(layers, mats=[mat(60)])).demand.value == approx(expected, rel=CLOSE)


def test_soil_with_cavities_only_creeps_once_built():
    layer = linear(5e-4, secondary_compressibility="2e-4 m2/kN", cavities="yes")
    primary = deferred(Patch(10, 20, 44), strain=lambda z, added: 5e-4 * added)
    expected = primary * 0.4 * math.log10(1 + 1.7 / 0.4 * 1e-6 * WEEK / 36)
    assert checked("rate", site([layer], mats=[mat(60)])).demand.value == approx(expected, rel=CLOSE)


def test_the_rate_needs_times_only_where_something_consolidates():
    data = site([clay(consolidation_coefficient=None)], building={"construction_time": None}, mats=[mat(30)])
    assert set(missing(checked("rate", data))) == {
        "building.construction_time",
        "site.layers[Clay].consolidation_coefficient",
    }
    assert checked("settlement", data).status == "pass"
    check = checked("rate", site([stiff()], building={"construction_time": None}, mats=[mat(30)]))
    assert (check.status, check.demand.value) == ("pass", 0)


@pytest.mark.parametrize(("load", "status"), [(260, "pass"), (600, "fail")])
def test_tilt_of_the_plane_through_the_footings(load, status):
    places = [(0, 0, 200), (5, 0, load), (0, 6, 240), (6, 7, load)]
    check = checked("tilt", site(footings=[pad(f"Z{i}", *place) for i, place in enumerate(places)]))
    each = settled([Patch(2, 2, p / 4, 1, x, y) for x, y, p in places])
    plane = np.linalg.lstsq([(x, y, 1) for x, y, _ in places], each)[0]
    assert (check.status, check.demand.value) == (status, approx(math.hypot(*plane[:2]), rel=CLOSE))
    assert check.capacity.value == approx(1 / 130)


def slope_under(base, along_x, net):
    """Of a base whose pressure rises along x, cut into bands of even pressure."""
    centres = base.width * ((np.arange(40) + 0.5) / 40 - 0.5)
    gross = [base._replace(width=base.width / 40, x=x, pressure=base.pressure + along_x * x) for x in centres]
    nets = [band._replace(pressure=band.pressure - base.pressure + net) for band in gross]
    x, y, weights = base.points(10)
    at = x, y, weights * x[:, 0] * 12 / base.width**2
    return immediate(base, gross, at=at) + deferred(base, nets, at=at)


@pytest.mark.parametrize(("moment", "status"), [(700, "pass"), (7000, "fail")])
def test_a_mat_tilts_towards_its_load(moment, status):
    check = checked("tilt", site(mats=[mat(40, dead={"My": f"{moment} kN-m"})]))
    expected = slope_under(Patch(10, 20, 40), moment / (20 * 10**3 / 12), 24)
    assert (check.status, value(check, "slope_x")) == (status, approx(expected, rel=0.01))
    turned = mat(40, dead={"Mx": f"{moment} kN-m"}, width="20 m", length="10 m")
    assert value(checked("tilt", site(mats=[turned])), "slope_y") == approx(-value(check, "slope_x"))


def test_a_round_mat_tilts_as_its_moment_of_inertia_says():
    tank = mat(20, dead={"My": "500 kN-m"}, shape="circle", length=None)
    check = checked("tilt", site(mats=[tank]))
    assert value(check, "gradient_x") == approx(500 / (math.pi * 5**4 / 4))
    assert value(check, "q_edge") == approx(4000 / (25 * math.pi) - 500 / (math.pi * 5**3 / 4))


def test_piles_off_centre_make_their_load_eccentric():
    group = piles("point", 400, positions=[{"x": f"{x} m", "y": f"{y} m"} for x in (-1, 2) for y in (-1, 1)])
    del group["grid"]
    check = checked("tilt", site(pile_groups=[group]))
    assert value(check, "gradient_x") == approx(400 * -0.5 / (2.4 * 3.4**3 / 12))


def test_a_pile_raft_tilts_but_a_single_row_does_not():
    group = piles("point", 1500, dead={"My": "400 kN-m"}, tip="5 m")
    pressure = 1500 / (4.4 * 6.4)
    expected = slope_under(Patch(4.4, 6.4, pressure, 5), 400 / (6.4 * 4.4**3 / 12), pressure)
    assert checked("tilt", site(pile_groups=[group])).demand.value == approx(expected, rel=0.01)
    group["grid"]["columns"] = 1
    assert checked("tilt", site(pile_groups=[group])).demand.value == 0


@pytest.mark.parametrize(("load", "status"), [(215, "pass"), (300, "fail")])
def test_distortion_of_the_worst_pair(load, status):
    places = [(0, 0, 200), (30, 0, 200), (33, 4, load)]
    check = checked("differential", site(footings=[pad(f"Z{i}", *place) for i, place in enumerate(places)]))
    each = settled([Patch(2, 2, p / 4, 1, x, y) for x, y, p in places])
    assert (check.status, check.demand.value) == (status, approx((each[2] - each[1]) / 5, rel=CLOSE))
    assert check.notes[0].en.startswith("Z1 and Z2")


@pytest.mark.parametrize("bay", [3.3, 4.7, 6.1])
def test_a_symmetric_building_has_no_distortion_or_tilt_at_all(bay):
    corners = [(x, y) for x in (0.1, 0.1 + bay) for y in (0.7, 5.3)]
    trail = trail_of(site(footings=[pad(f"Z{i}", x, y, 200) for i, (x, y) in enumerate(corners)]))
    differential = find(trail, "service.differential")
    assert (differential.demand.value, find(trail, "service.tilt").demand.value) == (0, 0)
    assert differential.notes[0].en.startswith("Z0 and Z1")
    assert "is Z0" in find(trail, "service.settlement").notes[0].en


def test_regional_subsidence_distorts_a_building_that_is_partly_on_point_piles():
    group = piles("point", 900, x="20 m", y="0 m")
    data = site(
        ground={"subsidence_rate": "0.5 cm/year"}, footings=[pad("A", 0, 0, 100)], pile_groups=[group]
    )
    gross = [Patch(2, 2, 25), Patch(4.4, 6.4, 900 / (4.4 * 6.4), 7, 20)]
    net = [Patch(2, 2, 9), gross[1]]
    on_soil, on_piles = (immediate(base, gross) + deferred(base, net) for base in gross)
    trail = trail_of(data)
    assert find(trail, "service.emersion").status == "pass"
    for rule in ("differential", "tilt"):
        check = find(trail, f"service.{rule}")
        assert (check.status, check.demand.value) == (
            "fail",
            approx((on_soil - on_piles + 0.25) / 20, rel=CLOSE),
        )
