"""Point piles as one block, and the layers under their tips."""

import numpy as np

from compliance.common.text import Text, joined, say
from compliance.engine.column import Convention
from compliance.engine.evaluation import Values
from compliance.engine.frame import choice, flag, quantity
from compliance.quantities.bearing import SHAPES, Bearing, Footprint, SoftLayer
from compliance.quantities.piles.groups import PileGroups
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
    Friction piles have one only for a tip that they need. The deepest of several groups also has the block
    round them all.
    """

    subject = "pile_tips"
    within = HeaviestTip

    def __init__(self, study: Study) -> None:
        pile = study.frame(HeaviestTip)
        point = pile.peek("is_point") != 0
        tip = np.where(point, ~(pile.peek("Q_tip") <= 0), pile.peek("leans_on_tip") == 1)
        block = point & ~(pile.peek("Q_block") <= 0) & (pile.peek("n_piles") > 1)
        joint = np.isin(pile.owners, study.frame(PileGroups).joint[:1])
        if joint.any():
            joint &= ~(pile.peek("Q_joint") <= 0)
        rows, self._base = np.nonzero(np.transpose([tip, block, joint]))
        self._is_block = self._base > 0
        super().__init__(study, rows)
        self.leave_out_elements_without_rows()

    def case_name(self, row: int) -> Text | None:
        if not self._is_block[row]:
            return super().case_name(row)
        combination = self.study.frame(PiledLoads).case_name(int(self.outer_rows[row]))
        return joined([combination, say("piles.block" if self._base[row] == 1 else "piles.joint")], "; ")

    @flag
    def is_block(self) -> Values:
        self.tag(Convention(say("piles.block_on_deeper_layers")), self._is_block)
        return self._is_block.astype(float)

    @flag
    def is_joint(self) -> Values:
        return np.asarray(self._base == 2, dtype=float)

    @choice(*SHAPES)
    def shape(self) -> Values:
        round_tip = self.is_any("section", "circle") & ~self._is_block
        return np.where(round_tip, SHAPES.index("circle"), SHAPES.index("rectangle")).astype(float)


class UnderPileTips(SoftLayer):
    subject = "under_tips"
    within = PileTips

    @quantity("kPa")
    def p_v_eff(self) -> Values:
        tips = self.study.frame(PileTips)
        groups = self.study.frame(HeaviestTip).owners[tips.outer_rows[self.outer_rows]]
        self.read("z_dug")
        lost = self.study.frame(PileGroups).confinement.greatest(groups, self["depth"])
        undisturbed: Values = np.asarray(Bearing.p_v_eff.method(self), dtype=float)
        return undisturbed - lost
