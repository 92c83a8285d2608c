"""Footings and mats whose loads overlap on a deeper layer, as one base on its top."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from compliance.common.text import Text, joined
from compliance.engine.column import Parts
from compliance.engine.evaluation import Rows, Values
from compliance.engine.frame import flag, quantity
from compliance.mechanics.neighbours import crowds, union_areas
from compliance.mechanics.profile import SAME_DEPTH
from compliance.quantities.bearing import Bearing
from compliance.quantities.shallow import Shallow, ShallowBase
from compliance.quantities.site import SiteFrame
from compliance.quantities.study import Study, StudyFrame, greatest_rows, parent_rows


class Spreads(StudyFrame):
    """Each base, on the top of each layer that begins below it."""

    subject = "spread"
    within = Shallow

    def __init__(self, study: Study) -> None:
        self._layout, tops = study.frame(Shallow).layout, study.profile.tops
        self.layer, rows = np.nonzero(tops[:, None] > self._layout.depth + SAME_DEPTH)
        super().__init__(study, rows)

    @quantity("m")
    def H_spread(self) -> Values:
        return np.asarray(self.study.profile.tops[self.layer] - self["depth"])

    @cached_property
    def sides(self) -> Values:
        """A spread circle is taken as the square of its area."""
        scale = np.where(self._layout.round[self.outer_rows], np.sqrt(np.pi) / 2, 1)
        return np.column_stack([self.peek("spread_x"), self.peek("spread_y")]) * scale[:, None]


class BaseLoads:
    """The whole load of each base, by combination. One that a base lacks is taken as its heaviest."""

    def __init__(self, study: Study) -> None:
        cases, layout = study.frame(ShallowBase), study.frame(Shallow).layout
        of = cases.outer_rows
        heaviest = greatest_rows(of, np.nan_to_num(cases.peek("P")))
        self.names, self.rows = cases.combination_names, cases.rows_by_name(instead=heaviest)
        self.run: Values = np.where(layout.strip, layout.size[np.arange(len(layout.size)), layout.along], 1)
        whole = [np.nan_to_num(cases.peek(name)) * self.run[of] for name in ("P", "V_x", "V_y")]
        self._whole = np.stack(whole)
        relief = np.nan_to_num(study.frame(Shallow).peek("p_v")) * layout.area
        self.net: Values = self._whole[0, heaviest] - relief

    def worst(self, bases: Rows, starts: Rows) -> tuple[Rows, Rows]:
        """For each group, its heaviest combination, and the heaviest allowing for the load's inclination."""
        P, V_x, V_y = np.add.reduceat(self._whole[:, self.rows[bases]], starts, axis=1)
        upright = np.maximum(1 - np.hypot(V_x, V_y) / np.maximum(P, 1e-9), 1e-9)
        # Rounded so that a tie goes to the first, whatever the units were.
        picks = np.column_stack([np.round(each, 6).argmax(axis=1) for each in (P, P / upright**2)])
        group, pick = np.nonzero(np.column_stack([np.ones(len(P)), picks[:, 0] != picks[:, 1]]))
        return group, picks[group, pick]


class BaseGroups(Bearing):
    """Each group on each layer, under its worst combinations.

    While some base is not placed, all those over a layer are one more group, of unknown area.
    """

    subject = "base_group"
    within = SiteFrame

    def __init__(self, study: Study) -> None:
        self._bases = study.frame(Shallow)
        found = list(self._groups(study)) if len(self._bases) > 1 else []
        self._group: Rows = np.arange(0)
        if found:
            self._spreads = [rows for rows, _ in found]
            self._known = np.array([known for _, known in found])
            self._all = np.concatenate(self._spreads)
            self._of = parent_rows(self._spreads)
            self._starts = self._of.searchsorted(np.arange(len(found)))
            self._members = study.frame(Spreads).outer_rows[self._all]
            self._group, self._combination = self._loads.worst(self._members, self._starts)
        super().__init__(study, np.zeros(len(self._group), dtype=np.intp))
        self.make_rows_cases_of_building()

    def _groups(self, study: Study) -> Iterator[tuple[Rows, bool]]:
        """The rows of `Spreads` in each group, and whether its area is known."""
        spreads, layout, self._loads = study.frame(Spreads), self._bases.layout, BaseLoads(study)
        for layer in np.unique(spreads.layer):
            over = np.flatnonzero(spreads.layer == layer)
            rows = over[layout.placed[spreads.outer_rows[over]]]
            if len(rows) < len(over) and len(over) > 1:
                yield over, False
            bases = spreads.outer_rows[rows]
            own = np.minimum(layout.size[bases], spreads.sides[rows])
            for crowd in crowds(layout.centre[bases], own, spreads.sides[rows], self._loads.net[bases]):
                yield rows[crowd], True

    def per_metre(self, row: int) -> bool:
        return self._bases.layout.is_section

    def case_name(self, row: int) -> Text:
        spreads, rows = self.study.frame(Spreads), self._spreads[self._group[row]]
        bases = self._bases.names_of(spreads.outer_rows[rows].tolist())
        layer = self.study.design.site.layer_name(spreads.layer.item(rows[0]))
        return joined([bases, self._loads.names[self._combination[row]], layer], "; ")

    @cached_property
    def _parts(self) -> Parts:
        members = [self._spreads[group] for group in self._group]
        of, rows = parent_rows(members), np.concatenate(members)
        bases = self.study.frame(Spreads).outer_rows[rows]
        cases = self._loads.rows[bases, self._combination[of]]
        return Parts(GroupMembers(self.study, rows, cases, self._loads.run[bases]), of)

    def _extents(self, sides: Values) -> Values:
        centre = self._bases.layout.centre[self._members]
        high = np.maximum.reduceat(centre + sides / 2, self._starts)
        return np.asarray(high - np.minimum.reduceat(centre - sides / 2, self._starts))

    @quantity("m")
    def depth(self) -> Values:
        layers = self.study.frame(Spreads).layer[self._all[self._starts]]
        return np.asarray(self.study.profile.tops[layers][self._group])

    @quantity("m")
    def H_soil(self) -> Any:
        return self.of_layer_at("layer_bottom", self["depth"]) - self["depth"]

    @quantity("m")
    def H(self) -> Values:
        return self.least(self._parts, "H_spread")

    @quantity("m")
    def z_floor(self) -> Values:
        return self.greatest(self._parts, "z_floor")

    @quantity()
    def F_R(self) -> Values:
        return self.least(self._parts, "F_R")

    @quantity("kN")
    def P(self) -> Values:
        self.tabulate(self._parts, "element", "spread_x", "spread_y", "P_whole", "W_displaced")
        return self.total(self._parts, "P_whole")

    @quantity("kN")
    def V(self) -> Values:
        return np.hypot(self.total(self._parts, "V_x_whole"), self.total(self._parts, "V_y_whole"))

    @quantity("kN")
    def W_displaced(self) -> Values:
        return self.total(self._parts, "W_displaced")

    @flag
    def in_section(self) -> bool:
        return self._bases.layout.is_section

    @quantity("m")
    def B_bases(self) -> Values:
        layout = self._bases.layout
        areas = np.bincount(self._of, layout.area[self._members]).astype(float)
        across = np.where(self._known, self._extents(layout.size[self._members]).min(axis=1), np.inf)
        return np.asarray(areas if layout.is_section else np.minimum(np.sqrt(areas), across))[self._group]

    @quantity("m2")
    def A_eff(self) -> Values:
        self.gather(self._parts, "spread_x")
        unplaced = ~self._known[self._group]
        self.borrow(self._bases, "plan_known", self.first_rows(), unplaced)
        centre, sides = self._bases.layout.centre[self._members], self.study.frame(Spreads).sides[self._all]
        sides = np.nan_to_num(sides) * self._known[self._of, None]
        return union_areas(centre - sides / 2, centre + sides / 2, self._of)[self._group]

    @quantity("m")
    def L_eff(self) -> Values:
        self.read("A_eff")
        return np.asarray(self._extents(self.study.frame(Spreads).sides[self._all]).max(axis=1)[self._group])


class GroupMembers(StudyFrame):
    """Each base of each group, under the group's combination."""

    subject = "group_member"
    within = Spreads

    def __init__(self, study: Study, rows: Rows, cases: Rows, run: Values) -> None:
        super().__init__(study, rows)
        self._cases, self._run = cases, run

    def per_metre(self, row: int) -> bool:
        return self.study.frame(Shallow).layout.is_section

    def _whole(self, name: str) -> Values:
        return self.borrow(self.study.frame(ShallowBase), name, self._cases) * self._run

    @quantity("kN")
    def P_whole(self) -> Values:
        return self._whole("P")

    @quantity("kN")
    def V_x_whole(self) -> Values:
        return self._whole("V_x")

    @quantity("kN")
    def V_y_whole(self) -> Values:
        return self._whole("V_y")

    @quantity("kN")
    def W_displaced(self) -> Values:
        return self["p_v"] * self["A"] * self._run


FRAMES = (BaseGroups,)
PARTS = (Spreads, GroupMembers)
