"""Designs written as YAML, JSON and workbooks, changed, and started anew."""

import io
import re
import subprocess
import sys
from functools import cache

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import compliance
from compliance.common.resources import SAMPLES
from compliance.design.design_file import DesignFile
from compliance.design.editing import with_values
from compliance.design.fields import routes
from compliance.design.reading import design_from
from compliance.design.writing import write_design
from compliance.design.writing.starters import STARTERS
from compliance.design.writing.text import as_yaml
from tests.designs import CLAY, REFERENCE, T, bare, footing, run
from tests.input.files import HOUSE, REFERENCE_NAMES, TYPED, outcome, read, refused, saved, workbook


def reread(content, suffix=".xlsx", **files):
    return design_from(f"d{suffix}", {f"d{suffix}": content, **files})


@pytest.mark.parametrize("name", REFERENCE_NAMES)
def test_a_workbook_and_yaml_give_the_same_checks(name):
    design = compliance.load(REFERENCE / f"{name}.yaml")
    in_a_workbook = reread(write_design(design, ".xlsx", "es"))
    assert outcome(in_a_workbook) == outcome(design)
    assert reread(write_design(in_a_workbook, ".yaml", "es"), ".yaml").model_dump() == design.model_dump()


@pytest.mark.parametrize("path", sorted(SAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_sample_survives_every_format(path):
    design = compliance.load(path)
    for suffix, language in ((".xlsx", "en"), (".json", "es"), (".json", "en"), (".yaml", "en")):
        assert reread(write_design(design, suffix, language), suffix).model_dump() == design.model_dump()


def test_a_workbook_has_a_place_for_every_field():
    """A sheet names its records' owner in one column, so lists nest two deep at most."""
    for route in routes(DesignFile, through_tables=True):
        assert sum(slot.is_table for slot in route) <= 2, route


def test_a_workbook_of_footings_has_a_blank_sheet_for_their_tie_beams():
    content = write_design(read(bare(footings=[footing()])), ".xlsx", "es")
    assert "Trabes de liga" in openpyxl.load_workbook(io.BytesIO(content)).sheetnames
    assert reread(content).tie_beams == ()


def test_the_ground_s_acceleration_may_be_typed_in_g():
    design = with_values(read(bare(footings=[footing()])), {("site", "a0"): "0.17 g"})
    assert design.site.a0 == reread(write_design(design, ".xlsx", "es")).site.a0 == 0.17


def test_the_user_s_units_are_kept_and_no_number_is_left_in_doubt():
    design = read(bare(footings=[footing({"P": "1,125 t"}, width="180,5 cm")]))
    text = write_design(design, ".yaml", "es").decode()
    assert "ancho: 180.5 cm" in text
    assert "muerta: {P: 1.125 t}" in text


def test_mixed_units_and_bare_numbers_in_one_column():
    layers = [
        CLAY | {"bottom": "150 cm", "relative_density": "0.7", "plastic_limit": "NP", "friction_angle": "5"},
        CLAY | {"relative_density": "0.5 %", "cohesion": "0", "friction_angle": "0.1 rad"},
    ]
    layers = [
        layer
        | {
            "behaviour": "cohesive",
            "curve": [{"pressure": f"{p} kPa", "e": e} for p, e in ((1, n + 2), (2, 1))],
        }
        for n, layer in enumerate(layers)
    ]
    design = read(bare(layers=layers))
    assert reread(write_design(design, ".xlsx", "es")).model_dump() == design.model_dump()


def test_tables_and_reactions_are_written_into_the_design():
    reactions = {
        "files": "r.csv",
        "joints": {"7": "Z"},
        "cases": {"Dead": "CM"},
        "ignored_cases": "Live; SX; SY",
    }
    data = bare(site={"layers": "e.csv"}, footings=[footing() | {"loads": ""}], reactions=reactions)
    design = read(data, e_csv=(TYPED / "estratos.csv").read_bytes(), r_csv=(TYPED / "etabs.csv").read_bytes())
    assert reread(write_design(design, ".yaml", "en"), ".yaml").model_dump() == design.model_dump()


AWKWARD = [
    "=1+1",
    "+A1",
    "@x",
    "#N/A",
    "null",
    "a: b # c",
    "[x], {y}",
    "- x",
    "007",
    "1.10",
    "no",
    "'a'",
    '"',
    "*a",
]


@pytest.mark.parametrize("name", AWKWARD)
def test_text_stays_text(name):
    data = bare(
        layers=[CLAY | {"name": name}], footings=[footing(id=name)], declarations={"site.tests": name}
    )
    design = read(data | {"project": {"name": name}})
    for suffix in (".yaml", ".json", ".xlsx"):
        content = write_design(design, suffix, "es")
        assert reread(content, suffix).model_dump() == design.model_dump()
    cells = [cell for sheet in openpyxl.load_workbook(io.BytesIO(content)) for row in sheet for cell in row]
    assert {cell.data_type for cell in cells if cell.value == name} == {"s"}


@given(st.text(st.characters(categories=("L", "N", "P", "S", "Zs")), max_size=12))
def test_any_name_survives_yaml(name):
    design = read(bare() | {"project": {"name": "A", "owner": name}})
    assert read(as_yaml(design.source.document, "en")).project == design.project


def test_what_a_workbook_cannot_hold_is_refused():
    design = read(bare(site={"explorations": []}))
    assert "cannot be written as .xlsx without changing it" in refused(write_design, design, ".xlsx", "es")
    assert reread(write_design(design, ".yaml", "es"), ".yaml").site.explorations == ()


@cache
def house_workbook():
    return write_design(read(HOUSE), ".xlsx", "es")


def edited(change, **files):
    book = openpyxl.load_workbook(io.BytesIO(house_workbook()))
    change(book)
    return reread(saved(book), **files)


def general(book, key):
    return next(row[1] for row in book["General"] if row[0].value == key)


def under(sheet, heading, row=2):
    return sheet.cell(row, next(cell.column for cell in sheet[1] if cell.value.startswith(heading)))


def setting(find, value):
    return lambda book: setattr(find(book), "value", value)


def test_a_workbook_has_units_notes_and_lists():
    sheet = openpyxl.load_workbook(io.BytesIO(house_workbook()))["Zapatas"]
    heading, cell = under(sheet, "Desplante", 1), under(sheet, "Desplante")
    assert (heading.value, cell.value) == ("Desplante (m)", 1.2)
    assert "superficie del terreno" in heading.comment.text
    lists = sheet.data_validations.dataValidation
    assert [d.formula1 for d in lists if under(sheet, "Forma").coordinate in d] == [
        '"rectangular,corrida,circular"'
    ]


@pytest.mark.parametrize(
    ("change", "told"),
    [
        (
            setting(lambda b: under(b["Zapatas"], "Ancho", 3), "dos"),
            "“Zapatas”, cell C3: Zapatas[Z-2].Ancho: “dos”",
        ),
        (
            setting(lambda b: under(b["Zapatas"], "Desplante"), None),
            "cell E2: Zapatas[Z-1].Desplante: this is req",
        ),
        (
            setting(lambda b: under(b["Cargas"], "P ", 14), 5.5),
            "“Cargas”, cell C14: Zapatas[ZC-1].cargas.muerta.P",
        ),
        (
            setting(lambda b: under(b["Cargas"], "Elemento", 3), "Z-7"),
            "“Cargas”, cell A3: Cargas: there is no",
        ),
        (setting(lambda b: general(b, "Zona"), "IV"), "“General”, cell B13: sitio.Zona: “IV” is not one"),
        (
            setting(lambda b: general(b, "Nivel freático"), None),
            "cell B14: sitio.nivel freático: this is required",
        ),
        (lambda b: b["General"].append(["NAF", 2, "m"]), "already given at sheet “General”, cell B14"),
        (lambda b: b["General"].append(["Altrua", 2, "m"]), "“Altrua” is not known; did you mean “altura”?"),
        (lambda b: b["General"].append(["Vida útil", 2, "lustros"]), "the unit “lustros” is not known"),
        (lambda b: b["General"].append(["Vida útil", "=1+1", "años"]), "never computed"),
        (lambda b: b["Curva"].append(["Arena", 1, 2]), "“Curva”, cell A2: “Arena” names none"),
        (lambda b: b["Curva"].append([None, 1, 2]), "must say which row of “layers”"),
        (
            lambda b: setattr(b["Zapatas"], "title", "Sapatas"),
            "“Sapatas” is not known; did you mean “Zapatas”?",
        ),
        (lambda b: b.copy_worksheet(b["Zapatas"]), "the sheet “Zapatas Copy” is not known"),
        (
            lambda b: setattr(b.copy_worksheet(b["Zapatas"]), "title", "Footings"),
            "already given at sheet “Zapatas”",
        ),
        (lambda b: b.remove(b["General"]), "the sheet “General” is missing"),
    ],
)
def test_an_error_in_a_workbook_names_its_sheet_and_cell(change, told):
    assert told in refused(edited, change)


def test_a_sheet_of_the_user_s_own_may_be_ignored():
    def change(book):
        book.create_sheet("Cálculos").append([1, 2])
        book.create_sheet("Hoja1")
        general(book, "Ignorar").value = "calculos"

    assert [note.en for note in edited(change).source.left_out] == [
        "As the design asks, the sheet “Cálculos” was not read"
    ]


def test_a_workbook_takes_reactions_from_one_of_its_sheets():
    def change(book):
        book["Cargas"].delete_rows(2, 6)
        pasted = book.create_sheet("SAP")
        for line in (TYPED / "sap2000.txt").read_text("utf-8").splitlines():
            pasted.append(line.split("\t"))
        general(book, "Archivos").value = "SAP"
        book["Nudos"].append([7, "Z-1"])
        for link in (("CM", "muerta"), ("CVmax", "viva máxima"), ("SX", "sismo x"), ("SY", "sismo y")):
            book["Casos"].append(link)

    loads = edited(change).footings[0].loads
    assert (loads.dead.P, loads.seismic_x.My, loads.seismic_y.spectral) == (
        38 * T,
        pytest.approx(6 * T),
        True,
    )


def test_a_workbook_made_from_nothing():
    pairs = [
        ("Formato", 1),
        ("Edición", 2023),
        ("Nombre", "A"),
        ("Zona", 3),
        ("NAF (m)", 2.5),
        ("Grupo", "B"),
    ]
    content = workbook(Datos=[("Dato", "Valor"), *pairs, ("Base firme", True), ("Estratos", "e.csv")])
    site = reread(content, **{"e.csv": (TYPED / "estratos.csv").read_bytes()}).site
    assert (site.zone, site.water_table, site.firm_base, site.bottoms) == ("III", 2.5, True, [9, 14])


def test_with_values_changes_only_what_it_is_told():
    design = read(HOUSE)
    values = {
        ("footings", 1, "width"): "2,4 m",
        ("site", "layers", 1, "cohesion"): "0.4 kg/cm2",
        ("site", "zone"): "lago",
        ("footings", 0, "loads", "wind_x", "Vx"): "1 t",
        ("building", "height"): None,
        ("declarations", "site.tests"): "no",
        ("site", "explorations", 1, "id"): "SM-2",
        ("site", "explorations", 1, "depth"): "9 m",
    }
    expected = HOUSE
    for old, new in [
        ("width: 1.6 m", "width: 2.4 m"),
        ("cohesion: 5 t/m2", "cohesion: 4 t/m2"),
        ("zone: II", "zone: III"),
        ("{P: 38 t}\n", "{P: 38 t}\n      wind_x: {Vx: 1 t}\n"),
        ("  height: 6 m\n", ""),
        ("Estudio de mecánica de suelos, anexo 3", "no"),
        ("depth: 16 m}\n", "depth: 16 m}\n    - {id: SM-2, depth: 9 m}\n"),
    ]:
        expected = expected.replace(old, new)
    changed = with_values(design, values)
    assert changed.model_dump() == read(expected).model_dump()
    assert reread(write_design(changed, ".xlsx", "en")).model_dump() == changed.model_dump()
    assert with_values(design, {}).model_dump() == design.model_dump() == read(HOUSE).model_dump()


def test_with_values_reaches_into_a_list_of_numbers():
    changed = with_values(
        compliance.load(REFERENCE / "box.yaml"), {("excavations", 0, "struts", "depths", 1): "2.5 m"}
    )
    assert changed.excavations[0].struts.depths == (1, 2.5)


@pytest.mark.parametrize(
    "path",
    [
        ("footings", 8, "width"),
        ("footings", 0, "colour"),
        ("footings", 0),
        ("site",),
        ("site", "zone", "x"),
        (),
        ("footings", ""),
    ],
)
def test_with_values_refuses_a_path_that_names_no_value(path):
    assert "has no such field" in refused(with_values, read(HOUSE), {path: "2 m"})


def test_with_values_refuses_a_bad_value():
    assert refused(with_values, read(HOUSE), {("footings", 0, "width"): "2"}).startswith(
        "footings[Z-1].width: “2” needs"
    )


@pytest.mark.parametrize("starter", STARTERS, ids=lambda starter: starter.name.en)
def test_a_starter_is_an_example_and_lacks_its_declarations(starter, capsys, tmp_path):
    for kind, name, language in ((starter.name.es, "a.xlsx", "es"), (starter.name.en, "b.yaml", "en")):
        assert run(capsys, "new", kind, "-o", tmp_path / name, "--lang", language)[0] == 0
    design = compliance.load(tmp_path / "a.xlsx")
    assert design.elements() == compliance.load(tmp_path / "b.yaml").elements()
    trail = compliance.check(design)
    open_questions = {c.rule for c in trail.checks if c.status in ("fail", "undetermined", "declared")}
    assert (trail.verdict, open_questions - set(design.declarations)) == ("incomplete", {"design.example"})
    assert "declared" not in {check.status for check in trail.checks}


def test_a_commented_field_works_once_it_is_filled_in(capsys, tmp_path):
    run(capsys, "new", "zapatas", "-o", tmp_path / "d.yaml")
    text, count = re.subn(
        "# ascenso capilar: …", "ascenso capilar: 0.5", (tmp_path / "d.yaml").read_text("utf-8")
    )
    assert (count, read(text).site.capillary_rise) == (1, 0.5)


def test_new_never_overwrites(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert run(capsys, "new", "Muro")[0] == 0
    first = (tmp_path / "Muro.xlsx").read_bytes()
    status, _, err = run(capsys, "new", "talud", "-o", "Muro.xlsx")
    assert (status, "ya existe" in err, (tmp_path / "Muro.xlsx").read_bytes()) == (2, True, first)


@pytest.mark.parametrize(
    ("arguments", "told"),
    [
        (["puente"], "zapatas, cajón, pilotes"),
        (["muro", "-o", "a.pdf"], ".xlsx"),
        (["muro", "-o", "x/a.yaml"], "carpeta"),
    ],
)
def test_new_refuses_plainly_and_writes_nothing(arguments, told, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    status, _, err = run(capsys, "new", *arguments)
    assert (status, told in err, list(tmp_path.iterdir())) == (2, True, [])


def test_openpyxl_is_not_loaded_without_a_workbook():
    script = "import sys, compliance.cli; compliance.load(sys.argv[1]); sys.exit('openpyxl' in sys.modules)"
    assert (
        subprocess.run(
            [sys.executable, "-c", script, REFERENCE / "house.yaml"], cwd=SAMPLES.parent
        ).returncode
        == 0
    )
