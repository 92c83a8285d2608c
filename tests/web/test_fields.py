"""The fields made from the models, and what typing in them does to a design."""

import json
import re
from dataclasses import replace
from pathlib import Path

import pytest

import compliance.web
from compliance.assessment import shipped_law
from compliance.assessment.trail import Trail
from compliance.common.resources import SAMPLES, TEMPLATES
from compliance.common.text import catalogue
from compliance.design.editing import with_values
from compliance.design.writing import write_design
from compliance.engine.readable import Formatter
from compliance.web.draft import Draft, Typed, design_of, path_of, saved, trail_of
from compliance.web.fields import Fields
from compliance.web.parts import EditableParts
from compliance.web.rendering import rendered
from compliance.web.results import opened
from compliance.web.samples import samples
from compliance.web.sizes import changes_to
from compliance.web.views import design_view
from tests.designs import CLAY, SAND, T, bare, footing
from tests.web.client import uploaded

STRIP = footing({"P": "5 t/m"}, shape="strip", length=None)


def draft(data, **typed):
    changes = tuple((path_of(name.replace("__", "/")), Typed(*entry)) for name, entry in typed.items())
    return Draft("design.json", (("design.json", uploaded(data).content),), changes)


def inputs_of(design, formatter):
    trail = Trail(shipped_law(design.edition).pack, ())
    parts = EditableParts(design, trail, Fields(design.source.document, {}, formatter))
    return {each.path: each for part in parts.all for each in parts.group(part).all_inputs()}


def test_every_sample_is_offered():
    assert {path.name for path in SAMPLES.glob("*.yaml")} <= set(samples())


@pytest.mark.parametrize("name", samples())
def test_a_design_is_the_same_with_every_field_typed_again(name):
    design = samples()[name]
    inputs = inputs_of(design, Formatter("es", "si"))
    retyped = Draft(
        design.source.main, tuple(design.source.files.items()), tuple((p, i.typed) for p, i in inputs.items())
    )
    assert sum(bool(each.typed.text) for each in inputs.values()) > 10
    assert design_of(retyped).model_dump() == design.model_dump()


@pytest.mark.parametrize("units", ["mks", "si"])
def test_the_unit_beside_any_field_is_one_that_it_takes(units):
    data = bare(footings=[STRIP])
    inputs = inputs_of(design_of(draft(data)), Formatter("es", units))
    assert inputs["footings", 0, "loads", "dead", "My"].typed.unit == {"mks": "t·m/m", "si": "kN·m/m"}[units]
    changes = tuple((path, Typed("1", each.typed.unit)) for path, each in inputs.items() if each.typed.unit)
    view = design_view(Draft("design.json", draft(data).files, changes), Formatter("en"), "", ())
    assert [fault for fault in view["faults"] if re.search(r"\bunit\b|per metre", fault["message"])] == []


@pytest.mark.parametrize(("text", "kilopascals"), [("4", 4 * T), ("4,5", 4.5 * T), (" 30 kPa ", 30)])
def test_a_number_takes_the_unit_beside_it_unless_it_has_its_own(text, kilopascals):
    changed = design_of(draft(bare(), site__layers__0__cohesion=(text, "t/m²")))
    assert changed.site.layers[0].cohesion == pytest.approx(kilopascals)


def test_a_table_that_is_missing_is_entered_in_its_blank_row():
    data, link = bare(footings=[footing()]), 'value="site/explorations/0/id"'
    lacking = design_view(draft(data), Formatter(), "site", ())
    assert link in lacking["regions"]["result"] and 'name="site/explorations/0/id"' in lacking["fields"]
    row = {"site__explorations__0__id": ("SM-1", ""), "site__explorations__0__depth": ("9", "m")}
    entered = design_view(draft(data, **row), Formatter(), "site", ())
    assert link not in entered["regions"]["result"] and "9 m" in entered["regions"]["changes"]


def test_a_load_or_a_row_left_blank_is_taken_out():
    readings = [{"depth": f"{depth} m", "pressure": "9 kPa"} for depth in (3, 4, 5)]
    data = bare(
        site={"water_table": "2 m", "piezometers": readings},
        footings=[footing(loads={"wind_x": {"Vx": "1 t"}})],
    )
    blanks = {f"site__piezometers__{row}__{key}": ("", "") for row in (0, 1) for key in ("depth", "pressure")}
    changed = design_of(draft(data, footings__0__loads__wind_x__Vx=("", "t"), **blanks))
    assert changed.footings[0].loads.wind_x is None
    assert [reading.depth for reading in changed.site.piezometers] == [5]


@pytest.mark.parametrize(
    ("name", "text"),
    [("footings/1/width", "1,100"), ("footings/1/width", ""), ("site/layers/0/cohesion", "3 m")],
)
def test_a_fault_finds_its_field_in_a_design_written_in_spanish(name, text):
    house = samples()["casa.yaml"]
    content = write_design(house, ".yaml", "es")
    changes = ((path_of(name), Typed(text, "m")), (("building", "height"), Typed("7", "m")))
    view = design_view(Draft("a.yaml", (("a.yaml", content),), changes), Formatter(), "building", ())
    assert [fault["input"] for fault in view["faults"]] == [name]
    assert "Sin dictamen" in view["regions"]["verdict"] and "result" not in view["regions"]


@pytest.mark.parametrize("wells", [[], [("Arena", "3 m")], [("Arena", "4 m"), ("firm_base", "5 m")]])
def test_sizes_become_changes_that_give_the_sized_design_even_with_rows_added_or_removed(wells):
    def with_wells(design, levels):
        relief = ("excavations", 0, "relief")
        rows = {
            (*relief, i, key): v
            for i, row in enumerate(levels)
            for key, v in zip(("layer", "level"), row, strict=True)
        }
        return with_values(design, {relief: None} | rows)

    layers = [CLAY | {"bottom": "9 m"}, SAND | {"name": "Arena"}]
    pit = {"id": "E", "width": "9 m", "length": "9 m", "depth": "4 m", "support": "braced"}
    data = bare(
        layers=layers,
        site={"water_table": "2 m"},
        excavations=[pit | {"relief": [{"layer": "Arena", "level": "6 m"}]}],
    )
    tried = draft(data, excavations__0__width=("12", "m"), building__height=("7", "m"))
    sized = with_wells(design_of(tried), wells)
    changes = changes_to(sized, design_of(tried.unchanged), tried, Formatter())
    taken = design_of(replace(tried, changes=tuple(reversed(changes.items()))))
    assert taken.model_dump() == sized.model_dump()
    assert (taken.excavations[0].width, len(taken.excavations[0].relief)) == (12, len(wells))


def test_a_changed_design_is_saved_as_what_it_now_says():
    source = saved(draft(bare(footings=[footing()]), footings__0__width=("2.5", "m")), "es").source
    assert list(source.files) == ["design-modificado.yaml"]
    assert b"ancho: 2.5 m" in source.files[source.main]


@pytest.mark.parametrize("name", ["pilas-de-punta-no-cumple.yaml", "excavacion-no-cumple.yaml"])
def test_every_check_opens_to_its_clause_with_no_inline_style(name):
    source = samples()[name].source
    sample = Draft(source.main, tuple(source.files.items()))
    trail = trail_of(sample)
    keys = [f"{check.rule} {check.element}" for check in (*trail.checks, *trail.reports)]
    found = opened(trail, Formatter(), keys)
    assert list(found) == keys
    for shown in found.values():
        html = rendered("working.html", Formatter(), shown=shown)
        assert shown.check.rule in html and " style=" not in html
    assert " style=" not in json.dumps(design_view(sample, Formatter(), "", ()))


def test_the_page_has_the_words_that_it_asks_for_and_no_others():
    files = [*(TEMPLATES / "web").glob("*.html"), *Path(compliance.web.__file__).parent.glob("*.py")]
    source = "".join(file.read_text("utf-8") for file in [*files, files[-1].parent.parent / "cli/serve.py"])
    asked = set(re.findall(r"""(?:\bp\(["']|"page\.|_say\(["'])(\w+)["'](?! ~)""", source)) - {"html"}
    built = re.compile(r"(method|mark|file_of|layers|explorations)_\w+|not_sized")
    assert asked - set(catalogue("page")) == set()
    assert [key for key in catalogue("page") if key not in asked and not built.fullmatch(key)] == []
