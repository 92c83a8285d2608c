"""Each layer under each base."""

from typing import ClassVar

import numpy as np

from compliance.common.text import say
from compliance.engine.column import Convention
from compliance.engine.evaluation import Mask, Values
from compliance.engine.frame import quantity
from compliance.mechanics.consolidation import degree_under_ramp, void_ratio_at, zeevaert_compression
from compliance.mechanics.plan import MEAN
from compliance.mechanics.settlement import Consolidation
from compliance.quantities.service.analysis import SettlementAnalysis
from compliance.quantities.service.clays import CompressedStrata
from compliance.quantities.service.foundations import Foundations
from compliance.quantities.study import Study

_NO_COMPRESSION = 1e-12  # m


class LayersUnderBases(CompressedStrata):
    subject = "layer_under_base"
    pressure: ClassVar[str]

    def __init__(self, study: Study, analysis: SettlementAnalysis) -> None:
        self._bases, self.analysis = study.frame(Foundations), analysis
        super().__init__(study, self._bases.peek("z_base"), np.full(len(self._bases), study.profile.bottom))

    @property
    def result(self) -> Consolidation:
        raise NotImplementedError

    @property
    def clay(self) -> Mask:
        return np.asarray(self.peek("consolidating") == 1)

    def own(self, values: Values) -> Values:
        """Each row's part of a result for all the bases and layers."""
        return np.asarray(values[self.parts.of, ..., self.outer_rows])

    def _read_loads(self, pressure: str) -> None:
        """Record that a quantity depends on this pressure, on its own base and on all the others."""
        for name in ("side_x", "side_y", "z_base", pressure, "loads_are_known"):
            self.borrow(self._bases, name, self.parts.of)
        for name in ("z_base", pressure, "gradient_x", "gradient_y", "plan_is_possible", "loads_are_known"):
            self.summarise(self._bases, name)
        self.tag(Convention(say("service.stresses")))

    @quantity("kPa")
    def p_0(self) -> Values:
        return self["p_v_eff"]

    @quantity("kPa")
    def delta_sigma(self) -> Values:
        self._read_loads(self.pressure)
        return np.where(self.clay, self.own(self.result.stress_area) / self["thickness"], np.nan)

    @quantity()
    def strain(self) -> Values:
        for name in ("p_0", "delta_sigma", "has_compression_data"):
            self.read(name)
        self.tag(Convention(say("service.deferred")))
        self.read_clay(np.ones(len(self), dtype=bool), unloaded=self.own(self.result.least_increment) < 0)
        strain = self.own(self.result.compression)[:, MEAN] / self["thickness"]
        self.explain_unknown(strain, self.own(self.result.least_stress))
        return strain

    @quantity()
    def e_0(self) -> Values:
        """The initial void ratio. An oedometer curve is read at the stress of the layer's mid-depth."""
        ratios = self.read("void_ratio", self.is_any("described_by", "indices")).copy()
        for layer, clay in self.layers.clays.items():
            if clay.curve is not None:
                rows = self.outer_rows == layer
                stress = np.clip(self.read("p_v_eff", rows)[rows], *clay.curve[0][[0, -1]])
                ratios[rows] = void_ratio_at(stress, *clay.curve)
        self.read("has_compression_data")
        return ratios

    @quantity()
    def delta_e(self) -> Values:
        return self["strain"] * (1 + self["e_0"])


class SwellingLayers(LayersUnderBases):
    pressure = "q_least"

    def __init__(self, study: Study) -> None:
        super().__init__(study, study.frame(SettlingLayers).analysis)

    @property
    def result(self) -> Consolidation:
        return self.analysis.swelling


class SettlingLayers(LayersUnderBases):
    subject = "settling_layer"
    pressure = "q_net"

    def __init__(self, study: Study) -> None:
        super().__init__(study, SettlementAnalysis(study))

    @property
    def result(self) -> Consolidation:
        return self.analysis.settling

    @quantity("kPa")
    def p_0(self) -> Values:
        self.summarise(self._bases, "p_removed")
        dug = (self._bases.peek("p_removed")[self.parts.of] > 0) & self.is_any("described_by", "indices")
        self.tag(Convention(say("service.under_a_basement")), dug)
        return self["p_v_eff"] - self.borrow(self._bases, "p_removed", self.parts.of, dug) * dug

    @quantity("m")
    def s_immediate(self) -> Values:
        self.read("elastic_modulus")
        self.read("poisson")
        self._read_loads("q_gross")
        self.tag(Convention(say("service.immediate")))
        return self.own(self.analysis.elastic)[:, MEAN]

    @quantity("m")
    def s_secondary(self) -> Values:
        creeps = self._creeping()
        return self.secondary_at(self.read("construction_time", creeps) + self.read("t_life", creeps))

    @quantity()
    def U_built(self) -> Values:
        self.read("consolidating")
        self.read("cavities", self.clay & ~np.isnan(self.peek("cavities")))
        self.read("t_quick", self._draining)
        return self.degree_at(self.read("construction_time", self.clay))

    @quantity("m")
    def s_once_built(self) -> Values:
        """The settlement in the first `rate_period` after construction, which is when it is fastest."""
        self.read("U_built")
        self.read("t_slow", self._draining)
        self.tag(Convention(say("service.rate")), self.clay)
        self._creeping()
        built = self.peek("construction_time")
        later = built + self["rate_period"]
        gains = [self.degree_at(later, pace) - self.degree_at(built, pace) for pace in ("t_quick", "t_slow")]
        creep = self.secondary_at(later) - self.secondary_at(built)
        return np.asarray(np.maximum(self["s_primary"], 0) * np.maximum(*gains) + creep)

    def degree_at(self, time: Values, pace: str = "t_quick") -> Values:
        """The share of the primary settlement reached, `time` after construction began."""
        built, scale = self.peek("construction_time"), self.peek(pace)
        degree = np.where(self.clay, np.minimum(time / built, 1), 1.0)
        rows = self._draining
        degree[rows] = degree_under_ramp((time / scale)[rows], (built / scale)[rows])
        return degree

    def secondary_at(self, time: Values, tried: bool = False) -> Values:
        """If `tried`, lake clay that gives no secondary compressibility takes a high one."""
        untested = self._untested if tried else np.zeros(len(self), dtype=bool)
        rows, scale, built = self._creeps | untested, self.peek("t_quick"), self.peek("construction_time")
        creep = np.zeros(len(self))
        if rows.any():
            primary = np.maximum(self.own(self.result.loaded), _NO_COMPRESSION)
            beta = self.peek("secondary_compressibility") * self.own(self.result.loading)[:, MEAN] / primary
            if tried:
                beta = np.where(untested, np.fmax(beta, self.peek("beta_high")), beta)
            # Zeevaert's secondary term is the same for either type of soil.
            times = zeevaert_compression(time / scale, built / scale, beta, cavities=True)
            creep[rows] = (primary * times.secondary)[rows]
        return creep

    @quantity("m")
    def s_creep_tried(self) -> Values:
        untested = self._untested
        for name in ("beta_high", "strain", "t_quick"):
            self.read(name, untested)
        return self._further_creep(self.read("construction_time", untested) + self.read("t_life", untested))

    @quantity("m")
    def rate_tried(self) -> Values:
        self.read("s_creep_tried")
        built = self.peek("construction_time")
        gain = self._further_creep(built + self["rate_period"]) - self._further_creep(built)
        return self["s_once_built"] + gain

    def _further_creep(self, time: Values) -> Values:
        return np.where(self._untested, self.secondary_at(time, tried=True) - self.secondary_at(time), 0)

    @property
    def _untested(self) -> Mask:
        return np.asarray(self.peek("creep_untested") == 1)

    @property
    def _draining(self) -> Mask:
        return np.asarray(self.clay & (self.peek("cavities") != 1))

    @property
    def _creeps(self) -> Mask:
        return self.clay & (self.peek("secondary_compressibility") > 0)

    def _creeping(self) -> Mask:
        creeps = self._creeps
        self.read("consolidating")
        for name in ("secondary_compressibility", "strain", "t_quick"):
            self.read(name, creeps)
        self.tag(Convention(say("service.secondary")), creeps)
        return creeps
