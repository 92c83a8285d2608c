"""What a submitted report asserts, to be compared with what the rules compute."""

from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

from compliance.common.errors import Refusal
from compliance.common.measure import Measure
from compliance.common.model import Fault
from compliance.common.text import say
from compliance.common.units import unit
from compliance.design.numbers import number_and_unit
from compliance.design.part import Part
from compliance.design.values import FreeText, Measured

LARGEST_CLAIM = 1e15


class AnyDimension(Measured):
    """A number kept with its unit as typed, since only the rule knows which dimension it must have."""

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(_as_typed, handler(source))


def _as_typed(typed: object) -> Measure:
    if not isinstance(typed, str):
        raise Refusal(say("reading.expected_value"))
    number, spelled = number_and_unit(typed)
    unit(spelled)
    return Measure(float(f"{number:.12g}"), spelled if number else "")


Claimed = Annotated[Measure, AnyDimension("", -LARGEST_CLAIM, LARGEST_CLAIM)]


class Claim(Part):
    """Without an `element`, it is about the whole building."""

    rule: FreeText
    element: FreeText | None = None
    demand: Claimed | None = None
    capacity: Claimed | None = None

    def faults(self) -> Iterator[Fault]:
        if not self.given("demand", "capacity"):
            yield (), say("claims.side_needed")
