"""A soil's index properties as laboratories report them, and the values that follow from those given."""

import math
import re
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Annotated, NamedTuple

from pydantic import BeforeValidator, Field, model_validator

from compliance.common.document import excerpt
from compliance.common.errors import Refusal
from compliance.common.model import Fault, YesNo
from compliance.common.text import say
from compliance.common.units import plain
from compliance.design.part import Part
from compliance.design.values import Density, Fraction, Measured, UnitWeight, WaterContent
from compliance.mechanics import phases
from compliance.mechanics.classification import Grading

VoidRatio = Annotated[float, Measured("", 0, 50, above_least=True)]
Retained = Annotated[float, Measured("g", 0, 1e6)]

_GROUP = "([GS][WPMC]|[CMO][LH]|PT)"
_NON_PLASTIC = {"np", "n.p.", "n/p"}


def _symbol(typed: object) -> str:
    symbol = re.sub(r"\s*[-–/]\s*", "-", typed.strip().upper()) if isinstance(typed, str) else ""
    if not re.fullmatch(f"{_GROUP}(-{_GROUP})?", symbol):
        raise Refusal(say("soil.not_a_symbol", typed=excerpt(str(typed))))
    return symbol


class Derived(NamedTuple):
    """A value, and the fields that it comes from."""

    value: float
    keys: tuple[str, ...]


class Sieve(Part):
    size: Annotated[float, Measured("mm", 0, 1000, above_least=True)]
    passing: Fraction | None = None
    retained: Retained | None = None

    def faults(self) -> Iterator[Fault]:
        yield from self.exactly_one("passing", "retained")


class IndexProperties(Part):
    unit_weight: UnitWeight | None = None
    density: Density | None = None
    dry_unit_weight: UnitWeight | None = None
    void_ratio: VoidRatio | None = None
    porosity: Annotated[float, Measured("%", 0, 98, above_least=True)] | None = None
    specific_gravity: Annotated[float, Measured("", 1, 6)] | None = None
    saturation: Fraction | None = None
    water_content: WaterContent | None = None

    uscs: Annotated[str, BeforeValidator(_symbol)] | None = None
    grading: Annotated[tuple[Sieve, ...], Field(min_length=2, max_length=50)] | None = None
    pan: Retained | None = None
    gravel: Fraction | None = None
    sand: Fraction | None = None
    fines: Fraction | None = None
    uniformity: Annotated[float, Measured("", 1, 10_000)] | None = None
    curvature: Annotated[float, Measured("", 0, 1000, above_least=True)] | None = None
    liquid_limit: WaterContent | None = None
    plastic_limit: WaterContent | None = None
    plasticity_index: WaterContent | None = None
    non_plastic: YesNo = False

    @model_validator(mode="before")
    @classmethod
    def _np_for_a_limit(cls, typed: object) -> object:
        """Laboratories write NP in place of a limit that a non-plastic soil does not have."""
        if not isinstance(typed, dict):
            return typed
        limits = ("liquid_limit", "plastic_limit", "plasticity_index")
        marked = [key for key in limits if plain(str(typed.get(key))[:9]) in _NON_PLASTIC]
        kept = {key: value for key, value in typed.items() if key not in marked}
        return {"non_plastic": "yes", **kept} if marked else typed

    def weight(self, gravity: float) -> float | None:
        found = self.found_weight(gravity)
        return found.value if found else None

    def found_weight(self, gravity: float) -> Derived | None:
        """The unit weight by the most direct of the phase relations that the given fields allow."""
        direct = self._weighed(gravity) or _from(
            phases.bulk_density_from_dry, *self._fields("dry_unit_weight", "water_content")
        )
        solids, saturation, water = self._fields("specific_gravity", "saturation", "water_content")
        voids = self.found_void_ratio(gravity)
        saturation = saturation or _from(phases.saturation, voids, solids, water)
        return direct or _from(lambda *a: phases.bulk_density(*a) * gravity, voids, solids, saturation)

    def found_void_ratio(self, gravity: float) -> Derived | None:
        stated, porosity, dry = self._fields("void_ratio", "porosity", "dry_unit_weight")
        solids, saturation, water = self._fields("specific_gravity", "saturation", "water_content")
        dry = dry or _from(phases.dry_density_from_bulk, self._weighed(gravity), water)
        found = (
            stated
            or _from(phases.void_ratio_from_porosity, porosity)
            or _from(lambda d, s: phases.void_ratio_from_density(d / gravity, 0, s), dry, solids)
            or _from(phases.void_ratio_from_water, water, solids, saturation)
        )
        return found if found and found.value > 0 else None

    def _weighed(self, gravity: float) -> Derived | None:
        unit_weight, density = self._fields("unit_weight", "density")
        return unit_weight or _from(lambda mass: mass * gravity, density)

    def _fields(self, *keys: str) -> list[Derived | None]:
        return [Derived(getattr(self, key), (key,)) if self.given(key) else None for key in keys]

    @property
    def grading_curve(self) -> Grading | None:
        if self.grading is None:
            return None
        sizes = [sieve.size for sieve in self.grading]
        if self.pan is None:
            return Grading(sizes, [sieve.passing or 0.0 for sieve in self.grading])
        return Grading.from_retained(sizes, [sieve.retained or 0.0 for sieve in self.grading], self.pan)

    def faults(self) -> Iterator[Fault]:
        yield from self.at_most_one("unit_weight", "density")
        if self.non_plastic and self.plasticity_index:
            yield ("plasticity_index",), say("design.either", first="non_plastic", second="plasticity_index")
        if self.grading is not None:
            yield from self._grading_faults(self.grading)
        elif self.pan is not None:
            yield from self.together("grading", "pan")

    def _grading_faults(self, sieves: tuple[Sieve, ...]) -> Iterator[Fault]:
        if any((sieve.retained is None) != (self.pan is None) for sieve in sieves):
            yield ("grading",), say("soil.grading_form")
        by_size = sorted(enumerate(sieves), key=lambda entry: entry[1].size)
        for (_, finer), (index, sieve) in pairwise(by_size):
            if sieve.size == finer.size or (sieve.passing or 0) < (finer.passing or 0):
                yield ("grading", index), say("soil.grading_order")


def _from(relation: Callable[..., float], *arguments: Derived | None) -> Derived | None:
    known = [argument for argument in arguments if argument is not None]
    if len(known) < len(arguments) or math.isnan(value := relation(*(each.value for each in known))):
        return None
    return Derived(value, tuple(dict.fromkeys(key for each in known for key in each.keys)))
