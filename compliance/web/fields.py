"""A design's fields as a form, found from the models and the glossary alone."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from pydantic import BaseModel

from compliance.common.document import Entries, Items, KeyPath, locate, name_of
from compliance.common.errors import Problem
from compliance.common.measure import trail_unit, unit_label
from compliance.common.model import truth
from compliance.common.text import catalogue, say
from compliance.common.units import unit
from compliance.design.editing import node_at
from compliance.design.fields import Slot, slots
from compliance.design.glossary import choices_of, field_label, field_note
from compliance.design.values import Action
from compliance.design.writing.words import WrittenNumber, usual_unit, written, yes_or_no
from compliance.engine.editions import shipped_editions
from compliance.engine.readable import Formatter
from compliance.engine.working import word
from compliance.memorandum.wording import capitalised
from compliance.web.draft import Typed, name_at

_MOST_ROWS = 40


@dataclass(frozen=True)
class FormInput:
    """`original` is what the design's file says, and `options` are by value.

    It is `prose` when it takes words, and not a number or one of the options.
    """

    path: KeyPath
    label: str
    note: str
    typed: Typed
    original: Typed
    options: Mapping[str, str] = field(default_factory=dict)
    required: bool = False
    prose: bool = False

    @property
    def name(self) -> str:
        return name_at(self.path)

    @property
    def in_use(self) -> bool:
        return bool(self.typed.text or self.original.text or self.required)

    def shown(self, typed: Typed) -> str:
        if typed.text in self.options:
            return self.options[typed.text]
        return typed.text if typed.value == typed.text else f"{typed.text} {typed.unit_label}"


class InputGroup(NamedTuple):
    title: str
    note: str
    inputs: Sequence[FormInput]
    groups: Sequence["InputGroup"] = ()

    def all_inputs(self) -> Iterator[FormInput]:
        yield from self.inputs
        for group in self.groups:
            yield from group.all_inputs()

    @property
    def in_use(self) -> bool:
        return any(each.typed.text or each.original.text for each in self.all_inputs())


@dataclass(frozen=True)
class Fields:
    document: Entries
    changes: Mapping[KeyPath, Typed]
    formatter: Formatter

    def group(
        self, model: type[BaseModel], path: KeyPath, title: str, without: Collection[str] = ()
    ) -> InputGroup:
        inputs: list[FormInput] = []
        groups: list[InputGroup] = []
        for slot in (slot for slot in slots(model).values() if slot.name not in without):
            at = (*path, slot.name)
            if slot.model:
                groups.append(self._inner(slot, slot.model, at))
            elif slot.many:
                listed = (self.input(slot, (*at, index)) for index in self._rows(at))
                inputs += (replace(each, label=f"{each.label} {n}") for n, each in enumerate(listed, start=1))
            else:
                inputs.append(self.input(slot, at))
        return InputGroup(title, "", inputs, groups)

    def input(self, slot: Slot, path: KeyPath) -> FormInput:
        options, original = self._options(slot), self._original(slot, path)
        prose = not options and not slot.measured
        typed = self.changes.get(path, original)
        return FormInput(path, *self.titles(slot), typed, original, options, slot.required, prose)

    def declaration(self, rule: str, title: str, statement: str) -> FormInput:
        path = ("declarations", rule)
        original = Typed(" ".join(str(node_at(self.document, path) or "").split()), "")
        return FormInput(path, title, statement, self.changes.get(path, original), original, {}, True, True)

    def titles(self, slot: Slot) -> tuple[str, str]:
        """The label, and whatever else one must know to fill the field in."""
        note = field_note(slot.owner, slot.name).to(self.formatter.language)
        return field_label(slot.owner, slot.name).to(self.formatter.language), note.partition(". ")[2]

    def _inner(self, slot: Slot, model: type[BaseModel], path: KeyPath) -> InputGroup:
        """A table has a blank row after its last, to add one."""
        label, note = self.titles(slot)
        if not slot.many:
            return self.group(model, path, label)._replace(note=note)
        count = min(len(self._rows(path)) + 1, _MOST_ROWS)
        return InputGroup(label, note, (), [self._row(model, (*path, row), row + 1) for row in range(count)])

    def _row(self, model: type[BaseModel], path: KeyPath, number: int) -> InputGroup:
        if (row := node_at(self.document, path)) is None:
            return self.group(model, path, say("page.new_row", number=number).to(self.formatter.language))
        return self.group(model, path, name_of(row) or f"#{number}", ("id", "name"))

    def _rows(self, path: KeyPath) -> range:
        rows = node_at(self.document, path)
        changed = (at[len(path)] for at in self.changes if at[: len(path)] == path and at != path)
        counts = [row + 1 for row in changed if isinstance(row, int)]
        return range(min(max([len(rows) if isinstance(rows, Items) else 0, *counts]), _MOST_ROWS))

    def _options(self, slot: Slot) -> dict[str, str]:
        language = self.formatter.language
        if slot.name == "edition":
            return {edition: edition for edition in reversed(shipped_editions())}
        if slot.flag:
            return {
                "yes": capitalised(yes_or_no(True, language)),
                "no": capitalised(yes_or_no(False, language)),
            }
        return {
            choice: capitalised((word(choice) if choice in catalogue("words") else words).to(language))
            for choice, words in choices_of(slot.owner, slot.name).items()
            if not slot.measured
        }

    def _original(self, slot: Slot, path: KeyPath) -> Typed:
        """The value in the unit that its author used, so that no digit changes on the way to the page."""
        node = node_at(self.document, path)
        if not isinstance(node, str):
            return Typed("", self._usual_unit(slot, path))
        if slot.flag:
            return Typed("yes" if truth(node) else "no", "")
        value = written(slot, node, self.formatter.language) if slot.measured else " ".join(node.split())
        if isinstance(value, WrittenNumber):
            return Typed(f"{value.value:.15g}", value.unit or self._usual_unit(slot, path))
        return Typed(value, self._usual_unit(slot, path))

    def _usual_unit(self, slot: Slot, path: KeyPath) -> str:
        if slot.measured is None:
            return ""
        spelled, dimension = usual_unit(slot, self.formatter.language), unit(slot.measured.unit).dimension
        if self.formatter.units == "si" and "[force]" in dimension:
            spelled = unit_label(trail_unit(dimension)[0], self.formatter.language)
        return f"{spelled}/m" if isinstance(slot.measured, Action) and self._on_a_strip(path) else spelled

    def _on_a_strip(self, path: KeyPath) -> bool:
        shape = (*path[:2], "shape")
        typed = self.changes[shape].text if shape in self.changes else node_at(self.document, shape)
        return typed == "strip"


def input_named(document: Entries, field: str, paths: Sequence[KeyPath], as_typed: bool) -> KeyPath | None:
    """The first of some paths that a message's field names; or else the first that lies within that field."""
    names = [(locate(document, path, as_typed)[1], path) for path in paths]
    exact = (path for name, path in names if name == field)
    within = (path for name, path in names if name.startswith((f"{field}.", f"{field}[")))
    return next(exact, None) or next(within, None)


def blamed(document: Entries, problem: Problem, paths: Sequence[KeyPath]) -> KeyPath | None:
    """The input to show a problem beside. For a whole group's, prefer a field that its message quotes."""
    quoted_first = sorted(paths, key=lambda path: f"“{path[-1]}”" not in problem.message.en)
    return input_named(document, problem.field, quoted_first, as_typed=True)
