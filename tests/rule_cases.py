"""Reads and runs the cases in `cases/`, which `docs/extending.md` describes."""

import copy
import json
import math
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

import yaml

from compliance.assessment import assess
from compliance.common.measure import Measure
from compliance.common.text import FAST_LOADER
from compliance.common.units import unit
from compliance.design.numbers import number_and_unit
from compliance.engine.editions import shipped_editions
from tests.designs import design_of

FOLDER = Path(__file__).parent / "cases"
_EXPECTED = {"status", "demand", "capacity", "values", "says", "never_says", "within"}
_REVISABLE = _EXPECTED | {"why", "change"}
_KEYS = _REVISABLE | {"name", "design", "element", "since"}


@dataclass(eq=False)
class Case:
    """A written case as it stands under one edition."""

    rule: str
    edition: str
    typed: dict
    base: dict

    @property
    def name(self):
        return f"{self.rule}: {self.typed['name']}"

    @cached_property
    def design(self):
        data = copy.deepcopy(self.base)
        for path, value in _changes(self.typed.get("change", {})):
            _change(data, path.split("."), value)
        return _design(json.dumps(data))

    def disagreements(self, law):
        """How what the law gives differs from what the case expects."""
        status, check, said = self._found(assess(self.design, law, only={self.rule}))
        if status != self.typed["status"]:
            return [f"status is {status}, not {self.typed['status']}. {said}"]
        faults = [f"does not say “{words}”: {said}" for words in self._listed("says") if words not in said]
        faults += [f"says “{words}”" for words in self._listed("never_says") if words in said]
        expected = {side: self.typed[side] for side in ("demand", "capacity") if side in self.typed}
        for name, typed in (expected | self.typed.get("values", {})).items():
            found = getattr(check, name) if name in expected else _step_value(check.working, name)
            if not self._agrees(found, typed):
                faults.append(f"{name} is {found}, not {typed}")
        return faults

    def _found(self, trail):
        element = self.typed.get("element")
        said = trail.warnings + trail.conditions + trail.not_checked
        warnings = [w.message.en for w in said if element in (None, w.element)]
        found = [c for c in trail.checks + trail.reports if element in (None, c.element)]
        if not found:
            return "warns" if warnings else "silent", None, _plain(warnings)
        check, *others = found
        if others:
            return f"that of {len(found)} elements", None, ""
        remarks = [remark.message for remark in (*check.remarks.missing, *check.remarks.assumptions)]
        sentences = [text.en for text in (check.case, check.reason, *check.notes, *remarks) if text]
        return (
            "reported" if trail.reports and check.status == "pass" else check.status,
            check,
            _plain(sentences),
        )

    def _listed(self, key):
        words = self.typed.get(key, [])
        return [words] if isinstance(words, str) else words

    def _agrees(self, found, typed):
        if not isinstance(found, Measure):
            return {True: "yes", False: "no"}.get(found, getattr(found, "en", None)) == typed
        number, spelled = number_and_unit(typed)
        same_kind = unit(spelled).dimension == unit(found.unit).dimension
        size, within = (
            found.value * unit(found.unit).factor,
            _in_base_units(self.typed.get("within", "0.2 %")),
        )
        return same_kind and math.isclose(size, number * unit(spelled).factor, rel_tol=within, abs_tol=1e-12)


@cache
def _design(text):
    """Read once for all editions: `assess` applies the law that it is given, whichever the design names."""
    heading = {"format": "1", "edition": shipped_editions()[-1], "project": {"name": "Case"}}
    return design_of(heading | json.loads(text))


def _step_value(working, path):
    """A step by its name, or a cell of its table as `step.row.column`."""
    name, *cell = path.split(".")
    step = working.step(name)
    if step and cell:
        row, column = cell
        step = next((found for found in step.table.rows[int(row) - 1] if found.name == column), None)
    return step.value if step else None


def _in_base_units(typed):
    number, spelled = number_and_unit(typed)
    return number * unit(spelled).factor


def _plain(sentences):
    return " | ".join(sentences).replace("\u00a0", " ")


def _changes(change):
    """Those of another case, under `<<`, come first."""
    if "<<" in change:
        yield from _changes(change["<<"])
    yield from ((path, value) for path, value in change.items() if path != "<<")


def _change(holder, path, value):
    key = int(path[0]) - 1 if isinstance(holder, list) else path[0]
    if len(path) > 1:
        _change(holder[key] if isinstance(holder, list) else holder.setdefault(key, {}), path[1:], value)
    elif value == "":
        del holder[key]
    elif isinstance(holder, list):
        holder[key : key + 1] = [copy.deepcopy(value)]
    else:
        holder[key] = copy.deepcopy(value)


def by_edition(written):
    """What a case says under each edition. A `from YEAR` block revises it for that edition and later ones."""
    editions = list(shipped_editions())
    editions = editions[editions.index(written.get("since", editions[0])) :]
    blocks = {f"from {edition}" for edition in editions[1:]}
    if unknown := set(written) - _KEYS - blocks:
        raise ValueError(f"{written['name']}: unknown keys {sorted(unknown)}")
    typed = {key: value for key, value in written.items() if key not in blocks}
    for edition in editions:
        if block := written.get(f"from {edition}"):
            if "why" not in block or set(block) - _REVISABLE:
                raise ValueError(
                    f"{written['name']}: from {edition} needs `why`, and takes {sorted(_REVISABLE)}"
                )
            typed = _revised(typed, block)
        yield edition, typed


def _revised(typed, block):
    """`change` and `values` are revised entry by entry. An empty expectation is dropped."""
    change = typed.get("change", {}) | block.get("change", {})
    values = _filled(typed.get("values", {}) | block.get("values", {}))
    return _filled(typed | block) | {"change": change, "values": values}


def _filled(entries):
    return {key: value for key, value in entries.items() if value != ""}


def _read(path):
    file = yaml.load(path.read_text("utf-8"), Loader=FAST_LOADER)
    designs = file["designs"]
    for rule, cases in file["rules"].items():
        for written in cases:
            base = designs[written.get("design", next(iter(designs)))]
            yield [Case(rule, edition, typed, base) for edition, typed in by_edition(written)]


# One list for each written case, with an entry for each edition.
WRITTEN = [cases for path in sorted(FOLDER.glob("*.yaml")) for cases in _read(path)]
CASES = [case for cases in WRITTEN for case in cases]
