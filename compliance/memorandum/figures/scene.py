"""What a figure is drawn from, and what it comes out as."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple, TypeVar

from markupsafe import Markup

from compliance.assessment.trail import Trail
from compliance.common.measure import Measure, unit_label
from compliance.common.text import say
from compliance.design.design import Design
from compliance.design.element import Element
from compliance.engine.readable import Formatter
from compliance.engine.results import Check
from compliance.engine.working import Step
from compliance.memorandum.figures.readings import Readings
from compliance.quantities.vocabulary import VOCABULARY

Chapter = Literal["data", "results", "working"]
E = TypeVar("E", bound=Element)


class Figure(NamedTuple):
    """In the `working` section it is printed before its `element`, or before one `rule` of that element."""

    svg: Markup
    caption: str
    section: Chapter
    element: str = ""
    rule: str = ""


@dataclass(frozen=True)
class Scene:
    """Only the elements that are `worked` get figures of their own."""

    design: Design
    trail: Trail
    formatter: Formatter
    worked: Sequence[str] = ()

    def say(self, key: str, /, **values: object) -> str:
        """From `templates/text/figures.yaml`."""
        return say(f"figures.{key}", **values).to(self.formatter.language)

    def among(self, elements: Iterable[E]) -> list[E]:
        return [element for element in elements if element.id in self.worked]

    def readings(self, figure: str, element: str) -> Readings:
        """Those of the element's check whose rule names this figure of `rules/figures.yaml`."""
        return Readings(self._checks.get((figure, element)), VOCABULARY.declared.figures[figure])

    @cached_property
    def _checks(self) -> dict[tuple[str, str], Check]:
        figures = {rule.id: rule.figure for rule in self.trail.pack.contents.rules}
        applied = (c for c in (*self.trail.checks, *self.trail.reports) if c.status != "not_applicable")
        return {(figures.get(c.rule, ""), c.element): c for c in reversed(list(applied))}

    def value(self, step: Step | None) -> str:
        return self.formatter.value(step.value, step.shown_in) if step else self.formatter.value(None)

    def measure(self, value: float, unit: str) -> str:
        return self.formatter.value(Measure(float(value), unit))

    def unit(self, spelled: str) -> tuple[float, str]:
        """What a unit of the trail comes to in the reader's system, and the name of the reader's unit."""
        size, shown = Measure(1, spelled).shown(self.formatter.units)
        return size, unit_label(shown, self.formatter.language)
