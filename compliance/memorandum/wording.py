"""The memorandum's sentences, and the lists of names in them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from compliance.common.text import Text, first_names, say
from compliance.design.design import WHOLE_BUILDING
from compliance.engine.pack import Provision
from compliance.engine.readable import Formatter
from compliance.engine.results import Check
from compliance.engine.working import word
from compliance.memorandum.table import Marked

UNCONFIRMED = "†"


class Remark(NamedTuple):
    """Something said once, and the elements that it is about."""

    about: str
    text: str


def phrase(formatter: Formatter, key: str, /, **values: object) -> str:
    """From `templates/text/memorandum.yaml`."""
    return say(f"memorandum.{key}", **values).to(formatter.language)


def counted(formatter: Formatter, key: str, count: int, /, **values: object) -> str:
    """A phrase that has a singular, under `key_one`."""
    return phrase(formatter, f"{key}_one" if count == 1 else key, count=count, **values)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def element_name(formatter: Formatter, element: str) -> str:
    return capitalised(word(element).to(formatter.language)) if element == WHOLE_BUILDING else element


def status_cell(check: Check, formatter: Formatter) -> Marked:
    return Marked(word(check.status).to(formatter.language).replace(" ", "\N{NO-BREAK SPACE}"), check.status)


def marked_title(provision: Provision, formatter: Formatter) -> str:
    return provision.title.to(formatter.language) + UNCONFIRMED * (provision.basis == "unconfirmed")


def citation(provision: Provision, formatter: Formatter) -> str:
    return f"{marked_title(provision, formatter)} · {provision.clause.to(formatter.language)}"


def some_of(formatter: Formatter, names: Sequence[str], most: int) -> str:
    return first_names(names, most).to(formatter.language)


def remarks(formatter: Formatter, entries: Iterable[tuple[Text, str]], most_names: int = 12) -> list[Remark]:
    """Each message once, headed by the elements that it is about unless it already names them."""
    about: dict[str, dict[str, None]] = defaultdict(dict)
    for message, element in entries:
        about[message.to(formatter.language)][element] = None
    found = []
    for text, elements in about.items():
        lead = some_of(formatter, [name for name in elements if name != WHOLE_BUILDING], most_names)
        named = text.endswith(f" {lead}") or f" {lead}:" in text
        found.append(Remark("" if named else lead, text))
    return found
