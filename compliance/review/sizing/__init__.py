"""The smallest sizes that pass, found by running the rules on one candidate after another."""

from collections.abc import Collection

from compliance.assessment import assess
from compliance.common.errors import InputError, Place, Problem
from compliance.common.model import unknown
from compliance.common.text import say
from compliance.design.design import Design
from compliance.design.editing import with_values
from compliance.engine.law import Law
from compliance.quantities.study import Study
from compliance.review.sizing.building_search import BuildingSearch
from compliance.review.sizing.candidates import Candidates
from compliance.review.sizing.element_search import ElementSearch
from compliance.review.sizing.notes import notes_on, still_undetermined
from compliance.review.sizing.outcome import Sizing
from compliance.review.sizing.reasons import Reasons
from compliance.review.sizing.sizes import CandidateSizes, PileSizing, SizingOptions
from compliance.review.sizing.state import design_at
from compliance.review.sizing.trials import SizeTrials

__all__ = ["PileSizing", "Sizing", "SizingOptions", "size_design"]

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
    items = _items_to_size(design, elements, Candidates(Study(design, law), options))
    covered = [item for item in items if item.element.id not in uncovered]
    trials = SizeTrials(design, law, drawn, covered)
    alone = ElementSearch(trials)
    while True:
        together = BuildingSearch(trials, alone, alone.least(covered))
        sized = design_at(design, state := together.solve())
        if law.pack.edition != design.edition:
            sized = with_values(sized, {("edition",): law.pack.edition})
        trail = drawn if sized.model_dump() == design.model_dump() else assess(sized, law)
        if not trials.learn_from(trail, state):
            break

    reasons = Reasons(trials, alone, together)
    sizes, obstacles = tuple(reasons.sizes(items, state)), tuple(reasons.obstacles(covered, trail))
    notes = tuple(dict.fromkeys(notes_on(state, options, trials, trail)))
    return Sizing(sized, trail, sizes, obstacles, tuple(still_undetermined(trials, trail)), notes)


def _items_to_size(design: Design, names: Collection[str], candidates: Candidates) -> list[CandidateSizes]:
    items = [
        item
        for path, element in design.elements()
        if not names or element.id in names
        for item in candidates.of(path, element)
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
