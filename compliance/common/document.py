"""A file's content as typed: mappings, lists and strings that remember where they are written."""

from collections.abc import Iterable
from typing import TypeAlias

from compliance.common.errors import Place
from compliance.common.spelling import spanish_key

Node: TypeAlias = "Entries | Items | str"
KeyPath = tuple[str | int, ...]


class AfterComma(str):
    """A list item that follows a digit and a comma: the `5 m` of `[1,5 m]` may be the decimals of 1.5 m."""


class Entries(dict[str, Node]):
    """A mapping with each key's place and its spelling as typed. A key left blank may still have a place."""

    __slots__ = ("in_spanish", "place", "places", "spellings")

    def __init__(self, place: Place) -> None:
        super().__init__()
        self.place = place
        self.places: dict[str, Place] = {}
        self.spellings: dict[str, str] = {}
        self.in_spanish = False

    def put(self, key: str, value: Node, place: Place) -> None:
        self[key] = value
        self.places[key] = place

    def absorb(self, other: "Entries") -> None:
        """Take every entry of `other`, replacing those of the same key."""
        for key, value in other.items():
            self.put(key, value, other.places[key])

    def without(self, *keys: str) -> "Entries":
        """A shallow copy."""
        copy = Entries(self.place)
        for key in (key for key in self if key not in keys):
            copy.put(key, self[key], self.places[key])
        return copy

    def group(self, key: str, place: Place | None = None) -> "Entries":
        """The group under a key, which is begun if it is not there."""
        if not isinstance(found := self.get(key), Entries):
            self.put(key, found := Entries(place or self.place), place or self.place)
        return found

    def only(self, *keys: str) -> "Entries":
        """A shallow copy with just these keys, in which errors are still worded as the user typed."""
        part = Entries(self.place)
        for key in keys:
            part.put(key, self[key], self.places[key])
        part.spellings, part.in_spanish = self.spellings, self.in_spanish
        return part

    def text(self, key: str) -> str:
        return value if isinstance(value := self.get(key), str) else ""

    def records(self, key: str) -> "list[Entries]":
        items = self.get(key)
        return [item for item in items if isinstance(item, Entries)] if isinstance(items, Items) else []


class Items(list[Node]):
    def __init__(self, place: Place) -> None:
        super().__init__()
        self.place = place
        self.places: list[Place] = []

    def put(self, value: Node, place: Place) -> None:
        self.append(value)
        self.places.append(place)


def locate(root: Entries, path: Iterable[str | int], as_typed: bool = False) -> tuple[Place, str]:
    """The nearest place that the document has to `path`, and the path with each item by its name."""
    node: Node | None = root
    place, field = root.place, ""
    for step in path:
        if isinstance(step, int):
            if isinstance(node, Items) and step < len(node):
                place, node = node.places[step], node[step]
            else:
                node = None
            field += f"[{name_of(node) or step + 1}]"
            continue
        key = _as_typed(step, node, root.in_spanish) if as_typed else step
        if isinstance(node, Entries):
            place, node = node.places.get(step, place), node.get(step)
        else:
            node = None
        field += f".{key}" if field else key
    return place, field


def _as_typed(key: str, holder: "Node | None", in_spanish: bool) -> str:
    typed = holder.spellings.get(key) if isinstance(holder, Entries) else None
    return excerpt(typed or (spanish_key(key) if in_spanish else key))


def name_of(item: "Node | None") -> str:
    return excerpt(item.text("id") or item.text("name")) if isinstance(item, Entries) else ""


def excerpt(typed: str, most: int = 60) -> str:
    """The start of what a user typed, safe to print in a message or a cell."""
    return printable(typed[:most]) + "…" * (len(typed) > most)


def printable(text: str) -> str:
    """Replace control characters and line breaks with spaces."""
    return "".join(c if c.isprintable() else " " for c in text)
