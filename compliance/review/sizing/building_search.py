"""Size the elements together, under the rules of the whole building."""

import math
from collections import deque
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from compliance.engine.results import Check
from compliance.review.sizing.candidates import CandidateSizes
from compliance.review.sizing.element_search import ElementSearch
from compliance.review.sizing.hints import sinking_most
from compliance.review.sizing.state import State
from compliance.review.sizing.trials import Objection, SizeTrials

# The budget is in runs times elements, not seconds, so the answer does not depend on the machine.
_EFFORT = 30_000
_FEWEST_RUNS = 40
# Shares of the runs: the most that one way of growing gets, and the most without a 1 % gain.
_GROWING, _STALLED, _GAIN = 0.25, 0.03, 0.99


class BuildingResult(NamedTuple):
    """`use` is each rule's utilisation, and `sinking` the foundations to enlarge first."""

    objections: list[Objection]
    use: dict[str, float]
    sinking: set[str]


class BuildingSearch:
    """Starts from each element's `least` size, grows until the building passes, and trims what was too much.

    `unmet` are the objections that no sizes cured, and `reached` the greatest sizes tried for them.
    `hidden` are the checks that those sizes would leave undetermined. `tight` says what stands against each
    element's next smaller size, and `crowded` which elements have no room for their least.
    """

    def __init__(self, trials: SizeTrials, alone: ElementSearch, least: State) -> None:
        self._trials, self._alone = trials, alone
        self.crowded: dict[CandidateSizes, tuple[int, Objection]] = {}
        self._least = self._without_overlaps(dict(least))
        self._movable = [item for item in self._least if not item.layer]
        self._results: dict[tuple[int, ...], BuildingResult] = {}
        self._runs = _EFFORT // len(trials.design.elements())
        self._raised: list[list[Objection]] = []
        self.unmet: dict[Objection, float] = {}
        self.hidden: list[Objection] = []
        self.reached = dict(self._least)
        self.tight: dict[CandidateSizes, list[Objection]] = {}

    def solve(self) -> State:
        if (state := self._first_passing()) is not None:
            return self._trimmed(state)
        fallback = self._near_drawn()
        left = self._objections(fallback)
        self._accept_failures([o for o in left if all(o in raised for raised in self._raised)], fallback)
        if (state := self._first_passing()) is None:
            self._accept_failures(left, state := fallback)
        self.hidden = self._objections(state)
        if self.hidden:
            # Better the design as drawn than one whose failure can no longer be seen.
            return {item: index for item, index in state.items() if item.layer}
        return self._trimmed(state)

    def _without_overlaps(self, state: dict[CandidateSizes, int]) -> State:
        """An element whose least size runs into a neighbour is left as drawn."""
        while pairs := self._trials.new_overlaps(state):
            changed = {item.element.id: item for item, index in state.items() if index != item.drawn}
            for pair in pairs:
                if all(changed[name] in state for name in pair if name in changed):
                    item = max((changed[n] for n in pair if n in changed), key=lambda c: state[c] - c.drawn)
                    (other,) = set(pair) - {item.element.id}
                    objection = self._trials.overlap(item.element.id, other)
                    self.crowded[item] = state.pop(item), objection
        return state

    def _result(self, state: State) -> BuildingResult:
        key = tuple(state[item] for item in self._least)
        if key not in self._results:
            trail = self._trials.run_on(study := self._trials.study(state), self._trials.shared)
            objections = list(self._trials.objections(trail))
            use = {check.rule: _use(check) for check in trail.checks}
            self._results[key] = BuildingResult(
                objections, use, sinking_most(study, trail) if objections else set()
            )
        return self._results[key]

    def _objections(self, state: State) -> list[Objection]:
        objections, use, _ = self._result(state)
        return [o for o in objections if use[o.rule] > self.unmet.get(o, -math.inf)]

    def _accept_failures(self, objections: Iterable[Objection], state: State) -> None:
        """Accept the failures that no size cures, provided that they get no worse and stay evaluable."""
        use = self._result(state).use
        unknown = {check.rule for check in self._trials.drawn.checks if check.status == "undetermined"}
        self.unmet |= {o: use[o.rule] for o in objections if o.kind == "fail" or o.rule in unknown}

    def _first_passing(self) -> State | None:
        for state in self._attempts():
            self._raised.append(objections := self._objections(state))
            if not objections:
                return state
            self.reached = {item: max(index, state[item]) for item, index in self.reached.items()}
        return None

    def _attempts(self) -> Iterator[State]:
        yield from self._growing(self._least, guided=True)
        yield from self._growing(self._least, guided=False)
        drawn = self._near_drawn()
        off_step = {item: item.above(i) for item, i in drawn.items() if i not in item.on_step}
        yield from self._growing(self._moved(drawn, self._alone.first_passing(off_step, drawn)), guided=True)
        yield drawn

    def _near_drawn(self) -> State:
        """As drawn, wherever that passes the element's own rules."""
        drawn = {item: [item.drawn] for item in self._movable if item.drawn > self._least[item]}
        return self._moved(self._least, self._alone.first_passing(drawn, self._least))

    def _growing(self, state: State, guided: bool) -> Iterator[State]:
        runs, best, gained = max(self._runs, _FEWEST_RUNS * 3), math.inf, 0
        for run in range(int(runs * _GROWING)):
            yield state
            _, use, sinking = self._result(state)
            if (excess := sum(use[o.rule] for o in self._objections(state))) < best * _GAIN:
                best, gained = excess, run
            elif run - gained > runs * _STALLED:
                return
            growing = [item for item in self._movable if not guided or item.element.id in sinking]
            larger = self._alone.first_passing({item: item.above(state[item]) for item in growing}, state)
            if (grown := self._moved(state, larger)) == state:
                return
            state = grown

    def _moved(self, state: State, moves: State) -> State:
        """Make every move that overlaps no neighbour. Of two that would overlap, only the first is made."""
        moving = {item.element.id: (item, index) for item, index in moves.items()}
        while pairs := self._trials.new_overlaps(moved := {**state, **dict(moving.values())}):
            for name in {second if second in moving else first for first, second in pairs}:
                del moving[name]
        return moved

    def _trimmed(self, state: State) -> State:
        """Shrink elements until none can take a step down, many at a time for as long as that passes."""
        queue, batch = deque(self._movable), len(self._movable)
        last_run = max(self._runs, len(self._results) + _FEWEST_RUNS)
        while len(self._results) < last_run:
            smaller = self._alone.first_passing({item: item.below(state[item]) for item in queue}, state)
            shrinkable = [item for item in queue if item in smaller and item not in self.tight]
            if not (trying := shrinkable[:batch]):
                break
            trial = {**state, **{item: smaller[item] for item in trying}}
            objections = self._overlaps_in(trial) or self._objections(trial)
            if objections and len(trying) > 1:
                batch = len(trying) // 2
                continue
            if objections:
                self.tight[trying[0]] = objections
            else:
                state, batch, self.tight = trial, 2 * len(trying), {}
            queue.rotate(-1 - queue.index(trying[-1]))
        return state

    def _overlaps_in(self, state: State) -> list[Objection]:
        """Even a step down may overlap: from a size between steps, the shorter side is rounded up."""
        return [self._trials.overlap(first, second) for first, second in self._trials.new_overlaps(state)]


def _use(check: Check) -> float:
    return math.inf if check.utilisation is None else check.utilisation
