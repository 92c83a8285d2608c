"""One named value over all the rows of a frame, with what it rests on."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar, NamedTuple

import numpy as np

from compliance.common.errors import Place
from compliance.common.text import Text, say
from compliance.engine.evaluation import Mask, Rows, Values
from compliance.engine.facts import Supplied
from compliance.engine.kinds import Kind
from compliance.engine.pack import Provision
from compliance.engine.schema import Formula


@dataclass(frozen=True)
class Missing:
    """Why a value is unknown, and the field that would settle it."""

    field: str
    message: Text


@dataclass(frozen=True)
class Assumed:
    """A missing input that took its worst value."""

    field: str
    message: Text


@dataclass(frozen=True)
class Convention:
    """A choice of method that the norm leaves open."""

    message: Text


# Tags flow from a value to all that are computed from it. A provision is a tag if it is unconfirmed.
Tag = Missing | Assumed | Convention | Provision


class Origin(NamedTuple):
    """Where an input is written."""

    field: str
    place: Place


class FrameView:
    """A frame as its readers see it: rows, each within a row of the `outer` frame, and columns by name."""

    subject: ClassVar[str]

    def __init__(self, outer: "FrameView | None", rows: Rows) -> None:
        """Each row belongs to the same element as the outer row that it lies within."""
        self.outer, self.outer_rows = outer, rows
        self.elements: Sequence[str] = outer.elements if outer is not None else ()
        self.owners: Rows = outer.owners[rows] if outer is not None else rows

    def __len__(self) -> int:
        return len(self.outer_rows)

    def case_name(self, row: int) -> Text | None:
        """What tells this row from its element's others, such as the load combination."""
        return None if self.outer is None else self.outer.case_name(self.outer_rows.item(row))

    def per_metre(self, row: int) -> bool:
        return self.outer is not None and self.outer.per_metre(self.outer_rows.item(row))

    def column(self, name: str) -> "Column":
        raise NotImplementedError

    def peek(self, name: str) -> Values:
        """A value, without recording that it is needed: the caller must handle its being unknown."""
        return self.column(name).values

    def is_any(self, name: str, *words: str) -> Mask:
        """Where a choice is one of these words. Not recorded."""
        column = self.column(name)
        return np.isin(column.values, [column.choices.index(word) for word in words])


class Parts(NamedTuple):
    """Rows that are pieces of another frame's, such as the layers along a pile.

    `of` gives the row that each belongs to, and is sorted.
    """

    frame: FrameView
    of: Rows

    def rows_of(self, row: int) -> range:
        return range(*self.of.searchsorted((row, row + 1)).tolist())


class Need(NamedTuple):
    """A column that another is computed from: on the same rows, on `rows` of it, or on its `parts`."""

    column: "Column"
    where: Mask | None = None
    rows: Rows | None = None
    parts: Parts | None = None
    optional: bool = False

    def carried(self, mask: Mask, size: int) -> Mask:
        """A mask over the needed column, as one over the column that needs it."""
        if self.parts is not None:
            mask = np.bincount(self.parts.of[mask], minlength=size) > 0
        elif self.rows is not None:
            mask = mask[self.rows]
        return mask if self.where is None else mask & self.where


@dataclass(eq=False)
class Column:
    """`maker` is None for a column that only repeats one of the outer frame."""

    frame: FrameView
    name: str
    kind: Kind
    maker: Supplied | Formula | None = None
    provision: Provision | None = None
    values: Values = field(default_factory=lambda: np.empty(0))
    needs: list[Need] = field(default_factory=list)
    tags: dict[Tag, Mask] = field(default_factory=dict)
    case: Rows | None = None
    labels: Sequence[Text] = ()
    origin: Callable[[int], Origin | None] | None = None
    table: tuple[Parts, tuple[str, ...]] | None = None
    # The `Step` of each row that has been laid out.
    steps: dict[int, Any] = field(default_factory=dict)

    @property
    def choices(self) -> tuple[str, ...]:
        return self.kind.choices

    def tag(self, tag: Tag, where: Mask) -> None:
        if where.any():
            self.tags[tag] = self.tags[tag] | where if tag in self.tags else where

    def finish(self, values: Values) -> "Column":
        """Take the values, and the tags of everything that they were computed from."""
        size = len(self.frame)
        self.values = np.broadcast_to(values, size)
        unknown = np.isnan(self.values)
        for need in self.needs:
            for tag, mask in need.column.tags.items():
                if not isinstance(tag, Missing):
                    self.tag(tag, need.carried(mask, size))
                elif not need.optional and unknown.any():
                    self.tag(tag, need.carried(mask, size) & unknown)
        if self.provision is not None and self.provision.basis == "unconfirmed":
            self.tag(self.provision, np.ones(size, dtype=bool))
        if unknown.any():
            for tag, mask in self.tags.items():
                if isinstance(tag, Missing):
                    unknown = unknown & ~mask
            self.tag(Missing(self.name, say("engine.no_value", name=self.name)), unknown)
        return self
