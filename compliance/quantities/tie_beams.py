"""Each tie beam, with the forces that its structural design must take."""

from functools import cached_property
from typing import Any

import numpy as np

from compliance.common.text import Text
from compliance.design.tie_beams import Tie, TieBeam
from compliance.engine.evaluation import Rows, Values
from compliance.engine.frame import flag, label, quantity
from compliance.quantities.records import Elements
from compliance.quantities.shallow import Shallow, ShallowBase
from compliance.quantities.site import SiteFrame
from compliance.quantities.study import greatest_rows
from compliance.quantities.ties import TieEnds


class TieBeams(Elements[TieBeam]):
    subject = "tie_beam"
    within = SiteFrame
    lists = ("tie_beams",)

    @property
    def _ties(self) -> list[Tie]:
        return list(self.study.frame(Shallow).ties.each)

    @cached_property
    def _governing(self) -> Rows:
        """For each beam, its end on the first footing under the combination that bends it most."""
        ends = self.study.frame(ShallowBase).tie_ends
        firsts = np.flatnonzero(ends.is_first)
        # Rounded so that a tie goes to the first, whatever the units were.
        sizes = np.abs(ends.peek("M_carried")[firsts]).round(6)
        return firsts[greatest_rows(ends.beam[firsts], sizes)]

    @flag
    def joins_strips(self) -> list[bool]:
        return [tie.joins_strips for tie in self._ties]

    @quantity("m")
    def span(self) -> list[float]:
        return [tie.span for tie in self._ties]

    @quantity("m")
    def tributary(self) -> Values:
        found = np.array([tie.tributary for tie in self._ties], dtype=float)
        # With no strip across the two, it is the spacing that is missing.
        self.read("spacing", where=np.isnan(found) | ~np.isnan(self.peek("spacing")))
        return found

    @flag
    def passes_a_base(self) -> list[bool]:
        layout, found = self.study.frame(Shallow).layout, []
        for tie in self._ties:
            ends, along, across = layout.centre[list(tie.rows)], tie.axis, 1 - tie.axis
            between = (layout.centre[:, along, None] - ends[:, along]).prod(axis=1) < 0
            on_line = 2 * np.abs(layout.centre[:, across] - ends[0, across]) < layout.size[:, across]
            # A strip that runs the beam's way may be the beam.
            is_beam = layout.strip & (layout.along == along)
            found.append(bool((layout.placed & between & on_line & ~is_beam).any()))
        return found

    @label
    def combination(self) -> Any:
        bases = self.study.frame(ShallowBase)
        rows = bases.tie_ends.parts.of[self._governing]
        return self.label_each(lambda row: bases.case_name(int(rows[row])))

    @quantity("kN-m")
    def M_beam(self) -> Values:
        self.read("combination")
        moment = self.borrow(self.study.frame(ShallowBase).tie_ends, "M_carried", self._governing)
        strips = self["joins_strips"] == 1
        return np.asarray(np.abs(moment) * np.where(strips, self.read("tributary", where=strips), 1))

    @cached_property
    def _seconds(self) -> Rows:
        return np.array([tie.rows[1] for tie in self._ties], dtype=np.intp)

    def _whole(self, on_second: Values) -> Values:
        return np.asarray(on_second * [tie.metres / tie.share for tie in self._ties])

    @label
    def next_footing(self) -> Any:
        return self.label_each(lambda row: Text.same(self.records[row].next_footing))

    @quantity("kN")
    def P_lift(self) -> Values:
        self.read("next_footing")
        bases = self.study.frame(ShallowBase)
        worst = greatest_rows(bases.outer_rows, -bases.peek("P_ties").round(6))[self._seconds]
        return self._whole(np.maximum(-self.borrow(bases, "P_ties", worst), 0))

    @quantity("kN")
    def W_next(self) -> Values:
        footings = self.study.frame(Shallow)
        weighed = footings.peek("weight_included")[self._seconds] == 0
        own = np.where(weighed, self.borrow(footings, "W_self", self._seconds, weighed), 0)
        return self._whole(self.borrow(footings, "P_dead", self._seconds) + own)


FRAMES = (TieBeams,)
PARTS = (TieEnds,)
