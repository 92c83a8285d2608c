"""The parts of a design that can be changed one at a time: each element, each layer, the site and so on."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from pydantic import BaseModel

from compliance.assessment.trail import Trail
from compliance.common.document import KeyPath, locate
from compliance.design.design import ELEMENT_LISTS, Design
from compliance.design.fields import slots
from compliance.design.site import Site
from compliance.memorandum.wording import capitalised
from compliance.web.draft import name_at
from compliance.web.fields import Fields, FormInput, InputGroup, input_named


class EditablePart(NamedTuple):
    """`family` titles the list that the part is in, if any. The declarations have no `model`."""

    path: KeyPath
    title: str
    family: str
    model: BaseModel | None

    @property
    def name(self) -> str:
        return name_at(self.path)

    @property
    def element(self) -> str:
        return self.title if self.path[0] in ELEMENT_LISTS else ""


class EditableParts:
    """The parts of the design as uploaded. The `trail` tells which declarations it needs."""

    def __init__(self, design: Design, trail: Trail, fields: Fields) -> None:
        self._design, self._trail, self._fields = design, trail, fields
        self._groups: dict[KeyPath, InputGroup] = {}
        self.all = list(self._parts())
        self.edition = fields.input(slots(Design)["edition"], ("edition",))

    def named(self, name: str) -> EditablePart:
        """The part of that name, or else the element whose check is the most pressing."""
        for part in self.all:
            if part.name == name:
                return part
        pressing = (self.of_element(check.element) for check in self._trail.by_urgency())
        return next(filter(None, pressing), self.all[0])

    def of_element(self, element: str) -> EditablePart | None:
        return self._elements.get(element)

    def holding(self, path: KeyPath) -> EditablePart | None:
        return next((part for part in self.all if path[: len(part.path)] == part.path), None)

    def group(self, part: EditablePart) -> InputGroup:
        if part.path not in self._groups:
            self._groups[part.path] = self._group(part)
        return self._groups[part.path]

    def changed(self) -> Iterator[tuple[str, FormInput]]:
        """Each changed input, after a title that tells it from the others."""
        changes = self._fields.changes
        if self.edition.path in changes:
            yield self.edition.label, self.edition
        for part in {part.path: part for part in map(self.holding, changes) if part}.values():
            yield from (entry for entry in _titled(self.group(part)) if entry[1].path in changes)

    def titles_of_changes(self) -> dict[str, str]:
        return {each.name: title for title, each in self.changed()}

    def input_for(self, field: str) -> KeyPath | None:
        """Where to enter a field that the trail names as missing."""
        document = self._design.source.document
        part = next((part for name, part in self._by_field if f"{field}.".startswith(f"{name}.")), None)
        paths = [each.path for each in self.group(part).all_inputs()] if part else []
        return input_named(document, field, paths, as_typed=False)

    @cached_property
    def _elements(self) -> dict[str, EditablePart]:
        return {part.element: part for part in self.all if part.element}

    @cached_property
    def _by_field(self) -> list[tuple[str, EditablePart]]:
        return [(locate(self._design.source.document, part.path)[1], part) for part in self.all]

    def _parts(self) -> Iterator[EditablePart]:
        """Layers come before the site that holds them."""
        design, language = self._design, self._fields.formatter.language
        labels = {name: self._fields.titles(slot)[0] for name, slot in slots(Design).items()}
        for path, element in design.elements():
            yield EditablePart(path, element.id, labels[str(path[0])], element)
        family = self._fields.titles(slots(Site)["layers"])[0]
        for index, layer in enumerate(design.site.layers):
            yield EditablePart(
                ("site", "layers", index), design.site.layer_name(index).to(language), family, layer
            )
        for name in ("site", "building", "project"):
            yield EditablePart((name,), labels[name], "", getattr(design, name))
        yield EditablePart(("declarations",), labels["declarations"], "", None)

    def _group(self, part: EditablePart) -> InputGroup:
        if part.model is None:
            note = self._fields.titles(slots(Design)["declarations"])[1]
            return InputGroup(part.title, note, list(self._declarations()))
        # Other fields refer to elements and layers by name.
        without = ("id", "name") if part.family else ("layers",)
        return self._fields.group(type(part.model), part.path, part.title, without)

    def _declarations(self) -> Iterator[FormInput]:
        language = self._fields.formatter.language
        asked = {check.rule for check in self._trail.checks if check.status not in ("not_applicable", "pass")}
        for rule in self._trail.pack.contents.rules:
            if rule.statement and (rule.id in asked or ("declarations", rule.id) in self._fields.changes):
                statement = f"{capitalised(rule.statement.to(language))}."
                title = self._trail.pack.provisions[rule.id].title.to(language)
                yield self._fields.declaration(rule.id, title, statement)


def _titled(group: InputGroup, above: tuple[str, ...] = ()) -> Iterator[tuple[str, FormInput]]:
    for each in group.inputs:
        yield " · ".join((*above, group.title, each.label)), each
    for inner in group.groups:
        yield from _titled(inner, (*above, group.title))
