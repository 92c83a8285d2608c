"""One rule applied to every row of one frame, and what that means for each element."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from compliance.common.measure import Measure
from compliance.common.text import PLACEHOLDER, Text, first_names, joined, say
from compliance.engine.column import Assumed, Column, Convention, Missing, Tag
from compliance.engine.evaluation import Mask, Rows, Values
from compliance.engine.expression import Compare, Truth
from compliance.engine.frame import Frame
from compliance.engine.kinds import common_kind
from compliance.engine.pack import Provision
from compliance.engine.results import Check, Outcome, Remarks, RuleMessage, Status, Working
from compliance.engine.schema import Rule
from compliance.engine.scope import Scope
from compliance.engine.working import Deferred, step_at, steps_behind, term_at

# An element takes the highest of its rows.
_NOT_APPLICABLE, _PASS, _UNDETERMINED, _FAIL = range(4)
_STATUS: tuple[Status, ...] = ("not_applicable", "pass", "undetermined", "fail")
_MOST_REASONS = 6


class RuleResult:
    def __init__(self, rule: Rule, frame: Frame, lists: Collection[str] = ()) -> None:
        """With `lists`, only the elements of those lists of the design are checked."""
        self.rule, self.frame = rule, frame
        self._scope = Scope(frame, frame.names.provisions[rule.id], rule.let)
        self._applies = self._scope.value_of(rule.when or Truth(True))
        self._left_out = set(frame.elements).difference(frame.elements_in(lists)) if lists else set()
        checked = np.array([element not in self._left_out for element in frame.elements], dtype=bool)
        self._relevant: Mask = (self._applies.values != 0) & checked[frame.owners]
        if rule.if_given:
            self._relevant &= self._applies.values == 1
        self._guards: list[Column] = []
        self._results: list[Column] = []
        self._sides: list[Column] = []
        if self._relevant.any():
            self._compute()
        self._status = self._statuses()

    def _compute(self) -> None:
        rule, scope = self.rule, self._scope
        self._guards = [scope.value_of(guard.that) for guard in rule.provided]
        self._results = [scope.column(name) for name in rule.report]
        if rule.require:
            self._results = [scope.value_of(rule.require)]
        if isinstance(rule.require, Compare) and rule.require.operator[0] in "<>":
            sides = (rule.require.left, rule.require.right)
            demand, capacity = sides if rule.require.operator[0] == "<" else reversed(sides)
            self._sides = [scope.value_of(demand), scope.value_of(capacity)]
            self._kind = common_kind(rule.require, [side.kind for side in self._sides])

    def _statuses(self) -> Rows:
        status = np.full(len(self.frame), _PASS)
        for result in self._results:
            status[np.isnan(result.values)] = _UNDETERMINED
            if self.rule.require:
                status[result.values == 0] = _FAIL
        # The first guard that does not hold decides, and the comparison then means nothing.
        self._stopped_by = np.full(len(self.frame), -1)
        for index, guard in reversed(list(enumerate(self._guards))):
            broken = _FAIL if self.rule.provided[index].otherwise == "fail" else _UNDETERMINED
            status = np.select([guard.values == 0, guard.values == 1], [broken, status], _UNDETERMINED)
            self._stopped_by = np.select(
                [guard.values == 0, guard.values == 1], [index, self._stopped_by], -1
            )
        status[np.isnan(self._applies.values)] = _UNDETERMINED
        return np.where(self._relevant, status, _NOT_APPLICABLE)

    def checks(self, as_one: str | None = None) -> Iterator[Check]:
        """A check for each element, or for all of them together under the name `as_one`."""
        owners = self.frame.owners if as_one is None else np.zeros(len(self.frame), dtype=np.intp)
        elements = self.frame.elements if as_one is None else [as_one]
        order = np.lexsort((-self._severity(), -self._status, owners))
        starts = np.searchsorted(owners[order], np.arange(len(elements) + 1)).tolist()
        remarks = self._remarks(owners, len(elements))
        for index, element in enumerate(elements):
            rows = order[starts[index] : starts[index + 1]]
            if element in self._left_out:
                continue
            if len(rows):
                yield self._check(element, rows, remarks[index])
            else:
                yield Check(self._scope.provision, element, "not_applicable", reason=self._why_not)

    def messages(self) -> Iterator[RuleMessage]:
        for element, sentences in self._sentences():
            yield RuleMessage(self.rule.id, element, joined(sentences, ". "))

    def _sentences(self) -> Iterator[tuple[str, tuple[Text, ...]]]:
        assert self.rule.sentence is not None
        for row in np.flatnonzero(self._relevant & (self._applies.values == 1)).tolist():
            element = self.frame.elements[self.frame.owners[row]]
            yield element, (self._filled(self.rule.sentence, row), *self._notes_of(row))

    def doubts(self) -> Iterator[Check]:
        """A check for each element in doubt, and for each of which that cannot be told."""
        said: dict[str, dict[Text, None]] = defaultdict(dict)
        for element, sentences in self._sentences():
            said[element] |= dict.fromkeys(sentences)
        for check in self.checks() if self._relevant.any() else ():
            if check.element in said:
                reason = first_names(list(said[check.element]), _MOST_REASONS, ". ")
                yield replace(check, status="undetermined", reason=reason, notes=(), is_doubt=True)
            elif check.status == "undetermined":
                yield check

    def _severity(self) -> Values:
        if not self._sides:
            return np.zeros(len(self.frame))
        demand, capacity = (side.values for side in self._sides)
        with np.errstate(all="ignore"):
            ratio = np.where(capacity > 0, demand / capacity, np.nan)
            # Rounded so that a tie goes to the first case, whatever the units were.
            ratio = np.round(ratio, 10)
        beyond_measure = np.where(self._status == _FAIL, np.inf, -np.inf)
        return np.where(np.isnan(ratio) | (self._stopped_by >= 0), beyond_measure, ratio)

    def _check(self, element: str, rows: Rows, remarks: Remarks) -> Check:
        row = int(rows[0])
        provision, lay_out = self._scope.provision, partial(self._working, rows)
        if self._status[row] == _NOT_APPLICABLE:
            return Check(
                provision, element, "not_applicable", reason=self._why_not, remarks=remarks, lay_out=lay_out
            )
        case, status, demand, capacity = self._outcome(row)
        guard = int(self._stopped_by[row])
        return Check(
            provision,
            element,
            status,
            demand,
            capacity,
            case,
            reason=self._filled(self.rule.provided[guard].because, row) if guard >= 0 else None,
            notes=self._notes_of(row),
            remarks=remarks,
            shown_in=self.rule.shown_in,
            lay_out=lay_out,
        )

    def _outcome(self, row: int) -> Outcome:
        measures: list[Measure | None] = [None, None]
        if self._sides and self._stopped_by[row] < 0:
            per_metre, values = self.frame.per_metre(row), (side.values.item(row) for side in self._sides)
            dimension = self._kind.dimension
            measures = [None if math.isnan(v) else Measure.of(v + 0.0, dimension, per_metre) for v in values]
        return Outcome(self.frame.case_name(row), _STATUS[self._status[row]], *measures)

    @cached_property
    def _why_not(self) -> Text:
        return self.rule.otherwise or say("engine.nothing_to_check")

    @cached_property
    def _notes(self) -> list[tuple[Text, Values]]:
        return [(n.says, self._scope.value_of(n.when or Truth(True)).values) for n in self.rule.notes]

    def _notes_of(self, row: int) -> tuple[Text, ...]:
        return tuple(self._filled(says, row) for says, holds in self._notes if holds[row] == 1)

    def _filled(self, sentence: Text, row: int) -> Text:
        names = PLACEHOLDER.findall(sentence.es + sentence.en)
        return sentence.filled({name: _spoken(self._scope.column(name), row) for name in names})

    def _remarks(self, owners: Rows, count: int) -> list[Remarks]:
        """Each element's tags, from all of its cases and not only the governing one."""
        found: dict[Tag, Mask] = {}
        for column in (self._applies, *self._guards, *self._results):
            for tag, mask in column.tags.items():
                if isinstance(tag, Missing):
                    mask = mask & (self._status == _UNDETERMINED)
                elif column is not self._applies:
                    mask = mask & self._relevant
                found[tag] = found.get(tag, np.False_) | (np.bincount(owners[mask], minlength=count) > 0)
        patterns = [tuple(row) for row in np.array([*found.values()]).reshape(-1, count).T.tolist()]
        sorted_out = {
            p: _sorted_out([t for t, has in zip(found, p, strict=True) if has]) for p in set(patterns)
        }
        return [sorted_out[pattern] for pattern in patterns]

    def _working(self, rows: Rows) -> Working:
        row = int(rows[0])
        applicability = step_at(self._applies, row) if self.rule.when else None
        if self._status[row] == _NOT_APPLICABLE:
            return Working(steps_behind([self._applies], [], row), applicability)
        stopped_by = int(self._stopped_by[row])
        guards = self._guards if stopped_by < 0 else self._guards[: stopped_by + 1]
        results = self._results if stopped_by < 0 else []
        required, reported = (results, []) if self.rule.require else ([], results)
        shown = [*reported, *map(self._scope.column, self.rule.show)]
        return Working(
            Deferred(partial(steps_behind, [self._applies, *guards, *required], shown, row)),
            applicability,
            tuple(step_at(guard, row) for guard in guards),
            step_at(required[0], row) if required else None,
            tuple(step_at(column, row) for column in reported),
            tuple(self._outcome(r) for r in sorted(rows.tolist()) if self._status[r] != _NOT_APPLICABLE),
        )


def _sorted_out(tags: list[Tag]) -> Remarks:
    return Remarks(
        tuple(tag for tag in tags if isinstance(tag, Missing)),
        tuple(tag for tag in tags if isinstance(tag, Assumed)),
        tuple(tag for tag in tags if isinstance(tag, Convention)),
        tuple(tag for tag in tags if isinstance(tag, Provision)),
    )


def _spoken(column: Column, row: int) -> Text:
    *_, value, shown_in = term_at(column, row)
    if isinstance(value, Measure):
        return value.in_both_systems(shown_in)
    return (
        value
        if isinstance(value, Text)
        else say(f"words.{'unknown' if value is None else str(value).lower()}")
    )
