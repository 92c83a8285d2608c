"""One tree: what is refused, what it computes, and that what is printed is what was computed."""

import math
import re
from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import compliance
from compliance.common.errors import Refusal
from compliance.common.measure import Measure, percent
from compliance.common.units import unit
from compliance.engine.evaluation import evaluate
from compliance.engine.expression import names_in, parse
from compliance.engine.kinds import FLAG, Kind, kind_of, number_in
from compliance.engine.printing import source_of
from compliance.engine.readable import Formatter, Readable
from compliance.engine.working import Step, Term
from tests.designs import design_of, reference

NAN = math.nan
KINDS = {
    "B": number_in("m"),
    "P": number_in("kN"),
    "c": number_in("kPa"),
    "phi": number_in("deg"),
    "n": number_in(""),
    "wet": FLAG,
    "zone": Kind("choice", choices=("I", "II")),
}


def computed(source, **values):
    def lookup(name):
        return SimpleNamespace(values=np.asarray(values[name], dtype=float), choices=("I", "II"))

    return evaluate(parse(source), lookup).tolist()


def step_of(source, **measures):
    terms = {name: Term(name, None, measure) for name, measure in measures.items()}
    return Step("", "", "", None, None, formula=parse(source), terms=terms)


def redone(line):
    """A printed line, read back as a reviewer would and computed again."""
    for printed, typed in {"×": "*", "−": "-", "^": "**", "√": "sqrt", "π": "pi", "arctan": "atan"}.items():
        line = line.replace(printed, typed)
    line = re.sub(r"\|([^|]*)\|", r"abs(\1)", line).replace("°", " [deg]")
    line = re.sub(r"\u00a0([^\s,()]+)", r" [\1]", line).replace("≤", "<=").replace("≥", ">=")
    return computed(line)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("2 + 3 * 4", 14),
        ("-2**2", -4),
        ("2**3**2", 512),
        ("1.5 [t/m2]", 14.709975),
        ("30 cm", 0.3),
        ("70 %", 0.7),
        ("tan(45 [deg]) + sin(30 [deg]) + cos(60 [deg])", 2),
        ("atan(1)", 45),
        ("min(3, 1, 2) + max(3, 1, 2) + abs(-1) + sqrt(9)", 8),
        ("ln(exp(2)) + log10(1000)", 5),
        ("ceil(0.1 * 3 / 0.1) + floor(0.3 / 0.1) + ceil(1.001)", 8),
        ("interpolate(7.5, (0, 7), (5, 9), (10, 13))", 11),
        ("interpolate_log(0.5, (0, 4), (1, 9))", 6),
    ],
)
def test_arithmetic(source, expected):
    assert computed(source) == pytest.approx(expected)


@pytest.mark.parametrize(
    "source",
    [
        "1 / 0",
        "min(1 / 0, 2)",
        "sqrt(-1)",
        "ln(0)",
        "tan(90 [deg])",
        "exp(1000)",
        "x**0",
        "1**x",
        "0 * x",
        "min(x, 1)",
        "max(1, x)",
        "x < 1",
        "x != 1",
        "not x < 1",
        "x < 1 and 1 < 2",
        "x < 1 or 2 < 1",
        'x == "I"',
        'x not in ("I", "II")',
        "interpolate(10.001, (0, 7), (10, 13))",
        "interpolate(x, (0, 7), (10, 13))",
    ],
)
def test_nothing_hides_an_unknown_value(source):
    assert math.isnan(computed(source, x=NAN))


def test_logic_is_settled_by_one_decisive_part():
    assert computed("x < 1 and 2 < 1", x=NAN) == 0
    assert computed("x < 1 or 1 < 2", x=NAN) == 1
    assert computed("given(x)", x=[NAN, 0]) == [0, 1]


def test_sides_within_a_billionth_are_equal():
    sides = {"a": [100 - 1e-8, 100 + 1e-8, 100 - 1e-6, 100 + 1e-6], "b": 100}
    assert computed("a < b", **sides) == [0, 0, 1, 0]
    assert computed("a <= b", **sides) == [1, 1, 1, 0]
    assert computed("a > b", **sides) == [0, 0, 0, 1]
    assert computed("a >= b", **sides) == [1, 1, 0, 1]
    assert computed("a != b", **sides) == [0, 0, 1, 1]


@pytest.mark.parametrize(
    "source",
    [
        "__import__('os').getcwd()",
        "B.real",
        "[B]",
        "B if wet else 0",
        "lambda: 0",
        "(x := 1)",
        "f'{B}'",
        "B ^ 2",
        "0,35",
        "B # * 2",
        "5 m + B",
        "1 [furlong]",
        "1e999",
        "min(B, key=abs)",
        "zone in 'I'",
        "interpolate(n, (0, 1))",
        "-" * 900 + "1",
        "(" * 400 + "1" + ")" * 400,
        "1 + " * 400 + "1",
    ],
)
def test_only_formulas_parse(source):
    with pytest.raises(Refusal):
        parse(source)


@pytest.mark.parametrize(
    ("source", "complaint"),
    [
        ("P + B", "mixes kN with m"),
        ("P / B < c", "mixes kN/m with kPa"),
        ("B < 5", "mixes m with a number with no unit"),
        ("min(B, 2)", "mixes m with"),
        ("tan(n)", "where deg is expected"),
        ("tan(45 + phi)", "mixes"),
        ("exp(B)", "gives m"),
        ("B**n", "must be a written number"),
        ("sqrt(B)", "fractional"),
        ("wet + 1", "is a condition"),
        ("B and wet", "where a condition is expected"),
        ('zone == "2"', "not one of the options"),
        ('B == "I"', "where a choice is expected"),
        ("tna(phi)", "did you mean “tan”"),
        ("interpolate(phi, (5 [deg], 1), (0 [deg], 2))", "rising order"),
        ("interpolate(B, (0 [deg], 1), (5 [deg], 2))", "mixes m with deg"),
    ],
)
def test_wrong_dimensions_are_refused(source, complaint):
    with pytest.raises(Refusal, match=complaint):
        kind_of(parse(source), KINDS.__getitem__)


def test_dimensions_follow_the_arithmetic():
    assert kind_of(parse("max(sqrt(P / c), 0) * B * c"), KINDS.__getitem__).dimension == unit("kN").dimension


@pytest.mark.parametrize(
    ("source", "values", "line", "result"),
    [
        ("a * (b + c)", (2, 3, 4), "2 × (3 + 4)", 14),
        ("a - (b - c)", (2, 3, 4), "2 − (3 − 4)", 3),
        ("a**2", (-2, 0, 0), "(−2)^2", 4),
        ("-a**2", (2, 0, 0), "−2^2", -4),
        ("a - b", (2, -3, 0), "2 − (−3)", 5),
        ("a / (b * c)", (24, 3, 4), "24 / (3 × 4)", 2),
        ("(a**b)**c", (2, 3, 2), "(2^3)^2", 64),
        ("a - b", (100.004, 100, 0), "100.004 − 100", 0.004),
        ("ceil(a / b)", (160.001, 80, 0), "ceil(160.001 / 80)", 3),
        ("a < b", (100.004, 100, 0), "100.004 < 100", 0),
    ],
)
def test_the_printed_line_gives_the_computed_value(source, values, line, result):
    step = step_of(source, **{name: Measure(value, "") for name, value in zip("abc", values, strict=True)})
    assert Readable.substituted(step, step.formula, Formatter("en", "si")) == line
    assert redone(line) == pytest.approx(result)


def test_a_failure_never_prints_as_two_equal_numbers():
    sides = Formatter("en", "si").sides(Measure(100.004, "kPa"), Measure(100, "kPa"))
    assert sides == ("100.004\u00a0kPa", "100\u00a0kPa")
    assert [percent(u) for u in (1.00004, 0.99996, 1, 0.4422)] == [
        f"{share}\u00a0%" for share in ("100.004", "99.996", "100", "44.2")
    ]


formulas = st.recursive(
    st.sampled_from(["a", "b", "c", "2", "0.25", "pi"]),
    lambda part: st.one_of(
        st.builds("({} {} {})".format, part, st.sampled_from("+-*/"), part),
        st.builds("({})**{}".format, part, st.sampled_from(["2", "3", "(-1)"])),
        st.builds("(-{})".format, part),
        st.builds("{}({}, {})".format, st.sampled_from(["min", "max"]), part, part),
        st.builds("sqrt({})".format, part),
    ),
    max_leaves=8,
)
numbers = st.floats(0.001, 1000) | st.floats(-1000, -0.001)


@settings(max_examples=300)
@given(formulas, numbers, numbers, numbers)
def test_every_printed_formula_parses_back_to_its_value(source, a, b, c):
    assert parse(source_of(parse(source))) == parse(source)
    value = computed(source, a=a, b=b, c=c)
    assume(1e-6 < abs(value) < 1e9)
    assert value == pytest.approx(eval(source, vars(math) | {"a": a, "b": b, "c": c}))
    step = step_of(source, a=Measure(a, ""), b=Measure(b, ""), c=Measure(c, ""))
    assert redone(Readable.substituted(step, step.formula, Formatter("en", "si"))) == pytest.approx(
        value, rel=1.001e-3
    )


@pytest.mark.parametrize("units", ["si", "mks"])
@pytest.mark.parametrize("name", ["house", "hills", "box", "piles", "wall"])
def test_every_line_of_a_real_trail_parses_back_to_its_value(name, units):
    trail = compliance.check(design_of(reference(name)))
    steps = [step for check in trail.checks for step in check.working.steps]
    steps += [cell for step in steps if step.table for row in step.table.rows for cell in row]
    numeric = [s for s in steps if s.formula and isinstance(s.value, Measure) and names_in(s.formula)]
    assert numeric
    for step in numeric:
        line = Readable.substituted(step, step.formula, Formatter("en", units))
        value = step.value.value * unit(step.value.unit).factor
        assert redone(line) == pytest.approx(value, rel=1.001e-3, abs=1e-9), line
