"""The lengths, numbers and diameters that a group's piles may take."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import product

from compliance.common.text import Text, joined, say
from compliance.design.piles import MOST_PILES, Bell, Grid, PileGroup
from compliance.design.site import Site
from compliance.review.sizing.sizes import (
    GROWTH,
    LARGE_STEP,
    LONGEST,
    SMALL_STEP,
    STEP,
    Size,
    SizeRange,
    SizingOptions,
    multiples,
    rounded_down,
    tidy,
)

# In m, from building practice.
_LEAST_LENGTH, _LEAST_DRIVEN, _LEAST_PIER = 3.0, 0.3, 0.6
_STEP_WITH_COUNT = 1.0
_WIDEST_BELL = 3  # shaft diameters
_MOST_IN_A_ROW = 200


def piles_of(group: PileGroup, site: Site, hard: Sequence[bool], options: SizingOptions) -> SizeRange:
    """`hard` says of each layer whether these piles would bear on it."""
    if options.piles == "diameter":
        return _bells(group, group.bell, options.step) if group.bell else _sections(group, options.step)
    grid = group.grid if can_change_count(group) and options.piles != "length" else None
    if grid is None:
        return _lengths(group, site, hard, options.step or LARGE_STEP)
    counts = _counts(group, grid)
    if options.piles == "count":
        return counts
    lengths = _lengths(group, site, hard, options.step or _STEP_WITH_COUNT)

    def both(count: Size, length: Size) -> Size:
        """In order of the metres of pile."""
        metres = tidy(count.order * (length.order - group.head))
        label, outdated = joined([count.label, length.label]), (*count.outdated, *length.outdated)
        return Size(metres, {**count.fields, **length.fields}, label, outdated=outdated)

    steps = (both(*pair) for pair in product(counts.steps, lengths.steps))
    return SizeRange(both(counts.drawn, lengths.drawn), steps, ceiling=lengths.ceiling)


def can_change_count(group: PileGroup) -> bool:
    return group.grid is not None and group.grid.columns * group.grid.rows > 1


def _lengths(group: PileGroup, site: Site, hard: Sequence[bool], step: float) -> SizeRange:
    def size(tip: float) -> Size:
        plain = Size(tip, {"tip": tip}, say("sizing.pile", length=f"{tip - group.head:g}", tip=f"{tip:g}"))
        return plain if tip == group.tip else _with_stated_drag(group, plain)

    lengths = multiples(step, min(_LEAST_LENGTH, group.tip - group.head), site.bottoms[-1] - group.head)
    may_end_in, ceiling = _layers_to_end_in(group, site, hard)
    tips = (tidy(group.head + length) for length in lengths)
    steps = [size(tip) for tip in tips if may_end_in(_layer_at(site, tip))]
    return SizeRange(size(group.tip), steps, ceiling=ceiling)


def _layer_at(site: Site, depth: float) -> int:
    """A depth on a contact is in the layer below, and one past the profile is in one more than it has."""
    return sum(bottom <= depth for bottom in site.bottoms)


def _layers_to_end_in(
    group: PileGroup, site: Site, hard: Sequence[bool]
) -> tuple[Callable[[int], bool], Text | None]:
    """No pile is taken through a hard layer to softer soil, and only a point pile is taken into one."""
    hard = [*hard, True]
    drawn = _layer_at(site, group.tip)
    first = hard.index(True, drawn)
    past = next((layer for layer in range(first, len(hard)) if not hard[layer]), len(hard))
    if group.kind == "point":
        return lambda layer: layer < past or hard[layer], None
    name = site.layer_name(first) if first < len(site.layers) else None
    ceiling = name and say("sizing.hard_layer", layer=name)
    if first > drawn:
        return lambda layer: layer < first and not hard[layer], ceiling
    # Tips that are drawn in a hard layer may stay in it.
    top = next((layer + 1 for layer in reversed(range(drawn)) if not hard[layer]), 0)
    return lambda layer: layer < past and (layer >= top or not hard[layer]), ceiling


def _with_stated_drag(group: PileGroup, size: Size) -> Size:
    return size._replace(outdated=("negative_friction",)) if group.negative_friction else size


def _counts(group: PileGroup, grid: Grid) -> SizeRange:
    sizes = (_grid_of(group, grid, columns, rows) for columns, rows in _columns_and_rows(grid))
    possible = [size for size in sizes if all(0 < value <= LONGEST for value in size.fields.values())]
    return SizeRange(_grid_of(group, grid, grid.columns, grid.rows), possible)


def _columns_and_rows(grid: Grid) -> Iterator[tuple[int, int]]:
    """A row or a column at a time, whichever keeps the proportion.

    A single row stays single and two stay at least two: one row leaves its moment to the piles' bending.
    """
    columns, rows = min(grid.columns, 2), min(grid.rows, 2)
    most = min(GROWTH**2 * grid.columns * grid.rows, MOST_PILES)
    while columns * rows <= most and max(columns, rows) <= _MOST_IN_A_ROW:
        yield columns, rows
        if grid.rows == 1 or (grid.columns > 1 and (columns + 1) / grid.columns <= (rows + 1) / grid.rows):
            columns += 1
        else:
            rows += 1


def _grid_of(group: PileGroup, grid: Grid, columns: int, rows: int) -> Size:
    """Under a slab the outer piles stay where they are. Otherwise the spacing stays, and a cap follows."""
    fields: dict[str, float] = {"grid.columns": columns, "grid.rows": rows}
    for count, drawn, axis, side in ((columns, grid.columns, "x", "width"), (rows, grid.rows, "y", "length")):
        if drawn == 1:
            continue
        spacing = getattr(grid, f"spacing_{axis}")
        if group.slab:
            spread = rounded_down(spacing * (drawn - 1) / (count - 1), SMALL_STEP)
            fields[f"grid.spacing_{axis}"] = spacing if count == drawn else spread
        elif group.cap:
            fields[f"cap.{side}"] = tidy(getattr(group.cap, side) + (count - drawn) * spacing)
    size = Size(columns * rows, fields, say("sizing.grid", columns=columns, rows=rows))
    cap_changes = (columns, rows) != (grid.columns, grid.rows) and not group.given("slab", "cap")
    return size._replace(outdated=("self_weight",)) if cap_changes else size


def _sections(group: PileGroup, step: float | None) -> SizeRange:
    """A cap keeps its margin round the piles. A stated moment capacity is that of the section as drawn."""
    is_pier = group.size >= _LEAST_PIER and group.installation != "driven"
    dropped = tuple(group.given("moment_capacity"))

    def size(across: float) -> Size:
        fields = {"size": across}
        if (cap := group.cap) and not group.slab:
            grown = across - group.size
            fields |= {"cap.width": tidy(cap.width + grown), "cap.length": tidy(cap.length + grown)}
        shape = "circle" if group.section == "circle" else "rectangle"
        plain = Size(across, fields, say(f"sizing.{shape}", width=f"{across:g}", length=f"{across:g}"))
        return plain if across == group.size else _with_stated_drag(group, plain._replace(dropped=dropped))

    least = min(_LEAST_PIER if is_pier else _LEAST_DRIVEN, group.size)
    sizes = multiples(step or (STEP if is_pier else SMALL_STEP), least, GROWTH * group.size)
    if dropped:
        larger = [group.size, *(across for across in sizes if across > group.size)]
        return SizeRange(size(group.size), map(size, larger), say("sizing.capacity_of_section"))
    return SizeRange(size(group.size), map(size, sizes))


def _bells(group: PileGroup, bell: Bell, step: float | None) -> SizeRange:
    """The shaft stays, and so does the slope of the bell's side."""

    def size(diameter: float) -> Size:
        fields = {"bell.diameter": diameter}
        if bell.height is not None:
            flare = (diameter - group.size) / (bell.diameter - group.size)
            fields["bell.height"] = (
                bell.height if flare == 1 else math.ceil(tidy(100 * bell.height * flare)) / 100
            )
        return Size(diameter, fields, say("sizing.bell", width=f"{diameter:g}"))

    diameters = multiples(step or STEP, group.size, max(_WIDEST_BELL * group.size, bell.diameter))
    return SizeRange(size(bell.diameter), (size(each) for each in diameters if each > group.size))
