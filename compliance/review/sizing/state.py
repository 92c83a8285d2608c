"""One size for each element, applied to the design and checked for overlaps in plan."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import cast

import numpy as np

from compliance.common.document import Entries, KeyPath
from compliance.common.units import unit
from compliance.design.design import FOUNDATION_LISTS, Design
from compliance.design.editing import node_at, with_values
from compliance.design.element import Element
from compliance.design.excavations import Excavation
from compliance.design.loads import LOAD_CASES, LoadedElement
from compliance.design.shallow import Footing, ShallowFoundation
from compliance.design.tie_beams import tie_faults
from compliance.mechanics.plan import overlapping_pairs
from compliance.review.sizing.lot import axes_across, is_placed, outline_of
from compliance.review.sizing.sizes import CandidateSizes, Size, path_of, resized

# The index of each element's size. An element that is left out stays as drawn.
State = Mapping[CandidateSizes, int]
Edit = tuple[KeyPath, str | None]

_IN_NEWTONS = re.compile(r"\d\s*[km]?n\b", re.IGNORECASE)


def trial_at(design: Design, state: State) -> Design:
    """Sizes that are each tried for itself may together make a tie beam impossible. It is then left out."""
    broken = {beam for _, beam in broken_ties(design, state)}
    paths = [path for path, beam in design.elements("tie_beams") if beam.id in broken]
    return with_values(design, _edits(design, state) | dict.fromkeys(reversed(paths)))


def design_at(design: Design, state: State) -> Design:
    return with_values(design, _edits(design, state))


def _edits(design: Design, state: State) -> dict[KeyPath, str | None]:
    edits: list[Edit] = []
    levels: dict[KeyPath, dict[str, float | None]] = defaultdict(dict)
    for item, index in state.items():
        if index != item.drawn and item.layer:
            levels[item.path][item.layer] = item.sizes[index].fields.get("level")
        elif index != item.drawn:
            own = [*_fields(item, index), *_side_effects(item, index, design.source.document)]
            edits += (((*item.path, *path), typed) for path, typed in own)
    for path, pit in design.elements("excavations"):
        if path in levels and isinstance(pit, Excavation):
            edits += _relief(path, {well.layer: well.level for well in pit.relief} | levels[path])
    return dict(edits)


def _fields(item: CandidateSizes, index: int) -> Iterator[Edit]:
    drawn = item.sizes[item.drawn].fields
    for key, value in item.sizes[index].fields.items():
        if value != drawn[key]:
            yield path_of(key), str(value) if isinstance(value, int) else _typed(value, "m")


def _side_effects(item: CandidateSizes, index: int, document: Entries) -> Iterator[Edit]:
    """What else changes in the element at this size, by its path from the element."""
    base, size = item.element, item.sizes[index]
    if not isinstance(base, LoadedElement):
        return
    for axis, by in zip("xy", size.shift, strict=True):
        if by and is_placed(base):
            yield (axis,), _typed(round(getattr(resized(base, size), axis), 6), "m")
    typed = str(node_at(document, (*item.path, "loads", "dead", "P")))
    force, per = "kN" if _IN_NEWTONS.search(typed) else "t", "/m" * (getattr(base, "shape", "") == "strip")
    for case, component, value in _loads(base, size):
        spelled = force if component == "P" else f"{force}-m"
        number = value / unit(spelled).factor
        yield ("loads", case, component), _typed(round(number, 2 if abs(number) >= 1 else 4), spelled + per)
    yield from ((path_of(key), None) for key in size.dropped)
    if isinstance(base, Footing) and per and index > item.drawn and isinstance(base.stiffness, float):
        # A strip's stiffness is its beam's. Stated for each metre of width, it would grow with the width.
        whole = base.stiffness * min(filter(None, base.sides)) / unit(force).factor
        yield ("stiffness",), _typed(float(f"{whole:.6g}"), f"{force}-m2")
    new = (key for key in size.outdated if key not in base.outdated)
    yield from ((("outdated", at), key) for at, key in enumerate(new, len(base.outdated)))


def _loads(base: LoadedElement, size: Size) -> Iterator[tuple[str, str, float]]:
    """The column or wall stays where it is, so each load gains a moment about a centre that moves."""
    if size.added_weight:
        yield "dead", "P", base.loads.dead.P + size.added_weight
    dx, dy = size.shift
    for case in base.loads.given(*LOAD_CASES):
        load = getattr(base.loads, case)
        for component, arm in (("Mx", dy), ("My", -dx)):
            if gained := load.P * arm:
                moment = getattr(load, component)
                yield case, component, abs(moment) + abs(gained) if load.spectral else moment + gained


def _relief(path: KeyPath, levels: Mapping[str, float | None]) -> Iterator[Edit]:
    yield (*path, "relief"), None
    wells = [(layer, level) for layer, level in levels.items() if level is not None]
    for index, (layer, level) in enumerate(wells):
        yield (*path, "relief", index, "layer"), layer
        yield (*path, "relief", index, "level"), _typed(level, "m")


def _typed(value: float, spelled: str) -> str:
    # 1.125 could be read as a thousand and more; 1.1250 cannot.
    number = f"{value + 0.0:.12g}"
    return f"{number}0 {spelled}" if len(number.partition(".")[2]) == 3 else f"{number} {spelled}"


def overlaps(design: Design, state: State) -> list[tuple[str, str]]:
    """The foundations that share some of their plan, among those that have a position.

    Strips that cross, or that end in another base, are left for the rules to judge.
    """
    sized = {item.element.id: item.element_at(index) for item, index in state.items()}
    bases = [sized.get(each.id, each) for _, each in design.elements(*FOUNDATION_LISTS) if is_placed(each)]
    if len(bases) < 2:
        return []
    rows = np.array([outline_of(base) for base in bases])
    found = overlapping_pairs(rows[:, :2], rows[:, 2:4], rows[:, 4] == 1, np.ones(len(bases), dtype=bool))
    pairs = ((bases[first], bases[second]) for first, second in found)
    return [(a.id, b.id) for a, b in pairs if not (_runs_into(a, b) or _runs_into(b, a))]


def broken_ties(design: Design, state: State) -> list[tuple[str, str]]:
    """Each tie beam that these sizes make impossible, after each resized footing that may be the cause."""
    if not design.tie_beams:
        return []
    changed = {item.element.id: item.element_at(at) for item, at in state.items() if at != item.drawn}
    footings = [cast(Footing, changed.get(base.id, base)) for base in design.footings]
    strips = [base.id for base in footings if base.shape == "strip" and base.id in changed]
    found = []
    for (_, index, _), _ in tie_faults(design.tie_beams, footings):
        beam = design.tie_beams[int(index)]
        ends = [name for name in (beam.footing, beam.next_footing) if name in changed]
        found += [(name, beam.id) for name in ends or strips]
    return found


def _runs_into(strip: Element, other: Element) -> bool:
    if len(across := axes_across(strip)) > 1 or not isinstance(other, ShallowFoundation):
        return False
    along = 1 - across[0]
    ends = outline_of(strip).along(along)
    return axes_across(other) == (along,) or not ends.low < outline_of(other)[along] < ends.high
