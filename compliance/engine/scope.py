"""A frame as one provision sees it: with that provision's own formulas beside the frame's names."""

from compliance.engine.column import Column
from compliance.engine.expression import Expression
from compliance.engine.formulas import compute
from compliance.engine.frame import Frame
from compliance.engine.kinds import Kind, kind_of
from compliance.engine.pack import Provision
from compliance.engine.printing import source_of
from compliance.engine.schema import Formula


class Scope:
    def __init__(self, frame: Frame, provision: Provision, let: dict[str, Formula]) -> None:
        self.frame, self.provision = frame, provision
        self._let = let
        self._names = frame.names.with_formulas(let)
        self._columns: dict[str, Column] = {}

    def column(self, name: str) -> Column:
        if name not in self._let:
            return self.frame.column(name)
        if name not in self._columns:
            self._columns[name] = self._computed(name, self._let[name], self._names.kind(name))
        return self._columns[name]

    def value_of(self, expression: Expression) -> Column:
        """An expression has no name, so a message about its value quotes it."""
        formula = Formula.model_construct(value=expression)
        return self._computed(source_of(expression), formula, kind_of(expression, self._names.kind))

    def _computed(self, name: str, formula: Formula, kind: Kind) -> Column:
        return compute(Column(self.frame, name, kind, formula, self.provision), formula, self.column)
