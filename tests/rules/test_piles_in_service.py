"""A box on friction piles against a separate calculation, and how its settlement answers to small changes."""

import math
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from compliance import InputError
from compliance.assessment import assess, shipped_law
from compliance.mechanics.drag import ShaftForces
from tests.designs import design_of, find, missing, value
from tests.rules.service import YEAR, Patch, by_indices, clay, deferred, immediate, mat, site

# Dry clay from the surface to 28 m, on sand. From 5 m down, drag and friction are both its cohesion.
CLAY = clay(bottom="28 m", unit_weight="20 kN/m3", cohesion="30 kPa", ocr="1.1")
SAND = {
    "name": "Sand",
    "bottom": "32 m",
    "unit_weight": "20 kN/m3",
    "friction_angle": "36 deg",
    "relative_density": "85 %",
    "elastic_modulus": "1e6 kPa",
    "poisson": "0.3",
}
STRAIN = by_indices(1.1, initial=lambda z: 20 * z)
# For each pile: friction per metre, tip and weight. The slab displaces 100 kPa.
FRICTION, TIP, WEIGHT = 60, 177.5, 117.68
# A fifth of a centimetre a year comes out of every 10 m of clay.
BENCHMARKS = [{"depth": "28 m", "rate": "4.44 cm/year"}]


def box(load=22_400, columns=4, rows=4, benchmarks=(), **fields):
    """A slab of 12 × 12 m at 5 m, on piles of 0.5 m evenly spread under it."""
    grid = {"columns": columns, "rows": rows, "spacing_x": f"{12 / columns} m", "spacing_y": f"{12 / rows} m"}
    group = {"id": "G", "kind": "friction", "installation": "driven", "section": "square", "size": "0.5 m"}
    group |= {"head": "5 m", "tip": "25 m", "grid": grid, "slab": {"width": "12 m", "length": "12 m"}}
    ground = {"subsidence_rate": "5 cm/year", "subsidence_by_depth": list(benchmarks)}
    return site(
        (CLAY, SAND), ground=ground, pile_groups=[group | {"loads": {"dead": {"P": f"{load} kN"}}} | fields]
    )


def found(data, *rules):
    trail = assess(design_of(data), shipped_law("1987"), only=set(rules))
    return [find(trail, rule) for rule in rules]


def settlement(data):
    return found(data, "service.settlement")[0].demand.value


def raft_of(heads, columns=4):
    """The neutral level, and the raft's level and side, for this load on each head."""
    level = 5 + (TIP + 20 * FRICTION - heads - WEIGHT) / (2 * FRICTION)
    below = FRICTION * (25 - level)
    depth = (below * (level + 25) / 2 + TIP * 25) / (below + TIP)
    spread, spacing = (depth - level) / 2, 12 / columns
    side = min(12 - spacing + 0.5 + spread, math.hypot(spacing * math.sqrt(columns**2 - 1), 0.5 + spread))
    return level, depth, side


def pressing(side, load, level):
    return Patch(side, side, load / side**2, level)


def compression(base, gross, net, strain=STRAIN):
    """Immediate and primary in the clay, cut at every level that a load acts from."""
    cuts = [*sorted({base.level, *(each.level for each in net if each.level > base.level)}), 28]
    parts = [{"top": top, "bottom": bottom} for top, bottom in pairwise(cuts)]
    in_sand = immediate(base, gross, 32, 1e6, 0.3, top=28)
    at_once = in_sand + sum(immediate(base, gross, **part) for part in parts)
    return at_once, sum(deferred(base, net, strain=strain, **part) for part in parts)


def test_a_whole_box_through_its_life():
    level, depth, side = raft_of(8000 / 16)
    gross = [pressing(side, 8000, depth), pressing(12, 14_400, 5)]
    at_once, primary = compression(
        pressing(side, 0, level), gross, [pressing(side, 8000 + 16 * WEIGHT, depth)]
    )
    years = np.linspace(1, 51, 101)
    # Olson's solution after a ramp of one year, with 14 m to drain.
    roots, ramp = ((2 * np.arange(200) + 1) * math.pi / 2) ** 2, 1e-6 * YEAR / 14**2
    decays = np.exp(-np.outer(years - 1, roots) * ramp) - np.exp(-np.outer(years, roots) * ramp)
    degrees = 1 - decays @ (2 / roots**2) / ramp
    rise = 0.002 / 10 * level * (years - 1)
    rules = ("service.element", "service.settlement", "service.emersion", "piles.movement")
    element, settles, emerges, moves = found(box(benchmarks=BENCHMARKS), *rules)
    assert (value(element, "z_neutral"), value(element, "z_raft")) == approx((level, depth), rel=1e-4)
    assert (value(element, "s_immediate"), value(element, "s_primary")) == approx(
        (at_once, primary), rel=0.005
    )
    assert settles.demand.value == approx((at_once + primary * degrees - rise).max(), rel=0.005)
    assert emerges.demand.value == approx(rise[-1] - primary, abs=5e-4)
    assert value(moves, "fall_at_life") == approx(at_once + primary - rise[-1], abs=5e-4)


def test_piles_that_plunge_leave_the_rest_on_the_slab():
    held = 4 * (TIP + 20 * FRICTION - WEIGHT)
    _, depth, side = raft_of(held / 4, columns=2)
    base = pressing(12 + held / 8000 * (side - 12), 0, 5)
    gross = [pressing(side, held, depth), pressing(12, 22_400 - held, 5)]
    net = [pressing(side, held + 4 * WEIGHT, depth), pressing(12, 8000 - held, 5)]
    assert settlement(box(columns=2, rows=2)) == approx(sum(compression(base, gross, net)), rel=0.005)


@pytest.mark.parametrize(("ocr", "most"), [(1, 1.1), (1.1, math.inf)])
def test_one_raft_at_the_resultant_errs_on_the_safe_side_and_little_on_virgin_clay(ocr, most):
    """Against the same load spread along the shaft and the tip, as the piles pass it."""
    level, _, side = raft_of(8000 / 16)
    depths = level + (25 - level) * (np.arange(8) + 0.5) / 8
    forces = np.append(np.full(8, FRICTION * (25 - level) / 8), TIP)
    loads = (8000 + 16 * WEIGHT) * forces / forces.sum()
    net = [pressing(side, load, z) for load, z in zip(loads, [*depths, 25], strict=True)]
    _, spread_out = compression(pressing(side, 0, level), net, net, by_indices(ocr, initial=lambda z: 20 * z))
    data = box()
    data["site"]["layers"][0]["ocr"] = str(ocr)
    assert 0.95 < value(found(data, "service.element")[0], "s_primary") / spread_out < most


def test_inclusions_take_what_punches_the_platform_and_what_the_soil_hangs_on_them():
    factor = math.exp(math.pi * math.tan(math.radians(30))) * 3
    heads = 22_400 * factor * 2.25 / (144 + (factor - 1) * 2.25)
    level, depth, side = raft_of(heads / 9, columns=3)
    rest = 22_400 - 90 * 144 - heads
    hung = min(rest, 9 * FRICTION * (level - 5))
    data = box(
        columns=3, rows=3, kind="inclusion", platform={"thickness": "0.5 m", "friction_angle": "30 deg"}
    )
    lifted = pressing(side, -hung, 5 + hung / 9 / FRICTION / 2)
    gross = [pressing(side, heads + hung, depth), pressing(12, 22_400 - heads, 4.5), lifted]
    net = [pressing(side, heads + hung + 9 * WEIGHT, depth), pressing(12, rest, 4.5), lifted]
    assert settlement(data) == approx(sum(compression(net[1], gross, net)), rel=0.01)


def test_control_piles_take_their_load_to_the_tips_and_the_slab_settles_under_the_rest():
    data = box(kind="point", tip="28 m", control_load="300 kN")
    gross = [pressing(9.5, 4800, 28), pressing(12, 17_600, 5)]
    net = [gross[0], pressing(12, 3200, 5)]
    settles, emerges = found(data, "service.settlement", "service.emersion")
    at_once = immediate(net[1], gross, 28) + immediate(net[1], gross, 32, 1e6, 0.3, top=28)
    assert settles.demand.value == approx(at_once + deferred(net[1], net, 28, STRAIN), rel=0.005)
    assert emerges.demand.value == 0


@pytest.mark.parametrize("load", [0, 300, 900, 1377])
def test_the_neutral_level_has_its_closed_form_under_uniform_friction(load):
    depths = np.linspace(5, 25, 81)
    forces = ShaftForces(depths, FRICTION * (depths - 5), FRICTION * (depths - 5))
    assert forces.neutral_level(load, TIP).depth == approx(5 + (TIP + FRICTION * 20 - load) / (2 * FRICTION))


# Continuity.


def test_with_ever_less_pile_the_box_settles_and_swells_as_its_mat():
    for load, rule in ((22_400, "service.settlement"), (9000, "service.emersion")):
        alone = mat(load / 200, 5, width="12 m", length="12 m")
        (as_mat,) = found(site((CLAY, SAND), mats=[alone]), rule)
        piled = (box(load, n, n, size=f"{size} m") for n, size in ((3, 0.5), (2, 0.3), (1, 0.1), (1, 0.002)))
        still = (data | {"site": data["site"] | {"subsidence_rate": "0"}} for data in piled)
        errors = [abs(found(data, rule)[0].demand.value / as_mat.demand.value - 1) for data in still]
        assert errors == sorted(errors, reverse=True)
        assert errors[0] > 0.3 > 0.005 > errors[-1]


@pytest.mark.parametrize("benchmarks", [(), BENCHMARKS])
def test_nothing_jumps_where_the_piles_begin_to_plunge(benchmarks):
    limit = 14_400 + 4 * (TIP + 20 * FRICTION - WEIGHT)
    rules = ("service.settlement", "service.emersion", "piles.neutral_level")
    before, after = (found(box(limit + step, 2, 2, benchmarks), *rules) for step in (-2, 2))
    assert value(before[2], "z_neutral") > value(after[2], "z_neutral") == 5
    assert [check.demand.value for check in before[:2]] == approx(
        [c.demand.value for c in after[:2]], abs=1e-3
    )


def test_no_one_row_of_piles_makes_a_step():
    settlements = [settlement(box(columns=2, rows=rows)) for rows in range(1, 9)]
    steps = np.abs(np.diff(settlements)) / settlements[:-1]
    assert steps.max() < 0.3
    assert settlements[-1] < 0.6 * settlements[0]


def test_no_length_makes_a_step():
    """From piles that plunge to piles that do not. A jump would stand out from the steps beside it."""
    steps = np.diff([settlement(box(tip=f"{tip} m", columns=3, rows=3)) for tip in np.arange(15, 24)])
    assert np.abs(steps).max() < 0.03
    assert np.abs(np.diff(steps)).max() < 0.02


@pytest.mark.parametrize("benchmarks", [(), BENCHMARKS])
def test_tips_just_above_the_hard_layer_settle_as_tips_on_it(benchmarks):
    def settles(gap):
        data = box(benchmarks=benchmarks, tip=f"{28 - gap} m")
        data["site"]["layers"] = [CLAY, SAND, CLAY | {"name": "Deep", "bottom": "40 m"}]
        return settlement(data)

    on_it = settles(0)
    for gap in (0.001, 0.02, 0.06):
        assert abs(settles(gap) - on_it) < 1.2 * gap


def test_piles_listed_one_by_one_settle_as_their_group():
    whole = box(8000)
    group = whole["pile_groups"][0]
    del group["slab"]
    single = group | {"grid": {"columns": 1, "rows": 1}, "loads": {"dead": {"P": "500 kN"}}}
    singles = [single | {"id": f"P{i}", "x": f"{i % 4 * 3} m", "y": f"{i // 4 * 3} m"} for i in range(16)]
    assert settlement(whole | {"pile_groups": singles}) == approx(settlement(whole), rel=0.12)


def test_a_group_with_no_position_still_settles_under_its_own_load():
    data = box()
    alone = value(found(data, "service.element")[0], "s_total")
    data["pile_groups"].append(data["pile_groups"][0] | {"id": "H"})
    trail = assess(design_of(data), shipped_law("1987"), only={"service.element"})
    assert value(find(trail, "service.element", "H"), "s_total") == approx(alone)


def test_an_assumed_rise_decides_no_distortion():
    data = box(x="0 m", y="0 m") | {"mats": [mat(110, 5, x="30 m", y="0 m", stiffness="rigid")]}
    for check in found(data, "service.differential", "service.tilt"):
        assert (check.status, missing(check)) == ("undetermined", ["site.subsidence_by_depth"])
    data["site"]["subsidence_by_depth"] = BENCHMARKS
    assert "undetermined" not in {
        check.status for check in found(data, "service.differential", "service.tilt")
    }


@pytest.mark.parametrize(
    ("rows", "field", "words"),
    [
        ([(10, 3), (10, 2)], "[2].depth", "below the one before"),
        ([(10, 1), (20, 2)], "[2].rate", "cannot sink faster"),
        ([(10, 6)], "[1].rate", "cannot sink faster"),
        ([(0, 4)], "[1].rate", "disagrees"),
    ],
)
def test_impossible_benchmarks_are_refused_with_their_place(rows, field, words):
    with pytest.raises(InputError) as refused:
        design_of(box(benchmarks=[{"depth": f"{z} m", "rate": f"{rate} cm/year"} for z, rate in rows]))
    assert f"site.subsidence_by_depth{field}" in str(refused.value)
    assert words in str(refused.value)
