"""Everything that a pack may speak of. Each module lists its `FRAMES`, which rules are for, and `PARTS`."""

from compliance.engine.frame import Frame
from compliance.engine.vocabulary import Vocabulary
from compliance.quantities import (
    base_groups,
    building,
    excavations,
    fills,
    flotation,
    liquefaction,
    neighbours,
    piles,
    service,
    shallow,
    slopes,
    soil,
    tie_beams,
    walls,
)
from compliance.quantities.actions import Actions
from compliance.quantities.combinations import FACTORED
from compliance.quantities.ground import Layers, Strata
from compliance.quantities.piles import lateral
from compliance.quantities.service import stiffness
from compliance.quantities.site import SiteFrame

_MODULES = (
    building,
    soil,
    shallow,
    tie_beams,
    neighbours,
    base_groups,
    piles,
    lateral,
    flotation,
    liquefaction,
    excavations,
    service,
    stiffness,
    walls,
    slopes,
    fills,
)

_FRAMES: list[type[Frame]] = [SiteFrame, Layers, *(frame for module in _MODULES for frame in module.FRAMES)]
_PARTS: list[type[Frame]] = [Strata, Actions, *(frame for module in _MODULES for frame in module.PARTS)]

VOCABULARY = Vocabulary(_FRAMES, _PARTS, FACTORED)
