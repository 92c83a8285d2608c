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

_SHORTEST_CELL, _SAME_NODE = 0.1, 0.02  # m
# Beyond these a beam's EI changes nothing, and would only spoil the arithmetic.
_LIMPEST, _STIFFEST = 1e-2, 1e9  # kN·m²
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
        """Each strip is a zone. Where two overlap, the cell is the first's or the larger's."""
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
        low, high, strip = self._pieces
        loads = (high - low).prod(axis=1) * pressures[strip]
        return np.bincount(self._cell_of_piece, loads) / self.cells.areas

    def strip_means(self, values: Floats) -> Floats:
        """Of a value of the cells, over each whole strip."""
        low, high, strip = self._pieces
        areas = (high - low).prod(axis=1)
        totals = np.bincount(strip, areas * values[self._cell_of_piece])
        return np.asarray(totals / np.bincount(strip, areas))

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
            stiffness, rigidity = np.zeros((len(plan), len(plan))), self._counted_once(rigidity)
            for line in self._nodes[0]:
                beam = Beam(line.places, self._of_elements(line, rigidity))
                np.add.at(stiffness, np.ix_(line.nodes, line.nodes), beam.condensed)
        return Structure(stiffness, shape, shape * self.cells.areas[:, None], loads)

    def _counted_once(self, rigidity: Floats) -> Floats:
        """A beam that runs on a strip is that strip's own, and adds only what it has over it."""
        (centres, sizes, along), count = self.strips[:3], len(self.strips.levels)
        rigidity = np.minimum(rigidity, _STIFFEST)
        on = (np.abs(centres[count:, None] - centres[:count]) <= sizes[:count] / 2).all(axis=-1)
        rigidity[count:] -= ((on & (along[count:, None] == along[:count])) * rigidity[:count]).max(axis=1)
        return np.maximum(rigidity, _LIMPEST)

    def _of_elements(self, line: _BeamLine, rigidity: Floats) -> Floats:
        """An element that reaches into two strips bends as the two in series."""
        starts, ends = self._ends[:, line.strips]
        order = np.argsort(starts + ends)
        breaks = np.maximum.accumulate((ends[order][:-1] + starts[order][1:]) / 2)
        bounds = np.concatenate([[-np.inf], breaks, [np.inf]])
        within = np.diff(np.clip(bounds, line.places[:-1, None], line.places[1:, None]), axis=1)
        return np.asarray(np.diff(line.places) / (within @ (1 / rigidity[line.strips[order]])))

    @cached_property
    def _ends(self) -> Floats:
        centres, sizes, along = self.strips[:3]
        rows = np.arange(len(along))
        return centres[rows, along] + np.array([[-0.5], [0.5]]) * sizes[rows, along]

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
            longest = min(max(self.pitch, sizes[others, axis].max(initial=0)), (end - start) / 2)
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
    def _hosts(self) -> Indices:
        """For each piece, the larger one that covers most of it, or else itself."""
        low, high, _ = self._pieces
        centres, sizes = (low + high) / 2, high - low
        areas, hosts = np.round(sizes.prod(axis=1), 9), np.arange(len(low))
        pairs = np.sort(pairs_within(centres, sizes, 0.0), axis=0)
        larger, smaller = np.where(areas[pairs[0]] >= areas[pairs[1]], pairs, pairs[::-1])
        gaps = gaps_between(centres[larger], sizes[larger], centres[smaller], sizes[smaller])
        shared = np.clip(-gaps, 0, np.minimum(sizes[larger], sizes[smaller])).prod(axis=1)
        covered = shared > 0.51 * areas[smaller]
        hosts[smaller[covered]] = larger[covered]
        while (hosts != hosts[hosts]).any():
            hosts = hosts[hosts]
        return hosts

    @cached_property
    def _kept(self) -> Flags:
        return np.asarray(self._hosts == np.arange(len(self._hosts)))

    @cached_property
    def _cell_of_piece(self) -> Indices:
        return np.asarray((np.cumsum(self._kept) - 1)[self._hosts])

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
            nodes = of_cell[self._cell_of_piece[self._pieces[2] == strip]]
            if (arms := plan[nodes, axis] - plan[nodes, axis].mean()).any():
                np.add.at(forces, nodes, moments[axis] * arms / (arms @ arms))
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
