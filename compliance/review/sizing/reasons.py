"""Why each size was chosen, what no size could cure, and what the engineer must still see to."""

from collections.abc import Iterator, Sequence

from compliance.common.text import Text, joined, say
from compliance.design.design import WHOLE_BUILDING
from compliance.design.piles import PileGroup
from compliance.design.shallow import Mat, ShallowFoundation
from compliance.design.walls import Wall
from compliance.engine.trail import Trail
from compliance.review.sizing.building_search import BuildingSearch
from compliance.review.sizing.candidates import CandidateSizes, SizingOptions
from compliance.review.sizing.element_search import ElementSearch
from compliance.review.sizing.outcome import Obstacle, Sized, SizingNote
from compliance.review.sizing.state import State
from compliance.review.sizing.trials import Objection, SizeTrials

_MOST_NAMES = 6


def sizes_of(
    items: Sequence[CandidateSizes], state: State, alone: ElementSearch, together: BuildingSearch
) -> Iterator[Sized]:
    """A line for each element. An excavation has one for each layer with wells, before or after."""
    told = {item.element.id for item in items if item.layer and (item.drawn or state.get(item))}
    for item in items:
        index, name = state.get(item, item.drawn), item.element.id
        before, after = item.sizes[item.drawn], item.sizes[index]
        if before.fields or after.fields or name not in told:
            told.add(name)
            against, reason = _reason(item, state, alone, together)
            layer = item.layer if before.fields or after.fields else None
            yield Sized(name, layer, before, after, _rules(against), reason)


def _reason(
    item: CandidateSizes, state: State, alone: ElementSearch, together: BuildingSearch
) -> tuple[list[Objection], Text]:
    if item not in state:
        return [], say("sizing.left_as_drawn")
    if not (below := item.below(state[item])):
        if item.layer:
            return [], say("sizing.no_wells_needed")
        return [], say("sizing.mats_only_grow" if isinstance(item.element, Mat) else "sizing.least_size")
    if against := alone.against.get((item, below[0])) or together.tight.get(item):
        return against, joined(map(_briefly, against), "; ")
    return [], say("sizing.not_proved")


def obstacles_of(
    items: Sequence[CandidateSizes],
    trials: SizeTrials,
    alone: ElementSearch,
    together: BuildingSearch,
    trail: Trail,
) -> Iterator[Obstacle]:
    """Why the sized design does not pass. Every check that still fails is covered."""
    found = [*_of_elements(items, trials, alone, together), *_of_building(trials, together, trail)]
    yield from found
    stuck = {obstacle.element for obstacle in found} - {WHOLE_BUILDING}
    told = {(rule, obstacle.element) for obstacle in found for rule in obstacle.rules}
    sized = {WHOLE_BUILDING, *(item.element.id for item in items)}
    for check in trail.checks:
        key = check.rule, check.element
        if (
            check.status != "fail"
            or key in told
            or (check.element in stuck and key not in trials.beyond_size)
        ):
            continue
        why = "sizing.beyond_size" if key in trials.beyond_size else "sizing.still_fails"
        why = why if check.element in sized else "sizing.not_sized"
        yield Obstacle(check.element, (check.rule,), say(why, rule=_named(check.rule, trials)))


def _of_elements(
    items: Sequence[CandidateSizes], trials: SizeTrials, alone: ElementSearch, together: BuildingSearch
) -> Iterator[Obstacle]:
    for item in items:
        if item in together.crowded:
            index, overlap = together.crowded[item]
            own = alone.against.get((item, item.drawn)) or alone.against.get((item, index - 1), [])
            message = say("sizing.crowded", size=item.sizes[index].label, other=overlap.other)
            yield Obstacle(
                item.element.id, _rules([*own, overlap]), joined([message, *map(_briefly, own)], "; ")
            )
        elif all(alone.against.get((item, index)) for index in item.on_step):
            spans = list(_spans(item, alone))
            parts = [
                say(
                    "sizing.span",
                    least=item.sizes[first].label,
                    most=item.sizes[last].label,
                    what=joined((_fully(objection, trials) for objection in against), "; "),
                )
                for first, last, against in spans
            ]
            rules = _rules([objection for *_, against in spans for objection in against])
            yield Obstacle(item.element.id, rules, joined([say("sizing.nothing_passes"), *parts], ". "))


def _spans(item: CandidateSizes, alone: ElementSearch) -> Iterator[tuple[int, int, list[Objection]]]:
    """Each run of consecutive sizes that the same objections reject: its ends, and those objections."""
    first = last = item.on_step[0]
    common = alone.against[item, first]
    for index in item.on_step[1:]:
        against = alone.against[item, index]
        if not (still := [objection for objection in common if objection in against]):
            yield first, last, common
            first = index
        last, common = index, still or against
    yield first, last, common


def _of_building(trials: SizeTrials, together: BuildingSearch, trail: Trail) -> Iterator[Obstacle]:
    reached = [
        say("sizing.named_size", name=item.element.id, size=item.sizes[index].label)
        for item, index in together.reached.items()
        if not item.layer
    ]
    sizes = joined([*reached[:_MOST_NAMES], *([Text.same("…")] if reached[_MOST_NAMES:] else [])], "; ")
    for objection in (*together.unmet, *together.hidden):
        status = next((check.status for check in trail.checks if check.rule == objection.rule), None)
        if status in ("fail", "undetermined") or objection in together.hidden:
            key = "sizing.would_hide" if objection in together.hidden else "sizing.building_unmet"
            message = say(
                key if reached else "sizing.none_to_move", what=_fully(objection, trials), sizes=sizes
            )
            yield Obstacle(objection.element, (objection.rule,), message)


def _rules(objections: Sequence[Objection]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(objection.rule for objection in objections))


def _named(rule: str, trials: SizeTrials) -> Text:
    return say("sizing.rule", title=trials.law.pack.provisions[rule].title, rule=rule)


def _briefly(objection: Objection) -> Text:
    return say(f"sizing.{objection.kind}", rule=objection.rule, other=objection.other)


def _fully(objection: Objection, trials: SizeTrials) -> Text:
    return say(f"sizing.{objection.kind}", rule=_named(objection.rule, trials), other=objection.other)


def notes_on(state: State, options: SizingOptions, trials: SizeTrials, trail: Trail) -> Iterator[SizingNote]:
    several = len(trials.design.elements("footings", "mats", "pile_groups")) > 1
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
        yield from ["on_boundary"] if getattr(base, "boundary", False) is not False else []
    elif isinstance(base, PileGroup) and "tip" in item.sizes[0].fields:
        yield from ["drag_not_updated"] if base.negative_friction else []
    elif isinstance(base, PileGroup):
        yield from [] if base.given("slab", "cap") else ["cap_not_updated"]
    elif isinstance(base, Wall):
        yield "heel"
    yield "no_margin" if item.layer else "structure"
