import math
import re
from html import unescape

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from compliance.common.measure import Measure
from compliance.common.text import Text
from compliance.engine.expression import parse
from compliance.engine.readable import Formatter
from compliance.engine.working import Step, Term
from compliance.memorandum.formula import (
    answered,
    condition,
    equation,
    required,
    substituted,
    symbol_of,
    symbolic,
)

ENGLISH = Formatter("en", "si")
FUNCTIONS = {"sqrt": math.sqrt, "abs": abs, "min": min, "max": max}


def step_of(source, result=None, **values):
    terms = {n: v if isinstance(v, Term) else Term(n, None, Measure(v, "")) for n, v in values.items()}
    return Step("test", "r", "r", None, result, formula=parse(source), terms=terms)


def as_text(html):
    """As a reader takes it: a bar, a raised exponent and a root each hold their parts together."""
    for markup, text in (
        (r'<span class="tall">(.)</span>', r"\1"),
        (r'<span class="(fraction|above|radicand)">', "("),
        (r'<span class="below">', "/("),
        (r"<sup[^>]*>", "**("),
        (r"</su?p(an)?>", ")"),
    ):
        html = re.sub(markup, text, html)
    text = unescape(html).replace("×", "*").replace("−", "-").replace("√", "sqrt")
    # A bar that follows an operand closes an absolute value, and any other opens one.
    read = ""
    for letter in text:
        read += letter if letter != "|" else ")" if re.search(r"[\d)]$", read) else "abs("
    return read


def computed(source, values=()):
    return eval(source, {"__builtins__": {}}, FUNCTIONS | dict(values))


sources = st.recursive(
    st.sampled_from(["a", "b", "c", "2", "0.5"]),
    lambda inner: st.one_of(
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*//"), inner),
        st.builds("({} ** {})".format, inner, st.sampled_from(["2", "3", "(-1)", "(1 / 2)", "(4 / 2 - 1)"])),
        st.builds("(-{})".format, inner),
        st.builds("{}({})".format, st.sampled_from(["sqrt", "abs"]), inner),
        st.builds("{}({}, {})".format, st.sampled_from(["min", "max"]), inner, inner),
    ),
    max_leaves=9,
)
numbers = st.integers(-999, 999).filter(bool).map(lambda n: n / 10)


@settings(max_examples=250)
@given(sources, st.fixed_dictionaries({"a": numbers, "b": numbers, "c": numbers}))
def test_the_typeset_numbers_give_the_computed_value(source, values):
    try:
        expected = computed(source, values)
    except (ArithmeticError, ValueError, TypeError):
        expected = None
    assume(isinstance(expected, int | float))
    step = step_of(source, **values)
    line = as_text(substituted(step, step.formula, ENGLISH))
    parse(line)
    assert computed(line) == pytest.approx(expected, rel=1e-9, abs=1e-9)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("a * (b + c)", "(−2) × (3 + 4)"),
        ("c - (b - c)", "4 − (3 − 4)"),
        ("a ** 2", "(−2)<sup>2</sup>"),
        ("tan(b + c) ** 2", "tan<sup>2</sup>(3 + 4)"),
        ("b ** (c / b)", "3<sup>4 / 3</sup>"),
        ("sqrt(b + c)", '√<span class="radicand">3 + 4</span>'),
        (
            "(b + c) / c",
            '<span class="fraction"><span class="above">3 + 4</span><span class="below">4</span></span>',
        ),
    ],
)
def test_only_the_parentheses_that_are_needed(source, expected):
    step = step_of(source, a=-2, b=3, c=4)
    assert substituted(step, step.formula, ENGLISH) == expected


def test_an_equation_gives_symbols_then_numbers_with_units_then_the_result():
    pressure, area = Term("p_v", None, Measure(98.0665, "kPa")), Term("A", None, Measure(2, "m2"))
    step = step_of("p * area", Measure(196.133, "kN"), p=pressure, area=area)
    assert (
        equation(step, Formatter()).replace("\xa0", " ")
        == 'r = p<sub>v</sub> × A = 10 t/m² × 2 m² = <b class="whole">20 t</b>'
    )


def test_a_failure_by_a_hair_shows_why():
    assert "100.004 &lt; 100" in condition(step_of("a < b", False, a=100.004, b=100), ENGLISH)


def test_a_packs_symbols_and_titles_stay_text():
    step = step_of("a * 2 > 1 and b", a=Term("<i>_<u>", None, None), b=Term("", Text.same("<script>"), True))
    line = symbolic(step, step.formula, ENGLISH)
    assert "&lt;i&gt;<sub>&lt;u&gt;</sub>" in line
    assert "“&lt;script&gt;”" in line


def test_a_subscript_ends_at_a_space():
    assert symbol_of("γ_m h") == "γ<sub>m</sub> h"


@pytest.mark.parametrize(
    ("source", "said"),
    [
        ('zone == "I"', "«Zona» es I"),
        ('zone in ("I", "II", "III")', "«Zona» es I, II o III"),
        ('zone not in ("I", "II")', "«Zona» no es I ni II"),
        ("not wet", "«Hay agua» = no"),
        ("not (wet and wet)", "no («Hay agua»\u2009 <b>y</b>\u2009 «Hay agua»)"),
    ],
)
def test_a_condition_on_words_is_written_as_it_is_said(source, said):
    zone, wet = Term("", Text.same("Zona"), Text.same("I")), Term("", Text.same("Hay agua"), True)
    assert condition(step_of(source, zone=zone, wet=wet), Formatter()) == said


def test_a_condition_that_does_not_hold_is_asked_and_not_claimed():
    assert answered(step_of("a > b", False, a=1, b=2), Formatter()).endswith("¿1 &gt; 2? <b>No</b>")


def test_a_requirement_that_binds_only_in_some_case_is_said_with_if():
    done, heavy = Term("", Text.same("Hecha"), False), Term("", Text.same("Pesada"), True)
    step = step_of("done or not heavy", False, done=done, heavy=heavy)
    assert required(step, Formatter()) == "«Hecha» si «Pesada»"
