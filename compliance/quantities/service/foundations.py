"""Footings, mats and pile groups, each as an area that presses on the ground."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import compress, islice
from typing import Any

import numpy as np

from compliance.common.text import say
from compliance.design.design import FOUNDATION_LISTS
from compliance.design.loads import LoadedElement
from compliance.engine.column import Missing
from compliance.engine.evaluation import Mask, Rows, Values
from compliance.engine.frame import Frame, Quantity, choice, flag, label, quantity
from compliance.mechanics.loaded_area import LoadedArea
from compliance.mechanics.plan import overlapping_pairs
from compliance.quantities.ground import InGround
from compliance.quantities.piles import PileGroups, PileGroupsInService
from compliance.quantities.records import Elements
from compliance.quantities.service.light_loads import LightlyLoadedGroups, LightlyLoadedShallow
from compliance.quantities.service.sharing import SharedLoads
from compliance.quantities.shallow import Shallow, ShallowInService
from compliance.quantities.site import SiteFrame

# Past this many overlaps for each base, the positions are not those of a building.
_MOST_OVERLAPS = 15


# A frame and a name in it, or a constant.
ValueSource = tuple[type[Frame], str] | float


def _by_kind(unit: str, shallow: ValueSource, piles: ValueSource) -> Quantity:
    """A value with one source for footings and mats, and another for pile groups."""

    def method(frame: "Foundations") -> Values:
        values = np.zeros(len(frame))
        for source, own in ((shallow, ~frame.piled), (piles, frame.piled)):
            if own.any():
                values[own] = frame.borrow_own(*source, own)[own] if isinstance(source, tuple) else source
        return values

    return quantity(unit)(method)


class Foundations(Elements[LoadedElement], InGround):
    subject = "foundation"
    within = SiteFrame
    lists = FOUNDATION_LISTS

    @cached_property
    def piled(self) -> Mask:
        return np.array([path[0] == "pile_groups" for path in self.paths], dtype=bool)

    @cached_property
    def strips(self) -> Mask:
        return self._shaped("strip")

    @cached_property
    def endless(self) -> Mask:
        no_length = [getattr(base, "length", None) is None for base in self.records]
        return np.asarray(self.strips & np.array(no_length, dtype=bool))

    @cached_property
    def placed(self) -> Mask:
        return np.asarray(~np.isnan(self.peek("x")) | (len(self) == 1))

    def _shaped(self, shape: str) -> Mask:
        return np.array([getattr(base, "shape", "") == shape for base in self.records], dtype=bool)

    def per_metre(self, row: int) -> bool:
        return bool(self.strips[row])

    def borrow_own(self, source: type[Frame], name: str, where: Mask) -> Values:
        """For some rows, a value of the frame of their own kind of element."""
        rows = np.arange(len(self)) - self.piled * np.count_nonzero(~self.piled)
        return self.borrow(self.study.frame(source), name, np.where(where, rows, 0), where)

    z_base = _by_kind("m", (Shallow, "depth"), (SharedLoads, "z_compression"))
    A_base = _by_kind("m2", (Shallow, "A"), (SharedLoads, "A_settling"))
    q_gross = _by_kind("kPa", (Shallow, "q_gross"), (PileGroups, "q_raft"))
    q_net = _by_kind("kPa", (Shallow, "q_net"), (PileGroups, "q_raft_net"))
    q_least = _by_kind("kPa", (LightlyLoadedShallow, "q_least"), (LightlyLoadedGroups, "q_least"))
    z_basement = _by_kind("m", (Shallow, "z_floor"), 0.0)
    # Users' packs may read this one. The checks take that of `Settlements`.
    regional_emersion = _by_kind("m", 0.0, (PileGroups, "regional_emersion"))

    @cached_property
    def sharing(self) -> Mask:
        """The groups whose load reaches the soil elsewhere than on their base."""
        sharing = np.zeros(len(self), dtype=bool)
        if self.piled.any():
            sharing[self.piled] = self.study.frame(PileGroups).peek("shares_load") != 0
        return sharing

    @flag
    def loads_are_known(self) -> bool:
        self._own_or_zero(SharedLoads, "loads_are_known", self.sharing)
        return True

    @flag
    def unloads(self) -> Mask:
        return (self["q_least"] < 0) | (self._own_or_zero(SharedLoads, "P_least_on_slab", self.sharing) < 0)

    @choice("footing", "mat", "pile_raft")
    def base_kind(self) -> list[int]:
        return [FOUNDATION_LISTS.index(str(path[0])) for path in self.paths]

    @flag
    def slab_sized(self) -> Values:
        return self._own_or_zero(Shallow, "counts_as_mat", ~self.piled)

    @quantity("m")
    def side_x(self) -> Values:
        return self._side("width", "settling_width", ~self.piled)

    @quantity("m")
    def side_y(self) -> Values:
        """The side along y; zero for a strip with no length."""
        return self._side("length", "settling_length", ~self.piled & ~self.endless)

    def _side(self, shallow: str, piles: str, has_side: Mask) -> Values:
        return self._own_or_zero(Shallow, shallow, has_side) + self._own_or_zero(
            SharedLoads, piles, self.piled
        )

    def _own_or_zero(self, source: type[Frame], name: str, where: Mask) -> Values:
        return (
            np.where(where, self.borrow_own(source, name, where), 0) if where.any() else np.zeros(len(self))
        )

    @quantity("kPa/m")
    def gradient_x(self) -> Values:
        return self._gradient("M_y", 1, "side_x", "block_x")

    @quantity("kPa/m")
    def gradient_y(self) -> Values:
        return self._gradient("M_x", -1, "side_y", "block_y")

    def _gradient(self, moment: str, sign: int, side: str, offset: str) -> Values:
        """The change of pressure per metre that a moment causes. Across a single row of piles it is zero."""
        built = self.footprints[1][:, ("side_x", "side_y").index(side)]
        across = np.where(self.sharing, built, self[side])
        turns = (self["turns_alone"] == 1) & (
            across > self._own_or_zero(PileGroups, "B_tip", self.piled) + 1e-6
        )
        shallow, piled = turns & ~self.piled, turns & self.piled
        about_loads = self._own_or_zero(ShallowInService, moment, shallow)
        about_loads += self._own_or_zero(PileGroupsInService, moment, piled)
        shift = self._own_or_zero(PileGroups, "P_on_piles", piled) * self._own_or_zero(
            PileGroups, offset, piled
        )
        gyration = self[side] ** 2 / np.where(self._shaped("circle"), 16, 12)
        return np.where(turns, (sign * about_loads - shift) / (self["A_base"] * gyration), 0)

    @flag
    def lone(self) -> bool:
        return len(self) == 1

    @quantity("kPa")
    def q_edge(self) -> list[float]:
        for name in ("q_gross", "gradient_x", "gradient_y"):
            self.read(name)
        return [area.least_pressure for area in self._bases("q_gross")]

    @quantity("kPa")
    def p_removed(self) -> Values:
        floor = self["z_basement"]
        return np.maximum(self.overburden(floor) - np.maximum(self.pore_pressure(floor), 0), 0)

    @quantity()
    def area_share(self) -> Values:
        areas = self["A_base"]
        if not self.endless.all():
            whole = self._own_or_zero(Shallow, "metres_run", self.strips)
            areas = np.where(self.strips, areas * whole, areas)
        return np.asarray(areas / np.nansum(areas))

    @flag
    def positioned(self) -> bool:
        if len(self) > 1:
            self.summarise(self, "x")
            self.summarise(self, "area_share")
        return True

    @flag
    def overlapping(self) -> Mask:
        return np.isin(np.arange(len(self)), [first for first, _ in self._clashes])

    @label
    def overlapped(self) -> Any:
        other = dict(reversed(self._clashes))
        names = [self.record_name(row) for row in range(len(self))]
        return self.labelled(names, [other.get(row, row) for row in range(len(self))])

    @cached_property
    def overlaps(self) -> list[tuple[int, int]]:
        pairs = overlapping_pairs(*self.footprints, self._shaped("circle"), self.placed)
        return list(islice(pairs, _MOST_OVERLAPS * len(self)))

    @cached_property
    def _clashes(self) -> list[tuple[int, int]]:
        """The overlaps, but for those where a strip crosses or ends."""
        pairs = np.array(self.overlaps, dtype=np.intp).reshape(-1, 2)
        usual = np.asarray(~self.piled[pairs].any(axis=1))
        usual[usual] = self.study.frame(Shallow).layout.joined(*pairs[usual].T)
        return list(compress(self.overlaps, ~usual))

    @flag
    def plan_is_possible(self) -> bool:
        crowded = len(self.overlaps) == _MOST_OVERLAPS * len(self)
        self.tag(Missing(self.position_field, say("service.crowded")), crowded)
        return True

    @property
    def position_field(self) -> str:
        return self.study.origin((*self.paths[0], "x")).field

    @cached_property
    def centres(self) -> Values:
        """Endless strips all run along y, so that their places along it mean nothing."""
        centres = np.nan_to_num(np.column_stack([self.peek("x"), self.peek("y") * ~self.endless.all()]))
        if self.piled.any():
            centres[self.piled] += self.study.frame(SharedLoads).offsets
        return centres

    @cached_property
    def sizes(self) -> Values:
        return np.column_stack([self.peek("side_x"), np.where(self.endless, np.inf, self.peek("side_y"))])

    @cached_property
    def footprints(self) -> tuple[Values, Values]:
        """The centres and sizes of what is built: the rafts of neighbouring groups spread over each other."""
        centres, sizes = self.centres.copy(), self.sizes.copy()
        if self.sharing.any():
            own, groups = self.sharing[self.piled], self.study.frame(SharedLoads)
            centres[self.sharing] += (groups.footprints[0] - groups.offsets)[own]
            sizes[self.sharing] = groups.footprints[1][own]
        return centres, sizes

    @cached_property
    def displaced(self) -> tuple[Values, Values]:
        """The pressure of the soil that each footprint takes the place of, and the level that it is at."""
        pressures, levels = self.peek("q_gross") - self.peek("q_net"), self.peek("z_base").copy()
        if self.sharing.any():
            own, groups = self.sharing[self.piled], self.study.frame(SharedLoads)
            pressures[self.sharing] = groups.peek("W_removed")[own] / self.footprints[1][self.sharing].prod(
                axis=1
            )
            levels[self.sharing] = groups.peek("z_slab")[own]
        return pressures, levels

    def areas(self, pressure: str) -> Sequence[LoadedArea]:
        """Each base under one of its pressures, and then the slab and the raft of each group that shares."""
        bases, shared = self._bases(pressure), list[LoadedArea]()
        first = int(np.count_nonzero(~self.piled))
        for row in np.flatnonzero(self.sharing).tolist():
            shared += self.study.frame(SharedLoads).areas(row - first, bases[row], pressure)
            bases[row] = replace(bases[row], pressure=0.0, gradient=(0.0, 0.0))
        return bases + shared

    @cached_property
    def owners_of_areas(self) -> Rows:
        """The row of the foundation that each of the `areas` belongs to."""
        counts = np.zeros(len(self), dtype=np.intp)
        if self.sharing.any():
            counts[self.piled] = self.study.frame(SharedLoads).area_counts
        return np.append(np.arange(len(self)), np.repeat(np.arange(len(self)), counts * self.sharing))

    @cached_property
    def blurred_areas(self) -> Mask:
        """The base and the raft of a group that shares its load have no real edge. Its slab has."""
        owners = self.owners_of_areas
        rafts = np.diff(owners[len(self) :], prepend=-1) != 0
        return np.append(self.sharing, rafts)

    def _bases(self, pressure: str) -> list[LoadedArea]:
        gradients = zip(self.peek("gradient_x").tolist(), self.peek("gradient_y").tolist(), strict=True)
        columns = (
            *self.sizes.T,
            self.peek(pressure),
            *self.centres.T,
            self.peek("z_base"),
            self._shaped("circle"),
        )
        return [
            LoadedArea(*row) for row in zip(*(column.tolist() for column in columns), gradients, strict=True)
        ]
