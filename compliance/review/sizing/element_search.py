"""Size each element under its own rules. A larger size may fail where a smaller passes, so all are tried."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from itertools import chain

from compliance.review.sizing.sizes import CandidateSizes
from compliance.review.sizing.state import State
from compliance.review.sizing.trials import Objection, SizeTrials


class ElementSearch:
    """`against` has the objections to each size tried: none if it passes, and not always all if it fails."""

    def __init__(self, trials: SizeTrials) -> None:
        self._trials = trials
        self.against: dict[tuple[CandidateSizes, int], list[Objection]] = {}

    def least(self, items: Sequence[CandidateSizes]) -> dict[CandidateSizes, int]:
        """The smallest size that passes, for each element that has one.

        Failing that, it is the smallest that passes whatever can be evaluated.
        """
        # The rules to run may have grown since the last time, so only the rejections still hold.
        self.against = {tried: found for tried, found in self.against.items() if found}
        while True:
            state = self._least(items)
            stuck = {tried: found for tried, found in self.against.items() if tried[0] not in state and found}
            if not (allowed := self._trials.tolerate(chain(*stuck.values()))):
                return state
            for tried, found in stuck.items():
                if allowed.issuperset(found):
                    del self.against[tried]
                else:
                    self.against[tried] = [objection for objection in found if objection not in allowed]

    def _least(self, items: Sequence[CandidateSizes]) -> dict[CandidateSizes, int]:
        """An excavation's layers are sized one at a time, with the later ones' water as low as it goes."""
        waiting: dict[str, list[CandidateSizes]] = defaultdict(list)
        for item in items:
            waiting[item.element.id].append(item)
        state = {item: item.on_step[-1] for item in items if item.layer}
        # Piles hold down a pit's floor, so its wells are sized while they are still as drawn. And what a tie
        # beam takes off the next footing depends on the size of the one whose moment it carries.
        pits = {item.element.id for item in state}
        tied = {beam.footing for beam in self._trials.design.tie_beams}
        while ready := [name for name, queue in waiting.items() if queue]:
            first = [name for name in ready if name in pits] or [name for name in ready if name in tied]
            turn = [waiting[name].pop(0) for name in first or ready]
            state |= (
                found := self.first_passing({item: (*item.on_step, item.drawn) for item in turn}, state)
            )
            for item in turn:
                if item not in found:
                    del waiting[item.element.id]
        return {item: state[item] for item in items if item.element.id in waiting}

    def first_passing(
        self, indices: Mapping[CandidateSizes, Sequence[int]], rest: State
    ) -> dict[CandidateSizes, int]:
        """The first of each element's `indices` that passes. One run tries a size of every element."""
        queues = {item: list(reversed(each)) for item, each in indices.items()}
        suspects: dict[CandidateSizes, list[Objection]] = {}
        while True:
            for item, queue in queues.items():
                while queue and self.against.get((item, queue[-1])):
                    suspects[item] = self.against[item, queue.pop()]
            heads = {item: queue[-1] for item, queue in queues.items() if queue}
            untried = {item: index for item, index in heads.items() if (item, index) not in self.against}
            if not untried:
                return heads
            self._try(untried, suspects, rest)

    def _try(self, sizes: State, suspects: Mapping[CandidateSizes, list[Objection]], rest: State) -> None:
        """Run first the rules that rejected the last size: they usually reject this one, and save time."""
        if rules := {objection.rule for item in sizes for objection in suspects.get(item, ())}:
            self.against |= {tried: found for tried, found in self._run(sizes, rules, rest).items() if found}
        if sizes := {item: index for item, index in sizes.items() if (item, index) not in self.against}:
            self.against |= self._run(sizes, self._trials.own, rest)

    def _run(
        self, sizes: State, rules: Collection[str], rest: State
    ) -> dict[tuple[CandidateSizes, int], list[Objection]]:
        reduced = {item.element.id for item, index in sizes.items() if item.is_reduced(index)}
        found = defaultdict(list)
        for objection in self._trials.objections(self._trials.run({**rest, **sizes}, rules), reduced):
            found[objection.element].append(objection)
        return {(item, index): found[item.element.id] for item, index in sizes.items()}
