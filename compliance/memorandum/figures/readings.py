"""Numbers from a check's working, in the trail's units. Whatever is unknown is None."""

from collections.abc import Mapping

from compliance.common.measure import Measure
from compliance.engine.results import Check
from compliance.engine.working import Step, Value


class Readings:
    """Each value is asked for by its part in the figure, which `names` turns into a name of the trail."""

    def __init__(self, check: Check | None, names: Mapping[str, str]) -> None:
        self.check, self._names = check, names
        self.rule = check.rule if check else ""

    def step(self, part: str) -> Step | None:
        return self.check.working.step(self._names[part]) if self.check else None

    def number(self, part: str) -> float | None:
        step = self.step(part)
        return _number(step.value) if step else None

    def numbers(self, *parts: str) -> list[float]:
        """The values of all the names, or an empty list if any is unknown."""
        found = [number for part in parts if (number := self.number(part)) is not None]
        return found if len(found) == len(parts) else []

    def cells(self, part: str, column: str) -> list[Value]:
        """One column of a step's table. It is an error for the table to have no such column."""
        step = self.step(part)
        rows, name = step.table.rows if step and step.table else (), self._names[column].rpartition(".")[2]
        return [{cell.name: cell.value for cell in row}[name] for row in rows]

    def rows(self, part: str, *columns: str) -> list[tuple[float, ...]]:
        """The rows of a step's table in which these columns are all known."""
        rows = zip(*(self.cells(part, column) for column in columns), strict=True)
        known = (tuple(number for cell in row if (number := _number(cell)) is not None) for row in rows)
        return [row for row in known if len(row) == len(columns)]


def _number(value: Value) -> float | None:
    return value.value if isinstance(value, Measure) and abs(value.value) < float("inf") else None
