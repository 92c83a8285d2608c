"""Each group of piles against the ground around it, from the start of construction to the end of its life."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from compliance.common.text import say
from compliance.engine.column import Convention, Parts
from compliance.engine.evaluation import Mask, Values
from compliance.engine.frame import quantity
from compliance.mechanics.profile import SAME_DEPTH
from compliance.mechanics.subsidence import Descent
from compliance.quantities.service.landed import Landed
from compliance.quantities.service.layers import SettlingLayers, SwellingLayers
from compliance.quantities.study import Study, StudyFrame

# Shares of the construction time and then of the design life, close enough to find the worst time by.
_WHILE_BUILDING, _AFTERWARDS = np.linspace(0, 1, 5), np.linspace(0, 1, 21)[1:] ** 2


class GroupLayers:
    """Sums over the layers under each group of piles."""

    def __init__(self, study: Study, hard: Values) -> None:
        self.layers, self._count = study.frame(SettlingLayers), len(hard)
        self._groups = self.layers.parts.of - len(study.design.elements("footings", "mats"))
        self._piled: Mask = self._groups >= 0
        # With no hard layer, every layer is above it.
        self.deep: Mask = self.layers.peek("top") > hard[np.maximum(self._groups, 0)] - SAME_DEPTH

    def total(self, values: Values, where: Mask | bool = True) -> Values:
        kept = self._piled & where
        return np.bincount(self._groups[kept], values[kept], self._count).astype(float)

    @cached_property
    def _counted(self) -> Mask:
        """A group that swells in all counts its immediate settlement alone."""
        deferred = self.total(self.layers.peek("s_primary") + self.layers.peek("s_secondary"))
        return np.asarray(~(deferred <= 0)[np.maximum(self._groups, 0)])

    @property
    def final(self) -> Values:
        immediate, primary, secondary = map(self.layers.peek, ("s_immediate", "s_primary", "s_secondary"))
        return immediate + (primary + secondary) * self._counted

    def in_time(self, times: Values) -> tuple[Values, Values]:
        """The compression above the hard layer and from it down, each as (groups, times)."""
        layers = self.layers
        immediate, primary, built = map(layers.peek, ("s_immediate", "s_primary", "construction_time"))
        each = [
            immediate * np.minimum(time / built, 1)
            + (primary * layers.degree_at(time) + layers.secondary_at(time)) * self._counted
            for time in times
        ]
        upper, lower = ([self.total(then, part) for then in each] for part in (~self.deep, self.deep))
        return np.transpose(upper), np.transpose(lower)


class Courses(Landed):
    subject = "course"

    @cached_property
    def _soil(self) -> GroupLayers:
        return GroupLayers(self.study, self.peek("z_hard"))

    @cached_property
    def _soil_once_landed(self) -> GroupLayers:
        return GroupLayers(self.landed_study, self.peek("z_hard"))

    @quantity("m")
    def s_cushion(self) -> Values:
        """Unknown compression counts as none here: the check of settlement asks for what it lacks."""
        self.read("z_hard")
        return np.nan_to_num(self._soil.total(self._soil.final, ~self._soil.deep))

    # The course in time, with the shrinkage that is certain.

    @cached_property
    def times(self) -> Values:
        built, life = self.peek("construction_time")[0], self.peek("t_life")[0]
        return np.concatenate([built * _WHILE_BUILDING, built + life * _AFTERWARDS])

    @property
    def _life_spent(self) -> Values:
        return np.append(np.zeros(len(_WHILE_BUILDING)), _AFTERWARDS)

    @cached_property
    def _floating(self) -> tuple[Values, Values]:
        return self._soil.in_time(self.times)

    @cached_property
    def _stopping(self) -> Mask:
        return np.asarray(self.peek("is_stopped") == 1)

    @cached_property
    def _descent(self) -> Descent:
        below = np.where(self._stopping, self.peek("surely_to_hard") - self.peek("surely_above"), 0)
        gaps = np.where(self._stopping, self.peek("gap_to_hard_layer"), np.inf)
        return Descent(self.times, self._floating[0], np.outer(below, self._life_spent), gaps)

    def _if_stopped(self, change: Callable[[], Values]) -> Values:
        """What the hard layer changes, as (groups, times), in so far as the tips can hold the building up."""
        if not self._stopping.any():
            return np.zeros((len(self), 1))
        return np.where(self._stopping[:, None], self.peek("k_landed")[:, None] * change(), 0)

    @cached_property
    def _cushion(self) -> Values:
        return self._floating[0] - self._if_stopped(lambda: self._descent.stopped)

    @cached_property
    def settled(self) -> Values:
        """Once the load is on the tips, the soil under them tends to settle as under point piles."""
        lower = self._floating[1]
        shift = self._if_stopped(
            lambda: self._descent.share_landed * (self._soil_once_landed.in_time(self.times)[1] - lower)
        )
        return self._cushion + lower + shift

    def _read_course(self, where: Mask) -> None:
        for name in ("construction_time", "t_life", "is_stopped"):
            self.read(name, where)
        self.read("k_landed", where & self._stopping)
        self.tag(Convention(say("service.course")), where)
        stopping = [(self._soil_once_landed, where & self._stopping)] if self._stopping.any() else []
        for soil, rows in ((self._soil, where), *stopping):
            for name in ("s_immediate", "s_primary", "s_secondary", "U_built"):
                self.summarise(soil.layers, name, rows)

    @quantity("s")
    def t_landing(self) -> Values:
        self._read_course(self._stopping)
        return np.where(self._stopping, self._descent.landing, np.nan)

    @quantity("m")
    def s_stopped(self) -> Values:
        if not (self["is_stopped"] == 1).any():
            return np.zeros(len(self))
        self._read_course(self._stopping)
        soil, landed, descent = self._soil, self._soil_once_landed, self._descent
        upper = np.maximum(soil.total(soil.final, ~soil.deep) - descent.room, 0)
        lower = landed.total(landed.final, landed.deep) - soil.total(soil.final, soil.deep)
        return self._if_stopped(lambda: (upper - descent.share_landed[:, -1] * lower)[:, None])[:, 0]

    @quantity("m")
    def s_outrun(self) -> Values:
        if not (outrun := self["is_outrun"] == 1).any():
            return np.zeros(len(self))
        self._read_course(outrun)
        risen = np.outer(self.read("surely_above", outrun), self._life_spent)
        risen = risen + self._if_stopped(lambda: self._descent.shrunk_since)
        return np.where(outrun, self.settled[:, -1] - (self.settled - risen).max(axis=1), 0)

    @quantity("m")
    def s_sure(self) -> Values:
        if not (offset := self["is_offset"] == 1).any():
            return np.zeros(len(self))
        soil, least = self._soil, self.study.frame(SwellingLayers)
        self.read("W_passed_least", offset)
        end = self.read("construction_time", offset) + self.read("t_life", offset)
        self.summarise(soil.layers, "U_built", offset)
        reached = self.summarise(least, "s_primary", offset) * soil.layers.degree_at(end[0], "t_slow")
        reached = np.where(soil.layers.peek("history_is_assumed") == 0, reached, np.minimum(reached, 0))
        landing = offset & (self.peek("can_land") == 1)
        room = np.where(landing, self.read("gap_left", landing), np.inf)
        sure = np.minimum(soil.total(reached, ~soil.deep), room) + soil.total(reached, soil.deep)
        return np.where(offset, np.maximum(sure, 0), 0)

    # The course as it is drawn, with the shrinkage that the check of emersion takes.

    @cached_property
    def risen(self) -> Values:
        floating = np.outer(self.peek("rise_floating"), self._life_spent)
        landed = (
            np.outer(self.peek("rise_to_hard"), self._life_spent) - self.peek("gap_to_hard_layer")[:, None]
        )
        return np.asarray(np.fmax(floating, landed + self._cushion))

    @quantity("m")
    def fall_at_life(self) -> Values:
        self._read_course(np.ones(len(self), dtype=bool))
        self.read("rise")
        self.tabulate(CourseInstants(self).parts, "time", "settled_then", "risen_then", "fall_then")
        return self.settled[:, -1] - self.risen[:, -1]


class CourseInstants(StudyFrame):
    """Each group at times counted from the start of construction."""

    subject = "course_instant"
    within = Courses

    def __init__(self, courses: Courses) -> None:
        super().__init__(courses.study, np.repeat(np.arange(len(courses)), len(courses.times)))
        self._courses, self.parts = courses, Parts(self, self.outer_rows)

    time = quantity("s")(lambda self: np.resize(self._courses.times, len(self)))
    settled_then = quantity("m")(lambda self: self._courses.settled.ravel())
    risen_then = quantity("m")(lambda self: self._courses.risen.ravel())
