"""How the soil under some cells settles, by the methods of `settlement`.

Under the loads as they are given, with every neighbour's, each cell settles as those methods say. What the
structure shifts from one cell to another meets each slice of clay with its mean secant compressibility.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from compliance.mechanics.arrays import Floats, Indices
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
_LEAST_STRESS = 0.01  # kPa, over which a secant is taken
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
        flexibility = self._flexibility(*self._elastic) + _HARDEST * np.eye(len(self.cells))
        potentials = self._under_cells(self.loading.gross, self._edges)
        settled = (layer_compression(potentials, *self._elastic).mean(axis=1) * self._below).sum(axis=1)
        return GroundResponse(flexibility, settled - flexibility @ self.pressures)

    def in_time(self, creep: Floats) -> GroundResponse:
        """`creep` is each layer's secondary strain for a unit of added stress."""
        if not self._in_clay.any():
            return self.at_once
        stress, primary = self._stress, self._primary
        strain = primary + np.maximum(stress, 0) * creep[self._layers[self._in_clay], None]
        by_slice = (strain @ _GAUSS_WEIGHTS).mean(axis=1) * np.diff(self._edges)[self._in_clay] / 2
        settled = (by_slice * self._below[:, self._in_clay]).sum(axis=1)
        strained, stressed = (
            self.cells.areas @ (np.abs(values) @ _GAUSS_WEIGHTS).sum(axis=1) for values in (strain, stress)
        )
        compressibility = np.zeros(len(self._layers))
        compressibility[self._in_clay] = strained / stressed
        # With ν = 0 the elastic compression is ∫ Δσ_z dz/E, as that of consolidation is.
        with np.errstate(divide="ignore"):
            flexibility = self._flexibility(1 / compressibility, np.zeros(len(compressibility)))
        unloaded = self.at_once.unloaded + settled - flexibility @ self.pressures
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
    def _in_clay(self) -> np.ndarray:
        return np.isin(self._layers, list(self.soil.clays))

    @cached_property
    def _below(self) -> np.ndarray:
        """For each cell, the slices below its own level, which alone count for it."""
        return np.asarray(self._edges[:-1] >= self.cells.levels[:, None])

    def _under_cells(self, loads: Superposition, depths: Floats) -> Floats:
        """(cells, points, depths, parts)"""
        effect = loads.summed(self.loading.areas, self.cells.points.reshape(-1, 2), depths)
        return effect.reshape(*self.cells.points.shape[:2], *effect.shape[1:])

    @cached_property
    def _depths(self) -> Floats:
        tops, thickness = self._edges[:-1][self._in_clay], np.diff(self._edges)[self._in_clay]
        return tops[:, None] + thickness[:, None] * (_GAUSS + 1) / 2

    @cached_property
    def _stress(self) -> Floats:
        """(cells, points, slices of clay, depths in each). It is never so small that it has no secant."""
        net = self.loading.net
        stress = self._under_cells(net, self._depths.ravel())[..., 0]
        stress = stress.reshape(*stress.shape[:2], *self._depths.shape)
        # An interpolation that dips below zero must not pass for unloading.
        return np.where(stress < -_LEAST_STRESS, stress, np.maximum(stress, _LEAST_STRESS))

    @cached_property
    def _primary(self) -> Floats:
        natural, strain = self.soil.profile.effective_stress(self._depths), np.zeros(self._stress.shape)
        layers, removed = self._layers[self._in_clay], np.array(self.loading.removed)
        for layer in np.unique(layers).tolist():
            own = layers == layer
            strain[:, :, own] = self.soil.clays[layer].strain(natural[own], removed, self._stress[:, :, own])
        return strain

    def _flexibility(self, modulus: Floats, poisson: Floats) -> Floats:
        """How far each cell settles under a unit pressure on each, all taken at the shallowest level."""
        cells, pairs = self.cells, self._pairs
        # Compression is linear in the potentials, so the slices are summed once for each potential.
        each = np.eye(2 * len(self._edges)).reshape(-1, len(self._edges), 2)
        weights = layer_compression(each, modulus, poisson).sum(axis=1)
        rows = np.zeros(pairs.near.shape)
        if not pairs.near.all():
            radii, z = np.geomspace(*pairs.reach, _RADII)[:, None], self._edges - self._edges[0]
            inverse = 1 / np.hypot(radii, z)
            kernel = np.stack([inverse, z**2 * inverse**3], axis=-1).reshape(_RADII, -1) @ weights
            rows = np.interp(pairs.distances, radii[:, 0], kernel) * cells.areas
        rows[pairs.near] = pairs.potentials @ weights
        flexibility = np.empty((len(cells), len(cells)))
        for image in cells.images:
            flexibility[np.ix_(image[pairs.rows], image)] = rows
        return flexibility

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


class _Pairs(NamedTuple):
    """Some cells, of which the rest are images, against every cell. `reach` spans those that are not near."""

    rows: Indices
    distances: Floats
    near: np.ndarray
    reach: tuple[float, float]
    potentials: Floats
