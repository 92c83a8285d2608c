"""The sizes that each element may take, from the smallest up. No rule is consulted here."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeVar

from pydantic import BaseModel

from compliance.common.document import KeyPath
from compliance.common.text import Text, say
from compliance.design.element import Element
from compliance.design.excavations import FIRM_BASE, Excavation
from compliance.design.piles import MOST_PILES, Grid, PileGroup
from compliance.design.shallow import Mat, ShallowFoundation
from compliance.design.site import Site
from compliance.design.walls import Wall

M = TypeVar("M", bound=BaseModel)
PileSizing = Literal["length", "count"]

# In m. These come from building practice or bound the search; none is the norm's.
_LEAST_SIDE = 0.6
_STEP, _LARGE_STEP, _SPACING_STEP = 0.1, 0.5, 0.05
_LEAST_PILE = 3.0
_WIDEST_FOOTING = 10.0
_BELOW_THE_FLOOR = 1.0
_LONGEST = 1000.0
_MOST_IN_A_ROW = 200
_GROWTH = 2


class SizingOptions(NamedTuple):
    """Lengths are in m. Each that is left out takes the value that is usual for the kind of element."""

    step: float | None = None
    least_side: float | None = None
    piles: PileSizing = "length"


class Size(NamedTuple):
    """`fields` are by their dotted path within the element: lengths in m, and counts as integers."""

    order: float
    fields: Mapping[str, float]
    label: Text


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

    def above(self, index: int) -> list[int]:
        return [other for other in self.on_step if other > index]

    def below(self, index: int) -> list[int]:
        """The smaller sizes to try, the nearest first."""
        return [other for other in reversed(self.on_step) if other < index]

    def element_at(self, index: int) -> Element:
        return self.element if self.layer else _changed(self.element, self.sizes[index].fields)


def candidates_of(
    path: KeyPath, element: Element, site: Site, options: SizingOptions
) -> list[CandidateSizes]:
    """A slope or a fill has no size to choose, and so no candidates."""
    if isinstance(element, Excavation):
        return list(_wells(path, element, site, options.step or _STEP))
    if isinstance(element, ShallowFoundation):
        drawn, sizes = _plans(element, options)
    elif isinstance(element, Wall):
        drawn, sizes = _bases(element, options.step or _STEP)
    elif not isinstance(element, PileGroup):
        return []
    elif options.piles == "count" and (grid := element.grid) and grid.columns * grid.rows > 1:
        drawn, sizes = _counts(element, grid)
    else:
        drawn, sizes = _lengths(element, site, options.step or _LARGE_STEP)
    possible = [size for size in sizes if not any(_changed(element, size.fields).faults())]
    return [_in_order(path, element, drawn, possible or [drawn])]


def _in_order(
    path: KeyPath, element: Element, drawn: Size, steps: list[Size], layer: str | None = None
) -> CandidateSizes:
    sizes = sorted(steps if drawn in steps else [drawn, *steps], key=lambda size: size.order)
    at = sizes.index(drawn)
    on_step = tuple(index for index in range(len(sizes)) if index != at or drawn in steps)
    return CandidateSizes(path, element, tuple(sizes), on_step, at, layer)


def _plans(base: ShallowFoundation, options: SizingOptions) -> tuple[Size, Iterable[Size]]:
    """The longer side goes in steps, and the shorter keeps the proportion, rounded up to a step."""
    keys = _sides_to_size(base)
    drawn = [getattr(base, key) for key in keys]
    longer, shorter, is_mat = max(drawn), min(drawn), isinstance(base, Mat)
    step = options.step or (_LARGE_STEP if is_mat else _STEP)

    def size(sides: list[float]) -> Size:
        label = say(f"sizing.{base.shape}", width=f"{sides[0]:g}", length=f"{sides[-1]:g}")
        return Size(sum(sides), dict(zip(keys, sides, strict=True)), label)

    least = options.least_side or min(_LEAST_SIDE, shorter)
    most = max(_GROWTH * longer, _WIDEST_FOOTING, least * longer / shorter + step)
    if base.shape == "strip" and base.length is not None:
        # A strip as wide as it is long would turn, and with it its loads per metre.
        most = min(most, max(base.sides[0], base.length) - step / 2)
    plans = [[_up(side * long / longer, step) for side in drawn] for long in _multiples(step, step, most)]
    if is_mat:
        # The building stands on it, so it only grows.
        return size(drawn), [size(drawn), *(size(sides) for sides in plans if max(sides) > longer)]
    return size(drawn), [size(sides) for sides in plans if min(sides) >= least]


def _sides_to_size(base: ShallowFoundation) -> list[str]:
    if base.shape == "strip":
        return ["length" if base.runs_along_x else "width"]
    return base.given("diameter", "width", "length")


def _bases(wall: Wall, step: float) -> tuple[Size, Iterable[Size]]:
    """The toe stays, so the heel takes the change."""

    def size(width: float) -> Size:
        return Size(width, {"base_width": width}, say("sizing.base", width=f"{width:g}"))

    most = max(_GROWTH * wall.height, wall.base_width + step)
    return size(wall.base_width), map(size, _multiples(step, step, most))


def _lengths(group: PileGroup, site: Site, step: float) -> tuple[Size, Iterable[Size]]:
    def size(tip: float) -> Size:
        return Size(tip, {"tip": tip}, say("sizing.pile", length=f"{tip - group.head:g}", tip=f"{tip:g}"))

    lengths = _multiples(step, min(_LEAST_PILE, group.tip - group.head), site.bottoms[-1] - group.head)
    return size(group.tip), (size(_tidy(group.head + length)) for length in lengths)


def _counts(group: PileGroup, grid: Grid) -> tuple[Size, Iterable[Size]]:
    """A row or a column at a time, whichever keeps the proportion.

    A single row stays single and two stay at least two: one row's moment needs a declaration.
    """
    columns, rows = min(grid.columns, 2), min(grid.rows, 2)
    most = min(_GROWTH**2 * grid.columns * grid.rows, MOST_PILES)
    sizes = []
    while columns * rows <= most and max(columns, rows) <= _MOST_IN_A_ROW:
        sizes.append(_grid_of(group, grid, columns, rows))
        if grid.rows == 1 or (grid.columns > 1 and (columns + 1) / grid.columns <= (rows + 1) / grid.rows):
            columns += 1
        else:
            rows += 1
    possible = [size for size in sizes if all(0 < value <= _LONGEST for value in size.fields.values())]
    return _grid_of(group, grid, grid.columns, grid.rows), possible


def _grid_of(group: PileGroup, grid: Grid, columns: int, rows: int) -> Size:
    """Under a slab the outer piles stay where they are. Otherwise the spacing stays, and a cap follows."""
    fields: dict[str, float] = {"grid.columns": columns, "grid.rows": rows}
    for count, drawn, axis, side in ((columns, grid.columns, "x", "width"), (rows, grid.rows, "y", "length")):
        if drawn == 1:
            continue
        spacing = getattr(grid, f"spacing_{axis}")
        if group.slab:
            spread = -_up(-spacing * (drawn - 1) / (count - 1), _SPACING_STEP)
            fields[f"grid.spacing_{axis}"] = spacing if count == drawn else spread
        elif group.cap:
            fields[f"cap.{side}"] = _tidy(getattr(group.cap, side) + (count - drawn) * spacing)
    return Size(columns * rows, fields, say("sizing.grid", columns=columns, rows=rows))


def _wells(path: KeyPath, pit: Excavation, site: Site, step: float) -> Iterator[CandidateSizes]:
    """Any layer at or under the floor may need wells: the rules know which ones carry water."""

    def size(level: float | None) -> Size:
        if level is None:
            return Size(-1, {}, say("sizing.no_wells"))
        return Size(level, {"level": level}, say("sizing.wells", level=f"{level:g}"))

    drawn = {well.layer: well.level for well in pit.relief}
    under = [
        layer.name for layer, bottom in zip(site.layers, site.bottoms, strict=True) if bottom > pit.depth
    ]
    for name in filter(None, [*under, FIRM_BASE if site.firm_base else None]):
        deepest = _up(max(pit.depth + _BELOW_THE_FLOOR, drawn.get(name, 0)), step)
        yield _in_order(
            path, pit, size(drawn.get(name)), [*map(size, [None, *_multiples(step, 0, deepest)])], name
        )


def _multiples(step: float, least: float, most: float) -> list[float]:
    first, last = math.ceil(_tidy(least / step)), math.floor(_tidy(min(most, _LONGEST) / step))
    return [_tidy(count * step) for count in range(first, last + 1)]


def _up(length: float, step: float) -> float:
    return _tidy(math.ceil(_tidy(length / step)) * step)


def _tidy(length: float) -> float:
    return round(length, 9) + 0.0


def _changed(model: M, fields: Mapping[str, float]) -> M:
    for key, value in fields.items():
        outer, _, inner = key.partition(".")
        model = model.model_copy(
            update={outer: _changed(getattr(model, outer), {inner: value}) if inner else value}
        )
    return model
