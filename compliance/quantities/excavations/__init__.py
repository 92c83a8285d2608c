"""Excavations: their floor, the water under it, and whatever holds their sides."""

from compliance.quantities.excavations.digging import (
    DepthsPassed,
    PassedFloors,
    PassedStruts,
    StrutsWhileDigging,
)
from compliance.quantities.excavations.pit import Excavations, Pit
from compliance.quantities.excavations.reach import Digging, DugLevels
from compliance.quantities.excavations.sides import OpenSides, StrutLevels
from compliance.quantities.excavations.strata import UnloadedStrata
from compliance.quantities.excavations.uplift import Aquifers
from compliance.quantities.slopes.strata import StrataOfOneKind

FRAMES = (
    Excavations,
    Pit,
    Aquifers,
    StrutLevels,
    OpenSides,
    DepthsPassed,
    StrutsWhileDigging,
    Digging,
    DugLevels,
)
PARTS = (StrataOfOneKind, UnloadedStrata, PassedFloors, PassedStruts)
