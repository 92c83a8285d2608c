"""Neighbouring groups of point piles, which bring their loads down to deeper layers together."""

import numpy as np

from compliance.common.text import Text, say
from compliance.engine.evaluation import Rows, Values
from compliance.engine.frame import flag, quantity
from compliance.quantities.piles.groups import PileGroups
from compliance.quantities.piles.loading import PiledLoads
from compliance.quantities.study import Study, StudyFrame, greatest_rows


class JoinedLoads(StudyFrame):
    """Each group of each cluster under each combination, or under its heaviest where it lacks that one.

    A joint is one cluster under one combination.
    """

    subject = "joined"
    within = PiledLoads

    def __init__(self, study: Study) -> None:
        self._groups, loads = study.frame(PileGroups), study.frame(PiledLoads)
        self.clusters = self._groups.neighbours.clusters(self._groups.peek("is_point") == 1)
        self.combinations = len(loads.combination_names)
        members = [
            (at, row, share)
            for at, cluster in enumerate(self.clusters)
            for row, share in zip(cluster.rows, cluster.shares, strict=True)
        ]
        at, groups, shares = np.reshape(members, (-1, 3)).T
        self._cluster = np.repeat(at.astype(np.intp), self.combinations)
        self._share = np.repeat(shares, self.combinations)
        self._joint = self._cluster * self.combinations + np.tile(np.arange(self.combinations), len(members))
        heaviest = greatest_rows(loads.outer_rows, loads.peek("Q_piles"))
        super().__init__(study, loads.rows_by_name(instead=heaviest)[groups.astype(np.intp)].ravel())

    def joints_to_check(self) -> tuple[Rows, Rows]:
        """The rows of each cluster's deepest group in the outer frame, and their joints, unless lifted."""
        if not self.clusters:
            return self.outer_rows, self._joint
        loads, tips = self.study.frame(PiledLoads), self._groups.peek("tip")
        deepest = [cluster.rows[tips[cluster.rows].argmax()] for cluster in self.clusters]
        rows, clusters = np.nonzero(loads.outer_rows[:, None] == deepest)
        joints = clusters * self.combinations + loads.name_at[rows]
        pressing = ~(self.over_joints(self.peek("Q_joint_share"))[joints] <= 0)
        return rows[pressing], joints[pressing]

    def over_joints(self, values: Values) -> Values:
        return np.bincount(self._joint, values).astype(float)

    def of_blocks(self, measure: str) -> Values:
        return np.array([getattr(cluster.block, measure) for cluster in self.clusters], dtype=float)

    def block_name(self, joint: int) -> Text:
        cluster = self.clusters[joint // self.combinations]
        if cluster is self.clusters[-1]:
            return say("piles.joint")
        return say(
            "piles.cluster", count=len(cluster.rows), groups=self._groups.names_of(cluster.rows.tolist())
        )

    perimeter_in_joint = quantity("m")(lambda self: self.of_blocks("perimeter")[self._cluster] * self._share)
    A_in_joint = quantity("m2")(lambda self: self.of_blocks("area")[self._cluster] * self._share)
    joint_x = quantity("m")(lambda self: np.round(self.of_blocks("x")[self._cluster] - self["x"], 9))
    joint_y = quantity("m")(lambda self: np.round(self.of_blocks("y")[self._cluster] - self["y"], 9))

    @flag
    def turns_as_one(self) -> Values:
        """A loose cluster does not tip as a body: its unequal loads would pass for a great eccentricity."""
        own = np.array([layout.block.perimeter for layout in self._groups.layouts])
        close = np.array([each.block.perimeter < own[each.rows].sum() for each in self.clusters], dtype=float)
        close[-1:] = 1
        return np.asarray(close[self._cluster])
