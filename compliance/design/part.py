"""The base of every model in a design, with the checks on fields that go together."""

from collections.abc import Iterator, Sequence

from compliance.common.document import KeyPath
from compliance.common.model import Fault, Model
from compliance.common.text import say


class Part(Model):
    @classmethod
    def may_be_blank(cls) -> set[str]:
        """The fields in which a dash or an empty value is the same as leaving the field out."""
        return set(cls.model_fields)

    def given(self, *keys: str) -> list[str]:
        return [key for key in keys if getattr(self, key) is not None]

    def at_most_one(self, *keys: str) -> Iterator[Fault]:
        if len(given := self.given(*keys)) > 1:
            yield (given[1],), say("design.either", first=given[0], second=given[1])

    def exactly_one(self, first: str, second: str) -> Iterator[Fault]:
        yield from self.at_most_one(first, second)
        if not self.given(first, second):
            yield (), say("design.one_of", first=first, second=second)

    def together(self, first: str, second: str) -> Iterator[Fault]:
        if len(given := self.given(first, second)) == 1:
            yield (given[0],), say("design.together", first=first, second=second)


def repeated(names: Sequence[tuple[KeyPath, str]]) -> Iterator[Fault]:
    seen: set[str] = set()
    for path, name in names:
        if name in seen:
            yield path, say("design.repeated_name", name=name)
        seen.add(name)
