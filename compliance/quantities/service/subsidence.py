"""How much the ground around each group of piles shrinks with the region within the design life."""

import math
from dataclasses import replace

import numpy as np

from compliance.common.text import say
from compliance.engine.column import Convention, Missing
from compliance.engine.evaluation import Mask, Values
from compliance.engine.frame import flag, quantity
from compliance.mechanics.profile import SAME_DEPTH
from compliance.mechanics.subsidence import drawdown, sinking_rate
from compliance.quantities.ground import InGround
from compliance.quantities.service.clays import CompressedStrata, CompressibleLayers
from compliance.quantities.service.sharing import SharedLoads

_SLICES = 40


class ShrinkingLayers(CompressedStrata):
    """For each row of another frame, the layers of the ground around the building between two depths."""

    subject = "shrinking_layer"

    @quantity("m")
    def shrinks_by_benchmarks(self) -> Values:
        site = self.study.design.site
        marks = {0.0: site.surface_rate} | {mark.depth: mark.rate for mark in site.subsidence_by_depth}
        depths, rates = np.array([*marks.items()], dtype=float).T
        self.read("subsidence_rate")
        self.tag(Convention(say("service.benchmarks")))
        clay = self.summarise(self.layers, "consolidating") != 0
        ends = np.array([self._top, self._top + self._thickness])
        above, below = sinking_rate(self.study.profile, clay, depths, rates, ends)
        return np.asarray(np.round((above - below) * self["t_life"], 8))

    @property
    def _depths(self) -> Values:
        return self._top[:, None] + self._thickness[:, None] * (np.arange(_SLICES) + 0.5) / _SLICES

    @property
    def _fall(self) -> Values:
        present, readings = self.study.profile.water, self.study.design.site.future_piezometers
        if not readings:
            return np.zeros(self._depths.shape)
        future = replace(present, readings=tuple((each.depth, each.pressure) for each in readings))
        return drawdown(present, future, self._depths)

    @quantity("kPa")
    def drawdown(self) -> Values:
        self.read("has_future_piezometers")
        return np.asarray(self._fall.mean(axis=1))

    @quantity("m")
    def shrinks_by_drawdown(self) -> Values:
        drained: Mask = (self["consolidating"] == 1) & (self["drawdown"] > 0)
        self.tag(Convention(say("service.drawdown")))
        for name in ("p_v_eff", "has_compression_data"):
            self.read(name, drained)
        self.read_clay(drained, unloaded=np.zeros(len(self), dtype=bool))
        stresses, fall = self.study.profile.effective_stress(self._depths), self._fall
        strain = np.zeros(len(self))
        for layer, clay in self.layers.clays.items():
            rows = drained & (self.outer_rows == layer)
            strain[rows] = clay.strain(stresses[rows], np.zeros(1), fall[rows]).mean(axis=1)
        self.explain_unknown(strain, stresses.min(axis=1))
        # Zeevaert's secondary compression at the end of a load that has risen steadily.
        creep = np.nan_to_num(self.read_if_known("secondary_compressibility")) / math.log(10)
        return np.asarray((strain + drained * creep * self["drawdown"]) * self._thickness)


class SinkingGround(InGround):
    subject = "sinking_ground"
    within = SharedLoads

    def _shrinkage(self, level: str, name: str, shown: bool = False) -> Values:
        """What the benchmarks or the drawdown place above a level."""
        site, depths = self.study.design.site, self[level]
        if not (site.subsidence_by_depth or site.future_piezometers):
            return np.zeros(len(self))
        layers = ShrinkingLayers(self.study, np.zeros(len(self)), depths).parts
        if shown:
            benchmarks = ["shrinks_by_benchmarks"] if site.subsidence_by_depth else []
            drained = ["drawdown", "shrinks_by_drawdown"] if site.future_piezometers else []
            self.tabulate(layers, "layer", "top", "bottom", *benchmarks, *drained)
        return self.total(layers, name)

    shrinks_above = quantity("m")(lambda self: self._shrinkage("z_rising", "shrinks", shown=True))
    shrinks_to_hard = quantity("m")(lambda self: self._shrinkage("z_hard", "shrinks", shown=True))
    surely_above = quantity("m")(lambda self: self._shrinkage("z_compression", "shrinks_surely"))
    surely_to_hard = quantity("m")(lambda self: self._shrinkage("z_hard", "shrinks_surely"))

    def _unplaced(self, level: str) -> Values:
        """How far the deepest benchmark sinks, where some of that may come out of the soil above a level."""
        site, depths = self.study.design.site, self[level]
        if site.future_piezometers:
            return np.zeros(len(self))
        last = site.subsidence_by_depth[-1] if site.subsidence_by_depth else None
        soil = ShrinkingLayers(self.study, np.full(len(self), last.depth if last else 0.0), depths).parts
        self.gather(soil, "behaviour")
        beside_piles = self.gather(soil, "bottom") > self["head"][soil.of] + SAME_DEPTH
        clay = (self.gather(soil, "consolidating") == 1) | beside_piles & soil.frame.is_any(
            "behaviour", "cohesive"
        )
        rate = last.rate if last else self["subsidence_rate"]
        return np.asarray(rate * self["t_life"] * (self.summed(soil, clay) > 0))

    unplaced_above = quantity("m")(lambda self: self._unplaced("z_rising"))
    unplaced_to_hard = quantity("m")(lambda self: self._unplaced("z_hard"))

    @quantity("m")
    def clay_shrinks(self) -> Values:
        return self._shrinkage("z_passed", "shrinks_as_clay") + self._unplaced("z_passed")

    @quantity()
    def clay_share(self) -> Values:
        profile = self.study.profile
        clay = self.summarise(self.study.frame(CompressibleLayers), "consolidating") == 1
        above, whole = (profile.thickness_between(0, z) @ clay for z in (self["z_passed"], profile.bottom))
        return np.asarray(above / whole if whole else above)

    @flag
    def subsidence_is_placed(self) -> bool:
        unplaced = self.peek("unplaced_above") + np.nan_to_num(self.peek("unplaced_to_hard"))
        self.tag(Missing("site.subsidence_by_depth", say("service.subsidence_unplaced")), unplaced != 0)
        return True
