"""What a sized design leaves undetermined, and what the engineer must still see to."""

from collections.abc import Iterator

from compliance.common.text import Text, first_names, joined, say
from compliance.design.design import FOUNDATION_LISTS, WHOLE_BUILDING
from compliance.design.piles import PileGroup
from compliance.design.shallow import Mat, ShallowFoundation
from compliance.design.walls import Wall
from compliance.engine.results import RunResult
from compliance.review.sizing.lot import is_placed
from compliance.review.sizing.outcome import Obstacle, SizingNote
from compliance.review.sizing.piles import can_change_count
from compliance.review.sizing.reasons import rule_named
from compliance.review.sizing.sizes import CandidateSizes, SizingOptions
from compliance.review.sizing.state import State
from compliance.review.sizing.trials import SizeTrials

_MOST_CAUSES = 3


def still_undetermined(trials: SizeTrials, trail: RunResult) -> Iterator[Obstacle]:
    """Each requirement that cannot be evaluated and why; then the doubts and declarations, by name alone."""
    required = {rule.id for rule in trials.law.pack.contents.rules if rule.require}
    to_answer: dict[str, None] = {}
    for check in (check for check in trail.checks if check.status == "undetermined"):
        if check.rule not in required:
            to_answer[check.rule] = None
            continue
        causes = [*filter(None, [check.reason]), *(each.message for each in check.remarks.missing)]
        why = [first_names(causes or [say("words.unknown")], _MOST_CAUSES, ". ")]
        why += [say("sizing.may_still_fail")] * (trials.status_as_drawn(check.rule, check.element) == "fail")
        message = say("sizing.unknown", rule=rule_named(check.rule, trials), why=joined(why, ". "))
        yield Obstacle(check.element, (check.rule,), message)
    if to_answer:
        yield Obstacle(WHOLE_BUILDING, tuple(to_answer), say("sizing.to_answer", rules=", ".join(to_answer)))


def notes_on(
    state: State, options: SizingOptions, trials: SizeTrials, trail: RunResult
) -> Iterator[SizingNote]:
    design, edition = trials.design, trials.law.pack.edition
    if edition != design.edition:
        yield SizingNote(WHOLE_BUILDING, say("sizing.edition", before=design.edition, after=edition))
    several = len(design.elements(*FOUNDATION_LISTS)) > 1
    open_rules = {c.rule for c in trail.checks if c.status == "undetermined" and c.element == WHOLE_BUILDING}
    for item, index in state.items():
        name, base = item.element.id, item.element
        if isinstance(base, PileGroup) and options.piles in ("count", "both") and not can_change_count(base):
            yield SizingNote(name, say("sizing.by_length"))
        if index == item.drawn:
            continue
        if isinstance(base, ShallowFoundation | PileGroup):
            if open_rules & trials.shared:
                yield SizingNote(name, say("sizing.changed_unseen"))
            spreads = index > item.drawn and set(item.sizes[index].fields) != {"tip"}
            if spreads and several and not is_placed(base):
                yield SizingNote(name, say("sizing.no_position"))
        yield from (SizingNote(name, message) for message in _consequences(item, index))


def _consequences(item: CandidateSizes, index: int) -> Iterator[Text]:
    base, size = item.element, item.sizes[index]
    moves = zip("xy", size.shift, strict=True)
    if shifts := [say("sizing.along", length=f"{by:+g}", axis=axis) for axis, by in moves if by]:
        yield say("sizing.shifted", shifts=joined(shifts))
    if size.leaves_the_line:
        yield say("sizing.off_the_line")
    if size.added_weight:
        yield say("sizing.least_weight" if "self_weight" in size.outdated else "sizing.weight_updated")
    yield from (say("sizing.dropped", key=key.rpartition(".")[2]) for key in size.dropped)
    yield from (say("sizing.carried", caveat=say(f"inputs.outdated_{key}")) for key in size.outdated)
    if isinstance(base, Mat | Wall):
        yield say("sizing.mat_grew" if isinstance(base, Mat) else "sizing.heel")
    yield say("sizing.no_margin" if item.layer else "sizing.structure")
