"""An edition to browse: each rule, definition and combination, with its formulas spelled out."""

import json
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Literal

from compliance.assessment import shipped_law
from compliance.assessment.trail import Trail
from compliance.common.document import locate
from compliance.common.errors import Place
from compliance.common.text import Language, Text, say
from compliance.common.units import plain
from compliance.engine.editions import shipped_editions
from compliance.engine.expression import Expression
from compliance.engine.facts import Supplied
from compliance.engine.law import Law
from compliance.engine.pack import Provision
from compliance.engine.printing import source_of
from compliance.engine.readable import Formatter, Readable
from compliance.engine.schema import Case, Cited, Combination, Definition, Rule
from compliance.engine.vocabulary import Thing
from compliance.engine.working import terms_in
from compliance.review.catalogue.dependencies import Dependencies
from compliance.review.catalogue.lines import Spell, combination_lines, formula_lines, rule_lines

Sort = Literal["rule", "definition", "combination"]

_LANGUAGES: tuple[Language, ...] = ("es", "en")


@dataclass(frozen=True)
class Entry:
    law: Law
    provision: Provision
    cited: Cited

    @property
    def id(self) -> str:
        return self.provision.id

    @property
    def sort(self) -> Sort:
        if isinstance(self.cited, Rule):
            return "rule"
        return "definition" if isinstance(self.cited, Definition) else "combination"

    @property
    def subject(self) -> str:
        if isinstance(self.cited, Rule):
            return self.cited.subject or ", ".join(self.cited.applies_to)
        return (
            self.id.partition(".")[0] if self.sort == "definition" else self.law.vocabulary.frames[0].subject
        )

    @property
    def place(self) -> Place:
        return locate(self.law.pack.document, self.law.pack.paths[self.id])[0]

    @property
    def heading(self) -> Text:
        """The clause, and its topic where that is cited by a bare number."""
        contents, topic = self.law.pack.contents, self.cited.clause
        if topic not in contents.sections or topic not in contents.topics:
            return self.provision.clause
        return say("rules.heading", clause=self.provision.clause, topic=contents.topics[topic])

    @cached_property
    def readable(self) -> tuple[Text, ...]:
        """What it says, line by line, in symbols."""
        names = self.law.names_of(self.id)

        def spell(expression: Expression) -> Text:
            terms = terms_in(names, expression)
            return Text(*(Readable(terms, Formatter(language)).write(expression) for language in _LANGUAGES))

        return self._lines(spell)

    @cached_property
    def written(self) -> tuple[Text, ...]:
        """The same lines in the language of packs."""
        return self._lines(lambda expression: Text.same(source_of(expression)))

    def _lines(self, spell: Spell) -> tuple[Text, ...]:
        if isinstance(self.cited, Rule):
            return tuple(rule_lines(self.cited, spell))
        if isinstance(self.cited, Combination):
            return tuple(combination_lines(self.cited, spell))
        assert isinstance(self.cited, Definition)
        return tuple(formula_lines(self.id.partition(".")[2], self.cited, spell))

    @property
    def things(self) -> list[Thing]:
        """What a rule applies to. For any other entry, what it is computed on."""
        if isinstance(self.cited, Rule):
            return self.law.things_for(self.cited) or self._unnamed_things(self.cited.subject)
        return self.law.vocabulary.things_of(self.subject) or self._unnamed_things(self.subject)

    def _unnamed_things(self, subject: str) -> list[Thing]:
        vocabulary = self.law.vocabulary
        title = vocabulary.declared.subjects[subject].title
        return [Thing(subject, title, frame) for frame in vocabulary.frames_of(subject)]

    def rests_on(self, things: Iterable[Thing]) -> tuple[list["Entry"], list[Supplied]]:
        """The other entries, each with only the cases that can apply, and the facts."""
        found = Dependencies(self.law, self.id, things)
        return [entry_of(self.law, name)._with(cases) for name, cases in found.provisions.items()], [
            *found.facts
        ]

    def _with(self, cases: Collection[Case]) -> "Entry":
        if not (isinstance(self.cited, Definition) and cases):
            return self
        kept = tuple(case for case in self.cited.cases if case in cases)
        return replace(self, cited=self.cited.model_copy(update={"cases": kept}))


def applying_to(among: Iterable[Entry], thing: Thing) -> list[Entry]:
    return [entry for entry in among if entry.sort == "rule" and any(map(thing.includes, entry.things))]


def edition_in_force() -> str:
    editions = shipped_editions()
    return next((e for e in reversed(editions) if shipped_law(e).pack.contents.in_force), editions[-1])


def entry_of(law: Law, name: str) -> Entry:
    return Entry(law, law.pack.provisions[name], law.pack.cited[name])


def entries(law: Law) -> list[Entry]:
    return [entry_of(law, name) for name in law.pack.provisions]


def matching(among: Iterable[Entry], words: Sequence[str]) -> list[Entry]:
    """Those with every word in their id, symbol, title or clause, in either language and with any accents."""

    def searched(entry: Entry) -> str:
        symbol = entry.cited.symbol or "" if isinstance(entry.cited, Definition) else ""
        return plain(" ".join((entry.id, symbol, *entry.provision.title, *entry.heading)))

    wanted = plain(" ".join(words)).split()
    return [entry for entry in among if all(word in searched(entry) for word in wanted)]


def unconfirmed(among: Iterable[Entry], trail: Trail | None = None) -> list[Entry]:
    """Those to compare with the official text; with a trail, only those that make its verdict provisional."""
    found = [entry for entry in among if entry.cited.basis == "unconfirmed"]
    return found if trail is None else [entry for entry in found if entry.provision in trail.unconfirmed]


def as_json(law: Law, listed: Sequence[Entry], thing: Thing | None = None) -> str:
    pack = law.pack
    whole = {
        "format": 1,
        "command": "rules",
        "edition": pack.edition,
        "in_force": pack.contents.in_force,
        "rules": {"name": pack.contents.name, "digest": pack.digest},
        "entries": [_as_dict(entry, thing) for entry in listed],
    }
    return json.dumps(whole, ensure_ascii=False, indent=1) + "\n"


def _as_dict(entry: Entry, thing: Thing | None) -> dict[str, Any]:
    provision, (others, facts) = (
        entry.provision,
        entry.rests_on(filter(thing and thing.includes, entry.things)),
    )
    return {
        "id": entry.id,
        "kind": entry.sort,
        "for": entry.subject,
        "applies_to": [each.name for each in entry.things] if entry.sort == "rule" else [],
        "title": provision.title._asdict(),
        "clause": provision.clause._asdict(),
        "basis": provision.basis,
        "source": provision.source._asdict(),
        "formula": [line.en for line in entry.written],
        "readable": [line._asdict() for line in entry.readable],
        "definitions": [other.id for other in others if other.sort == "definition"],
        "combinations": [other.id for other in others if other.sort == "combination"],
        "quantities": [f"{fact.subject}.{fact.name}" for fact in facts],
    }
