"""The entry point that 0.1.0 lacks. It is put into the unpacked archive as `compliance/audit/reissue.py`.

So every import here is of 0.1.0's code, whose private names will never change.
"""

import json
import math
from base64 import b64decode, b64encode
from contextlib import ExitStack, suppress
from dataclasses import replace
from unittest.mock import patch

import numpy as np
from compliance.memorandum.lettering import FONTS

from compliance.assessment import assess, shipped_law, stored_law
from compliance.common.errors import InputError
from compliance.common.resources import TEMPLATES
from compliance.design.reading import design_from
from compliance.engine.readable import Reader
from compliance.mechanics import wedge
from compliance.mechanics.slopes import search
from compliance.memorandum import pdf
from compliance.quantities.slopes.cuts import Cut
from compliance.quantities.slopes.tables import _strips
from compliance.quantities.walls.overall import WallSlips

ACCURACY = 0.003  # as `search.py` states it
SEARCHED_RULES = ("slope.stability", "wall.global")
# What a damaged trail raises when it is read. The search then stands as made here, and the trails differ.
MALFORMED = (AttributeError, IndexError, KeyError, OverflowError, TypeError, ValueError)


def reissue(request):
    inputs = {name: b64decode(content) for name, content in request["inputs"].items()}
    try:
        design = design_from(request["design"], inputs)
        law = stored_law(b64decode(request["rules"]), "rules.json")
        shipped = shipped_law(law.pack.edition).pack
        stored = StoredSearches(design, json.loads(b64decode(request["trail"])))
        with stored.in_use():
            trail = stored.with_claims(assess(design, law, request["strict"]))
            trail_json = trail.to_json()
        anew = assess(design, law, request["strict"]) if stored.moved else trail
    except InputError as error:
        return {"refused": [problem.text for problem in error.problems]}
    reply = {
        "project": design.project.name,
        "trail": trail_json,
        "shipped_rules": law.pack.digest == shipped.digest,
        "differences": law.pack.differences_from(shipped),
        "searched_anew": [(check.rule, check.element, check.status) for check in anew.checks],
    }
    return reply | (pages(design, trail, request) if request["pages"] else {})


def pages(design, trail, request):
    try:
        weasyprint = pdf._weasyprint()
    except InputError as error:
        return {"needs": [problem.text for problem in error.problems]}
    write_pdf = weasyprint.Document.write_pdf
    with patch.object(weasyprint.Document, "write_pdf", autospec=True, side_effect=write_pdf) as written:
        rendered = pdf.render(design, trail, Reader(request["language"], request["units"]), request["full"])
    shipped = [(TEMPLATES / "fonts" / name).read_bytes() for name in FONTS]
    for font in written.call_args.args[0].fonts.values():
        if font.family != "Cimenta" or weasyprint.text.fonts.get_hb_object_data(font.hb_face) not in shipped:
            return {"foreign_font": font.family}
    return {"pdf": b64encode(rendered.pdf).decode(), "boxes": list(rendered.signature_boxes.values())}


class StoredSearches:
    """0.1.0 stored the circle of each check's governing case, and only the factor of its other cases.
    The wedges' planes are in its tables.

    `moved` says whether any of them was taken in place of a different one found here.
    """

    def __init__(self, design, trail):
        self.design, self.trail, self.moved = design, trail, False
        self.circles, self.factors, self.planes = {}, {}, []
        with suppress(*MALFORMED):
            for check in trail["checks"]:
                self._read(check)
            self.planes = [
                float(p) for each in trail["checks"] + trail["reports"] for p in planes_in(each) if p
            ]

    def _read(self, check):
        steps = {step["name"]: step for step in check["steps"]}
        if "FS_bishop" in steps and steps["FS_bishop"]["value"] is not None:
            self.circles[check["element"], check["combination"]] = steps
        for case in check["cases"] if check["rule"] in SEARCHED_RULES else ():
            if case["capacity"]:
                self.factors[check["element"], case["combination"]] = float(case["capacity"]["value"])

    def in_use(self):
        patches = ExitStack()
        for frame in (Cut, WallSlips):
            patches.enter_context(patch.object(frame, "analyse", self._analysing(frame.analyse)))
        if self.planes:
            patches.enter_context(
                patch.object(wedge, "_band_thrusts", self._breaking_ties(wedge._band_thrusts))
            )
        return patches

    def _analysing(self, analyse):
        def analysed(frame, row):
            with patch.object(search, "_search", wraps=search._search) as searched:
                new = analyse(frame, row)
            # A given circle is not searched for, and a claim's likely mistakes are tried on copies.
            if not searched.called or not new.search.slip or frame.study.design is not self.design:
                return new
            case = (frame.elements[frame.owners[row]], frame.case_name(row).en)
            taken = new
            with suppress(*MALFORMED), np.errstate(all="ignore"):
                if case in self.circles:
                    taken = with_circle(
                        new, [call.args[0] for call in searched.mock_calls], self.circles[case]
                    )
                elif case in self.factors and within_accuracy(self.factors[case], new.search.factor):
                    taken = with_factor(new, self.factors[case])
            self.moved |= taken.search.factor != new.search.factor
            return taken

        return analysed

    def _breaking_ties(self, band_thrusts):
        def broken(fill, band, conditions, delta):
            with patch.object(wedge, "_trial_thrusts", wraps=wedge._trial_thrusts) as tried:
                thrusts, plane = band_thrusts(fill, band, conditions, delta)
            if math.isnan(plane):
                return thrusts, plane
            each = wedge._trial_thrusts(*tried.call_args.args)[-1]
            ties = np.degrees(tried.call_args.args[-1][each >= each.max() * (1 - 1e-9)])
            return thrusts, next((p for p in self.planes if np.abs(ties - p).min() < 1e-9), plane)

        return broken

    def with_claims(self, trail):
        """What a likely mistake would give for a searched factor comes from a search as well."""
        claims = list(trail.claims)
        with suppress(*MALFORMED):
            for index, (claim, stored) in enumerate(zip(trail.claims, self.trail["claims"], strict=True)):
                if claim.check.rule in SEARCHED_RULES and claim.side == "capacity":
                    pairs = zip(claim.slips, stored["slips"], strict=True)
                    claims[index] = replace(
                        claim, slips=[giving(s, float(e["gives"]["value"])) for s, e in pairs]
                    )
        return replace(trail, claims=tuple(claims))


def planes_in(finding):
    for step in finding["steps"]:
        if step["name"] == "chi":
            yield step["value"]
        elif "table" in step and "chi" in step["table"]["columns"]:
            yield from (row[step["table"]["columns"].index("chi")] for row in step["table"]["rows"])


def giving(slip, value):
    near = within_accuracy(value, slip.gives.value)
    return slip._replace(gives=slip.gives._replace(value=value)) if near else slip


def within_accuracy(stored, found):
    return abs(stored - found) <= ACCURACY * max(found, 0.1)


def with_factor(analysis, factor):
    slip = replace(analysis.search.slip, bishop=factor)
    return analysis._replace(search=replace(analysis.search, slip=slip))


def with_circle(new, searched, steps):
    """The analysis with the stored circle, if that is a trial of one of the searches and gives its factor."""
    value = {name: step["value"] for name, step in steps.items()}
    factor, circles = float(value["FS_bishop"]), int(value["circles"])
    too_high = factor > new.search.factor and not within_accuracy(factor, new.search.factor)
    if too_high or not new.search.circles / 2 <= circles <= new.search.circles * 2:
        return new
    strips = steps["surcharge_strips"]["table"]["rows"] if "surcharge_strips" in steps else []
    for trials in searched:
        section = trials.section
        loads = [[load.start, load.end, load.pressure] for load in _strips(section)]
        alike = len(loads) == len(strips) and np.allclose(loads, strips)
        if not alike or bool(section.crack) != ("crack_opened" in value):
            continue
        trial = trial_of(trials, value)
        old = trial and ending_at(trials, trial)
        if old and math.isclose(old.factor, factor, rel_tol=1e-6):
            # Whatever doubt the new search has stays.
            both = replace(
                new.search,
                slip=old.slip,
                on_boundary=old.on_boundary or new.search.on_boundary,
                on_unknown_soil=old.on_unknown_soil or new.search.on_unknown_soil,
                circles=circles,
            )
            loaded = replace(new.section, surcharges=section.surcharges)
            return with_factor(new._replace(section=loaded, search=both), factor)
    return new


def ending_at(trials, trial):
    """What the search reports when it ends at that trial."""
    with (
        patch.object(search, "_coarse", return_value=([trial], 0)),
        patch.object(search, "_refine", return_value=(np.array(trial), True, 0)),
    ):
        return search._search(trials)


def trial_of(trials, value):
    """The stored circle as head, toe and sag, or None if it is not among the trials."""
    crack = trials.section.crack.depth if trials.section.crack else 0.0
    x, y, radius = (float(value[name]) for name in ("x_centre", "y_centre", "radius"))
    head = station_of(trials, (x, y + crack), radius, (value["x_entry"], value["y_entry"] + crack))
    toe = station_of(trials, (x, y), radius, (value["x_exit"], value["y_exit"]))
    if head is None or toe is None:
        return None
    chords = trials.chords(np.array([head]), np.array([toe]))
    middle, half = (chords.head + chords.toe)[0] / 2, math.dist(chords.head[0], chords.toe[0]) / 2
    angle = math.atan2(half, math.dist(middle, (x, y)))
    flattest, deepest = chords.flattest[0], chords.deepest[0]
    if not flattest - 1e-7 <= angle <= deepest + 1e-7:
        return None
    return head, toe, min(max((angle - flattest) / max(deepest - flattest, 1e-15), 0), 1)


def station_of(trials, centre, radius, end):
    """The distance along the ground to an end of the arc. Ends were stored to the micrometre only."""
    ground, stations = trials.section.ground, trials.stations
    on_circle = np.abs(np.hypot(*(ground - centre).T) - radius) < 1e-11 * max(radius, 1)
    along = np.diff(ground, axis=0) / np.diff(stations)[:, None]
    offset = centre - ground[:-1]
    nearest = (offset * along).sum(axis=1)
    spread = np.sqrt(radius**2 - (offset[:, 0] * along[:, 1] - offset[:, 1] * along[:, 0]) ** 2)
    crossings = [stations[:-1] + nearest + side * spread for side in (-1, 1)]
    inside = [each[(each >= stations[:-1]) & (each <= stations[1:])] for each in crossings]
    # A vertex comes first: an end a hair away from it would add a slice.
    candidates = np.concatenate([stations[on_circle], *inside])
    near = candidates[np.abs(trials.point_at(candidates) - end).max(axis=1) < 1e-6]
    return float(near[0]) if len(near) else None
