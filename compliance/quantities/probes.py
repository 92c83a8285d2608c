"""What the rules would make of another size, for choosing which sizes to try."""

import math
from typing import NamedTuple

import numpy as np

from compliance.design.piles import Grid, PileGroup
from compliance.design.shallow import Mat
from compliance.quantities.piles.groups import PileGroups
from compliance.quantities.shallow import Shallow
from compliance.quantities.study import Study


def hard_layers(study: Study, group: PileGroup) -> list[bool]:
    """Whether a pile with this group's head would bear on each layer. An unknown layer counts as hard."""
    profile = study.profile
    under = profile.bottoms > group.head
    tips = (np.maximum(profile.tops, group.head) + profile.bottoms)[under] / 2
    alone = {"grid": Grid.model_construct(columns=1, rows=1), "positions": None}
    piles = tuple(group.model_copy(update={**alone, "tip": tip}) for tip in tips.tolist())
    hard = np.zeros(len(under), dtype=bool)
    if piles:
        trial = Study(study.design.model_copy(update={"pile_groups": piles}), study.law)
        hard[under] = trial.frame(PileGroups).peek("on_hard_layer") != 0
    return list(hard.tolist())


class UnitWeight(NamedTuple):
    """Of a base and the soil over it, for each m². If it is not `known`, this is the least that it may be."""

    value: float = 0.0
    known: bool = True


def unit_weights(study: Study) -> dict[str, UnitWeight]:
    """For each footing or mat whose dead load includes its weight."""
    bases = study.frame(Shallow)
    found = {}
    columns = (bases.peek(name).tolist() for name in ("W_self", "A", "p_v"))
    for base, weight, area, soil in zip(bases.records, *columns, strict=True):
        may_be_hollow = isinstance(base, Mat) and base.floor is None and base.depth > (base.thickness or 0)
        if weight < base.loads.dead.P and not may_be_hollow:
            found[base.id] = UnitWeight(weight / area)
        else:
            found[base.id] = UnitWeight(
                0.0 if isinstance(base, Mat) or math.isnan(soil) else soil, known=False
            )
    return found
