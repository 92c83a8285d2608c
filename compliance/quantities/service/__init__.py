"""Settlement, emersion, tilt and distortion of the building."""

from compliance.quantities.piles.neutral_level import AlongPiles
from compliance.quantities.service.building import EachFoundation, Instants, Service, Tilts
from compliance.quantities.service.clays import CompressibleLayers, RunLayers
from compliance.quantities.service.courses import CourseInstants, Courses
from compliance.quantities.service.foundations import Foundations
from compliance.quantities.service.layers import SettlingLayers, SwellingLayers
from compliance.quantities.service.light_loads import LightlyLoadedGroups, LightlyLoadedShallow
from compliance.quantities.service.settlements import Settlements
from compliance.quantities.service.sharing import SharedLoads
from compliance.quantities.service.subsidence import ShrinkingLayers, SinkingGround

FRAMES = (CompressibleLayers, Settlements, Courses, Service, EachFoundation, Tilts)
PARTS = (
    Foundations,
    LightlyLoadedShallow,
    LightlyLoadedGroups,
    RunLayers,
    SettlingLayers,
    SwellingLayers,
    Instants,
    AlongPiles,
    SharedLoads,
    ShrinkingLayers,
    SinkingGround,
    CourseInstants,
)
