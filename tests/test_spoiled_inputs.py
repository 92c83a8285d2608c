"""Whatever one input of a passing sample is lost or spoiled, nothing crashes and nothing quietly improves."""

import re
from functools import cache

from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from compliance.common.resources import SAMPLES
from compliance.design.editing import with_values
from compliance.design.loads import COMPONENTS

PASSING = sorted(path for path in SAMPLES.glob("*.yaml") if "no-cumple" not in path.name)
SPOILS = ("", "s/d", "nan", "1e999", "8 a 10", "#REF!", "1,500.250,3", "12 furlongs")
# Leaving one of these out says that there is none, and so describes another design.
MEANS_NONE = {*COMPONENTS, "back_batter", "contacts", "surcharge_strips", "water"}


@cache
def sample(path):
    design = compliance.load(path)
    return design, compliance.check(design)


def inputs(node, path=()):
    """Every field, and every group of them."""
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        if isinstance(key, str) and (path or isinstance(value, str)):
            yield (*path, key)
        if not isinstance(value, str):
            yield from inputs(value, (*path, key))


def sentences(trail):
    """What the trail says of each element, besides its numbers."""
    said = [(warning.element, warning.message) for warning in trail.warnings]
    for check in trail.checks:
        missing, assumptions, conventions, _ = check.remarks
        remarks = [remark.message for remark in (*missing, *assumptions, *conventions)]
        said += [(check.element, text) for text in (check.reason, *check.notes, *remarks) if text]
    return {(element, re.sub(r"[\d.]+", "", text.en)) for element, text in said}


def improved(before, after):
    now = {(check.rule, check.element): check for check in after.checks}
    for old in before.checks:
        new = now.get((old.rule, old.element))
        holds = old.status == "pass" and new and new.status in ("pass", "not_applicable")
        if holds and (new.utilisation or 0) < (old.utilisation or 0) - 1e-6:
            yield old.rule, old.element


def unexplained_gains(path, field, value):
    design, before = sample(path)
    assert before.verdict == "pass"
    try:
        after = compliance.check(with_values(design, {field: value}))
    except compliance.InputError as error:
        assert all(problem.message.es and problem.message.en for problem in error.problems)
        return []
    if sentences(after) - sentences(before) or (value in (None, "") and field[-1] in MEANS_NONE):
        return []
    return list(improved(before, after))


@settings(max_examples=120)
@given(st.data())
def test_no_margin_improves_unless_the_trail_says_why(data):
    path = data.draw(st.sampled_from(PASSING))
    field = data.draw(st.sampled_from(list(inputs(sample(path)[0].source.document))))
    assert unexplained_gains(path, field, data.draw(st.none() | st.sampled_from(SPOILS))) == []
