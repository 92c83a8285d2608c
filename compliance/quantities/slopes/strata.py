"""The layers of one behaviour between two depths, for the floor of a pit and the toe of a slope."""

import numpy as np

from compliance.engine.column import Parts
from compliance.engine.evaluation import Values
from compliance.quantities.ground import Layers, Strata
from compliance.quantities.study import Study


class StrataOfOneKind(Strata):
    """Only the layers of one behaviour, so that a running mean skips the others."""

    def __init__(self, study: Study, top: Values, bottom: Values, *behaviours: str) -> None:
        profile, wanted = study.profile, study.frame(Layers).is_any("behaviour", *behaviours)
        of, layers = np.nonzero((profile.thickness_between(top, bottom) > 0) & wanted)
        upper, lower = profile.tops[layers], profile.bottoms[layers]
        super().__init__(study, np.maximum(top[of], upper), np.minimum(bottom[of], lower))
        self.parts = Parts(self, of)
