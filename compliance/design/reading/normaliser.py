"""A document as typed, into one with English keys and choices and with its tables in their place."""

from collections import defaultdict
from functools import cache
from typing import Any, NamedTuple

from pydantic import BaseModel

from compliance.common.document import AfterComma, Entries, Items, KeyPath, Node, excerpt, locate
from compliance.common.errors import InputError, Place, Problem, Refusal
from compliance.common.model import MOST_PROBLEMS, unknown
from compliance.common.text import Text, joined, say
from compliance.design.design_file import CaseLoad, DesignFile, Link
from compliance.design.fields import Slot, slots
from compliance.design.glossary import (
    choice_named,
    choices_of,
    declaration_named,
    folded,
    key_spellings,
)
from compliance.design.loads import Load, Loads
from compliance.design.numbers import (
    EITHER_MARK,
    Spelled,
    is_doubtful,
    marks_shown,
    not_given,
    not_known,
    with_unit,
)
from compliance.design.part import Part
from compliance.design.reading.headings import ignored_in, key_named, lone_field, value_of
from compliance.design.reading.tables.folder import Folder
from compliance.design.reading.tables.records import read_records


class _PendingProblem(NamedTuple):
    """A problem whose field is named later, once the items' ids are known. `stray` is an unknown key."""

    message: Text
    place: Place
    path: KeyPath
    stray: str = ""


class Normaliser:
    """Carries on after a fault, so that all are reported at once.

    A `broken` document is not validated, since that would only report the same faults' consequences.
    """

    def __init__(self, folder: Folder) -> None:
        self.broken = False
        self._folder = folder
        self._faults: list[_PendingProblem] = []
        self._in_tables: list[Problem] = []
        self._numbers: dict[str, list[tuple[Any, str | int]]] = defaultdict(list)

    def document(self, typed: Entries) -> Entries:
        self._folder.ignore(ignored_in(typed))
        document = self._group(DesignFile, typed, ())
        telling = next((key for key in ("edition", "site") if key in document.spellings), "edition")
        document.in_spanish = folded(document.spellings.get(telling, telling)) != telling
        self._settle_decimal_marks()
        return document

    def problems(self, document: Entries) -> list[Problem]:
        found = list(self._in_tables)
        for message, place, path, stray in self._faults:
            field = locate(document, path, as_typed=True)[1]
            found.append(Problem(message, place, ".".join(filter(None, (field, excerpt(stray))))))
        return found

    def _refuse(self, message: Text, place: Place, path: KeyPath, stray: str = "") -> None:
        self._faults.append(_PendingProblem(message, place, path, stray))
        self.broken |= self._at_the_limit()

    def _at_the_limit(self) -> bool:
        return len(self._faults) + len(self._in_tables) >= MOST_PROBLEMS

    def _group(self, model: type[BaseModel], typed: Entries, path: KeyPath) -> Entries:
        group, seen = Entries(typed.place), set()
        if typed.spellings:
            group.places, group.spellings = dict(typed.places), dict(typed.spellings)
        for key, value in typed.items():
            if self.broken and self._at_the_limit():
                break
            place = typed.places[key]
            if (found := key_named(model, key)) is None:
                self._refuse(_unknown_key(model, key, typed), place, path, key)
                continue
            slot, unit = found
            if slot.name in seen:
                earlier = group.spellings.get(slot.name, slot.name)
                self._refuse(say("reading.same_key", other=excerpt(earlier)), place, path, key)
                continue
            seen.add(slot.name)
            group.places[slot.name] = place
            # A table's keys are already English, and it has recorded any headings.
            if place.sheet is None and place.file == self._folder.main and key not in typed.spellings:
                group.spellings[slot.name] = key
            self._put(group, slot, value, unit, (*path, slot.name))
        return group

    def _put(self, group: Entries, slot: Slot, typed: Node, unit: str, path: KeyPath) -> None:
        place = group.places[slot.name]
        if isinstance(typed, str) and not_given(typed):
            if not _may_be_left_out(slot, typed):
                self._refuse(say("values.not_blank"), place, path)
            return
        if isinstance(typed, str) and slot.is_value and not slot.many:
            group[slot.name] = self._scalar(slot, with_unit(typed, unit), place, path)
            if slot.measured:
                self._numbers[place.file].append((group, slot.name))
            return
        try:
            group[slot.name] = self._compound(slot, typed, unit, place, path)
        except Refusal as refusal:
            self._refuse(refusal.message, place, path)
            self.broken = True
        except InputError as error:
            self._in_tables += error.problems
            self.broken = True

    def _scalar(self, slot: Slot, typed: str, place: Place, path: KeyPath) -> str:
        if not (choices := choices_of(slot.owner, slot.name)):
            return typed
        if choice := choice_named(slot.owner, slot.name, typed):
            return choice
        if not slot.measured:
            options = joined(choices.values())
            self._refuse(say("values.not_an_option", typed=excerpt(typed), options=options), place, path)
        return typed

    def _compound(self, slot: Slot, typed: Node, unit: str, place: Place, path: KeyPath) -> Node:
        """A value of the wrong shape is left as it is, for validation to report."""
        if slot.named:
            return self._named(slot, typed, path) if isinstance(typed, Entries) else typed
        if slot.model is None:
            typed = value_of(slot, typed, "", place) if isinstance(typed, str) else typed
            return self._values(slot, typed, unit, path) if slot.many and isinstance(typed, Items) else typed
        if slot.many:
            return self._records(slot, slot.model, typed, path)
        if slot.model is Loads and not isinstance(typed, Entries):
            return self._loads_by_row(typed, place, path)
        if isinstance(typed, str) and (lone := lone_field(slot)):
            value, typed = typed, Entries(place)
            typed.put(lone.name, with_unit(value, unit), place)
        elif isinstance(typed, str) and slot.model is Load:
            raise Refusal(say("design.which_component", typed=excerpt(typed)))
        return self._group(slot.model, typed, path) if isinstance(typed, Entries) else typed

    def _records(self, slot: Slot, model: type[BaseModel], typed: Node, path: KeyPath) -> Node:
        if isinstance(typed, str):
            typed = read_records(typed, model, self._folder, slot.most)
        elif isinstance(typed, Entries) and issubclass(model, Link):
            typed = _as_links(typed, model.pair)
        if not isinstance(typed, Items):
            return typed
        _refuse_if_too_long(slot, typed)
        records = Items(typed.place)
        for index, (item, place) in enumerate(zip(typed, typed.places, strict=True)):
            records.put(
                self._group(model, item, (*path, index)) if isinstance(item, Entries) else item, place
            )
        return records

    def _values(self, slot: Slot, typed: Items, unit: str, path: KeyPath) -> Items:
        _refuse_if_too_long(slot, typed)
        values = Items(typed.place)
        for index, (item, place) in enumerate(zip(typed, typed.places, strict=True)):
            if slot.measured and isinstance(item, AfterComma):
                both = excerpt(f"{typed[index - 1]},{item}")
                raise Refusal(say("values.comma_in_list", typed=both))
            value = self._scalar(slot, with_unit(item, unit), place, path) if isinstance(item, str) else item
            values.put(value, place)
            if slot.measured and isinstance(item, str):
                self._numbers[place.file].append((values, index))
        return values

    def _loads_by_row(self, typed: Items | str, place: Place, path: KeyPath) -> Entries:
        rows = read_records(typed, CaseLoad, self._folder, most=100) if isinstance(typed, str) else typed
        loads = Entries(place)
        for row in rows:
            if not isinstance(row, Entries):
                raise Refusal(say("reading.expected_mapping"))
            load = self._group(CaseLoad, row, path)
            if problem := add_load(loads, load):
                self._refuse(problem, load.places.get("case", load.place), path)
        return loads

    def _named(self, slot: Slot, typed: Entries, path: KeyPath) -> Entries:
        _refuse_if_too_long(slot, typed)
        named = Entries(typed.place)
        for key, value in typed.items():
            if (name := declaration_named(key) or key) in named:
                self._refuse(
                    say("reading.same_key", other=named.spellings[name]), typed.places[key], path, key
                )
            else:
                named.put(name, value, typed.places[key])
                named.spellings[name] = key
        return named

    def _settle_decimal_marks(self) -> None:
        """Give each ambiguous number the decimal marks that the rest of its file uses."""
        for file, numbers in self._numbers.items():
            marks = marks_shown(holder[key] for holder, key in numbers)
            # Spreadsheets write semicolons where the comma is decimal, and there 2.250 is over two thousand.
            marks = marks or (EITHER_MARK if file in self._folder.with_semicolons else marks)
            for holder, key in numbers:
                if is_doubtful(holder[key]):
                    holder[key] = Spelled(holder[key], marks)


def add_load(loads: Entries, row: Entries) -> Text | None:
    """Add a row of a table of loads under its case, or return why it cannot be added."""
    case = str(row.pop("case", ""))
    if not case:
        return say("design.row_needs", key="case")
    if case in loads:
        return say("design.load_twice", key=case, where=loads.places[case].text)
    if case in slots(Loads):
        loads.put(case, row, row.place)
    return None


def _refuse_if_too_long(slot: Slot, typed: Items | Entries) -> None:
    if slot.most is not None and len(typed) > slot.most:
        raise Refusal(say("reading.too_many", limit=slot.most))


def _as_links(typed: Entries, pair: tuple[str, str]) -> Items:
    """`{7: Z-1}` as a list of links. A key may go to a list: `{CV: [live_max, live_instant]}`."""
    links = Items(typed.place)
    for key, targets in typed.items():
        for target in targets if isinstance(targets, Items) else [targets]:
            link = Entries(place := typed.places[key])
            link.put(pair[0], key, place)
            link.put(pair[1], target, place)
            links.put(link, place)
    return links


def _may_be_left_out(slot: Slot, blank: str) -> bool:
    """A value marked as unknown must not take a default such as zero."""
    return slot.name in _may_be_blank(slot.owner) and not (not_known(blank) and slot.default is not None)


@cache
def _may_be_blank(model: type[Part]) -> set[str]:
    # A blank case or element is reported later, as missing from its row.
    return model.may_be_blank() | {"case", "element"}


def _unknown_key(model: type[BaseModel], key: str, typed: Entries) -> Text:
    if typed[key] == "" and key[:1].isdigit():
        return say("reading.split_at_comma", typed=excerpt(key))
    # The hint is in the language of the keys around it.
    known = list(slots(model))
    if 2 * sum(name in typed for name in known) < len(typed):
        known += [word for name in slots(model) for word in key_spellings(model, name)]
    return unknown("reading.unknown_key", key, known)
