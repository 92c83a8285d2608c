"""What kind of value an expression has: the check of dimensions, made once when a pack loads."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from compliance.common.errors import Refusal
from compliance.common.measure import trail_unit
from compliance.common.model import unknown
from compliance.common.text import Text, say
from compliance.common.units import DIMENSIONLESS, Dimension, unit
from compliance.engine.evaluation import FUNCTIONS
from compliance.engine.expression import (
    PI,
    TABLES,
    Among,
    Arithmetic,
    Call,
    Compare,
    Expression,
    Logic,
    Name,
    Negative,
    Not,
    Number,
    Truth,
)
from compliance.engine.printing import source_of


@dataclass(frozen=True)
class Kind:
    """A bare `0` has the sort `zero`, which fits any dimension. A `label` is for display alone."""

    sort: Literal["number", "zero", "flag", "choice", "label"]
    dimension: Dimension = DIMENSIONLESS
    choices: tuple[str, ...] = ()

    @property
    def is_number(self) -> bool:
        return self.sort in ("number", "zero")

    def covers(self, other: "Kind") -> bool:
        """Whether every value of the other kind is one of this."""
        alike = (self.sort, self.dimension) == (other.sort, other.dimension)
        return alike and set(self.choices) >= set(other.choices)

    @property
    def described(self) -> Text:
        if not self.is_number:
            return say(f"expression.sort_{self.sort}")
        spelled, _ = trail_unit(self.dimension)
        return Text.same(spelled) if spelled else say("expression.sort_number")

    @property
    def spelled(self) -> Text:
        """With the words of a choice."""
        return Text.same(", ".join(f'"{word}"' for word in self.choices)) if self.choices else self.described


FLAG, LABEL, ZERO, PURE = Kind("flag"), Kind("label"), Kind("zero"), Kind("number")

KindOf = Callable[[str], Kind]


def number_in(spelled: str) -> Kind:
    return Kind("number", unit(spelled).dimension)


def kind_of(expression: Expression, lookup: KindOf) -> Kind:
    match expression:
        case Number(written, spelled):
            return ZERO if written == 0 and not spelled else number_in(spelled)
        case Truth():
            return FLAG
        case Name(name):
            return PURE if expression == PI else lookup(name)
        case Negative(operand):
            return _number(operand, lookup)
        case Arithmetic():
            return _arithmetic(expression, lookup)
        case Call():
            return _call(expression, lookup)
        case Compare(_, left, right):
            _alike(expression, (left, right), lookup)
        case Among():
            _check_words(expression, lookup)
        case Not() | Logic():
            for part in expression.parts if isinstance(expression, Logic) else (expression.operand,):
                expect(FLAG, part, lookup)
    return FLAG


def expect(wanted: Kind, expression: Expression, lookup: KindOf) -> None:
    found = kind_of(expression, lookup)
    if not fits(found, wanted):
        raise _refusal("expression.expected", expression, found=found.described, wanted=wanted.described)


def fits(found: Kind, wanted: Kind) -> bool:
    return found == wanted or (found == ZERO and wanted.is_number)


def common_kind(whole: Expression, kinds: Iterable[Kind]) -> Kind:
    """The one kind of some values that are added, compared or chosen among."""
    common = ZERO
    for index, kind in enumerate(kinds):
        if index == 0 or fits(common, kind):
            common = kind
        elif not fits(kind, common):
            raise _refusal("expression.mismatch", whole, first=common.described, second=kind.described)
    return common


def _number(expression: Expression, lookup: KindOf) -> Kind:
    kind = kind_of(expression, lookup)
    if not kind.is_number:
        raise _refusal("expression.not_a_number", expression, found=kind.described)
    return kind


def _alike(whole: Expression, parts: Iterable[Expression], lookup: KindOf) -> Kind:
    return common_kind(whole, [_number(part, lookup) for part in parts])


def _arithmetic(expression: Arithmetic, lookup: KindOf) -> Kind:
    if expression.operator in ("+", "-"):
        return _alike(expression, (expression.left, expression.right), lookup)
    left = _number(expression.left, lookup)
    if expression.operator == "**":
        expect(PURE, expression.right, lookup)
        return _raised(expression, left, _constant(expression.right))
    right = _number(expression.right, lookup)
    product = left.dimension * right.dimension ** (1 if expression.operator == "*" else -1)
    return _bounded(expression, product)


def _constant(expression: Expression) -> float | None:
    """The value of a number written out, with or without a sign."""
    match expression:
        case Number():
            return expression.value
        case Negative(Number() as number):
            return -number.value
    return None


def _raised(whole: Expression, base: Kind, exponent: float | None) -> Kind:
    if base.dimension == DIMENSIONLESS or exponent == 0:
        return PURE
    if exponent is None:
        raise _refusal("expression.exponent", whole, found=base.described)
    return _bounded(whole, base.dimension**exponent)


def _bounded(whole: Expression, dimension: Dimension) -> Kind:
    if any(power not in range(-9, 10) for power in dimension.values()):
        raise _refusal("expression.odd_dimension", whole)
    return Kind("number", dimension)


def _call(call: Call, lookup: KindOf) -> Kind:
    function, arguments = call.function, call.arguments
    if function not in FUNCTIONS:
        raise Refusal(unknown("expression.unknown_function", function, FUNCTIONS))
    if function in TABLES:
        return _table(call, lookup)
    if function in ("min", "max"):
        if len(arguments) < 2:
            raise _refusal("expression.two_arguments", call)
        return _alike(call, arguments, lookup)
    if len(arguments) != 1:
        raise _refusal("expression.one_argument", call)
    if function == "given":
        kind_of(arguments[0], lookup)
        return FLAG
    if function in ("abs", "sqrt"):
        kind = _number(arguments[0], lookup)
        return kind if function == "abs" else _raised(call, kind, 0.5)
    expect(number_in("deg") if function in ("sin", "cos", "tan") else PURE, arguments[0], lookup)
    return number_in("deg") if function == "atan" else PURE


def _table(call: Call, lookup: KindOf) -> Kind:
    at, *points = call.arguments
    xs = [x for x in map(_constant, points[::2]) if x is not None]
    if 2 * len(xs) != len(points) or any(after <= before for before, after in pairwise(xs)):
        raise _refusal("expression.table_order", call)
    _alike(call, (at, *points[::2]), lookup)
    return _alike(call, points[1::2], lookup)


def _check_words(among: Among, lookup: KindOf) -> None:
    kind = lookup(among.choice.name)
    if kind.sort != "choice":
        wanted = say("expression.sort_choice")
        raise _refusal("expression.expected", among.choice, found=kind.described, wanted=wanted)
    for word in among.words:
        if word not in kind.choices:
            raise Refusal(say("values.not_an_option", typed=word, options=", ".join(kind.choices)))


def _refusal(key: str, expression: Expression, **values: object) -> Refusal:
    return Refusal(say(key, part=source_of(expression), **values))
