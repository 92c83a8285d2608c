"""The design's foundations, as loads on a slope."""

import numpy as np

from compliance.design.piles import PileGroup
from compliance.design.slopes import Slope
from compliance.engine.evaluation import Mask, Values
from compliance.mechanics.arrays import Floats
from compliance.mechanics.profile import SAME_DEPTH
from compliance.mechanics.slopes import Surcharge
from compliance.mechanics.slopes.crest import crests, distances, strips_behind
from compliance.quantities.actions import Combined
from compliance.quantities.basement import Support, area_of, plan_of
from compliance.quantities.piles.loading import PiledLoads
from compliance.quantities.shallow import Shallow, ShallowBase
from compliance.quantities.study import Study, StudyFrame
from compliance.quantities.supports import Supports


class CrestLoads:
    """Footings, mats and pile groups, in that order."""

    def __init__(self, study: Study) -> None:
        self._study, self.supports = study, study.frame(Supports)
        records = self.supports.records
        self._sides = np.array([plan_of(each) for each in records]).reshape(-1, 2)
        self._piled = np.array([isinstance(each, PileGroup) for each in records], dtype=bool)
        self._depths = np.array([_loaded_depth(each) for each in records])
        self._anchored = np.array([isinstance(e, PileGroup) and not e.bears_as_mat for e in records], bool)
        self.unplaced: Mask = np.array([each.x is None for each in records], dtype=bool)

    def above(self, toe: float, tips: float) -> Mask:
        """Those whose base is above one depth, or whose piles end above another."""
        return np.asarray(self._depths < np.where(self._anchored, tips, toe) - SAME_DEPTH)

    def distances(self, slope: Slope) -> Floats:
        return distances(_crest(slope), self.supports.centres, self._sides)

    def net_loads(self, reader: StudyFrame, in_earthquake: bool, rows: Mask) -> Values:
        """Each one's greatest factored load, less the soil that the section has in its place."""
        greatest = []
        frames: list[Combined] = [self._study.frame(ShallowBase), self._study.frame(PiledLoads)]
        for frame in frames:
            loads = reader.summarise(frame, "P", rows) if len(frame) else np.zeros(0)
            seismic = [any(term.action.startswith("seismic") for term in f.terms) for f in frame.formed]
            shaken = np.array(seismic, dtype=bool)[frame.formed_at]
            # A foundation with no seismic loads keeps its static ones in the earthquake.
            has_case = np.bincount(frame.outer_rows, shaken, len(frame.loaded)) > 0
            counted = shaken == (has_case[frame.outer_rows] & in_earthquake)
            greatest.append(np.zeros(len(frame.loaded)))
            np.maximum.at(greatest[-1], frame.outer_rows[counted], loads[counted])
        if len(shallow := self._study.frame(Shallow)):
            greatest[0] *= reader.summarise(shallow, "metres_run", rows)
        # A slab that is checked as a mat comes with its group.
        greatest[0] = greatest[0][: np.count_nonzero(~self._piled)]
        areas = np.array([area_of(each) for each in shallow.records[: len(greatest[0])]])
        profile = self._study.profile
        greatest[0] -= areas * profile.total_stress(np.minimum(self._depths[~self._piled], profile.bottom))
        return np.maximum(np.concatenate(greatest), 0)

    def strips(self, slope: Slope, near: Mask, loads: Values, run: float) -> list[Surcharge]:
        """In the section, behind the crest of the ground that the site's depths are measured from."""
        behind = strips_behind(
            _crest(slope), self.supports.centres[near], self._sides[near], loads[near], run
        )
        edges = crests([(x, min(y, slope.datum)) for x, y in slope.outline]) or crests(slope.outline)
        return [
            Surcharge(s.pressure, *sorted((edge.x + edge.behind * s.start, edge.x + edge.behind * s.end)))
            for edge in edges
            for s in behind
        ]


def _loaded_depth(support: Support) -> float:
    if not isinstance(support, PileGroup):
        return support.depth
    return support.slab_depth if support.bears_as_mat else support.tip


def _crest(slope: Slope) -> Floats:
    return np.array([(point.x, point.y) for point in slope.crest])
