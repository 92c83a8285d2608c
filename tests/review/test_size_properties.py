"""A sized design passes, and any one element a step smaller does not."""

from hypothesis import example, given, settings
from hypothesis import strategies as st

import compliance
from compliance.assessment import law_for
from compliance.review.sizing import SizingOptions, size_design
from tests.designs import design_of, reference, with_fields

STEP = 0.2


def house(footings, modulus, distortion):
    data = reference("house") | {"scope": "partial"}
    data["site"]["layers"][0]["elastic_modulus"] = f"{modulus} t/m2"
    data["site"]["layers"][1]["secondary_compressibility"] = "0.001 cm2/kg"
    data["building"] |= {"distortion_limit": distortion, "area": "200 m2"}
    first = data["footings"][0]
    data["footings"] = [
        first
        | {"id": f"Z-{index}", "x": f"{8 * (index % 2)} m", "y": f"{8 * (index // 2)} m"}
        | {
            "width": f"{side} cm",
            "length": f"{side} cm",
            "loads": first["loads"] | {"dead": {"P": f"{load} t"}},
        }
        for index, (load, side) in enumerate(footings)
    ]
    return design_of(data)


def rules_against_a_step_less(design):
    sizing = size_design(design, law_for(design), options=SizingOptions(STEP))
    assert compliance.check(sizing.design).verdict == "pass"
    found = set()
    for base, sized in zip(sizing.design.footings, sizing.sizes, strict=True):
        less = {f"footings[{base.id}].{side}": f"{base.width - STEP:.1f} m" for side in ("width", "length")}
        trail = compliance.check(with_fields(sizing.design, less))
        against = {check.rule for check in trail.checks if check.status in ("fail", "undetermined")}
        assert against >= set(sized.rules) != set()
        found |= against
    return found


@settings(max_examples=6)
@given(
    footings=st.lists(st.tuples(st.integers(15, 70), st.integers(50, 400)), min_size=1, max_size=4),
    modulus=st.sampled_from([150, 500, 2000]),
    distortion=st.sampled_from(["0.002", "0.004"]),
)
@example(footings=[(70, 100), (15, 400), (40, 183)], modulus=150, distortion="0.002")
def test_a_sized_design_passes_and_any_element_a_step_smaller_does_not(footings, modulus, distortion):
    rules_against_a_step_less(house(footings, modulus, distortion))


def test_on_soft_ground_the_rules_of_the_building_set_the_sizes():
    assert "service.differential" in rules_against_a_step_less(house([(70, 100), (20, 100)], 500, "0.001"))
    assert "service.settlement" in rules_against_a_step_less(house([(50, 100)] * 4, 120, "0.004"))
