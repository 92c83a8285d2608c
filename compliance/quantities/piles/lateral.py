"""The shear that a group's piles take, and how each kind of pile bends under it."""

from functools import cached_property

import numpy as np

from compliance.common.text import Text, joined, say
from compliance.engine.column import Convention, Missing, Parts
from compliance.engine.evaluation import Mask, Rows, Values
from compliance.engine.frame import Frame, flag, quantity
from compliance.mechanics.lateral_pile import (
    PileCase,
    Response,
    Shafts,
    bend,
    broms_load,
    head_shares,
    piles_ahead,
)
from compliance.mechanics.py_curves import LateralSoil
from compliance.quantities.ground import InGround, Layers
from compliance.quantities.piles.groups import PileGroups
from compliance.quantities.piles.layout import Layout
from compliance.quantities.piles.loading import PiledLoads
from compliance.quantities.piles.sections import PileSections
from compliance.quantities.shallow import Face
from compliance.quantities.site import SiteFrame
from compliance.quantities.study import Study, StudyFrame, greatest_rows

# A pile shields those behind it that lie to its side by less than this share of the spacing.
_LANE = 0.75
# In the order of the fields of `Shafts`, and of `LateralSoil`.
_SHAFT = ("size", "head", "tip", "z_confined", "z_held")
_SOIL = ("c_lateral", "strain_lateral", "phi_lateral", "n_h_dry", "n_h_submerged")


class LateralLoads(InGround):
    subject = "lateral_loads"
    within = PiledLoads

    @quantity("kN/m")
    def E_passive(self) -> Values:
        depth, floor = self["head"], self["z_beside_cap"]
        self.needs_soil_to(depth)
        face = Face(self.study, np.maximum(depth - self["passive_height"], floor), depth, floor).parts
        self.tabulate(face, "layer", "thickness", "p_face", "net_passive")
        return self.summed(face, self.gather(face, "net_passive") * self.gather(face, "thickness"))

    @flag
    def capacities_given(self) -> Mask:
        return self.study.frame(PileSections).all_have_capacity[self.owners]

    @quantity()
    def n_first_row(self) -> Values:
        return self._in_row(0)

    @quantity()
    def n_second_row(self) -> Values:
        return self._in_row(1)

    def _in_row(self, row: int) -> Values:
        axis = (self["pushed_along_x"] == 0).astype(np.intp)
        return np.asarray(self._row_counts[self.owners, axis, row])

    @cached_property
    def _row_counts(self) -> Values:
        """By group, axis and row."""
        return np.reshape(
            [_first_rows(layout) for layout in self.study.frame(PileGroups).layouts], (-1, 2, 2)
        )


def _first_rows(layout: Layout) -> list[Rows]:
    lane, axes = _LANE * layout.spacing, (layout.x, layout.y)
    return [np.bincount(piles_ahead(*pair, lane), minlength=2)[:2] for pair in (axes, axes[::-1])]


class BentPile(InGround):
    """A leading pile of each section, under each combination that no other exceeds in shear and moment."""

    subject = "bent_pile"
    within = LateralLoads

    def __init__(self, study: Study) -> None:
        loads = study.frame(LateralLoads)
        # Rounded so that a tie goes to the first combination, whatever the units were.
        shear, moment = (
            np.nan_to_num(np.round(loads.peek(n), 8), nan=np.inf) for n in ("V_piles", "M_piles")
        )
        alike = (
            4 * loads.owners + 2 * (loads.peek("piles_relied_on") == 0) + (loads.peek("pushed_along_x") == 1)
        )
        rows = _unsurpassed(alike, shear, moment)
        rows = rows[(shear + moment)[rows] > 0]
        self._sections = study.frame(PileSections)
        of, self._section_rows = np.nonzero(loads.owners[rows, None] == self._sections.owners)
        super().__init__(study, rows[of])

    def stand_in(self, name: str) -> tuple[Frame, Rows] | None:
        own = name in ("size", "moment_capacity") and self._sections.any_of_a_position
        return (self._sections, self._section_rows) if own else None

    def case_name(self, row: int) -> Text | None:
        combination = super().case_name(row)
        if self._sections.counts[self.owners[row]] == 1:
            return combination
        pile = say("piles.pile", number=self._sections.piles[self._section_rows[row]] + 1)
        return joined(filter(None, [combination, pile]), "; ")

    def _share(self, which: int) -> Values:
        sections, layouts = self._sections, self.study.frame(PileGroups).layouts
        by_group = [head_shares(layout.sizes)[which] for layout in layouts]
        shares = [by_group[group][pile] for group, pile in zip(sections.owners, sections.piles, strict=True)]
        return np.array(shares)[self._section_rows]

    k_shear = quantity()(lambda self: self._share(0))
    k_moment = quantity()(lambda self: self._share(1))

    # The soil.

    @cached_property
    def _strata(self) -> Parts:
        return self.strata(self.peek("z_held"), self.peek("tip"))

    @cached_property
    def _soil(self) -> LateralSoil:
        layers = self.study.frame(Layers)
        return LateralSoil(self.study.profile, *map(layers.peek, _SOIL))

    @cached_property
    def _shafts(self) -> Shafts:
        return Shafts(*map(self.peek, _SHAFT))

    @quantity("m")
    def L_held(self) -> Values:
        self.read("z_held")
        self.needs_soil_to(self["tip"])
        for name in (*_SOIL, "p_v_eff"):
            self.gather(self._strata, name)
        self.tabulate(self._strata, "layer", "thickness", *_SOIL)
        return self.total(self._strata, "thickness")

    @flag
    def lacks_strength(self) -> Values:
        return np.minimum(self.total(self._strata, "without_strength"), 1)

    @flag
    def lacks_strain(self) -> Values:
        return np.minimum(self.total(self._strata, "without_strain"), 1)

    def _mean_near_head(self, name: str) -> Values:
        top, bottom = self["z_held"], self["z_near_head"]
        soil = self.strata(top, bottom)
        return self.summed(soil, self.gather(soil, name) * self.gather(soil, "thickness")) / (bottom - top)

    c_near_head = quantity("kPa")(lambda self: self._mean_near_head("c_lateral"))
    n_h_near_head = quantity("kN/m3")(lambda self: self._mean_near_head("n_h_dry"))

    @quantity("kN")
    def H_broms(self) -> Values:
        for name in ("L_held", *_SHAFT):
            self.read(name)
        hinge = self["M_hinge"]
        moment = np.where(self["tries_free"], self["M_0"], -hinge)
        return broms_load(self._shafts, self._soil, self["F_R_lateral"] * self["p_mean"], moment, hinge)

    # The beam.

    @cached_property
    def _responses(self) -> dict[str, Response]:
        """Both fixities are solved together, each only where it is tried."""
        linear = self.peek("linear_springs") == 1
        tried = np.concatenate([self.peek("tries_free"), self.peek("tries_fixed")]) == 1
        fixed = np.repeat([0.0, 1.0], len(self))

        def twice(name: str, instead: float | None = None) -> Values:
            values = self.peek(name)
            return np.tile(values if instead is None else np.where(linear, instead, values), 2)

        case = PileCase(
            rigidity=twice("EI_pile"),
            modulus=np.tile(np.where(linear, self.peek("subgrade_modulus"), -1), 2),
            mean_multiplier=twice("p_mean", 1),
            leading_multiplier=twice("p_first", 1),
            shear=np.where(tried, twice("H_i"), np.nan),
            moment=twice("M_0") * (1 - fixed),
            fixed=fixed,
        )
        both = bend(Shafts(*map(twice, _SHAFT)), case, self._soil)
        return {
            "free": Response._make(values[: len(self)] for values in both),
            "fixed": Response._make(values[len(self) :] for values in both),
        }

    def _response(self, fixity: str) -> Response:
        linear = self["linear_springs"] == 1
        needed = [self[name] for name in ("H_i", *("M_0",) * (fixity == "free"), "EI_pile", "z_held")]
        needed += [np.where(linear, 0, self.read(n, ~linear)) for n in ("L_held", "p_mean", "p_first")]
        self.read("z_confined", ~linear)
        self.read("subgrade_modulus", linear)
        self.tag(Convention(say("lateral.linear")), linear)
        self.tag(Convention(say("lateral.curves")), ~linear)
        response = self._responses[fixity]
        stuck = np.isnan(response.peak) & np.isfinite(needed).all(axis=0)
        self.tag(Missing("pile_groups", say(f"lateral.no_equilibrium_{fixity}")), stuck)
        return response

    def _greatest_moment(self, fixity: str) -> Values:
        response = self._response(fixity)
        self.tabulate(PilePoints(self.study, response).parts, "z", "y", "M")
        return response.peak

    y_free = quantity("m")(lambda self: self._response("free").deflection[:, 0])
    y_fixed = quantity("m")(lambda self: self._response("fixed").deflection[:, 0])
    M_free = quantity("kN-m")(lambda self: self._greatest_moment("free"))
    M_fixed = quantity("kN-m")(lambda self: self._greatest_moment("fixed"))


def _unsurpassed(of: Rows, first: Values, second: Values) -> Rows:
    """In order, the rows that no other of the same parent equals or exceeds in both values."""
    order = np.lexsort((-second, -first, of))
    ranks = (of * len(of) + np.unique(second, return_inverse=True)[1])[order]
    return np.sort(order[np.diff(np.maximum.accumulate(ranks), prepend=-1) > 0])


class MostBentPile(StudyFrame):
    """In each group, the pile and combination of greatest moment. An unknown one is the greatest."""

    subject = "most_bent_pile"
    within = BentPile

    def __init__(self, study: Study) -> None:
        bent = study.frame(BentPile)
        moments = np.nan_to_num(np.round(bent.peek("M_max"), 6), nan=np.inf)
        super().__init__(
            study, greatest_rows(bent.owners, np.where(bent.peek("may_yield") == 1, -1, moments))
        )


class PilePoints(StudyFrame):
    """The nodes of each bent pile, from its head down."""

    subject = "pile_point"
    within = SiteFrame

    def __init__(self, study: Study, response: Response) -> None:
        self._response, self._solved = response, np.isfinite(response.deflection)
        of = np.nonzero(self._solved)[0]
        super().__init__(study, np.zeros(len(of), dtype=np.intp))
        self.parts = Parts(self, of)

    z = quantity("m")(lambda self: self._response.depth[self._solved])
    # What is left of the moment at a free end is rounding.
    y = quantity("m")(lambda self: np.round(self._response.deflection[self._solved], 9))
    M = quantity("kN-m")(lambda self: np.round(self._response.moment[self._solved], 3))


FRAMES = (LateralLoads, BentPile, MostBentPile)
PARTS = (PileSections, PilePoints)
