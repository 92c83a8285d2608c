"""The value of each input at which a check would change, found by applying its rule to the changed design."""

import time
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from compliance.assessment import assess
from compliance.common.document import Items, KeyPath
from compliance.common.errors import InputError
from compliance.common.text import say
from compliance.design.design import Design
from compliance.design.editing import with_values
from compliance.design.reading import design_of
from compliance.engine.law import Law
from compliance.engine.results import Check
from compliance.review.explain.inputs import Variable
from compliance.review.explain.search import COARSE, FINE, Leg, StepSizes, TriedValue, walk

SECONDS = 8.0

# In fine steps one input takes some twenty trials, so this leaves time for a few inputs.
_TRIALS_TO_GO_FINELY = 80
_SLOW_TRIAL = 0.05  # s
_MOST_LAYERS = 12


class Sweep(NamedTuple):
    """One input moved down and up, with all else as it is. It `matters` if the result ever changed."""

    variable: Variable
    down: Leg
    up: Leg
    matters: bool


def typed(variable: Variable, value: float) -> str:
    """As it would be written in the design."""
    return f"{value:.12g} {variable.value.unit}".strip()


class FlipSearch:
    """The more that one trial costs, the coarser the steps, so that the work takes about `seconds`."""

    def __init__(self, design: Design, law: Law, check: Check, seconds: float) -> None:
        self._deadline = time.process_time() + seconds
        self._whole = self._quick = _TrialDesign(design, law, check)
        affordable = seconds / _TRIALS_TO_GO_FINELY
        if self._whole.cost > min(affordable, _SLOW_TRIAL):
            self._quick = self._whole.with_the_element_alone() or self._whole
        self._steps = FINE if self._quick.cost < affordable else COARSE

    def influence(self, variable: Variable) -> float:
        """How far a small change moves the margin; 1 for every variable if there is no time to try."""
        if self._steps is COARSE or not self._quick.holds(variable):
            return 1.0
        return self._quick.influence(variable)

    def sweeps(self, variables: Sequence[Variable]) -> Iterator[Sweep]:
        """Sweep them in order until the time is spent. The first is always done, and none is cut short."""
        for variable in variables:
            yield self._sweep(variable)
            if time.process_time() > self._deadline:
                return

    def _sweep(self, variable: Variable) -> Sweep:
        if self._quick is self._whole:
            return self._whole.sweep(variable, self._steps)
        if self._quick.holds(variable):
            sweep = self._quick.sweep(variable, self._steps)
            if self._whole.confirms(sweep):
                return sweep
        return self._whole.sweep(variable, COARSE)


class _TrialDesign:
    """A design to try values on. If one element's list was cut down to it, `alone` is its old path."""

    def __init__(self, design: Design, law: Law, check: Check, alone: KeyPath = ()) -> None:
        self._design, self._law, self._check, self._alone = design, law, check, alone

    def with_the_element_alone(self) -> "_TrialDesign | None":
        """The design without the element's neighbours, which is quicker; None if that changes its check."""
        path = next((p for p, element in self._design.elements() if element.id == self._check.element), None)
        if path is None or len(getattr(self._design, name := str(path[0]))) == 1:
            return None
        source = self._design.source
        document, items = source.document.only(*source.document), Items(source.document.place)
        record = source.document.records(name)[int(path[1])]
        items.put(record, record.place)
        document[name] = items
        alone = _TrialDesign(design_of(replace(source, document=document)), self._law, self._check, path)
        found, _ = alone._untouched
        return alone if found and found.working.outcomes == self._check.working.outcomes else None

    def holds(self, variable: Variable) -> bool:
        return variable.path[:1] != self._alone[:1] or variable.path[:2] == self._alone

    @cached_property
    def _untouched(self) -> tuple[Check | None, float]:
        started = time.process_time()
        return self._rerun({}), time.process_time() - started

    @property
    def cost(self) -> float:
        return self._untouched[1]

    def influence(self, variable: Variable) -> float:
        now = variable.value.value
        before, after = _trial(now, self._check), self._attempt(variable, 0.9 * now)
        if before.margin is None or after.margin is None or not now:
            return 1.0
        return abs(after.margin - before.margin)

    def sweep(self, variable: Variable, steps: StepSizes) -> Sweep:
        start = _trial(variable.value.value, self._check)
        tried: list[TriedValue] = []

        def attempt(value: float) -> TriedValue:
            tried.append(self._attempt(variable, value))
            return tried[-1]

        def values(direction: int, bound: float) -> list[float]:
            stepped = list(steps.values(start.value, direction, bound, variable.is_whole))
            least, most = sorted((start.value, stepped[-1] if stepped else start.value))
            layers = [z for z in self._layers_met_by(variable) if least < z < most] if steps is FINE else []
            return sorted({*stepped, *layers[:_MOST_LAYERS]}, reverse=direction < 0)

        digits = None if variable.is_whole else steps.digits
        down = walk(attempt, start, values(-1, variable.least), digits)
        up = walk(attempt, start, values(1, variable.most), digits)
        matters = any(t.state != "impossible" and (t.state, t.margin) != start[1:3] for t in tried)
        return Sweep(variable, down, up, matters)

    def _layers_met_by(self, variable: Variable) -> list[float]:
        """For a depth, the middle of each layer, nearest first, so that no thin layer is stepped over."""
        if variable.path[-1] not in ("depth", "tip"):
            return []
        middles = (
            round((top + bottom) / 2, 2) for top, bottom in pairwise([0.0, *self._design.site.bottoms])
        )
        return sorted(middles, key=lambda depth: abs(depth - variable.value.value))

    def confirms(self, sweep: Sweep) -> bool:
        """Whether each change of status found on the reduced design also happens on this one."""
        changed = [
            c.after for leg in (sweep.down, sweep.up) for c in leg.changes if c.after.state != "impossible"
        ]
        return all(self._attempt(sweep.variable, trial.value).state == trial.state for trial in changed)

    def _attempt(self, variable: Variable, value: float) -> TriedValue:
        path = variable.path
        if path[:2] == self._alone:
            path = (path[0], 0, *path[2:])
        try:
            check = self._rerun({path: typed(variable, value)})
        except InputError as error:
            return TriedValue(value, "impossible", why=error.problems[0].message)
        if check is None:
            return TriedValue(value, "not_applicable", why=say("engine.nothing_to_check"))
        return _trial(value, check)

    def _rerun(self, values: dict[KeyPath, str]) -> Check | None:
        trail = assess(with_values(self._design, values), self._law, only=[self._check.rule])
        return next((check for check in trail.checks if check.element == self._check.element), None)


def _trial(value: float, check: Check) -> TriedValue:
    why = check.reason or next((missing.message for missing in check.remarks.missing), None)
    if check.demand is None or check.capacity is None:
        return TriedValue(value, check.status, why=why)
    demand, capacity = check.demand.value, check.capacity.value
    return TriedValue(value, check.status, (capacity - demand) / (abs(capacity) + abs(demand) or 1), why)
