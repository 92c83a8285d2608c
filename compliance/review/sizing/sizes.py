"""One size, the sizes that an element may take, and the steps between them."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, TypeVar

from pydantic import BaseModel

from compliance.common.document import KeyPath
from compliance.common.text import Text
from compliance.design.element import Element
from compliance.design.loads import Outdated
from compliance.mechanics.arrays import Point

M = TypeVar("M", bound=BaseModel)
PileSizing = Literal["length", "count", "both", "diameter"]

# In m. These come from building practice or bound the search; none is the norm's.
STEP, LARGE_STEP, SMALL_STEP = 0.1, 0.5, 0.05
LONGEST = 1000.0
GROWTH = 2


class SizingOptions(NamedTuple):
    """Lengths are in m. Each that is left out takes the value that is usual for the kind of element."""

    step: float | None = None
    least_side: float | None = None
    piles: PileSizing = "length"


class Size(NamedTuple):
    """`fields` are by their dotted path within the element: lengths in m, and counts as integers.

    The rest is what follows from them. The centre moves by `shift`, the dead load gains `added_weight`, the
    fields in `dropped` no longer hold, and what is `outdated` is left for the engineer to correct.
    """

    order: float
    fields: Mapping[str, float]
    label: Text
    shift: Point = (0.0, 0.0)
    added_weight: float = 0.0
    dropped: tuple[str, ...] = ()
    outdated: tuple[Outdated, ...] = ()
    leaves_the_line: bool = False


class SizeRange(NamedTuple):
    """The size as `drawn` and the `steps` to try. `floor` and `ceiling` say why they go no further."""

    drawn: Size
    steps: Iterable[Size]
    floor: Text | None = None
    ceiling: Text | None = None


@dataclass(frozen=True, eq=False)
class CandidateSizes:
    """One item to size, and its `sizes` in order. `drawn` is the index of the design's own.

    The indices to try are `on_step`, which includes `drawn` only if that is a multiple of the step.

    An excavation is one item for each `layer` that wells could relieve.
    """

    path: KeyPath
    element: Element
    sizes: tuple[Size, ...]
    on_step: tuple[int, ...]
    drawn: int
    layer: str | None = None
    floor: Text | None = None
    ceiling: Text | None = None

    def above(self, index: int) -> list[int]:
        return [other for other in self.on_step if other > index]

    def below(self, index: int) -> list[int]:
        """The smaller sizes to try, the nearest first."""
        return [other for other in reversed(self.on_step) if other < index]

    def is_reduced(self, index: int) -> bool:
        """Whether it has less of anything than as drawn, as more but shorter piles have."""
        now, drawn = self.sizes[index].fields, self.sizes[self.drawn].fields
        return index < self.drawn or any(now[key] < drawn[key] for key in drawn if "spacing" not in key)

    def element_at(self, index: int) -> Element:
        return self.element if self.layer else resized(self.element, self.sizes[index])


def resized(element: M, size: Size) -> M:
    """Its geometry at that size, with its loads as drawn."""
    moved = {
        axis: at + by
        for axis, by in zip("xy", size.shift, strict=True)
        if by and (at := getattr(element, axis)) is not None
    }
    for key, value in {**size.fields, **moved}.items():
        element = _changed(element, path_of(key), value)
    return element


def path_of(key: str) -> KeyPath:
    return tuple(int(step) if step.isdecimal() else step for step in key.split("."))


def _changed(holder: Any, path: KeyPath, value: float) -> Any:
    if not path:
        return value
    if isinstance(step := path[0], int):
        return *holder[:step], _changed(holder[step], path[1:], value), *holder[step + 1 :]
    return holder.model_copy(update={step: _changed(getattr(holder, step), path[1:], value)})


def multiples(step: float, least: float, most: float) -> list[float]:
    first, last = math.ceil(tidy(least / step)), math.floor(tidy(min(most, LONGEST) / step))
    return [tidy(count * step) for count in range(first, last + 1)]


def rounded_up(length: float, step: float) -> float:
    return tidy(math.ceil(tidy(length / step)) * step)


def rounded_down(length: float, step: float) -> float:
    return tidy(math.floor(tidy(length / step)) * step)


def tidy(length: float) -> float:
    return round(length, 9) + 0.0
