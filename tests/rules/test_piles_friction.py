"""Friction piles: the group, the slab, each pile, tension and buckling."""

from pytest import approx

from tests.rules.piles import SHAFT, TIP, WEIGHT, checked, clay, grid, sand, sides

SINGLE = "piles.friction.single"


def test_the_shaft_is_shown_by_layer_and_sand_adds_nothing():
    check = checked(SINGLE, clay(8, 20, "Upper"), sand(11), clay(60, 40, "Lower"))
    rows = [{cell.name: cell.value for cell in row} for row in check.working.step("S_pile").table.rows]
    assert [row["layer"].en for row in rows] == ["Upper", "Sand", "Sand", "Lower"]
    assert [row["S_layer"].value for row in rows] == approx([1.6 * 20 * 6, 0, 0, 1.6 * 40 * 9])


def test_the_governing_pile_is_the_most_used_and_not_the_heaviest():
    # Under dead load and this one earthquake, the pile at −x carries less but has a lower factor.
    loads = {"dead": {"P": "1000 kN", "My": "220 kN-m"}, "seismic_x": {"P": "400 kN", "My": "-200 kN-m"}}
    outcomes = checked(SINGLE, grid=grid(2, 1), loads=loads).working.outcomes
    lighter, seismic = 1.1 * (500 - 110 + WEIGHT + 300), 1.1 * 300
    assert lighter < 1.1 * (500 + 110 + WEIGHT + 100)
    assert outcomes[1].case.en.endswith("pile 1")
    assert sides(outcomes[1]) == approx((lighter, 0.7 * (1 - seismic / lighter / 2) * SHAFT + TIP))


def test_buckling_is_for_slender_piles_and_read_only_in_2017():
    assert checked("piles.buckling").status == "not_applicable"
    bases = [checked("piles.buckling", edition=edition).basis for edition in ("1987", "2004", "2017", "2023")]
    assert bases == ["unconfirmed", "unconfirmed", "text", "unconfirmed"]
