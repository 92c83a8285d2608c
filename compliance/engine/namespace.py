"""What each name means for one class of frame, and its kind."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple

from compliance.common.document import KeyPath
from compliance.common.errors import Refusal
from compliance.common.model import Faults, unknown
from compliance.common.text import Text, say
from compliance.common.units import unit
from compliance.engine.expression import Expression
from compliance.engine.facts import Supplied
from compliance.engine.kinds import FLAG, LABEL, Kind, common_kind, expect, kind_of
from compliance.engine.pack import Provision
from compliance.engine.printing import source_of
from compliance.engine.schema import Formula

MOST_NESTED_FORMULAS = 25


class Defined(NamedTuple):
    """A formula of the pack, with the id of the provision that it belongs to."""

    formula: Formula
    id: str
    path: KeyPath


# A string is the name that the value has in the outer namespace.
Meaning = Supplied | Defined | str


class Namespace:
    def __init__(
        self, meanings: Mapping[str, Meaning], outer: "Namespace | None", provisions: Mapping[str, Provision]
    ) -> None:
        self.meanings, self._outer, self.provisions = meanings, outer, provisions
        self.mentioned: set[str] = set()
        self.why_unknown: Callable[[str], Text] = lambda name: self.not_here(name, Text.same(""))
        self._kinds: dict[str, Kind] = {}
        self._open: list[str] = []

    def with_formulas(self, let: Mapping[str, Formula], path: KeyPath = ()) -> "Namespace":
        """As one rule sees it, with formulas of its own."""
        meanings = {name: Defined(formula, "", (*path, name)) for name, formula in let.items()}
        return Namespace(meanings, self, self.provisions)

    def find(self, name: str) -> "tuple[Supplied | Defined, Namespace] | None":
        """The meaning, and the namespace in which the names that it reads are then looked up."""
        meaning = self.meanings.get(name, name)
        if not isinstance(meaning, str):
            return meaning, self
        return self._outer.find(meaning) if self._outer else None

    def not_here(self, name: str, elsewhere: Text) -> Text:
        available = ", ".join(sorted(set(self.names()), key=lambda name: (name.lower(), name)))
        lead = unknown("expression.unknown_name", name, self.names())
        return say("expression.available", lead=lead, elsewhere=elsewhere, names=available)

    def names(self) -> Iterator[str]:
        yield from self.meanings
        if self._outer is not None:
            yield from self._outer.names()

    def __contains__(self, name: str) -> bool:
        return name in self.meanings or (self._outer is not None and name in self._outer)

    def kind(self, name: str) -> Kind:
        """The kind of a name that a formula or a rule mentions."""
        self.mentioned.add(name)
        return self.vetted(name)

    def vetted(self, name: str) -> Kind:
        """Raises `Refusal` for an unknown name, and `Faults` at whichever formula is wrong."""
        if name not in self._kinds:
            if name not in self:
                raise Refusal(self.why_unknown(name))
            self._kinds[name] = self._find_kind(name)
        return self._kinds[name]

    def _find_kind(self, name: str) -> Kind:
        meaning = self.meanings.get(name, name)
        if isinstance(meaning, Supplied):
            return meaning.fact.holds
        if isinstance(meaning, str):
            assert self._outer is not None
            return self._outer.kind(meaning)
        if name in self._open or len(self._open) > MOST_NESTED_FORMULAS:
            raise Refusal(say("pack.circular", name=name))
        self._open.append(name)
        try:
            return self._formula_kind(meaning.formula, meaning.path)
        finally:
            self._open.pop()

    def _formula_kind(self, formula: Formula, path: KeyPath) -> Kind:
        results: list[tuple[KeyPath, Expression]] = (
            [((*path, "value"), formula.value)] if formula.value else []
        )
        for index, case in enumerate(formula.cases):
            results.append(((*path, "cases", index), case.result))
            if case.when:
                self.expect_flag(case.when, (*path, "cases", index, "when"))
        kinds: list[Kind] = []
        for where, result in results:
            with placed(where):
                kinds = [common_kind(result, [*kinds, kind_of(result, self.kind)])]
                if kinds == [LABEL]:
                    raise Refusal(
                        say("expression.not_a_number", part=source_of(result), found=LABEL.described)
                    )
        with placed((*path, "shown_in")):
            check_shown_in(formula.shown_in, kinds[0])
        return kinds[0]

    def expect_flag(self, condition: Expression, path: KeyPath) -> None:
        with placed(path):
            expect(FLAG, condition, self.kind)


def check_shown_in(spelled: str, kind: Kind) -> None:
    if spelled and not (kind.is_number and unit(spelled).dimension == kind.dimension):
        raise Refusal(say("pack.shown_in", unit=spelled, found=kind.described))


@contextmanager
def placed(path: KeyPath) -> Iterator[None]:
    """Give a refusal the path of the part of the pack that it is about."""
    try:
        yield
    except Refusal as refusal:
        raise Faults([(path, refusal.message)]) from None
