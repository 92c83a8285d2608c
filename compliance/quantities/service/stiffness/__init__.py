"""Mats, boxes, piled slabs and grids of strips, each as one foundation that bends with the soil."""

from compliance.quantities.service.stiffness.interactions import Interactions, Members
from compliance.quantities.service.stiffness.sections import GravityBases, Sections
from compliance.quantities.service.stiffness.zones import ContactCells, FootingZones, InteractionZones

FRAMES = (Sections, Interactions)
PARTS = (GravityBases, Members, ContactCells, InteractionZones, FootingZones)
