"""One value as it is written: in the reader's language, and with no number that could be read two ways."""

from contextlib import suppress
from typing import NamedTuple

from compliance.common.errors import Refusal
from compliance.common.measure import unit_label
from compliance.common.model import truth
from compliance.common.text import Language, Text, say
from compliance.design.fields import Slot
from compliance.design.glossary import choices_of, field_key, field_note, folded
from compliance.design.numbers import number_and_unit

_WORDY_UNITS = (
    Text("°", "deg"),
    Text("mes", "month"),
    Text("meses", "months"),
    Text("año", "year"),
    Text("años", "years"),
    Text("cm/año", "cm/year"),
)


class WrittenNumber(NamedTuple):
    value: float
    unit: str

    def __str__(self) -> str:
        return f"{self.value:.15g}{'' if self.unit in ('', '°') else ' '}{self.unit}"


def written(slot: Slot, typed: str, language: Language) -> WrittenNumber | str:
    if choice := choices_of(slot.owner, slot.name).get(typed):
        return choice.to(language)
    if slot.flag:
        return yes_or_no(bool(truth(typed)), language)
    if slot.measured:
        # Text that is not a number, such as a plastic limit of NP, stays as it is.
        with suppress(Refusal):
            value, unit = number_and_unit(typed)
            if not unit and slot.measured.unit in ("%", "deg"):
                value, unit = value * (100 if slot.measured.unit == "%" else 1), slot.measured.unit
            return WrittenNumber(value, next((u.to(language) for u in _WORDY_UNITS if unit in u), unit))
    return " ".join(typed.split())


def yes_or_no(answer: bool, language: Language) -> str:
    return say(f"words.{str(answer).lower()}").to(language)


def key_of(slot: Slot, language: Language) -> str:
    return field_key(slot.owner, slot.name).to(language)


def usual_unit(slot: Slot, language: Language) -> str:
    label = unit_label(slot.measured.unit, language) if slot.measured else ""
    return {"año": "años", "year": "years"}.get(label, label)


def options(slot: Slot, language: Language) -> list[str]:
    if slot.flag:
        return [yes_or_no(True, language), yes_or_no(False, language)]
    return [choice.to(language) for choice in choices_of(slot.owner, slot.name).values() if not slot.measured]


def note_on(slot: Slot, language: Language) -> str:
    """A field's note, without the label if that only repeats the key, and then its options."""
    note, words = field_note(slot.owner, slot.name).to(language), options(slot, language)
    label, _, rest = note.partition(". ")
    if folded(label) == folded(key_of(slot, language)):
        note = rest
    return f"{note} [{' | '.join(words)}]".strip() if words else note
