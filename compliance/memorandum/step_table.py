"""A table of steps, such as one row for each layer, as a table to print."""

from collections.abc import Sequence

from markupsafe import Markup, escape

from compliance.common.measure import Measure, unit_label
from compliance.engine.readable import Formatter
from compliance.engine.working import Step, Table
from compliance.memorandum.formula import symbol_of
from compliance.memorandum.table import PrintedTable


def table_of(table: Table, formatter: Formatter, explained: set[str]) -> PrintedTable:
    """The note defines the symbols that are not yet in `explained`, and they are added to that set."""
    columns = list(zip(*table.rows, strict=True))
    legend = [
        entry for steps in columns if (entry := _legend(steps[0], formatter)) and entry not in explained
    ]
    explained.update(legend)
    headings, cells = zip(*(_column(steps, formatter) for steps in columns), strict=True)
    return PrintedTable(headings, list(zip(*cells, strict=True)), note=Markup("; ").join(legend))


def _legend(step: Step, formatter: Formatter) -> Markup:
    if not (step.symbol and step.meaning):
        return Markup()
    meaning = step.meaning.to(formatter.language)
    return Markup("{}:\N{NO-BREAK SPACE}{}").format(symbol_of(step.symbol), meaning[:1].lower() + meaning[1:])


def _column(steps: Sequence[Step], formatter: Formatter) -> tuple[Markup, list[str]]:
    """A unit that the whole column shares goes in its heading."""
    first = steps[0]
    name = first.meaning.to(formatter.language) if first.meaning else first.name
    heading = symbol_of(first.symbol) if first.symbol else escape(name)
    shown = [
        s.value.shown(formatter.units, s.shown_in) if isinstance(s.value, Measure) else None for s in steps
    ]
    units = {measure.unit for measure in shown if measure}
    if len(units) != 1:
        return heading, [formatter.value(step.value, step.shown_in) for step in steps]
    if shared := units.pop():
        heading += f" ({unit_label(shared, formatter.language)})"
    return heading, [measure.number() if measure else "—" for measure in shown]
