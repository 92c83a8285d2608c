"""The layers as they consolidate and drain."""

from functools import cached_property

import numpy as np

from compliance.common.text import Text, say
from compliance.design.design import FOUNDATION_LISTS
from compliance.design.layer import Layer
from compliance.engine.column import Assumed, Convention, Missing, Parts
from compliance.engine.evaluation import Mask, Values
from compliance.engine.frame import choice, flag, quantity
from compliance.mechanics.consolidation import Runs, clay_runs
from compliance.mechanics.profile import SAME_DEPTH
from compliance.mechanics.settlement import Clay
from compliance.quantities.ground import Layers, Strata
from compliance.quantities.service.foundations import Foundations
from compliance.quantities.study import Study, StudyFrame

# The field that marks each way of describing a clay's compression.
_MARKS = {"indices": "compression_index", "oedometer": "curve", "m_v": "compressibility"}


class CompressibleLayers(StudyFrame):
    subject = "compressible_layer"
    within = Layers

    def __init__(self, study: Study) -> None:
        super().__init__(study)
        self.layers = study.frame(Layers)
        if not study.design.elements(*FOUNDATION_LISTS):
            self.elements = []

    @cached_property
    def clays(self) -> dict[int, Clay]:
        rows = np.flatnonzero(self.peek("consolidating") == 1).tolist()
        voids = self.peek("void_ratio")
        return {row: _clay(self.layers.records[row], voids.item(row)) for row in rows}

    @flag
    def under_a_base(self) -> Values:
        shallowest = self.study.frame(Foundations).peek("z_base").min()
        return np.asarray(self["layer_bottom"] > shallowest + SAME_DEPTH, dtype=float)

    @choice(*_MARKS, "no_data")
    def described_by(self) -> list[int]:
        marks = list(_MARKS.values())
        given = [layer.given(*marks) for layer in self.layers.records]
        self.cite(lambda row: self.layers.origin_of(row, given[row][0]) if given[row] else None)
        return [marks.index(keys[0]) if keys else len(marks) for keys in given]

    @flag
    def has_compression_data(self) -> bool:
        self.read("described_by")
        for row in np.flatnonzero(self.is_any("described_by", "no_data")).tolist():
            missing = Missing(*self.remark(row, "compression_index", "no_compression_data"))
            self.tag(missing, self.only_row(row))
        return True

    @quantity("m")
    def H_excused(self) -> float:
        return float(np.nansum(self["h_excused"]))

    @quantity()
    def C_c_shown(self) -> Values:
        from_curve = np.array([_steepest(layer) for layer in self.layers.records], dtype=float)
        return np.asarray(np.fmax(from_curve, self.read("compression_index", np.isnan(from_curve))))

    def remark(self, row: int, key: str, message: str) -> tuple[str, Text]:
        """One field of one layer, and what is to be said of it."""
        field = self.study.origin((*self.layers.paths[row], key)).field
        return field, say(f"service.{message}", layer=self.layers.record_name(row))

    @quantity("m")
    def H_run(self) -> Values:
        self.tag(Convention(say("service.runs")))
        return self._runs.thickness

    @quantity("m2/s")
    def c_v_least(self) -> Values:
        self._needs_whole_run()
        return self._runs.least_coefficient

    @quantity("m2/s")
    def c_v_greatest(self) -> Values:
        self._needs_whole_run()
        return self._runs.greatest_coefficient

    def _needs_whole_run(self) -> None:
        of, layers = np.nonzero(self._runs.number[:, None] == self._runs.number)
        self.gather(Parts(RunLayers(self.study, layers), of), "consolidation_coefficient")

    @cached_property
    def _runs(self) -> Runs:
        profile = self.study.profile
        return clay_runs(
            profile.bottoms - profile.tops,
            self.peek("consolidation_coefficient"),
            self.peek("consolidating") == 1,
            self.peek("permeable") == 1,
        )


class RunLayers(StudyFrame):
    """For each layer, all the clays in contact with it, which drain together as one run."""

    subject = "run_layer"
    within = Layers


class CompressedStrata(Strata):
    """Parts of layers that a change of effective stress compresses."""

    within = CompressibleLayers  # type: ignore[assignment]  # row for row, these are the layers

    @property
    def layers(self) -> CompressibleLayers:
        return self.study.frame(CompressibleLayers)

    def read_clay(self, where: Mask, unloaded: Mask) -> None:
        """Record the data that the strain of some rows rests on."""
        ways = (where & self.is_any("described_by", way) for way in ("indices", "oedometer", "m_v"))
        indices, curve, m_v = ways
        stated = {
            name: ~np.isnan(self.peek(name)) for name in ("preconsolidation", "ocr", "recompression_index")
        }
        self.read("compressibility", m_v)
        for name in ("void_ratio", "compression_index"):
            self.read(name, indices)
        for name in ("preconsolidation", "ocr"):
            self.read(name, indices & stated[name])
        off_the_virgin_line = stated["preconsolidation"] | (self.peek("ocr") > 1) | unloaded
        self.read(
            "recompression_index", indices & off_the_virgin_line | curve & stated["recompression_index"]
        )
        unstated = indices & ~stated["preconsolidation"] & ~stated["ocr"]
        for layer in np.unique(self.outer_rows[unstated]).tolist():
            assumed = Assumed(*self.layers.remark(layer, "preconsolidation", "normally_consolidated"))
            self.tag(assumed, self.outer_rows == layer)

    def explain_unknown(self, strain: Values, least_stress: Values) -> None:
        """Say why a strain is unknown, where the stresses are to blame."""
        on_a_curve = self.is_any("described_by", "oedometer")
        self._lacks("unit_weight", "no_effective_stress", np.isnan(strain) & (least_stress <= 0))
        self._lacks("curve", "off_the_curve", np.isnan(strain) & (least_stress > 0) & on_a_curve)

    def _lacks(self, key: str, why: str, where: Mask) -> None:
        for layer in np.unique(self.outer_rows[where]).tolist():
            self.tag(Missing(*self.layers.remark(layer, key, why)), where & (self.outer_rows == layer))


def _steepest(layer: Layer) -> float | None:
    if not layer.curve:
        return None
    pressures, voids = np.transpose([(point.pressure, point.void_ratio) for point in layer.curve])
    return float((-np.diff(voids) / np.diff(np.log10(pressures))).max())


def _clay(layer: Layer, void_ratio: float) -> Clay:
    """The void ratio is the stated one, or that which the layer's other data give."""
    fields = ("compression_index", "recompression_index", "preconsolidation", "ocr")
    given = {key: getattr(layer, key) for key in layer.given(*fields, "compressibility")}
    if layer.curve:
        given["curve"] = tuple(np.transpose([(point.pressure, point.void_ratio) for point in layer.curve]))
    return Clay(void_ratio, **given)
