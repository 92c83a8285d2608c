"""No real soil draws a warning or a doubt. The slips that do are in `tests/cases/warnings.yaml`."""

import pytest

from tests.designs import bare, footing, reference, trail_of

LAKE = {
    "bottom": "10 m",
    "unit_weight": "1.1 t/m3",
    "water_content": "500 %",
    "void_ratio": "14",
    "compression_index": "10",
    "cohesion": "0.5 t/m2",
}
CLAY = {
    "bottom": "10 m",
    "uscs": "CH",
    "unit_weight": "1.2 t/m3",
    "water_content": "250 %",
    "void_ratio": "6",
    "porosity": "86 %",
    "saturation": "100 %",
    "specific_gravity": "2.4",
    "liquid_limit": "300 %",
    "plastic_limit": "70 %",
    "cohesion": "2.5 t/m2",
    "unconfined_strength": "0.5 kg/cm2",
    "elastic_modulus": "500 t/m2",
    "compression_index": "4",
    "recompression_index": "0.3",
    "preconsolidation": "0.45 kg/cm2",
    "consolidation_coefficient": "0.001 cm2/s",
}
SAND = {
    "bottom": "10 m",
    "uscs": "SP",
    "unit_weight": "1.9 t/m3",
    "dry_unit_weight": "1.65 t/m3",
    "water_content": "15 %",
    "gravel": "10 %",
    "sand": "87 %",
    "fines": "3 %",
    "uniformity": "3",
    "curvature": "1.2",
    "friction_angle": "40 deg",
    "relative_density": "85 %",
    "elastic_modulus": "6000 t/m2",
}
BY_MV = {"bottom": "10 m", "unit_weight": "1.2 t/m3", "cohesion": "2 t/m2", "compressibility": "0.3 cm2/kg"}
BARE = {"bottom": "10 m", "unit_weight": "1.7 t/m3", "cohesion": "6 t/m2"}


BASALT = {
    "unit_weight": "2.8 t/m3",
    "void_ratio": "0.04",
    "behaviour": "frictional",
    "cohesion": "900 t/m2",
    "friction_angle": "52 deg",
    "elastic_modulus": "30 GPa",
}
HILLS = {
    "basalt": BASALT,
    "basalt by its unconfined strength": {
        "unit_weight": "2.5 t/m3",
        "unconfined_strength": "800 kg/cm2",
        "elastic_modulus": "15 GPa",
    },
    "cemented tuff": {"unit_weight": "1.8 t/m3", "cohesion": "120 t/m2", "elastic_modulus": "30000 t/m2"},
    "tepetate": {
        "unit_weight": "1.7 t/m3",
        "behaviour": "frictional",
        "cohesion": "12 t/m2",
        "friction_angle": "38 deg",
        "elastic_modulus": "9000 t/m2",
        "water_content": "22 %",
    },
    "pumice": {"unit_weight": "0.95 t/m3", "void_ratio": "2.8", "friction_angle": "40 deg"},
    "pumice tuff": {"unit_weight": "1.25 t/m3", "cohesion": "20 t/m2", "elastic_modulus": "5000 t/m2"},
}
CRUST = {
    "bottom": "2.5 m",
    "unit_weight": "1.35 t/m3",
    "water_content": "60 %",
    "cohesion": "9 t/m2",
    "elastic_modulus": "1500 t/m2",
    "ocr": "8",
    "consolidates": "no",
}


def warnings_of(data):
    """The rule and message of each warning and doubt about the soil, the site and the materials."""
    trail = trail_of(data)
    said = [(warning.rule, warning.message) for warning in trail.warnings]
    said += [(check.rule, check.reason) for check in trail.checks if check.is_doubt]
    return [each for each in said if each[0].startswith(("soil.", "site.", "shallow.", "wall.", "fill."))]


def warned(*layers, site=(), **elements):
    site = {"water_table": "2 m", **dict(site)}
    return [rule for rule, _ in warnings_of(bare(layers=layers, site=site, **elements))]


@pytest.mark.parametrize(
    "soil", [LAKE, CLAY, SAND, BY_MV, BARE, CLAY | {"uscs": "OH"}, CLAY | {"uscs": "MH/CH"}]
)
def test_real_soils_draw_none(soil):
    assert warned(soil) == []


@pytest.mark.parametrize("gravity", ["2.3", "2.8"])
def test_the_softest_lake_clay_draws_none_in_the_lake(gravity):
    assert warned(LAKE | {"bottom": "35 m", "specific_gravity": gravity}, site={"zone": "III"}) == []


@pytest.mark.parametrize("name", ["box", "hills", "house", "piles", "wall"])
def test_reference_designs_draw_none(name):
    assert warnings_of(reference(name)) == []


@pytest.mark.parametrize("soil", HILLS)
def test_the_soils_of_the_hills_draw_none_under_a_footing(soil):
    layer = HILLS[soil] | {"bottom": "15 m", "consolidates": "no"}
    assert warned(layer, site={"zone": "I", "water_table": "none"}, footings=[footing()]) == []


def test_a_dry_crust_on_lake_clay_draws_none_under_a_footing():
    light = footing({"P": "70 kN"})
    assert warned(CRUST, LAKE | {"bottom": "35 m"}, site={"zone": "III"}, footings=[light]) == []


def test_a_doubt_names_the_layer_and_the_value():
    ((_, message),) = warnings_of(bare(layers=[BARE | {"name": "Costra", "unit_weight": "17 t/m3"}]))
    assert message.es.startswith("Costra: ningún suelo así pesa 17\N{NO-BREAK SPACE}t/m³")
