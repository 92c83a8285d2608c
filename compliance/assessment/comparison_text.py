"""A claim's comparison in words, the same in a terminal, a memorandum and a page."""

from collections.abc import Sequence

from compliance.assessment.comparison import AGREEMENT, ClaimComparison
from compliance.common.measure import digits_to_tell_apart, figure
from compliance.common.text import Text, joined, say
from compliance.engine.readable import Formatter
from compliance.engine.working import word

_LIMIT = 100 * AGREEMENT


def tally(observations: Sequence[ClaimComparison]) -> Text:
    agreeing = sum(comparison.agrees for comparison in observations)
    return say("claims.tally", agreeing=agreeing, count=len(observations), limit=figure(_LIMIT))


def finding(comparison: ClaimComparison) -> Text:
    if comparison.computed is None:
        return say("claims.not_computed")
    return say("claims.agrees" if comparison.agrees else "claims.disagrees")


def difference(comparison: ClaimComparison) -> str:
    """It prints as the limit of agreement only when it is."""
    if comparison.difference is None:
        return "—"
    size = abs(100 * comparison.difference)
    if size < 0.05:
        return "0\N{NO-BREAK SPACE}%"
    digits = digits_to_tell_apart(size, _LIMIT, 3 if size >= 10 else 2 if size >= 1 else 1)
    return f"{'−' if comparison.difference < 0 else '+'}{figure(size, digits)}\N{NO-BREAK SPACE}%"


def explanation(comparison: ClaimComparison, formatter: Formatter) -> Text:
    """Of one that does not agree: which way it errs, and what would explain it."""
    check = comparison.check
    if comparison.computed is None:
        why = [*filter(None, [check.reason]), *(missing.message for missing in check.remarks.missing)]
        lead = say("claims.why_not_computed", status=word(check.status), why=joined(why[:2], "; "))
    else:
        lead = say("claims.unsafe" if comparison.unsafe else "claims.safe")
    slips = [
        slip.message
        if slip.id == "unit"
        else say("claims.gives", slip=slip.message, value=formatter.value(slip.gives, check.shown_in))
        for slip in comparison.slips
    ]
    if slips:
        return joined([lead, say("claims.explained", slips=joined(slips, "; "))], " ")
    return lead if comparison.computed is None else joined([lead, say("claims.unexplained")], " ")
