"""The lengths, numbers and diameters that a group's piles may take."""

import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from itertools import product

from compliance.common.text import Text, joined, say
from compliance.design.piles import MOST_PILES, Bell, Grid, PileGroup, Position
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
    rounded_up,
    tidy,
)

# In m, from building practice.
_LEAST_LENGTH, _LEAST_DRIVEN, _LEAST_PIER = 3.0, 0.3, 0.6
_LEAST_FLARE, _CENTIMETRE = 0.3, 0.01
_WIDEST_BELL = 3  # shaft diameters
_MOST_IN_A_ROW = 200
# Every pair is a run of the rules.
_MOST_COUNTS, _MOST_LENGTHS = 14, 7


def piles_of(group: PileGroup, site: Site, hard: Sequence[bool], options: SizingOptions) -> SizeRange:
    """`hard` says of each layer whether these piles would bear on it."""
    if options.piles == "diameter":
        return _diameters(group, options.step)
    grid = group.grid if can_change_count(group) and options.piles != "length" else None
    if grid is None:
        return _lengths(group, site, hard, options.step or LARGE_STEP)
    counts = _counts(group, grid)
    if options.piles == "count":
        return counts
    lengths = _lengths(group, site, hard, options.step or LARGE_STEP)

    def both(count: Size, length: Size) -> Size:
        """In order of the metres of pile."""
        metres = tidy(count.order * (length.order - group.head))
        label, outdated = joined([count.label, length.label]), (*count.outdated, *length.outdated)
        return Size(metres, {**count.fields, **length.fields}, label, outdated=outdated)

    tips = lengths.steps if options.step else _thinned(lengths, _MOST_LENGTHS)
    steps = (both(*pair) for pair in product(_thinned(counts, _MOST_COUNTS), tips))
    return SizeRange(both(counts.drawn, lengths.drawn), steps, ceiling=lengths.ceiling)


def _thinned(sizes: SizeRange, most: int) -> list[Size]:
    """About `most` of them, evenly apart and counted from the one as drawn."""
    steps = [*{size.order: size for size in (*sizes.steps, sizes.drawn)}.values()]
    steps.sort(key=lambda size: size.order)
    every = math.ceil(len(steps) / most)
    return steps[steps.index(sizes.drawn) % every :: every]


def can_change_count(group: PileGroup) -> bool:
    return group.grid is not None and group.grid.columns * group.grid.rows > 1


def _lengths(group: PileGroup, site: Site, hard: Sequence[bool], step: float) -> SizeRange:
    def size(tip: float) -> Size:
        plain = Size(tip, {"tip": tip}, say("sizing.pile", length=f"{tip - group.head:g}", tip=f"{tip:g}"))
        return plain if tip == group.tip else _with_stated_drag(group, plain)

    def is_socketed(tip: float) -> bool:
        """A tip that only touches a hard layer might miss it."""
        at, above = (min(_layer_at(site, depth), len(hard) - 1) for depth in (tip, tidy(tip - group.size)))
        return tip == group.tip or hard[above] or not (hard[at] or tip >= site.bottoms[-1])

    lengths = multiples(step, min(_LEAST_LENGTH, group.tip - group.head), site.bottoms[-1] - group.head)
    may_end_in, ceiling = _layers_to_end_in(group, site, hard)
    tips = (tidy(group.head + length) for length in lengths)
    steps = [size(tip) for tip in tips if may_end_in(_layer_at(site, tip)) and is_socketed(tip)]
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


def _diameters(group: PileGroup, step: float | None) -> SizeRange:
    """Piers of several sizes all gain or lose the same, and the narrowest goes in steps."""
    holders: dict[str, PileGroup | Position] = {"": group}
    holders |= {f"positions.{index}.": pile for index, pile in enumerate(group.positions or ())}
    bells = {f"{at}bell": (pile.bell, pile.size or group.size) for at, pile in holders.items() if pile.bell}
    if bells:
        return _bells(bells, step or STEP)
    sizes = {f"{at}size": pile.size for at, pile in holders.items() if pile.size}
    capacities = tuple(f"{at}moment_capacity" for at, pile in holders.items() if pile.moment_capacity)
    return _sections(group, sizes, capacities, step)


def _sections(
    group: PileGroup, drawn: Mapping[str, float], dropped: tuple[str, ...], step: float | None
) -> SizeRange:
    """A cap keeps its margin round the piles. The moment capacities in `dropped` hold only as drawn."""
    narrowest = min(drawn.values())
    is_pier = narrowest >= _LEAST_PIER and group.installation != "driven"
    cap = (
        {"cap.width": group.cap.width, "cap.length": group.cap.length} if group.cap and not group.slab else {}
    )
    shape = "circle" if group.section == "circle" else "rectangle"

    def size(across: float) -> Size:
        if across == narrowest:
            return Size(across, {**drawn, **cap}, _label(shape, drawn.values()))
        fields = {key: tidy(value + across - narrowest) for key, value in {**drawn, **cap}.items()}
        label = _label(shape, [fields[key] for key in drawn])
        return _with_stated_drag(group, Size(across, fields, label, dropped=dropped))

    least = min(_LEAST_PIER if is_pier else _LEAST_DRIVEN, narrowest)
    sizes = multiples(step or (STEP if is_pier else SMALL_STEP), least, GROWTH * narrowest)
    if dropped:
        larger = [narrowest, *(across for across in sizes if across > narrowest)]
        return SizeRange(size(narrowest), map(size, larger), say("sizing.capacity_of_section"))
    return SizeRange(size(narrowest), map(size, sizes))


def _bells(drawn: Mapping[str, tuple[Bell, float]], step: float) -> SizeRange:
    """Each bell comes with its shaft's diameter. The shaft stays, and so does the bell's slope."""
    narrowest = min(bell.diameter for bell, _ in drawn.values())

    def size(across: float) -> Size:
        gain, fields = across - narrowest, {}
        for at, (bell, shaft) in drawn.items():
            fields[f"{at}.diameter"] = tidy(bell.diameter + gain)
            if bell.height is not None:
                rise = gain * bell.height / (bell.diameter - shaft) if bell.diameter > shaft else gain
                fields[f"{at}.height"] = rounded_up(bell.height + rise, _CENTIMETRE) if gain else bell.height
        return Size(across, fields, _label("bell", [fields[f"{at}.diameter"] for at in drawn]))

    least = narrowest - max(min(bell.diameter - shaft for bell, shaft in drawn.values()) - _LEAST_FLARE, 0)
    spare = min(_WIDEST_BELL * shaft - bell.diameter for bell, shaft in drawn.values())
    diameters = multiples(step, least, narrowest + max(spare, 0))
    return SizeRange(size(narrowest), map(size, diameters))


def _label(shape: str, sizes: Collection[float]) -> Text:
    least, most = (say(f"sizing.{shape}", width=f"{s:g}", length=f"{s:g}") for s in (min(sizes), max(sizes)))
    return least if least == most else say("sizing.between", least=least, most=most)
