"""Frames whose rows are entries of the design, and facts that are fields of those entries."""

from collections.abc import Callable, Sequence
from typing import Any, Generic, TypeVar, get_args

import numpy as np
from pydantic import BaseModel

from compliance.common.document import KeyPath
from compliance.common.spelling import spanish_key
from compliance.common.text import Text, first_names, say
from compliance.design.design import Design
from compliance.design.element import Element
from compliance.design.fields import Slot, slots
from compliance.design.glossary import folded
from compliance.engine.column import Assumed, Missing, Origin
from compliance.engine.evaluation import Mask, Rows, Values
from compliance.engine.facts import Method
from compliance.engine.frame import label
from compliance.engine.kinds import FLAG, LABEL, Kind, number_in
from compliance.engine.working import word
from compliance.quantities.study import Study, StudyFrame

R = TypeVar("R", bound=BaseModel)

# Past this many entries that lack one field, a single message names the first few.
_NAMED_APART = 25
_TRUTH = {"yes": True, "no": False}


class Records(StudyFrame, Generic[R]):
    def __init__(
        self, study: Study, entries: Sequence[tuple[KeyPath, Any]], rows: Rows | None = None
    ) -> None:
        """Without `rows`, every entry lies within the outer frame's only row."""
        super().__init__(study, np.zeros(len(entries), dtype=np.intp) if rows is None else rows)
        self.paths = [path for path, _ in entries]
        self.records: list[R] = [record for _, record in entries]

    def record_name(self, row: int) -> Text:
        raise NotImplementedError

    @classmethod
    def field_kinds(cls, field: str) -> list[Kind]:
        # Frames that are not of the design's lists name their model, as in `Records[Layer]`.
        named = get_args(getattr(cls, "__orig_bases__")[0])  # noqa: B009
        models = [slots(Design)[name].model for name in cls.lists] or named
        return [_kind(slot) for model in models if (slot := _slot(model, field))]

    def read_field(self, read: Callable[[R], object] | None = None) -> Values:
        fact, steps = self.current_fact, self.current_fact.field.split(".")
        typed = [read(record) if read else _field(record, steps) for record in self.records]
        self.cite(lambda row: self.origin_of(row, fact.field))
        if (absent := np.array([value is None for value in typed], dtype=bool)).any():
            worst = _TRUTH.get(fact.worst, fact.worst or None)
            self.lacks(fact.field, fact.title, absent, None if worst is None else word(str(worst).lower()))
            typed = [worst if value is None else value for value in typed]
        if choices := fact.holds.choices:
            typed = [None if value is None else choices.index(str(value)) for value in typed]
        return np.array(typed, dtype=float)

    def names_of(self, rows: Sequence[int]) -> Text:
        return first_names([self.record_name(row) for row in rows], 3)

    def origin_of(self, row: int, key: str) -> Origin | None:
        """Where a field is written, if it is. `key` may reach into a group: `struts.spacing`."""
        *groups, last = key.split(".")
        holder = _field(self.records[row], groups)
        if holder is None or last not in holder.model_fields_set:
            return None
        return self.study.origin((*self.paths[row], *self._as_written(row, key).split(".")))

    def _as_written(self, row: int, key: str) -> str:
        """A record that stands for part of another has its fields under other keys in the design."""
        return str(getattr(type(self.records[row]), "written_as", {}).get(key, key))

    def lacks(self, key: str, meaning: Text, where: Mask, taken: Text | None = None) -> None:
        """Say that these rows lack a field: they are unknown, unless a worst value is `taken`."""
        rows = np.flatnonzero(where).tolist()
        for group in [rows] if len(rows) > _NAMED_APART else [[row] for row in rows]:
            names, written = self.names_of(group), self._as_written(group[0], key)
            field = self.study.origin((*self.paths[group[0]], *written.split("."))).field
            message = say(
                "inputs.missing" if names.es else "inputs.missing_here",
                names=names,
                gloss=_gloss(key, meaning),
                key=written,
            )
            mask = where if len(group) > 1 else self.only_row(group[0])
            if taken is None:
                self.tag(Missing(field, message), mask)
            else:
                self.tag(Assumed(field, say("inputs.assumed", missing=message, taken=taken)), mask)


class Elements(Records[R]):
    """The elements of some of the design's lists, each checked under its own id."""

    subject = "element"

    def __init__(self, study: Study) -> None:
        entries = self.entries_of(study.design)
        super().__init__(study, entries)
        self.elements = [element.id for _, element in entries]
        self.owners = np.arange(len(entries))

    def entries_of(self, design: Design) -> Sequence[tuple[KeyPath, Element]]:
        return design.elements(*self.lists)

    def record_name(self, row: int) -> Text:
        return Text.same(self.elements[row])

    @label
    def element(self) -> Any:
        return self.labelled([Text.same(name) for name in self.elements], self.owners)


def from_record(read: Callable[[Any], object]) -> Method:
    """The method of a fact that is cited as its field, and that the field alone does not give."""
    return lambda frame: frame.read_field(read)


def _slot(model: type[BaseModel] | None, field: str) -> Slot | None:
    key, _, rest = field.partition(".")
    slot = slots(model).get(key) if model else None
    return _slot(slot.model, rest) if slot and rest else slot


def _kind(slot: Slot) -> Kind:
    if slot.measured:
        return number_in(slot.measured.unit)
    return FLAG if slot.flag else Kind("choice", choices=slot.choices) if slot.choices else LABEL


def _gloss(key: str, meaning: Text) -> Text:
    """What a key means, in brackets, in each language in which the key does not already say it."""
    last = key.rpartition(".")[2]
    gloss = say("inputs.gloss", meaning=Text(*(words[0].lower() + words[1:] for words in meaning)))
    spelled = zip((spanish_key(last), last), gloss, meaning, strict=True)
    return Text(*("" if folded(name) == folded(words) else said for name, said, words in spelled))


def _field(record: Any, steps: Sequence[str]) -> Any:
    for step in steps:
        record = getattr(record, step, None)
    return record
