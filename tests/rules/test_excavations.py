"""Excavations, from design to trail. Expected values are worked out here, in kN and m."""

import math

import numpy as np
import pytest
from pytest import approx

from compliance.assessment import assess, shipped_law
from compliance.common.errors import InputError
from tests.designs import (
    CLAY,
    SAND,
    T,
    bare,
    design_of,
    find,
    missing,
    trail_of,
    value,
    without_none,
)

WATER = T
ELASTIC = {"elastic_modulus": "5000 kPa", "poisson": "0.3"}
STRUTS = {"depths": ["1 m", "3 m"], "spacing": "3 m", "capacity": "1000 kN"}


def pit(layers=(CLAY,), site=(), edition="1987", **fields):
    """A braced pit of 10 × 20 × 5 m. A field set to None is left out."""
    usual = {"id": "E", "width": "10 m", "length": "20 m", "depth": "5 m", "support": "braced"}
    given = without_none(usual | fields)
    return bare(edition, layers, site, excavations=[given])


def check(rule, *arguments, **fields):
    return find(trail_of(pit(*arguments, **fields)), f"excavation.{rule}")


def sides(found):
    return found.status, found.demand.value, found.capacity.value


def layer(soil, name, bottom, **fields):
    given = soil | {"name": name, "bottom": f"{bottom} m"} | fields
    return without_none(given)


def n_c(width, length, depth):
    return 5.14 * (1 + 0.25 * min(depth / width, 2) + 0.25 * width / length)


# Heave.


def test_stages_repeat_the_checks_and_a_shallow_one_can_govern():
    layers = [layer(CLAY, "Soft", 5, cohesion="15 kPa"), layer(CLAY, "Firm", 30)]
    found = check(
        "heave", layers, stages=[{"name": "First", "depth": "3 m", "width": "4 m"}, {"length": "6 m"}]
    )
    assert sides(found) == ("fail", approx(48 + 1.5 * T), approx(15 * n_c(4, 20, 3) * 0.5))
    assert found.combination == "First"
    assert found.working.step("depth").origin.field.endswith("stages[First].depth")
    whole, _, last = found.working.outcomes
    assert (whole.capacity.value, last.capacity.value) == approx((25 * n_c(10, 20, 5), 25 * n_c(6, 10, 5)))


# Uplift.

WET = {"water_table": "1 m", "firm_base_permeable": "no"}


def with_lens(top, **fields):
    return [layer(CLAY, "Upper", top), layer(SAND, "Lens", top + 1, **fields), layer(CLAY, "Lower", 30)]


@pytest.mark.parametrize("weight", [16, 12.5, WATER * 1.5, WATER * 2])
def test_the_level_that_a_failure_asks_for_passes(weight):
    layers = with_lens(8)
    layers[0]["unit_weight"] = f"{weight} kN/m3"
    balance = 8 - 3 * weight / WATER
    (note,) = check("uplift", layers, WET).notes
    asked = float(note.en.split("depth of ")[1].split()[0])
    assert "“Lens”" in note.en
    assert balance < asked < balance + 0.11
    for level, status in ((asked, "pass"), (balance, "fail")):
        assert (
            check("uplift", layers, WET, relief=[{"layer": "Lens", "level": f"{level} m"}]).status == status
        )


# Piping.


def test_in_a_stage_the_wall_reaches_as_deep():
    found = check("piping", [SAND], WET, embedment="8 m", stages=[{"depth": "3 m"}])
    assert found.working.outcomes[1].demand.value == approx(1.5 * 2 / 10)


# Struts.


def reactions(pressure):
    """Of struts at 1 and 3 m in a 5 m cut, by moments about the hinge and about the floor."""
    z = (np.arange(50_000) + 0.5) / 10_000
    force = pressure(z) / 10_000
    first = (force * (3 - z))[z < 3].sum() / 2
    return np.array([first, force[z < 3].sum() - first + (force * (5 - z))[z > 3].sum() / 2])


def strut_loads(found):
    return [outcome.demand.value for outcome in found.working.outcomes]


def test_in_mixed_soil_each_strut_takes_the_worse_envelope():
    layers = [layer(SAND, "Sand", 2.5, friction_angle="22 deg"), CLAY]
    sand = reactions(lambda z: 0 * z + 0.65 * math.tan(math.radians(34)) ** 2 * 85)
    clay = reactions(lambda z: np.interp(z, (0, 1.25, 3.75, 5), (0, 25.5, 25.5, 0)))
    assert sand[0] > clay[0]
    assert sand[1] < clay[1]
    expected = 1.4 * np.maximum(sand, clay) + reactions(lambda z: 0 * z + 1.5 * T)
    assert strut_loads(check("struts", layers, struts=STRUTS)) == approx(3 * expected, 1e-6)


def test_a_stage_has_only_the_struts_above_its_floor():
    found = check("struts", [SAND], struts=STRUTS, stages=[{"depth": "3 m"}])
    assert strut_loads(found)[2:] == approx([3 * (1.4 * 0.65 * 18 + 0.5 * T) * 3**2 / 2 / 2])


# On the way down.


def random_layers(random):
    bottoms = [*np.cumsum(random.uniform(0.4, 3.5, 5)).round(2).tolist(), 40]
    return [
        layer(SAND, f"S{i}", bottom)
        if random.random() < 0.3
        else layer(CLAY, f"C{i}", bottom, cohesion=f"{random.uniform(10, 80):.1f} kPa")
        for i, bottom in enumerate(bottoms)
    ]


@pytest.mark.parametrize("seed", range(25))
@pytest.mark.parametrize(("rule", "shallowest"), [("heave", 0.1), ("struts", 2)])
def test_no_stage_is_worse_than_the_depths_passed(seed, rule, shallowest):
    """So leaving a stage out hides nothing."""
    random = np.random.default_rng(seed)
    layers, width = random_layers(random), f"{random.uniform(2, 15):.1f} m"
    struts = STRUTS | {"depths": ["1 m", "3 m", "6 m"]}
    stages = [{"depth": f"{depth:.2f} m"} for depth in random.uniform(shallowest, 8, 20)]
    design = design_of(pit(layers, width=width, depth="8 m", struts=struts, stages=stages))
    plain = design_of(pit(layers, width=width, depth="8 m", struts=struts))

    def worst(design, *rules):
        checks = assess(design, shipped_law("1987"), only={f"excavation.{rule}" for rule in rules}).checks
        return max(check.utilisation or 0 for check in checks)

    assert worst(design, rule) <= 1.003 * worst(plain, rule, f"{rule}_while_digging")


# Movements.


def test_wells_lessen_the_rebound_of_a_permeable_layer_only():
    def rebound(soil, **fields):
        layers = [layer(soil, "Soil", 6, rebound_compressibility="0.0002 m2/kN")]
        return value(
            check("expected_rebound", layers, WET, width="900 m", length="900 m", **fields), "rebound"
        )

    wells = [{"layer": "Soil", "level": "3 m"}]
    assert rebound(SAND, relief=wells) == approx(1.3 * 0.4 / 0.7 * 2e-4 * (90 - 2 * WATER), 1e-3)
    assert rebound(CLAY, relief=wells) == rebound(CLAY)


# Declared clauses.


def test_only_the_2017_text_was_read_for_dewatering():
    bases = [check("dewatering", edition=edition).basis for edition in ("1987", "2004", "2017", "2023")]
    assert bases == ["unconfirmed", "unconfirmed", "text", "unconfirmed"]


# What is missing, and what is impossible.

EVERYTHING = {
    "wall": {"kind": "diaphragm"},
    "struts": STRUTS,
    "embedment": "8 m",
    "limits": {"rebound": "1 m", "settlement": "1 m"},
}


@pytest.mark.parametrize("firm", ["yes", "no"])
@pytest.mark.parametrize("rule", ["heave", "uplift", "piping", "struts", "rebound", "settlement"])
def test_a_floor_below_the_profile_is_undetermined(firm, rule):
    found = check(rule, [layer(CLAY | ELASTIC, "Last", 4)], WET | {"firm_base": firm}, **EVERYTHING)
    assert (found.status, missing(found)) == ("undetermined", ["site.layers"])
    assert "“Last”" in found.remarks.missing[0].message.en


@pytest.mark.parametrize(
    ("rule", "index", "key"),
    [
        ("heave", 0, "unit_weight"),
        ("heave", 2, "cohesion"),
        ("heave", 1, "behaviour"),
        ("uplift", 0, "unit_weight"),
        ("uplift", 1, "behaviour"),
        ("struts", 0, "cohesion"),
        ("rebound", 2, "elastic_modulus"),
        ("rebound", 1, "poisson"),
        ("settlement", 2, "cohesion"),
    ],
)
def test_a_missing_soil_value_is_named(rule, index, key):
    layers = [soil | ELASTIC for soil in with_lens(13)]
    assert check(rule, layers, WET, **EVERYTHING).status == "pass"
    del layers[index]["friction_angle" if key == "behaviour" else key]
    if key == "cohesion":
        layers[index]["behaviour"] = "cohesive"
    found = check(rule, layers, WET, **EVERYTHING)
    assert found.status == "undetermined"
    assert any(
        f"“{key}”" in m.message.en and layers[index]["name"] in m.message.en for m in found.remarks.missing
    )


@pytest.mark.parametrize(
    ("fields", "field", "words"),
    [
        ({"support": "slope"}, "angle", "needs its"),
        ({"angle": "45 deg"}, "angle", "does not belong"),
        ({"support": "none", "struts": STRUTS}, "struts", "does not belong"),
        ({"support": "none", "crack": {"depth": "5 m"}}, "crack.depth", "shallower"),
        ({"struts": STRUTS | {"depths": ["5 m"]}}, "struts.depths[1]", "above"),
        ({"struts": STRUTS | {"depths": ["1 m", "100 cm"]}}, "struts.depths[2]", "same depth"),
        ({"stages": [{"depth": "6 m"}]}, "stages[1].depth", "larger"),
        ({"stages": [{"name": "A"}]}, "", "a stage needs"),
        ({"relief": [{"layer": "Clai", "level": "6 m"}]}, "relief[1].layer", "did you mean “Clay”"),
        ({"relief": [{"layer": "Clay", "level": "6 m"}] * 2}, "relief[2].layer", "repeated"),
        (
            {"relief": [{"layer": "firm_base", "level": "6 m"}], "site": {"firm_base": "no"}},
            "layer",
            "no layer",
        ),
        (
            {"relief": [{"layer": "Clay", "level": "6 m"}], "layers": [layer(CLAY, "Clay", 9), CLAY]},
            "layer",
            "several",
        ),
    ],
)
def test_the_impossible_is_refused(fields, field, words):
    with pytest.raises(InputError) as refusal:
        design_of(pit(**fields))
    (problem,) = refusal.value.problems
    assert problem.field.endswith(field)
    assert words in problem.message.en
