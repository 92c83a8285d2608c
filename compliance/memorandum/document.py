"""The whole memorandum as HTML. It depends on the design's content, the trail and the reader, and no more."""

from collections.abc import Sequence
from functools import cache, partial
from itertools import count

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from compliance.assessment.naming import qualifiers
from compliance.assessment.trail import Trail
from compliance.common.resources import TEMPLATES
from compliance.common.text import joined
from compliance.common.version import __version__
from compliance.design.design import Design
from compliance.engine.readable import Formatter
from compliance.engine.working import word
from compliance.memorandum.cover import ROLES, cover_of
from compliance.memorandum.data import topics_of
from compliance.memorandum.figures import Figure, Scene, figures_of
from compliance.memorandum.findings import Findings
from compliance.memorandum.font_metrics import clipped, printable
from compliance.memorandum.observations import observations_of
from compliance.memorandum.provisions import Provisions
from compliance.memorandum.results import Results
from compliance.memorandum.selection import Sheet, sheets_of
from compliance.memorandum.table import Marked, Subheading
from compliance.memorandum.wording import phrase

FOLDER = TEMPLATES / "memorandum"
SECTIONS = (
    "data",
    "method",
    "results",
    "working",
    "declarations",
    "warnings",
    "scope",
    "unconfirmed",
    "verify",
)


@cache
def environment() -> Environment:
    """`parts.html` has the macros for a table, a figure and a worked check, which need only `helpers`."""
    found = Environment(
        loader=FileSystemLoader(FOLDER),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    found.tests |= {
        "subheading": lambda row: isinstance(row, Subheading),
        "marked": lambda cell: isinstance(cell, Marked),
    }
    return found


def helpers(formatter: Formatter) -> dict[str, object]:
    return {
        "t": partial(phrase, formatter),
        "read": lambda text: text.to(formatter.language),
        "qualifiers": lambda trail: joined(qualifiers(trail.provisional, trail.partial)).to(
            formatter.language
        ),
        "word": lambda choice: word(choice).to(formatter.language),
    }


def html_of(
    design: Design, trail: Trail, formatter: Formatter, full: bool = False, code: str | None = None
) -> str:
    sections = [*["own_rules"] * bool(trail.pack.contents.name), *SECTIONS]
    if trail.claims:
        sections.insert(sections.index("warnings"), "observations")
    numbers = {key: index for index, key in enumerate(sections, start=1)}
    sheets = sheets_of(design, trail, formatter, full, numbers["working"])
    worked = {(w.check.rule, w.check.element): w.number for sheet in sheets for w in sheet.checks}
    figures = figures_of(Scene(design, trail, formatter, [sheet.element for sheet in sheets]))
    page = environment().get_template("memorandum.html")
    html = page.render(
        helpers(formatter),
        design=design,
        trail=trail,
        formatter=formatter,
        full=full,
        version=__version__,
        code=code,
        roles=ROLES,
        sections=numbers,
        running_title=clipped(design.project.name, 50),
        clipped=clipped,
        cover=cover_of(design, trail, formatter, code),
        topics=topics_of(design, formatter, full),
        findings=Findings(trail, formatter),
        observations=observations_of(trail, formatter),
        provisions=Provisions(design, trail, formatter),
        results=Results(design, trail, formatter, worked),
        sheets=sheets,
        figures=_placed(figures, sheets),
    )
    return printable(html)


def _placed(figures: Sequence[Figure], sheets: Sequence[Sheet]) -> dict[str, list[tuple[int, Figure]]]:
    """Figures by the section, sheet or check that prints them, numbered in reading order."""
    places = {(section, "", ""): section for section in ("data", "results")}
    for sheet in sheets:
        places["working", sheet.element, ""] = sheet.number
        places |= {("working", sheet.element, worked.check.rule): worked.number for worked in sheet.checks}
    placed: dict[str, list[tuple[int, Figure]]] = {}
    numbers = count(1)
    for key, place in places.items():
        placed[place] = [(next(numbers), f) for f in figures if (f.section, f.element, f.rule) == key]
    return placed
