"""Point piles as one block, and the layers under their tips."""

import numpy as np

from compliance.common.text import Text, joined, say
from compliance.engine.column import Convention
from compliance.engine.evaluation import Values
from compliance.engine.frame import choice, flag
from compliance.quantities.bearing import SHAPES, Footprint, SoftLayer
from compliance.quantities.piles.loading import PiledLoads
from compliance.quantities.piles.single import HeaviestTip
from compliance.quantities.piles.tip import TipFormula
from compliance.quantities.study import Study, StudyFrame


class PileBlock(StudyFrame, TipFormula):
    subject = "pile_block"
    within = PiledLoads


class PileTips(Footprint):
    """Under each combination, the heaviest tip and the whole block, as bases at the level of the tips.

    A tip or block that is known to be lifted has no row: the tension rule checks it.
    """

    subject = "pile_tips"
    within = HeaviestTip

    def __init__(self, study: Study) -> None:
        pile = study.frame(HeaviestTip)
        pressing = [~(pile.peek("Q_tip") <= 0), ~(pile.peek("Q_block") <= 0) & (pile.peek("n_piles") > 1)]
        rows, self._is_block = np.nonzero(np.transpose(pressing) & (pile.peek("is_point") != 0)[:, None])
        super().__init__(study, rows)
        self.leave_out_elements_without_rows()

    def case_name(self, row: int) -> Text | None:
        if not self._is_block[row]:
            return super().case_name(row)
        combination = self.study.frame(PiledLoads).case_name(int(self.outer_rows[row]))
        return joined([combination, say("piles.block")], "; ")

    @flag
    def is_block(self) -> Values:
        self.tag(Convention(say("piles.block_on_deeper_layers")), self._is_block)
        return self._is_block.astype(float)

    @choice(*SHAPES)
    def shape(self) -> Values:
        round_tip = self.is_any("section", "circle") & (self._is_block == 0)
        return np.where(round_tip, SHAPES.index("circle"), SHAPES.index("rectangle")).astype(float)


class UnderPileTips(SoftLayer):
    subject = "under_tips"
    within = PileTips
