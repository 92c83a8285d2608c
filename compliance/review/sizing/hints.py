"""Which foundations to enlarge first. A hint only orders the search: the rules judge what comes of it."""

import numpy as np

from compliance.engine.results import RunResult
from compliance.quantities.service.foundations import Foundations
from compliance.quantities.service.settlements import Settlements
from compliance.quantities.study import Study


def sinking_most(study: Study, trail: RunResult) -> set[str]:
    """Those that settle too far below a neighbour, or, if none does, those that settle more than most."""
    bases = study.frame(Foundations)
    if len(bases) < 2:
        return set(bases.elements)
    sunk = study.frame(Settlements).falls
    distortion = [rule.id for rule in trail.pack.contents.rules if rule.sizing == "distortion"]
    excess = next((c.utilisation for c in trail.checks if c.rule in distortion and c.status == "fail"), None)
    if excess:
        distances = (np.hypot(*(bases.centres - centre).T) for centre in bases.centres)
        steep = np.array(
            [
                ((own - sunk) / np.where(d > 0, d, np.inf)).max()
                for own, d in zip(sunk, distances, strict=True)
            ]
        )
        chosen = steep >= steep.max() / excess
    else:
        chosen = sunk >= np.median(sunk)
    return {name for name, is_chosen in zip(bases.elements, chosen, strict=True) if is_chosen}
