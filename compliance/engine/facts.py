"""The shape of `rules/facts/`, which declares every name that Python supplies, and of `rules/things.yaml`."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Annotated, Any, Literal

from numpy.typing import ArrayLike
from pydantic import Field, PlainValidator

from compliance.common.model import Fault, Model
from compliance.common.text import say
from compliance.common.units import unit
from compliance.engine.kinds import FLAG, LABEL, PURE, Kind, number_in
from compliance.engine.schema import Bilingual, Identifier, Line, ShownIn

Method = Callable[[Any], ArrayLike]
# figure: a figure draws it. no_table: a figure draws its table. once: not if a later step repeats it.
# unless_zero: its column is left out of a table in which it is always zero.
# never: it only repeats another frame's step, or asks for a missing input.
Printed = Literal["always", "never", "figure", "no_table", "once", "unless_zero"]


def _kind(typed: object) -> Kind:
    if isinstance(typed, list):
        return Kind("choice", choices=tuple(map(str, typed)))
    return {"number": PURE, "flag": FLAG, "label": LABEL}.get(str(typed)) or number_in(str(typed))


# A unit, which gives only the dimension; `number`, `flag` or `label`; or the words of a choice.
Holds = Annotated[Kind, PlainValidator(_kind)]


class Fact(Model):
    """A `field` of the design, for which `worst` may stand in, or a value computed by a `method`."""

    title: Bilingual
    holds: Holds
    symbol: Line = ""
    shown_in: ShownIn = ""
    field: Line = ""
    worst: Line = ""
    method: Bilingual | None = None
    reads: tuple[Line, ...] = ()
    printed: Printed = "always"

    def faults(self) -> Iterator[Fault]:
        if not self.field and self.method is None:
            yield (), say("pack.field_or_method")
        if self.shown_in and unit(self.shown_in).dimension != self.holds.dimension:
            yield ("shown_in",), say("pack.shown_in", unit=self.shown_in, found=self.holds.described)
        options = self.holds.choices or (("yes", "no") if self.holds == FLAG else ())
        if self.worst and self.worst not in options:
            yield ("worst",), say("values.not_an_option", typed=self.worst, options=", ".join(options))


class Subject(Model):
    """`needs` are the pack's definitions that Python reads here, and `reads` what choosing the rows takes.

    `outer` gives another name to a value of the subject that this one lies within.
    """

    title: Bilingual
    kind_of: tuple[Identifier, ...] = ()
    within: tuple[Identifier, ...] = ()
    needs: dict[Identifier, Holds] = Field(default_factory=dict)
    reads: tuple[Line, ...] = ()
    outer: dict[Identifier, Identifier] = Field(default_factory=dict)
    facts: dict[Identifier, Fact] = Field(default_factory=dict)


class ThingEntry(Model):
    """`choices` are those that are the same for every such thing."""

    title: Bilingual
    list: Line = ""
    related: tuple[Line, ...] = ()
    subject: Identifier
    choices: dict[Identifier, Line] = Field(default_factory=dict)
    parts: dict[Identifier, Identifier] = Field(default_factory=dict)


class Declared(Model):
    subjects: dict[Identifier, Subject]
    things: dict[Identifier, ThingEntry]
    figures: dict[Identifier, dict[Identifier, Line]]


@dataclass(frozen=True, eq=False)
class Supplied:
    """A fact, with the Python that computes it. Without any, it is read from its field."""

    subject: str
    name: str
    fact: Fact
    method: Method | None
