"""The building's worst angular distortion, between its foundations and within each one that bends."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from compliance.common.measure import Measure
from compliance.common.text import say
from compliance.engine.column import Convention, Missing
from compliance.engine.evaluation import Rows, Values
from compliance.engine.frame import flag, label, quantity
from compliance.quantities.service.foundations import Foundations
from compliance.quantities.service.settlements import Settlements
from compliance.quantities.service.stiffness.bodies import Body, JoinedStrips
from compliance.quantities.service.stiffness.distortion import Bend, between_bases, worst_known
from compliance.quantities.service.stiffness.interactions import Interactions
from compliance.quantities.service.stiffness.sections import Sections
from compliance.quantities.study import Study, StudyFrame

_UNKNOWN = Bend((0, 0), (math.nan, math.nan), math.nan)


class Unevenness(StudyFrame):
    subject = "unevenness"

    def __init__(self, study: Study) -> None:
        super().__init__(study)
        self.bases, self.settlements = study.frame(Foundations), study.frame(Settlements)

    @property
    def _interactions(self) -> Interactions:
        return self.study.frame(Interactions)

    @property
    def _bodies(self) -> Sequence[Body]:
        return self._interactions.bodies

    @cached_property
    def _assumed(self) -> Rows:
        """The rows of the foundations that bend and were not told how stiff they are."""
        sections = self.study.frame(Sections)
        return np.flatnonzero((sections.peek("bends") == 1) & (sections.peek("stiffness_assumed") == 1))

    @cached_property
    def _between(self) -> Bend | None:
        return between_bases(self.bases, self.settlements.falls, self._bodies, lambda body: body.in_time)

    @cached_property
    def _between_if_rigid(self) -> Bend | None:
        """A grid's stiffness may also take it further from its neighbours."""
        if not self.study.frame(Sections).peek("in_grid")[self._assumed].any():
            return self._between
        return between_bases(self.bases, self.settlements.falls, self._bodies, lambda body: body.if_rigid)

    @cached_property
    def _worst(self) -> Bend:
        found = worst_known([self._between, self._between_if_rigid, *self._interactions.bends])
        if found is None and self._all_rigid:
            fall, span = self.settlements.falls.mean(), self._interactions.peek("slab_span")[0]
            return Bend((0, 0), (fall, fall), span)
        return found or _UNKNOWN

    @property
    def _all_rigid(self) -> bool:
        return len(self._bodies) == 1 and self._between is None and self._bodies[0].is_rigid

    @quantity()
    def n_bending(self) -> int:
        return len(self._bodies)

    @flag
    def one_rigid_body(self) -> bool:
        return self._all_rigid

    @flag
    def bending_known(self) -> bool:
        if any(not body.is_rigid or isinstance(body, JoinedStrips) for body in self._bodies):
            self.summarise(self._interactions, "own_distortion")
        return True

    @flag
    def stiffness_stated(self) -> bool:
        sections = self.study.frame(Sections)
        for in_grid, key, message in ((0, "stiffness", "plate_unstated"), (1, "beam", "beams_unstated")):
            if rows := [row for row in self._assumed.tolist() if sections.peek("in_grid")[row] == in_grid]:
                steps = sections.field_of(rows[0], key).split(".")
                field = self.study.origin((*sections.paths[rows[0]], *steps)).field
                self.tag(Missing(field, say(f"stiffness.{message}", names=sections.names_of(rows))))
        return True

    @quantity("m")
    def pair_distance(self) -> float:
        self.summarise(self.bases, "positioned")
        self.summarise(self.settlements, "s_relative")
        self.tag(Convention(say("service.distortion")), self._between is not None)
        self.tag(Convention(say("stiffness.within")), bool(self._bodies))
        self.read("bending_known", np.array([self._worst is _UNKNOWN]))
        return self._worst.distance

    @label
    def first(self) -> Any:
        return self._name_of(self._worst.rows[0])

    @label
    def second(self) -> Any:
        return self._name_of(self._worst.rows[1])

    def _name_of(self, row: int) -> Any:
        self.read("pair_distance")
        return self.labelled([self.bases.record_name(row)], 0)

    @label
    def two_points(self) -> Any:
        if (places := self._worst.places) is None:
            return math.nan
        x1, y1, x2, y2 = (Measure(round(each, 1) + 0.0, "m").number() for each in places.ravel().tolist())
        return self.labelled([say("stiffness.two_points", x1=x1, y1=y1, x2=x2, y2=y2)], 0)

    @quantity("m")
    def s_first(self) -> float:
        self.read("first")
        return self._worst.falls[0]

    @quantity("m")
    def s_second(self) -> float:
        self.read("second")
        return self._worst.falls[1]

    @quantity()
    def distortion_if_rigid(self) -> float:
        self.read("pair_distance")
        if not self._assumed.size:
            return math.nan
        found, interactions = [self._between_if_rigid], self._interactions
        for row, body in enumerate(self._bodies):
            assumed = np.isin(body.rows, self._assumed)
            if not assumed.any():
                found.append(interactions.bends[row])
            elif not assumed.all():
                found.append(interactions.bend(row, body.if_rigid))
        return worst.ratio if (worst := worst_known(found)) else 0.0

    def distortion_with_creep(self, falls: Values) -> float:
        """With the `falls` and the bending that a high secondary compression would give."""
        found = [between_bases(self.bases, falls, self._bodies, lambda b: b.with_creep_tried)]
        found += [
            self._interactions.bend(row, body.with_creep_tried)
            for row, body in enumerate(self._bodies)
            if not body.is_rigid
        ]
        return float(np.max([bend.ratio for bend in found if bend], initial=0))
