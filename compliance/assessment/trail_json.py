"""The trail as JSON, format 1, as `docs/trail.md` describes it."""

import json
from collections.abc import Iterable, Iterator
from typing import Any

from compliance.assessment.comparison import ClaimComparison
from compliance.common.measure import Measure
from compliance.common.text import Text
from compliance.common.version import __version__
from compliance.engine.pack import Provision
from compliance.engine.printing import source_of
from compliance.engine.results import Check, RuleMessage, RunResult, Working
from compliance.engine.working import Step, Table, Value

FORMAT = 1

Json = dict[str, Any]


def as_json(entries: Json) -> str:
    """One line for each check, so that a text editor can search it and a large trail stays small."""

    def line(value: object) -> str:
        return json.dumps(value, ensure_ascii=False, allow_nan=False)

    def lines(value: object) -> str:
        if not isinstance(value, Iterator):
            return line(value)
        items = ",\n  ".join(map(line, value))
        return f"[\n  {items}\n ]" if items else "[]"

    return "{\n" + ",\n".join(f" {line(k)}: {lines(v)}" for k, v in entries.items()) + "\n}\n"


def entries_of(trail: RunResult, claims: Iterable[ClaimComparison], searches: Iterable[Json]) -> Json:
    """Lists are made as they are read, so that a large trail is never in memory twice."""
    return {
        "format": FORMAT,
        "program": __version__,
        "edition": trail.edition,
        "in_force": trail.pack.contents.in_force,
        "verdict": trail.verdict,
        "partial": trail.partial,
        "provisional": trail.provisional,
        "strict": trail.strict,
        "rules": {
            "name": trail.pack.contents.name,
            "digest": trail.pack.digest,
            "differences": [difference._asdict() for difference in trail.differences],
        },
        "checks": map(_check, trail.checks),
        "reports": map(_report, trail.reports),
        "warnings": map(_message, trail.warnings),
        "conditions": map(_message, trail.conditions),
        "not_checked": map(_message, trail.not_checked),
        "claims": map(_claim, claims),
        "unconfirmed": ({"id": p.id, "title": _text(p.title), **_citation(p)} for p in trail.unconfirmed),
        # After the claims, which add to them.
        "searches": map(dict, searches),
    }


def _message(said: RuleMessage) -> Json:
    return {"rule": said.rule, "element": said.element, "message": _text(said.message)}


def _check(check: Check) -> Json:
    working = check.lay_out()
    return {
        "rule": check.rule,
        "element": check.element,
        "status": check.status,
        "demand": _measure(check.demand),
        "capacity": _measure(check.capacity),
        "utilisation": check.utilisation,
        "combination": check.combination,
        "reason": _text(check.reason),
        "evidence": check.evidence,
        "doubt": check.is_doubt,
        "provisional": bool(check.remarks.unconfirmed),
        "requirement": _formula(working.requirement),
        **_finding(check, working),
        "cases": [
            {
                "combination": case and case.en,
                "status": status,
                "demand": _measure(d),
                "capacity": _measure(c),
            }
            for case, status, d, c in working.outcomes
        ],
    }


def _claim(comparison: ClaimComparison) -> Json:
    return {
        "number": comparison.number,
        "rule": comparison.check.rule,
        "element": comparison.check.element,
        "side": comparison.side,
        "claimed": _measure(comparison.claimed),
        "computed": _measure(comparison.computed),
        "agrees": comparison.agrees,
        "unsafe": comparison.unsafe,
        "slips": [
            {"id": slip.id, "message": _text(slip.message), "gives": _measure(slip.gives)}
            for slip in comparison.slips
        ],
    }


def _report(report: Check) -> Json:
    working = report.lay_out()
    values = {step.name: _value(step.value) for step in working.reported}
    return {"rule": report.rule, "element": report.element, "values": values, **_finding(report, working)}


def _finding(check: Check, working: Working) -> Json:
    remarks, steps = check.remarks, working.steps
    return {
        "title": _text(check.provision.title),
        **_citation(check.provision),
        "missing": [{"field": m.field, "message": _text(m.message)} for m in remarks.missing],
        "assumptions": [{"field": a.field, "message": _text(a.message)} for a in remarks.assumptions],
        "conventions": [_text(convention.message) for convention in remarks.conventions],
        "notes": [_text(note) for note in check.notes],
        "unconfirmed": [provision.id for provision in remarks.unconfirmed],
        "applies_when": _formula(working.applicability),
        "inputs": [_step(step) for step in steps if step.origin],
        "steps": [_step(step) for step in steps if not step.origin],
    }


def _citation(provision: Provision) -> Json:
    return {"clause": provision.clause.es, "basis": provision.basis, "source": provision.source.en}


def _step(step: Step) -> Json:
    entry: Json = {"name": step.name, "of": step.subject, **_value(step.value)}
    if step.origin:
        field, place = step.origin
        entry["field"] = field
        entry.update((key, value) for key, value in zip(place._fields, place, strict=True) if value)
    if step.formula and step.provision:
        entry |= {"formula": source_of(step.formula), "basis": step.provision.basis}
    if step.condition or step.because:
        entry["case"] = source_of(step.condition) if step.condition else "otherwise"
    if step.table:
        entry["table"] = _table(step.table)
    return entry


def _table(table: Table) -> Json:
    cells = [[_value(step.value) for step in row] for row in table.rows]
    return {
        "columns": [step.name for step in table.rows[0]],
        "units": [
            next((c["unit"] for c in column if "unit" in c), "") for column in zip(*cells, strict=True)
        ],
        "rows": [[cell["value"] for cell in row] for row in cells],
    }


def _value(value: Value) -> Json:
    if isinstance(value, Measure):
        return {"value": value.value, "unit": value.unit}
    return {"value": value.en if isinstance(value, Text) else value}


def _measure(measure: Measure | None) -> Json | None:
    return None if measure is None else _value(measure)


def _formula(step: Step | None) -> str | None:
    return source_of(step.formula) if step and step.formula else None


def _text(text: Text | None) -> Json | None:
    return None if text is None else text._asdict()
