"""What tie beams add to the loads of the footings at their ends, in each combination."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from compliance.common.text import Text
from compliance.design.design import Design
from compliance.design.loads import COMPONENTS, LOAD_CASES
from compliance.design.shallow import Footing
from compliance.design.tie_beams import Tie, ties_among
from compliance.engine.column import Parts
from compliance.engine.evaluation import Mask, Rows, Values
from compliance.engine.frame import label, quantity
from compliance.quantities.combinations import ACTIONS, Formed
from compliance.quantities.site import SiteFrame
from compliance.quantities.study import StudyFrame, parent_rows


class Ties:
    """The beams of a design. `loads_of` gives those of a footing, by action and component."""

    def __init__(self, ties: Sequence[Tie], loads_of: Callable[[int], Values]) -> None:
        self.each, self._loads_of = ties, loads_of
        self.axis: Rows = np.array([tie.axis for tie in ties], dtype=np.intp)
        geometry = [(tie.span, tie.offset, tie.share, tie.gain_by_moment) for tie in ties]
        self.span, self.offset, self.share, self.gain_by_moment = np.array(geometry).reshape(-1, 4).T
        # For each footing, its beams and which end of each it is.
        self.ends: dict[int, list[tuple[int, int]]] = {}
        for index, tie in enumerate(ties):
            for end, row in enumerate(tie.rows):
                self.ends.setdefault(row, []).append((index, end))

    def cases_reaching(self, row: int) -> list[str]:
        """The load cases of the footings that lean on this one, which it may lack."""
        firsts = [self.each[index].first for index, end in self.ends.get(row, ()) if end]
        return [case for first in firsts for case in first.loads.given(*LOAD_CASES)]

    @cached_property
    def moments(self) -> Values:
        """By beam, action and component, what each load adds to the moment that the beam takes."""
        return np.array([self._loads_of(tie.rows[0]) * _levers(tie) for tie in self.each])

    @cached_property
    def unsigned(self) -> Mask:
        """By beam and action, those that are spectral at either end, so that the signs cannot be paired."""
        return np.array([_spectral(tie.first) | _spectral(tie.second) for tie in self.each])


def dead_loads_moved(design: Design, count: int) -> Values:
    """What each of so many foundations gains in dead load, a strip along all its length."""
    moved = np.zeros(count)
    for tie in ties_among(design.tie_beams, design.footings):
        dead = [getattr(tie.first.loads.dead, component) for component in COMPONENTS]
        gain = _levers(tie) @ dead * tie.gain_by_moment * tie.metres
        moved[list(tie.rows)] += gain, -gain
    return moved


def _spectral(footing: Footing) -> Mask:
    return np.array([getattr(getattr(footing.loads, action, None), "spectral", False) for action in ACTIONS])


def _levers(tie: Tie) -> Values:
    """What each component of a load on the first footing adds to the moment that the beam takes."""
    height = tie.first.load_height
    levers = {"Mx": 1, "Vy": -height} if tie.axis else {"My": 1, "Vx": height}
    return np.array([levers.get(component, 0) for component in COMPONENTS], dtype=float)


class TieEnds(StudyFrame):
    """For each footing under each combination, the end of each beam that it has."""

    subject = "tie_end"
    within = SiteFrame

    def __init__(self, combined: StudyFrame, ties: Ties, formed: Sequence[Formed], formed_at: Rows) -> None:
        """`formed_at` is the combination of each row of `combined`."""
        self._combined, self._ties, self._formed, self._formed_at = combined, ties, formed, formed_at
        ends = [self._ties.ends.get(row, ()) for row in combined.outer_rows.tolist()]
        of = parent_rows(ends)
        self.beam, end = np.array([each for row in ends for each in row], dtype=np.intp).reshape(-1, 2).T
        self.is_first: Mask = end == 0
        super().__init__(combined.study, np.zeros(len(of), dtype=np.intp))
        self.parts = Parts(self, of)

    def per_metre(self, row: int) -> bool:
        return self._combined.per_metre(int(self.parts.of[row]))

    @label
    def tie_beam(self) -> Any:
        return self.labelled([Text.same(tie.beam.id) for tie in self._ties.each], self.beam)

    @quantity("m")
    def span(self) -> Values:
        return np.asarray(self._ties.span[self.beam])

    @quantity("kN-m")
    def M_carried(self) -> Values:
        ties, formed_at = self._ties, self._formed_at[self.parts.of]
        factors, signs = (each[formed_at] for each in _by_action(self._formed))
        moments, unsigned = ties.moments[self.beam], ties.unsigned[self.beam]
        own = np.einsum("ra,rac,rac->r", factors, signs, moments)

        # At the far end, what has lost its sign is taken the way that is worse for the row.
        signed = (factors * ~unsigned * moments.sum(axis=2)).sum(axis=1)
        either_way = (np.abs(factors) * unsigned * np.abs(moments).sum(axis=2)).sum(axis=1)
        relieving = np.sign(ties.gain_by_moment[self.beam])
        relief, least = relieving * signed + either_way, np.minimum(relieving * signed - either_way, 0)
        unrelieved = np.array([formed.unrelieved for formed in self._formed])[formed_at]
        far = relieving * np.where(unrelieved, least, relief) * ties.share[self.beam]
        return np.asarray(np.where(self.is_first, own, far))

    @quantity("kN")
    def P_moved(self) -> Values:
        self.read("span")
        return np.asarray(
            self["M_carried"] * self._ties.gain_by_moment[self.beam] * np.where(self.is_first, 1, -1)
        )

    @quantity("kN-m")
    def Mx_moved(self) -> Values:
        return self._moment_moved(axis=1, sense=-1)

    @quantity("kN-m")
    def My_moved(self) -> Values:
        return self._moment_moved(axis=0, sense=1)

    def _moment_moved(self, axis: int, sense: int) -> Values:
        """The first loses the moment that bends the beam. The second gets one if it lands off centre."""
        bends = self._ties.axis[self.beam] == axis
        off_centre = sense * self["P_moved"] * self._ties.offset[self.beam]
        return np.asarray(np.where(self.is_first, -self["M_carried"] * bends, off_centre * ~bends))


def _by_action(combinations: Sequence[Formed]) -> tuple[Values, Values]:
    """Each combination's factor for every action, and its signs for every component."""
    factors = np.zeros((len(combinations), len(ACTIONS)))
    signs = np.ones((*factors.shape, len(COMPONENTS)))
    for index, formed in enumerate(combinations):
        for term in formed.terms:
            at = index, ACTIONS.index(term.action)
            factors[at], signs[at] = term.factor, term.signs
    return factors, signs
