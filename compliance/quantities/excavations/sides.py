"""What holds an excavation's sides: its struts, or the soil alone."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import ClassVar

import numpy as np

from compliance.common.text import Text, joined, say
from compliance.engine.column import Convention, Missing
from compliance.engine.evaluation import Values
from compliance.engine.frame import Frame, quantity
from compliance.mechanics.slopes import Section, Surcharge, cut_ground
from compliance.mechanics.struts import PressureDiagram, clay_envelope, sand_envelope, strut_loads
from compliance.quantities.excavations.pit import Pit
from compliance.quantities.ground import InGround
from compliance.quantities.slopes.cuts import Cut, crack_of, trials
from compliance.quantities.study import Study


class StrutLevels(InGround):
    """Each level of struts above a floor. A braced pit that lists none gets one undetermined row."""

    subject = "strut"
    within: ClassVar[type[Frame] | None] = Pit

    def __init__(self, study: Study) -> None:
        assert self.within is not None and issubclass(self.within, Pit)
        self._pit = study.frame(self.within)
        found: list[tuple[int, int, float]] = []
        for row, (pit, floor) in enumerate(zip(self._pit.excavations, self._pit.peek("depth"), strict=True)):
            if pit.struts:
                found += [(row, i, depth) for i, depth in enumerate(pit.struts.depths) if depth < floor]
            elif pit.support == "braced":
                found.append((row, 0, math.nan))
        super().__init__(study, np.array([row for row, _, _ in found], dtype=np.intp))
        self._index = [index for _, index, _ in found]
        self._depths: Values = np.array([depth for _, _, depth in found])

    def case_name(self, row: int) -> Text | None:
        if math.isnan(depth := self._depths[row]):
            return None
        strut = say("excavations.strut_at", depth=f"{depth:g}")
        return joined(filter(None, [super().case_name(row), strut]), "; ")

    def _struts_of_same_pit(self, row: int) -> range:
        return self.as_parts().rows_of(int(self.outer_rows[row]))

    @quantity("m")
    def strut_depth(self) -> Values:
        paths = [(*self._pit.path(row), "struts") for row in self.outer_rows.tolist()]
        for row in np.flatnonzero(np.isnan(self._depths)).tolist():
            missing = Missing(self.study.origin(paths[row]).field, say("excavations.no_struts"))
            self.tag(missing, self.only_row(row))
        self.cite(lambda row: self.study.origin((*paths[row], "depths", self._index[row])))
        return self._depths

    def _reactions(self, diagram: Callable[[int], PressureDiagram]) -> list[float]:
        self.read("strut_depth")
        self.tag(Convention(say("excavations.envelopes")))
        reactions = []
        for row, height in enumerate(self["depth"].tolist()):
            struts = self._struts_of_same_pit(row)
            loads = strut_loads(self._depths[struts].tolist(), height, diagram(row))
            reactions.append(loads.item(struts.index(row)))
        return reactions

    def _sand(self) -> Callable[[int], PressureDiagram]:
        height, weight, coefficient = self["depth"], self["gamma_sides"], self["K_a"]
        return lambda row: sand_envelope(height[row], weight[row], coefficient[row])

    def _clay(self) -> Callable[[int], PressureDiagram]:
        height, weight, strength, soft = (self[n] for n in ("depth", "gamma_sides", "c_cut", "deep_soft"))
        return lambda row: clay_envelope(height[row], weight[row], strength[row], bool(soft[row]))

    @quantity("kPa")
    def p_sand(self) -> list[float]:
        return [max(diagram.pressures) for diagram in map(self._sand(), range(len(self)))]

    @quantity("kPa")
    def p_clay(self) -> list[float]:
        return [max(diagram.pressures) for diagram in map(self._clay(), range(len(self)))]

    @quantity("kN/m")
    def R_sand(self) -> list[float]:
        self.read("p_sand")
        return self._reactions(self._sand())

    @quantity("kN/m")
    def R_clay(self) -> list[float]:
        self.read("p_clay")
        return self._reactions(self._clay())

    @quantity("kN/m")
    def R_water(self) -> list[float]:
        self.pore_pressure(heights := self["depth"])
        water = self.study.profile.water

        def diagram(row: int) -> PressureDiagram:
            depths = np.clip([0, *water.bends, np.inf], 0, heights[row])
            return PressureDiagram(depths.tolist(), np.maximum(water.pressure(depths), 0).tolist())

        return self._reactions(diagram)

    @quantity("m")
    def h_carried(self) -> list[float]:
        heights = self["depth"]
        return self._reactions(lambda row: PressureDiagram((0, heights[row]), (1, 1)))


class OpenSides(Cut):
    """The sides of each pit that is not braced, with the surcharge and without."""

    subject = "open_side"
    within = Pit

    def __init__(self, study: Study) -> None:
        excavations = study.frame(Pit).excavations
        both = trials(earthquake=False, surcharge=True, circle=False)
        super().__init__(study, [() if pit.support == "braced" else both for pit in excavations])
        self._cracks = [excavations[row].crack for row in self.outer_rows]

    def read_inputs(self) -> Values:
        loaded = self.peek("loaded") == 1
        for name in ("crack_depth", "crack_water"):
            self.read_if_known(name)
        self.tag(Convention(say("excavations.sides")))
        return self.read_cut() + self["angle"] + np.where(loaded, self.read("q", where=loaded), 0)

    def section_of(self, row: int) -> Section:
        height, angle, load = (self.peek(name).item(row) for name in ("H", "angle", "q"))
        section = self.site_section(self.site_layers(cut_ground(height, angle, self.study.profile.bottom)))
        surcharges = [Surcharge(load, -math.inf, 0.0)] if self.trials[row].loaded else []
        return replace(section, surcharges=surcharges, crack=crack_of(self._cracks[row]))

    def is_plain_vertical(self, row: int) -> bool:
        crack = self._cracks[row]
        return self.peek("angle").item(row) == 90 and not (crack and crack.water)
