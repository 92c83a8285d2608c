"""The kinds of value that a design holds, each read from text into a float in m, kN, s and degrees."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, GetCoreSchemaHandler, ValidationInfo
from pydantic_core import CoreSchema, core_schema

from compliance.common.document import excerpt
from compliance.common.errors import Refusal
from compliance.common.measure import Measure
from compliance.common.model import MOST_PROBLEMS
from compliance.common.text import Text, catalogue, say
from compliance.common.units import DIMENSIONLESS, STANDARD_GRAVITY, Dimension, unit
from compliance.design.numbers import number_and_unit

LONGEST_TEXT = 2000

_NEWTONS = re.compile(r"[km]?n\b", re.IGNORECASE)


@dataclass
class Reading:
    """What a value's meaning depends on, beyond its own text, and how many have been `refused`."""

    gravity: float = STANDARD_GRAVITY
    per_metre: bool = False
    refused: int = 0


@dataclass(frozen=True)
class Measured:
    """Marks a float as read from a number and a unit of the same dimension as `unit`.

    `least` and `most` are in `unit`, and only refuse the impossible: a value that is merely
    unlikely draws a warning from the rules.
    """

    unit: str
    least: float
    most: float
    above_least: bool = False

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.with_info_before_validator_function(self._validate, handler(source))

    def _validate(self, typed: object, info: ValidationInfo) -> float:
        if not isinstance(typed, str):
            raise Refusal(say("reading.expected_value"))
        reading = info.context or Reading()
        if reading.refused >= MOST_PROBLEMS:
            # The design is already refused, and pydantic keeps every error, at a great cost in memory.
            return self.most * unit(self.unit).factor
        try:
            return self.read(typed, reading)
        except Refusal:
            reading.refused += 1
            raise

    def read(self, typed: str, reading: Reading) -> float:
        number, spelled = number_and_unit(typed)
        value = _rounded(number * self._factor(number, spelled, typed, reading))
        size = unit(self.unit).factor
        if self.above_least and value <= self.least * size:
            raise Refusal(say("values.not_above", typed=excerpt(typed), limit=self._bound(self.least)))
        if not _rounded(self.least * size) <= value <= _rounded(self.most * size):
            least, most = self._bound(self.least), self._bound(self.most)
            raise Refusal(say("values.out_of_range", typed=excerpt(typed), least=least, most=most))
        return value

    def _factor(self, number: float, spelled: str, typed: str, reading: Reading) -> float:
        if not spelled:
            return self._bare_factor(number, typed)
        given, wanted = unit(spelled), unit(self.unit).dimension
        if given.dimension != wanted or (spelled == "%" and not self.unit):
            raise _wrong_dimension(typed, given.dimension, self.unit)
        return given.factor

    def _bare_factor(self, number: float, typed: str) -> float:
        if number == 0 or self.unit in ("", "deg"):
            return 1.0
        if self.unit != "%":
            raise Refusal(say("values.no_unit", typed=excerpt(typed), unit=self.unit))
        # A bare 3 could be 3 % or, in lake clay, 300 %.
        if abs(number) <= 1:
            return 1.0
        raise Refusal(say("values.bare_percent", typed=excerpt(typed)))

    def _bound(self, value: float) -> Text:
        bound = Measure(value, self.unit)
        return Text(bound.to("es"), bound.to("en"))


@lru_cache(maxsize=4096)
def _rounded(value: float) -> float:
    """Twelve digits drop the noise of conversion, so that 120 cm is 1.2 m exactly. There is no −0."""
    return float(f"{value:.12g}") + 0.0


class Weight(Measured):
    """A unit weight, which may be typed as a density in Mg/m³."""

    def _factor(self, number: float, spelled: str, typed: str, reading: Reading) -> float:
        if spelled and unit(spelled).dimension == unit("Mg/m3").dimension:
            return unit(spelled).factor * reading.gravity
        return super()._factor(number, spelled, typed, reading)


class Mass(Measured):
    """A density, where `t`, `kg` and `g` are masses."""

    def _factor(self, number: float, spelled: str, typed: str, reading: Reading) -> float:
        if spelled and unit(spelled).dimension == unit("t/m3").dimension and not _NEWTONS.match(spelled):
            return unit(spelled).factor / STANDARD_GRAVITY
        return super()._factor(number, spelled, typed, reading)


class Acceleration(Measured):
    """A fraction of gravity, where `g` is not a gram."""

    def _factor(self, number: float, spelled: str, typed: str, reading: Reading) -> float:
        return super()._factor(number, "" if spelled == "g" else spelled, typed, reading)


class Action(Measured):
    """A force or a moment, which is per metre on a strip and nowhere else."""

    def _factor(self, number: float, spelled: str, typed: str, reading: Reading) -> float:
        wanted = f"{self.unit}/m" if reading.per_metre else self.unit
        if not spelled:
            return Measured(wanted, self.least, self.most)._bare_factor(number, typed)
        given = unit(spelled)
        # Zero is accepted in either unit, since one column of a table may serve footings and strips.
        if number == 0 and given.dimension in (unit(self.unit).dimension, unit(f"{self.unit}/m").dimension):
            return 1.0
        # t·m/m has the dimension of a force: only the slash tells them apart.
        if given.dimension == unit(wanted).dimension and ("/" in spelled) == reading.per_metre:
            return given.factor
        if given.dimension in (unit(self.unit).dimension, unit(f"{self.unit}/m").dimension):
            key = "values.per_metre" if reading.per_metre else "values.not_per_metre"
            if ("/" in spelled) != reading.per_metre:
                raise Refusal(say(key, typed=excerpt(typed), unit=wanted))
        raise _wrong_dimension(typed, given.dimension, wanted)


def _wrong_dimension(typed: str, given: Dimension, wanted: str) -> Refusal:
    names = {unit(example).dimension: example for example in catalogue("dimensions") if example != "other"}
    found = say(f"dimensions.{names.get(given, 'other')}")
    if unit(wanted).dimension == DIMENSIONLESS:
        return Refusal(say("values.takes_no_unit", typed=excerpt(typed), found=found))
    needed = say(f"dimensions.{names.get(unit(wanted).dimension, 'other')}")
    return Refusal(
        say("values.wrong_dimension", typed=excerpt(typed), found=found, needed=needed, unit=wanted)
    )


class Counted(Measured):
    """A whole number."""

    def read(self, typed: str, reading: Reading) -> int:
        value = super().read(typed, reading)
        if value != int(value):
            raise Refusal(say("values.not_whole", typed=excerpt(typed)))
        return int(value)


def _words(typed: object) -> str:
    if not isinstance(typed, str):
        raise Refusal(say("reading.expected_value"))
    if len(typed) > LONGEST_TEXT:
        raise Refusal(say("values.text_too_long", limit=LONGEST_TEXT))
    # Systems encode an accent as one character or two, and names must match either way.
    words = unicodedata.normalize("NFC", " ".join(typed.split()))
    if not words.replace("\N{SOFT HYPHEN}", "").isprintable():
        raise Refusal(say("values.control_characters"))
    return words


FreeText = Annotated[str, BeforeValidator(_words)]
Included = Literal["included"]

Depth = Annotated[float, Measured("m", 0, 1000)]
Length = Annotated[float, Measured("m", 0.001, 1000)]
Perimeter = Annotated[float, Measured("m", 0, 100_000, above_least=True)]
Coordinate = Annotated[float, Measured("m", -1e7, 1e7)]
Area = Annotated[float, Measured("m2", 0, 1e7, above_least=True)]
Volume = Annotated[float, Measured("m3", 0, 1e7)]
Force = Annotated[float, Action("t", -1e8, 1e8)]
Moment = Annotated[float, Action("t-m", -1e10, 1e10)]
PositiveForce = Annotated[float, Action("t", 0, 1e8)]
Pressure = Annotated[float, Measured("t/m2", 0, 100_000)]
PositivePressure = Annotated[float, Measured("t/m2", 0, 100_000, above_least=True)]
Modulus = Annotated[float, Measured("t/m2", 0, 1e8, above_least=True)]
UnitWeight = Annotated[float, Weight("t/m3", 0.01, 30)]
Density = Annotated[float, Mass("Mg/m3", 0.01, 30)]
FrictionAngle = Annotated[float, Measured("deg", 0, 60)]
Fraction = Annotated[float, Measured("%", 0, 100)]
WaterContent = Annotated[float, Measured("%", 0, 2000)]
Duration = Annotated[float, Measured("year", 0, 1000, above_least=True)]
Compressibility = Annotated[float, Measured("cm2/kg", 0, 100)]
