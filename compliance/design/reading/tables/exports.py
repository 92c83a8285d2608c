"""The joint reactions that SAP2000 and ETABS export, row by row."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from compliance.common.document import excerpt
from compliance.common.errors import InputError, Place, Problem, Refusal
from compliance.common.text import say
from compliance.design.glossary import folded
from compliance.design.numbers import EITHER_MARK, Spelled, is_doubtful, marks_shown, with_unit
from compliance.design.reading.tables.folder import Folder
from compliance.design.reading.tables.grid import CellRow
from compliance.design.reading.tables.layout import HeadedColumn, HeadedTable
from compliance.design.values import Action, Reading

# Each column by the name that messages give it. Torsion enters no check.
FORCES = ("F1", "F2", "F3", "M1", "M2")
_HEADINGS = {
    "Joint": "joint label jointlabel point nudo nodo",
    "Unique Name": "uniquename",
    "Story": "story",
    "Output Case": "outputcase loadcase loadcasecombo",
    "Case Type": "casetype",
    "Step Type": "steptype",
    "Step Number": "stepnumber stepnum",
    "F1": "f1 fx",
    "F2": "f2 fy",
    "F3": "f3 fz",
    "M1": "m1 mx",
    "M2": "m2 my",
}
_COLUMNS = {word: name for name, words in _HEADINGS.items() for word in words.split()}
_READERS = {"F": Action("t", -1e8, 1e8), "M": Action("t-m", -1e10, 1e10)}


class Reaction(NamedTuple):
    """`kind` and `step` are the case's and the step's types, folded."""

    joint: str
    case: str
    kind: str
    step: str
    step_number: str
    row: CellRow
    export: "Export"

    @property
    def place(self) -> Place:
        return self.export.table.grid.place(self.row)

    @property
    def is_combination(self) -> bool:
        return self.kind.startswith("comb")


class Export:
    def __init__(self, reference: str, folder: Folder) -> None:
        self.table = table = HeadedTable(folder.grid(reference, _meaning, "Joint Reactions"), _meaning)
        known = [column for column in table.columns if column.key]
        self._columns: dict[str | None, HeadedColumn[str]] = {column.key: column for column in known}
        if "Joint" not in self._columns and "Unique Name" in self._columns:
            self._columns["Joint"] = self._columns["Unique Name"]
        if problems := [*table.repeats(known), *self._lacks()]:
            raise InputError(*problems)
        marks = marks_shown(row.at(self._columns[name].position) for row in table.body for name in FORCES)
        self._marks = marks or (EITHER_MARK if table.grid.delimiter == ";" else marks)

    def unit(self, force: str) -> str:
        return self._columns[force].unit

    def reactions(self) -> Iterator[Reaction]:
        storeys = defaultdict(set)
        for row in self.table.body:
            storeys[self._text(row, "Joint")].add(self._text(row, "Story"))
        for row in self.table.body:
            joint, case, kind = (self._required(row, name) for name in ("Joint", "Output Case", "Case Type"))
            # ETABS gives one label to the joints above one another.
            joint = f"{self._text(row, 'Story')}/{joint}" if len(storeys[joint]) > 1 else joint
            step, number = self._text(row, "Step Type"), self._text(row, "Step Number")
            yield Reaction(joint, case, folded(kind), folded(step), number, row, self)

    def force(self, row: CellRow, name: str) -> float:
        column = self._columns[name]
        typed = self._required(row, name)
        typed = Spelled(typed, self._marks) if is_doubtful(typed) else typed
        try:
            return _READERS[name[0]].read(with_unit(typed, column.unit), Reading())
        except Refusal as refusal:
            raise InputError(Problem(refusal.message, self.place(row, name), column.name)) from None

    def place(self, row: CellRow, name: str) -> Place:
        return self.table.grid.place(row, self._columns[name].position)

    def _text(self, row: CellRow, name: str) -> str:
        text = self.table.cell(row, self._columns[name]) if name in self._columns else ""
        return text if isinstance(text, Spelled) else " ".join(text.split())

    def _required(self, row: CellRow, name: str) -> str:
        if text := self._text(row, name):
            return text
        raise InputError(
            Problem(say("reading.required"), self.place(row, name), excerpt(self._columns[name].name))
        )

    def _lacks(self) -> Iterator[Problem]:
        place = self.table.grid.place(self.table.heading)
        for name in ("Joint", "Output Case", "Case Type", *FORCES):
            if name not in self._columns:
                key = "reactions.no_case_type" if name == "Case Type" else "reactions.no_column"
                yield Problem(say(key, name=name), place)
            elif name in FORCES and not self.unit(name):
                yield Problem(say("reactions.no_unit", name=self._columns[name].name), place)
            elif name in FORCES:
                try:
                    _READERS[name[0]].read(f"1 {self.unit(name)}", Reading())
                except Refusal as refusal:
                    yield Problem(refusal.message, place, self._columns[name].name)


def _meaning(heading: str) -> tuple[str, str] | None:
    name = _COLUMNS.get(folded(heading))
    return None if name is None else (name, _READERS[name[0]].unit if name in FORCES else "")
