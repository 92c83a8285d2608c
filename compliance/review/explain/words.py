"""An explanation as plain text, for a terminal or a page to lay out."""

from collections.abc import Iterator
from typing import NamedTuple

from compliance.common.measure import Measure, figure, percent, unit_label
from compliance.common.text import Text, joined, say
from compliance.engine.expression import Name, names_in
from compliance.engine.pack import Provision
from compliance.engine.readable import Formatter, Readable, has_numbers_to_show
from compliance.engine.results import Check
from compliance.engine.working import Step, Table, word
from compliance.review.explain.flips import Sweep
from compliance.review.explain.inputs import Variable
from compliance.review.explain.search import Change, Leg

# Enough for any value that the search tries, so that what is printed is what was tried.
_ALL_DIGITS = 8


class TextTable(NamedTuple):
    headings: list[str]
    rows: list[list[str]]
    legend: str


class ExplainedStep(NamedTuple):
    """`forms` are the step in symbols, with numbers, and as a result. A condition has no `symbol`."""

    meaning: str
    symbol: str
    forms: list[str]
    why: str
    provision: Provision | None
    table: TextTable | None


def lines_of(check: Check, formatter: Formatter) -> list[ExplainedStep]:
    """Every step that is not simply an input, and then the rule's own conditions. Each is said once."""
    working, language = check.working, formatter.language
    lines = [
        _line(s, formatter) for s in working.steps if not s.only_in_a_table and (s.table or not s.origin)
    ]
    conditions = [
        ("applies", working.applicability),
        *(("provided", guard) for guard in working.guards),
        ("requirement", working.requirement),
    ]
    for key, step in conditions:
        if step is not None:
            lines.append(
                _line(step, formatter)._replace(meaning=say(f"explain.{key}").to(language), symbol="")
            )
    return list({repr(line): line for line in lines}.values())


def _line(step: Step, formatter: Formatter) -> ExplainedStep:
    forms = []
    if step.formula and names_in(step.formula):
        forms.append(Readable.symbolic(step, step.formula, formatter))
        if has_numbers_to_show(step.formula):
            forms.append(Readable.substituted(step, step.formula, formatter))
    forms.append(formatter.value(step.value, step.shown_in))
    if isinstance(step.formula, Name) and forms[0] == step.symbol:
        del forms[0]
    return ExplainedStep(
        step.meaning.to(formatter.language) if step.meaning else step.name,
        step.symbol,
        list(dict.fromkeys(forms)),
        _why(step, formatter),
        step.provision,
        _table(step.table, formatter) if step.table else None,
    )


def _why(step: Step, formatter: Formatter) -> str:
    if step.because:
        return step.because.to(formatter.language)
    if step.condition is None:
        return ""
    condition = Readable.symbolic(step, step.condition, formatter)
    return say("explain.since", condition=condition).to(formatter.language)


def _table(table: Table, formatter: Formatter) -> TextTable:
    columns = list(zip(*table.rows, strict=True))
    headings, cells = zip(*(_column(steps, formatter) for steps in columns), strict=True)
    firsts = [steps[0] for steps in columns]
    legend = "; ".join(
        f"{s.symbol}: {s.meaning.to(formatter.language)}" for s in firsts if s.symbol and s.meaning
    )
    return TextTable(list(headings), [list(row) for row in zip(*cells, strict=True)], legend)


def _column(steps: tuple[Step, ...], formatter: Formatter) -> tuple[str, list[str]]:
    """A unit that the whole column shares goes in its heading."""
    first = steps[0]
    heading = first.symbol or (first.meaning.to(formatter.language) if first.meaning else first.name)
    shown = [
        s.value.shown(formatter.units, s.shown_in) if isinstance(s.value, Measure) else None for s in steps
    ]
    units = {measure.unit for measure in shown if measure}
    if len(units) != 1 or "" in units:
        return heading, [formatter.value(step.value, step.shown_in) for step in steps]
    cells = [figure(measure.value).replace("-", "−") if measure else "—" for measure in shown]
    return f"{heading} ({unit_label(units.pop(), formatter.language)})", cells


def conclusion(check: Check, formatter: Formatter) -> Text:
    """The status, with the two sides where there are any."""
    status = word(check.status)
    if check.demand is None and check.capacity is None:
        return status
    demand, capacity = formatter.sides_of(check)
    use = percent(check.utilisation)
    return say("explain.sides", status=status, demand=demand, capacity=capacity, use=use)


def findings(sweep: Sweep) -> list[Text]:
    """What happens on the way down and on the way up. It claims nothing of values that were not tried."""
    variable, legs = sweep.variable, (("down", sweep.down), ("up", sweep.up))
    if not sweep.down.changes and not sweep.up.changes:
        least, most = (_amount(variable, leg.last.value) for _, leg in legs)
        return [say("explain.no_change" if sweep.matters else "explain.no_effect", least=least, most=most)]
    return [
        say(f"explain.{way}", findings=joined(found, "; "))
        for way, leg in legs
        if (found := list(_on_the_way(variable, leg)))
    ]


def _on_the_way(variable: Variable, leg: Leg) -> Iterator[Text]:
    yield from (_change(variable, change) for change in leg.changes)
    reached = leg.changes[-1].after.value if leg.changes else variable.value.value
    if leg.last.value != reached:
        yield say(
            "explain.stays_to" if leg.changes else "explain.holds_to", value=_amount(variable, leg.last.value)
        )


def _change(variable: Variable, change: Change) -> Text:
    before, after = (_amount(variable, trial.value) for trial in change)
    state, why = change.after.state, change.after.why
    told = say(f"explain.becomes_{state}", before=before, after=after)
    return say("explain.because", change=told, why=why) if why else told


def _amount(variable: Variable, value: float) -> Text:
    measure = Measure(value, variable.value.unit)
    digits = 4 if value == variable.value.value else _ALL_DIGITS
    return Text(measure.to("es", digits), measure.to("en", digits))
