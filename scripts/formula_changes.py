"""The small mistakes that `mutate_rules` makes in a formula, one at a time."""

from collections.abc import Iterator
from dataclasses import fields, replace

from compliance.engine.expression import (
    Among,
    Arithmetic,
    Call,
    Compare,
    Expression,
    Logic,
    Negative,
    Not,
    Number,
    Truth,
)
from compliance.engine.printing import source_of

_REVERSED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "!=", "!=": "=="}
_OTHERWISE_AT_EQUALITY = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}
_PAIRS = (
    ("+", "-"),
    ("*", "/"),
    ("and", "or"),
    ("min", "max"),
    ("sin", "cos"),
    ("ceil", "floor"),
    ("ln", "log10"),
    ("interpolate", "interpolate_log"),
)
_SWAPPED = dict(_PAIRS) | {second: first for first, second in _PAIRS} | {"tan": "sin"}


def changes(node: Expression) -> Iterator[tuple[Expression, str]]:
    """Each changed tree, with the smallest part of it that shows the change."""
    for changed in _swapped(node):
        yield changed, source_of(changed)
    for changed in _replaced(node):
        yield changed, f"{source_of(node)} → {source_of(changed)}"
    for field in fields(node):
        value = getattr(node, field.name)
        for index, child in enumerate(value if isinstance(value, tuple) else (value,)):
            for tree, shown in changes(child) if isinstance(child, Expression) else ():
                whole = (*value[:index], tree, *value[index + 1 :]) if isinstance(value, tuple) else tree
                yield replace(node, **{field.name: whole}), shown


def _swapped(node: Expression) -> Iterator[Expression]:
    """The same operands under another operator."""
    match node:
        case Among():
            yield replace(node, negated=not node.negated)
        case Compare(operator):
            for other in filter(None, (_REVERSED[operator], _OTHERWISE_AT_EQUALITY.get(operator))):
                yield replace(node, operator=other)
        case Arithmetic(operator) | Logic(operator) if operator in _SWAPPED:
            yield replace(node, operator=_SWAPPED[operator])
        case Call(function) if function in _SWAPPED:
            yield replace(node, function=_SWAPPED[function])


def _replaced(node: Expression) -> Iterator[Expression]:
    """Another constant, or an operand without its operator."""
    match node:
        # A bare zero is left alone: it takes any unit, and no other number does.
        case Number(written, spelled) if written or spelled:
            yield Number(float(f"{written * 1.1:.6g}") or 0.1, spelled)
        case Truth(value):
            yield Truth(not value)
        case Not(operand) | Negative(operand) | Call("abs" | "sqrt", (operand,)):
            yield operand
