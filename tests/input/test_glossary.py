"""Spanish keys and values, from one glossary that covers every field."""

import re
from typing import get_args

import pytest

import compliance
from compliance.assessment import shipped_law
from compliance.common.resources import RULES, TEMPLATES
from compliance.common.spelling import listed, spanish_key, spellings, with_spanish_keys
from compliance.common.text import Text, catalogue, say
from compliance.design.design_file import DesignFile, LoadCase
from compliance.design.fields import routes
from compliance.design.glossary import (
    choice_named,
    choice_spellings,
    choices_of,
    field_label,
    field_named,
    field_note,
    key_spellings,
)
from compliance.design.layer import Layer
from compliance.design.loads import LOAD_CASES, Outdated
from compliance.design.shallow import Footing
from compliance.engine.editions import shipped_editions
from tests.designs import CLAY, SAND, T, bare, find, footing, trail_of
from tests.input.files import read, refused

SLOTS = {route[-1] for route in routes(DesignFile, through_tables=True)}

ENGLISH_KEY = re.compile(r"«[a-z.]+_[a-z_.]+[»:]")

SPANISH = """
Formato: 1
EDICION: 1987
proyecto: {Nombre: Casa}
Sitio:
  zona: Transición
  NAF: 6 m
  base_firme: SI
  Estratos:
    - {Estrato: Costra, Prof_ini: 0, Prof_fin: 9 m, γ: "1,6 t/m3", c: 10 t/m2, φ: 20,
       comportamiento: Cohesivo}
    - {estrato: Arcilla, De: 9 m, A: 14 m, peso volumetrico (t/m3): "1,3", Cohesión: 5 t/m2, e: "3,5",
       E: 600 t/m2, W%: 120, LL: 150 %, LP: 40 %, SUCS: CH, Dr: s/d}
  sondeos: [{clave: PCA-1, tipo: PCA, profundidad: 3 m}]
edificio: {grupo: b, estructura: Marcos de Concreto}
zapatas:
  - clave: Z-1
    B: 2 m
    L: 2 m
    Df: 1 m
    peso propio: Incluido
    colindancia: "no"
    cargas: {CM: 38 t, CVmax: {p: 9 t}, CVinst: 5 t, CVmed: 4 t,
             SX: {VX: 4 t}, Sismo en Y: {Vy: 4 t}, VX: {VX: 1 t}}
declaraciones:
  Diseño estructural: Memoria, capítulo 6
"""
ENGLISH = """
format: 1
edition: 1987
project: {name: Casa}
site:
  zone: II
  water_table: 6 m
  firm_base: yes
  layers:
    - {name: Costra, top: 0, bottom: 9 m, unit_weight: 1.6 t/m3, cohesion: 10 t/m2, friction_angle: 20 deg,
       behaviour: cohesive}
    - {name: Arcilla, top: 9 m, bottom: 14 m, unit_weight: 1.3 t/m3, cohesion: 5 t/m2, void_ratio: 3.5,
       elastic_modulus: 600 t/m2, water_content: 120 %, liquid_limit: 150 %, plastic_limit: 40 %, uscs: CH}
  explorations: [{id: PCA-1, kind: pit, depth: 3 m}]
building: {group: B, structure: concrete_frame}
footings:
  - id: Z-1
    width: 2 m
    length: 2 m
    depth: 1 m
    self_weight: included
    boundary: no
    loads: {dead: {P: 38 t}, live_max: {P: 9 t}, live_instant: {P: 5 t}, live_mean: {P: 4 t},
            seismic_x: {Vx: 4 t}, seismic_y: {Vy: 4 t}, wind_x: {Vx: 1 t}}
declarations:
  design.structural: Memoria, capítulo 6
"""


def named(slot):
    return f"{slot.owner.__name__}.{slot.name}"


def test_every_field_has_a_spanish_key():
    assert not {named(slot) for slot in SLOTS if not spellings("keys", slot.name)}, (
        "see templates/glossary.yaml"
    )


def test_every_field_has_a_label():
    unlabelled = {named(s) for s in SLOTS if not all(n.endswith(".") for n in field_note(s.owner, s.name))}
    assert not unlabelled, "see templates/text/fields.yaml"


def test_every_choice_has_a_spanish_word():
    choices = {choice for slot in SLOTS for choice in slot.choices} - {*LOAD_CASES, *get_args(Outdated)}
    assert not choices - set(listed("choices")), "see templates/glossary.yaml"


def test_every_declaration_has_a_spanish_key():
    rules = (rule for edition in shipped_editions() for rule in shipped_law(edition).pack.contents.rules)
    assert not {rule.id for rule in rules if rule.declare} - set(listed("declarations"))


def test_the_glossary_holds_nothing_that_no_field_uses():
    used = {s.name for s in SLOTS} | {f"{base.__name__}.{s.name}" for s in SLOTS for base in s.owner.__mro__}
    assert not {*listed("keys"), *catalogue("fields")} - used


def test_each_spelling_and_label_names_its_own_field():
    for slot in SLOTS:
        for word in (*key_spellings(slot.owner, slot.name), *field_label(slot.owner, slot.name)):
            assert field_named(slot.owner, word) == slot.name, (named(slot), word)
        assert field_named(slot.owner, spanish_key(slot.name).upper()) == slot.name


def test_each_choice_is_read_as_it_is_written_and_read_out():
    for slot in SLOTS:
        for choice, written in choices_of(slot.owner, slot.name).items():
            read_out = catalogue("words").get(choice, {}).values() if choice in slot.choices else ()
            for word in (*written, *read_out, *choice_spellings(slot.owner, slot.name, choice)):
                assert choice_named(slot.owner, slot.name, word) == choice, (named(slot), word)


def test_a_table_s_load_cases_are_those_of_an_element():
    assert get_args(LoadCase) == LOAD_CASES


def test_a_label_is_that_of_the_nearest_model():
    assert field_label(Layer, "thickness") == Text("Espesor", "Thickness")
    assert field_label(Footing, "thickness") == Text("Peralte", "Thickness")
    assert field_label(Footing, "colour") == Text.same("colour")


def test_a_design_in_spanish_is_the_same_design():
    assert read(SPANISH).model_dump() == read(ENGLISH).model_dump()


@pytest.mark.parametrize("typed", ["3", "iii", "Zona III", "lago", "LAGO", "zona de lago", "III"])
def test_the_lake_zone(typed):
    assert read(bare(site={"zone": typed})).site.zone == "III"


@pytest.mark.parametrize("typed", ["I-II", "II/III", "I I", "1.1", "-1", "IV", "II y III"])
def test_a_zone_in_doubt_is_refused(typed):
    assert "is not one of the options: I, II, III" in refused(read, bare(site={"zone": typed}))


@pytest.mark.parametrize(("typed", "expected"), [("sí", True), ("SI", True), ("no", False), ("FALSO", False)])
def test_yes_and_no(typed, expected):
    assert read(bare(building={"adjoining": typed})).building.adjoining is expected


@pytest.mark.parametrize("typed", ["ninguno", "No se detectó", "none"])
def test_no_water_table(typed):
    assert read(bare(site={"water_table": typed})).site.water_table is None


@pytest.mark.parametrize("typed", ["-", "s/d", ""])
def test_a_water_table_not_known_is_not_a_dry_site(typed):
    assert "water_table: this is required" in refused(read, bare(site={"water_table": typed}))


@pytest.mark.parametrize("symbol", ["γ'", "γ′", "c'", "N", "S", "profundidad"])
def test_a_symbol_that_means_something_else_is_not_guessed(symbol):
    assert f"the key “{symbol}” is not known" in refused(read, bare(layers=[CLAY | {symbol: "1 t/m3"}]))


def test_two_spellings_of_one_key_are_refused():
    assert "Df: this is the same field as “depth”" in refused(read, bare(footings=[footing(Df="2 m")]))
    assert "same field as “cohesion”" in refused(read, bare(layers=[CLAY | {"cohesion": "-", "c": "1 t/m2"}]))
    both = {"design.structural": "no", "diseño estructural": "Memoria"}
    assert "same field as “design.structural”" in refused(read, bare(declarations=both))


def lettered(dead, **fields):
    return bare(footings=[footing(dead, width=None, length=None, B="3 m", L="2 m", **fields)])


def test_b_may_be_the_long_side():
    (read_one,) = read(lettered({"P": "1 t"})).footings
    assert (read_one.width, read_one.length) == (3, 2)


def test_b_and_l_are_refused_where_the_axes_matter():
    assert "B: B and L do not say which side" in refused(read, lettered({"P": "1 t", "Mx": "1 t-m"}))
    assert "B and L do not say which side" in refused(read, lettered({"P": "1 t"}, x="0", y="0"))


def test_df_is_refused_under_a_basement():
    assert "Df may be measured from" in refused(
        read, bare(footings=[footing(depth=None, Df="4 m", floor="3 m")])
    )


def test_cc_beside_cu_is_refused():
    assert "Cc may be the curvature" in refused(read, bare(layers=[SAND | {"Cu": "6", "Cc": "1.2"}]))
    layer = read(bare(layers=[{"bottom": "9 m", "cu": "2 t/m2", "Cc": "1.2"}])).site.layers[0]
    assert (layer.cohesion, layer.compression_index) == (2 * T, 1.2)


def test_a_lateral_load_must_name_its_component():
    assert "VX: say which component “4 t” is" in refused(read, bare(footings=[footing(loads={"VX": "4 t"})]))


def test_a_gap_between_layers_is_refused():
    assert "De: the top must be the bottom of the layer above" in refused(
        read, SPANISH.replace("De: 9", "De: 10")
    )


def test_wells_may_draw_on_the_firm_base_in_spanish():
    pit = {"id": "E", "width": "5 m", "length": "5 m", "depth": "2 m", "support": "none"}
    pit["abatimientos"] = [{"estrato": "Base firme", "nivel": "3 m"}]
    assert read(bare(excavations=[pit])).excavations[0].relief[0].layer == "firm_base"
    named_so = bare(layers=[SAND | {"name": "Base firme"}], excavations=[pit])
    assert read(named_so).excavations[0].relief[0].layer == "Base firme"


def test_errors_use_the_user_s_own_spelling():
    text = (
        SPANISH.replace("Df: 1 m", "Df: 1").replace("  NAF: 6 m\n", "").replace("Marcos de Concreto", "adobe")
    )
    absent, choice, bare_number = refused(read, text.replace("colindancia", "# "), language="es").splitlines()
    assert absent == "d.yaml:5: Sitio.nivel freático: falta este dato"
    assert "edificio.estructura: «adobe» no es una de las opciones: marcos de acero, marcos de" in choice
    assert "zapatas[Z-1].Df: a «1» le falta la unidad" in bare_number


def test_an_unknown_key_suggests_one_in_the_same_language():
    assert "¿quiso decir «colindancia»?" in refused(
        read, SPANISH.replace("colindancia", "colindansia"), language="es"
    )


def test_the_trail_names_fields_in_english_whatever_was_typed():
    trail = compliance.check(read(SPANISH)).to_dict()
    cited = {(step["field"], step.get("line")) for check in trail["checks"] for step in check["inputs"]}
    assert ("footings[Z-1].depth", 20) in cited


def test_spanish_messages_name_keys_in_spanish():
    assert (
        say("design.either", first="bottom", second="thickness").es == "indique «fondo» o «espesor», no ambos"
    )
    assert "«peso propio: incluido»" in say("design.self_weight_needed").es
    assert "“self_weight: included”" in say("design.self_weight_needed").en
    assert "«sitio.exploraciones»" in say("ground.no_explorations").es


def test_a_name_that_happens_to_be_a_key_is_not_translated():
    assert say("design.repeated_name", name="floor").es.startswith("«floor»")


def test_no_spanish_text_is_left_quoting_an_english_key():
    for path in RULES.rglob("*.yaml"):
        assert not ENGLISH_KEY.findall(with_spanish_keys(path.read_text("utf-8"))), path
    for path in set((TEMPLATES / "text").glob("*.yaml")) - {TEMPLATES / "text" / "pack.yaml"}:
        for entry in catalogue(path.stem).values():
            assert not ENGLISH_KEY.findall(with_spanish_keys(entry["es"])), path


def test_a_rule_s_spanish_names_keys_in_spanish():
    trail = trail_of(bare(site={"zone": "III", "water_table": "none"}))
    assert "«nivel freático»" in find(trail, "site.water_table").reason.es
