"""Each foundation's settlement: its soils, its shapes, its neighbours, and what cannot be known."""

import json
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.designs import SAND, find, footing, missing, trail_of, value
from tests.rules.service import (
    NO_INDICES,
    YEAR,
    Patch,
    by_indices,
    checked,
    clay,
    deferred,
    immediate,
    linear,
    mat,
    pad,
    piles,
    ramped,
    reported,
    settled,
    site,
    slices,
    stiff,
    table,
)

CLOSE = 5e-3
NET = Patch(10, 20, 24)


def strip(name="S", load=60, **fields):
    return footing(
        {"P": f"{load} kN/m"}, id=name, shape="strip", **({"width": "1 m", "length": None} | fields)
    )


def curve(*points):
    return clay(**NO_INDICES, curve=[{"pressure": f"{p} kPa", "void_ratio": str(e)} for p, e in points])


def warned(data):
    return [warning.rule for warning in trail_of(data).warnings if warning.rule.startswith("service.")]


def test_the_report_gives_each_layer_the_centre_and_the_corner():
    layers = [stiff(name="Crust", bottom="3 m", elastic_modulus="20000 kPa", poisson="0.3"), clay(ocr="1.2")]
    report = find(trail_of(site(layers, mats=[mat(40)])), "service.element", "L")
    base, strain = Patch(10, 20, 40), by_indices(1.2)

    def parts(at=None):
        crust = immediate(base, bottom=3, modulus=20000, poisson=0.3, at=at)
        return crust, immediate(base, top=3, at=at), deferred(NET, top=3, strain=strain, at=at)

    crust, soft, consolidation = parts()
    assert table(report.working.step("s_immediate"))["s_immediate"] == approx((crust, soft), rel=CLOSE)
    by_layer = table(report.working.step("s_primary"))
    assert by_layer["s_primary"] == approx((0, consolidation), rel=CLOSE)
    assert by_layer["p_0"][1] == approx(16 * 7.5)
    assert by_layer["delta_sigma"][1] == approx(
        deferred(NET, top=3, strain=lambda z, added: added) / 9, rel=CLOSE
    )
    for name, x, y in (("s_centre", 0, 0), ("s_corner", 5, 10)):
        at = np.array([[x]]), np.array([[y]]), np.ones(1)
        assert value(report, name) == approx(sum(parts(at)), rel=CLOSE)


def test_lake_clay_is_counted():
    layer = clay(void_ratio="8", compression_index="4", unit_weight="12 kN/m3")
    expected = deferred(Patch(10, 20, 28), strain=by_indices(cc=4, e0=8, initial=lambda z: 12 * z))
    assert reported(site([layer], mats=[mat(40)]), "s_primary") == approx(expected, rel=CLOSE)


def test_water_and_clay_from_the_surface_give_a_finite_settlement():
    data = site(ground={"water_table": "0 m"}, footings=[footing(depth="0 m")])
    expected = deferred(Patch(2, 2, 50, 0), strain=by_indices(initial=lambda z: (16 - 9.80665) * z))
    assert reported(data, "s_primary") == approx(expected, rel=CLOSE)


def test_a_preconsolidation_pressure_holds_only_down_to_where_the_soil_exceeds_it():
    def strain(z, added):
        knee, after = np.maximum(80, 16 * z), 16 * z + added
        return (
            0.06 * np.log10(np.minimum(after, knee) / (16 * z)) + 0.6 * np.log10(np.maximum(after / knee, 1))
        ) / 3

    data = site([clay(ocr=None, preconsolidation="80 kPa")], mats=[mat(40)])
    assert reported(data, "s_primary") == approx(deferred(NET, strain=strain), rel=CLOSE)


def test_without_a_preconsolidation_the_clay_is_normally_consolidated_and_the_trail_says_so():
    check = checked("settlement", site([clay(ocr=None, recompression_index=None)], mats=[mat(40)]))
    assert value(check, "s_primary") == approx(deferred(NET), rel=CLOSE)
    assert "site.layers[Clay].preconsolidation" in [entry.field for entry in check.remarks.assumptions]


def test_an_oedometer_curve():
    def strain(z, added):
        before, after = (3 - 0.5 * np.log10(stress / 10) for stress in (16 * z, 16 * z + added))
        return (before - after) / (1 + before)

    data = site([curve((10, 3), (1000, 2))], mats=[mat(40)])
    assert reported(data, "s_primary") == approx(deferred(NET, strain=strain), rel=CLOSE)


def test_secondary_compression_and_the_curve_in_time():
    data = site([linear(5e-4, secondary_compressibility="2e-4 m2/kN")], mats=[mat(40)])
    trail, scale = trail_of(data), 36 / 1e-6
    elastic, primary = immediate(Patch(10, 20, 40)), deferred(NET, strain=lambda z, added: 5e-4 * added)

    def creep(years_since):
        return primary * 0.4 * math.log10(2.72 * (1 + 1.7 / 0.4 * years_since * YEAR / scale))

    assert value(find(trail, "service.element"), "s_secondary") == approx(creep(50), rel=CLOSE)
    assert find(trail, "service.settlement").demand.value == approx(elastic + primary + creep(50), rel=CLOSE)
    history = find(trail, "service.history", "building")
    points = table(history.working.step("s_at_life"))
    assert (points["time"][0], points["time"][-1]) == approx((0, 51))
    for years, settlement in list(zip(points["time"], points["s_then"], strict=True))[::2]:
        expected = (elastic + creep(max(years - 1, 0))) * min(years, 1) + primary * ramped(
            years * YEAR, YEAR, scale
        )
        assert settlement == approx(expected, rel=CLOSE)
    assert value(history, "t_finish") == approx(0.848 * scale / YEAR, rel=1e-3)


def test_a_footing_under_a_basement_is_measured_from_its_floor():
    data = site([clay(ocr="1.5")], footings=[footing(depth="4 m", floor="3 m")])
    expected = deferred(Patch(2, 2, 50 - 16, 4), strain=by_indices(1.5, initial=lambda z: 16 * (z - 3)))
    assert reported(data, "s_primary") == approx(expected, rel=CLOSE)


@pytest.mark.parametrize(
    ("sides", "patch"),
    [({}, (1, 1e4)), ({"length": "8 m"}, (1, 8)), ({"width": "8 m", "length": "1 m"}, (8, 1))],
    ids=["endless", "along y", "along x"],
)
def test_a_strip_is_loaded_per_metre(sides, patch):
    report = find(trail_of(site(footings=[strip(**sides)])), "service.element")
    assert value(report, "s_total") == approx(settled([Patch(*patch, 60)])[0], rel=CLOSE)
    assert report.working.step("P_service").value.unit == "kN/m"


def test_endless_strips_are_apart_only_across_their_length():
    strips = [strip("A", 60, x="0 m", y="0 m"), strip("B", 90, x="4 m", y="500 m")]
    each = settled([Patch(1, 1e4, 60), Patch(1, 1e4, 90, x=4)])
    assert checked("differential", site(footings=strips)).demand.value == approx(
        (each[1] - each[0]) / 4, rel=CLOSE
    )


def test_a_strip_among_footings_needs_its_length():
    trail = trail_of(site(footings=[pad("A", 0, 0, 100), strip(load=30, x="4 m", y="0 m")]))
    for rule in ("settlement", "rate", "tilt", "differential"):
        assert missing(find(trail, f"service.{rule}")) == ["footings[S].length"]


def test_a_circle_under_its_centre():
    tank = mat(40, shape="circle", width="10 m", length=None)
    pressure, (z, dz) = 8000 / (25 * math.pi), slices(1, 12)
    cosine = (z - 1) / np.hypot(z - 1, 5)
    vertical, radial = 1 - cosine**3, (1.8 - 2.8 * cosine + cosine**3) / 2
    expected = pressure * (vertical - 0.8 * radial) / 8000 + by_indices()(z, (pressure - 16) * vertical)
    assert reported(site(mats=[tank]), "s_centre") == approx(expected @ dz, rel=CLOSE)


def test_thin_undrained_clay_under_a_wide_mat():
    base = Patch(10, 20, 40)
    expected = immediate(base, bottom=2, poisson=0.5, at=base.points(48))
    assert reported(site([stiff(bottom="2 m", poisson="0.5")], mats=[mat(40)]), "s_total") == approx(
        expected, rel=CLOSE
    )


def test_point_piles_are_a_raft_with_the_soil_under_their_slab_deducted():
    data = site(pile_groups=[piles("point", 2000, slab={"width": "5 m", "length": "8 m"})])
    gross, net = (Patch(4.4, 6.4, load / (4.4 * 6.4), 7) for load in (2000, 2000 - 16 * 40))
    assert reported(data, "s_total") == approx(immediate(gross) + deferred(net), rel=CLOSE)


def test_a_mat_and_a_pile_group_under_it_load_each_other():
    data = site(
        mats=[mat(30, x="0 m", y="0 m")], pile_groups=[piles("point", 1200, x="2 m", y="5 m", tip="5 m")]
    )
    trail, raft = trail_of(data), Patch(4.4, 6.4, 1200 / (4.4 * 6.4), 5, 2, 5)
    gross, net = [Patch(10, 20, 30), raft], [Patch(10, 20, 14), raft]
    at = gross[0].points(40)
    parts = [{"bottom": 5, "at": at}, {"top": 5, "at": at}]
    under_mat = sum(immediate(gross[0], gross, **part) + deferred(gross[0], net, **part) for part in parts)
    found = [value(find(trail, "service.element", name), "s_total") for name in "LG"]
    assert found == approx([under_mat, immediate(raft, gross) + deferred(raft, net)], rel=0.01)
    assert len(find(trail, "service.tilt").working.outcomes) == 3


def test_the_soil_over_crossing_strips_is_deducted_once():
    place = {"x": "0 m", "y": "0 m"}
    data = site(footings=[strip("A", length="6 m", **place), strip("B", width="6 m", length="1 m", **place)])
    net = [Patch(1, 6, 44), Patch(6, 1, 44), Patch(1, 1, 16)]
    pieces = [(Patch(1, 2.5, 0, y=1.75), 5 / 6), (net[2], 1 / 6)]
    expected = sum(share * deferred(piece, net) for piece, share in pieces)
    assert reported(data, "s_primary", "A") == approx(expected, rel=0.02)
    assert not warned(data)
    assert checked("tilt", data).demand.value == 0
    assert missing(checked("differential", data)) == ["footings[A].beam"]


def test_bases_with_one_centre_define_no_plane():
    data = site(footings=[pad("A", 0, 0, 100), pad("B", 0, 0, 100)])
    assert missing(checked("tilt", data)) == ["footings[A].x"]
    assert checked("differential", data).status == "pass"


def test_bases_that_only_touch_do_not_overlap():
    circles = [pad(name, x, x, 90, shape="circle", length=None) for name, x in (("C", 10), ("D", 11.5))]
    assert not warned(site(footings=[pad("A", 0, 0, 90), pad("B", 2, 0, 90), *circles]))


@pytest.mark.parametrize("spacing", [2.6, 6])
def test_many_footings_at_many_levels_match_the_plain_sum(spacing):
    sizes = np.random.default_rng(5).uniform((1.2, 1.2, 60, 0.8), (2.4, 2.4, 120, 2), (36, 4)).round(2)
    gross = [Patch(*size, spacing * (i % 6), spacing * (i // 6)) for i, size in enumerate(sizes)]
    footings = [
        pad(f"Z{i}", x, y, q * a * b, width=f"{a} m", length=f"{b} m", depth=f"{z} m")
        for i, (a, b, q, z, x, y) in enumerate(gross)
    ]
    trail = trail_of(site([clay(ocr="1.3")], footings=footings))
    net = [patch._replace(pressure=patch.pressure - 16 * patch.level) for patch in gross]
    for index in (0, 3, 14):
        report, base = find(trail, "service.element", f"Z{index}"), gross[index]
        assert value(report, "s_immediate") == approx(immediate(base, gross), rel=CLOSE)
        assert value(report, "s_primary") == approx(deferred(base, net, strain=by_indices(1.3)), rel=CLOSE)
    lines = {check["rule"]: len(json.dumps(check)) for check in trail.to_dict()["checks"]}
    assert max(size for rule, size in lines.items() if rule.startswith("service.")) < 25_000


@settings(max_examples=10)
@given(st.floats(1.5, 11.5), st.floats(-1e6, 1e6))
def test_splitting_a_layer_or_moving_the_origin_changes_nothing(contact, origin):
    def demands(layers, shift):
        trail = trail_of(site(layers, footings=[pad("A", shift, 0, 200), pad("B", shift + 3, 4, 300)]))
        return [check.demand.value for check in trail.checks if check.rule.startswith("service.")]

    split = [clay(name="Upper", bottom=f"{contact:.3f} m", ocr="1.3"), clay(ocr="1.3")]
    assert demands(split, round(origin)) == approx(demands([clay(ocr="1.3")], 0), rel=CLOSE)


@pytest.mark.parametrize("pressure", [60, 64, 30], ids=["loading", "compensated", "unloading"])
def test_a_10_m_profile_under_a_20_m_mat_is_undetermined(pressure):
    box = mat(2 * pressure, depth=1 if pressure == 60 else 4, width="20 m")
    trail = trail_of(site([clay(bottom="10 m")], ground={"firm_base": "no"}, mats=[box]))
    for rule in ("settlement", "rate", "tilt", *["emersion"] * (pressure == 30)):
        check = find(trail, f"service.{rule}")
        assert (check.status, missing(check)) == ("undetermined", ["site.layers"])
        assert "Clay" in check.remarks.missing[0].message.en


@pytest.mark.parametrize(("load", "status"), [(280, "pass"), (310, "undetermined")])
def test_a_profile_may_end_where_the_added_stress_is_a_tenth_of_the_effective(load, status):
    """Under the centre, 4 m down, the stress is 0.108 of the pressure: 8 kPa at a load of 296 kN."""
    data = site([clay(bottom="5 m")], ground={"firm_base": "no"}, footings=[pad("A", 0, 0, load)])
    assert checked("settlement", data).status == status


@pytest.mark.parametrize("firm_base", ["yes", "no"])
@pytest.mark.parametrize(
    "elements", [{"mats": [mat(300, depth=13)]}, {"pile_groups": [piles("friction", 9, tip="13 m")]}]
)
def test_a_foundation_below_the_profile_is_undetermined(elements, firm_base):
    check = checked("settlement", site(ground={"firm_base": firm_base}, **elements))
    assert (check.status, missing(check)) == ("undetermined", ["site.layers"])


@pytest.mark.parametrize(
    ("layer", "field"),
    [
        (clay(elastic_modulus=None), "elastic_modulus"),
        (clay(poisson=None), "poisson"),
        (clay(void_ratio=None), "void_ratio"),
        (clay(compression_index=None), "compression_index"),
        (clay(recompression_index=None, ocr="1.2"), "recompression_index"),
        (clay(unit_weight=None), "unit_weight"),
        (clay(cohesion=None), "behaviour"),
        (
            clay(secondary_compressibility="1e-4 m2/kN", consolidation_coefficient=None),
            "consolidation_coefficient",
        ),
        (curve((10, 3), (100, 2.5)), "curve"),
    ],
    ids=lambda case: case if isinstance(case, str) else "",
)
def test_a_missing_soil_value_is_named(layer, field):
    check = checked("settlement", site([stiff(name="Crust", bottom="3 m"), layer], mats=[mat(40)]))
    assert (check.status, missing(check)) == ("undetermined", [f"site.layers[Clay].{field}"])


def test_swelling_needs_the_recompression_index():
    data = site([clay(recompression_index=None)], mats=[mat(40, depth=4)])
    assert missing(checked("emersion", data)) == ["site.layers[Clay].recompression_index"]


def test_soil_above_the_base_needs_only_its_weight():
    data = site([{"bottom": "1 m", "unit_weight": "16 kN/m3"}, clay()], mats=[mat(25)])
    assert checked("settlement", data).demand.value == approx(settled([Patch(10, 20, 25)])[0], rel=CLOSE)


@pytest.mark.parametrize("layer", [clay(), linear(5e-4)], ids=["indices", "m_v"])
@pytest.mark.parametrize("artesian", [True, False], ids=["before", "after"])
def test_negative_effective_stress_is_undetermined(layer, artesian):
    readings = [{"depth": "8 m", "pressure": "140 kPa"}] * artesian
    ground, box = {"water_table": "0 m", "piezometers": readings}, mat(80 if artesian else 30, depth=4)
    check = checked("settlement", site([layer], ground=ground, mats=[box]))
    assert (check.status, missing(check)) == ("undetermined", ["site.layers[Clay].unit_weight"])


def test_without_positions_a_failure_shows_but_a_pass_does_not():
    trail = trail_of(site(footings=[pad("A", 0, 0, 100), footing(id="B")]))
    for rule in ("settlement", "rate", "tilt", "differential"):
        check = find(trail, f"service.{rule}")
        assert (check.status, missing(check)) == ("undetermined", ["footings[B].x"])
    report = find(trail, "service.element", "B")
    assert value(report, "s_total") == approx(settled([Patch(2, 2, 50)])[0], rel=CLOSE)
    assert "no position" in report.notes[0].en
    heavy = [footing({"P": "1500 kN"}, id=name) for name in "AB"]
    assert checked("settlement", site(footings=heavy)).status == "fail"


def test_an_unknown_load_spoils_its_neighbours():
    deep = pad("B", 5, 0, 200, depth="3 m")
    report = find(trail_of(site(footings=[pad("A", 0, 0, 100), deep])), "service.element", "A")
    assert (report.status, missing(report)) == ("undetermined", ["footings[B].floor"])


def test_footings_heaped_on_one_spot_are_not_computed():
    check = checked("settlement", site(footings=[pad(f"Z{i}", 0, 0, 1) for i in range(40)]))
    assert (check.status, missing(check)) == ("undetermined", ["footings[Z0].x"])


def test_sand_does_not_consolidate_unless_it_is_said_to():
    silt = clay(cohesion=None, friction_angle=SAND["friction_angle"])
    data = site([silt], mats=[mat(40)])
    assert reported(data, "s_primary") == 0
    assert find(trail_of(data), "soil.consolidation").is_doubt
    data = site([silt | {"consolidates": "yes"}], mats=[mat(40)])
    assert (reported(data, "s_primary"), warned(data)) == (approx(deferred(NET), rel=CLOSE), [])
