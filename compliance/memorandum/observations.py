"""What the submitted report claims, beside what was computed."""

from typing import NamedTuple

from compliance.common.text import say
from compliance.engine.claims import Observation
from compliance.engine.observing import difference, explanation, finding, tally
from compliance.engine.readable import Reader
from compliance.engine.trail import Trail
from compliance.memorandum.table import Marked, PrintedTable, Row
from compliance.memorandum.wording import Remark, element_name, marked_title

_HEADINGS = ("number", "check", "element", "side", "claimed", "computed", "difference", "finding")


class Observations(NamedTuple):
    lead: str
    table: PrintedTable
    remarks: list[Remark]


def observations_of(trail: Trail, reader: Reader) -> Observations | None:
    if not trail.claims:
        return None
    language = reader.language
    headings = [say(f"claims.column_{key}").to(language) for key in _HEADINGS]
    return Observations(
        say("claims.lead", tally=tally(trail.claims)).to(language),
        PrintedTable(headings, [_row(observation, reader) for observation in trail.claims]),
        [_remark(observation, reader) for observation in trail.claims if not observation.agrees],
    )


def _row(observation: Observation, reader: Reader) -> Row:
    check = observation.check
    style = "pass" if observation.agrees else "fail" if observation.unsafe else "undetermined"
    return [
        str(observation.number),
        marked_title(check.provision, reader),
        element_name(reader, check.element),
        _side(observation, reader),
        *reader.sides(observation.claimed, observation.computed, check.shown_in),
        difference(observation),
        Marked(finding(observation).to(reader.language), style),
    ]


def _remark(observation: Observation, reader: Reader) -> Remark:
    element = element_name(reader, observation.check.element)
    about = f"{observation.number}. {element}, {_side(observation, reader).lower()}"
    return Remark(about, explanation(observation, reader).to(reader.language))


def _side(observation: Observation, reader: Reader) -> str:
    return say(f"terminal.{observation.side}").to(reader.language)
