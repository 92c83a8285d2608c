"""Single piles: every one under every combination, and the one that governs each check."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from compliance.common.text import Text, joined, say
from compliance.engine.column import Convention
from compliance.engine.evaluation import Rows, Values
from compliance.engine.frame import Frame, flag, quantity
from compliance.quantities.piles.groups import PierSizes, PileGroups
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

    @cached_property
    def size_rows(self) -> Rows:
        """Each one's row among the sizes of all the groups."""
        layouts = self.study.frame(PileGroups).layouts
        firsts = np.cumsum([0, *(len(layout.kinds) for layout in layouts)])
        kinds = self._from_layout(lambda layout: layout.kind_of_each)
        return np.asarray(firsts[self.owners] + kinds, dtype=np.intp)

    def stand_in(self, name: str) -> tuple[Frame, Rows] | None:
        """Where a group has several sizes, what is said of its pile is said of this pile's own size."""
        groups = self.study.frame(PileGroups)
        hidden = name in self.names.meanings or name in self.study.frame(PiledLoads).names.meanings
        if hidden or name not in groups.names.meanings or not groups.has_mixed_sizes:
            return None
        return self.study.frame(PierSizes), self.size_rows

    def _from_layout(self, of_each_pile: Callable[[Layout], Any]) -> Values:
        by_group = [of_each_pile(layout) for layout in self.study.frame(PileGroups).layouts]
        firsts = np.cumsum([0, *map(len, by_group)])
        values: Values = np.concatenate([[], *by_group])[firsts[self.owners] + self.piles]
        return values

    def _share_of(self, load: str, *rests_on: str) -> Values:
        for name in rests_on:
            self.read(name)
        unequal = self._from_layout(lambda layout: np.full(len(layout.x), np.ptp(layout.sizes))) > 0
        self.tag(Convention(say("piles.rigid_cap")), ~unequal)
        self.tag(Convention(say("piles.by_stiffness")), unequal)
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
    """Under each combination, the pile of each size whose value is greatest, or unknown."""

    greatest_in: ClassVar[str]

    def __init__(self, study: Study) -> None:
        every = study.frame(EveryPile)
        # Rounded so that a tie goes to the first pile, whatever the units were.
        values = np.nan_to_num(np.round(every.peek(self.greatest_in), 9), nan=np.inf)
        chosen = greatest_rows(
            every.outer_rows * (every.size_rows.max(initial=0) + 1) + every.size_rows, values
        )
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
