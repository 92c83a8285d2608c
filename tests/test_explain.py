"""`cimenta explain`."""

import json
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import compliance
from compliance.assessment import assess, law_for
from compliance.common.resources import SAMPLES
from compliance.design.writing import write_design
from compliance.engine.readable import Formatter
from compliance.review.explain import explain, flips
from compliance.review.explain.as_json import explanation_as_json
from compliance.review.explain.search import FINE, TriedValue, walk
from compliance.review.explain.words import findings
from tests.designs import CLAY, REFERENCE, SAND, bare, design_of, footing, run, with_fields

HOUSE = REFERENCE / "house.yaml"
# 2 × 2 m at 1 m in clay of 50 kPa and 16 kN/m³, under 200 kN.
N_C = 5.14 * (1 + 0.25 * 1 / 2 + 0.25)


def explained(data, rule="shallow.cohesive", element=None, **options):
    design = design_of(data)
    return explain(design, law_for(design), rule, element, units="si", **options)


def told(data, field, rule="shallow.cohesive"):
    (sweep,) = explained(data, rule, vary=[field]).sweeps
    return [text.en.replace("\xa0", " ") for text in findings(sweep)]


def printed(capsys, *arguments):
    status, out, err = run(capsys, "explain", *arguments, "--lang", "en")
    assert (status, err) == (0, "")
    return out


@pytest.fixture
def brief(monkeypatch):
    """Only the first input is varied."""
    monkeypatch.setitem(explain.__kwdefaults__, "seconds", 0)


def test_flips_are_those_of_the_clauses_formula():
    data = bare(footings=[footing()])
    assert pytest.approx(10.915, abs=1e-3) == (70 - 16) / (0.7 * N_C)
    assert told(data, "cohesion") == [
        "Going down: fails at 10.91 kPa (no change at 10.92 kPa)",
        "Going up: no change as far as 500 kPa",
    ]
    assert pytest.approx(752.46, abs=0.01) == (50 * N_C * 0.7 + 16) * 4 / 1.4
    assert told(data, "dead.P")[1] == "Going up: fails at 752.5 kN (no change at 752.4 kN)"


def test_it_says_when_there_is_no_flip_or_something_else_comes_first():
    layered = bare(layers=[CLAY | {"bottom": "2 m"}, SAND], footings=[footing(floor="0.5 m")])
    down, up = told(layered, "footings[Z].depth")
    assert down.startswith("Going down: the design is impossible at 0.4999 m (no change at 0.5 m): ")
    assert up.startswith("Going up: no longer applies at 2 m (no change at 1.999 m): ")
    assert told(layered, "site.layers[Sand].friction_angle") == ["No effect, from 0° to 60°"]
    assert told(layered, "unit_weight")[0].startswith("No change from ")
    short = bare(
        layers=[CLAY | {"bottom": "2.5 m"}], site={"firm_base": "no"}, footings=[footing(width="1 m")]
    )
    assert "Going up: is undetermined at 1.501 m (no change at 1.5 m)" in told(short, "width")[1]


@pytest.mark.parametrize(
    ("file", "rule", "units", "fields"),
    [
        (HOUSE, "shallow.cohesive", "mks", ["width", "dead.P", "dead.My", "cohesion"]),
        (HOUSE, "shallow.resultant", "si", ["seismic_y.Mx"]),
        (SAMPLES / "excavacion-no-cumple.yaml", "excavation.heave", "si", []),
        (SAMPLES / "muro-de-gravedad-no-cumple.yaml", "wall.sliding", "mks", ["base_width"]),
        (
            SAMPLES / "pilotes-de-friccion-no-cumple.yaml",
            "piles.friction.group",
            "mks",
            ["columns", "dead.P"],
        ),
        (SAMPLES / "relleno-compactado.yaml", "fill.compaction", "mks", ["specified"]),
    ],
)
def test_each_printed_value_put_back_gives_the_status_said(file, rule, units, fields):
    design = compliance.load(file)
    law = law_for(design)
    explanation = explain(design, law, rule, units=units, vary=fields, seconds=math.inf)
    whole = json.loads(explanation_as_json(explanation, Formatter("en", units)))

    def status_with(field, value):
        try:
            trail = assess(with_fields(design, {field: value}), law, only=[rule])
        except compliance.InputError:
            return "impossible"
        return next(c.status for c in trail.checks if c.element == whole["check"]["element"])

    changes = [(f, c) for f in whole["flips"] for way in ("down", "up") for c in f[way]["changes"]]
    assert any({c["before"]["status"], c["after"]["status"]} == {"pass", "fail"} for _, c in changes)
    for flip, change in changes:
        before, after = change["before"], change["after"]
        assert before["status"] != after["status"]
        assert before["value"] == pytest.approx(after["value"], rel=1e-3, abs=0.01 if after["unit"] else 1)
        for side in (before, after):
            assert status_with(flip["field"], side["typed"]) == side["status"]
        assert after["typed"].split()[0].replace("-", "−") in " ".join(flip["text"])


@given(st.floats(0.01, 1e4), st.floats(0.02, 0.999), st.sampled_from([None, 1, 9]))
def test_the_search_closes_on_a_limit_in_few_trials_however_the_margin_misleads(start, share, power):
    limit, tried = start * share, []

    def attempt(value):
        tried.append(value)
        margin = power and ((value - limit) / start) ** power
        return TriedValue(value, "pass" if value > limit else "fail", margin)

    ((before, after),) = walk(attempt, attempt(start), FINE.values(start, -1, 0, whole=False), 4).changes
    assert after.value <= limit < before.value <= after.value * 1.0011
    assert len(tried) < 50


def test_the_search_goes_on_past_what_cannot_be_judged():
    def attempt(value):
        return TriedValue(value, "fail" if value < 12 else "undetermined" if value < 12.2 else "pass")

    leg = walk(attempt, attempt(10), FINE.values(10, 1, 100, whole=False), 4)
    assert [change.after[:2] for change in leg.changes] == [(12, "undetermined"), (12.2, "pass")]


def test_a_depth_does_not_step_over_a_thin_layer():
    soft = CLAY | {"name": "Soft", "bottom": "2.4 m", "cohesion": "1 kPa"}
    layers = [CLAY | {"name": "Crust", "bottom": "2.3 m"}, soft, CLAY]
    (sweep,) = explained(bare(layers=layers, footings=[footing()]), vary=["depth"]).sweeps
    assert sweep.up.last.state == "fail" and 2 < sweep.up.last.value <= 2.3


def test_an_element_tried_apart_from_its_fellows_flips_at_the_same_value(monkeypatch):
    monkeypatch.setattr(flips, "_SLOW_TRIAL", 0)
    data = bare(footings=[footing(id="A", dead={"P": "500 kN"}), footing()])
    own, other = explained(data, element="Z", vary=["dead.P", "footings[A].width"]).sweeps
    assert own.up.last[:2] == (752.5, "fail")
    assert not other.matters


def test_with_no_time_it_varies_one_input_and_names_the_rest():
    explanation = explained(bare(footings=[footing()]), seconds=0)
    assert [sweep.variable.field for sweep in explanation.sweeps] == ["footings[Z].width"]
    assert "site.layers[Clay].cohesion" in [variable.field for variable in explanation.unswept]


def test_the_working_goes_down_to_the_line_of_each_input(capsys):
    out = printed(capsys, HOUSE, "shallow.cohesive", "Z-1", "--vary", "width")
    line = HOUSE.read_text("utf-8").splitlines().index("      cohesion: 10 t/m2") + 1
    for words in (
        f"c = 10 t/m²  ← house.yaml:{line}, site.layers[Costra superficial].cohesion: 10 t/m2",
        "site.layers[Costra superficial].bottom: 9 m",
        "r = c_u × N_c × f_i × F_R + p_v",
        "= 10 t/m² × 7.282 × 1 × 0.7 + 1.92 t/m²",
        "[NTC Cimentaciones 1987, 3.3 · quoted]",
        "Self weight",
        "Other elements: ZC-1",
        "Going down: fails at",
    ):
        assert words.lower() in out.lower()
    assert sum(line.split()[-2:] == ["Pass", "governs"] for line in out.splitlines()) == 1
    assert out.count("t/m²  Pass") == 17


def test_in_a_spanish_workbook_inputs_are_named_by_sheet_and_cell(capsys, tmp_path):
    (path := tmp_path / "a.xlsx").write_bytes(
        write_design(design_of(bare(footings=[footing()])), ".xlsx", "es")
    )
    _, out, _ = run(capsys, "explain", path, "shallow.cohesive", "--vary", "ancho", "--lang", "es")
    assert "a.xlsx, hoja «Zapatas», celda B2" in out
    assert "Al disminuir: no cumple con" in out


@pytest.mark.parametrize(
    ("file", "arguments", "words"),
    [
        (HOUSE, ["shallow.cohesive"], "Bearing capacity on cohesive soil · ZC-1"),
        (HOUSE, ["shallow.frictional", "Z-1"], "Status\n  Not applicable"),
        (HOUSE, ["site.tests", "conjunto"], "Evidence: Estudio de mecánica de suelos, anexo 3"),
        (HOUSE, ["shallow.cohesive", "--edition", "2023", "--units", "si"], "× 0.35 + 15.69 kPa"),
        (REFERENCE / "hills.yaml", ["site.neighbours"], "What is to be declared"),
    ],
)
def test_it_explains_any_status(capsys, brief, file, arguments, words):
    assert words in printed(capsys, file, *arguments)


def test_an_undetermined_check_and_an_element_that_no_rule_covers(capsys, brief, tmp_path):
    data = bare(layers=[CLAY | {"cohesion": "s/d", "behaviour": "cohesive"}], footings=[footing(id="[red]")])
    (path := tmp_path / "a.json").write_text(json.dumps(data))
    out = printed(capsys, path, "shallow.cohesive")
    assert "What is missing\n  • “cohesion”" in out and "Undetermined" in out and "· [red]" in out
    path.write_text(json.dumps(bare()))
    assert "Undetermined" in printed(capsys, path, "design.coverage")


def test_a_report_and_json(capsys):
    report = compliance.check(compliance.load(HOUSE)).reports[0]
    assert "compared with no limit" in printed(capsys, HOUSE, report.rule)
    whole = json.loads(printed(capsys, HOUSE, "shallow.cohesive", "ZC-1", "--vary", "dead.My", "--json", "-"))
    assert whole["flips"][0]["now"] == {
        "value": pytest.approx(0.4 * 9.80665),
        "unit": "kN-m/m",
        "typed": "0.4 t-m/m",
    }
    assert (whole["check"]["status"], whole["working"][-1]["text"][0]) == ("pass", "P / A′ < r")


def test_flips_follow_the_users_own_rules(capsys, tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "a.yaml").write_text(
        "{format: 1, name: Own, extends: 1987,"
        " define: {site: {F_R_high: {value: 0.5, basis: practice, source: practice}}}}"
    )
    (path := tmp_path / "a.json").write_text(json.dumps(bare(footings=[footing()])))
    options = ["--rules", tmp_path / "own", "--vary", "cohesion", "--units", "si"]
    assert pytest.approx(15.281, abs=1e-3) == (70 - 16) / (0.5 * N_C)
    assert "fails at 15.28 kPa" in printed(capsys, path, "shallow.cohesive", *options)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["shalow.cohesivo"], "did you mean “shallow.cohesive”"),
        (["sliding"], "did you mean shallow.sliding?"),
        (["shallow.cohesive", "Z1"], "did you mean “Z-1”"),
        (["service.settlement", "Z-1"], "whole building"),
        (["piles.tension"], "gives no result"),
        (["shallow.cohesive", "--vary", "widht"], "did you mean “width”"),
        (["site.tests", "--vary", "width"], "leave out --vary"),
        (["shallow.cohesive", "--json", HOUSE], "house.yaml"),
    ],
)
def test_unusable_input_exits_2(capsys, arguments, words):
    status, out, err = run(capsys, "explain", HOUSE, *arguments, "--lang", "en")
    assert (status, out) == (2, "")
    assert words in err
