"""Numbers from a check's working, in the trail's units. Whatever is unknown is None."""

from compliance.common.measure import Measure
from compliance.engine.trail import Check
from compliance.engine.working import Step, Value


class Readings:
    """With no check, every value is unknown."""

    def __init__(self, check: Check | None) -> None:
        self.check = check

    def step(self, name: str) -> Step | None:
        return self.check.working.step(name) if self.check else None

    def number(self, name: str) -> float | None:
        step = self.step(name)
        return _number(step.value) if step else None

    def numbers(self, *names: str) -> list[float]:
        """The values of all the names, or an empty list if any is unknown."""
        found = [number for name in names if (number := self.number(name)) is not None]
        return found if len(found) == len(names) else []

    def cells(self, name: str, column: str) -> list[Value]:
        """One column of a step's table. It is an error for the table to have no such column."""
        step = self.step(name)
        rows = step.table.rows if step and step.table else ()
        return [{cell.name: cell.value for cell in row}[column] for row in rows]

    def rows(self, name: str, *columns: str) -> list[tuple[float, ...]]:
        """The rows of a step's table in which these columns are all known."""
        rows = zip(*(self.cells(name, column) for column in columns), strict=True)
        known = (tuple(number for cell in row if (number := _number(cell)) is not None) for row in rows)
        return [row for row in known if len(row) == len(columns)]


def _number(value: Value) -> float | None:
    return value.value if isinstance(value, Measure) and abs(value.value) < float("inf") else None
