"""Which steps of a check are printed with their working, which only as a value, and which not at all."""

from collections.abc import Sequence
from dataclasses import replace

from compliance.common.measure import Measure
from compliance.engine.expression import Call, Expression, Logic, names_in, walk
from compliance.engine.readable import has_numbers_to_show
from compliance.engine.results import Working
from compliance.engine.working import Step, Table, Value


def without_figures(steps: Sequence[Step]) -> list[Step]:
    printed = (step for step in steps if step.printed not in ("figure", "never"))
    return [replace(step, table=None) if step.printed == "no_table" else step for step in printed]


def without_clutter(steps: Sequence[Step], working: Working) -> list[Step]:
    """Drop the steps that a later one repeats, and false conditions that do not decide the check."""
    decisive, required = decisive_names(working), working.requirement and working.requirement.formula
    return [
        step
        for index, step in enumerate(steps)
        if not any(_restates(later, step) for later in steps[index + 1 :])
        and not (step.value is False and step.origin is None and step.name not in decisive)
        and not (required and step.formula == required)
    ]


def _restates(later: Step, step: Step) -> bool:
    same = step.printed == "once" or (isinstance(step.value, bool) and later.meaning == step.meaning)
    return same and later.value == step.value


def without_idle_columns(table: Table) -> Table:
    """Drop the columns that are all unknown, and the shears and moments that are all zero."""
    columns = [column for column in zip(*table.rows, strict=True) if not all(map(_is_idle, column))]
    return Table(list(zip(*columns, strict=True))) if columns else table


def _is_idle(cell: Step) -> bool:
    return cell.value is None or (cell.printed == "unless_zero" and _is_zero(cell.value))


def turns_on_a_number(step: Step, test: Expression) -> bool:
    """Whether a condition compares numbers. Any other is plain from the data printed beside it."""
    if any(isinstance(node, Call) and node.function == "given" for node in walk(test)):
        return False
    return any(isinstance(step.terms[name].value, Measure) for name in names_in(test) if name in step.terms)


def worth_stating(step: Step, test: Expression) -> bool:
    """An `or` that holds is not stated, since its false alternatives would read as a failure."""
    either = any(isinstance(node, Logic) and node.operator == "or" for node in walk(test))
    return turns_on_a_number(step, test) and not (either and step.value)


def is_given(step: Step) -> bool:
    if step.table is not None:
        return False
    if step.formula is not None:
        return not names_in(step.formula) and step.condition is None
    return step.origin is not None or not isinstance(step.value, Measure)


def has_working(step: Step, decisive: set[str]) -> bool:
    """Whether to print the formula. A yes or no, or a zero times something, only if it decides the check."""
    if step.table is not None or (step.name in decisive and isinstance(step.value, Measure)):
        return True
    if step.formula is None or not has_numbers_to_show(step.formula):
        return False
    idle = _is_zero(step.value) and any(_is_zero(term.value) for term in step.terms.values())
    return step.name in decisive or (isinstance(step.value, Measure) and not idle)


def _is_zero(value: Value) -> bool:
    return isinstance(value, Measure) and value.value == 0


def decisive_names(working: Working) -> set[str]:
    """The names that decide the check. Of a guard that holds, only its true terms count."""
    stopped = (guard for guard in working.guards if guard.value is not True)
    names = {name for step in (working.requirement, *stopped) if step for name in step.terms}
    names.update(step.name for step in working.reported)
    for step in reversed(working.steps):
        if step.name in names and isinstance(step.value, bool):
            names.update(step.terms)
    found = (name for guard in working.guards for name, term in guard.terms.items() if term.value is True)
    return names.union(found)


def numeric_part(step: Step, test: Expression) -> Expression:
    """Keep only the parts of an `and` that compare numbers."""
    if not (isinstance(test, Logic) and test.operator == "and"):
        return test
    parts = tuple(part for part in test.parts if turns_on_a_number(step, part))
    return parts[0] if len(parts) == 1 else Logic("and", parts or test.parts)
