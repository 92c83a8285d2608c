"""The working of one element's checks, ready to print. A step is printed once, and then referred to."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup, escape

from compliance.common.measure import Measure, percent
from compliance.common.text import say
from compliance.engine.expression import Name
from compliance.engine.readable import Formatter
from compliance.engine.results import Check, Working
from compliance.engine.working import Step, word
from compliance.memorandum.formula import answered, equation, required, substituted, symbol_of, symbolic
from compliance.memorandum.pruning import (
    decisive_names,
    has_working,
    is_given,
    numeric_part,
    turns_on_a_number,
    without_clutter,
    without_figures,
    without_idle_columns,
    worth_stating,
)
from compliance.memorandum.step_table import table_of
from compliance.memorandum.table import PrintedTable
from compliance.memorandum.wording import UNCONFIRMED, counted, element_name, phrase

# Longer tables are left to the trail.
_MOST_ROWS = 40
_MOST_REPORTED_ROWS = 20


class WorkingLine(NamedTuple):
    """What is computed and how. Without a `meaning`, it is a run of values that name themselves."""

    meaning: str
    mathematics: Markup
    table: PrintedTable | None = None


@dataclass(frozen=True)
class Worked:
    """`given` are the inputs and constants; `earlier`, the values that other checks have shown."""

    number: str
    check: Check
    case: str
    given: Markup
    earlier: Markup
    lines: tuple[WorkingLine, ...]
    conditions: tuple[WorkingLine, ...]
    requirement: Markup
    margin: str
    notes: tuple[str, ...]
    cases: PrintedTable | None


class Worksheet:
    """Checks that are read one after another. With `full`, no case and no table is left out."""

    def __init__(self, formatter: Formatter, full: bool = False) -> None:
        self._formatter, self._full = formatter, full
        self._printed_in: dict[Hashable, str] = {}
        self._before: dict[Hashable, str] = {}
        self._explained: set[str] = set()

    def next_element(self, recalling: bool = False) -> None:
        """Begin a sheet. It repeats steps printed for other elements, unless it is `recalling` them."""
        self._before = self._printed_in | self._before
        self._printed_in = dict(self._before) if recalling else {}

    def add(self, check: Check, number: str) -> Worked:
        working, formatter = check.working, self._formatter
        fresh, earlier = self._new_and_earlier(working, number)
        decisive, fresh = decisive_names(working), without_figures(fresh)
        if not self._full:
            most = _MOST_REPORTED_ROWS if working.reported else _MOST_ROWS
            fresh = [self._abridged(step, most) for step in without_clutter(fresh, working)]
        return Worked(
            number,
            check,
            self._case(check),
            self._run([step for step in fresh if is_given(step)]),
            self._references(earlier, fresh, working),
            tuple(self._lines([step for step in fresh if not is_given(step)], decisive)),
            () if working.reported else tuple(self._conditions(working)),
            required(working.requirement, formatter) if working.requirement else Markup(),
            margin(check, formatter),
            tuple(text.to(formatter.language) for text in (*filter(None, [check.reason]), *check.notes)),
            self._cases(check) if self._full and len(working.outcomes) > 1 else None,
        )

    def _new_and_earlier(self, working: Working, number: str) -> tuple[list[Step], dict[str, list[Step]]]:
        fresh: dict[Hashable, Step] = {}
        earlier: dict[str, list[Step]] = defaultdict(list)
        # What a check ends on is shown again: the values that it reports, or the condition that stopped it.
        repeated = {step.name for step in working.reported}
        repeated.update(name for guard in working.guards if guard.value is False for name in guard.terms)
        for step in working.steps:
            if step.only_in_a_table:
                continue
            where = self._printed_in.setdefault(identity := _identity(step), number)
            if where == number or step.name in repeated:
                fresh[identity] = step
            elif step.symbol and not is_given(step):
                earlier[where].append(step)
        return list(fresh.values()), earlier

    def _abridged(self, step: Step, most: int) -> Step:
        if step.table is None or len(step.table.rows) <= most:
            return step
        return replace(step, table=None, because=say("memorandum.long_table", count=len(step.table.rows)))

    def _references(self, earlier: dict[str, list[Step]], fresh: Sequence[Step], working: Working) -> Markup:
        """Refer to the earlier values that a formula here uses or, if there are none, to the final ones."""
        used = {name for step in (*fresh, working.requirement) if step for name in step.terms}
        names = {step.name for steps in earlier.values() for step in steps}
        spent = {name for steps in earlier.values() for step in steps for name in step.terms}
        wanted = names & used or names - spent
        in_order = sorted(earlier, key=lambda number: [int(part) for part in number.split(".")])
        kept = {number: [s for s in earlier[number] if s.name in wanted] for number in in_order}
        return Markup("; ").join(
            Markup("{} ({})").format(
                Markup(", ").join(dict.fromkeys(symbol_of(step.symbol) for step in steps)),
                phrase(self._formatter, "see", number=number),
            )
            for number, steps in kept.items()
            if steps
        )

    def _lines(self, steps: Sequence[Step], decisive: set[str]) -> Iterator[WorkingLine]:
        for worked, run in groupby(steps, lambda step: has_working(step, decisive)):
            if worked:
                yield from map(self._line, run)
            elif len(plain := list(run)) == 1:
                yield self._line(
                    replace(plain[0], formula=None) if isinstance(plain[0].value, bool) else plain[0]
                )
            else:
                yield WorkingLine("", self._run(plain))

    def _line(self, step: Step) -> WorkingLine:
        formatter = self._formatter
        if isinstance(step.value, bool) and step.formula:
            mathematics = answered(step, formatter)
        else:
            mathematics = equation(step, formatter)
        table = (
            table_of(without_idle_columns(step.table), formatter, self._explained).folded()
            if step.table
            else None
        )
        return WorkingLine(self._meaning(step) or step.name, mathematics + self._why(step), table)

    def _run(self, steps: Sequence[Step]) -> Markup:
        return Markup(" · ").join(map(self._stated, steps))

    def _stated(self, step: Step) -> Markup:
        value = self._formatter.value(step.value, step.shown_in)
        if not step.symbol:
            return Markup("{}: <b>{}</b>{}").format(self._meaning(step), value, self._why(step))
        names = [symbol_of(step.symbol)]
        if isinstance(step.formula, Name):
            names.append(symbolic(step, step.formula, self._formatter))
        equals = Markup("\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}")
        stated = equals.join([*dict.fromkeys(names), Markup('<b class="whole">{}</b>').format(value)])
        return Markup(", ").join(filter(None, [self._meaning(step), stated])) + self._why(step)

    def _meaning(self, step: Step) -> str:
        mark = UNCONFIRMED if step.provision and step.provision.basis == "unconfirmed" else ""
        return step.meaning.to(self._formatter.language) + mark if step.meaning else ""

    def _why(self, step: Step) -> Markup:
        if step.because:
            why = escape(step.because.to(self._formatter.language))
        elif step.condition and not isinstance(step.value, bool) and turns_on_a_number(step, step.condition):
            why = (
                phrase(self._formatter, "since")
                + " "
                + symbolic(step, numeric_part(step, step.condition), self._formatter)
            )
        else:
            return Markup()
        return Markup(' <span class="why">({})</span>').format(why)

    def _conditions(self, working: Working) -> Iterator[WorkingLine]:
        labelled = [("applies", working.applicability), *(("provided", guard) for guard in working.guards)]
        for key, step in labelled:
            if step and step.formula and worth_stating(step, step.formula):
                asked = replace(step, formula=numeric_part(step, step.formula)) if step.value else step
                yield WorkingLine(phrase(self._formatter, key), answered(asked, self._formatter))

    def _case(self, check: Check) -> str:
        if check.case is None:
            return ""
        outcomes = check.working.outcomes
        case = counted(self._formatter, "governing_case", len(outcomes) or 1, case=check.case)
        failing = sum(outcome.status == "fail" for outcome in outcomes)
        if failing == len(outcomes) > 1:
            return f"{case} {phrase(self._formatter, 'all_cases_failing')}"
        if failing and len(outcomes) > 1:
            return f"{case} {counted(self._formatter, 'cases_failing', failing)}"
        return case

    def _cases(self, check: Check) -> PrintedTable:
        formatter = self._formatter
        rows = [
            [
                formatter.value(case),
                *formatter.sides(demand, capacity, check.shown_in),
                word(status).to(formatter.language),
            ]
            for case, status, demand, capacity in check.working.outcomes
        ]
        return PrintedTable(
            [phrase(formatter, key) for key in ("case", "demand", "capacity", "result")], rows
        )


def in_brief(check: Check, formatter: Formatter) -> WorkingLine:
    """One line for a check whose steps are like those of one already worked."""
    step = check.working.requirement
    assert step is not None and step.formula is not None
    said = word(check.status).to(formatter.language)
    line = Markup('{} \N{EN SPACE}<b class="{}">{}.</b> <span class="why whole">{}</span>')
    numbers = substituted(step, step.formula, formatter)
    return WorkingLine(
        element_name(formatter, check.element),
        line.format(numbers, check.status, said, _spare(check, formatter)),
    )


def margin(check: Check, formatter: Formatter) -> str:
    """Demand, capacity, their ratio, and what is left over or lacking."""
    if check.demand is None or check.capacity is None:
        return ""
    demand, capacity = formatter.sides_of(check)
    return f"{phrase(formatter, 'sides', demand=demand, capacity=capacity)} {_spare(check, formatter)}"


def _spare(check: Check, formatter: Formatter) -> str:
    assert check.demand is not None and check.capacity is not None
    spare = check.capacity.value - check.demand.value
    return phrase(
        formatter,
        "excess" if spare < 0 and check.status == "fail" else "margin",
        use=percent(check.utilisation),
        difference=formatter.value(Measure(abs(spare), check.capacity.unit), check.shown_in),
    )


def _identity(step: Step) -> Hashable:
    cells = step.table and tuple(cell.value for row in step.table.rows for cell in row)
    return step.name, step.meaning, step.value, step.formula, tuple(step.terms.items()), cells
