"""Every sample gives the verdict that its name promises, for the reasons that its comments give."""

from functools import cache

import pytest

import compliance
from compliance.common.resources import SAMPLES

DESIGNS = {path.stem: path for path in sorted(SAMPLES.rglob("*")) if path.suffix in (".yaml", ".xlsx")}
FAULTS = {
    "cajon-compensado-no-cumple": "service.settlement service.tilt",
    "excavacion-no-cumple": """excavation.heave excavation.heave_while_digging
        excavation.uplift excavation.struts""",
    "muro-de-gravedad-no-cumple": """wall.sliding wall.overturning wall.drainage
        wall.base_shear wall.embedment shallow.frictional""",
    "oficinas-no-cumple": """site.category site.explorations
        shallow.frictional shallow.soft_layer shallow.sliding shallow.resultant""",
    "pilas-de-punta-no-cumple": """piles.point.single piles.point.group
        shallow.soft_layer service.differential""",
    "pilotes-de-friccion-no-cumple": "piles.friction.single piles.friction.group",
}


@cache
def trail_of(name):
    return compliance.check(compliance.load(DESIGNS[name]))


def rules_with(status, name):
    return {check.rule for check in trail_of(name).checks if check.status == status}


@pytest.mark.parametrize("name", DESIGNS)
def test_the_verdict_is_in_the_name(name):
    trail = trail_of(name)
    assert trail.verdict == ("fail" if name.endswith("-no-cumple") else "pass")
    assert rules_with("undetermined", name) == ({"site.cavities"} if name == "oficinas-no-cumple" else set())
    assert "NaN" not in trail.to_json()


@pytest.mark.parametrize("name", FAULTS)
def test_a_failing_sample_has_its_faults_and_no_others(name):
    assert rules_with("fail", name) == set(FAULTS[name].split())


@pytest.mark.parametrize("name", ["casa", "bodega", "muro-en-voladizo", "relleno-compactado"])
def test_nothing_is_warned_of(name):
    assert not trail_of(name).warnings


def test_the_demonstration_assumes_nothing():
    assert [said for check in trail_of("casa").checks for said in check.remarks.assumptions] == []


def test_the_workbook_is_the_same_house():
    in_yaml, in_excel = (compliance.load(DESIGNS[name]) for name in ("casa", "casa-en-excel"))
    assert in_excel.model_dump(exclude={"project"}) == in_yaml.model_dump(exclude={"project"})


def test_the_warehouse_reads_both_of_its_tables():
    design = compliance.load(DESIGNS["bodega"])
    assert set(design.source.files) == {"bodega.yaml", "estratos.csv", "reacciones.txt"}


def test_the_reviewer_finds_claims_that_agree_and_claims_that_do_not():
    assert [claim.agrees for claim in trail_of("oficinas-no-cumple").claims] == [True, True, False, False]
