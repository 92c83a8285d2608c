"""The shape of a rule pack, as `docs/rules.md` describes it."""

import re
from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, PlainValidator, model_validator

from compliance.common.document import KeyPath, excerpt
from compliance.common.errors import Refusal
from compliance.common.model import Fault, Model, YesNo, unknown
from compliance.common.spelling import with_spanish_keys
from compliance.common.text import Text, say
from compliance.common.units import unit
from compliance.engine.expression import Expression, Name, parse

Basis = Literal["text", "quoted", "unconfirmed", "practice"]

# A rule has exactly one of these keys.
RULE_KINDS = ("require", "declare", "report", "doubt", "warn", "condition", "unchecked")
# The keys of a rule that say how it is shown and sized, and change no result.
PRESENTATION = ("figure", "worked", "sizing")

_TOPIC = re.compile(r"[a-z_]+")


def _line(typed: object) -> str:
    if not isinstance(typed, str) or not typed.strip():
        raise Refusal(say("reading.expected_value" if not isinstance(typed, str) else "reading.required"))
    line = " ".join(typed.split())
    if not line.isprintable():
        raise Refusal(say("values.control_characters"))
    return line


def _bilingual(typed: object) -> Text:
    if isinstance(typed, str):
        return Text.same(_line(typed))
    if not isinstance(typed, dict) or set(typed) != {"es", "en"}:
        raise Refusal(say("pack.bilingual"))
    return Text(with_spanish_keys(_line(typed["es"])), _line(typed["en"]))


def _identifier(pattern: str) -> BeforeValidator:
    def check(typed: object) -> str:
        if not re.fullmatch(pattern, name := _line(typed), re.ASCII) or name == "pi":
            raise Refusal(say("pack.bad_name", name=excerpt(name)))
        return name

    return BeforeValidator(check)


def _listed(typed: object) -> object:
    return [typed] if isinstance(typed, str) else typed


def _unit(typed: object) -> str:
    unit(spelled := _line(typed))
    return spelled


Line = Annotated[str, BeforeValidator(_line)]
Bilingual = Annotated[Text, PlainValidator(_bilingual)]
Parsed = Annotated[Expression, PlainValidator(lambda typed: parse(_line(typed)))]
Identifier = Annotated[str, _identifier(r"[A-Za-z]\w{0,39}")]
RuleId = Annotated[str, _identifier(r"[a-z][\w.]{0,59}")]
ShownIn = Annotated[str, BeforeValidator(_unit)]


class Case(Model):
    """With `worst_case`, this case stands in for a missing input, and the trail says so."""

    when: Parsed | None = None
    value: Parsed | None = None
    otherwise: Parsed | None = None
    because: Bilingual | None = None
    worst_case: YesNo = False

    @property
    def result(self) -> Expression:
        result = self.value or self.otherwise
        assert result is not None
        return result

    def faults(self) -> Iterator[Fault]:
        if (bool(self.when), bool(self.value), bool(self.otherwise)) not in ((1, 1, 0), (0, 0, 1)):
            yield (), say("pack.case_form")


class Formula(Model):
    """One expression, or cases of which exactly one must apply."""

    value: Parsed | None = None
    cases: tuple[Case, ...] = ()
    symbol: Line | None = None
    title: Bilingual | None = None
    shown_in: ShownIn = ""

    @property
    def expressions(self) -> list[Expression]:
        parts = (self.value, *(part for case in self.cases for part in (case.result, case.when)))
        return [part for part in parts if part]

    @model_validator(mode="before")
    @classmethod
    def _bare_expression(cls, typed: Any) -> Any:
        return {"value": typed} if isinstance(typed, str) else typed

    def faults(self) -> Iterator[Fault]:
        if (self.value is None) == (not self.cases):
            yield (), say("design.one_of", first="value", second="cases")
        for index, case in enumerate(self.cases[:-1]):
            if case.otherwise:
                yield ("cases", index), say("pack.otherwise_last")


class Cited(Model):
    """`clause` is one of the pack's topics, or a citation written out."""

    title: Bilingual
    clause: Line
    basis: Basis
    source: Line

    @property
    def expressions(self) -> list[Expression]:
        raise NotImplementedError


class Definition(Formula, Cited):
    title: Bilingual


class Combination(Cited):
    """Each set of `factors` gives one combination for every choice of signs of its `reversible` cases."""

    limit: Literal["failure", "service"] = "failure"
    factors: Annotated[tuple[dict[Identifier, Parsed], ...], Field(min_length=1, max_length=8)]
    reversible: Annotated[tuple[Identifier, ...], Field(max_length=4)] = ()

    @property
    def expressions(self) -> list[Expression]:
        return [factor for factors in self.factors for factor in factors.values()]


class Guard(Model):
    """Something that must hold before the requirement means anything."""

    that: Parsed
    otherwise: Literal["fail", "undetermined"]
    because: Bilingual


class Note(Model):
    when: Parsed | None = None
    says: Bilingual


class Rule(Cited):
    id: RuleId
    subject: Line = Field("", alias="for")
    applies_to: Annotated[tuple[Line, ...], BeforeValidator(_listed)] = ()
    when: Parsed | None = None
    otherwise: Bilingual | None = None
    let: dict[Identifier, Formula] = Field(default_factory=dict)
    provided: tuple[Guard, ...] = ()
    require: Parsed | None = None
    declare: Bilingual | None = None
    report: tuple[Identifier, ...] = ()
    warn: Bilingual | None = None
    doubt: Bilingual | None = None
    condition: Bilingual | None = None
    unchecked: Bilingual | None = None
    unless_declared: Bilingual | None = None
    if_given: YesNo = False
    show: tuple[Identifier, ...] = ()
    notes: tuple[Note, ...] = ()
    shown_in: ShownIn = ""
    figure: Line = ""
    worked: Literal["first", "in_turn", "last"] = "in_turn"
    sizing: Literal["", "barred", "overlap", "distortion"] = ""

    @property
    def kind(self) -> str:
        return next(kind for kind in RULE_KINDS if getattr(self, kind))

    @property
    def sentence(self) -> Text | None:
        """What it says wherever `when` holds."""
        return self.warn or self.doubt or self.condition or self.unchecked

    @property
    def statement(self) -> Text | None:
        """What the engineer vouches for by declaring it, if a declaration answers it."""
        return self.declare or self.unless_declared or (self.doubt and say("engine.doubt_is_unfounded"))

    @property
    def expressions(self) -> list[Expression]:
        """Those that its result rests on."""
        own = (self.require, *map(Name, self.report), self.when, *(guard.that for guard in self.provided))
        return [*filter(None, own), *(part for formula in self.let.values() for part in formula.expressions)]

    def faults(self) -> Iterator[Fault]:
        if bool(self.subject) == bool(self.applies_to):
            yield (), say("pack.applies_to")
        if sum(bool(getattr(self, kind)) for kind in RULE_KINDS) != 1:
            yield (), say("pack.rule_form")
        if self.when and not self.otherwise and (self.require or self.declare):
            yield ("otherwise",), say("pack.reason_needed")
        for key, kind in {"provided": "require", "unless_declared": "require", "if_given": "doubt"}.items():
            if getattr(self, key) and not getattr(self, kind):
                yield (key,), say("pack.only_with", key=key, kind=kind)


class Contents(Model):
    """A pack with everything that it inherits filled in. Only a user's pack has a `name`."""

    format: Literal["1"]
    edition: Line
    name: Line | None = None
    norm: Line
    published: Bilingual
    in_force: YesNo
    sources: dict[str, Bilingual]
    topics: dict[str, Bilingual]
    sections: dict[str, Line] = Field(default_factory=dict)
    define: dict[str, dict[Identifier, Definition]]
    combinations: dict[Identifier, Combination]
    rules: Annotated[tuple[Rule, ...], Field(max_length=2000)]

    def provisions(self) -> Iterator[tuple[str, KeyPath, Cited]]:
        """Everything that carries a basis, with its id and its path."""
        for subject, definitions in self.define.items():
            for name, definition in definitions.items():
                yield f"{subject}.{name}", ("define", subject, name), definition
        for name, combination in self.combinations.items():
            yield f"combinations.{name}", ("combinations", name), combination
        for index, rule in enumerate(self.rules):
            yield rule.id, ("rules", index), rule

    def faults(self) -> Iterator[Fault]:
        seen: set[str] = set()
        for name, path, cited in self.provisions():
            if name in seen:
                yield path, say("design.repeated_name", name=name)
            seen.add(name)
            if cited.source not in self.sources:
                yield (*path, "source"), unknown("pack.unknown_source", cited.source, self.sources)
            if _TOPIC.fullmatch(cited.clause) and cited.clause not in self.topics:
                yield (*path, "clause"), unknown("pack.unknown_topic", cited.clause, self.topics)
        for topic in self.sections:
            if topic not in self.topics:
                yield ("sections", topic), unknown("pack.unknown_topic", topic, self.topics)
        service = {name: c for name, c in self.combinations.items() if c.limit == "service"}
        if [(len(c.factors), c.reversible) for c in service.values()] != [(1, ())]:
            yield ("combinations", *list(service)[-1:]), say("pack.one_service")
