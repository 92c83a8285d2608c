"""Pile groups that are impossible, incomplete, unwise, or the same group written another way."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from compliance.common.errors import InputError
from compliance.engine.editions import shipped_editions
from tests.designs import design_of, find, missing, trail_of
from tests.rules.piles import SINKING, checked, clay, grid, listed, piled, sand, sides

FRICTION = ("piles.friction.group", "piles.friction.single")
POINT = ("piles.point.group", "piles.point.single")
CAP = {"width": "3 m", "length": "3 m", "thickness": "1 m"}
PIER = {"section": "circle"}
INCLUSIONS = {"kind": "inclusion", "slab": {"width": "3 m", "length": "3 m"}}
PLATFORM = {"thickness": "2.1 m", "friction_angle": "35 deg"}


def beside_one(**own):
    return PIER | {"grid": None, "positions": [{"x": "-1 m", "y": "0 m"}, {"x": "0.5 m", "y": "0 m"} | own]}


@pytest.mark.parametrize(
    ("fields", "field", "words"),
    [
        ({"tip": "2 m"}, ".tip", "deeper than the head"),
        ({"grid": grid(2, 2, 2, 0.39)}, ".grid.spacing_y", "overlap"),
        ({"grid": {"columns": 2, "rows": 1}}, ".grid.spacing_x", "required"),
        ({"grid": grid(60, 60)}, ".grid", "2500"),
        ({"grid": None}, "", "“grid” or “positions”"),
        ({"positions": [{"x": "0", "y": "0"}]}, ".positions", "not both"),
        (listed((0, 0), (2, 0), (0.3, 0.3)), ".positions[3]", "overlaps number 1"),
        (listed((10, 5), (12, 5)), ".positions", "outside the group"),
        ({"slab": {"width": "2.3 m", "length": "3 m"}}, ".slab.width", "at least 2.4 m"),
        ({"cap": CAP, **listed((0, -1), (0, 1.5))}, ".cap.length", "at least 3.4 m"),
        ({"cap": CAP | {"floor": "3 m"}}, ".cap.floor", "deeper than the pile heads"),
        ({"x": "3 m"}, ".x", "go together"),
        ({"negative_friction": "-5 t"}, ".negative_friction", "-5 t"),
        ({"bell": "1 m"}, ".bell", "only a round pier"),
        (PIER | {"bell": "1 m", "installation": "driven"}, ".bell", "only a round pier"),
        (PIER | {"bell": "0.3 m"}, ".bell.diameter", "narrower than the shaft"),
        (PIER | {"bell": {"diameter": "1 m", "height": "18 m"}}, ".bell.height", "18 m long"),
        (PIER | {"bell": "2.1 m", "grid": grid(2, 2, 3, 2)}, ".grid.spacing_y", "the bells overlap"),
        (beside_one(size="2.7 m"), ".positions[2]", "1.55 m between axes"),
        (beside_one(bell="2.7 m"), ".positions[2]", "1.55 m between axes"),
        (beside_one(size="1 m", bell="0.9 m"), ".positions[2].bell.diameter", "narrower"),
        (beside_one(size="1 m") | {"bell": "0.9 m"}, ".bell.diameter", "the shaft (1 m)"),
        (beside_one(size="2.2 m") | {"cap": CAP}, ".cap.width", "at least 3.2 m"),
        ({"kind": "inclusion"}, ".kind", "“slab”"),
        ({"platform": PLATFORM}, ".platform", "only rigid inclusions"),
        (INCLUSIONS | {"platform": PLATFORM}, ".platform.thickness", "does not fit"),
        (INCLUSIONS | {"control_load": "9 t"}, ".control_load", "no control device"),
        (INCLUSIONS | {"cap": CAP | {"width": "4 m"}}, ".cap.width", "the same sides"),
        ({"control_load": "9 t", "control_piles": "no"}, ".control_load", "not to be control piles"),
    ],
)
def test_impossible_groups_are_refused(fields, field, words):
    with pytest.raises(InputError) as refusal:
        design_of(piled(**fields))
    (problem,) = refusal.value.problems
    assert problem.field == f"pile_groups[G]{field}"
    assert words in problem.message.en


@pytest.mark.parametrize(
    "fields",
    [
        {"grid": grid(2, 2, 0.4, 0.4)},
        {"section": "circle", **listed((0, 0), (0.3, 0.3))},
        {"slab": {"width": "2.4 m", "length": "2.4 m"}},
        {"grid": {"columns": 1, "rows": 1}},
    ],
    ids=["touching", "round, on a diagonal", "flush with the slab", "alone"],
)
def test_tight_groups_are_checked(fields):
    assert checked(FRICTION[0], P=100, **fields).status == "pass"


@pytest.mark.parametrize(
    ("layers", "fields", "rules", "field", "named"),
    [
        ([clay(15)], {}, FRICTION + POINT, "site.layers", "Clay"),
        ([clay(20)], {"site": {"firm_base": "no"}}, FRICTION + POINT, "site.layers", "Clay"),
        ([clay(1)], {"kind": "point", "site": SINKING}, POINT, "site.layers", "Clay"),
        ([clay(19.8), sand(20.5)], {}, FRICTION, "site.layers", "Sand"),
        (
            [clay(9, name="Top") | {"cohesion": "-", "behaviour": "cohesive"}, clay(60)],
            {},
            FRICTION,
            "site.layers[Top].cohesion",
            "Top",
        ),
        (
            [clay(9, name="Top") | {"cohesion": "-"}, clay(19), sand(60)],
            {"site": SINKING},
            POINT,
            "site.layers[Top].behaviour",
            "Top",
        ),
        (
            [clay(9, name="Top", unit_weight=None), clay(60)],
            {},
            FRICTION,
            "site.layers[Top].unit_weight",
            "Top",
        ),
        (
            [clay(19), sand(60, behaviour="frictional", friction_angle=None)],
            {},
            POINT,
            "site.layers[Sand].friction_angle",
            "Sand",
        ),
        (
            [clay(60)],
            {"site": {"subsidence_rate": None}},
            FRICTION,
            "site.subsidence_rate",
            "subsidence_rate",
        ),
        ([sand(60)], {"site": {"subsidence_rate": None}}, POINT, "site.subsidence_rate", "subsidence_rate"),
        ([clay(60)], {"cap": CAP, "head": "5 m"}, FRICTION, "pile_groups[G].cap.floor", "G"),
        (
            [clay(60)],
            {"size": "0.3 m", "elastic_modulus": "20 GPa"},
            ["piles.buckling"],
            "pile_groups[G].subgrade_modulus",
            "G",
        ),
    ],
)
def test_what_is_missing_is_named(layers, fields, rules, field, named):
    trail = trail_of(piled(*layers, **fields))
    for check in (find(trail, rule) for rule in rules):
        assert (check.status, missing(check)) == ("undetermined", [field])
        assert named in check.remarks.missing[0].message.en
    assert trail.to_json()


spacings = st.sampled_from([0.5, 1.2, 2.5])
moments = st.integers(-3000, 3000)
groups = st.fixed_dictionaries(
    {
        "edition": st.sampled_from(shipped_editions()),
        "tip": st.sampled_from(["17 m", "20 m"]),
        "section": st.sampled_from(["square", "circle"]),
        "drag": st.sampled_from([None, "zeevaert"]),
        "P": st.integers(100, 20_000),
    }
)
grids = st.tuples(st.integers(1, 4), st.integers(1, 4), spacings, spacings)


def results(fields):
    trail = trail_of(piled(clay(19), sand(21), clay(60, name="Deep"), site=SINKING, **fields))
    checks = [check for check in trail.checks if check.element == "G"]
    numbers = [side for check in checks if check.demand for side in sides(check)]
    reported = [step for r in trail.reports if r.rule.startswith("piles.") for step in r.working.reported]
    numbers += [step.value.value for step in reported if step.value is not None]
    return [check.status for check in checks], numbers


def assert_same(first, second):
    (statuses, numbers), (other_statuses, other_numbers) = results(first), results(second)
    assert statuses == other_statuses
    assert numbers and numbers == approx(other_numbers, rel=1e-6, abs=1e-6)


@settings(max_examples=20)
@given(groups, grids, moments, moments, moments, st.booleans())
def test_swapping_the_axes_changes_nothing(fields, layout, dead, along, across, with_slab):
    columns, rows, spacing_x, spacing_y = layout

    def written(x, y, about_x, about_y, sign, sides):
        loads = {
            "dead": {"P": f"{fields['P']} kN", about_y: f"{sign * dead} kN-m"},
            f"seismic_{x}": {"P": "90 kN", f"V{x}": "50 kN", about_y: f"{sign * along} kN-m"},
            f"seismic_{y}": {about_x: f"{sign * across} kN-m"},
        }
        return fields | {
            "loads": loads,
            "slab": dict(zip(sides, ("9 m", "12 m"), strict=True)) if with_slab else None,
        }

    assert_same(
        written("x", "y", "Mx", "My", 1, ("width", "length")) | {"grid": grid(*layout)},
        written("y", "x", "My", "Mx", -1, ("length", "width"))
        | {"grid": grid(rows, columns, spacing_y, spacing_x)},
    )


@settings(max_examples=20)
@given(groups, grids, moments, moments, st.data())
def test_a_grid_given_as_positions_in_any_order_changes_nothing(fields, layout, about_x, about_y, data):
    columns, rows, spacing_x, spacing_y = layout
    points = [
        (round((i - (columns - 1) / 2) * spacing_x, 6), round((j - (rows - 1) / 2) * spacing_y, 6))
        for i in range(columns)
        for j in range(rows)
    ]
    fields |= {"loads": {"seismic_x": {"My": f"{about_y} kN-m"}, "seismic_y": {"Mx": f"{about_x} kN-m"}}}
    assert_same(fields | {"grid": grid(*layout)}, fields | listed(*data.draw(st.permutations(points))))
