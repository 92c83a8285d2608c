"""A design's fields as a reader sees them, found from the models alone."""

from typing import NamedTuple

from pydantic import BaseModel

from compliance.common.measure import Measure, figure, unit_label
from compliance.common.text import Text, catalogue
from compliance.common.units import unit
from compliance.design.fields import Slot, slots
from compliance.design.glossary import choices_of, field_label
from compliance.design.values import Action
from compliance.engine.readable import Formatter
from compliance.engine.working import word
from compliance.memorandum.wording import capitalised, phrase

_DIGITS = 5
# A number this large keeps every digit that was typed: it may be a surveyor's coordinate.
_FAR, _COORDINATE_DIGITS = 1000, 10


class Shown(NamedTuple):
    """A value apart from its unit, which a table may move to the heading."""

    text: str
    unit: str = ""

    def __str__(self) -> str:
        return self.text + ("" if self.unit in ("", "°") else "\N{NO-BREAK SPACE}") + self.unit


def label(model: BaseModel, name: str, formatter: Formatter) -> str:
    return capitalised(field_label(type(model), name).to(formatter.language))


def shown(model: BaseModel, name: str, formatter: Formatter, per_metre: bool = False) -> Shown:
    value, slot = getattr(model, name), slots(type(model))[name]
    if isinstance(value, Measure):
        return Shown(_figures(value.value), unit_label(value.unit, formatter.language))
    parts = [_shown(entry, slot, formatter) for entry in (value if isinstance(value, tuple) else (value,))]
    spelled = parts[0].unit if parts else ""
    if per_metre and isinstance(slot.measured, Action):
        spelled += "/m"
    return Shown("; ".join(part.text for part in parts), spelled)


def _shown(value: object, slot: Slot, formatter: Formatter) -> Shown:
    if value is None:
        return Shown(phrase(formatter, "none"))
    if isinstance(value, bool):
        return Shown(formatter.value(value))
    if not isinstance(value, int | float):
        return Shown(
            _choice(str(value), slot).to(formatter.language) if value in slot.choices else str(value)
        )
    measure = _measure(value, slot.measured.unit if slot.measured else "", formatter)
    if measure.unit in ("year", "month"):
        return Shown(_figures(measure.value), phrase(formatter, f"{measure.unit}s"))
    as_typed = measure.unit == (slot.measured.unit if slot.measured else "")
    return Shown(_figures(measure.value, as_typed), unit_label(measure.unit, formatter.language))


def _choice(value: str, slot: Slot) -> Text:
    """Prefer the word that the worked checks use for this choice."""
    return word(value) if value in catalogue("words") else choices_of(slot.owner, slot.name)[value]


def _measure(value: float, usual: str, formatter: Formatter) -> Measure:
    size, dimension = unit(usual)
    if formatter.units == "si" and "[force]" in dimension:
        return Measure.of(value, dimension)
    if usual == "year" and value < 2 * size:
        return Measure(value / unit("month").factor, "month")
    return Measure(value / size, usual)


def _figures(value: float, as_typed: bool = False) -> str:
    exact = (
        as_typed
        and abs(value) >= _FAR
        and figure(value, _COORDINATE_DIGITS) == figure(value, _COORDINATE_DIGITS + 2)
    )
    return figure(value, _COORDINATE_DIGITS if exact else _DIGITS).replace("-", "−")
