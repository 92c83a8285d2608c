"""What each field of a design's models holds: all that readers, writers and references need to know."""

from collections.abc import Iterator
from functools import cache
from typing import Any, Literal, NamedTuple, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from compliance.design.values import Measured


class Slot(NamedTuple):
    """A field holds a `model`, a `measured` number, one of some `choices`, a `flag`, or else text.

    With `many` it holds a list of them. A `named` field maps names that the user chooses to texts.
    """

    owner: type[BaseModel]
    name: str
    model: type[BaseModel] | None
    measured: Measured | None
    choices: tuple[str, ...]
    flag: bool
    many: bool
    named: bool
    most: int | None
    required: bool
    default: object

    @property
    def is_table(self) -> bool:
        return self.many and self.model is not None

    @property
    def is_group(self) -> bool:
        return not self.many and self.model is not None

    @property
    def is_value(self) -> bool:
        """Whether it fits in one cell."""
        return self.model is None and not self.named


Route = tuple[Slot, ...]


@cache
def slots(model: type[BaseModel]) -> dict[str, Slot]:
    """In the order in which they are written: what an element is, and then its loads."""
    fields = sorted(model.model_fields.items(), key=lambda entry: entry[0] == "loads")
    return {name: _slot(model, name, field) for name, field in fields}


def routes(model: type[BaseModel], through_tables: bool = False) -> Iterator[Route]:
    """The path to every field of a model, and to those of the groups within it."""
    for slot in slots(model).values():
        yield (slot,)
        if slot.model and (through_tables or not slot.many):
            yield from ((slot, *rest) for rest in routes(slot.model, through_tables))


def keys_of(route: Route) -> tuple[str, ...]:
    return tuple(slot.name for slot in route)


def _slot(owner: type[BaseModel], name: str, field: FieldInfo) -> Slot:
    parts = [*field.metadata, *_parts(field.annotation)]
    origins = [get_origin(part) for part in parts]
    return Slot(
        owner,
        name,
        model=next((p for p in parts if isinstance(p, type) and issubclass(p, BaseModel)), None),
        measured=next((part for part in parts if isinstance(part, Measured)), None),
        choices=tuple(
            w for p in parts if get_origin(p) is Literal for w in get_args(p) if isinstance(w, str)
        ),
        flag=any(part is bool for part in parts),
        many=tuple in origins,
        named=dict in origins,
        most=next((part.max_length for part in parts if getattr(part, "max_length", None)), None),
        required=field.is_required(),
        default=None if field.is_required() or field.default_factory else field.default,
    )


def _parts(annotation: Any) -> Iterator[Any]:
    yield annotation
    if isinstance(annotation, FieldInfo):
        yield from annotation.metadata
    elif get_origin(annotation) is not Literal:
        for argument in get_args(annotation):
            yield from _parts(argument)


def naming_field(model: BaseModel) -> str | None:
    """The field that tells an item of a list from the others."""
    return next((key for key in ("id", "name") if key in type(model).model_fields), None)
