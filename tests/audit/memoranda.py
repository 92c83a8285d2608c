"""Honest memoranda, and dishonest ones made from the same parts."""

import json
from dataclasses import replace
from functools import cache

from compliance import Signer
from compliance.assessment import assess, shipped_law
from compliance.audit.issuing import dossier_of, unsigned_memorandum
from compliance.engine.readable import Formatter
from tests.designs import bare, design_of, footing

# The footing carries 1.4 × 800 / 4 = 280 kPa on 263 kPa: it fails, and would pass with F_R = 0.9.
OVERLOADED = bare(footings=[footing({"P": "800 kN"})])
SOFTENED = "define: {site: {F_R_high: {value: 0.9, basis: practice, source: practice}}}"


@cache
def parts():
    design = design_of(OVERLOADED)
    trail = assess(design, shipped_law("1987"))
    return design, trail, dossier_of(design, trail, Formatter(), full=False)


@cache
def unsigned():
    return unsigned_memorandum(*parts())


@cache
def honest():
    return signed(unsigned())


def signed(pdf, role="designer"):
    """Signed without the check that `cimenta sign` makes first."""
    return Signer(role).pen()(pdf, "es")


def edited_trail(edit):
    whole = json.loads(parts()[2].trail)
    edit(whole)
    return replace(parts()[2], trail=json.dumps(whole).encode())


def bearing_check(whole):
    return next(check for check in whole["checks"] if check["rule"] == "shallow.cohesive")
