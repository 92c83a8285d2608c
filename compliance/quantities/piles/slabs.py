"""A slab on inclusions or on control piles is one more mat, so that it gets every check that a mat does."""

import numpy as np

from compliance.common.document import KeyPath
from compliance.common.text import say
from compliance.design.design import Design
from compliance.design.piles import SlabAsMat
from compliance.design.shallow import Mat, ShallowFoundation
from compliance.engine.column import Convention
from compliance.engine.evaluation import Values
from compliance.quantities.actions import Combined
from compliance.quantities.basement import Basement, plan_of
from compliance.quantities.piles.loading import PiledLoads


def slabs_as_mats(design: Design) -> list[tuple[KeyPath, Mat]]:
    """Each with the path of its group. They follow the footings and mats among the shallow foundations."""
    return [
        (("pile_groups", index), group.as_mat(design.building.adjoining))
        for index, group in enumerate(design.pile_groups)
        if group.bears_as_mat
    ]


def kind_of(base: ShallowFoundation, basement: Basement) -> str:
    """A slab is in neither list, so its size tells: one under a single column is a footing."""
    is_mat = basement.is_slab(*plan_of(base)) if isinstance(base, SlabAsMat) else isinstance(base, Mat)
    return "mat" if is_mat else "footing"


def share_on_soil(bases: Combined) -> Values | float:
    """Of each base's vertical load and moments under each combination, what control piles leave to it."""
    groups = bases.study.design.pile_groups
    controlled = [group.bears_as_mat and group.is_controlled for group in groups]
    if not any(controlled):
        return 1.0
    ids = {group.id for group, relieves in zip(groups, controlled, strict=True) if relieves}
    relieved = np.array([element in ids for element in bases.loaded.elements])[bases.outer_rows]
    # A slab has its group's loads, and so the same combinations in the same order.
    piled, rows = bases.study.frame(PiledLoads), np.zeros(len(bases), dtype=np.intp)
    rows[relieved] = np.flatnonzero(np.array(controlled)[piled.outer_rows])
    bases.tag(Convention(say("piles.slab_takes_the_rest")), relieved)
    return np.where(relieved, bases.borrow(piled, "k_slab", rows, relieved), 1.0)
