"""The steps behind one row's result, read back from the columns that computed it."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import Any, NamedTuple, TypeVar

from compliance.common.measure import Measure
from compliance.common.text import Text, catalogue, say
from compliance.engine.column import Column, FrameView, Origin
from compliance.engine.expression import Expression, names_in
from compliance.engine.facts import Printed, Supplied
from compliance.engine.formulas import NO_CASE
from compliance.engine.kinds import Kind
from compliance.engine.namespace import Defined, Namespace
from compliance.engine.pack import Provision
from compliance.engine.schema import Formula

Value = Measure | bool | Text | None
T = TypeVar("T")


class Deferred(Sequence[T]):
    """Laid out when first read, since most readers of a result never open its working."""

    def __init__(self, lay_out: Callable[[], Iterable[T]]) -> None:
        self._lay_out = lay_out

    @cached_property
    def _items(self) -> tuple[T, ...]:
        return tuple(self._lay_out())

    def __getitem__(self, index: Any) -> Any:
        return self._items[index]

    def __iter__(self) -> Iterator[T]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and self._items == tuple(other)


class Term(NamedTuple):
    """A value as a formula shows it: by its `symbol`, where `_` opens a subscript, or else by its meaning."""

    symbol: str
    meaning: Text | None
    value: Value
    shown_in: str = ""


@dataclass(frozen=True)
class Table:
    """One row of steps for each part, such as each layer."""

    rows: Sequence[tuple["Step", ...]]


# Not frozen, which would double the time to lay out a large trail.
@dataclass(slots=True)
class Step:
    """An input if it has an `origin`, a formula of the pack if it has a `formula`, else a computed quantity.

    A formula chosen by cases has the `condition` that held, unless it was the last resort.
    """

    subject: str
    name: str
    symbol: str
    meaning: Text | None
    value: Value
    shown_in: str = ""
    formula: Expression | None = None
    condition: Expression | None = None
    because: Text | None = None
    terms: Mapping[str, Term] = field(default_factory=dict)
    provision: Provision | None = None
    origin: Origin | None = None
    table: Table | None = None
    only_in_a_table: bool = False
    printed: Printed = "always"


@cache
def word(choice: str) -> Text:
    return say(f"words.{choice}") if choice in catalogue("words") else Text.same(choice)


def step_at(column: Column, row: int) -> Step:
    column, row = _source(column, row)
    if row not in column.steps:
        symbol, meaning, shown_in = _naming(column.maker, column.name, column.kind)
        step = Step(column.frame.subject, column.name, symbol, meaning, _value(column, row), shown_in)
        if isinstance(column.maker, Formula):
            _add_formula(step, column, column.maker, row)
        elif column.maker:
            step.printed = column.maker.fact.printed
            step.origin, step.table = column.origin(row) if column.origin else None, _table(column, row)
        column.steps[row] = step
    found: Step = column.steps[row]
    return found


def term_at(column: Column, row: int) -> Term:
    column, row = _source(column, row)
    symbol, meaning, shown_in = _naming(column.maker, column.name, column.kind)
    return Term(symbol, meaning, _value(column, row), shown_in)


def term_of(names: Namespace, name: str) -> Term:
    """What a name stands for, with no design to compute it on."""
    if (found := names.find(name)) is None:
        return Term(name, None, None)
    maker = found[0].formula if isinstance(found[0], Defined) else found[0]
    symbol, meaning, _ = _naming(maker, name, names.kind(name))
    return Term(symbol, meaning, None)


def terms_in(names: Namespace, expression: Expression) -> dict[str, Term]:
    return {name: term_of(names, name) for name in names_in(expression)}


def steps_behind(results: Iterable[Column], shown: Iterable[Column], row: int) -> tuple[Step, ...]:
    """Every value that the results rest on, each after those that it needs. `shown` count among them."""
    walk = _Walk()
    for column in results:
        walk.needs_of(column, row, path=None)
    for column in shown:
        walk.visit(column, row, path=None)
    return tuple(walk.steps.values())


class _Walk:
    def __init__(self) -> None:
        self.steps: dict[tuple[Column, int], Step] = {}
        self._seen: set[tuple[Column, int, bool]] = set()

    def visit(self, column: Column, row: int, path: frozenset[FrameView] | None) -> None:
        """Among a row's parts, `path` holds the frames whose values are still steps and not cells."""
        column, row = _source(column, row)
        if path is not None and column.frame in path:
            path = None
        if (column, row, path is None) in self._seen:
            return
        self._seen.add((column, row, path is None))
        self.needs_of(column, row, path)
        if math.isnan(column.values.item(row)) and column.table is None:
            return
        if path is None:
            self.steps[column, row] = step_at(column, row)
        elif column.origin and (column, row) not in self.steps and (step := step_at(column, row)).origin:
            self.steps[column, row] = replace(step, only_in_a_table=True)

    def needs_of(self, column: Column, row: int, path: frozenset[FrameView] | None) -> None:
        for needed, where, rows, parts, _ in column.needs:
            if where is not None and not where.item(row):
                continue
            if parts is None:
                self.visit(needed, row if rows is None else rows.item(row), path)
                continue
            outward = path or frozenset(_outward(column.frame))
            for part in parts.rows_of(row):
                self.visit(needed, part, outward)


def _outward(frame: FrameView | None) -> Iterator[FrameView]:
    while frame is not None:
        yield frame
        frame = frame.outer


def _source(column: Column, row: int) -> tuple[Column, int]:
    while column.maker is None:
        column, _, rows, *_ = column.needs[0]
        row = row if rows is None else rows.item(row)
    return column, row


def _naming(maker: Supplied | Formula | None, name: str, kind: Kind) -> tuple[str, Text | None, str]:
    """The symbol, the meaning and the unit to show it in. A titled condition is shown by its title."""
    if isinstance(maker, Supplied):
        return maker.fact.symbol, maker.fact.title, maker.fact.shown_in
    assert maker is not None
    return maker.symbol or ("" if maker.title and not kind.is_number else name), maker.title, maker.shown_in


def _value(column: Column, row: int) -> Value:
    value, kind = column.values.item(row), column.kind
    if math.isnan(value):
        return None
    if kind.is_number:
        return Measure.of(value + 0.0, kind.dimension, column.frame.per_metre(row))
    if kind.sort == "flag":
        return bool(value)
    return word(kind.choices[int(value)]) if kind.sort == "choice" else column.labels[int(value)]


def _add_formula(step: Step, column: Column, formula: Formula, row: int) -> None:
    step.formula, step.provision = formula.value, column.provision
    if column.case is not None and (index := column.case.item(row)) != NO_CASE:
        case = formula.cases[index]
        step.formula, step.condition, step.because = case.result, case.when, case.because
    step.terms = _Terms(column, row, (step.formula, step.condition))


class _Terms(Mapping[str, Term]):
    """Looked up only by whoever prints the formula."""

    __slots__ = ("_column", "_expressions", "_row")

    def __init__(self, column: Column, row: int, expressions: tuple[Expression | None, ...]) -> None:
        self._column, self._row, self._expressions = column, row, expressions

    def __getitem__(self, name: str) -> Term:
        for need in self._column.needs:
            if need.column.name == name:
                return term_at(need.column, self._row)
        raise KeyError(name)

    def __iter__(self) -> Iterator[str]:
        return iter(dict.fromkeys(name for e in self._expressions if e for name in names_in(e)))

    def __len__(self) -> int:
        return sum(1 for _ in self)


def _table(column: Column, row: int) -> Table | None:
    if column.table is None:
        return None
    parts, names = column.table
    if not (own := parts.rows_of(row)):
        return None
    columns = [parts.frame.column(name) for name in names]
    return Table(Deferred(lambda: (tuple(step_at(cell, part) for cell in columns) for part in own)))
