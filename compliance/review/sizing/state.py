"""One size for each element, applied to the design and checked for overlaps in plan."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping

import numpy as np

from compliance.common.document import KeyPath
from compliance.design.design import FOUNDATION_LISTS, Design
from compliance.design.editing import with_values
from compliance.design.element import Element
from compliance.design.excavations import Excavation
from compliance.design.piles import PileGroup
from compliance.design.shallow import ShallowFoundation
from compliance.mechanics.plan import overlapping_pairs
from compliance.review.sizing.candidates import CandidateSizes

# The index of each element's size. An element that is left out stays as drawn.
State = Mapping[CandidateSizes, int]
Edit = tuple[KeyPath, str | None]


def design_at(design: Design, state: State) -> Design:
    edits: list[Edit] = []
    levels: dict[KeyPath, dict[str, float | None]] = defaultdict(dict)
    for item, index in state.items():
        if index != item.drawn and item.layer:
            levels[item.path][item.layer] = item.sizes[index].fields.get("level")
        elif index != item.drawn:
            edits += _fields(item, index)
    for path, pit in design.elements("excavations"):
        if path in levels and isinstance(pit, Excavation):
            edits += _relief(path, {well.layer: well.level for well in pit.relief} | levels[path])
    return with_values(design, dict(edits))


def _fields(item: CandidateSizes, index: int) -> Iterator[Edit]:
    drawn = item.sizes[item.drawn].fields
    for key, value in item.sizes[index].fields.items():
        if value != drawn[key]:
            yield ((*item.path, *key.split(".")), str(value) if isinstance(value, int) else _metres(value))


def _relief(path: KeyPath, levels: Mapping[str, float | None]) -> Iterator[Edit]:
    yield (*path, "relief"), None
    wells = [(layer, level) for layer, level in levels.items() if level is not None]
    for index, (layer, level) in enumerate(wells):
        yield (*path, "relief", index, "layer"), layer
        yield (*path, "relief", index, "level"), _metres(level)


def _metres(length: float) -> str:
    # 1.125 could be read as a thousand and more; 1.1250 cannot.
    number = f"{length:.12g}"
    return f"{number}0 m" if len(number.partition(".")[2]) == 3 else f"{number} m"


def overlaps(design: Design, state: State) -> list[tuple[str, str]]:
    """The foundations that share some of their plan, among those that have a position."""
    sized = {item.element.id: item.element_at(index) for item, index in state.items()}
    outlines = {
        element.id: outline
        for _, element in design.elements(*FOUNDATION_LISTS)
        if (outline := _outline(sized.get(element.id, element)))
    }
    if len(outlines) < 2:
        return []
    names, rows = list(outlines), np.array(list(outlines.values()))
    pairs = overlapping_pairs(rows[:, :2], rows[:, 2:4], rows[:, 4] == 1, np.ones(len(names), dtype=bool))
    return [(names[first], names[second]) for first, second in pairs]


def _outline(base: Element) -> tuple[float, float, float, float, bool] | None:
    """Its centre, its sides, and whether it is a circle."""
    if not isinstance(base, ShallowFoundation | PileGroup) or base.x is None or base.y is None:
        return None
    if isinstance(base, ShallowFoundation):
        width, length = base.sides
        return base.x, base.y, width, length or math.inf, base.shape == "circle"
    if cover := base.slab or base.cap:
        return base.x, base.y, cover.width, cover.length, False
    (x, width), (y, length) = (((a.min() + a.max()) / 2, float(np.ptp(a)) + base.size) for a in base.axes)
    return base.x + x, base.y + y, width, length, False
