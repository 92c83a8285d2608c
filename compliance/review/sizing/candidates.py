"""The sizes that each element may take, from the smallest up. None is judged here."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from compliance.common.document import KeyPath
from compliance.common.text import say
from compliance.design.element import Element
from compliance.design.excavations import FIRM_BASE, Excavation
from compliance.design.piles import PileGroup
from compliance.design.shallow import ShallowFoundation
from compliance.design.walls import Wall
from compliance.quantities.probes import UnitWeight, hard_layers, unit_weights
from compliance.quantities.study import Study
from compliance.review.sizing.lot import Lot
from compliance.review.sizing.piles import piles_of
from compliance.review.sizing.plans import plans_of
from compliance.review.sizing.sizes import (
    GROWTH,
    STEP,
    CandidateSizes,
    Size,
    SizeRange,
    SizingOptions,
    multiples,
    resized,
    rounded_up,
)
from compliance.review.sizing.state import broken_ties

_BELOW_THE_FLOOR = 1.0  # m


class Candidates:
    def __init__(self, study: Study, options: SizingOptions) -> None:
        self._study, self._site, self._options = study, study.design.site, options
        self._lot = Lot(study.design)
        self._hard_by_head: dict[float, list[bool]] = {}

    def of(self, path: KeyPath, element: Element) -> list[CandidateSizes]:
        """A slope or a fill has no size to choose, and so no candidates."""
        if isinstance(element, Excavation):
            return [_in_order(path, element, sizes, layer) for layer, sizes in self._wells(element)]
        if isinstance(element, ShallowFoundation):
            weight = self._unit_weights[element.id] if element.self_weight else UnitWeight()
            found = plans_of(element, self._lot, weight, self._options)
        elif isinstance(element, PileGroup):
            found = self._piles(element)
        elif isinstance(element, Wall):
            found = self._bases(element)
        else:
            return []
        possible = [size for size in found.steps if self._is_possible(resized(element, size))]
        return [self._keeping_ties(_in_order(path, element, found._replace(steps=possible or [found.drawn])))]

    def _keeping_ties(self, item: CandidateSizes) -> CandidateSizes:
        design, name = self._study.design, item.element.id
        if not any(name in (beam.footing, beam.next_footing) for beam in design.tie_beams):
            return item
        kept = tuple(at for at in item.on_step if not broken_ties(design, {item: at})) or (item.drawn,)
        return replace(
            item, on_step=kept, floor=say("sizing.keeps_tie") if kept[0] > item.on_step[0] else None
        )

    def _is_possible(self, element: Element) -> bool:
        return not any(element.faults()) and not any(element.faults_on(self._site))

    @cached_property
    def _unit_weights(self) -> dict[str, UnitWeight]:
        return unit_weights(self._study)

    def _piles(self, group: PileGroup) -> SizeRange:
        if group.head not in self._hard_by_head:
            self._hard_by_head[group.head] = hard_layers(self._study, group)
        found = piles_of(group, self._site, self._hard_by_head[group.head], self._options)
        if self._options.piles == "length":
            return found
        steps = list(found.steps)
        inside = [size for size in steps if self._lot.holds(group, resized(group, size))]
        return found._replace(steps=inside, ceiling=found.ceiling if inside == steps else say("sizing.lot"))

    def _bases(self, wall: Wall) -> SizeRange:
        """The toe stays, so the heel takes the change."""

        def size(width: float) -> Size:
            return Size(width, {"base_width": width}, say("sizing.base", width=f"{width:g}"))

        step = self._options.step or STEP
        most = max(GROWTH * wall.height, wall.base_width + step)
        return SizeRange(size(wall.base_width), map(size, multiples(step, step, most)))

    def _wells(self, pit: Excavation) -> Iterator[tuple[str, SizeRange]]:
        """Any layer at or under the floor may need wells: the rules know which ones carry water."""

        def size(level: float | None) -> Size:
            if level is None:
                return Size(-1, {}, say("sizing.no_wells"))
            return Size(level, {"level": level}, say("sizing.wells", level=f"{level:g}"))

        site, step = self._site, self._options.step or STEP
        drawn = {well.layer: well.level for well in pit.relief}
        under = [
            each.name for each, bottom in zip(site.layers, site.bottoms, strict=True) if bottom > pit.depth
        ]
        for name in filter(None, [*under, FIRM_BASE if site.firm_base else None]):
            deepest = rounded_up(max(pit.depth + _BELOW_THE_FLOOR, drawn.get(name, 0)), step)
            steps = map(size, [None, *multiples(step, 0, deepest)])
            yield name, SizeRange(size(drawn.get(name)), steps, say("sizing.no_wells_needed"))


def _in_order(path: KeyPath, element: Element, found: SizeRange, layer: str | None = None) -> CandidateSizes:
    drawn, steps = found.drawn, list(found.steps)
    is_a_step = drawn in steps
    sizes = sorted(steps if is_a_step else [drawn, *steps], key=lambda size: size.order)
    at = sizes.index(drawn)
    on_step = tuple(index for index in range(len(sizes)) if index != at or is_a_step)
    return CandidateSizes(path, element, tuple(sizes), on_step, at, layer, found.floor, found.ceiling)
