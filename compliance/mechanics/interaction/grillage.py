"""Strips that run along x or y and are joined in a grid, as beams that bend and do not twist."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from compliance.mechanics.arrays import Flags, Floats, Indices
from compliance.mechanics.beam import Beam
from compliance.mechanics.interaction.cells import Cells, rectangles
from compliance.mechanics.interaction.contact import Structure
from compliance.mechanics.neighbours import gaps_between, linked_groups, pairs_within

_SHORTEST_CELL, _SAME_NODE = 0.1, 0.04  # m
# Beyond these a beam's EI changes nothing, and would only spoil the arithmetic.
_LIMPEST, _STIFFEST = 1e-2, 1e8  # kN·m²
_MOSTLY = 0.51
_ACROSS = np.array([-0.5, 0.5]) / math.sqrt(3)


class Strips(NamedTuple):
    """`along` is 0 for x and 1 for y. Those past the last of the `levels` are beams above the soil."""

    centres: Floats
    sizes: Floats
    along: Indices
    levels: Floats


class _BeamLine(NamedTuple):
    """Strips that carry on from each other, with the place along them and the number of each node."""

    strips: Indices
    places: Floats
    nodes: Indices


@dataclass(frozen=True)
class Grillage:
    """`joints` are the pairs of strips that meet. No cell is longer than `pitch`."""

    strips: Strips
    joints: Indices
    pitch: float

    @cached_property
    def cells(self) -> Cells:
        """Each strip is a zone. Where strips overlap, the cell is one of theirs."""
        (low, high, strip), kept = self._pieces, self._kept
        low, high, strip = low[kept], high[kept], strip[kept]
        across = (high - low) * np.eye(2)[1 - self.strips.along[strip]]
        points = (low + high)[:, None] / 2 + _ACROSS[:, None] * across[:, None]
        zones = np.unique(strip, return_inverse=True)[1]
        return Cells(
            rectangles(low, high), points, self.strips.levels[strip], zones, np.arange(len(low))[None]
        )

    @property
    def strip_of_cell(self) -> Indices:
        return self._pieces[2][self._kept]

    def on_cells(self, pressures: Floats) -> Floats:
        """From each strip's pressure. Those of strips that cross on a cell add."""
        return pressures @ self._shares / self.cells.areas

    def strip_means(self, values: Floats) -> Floats:
        """Of a value of the cells, over each whole strip."""
        return np.asarray(self._shares @ values / self._shares.sum(axis=1))

    def structure(self, rigidity: Floats, pressures: Floats, moments: Floats) -> Structure:
        """From each strip's EI. Only if all are infinite does the grid also resist twisting.

        `pressures` are on the cells. Each strip's two `moments` are for a metre of it, and press on the side
        of greater x and of greater y.
        """
        plan = self._nodes[1]
        shape = np.zeros((len(self.cells), len(plan)))
        shape[np.arange(len(self.cells)), self._nodes[2]] = 1
        loads = shape.T @ (pressures * self.cells.areas) + self._couples(moments)
        if np.isinf(rigidity[: len(self.strips.levels)]).all():
            plane = np.column_stack([np.ones(len(plan)), plan - plan.mean(axis=0)])
            stiffness, shape, loads = np.zeros((3, 3)), shape @ plane, plane.T @ loads
        else:
            stiffness, rigidity = np.zeros((len(plan), len(plan))), np.clip(rigidity, _LIMPEST, _STIFFEST)
            for line in self._nodes[0]:
                beam = Beam(line.places, self._of_elements(line, rigidity))
                np.add.at(stiffness, np.ix_(line.nodes, line.nodes), beam.condensed)
        return Structure(stiffness, shape, shape * self.cells.areas[:, None], loads)

    @cached_property
    def _rides(self) -> Flags:
        """(strips, strips): where the first is a beam that runs on the second, and so is that one's own."""
        (centres, sizes, along), count = self.strips[:3], len(self.strips.levels)
        rides = np.zeros((len(along), len(along)), dtype=bool)
        on = (np.abs(centres[count:, None] - centres[:count]) <= sizes[:count] / 2).all(axis=-1)
        rides[count:, :count] = on & (along[count:, None] == along[:count])
        return rides

    def _of_elements(self, line: _BeamLine, rigidity: Floats) -> Floats:
        """An element in two strips bends as the two in series. Under a beam, it is the stiffer of the two."""
        starts, ends = self._ends[:, line.strips]
        order = np.argsort(starts + ends)
        breaks = np.maximum.accumulate((ends[order][:-1] + starts[order][1:]) / 2)
        bounds = np.concatenate([[-np.inf], breaks, [np.inf]])
        within = np.diff(np.clip(bounds, line.places[:-1, None], line.places[1:, None]), axis=1)
        own = np.where(self._rides[line.strips].any(axis=1), _LIMPEST, rigidity[line.strips])
        riders, middles = self._rides[:, line.strips].any(axis=1), (line.places[1:] + line.places[:-1]) / 2
        under = (self._ends[0, riders, None] < middles) & (middles < self._ends[1, riders, None])
        ridden = (under * rigidity[riders, None]).max(axis=0, initial=0)
        return np.asarray(np.maximum(np.diff(line.places) / (within @ (1 / own[order])), ridden))

    @cached_property
    def _ends(self) -> Floats:
        centres, sizes, along = self.strips[:3]
        rows = np.arange(len(along))
        return np.asarray(centres[rows, along] + np.array([[-0.5], [0.5]]) * sizes[rows, along])

    @cached_property
    def _crossings(self) -> Indices:
        """Each pair of strips that meet at a right angle, both ways round."""
        crossing = self.joints[np.diff(self.strips.along[self.joints])[:, 0] != 0]
        return np.concatenate([crossing, crossing[:, ::-1]])

    @cached_property
    def _pieces(self) -> tuple[Floats, Floats, Indices]:
        """The least and greatest corners of each strip's parts, cut at the faces of those that cross it."""
        centres, sizes, along = self.strips[:3]
        lows, highs, owners = [], [], []
        for strip in range(len(self.strips.levels)):
            axis, (start, end) = along[strip], self._ends[:, strip]
            others = self._crossings[self._crossings[:, 0] == strip, 1]
            others = others[others < len(self.strips.levels)]
            faces = np.sort(
                centres[others, axis] + np.array([[-0.5], [0.5]]) * sizes[others, axis], axis=None
            )
            apart = np.diff(faces, prepend=-np.inf) > _SHORTEST_CELL
            faces = faces[apart & (faces > start + _SHORTEST_CELL) & (faces < end - _SHORTEST_CELL)]
            marks = np.concatenate([[start], faces, [end]])
            longest = max(self.pitch, sizes[others, axis].max(initial=0))
            counts = np.cumsum(np.ceil(np.diff(marks, prepend=start) / longest - 1e-9))
            cuts = np.interp(np.arange(counts[-1] + 1), counts, marks)
            low, high = (
                np.tile(centres[strip] + side * sizes[strip], (len(cuts) - 1, 1)) for side in (-0.5, 0.5)
            )
            low[:, axis], high[:, axis] = cuts[:-1], cuts[1:]
            lows.append(low)
            highs.append(high)
            owners.append(np.full(len(low), strip))
        return np.concatenate(lows), np.concatenate(highs), np.concatenate(owners)

    @cached_property
    def _overlaps(self) -> tuple[Indices, Indices, Floats]:
        """Pairs of pieces, the prevailing one first, and the share of the second that it covers."""
        low, high, strip = self._pieces
        centres, sizes = (low + high) / 2, high - low
        areas = np.round(sizes.prod(axis=1), 6)
        rank = np.lexsort((self.strips.along[strip], -areas)).argsort()
        pairs = np.array(pairs_within(centres, sizes, 0.0))
        over, under = np.where(rank[pairs[0]] < rank[pairs[1]], pairs, pairs[::-1])
        gaps = gaps_between(centres[over], sizes[over], centres[under], sizes[under])
        return (
            over,
            under,
            np.clip(-gaps, 0, np.minimum(sizes[over], sizes[under])).prod(axis=1) / areas[under],
        )

    @cached_property
    def _kept(self) -> Flags:
        """The pieces that are cells: all but those that are mostly covered by cells."""
        (over, under, shares), count = self._overlaps, len(self._pieces[2])
        covered = np.bincount(under, shares, count) > _MOSTLY
        return np.asarray(~covered | (np.bincount(under, shares * ~covered[over], count) <= _MOSTLY))

    @cached_property
    def _shares(self) -> Floats:
        """(strips, cells): the area of each strip that bears on each cell."""
        (low, high, strip), (over, under, shares), kept = self._pieces, self._overlaps, self._kept
        areas, cell, passed = (high - low).prod(axis=1), np.cumsum(kept) - 1, kept[over] & ~kept[under]
        over, under, shares = over[passed], under[passed], shares[passed]
        found = np.zeros((len(self.strips.levels), np.count_nonzero(kept)))
        found[strip[kept], cell[kept]] = areas[kept]
        np.add.at(
            found, (strip[under], cell[over]), areas[under] * shares / np.bincount(under, shares)[under]
        )
        return found

    @cached_property
    def _line_of(self) -> Indices:
        along = self.strips.along
        return linked_groups(len(along), *self.joints[along[self.joints[:, 0]] == along[self.joints[:, 1]]].T)

    @cached_property
    def _nodes(self) -> tuple[list[_BeamLine], Floats, Indices, Indices]:
        """The lines, each node's place in plan, the node of each cell, and that of each of the crossings."""
        (own, other), along, count = self._crossings.T, self.strips.along, len(self.cells)
        strips = np.concatenate([self.strip_of_cell, own])
        meeting = np.where(along[own, None] == [0, 1], self.strips.centres[other], self.strips.centres[own])
        plan = np.concatenate([self.cells.centres, meeting])
        lines, places = self._line_of[strips], plan[np.arange(len(plan)), along[strips]]
        order = np.lexsort((places, lines))
        repeats = (np.diff(lines[order]) == 0) & (np.diff(places[order]) < _SAME_NODE)
        halves = np.arange(count, len(plan)).reshape(2, -1)
        same = np.hstack([halves, [order[:-1][repeats], order[1:][repeats]]])
        firsts, node = np.unique(linked_groups(len(plan), *same), return_inverse=True)
        distinct = order[np.append(True, ~repeats)]
        found = [
            _BeamLine(np.flatnonzero(self._line_of == lines[each[0]]), places[each], node[each])
            for each in np.split(distinct, np.flatnonzero(np.diff(lines[distinct])) + 1)
            if len(each) > 1
        ]
        return found, plan[firsts], node[:count], node[count:]

    def _couples(self, per_metre: Floats) -> Floats:
        """The strips' moments, as forces on the nodes.

        One about a strip's axis goes to the beams that cross it, each of which turns it into two forces: at
        the crossing, and at its next. One along a strip is a linear load.
        """
        lines, plan, of_cell, of_crossing = self._nodes
        (own, other), along, forces = self._crossings.T, self.strips.along, np.zeros(len(plan))
        by_strip = {strip: line for line in lines for strip in line.strips.tolist()}
        is_crossing = np.isin(np.arange(len(plan)), of_crossing)
        for strip in np.flatnonzero(per_metre.any(axis=1)).tolist():
            axis, ends = along[strip], self._ends[:, strip]
            moments = per_metre[strip] * np.ptp(ends)
            areas, places = self._shares[strip], plan[of_cell, axis]
            arms = places - areas @ places / areas.sum()
            if (inertia := areas @ arms**2) > _SHORTEST_CELL**4:
                np.add.at(forces, of_cell, moments[axis] * areas * arms / inertia)
            met = np.flatnonzero(
                (self._line_of[own] == self._line_of[strip]) & np.isin(other, list(by_strip))
            )
            met = met[np.argsort(plan[of_crossing[met], axis], kind="stable")]
            places = plan[of_crossing[met], axis]
            bounds = np.concatenate([ends[:1], np.clip((places[1:] + places[:-1]) / 2, *ends), ends[1:]])
            for crossing, share in zip(met.tolist(), np.diff(bounds) / np.ptp(ends), strict=False):
                line, here = by_strip[other[crossing]], of_crossing[crossing]
                spans = plan[line.nodes, 1 - axis] - plan[here, 1 - axis]
                onward = is_crossing[line.nodes] & (line.nodes != here)
                at = (
                    np.where(onward, np.abs(spans), np.inf).argmin()
                    if onward.any()
                    else np.abs(spans).argmax()
                )
                forces[[line.nodes[at], here]] += np.array([1, -1]) * moments[1 - axis] * share / spans[at]
        return forces
