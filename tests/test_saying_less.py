"""Saying less of a failing design never makes it pass, and saying more of a sound one never stops it."""

import re
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from compliance.common.resources import SAMPLES
from tests.published import DATA
from tests.saying_less import at, data_of, omissions, relabellings, verdict_after
from tests.saying_more import details

GRAVITY = r"loads\.(dead|live_\w+)\.\w+"
# A sound sample, with some values scaled until it only just fails: many faults would hide a hole.
SPOILT = [
    ("casa", GRAVITY, 1.22),
    ("casa", r"loads\.seismic_.\.\w+", 1.66),
    ("cajon-compensado", GRAVITY, 1.12),
    ("cajon-compensado", "cohesion", 0.9),
    ("cajon-compensado", "water_table", 0.8),
    ("cajon-compensado", "capacity", 0.45),
    ("pilas-de-punta", GRAVITY, 1.7),
    ("pilas-de-punta", r"loads\.seismic_.\.(P|M.)", 1.5),
    ("pilotes-de-friccion", GRAVITY, 1.14),
    ("pilotes-de-friccion", "elastic_modulus", 0.34),
    ("excavacion", "cohesion", 0.84),
    ("muro-en-voladizo", "friction_angle", 0.95),
    ("relleno-compactado", "specified", 1.05),
    ("talud", "cohesion", 0.67),
]
UNSAFE = [
    "box-on-piers-floats",
    "close-footings-on-crust",
    "depth-passed-while-digging",
    "flotation-deep-piezometer",
    "footing-as-mat",
    "pier-under-basement",
    "sign-cancels-overturning",
    "slope-without-least-surcharge",
]
# Leaving one of these out plainly says that there is none, and nothing else in a design shows otherwise.
MEANS_NONE = {
    r"loads\.\w+\.\w+": "a load has no such component. The building's totals have their own doubts",
    r"load_height": "the loads are given at the base",
    r"wind_.": "no wind: the memorandum lists it as not checked, and a light building is doubted",
    r"surcharge(_strips)?|strip_loads": "nothing stands there but the least surcharge, which is a condition",
    r"crack(\.water)?": "the ground is not cracked, as the memorandum says",
    r"limits(\.\w+)?|specified": "the project asks for no more than the norm does",
}


def numbers(node, path=()):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        if not isinstance(value, str):
            yield from numbers(value, (*path, key))
        elif number := re.fullmatch(r"(-?[\d.]+)(.*)", value):
            yield (*path, key), float(number[1]), number[2]


@cache
def failing(which):
    if which in UNSAFE:
        return data_of(DATA / "building" / f"{which}.yaml")
    name, pattern, factor = which
    data = data_of(SAMPLES / f"{name}.yaml")
    for path, number, unit in list(numbers(data)):
        if re.search(rf"\.{pattern}$", ".".join(map(str, path))):
            at(data, path[:-1])[path[-1]] = f"{number * factor:.5g}{unit}"
    return data


@cache
def edits_by_kind(which):
    data, found = failing(which), {}
    # With no building over it, nothing shows that a pit is there but the pit.
    only_pits = data.keys().isdisjoint(("footings", "mats", "pile_groups"))
    for edit in (*omissions(data), *relabellings(data)):
        means_none = any(re.search(rf"(^|\.)({pattern})$", edit.kind) for pattern in MEANS_NONE)
        if not means_none and not (only_pits and edit.kind == "excavations"):
            found.setdefault((edit.kind, len(edit.path)), []).append(edit)
    return found


@pytest.mark.parametrize("which", SPOILT + UNSAFE, ids=str)
def test_each_design_fails_to_begin_with(which):
    assert verdict_after(failing(which), []) == "fail"


@settings(max_examples=90)
@given(st.data())
def test_no_omission_or_other_name_turns_a_failure_into_a_pass(data):
    which = data.draw(st.sampled_from(SPOILT + UNSAFE))
    alike = data.draw(st.sampled_from(list(edits_by_kind(which).values())))
    edits = data.draw(st.just(alike) | st.sampled_from(alike).map(lambda edit: [edit]))
    assert verdict_after(failing(which), edits) != "pass"


SOUND = [
    "casa",
    "cajon-compensado",
    "pilas-de-punta",
    "pilotes-de-friccion",
    "muro-en-voladizo",
    "excavacion",
]


@settings(max_examples=18)
@given(st.data())
def test_true_and_harmless_detail_keeps_a_pass(data):
    design = data_of(SAMPLES / f"{data.draw(st.sampled_from(SOUND))}.yaml")
    added = data.draw(
        st.lists(st.sampled_from(list(details(design))), min_size=1, max_size=6, unique_by=repr)
    )
    assert verdict_after(design, added) == "pass"
