"""Point piles as one block, and the layers under their tips."""

import numpy as np

from compliance.common.text import Text, joined, say
from compliance.engine.column import Convention
from compliance.engine.evaluation import Values
from compliance.engine.frame import choice, flag, quantity
from compliance.quantities.bearing import SHAPES, Bearing, Footprint, SoftLayer
from compliance.quantities.piles.groups import PileGroups
from compliance.quantities.piles.joined import JoinedLoads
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
    Friction piles have one only for a tip that they need, and inclusions have none. The deepest group of each
    cluster also has the cluster's block.
    """

    subject = "pile_tips"
    within = HeaviestTip

    def __init__(self, study: Study) -> None:
        pile = study.frame(HeaviestTip)
        point = pile.peek("is_point") != 0
        tip = np.where(point, ~(pile.peek("Q_tip") <= 0), pile.peek("leans_on_tip") == 1)
        # There is a tip for each size of pile, and one block for them all.
        first = np.diff(pile.outer_rows, prepend=-1) > 0
        block = first & point & ~(pile.peek("Q_block") <= 0) & (pile.peek("n_piles") > 1)
        rows, is_block = np.nonzero(np.transpose([tip, block]) & (pile.peek("is_inclusion") == 0)[:, None])
        self._joined = study.frame(JoinedLoads)
        joint_rows, joints = self._joined.joints_to_check()
        joint_rows = np.flatnonzero(first)[joint_rows]
        bases = np.hstack(
            [[rows, is_block, np.full_like(rows, -1)], [joint_rows, np.ones_like(joints), joints]]
        )
        rows, is_block, self._joint = bases[:, np.argsort(bases[0], kind="stable")]
        self._is_block = is_block == 1
        super().__init__(study, rows)
        self.leave_out_elements_without_rows()

    def case_name(self, row: int) -> Text | None:
        if not self._is_block[row]:
            return super().case_name(row)
        loads = self.study.frame(HeaviestTip).outer_rows[self.outer_rows[row]]
        combination = self.study.frame(PiledLoads).case_name(int(loads))
        joint = int(self._joint[row])
        base = self._joined.block_name(joint) if joint >= 0 else say("piles.block")
        return joined([combination, base], "; ")

    @flag
    def is_block(self) -> Values:
        self.tag(Convention(say("piles.block_on_deeper_layers")), self._is_block)
        return np.asarray(self._is_block, dtype=float)

    @flag
    def is_joint(self) -> Values:
        return np.asarray(self._joint >= 0, dtype=float)

    def _of_joints(self, values: Values, none: float = np.nan) -> Values:
        """A row that is no joint has the index −1, which takes `none`."""
        return np.asarray(np.append(values, none)[self._joint])

    def _side_of_joint(self, side: str) -> Values:
        return self._of_joints(np.repeat(self._joined.of_blocks(side), self._joined.combinations))

    def _over_groups(self, name: str) -> Values:
        column = self._joined.column(name)
        for tag, where in column.tags.items():
            self.tag(tag, self._of_joints(self._joined.over_joints(where.astype(float)), 0) > 0)
        return self._of_joints(self._joined.over_joints(column.values))

    joint_width = quantity("m")(lambda self: self._side_of_joint("width"))
    joint_length = quantity("m")(lambda self: self._side_of_joint("length"))
    Q_joint = quantity("kN")(lambda self: self._over_groups("Q_joint_share"))
    M_x_joint = quantity("kN-m")(lambda self: self._over_groups("M_x_joint_share"))
    M_y_joint = quantity("kN-m")(lambda self: self._over_groups("M_y_joint_share"))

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
