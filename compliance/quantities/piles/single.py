"""Single piles: every one under every combination, and the one that governs each check."""

from collections.abc import Callable
from typing import Any, ClassVar

import numpy as np

from compliance.common.text import Text, joined, say
from compliance.engine.column import Convention
from compliance.engine.evaluation import Rows, Values
from compliance.engine.frame import flag, quantity
from compliance.quantities.piles.groups import PileGroups
from compliance.quantities.piles.layout import Layout
from compliance.quantities.piles.loading import SHARED_LOADS, PiledLoads, ShaftDemand
from compliance.quantities.study import Study, StudyFrame, greatest_rows


class Pile(StudyFrame, ShaftDemand):
    """In each row, one pile of a group, by its place in the group's layout."""

    subject = "pile"
    within = PiledLoads

    def __init__(self, study: Study, rows: Rows, piles: Rows) -> None:
        super().__init__(study, rows)
        self.piles = piles

    def case_name(self, row: int) -> Text:
        pile = say("piles.pile", number=self.piles.item(row) + 1)
        return joined(filter(None, [super().case_name(row), pile]), "; ")

    def _from_layout(self, of_each_pile: Callable[[Layout], Any]) -> Values:
        by_group = [of_each_pile(layout) for layout in self.study.frame(PileGroups).layouts]
        firsts = np.cumsum([0, *map(len, by_group)])
        values: Values = np.concatenate([[], *by_group])[firsts[self.owners] + self.piles]
        return values

    def _share_of(self, load: str, *rests_on: str) -> Values:
        for name in rests_on:
            self.read(name)
        self.tag(Convention(say("piles.rigid_cap")))
        return self._from_layout(lambda layout: layout.unit_loads.axial[SHARED_LOADS.index(load)])

    @quantity()
    def pile_number(self) -> Rows:
        return self.piles + 1

    @quantity("m")
    def x_i(self) -> Values:
        return self._from_layout(lambda layout: layout.x)

    @quantity("m")
    def y_i(self) -> Values:
        return self._from_layout(lambda layout: layout.y)

    @flag
    def interior(self) -> Values:
        return self._from_layout(lambda layout: layout.interior)

    @quantity("kPa")
    def relief_i(self) -> Values:
        for name in ("z_dug", "dug_width", "dug_length", "p_v_tip", "u_tip", "x_i", "y_i"):
            self.read(name)
        return self.study.frame(PileGroups).confinement.at_tip_of(self.owners, self.piles)

    @quantity()
    def k_P(self) -> Values:
        return self._share_of("P_piles", "n_piles", "pile_number", "x_i", "y_i")

    @quantity("1/m")
    def k_x(self) -> Values:
        return self._share_of("M_x", "y_i", "sum_y2")

    @quantity("1/m")
    def k_y(self) -> Values:
        return self._share_of("M_y", "x_i", "sum_x2")


class EveryPile(Pile):
    def __init__(self, study: Study) -> None:
        counts = study.frame(PiledLoads).peek("n_piles").astype(np.intp)
        firsts = np.cumsum(counts) - counts
        rows = np.repeat(np.arange(len(counts)), counts)
        super().__init__(study, rows, np.arange(len(rows)) - firsts[rows])


class ChosenPile(Pile):
    """Under each combination, the pile with the greatest of some value. An unknown one is the greatest."""

    greatest_in: ClassVar[str]

    def __init__(self, study: Study) -> None:
        every = study.frame(EveryPile)
        # Rounded so that a tie goes to the first pile, whatever the units were.
        values = np.nan_to_num(np.round(every.peek(self.greatest_in), 9), nan=np.inf)
        chosen = greatest_rows(every.outer_rows, values)
        super().__init__(study, every.outer_rows[chosen], every.piles[chosen])


class GoverningPile(ChosenPile):
    """The pile nearest its capacity. It may not be the heaviest, if F_R depends on its seismic load."""

    subject = "governing_pile"
    greatest_in = "usage"


class HeaviestPile(ChosenPile):
    subject = "heaviest_pile"
    greatest_in = "Q_d"


class LiftedPile(ChosenPile):
    subject = "lifted_pile"
    greatest_in = "T_i"


class HeaviestTip(ChosenPile):
    subject = "heaviest_tip"
    greatest_in = "Q_tip"
