"""Why each size was chosen, what no size could cure, and what the engineer must still see to."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from compliance.common.text import Text, joined, say
from compliance.design.design import FOUNDATION_LISTS, WHOLE_BUILDING
from compliance.design.piles import PileGroup
from compliance.design.shallow import Footing, Mat, ShallowFoundation
from compliance.design.walls import Wall
from compliance.engine.results import RunResult
from compliance.review.sizing.building_search import BuildingSearch
from compliance.review.sizing.candidates import CandidateSizes, Size, SizingOptions
from compliance.review.sizing.element_search import ElementSearch
from compliance.review.sizing.outcome import Obstacle, Sized, SizingNote
from compliance.review.sizing.state import State
from compliance.review.sizing.trials import Objection, SizeTrials

_MOST_NAMES = 6


@dataclass(frozen=True)
class Reasons:
    """What the two searches found, in words."""

    trials: SizeTrials
    alone: ElementSearch
    together: BuildingSearch

    def sizes(self, items: Sequence[CandidateSizes], state: State) -> Iterator[Sized]:
        """A line for each element. An excavation has one for each layer with wells, before or after."""
        told = {item.element.id for item in items if item.layer and (item.drawn or state.get(item))}
        for item in items:
            index, name = state.get(item, item.drawn), item.element.id
            before, after = item.sizes[item.drawn], item.sizes[index]
            if before.fields or after.fields or name not in told:
                told.add(name)
                against, reason = self._why_no_smaller(item, state)
                layer = item.layer if before.fields or after.fields else None
                yield Sized(name, layer, before, after, _rules(against), reason)

    def _why_no_smaller(self, item: CandidateSizes, state: State) -> tuple[list[Objection], Text]:
        if item not in state:
            return [], say("sizing.left_as_drawn")
        if not (below := item.below(state[item])):
            if item.layer:
                return [], say("sizing.no_wells_needed")
            return [], say("sizing.mats_only_grow" if isinstance(item.element, Mat) else "sizing.least_size")
        if against := self.alone.against.get((item, below[0])) or self.together.tight.get(item):
            return against, joined(map(_briefly, against), "; ")
        return [], say("sizing.not_proved")

    def obstacles(self, items: Sequence[CandidateSizes], trail: RunResult) -> Iterator[Obstacle]:
        """Why the sized design does not pass. Every check that still fails is covered."""
        found = [*filter(None, map(self._of_element, items)), *self._of_building(trail)]
        yield from found
        stuck = {obstacle.element for obstacle in found} - {WHOLE_BUILDING}
        told = {(rule, obstacle.element) for obstacle in found for rule in obstacle.rules}
        sized = {WHOLE_BUILDING, *(item.element.id for item in items)}
        for check in trail.checks:
            key = check.rule, check.element
            beyond_size = key in self.trials.beyond_size
            if check.status == "fail" and key not in told and (beyond_size or check.element not in stuck):
                why = "sizing.beyond_size" if beyond_size else "sizing.still_fails"
                why = why if check.element in sized else "sizing.not_sized"
                yield Obstacle(check.element, (check.rule,), say(why, rule=_named(check.rule, self.trials)))

    def _of_element(self, item: CandidateSizes) -> Obstacle | None:
        against = self.alone.against
        if item in self.together.crowded:
            index, overlap = self.together.crowded[item]
            own = against.get((item, item.drawn)) or against.get((item, index - 1), [])
            crowded = say("sizing.crowded", size=item.sizes[index].label, other=overlap.other)
            message = joined([crowded, *map(_briefly, own)], "; ")
            return Obstacle(item.element.id, _rules([*own, overlap]), message)
        if not all(against.get((item, index)) for index in item.on_step):
            return None
        parts, objections = [say("sizing.nothing_passes")], []
        for first, last, common in self._spans(item):
            what = joined(map(self._fully, common), "; ")
            parts.append(say("sizing.span", least=first.label, most=last.label, what=what))
            objections += common
        return Obstacle(item.element.id, _rules(objections), joined(parts, ". "))

    def _spans(self, item: CandidateSizes) -> Iterator[tuple[Size, Size, list[Objection]]]:
        """Each run of consecutive sizes that the same objections reject: its ends, and those objections."""
        first = last = item.on_step[0]
        common = self.alone.against[item, first]
        for index in item.on_step[1:]:
            against = self.alone.against[item, index]
            if not (still := [objection for objection in common if objection in against]):
                yield item.sizes[first], item.sizes[last], common
                first = index
            last, common = index, still or against
        yield item.sizes[first], item.sizes[last], common

    def _of_building(self, trail: RunResult) -> Iterator[Obstacle]:
        reached = [
            say("sizing.named_size", name=item.element.id, size=item.sizes[index].label)
            for item, index in self.together.reached.items()
            if not item.layer
        ]
        sizes = joined([*reached[:_MOST_NAMES], *([Text.same("…")] if reached[_MOST_NAMES:] else [])], "; ")
        hidden = self.together.hidden
        for objection in (*self.together.unmet, *hidden):
            status = next((check.status for check in trail.checks if check.rule == objection.rule), None)
            if status in ("fail", "undetermined") or objection in hidden:
                key = "sizing.would_hide" if objection in hidden else "sizing.building_unmet"
                key = key if reached else "sizing.none_to_move"
                message = say(key, what=self._fully(objection), sizes=sizes)
                yield Obstacle(objection.element, (objection.rule,), message)

    def _fully(self, objection: Objection) -> Text:
        rule = _named(objection.rule, self.trials)
        return say(f"sizing.{objection.kind}", rule=rule, other=objection.other)


def _rules(objections: Sequence[Objection]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(objection.rule for objection in objections))


def _named(rule: str, trials: SizeTrials) -> Text:
    return say("sizing.rule", title=trials.law.pack.provisions[rule].title, rule=rule)


def _briefly(objection: Objection) -> Text:
    return say(f"sizing.{objection.kind}", rule=objection.rule, other=objection.other)


def notes_on(
    state: State, options: SizingOptions, trials: SizeTrials, trail: RunResult
) -> Iterator[SizingNote]:
    several = len(trials.design.elements(*FOUNDATION_LISTS)) > 1
    undetermined = (check.rule for check in trail.checks if check.status == "undetermined")
    unknown = [_named(rule, trials) for rule in undetermined if rule in trials.shared]
    for item, index in state.items():
        name, base = item.element.id, item.element
        by_length = "tip" in item.sizes[index].fields
        if options.piles == "count" and by_length:
            yield SizingNote(name, say("sizing.by_length"))
        if index == item.drawn:
            continue
        if isinstance(base, ShallowFoundation | PileGroup):
            if index < item.drawn and unknown:
                yield SizingNote(name, say("sizing.reduced_unseen", rules=joined(unknown)))
            if index > item.drawn and several and base.x is None and not by_length:
                yield SizingNote(name, say("sizing.no_position"))
        yield from (SizingNote(name, say(f"sizing.{key}")) for key in _not_updated(item))


def _not_updated(item: CandidateSizes) -> Iterator[str]:
    base = item.element
    if isinstance(base, ShallowFoundation):
        yield from ["weight_not_updated"] if base.self_weight else []
        yield from ["mat_grew"] if isinstance(base, Mat) else []
        yield from ["boundary_footing"] if isinstance(base, Footing) and base.boundary is not False else []
    elif isinstance(base, PileGroup) and "tip" in item.sizes[0].fields:
        yield from ["drag_not_updated"] if base.negative_friction else []
    elif isinstance(base, PileGroup):
        yield from [] if base.given("slab", "cap") else ["cap_not_updated"]
    elif isinstance(base, Wall):
        yield "heel"
    yield "no_margin" if item.layer else "structure"
