"""How the text of a declaration is read."""

import pytest

from compliance import InputError
from tests.designs import bare, find, footing, trail_of


def declared(name, typed):
    return find(trail_of(bare(footings=[footing()], declarations={name: typed})), name)


@pytest.mark.parametrize(
    ("typed", "status"),
    [
        ("Annex 2", "declared"),
        ("Norma interna 4", "declared"),
        ("no", "fail"),
        ("NO.", "fail"),
        (False, "fail"),
        ("no cumple", "fail"),
        ("yes", "undetermined"),
        ("pendiente", "undetermined"),
        ("s/d", "undetermined"),
        ("???", "undetermined"),
        (None, "undetermined"),
    ],
)
def test_a_declaration_must_say_where_the_evidence_is(typed, status):
    check = declared("design.procedure", typed)
    assert (check.status, check.evidence) == (status, typed if status == "declared" else None)


def test_a_misspelt_declaration_is_refused():
    with pytest.raises(InputError, match=r"did you mean “site\.neighbours”"):
        declared("site.neighbors", "Annex 1")


@pytest.mark.parametrize("name", ["flexión de los pilotes", "piles.bending"])
def test_a_declaration_that_a_calculation_replaced_still_opens_and_counts_for_nothing(name):
    plain, stored = (trail_of(bare(footings=[footing()], declarations=d)) for d in ({}, {name: "Annex 3"}))
    assert [check.status for check in stored.checks] == [check.status for check in plain.checks]
    assert "“piles.bending” is no longer asked for" in stored.warnings[-1].message.en


def test_a_no_still_fails_once_its_declaration_is_replaced():
    assert declared("piles.bending", "no").status == "fail"
