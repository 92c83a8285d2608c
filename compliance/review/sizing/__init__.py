"""The smallest sizes that pass, found by running the rules on one candidate after another."""

from collections.abc import Collection

from compliance.assessment import assess
from compliance.common.errors import InputError, Place, Problem
from compliance.common.model import unknown
from compliance.common.text import say
from compliance.design.design import WHOLE_BUILDING, Design
from compliance.design.editing import with_values
from compliance.engine.law import Law
from compliance.review.sizing.building_search import BuildingSearch
from compliance.review.sizing.candidates import CandidateSizes, SizingOptions, candidates_of
from compliance.review.sizing.element_search import ElementSearch
from compliance.review.sizing.outcome import Sizing, SizingNote
from compliance.review.sizing.reasons import Reasons, notes_on
from compliance.review.sizing.state import design_at
from compliance.review.sizing.trials import SizeTrials

__all__ = ["Sizing", "SizingOptions", "size_design"]

_DEFAULTS = SizingOptions()


def size_design(
    design: Design, law: Law, elements: Collection[str] = (), options: SizingOptions = _DEFAULTS
) -> Sizing:
    """Size the `elements` of those ids, or all that have a size to choose. The rest stay as drawn.

    The sized design names the edition of `law`. Save it with `write_design` before issuing a memorandum.
    """
    drawn = assess(design, law)
    # An element that no rule checks would shrink to nothing.
    uncovered = {check.element for check in drawn.checks if check.rule == "design.coverage"}
    items = _items_to_size(design, elements, options)
    covered = [item for item in items if item.element.id not in uncovered]
    trials = SizeTrials(design, law, drawn, covered)
    alone = ElementSearch(trials)
    together = BuildingSearch(trials, alone, alone.least(covered))
    state = together.solve()

    sized = design_at(design, state)
    notes = []
    if law.pack.edition != design.edition:
        sized = with_values(sized, {("edition",): law.pack.edition})
        notes.append(
            SizingNote(WHOLE_BUILDING, say("sizing.edition", before=design.edition, after=law.pack.edition))
        )
    trail = assess(sized, law)
    notes += notes_on(state, options, trials, trail)
    reasons = Reasons(trials, alone, together)
    sizes, obstacles = tuple(reasons.sizes(items, state)), tuple(reasons.obstacles(covered, trail))
    return Sizing(sized, trail, sizes, obstacles, tuple(dict.fromkeys(notes)))


def _items_to_size(design: Design, names: Collection[str], options: SizingOptions) -> list[CandidateSizes]:
    items = [
        item
        for path, element in design.elements()
        if not names or element.id in names
        for item in candidates_of(path, element, design.site, options)
    ]
    known, sizable = [element.id for _, element in design.elements()], {c.element.id for c in items}
    problems = [
        say("sizing.no_size", name=name) if name in known else unknown("sizing.no_such_element", name, known)
        for name in names
        if name not in sizable
    ]
    if problems or not items:
        raise InputError(
            *(Problem(p, Place(design.source.main)) for p in problems or [say("sizing.nothing")])
        )
    return items
