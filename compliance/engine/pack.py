"""A resolved rule pack: its content, its digest, and how it differs from another."""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from compliance.common.document import Entries, KeyPath
from compliance.common.model import validated
from compliance.common.text import Text
from compliance.engine.schema import PRESENTATION, Basis, Cited, Contents


class Provision(NamedTuple):
    """A rule, constant, formula or combination of the law, and how far it is confirmed."""

    id: str
    title: Text
    clause: Text
    basis: Basis
    source: Text


class Difference(NamedTuple):
    """One field that two packs write differently. An empty side does not have it."""

    id: str
    field: str
    before: str
    after: str


@dataclass(frozen=True, eq=False)
class Pack:
    document: Entries
    contents: Contents
    # Where the entries that are not in `document` are written.
    completed_by: "Pack | None" = None

    @classmethod
    def of(cls, document: Entries) -> "Pack":
        return cls(document, validated(Contents, document))

    @property
    def edition(self) -> str:
        return self.contents.edition

    def to_json(self) -> bytes:
        """The text as written and not as parsed, so that no later release changes the digest."""
        return json.dumps(self.document, ensure_ascii=False, indent=1).encode()

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(self.to_json()).hexdigest()

    @cached_property
    def cited(self) -> dict[str, Cited]:
        return {name: cited for name, _, cited in self.contents.provisions()}

    @cached_property
    def paths(self) -> dict[str, KeyPath]:
        return {name: path for name, path, _ in self.contents.provisions()}

    def written(self, provision: str) -> Entries:
        subject, _, name = provision.partition(".")
        if (
            self.completed_by
            and self.paths[provision][0] == "define"
            and name not in self.document.without().group("define").without().group(subject)
        ):
            return self.completed_by.written(provision)
        entry: Any = self.document
        for step in self.paths[provision]:
            entry = entry[step]
        assert isinstance(entry, Entries)
        return entry

    @cached_property
    def provisions(self) -> dict[str, Provision]:
        return {
            name: Provision(name, c.title, self._citation(c.clause), c.basis, self.contents.sources[c.source])
            for name, c in self.cited.items()
        }

    def _citation(self, clause: str) -> Text:
        norm, sections, topics = self.contents.norm, self.contents.sections, self.contents.topics
        if clause not in topics:
            return Text.same(clause)
        within = Text.same(sections[clause]) if clause in sections else topics[clause]
        return Text(f"{norm}, {within.es}", f"{norm}, {within.en}")

    def completed_from(self, today: "Pack") -> "Pack":
        """A pack that an earlier release stored, with what today's Python needs and it lacks.

        That is each new definition and, for release 0.1.0, how each rule is shown and sized.
        """
        own, new = self.contents, today.contents
        define = {
            subject: new.define.get(subject, {}) | own.define.get(subject, {})
            for subject in own.define | new.define
        }
        rules = own.rules
        if not any(key in rule for rule in self.document.records("rules") for key in PRESENTATION):
            keys = {rule.id: {key: getattr(rule, key) for key in PRESENTATION} for rule in new.rules}
            rules = tuple(rule.model_copy(update=keys.get(rule.id)) for rule in rules)
        changes = {"define": define, "rules": rules, "sources": new.sources | own.sources}
        return Pack(self.document, own.model_copy(update=changes), today)

    def differences_from(self, other: "Pack") -> tuple[Difference, ...]:
        if self.digest == other.digest:
            return ()
        before, after = other._written, self._written
        return tuple(
            Difference(*key, before.get(key, ""), after.get(key, ""))
            for key in before | after
            if before.get(key) != after.get(key)
        )

    @cached_property
    def _written(self) -> dict[tuple[str, str], str]:
        return dict(self._fields())

    def _fields(self) -> Iterator[tuple[tuple[str, str], str]]:
        for name in self.cited:
            for field, written in self.written(name).without("id", *PRESENTATION).items():
                yield (name, field), _one_line(written)
        for key, value in self.document.items():
            if key in ("sources", "topics", "sections") and isinstance(value, Entries):
                yield from (((key, field), _one_line(entry)) for field, entry in value.items())
            elif key not in ("define", "combinations", "rules"):
                yield ("pack", key), _one_line(value)


def _one_line(value: object) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_one_line(entry)}" for key, entry in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_one_line, value)) + "]"
    return " ".join(str(value).split())
