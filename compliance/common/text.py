"""Everything a user reads exists in Spanish and English, and is kept in `templates/text/`."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from typing import Literal, NamedTuple

import yaml

from compliance.common.resources import FAST_LOADER, TEMPLATES
from compliance.common.spelling import spanish_key, with_spanish_keys

Language = Literal["es", "en"]

PLACEHOLDER = re.compile(r"\{(\w+)\}")

# These are about rule packs, whose keys are English alone.
_ENGLISH_KEYS = ("pack", "expression")


class Text(NamedTuple):
    es: str
    en: str

    @classmethod
    def same(cls, words: str) -> "Text":
        """A name or a number, which reads the same in both languages."""
        return cls(words, words)

    def to(self, language: Language) -> str:
        return self.es if language == "es" else self.en

    def filled(self, values: Mapping[str, object]) -> "Text":
        """Replace each `{name}`. Unlike `str.format`, this cannot reach into an object."""

        def fill(language: Language) -> str:
            def word(match: re.Match[str]) -> str:
                value = values[match[1]]
                return value.to(language) if isinstance(value, Text) else str(value)

            return PLACEHOLDER.sub(word, self.to(language))

        return Text(fill("es"), fill("en"))


def say(key: str, /, **values: object) -> Text:
    """The message `topic.name`, from `templates/text/topic.yaml`.

    Messages name a design's keys in English. The Spanish reads them in Spanish: those that its own words
    quote, such as «floor», and the values called `key`, `first` and `second`.
    """
    topic, name = key.split(".", 1)
    entry = catalogue(topic)[name]
    if topic in _ENGLISH_KEYS or "«" not in entry["es"]:
        return Text(entry["es"], entry["en"]).filled(values)
    for placeholder in ("key", "first", "second"):
        if isinstance(path := values.get(placeholder), str):
            values[placeholder] = Text(spanish_key(path), path)
    return Text(with_spanish_keys(entry["es"]), entry["en"]).filled(values)


def joined(parts: Iterable[Text], separator: str = ", ") -> Text:
    texts = list(parts)
    return Text(separator.join(t.es for t in texts), separator.join(t.en for t in texts))


def first_names(names: Sequence[Text | str], most: int | None, separator: str = ", ") -> Text:
    """Up to `most` of the names, and how many others there are."""
    shown = joined((name if isinstance(name, Text) else Text.same(name) for name in names[:most]), separator)
    others = len(names) - len(names[:most])
    return say("inputs.and_others", names=shown, count=others) if others else shown


@cache
def catalogue(topic: str) -> dict[str, dict[str, str]]:
    source = (TEMPLATES / "text" / f"{topic}.yaml").read_text(encoding="utf-8")
    entries: dict[str, dict[str, str]] = yaml.load(source, Loader=FAST_LOADER)
    return entries
