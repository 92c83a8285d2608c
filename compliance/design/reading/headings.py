"""A key or a heading as typed, such as `CM P (t)`, into the field that it names and its unit."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache

from pydantic import BaseModel

from compliance.common.document import Entries, Items, Node
from compliance.common.errors import Place
from compliance.common.units import is_unit, plain
from compliance.design.design_file import DesignFile
from compliance.design.fields import Route, Slot, slots
from compliance.design.glossary import field_named
from compliance.design.loads import GRAVITY_CASES, Load
from compliance.design.numbers import not_given, with_unit
from compliance.design.piles import Bell

_LONGEST = 120
_MOST_WORDS = 12
_BRACKETED = re.compile(r"(.*?)[\s,]*[(\[]([^()\[\]]*)[)\]]\s*")
_SIGNED = re.compile(r"\s*(%)\s*(.+)|(.+?)\s*([%°º])\s*")
_NO_UNIT = {"", "-", "adim", "adim.", "adimensional", "text", "texto", "unitless"}


def name_and_unit(typed: str) -> Iterator[tuple[str, str]]:
    """Each way to split a heading into a name and a unit (which may be empty), the likeliest first."""
    typed = " ".join(typed[: 2 * _LONGEST].split())
    if len(typed) > _LONGEST:
        return
    if (bracketed := _BRACKETED.fullmatch(typed)) and (unit := unit_in(bracketed[2])) is not None:
        yield bracketed[1], unit
    elif signed := _SIGNED.fullmatch(typed):
        yield signed[2] or signed[3].rstrip(" ,"), signed[1] or signed[4]
    else:
        yield typed, ""
        for gap in re.finditer(r"[\s_,]+", typed):
            if (unit := typed[gap.end() :]) and is_unit(unit):
                yield typed[: gap.start()], unit


def unit_in(cell: str) -> str | None:
    """The unit in a cell: empty if the cell says that there is none, and None if it is not a unit."""
    unit = cell.strip("()[] ")
    return "" if plain(unit) in _NO_UNIT else unit if is_unit(unit) else None


@lru_cache(maxsize=4096)
def key_named(model: type[BaseModel], typed: str) -> tuple[Slot, str] | None:
    """The field that a key of a mapping names, and any unit."""
    for name, unit in name_and_unit(typed):
        if (key := field_named(model, name)) and (not unit or slots(model)[key].measured):
            return slots(model)[key], unit
    return None


def lone_field(group: Slot) -> Slot | None:
    """What a value under a group's name alone is: a gravity load is vertical, and a bell is its diameter."""
    if group.model is Load and group.name in GRAVITY_CASES:
        return slots(Load)["P"]
    return slots(Bell)["diameter"] if group.model is Bell else None


def route_named(
    model: type[BaseModel], typed: str, passable: Callable[[Slot], bool], fits: Callable[[Route], bool]
) -> Route | None:
    """The shortest route that the typed words name and that `fits`, or None if there is not exactly one.

    The words may leave out a step that is `passable`.
    """
    words = tuple(re.split(r"[\s_.:/()]+", typed.strip(" ._:)")))
    found = [r for r in _routes(model, words, passable) if fits(r)] if len(words) <= _MOST_WORDS else []
    least = min(map(len, found), default=0)
    shortest = {route for route in found if len(route) == least}
    return shortest.pop() if len(shortest) == 1 else None


def _routes(
    model: type[BaseModel], words: tuple[str, ...], passable: Callable[[Slot], bool]
) -> Iterator[Route]:
    for count in range(1, len(words) + 1):
        if name := field_named(model, " ".join(words[:count]).strip(" ,-")):
            slot, rest = slots(model)[name], words[count:]
            # A name may be followed by its symbol: "Cohesión, c".
            if not rest or (not slot.model and field_named(model, " ".join(rest)) == name):
                yield (slot,)
            elif slot.model:
                yield from ((slot, *route) for route in _routes(slot.model, rest, passable))
    for slot in slots(model).values():
        if slot.model and passable(slot):
            yield from ((slot, *route) for route in _routes(slot.model, words, passable))


def value_of(slot: Slot, typed: str, unit: str, place: Place) -> Node:
    """A cell's text as its field's value. A list is split at line breaks, or else at semicolons."""
    if not slot.many or slot.model or not_given(typed):
        return with_unit(typed, unit)
    items = Items(place)
    parts = typed.split("\n" if "\n" in typed else ";")
    for part in [typed] if len(parts) == 1 else filter(None, map(str.strip, parts)):
        items.put(with_unit(part, unit), place)
    return items


def ignored_in(typed: Entries) -> Iterator[str]:
    """The columns and sheets that a design says to ignore, which are needed before any table is read."""
    for key, value in typed.items():
        if (found := key_named(DesignFile, key)) and found[0].name == "ignore":
            names = value_of(found[0], value, "", typed.place) if isinstance(value, str) else value
            yield from (name for name in names if isinstance(name, str)) if isinstance(names, Items) else ()
