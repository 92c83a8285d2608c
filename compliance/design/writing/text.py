"""A design's document as YAML or JSON."""

import json
import re
from collections.abc import Iterator

from pydantic import BaseModel

from compliance.common.document import Entries, Items, Node
from compliance.common.model import truth
from compliance.common.text import Language, say
from compliance.design.design_file import DesignFile
from compliance.design.fields import Slot, slots
from compliance.design.glossary import declaration_key
from compliance.design.writing.words import WrittenNumber, key_of, note_on, usual_unit, written

_WIDTH = 110
_NOTES_AT = 40
_NEEDS_NO_QUOTES = re.compile(r"(?!(?:null|Null|NULL)$)(?:\w|-\d)[\w ./()°%²³·+'-]*")


def as_json(document: Entries, language: Language) -> str:
    return json.dumps(_data(DesignFile, document, language), indent=2, ensure_ascii=False) + "\n"


def as_yaml(document: Entries, language: Language, explained: bool = False) -> str:
    preface = say("writing.yaml_preface").to(language).splitlines() if explained else []
    lines = _Yaml(language, explained).group(DesignFile, document, "")
    return "".join(f"{line}\n" for line in (*(f"# {line}" for line in preface), *lines))


def _data(model: type[BaseModel], group: Entries, language: Language) -> dict[str, object]:
    given = (slot for slot in slots(model).values() if slot.name in group)
    return {key_of(slot, language): _datum(slot, group[slot.name], language) for slot in given}


def _datum(slot: Slot, node: Node, language: Language) -> object:
    if isinstance(node, Items):
        return [_datum(slot, item, language) for item in node]
    if isinstance(node, Entries):
        if slot.model:
            return _data(slot.model, node, language)
        return {declaration_key(name).to(language): text for name, text in node.items()}
    value = written(slot, node, language)
    if isinstance(value, WrittenNumber):
        return str(value) if value.unit else int(value.value) if value.value.is_integer() else value.value
    return truth(node) if slot.flag else int(value) if slot.name == "format" else value


class _Yaml:
    """Each kind of record is explained once, where it first appears."""

    def __init__(self, language: Language, explained: bool) -> None:
        self._language, self._explained = language, explained
        self._met: set[type[BaseModel]] = set()

    def group(self, model: type[BaseModel], group: Entries, indent: str) -> Iterator[str]:
        noted = self._is_to_explain(model)
        self._met.add(model)
        for slot in slots(model).values():
            if slot.name in group:
                first, *rest = self._entry(slot, group[slot.name], indent)
                yield from [""] if noted and rest and not indent else ()
                yield self._noted(first, slot) if noted else first
                yield from rest
        for slot in slots(model).values():
            if noted and indent and slot.name not in group:
                yield from self._unused(slot, f"{indent}# ")

    def _is_to_explain(self, model: type[BaseModel]) -> bool:
        return self._explained and model not in self._met

    def _noted(self, line: str, slot: Slot) -> str:
        note = note_on(slot, self._language)
        return f"{line:<{_NOTES_AT}}  # {note}" if note else line

    def _unused(self, slot: Slot, indent: str) -> Iterator[str]:
        """A field that is not given, as a comment. Dots stand for its value, and are no valid number."""
        key, value = key_of(slot, self._language), f"… {usual_unit(slot, self._language)}".strip()
        if slot.model is None:
            yield self._noted(f"{indent}{key}: {f'[{value}]' if slot.many else value}", slot)
            return
        yield self._noted(f"{indent}{key}:", slot)
        inner = list(slots(slot.model).values())
        if slot.model in self._met:
            yield f"{indent}  {'- ' if slot.many else ''}{key_of(inner[0], self._language)}: …"
            return
        self._met.add(slot.model)
        for index, field in enumerate(inner):
            yield from self._unused(field, indent + ("  " if not slot.many else "    " if index else "  - "))

    def _entry(self, slot: Slot, node: Node, indent: str) -> Iterator[str]:
        lead = f"{indent}{key_of(slot, self._language)}:"
        if isinstance(node, str) or not node or slot.is_value or self._fits_in_a_line(slot, node, lead):
            yield f"{lead} {self._inline(slot, node)}"
            return
        yield lead
        if slot.model is None and isinstance(node, Entries):
            for name, text in node.items():
                yield f"{indent}  {_scalar(declaration_key(name).to(self._language))}: {_scalar(str(text))}"
        elif slot.model and isinstance(node, Entries):
            yield from self.group(slot.model, node, f"{indent}  ")
        elif slot.model and isinstance(node, Items):
            for item in node:
                yield from self._item(slot, slot.model, item, f"{indent}  ")

    def _item(self, slot: Slot, model: type[BaseModel], item: Node, indent: str) -> Iterator[str]:
        if not isinstance(item, Entries) or not item or self._fits_in_a_line(slot, item, f"{indent}-"):
            yield f"{indent}- {self._inline(slot, item)}"
            return
        first, *rest = self.group(model, item, f"{indent}  ")
        yield f"{indent}- {first.lstrip()}"
        yield from rest

    def _fits_in_a_line(self, slot: Slot, node: Node, lead: str) -> bool:
        if slot.model is None or self._is_to_explain(slot.model) or not lead.startswith(" "):
            return False
        flat = isinstance(node, Entries) and all(isinstance(value, str) for value in node.values())
        return flat and len(lead) + len(self._inline(slot, node)) < _WIDTH

    def _inline(self, slot: Slot, node: Node) -> str:
        if isinstance(node, str):
            return _scalar(str(written(slot, node, self._language)))
        if isinstance(node, Items):
            return f"[{', '.join(self._inline(slot, item) for item in node)}]"
        given = [field for field in slots(slot.model).values() if field.name in node] if slot.model else []
        return (
            f"{{{', '.join(f'{key_of(f, self._language)}: {self._inline(f, node[f.name])}' for f in given)}}}"
        )


def _scalar(text: str) -> str:
    return text if _NEEDS_NO_QUOTES.fullmatch(text) else json.dumps(text, ensure_ascii=False)
