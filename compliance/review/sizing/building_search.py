"""Size the elements together, under the rules of the whole building."""

import math
from collections import deque
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from compliance.design.design import WHOLE_BUILDING
from compliance.design.piles import PileGroup
from compliance.engine.results import Check
from compliance.quantities.study import Study
from compliance.review.sizing.element_search import ElementSearch
from compliance.review.sizing.hints import sinking_most
from compliance.review.sizing.sizes import CandidateSizes
from compliance.review.sizing.state import State
from compliance.review.sizing.trials import Objection, SizeTrials

# The budget is in runs times elements, not seconds, so the answer does not depend on the machine.
_EFFORT = 30_000
_FEWEST_RUNS = 40
# Shares of the runs: the most that one way of growing gets, and the most without a 1 % gain.
_GROWING, _STALLED, _GAIN = 0.25, 0.03, 0.99
_MOST_STALLED = 8
_OPEN = ("fail", "undetermined")


class BuildingResult(NamedTuple):
    """`use` has each objection and its utilisation, and `sinking` the foundations to enlarge first."""

    use: dict[Objection, float]
    sinking: set[str]
    in_full: bool


class BuildingSearch:
    """Starts from each element's `least` size, grows until the building passes, and trims what was too much.

    `unmet` are the objections that no sizes cured, and `reached` the greatest sizes tried for them.
    `tight` says what stands against each element's next smaller size. Those that are `held` stay as drawn,
    since the size that they need would overlap a neighbour or raise a doubt.
    """

    def __init__(self, trials: SizeTrials, alone: ElementSearch, least: State) -> None:
        self._trials, self._alone = trials, alone
        self.held: dict[CandidateSizes, tuple[int, Objection]] = {}
        self._least = self._without_overlaps(dict(least))
        self._movable = [item for item in self._least if not item.layer]
        self._results: dict[tuple[int, ...], BuildingResult] = {}
        self._runs = _EFFORT // len(trials.design.elements())
        self._raised: list[list[Objection]] = []
        self._suspects: set[str] = set()
        self.unmet: dict[Objection, float] = {}
        self.reached = dict(self._least)
        self.tight: dict[CandidateSizes, list[Objection]] = {}

    def solve(self) -> State:
        if (state := self._first_passing()) is not None:
            return self._trimmed(state)
        fallback = self._near_drawn()
        left = self._objections(fallback, in_full=True)
        self._accept_failures([o for o in left if all(o in raised for raised in self._raised)], fallback)
        if (state := self._first_passing()) is None:
            self._accept_failures(left, state := fallback)
        return self._short_of_doubts(state) if self._objections(state) else self._trimmed(state)

    def _short_of_doubts(self, wanted: State) -> State:
        """From the design as drawn, make each change that raises no doubt, many at a time."""
        state = {**wanted, **{item: item.drawn for item in self._movable}}
        batches = [[item for item in self._movable if wanted[item] != item.drawn]]
        last_run = len(self._results) + max(self._runs, _FEWEST_RUNS)
        while batches:
            batch = batches.pop()
            trial = {**state, **{item: wanted[item] for item in batch}}
            found = self._overlaps_in(trial) or [
                o for o in self._objections(trial, in_full=True) if o.kind not in _OPEN
            ]
            if not found:
                state = trial
            elif len(batch) > 1 and len(self._results) < last_run:
                batches += batch[len(batch) // 2 :], batch[: len(batch) // 2]
            else:
                self.held |= {item: (wanted[item], found[0]) for item in batch}
        return {item: index for item, index in state.items() if item not in self.held}

    def _without_overlaps(self, state: dict[CandidateSizes, int]) -> State:
        """An element whose least size runs into a neighbour is left as drawn."""
        while pairs := self._trials.new_overlaps(state):
            changed = {item.element.id: item for item, index in state.items() if index != item.drawn}
            for pair in pairs:
                if all(changed[name] in state for name in pair if name in changed):
                    item = max((changed[n] for n in pair if n in changed), key=lambda c: state[c] - c.drawn)
                    (other,) = set(pair) - {item.element.id}
                    objection = self._trials.overlap(item.element.id, other)
                    self.held[item] = state.pop(item), objection
        return state

    def _result(self, state: State, in_full: bool = False) -> BuildingResult:
        """The rules that rejected the last state go first. If they reject this one, the rest can wait."""
        key = tuple(state[item] for item in self._least)
        known = self._results.get(key)
        if known and (known.in_full or (not in_full and self._standing(known))):
            return known
        study = self._trials.study(state)
        found = None if in_full or not self._suspects else self._run(study, state, self._suspects)
        if found is None or not self._standing(found):
            found = self._run(study, state, self._trials.shared)
        self._suspects = {objection.rule for objection in self._standing(found)}
        self._results[key] = found
        return found

    def _run(self, study: Study, state: State, rules: set[str]) -> BuildingResult:
        trail = self._trials.run_on(study, rules)
        used = {(check.rule, check.element): _use(check) for check in trail.checks}
        use = {o: used.get(o[:2], math.inf) for o in self._trials.objections_to_all(trail, state)}
        named = {objection.element for objection in use} - {WHOLE_BUILDING}
        first = named or (sinking_most(study, trail) if use else set())
        return BuildingResult(use, first, rules == self._trials.shared)

    def _standing(self, result: BuildingResult) -> list[Objection]:
        return [o for o, use in result.use.items() if use > self.unmet.get(o, -math.inf)]

    def _objections(self, state: State, in_full: bool = False) -> list[Objection]:
        return self._standing(self._result(state, in_full))

    def _accept_failures(self, objections: Iterable[Objection], state: State) -> None:
        """Accept what no size cures or settles, provided that it gets no worse. A doubt is never accepted."""
        use = self._result(state, in_full=True).use
        self.unmet |= {o: use[o] for o in objections if o.kind in _OPEN}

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
        # Piles may emerge over a long run of sizes and still pass beyond it. Footings do not.
        has_piles = any(isinstance(item.element, PileGroup) for item in self._movable)
        patience = runs * _STALLED if has_piles else min(runs * _STALLED, _MOST_STALLED)
        for run in range(int(runs * _GROWING)):
            yield state
            use, sinking, _ = self._result(state)
            if (excess := sum(use[o] for o in self._objections(state))) < best * _GAIN:
                best, gained = excess, run
            elif run - gained > patience:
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
            blamed = {second if second in moving else first for first, second in pairs}
            # A tie may be broken by a strip that crosses it.
            moving = {
                name: move for name, move in moving.items() if name not in blamed and blamed & {*moving}
            }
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
