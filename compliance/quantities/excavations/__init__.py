"""Excavations: their floor, the water under it, and whatever holds their sides."""

from compliance.quantities.excavations.pit import Excavations, Pit
from compliance.quantities.excavations.sides import OpenSides, StrutLevels
from compliance.quantities.excavations.strata import StrataOfOneKind, UnloadedStrata
from compliance.quantities.excavations.uplift import Aquifers

FRAMES = (Excavations, Pit, Aquifers, StrutLevels, OpenSides)
PARTS = (StrataOfOneKind, UnloadedStrata)
