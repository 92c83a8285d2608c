"""Stability of slopes in plane strain, by slip circles and by Culmann's plane."""

from compliance.mechanics.slopes.culmann import Plane, culmann_plane
from compliance.mechanics.slopes.methods import Slip, given_circle
from compliance.mechanics.slopes.search import Search, critical_circle, search_size
from compliance.mechanics.slopes.section import (
    AnchorForce,
    Section,
    SectionLayer,
    Surcharge,
    TensionCrack,
    cut_ground,
    level,
    level_beyond,
)

__all__ = [
    "AnchorForce",
    "Plane",
    "Search",
    "Section",
    "SectionLayer",
    "Slip",
    "Surcharge",
    "TensionCrack",
    "critical_circle",
    "culmann_plane",
    "cut_ground",
    "given_circle",
    "level",
    "level_beyond",
    "search_size",
]
