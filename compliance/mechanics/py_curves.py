"""How hard the soil pushes back on a pile that moves sideways: p-y curves under cyclic load."""

from typing import NamedTuple

import numpy as np

from compliance.mechanics.arrays import Floats
from compliance.mechanics.profile import Profile

# Matlock's cube root as API tabulates it: y/y₅₀, p/p_u, and the slope past each point.
_STRAINS = np.array([0.0, 0.1, 0.3, 1.0, 3.0])
_SHARES = np.minimum(0.5 * np.cbrt(_STRAINS), 0.72)
_SLOPES = np.append(np.diff(_SHARES) / np.diff(_STRAINS), 0.0)
_RESIDUAL_STRAIN = 15.0
_MATLOCK_J = 0.5
_CYCLIC_SAND = 0.9
_SAND_AT_REST = 0.4


class LateralSoil(NamedTuple):
    """A value for each layer. Clay has no friction angle, and sand no cohesion.

    Sand's initial stiffness is its modulus, dry or submerged, times the depth.
    """

    profile: Profile
    cohesion: Floats
    strain: Floats
    friction_angle: Floats
    dry_modulus: Floats
    submerged_modulus: Floats

    def at(self, depth: Floats, surface: Floats) -> tuple["LateralSoil", Floats]:
        """These values at some depths, and the effective weight of the soil from `surface` down to each."""
        profile = self.profile
        layer = np.minimum(profile.layer_at(depth), len(profile.bottoms) - 1)
        stress = np.maximum(profile.effective_stress(depth) - profile.effective_stress(surface), 0)
        return LateralSoil(profile, *(values[layer] for values in self[1:])), stress


class Curves(NamedTuple):
    """At each point, Matlock's curve for clay plus API's for sand plus a linear spring. Two are nil."""

    clay_limit: Floats
    y_50: Floats
    softening: Floats
    sand_limit: Floats
    sand_stiffness: Floats
    linear: Floats

    @classmethod
    def of(cls, soil: LateralSoil, depth: Floats, surface: Floats, size: Floats) -> "Curves":
        here, stress = soil.at(depth, surface)
        z = np.maximum(depth - surface, 0)
        wedge = stress / np.maximum(here.cohesion, 1e-9) + _MATLOCK_J * z / size
        # Cycles wear the clay away down to where it flows round the pile, and for 2.5 sizes at least.
        kept = np.minimum(np.minimum(wedge / 6, z / (2.5 * size)), 1)
        c_1, c_2, c_3 = sand_coefficients(here.friction_angle)
        modulus = np.where(depth > soil.profile.water.table, here.submerged_modulus, here.dry_modulus)
        return cls(
            clay_limit=np.minimum(3 + wedge, 9) * here.cohesion * size,
            y_50=np.where(here.cohesion > 0, 2.5 * here.strain * size, 1),
            softening=_SHARES[-1] * (1 - kept) / (_RESIDUAL_STRAIN - _STRAINS[-1]),
            sand_limit=_CYCLIC_SAND * np.minimum(c_1 * z + c_2 * size, c_3 * size) * stress,
            sand_stiffness=modulus * z,
            linear=np.zeros(depth.shape),
        )

    @classmethod
    def straight(cls, stiffness: Floats) -> "Curves":
        nil = np.zeros(stiffness.shape)
        return cls(nil, nil + 1, nil, nil, nil, stiffness)

    def push(self, deflection: Floats) -> tuple[Floats, Floats]:
        """The reaction and its rate. Softening clay is given no rate, which keeps an iteration stable."""
        strain = np.abs(deflection) / self.y_50
        worn = self.softening * (
            np.minimum(np.maximum(strain, _STRAINS[-1]), _RESIDUAL_STRAIN) - _STRAINS[-1]
        )
        clay = np.copysign(self.clay_limit * (np.interp(strain, _STRAINS, _SHARES) - worn), deflection)
        clay_rate = self.clay_limit / self.y_50 * _SLOPES[_STRAINS[1:].searchsorted(strain)]
        used = np.tanh(self.sand_stiffness * deflection / np.maximum(self.sand_limit, 1e-12))
        sand_rate = self.sand_stiffness * (1 - used**2) * (self.sand_limit > 0)
        return clay + self.sand_limit * used + self.linear * deflection, clay_rate + sand_rate + self.linear


def sand_coefficients(friction_angle: Floats) -> tuple[Floats, Floats, Floats]:
    """API's C₁, C₂ and C₃, from Reese's wedge near the surface and flow round the pile at depth."""
    phi = np.radians(friction_angle)
    beta = np.pi / 4 + phi / 2
    slip, spread, friction = np.tan(beta), np.tan(phi / 2), np.tan(phi)
    passive = slip**2
    sides = friction * np.sin(beta) * (1 / np.cos(phi / 2) + 1) - spread
    return (
        passive * slip * spread + _SAND_AT_REST * slip * sides,
        np.maximum(passive - 1 / passive, 0),
        np.maximum((passive**4 - 1) / passive, 0) + _SAND_AT_REST * friction * passive**2,
    )
