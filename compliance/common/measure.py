"""A value with its unit, as the trail records it and as a reader sees it."""

import math
import re
from functools import cache
from typing import Literal, NamedTuple, cast

from compliance.common.text import Language, Text
from compliance.common.units import Dimension, unit

UnitSystem = Literal["si", "mks"]

DIGITS = 4
_ALL_DIGITS = 15
_FAR = 100
_BASE_UNITS = {"[force]": "kN", "[mass]": "Mg", "[length]": "m", "[time]": "year", "[angle]": "deg"}
_EXTENSIVE = {"kN", "kN-m", "m2", "m3"}
_POWER = re.compile(r"(?:\^|\*\*|(?<=[^\W\d]))(-?\d)")
_SUPERSCRIPTS = str.maketrans("123456789-", "¹²³⁴⁵⁶⁷⁸⁹⁻")
_SPANISH = {"year": "año", "month": "mes", "week": "semana", "day": "día"}


class Measure(NamedTuple):
    value: float
    unit: str

    @classmethod
    def of(cls, value: float, dimension: Dimension, per_metre: bool = False) -> "Measure":
        """From the program's own units. On a strip or a wall, forces and areas are per metre."""
        spelled, factor = trail_unit(dimension, per_metre)
        return cls(value / factor, spelled)

    def shown(self, system: UnitSystem, preferred: str = "") -> "Measure":
        """In the reader's system, or in the unit that this quantity is usually read in."""
        target = preferred or self.unit
        if system == "mks":
            target = target.replace("kPa", "t/m2").replace("kN", "t")
        if target == self.unit:
            return self
        return Measure(self.value * unit(self.unit).factor / unit(target).factor, target)

    def number(self, digits: int = DIGITS) -> str:
        """The value as text. A large length may be an elevation or a coordinate, so it keeps centimetres."""
        if self.unit == "m" and _FAR <= abs(self.value) < 1e9:
            digits = max(digits, len(str(int(abs(self.value)))) + 2)
        return figure(self.value, digits).replace("-", "−")

    def to(self, language: Language, digits: int = DIGITS) -> str:
        gap = "" if self.unit in ("", "deg") else "\N{NO-BREAK SPACE}"
        number = self.number(digits)
        label = unit_label(self.unit, language)
        if self.unit in _SPANISH and number != "1":
            label += "es" if label == "mes" else "s"
        return f"{number}{gap}{label}"

    def in_both_systems(self, preferred: str = "") -> Text:
        """Such as `5 t/m² (49.03 kPa)`, for a message that is stored once and read in either system."""
        mks, si = self.shown("mks", preferred), self.shown("si", preferred)
        if mks == si:
            return Text(si.to("es"), si.to("en"))
        return Text(f"{mks.to('es')} ({si.to('es')})", f"{mks.to('en')} ({si.to('en')})")


@cache
def trail_unit(dimension: Dimension, per_metre: bool = False) -> tuple[str, float]:
    """The unit in which the trail records a dimension, and its size."""
    powers = [(name, cast(float, dimension[base])) for base, name in _BASE_UNITS.items() if base in dimension]
    above = "-".join(_raised(name, power) for name, power in powers if power > 0)
    below = "-".join(_raised(name, -power) for name, power in powers if power < 0)
    spelled = f"{above or 1}/{below}" if below else above
    spelled = "kPa" if spelled == "kN/m2" else spelled
    factor = math.prod(unit(name).factor ** power for name, power in powers)
    return (f"{spelled}/m" if per_metre and spelled in _EXTENSIVE else spelled), factor


def _raised(name: str, power: float) -> str:
    return name if power == 1 else f"{name}{power:g}"


@cache
def unit_label(spelled: str, language: Language) -> str:
    label = _POWER.sub(lambda power: power[1].translate(_SUPERSCRIPTS), spelled)
    label = label.replace("-", "·").replace("deg", "°")
    return re.sub("|".join(_SPANISH), lambda match: _SPANISH[match[0]], label) if language == "es" else label


def figure(value: float, digits: int = DIGITS) -> str:
    """Rounded to significant digits, but never in its whole part."""
    if value == 0:
        return "0"
    if math.isinf(value):
        return str(value).replace("inf", "∞")
    magnitude = math.floor(math.log10(abs(value)))
    if not -5 <= magnitude < 12:
        return f"{value:.{digits}g}"
    written = f"{value:.{max(digits - 1 - magnitude, 0)}f}"
    return written.rstrip("0").rstrip(".") if "." in written else written


def digits_to_tell_apart(first: float, second: float, least: int = DIGITS) -> int:
    """Enough digits that two different numbers never print as equal."""
    if math.isclose(first, second, rel_tol=1e-9):
        return least
    return next(
        (n for n in range(least, _ALL_DIGITS) if figure(first, n) != figure(second, n)),
        _ALL_DIGITS,
    )


def percent(utilisation: float | None, if_none: str = "—") -> str:
    """A utilisation as a percentage, with enough digits that only exactly 1 prints as 100 %."""
    if utilisation is None:
        return if_none
    share = 100 * utilisation
    least = 3 if share >= 10 else 2 if share >= 1 else 1
    return f"{figure(share, digits_to_tell_apart(share, 100, least))}\N{NO-BREAK SPACE}%"
