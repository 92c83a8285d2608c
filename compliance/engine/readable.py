"""A step's formula as an engineer writes it: in symbols, then with the numbers put in."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from compliance.common.measure import DIGITS, Measure, UnitSystem, digits_to_tell_apart, figure
from compliance.common.text import Language, Text, catalogue, say
from compliance.common.units import unit
from compliance.engine.evaluation import Values, evaluate
from compliance.engine.expression import PI, Compare, Expression, Name, Number, names_in, walk
from compliance.engine.printing import Binding, Notation, Piece
from compliance.engine.results import Check
from compliance.engine.working import Step, Term, Value, word

_SIGNS = {"*": "×", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "in": "∈", "not in": "∉"}
_MOST_DIGITS = 12
# How closely a reader who redoes a printed line must come to the printed result.
_AGREEMENT = 1e-3


@dataclass(frozen=True)
class Formatter:
    """Writes values in one language and one system of units."""

    language: Language = "es"
    units: UnitSystem = "mks"

    def value(self, value: Value, shown_in: str = "", digits: int = DIGITS) -> str:
        if isinstance(value, Measure):
            return value.shown(self.units, shown_in).to(self.language, digits)
        if value is None:
            return "—"
        return (value if isinstance(value, Text) else word(str(value).lower())).to(self.language)

    def sides(self, demand: Measure | None, capacity: Measure | None, shown_in: str = "") -> tuple[str, str]:
        """Demand and capacity, with enough digits that they print as equal only if they are."""
        digits = DIGITS
        if demand is not None and capacity is not None:
            first, second = (side.shown(self.units, shown_in).value for side in (demand, capacity))
            digits = digits_to_tell_apart(first, second)
        return self.value(demand, shown_in, digits), self.value(capacity, shown_in, digits)

    def sides_of(self, check: Check) -> tuple[str, str]:
        return self.sides(check.demand, check.capacity, check.shown_in)


class Readable(Notation):
    """Plain text. With `digits`, each name is replaced by its value. Subclasses add markup."""

    def __init__(self, terms: Mapping[str, Term], formatter: Formatter, digits: int | None = None) -> None:
        self.terms, self.formatter, self.digits = terms, formatter, digits

    @classmethod
    def symbolic(cls, step: Step, expression: Expression, formatter: Formatter) -> str:
        """`expression` is the step's formula or its condition, or a part of either."""
        return cls(step.terms, formatter).write(expression)

    @classmethod
    def substituted(cls, step: Step, expression: Expression, formatter: Formatter) -> str:
        return cls(step.terms, formatter, _digits_needed(expression, step.terms, formatter)).write(expression)

    def name(self, name: str) -> Piece:
        if name == PI.name:
            return Piece("π")
        symbol, meaning, value, shown_in = self.terms.get(name, Term(name, None, None))
        if self.digits is not None and isinstance(value, Measure):
            return self._measure(value.shown(self.formatter.units, shown_in), self.digits)
        if self.digits is not None and value is not None:
            return Piece(self.text(self.formatter.value(value)))
        if symbol or meaning is None:
            return Piece(self.symbol(symbol or name), Binding.MEASURE if " " in symbol else Binding.ATOM)
        return Piece(self.text(f"[{meaning.to(self.formatter.language)}]"))

    def number(self, number: Number) -> Piece:
        return self._measure(Measure(number.written, number.unit), _MOST_DIGITS)

    def _measure(self, measure: Measure, digits: int) -> Piece:
        binding = Binding.SIGN if measure.value < 0 else Binding.MEASURE if measure.unit else Binding.ATOM
        return Piece(self.text(measure.to(self.formatter.language, digits)), binding)

    def quotient(self, left: Expression, right: Expression) -> Piece:
        # `a / 5 t/m²` would read as dividing twice.
        divisor = self.within(right, Binding.POWER if "/" in self.write(right) else Binding.MEASURE)
        return Piece(f"{self.within(left, Binding.PRODUCT)} / {divisor}", Binding.PRODUCT)

    def power(self, base: Expression, exponent: Expression) -> Piece:
        return Piece(
            f"{self.within(base, Binding.ATOM)}^{self.within(exponent, Binding.ATOM)}", Binding.POWER
        )

    def call(self, function: str, arguments: Sequence[str]) -> Piece:
        if function == "abs":
            return Piece(f"|{arguments[0]}|")
        return super().call("√" if function == "sqrt" else self._spoken(function), arguments)

    def truth(self, value: bool) -> str:
        return self.formatter.value(value)

    def word(self, choice: str) -> str:
        return self.text(word(choice).to(self.formatter.language))

    def sign(self, operator: str) -> str:
        return self.text(f" {_SIGNS.get(operator) or self._spoken(operator)} ")

    def _spoken(self, name: str) -> str:
        return say(f"notation.{name}").to(self.formatter.language) if name in catalogue("notation") else name

    def symbol(self, symbol: str) -> str:
        return symbol

    def text(self, text: str) -> str:
        return text


def has_numbers_to_show(expression: Expression) -> bool:
    """Whether the substituted line says more than the formula and its result do."""
    return bool(names_in(expression)) and not isinstance(expression, Name)


class _Printed(NamedTuple):
    values: Values
    choices: tuple[str, ...] = ()


def _digits_needed(expression: Expression, terms: Mapping[str, Term], formatter: Formatter) -> int:
    """The fewest with which the printed numbers give the true result, even where they nearly cancel."""
    shown = {
        n: t.value.shown(formatter.units, t.shown_in)
        for n, t in terms.items()
        if isinstance(t.value, Measure)
    }
    # Asking also whether two sides are equal keeps a failure from printing as a tie.
    compared = [node for node in walk(expression) if isinstance(node, Compare)]
    parts: list[Expression] = [*compared, *(replace(node, operator="==") for node in compared)]
    parts = [part for part in parts or [expression] if shown.keys() >= set(names_in(part))]

    def results(digits: int) -> list[Values]:
        printed = {n: float(figure(m.value, digits)) * unit(m.unit).factor for n, m in shown.items()}
        return [evaluate(part, lambda name: _Printed(np.asarray(printed[name]))) for part in parts]

    exact = results(17)
    for digits in range(DIGITS, _MOST_DIGITS):
        if np.allclose(results(digits), exact, _AGREEMENT, 1e-12, equal_nan=True):
            return digits
    return _MOST_DIGITS
