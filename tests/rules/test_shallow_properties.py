"""What must hold of any footing on any ground."""

from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from compliance.assessment import assess, law_for
from compliance.engine.editions import shipped_editions
from tests.designs import T, bare, design_of, footing

BEARING = ("shallow.resultant", "shallow.cohesive", "shallow.frictional")
SHALLOW = (*BEARING, "shallow.soft_layer", "shallow.sliding")

SI = {
    "length": ("m", 1),
    "force": ("kN", 1),
    "moment": ("kN-m", 1),
    "pressure": ("kPa", 1),
    "weight": ("kN/m3", 1),
}
OTHER_UNITS = st.fixed_dictionaries(
    {
        "length": st.sampled_from([("cm", 0.01), ("mm", 0.001), ("ft", 0.3048)]),
        "force": st.sampled_from([("t", T), ("kg", T / 1000), ("MN", 1000)]),
        "moment": st.sampled_from([("t-m", T), ("kg·cm", T / 100_000)]),
        "pressure": st.sampled_from([("t/m2", T), ("kg/cm²", 10 * T), ("MPa", 1000)]),
        "weight": st.sampled_from([("t/m3", T), ("g/cm3", T), ("kg/m3", T / 1000), ("Mg/m3", T)]),
    }
)


def tenths(least, most):
    return st.integers(round(10 * least), round(10 * most)).map(lambda n: n / 10)


layers = st.fixed_dictionaries(
    {
        "thickness": tenths(0.5, 5),
        "weight": tenths(12, 21),
        "cohesive": st.booleans(),
        "strength": tenths(10, 40),
    }
)
actions = st.fixed_dictionaries(dict.fromkeys(("P", "Vx", "Vy", "Mx", "My"), tenths(-60, 60)))
cases = st.fixed_dictionaries(
    {
        "edition": st.sampled_from(shipped_editions()),
        "layers": st.lists(layers, min_size=1, max_size=4),
        "water": tenths(0, 6),
        "shape": st.sampled_from(["rectangle", "rectangle", "strip", "circle"]),
        "width": tenths(0.8, 4),
        "length": tenths(0.8, 6),
        "depth": tenths(0.4, 2.5),
        "weight": tenths(80, 900),
        "loads": st.fixed_dictionaries(dict.fromkeys(("dead", "seismic_x", "seismic_y"), actions)),
    }
)


def results(case, rules=SHALLOW, units=SI):
    def typed(number, kind, per=""):
        spelled, size = units[kind]
        return f"{number / size:.15e} {spelled}{per}"

    def layer(entry):
        strength = {"cohesion": typed(entry["strength"], "pressure")}
        if not entry["cohesive"]:
            strength = {"friction_angle": f"{entry['strength']} deg"}
        return {
            "thickness": typed(entry["thickness"], "length"),
            "unit_weight": typed(entry["weight"], "weight"),
            **strength,
        }

    def load(components):
        per = "/m" if case["shape"] == "strip" else ""
        return {key: typed(n, "moment" if key[0] == "M" else "force", per) for key, n in components.items()}

    loads = {name: load(components) for name, components in case["loads"].items()}
    dead = loads.pop("dead") | load({"P": case["weight"]})
    plan = {key: typed(case[key], "length") for key in ("width", "length", "depth")}
    if case["shape"] == "circle":
        plan["length"] = None
    element = footing(
        dead, loads, shape=case["shape"], self_weight=None, thickness=typed(0.3, "length"), **plan
    )
    site = {"water_table": typed(case["water"], "length")}
    design = design_of(bare(case["edition"], map(layer, case["layers"]), site, footings=[element]))
    return {check.rule: check for check in assess(design, law_for(design), only=rules).checks}


def assert_same(first, second):
    assert {rule: check.status for rule, check in first.items()} == {r: c.status for r, c in second.items()}
    for rule, check in first.items():
        assert (check.utilisation or 0) == approx(second[rule].utilisation or 0, rel=1e-7), rule


@given(cases, OTHER_UNITS)
def test_the_result_is_the_same_in_any_units(case, units):
    assert_same(results(case), results(case, units=units))


@given(cases)
def test_the_result_is_the_same_with_the_axes_swapped(case):
    def mirrored(load):
        return {"P": load["P"], "Vx": load["Vy"], "Vy": load["Vx"], "Mx": -load["My"], "My": -load["Mx"]}

    names = {"dead": "dead", "seismic_x": "seismic_y", "seismic_y": "seismic_x"}
    swapped = case | {"loads": {names[name]: mirrored(load) for name, load in case["loads"].items()}}
    if case["shape"] != "circle":
        swapped |= {"width": case["length"], "length": case["width"]}
    assert_same(results(case), results(swapped))


@given(cases, st.integers(0, 3), st.floats(0.05, 0.95))
def test_bearing_is_the_same_with_a_layer_split_in_two(case, which, share):
    which %= len(case["layers"])
    whole = case["layers"][which]
    upper = round(whole["thickness"] * share, 2)
    halves = [whole | {"thickness": thickness} for thickness in (upper, whole["thickness"] - upper)]
    split = case | {"layers": case["layers"][:which] + halves + case["layers"][which + 1 :]}
    assert_same(results(case, BEARING), results(split, BEARING))


@given(cases, st.integers(0, 3), tenths(0.1, 100))
def test_more_cohesion_never_lowers_capacity(case, which, more):
    which %= len(case["layers"])
    weak = case["layers"][which] | {"cohesive": True}
    before, after = (
        results(case | {"layers": [layer if n == which else other for n, other in enumerate(case["layers"])]})
        for layer in (weak, weak | {"strength": weak["strength"] + more})
    )
    for rule, check in before.items():
        for old, new in zip(check.working.outcomes, after[rule].working.outcomes, strict=True):
            assert (old.capacity is None) == (new.capacity is None)
            assert old.capacity is None or new.capacity.value >= old.capacity.value - 1e-9
