"""Friction piles as the point piles that they become, once their tips have come down on a hard layer."""

from functools import cached_property

import numpy as np

from compliance.design.piles import PileGroup
from compliance.engine.column import Parts
from compliance.engine.evaluation import Values
from compliance.engine.frame import Frame, quantity
from compliance.quantities.piles.single import GoverningPile
from compliance.quantities.service.subsidence import SinkingGround
from compliance.quantities.study import Study, StudyFrame, greatest_rows


class Landed(StudyFrame):
    subject = "landed"
    within = SinkingGround

    @cached_property
    def landed_study(self) -> Study:
        """The same design, with every group that may land standing on its hard layer."""
        design = self.study.design
        each = zip(design.pile_groups, self.peek("may_land"), self.peek("z_hard").tolist(), strict=True)
        groups = tuple(_standing_on(group, hard) if lands == 1 else group for group, lands, hard in each)
        return Study(design.model_copy(update={"pile_groups": groups}), self.study.law)

    def _at_worst(self, frame: Frame, name: str) -> Values:
        """A value in the row that uses each group most. Its steps, of another design, stay off the trail."""
        self.read("z_hard")
        rows = greatest_rows(frame.owners, np.nan_to_num(np.round(frame.peek("usage"), 9), nan=np.inf))
        for tag, mask in frame.column("usage").tags.items():
            self.tag(tag, mask[rows])
        return np.asarray(frame.peek(name)[rows])

    @quantity("kN")
    def Q_landed(self) -> Values:
        piles = self.landed_study.frame(GoverningPile)
        self.tabulate(Parts(piles, piles.owners), "pile_number", "Q_i", "FN_i", "Q_d", "usage")
        return self._at_worst(piles, "Q_d")

    @quantity("kN")
    def C_landed(self) -> Values:
        return self["Q_landed"] / self._at_worst(self.landed_study.frame(GoverningPile), "usage")


def _standing_on(group: PileGroup, hard: float) -> PileGroup:
    return group.model_copy(update={"kind": "point", "tip": round(hard, 9), "count_shaft": False})
