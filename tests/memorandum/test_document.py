"""What the memorandum says, read from its HTML."""

import os
import re
import subprocess
import sys

import pytest

import compliance
from compliance.common.measure import percent
from compliance.common.resources import SAMPLES
from compliance.design.reading import design_from
from compliance.engine.editions import shipped_editions
from compliance.engine.readable import Formatter
from compliance.memorandum.document import environment, helpers, html_of
from compliance.memorandum.working import Worksheet
from tests.designs import CLAY, NO_EARTHQUAKE, REFERENCE, SAND, bare, find, footing, reference
from tests.memorandum.projects import (
    checked,
    estate,
    first_page,
    html_for,
    named,
    own_rules,
    sample,
    section,
    text_of,
)

DESIGNS = sorted([*REFERENCE.glob("*.yaml"), *SAMPLES.glob("*.yaml")])


@pytest.fixture(scope="module")
def house():
    return html_for(reference("house"))


def headings(html):
    return re.findall(r"<h4>\S+&ensp;(.*?)†?</h4>", html)


@pytest.mark.parametrize("path", DESIGNS, ids=lambda path: path.stem)
def test_every_result_of_every_design_is_printed(path):
    design = compliance.load(path)
    trail = compliance.check(design)
    formatter = Formatter("en", "si") if len(path.stem) % 2 else Formatter()
    text = text_of(html_of(design, trail, formatter))
    said = [percent(check.utilisation) for check in trail.checks if check.utilisation is not None]
    messages = [warning.message for warning in trail.warnings] + [p.title for p in trail.unconfirmed]
    for check in trail.checks:
        messages += [tag.message for tag in (*check.remarks.missing, *check.remarks.assumptions)]
    said += [message.to(formatter.language) for message in messages]
    assert not re.search(r"</?(span|sub|b)\b|&\w+;", text)
    assert [words for words in said if words.replace("\xa0", " ") not in text] == []


@pytest.mark.parametrize(
    ("change", "spanish", "english"),
    [
        (lambda data: None, "CUMPLE", "PASS"),
        (lambda data: data["footings"][0].update(width="0.5 m"), "NO CUMPLE", "FAIL"),
        (lambda data: data["declarations"].pop("site.tests"), "INCOMPLETO", "INCOMPLETE"),
    ],
)
def test_the_verdict_line(change, spanish, english):
    change(data := reference("house"))
    assert f"\nDictamen: {spanish} (provisional)\n" in first_page(html_for(data))
    assert f"\nVerdict: {english} (provisional)\n" in first_page(html_for(data, "en"))


def test_page_one_names_what_fails_and_what_is_missing():
    data = reference("house")
    data["footings"][1]["width"] = "0.5 m"
    del data["declarations"]["site.neighbours"]
    fails, missing = first_page(html_for(data)).split("Qué no cumple")[1].split("Qué falta")
    assert "Capacidad de carga en suelo cohesivo: Z-2\n" in fails
    assert "cimentaciones colindantes" in missing


def test_only_an_old_edition_is_said_to_be_out_of_force(house):
    latest = shipped_editions()[-1]
    assert "1987 ya no está en vigor" in first_page(house)
    assert "ya no está en vigor" not in first_page(html_for(reference("house"), edition=latest))


def test_a_strict_check_is_explained(house):
    html = html_for(reference("house"), strict=True)
    assert "Dictamen: INCOMPLETO" in first_page(html)
    assert "Revisión estricta" in first_page(html)
    assert "--strict" in section(html, "method")
    assert "estricta" not in text_of(house)


def test_a_users_pack_is_flagged_and_listed(house, tmp_path):
    html = html_for(reference("house"), rules=own_rules(tmp_path, "Criterio <b>propio</b>"))
    assert "REGLAS PROPIAS. Se revisó con «Criterio <b>propio</b>»" in first_page(html)
    assert "site.F_R_high|value|0.70|0.95|" in section(html, "own_rules")
    assert "REGLAS PROPIAS" not in house


def test_data_are_in_the_readers_units_and_a_strips_loads_per_metre(house):
    assert "Cohesión (t/m²)|10|5|" in section(house, "data")
    assert "ZC-1|Carga muerta|5.5 t/m||||0.4 t·m/m|" in section(house, "data")
    in_si = section(html_for(reference("house"), "en", "si"), "data")
    assert re.search(r"\(kPa\)\|98\.06[67]\|49\.033\|", in_si)
    assert "|53.937 kN/m||||3.9227 kN·m/m|" in in_si


def test_a_name_that_spells_a_choice_is_not_translated():
    data = bare(layers=[CLAY | {"name": "strip"}], footings=[footing(id="mat")])
    data["project"]["name"] = "light"
    assert "|light|" in section(html_for(data), "data")


def test_a_surveyors_coordinate_keeps_its_digits():
    data = bare(footings=[footing(x="486123.45 m", y="2148765.432 m")])
    assert "2148765.432" in section(html_for(data), "data")


def test_combinations_show_their_factors_and_only_the_actions_given(house):
    method = section(house, "method")
    assert "|1.4 CM + 1.4 CVmáx|" in method
    assert "|1.1 CM + 1.1 CVinst ± 1.1 SX ± 0.33 SY" in method
    assert "viento" not in method


def test_a_check_has_its_clause_formula_numbers_and_margin():
    # Nc = 5.14 (1 + 0.25 × 0.5 + 0.25) = 7.0675; r = 50 × 7.0675 × 0.7 + 16 = 263.4 kPa; q = 1.4 × 200 / 4.
    html = html_for(bare(footings=[footing(loads=NO_EARTHQUAKE)]), "en", "si")
    working = section(html, "working").partition("Bearing capacity on cohesive soil")[2]
    assert "NTC Cimentaciones 1987, 3.3" in working
    assert "r = cu × Nc × fi × FR + pv = 50 kPa × 7.067 × 1 × 0.7 + 16 kPa = 263.4 kPa" in working.replace(
        "068", "067"
    )
    assert "PASS. Demand: 70 kPa; capacity: 263.4 kPa. Use: 26.6 %; margin: 193.4 kPa." in working


def test_a_shared_step_is_printed_once_and_referred_to():
    working = section(html_for(bare(footings=[footing(loads=NO_EARTHQUAKE)])), "working")
    sheet = working.partition("Zapata Z")[2]
    assert sheet.count("Área reducida") == 1
    assert re.search(r"Ya calculados\..*A′.*\(en 4\.\d\.\d\)", sheet)


def test_full_works_every_element_and_lists_every_combination(house):
    bearing = "Capacidad de carga en suelo cohesivo"
    full = html_for(reference("house"), full=True)
    assert (headings(house).count(bearing), headings(full).count(bearing)) == (1, 3)
    assert "|0.9 CM + 1.1 SY + 0.33 SX|" not in section(house, "working").replace("\n", "|")
    assert "0.9 CM + 1.1 SY + 0.33 SX|" in section(full, "working")


def test_every_failure_of_a_small_project_is_worked():
    data = reference("house")
    data["site"]["layers"][0]["cohesion"] = "1 t/m2"
    assert headings(html_for(data)).count("Capacidad de carga en suelo cohesivo") == 3


def test_each_of_a_few_slopes_is_worked():
    design = compliance.load(SAMPLES / "talud.yaml")
    working = section(html_of(design, compliance.check(design), Formatter()), "working")
    assert len(design.slopes) > 1
    assert all(f"Talud {slope.id}" in working for slope in design.slopes)


def test_a_large_project_hides_no_failure():
    design, trail = checked(estate(40))
    results = section(html_of(design, trail, Formatter()), "results")
    listed = results.partition("Elementos que no cumplen")[2]
    failed = [check for check in trail.checks if check.status == "fail" and check.element != "building"]
    assert len(failed) > 60
    for check in failed:
        of_rule = re.split(r"\nR\d+\. ", listed.partition(f". {check.provision.title.es} (")[2])[0]
        assert re.search(rf"{check.element}\b", of_rule), (check.rule, check.element)
    shares = [percent(c.utilisation).replace("\xa0", " ") for c in trail.checks if c.utilisation is not None]
    assert [share for share in shares if share not in results] == []


def test_loads_too_many_for_a_line_are_said_to_be_left_out():
    data = estate(13)
    shear = data["footings"][5]["loads"]["wind_x"]["Vy"].replace("-", "−").removesuffix(" t").rstrip("0")
    short, full = (section(html_for(data, full=full), "data") for full in (False, True))
    assert "los cortantes y momentos están en los datos adjuntos" in short
    assert (shear in short, shear in full) == (False, True)


def test_unconfirmed_values_come_with_what_to_compare(house):
    unconfirmed = section(house, "unconfirmed")
    assert "FR2 = 0.7\n" in unconfirmed
    assert "a′x = ax − 2 × ex\n" in unconfirmed
    assert "120 m si «Zona geotécnica» es III" in unconfirmed


def test_a_design_with_no_foundation_is_set_as_incomplete():
    page = first_page(html_for(bare()))
    assert "Dictamen: INCOMPLETO" in page
    assert "ninguna cimentación" in page


def test_a_reported_value_that_is_unknown_is_not_left_out():
    results = section(html_for(reference("hills"), "en"), "results")
    assert "δi|δp (cm)|" in results
    assert "|Z-1|—|0|" in results


def test_a_worked_check_can_be_set_without_the_page_around_it():
    _, trail = checked(reference("house"))
    worked = Worksheet(Formatter()).add(find(trail, "shallow.cohesive", "Z-1"), "1")
    parts = environment().get_template("parts.html").make_module(helpers(Formatter()))
    assert "CUMPLE. Demanda: 23.39 t/m²" in text_of(parts.worked(worked))


def test_markup_in_every_name_stays_text():
    # The first letter would fuse with the ">" before it, if the page were normalised.
    name = '\u0338<img src="x">&amp;</style></svg>{{7*7}}"\''
    html = html_for(named(name), full=True)
    assert "<img" not in html
    assert (html.count("</style>"), html.count("</svg>")) == (1, html.count("<svg "))
    for key in ("data", "results", "working", "declarations"):
        assert name in section(html, key), key


def test_the_files_name_changes_nothing():
    content = (REFERENCE / "house.yaml").read_bytes()
    designs = [design_from(name, {name: content}) for name in ("a.yaml", "otra casa.yaml")]
    first, second = (html_of(design, compliance.check(design), Formatter()) for design in designs)
    assert first == second


def test_html_needs_no_weasyprint_and_does_not_depend_on_hashing():
    script = (
        "import hashlib, sys, compliance\n"
        "from compliance.engine.readable import Formatter\n"
        "from compliance.memorandum.document import html_of\n"
        "design = compliance.load(sys.argv[1])\n"
        "html = html_of(design, compliance.check(design), Formatter())\n"
        "print(hashlib.sha256(html.encode()).hexdigest(), 'weasyprint' in sys.modules)"
    )
    command = [sys.executable, "-c", script, str(REFERENCE / "piles.yaml")]
    first, second = (
        subprocess.check_output(command, env=os.environ | {"PYTHONHASHSEED": seed}, text=True)
        for seed in "12"
    )
    assert first == second
    assert first.split()[1] == "False"


def test_the_working_goes_from_the_site_to_each_element_and_then_to_service(house):
    sheets = re.findall(r'<h3 class="sheet"[^>]*>\S+&ensp;(.*?)</h3>', house)
    assert sheets[0] == "Sitio e investigación del subsuelo"
    # Z-1 governs only the settlement.
    assert sheets[1:-1] == ["Zapata Z-2", "Zapata ZC-1", "Zapata Z-1"]
    assert sheets[-1] == "La cimentación en conjunto"


def test_a_footings_settlement_is_worked_under_its_name_and_the_building_refers_to_it(house):
    elements, whole = section(house, "working").split("La cimentación en conjunto")
    number = re.search(r"(4\.\d\.\d) Asentamiento del cimiento", elements.partition("Zapata Z-1")[2])[1]
    assert f"(en {number})" in whole
    assert "Asentamiento inmediato|" in elements
    assert "Asentamiento inmediato|" not in whole


def test_figures_are_numbered_in_the_order_they_are_read():
    html = html_for(sample("excavacion"))
    assert re.findall(r"<b>Figura (\d+)\.</b> (\w+)", html) == [
        ("1", "Perfil"),
        ("2", "Sótano"),
        ("3", "Cisterna"),
        ("4", "Cisterna"),
    ]


def test_many_elements_do_not_give_many_figures():
    data = sample("relleno-compactado")
    data["fills"] = [data["fills"][0] | {"id": f"R-{number}"} for number in range(9)]
    assert [html_for(data, full=full).count("<figure>") for full in (False, True)] == [2, 10]


@pytest.mark.parametrize("full", [False, True])
def test_what_only_a_figure_needs_is_not_printed_as_a_step(full):
    design, trail = checked(sample("talud"))
    steps = find(trail, "slope.stability", "T-1").working
    working = section(html_of(design, trail, Formatter(), full), "working")
    for name in ("ground_line", "layer_tops", "surcharge_strips"):
        assert steps.step(name).meaning.es not in working
    assert steps.step("resisting").meaning.es in working


def test_an_elevation_keeps_its_decimals():
    line = ((0, 2408.5), (20, 2408.5), (26, 2402.25), (50, 2402.25))
    ground = [{"x": f"{x} m", "elevation": f"{y} m"} for x, y in line]
    circle = {"x": "25 m", "elevation": "2412.75 m", "radius": "12 m"}
    html = html_for(
        bare(
            layers=[SAND | {"cohesion": "20 kPa", "behaviour": "frictional"}],
            slopes=[{"id": "T", "ground": ground, "circle": circle}],
        ),
        full=True,
    )
    working = section(html, "working")
    assert "yc = 2412.75 m" in working
    assert "ye = 2408.5 m" in working
    assert "elevación 2412.75 m" in working


def test_a_table_of_loads_leaves_out_only_the_components_that_are_all_zero():
    data = bare(footings=[footing(dead={"P": "200 kN", "My": "5 kN-m"}, loads=NO_EARTHQUAKE)])
    assert "|P (kN)|My (kN·m)|Dead load|" in section(html_for(data, "en", "si"), "working")


def test_just_enough_explorations_do_not_head_the_highest_uses(house):
    assert "exploraciones" not in first_page(house)
    assert "|1|1|100 %|" in section(house, "results")


def test_a_precondition_is_spelled_out_only_when_it_stops_the_check():
    design, trail = checked(sample("talud"))
    slides = find(trail, "slope.stability", "T-1").working.step("slides")
    assert slides.meaning.es not in section(html_of(design, trail, Formatter()), "working")
    data = bare(footings=[footing(dead={"P": "200 kN", "My": "300 kN-m"}, loads=NO_EARTHQUAKE)])
    working = section(html_for(data), "working").partition("Capacidad de carga en suelo cohesivo")[2]
    assert re.search(r"¿28\.55 t > 0\s+y\s+1\.5 < 1\? No", working)


def test_a_declaration_that_is_denied_is_among_the_results():
    html = html_for(sample("muro-de-gravedad-no-cumple"))
    assert re.search(r"Drenaje del relleno[^|]*\|Conjunto\|[—|]*No cumple", section(html, "results"))
    assert "|Se declara que no es así|No cumple|" in section(html, "declarations")


def test_a_list_of_depths_cannot_be_read_as_one_with_a_decimal_comma():
    assert "|1; 4 m|" in section(html_for(sample("excavacion-no-cumple")), "data")
