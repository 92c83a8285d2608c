"""How stiff a mat, a strip or the slab over piles is in bending."""

from dataclasses import replace
from typing import Annotated, Literal

from pydantic import ValidationInfo

from compliance.common.errors import Refusal
from compliance.common.text import say
from compliance.common.units import unit
from compliance.design.numbers import number_and_unit
from compliance.design.part import Part
from compliance.design.values import Length, Measured, Reading

_WORDS = ("rigid", "flexible")
_WHOLE_SECTION = "t-m2"


class Bending(Measured):
    """EI for each metre of width, or a word. That of the whole section is spread over the shorter side."""

    def _validate(self, typed: object, info: ValidationInfo) -> str | float:  # type: ignore[override]
        if typed in _WORDS:
            return str(typed)
        if not isinstance(typed, str) or not any(map(str.isdigit, typed)):
            raise Refusal(say("stiffness.word_or_number"))
        spelled = number_and_unit(typed)[1]
        if not spelled or unit(spelled).dimension != unit(_WHOLE_SECTION).dimension:
            return super()._validate(typed, info)
        sides = [info.data.get(side) for side in ("width", "length", "diameter")]
        whole = replace(self, unit=_WHOLE_SECTION).read(typed, info.context or Reading())
        return whole / min(filter(None, sides), default=1.0)


Stiffness = Annotated[float | Literal["rigid", "flexible"], Bending("t-m2/m", 0, 1e15, above_least=True)]


class GradeBeam(Part):
    """A strip's beam, or those of a mat, `spacing` apart both ways. `height` counts from the underside."""

    width: Length
    height: Length
    spacing: Length | None = None
