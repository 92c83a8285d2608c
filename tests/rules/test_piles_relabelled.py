"""Describing the same piles another way gains nothing."""

import pytest

import compliance
from tests.designs import NO_EARTHQUAKE, bare, design_of, find, trail_of
from tests.rules.piles import clay, grid, group, listed, piled, sand

PACK = """\
format: 1
name: Office
extends: 1987
sources: {test: A load test}
define:
  pile_group:
    C_p: {value: 1000 kN, basis: practice, source: test}
"""


def test_a_packs_own_tip_capacity_is_lowered_by_the_basement(tmp_path):
    (tmp_path / "office.yaml").write_text(PACK, "utf-8")
    basement = {"basement": {"depth": "10 m", "width": "20 m", "length": "20 m"}}
    design = design_of(piled(sand(60), building=basement, head="10 m", **listed((0, 0))))
    check = find(compliance.check(design, rules=tmp_path), "piles.point.single")
    # Fadum's influence at the centre, half a side down, is 0.7009.
    assert check.capacity.value == pytest.approx(1000 * (280 - 140 * 0.7009) / 280, rel=1e-3)


def test_piles_that_float_in_clay_settle_alike_under_either_label():
    soil = clay(60, elastic_modulus="5000 kPa", poisson="0.4", consolidates="no")

    def settlement(**fields):
        return find(trail_of(piled(soil, **fields)), "service.settlement").demand.value

    assert settlement(kind="point", count_shaft="yes") == pytest.approx(settlement())
    assert settlement(kind="point") != pytest.approx(settlement())


@pytest.mark.parametrize("kind", ["friction", "point"])
def test_the_installation_changes_no_check(kind):
    def found(installation):
        checks = trail_of(piled(clay(19), sand(60), kind=kind, installation=installation)).checks
        return [(check.rule, check.status, check.demand, check.capacity) for check in checks]

    assert found("driven") == found("bored") == found(None)


def test_a_box_split_in_two_is_dug_out_and_lifted_as_the_whole():
    def checked(*groups):
        site = {"subsidence_rate": "0", "water_table": "1 m"}
        trail = trail_of(bare("2017", [sand(60)], site, {"area": "128 m2"}, pile_groups=list(groups)))
        least = min(c.capacity.value for c in trail.checks if c.rule == "piles.point.single")
        return least, find(trail, "building.flotation").demand.value

    def box(width, columns, x, **fields):
        slab = {"width": f"{width} m", "length": "8 m"}
        return group(head="6 m", tip="12 m", grid=grid(columns, 2, 4, 4), slab=slab, x=x, y="0 m", **fields)

    halves = checked(box(8, 2, "-4 m"), box(8, 2, "4 m", id="H"))
    assert halves == pytest.approx(checked(box(16, 4, "0 m")))


def test_a_packs_own_tip_capacity_serves_every_size(tmp_path):
    (tmp_path / "office.yaml").write_text(PACK.replace("1000 kN", '"size * 1000 [kN/m]"'), "utf-8")
    positions = [{"x": f"{x} m", "y": "0 m", "size": size} for x, size in ((-3, "-"), (0, "0.8 m"), (3, "-"))]
    design = design_of(piled(sand(60), grid=None, positions=positions))
    assert find(compliance.check(design, rules=tmp_path), "piles.point.single").capacity.value == 800


@pytest.mark.parametrize(
    ("side", "depth", "loads"),
    [
        (12, 1, {"dead": {"P": "20000 kN"}}),
        (12, 5, {"dead": {"P": "3000 kN"}}),
        (12, 1, {"dead": {"P": "4000 kN"}, "seismic_x": {"Vx": "5000 kN", "My": "15000 kN-m"}}),
        (4, 1, {"dead": {"P": "1500 kN"}}),
    ],
    ids=["sinks", "floats", "slides", "is a footing"],
)
def test_a_slab_on_inclusions_gets_the_checks_of_the_same_mat(side, depth, loads):
    def at_failure(**elements):
        site = {"subsidence_rate": "0", "water_table": "1 m"}
        layers, building = [clay(6, 40, name="Crust"), clay(60, 20)], {"area": "144 m2", "adjoining": "yes"}
        checks = trail_of(bare("2023", layers, site, building, **elements)).checks
        return {
            check.rule: (check.status, check.demand, check.capacity)
            for check in checks
            if check.rule.startswith(("shallow.", "mat.", "actions.")) and check.status != "not_applicable"
        }

    plan, loads = {"width": f"{side} m", "length": f"{side} m"}, NO_EARTHQUAKE | loads
    mat = {"id": "G", "depth": f"{depth} m", "self_weight": "included", "boundary": "yes", "loads": loads}
    platform = {"thickness": "0.5 m", "friction_angle": "40 deg"}
    inclusions = group(loads=loads, kind="inclusion", head=f"{depth + 0.5} m", slab=plan, platform=platform)
    alone = at_failure(**{"mats" if side > 4 else "footings": [mat | plan]})
    assert "fail" in {status for status, *_ in alone.values()}
    assert at_failure(pile_groups=[inclusions]) == alone
