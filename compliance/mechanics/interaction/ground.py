"""How the soil under some cells settles, by the methods of `settlement`.

Under the loads as they are given, with every neighbour's, each cell settles as those methods say. What the
structure shifts from one cell to another adds its mean stress to each slice of clay.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from compliance.mechanics.arrays import Flags, Floats, Indices
from compliance.mechanics.interaction.cells import Cells
from compliance.mechanics.interaction.contact import GroundResponse
from compliance.mechanics.profile import Profile
from compliance.mechanics.settlement import Clay
from compliance.mechanics.stress import layer_compression, polygon_potentials
from compliance.mechanics.superposition import Superposition

_NEAR = 4  # in a cell's longer sides; from further away it is a point load
_EXACT_PAIRS = 10_000  # up to this many, all are taken as near
_BATCH = 400  # pairs at a time, few enough to stay in the processor's cache
_RADII = 200  # at which a point load's effect is worked out
_GAUSS, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(5)
_MOST_BANDS = 12
_NUDGE = 0.01  # kPa, each way, for a tangent
_MOST_RELIEF = 0.9  # of the effective stress
_HARDEST = 1e-12  # m/kPa; a base on the firm base itself still has some spring


class LayeredSoil(NamedTuple):
    """`modulus` and `poisson` are for each layer, and `clays` are those that consolidate."""

    profile: Profile
    modulus: Floats
    poisson: Floats
    clays: Mapping[int, Clay]


class Loading(NamedTuple):
    """The gross pressures' potentials, the net pressures' stress, and which areas act on these cells.

    `removed` is the effective stress that a basement has taken off the clay.
    """

    gross: Superposition
    net: Superposition
    areas: Indices
    removed: float


@dataclass(frozen=True)
class Ground:
    """`pressures` are the cells' part of the `loading`."""

    cells: Cells
    pressures: Floats
    soil: LayeredSoil
    loading: Loading

    @cached_property
    def at_once(self) -> GroundResponse:
        weights = self._weights(*self._elastic).sum(axis=1, keepdims=True)
        flexibility = self._between_cells(weights)[:, 0] + _HARDEST * np.eye(len(self.cells))
        potentials = self._under_cells(self.loading.gross, self._edges)
        settled = (layer_compression(potentials, *self._elastic).mean(axis=1) * self._below).sum(axis=1)
        return GroundResponse(flexibility, settled - flexibility @ self.pressures)

    def in_time(self, creep: Floats, pressures: Floats) -> GroundResponse:
        """The tangent at these `pressures`. `creep` is each layer's secondary strain for 1 kPa added."""
        if not self._in_clay.any():
            return self.at_once
        shifted = (self._influence @ (pressures - self.pressures)) @ self._bands.T
        strain, slope = self._strain(self._stress + shifted[:, None, :, None], creep)
        thickness = (self._below * np.diff(self._edges))[:, self._in_clay]
        settled, rate = ((each @ _GAUSS_WEIGHTS / 2).mean(axis=1) * thickness for each in (strain, slope))
        flexibility = ((rate @ self._bands)[:, None] @ self._influence)[:, 0]
        unloaded = self.at_once.unloaded + settled.sum(axis=1) - flexibility @ pressures
        return GroundResponse(self.at_once.flexibility + flexibility, unloaded)

    @cached_property
    def _edges(self) -> Floats:
        """Of the slices: the layers, with those of clay cut ever finer towards the cells."""
        profile, levels = self.soil.profile, np.unique(self.cells.levels)
        first = max(self.cells.sides.min(), self.cells.sides.max() / 8)
        finer = levels[0] + first * 2.0 ** np.arange(16)
        cuts = np.concatenate([finer, profile.water.bends, self._deeper_loads])
        cuts = cuts[(cuts > levels[0]) & (cuts < profile.bottom)]
        cuts = cuts[np.isin(profile.layer_at(cuts), list(self.soil.clays))]
        return np.unique(np.concatenate([levels, profile.bottoms[profile.bottoms > levels[0]], cuts]))

    @property
    def _deeper_loads(self) -> Floats:
        """The levels of loads that lie under the cells, as those of piles may."""
        loads, areas = self.loading.net, self.loading.areas
        low, high = self.cells.outlines.min(axis=(0, 1)), self.cells.outlines.max(axis=(0, 1))
        under = (np.abs(loads.centre[areas] - (low + high) / 2) < (high - low) / 2).all(axis=1)
        return np.asarray(loads.level[areas[under]])

    @cached_property
    def _layers(self) -> Indices:
        middles = (self._edges[1:] + self._edges[:-1]) / 2
        return np.minimum(self.soil.profile.layer_at(middles), len(self.soil.modulus) - 1)

    @property
    def _elastic(self) -> tuple[Floats, Floats]:
        return self.soil.modulus[self._layers], self.soil.poisson[self._layers]

    @cached_property
    def _in_clay(self) -> Flags:
        return np.isin(self._layers, list(self.soil.clays))

    @cached_property
    def _below(self) -> Flags:
        """For each cell, the slices below its own level, which alone count for it."""
        return np.asarray(self._edges[:-1] >= self.cells.levels[:, None])

    def _under_cells(self, loads: Superposition, depths: Floats) -> Floats:
        """(cells, points, depths, parts)"""
        effect = loads.summed(self.loading.areas, self.cells.points.reshape(-1, 2), depths)
        return effect.reshape(*self.cells.points.shape[:2], *effect.shape[1:])

    @cached_property
    def _depths(self) -> Floats:
        tops, thickness = self._edges[:-1][self._in_clay], np.diff(self._edges)[self._in_clay]
        return np.asarray(tops[:, None] + thickness[:, None] * (_GAUSS + 1) / 2)

    @cached_property
    def _stress(self) -> Floats:
        """That which the loads add, as (cells, points, slices of clay, depths in each)."""
        stress = self._under_cells(self.loading.net, self._depths.ravel())
        return stress.reshape(*stress.shape[:2], *self._depths.shape)

    def _strain(self, stress: Floats, creep: Floats) -> tuple[Floats, Floats]:
        """And how fast it grows with the stress. Beyond what a clay's data cover, it goes on straight."""
        natural, layers = self.soil.profile.effective_stress(self._depths), self._layers[self._in_clay]
        strain, slope, removed = np.empty(stress.shape), np.empty(stress.shape), self.loading.removed
        for layer in np.unique(layers).tolist():
            own, clay = layers == layer, self.soil.clays[layer]
            least, most = _covered(clay, natural[own], removed)
            within = np.clip(stress[:, :, own], least + 2 * _NUDGE, most - 2 * _NUDGE)
            lower, upper = (
                clay.strain(natural[own], np.array(removed), each) + creep[layer] * np.maximum(each, 0)
                for each in (within - _NUDGE, within + _NUDGE)
            )
            slope[:, :, own] = rate = (upper - lower) / (2 * _NUDGE)
            strain[:, :, own] = (upper + lower) / 2 + rate * (stress[:, :, own] - within)
        return strain, slope

    @cached_property
    def _bands(self) -> Floats:
        """(slices of clay, bands): one where the slice is in the band. Few slices are each a band."""
        slices = int(np.count_nonzero(self._in_clay))
        bands = min(slices, _MOST_BANDS)
        return np.asarray(np.eye(bands)[np.arange(slices) * bands // slices])

    @cached_property
    def _influence(self) -> Floats:
        """The mean Δσ_z in each band under each cell, from 1 kPa on each, as (cells, bands, cells)."""
        # With E = 1 and ν = 0, a slice's elastic compression is ∫ Δσ_z dz.
        integrals = self._weights(np.ones(len(self._layers)), np.zeros(len(self._layers)))[:, self._in_clay]
        return self._between_cells(
            integrals @ self._bands / (np.diff(self._edges)[self._in_clay] @ self._bands)
        )

    def _weights(self, modulus: Floats, poisson: Floats) -> Floats:
        """Each slice's compression for a unit of each potential at each edge, in which it is linear."""
        return layer_compression(
            np.eye(2 * len(self._edges)).reshape(-1, len(self._edges), 2), modulus, poisson
        )

    def _between_cells(self, weights: Floats) -> Floats:
        """Sums of the potentials under each cell from 1 kPa on each, all taken at the shallowest level."""
        cells, pairs = self.cells, self._pairs
        rows = np.zeros((weights.shape[1], *pairs.near.shape))
        if not pairs.near.all():
            radii, z = np.geomspace(*pairs.reach, _RADII)[:, None], self._edges - self._edges[0]
            inverse = 1 / np.hypot(radii, z)
            kernels = np.stack([inverse, z**2 * inverse**3], axis=-1).reshape(_RADII, -1) @ weights
            for row, kernel in zip(rows, kernels.T, strict=True):
                row[:] = np.interp(pairs.distances, radii[:, 0], kernel) * cells.areas
        rows[:, pairs.near] = (pairs.potentials @ weights).T
        whole = np.empty((len(cells), len(rows), len(cells)))
        for image in cells.images:
            whole[image[pairs.rows]] = rows.transpose(1, 0, 2)[..., image.argsort()]
        return whole

    @cached_property
    def _pairs(self) -> "_Pairs":
        cells = self.cells
        rows = np.unique(cells.images.min(axis=0))
        x, y = cells.centres.T
        distances = np.hypot(x[rows, None] - x, y[rows, None] - y)
        reach = math.inf if distances.size <= _EXACT_PAIRS else _NEAR * cells.sides.max(axis=1)
        near = distances < reach
        at, of = np.nonzero(near)
        depths, potentials = self._edges - self._edges[0], []
        for start in range(0, len(at), _BATCH):
            points, loaded = cells.points[rows[at[start : start + _BATCH]]], of[start : start + _BATCH]
            outlines = cells.outlines[loaded, None, None]
            found = polygon_potentials(outlines, points[..., :1], points[..., 1:], depths, 1.0)
            potentials.append(found.mean(axis=1).reshape(len(found), -1))
        span = float(distances[~near].min(initial=distances.max())), float(distances.max())
        return _Pairs(rows, distances, near, span, np.concatenate(potentials))


def _covered(clay: Clay, natural: Floats, removed: float) -> tuple[Floats, Floats]:
    """The least and the greatest stress that can be added to a clay, for its data to say how it strains."""
    least, most = -_MOST_RELIEF * (natural - removed), np.full(natural.shape, np.inf)
    if clay.compressibility is not None:
        return least, most
    if clay.curve is not None:
        return np.maximum(least, clay.curve[0][0] - natural), clay.curve[0][-1] - natural
    return least * (not math.isnan(clay.recompression_index)), most


class _Pairs(NamedTuple):
    """Some cells, of which the rest are images, against every cell. `reach` spans those that are not near."""

    rows: Indices
    distances: Floats
    near: Flags
    reach: tuple[float, float]
    potentials: Floats
