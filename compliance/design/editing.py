"""A design with a few of its values changed."""

import copy
from collections.abc import Mapping
from dataclasses import replace
from typing import TypeVar

from pydantic import BaseModel

from compliance.common.document import Entries, Items, KeyPath, Node, excerpt
from compliance.common.errors import InputError, Place, Problem
from compliance.common.text import say
from compliance.design.design import Design
from compliance.design.fields import Slot, slots
from compliance.design.glossary import choice_named
from compliance.design.reading import design_of

H = TypeVar("H", Entries, Items)


def with_values(design: Design, values: Mapping[KeyPath, str | None]) -> Design:
    """The design with each value as if typed at its path, or left out where it is None.

    A path is such as `("footings", 0, "width")`, and the index after a list's last adds an item. Loads that
    came from reactions stay as they were read.

    Its files are still the old design's: save it with `write_design` before issuing a memorandum.
    """
    document = _copied(design.source.document)
    for path, value in values.items():
        try:
            _set(document, list(path), value)
        except LookupError:
            raise InputError(Problem(say("writing.no_such_field"), field=excerpt(str(path), 200))) from None
    return design_of(replace(design.source, document=document))


def node_at(document: Entries, path: KeyPath) -> "Node | None":
    """What is written at a path, if anything is."""
    node: Node | None = document
    for step in path:
        if isinstance(step, int):
            node = node[step] if isinstance(node, Items) and step < len(node) else None
        else:
            node = node.get(step) if isinstance(node, Entries) else None
    return node


def _set(document: Entries, steps: list[str | int], value: str | None) -> None:
    """Copy the groups and lists along the path, so that the original design does not change."""
    holder = document
    model: type[BaseModel] = Design
    while True:
        slot = slots(model)[str(steps.pop(0))]
        if not steps and (value is None or (slot.is_value and not slot.many)):
            return _assign(holder, slot.name, value and (choice_named(model, slot.name, value) or value))
        if not slot.many:
            holder = _opened(holder, slot.name, Entries(Place()))
        else:
            items = _opened(holder, slot.name, Items(Place()))
            if not (isinstance(index := steps.pop(0), int) and 0 <= index <= len(items)):
                raise LookupError(index)
            if not steps:
                return _assign_item(items, index, slot, value)
            holder = _opened_item(items, index)
        if slot.named and len(steps) == 1:
            return _assign(holder, str(steps[0]), value)
        if slot.model is None:
            raise LookupError(slot.name)
        model = slot.model


def _assign(holder: Entries, key: str, value: str | None) -> None:
    if value is None:
        holder.pop(key, None)
    else:
        holder.put(key, value, Place())


def _assign_item(items: Items, index: int, slot: Slot, value: str | None) -> None:
    if value is not None and slot.model:
        raise LookupError(slot.name)
    items[index : index + 1] = [] if value is None else [value]
    items.places[index : index + 1] = [] if value is None else [Place()]


def _opened(holder: Entries, key: str, empty: H) -> H:
    found = holder.get(key)
    opened = _copied(found) if isinstance(found, type(empty)) else empty
    holder.put(key, opened, holder.places.get(key, Place()))
    return opened


def _opened_item(items: Items, index: int) -> Entries:
    if index == len(items):
        items.put(Entries(Place()), Place())
    if not isinstance(item := items[index], Entries):
        raise LookupError(index)
    items[index] = opened = _copied(item)
    return opened


def _copied(holder: H) -> H:
    twin = copy.copy(holder)
    twin.places = copy.copy(holder.places)
    return twin
