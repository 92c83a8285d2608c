"""Soil that was dug out confines nothing: the effective stress that the basement takes from each pile."""

from functools import cached_property

import numpy as np

from compliance.design.piles import PileGroup
from compliance.engine.evaluation import Rows, Values
from compliance.mechanics.unloading import Terrace, stress_relief
from compliance.quantities.basement import plan_of
from compliance.quantities.study import Study, greatest_rows
from compliance.quantities.uplift import Uplifted

_FAR = 1e6  # m


class Confinement:
    """Every pile of the design, group after group."""

    def __init__(self, study: Study) -> None:
        self._profile, self._supports = study.profile, study.frame(Uplifted)
        self._groups: tuple[PileGroup, ...] = tuple(study.design.pile_groups)
        axes = [np.transpose(group.axes) for group in self._groups]
        self._counts = np.array([len(each) for each in axes], dtype=np.intp)
        self._firsts = np.cumsum(self._counts) - self._counts
        self._axes = np.concatenate([np.zeros((0, 2)), *axes])
        self.owners: Rows = np.repeat(np.arange(len(axes)), self._counts)

    @cached_property
    def _steps(self) -> list[Terrace]:
        supports, profile = self._supports, self._profile
        own = slice(supports.first_group, None)
        places = np.array([(group.x, group.y) for group in self._groups], dtype=float)
        plans = np.array([plan_of(group) for group in self._groups])
        steps = []
        standing = ((supports.beyond & ~supports.outside)[:, own], supports.founded_in[:, own])
        for level, astray, within in zip(supports.levels, *standing, strict=True):
            offsets = np.where(astray[:, None], np.nan, places - (level.centre or np.nan))[self.owners]
            # With no known place, each pile is as near the centre as its group's plan lets it be.
            slack = np.maximum((level.width, level.length) - plans, 0)[self.owners] / 2
            # Heads above the floor mean that the group is elsewhere, or else they are a doubt.
            nearest = np.where(within[self.owners, None], np.maximum(np.abs(self._axes) - slack, 0), _FAR)
            x, y = np.where(np.isnan(offsets), nearest, offsets + self._axes).T
            removed = profile.total_stress(level.depth) - max(float(profile.water.pressure(level.depth)), 0)
            steps.append(Terrace(level.depth, level.width, level.length, float(np.maximum(removed, 0)), x, y))
        return steps

    def _lost(self, piles: Rows, depths: Values) -> Values:
        relief = stress_relief([s._replace(x=s.x[piles], y=s.y[piles]) for s in self._steps], depths)
        # Where the stress is unknown, so is whatever this is taken from.
        most = np.nan_to_num(np.maximum(self._profile.effective_stress(depths), 0))
        return np.asarray(np.clip(np.nan_to_num(relief), 0, most))

    @cached_property
    def at_tips(self) -> Values:
        tips = np.array([group.tip for group in self._groups], dtype=float)
        return self._lost(np.arange(len(self.owners)), tips[self.owners])

    @property
    def mean_at_tips(self) -> Values:
        return np.asarray(np.bincount(self.owners, self.at_tips) / self._counts)

    def at_tip_of(self, groups: Rows, piles: Rows) -> Values:
        return self.at_tips[self._firsts[groups] + piles]

    def greatest(self, groups: Rows, depths: Values) -> Values:
        """For each of these groups at its depth, under the pile whose tip loses most."""
        worst = greatest_rows(self.owners, self.at_tips)
        return self._lost(worst[groups], depths)
