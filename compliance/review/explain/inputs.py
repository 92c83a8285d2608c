"""The fields of a design that a check rests on: where each is written, and which are worth varying."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from pydantic import BaseModel

from compliance.common.document import Entries, Items, KeyPath, Node, locate
from compliance.common.errors import InputError, Place
from compliance.common.measure import Measure, UnitSystem
from compliance.common.model import unknown
from compliance.common.text import Text
from compliance.common.units import plain, unit
from compliance.design.design import WHOLE_BUILDING, Design
from compliance.design.fields import Slot, slots
from compliance.design.glossary import field_label
from compliance.design.loads import GRAVITY_CASES
from compliance.design.values import Action, Counted
from compliance.engine.results import Check
from compliance.engine.working import Step

# What a designer would change or a reviewer doubt, the likeliest first. A pair is a group and its field.
_MAIN = (
    *("width", "diameter", "base_width", "tip", "height", "angle", "cohesion", "unconfined_strength"),
    *("friction_angle", "depth", ("dead", "P"), "length", "size", "columns", "rows", "water_table", "level"),
    *("surcharge", "capacity", "spacing", "embedment", "horizontal", "seismic_coefficient"),
    ("live_max", "P"),
    *("compression_index", "compressibility", "preconsolidation", "ocr", "elastic_modulus", "My", "Mx"),
)
_MOST_MAIN = 12
_MOST_ALIKE = 2
_MOST_WEIGHED = 8


class CitedInput(NamedTuple):
    """An input of the check: the `step` that read it, where it is written, and its text as `typed`."""

    step: Step
    field: str
    place: Place
    typed: str


class Variable(NamedTuple):
    """A number of the design, with its value and its possible range in the reader's unit.

    `field` is its path as the trail names it, and `as_typed` as the design does.
    """

    path: KeyPath
    field: str
    as_typed: str
    place: Place
    label: Text
    value: Measure
    least: float
    most: float
    is_whole: bool
    is_cited: bool


class _WrittenField(NamedTuple):
    path: KeyPath
    slot: Slot
    node: Node
    value: object


class Inputs:
    def __init__(self, design: Design, check: Check, units: UnitSystem) -> None:
        self._design, self._check, self._units = design, check, units
        self._document = design.source.document
        self._written = list(_written_in(design, self._document, ()))

    @cached_property
    def _steps(self) -> dict[KeyPath, Step]:
        """The check's inputs by their paths, in the order of its working."""
        places = ((locate(self._document, written.path), written.path) for written in self._written)
        paths = {(field, place._replace(file="")): path for (place, field), path in places}
        found: dict[KeyPath, Step] = {}
        for step in self._check.working.steps:
            if step.origin and (path := paths.get((step.origin.field, step.origin.place._replace(file="")))):
                found.setdefault(path, step)
        return found

    def cited(self) -> tuple[CitedInput, ...]:
        """In the order in which a design lists them. A layer comes with the depth at which it ends."""
        layers = {path[:3] for path in self._steps if path[:2] == ("site", "layers")}
        found = []
        for path, slot, node, value in self._written:
            step = self._steps.get(path)
            if not step and path[:-1] in layers and slot.name in ("bottom", "thickness"):
                assert isinstance(value, float)
                step = Step("layer", slot.name, "", field_label(slot.owner, slot.name), Measure(value, "m"))
            if step:
                place, field = locate(self._document, path, as_typed=True)
                found.append(CitedInput(step, field, place, node if isinstance(node, str) else ""))
        return tuple(found)

    @cached_property
    def variables(self) -> list[Variable]:
        """The numbers that the governing case read, then the element's main ones and the water table."""
        numbers = {written.path: written for written in self._numbers()}
        own = self._own_elements()
        unseen = [path for path in numbers if path[:2] in own or path == ("site", "water_table")]
        likely = [path for path in unseen if _rank(path) < len(_MAIN)]
        return [self._variable(numbers[p]) for p in dict.fromkeys([*self._steps, *likely]) if p in numbers]

    def main(self, influence: Callable[[Variable], float]) -> list[Variable]:
        """The variables most worth sweeping. Where many layers share a field, `influence` picks a few."""
        alike: dict[KeyPath, list[Variable]] = defaultdict(list)
        for variable in sorted(self.variables, key=lambda v: _rank(v.path)):
            alike[tuple(key for key in variable.path if isinstance(key, str))].append(variable)
        chosen: list[tuple[int, Variable]] = []
        for kind in alike.values():
            if len(chosen) < _MOST_MAIN:
                chosen += enumerate(_foremost(kind, influence))
        # Time may run out, so the first variable of every field comes before a second layer's.
        return [variable for _, variable in sorted(chosen[:_MOST_MAIN], key=lambda entry: entry[0])]

    def named(self, fields: Sequence[str]) -> list[Variable]:
        """The variables that a user names: any by its whole path, or the check's own by its last keys."""
        found = []
        for typed in fields:
            own = [variable for variable in self.variables if _ends_with(variable, typed)]
            if not (matching := own or [v for v in map(self._variable, self._numbers()) if _is(v, typed)]):
                known = [v.as_typed for v in self.variables] + [
                    v.as_typed.split(".")[-1] for v in self.variables
                ]
                raise InputError.of(unknown("explain.unknown_field", typed, known))
            found += matching
        return list(dict.fromkeys(found))

    def _numbers(self) -> Iterator[_WrittenField]:
        return (w for w in self._written if w.slot.measured and type(w.value) in (int, float))

    def _own_elements(self) -> set[KeyPath]:
        """The check's element; or, for the whole building, those that its governing case names."""
        names = {self._check.element}
        if self._check.element == WHOLE_BUILDING:
            texts = [self._check.case, *(step.value for step in self._check.working.steps)]
            names = {text.en for text in texts if isinstance(text, Text)}
        # A tie beam's forces, and so the loads at its far end, come from the footing that it holds.
        names |= {beam.footing for beam in self._design.tie_beams if names & {beam.id, beam.next_footing}}
        return {path for path, element in self._design.elements() if element.id in names}

    def _variable(self, written: _WrittenField) -> Variable:
        path, slot, _, value = written
        measured = slot.measured
        assert measured is not None and isinstance(value, int | float)
        usual = unit(measured.unit)
        on_a_strip = path[0] == "footings" and self._design.footings[int(path[1])].shape == "strip"
        # Tonnes give way to the reader's system. Other usual units, such as % and cm²/s, are read in both.
        preferred = "" if measured.unit.startswith("t") else measured.unit

        def shown(number: float) -> Measure:
            per_metre = on_a_strip and isinstance(measured, Action)
            return Measure.of(number, usual.dimension, per_metre).shown(self._units, preferred)

        (place, field), (_, as_typed) = (locate(self._document, path, typed) for typed in (False, True))
        least, most = (shown(bound * usual.factor).value for bound in (measured.least, measured.most))
        if path[-1] == "P" and path[-2] in GRAVITY_CASES and value > 0:
            least = 0.0
        label, is_whole = field_label(slot.owner, slot.name), isinstance(measured, Counted)
        return Variable(
            path, field, as_typed, place, label, shown(value), least, most, is_whole, path in self._steps
        )


def _foremost(alike: list[Variable], influence: Callable[[Variable], float]) -> list[Variable]:
    if len(alike) == 1:
        return alike
    weights = {variable: influence(variable) for variable in alike[:_MOST_WEIGHED]}
    return sorted((v for v in weights if weights[v]), key=lambda v: -weights[v])[:_MOST_ALIKE]


def _written_in(model: BaseModel, group: Entries, within: KeyPath) -> Iterator[_WrittenField]:
    for name, slot in slots(type(model)).items():
        if name not in group:
            continue
        node, value = group[name], getattr(model, name)
        entries = [_WrittenField((*within, name), slot, node, value)]
        if isinstance(node, Items):
            yield entries.pop()
            entries = [_WrittenField((*within, name, i), slot, node[i], item) for i, item in enumerate(value)]
        for entry in entries:
            yield entry
            if isinstance(entry.value, BaseModel) and isinstance(entry.node, Entries):
                yield from _written_in(entry.value, entry.node, entry.path)


def _rank(path: KeyPath) -> int:
    return next((rank for rank, key in enumerate(_MAIN) if key in (path[-1], path[-2:])), len(_MAIN))


def _is(variable: Variable, typed: str) -> bool:
    return plain(typed) in (plain(variable.field), plain(variable.as_typed))


def _ends_with(variable: Variable, typed: str) -> bool:
    return any(plain(f".{name}").endswith(plain(f".{typed}")) for name in (variable.field, variable.as_typed))
