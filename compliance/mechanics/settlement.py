"""Each layer's compression under each of many bases that load each other.

Results are (bases, readings, layers), with the readings of `plan`, or (bases, layers) for a mean alone.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from compliance.mechanics import consolidation
from compliance.mechanics.arrays import Floats
from compliance.mechanics.influence import Influence, lagrange_weights
from compliance.mechanics.loaded_area import LoadedArea, depth_points
from compliance.mechanics.plan import MEAN, READINGS, SLOPES, BaseBatch, Plan
from compliance.mechanics.profile import Profile
from compliance.mechanics.stress import layer_compression
from compliance.mechanics.superposition import POTENTIALS, STRESS

_FIRST_SLICE = 1 / 8  # of the base's width
_PIECES = (1, 2, 4, 8, 16, 32, 64)
_STEADY, _NEGLIGIBLE = 2e-3, 1e-6  # a share of the sum, and m
_GAUSS, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(3)


@dataclass(frozen=True)
class Clay:
    """A clay strains by its `compressibility`, else by its oedometer `curve`, else by its indices."""

    void_ratio: float = math.nan
    compression_index: float = math.nan
    recompression_index: float = math.nan
    preconsolidation: float = 0.0
    ocr: float = 1.0
    curve: tuple[Floats, Floats] | None = None
    compressibility: float | None = None

    def strain(self, natural: Floats, removed: Floats, increment: Floats) -> Floats:
        """Under a basement, the indices apply from the `natural` stress less what was `removed`.

        The clay gets no credit for having carried that, which errs towards more settlement.
        """
        if self.compressibility is not None:
            strain = consolidation.strain_from_compressibility(increment, self.compressibility)
            return np.where(np.minimum(natural, natural + increment) > 0, strain, np.nan)
        if self.curve is not None:
            swelling = None if math.isnan(self.recompression_index) else self.recompression_index
            return consolidation.strain_from_curve(natural, increment, *self.curve, swelling)
        initial = natural - removed
        knee = np.maximum(self.ocr * initial, self.preconsolidation - removed)
        indices = self.compression_index, self.recompression_index
        return consolidation.strain_from_indices(initial, increment, self.void_ratio, *indices, knee)


class Consolidation(NamedTuple):
    """`loading` is ∫ Δσ dz where Δσ is positive, and `loaded` the compression there."""

    compression: Floats
    loading: Floats
    loaded: Floats
    stress_area: Floats  # ∫ Δσ dz
    least_increment: Floats
    least_stress: Floats  # effective, before or after the load

    @classmethod
    def filled(cls, value: float, bases: int, layers: int) -> "Consolidation":
        return cls(*np.full((2, bases, READINGS, layers), value), *np.full((4, bases, layers), value))


def elastic_compression(
    plan: Plan, areas: Sequence[LoadedArea], profile: Profile, modulus: Floats, poisson: Floats
) -> Floats:
    """Immediate settlement by Steinbrenner's method. Only the soil below a base's own level counts for it."""
    contacts = np.append(0.0, profile.bottoms)
    levels = plan.level[: plan.count]
    depths = np.append(levels, np.maximum(contacts, levels.min()))
    influence = Influence(POTENTIALS, plan, areas, depths)
    compression = np.zeros((plan.count, READINGS, len(modulus)))
    for batch in plan.batches:
        first = int(profile.layer_at(batch.levels[0]))
        potentials = influence.under(batch, np.append(batch.levels[0], contacts[first + 1 :]))
        layers = layer_compression(potentials, modulus[first:], poisson[first:])
        compression[batch.bases, :, first:] = _read(plan, batch, layers)
    return compression


def stress_at(plan: Plan, areas: Sequence[LoadedArea], depth: float) -> Floats:
    """The size of the greatest Δσ_z at one depth under each base."""
    depths = np.array([depth])
    influence, greatest = Influence(STRESS, plan, areas, depths), np.zeros(plan.count)
    for batch in plan.batches:
        greatest[batch.bases] = np.abs(influence.under(batch, depths)).max(axis=(1, 2, 3))
    return greatest


def consolidate(
    plan: Plan, areas: Sequence[LoadedArea], profile: Profile, clays: Mapping[int, Clay], removed: Floats
) -> Consolidation:
    """Primary consolidation of the `clays`, keyed by layer. NaN where finer slices do not steady the sum."""
    result = Consolidation.filled(0.0, plan.count, len(profile.bottoms))
    slices = [_slices(plan, batch, profile, clays) for batch in plan.batches]
    if not any(depths.size for depths, _ in slices):
        return result
    influence = Influence(STRESS, plan, areas, np.concatenate([depths.ravel() for depths, _ in slices]))
    only_loads = all(area.least_pressure >= 0 for area in areas)
    for batch, (depths, thickness) in zip(plan.batches, slices, strict=True):
        if depths.size:
            stress = influence.under(batch, depths.ravel()).reshape(len(batch.bases), -1, *depths.shape)
            column = _ClayColumn(plan, batch, profile, clays, removed, depths, thickness, stress, only_loads)
            for whole, part in zip(result, column.steady(), strict=True):
                whole[batch.bases] = part
    return result


def _slices(
    plan: Plan, batch: BaseBatch, profile: Profile, clays: Mapping[int, Clay]
) -> tuple[Floats, Floats]:
    """The three Gauss depths of each slice of clay, and its thickness."""
    contacts = np.minimum([*profile.bottoms, *profile.water.bends], profile.bottom)
    depths, shares = depth_points(contacts, batch.levels, _FIRST_SLICE * plan.size[batch.bases].min())
    depths, thickness = depths.reshape(-1, 3), shares.reshape(-1, 3).sum(axis=1)
    in_clay = np.isin(profile.layer_at(depths[:, 1]), list(clays))
    return depths[in_clay], thickness[in_clay]


@dataclass(frozen=True)
class _ClayColumn:
    """The slices of clay under a batch of bases. `stress` is (bases, points, slices, 3)."""

    plan: Plan
    batch: BaseBatch
    profile: Profile
    clays: Mapping[int, Clay]
    removed: Floats
    depths: Floats
    thickness: Floats
    stress: Floats
    only_loads: bool

    def steady(self) -> Consolidation:
        """Halve the slices until the sum is steady, since the strain has a kink at the preconsolidation."""
        before = self._cut_into(_PIECES[0])
        for pieces in _PIECES[1:]:
            after = self._cut_into(pieces)
            coarse, fine = before.compression[:, MEAN], after.compression[:, MEAN]
            change, size = (np.nansum(np.abs(values), axis=1) for values in (fine - coarse, fine))
            if not (unsteady := change > _STEADY * size + _NEGLIGIBLE).any():
                break
            before = after
        after.compression[unsteady] = np.nan
        return after

    def _cut_into(self, pieces: int) -> Consolidation:
        places = ((2 * np.arange(pieces)[:, None] + 1 + _GAUSS) / pieces - 1).ravel()
        spread = lagrange_weights(_GAUSS, places).T
        depths = self.depths @ spread
        weights = np.outer(self.thickness, np.tile(_GAUSS_WEIGHTS, pieces) / (2 * pieces))
        natural, layers = self.profile.effective_stress(depths), self.profile.layer_at(self.depths[:, 1])
        result = Consolidation.filled(0.0, len(self.batch.bases), len(self.profile.bottoms))
        for layer in np.unique(layers).tolist():
            own = layers == layer
            stress = (self.stress[:, :, own].reshape(-1, 3) @ spread).reshape(*self.stress.shape[:2], -1)
            parts = self._of_layer(self.clays[layer], natural[own].ravel(), stress, weights[own].ravel())
            for whole, part in zip(result, parts, strict=True):
                whole[..., layer] = part
        return result

    def _of_layer(self, clay: Clay, natural: Floats, stress: Floats, thickness: Floats) -> Consolidation:
        loading = np.maximum(stress, 0)
        # An interpolation that dips below zero must not pass for unloading.
        stress = loading if self.only_loads else stress
        removed = self.removed[self.batch.bases, None, None]
        strain = clay.strain(natural, removed, stress)
        mean, least = self.batch.sampling.readings[MEAN], np.minimum(stress.min(axis=1), 0)
        return Consolidation(
            _read(self.plan, self.batch, (strain @ thickness)[..., None])[..., 0],
            _read(self.plan, self.batch, (loading @ thickness)[..., None])[..., 0],
            np.maximum(strain, 0) @ thickness @ mean,
            stress @ thickness @ mean,
            least.min(axis=1),
            (natural - removed[:, 0] + least).min(axis=1),
        )


def _read(plan: Plan, batch: BaseBatch, values: Floats) -> Floats:
    """From (bases, points, layers) to (bases, readings, layers)."""
    readings: Floats = batch.sampling.readings @ values
    readings[:, SLOPES] /= plan.size[batch.bases, :, None] / 2
    return readings
