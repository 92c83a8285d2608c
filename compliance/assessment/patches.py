"""The mistakes of `templates/mistakes.yaml`, each a patch over a pack or a design."""

from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase
from functools import cache
from typing import TypeVar

from pydantic import Field

from compliance.common.document import Entries, Items, KeyPath, Node
from compliance.common.model import Model, validated
from compliance.common.resources import TEMPLATES
from compliance.common.yaml_reader import read_yaml
from compliance.design.design import Design
from compliance.design.editing import with_values
from compliance.engine.expression import parse
from compliance.engine.law import Law
from compliance.engine.pack import Pack
from compliance.engine.schema import Bilingual, Formula

F = TypeVar("F", bound=Formula)


class Patch(Model):
    id: str
    says: Bilingual
    rules: tuple[str, ...] = ("*",)
    formulas: dict[str, str] = Field(default_factory=dict)
    inputs: dict[str, str] = Field(default_factory=dict)
    without: tuple[str, ...] = ()
    each: tuple[str, ...] = ()

    def is_for(self, rule: str) -> bool:
        return any(fnmatchcase(rule, pattern) for pattern in self.rules)

    def variants(self) -> Iterator["Patch"]:
        if not self.each:
            yield self
        for value in self.each:
            formulas = {name: formula.replace("{value}", value) for name, formula in self.formulas.items()}
            yield self.model_copy(update={"formulas": formulas, "says": self.says.filled({"value": value})})

    def on_law(self, law: Law) -> Law:
        contents = law.pack.contents
        define = {subject: self._replaced(subject, names) for subject, names in contents.define.items()}
        rules = tuple(r.model_copy(update={"let": self._replaced(r.id, r.let)}) for r in contents.rules)
        return law.supposing(
            Pack(law.pack.document, contents.model_copy(update={"define": define, "rules": rules}))
        )

    def _replaced(self, owner: str, formulas: dict[str, F]) -> dict[str, F]:
        return formulas | {
            name: formula.model_copy(update={"value": parse(written), "cases": ()})
            for pattern, written in self.formulas.items()
            for name, formula in formulas.items()
            if fnmatchcase(f"{owner}.{name}", pattern)
        }

    def on_design(self, design: Design) -> Design:
        changes: dict[KeyPath, str | None] = {}
        for pattern, value in (self.inputs | dict.fromkeys(self.without)).items():
            *within, key = pattern.split(".")
            for path, group in _groups(design.source.document, within, ()):
                if group.get(key) != value:
                    changes[*path, key] = value
        return with_values(design, changes) if changes else design


class KnownMistakes(Model):
    mistakes: tuple[Patch, ...]
    units: dict[str, tuple[str, ...]]

    def patches(self) -> list[Patch]:
        return [variant for mistake in self.mistakes for variant in mistake.variants()]


@cache
def known_mistakes() -> KnownMistakes:
    return validated(KnownMistakes, read_yaml((TEMPLATES / "mistakes.yaml").read_bytes(), "mistakes.yaml"))


def _groups(node: Node, steps: Sequence[str], path: KeyPath) -> Iterator[tuple[KeyPath, Entries]]:
    """The groups at a path of key patterns. Every item of a list on the way is entered."""
    if isinstance(node, Items):
        for index, item in enumerate(node):
            yield from _groups(item, steps, (*path, index))
    elif isinstance(node, Entries) and not steps:
        yield path, node
    elif isinstance(node, Entries):
        for key in (key for key in node if fnmatchcase(key, steps[0])):
            yield from _groups(node[key], steps[1:], (*path, key))
