"""An explanation as JSON. Values are in the trail's units, and `text` is in the reader's."""

import json
from dataclasses import replace
from typing import Any

from compliance.common.errors import Place
from compliance.common.measure import Measure
from compliance.common.units import unit
from compliance.engine.readable import Formatter
from compliance.review.explain import Explanation
from compliance.review.explain.flips import Sweep, typed
from compliance.review.explain.inputs import Variable
from compliance.review.explain.search import Leg, TriedValue
from compliance.review.explain.words import ExplainedStep, findings, lines_of

JsonObject = dict[str, Any]


def explanation_as_json(explanation: Explanation, formatter: Formatter) -> str:
    check = explanation.check
    part = "reports" if explanation.is_report else "checks"
    checks, reports = ((), (check,)) if explanation.is_report else ((check,), ())
    trail = replace(explanation.trail, checks=checks, reports=reports, claims=()).to_dict()
    whole = {
        **{key: trail[key] for key in ("format", "program", "edition", "rules")},
        "report" if explanation.is_report else "check": trail[part][0],
        "inputs": [
            {"name": step.name, "field": field, "typed": written, **_place(place)}
            for step, field, place, written in explanation.inputs
        ],
        "working": [_line(line, formatter) for line in lines_of(check, formatter)],
        "flips": [_sweep(sweep, formatter) for sweep in explanation.sweeps],
        "not_varied": [variable.field for variable in explanation.unswept],
    }
    return json.dumps(whole, ensure_ascii=False, allow_nan=False, indent=1) + "\n"


def _place(place: Place) -> JsonObject:
    return {key: value for key, value in place._asdict().items() if value}


def _line(line: ExplainedStep, formatter: Formatter) -> JsonObject:
    provision = line.provision
    return {
        "meaning": line.meaning,
        "symbol": line.symbol,
        "text": line.forms,
        "why": line.why,
        "clause": provision.clause.to(formatter.language) if provision else None,
        "basis": provision.basis if provision else None,
        "table": line.table._asdict() if line.table else None,
    }


def _sweep(sweep: Sweep, formatter: Formatter) -> JsonObject:
    variable = sweep.variable
    return {
        "field": variable.field,
        **_place(variable.place),
        "now": _amount(variable, variable.value.value),
        "down": _leg(variable, sweep.down),
        "up": _leg(variable, sweep.up),
        "text": [finding.to(formatter.language) for finding in findings(sweep)],
    }


def _leg(variable: Variable, leg: Leg) -> JsonObject:
    return {
        "changes": [{"before": _trial(variable, b), "after": _trial(variable, a)} for b, a in leg.changes],
        "last": _trial(variable, leg.last),
    }


def _trial(variable: Variable, trial: TriedValue) -> JsonObject:
    return {**_amount(variable, trial.value), "status": trial.state, "why": trial.why and trial.why._asdict()}


def _amount(variable: Variable, value: float) -> JsonObject:
    shown = variable.value.unit
    if shown.startswith(("t", "kN")):
        # By its dimension alone, a moment per metre would pass for a force.
        recorded = shown.replace("t/m2", "kPa").replace("t", "kN")
        measure = Measure(value * unit(shown).factor / unit(recorded).factor, recorded)
    else:
        measure = Measure.of(value * unit(shown).factor, unit(shown).dimension)
    return {**measure._asdict(), "typed": typed(variable, value)}
