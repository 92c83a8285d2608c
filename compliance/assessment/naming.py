"""Elements as users name them, and what to say when a rule has no check of the one named."""

from collections.abc import Collection, Sequence

from compliance.common.model import unknown
from compliance.common.text import Text, joined, say
from compliance.common.units import plain
from compliance.design.design import WHOLE_BUILDING, Design
from compliance.design.glossary import field_named
from compliance.engine.working import word

_MOST_NAMES = 6


def element_named(typed: str, elements: Collection[str]) -> str:
    """The whole building also goes by its Spanish names, unless an element has taken them."""
    whole = plain(typed) in map(plain, word(WHOLE_BUILDING)) or field_named(Design, typed) == WHOLE_BUILDING
    return WHOLE_BUILDING if whole and typed not in elements else typed


def no_check_of(rule: str, element: str, checked: Sequence[str], elements: Collection[str]) -> Text:
    if element != WHOLE_BUILDING and element not in elements:
        return unknown("claims.unknown_element", element, elements)
    if not checked:
        return say("claims.checks_nothing", rule=rule)
    if list(checked) == [WHOLE_BUILDING]:
        return say("claims.checks_the_whole", rule=rule)
    names = ", ".join(checked[:_MOST_NAMES]) + "…" * (len(checked) > _MOST_NAMES)
    if element == WHOLE_BUILDING:
        return say("claims.element_needed", rule=rule, names=names)
    return say("claims.checks_others", rule=rule, element=element, names=names)


def element_text(element: str) -> Text:
    """An element's id, or the reader's word for the whole building."""
    return word(element) if element == WHOLE_BUILDING else Text.same(element)


def verdict_text(verdict: str, provisional: bool | None, partial: bool | None) -> Text:
    """In capitals, with whatever qualifies it."""
    return joined([Text(*(words.upper() for words in word(verdict))), *qualifiers(provisional, partial)])


def qualifiers(provisional: bool | None, partial: bool | None) -> list[Text]:
    return [
        say(f"terminal.{key}_verdict")
        for key, holds in (("provisional", provisional), ("partial", partial))
        if holds
    ]


def doubt_text(reason: Text | None, evidence: str | None) -> Text:
    """What is in doubt, with the engineer's answer if there is one."""
    assert reason is not None
    return say("terminal.answered_doubt", doubt=reason, evidence=evidence) if evidence else reason


def about(element: str, message: Text) -> Text:
    return message if element == WHOLE_BUILDING else joined([Text.same(element), message], ": ")
