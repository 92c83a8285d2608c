"""Footings, mats and piled slabs that touch, and so push on the soil as one."""

from typing import NamedTuple

import numpy as np

from compliance.design.design import Design
from compliance.mechanics.neighbours import linked_groups, pairs_within

# A construction joint does not part the soil under two slabs.
_JOINT = 0.3


class Joined(NamedTuple):
    """How much wider than a slab the whole is, and the share of the whole's area that is the slab's."""

    wider_by: float = 0.0
    share: float = 1.0


def joined_slabs(design: Design) -> dict[str, Joined]:
    """By id, those that touch another. The whole's width is the shorter side of the rectangle round it."""
    plans = [(base, base.sides) for base in (*design.footings, *design.mats) if base.shape != "strip"]
    slabs = [(base.id, base.x, base.y, *sides) for base, sides in plans]
    covers = [(group, group.slab or group.cap) for group in design.pile_groups]
    slabs += [(group.id, group.x, group.y, cover.width, cover.length) for group, cover in covers if cover]
    if len(placed := [slab for slab in slabs if slab[1] is not None]) < 2:
        return {}
    centre, size = np.hsplit(np.array([slab[1:] for slab in placed], dtype=float), 2)
    whole = linked_groups(len(placed), *pairs_within(centre, size, _JOINT))
    low, high = np.full(size.shape, np.inf), np.full(size.shape, -np.inf)
    np.minimum.at(low, whole, centre - size / 2)
    np.maximum.at(high, whole, centre + size / 2)
    wider_by, area = (high - low)[whole].min(axis=1) - size.min(axis=1), size.prod(axis=1)
    share = area / np.bincount(whole, area)[whole]
    return {placed[row][0]: Joined(wider_by[row], share[row]) for row in np.flatnonzero(share < 1)}
