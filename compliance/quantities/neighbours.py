"""Footings and mats against their neighbours: the ground that they share, and the steps between them.

Each is one case of a check of the building, so that missing positions are asked for once.
"""

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from compliance.common.text import Text, joined
from compliance.engine.evaluation import Mask, Rows, Values
from compliance.engine.frame import flag, label, quantity
from compliance.mechanics.neighbours import TOUCHING
from compliance.mechanics.profile import SAME_DEPTH
from compliance.quantities.basement import Level
from compliance.quantities.layout import BasePairs
from compliance.quantities.shallow import Shallow, ShallowBase
from compliance.quantities.site import SiteFrame
from compliance.quantities.study import Study, StudyFrame, greatest_rows


class Drop(NamedTuple):
    """For each base, how far down and how far away the worst thing lower than it is, and which it is."""

    height: Values
    distance: Values
    which: Rows


class Neighbours(StudyFrame):
    subject = "neighbour"
    within = Shallow

    def __init__(self, study: Study) -> None:
        super().__init__(study)
        self.make_rows_cases_of_building()
        self._bases = study.frame(Shallow)
        self._layout = self._bases.layout

    def case_name(self, row: int) -> Text:
        return self._bases.record_name(row)

    def per_metre(self, row: int) -> bool:
        return False

    def _named(self, rows: Rows) -> Any:
        return self.labelled([self.case_name(row) for row in range(len(self))], rows)

    @quantity()
    def n_shallow(self) -> int:
        return len(self)

    # Shared ground.

    @cached_property
    def _overlapping(self) -> BasePairs:
        pairs, depth = self._layout.pairs(0.0), self._layout.depth
        level = np.abs(depth[pairs.base] - depth[pairs.other]) <= self.peek("step_ordinary")[0] + SAME_DEPTH
        return BasePairs(*(each[level & (pairs.distance < -TOUCHING)] for each in pairs))

    @cached_property
    def _intrusions(self) -> tuple[Values, Rows]:
        base, other, distance, _ = self._overlapping
        amount = np.where(self._layout.joined(base, other), 0, -distance)
        worst = greatest_rows(base, amount)
        amounts, others = np.zeros(len(self)), np.arange(len(self))
        amounts[base[worst]], others[base[worst]] = amount[worst], other[worst]
        return amounts, others

    @quantity("m")
    def intrusion(self) -> Values:
        self.read("step_ordinary")
        return self._intrusions[0]

    @label
    def intruder(self) -> Any:
        return self._named(self._intrusions[1])

    @cached_property
    def shared_areas(self) -> Values:
        """What each base has in common with those that it is joined to."""
        base, other, _, shared = self._overlapping
        areas = shared.prod(axis=1) * self._layout.joined(base, other)
        return np.minimum(np.bincount(base, areas, len(self)), self._layout.area)

    # Steps.

    @cached_property
    def _steps(self) -> tuple[Drop, Values]:
        """The drop to another base, and the depth that each continuous strip steps down to."""
        layout, depth, ordinary = self._layout, self._layout.depth, self.peek("step_ordinary")[0] + SAME_DEPTH
        drop, reached = Drop(np.zeros(len(self)), np.zeros(len(self)), np.arange(len(self))), depth.copy()
        if np.ptp(depth) > ordinary:
            pairs = layout.pairs(float(np.ptp(depth)))
            base, other, distance = pairs.base, pairs.other, np.maximum(pairs.distance, 0)
            height = depth[other] - depth[base]
            stepped = height <= self.peek("strip_step_slope")[0] * layout.continuous_run(pairs) + SAME_DEPTH
            np.maximum.at(reached, base[stepped], depth[other[stepped]])
            steep = np.flatnonzero((height > ordinary) & ~stepped)
            worst = steep[greatest_rows(base[steep], (height - distance)[steep])]
            for mine, of_pairs in zip(drop, (height, distance, other), strict=True):
                mine[base[worst]] = of_pairs[worst]
        return drop, reached

    @quantity("m")
    def drop_to_base(self) -> Values:
        depth, placed, drop = self["depth"], self._layout.placed, self._steps[0]
        unseen = np.where(placed, depth[~placed].max(initial=0), depth.max()) - depth
        in_question = (unseen > self["step_ordinary"] + SAME_DEPTH) & (drop.height <= drop.distance)
        self.read("plan_known", where=in_question)
        return drop.height

    @quantity("m")
    def gap_to_base(self) -> Values:
        return self._steps[0].distance

    @label
    def lower_base(self) -> Any:
        return self._named(self._steps[0].which)

    @cached_property
    def _holes(self) -> list[Level]:
        """A pit that is filled again counts only if it goes deeper than the foundations it is dug for."""
        design = self.study.design
        deepest = max([self._layout.depth.max(), *(group.head for group in design.pile_groups)])
        return self.study.frame(SiteFrame).basement.levels + [
            Level(pit.depth, pit.width, pit.length, None, ("excavations", index, "depth"))
            for index, pit in enumerate(design.excavations)
            if pit.backfilled and pit.depth - deepest > self.peek("step_ordinary")[0] + SAME_DEPTH
        ]

    @cached_property
    def _to_hole(self) -> Drop:
        """`distance` is NaN where it is not known."""
        worst = Drop(np.zeros(len(self)), np.zeros(len(self)), self.first_rows())
        for hole in self._holes:
            height, distance = hole.depth - self._layout.depth, self._layout.distance_to(hole)
            steep = hole.depth - self._steps[1] > self.peek("step_ordinary") + SAME_DEPTH
            worse = steep & (height - np.nan_to_num(distance) > worst.height - np.nan_to_num(worst.distance))
            worst.height[worse], worst.distance[worse] = height[worse], distance[worse]
        return worst

    @quantity("m")
    def drop_to_hole(self) -> Values:
        self.read("step_ordinary")
        return self._to_hole.height

    @quantity("m")
    def gap_to_hole(self) -> Values:
        return np.nan_to_num(self._to_hole.distance)

    @flag
    def hole_placed(self) -> Mask:
        return np.asarray(~np.isnan(self._to_hole.distance))


class Junctions(StudyFrame):
    """Each base that is joined to a strip, under each of its combinations."""

    subject = "junction"
    within = ShallowBase

    def __init__(self, study: Study) -> None:
        self._shared = study.frame(Neighbours).shared_areas
        of = study.frame(ShallowBase).outer_rows
        rows = np.flatnonzero(self._shared[of] > 0)
        self._base = of[rows]
        super().__init__(study, rows)
        self.make_rows_cases_of_building()

    def case_name(self, row: int) -> Text:
        base = self.study.frame(Shallow).record_name(self._base.item(row))
        return joined(filter(None, [base, super().case_name(row)]), "; ")

    @quantity()
    def shared_part(self) -> Values:
        self.read("step_ordinary")
        return np.asarray((self._shared / self.study.frame(Shallow).layout.area)[self._base])


FRAMES = (Neighbours, Junctions)
PARTS = ()
