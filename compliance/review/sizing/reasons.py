"""Why each size was chosen, and what no size could cure."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from compliance.common.text import Text, joined, say
from compliance.design.design import WHOLE_BUILDING
from compliance.engine.results import RunResult
from compliance.review.sizing.building_search import BuildingSearch
from compliance.review.sizing.element_search import ElementSearch
from compliance.review.sizing.outcome import Obstacle, Sized
from compliance.review.sizing.sizes import CandidateSizes, Size
from compliance.review.sizing.state import State
from compliance.review.sizing.trials import Objection, SizeTrials

_MOST_NAMES, _MOST_SPANS = 6, 4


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
            return [], item.floor or say("sizing.least_size")
        if against := self.alone.against.get((item, below[0])) or self.together.tight.get(item):
            return against, joined(map(_briefly, against), "; ")
        return [], say("sizing.not_proved")

    def obstacles(self, items: Sequence[CandidateSizes], trail: RunResult) -> Iterator[Obstacle]:
        """Why the sized design does not pass. Every check that still fails is covered."""
        found = [*filter(None, map(self._of_element, items)), *self._of_building(trail)]
        yield from found
        # With no room to try another size, nothing shows whether a failure depends on it.
        confined = [item for item in items if item.ceiling and len(item.sizes) == 1]
        stuck = {obstacle.element for obstacle in found} - {WHOLE_BUILDING}
        told = {(rule, obstacle.element) for obstacle in found for rule in obstacle.rules}
        sized = {WHOLE_BUILDING, *(item.element.id for item in items)}
        for check in trail.checks:
            key = check.rule, check.element
            beyond_size = key in self.trials.beyond_size
            if check.status == "fail" and key not in told and (beyond_size or check.element not in stuck):
                why = "sizing.beyond_size" if beyond_size and not confined else "sizing.still_fails"
                why = why if check.element in sized else "sizing.not_sized"
                yield Obstacle(
                    check.element, (check.rule,), say(why, rule=rule_named(check.rule, self.trials))
                )
        for item in confined if trail.verdict == "fail" else ():
            if item.ceiling and item.element.id not in stuck:
                yield Obstacle(item.element.id, (), item.ceiling)

    def _of_element(self, item: CandidateSizes) -> Obstacle | None:
        against = self.alone.against
        if item in self.together.held:
            index, cause = self.together.held[item]
            own = against.get((item, item.drawn)) or against.get((item, index - 1), [])
            key = "sizing.crowded" if cause.kind == "overlap" else "sizing.held"
            held = say(key, size=item.sizes[index].label, other=cause.other, what=self._fully(cause))
            return Obstacle(item.element.id, _rules([*own, cause]), joined([held, *map(_briefly, own)], "; "))
        if not all(against.get((item, index)) for index in (*item.on_step, item.drawn)):
            return None
        parts, objections = [say("sizing.nothing_passes")], []
        spans = list(self._spans(item))
        # Where number and length both vary, the objections take turns, and only the last few say much.
        for first, last, common in spans[-_MOST_SPANS:]:
            what = joined(map(self._fully, common), "; ")
            parts.append(say("sizing.span", least=first.label, most=last.label, what=what))
            objections += common
        return Obstacle(
            item.element.id, _rules(objections), joined(filter(None, [*parts, item.ceiling]), ". ")
        )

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
        ceilings = dict.fromkeys(item.ceiling for item in self.together.reached if item.ceiling)
        left = {(check.rule, check.element, check.status) for check in trail.checks}
        for objection in self.together.unmet:
            as_drawn = self.trials.status_as_drawn(objection.rule, objection.element)
            if objection[:3] in left and not objection.kind == as_drawn == "undetermined":
                key = "sizing.building_unmet" if reached else "sizing.none_to_move"
                message = say(key, what=self._fully(objection), sizes=sizes)
                yield Obstacle(objection.element, (objection.rule,), joined([message, *ceilings], ". "))

    def _fully(self, objection: Objection) -> Text:
        rule = objection.rule and rule_named(objection.rule, self.trials)
        return say(f"sizing.{objection.kind}", rule=rule, other=objection.other)


def _rules(objections: Sequence[Objection]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(objection.rule for objection in objections if objection.rule))


def rule_named(rule: str, trials: SizeTrials) -> Text:
    return say("sizing.rule", title=trials.law.pack.provisions[rule].title, rule=rule)


def _briefly(objection: Objection) -> Text:
    return say(f"sizing.{objection.kind}", rule=objection.rule, other=objection.other)
