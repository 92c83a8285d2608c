"""What the submitted report claims, beside what was computed."""

from typing import NamedTuple

from compliance.assessment.comparison import ClaimComparison
from compliance.assessment.comparison_text import difference, explanation, finding, tally
from compliance.assessment.trail import Trail
from compliance.common.text import say
from compliance.engine.readable import Formatter
from compliance.memorandum.table import Marked, PrintedTable, Row
from compliance.memorandum.wording import Remark, element_name, marked_title

_HEADINGS = ("number", "check", "element", "side", "claimed", "computed", "difference", "finding")


class Observations(NamedTuple):
    lead: str
    table: PrintedTable
    remarks: list[Remark]


def observations_of(trail: Trail, formatter: Formatter) -> Observations | None:
    if not trail.claims:
        return None
    language = formatter.language
    headings = [say(f"claims.column_{key}").to(language) for key in _HEADINGS]
    return Observations(
        say("claims.lead", tally=tally(trail.claims)).to(language),
        PrintedTable(headings, [_row(comparison, formatter) for comparison in trail.claims]),
        [_remark(comparison, formatter) for comparison in trail.claims if not comparison.agrees],
    )


def _row(comparison: ClaimComparison, formatter: Formatter) -> Row:
    check = comparison.check
    style = "pass" if comparison.agrees else "fail" if comparison.unsafe else "undetermined"
    return [
        str(comparison.number),
        marked_title(check.provision, formatter),
        element_name(formatter, check.element),
        _side(comparison, formatter),
        *formatter.sides(comparison.claimed, comparison.computed, check.shown_in),
        difference(comparison),
        Marked(finding(comparison).to(formatter.language), style),
    ]


def _remark(comparison: ClaimComparison, formatter: Formatter) -> Remark:
    element = element_name(formatter, comparison.check.element)
    about = f"{comparison.number}. {element}, {_side(comparison, formatter).lower()}"
    return Remark(about, explanation(comparison, formatter).to(formatter.language))


def _side(comparison: ClaimComparison, formatter: Formatter) -> str:
    return say(f"terminal.{comparison.side}").to(formatter.language)
