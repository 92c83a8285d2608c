"""Each mat, piled slab and grid of strips as it settles and bends with the soil."""

from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np

from compliance.common.text import say
from compliance.engine.column import Convention, Missing, Parts
from compliance.engine.evaluation import Mask, Values
from compliance.engine.frame import flag, label, quantity
from compliance.mechanics.interaction.contact import Contact
from compliance.mechanics.tilt import plane_slopes
from compliance.quantities.service.settlements import Settlements
from compliance.quantities.service.stiffness.bodies import Body, JoinedStrips, bodies_of
from compliance.quantities.service.stiffness.distortion import Bend, bend_of
from compliance.quantities.service.stiffness.sections import Sections
from compliance.quantities.service.stiffness.zones import DECIMALS, ContactCells, InteractionZones
from compliance.quantities.shallow import ShallowInService
from compliance.quantities.study import Study, StudyFrame, parent_rows

_SECTION = ("taken_rigid", "EI_short", "EI_long", "twist_share", "q_water", "q_bearable")


class Members(StudyFrame):
    """The parts of each body: itself, or a grid's strips."""

    subject = "member"
    within = Sections

    @quantity("m")
    def s_flexible(self) -> Values:
        return self.borrow(self.study.frame(Settlements), "s_total", self.outer_rows)


class Interactions(StudyFrame):
    """A grid goes under the name of its first strip."""

    subject = "interaction"
    within = Sections

    def __init__(self, study: Study) -> None:
        self.bodies, self._sections = bodies_of(study), study.frame(Sections)
        super().__init__(study, np.array([body.rows[0] for body in self.bodies], dtype=np.intp))
        self.leave_out_elements_without_rows()

    @cached_property
    def grids(self) -> Mask:
        return np.array([isinstance(body, JoinedStrips) for body in self.bodies], dtype=bool)

    @cached_property
    def _members(self) -> Parts:
        rows = [body.rows for body in self.bodies]
        return Parts(Members(self.study, np.concatenate(rows)), parent_rows(rows))

    @cached_property
    def zones(self) -> InteractionZones:
        return InteractionZones(self, self.bodies)

    def _each(self, value: Callable[[Body], Any]) -> Values:
        """NaN for a rigid slab on piles, of which nothing is asked."""
        self.read("balanced")
        return np.round([value(body) if body.is_solved else np.nan for body in self.bodies], DECIMALS)

    @flag
    def is_grid(self) -> Mask:
        return self.grids

    @label
    def members(self) -> Any:
        return self.label_each(lambda row: self._sections.names_of(self.bodies[row].rows.tolist()))

    @flag
    def balanced(self) -> bool:
        for name in _SECTION:
            self.read(name)
            self._summarise_parts(name)
        self._summarise_parts("s_flexible")
        if self.grids.any():
            for name in ("M_x", "M_y"):
                self.summarise(self.study.frame(ShallowInService), name, self.grids)
        self.tag(Convention(say("stiffness.interaction")))
        self.tag(Convention(say("stiffness.even_load")), ~self.grids)
        self.tag(Convention(say("stiffness.grid")), self.grids)
        for row, body in enumerate(self.bodies):
            if body.is_solved and body.is_known and np.isnan([*body.at_once, *body.in_time]).any():
                field = self.study.origin((*self._sections.paths[body.rows[0]], "loads")).field
                names = self._sections.names_of(body.rows.tolist())
                self.tag(Missing(field, say("stiffness.no_balance", name=names)), self.only_row(row))
        return True

    def _summarise_parts(self, name: str) -> None:
        """What any part lacks or assumes, with no steps of its own."""
        for tag, where in self._members.frame.column(name).tags.items():
            self.tag(tag, self.summed(self._members, where) > 0)

    @quantity("m")
    def settlement(self) -> Values:
        return self._each(lambda body: body.cells.mean(body.in_time.settlements))

    @quantity("m")
    def settlement_short(self) -> Values:
        return self._each(lambda body: body.cells.mean(body.at_once.settlements))

    @quantity("kPa")
    def q_mean(self) -> Values:
        cells = ContactCells(self, self.bodies)
        self.tabulate(Parts(cells, cells.of), "x_from", "x_to", "y_from", "y_to", "q_cell_short", "q_cell")
        return self._each(lambda body: body.cells.mean(body.in_time.pressures))

    @quantity("kPa")
    def q_max(self) -> Values:
        return self._each(lambda body: body.in_time.pressures.max())

    @quantity("kPa")
    def q_min(self) -> Values:
        return self._each(lambda body: body.in_time.pressures.min())

    @quantity("kPa")
    def q_max_short(self) -> Values:
        return self._each(lambda body: body.at_once.pressures.max())

    @quantity("kPa")
    def q_min_short(self) -> Values:
        return self._each(lambda body: body.at_once.pressures.min())

    @quantity()
    def n_zones(self) -> Values:
        shown = ("zone_name", "x_from", "x_to", "y_from", "y_to", "q_zone", "s_zone", "k_short", "k_long")
        self.tabulate(Parts(self.zones, self.zones.of), *shown)
        self.tag(Convention(say("stiffness.moduli")))
        return self._each(lambda body: body.cells.zones.max() + 1)

    def bend(self, row: int, *contacts: Contact) -> Bend:
        return bend_of(self.bodies[row], self.peek("l_bending")[row], *contacts)

    @cached_property
    def bends(self) -> list[Bend | None]:
        """None for a rigid body."""
        return [
            None if body.is_rigid else self.bend(row, body.in_time, body.at_once)
            for row, body in enumerate(self.bodies)
        ]

    @quantity()
    def own_distortion(self) -> list[float]:
        self.read("balanced")
        self.read("l_bending")
        return [bend.ratio if bend else 0.0 for bend in self.bends]

    @quantity()
    def grid_slope_x(self) -> Values:
        return self._slope(0)

    @quantity()
    def grid_slope_y(self) -> Values:
        return self._slope(1)

    def _slope(self, axis: int) -> Values:
        def slope(body: Body) -> float:
            x, y = body.cells.centres.T
            return plane_slopes(x, y, body.in_time.settlements, body.cells.areas)[axis]

        return self._each(slope)
