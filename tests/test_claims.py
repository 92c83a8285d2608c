"""Claims. Each expected value is worked out here from the clause's formula."""

import json
from fnmatch import fnmatchcase

import pytest

import compliance
from compliance.assessment import shipped_law
from compliance.assessment.patches import known_mistakes
from compliance.design.reading import design_from
from compliance.design.writing import write_design
from compliance.engine.editions import shipped_editions
from compliance.engine.law import Law
from compliance.engine.readable import Formatter
from compliance.memorandum.document import html_of
from tests.designs import CLAY, SAND, T, bare, design_of, footing, reference, run, trail_of

# 2 × 2 m at 1 m in clay of 50 kPa and 16 kN/m³, under 200 kN.
NET = 50 * 5.14 * (1 + 0.25 * 1 / 2 + 0.25)
CAPACITY, DEMAND = 0.7 * NET + 16, 1.4 * 200 / 4


def claim(rule="shallow.cohesive", element="Z", **sides):
    return {"rule": rule, **({"element": element} if element else {}), **sides}


def found(data, *claims):
    return trail_of(data | {"claims": list(claims)}).to_dict()["claims"]


def slips(data, **claimed):
    (entry,) = found(data, claim(**claimed))
    assert entry["agrees"] is False
    return [slip["message"]["en"] for slip in entry["slips"]]


def on_clay(edition="1987", **fields):
    return bare(edition, footings=[footing(**fields)])


def test_claims_come_in_order_and_in_the_trails_units():
    first, second, third = found(
        on_clay(), claim(capacity=f"{CAPACITY / T:.1f} t/m2"), claim(demand="1 kg/cm2", capacity="0.1 MPa")
    )
    assert first == {
        "number": 1,
        "rule": "shallow.cohesive",
        "element": "Z",
        "side": "capacity",
        "claimed": {"value": pytest.approx(26.9 * T), "unit": "kPa"},
        "computed": {"value": pytest.approx(CAPACITY), "unit": "kPa"},
        "agrees": True,
        "unsafe": False,
        "slips": [],
    }
    assert [(e["number"], e["side"], e["unsafe"]) for e in (second, third)] == [
        (2, "demand", False),
        (2, "capacity", False),
    ]
    assert second["computed"]["value"] == pytest.approx(DEMAND)


def test_agreement_is_within_two_percent_of_the_computed_value():
    entries = found(on_clay(), *(claim(demand=f"{v} kPa") for v in (68.59, 68.6, 71.4, 71.41)))
    assert [entry["agrees"] for entry in entries] == [False, True, True, False]
    assert [entry["unsafe"] for entry in entries] == [True, False, False, False]


@pytest.mark.parametrize(
    ("claimed", "expected"),
    [
        ({"capacity": f"{NET + 16} kPa"}, ["the resistance factor FR was left out"]),
        ({"capacity": f"{0.35 * NET + 16} kPa"}, ["FR = 0.35 was used"]),
        (
            {"capacity": f"{0.65 * NET + 16} kPa"},
            ["FR = 0.65 was used", "the 2017 edition was used", "the 2023 edition was used"],
        ),
        ({"demand": "50 kPa"}, ["the load factors were not applied"]),
        ({"demand": "70 t/m2"}, ["the number is right, but in kPa"]),
        ({"demand": f"{70 / T:.2f} kPa"}, ["the number is right, but in t/m²"]),
        ({"demand": f"{7 / T:.4f} t/m2"}, ["the number is right, but in kg/cm²"]),
        ({"capacity": "1000 kPa"}, []),
    ],
)
def test_every_slip_that_explains_a_claim_is_named_and_no_other(claimed, expected):
    assert slips(on_clay(), **claimed) == expected


def test_eccentricity_and_self_weight():
    eccentric = on_clay(dead={"P": "200 kN", "My": "30 kN-m"})
    assert slips(eccentric, demand=f"{DEMAND} kPa") == ["the load's eccentricity was ignored"]
    weighed = on_clay(self_weight=None, thickness="0.2 m")
    assert slips(weighed, demand="70 kPa") == ["the weight of the foundation and its fill was left out"]


def test_water_ignored():
    # At 30°, N_q0 = 18.40 and N_γ0 = 22.40; a square multiplies them by 1 + tan φ and by 0.6.
    dry = 0.7 * (18 * (18.40 * 1.5774 - 1) + 18 * 2 * 22.40 * 0.6 / 2) + 18
    flooded = bare(layers=[SAND], site={"water_table": "0.5 m"}, footings=[footing()])
    assert slips(flooded, rule="shallow.frictional", capacity=f"{dry} kPa") == ["the water was ignored"]


def test_a_case_that_does_not_govern_alone_or_with_a_slip():
    shaken = on_clay(loads={"seismic_x": {"P": "100 kN"}, "seismic_y": {"P": "0"}})
    assert slips(shaken, demand="70 kPa") == ["it is the value of a case that does not govern, 1.4 dead"]
    assert slips(shaken, demand="75 kPa") == ["the load factors were not applied"]
    assert slips(shaken, demand="50 kPa") == [
        "the load factors were not applied, and in a case that does not govern, 1 dead"
    ]


def test_an_excavation():
    pit = {"id": "E", "width": "10 m", "length": "20 m", "depth": "4 m", "support": "braced"}
    data = bare(excavations=[pit | {"surcharge": "2 t/m2", "affects_neighbours": "yes"}])
    heave = {"rule": "excavation.heave", "element": "E"}
    whole = 50 * 5.14 * (1 + 0.25 * 4 / 10 + 0.25 * 10 / 20)
    assert slips(data, **heave, capacity=f"{whole} kPa") == ["the resistance factor FR was left out"]
    assert slips(data, **heave, capacity=f"{0.7 * whole} kPa") == ["FR = 0.7 was used"]
    assert slips(data, **heave, demand="64 kPa") == ["the surcharge was ignored"]


def test_a_wall_is_claimed_per_metre():
    # A block 2 m wide and 3 m high weighs 144 kN/m. Rankine's thrust is 27 kN/m, at 1 m above the base.
    block = {"id": "M", "height": "3 m", "depth": "1 m", "base_width": "2 m", "base_thickness": "0.5 m"}
    fill = {"unit_weight": "18 kN/m3", "friction_angle": "30 deg", "drained": "yes", "compacted": "no"}
    wall = block | {"toe": "0 m", "stem": "2 m", "unit_weight": "24 kN/m3", "seismic": {"horizontal": "0"}}
    data = bare(layers=[SAND], walls=[wall | {"backfill": fill | {"surcharge": "0"}}])
    turning = {"rule": "wall.overturning", "element": "M"}
    assert found(data, claim(**turning, capacity="100.8 kN-m/m"))[0]["agrees"]
    assert slips(data, **turning, capacity="144 kN-m/m") == ["the resistance factor FR was left out"]
    assert slips(data, **turning, capacity="129.6 kN-m/m") == ["FR = 0.9 was used"]
    assert slips(data, **turning, demand="37.8 kN-m/m") == [
        "it is the value of a case that does not govern, Static"
    ]
    assert slips(data, **turning, demand="27 kN-m/m") == [
        "the load factors were not applied, and in a case that does not govern, Static"
    ]
    with pytest.raises(compliance.InputError, match="t-m/m"):
        found(data, claim(**turning, demand="27 kN-m"))


def test_piles():
    # Four piles 0.4 m square and 10 m long, 2 m apart, in the clay.
    piles = {"id": "G", "kind": "friction", "installation": "driven", "section": "square", "size": "0.4 m"}
    grid = {"columns": "2", "rows": "2", "spacing_x": "2 m", "spacing_y": "2 m"}
    loads = {"dead": {"P": "800 kN", "My": "400 kN-m"}}
    data = bare(
        site={"subsidence_rate": "0"},
        pile_groups=[piles | {"head": "0 m", "tip": "10 m", "grid": grid, "loads": loads}],
    )
    single = {"rule": "piles.friction.single", "element": "G"}
    weight = 0.16 * 10 * 2.4 * T
    assert found(data, claim(**single, demand=f"{1.4 * (200 + 100 + weight)} kN"))[0]["agrees"]
    assert slips(data, **single, demand=f"{200 + 100 + weight} kN")[0] == "the load factors were not applied"
    assert "the load's eccentricity was ignored" in slips(data, **single, demand=f"{1.4 * (200 + weight)} kN")
    shaft, tip, overburden = 50 * 1.6 * 10, 50 * 7 * 0.16, 160 * 0.16
    unreduced = f"{shaft + tip + overburden} kN"
    assert slips(data, **single, capacity=unreduced) == ["the resistance factor FR was left out"]


def test_sliding():
    sliding = on_clay(dead={"P": "200 kN", "Vx": "20 kN"})
    assert slips(sliding, rule="shallow.sliding", capacity="200 kN") == [
        "the resistance factor FR was left out"
    ]


def test_nothing_computed_never_agrees():
    unknown = bare(layers=[{**CLAY, "cohesion": "s/d", "behaviour": "cohesive"}], footings=[footing()])
    entries = found(unknown, claim(capacity="0"), claim("shallow.frictional", capacity="10 t/m2"))
    assert [(e["computed"], e["agrees"], e["claimed"]["unit"]) for e in entries] == [(None, False, "kPa")] * 2


def test_the_building_needs_no_element():
    claims = [claim("service.tilt", name, capacity="0.85 %") for name in (None, "building", "Conjunto")]
    entries = found(reference("house"), *claims, claim("service.tilt", None, capacity="0.85"))
    # 100 / (100 + 3 × 6) per cent.
    assert [(e["element"], e["agrees"]) for e in entries] == [("building", True)] * 3 + [("building", False)]
    assert [slip["id"] for slip in entries[-1]["slips"]] == ["unit"]


@pytest.mark.parametrize(
    ("wrong", "field", "words"),
    [
        (claim("shallow.cohesivo", "Z-1", demand="1 kPa"), "rule", "did you mean “shallow.cohesive”"),
        (claim("site.tests", None, demand="1"), "rule", "does not compare"),
        (claim("piles.tension", "Z-1", demand="1 t"), "rule", "gives no result"),
        (claim(element="Z1", demand="1 kPa"), "element", "did you mean “Z-1”"),
        (claim(element=None, demand="1 kPa"), "element", "say which: Z-1, Z-2, ZC-1"),
        (claim("service.settlement", "Z-1", demand="1 cm"), "element", "whole building"),
        (claim(element="Z-1", capacity="30 t"), "capacity", "a pressure"),
        (claim(element="Z-1", capacity="30"), "capacity", "t/m2"),
        (claim(element="Z-1", capacity="30 furlongs"), "capacity", "furlongs"),
        (claim("shallow.sliding", "ZC-1", demand="1 t"), "demand", "t/m"),
        (claim("shallow.sliding", "Z-1", demand="1 t/m"), "demand", "metre"),
        (claim(element="Z-1"), "", "the value claimed is missing"),
    ],
)
def test_a_claim_that_cannot_be_compared_is_refused_at_its_place(wrong, field, words):
    with pytest.raises(compliance.InputError) as error:
        found(reference("house"), wrong)
    (problem,) = error.value.problems
    assert (problem.field, problem.place.file) == (f"claims[1].{field}".rstrip("."), "design.json")
    assert problem.place.line > 100
    assert words in problem.message.en


def test_claims_change_nothing_else_in_the_trail():
    house = reference("house")
    claimed = trail_of(house | {"claims": [claim(element="Z-1", capacity="1 kPa")]}).to_dict()
    assert claimed | {"claims": []} == trail_of(house).to_dict()


@pytest.mark.parametrize("suffix", [".xlsx", ".yaml"])
def test_claims_are_read_in_spanish_and_from_a_workbook(suffix):
    claims = [claim(capacity="26.9 t/m2", demand="0 kPa"), claim("shallow.resultant", capacity="1")]
    name, design = f"a{suffix}", design_of(on_clay() | {"claims": claims})
    again = design_from(name, {name: write_design(design, suffix, "es")})
    assert [c.agrees for c in compliance.check(again).claims] == [False, True, True]


def test_claims_in_a_table_take_its_units_and_decimal_commas():
    files = {
        "a.json": json.dumps(on_clay() | {"Afirmaciones": "a.csv"}).encode(),
        "a.csv": b"Regla;Elemento;Capacidad (t/m2);Demanda (kPa)\nshallow.cohesive;Z;26,875;70,5\n",
    }
    assert [c.agrees for c in compliance.check(design_from("a.json", files)).claims] == [True, True]


def test_the_terminal_and_the_memorandum_list_them(capsys, tmp_path):
    data = on_clay(id="<b>") | {"claims": [claim(element="<b>", capacity=f"{NET + 16} kPa", demand="70 kPa")]}
    (path := tmp_path / "a.json").write_text(json.dumps(data))
    _, out, _ = run(capsys, "check", path, "--lang", "en", "--units", "si")
    assert "✓ shallow.cohesive, <b>: demand claimed 70 kPa, computed 70 kPa" in out
    assert "unsafe side. Possible cause: the resistance factor FR was left out (gives 369.4 kPa)" in out
    html = html_of(design_of(data), trail_of(data), Formatter())
    section = html.split('id="observations"')[1].split("<h2")[0]
    assert "se omitió el factor de resistencia" in section and "+40.3\xa0%" in section
    assert "&lt;b&gt;" in section
    assert 'id="observations"' not in html_of(design_of(on_clay()), trail_of(on_clay()), Formatter())


def test_a_memorandum_with_claims_verifies(tmp_path):
    compliance.memo(design_of(on_clay() | {"claims": [claim(demand="50 kPa")]}), tmp_path / "m.pdf")
    assert compliance.verify(tmp_path / "m.pdf").ok


@pytest.mark.parametrize("edition", shipped_editions())
def test_every_slip_names_what_each_edition_has(edition):
    law = shipped_law(edition)
    rules = law.pack.contents.rules
    names = [*law.pack.provisions, *(f"{rule.id}.{name}" for rule in rules for name in rule.let)]
    patched = law
    for slip in known_mistakes().mistakes:
        assert all(any(fnmatchcase(name, pattern) for name in names) for pattern in slip.formulas), slip.id
        assert all(any(fnmatchcase(rule.id, pattern) for rule in rules) for pattern in slip.rules), slip.id
        patched = next(slip.variants()).on_law(patched)
    # Refuses a formula of another dimension than the one that it replaces.
    Law(patched.pack, law.vocabulary, extends=law)
