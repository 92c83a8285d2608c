"""`cimenta size` from the command line, for each kind of element."""

import json
import math
import shutil

import openpyxl
import pytest

import compliance
from compliance.assessment import shipped_law
from compliance.common.resources import SAMPLES
from compliance.design.writing import write_design
from compliance.review.sizing import size_design
from tests.designs import CLAY, REFERENCE, SAND, bare, design_of, find, footing, reference, run, with_fields

HOUSE = REFERENCE / "house.yaml"
BUILDING = {
    "structure": "concrete_frame",
    "adjoining": "no",
    "height": "6 m",
    "area": "400 m2",
    "perimeter": "40 m",
}


@pytest.fixture
def size(capsys, tmp_path):
    """Sizes a file or plain data: the status, the JSON with the text shown, and the new design."""

    def size(design, *options):
        if isinstance(design, dict):
            (tmp_path / "design.json").write_text(json.dumps(design), "utf-8")
            design = tmp_path / "design.json"
        out, result = tmp_path / "out.yaml", tmp_path / "result.json"
        status, text, err = run(capsys, "size", design, "-o", out, "--json", result, "--lang", "en", *options)
        assert not err
        found = json.loads(result.read_text("utf-8")) | {"text": text}
        return status, found, compliance.load(out) if out.exists() else None

    return size


def failing(design, **values):
    return {c.rule for c in compliance.check(with_fields(design, values)).checks if c.status == "fail"}


def obstacles(result):
    return {(obstacle["element"], rule) for obstacle in result["obstacles"] for rule in obstacle["rules"]}


def test_the_house_shrinks_to_sizes_that_pass_and_no_further(size):
    status, result, sized = size(HOUSE)
    assert (status, result["verdict"], compliance.check(sized).verdict) == (0, "pass", "pass")
    square, oblong, strip = sized.footings
    assert square.width == square.length < 1.8
    assert oblong.width == pytest.approx(math.ceil(round(oblong.length * 8, 6)) / 10)
    assert (strip.width, strip.length) == (0.6, 12)
    less = f"{square.width - 0.1:.1f} m"
    assert failing(sized, **{"footings[Z-1].width": less, "footings[Z-1].length": less}) == {
        "shallow.cohesive"
    }
    assert result["sizes"][0]["rules"] == ["shallow.cohesive"]


@pytest.mark.parametrize("drawn", ["0.8 m", "6 m"])
def test_a_square_on_clay_takes_the_side_of_a_separate_calculation(size, drawn):
    # 1987, zone II, away from the boundary: 1.4 P/B² < 0.7 c 5.14 (1.25 + 0.25 D/B) + γD.
    # Growing adds to P the soil over the new area.
    area = float(drawn.split()[0]) ** 2
    sides = (step / 20 for step in range(12, 200))
    loads = ((b, 900 + 16 * max(b**2 - area, 0)) for b in sides)
    side = next(b for b, P in loads if 1.4 * P / b**2 < 0.7 * 50 * 5.14 * (1.25 + 0.25 / b) + 16)
    _, result, sized = size(
        bare(footings=[footing({"P": "900 kN"}, width=drawn, length=drawn)]), "--step", "5cm"
    )
    assert sized.footings[0].sides == (side, side)
    assert result["sizes"][0]["outdated"] == ["self_weight"]
    (condition,) = compliance.check(sized).conditions
    assert "weight that the dead load includes is that of another size" in condition.message.en


def test_a_circle_and_a_strip_along_x_change_the_side_that_bears(size):
    circle = footing({"P": "900 kN"}, id="C", shape="circle", width=None, length=None, diameter="1 m")
    strip = footing({"P": "300 kN/m"}, id="S", shape="strip", width="12 m", length="0.8 m")
    _, _, sized = size(bare(footings=[circle, strip]))
    circle, strip = sized.footings
    assert (circle.width, strip.width, failing(sized)) == (None, 12, set())
    assert failing(sized, **{"footings[C].diameter": f"{circle.diameter - 0.1:.1f} m"})
    assert failing(sized, **{"footings[S].length": f"{strip.length - 0.1:.1f} m"})


def test_one_element_and_a_least_side(size):
    _, result, sized = size(HOUSE, "--element", "Z-1", "--min-side", "150 cm")
    assert [base.sides for base in sized.footings] == [(1.5, 1.5), (1.6, 2.0), (0.8, 12)]
    assert [entry["element"] for entry in result["sizes"]] == ["Z-1"]


def test_a_mat_grows_only_where_the_building_stands_alone_and_never_shrinks():
    adjoining = compliance.load(SAMPLES / "cajon-compensado-no-cumple.yaml")
    law = shipped_law(adjoining.edition)
    confined = size_design(adjoining, law, ["C-1"])
    assert (confined.changed, confined.trail.verdict) == (False, "fail")
    assert "The building's plan is not exceeded" in confined.obstacles[-1].message.en
    alone = size_design(with_fields(adjoining, {"building.adjoining": "no"}), law, ["C-1"])
    assert (alone.trail.verdict, alone.design.mats[0].length > 22) == ("pass", True)
    assert {"service.tilt", "service.settlement"} >= set(alone.sizes[0].rules) != set()
    assert not size_design(compliance.load(SAMPLES / "cajon-compensado.yaml"), law, ["C-1"]).changed


def test_piers_go_through_the_clay_to_the_first_depth_that_bears_them(size):
    status, _, sized = size(SAMPLES / "pilas-de-punta-no-cumple.yaml", "--step", "1 m")
    assert status == 0
    for index, group in enumerate(sized.pile_groups, 1):
        assert failing(sized, **{f"pile_groups[{index}].tip": f"{group.tip - 1} m"})


def test_fewer_piles_spread_under_the_same_slab(size):
    status, _, sized = size(SAMPLES / "pilotes-de-friccion.yaml", "--piles", "count")
    (group,) = sized.pile_groups
    assert (status, group.tip, group.slab.width, group.slab.length) == (0, 28, 18, 24)
    assert group.grid.columns * group.grid.rows < 63
    assert (group.grid.columns - 1) * group.grid.spacing_x == pytest.approx(6 * 2.8, abs=0.3)


def test_a_cap_follows_its_piles_and_two_rows_stay_two(size):
    def sized_for(load):
        group = {
            "id": "G", "kind": "friction", "installation": "driven", "section": "square", "size": "0.4 m",
            "head": "1 m", "tip": "15 m",
            "grid": {"columns": 3, "rows": 3, "spacing_x": "2 m", "spacing_y": "2 m"},
            "cap": {"width": "5 m", "length": "5 m", "thickness": "0.5 m"}, "loads": {"dead": {"P": load}},
        }  # fmt: skip
        data = bare(site={"subsidence_rate": "0"}, pile_groups=[group])
        (group,) = size(data, "--piles", "count")[2].pile_groups
        return group.grid.columns, group.grid.rows, group.cap.width, group.cap.length

    assert sized_for("10 kN") == (2, 2, 3, 3)
    columns, rows, width, length = sized_for("6000 kN")
    assert (columns > 3, width, length) == (True, 2 * columns - 1, 2 * rows - 1)


def test_a_wall_gets_its_base_although_no_base_cures_its_depth(size):
    status, result, sized = size(SAMPLES / "muro-de-gravedad-no-cumple.yaml", "--step", "50cm")
    (wall,) = sized.walls
    assert (status, wall.toe, failing(sized)) == (1, 0.3, {"wall.embedment", "wall.drainage"})
    assert obstacles(result) == {("MG-1", "wall.embedment"), ("building", "wall.drainage")}
    assert "wall.sliding" in failing(sized, **{"walls[1].base_width": f"{wall.base_width - 0.5} m"})


@pytest.mark.parametrize(
    "relief", [[], [{"layer": "Upper", "level": "9 m"}, {"layer": "Clay", "level": "3 m"}]]
)
def test_each_aquifer_is_drawn_down_just_enough(size, relief):
    clay = CLAY | {"unit_weight": "1.25 t/m3"}
    sand = SAND | {"unit_weight": "1.25 t/m3"}
    layers = [
        clay | {"bottom": "8 m"},
        sand | {"name": "Upper", "bottom": "9 m"},
        clay | {"name": "Between", "bottom": "13 m"},
        sand | {"name": "Lower"},
    ]
    pit = {"id": "E", "width": "6 m", "length": "6 m", "depth": "5 m", "support": "braced", "relief": relief}
    pit["struts"] = {"depths": ["1 m", "3 m"], "spacing": "3 m", "capacity": "200 t"}
    _, _, sized = size(bare(layers=layers, site={"water_table": "1 m"}, excavations=[pit]), "--step", "20cm")
    # The water over a layer's top must weigh less than the plug: 8 − 1.25 × 3 = 4.25, and 13 − 1.25 × 8 = 3.
    levels = {well.layer: well.level for well in sized.excavations[0].relief}
    assert levels.pop("Lower") in (3.0, 3.2)
    assert levels == {"Upper": 4.4}


def test_a_failure_that_no_size_cures_is_named_and_the_rest_is_sized(size):
    data = reference("hills")
    data["footings"][2]["loads"]["seismic_x"]["P"] = "9000 kN"
    status, result, sized = size(data, "--step", "20cm")
    assert (status, sized.footings[0].width < 3, sized.footings[2].sides) == (1, True, (2, 2))
    assert {("building", "site.category"), ("Z-3", "shallow.resultant")} <= obstacles(result)
    assert "Z-3: No size passes, so it was left as drawn. From 0.6 × 0.6 m to 10 × 10 m" in result["text"]
    assert "which still FAILS" in result["text"]


def test_growing_past_the_known_soil_is_no_pass_and_nothing_is_written(size):
    data = bare(layers=[CLAY | {"bottom": "3 m"}], site={"firm_base": "no"})
    data["footings"] = [footing({"P": "4000 kN"}, width="1 m", length="1 m")]
    status, result, sized = size(data, "--step", "50cm")
    assert (status, sized, result["written"]) == (1, None, False)
    assert "cannot be evaluated" in result["obstacles"][0]["message"]["en"]


def test_a_footing_whose_capacity_is_unknown_is_not_reduced(size):
    unknown = {key: value for key, value in CLAY.items() if key != "cohesion"} | {"behaviour": "cohesive"}
    status, result, sized = size(bare(layers=[unknown], footings=[footing()]))
    assert (status, sized.footings[0].sides) == (3, (2, 2))
    assert {"rule": "shallow.cohesive", "element": "Z", "status": "undetermined"} in result["open_checks"]


def test_service_that_cannot_be_evaluated_stays_reported(size):
    status, result, sized = size(bare(footings=[footing()]))
    assert (status, sized.footings[0].width < 2) == (3, True)
    assert "It was changed although" in result["text"]
    assert find(compliance.check(sized), "service.settlement").status == "undetermined"


def test_a_footing_never_grows_into_its_neighbour(size):
    heavy = footing({"P": "2500 kN"}, id="A", x="0 m", y="0 m")
    neighbour = footing(id="B", width="1.6 m", length="1.6 m", x="2 m", y="0 m")
    status, result, sized = size(bare(footings=[heavy, neighbour]))
    assert (status, sized.footings[0].sides) == (1, (2, 2))
    assert {("A", "service.overlap"), ("A", "shallow.cohesive")} <= obstacles(result)
    assert "would then overlap B" in result["text"]


def test_footings_with_no_position_are_sized_and_what_stays_undetermined_is_said(size):
    # With no positions, settlement can fail but never pass. It fails as drawn.
    clay = CLAY | {"elastic_modulus": "5000 kPa", "poisson": "0.3", "consolidates": "no"}
    footings = [footing({"P": "600 kN"}, id=name, width="0.5 m", length="0.5 m") for name in "ABCDEF"]
    data = bare(
        layers=[clay], building=BUILDING | {"adjoining": "yes", "perimeter": "80 m"}, footings=footings
    )
    status, result, sized = size(data, "--step", "50cm")
    # 1.4 P / B² against 0.7 × 50 × 5.14 (1.25 + 0.25 / B) + 16: 393 > 271 at 1.5 m, 231 < 263 at 2 m.
    assert (status, {base.sides for base in sized.footings}) == (3, {(2, 2)})
    (said,) = (e["message"]["en"] for e in result["undetermined"] if e["rules"] == ["service.settlement"])
    assert "position" in said and "It failed at the sizes as drawn" in said
    assert "What stays undetermined" in result["text"]


def test_explorations_that_the_new_size_outruns_are_named(size):
    data = reference("house")
    data["site"] |= {"explorations": [{"id": "SM-1", "kind": "boring", "depth": "1 m"}]}
    status, result, sized = size(data, "--step", "20cm")
    assert (status, failing(sized), sized.footings[0].width) == (1, {"site.explorations"}, 1.2)
    assert obstacles(result) == {("building", "site.explorations")}


def test_another_edition_is_written_into_the_design(size):
    _, result, sized = size(HOUSE, "--edition", "2023")
    assert (sized.edition, result["edition"]) == ("2023", "2023")
    assert compliance.check(sized).verdict == result["verdict"] != "fail"


def test_rules_of_ones_own_set_the_size(size, tmp_path):
    (pack := tmp_path / "office").mkdir()
    (pack / "rules.yaml").write_text(OFFICE, "utf-8")
    _, result, sized = size(HOUSE, "--rules", pack, "--element", "Z-1")
    assert (sized.footings[0].width, result["sizes"][0]["rules"]) == (2.3, ["office.width"])


OFFICE = """
format: 1
name: Office
extends: "1987"
rules:
  - id: office.width
    title: {es: Ancho, en: Width}
    clause: shallow
    basis: practice
    source: practice
    for: shallow
    when: shape == "rectangle" and width == length
    otherwise: {es: No es cuadrada, en: It is not square}
    require: 2.25 [m] <= width
"""


@pytest.mark.parametrize(("given", "asked"), [(".yaml", ".xlsx"), (".xlsx", ".json"), (".xlsx", ".yaml")])
def test_the_output_has_the_format_of_its_extension_and_the_language_of_the_keys(
    capsys, tmp_path, given, asked
):
    source, out = tmp_path / f"casa{given}", tmp_path / f"nueva{asked}"
    source.write_bytes(write_design(compliance.load(HOUSE), given, "es"))
    status, text, _ = run(capsys, "size", source, "-o", out, "--lang", "en", "--step", "12.5 cm")
    sized = compliance.load(out)
    assert (status, sized.source.document.in_spanish, sized.footings[2].width) == (0, True, 0.625)
    assert "Why no less" in text


def test_json_alone_on_the_standard_output(capsys, tmp_path):
    _, text, _ = run(capsys, "size", HOUSE, "-o", tmp_path / "out.json", "--json", "-")
    assert json.loads(text)["sizes"][2]["after"] == {"width": 0.6}
    assert "footings" in json.loads((tmp_path / "out.json").read_text("utf-8"))


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (("-o", "house.yaml"), "house.yaml"),
        (("-o", "link.yaml"), "link.yaml"),
        (("-o", "out.yaml", "--json", "house.yaml"), "house.yaml"),
        (("-o", "office/rules.yaml", "--rules", "office"), "rules.yaml"),
        (("-o", "out.json", "--json", "./out.json"), "different files"),
        (("-o", "out.pdf"), ".xlsx, .yaml or .json"),
        (("-o", "absent/out.yaml"), "out.yaml"),
        (("-o", "out.yaml", "--element", "Z-9"), "no element “Z-9”"),
        (("-o", "out.yaml", "--step", "5"), "--step"),
        (("-o", "out.yaml", "--step", "0 m"), "--step"),
        (("-o", "out.yaml", "--min-side", "2 t"), "--min-side"),
    ],
)
def test_bad_options_are_refused_and_no_file_changes(capsys, tmp_path, monkeypatch, options, words):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "link.yaml").symlink_to(shutil.copy(HOUSE, tmp_path))
    (tmp_path / "office").mkdir()
    (tmp_path / "office" / "rules.yaml").write_text(OFFICE, "utf-8")

    def files():
        return {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()}

    before = files()
    status, _, err = run(capsys, "size", "house.yaml", "--lang", "en", *options)
    assert (status, words in err, files()) == (2, True, before)


def test_a_workbook_that_the_design_reads_is_not_overwritten(capsys, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["id", "kind", "depth (m)"])
    book.active.append(["SM-1", "boring", 16])
    book.save(table := tmp_path / "borings.xlsx")
    data = reference("house")
    data["site"]["explorations"] = table.name
    (design := tmp_path / "house.json").write_text(json.dumps(data), "utf-8")
    before = table.read_bytes()
    assert compliance.load(design).site.explorations[0].depth == 16
    assert (run(capsys, "size", design, "-o", table)[0], table.read_bytes()) == (2, before)


def test_a_slope_has_nothing_to_size(capsys, tmp_path):
    status, _, err = run(capsys, "size", SAMPLES / "talud.yaml", "-o", tmp_path / "out.yaml", "--lang", "en")
    assert (status, "nothing to size" in err) == (2, True)


def test_footings_are_not_sized_into_a_group_that_fails():
    layers = [SAND | {"bottom": "2.5 m"}, CLAY | {"cohesion": "10 kPa"}]
    pair = [footing({"P": "270 kN"}, id=name, x=x, y="0 m") for name, x in (("A", "0 m"), ("B", "2.6 m"))]
    drawn = design_of(
        bare(layers=layers, footings=[each | {"width": "1 m", "length": "1 m"} for each in pair])
    )
    trail = size_design(drawn, shipped_law("1987")).trail
    assert find(trail, "shallow.soft_layer_group").status == "pass"
    assert not [check for check in trail.checks if check.status == "fail"]
