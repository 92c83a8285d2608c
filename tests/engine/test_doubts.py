"""Doubts, conditions, partial reviews, and what counts as evidence."""

from dataclasses import replace

import pytest

import compliance
from compliance.assessment.evidence import answer_in
from compliance.common.resources import SAMPLES
from compliance.design.reading import design_from
from compliance.design.writing.starters import STARTERS, write_starter
from compliance.engine.readable import Formatter
from compliance.memorandum.cover import cover_of
from compliance.memorandum.document import html_of
from tests.designs import bare, design_of, find, footing, missing, reference, run, trail_of

PACK = """\
format: 1
name: Office
extends: 1987
rules:
  - {id: a.narrow, CITED, when: "B < 3 [m]", doubt: "It is only {B} wide, under {depth} of soil"}
  - {id: a.thick, CITED, when: "thickness > 1 [m]", doubt: Thick}
  - {id: a.quiet, CITED, when: "thickness > 1 [m]", if_given: yes, doubt: Thick}
  - {id: a.wide, CITED, when: "B > 3 [m]", doubt: Wide}
  - {id: a.deep, CITED, require: "depth > 2 [m]", unless_declared: it stands on lean concrete}
  - {id: a.dry, CITED, condition: "Keep it dry to {depth}"}
""".replace("CITED", "title: Own, clause: M 1, basis: practice, source: practice, applies_to: footing")


@pytest.fixture
def checked(tmp_path):
    (tmp_path / "own.yaml").write_text(PACK)
    return lambda scope="whole", **said: trail_of(one_footing(**said) | {"scope": scope}, rules=tmp_path)


def one_footing(**declared):
    return bare(footings=[footing()]) | {
        "declarations": {k.replace("_", "."): v for k, v in declared.items()}
    }


def test_a_doubt_shows_its_figures_and_asks_for_a_reason(checked):
    check = find(checked(), "a.narrow")
    assert (check.status, missing(check)) == ("undetermined", ["declarations.a.narrow"])
    assert " ".join(check.reason.en.split()) == "It is only 2 m wide, under 1 m of soil"


def test_a_doubt_that_does_not_arise_is_no_check_at_all(checked):
    assert {check.rule for check in checked().checks}.isdisjoint({"a.wide", "a.quiet"})


def test_a_reason_answers_a_doubt_and_stands_on_page_one(checked):
    declared = {"a_narrow": "Carga solo una barda, plano C-2"}
    trail = checked("partial", **declared)
    check = find(trail, "a.narrow")
    assert (check.status, check.is_doubt, missing(check)) == ("declared", True, [])
    design = design_of(one_footing(**declared))
    lines = [" ".join(entry) for entry in cover_of(design, trail, Formatter()).lists["doubts"].entries]
    assert any("It is only" in line and "Justificación: Carga solo una barda" in line for line in lines)


def test_no_reason_stands_in_for_a_missing_datum(checked):
    check = find(checked(a_thick="Plano C-2"), "a.thick")
    assert (check.status, missing(check)) == ("undetermined", ["footings[Z].thickness"])


@pytest.mark.parametrize("rule", ["a_wide", "a_narrow", "wall_drainage"])
def test_an_explicit_no_fails_even_where_nothing_was_asked(checked, rule):
    assert find(checked(**{rule: "no"}), rule.replace("_", ".")).status == "fail"


def test_a_declared_way_out_of_a_requirement_is_a_condition(checked):
    assert find(checked(), "a.deep").status == find(checked(a_deep="pendiente"), "a.deep").status == "fail"
    trail = checked(a_deep="Plano C-3")
    assert find(trail, "a.deep").status == "declared"
    said = [
        " ".join(c["message"]["en"].split()) for c in trail.to_dict()["conditions"] if c["rule"][:2] == "a."
    ]
    assert said == ["It is declared that it stands on lean concrete (Plano C-3)", "Keep it dry to 1 m"]


def test_the_memorandum_lists_what_is_not_checked_of_this_design_alone():
    design = design_of(one_footing())
    html = html_of(design, compliance.check(design), Formatter("en"))
    assert ("The extrusion of a thin soft layer" in html, "Load tests" in html) == (True, False)


def test_a_partial_review_says_so_and_is_no_strict_pass(capsys, tmp_path):
    (tmp_path / "all.yaml").write_text(
        (SAMPLES / "casa.yaml").read_text("utf-8") + "alcance: parcial\n", "utf-8"
    )
    status, out, _ = run(capsys, "check", tmp_path / "all.yaml")
    assert (status, "CUMPLE, provisional, revisión parcial" in out) == (0, True)
    assert "(revisión parcial)" in run(capsys, "check", tmp_path)[1]
    design = compliance.load(tmp_path / "all.yaml")
    trail = compliance.check(design)
    assert (trail.to_dict()["partial"], trail.to_dict()["in_force"]) == (True, True)
    assert "(provisional, revisión parcial)" in html_of(design, trail, Formatter())
    confirmed = [replace(check, remarks=check.remarks._replace(unconfirmed=())) for check in trail.checks]
    strict = [replace(trail, checks=tuple(confirmed), strict=True, partial=each) for each in (True, False)]
    assert [each.verdict for each in strict] == ["incomplete", "pass"]


def test_a_design_with_no_foundation_is_partial_by_itself():
    assert (trail_of(reference("wall")).partial, trail_of(reference("house")).partial) == (True, False)


@pytest.mark.parametrize("starter", STARTERS, ids=lambda starter: starter.name.en)
def test_every_starter_is_in_doubt_until_it_is_no_example(starter):
    name = "new.xlsx" if starter is STARTERS[0] else "new.yaml"
    design = design_from(name, {name: write_starter(starter.name.en, name[3:], "es")})
    assert find(compliance.check(design), "design.example").status == "undetermined"


@pytest.mark.parametrize(
    "typed",
    [
        *(
            "NO SE REALIZÓ",
            "no se revisó",
            "No se ha hecho",
            "no cumple con la norma",
            "pendiente de entrega",
        ),
        *(
            "falta estudio",
            "sin estudio",
            "por hacer",
            "x",
            "ok",
            "xxx",
            "Sí, cumple",
            "n/a",
            "No aplica",
            "1",
        ),
        *("No se cuenta con estudio de mecánica de suelos", "Aún no se entrega el informe", "en trámite"),
        *("Estudio pendiente", "Se entregará con el proyecto ejecutivo", "Se revisará en obra", "ver anexo"),
        *("No fue revisado", "no hay estudio", "Capítulo 4 (por confirmar)", "Nunca se hizo", "sin revisar"),
        *("No se realizaron pruebas de laboratorio", "ya está hecho", "Se omitió", "se desconoce", "¿?"),
        *(
            "not performed",
            "To be done later",
            "TBD",
            "report pending",
            "No study was made",
            "no se requiere",
        ),
    ],
)
def test_what_denies_defers_or_names_nothing_is_no_evidence(typed):
    assert answer_in(typed) in (None, True)


@pytest.mark.parametrize(
    "typed",
    [
        *(
            "no hay minas, capítulo 2",
            "No se encontraron cavidades en los sondeos (cap. 3)",
            "EMS-2024",
            "anexo 2",
        ),
        *(
            "Estudio de mecánica de suelos, capítulo 4",
            "No se presenta licuación: estudio, 5.2",
            "Memoria estructural",
        ),
        *(
            "No se detectaron grietas; informe de geofísica",
            "La pendiente del terreno se trata en el capítulo 2",
        ),
        *("Se bombeará hasta colar el tercer nivel, plano P-2", "Se considera en la memoria, capítulo 7"),
        *("No aplica: arenas densas, capítulo 4", "Se realizó el levantamiento, anexo 1", "Plano E-1"),
        *("Predio sin construcciones vecinas, anexo fotográfico", "Se revisó en la memoria estructural"),
        *("Descrito en proceso constructivo, plano C-1", "No mines were found, chapter 2", "Soil report"),
        *(
            "No se requiere bombeo: nivel freático a 12 m, capítulo 6",
            "No hay evidencia de minas, capítulo 2",
        ),
    ],
)
def test_a_reference_or_a_negative_finding_is_evidence(typed):
    assert answer_in(typed) == typed
