"""A design's keys and choices in Spanish and English, however they are typed, and what each field means."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache

from pydantic import BaseModel

from compliance.common.spelling import listed, spanish_choice, spellings
from compliance.common.text import Text, catalogue
from compliance.common.units import plain
from compliance.design.fields import slots

_PRIMES = str.maketrans(dict.fromkeys("′’´`", "'"))
_GAPS = re.compile(r"[\s_.:,/\-–\u200b\ufeff]+")
_PARTICLES = {"de", "del", "la", "las", "el", "los", "en", "of", "the"}


def field_label(model: type[BaseModel], name: str) -> Text:
    """A short name for a field, fit for a table's heading."""
    entry = _entry(model, name)
    return (
        Text(*(words.partition(". ")[0].removesuffix(".") for words in entry)) if entry else Text.same(name)
    )


def field_note(model: type[BaseModel], name: str) -> Text:
    """The label, and whatever else one must know to fill the field in."""
    return _entry(model, name) or Text.same(name)


def field_key(model: type[BaseModel], name: str) -> Text:
    """The key that Cimenta writes."""
    return Text(next(iter(key_spellings(model, name)), name), name)


def key_spellings(model: type[BaseModel], name: str) -> list[str]:
    return list(dict.fromkeys(word for entry in _entries(model, name) for word in spellings("keys", entry)))


@lru_cache(maxsize=4096)
def field_named(model: type[BaseModel], typed: str) -> str | None:
    """The field that a key stands for, if it stands for exactly one."""
    if typed in model.model_fields:
        return typed
    return _keys(model).find(typed) or _labels(model).find(typed)


@cache
def choices_of(model: type[BaseModel], name: str) -> dict[str, Text]:
    """Each word that a field takes, as Cimenta writes it."""
    extra = [entry.removeprefix(f"{name}.") for entry in listed("choices") if entry.startswith(f"{name}.")]
    slot = slots(model)[name]
    # Only a required field takes a word in place of its number, such as `none` for the water table.
    words = (*slot.choices, *(extra if slot.required else ()))
    return {
        word: Text(next(iter(spellings("keys", word))), word)
        if _is_key(word, slot.choices)
        else _word(word, name)
        for word in words
    }


@lru_cache(maxsize=4096)
def choice_named(model: type[BaseModel], name: str, typed: str) -> str | None:
    return _choices(model, name).get(" ".join(_words(typed, signed=True)))


def declaration_named(typed: str) -> str | None:
    return _declarations().find(typed)


def is_retired(rule: str) -> bool:
    """Whether a release asked for this declaration, which stored designs may therefore hold."""
    return rule in listed("retired")


def declaration_key(rule: str) -> Text:
    return Text(next(iter(spellings("declarations", rule)), rule), rule)


def folded(typed: str) -> str:
    """The same for `Ángulo de fricción` and `angulo_friccion`."""
    return "".join(_words(typed))


class SpellingIndex:
    """Names by their spellings. A lone Latin letter keeps its case: `e` is not `E`."""

    def __init__(self, names: Iterable[str], synonyms: Iterable[tuple[str, str]]) -> None:
        self.exact = dict(synonyms)
        self.loose: dict[str, set[str]] = {}
        lettered = ((word, name) for word, name in self.exact.items() if len(word) > 1 or not word.isascii())
        for word, name in (*((name, name) for name in names), *lettered):
            self.loose.setdefault(folded(word), set()).add(name)

    def find(self, typed: str) -> str | None:
        if name := self.exact.get(typed.strip()):
            return name
        names = self.loose.get(folded(typed), set())
        return next(iter(names)) if len(names) == 1 else None


def _words(typed: str, signed: bool = False) -> list[str]:
    text = plain(typed[:200].translate(_PRIMES))
    words = [word for word in _GAPS.split(text) if word]
    sign = [text[0]] if signed and _GAPS.match(text) else []
    return sign + ([word for word in words if word not in _PARTICLES] or words)


def _entries(model: type[BaseModel], name: str) -> list[str]:
    return [*(f"{base.__name__}.{name}" for base in model.__mro__), name]


def _entry(model: type[BaseModel], name: str) -> Text | None:
    notes = catalogue("fields")
    return next((Text(**notes[entry]) for entry in _entries(model, name) if entry in notes), None)


def _is_key(word: str, choices: tuple[str, ...]) -> bool:
    """Whether the choices are names of fields, as load cases are, and so are spelled as keys."""
    return word in choices and all(c in listed("keys") and c not in listed("choices") for c in choices)


def _word(choice: str, name: str) -> Text:
    return Text(spanish_choice(choice, name), choice)


@cache
def _keys(model: type[BaseModel]) -> SpellingIndex:
    names = model.model_fields
    return SpellingIndex(names, ((word, name) for name in names for word in key_spellings(model, name)))


@cache
def _labels(model: type[BaseModel]) -> SpellingIndex:
    return SpellingIndex(
        (), ((word, name) for name in model.model_fields for word in field_label(model, name))
    )


@cache
def _declarations() -> SpellingIndex:
    rules = listed("declarations")
    return SpellingIndex(rules, ((word, rule) for rule in rules for word in spellings("declarations", rule)))


@cache
def _choices(model: type[BaseModel], name: str) -> dict[str, str]:
    return {
        " ".join(_words(word)): choice
        for choice in choices_of(model, name)
        for word in choice_spellings(model, name, choice)
    }


def choice_spellings(model: type[BaseModel], name: str, choice: str) -> Iterator[str]:
    yield choice
    if _is_key(choice, slots(model)[name].choices):
        yield from spellings("keys", choice)
        yield from field_label(model, choice)
    elif own := spellings("choices", f"{name}.{choice}"):
        yield from own
    else:
        yield from spellings("choices", choice)
        yield from catalogue("words").get(choice, {}).values()
