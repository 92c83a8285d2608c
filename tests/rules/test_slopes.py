"""Slopes and open cuts, from design to trail. Expected values are published, or worked out here."""

import math

import numpy as np
import pytest
from pytest import approx

from compliance.assessment import assess, shipped_law
from compliance.common.errors import InputError
from compliance.mechanics.slopes import search
from compliance.quantities import searches
from tests.designs import (
    CLAY,
    SAND,
    T,
    bare,
    design_of,
    find,
    missing,
    reference,
    table,
    trail_of,
    value,
    without_none,
)
from tests.examples.slopes import CASES

SILT = SAND | {"name": "Silt", "behaviour": "frictional", "cohesion": "10 kPa"}
CIRCLE = {"x": "7 m", "elevation": "5 m", "radius": "13 m"}
ANCHOR = {
    "elevation": "-3 m",
    "inclination": "15 deg",
    "free_length": "15 m",
    "force": "300 kN",
    "spacing": "3 m",
}
FOOT, POUND = 0.3048, 0.0044482216


def slope(layers=(SILT,), site=(), edition="1987", **fields):
    """6 m high at 45°, unless it has a `ground`. As in the published cases, it bears no surcharge."""
    usual = {"id": "T"} if "ground" in fields else {"id": "T", "height": "6 m", "angle": "45 deg"}
    given = without_none({"surcharge": "0 kPa"} | usual | fields)
    return bare(edition, layers, site, slopes=[given])


def stability(*arguments, **fields):
    return find(trail_of(slope(*arguments, **fields)), "slope.stability")


def open_cut(layers, **fields):
    pit = {"id": "E", "width": "10 m", "length": "10 m", "depth": "6 m", "support": "none"}
    return trail_of(bare(layers=layers, excavations=[pit | fields]))


def points(*pairs, scale=1):
    return [{"x": f"{x * scale} m", "elevation": f"{y * scale} m"} for x, y in pairs]


def strip(pressure, start, end):
    return {"pressure": f"{pressure} kPa", "start": f"{start} m", "end": f"{end} m"}


def test_the_reference_cut_is_the_acads_slope():
    design = reference("wall")
    design["slopes"][0]["surcharge"] = "0 kPa"
    found = find(trail_of(design), "slope.stability", "T-1")
    assert (found.status, found.demand.value) == ("fail", approx(1 / 0.7))
    assert found.capacity.value == approx(0.987, 3e-3)


def design_of_case(case):
    length, force = (FOOT, POUND) if "units" in case else (1, 1)
    ground, *tops = (soil["top"] for soil in case["layers"])
    depth = (max(y for _, y in ground) - case["base"]) * length
    layers = [
        {
            "name": f"Soil {index}",
            "thickness": f"{depth / len(case['layers'])} m",
            "behaviour": "frictional",
            "unit_weight": f"{soil['gamma'] * force / length**3} kN/m3",
            "cohesion": f"{soil['c'] * force / length**2} kPa",
            "friction_angle": f"{soil['phi']} deg",
        }
        for index, soil in enumerate(case["layers"])
    ]
    contacts = [
        p | {"layer": f"Soil {i}"} for i, top in enumerate(tops, 1) for p in points(*top, scale=length)
    ]
    circle = dict(
        zip(("x", "elevation", "radius"), (f"{n * length} m" for n in case.get("circle", ())), strict=False)
    )
    return slope(
        layers,
        ground=points(*ground, scale=length),
        contacts=contacts,
        circle=circle or None,
        seismic_coefficient=case.get("kh"),
        pore_pressure_ratio=case.get("ru"),
    )


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
def test_published_benchmarks(case):
    trail, published = trail_of(design_of_case(case)), case["reference"]
    found = find(trail, "slope.stability")
    assert found.status == ("pass" if found.capacity.value > 1 / 0.6 else "fail")
    if "circle" in case:
        given = find(trail, "slope.given_circle")
        assert value(given, "FS_bishop") == approx(published["bishop"]["Slide2"], 5e-3)
        assert value(given, "FS_fellenius") == approx(published["fellenius"]["paper"], 1e-2)
        assert found.capacity.value < value(given, "FS_bishop")
    else:
        assert found.capacity.value == approx(published["bishop"]["Slide2"], 1e-2)


@pytest.mark.parametrize("friction", [10, 25, 40])
@pytest.mark.parametrize("fields", [{}, {"surcharge": "30 kPa"}, {"crack": {"depth": "2 m"}}])
def test_the_search_never_passes_over_culmanns_plane(friction, fields):
    soil = SILT | {"cohesion": "30 kPa", "friction_angle": f"{friction} deg"}
    trail = trail_of(slope([soil], angle="90 deg", **fields))
    assert find(trail, "slope.stability").capacity.value < 1.003 * value(
        find(trail, "slope.plane"), "FS_culmann"
    )


@pytest.mark.parametrize(
    "fields",
    [
        {"layers": [SILT | {"bottom": "5 m"}, CLAY]},
        {"anchors": [ANCHOR]},
    ],
)
def test_culmann_is_only_for_a_plain_vertical_cut(fields):
    assert "slope.plane" not in [r.rule for r in trail_of(slope(**{"angle": "90 deg"} | fields)).reports]


def bishop(water=None, ratio=0, load=0, seismic=0, crack=0, in_crack=0, anchor=0, centre=(7, 5), radius=13):
    """Bishop's factor of a circle in the usual slope, by substitution over thin slices."""
    (xc, yc), tan = centre, math.tan(math.radians(30))
    start, end = xc - math.sqrt(radius**2 - (yc + crack) ** 2), xc + math.sqrt(radius**2 - (yc + 6) ** 2)
    b = (end - start) / 4000
    x = start + (np.arange(4000) + 0.5) * b
    y, ground = yc - np.sqrt(radius**2 - (x - xc) ** 2), -np.clip(x, 0, 6)
    sin, cos, soil, q = (xc - x) / radius, (yc - y) / radius, 18 * (ground - y), load * (x < 0)
    u = np.maximum(ratio * soil, T * (np.minimum(water(x), ground) - y) if water else 0)
    inertia = seismic * b * (soil * (yc - (ground + y) / 2) + q * (yc - ground)).sum()
    push = T * in_crack**2 / 2 * (yc + crack - in_crack / 3)
    driving = (b * (soil + q) * sin).sum() + (inertia + push) / radius
    strength = b * (10 + (soil + q - u) * tan)
    crossed = np.argmin(np.abs(y - (-3 - (3 - x) * math.tan(math.radians(15)))))
    angle = math.asin(sin[crossed]) + math.radians(15)
    strength[crossed] += anchor * (math.cos(angle) + math.sin(angle) * tan) * cos[crossed]
    factor = 1
    for _ in range(50):
        factor = (strength / (cos + sin * tan / factor)).sum() / driving
    return factor


@pytest.mark.parametrize(
    ("fields", "arguments"),
    [
        ({}, {}),
        ({"site": {"water_table": "2 m"}}, {"water": lambda x: -2}),
        (
            {"site": {"water_table": "0 m"}, "water_line": points((-5, -2), (6, -7))},
            {"water": lambda x: np.interp(x, (-5, 6), (-2, -7))},
        ),
        ({"pore_pressure_ratio": "0.3"}, {"ratio": 0.3}),
        ({"surcharge": "20 kPa"}, {"load": 28}),
        ({"surcharge": None}, {"load": 1.5 * T}),
        ({"surcharge": None, "surcharge_strips": [strip(5, -50, -2)]}, {"load": 1.5 * T}),
        ({"surcharge": None, "surcharge_strips": [strip(20, -50, 0)]}, {"load": 28}),
        ({"surcharge": None, "surcharge_strips": [strip(90, 7, 50)]}, {"load": 1.5 * T}),
        ({"surcharge": "20 kPa", "edition": "2023"}, {"load": 30}),
        ({"surcharge_strips": [strip(20, -50, 0)]}, {"load": 28}),
        ({"surcharge_strips": [strip(20, -50, 0), strip(90, 7, 50)]}, {"load": 28}),
        ({"surcharge_strips": [strip(90, 7, 50)]}, {}),
        ({"seismic_coefficient": "0.2", "surcharge": "20 kPa"}, {"seismic": 0.2, "load": 22}),
        ({"crack": {"depth": "3 m", "water": "2.5 m"}}, {"crack": 3, "in_crack": 2.5}),
        ({"anchors": [ANCHOR]}, {"anchor": 100}),
        ({"anchors": [ANCHOR | {"free_length": "2 m"}]}, {}),
    ],
)
def test_whatever_a_design_states_reaches_the_calculation(fields, arguments):
    found = stability(circle=CIRCLE, **fields)
    given = min(each.capacity.value for each in found.working.outcomes if "given" in each.case.en)
    assert given == approx(bishop(**arguments), 2e-3)
    assert found.capacity.value <= given


def test_a_given_circle_never_stands_in_for_the_search():
    found = stability(circle=CIRCLE, affects_neighbours="yes")
    assert [each.status for each in found.working.outcomes] == ["fail", "pass"]
    assert (found.status, found.capacity.value) == ("fail", stability().capacity.value)


def test_a_circle_that_misses_is_named_and_hides_no_failure():
    found = stability([CLAY], circle=CIRCLE | {"radius": "1 m"})
    assert (found.status, missing(found)) == ("undetermined", ["slopes[T].circle"])
    assert stability(circle=CIRCLE | {"radius": "1 m"}).status == "fail"


def test_a_drawn_section_may_face_either_way_from_any_datum():
    layers, site = [SILT | {"bottom": "4 m"}, CLAY], {"water_table": "3 m"}
    drawn = stability(
        layers,
        site,
        ground=points((450, 2240), (500, 2240), (506, 2246), (560, 2246)),
        anchors=[ANCHOR | {"elevation": "2243 m"}],
    )
    assert drawn.capacity.value == approx(stability(layers, site, anchors=[ANCHOR]).capacity.value, 3e-3)


def test_depths_run_from_the_surface_elevation():
    ground = points((-40, 0), (0, 0), (6, -6), (40, -6))
    drawn = stability(
        [SILT | {"bottom": "14 m"}, CLAY], {"water_table": "13 m"}, ground=ground, surface_elevation="10 m"
    )
    simple = stability([SILT | {"bottom": "4 m"}, CLAY], {"water_table": "3 m"})
    assert drawn.capacity.value == approx(simple.capacity.value, 3e-3)


def test_the_trail_holds_the_circle_its_slices_and_its_section():
    found = stability([SILT | {"bottom": "4 m"}, CLAY], surcharge="10 kPa", anchors=[ANCHOR])
    centre = value(found, "x_centre"), value(found, "y_centre")
    for end in ("entry", "exit"):
        point = value(found, f"x_{end}"), value(found, f"y_{end}")
        assert math.dist(point, centre) == approx(value(found, "radius"))
    slices = table(found, "resisting")
    assert 10 <= len(slices) <= 12
    assert sum(s["resisting"] for s in slices) / sum(s["driving"] for s in slices) == approx(
        found.capacity.value, 1e-4
    )
    assert sum(s["width"] for s in slices) == approx(value(found, "x_exit") - value(found, "x_entry"))
    assert [p["elevation"] for p in table(found, "ground_line")] == [0, 0, -6, -6]
    assert {(p["line"].en, p["elevation"]) for p in table(found, "layer_tops")} == {("Clay", -4)}
    assert [(s["pressure"], s["end"]) for s in table(found, "surcharge_strips")] == [(14, 0)]
    assert [(a["x_head"], a["force"]) for a in table(found, "anchor_rows")] == [(3, 100)]


# Open cuts.


def test_a_sloping_pit_is_a_slope_in_each_stage():
    crack = {"depth": "1 m", "water": "1 m"}
    trail = open_cut(
        [SILT], support="slope", angle="45 deg", surcharge="20 kPa", crack=crack, stages=[{"depth": "3 m"}]
    )
    loaded = [each.capacity.value for each in find(trail, "slope.stability").working.outcomes[::2]]
    assert loaded == [
        stability(height=h, surcharge="20 kPa", crack=crack).capacity.value for h in ("6 m", "3 m")
    ]
    assert find(open_cut([SILT], support="braced"), "slope.stability").status == "not_applicable"


# What is never a pass.

NO_BASE = {"firm_base": "no"}


@pytest.mark.parametrize(
    ("cohesion", "status"), [("50 kPa", "undetermined"), ("15 kPa", "fail"), ("0", "fail")]
)
def test_an_inconclusive_search_can_only_fail(cohesion, status, monkeypatch):
    clay = CLAY | {"cohesion": cohesion}
    assert stability([clay | {"bottom": "7 m"}], NO_BASE).status == status
    assert stability([clay], ground=points((-12, 6), (0, 6), (12, 0), (24, 0))).status == status
    monkeypatch.setattr(search, "ROUNDS", 1)
    assert stability([clay]).status == status


@pytest.mark.parametrize(
    ("soil", "key"),
    [
        ({"behaviour": "cohesive", "unit_weight": "16 kN/m3"}, "cohesion"),
        ({"behaviour": "frictional", "unit_weight": "16 kN/m3", "cohesion": "5 kPa"}, "friction_angle"),
        ({"cohesion": "50 kPa"}, "unit_weight"),
        ({"unit_weight": "16 kN/m3"}, "behaviour"),
    ],
)
def test_a_missing_soil_value_is_named(soil, key):
    layers = [CLAY | {"bottom": "9 m"}, soil | {"name": "Deep", "bottom": "20 m"}]
    for found in (stability(layers), find(open_cut(layers), "slope.stability")):
        assert found.status == "undetermined"
        assert f"site.layers[Deep].{key}" in missing(found)


def thin_layers(count):
    return [CLAY | {"name": f"Clay {i}", "bottom": f"{30 * (i + 1) / count} m"} for i in range(count)]


@pytest.mark.parametrize(
    ("rule", "design"),
    [
        ("slope.stability", slope(thin_layers(200))),
        (
            "slope.stability",
            slope(thin_layers(60))
            | {"slopes": [{"id": f"T{i}", "height": "6 m", "angle": "45 deg"} for i in range(20)]},
        ),
        ("wall.global", reference("wall") | {"site": bare(layers=thin_layers(200))["site"]}),
    ],
    ids=["many layers", "many slopes", "a wall"],
)
def test_a_search_past_the_limit_is_not_begun(rule, design, monkeypatch):
    monkeypatch.delattr(searches, "search_among")
    checks = assess(design_of(design), shipped_law("1987"), only={rule}).checks
    assert {check.status for check in checks} == {"undetermined"}
    assert "merge similar layers" in checks[0].remarks.missing[0].message.en


GROUND = points((0, 6), (20, 6), (26, 0), (50, 0))
BANK = points((0, 0), (6, 6), (8, 6), (14, 0))
THREE = [SILT | {"bottom": "2 m"}, SAND | {"bottom": "4 m"}, CLAY]


def contact(name, *pairs):
    return {"layers": THREE, "contacts": [point | {"layer": name} for point in points(*pairs)]}


@pytest.mark.parametrize(
    ("fields", "field", "words"),
    [
        ({"height": None, "angle": None}, "", "is required"),
        ({"angle": None}, "height", "go together"),
        ({"surface_elevation": "3 m"}, "surface_elevation", "only with"),
        ({"ground": GROUND, "height": "6 m"}, "height", "not both"),
        ({"crest": [{"x": "0 m", "y": "0 m"}]}, "crest", "at least two"),
        ({"crest": [{"x": "0 m", "y": "0 m"}] * 2}, "crest[2]", "same as the one before"),
        ({"ground": points((0, 6), (9, 3), (8, 0))}, "ground[3].x", "left to right"),
        ({"ground": points((0, 6), (9, 6), (9, 0), (9, 3))}, "ground[4].x", "only two"),
        ({"ground": points((0, 6), (9, 6))}, "ground", "difference in level"),
        ({"ground": points((0, 6))}, "ground", "difference in level"),
        ({"water_line": points((3, 0), (1, 0))}, "water_line[2].x", "left to right"),
        ({"crack": {"depth": "6 m"}}, "crack.depth", "shallower"),
        ({"crack": {"depth": "1 m", "water": "2 m"}}, "crack.water", "higher"),
        ({"surcharge_strips": [strip(1, 2, 2)]}, "end", "to the right"),
        ({"ground": GROUND, "surcharge_strips": [strip(1, -9, -2)]}, "surcharge_strips[1]", "outside"),
        ({"anchors": [ANCHOR | {"elevation": "3 m"}]}, "elevation", "between elevations -6 and 0"),
        ({"ground": BANK, "anchors": [ANCHOR | {"elevation": "5 m"}]}, "anchors[1]", "more than one"),
        (
            {"ground": BANK, "anchors": [ANCHOR | {"elevation": "5 m", "x": "5 m"}]},
            "free_length",
            "comes out",
        ),
        (contact("Sandd", (0, -3)), "layer", "did you mean “Sand”"),
        (contact("Silt", (0, -3)), "layer", "first layer"),
        (contact("Clay", (0, -31)), "elevation", "below the bottom"),
        (contact("Clay", (1, -5), (0, -5)), "contacts[2].x", "left to right"),
        (contact("Clay", (-9, -1), (0, -5)), "contacts", "“Clay” lies above that of “Sand”"),
        (contact("Sand", (-9, -5), (0, -3)), "contacts", "“Clay” lies above that of “Sand”"),
    ],
)
def test_the_impossible_is_refused(fields, field, words):
    with pytest.raises(InputError) as refusal:
        design_of(slope(**fields))
    (problem,) = refusal.value.problems
    assert problem.field.endswith(field)
    assert words in problem.message.en
