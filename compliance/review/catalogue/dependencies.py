"""What a provision rests on: the names in its formulas, what those read in turn, and the combinations."""

from collections.abc import Iterable, Iterator

from compliance.engine.expression import Among, Expression, Logic, names_in
from compliance.engine.facts import Supplied
from compliance.engine.frame import Frame
from compliance.engine.law import Law
from compliance.engine.namespace import Defined
from compliance.engine.schema import Case, Combination, Rule
from compliance.engine.vocabulary import Thing, may_hold, outward

# A name, in the frame that gives it its meaning.
Located = tuple[type[Frame], str]


class Dependencies:
    """The nearest first. A case that the rule's own condition or the kind of element excludes is left out."""

    def __init__(self, law: Law, provision: str, things: Iterable[Thing]) -> None:
        self._law, self._id = law, provision
        self.provisions: dict[str, set[Case]] = {}
        self.facts: dict[Supplied, None] = {}
        for thing in things:
            self._thing = thing
            self._follow(thing.frame)

    def _follow(self, start: type[Frame]) -> None:
        cited = self._law.pack.cited[self._id]
        self._known = {self._located(start, name): {word} for name, word in self._thing.choices}
        if isinstance(cited, Rule):
            when = cited.when
            for part in when.parts if isinstance(when, Logic) and when.operator == "and" else [when]:
                if isinstance(part, Among) and not part.negated:
                    self._known[self._located(start, part.choice.name)] = set(part.words)
        self._frames_seen: set[type[Frame]] = set()
        waiting = [
            *_named(start, cited.expressions),
            *(self._rows_of(start) if isinstance(cited, Rule) else ()),
        ]
        seen: set[Located] = set()
        for frame, name in waiting:
            if (located := self._located(frame, name)) and located not in seen:
                seen.add(located)
                waiting += self._behind(*located)

    def _located(self, frame: type[Frame], name: str) -> Located | None:
        for outer in outward(frame):
            meaning = self._law.namespace(outer).meanings.get(name, name)
            if not isinstance(meaning, str):
                return outer, name
            name = meaning
        return None

    def _behind(self, frame: type[Frame], name: str) -> Iterator[Located]:
        meaning = self._law.namespace(frame).meanings[name]
        if isinstance(meaning, Supplied):
            self.facts[meaning] = None
            yield from self._reads(frame, meaning.fact.reads)
            yield from self._rows_of(frame)
        elif isinstance(meaning, Defined) and meaning.id != self._id:
            cases = [case for case in meaning.formula.cases if not self._excluded(frame, case.when)]
            self.provisions.setdefault(meaning.id, set()).update(cases)
            yield from _named(frame, meaning.formula.model_copy(update={"cases": cases}).expressions)

    def _reads(self, reader: type[Frame], reads: Iterable[str]) -> Iterator[Located]:
        lists = (self._thing.list, *self._thing.related)
        found = [
            (frame, name)
            for frames, name in (self._law.frames_read(reader, read) for read in reads)
            for frame in frames
            if any(may_hold(frame, listed_in) for listed_in in lists)
        ]
        # A name that is listed for several sets of combinations is read from the set in hand.
        in_hand = {name for frame, name in found if frame.limit and frame in self._frames_seen}
        for frame, name in found:
            if not frame.limit or frame in self._frames_seen or name not in in_hand:
                yield frame, name

    def _rows_of(self, frame: type[Frame]) -> Iterator[Located]:
        """What decides which rows a frame has."""
        vocabulary = self._law.vocabulary
        for outer in (outer for outer in outward(frame) if outer not in self._frames_seen):
            self._frames_seen.add(outer)
            yield from self._reads(outer, vocabulary.declared.subjects[outer.subject].reads)
            for name, cited in self._law.pack.cited.items():
                if isinstance(cited, Combination) and cited.limit == outer.limit:
                    self.provisions[name] = set()
                    yield from _named(vocabulary.frames[0], cited.expressions)

    def _excluded(self, frame: type[Frame], when: Expression | None) -> bool:
        if isinstance(when, Logic):
            excluded = (self._excluded(frame, part) for part in when.parts)
            return any(excluded) if when.operator == "and" else all(excluded)
        if not isinstance(when, Among):
            return False
        words = self._known.get(self._located(frame, when.choice.name))
        return words is not None and all((word in when.words) == when.negated for word in words)


def _named(frame: type[Frame], expressions: Iterable[Expression]) -> list[Located]:
    return [(frame, name) for expression in expressions for name in names_in(expression)]
