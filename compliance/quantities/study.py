"""A study is one design checked under one set of rules. Every frame belongs to one, and is a `StudyFrame`."""

import math
from collections.abc import Callable, Collection, Sequence, Sized
from functools import cached_property
from typing import Any, TypeVar, cast

import numpy as np
from numpy.typing import ArrayLike

from compliance.common.document import KeyPath, locate
from compliance.common.text import Text
from compliance.design.design import WHOLE_BUILDING, Design
from compliance.engine.column import FrameView, Origin, Parts
from compliance.engine.evaluation import Mask, Rows, Values
from compliance.engine.frame import Frame
from compliance.engine.law import Law
from compliance.mechanics.profile import Profile, Water
from compliance.quantities.searches import SearchLog

F = TypeVar("F", bound=Frame)

WATER_DENSITY = 1.0  # Mg/m³


class Study:
    def __init__(self, design: Design, law: Law, searches: SearchLog | None = None) -> None:
        self.design, self.law = design, law
        self.searches = searches or SearchLog()
        self._source = design.source
        self._frames: dict[type[Frame], Frame] = {}

    def frame(self, subject: type[F]) -> F:
        """The design's one frame of a class that is built from the study alone."""
        if subject not in self._frames:
            self._frames[subject] = cast(Any, subject)(self)
        return cast(F, self._frames[subject])

    @cached_property
    def profile(self) -> Profile:
        return profile_of(self.design)

    def origin(self, path: KeyPath) -> Origin:
        source = self._source
        place, field = locate(source.document, path)
        # The trail must not change when the design's file is renamed.
        return Origin(field, place._replace(file="") if place.file == source.main else place)


def profile_of(design: Design) -> Profile:
    site = design.site
    water = Water(
        math.inf if site.water_table is None else site.water_table,
        WATER_DENSITY * site.gravity,
        tuple((reading.depth, reading.pressure) for reading in site.piezometers),
        site.capillary_rise,
    )
    weights = np.array([layer.weight(site.gravity) for layer in site.layers], dtype=float)
    return Profile(np.array(site.bottoms), weights, water)


def all_rows(frame: Frame) -> Parts:
    """Every row of a frame, as the parts of a frame that has one row, such as the building."""
    return Parts(frame, np.zeros(len(frame), dtype=np.intp))


def parent_rows(lists: Sequence[Sized]) -> Rows:
    """For each item of these lists, taken in order, the index of the list that holds it."""
    return np.repeat(np.arange(len(lists)), [len(items) for items in lists])


def greatest_rows(of: Rows, values: Values) -> Rows:
    """For each parent in `of`, in order, its row with the greatest value. A tie goes to the first."""
    order = np.lexsort((-values, of))
    return order[np.flatnonzero(np.diff(of[order], prepend=-1))]


class StudyFrame(Frame):
    """A frame of a study. Without `rows`, it has one for each row of the frame that it lies within."""

    def __init__(self, study: Study, rows: Rows | None = None) -> None:
        self.study = study
        outer = study.frame(self.within) if self.within else None
        if rows is None:
            rows = np.arange(1 if outer is None else len(outer))
        super().__init__(study.law.namespace(type(self)), outer, rows)

    def elements_in(self, lists: Collection[str]) -> Collection[str]:
        if isinstance(self.outer, StudyFrame):
            return self.outer.elements_in(lists)
        return [element.id for _, element in self.study.design.elements(*lists)]

    def leave_out_elements_without_rows(self) -> None:
        """Rules for this frame then say nothing of those elements, instead of "not applicable"."""
        kept, self.owners = np.unique(self.owners, return_inverse=True)
        self.elements = [self.elements[index] for index in kept]

    def make_rows_cases_of_building(self) -> None:
        """Rules for this frame then give one check, of the whole building, or none if there are no rows."""
        self.elements, self.owners = [WHOLE_BUILDING] if len(self) else [], self.first_rows()

    def first_rows(self) -> Rows:
        """For borrowing from a frame of one row, such as the site."""
        return np.zeros(len(self), dtype=np.intp)

    def as_parts(self) -> Parts:
        """This frame's rows, as the parts of the rows that they lie within."""
        return Parts(self, self.outer_rows)

    def only_row(self, row: int) -> Mask:
        mask: Mask = np.arange(len(self)) == row
        return mask

    def label_each(self, name_of: Callable[[int], Text]) -> ArrayLike:
        """The value of a `@label` that gives each row its own name."""
        return self.labelled([name_of(row) for row in range(len(self))], np.arange(len(self)))

    def read_if_known(self, name: str) -> Values:
        """Read an optional value: a row that lacks it does not become unknown."""
        return self.read(name, where=~np.isnan(self.peek(name)))

    def summarise(self, other: FrameView, name: str, where: ArrayLike = True) -> Values:
        """Read a value on every row of another frame, without adding each row's steps to the trail.

        What any of those rows lacks or assumes is still reported.
        """
        column = other.column(name)
        for tag in column.tags:
            self.tag(tag, where)
        return column.values
