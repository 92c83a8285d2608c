"""The memorandum's sentences, and the lists of names in them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from compliance.common.text import Text, first_names, say
from compliance.design.design import WHOLE_BUILDING
from compliance.engine.pack import Provision
from compliance.engine.readable import Reader
from compliance.engine.trail import Check
from compliance.engine.working import word
from compliance.memorandum.table import Marked

UNCONFIRMED = "†"


class Remark(NamedTuple):
    """Something said once, and the elements that it is about."""

    about: str
    text: str


def phrase(reader: Reader, key: str, /, **values: object) -> str:
    """From `templates/text/memorandum.yaml`."""
    return say(f"memorandum.{key}", **values).to(reader.language)


def counted(reader: Reader, key: str, count: int, /, **values: object) -> str:
    """A phrase that has a singular, under `key_one`."""
    return phrase(reader, f"{key}_one" if count == 1 else key, count=count, **values)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def element_name(reader: Reader, element: str) -> str:
    return capitalised(word(element).to(reader.language)) if element == WHOLE_BUILDING else element


def status_cell(check: Check, reader: Reader) -> Marked:
    return Marked(word(check.status).to(reader.language).replace(" ", "\N{NO-BREAK SPACE}"), check.status)


def marked_title(provision: Provision, reader: Reader) -> str:
    return provision.title.to(reader.language) + UNCONFIRMED * (provision.basis == "unconfirmed")


def citation(provision: Provision, reader: Reader) -> str:
    return f"{marked_title(provision, reader)} · {provision.clause.to(reader.language)}"


def some_of(reader: Reader, names: Sequence[str], most: int) -> str:
    return first_names(names, most).to(reader.language)


def remarks(reader: Reader, entries: Iterable[tuple[Text, str]], most_names: int = 12) -> list[Remark]:
    """Each message once, headed by the elements that it is about unless it already names them."""
    about: dict[str, dict[str, None]] = defaultdict(dict)
    for message, element in entries:
        about[message.to(reader.language)][element] = None
    found = []
    for text, elements in about.items():
        lead = some_of(reader, [name for name in elements if name != WHOLE_BUILDING], most_names)
        named = text.endswith(f" {lead}") or f" {lead}:" in text
        found.append(Remark("" if named else lead, text))
    return found
