"""What `cimenta size` will not propose, and what else changes with a size."""

import pytest

import compliance
from compliance.assessment import law_for
from compliance.design.reading import design_from
from compliance.design.writing import write_design
from compliance.engine.readable import Formatter
from compliance.quantities.study import Study
from compliance.review.sizing import SizingOptions, size_design
from compliance.review.sizing.candidates import Candidates
from compliance.review.sizing.state import design_at
from compliance.web import draft
from compliance.web.sizes import changes_to
from tests.designs import CLAY, SAND, bare, design_of, find, footing

SOFT = CLAY | {"cohesion": "25 kPa"}
LAKE = [
    SOFT | {"name": "Upper", "bottom": "8 m"},
    SAND | {"name": "Lens", "bottom": "8.8 m"},
    SOFT | {"name": "Middle", "bottom": "15 m"},
    SAND | {"name": "Hard", "bottom": "17 m"},
    SOFT | {"name": "Lower", "bottom": "24 m"},
    SAND | {"name": "Deep", "bottom": "28 m"},
]
ADJOINING = {"adjoining": "yes", "area": "96 m2", "perimeter": "40 m"}


def piles(load="400 kN", **fields):
    grid = {"columns": 2, "rows": 2, "spacing_x": "2 m", "spacing_y": "2 m"}
    usual = {
        "id": "G",
        "kind": "friction",
        "section": "square",
        "size": "0.4 m",
        "head": "1 m",
        "tip": "10 m",
    }
    cap = {"width": "3 m", "length": "3 m", "thickness": "0.5 m"}
    return usual | {"grid": grid, "cap": cap, "loads": {"dead": {"P": load}}} | fields


def on_piles(group, layers=LAKE, **more):
    return bare(layers=layers, site={"subsidence_rate": "0"}, pile_groups=[group], **more)


def sized(data, *elements, **options):
    design = design_of(data)
    return size_design(design, law_for(design), elements, SizingOptions(**options))


def tried(data, index=0, **options):
    """One element at each size that would be tried, as it would be written."""
    design = design_of(data)
    (item,) = Candidates(Study(design, law_for(design)), SizingOptions(**options)).of(
        *design.elements()[index]
    )
    return [design_at(design, {item: at}).elements()[index][1] for at in item.on_step]


def failures(trail):
    return {check.rule for check in trail.checks if check.status == "fail"}


@pytest.mark.parametrize(
    ("kind", "tip", "tips"),
    [
        ("friction", "10 m", range(4, 15)),
        ("friction", "16 m", [*range(4, 15), 16]),
        ("friction", "20 m", [*range(4, 15), *range(17, 24)]),
        ("point", "10 m", [*range(4, 15), 16, *range(25, 29)]),
    ],
)
def test_no_pile_is_taken_through_a_hard_layer_nor_a_friction_pile_into_one(kind, tip, tips):
    assert [group.tip for group in tried(on_piles(piles(kind=kind, tip=tip)), step=1)] == list(tips)


@pytest.mark.parametrize(
    "hard", [SAND, CLAY | {"cohesion": "150 kPa"}, {"behaviour": "rock", "unconfined_strength": "5 MPa"}]
)
def test_a_long_step_does_not_jump_a_hard_layer_of_any_kind(hard):
    between = {"unit_weight": "18 kN/m3"} | hard | {"name": "Hard", "bottom": "15 m"}
    layers = [SOFT | {"bottom": "13.5 m"}, between, SOFT | {"name": "Lower"}]
    assert [group.tip for group in tried(on_piles(piles(), layers), step=4)] == [5, 9, 13]


def test_piles_that_no_length_saves_stay_and_more_of_them_pass():
    data = on_piles(piles("1500 kN"))
    (obstacle,) = sized(data, step=12).obstacles
    assert "into or through the hard layer “Hard”" in obstacle.message.en
    both = sized(data, step=6, piles="both")
    (group,) = both.design.pile_groups
    assert (failures(both.trail), group.grid.columns > 2, group.tip <= 13) == (set(), True, True)


def test_piles_are_not_lengthened_into_a_doubt_that_they_did_not_have():
    layers = [SOFT | {"bottom": "14 m"}, SAND]
    alone = {
        "grid": {"columns": 1, "rows": 1},
        "cap": {"width": "1 m", "length": "1 m", "thickness": "0.5 m"},
    }
    (obstacle,) = sized(on_piles(piles("160 kN", tip="9 m", **alone), layers), step=4).obstacles
    assert "(tip at 13 m): the doubt Tips near a hard layer" in obstacle.message.en


def test_a_footing_that_would_come_too_near_a_step_stays_and_the_rest_are_sized():
    # Z needs 4 m, which leaves 0.5 m to a base that is 1 m lower.
    heavy = footing({"P": "1800 kN"}, x="0 m", y="0 m")
    lower = footing({"P": "500 kN"}, id="L", depth="2 m", x="3.5 m", y="0 m")
    far = footing({"P": "1800 kN"}, id="F", x="30 m", y="0 m")
    result = sized(bare(footings=[heavy, lower, far]), "Z", "F", step=4)
    assert [base.width for base in result.design.footings] == [2, 2, 4]
    assert (result.obstacles[0].element, "shallow.step" in result.obstacles[0].rules) == ("Z", True)


def test_a_footing_is_not_shrunk_until_the_building_seems_too_light():
    # 0.8 × 25 kPa × 15 m² = 300 kN, of which the footing must weigh 100 at 19.8 kPa: 5.06 m².
    building = {"area": "15 m2", "unit_load": "25 kPa", "height": "3 m", "adjoining": "no"}
    live = {"live_max": {"P": "50 kN"}}
    base = footing({"P": "150 kN"}, live, width="3 m", length="3 m", self_weight=None, thickness="0.5 m")
    (found,) = sized(bare(building=building, footings=[base]), step=0.5).sizes
    assert (found.after.fields["width"], found.rules) == (2.5, ("building.weight",))


def test_a_deeper_layer_that_cannot_be_evaluated_does_not_stop_a_footing_growing():
    small = footing({"P": "600 kN"}, width="0.5 m", length="0.5 m")
    data = bare(layers=[CLAY | {"bottom": "5 m"}], site={"firm_base": "no"}, footings=[small])
    result = sized(data, step=1)
    assert (result.design.footings[0].width, find(result.trail, "shallow.cohesive").status) == (2, "pass")
    assert ("Z", ("shallow.soft_layer",)) in {each[:2] for each in result.undetermined}


def party_wall(dead, **fields):
    """A footing flush with the line x = 0, and another inside."""
    loads = {"live_max": {"P": "100 kN"}, "seismic_x": {"P": "40 kN", "My": "30 kN-m", "spectral": "yes"}}
    outer = footing(dead, loads, **{"id": "A", "x": "1 m", "y": "5 m", "boundary": "yes"} | fields)
    return bare(building={"adjoining": "yes"}, footings=[outer, footing(id="B", x="6 m", y="5 m")])


def test_a_footing_on_the_line_grows_inward_and_its_loads_stay_where_they_are():
    by_side = {base.width: base for base in tried(party_wall({"P": "200 kN", "My": "-60 kN-m"}), step=0.5)}
    grown = by_side[3]
    assert (grown.x, grown.y, grown.outdated) == (1.5, 5, ("self_weight",))
    assert (grown.loads.dead.My, grown.loads.live_max.My, grown.loads.seismic_x.My) == (-160, -50, 50)
    # The load is 0.7 m from the line: a smaller base keeps to the line until it is centred on the load.
    assert [(by_side[side].x, by_side[side].loads.dead.My) for side in (1.5, 1)] == [(0.75, -10), (0.7, 0)]


def test_a_strip_along_the_far_line_moves_the_other_way_in_the_units_of_its_loads():
    strip = footing(
        {"P": "10 t/m"}, shape="strip", width="8 m", length="1 m", x="4 m", y="11.5 m", boundary="yes"
    )
    data = bare(building=ADJOINING, footings=[strip, footing(id="B", x="4 m", y="4 m")])
    grown = next(base for base in tried(data, step=0.5) if base.length == 2)
    assert (grown.x, grown.y, grown.loads.dead.Mx) == (4, 11, pytest.approx(-5 * 9.80665))


def test_the_eccentricity_of_growing_inward_sets_the_size():
    # The column stays 1 m from the line, and the soil added over a larger base is at its centre.
    def bears(side):
        load = 720 + 16 * (side**2 - 4)
        width = side - 2 * 720 * (side / 2 - 1) / load
        capacity = 0.35 * 50 * 5.14 * (1 + 0.25 / width + 0.25 * width / side) + 16
        return 1.4 * load / (width * side) < capacity

    needed = next(n / 2 for n in range(4, 20) if bears(n / 2))
    result = sized(party_wall({"P": "620 kN"}), "A", step=0.5)
    base = result.design.footings[0]
    assert (base.sides, base.x, failures(result.trail)) == ((needed, needed), needed / 2, set())


def test_a_boundary_footing_with_no_position_takes_the_eccentricity_and_carries_the_caveat():
    data = bare(footings=[footing({"P": "200 kN", "Mx": "40 kN-m"}, boundary="yes")])
    grown = next(base for base in tried(data, step=1) if base.width == 3)
    assert (grown.loads.dead.Mx, grown.loads.dead.My, "boundary" in grown.outdated) == (140, 0, True)


@pytest.mark.parametrize("position", [{}, {"x": "30 m", "y": "7 m"}])
def test_a_mat_fills_the_plan_of_an_adjoining_building_and_no_more(position):
    mat = footing(width="11 m", length="6 m", boundary=None, **position)
    assert tried(bare(building=ADJOINING, mats=[mat]), step=1)[-1].sides == (12, 8)
    assert len(tried(bare(building={"adjoining": "yes"}, mats=[mat]))) == 1
    assert tried(bare(building=ADJOINING | {"adjoining": "no"}, mats=[mat]), step=1)[-1].width == 22


def test_an_inner_footing_and_a_cap_stop_at_the_plan():
    pair = [footing(id=name, x="4 m", y=y) for name, y in (("A", "2 m"), ("B", "10 m"))]
    assert tried(bare(building=ADJOINING, footings=pair), step=1)[-1].sides == (8, 4)
    grid = {"columns": 3, "rows": 3, "spacing_x": "2 m", "spacing_y": "2 m"}
    group = piles(grid=grid, cap={"width": "5 m", "length": "5 m", "thickness": "0.5 m"})
    assert tried(on_piles(group, building=ADJOINING), piles="count")[-1].cap.width == 7


def test_a_weight_that_is_included_is_updated_where_the_thickness_is_known():
    by_side = {base.width: base for base in tried(bare(footings=[footing(thickness="0.4 m")]), step=1)}
    each = 2.4 * 9.80665 * 0.4 + 16 * 0.6
    assert [by_side[side].loads.dead.P for side in (1, 3)] == pytest.approx(
        [200 - 3 * each, 200 + 5 * each], abs=0.01
    )
    assert by_side[3].outdated == ()


def test_stated_drag_and_an_undescribed_cap_are_carried_as_caveats():
    data = on_piles(piles(negative_friction="50 kN", cap=None))
    del data["pile_groups"][0]["cap"]
    assert tried(data, step=4)[0].outdated == ("negative_friction",)
    assert tried(data, piles="count")[-1].outdated == ("self_weight",)


@pytest.mark.parametrize("suffix", [".yaml", ".xlsx"])
def test_caveats_are_written_in_spanish_and_read_back_as_conditions(suffix):
    design = design_of(bare(footings=[footing(outdated=["self_weight", "colindancia"])]))
    content = write_design(design, suffix, "es")
    trail = compliance.check(design_from(f"a{suffix}", {f"a{suffix}": content}))
    assert [each[:2] for each in trail.conditions] == [("input.outdated", "Z")] * 2
    assert suffix == ".xlsx" or "por actualizar: [peso propio, colindancia]" in content.decode()


def test_the_page_takes_all_that_changes_with_a_size_and_lets_a_caveat_be_cleared():
    data = party_wall({"P": "620 kN"})
    original = design_of(data)
    result = sized(data, "A", step=1)
    unchanged = draft.Draft("design.json", tuple(original.source.files.items()))
    changes = tuple(changes_to(result.design, original, unchanged, Formatter()).items())
    taken = draft.design_of(draft.Draft(unchanged.main, unchanged.files, changes))
    assert taken.model_dump() == result.design.model_dump()
    files = (("a.yaml", write_design(taken, ".yaml", "en")),)
    cleared = draft.Draft("a.yaml", files, ((("footings", 0, "outdated", 0), draft.Typed("", "")),))
    assert (taken.footings[0].outdated, draft.design_of(cleared).footings[0].outdated) == (
        ("self_weight",),
        (),
    )


def test_a_section_with_a_moment_capacity_only_grows_and_then_loses_it():
    groups = tried(on_piles(piles(moment_capacity="100 kN-m")), piles="diameter", step=0.2)
    found = [(group.size, group.cap.width, group.moment_capacity) for group in groups]
    assert found == [(0.4, 3, 100), (0.6, 3.2, None), (0.8, 3.4, None)]


def test_a_bell_keeps_its_shaft_and_its_slope():
    pier = piles(kind="point", section="circle", size="0.8 m", tip="16 m", moment_capacity="500 kN-m")
    pier |= {"bell": {"diameter": "1.2 m", "height": "0.4 m"}}
    groups = tried(on_piles(pier), piles="diameter", step=0.4)
    assert [(group.bell.diameter, group.bell.height) for group in groups][:3] == [
        (1.2, 0.4),
        (1.6, 0.8),
        (2, 1.2),
    ]
    assert {(group.size, group.moment_capacity) for group in groups} == {(0.8, 500)}


def tied(dead, far="6 m"):
    data = party_wall(dead)
    data["footings"][1]["x"] = far
    return data | {"tie_beams": [{"id": "T", "footing": "A", "next_footing": "B"}]}


def test_a_tie_beam_takes_the_moment_of_growing_inward():
    # The column is 5 m from B. A bears 720 × 5 / span at its centre, and the soil added over it.
    def bears(side):
        load = 720 * 5 / (6 - side / 2) + 16 * (side**2 - 4)
        return 1.4 * load / side**2 < 0.35 * 50 * 5.14 * (1.25 + 0.25 / side) + 16

    needed = next(n / 2 for n in range(4, 20) if bears(n / 2))
    data = tied({"P": "620 kN"})
    data["footings"][1]["loads"]["dead"]["P"] = "500 kN"
    result = sized(data, step=0.5)
    assert (result.design.footings[0].width, failures(result.trail)) == (needed, set())


def test_no_size_puts_both_ends_of_a_tie_beam_at_one_point():
    data = tied({"P": "200 kN"}, far="4 m") | {"building": {"group": "B", "adjoining": "no"}}
    assert [base.x for base in tried(data, step=2)] == [1, 2, 3, 5]


def test_piers_of_several_sizes_keep_their_difference_and_never_touch():
    positions = [{"x": "-0.7 m", "y": "0 m"}, {"x": "0.7 m", "y": "0 m", "size": "1.1 m"}]
    pair = piles(kind="point", section="circle", size="0.8 m", tip="16 m", positions=positions)
    del pair["grid"]
    groups = tried(on_piles(pair), piles="diameter", step=0.2)
    assert [group.sizes.tolist() for group in groups] == [[0.6, 0.9], [0.8, 1.1], [1, 1.3], [1.2, 1.5]]
    positions[1]["moment_capacity"] = "900 kN-m"
    groups = tried(on_piles(pair), piles="diameter", step=0.2)
    assert [group.positions[1].moment_capacity for group in groups] == [900, None, None]


def test_a_wider_strip_is_no_stiffer():
    strip = footing({"P": "50 kN/m"}, shape="strip", width="1 m", length="9 m", stiffness="8000 kN-m2/m")
    assert [base.stiffness for base in tried(bare(footings=[strip]), step=1)[:2]] == [8000, 4000]


def test_piles_that_emerge_are_shortened_to_the_first_length_that_does_not_sink():
    clay = CLAY | {"bottom": "40 m", "unit_weight": "13 kN/m3", "cohesion": "40 kPa", "poisson": "0.45"}
    clay |= {"elastic_modulus": "6000 kPa", "compressibility": "0.09 cm2/kg"}
    clay |= {"consolidation_coefficient": "0.001 cm2/s"}
    site = {
        "subsidence_rate": "3.6 cm/year",
        "subsidence_by_depth": [{"depth": "40 m", "rate": "0.8 cm/year"}],
    }
    grid = {"columns": 4, "rows": 4, "spacing_x": "3 m", "spacing_y": "3 m"}
    group = piles(
        "6500 kN", tip="37 m", grid=grid, slab={"width": "10 m", "length": "10 m", "stiffness": "rigid"}
    )
    del group["cap"]
    building = {"adjoining": "no", "height": "9 m", "construction_time": "1 year"}
    data = bare(layers=[clay], site=site, building=building, pile_groups=[group])
    assert failures(compliance.check(design_of(data))) == {"service.emersion"}
    result = sized(data, step=6)
    assert (failures(result.trail), result.sizes[0].rules) == (set(), ("service.settlement",))
    assert 7 < result.design.pile_groups[0].tip < 37
