"""The base of every pydantic model that users write, and its errors in their words and places."""

from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from itertools import islice
from typing import Annotated, Any, Self, TypeVar, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError, model_validator
from pydantic_core import ErrorDetails

from compliance.common.document import Entries, KeyPath, excerpt, locate
from compliance.common.errors import InputError, Problem, Refusal
from compliance.common.text import Text, say
from compliance.common.units import plain

Fault = tuple[KeyPath, Text]

# Reading stops at this many problems: nobody reads more, and describing each takes time.
MOST_PROBLEMS = 500

_YES = {"yes", "true", "si", "verdadero"}
_NO = {"no", "false", "falso"}
_WRONG_SHAPE = {
    "missing": "reading.required",
    "model_type": "reading.expected_mapping",
    "dict_type": "reading.expected_mapping",
    "tuple_type": "reading.expected_list",
    "string_type": "reading.expected_value",
}


class Faults(ValueError):
    """What is wrong among one model's fields, each by its path from that model."""

    def __init__(self, faults: list[Fault]) -> None:
        super().__init__("; ".join(message.en for _, message in faults))
        self.faults = faults


class Model(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    def faults(self) -> Iterator[Fault]:
        """Faults that involve several fields. Called only once each field is valid by itself."""
        yield from ()

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if faults := list(self.faults()):
            raise Faults(faults)
        return self


def truth(typed: object) -> bool | None:
    word = plain(typed).rstrip(".") if isinstance(typed, str) else ""
    return True if word in _YES else False if word in _NO else None


def _yes_or_no(typed: object) -> bool:
    answer = truth(typed)
    if answer is None:
        raise Refusal(say("values.yes_or_no", typed=excerpt(str(typed))))
    return answer


YesNo = Annotated[bool, BeforeValidator(_yes_or_no)]

M = TypeVar("M", bound=Model)


def validated(model: type[M], document: Entries, context: object = None) -> M:
    """The model, or an `InputError` with every problem at once."""
    try:
        return model.model_validate(document, context=context)
    except ValidationError as error:
        details = error.errors(include_url=False)[:MOST_PROBLEMS]
        raise refusal_of(document, (f for detail in details for f in _faults(model, detail))) from None


def refusal_of(document: Entries, faults: Iterable[Fault]) -> InputError:
    found = islice(faults, MOST_PROBLEMS)
    return in_order(Problem(message, *locate(document, path, as_typed=True)) for path, message in found)


def in_order(problems: Iterable[Problem]) -> InputError:
    distinct = dict.fromkeys(problems)
    return InputError(*sorted(distinct, key=lambda p: (p.place.file, p.place.sheet or "", p.place.line or 0)))


def unknown(key: str, name: str, known: Iterable[str]) -> Text:
    """The message `key` about a name that does not exist, with the nearest that does."""
    spelled = {plain(option): option for option in known}
    nearest = get_close_matches(plain(name[:60]), spelled, n=1, cutoff=0.55)
    hint = say("reading.did_you_mean", name=spelled[nearest[0]]) if nearest else Text.same("")
    return say(key, name=excerpt(name), hint=hint)


def _faults(model: type[Model], detail: ErrorDetails) -> Iterator[Fault]:
    path, kind, context = detail["loc"], detail["type"], detail.get("ctx", {})
    cause = context.get("error")
    if isinstance(cause, Faults):
        yield from (((*path, *within), message) for within, message in cause.faults)
    elif isinstance(cause, Refusal):
        yield path, cause.message
    elif kind == "extra_forbidden":
        yield path, unknown("reading.unknown_key", str(path[-1]), _keys_at(model, path[:-1]))
    elif kind == "literal_error":
        options = context["expected"].replace("'", "").replace(" or ", ", ")
        yield path, say("values.not_an_option", typed=excerpt(str(detail["input"])), options=options)
    elif kind == "too_long":
        yield path, say("reading.too_many", limit=context["max_length"])
    elif kind == "too_short":
        # pydantic also reports this when the items are there but wrong.
        if len(detail["input"]) < context["min_length"]:
            yield path, say("reading.too_few", limit=context["min_length"])
    elif kind in _WRONG_SHAPE:
        yield path, say(_WRONG_SHAPE[kind])
    else:
        yield path, say("reading.invalid", cause=detail["msg"])


def _keys_at(model: type[BaseModel], path: KeyPath) -> list[str]:
    for step in path:
        fields = {field.alias or name: field for name, field in model.model_fields.items()}
        if step in fields:
            model = model_within(fields[str(step)].annotation) or model
    return [field.alias or name for name, field in model.model_fields.items()]


def model_within(annotation: Any) -> type[BaseModel] | None:
    """The model in an annotation such as `tuple[Layer, ...] | None`."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(model_within, get_args(annotation))), None)
