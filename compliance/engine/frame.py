"""A frame is rows, and named values over them that are computed on demand.

A name is a fact that Python supplies, or a formula that the pack defines, for the frame's class or one that
it inherits from; or else the same name in the frame that this one lies `within`. Whatever a fact reads
through the frame is recorded, which gives the trail its steps, and an unknown value makes everything
computed from it unknown.
"""

from collections.abc import Callable, Collection, Sequence
from typing import ClassVar, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from compliance.common.errors import InputError
from compliance.common.text import Text, say
from compliance.engine.column import Column, FrameView, Missing, Need, Origin, Parts, Tag
from compliance.engine.evaluation import Mask, Rows, Values, finite
from compliance.engine.facts import Fact, Method, Supplied
from compliance.engine.formulas import compute
from compliance.engine.kinds import FLAG, LABEL, Kind, number_in
from compliance.engine.namespace import Defined, Namespace


class Quantity(NamedTuple):
    """The method that computes a fact. `rules/facts/` must declare it, with the same kind."""

    method: Method
    kind: Kind


def quantity(unit: str = "") -> Callable[[Method], Quantity]:
    """`unit` gives only the dimension: values are always in m, kN, s and degrees."""
    return lambda method: Quantity(method, number_in(unit))


def choice(*words: str) -> Callable[[Method], Quantity]:
    """The method returns the index of each row's word."""
    return lambda method: Quantity(method, Kind("choice", choices=words))


def flag(method: Method) -> Quantity:
    return Quantity(method, FLAG)


def label(method: Method) -> Quantity:
    """A name for tables and notes. The method returns `self.labelled(...)`."""
    return Quantity(method, LABEL)


class Frame(FrameView):
    within: ClassVar["type[Frame] | None"] = None
    # The design's lists whose elements are this frame's rows, if they are.
    lists: ClassVar[tuple[str, ...]] = ()
    # The limit state whose load combinations are this frame's rows, if they are.
    limit: ClassVar[str] = ""

    def __init__(self, names: Namespace, outer: "Frame | None", rows: Rows) -> None:
        assert self.within is None or isinstance(outer, self.within)
        super().__init__(outer, rows)
        self.names = names
        self._columns: dict[str, Column] = {}
        self._making: list[Column] = []

    # What a frame that knows the design provides.

    @classmethod
    def field_kinds(cls, field: str) -> list[Kind]:
        """What a field holds, in each kind of record that has it."""
        return []

    def read_field(self) -> ArrayLike:
        """The values of the fact that is being computed, from its field."""
        raise NotImplementedError

    def elements_in(self, lists: Collection[str]) -> Collection[str]:
        raise NotImplementedError

    def stand_in(self, name: str) -> "tuple[Frame, Rows] | None":
        """Another frame and its rows, if this one takes that name's values from there."""
        return None

    @property
    def current_fact(self) -> Fact:
        maker = self._making[-1].maker
        assert isinstance(maker, Supplied)
        return maker.fact

    # What a quantity reads.

    def __getitem__(self, name: str) -> Values:
        return self.read(name)

    def read(self, name: str, where: Mask | None = None) -> Values:
        """A value that the quantity needs, on all rows or only on some."""
        return self._need(Need(self.column(name), where)).values

    def borrow(self, other: FrameView, name: str, rows: Rows, where: Mask | None = None) -> Values:
        """For each row, a value of one row of another frame."""
        column = self._need(Need(other.column(name), where, rows))
        if self._making and column.labels:
            self._making[-1].labels = column.labels
        return column.values[rows]

    def gather(self, parts: Parts, name: str) -> Values:
        """A value of every part. A row with any part unknown becomes unknown."""
        assert (np.diff(parts.of) >= 0).all()
        return self._need(Need(parts.frame.column(name), parts=parts)).values

    def total(self, parts: Parts, name: str) -> Values:
        return self.summed(parts, self.gather(parts, name))

    def summed(self, parts: Parts, values: ArrayLike) -> Values:
        """Each row's sum of some values of its parts. Not recorded."""
        return np.bincount(parts.of, np.asarray(values, dtype=float), len(self)).astype(float)

    def least(self, parts: Parts, name: str) -> Values:
        """Unknown for a row with no parts, as is `greatest`."""
        extreme = np.full(len(self), np.inf)
        np.minimum.at(extreme, parts.of, self.gather(parts, name))
        return extreme

    def greatest(self, parts: Parts, name: str) -> Values:
        extreme = np.full(len(self), -np.inf)
        np.maximum.at(extreme, parts.of, self.gather(parts, name))
        return extreme

    # What a quantity says about its value.

    def tag(self, tag: Tag, where: ArrayLike = True) -> None:
        """Attach a tag to some rows. `Missing` also makes them unknown."""
        self._making[-1].tag(tag, np.broadcast_to(np.asarray(where, dtype=bool), len(self)))

    def tabulate(self, parts: Parts, *names: str) -> None:
        """Show these values of each row's parts as a table under this quantity."""
        self._making[-1].table = (parts, names)

    def cite(self, origin: Callable[[int], Origin | None]) -> None:
        """Mark this quantity as an input, and say where each row's is written."""
        self._making[-1].origin = origin

    def labelled(self, labels: Sequence[Text], index: ArrayLike) -> ArrayLike:
        self._making[-1].labels = labels
        return index

    # Finding and making columns.

    def column(self, name: str) -> Column:
        if name not in self._columns:
            if any(column.name == name for column in self._making):
                raise InputError.of(say("pack.circular", name=name))
            self._columns[name] = self._make(name)
        return self._columns[name]

    def _need(self, need: Need) -> Column:
        if self._making:
            self._making[-1].needs.append(need)
        return need.column

    def _repeated(self, name: str, source: Column, rows: Rows) -> Column:
        column = Column(self, name, source.kind, labels=source.labels)
        column.needs.append(Need(source, rows=rows))
        return column.finish(source.values[rows])

    def _make(self, name: str) -> Column:
        if other := self.stand_in(name):
            return self._repeated(name, other[0].column(name), other[1])
        found = self.names.meanings.get(name, name)
        if isinstance(found, str):
            assert self.outer is not None, f"{self.subject} has no {name}"
            return self._repeated(name, self.outer.column(found), self.outer_rows)
        column = Column(self, name, self.names.kind(name))
        self._making.append(column)
        try:
            if isinstance(found, Defined):
                column.maker, column.provision = found.formula, self.names.provisions[found.id]
                return compute(column, found.formula, self.column)
            return self._supply(column, found)
        finally:
            self._making.pop()

    def _supply(self, column: Column, supplied: Supplied) -> Column:
        column.maker = supplied
        with np.errstate(all="ignore"):
            found = supplied.method(self) if supplied.method else self.read_field()
            values = np.array(np.broadcast_to(finite(np.asarray(found, float)), len(self)))
        for need in column.needs:
            values[need.carried(np.isnan(need.column.values), len(self))] = np.nan
        for tag, mask in column.tags.items():
            if isinstance(tag, Missing):
                values[mask] = np.nan
        return column.finish(values)
