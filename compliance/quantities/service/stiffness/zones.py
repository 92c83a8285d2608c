"""The cells of each foundation's contact, and the zones for which moduli of reaction are given."""

from collections.abc import Callable, Sequence

import numpy as np

from compliance.common.measure import figure
from compliance.common.text import Text, say
from compliance.engine.evaluation import Values
from compliance.engine.frame import label, quantity
from compliance.mechanics.arrays import Floats, Indices
from compliance.quantities.service.foundations import Foundations
from compliance.quantities.service.settlements import Settlements
from compliance.quantities.service.stiffness.bodies import BendingSlab, Body
from compliance.quantities.service.stiffness.sections import Sections
from compliance.quantities.study import Study, StudyFrame, parent_rows

# Decimals kept, so that what is level has no slope at all.
DECIMALS = 9

_OF_A_RECTANGLE = ("corner", "edge", "corner", "edge", "centre", "edge", "corner", "edge", "corner")


class Patches(StudyFrame):
    """Parts of the plan. `limits` are each one's least x and y, and its greatest."""

    subject = "patch"
    within = Sections

    limits: Floats

    x_from = quantity("m")(lambda frame: frame.limits[:, 0])
    y_from = quantity("m")(lambda frame: frame.limits[:, 1])
    x_to = quantity("m")(lambda frame: frame.limits[:, 2])
    y_to = quantity("m")(lambda frame: frame.limits[:, 3])


class OfBodies(Patches):
    """For each of the bodies, its patches' `limits` and the `rows` of the foundations that they lie in."""

    def __init__(
        self, whole: StudyFrame, bodies: Sequence[Body], limits: Sequence[Floats], rows: Sequence[Indices]
    ) -> None:
        self.whole, self.bodies, self.of = whole, bodies, parent_rows(rows)
        self.limits = np.round(np.concatenate([np.empty((0, 4)), *limits]), DECIMALS) + 0.0
        super().__init__(whole.study, np.concatenate([np.empty(0, np.intp), *rows]))

    def joined(self, values: Callable[[Body], Floats]) -> Values:
        """Unknown for a body that found no balance, or that was not solved."""
        self.borrow(self.whole, "balanced", self.of)
        sized = zip(self.bodies, np.bincount(self.of), strict=True)
        each = [values(body) if body.is_solved else np.full(count, np.nan) for body, count in sized]
        return np.asarray(np.round(np.concatenate(each), DECIMALS))


class ContactCells(OfBodies):
    subject = "contact_cell"

    def __init__(self, whole: StudyFrame, bodies: Sequence[Body]) -> None:
        outlines = (body.cells.outlines for body in bodies)
        limits = [np.hstack([each.min(axis=1), each.max(axis=1)]) for each in outlines]
        super().__init__(whole, bodies, limits, [body.row_of_cell for body in bodies])

    @quantity("kPa")
    def q_cell(self) -> Values:
        return self.joined(lambda body: body.in_time.pressures)

    @quantity("kPa")
    def q_cell_short(self) -> Values:
        return self.joined(lambda body: body.at_once.pressures)


class Zones(Patches):
    """Each has one modulus of reaction for the short term and one for the long."""

    subject = "reaction_zone"

    def zone_names(self) -> list[Text]:
        raise NotImplementedError

    def mean_pressures(self, at_once: bool) -> Values:
        raise NotImplementedError

    def mean_settlements(self, at_once: bool) -> Values:
        raise NotImplementedError

    zone_name = label(lambda zones: zones.labelled(zones.zone_names(), np.arange(len(zones))))
    q_zone = quantity("kPa")(lambda zones: zones.mean_pressures(at_once=False))
    s_zone = quantity("m")(lambda zones: zones.mean_settlements(at_once=False))
    q_zone_short = quantity("kPa")(lambda zones: zones.mean_pressures(at_once=True))
    s_zone_short = quantity("m")(lambda zones: zones.mean_settlements(at_once=True))


class InteractionZones(OfBodies, Zones):
    def __init__(self, whole: StudyFrame, bodies: Sequence[Body]) -> None:
        rows = [body.row_of_cell[np.unique(body.cells.zones, return_index=True)[1]] for body in bodies]
        super().__init__(whole, bodies, [body.zone_limits for body in bodies], rows)

    def zone_names(self) -> list[Text]:
        return [name for body in self.bodies for name in self._names(body)]

    def _names(self, body: Body) -> list[Text]:
        if not isinstance(body, BendingSlab):
            names = self.study.frame(Sections).elements
            return [say("stiffness.strip", name=names[row]) for row in np.unique(body.row_of_cell).tolist()]
        if len(limits := body.zone_limits) == len(_OF_A_RECTANGLE):
            return [say(f"stiffness.{name}") for name in _OF_A_RECTANGLE]
        radius = figure((limits[0, 2] - limits[0, 0]) / 2, 3)
        return [say("stiffness.disc", radius=radius), say("stiffness.rim", radius=radius)]

    def mean_pressures(self, at_once: bool) -> Values:
        return self.joined(lambda b: b.cells.zone_means((b.at_once if at_once else b.in_time).pressures))

    def mean_settlements(self, at_once: bool) -> Values:
        return self.joined(lambda b: b.cells.zone_means((b.at_once if at_once else b.in_time).settlements))


class FootingZones(Zones):
    """Each footing that is no part of a plate or a grid, as one zone that presses evenly."""

    def __init__(self, study: Study) -> None:
        sections, bases = study.frame(Sections), study.frame(Foundations)
        rows = np.flatnonzero(~sections.piled & (sections.peek("bends") == 0))
        super().__init__(study, rows)
        centres = np.where(bases.placed[rows, None], bases.centres[rows], np.nan)
        self.limits = np.hstack([centres - bases.sizes[rows] / 2, centres + bases.sizes[rows] / 2])

    def zone_names(self) -> list[Text]:
        return [say("stiffness.whole_base")] * len(self)

    def mean_pressures(self, at_once: bool) -> Values:
        return self.borrow(self.study.frame(Settlements), "q_gross", self.outer_rows)

    def mean_settlements(self, at_once: bool) -> Values:
        name = "s_immediate" if at_once else "s_total"
        return self.borrow(self.study.frame(Settlements), name, self.outer_rows)
