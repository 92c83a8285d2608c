"""The published slope benchmarks, and the calculation of each."""

import json

from compliance.mechanics.slopes import Section, SectionLayer, critical_circle, given_circle
from tests.published import DATA

_LISTED = {case["id"]: case for case in json.loads((DATA / "slopes.json").read_text("utf-8"))["cases"]}
CASES = {name: _LISTED.get(case.get("like"), {}) | case for name, case in _LISTED.items()}


def section_of(case):
    """No case has free water, so one in feet and pounds needs no conversion."""
    layers = [
        SectionLayer(soil["top"], soil["gamma"], soil["c"], soil["phi"], case.get("ru", 0))
        for soil in case["layers"]
    ]
    return Section(layers, case["base"], firm_base=True, seismic=case.get("kh", 0))


def run_case(case):
    """The factors on the case's own circle, or else on the critical one."""
    if "circle" in case:
        *centre, radius = case["circle"]
        slip = given_circle(section_of(case), tuple(centre), radius)
    else:
        search = critical_circle(section_of(case))
        assert search.conclusive
        slip = search.slip
    return {"bishop": slip.bishop, "fellenius": slip.fellenius}
