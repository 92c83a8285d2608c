"""How two designs differ, as values and from the models alone: 120 cm is 1.2 m, whatever the file."""

import math
from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from pydantic import BaseModel

from compliance.common.measure import Measure, digits_to_tell_apart
from compliance.common.text import Text, joined, say
from compliance.common.units import unit
from compliance.design.design import Design
from compliance.design.fields import naming_field, slots
from compliance.design.glossary import declaration_key, field_label
from compliance.design.values import Action
from compliance.engine.readable import Formatter
from compliance.memorandum.fields import shown
from compliance.review.diff.pairing import item_names, paired


class FieldPath(NamedTuple):
    """`path` has English keys, and `labels` are the same steps for a reader."""

    path: str = ""
    labels: tuple[Text, ...] = ()

    def field(self, key: str, label: Text) -> "FieldPath":
        return FieldPath(f"{self.path}.{key}" if self.path else key, (*self.labels, label))

    def item(self, name: str) -> "FieldPath":
        return FieldPath(f"{self.path}[{name}]", (*self.labels, Text.same(name)))


class GivenValue(NamedTuple):
    """One field of a model, or with no `name` the whole model."""

    model: BaseModel
    name: str | None
    per_metre: bool

    def told(self, formatter: Formatter) -> str:
        if self.name is None:
            parts = (part for part in self._parts() if part.name != naming_field(self.model))
            return "; ".join(part._labelled(formatter) for part in sorted(parts, key=GivenValue._is_compound))
        value, slot = getattr(self.model, self.name), slots(type(self.model))[self.name]
        if slot.is_table:
            return say("diff.rows", count=len(value)).to(formatter.language)
        if slot.is_group:
            return f"({GivenValue(value, None, self.per_metre).told(formatter)})"
        return str(shown(self.model, self.name, formatter, self.per_metre))

    def plain(self) -> Any:
        """As JSON, in the units of the trail."""
        if self.name is None:
            return {part.name: part.plain() for part in self._parts()}
        value = getattr(self.model, self.name)
        return [self._plain(item) for item in value] if type(value) is tuple else self._plain(value)

    def measure(self, value: object) -> Measure | None:
        measured = slots(type(self.model))[self.name].measured if self.name else None
        if measured is None or not isinstance(value, int | float):
            return value if isinstance(value, Measure) else None
        return Measure.of(
            value, unit(measured.unit).dimension, self.per_metre and isinstance(measured, Action)
        )

    def _plain(self, value: object) -> Any:
        if isinstance(value, BaseModel):
            return GivenValue(value, None, self.per_metre).plain()
        return measure._asdict() if (measure := self.measure(value)) else value

    def _parts(self) -> list["GivenValue"]:
        per_metre = self.per_metre or _is_strip(self.model)
        fields = slots(type(self.model)).items()
        return [
            GivenValue(self.model, n, per_metre)
            for n, slot in fields
            if getattr(self.model, n) != slot.default
        ]

    def _is_compound(self) -> bool:
        return slots(type(self.model))[self.name or ""].model is not None

    def _labelled(self, formatter: Formatter) -> str:
        return (
            f"{field_label(type(self.model), self.name or '').to(formatter.language)} {self.told(formatter)}"
        )


class InputChange(NamedTuple):
    """A side is a field, a text such as a declaration, or nothing where that design does not give it."""

    where: FieldPath
    before: GivenValue | str | None
    after: GivenValue | str | None

    @property
    def kind(self) -> Literal["added", "removed", "changed"]:
        return "added" if self.before is None else "removed" if self.after is None else "changed"

    def told(self, formatter: Formatter) -> tuple[str, str]:
        """Both sides, with enough digits that they never read alike."""
        before, after = (
            s.told(formatter) if isinstance(s, GivenValue) else s or "" for s in (self.before, self.after)
        )
        if (
            before != after
            or not isinstance(self.before, GivenValue)
            or not isinstance(self.after, GivenValue)
        ):
            return before, after
        old, new = (_measures(side, formatter) for side in (self.before, self.after))
        digits = max(
            (digits_to_tell_apart(a.value, b.value) for a, b in zip(old, new, strict=False)), default=0
        )
        first, second = (", ".join(m.to(formatter.language, digits) for m in side) for side in (old, new))
        return first or before, second or after

    def to_dict(self) -> dict[str, Any]:
        before, after = (s.plain() if isinstance(s, GivenValue) else s for s in (self.before, self.after))
        label = joined(self.where.labels, " › ")._asdict()
        return {
            "path": self.where.path,
            "label": label,
            "change": self.kind,
            "before": before,
            "after": after,
        }


def input_changes(before: Design, after: Design) -> list[InputChange]:
    return list(_of_models(GivenValue(before, None, False), GivenValue(after, None, False), FieldPath()))


def _of_models(before: GivenValue, after: GivenValue, where: FieldPath) -> Iterator[InputChange]:
    model = type(before.model)
    for name, slot in slots(model).items():
        old, new = (
            GivenValue(side.model, name, side.per_metre or _is_strip(side.model)) for side in (before, after)
        )
        was, now = getattr(old.model, name), getattr(new.model, name)
        if _same(was, now) and (old.per_metre == new.per_metre or not _has_forces(old)):
            continue
        here = where.field(name, field_label(model, name))
        if slot.named:
            yield from _of_declarations(was, now, here)
        elif slot.is_table and (was or now):
            yield from _of_lists(old, new, here)
        elif slot.is_table:  # An empty list says that there are none; no list says nothing.
            yield InputChange(here, None if was is None else old, None if now is None else new)
        elif slot.is_group:
            yield from _of_items(_whole(was, old), _whole(now, new), here)
        else:
            stated = slot.required  # A required field with no value, as a water table, says "there is none".
            yield InputChange(
                here, old if stated or was is not None else None, new if stated or now is not None else None
            )


def _whole(model: BaseModel | None, holder: GivenValue) -> GivenValue | None:
    return None if model is None else GivenValue(model, None, holder.per_metre)


def _of_items(before: GivenValue | None, after: GivenValue | None, where: FieldPath) -> Iterator[InputChange]:
    if before and after:
        yield from _of_models(before, after, where)
    else:
        yield InputChange(where, before, after)


def _of_declarations(
    before: dict[str, str], after: dict[str, str], where: FieldPath
) -> Iterator[InputChange]:
    for rule in before | after:
        if before.get(rule) != after.get(rule):
            yield InputChange(where.field(rule, declaration_key(rule)), before.get(rule), after.get(rule))


def _of_lists(before: GivenValue, after: GivenValue, where: FieldPath) -> Iterator[InputChange]:
    old, new = (getattr(side.model, side.name or "") or () for side in (before, after))
    by_id = naming_field((*old, *new)[0]) == "id"
    pairs = paired(old, new, by_id)
    taken = set(pairs.values())
    old_names, new_names = item_names(old), item_names(new)
    for index, item in enumerate(old):
        twin = new[pairs[index]] if index in pairs else None
        yield from _of_items(_whole(item, before), _whole(twin, after), where.item(old_names[index]))
    for index, item in enumerate(new):
        if index not in taken:
            yield InputChange(where.item(new_names[index]), None, _whole(item, after))
    # Two layers that change places make another soil, though neither has changed.
    if not by_id and (order := [pairs[index] for index in sorted(pairs)]) != sorted(order):
        first = ", ".join(old_names[index] for index in sorted(pairs))
        second = ", ".join(old_names[index] for index in sorted(pairs, key=pairs.__getitem__))
        yield InputChange(where.field("order", say("diff.order")), first, second)


def _same(before: object, after: object) -> bool:
    if isinstance(before, float) and isinstance(after, float):
        return math.isclose(before, after, rel_tol=1e-9)
    if isinstance(before, tuple) and isinstance(after, tuple):
        return len(before) == len(after) and all(map(_same, before, after))
    return before == after


def _is_strip(model: BaseModel) -> bool:
    return getattr(model, "shape", None) == "strip"


def _has_forces(given: GivenValue) -> bool:
    """Whether a field may hold loads, which change meaning on a strip: 5 t becomes 5 t/m."""
    slot = slots(type(given.model))[given.name or ""]
    return bool(getattr(given.model, slot.name)) and (slot.is_group or isinstance(slot.measured, Action))


def _measures(given: GivenValue, formatter: Formatter) -> list[Measure]:
    value = getattr(given.model, given.name or "")
    measures = map(given.measure, value if type(value) is tuple else (value,))
    return [measure.shown(formatter.units) for measure in measures if measure]
