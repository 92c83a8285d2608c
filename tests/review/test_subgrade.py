"""The table of moduli of reaction, as a user gets it."""

import csv
import json

import openpyxl
import pytest
from pytest import approx

from tests.designs import T, run
from tests.rules.service import Patch, deferred, immediate, mat, pad, piles, site, stiff


@pytest.fixture
def export(tmp_path, capsys):
    def exported(data, *options):
        (design := tmp_path / "design.json").write_text(json.dumps(data))
        return run(capsys, "subgrade", design, "--lang", "en", *options)

    return exported


def test_the_zones_cover_the_mat_and_carry_its_load(export, tmp_path):
    data = site(mats=[mat(40, id="=1+1", x="100 m", y="50 m", stiffness="rigid")])
    assert export(data, "-o", tmp_path / "k.xlsx")[0] == 0
    sheet = openpyxl.load_workbook(tmp_path / "k.xlsx").active
    headings, *rows = sheet.values
    zones = [dict(zip(headings, row, strict=True)) for row in rows]
    areas = [(z["X max (m)"] - z["X min (m)"]) * (z["Y max (m)"] - z["Y min (m)"]) for z in zones]
    springs = [z["k long term (kN/m³)"] * z["Long-term settlement (cm)"] / 100 for z in zones]
    assert (sheet["A2"].value, sheet["A2"].data_type) == ("=1+1.1", "s")
    assert (zones[0]["X min (m)"], zones[-1]["Y max (m)"], sum(areas)) == approx((95, 60, 200))
    assert sum(area * pressure for area, pressure in zip(areas, springs, strict=True)) == approx(
        8000, rel=1e-3
    )
    assert [z["Zone"] for z in zones[:5]] == ["corner", "edge", "corner", "edge", "centre"]
    assert zones[0]["k short term (t/m³)"] * T == approx(zones[0]["k short term (kN/m³)"], rel=1e-3)
    assert zones[0]["k short term (t/m³)"] > zones[1]["k short term (t/m³)"] > zones[4]["k short term (t/m³)"]


def test_a_footing_is_one_zone(export, tmp_path):
    status, shown, _ = export(site(footings=[pad("Z", 3, 4, 200)]), "-o", tmp_path / "k.csv", "--units", "si")
    (zone,) = csv.DictReader((tmp_path / "k.csv").read_text("utf-8-sig").splitlines())
    at_once = immediate(Patch(2, 2, 50))
    assert status == 0 and zone["k short term (kN/m³)"].removesuffix(".0") in shown
    assert float(zone["k short term (kN/m³)"]) == approx(50 / at_once, rel=0.005)
    assert float(zone["k long term (kN/m³)"]) == approx(50 / (at_once + deferred(Patch(2, 2, 34))), rel=0.005)


def test_a_round_mat_has_a_centre_and_a_rim(export):
    shown = export(site([stiff()], mats=[mat(10, shape="circle", length=None)]))[1]
    assert "centre, r ≤ 3.54 m" in shown and "rim, r > 3.54 m" in shown and "no beam was counted" in shown


def test_a_modulus_that_cannot_be_computed_is_blank_and_says_why(export):
    status, shown, _ = export(site([stiff(poisson=None)], mats=[mat(40)]))
    assert status == 3 and "—" in shown and "“poisson”" in shown


def test_what_cannot_be_exported_is_refused(export, tmp_path):
    assert export(site(pile_groups=[piles("point", 900)]))[0] == 2
    assert export(site(mats=[mat(40)]), "-o", tmp_path / "design.json")[0] == 2
