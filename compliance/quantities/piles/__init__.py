"""Groups of piles and piers."""

from compliance.quantities.piles.blocks import PileBlock, PileTips, UnderPileTips
from compliance.quantities.piles.groups import PierSizes, PileGroups, PileGroupsInService
from compliance.quantities.piles.joined import JoinedLoads
from compliance.quantities.piles.loading import PiledLoads, UnderPiledSlab
from compliance.quantities.piles.shaft import Shaft
from compliance.quantities.piles.single import EveryPile, GoverningPile, HeaviestPile, HeaviestTip, LiftedPile

__all__ = ["FRAMES", "PARTS", "LiftedPile", "PileGroups", "PileGroupsInService"]

FRAMES = (PileGroups, PiledLoads, GoverningPile, HeaviestPile, LiftedPile, PileBlock, UnderPileTips)
PARTS = (PierSizes, PileGroupsInService, Shaft, UnderPiledSlab, EveryPile, HeaviestTip, JoinedLoads, PileTips)
