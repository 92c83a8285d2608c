"""A search repeats on another platform, and what was stored of it cannot flatter a design."""

import copy
import json
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

import compliance
from compliance import signing
from compliance.assessment import assess, law_for
from compliance.audit import issuer
from compliance.audit.archives import run_archived
from compliance.audit.dossier import Dossier
from compliance.audit.issuing import dossier_of, unsigned_memorandum
from compliance.common.releases import releases
from compliance.common.resources import SAMPLES
from compliance.engine.readable import Formatter
from compliance.mechanics import wedge
from compliance.mechanics.slopes import search
from compliance.quantities.searches import SearchLog
from scripts.freeze import FROZEN
from tests.audit.memoranda import signed
from tests.designs import CLAY, bare, design_of, find


def slope():
    soil = CLAY | {"cohesion": "30 kPa", "friction_angle": "10 deg", "behaviour": "cohesive"}
    face = {"id": "T", "height": "6 m", "angle": "50 deg", "surcharge": "0"}
    return design_of(bare(layers=[soil], slopes=[face]))


def checked(design, stored=()):
    log = SearchLog(stored)
    return assess(design, law_for(design), searches=log), log


@cache
def found():
    return checked(slope())[0].searches[0]


def stopping_early(patch):
    """A search that gives up while its factor is still some per cent too high, and says that it converged."""
    refine = search._refine
    patch.setattr(
        search, "_refine", lambda trials, starts: (starts[0].copy(), True, refine(trials, starts)[2])
    )


@pytest.mark.parametrize("sample", ["talud", "excavacion", "muro-en-voladizo"])
def test_the_trail_repeats_when_the_search_ends_elsewhere(sample, monkeypatch):
    design = compliance.load(SAMPLES / f"{sample}.yaml")
    issued = json.loads(compliance.check(design).to_json())
    monkeypatch.setattr(search, "FIRST_STEP", search.FIRST_STEP * 1.01)
    trail, log = checked(design, issued["searches"])
    assert (log.moved, log.rejected) == (True, [])
    assert json.loads(trail.to_json()) == issued


def test_a_wedge_keeps_its_plane_in_a_tie_and_only_then(monkeypatch):
    design = compliance.load(SAMPLES / "muro-en-voladizo.yaml")
    trial_thrusts = wedge._trial_thrusts

    def tied(last_digit):
        def thrusts(*arguments):
            trials = trial_thrusts(*arguments)
            trials[-1, trials[-1].argmax() + 1] = trials[-1].max() * (1 + last_digit)
            return trials

        return thrusts

    def planes(last_digit, stored=()):
        monkeypatch.setattr(wedge, "_trial_thrusts", tied(last_digit))
        log = SearchLog(stored)
        rules = [rule.id for rule in law_for(design).pack.contents.rules if rule.id != "wall.global"]
        assess(design, law_for(design), only=rules, searches=log).to_json()
        return log.entries, log.rejected

    there, here = planes(1e-15)[0], planes(-1e-15)[0]
    assert there[0]["plane"] != here[0]["plane"]
    assert planes(-1e-15, there) == (there, [])
    entries, rejected = planes(-1e-15, [entry | {"plane": entry["plane"] + 1} for entry in there])
    assert entries == here and rejected


@pytest.mark.parametrize(
    "spoil",
    [
        lambda entry: entry.update(factor=entry["factor"] * 1.0001),
        lambda entry: entry["trial"].__setitem__(2, 1.5),
        lambda entry: entry["trial"].__setitem__(0, -1.0),
        lambda entry: entry["trial"].__setitem__(0, entry["trial"][1]),
        lambda entry: entry.update(circles=10**400),
        lambda entry: entry.update(trial="none"),
    ],
    ids=["another factor", "too deep", "off the ground", "no arc", "circles never tried", "unreadable"],
)
def test_a_stored_circle_that_is_not_what_it_says_does_not_stand(spoil):
    spoil(stored := copy.deepcopy(found()))
    assert checked(slope(), [stored])[0].searches == [found()]


def test_a_true_circle_that_is_not_the_critical_one_does_not_verify(verify, monkeypatch):
    with monkeypatch.context() as patch:
        stopping_early(patch)
        trail = checked(slope())[0]
    assert trail.searches[0]["factor"] > found()["factor"] * 1.01
    pdf = signed(unsigned_memorandum(slope(), trail, dossier_of(slope(), trail, Formatter(), full=False)))
    status, _, out = verify(pdf)
    assert (status, "is not the critical one" in out) == (1, True)


def test_a_stored_circle_does_not_make_a_search_conclusive(monkeypatch):
    stored, refine = found(), search._refine
    monkeypatch.setattr(search, "_refine", lambda *start: (refine(*start)[0], False, refine(*start)[2]))
    trail, log = checked(slope(), [stored])
    assert (stored["converged"], log.rejected) == (True, [])
    assert find(trail, "slope.stability").status == "undetermined"


def test_a_status_that_a_new_search_would_change_is_said(verify, monkeypatch):
    # With no friction the factor is proportional to the cohesion, which puts it a hair under its limit.
    def cut(cohesion):
        soil = CLAY | {"cohesion": f"{cohesion:.9f} kPa"}
        return design_of(bare(layers=[soil], slopes=[{"id": "T", "height": "6 m", "angle": "70 deg"}]))

    design = cut(30 * find(compliance.check(cut(30)), "slope.stability").utilisation * 0.9999)
    refine = search._refine

    def nearby(trials, starts):
        best, converged, count = refine(trials, starts)
        return best + np.array([0.2, 0, 0]), converged, count

    with monkeypatch.context() as patch:
        patch.setattr(search, "_refine", nearby)
        trail = compliance.check(design)
    assert find(trail, "slope.stability").status == "pass"
    pdf = signed(unsigned_memorandum(design, trail, dossier_of(design, trail, Formatter(), full=False)))
    status, answers, out = verify(pdf)
    assert (status, answers["pages"]["standing"], answers["today"]["verdict"]) == (0, "match", "fail")
    assert "the memorandum says “Pass”, and the search made here gives “Fail”" in out


def test_the_first_release_gets_the_same_allowance_and_no_more():
    def stability(trail):
        return next(c for c in trail["checks"] if c["rule"] == "slope.stability" and c["capacity"])

    def factors(trail):
        return [case["capacity"]["value"] for case in stability(trail)["cases"]]

    dossier = Dossier.of(signing.inspect((FROZEN / "0.1.0" / "excavation.pdf").read_bytes()).attachments)
    flattered = dossier.whole_trail()
    # The governing factor is within the accuracy, and is not its circle's. The other is beyond it.
    next(step for step in stability(flattered)["steps"] if step["name"] == "FS_bishop")["value"] *= 1.002
    for case, gain in zip(stability(flattered)["cases"], (1.002, 1.004), strict=True):
        case["capacity"]["value"] *= gain
    request = issuer._request(replace(dossier, trail=json.dumps(flattered).encode()), dossier.stored_trail())
    reply = json.loads(run_archived(releases()["0.1.0"], request | {"pages": False}))
    assert factors(json.loads(reply["trail"])) == pytest.approx(factors(dossier.whole_trail()), rel=1e-4)
