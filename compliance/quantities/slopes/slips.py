"""What a search for a slip circle gives the rules. Slopes, open cuts and walls are built on it."""

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from compliance.common.text import Text, say
from compliance.engine.column import Convention, Missing, Parts
from compliance.engine.evaluation import Values
from compliance.engine.frame import flag, quantity
from compliance.mechanics.slopes import Search, Section, SectionLayer, Slip, level
from compliance.mechanics.slopes.section import Polyline
from compliance.quantities.ground import InGround, Layers
from compliance.quantities.slopes.tables import AnchorRows, LoadedStrips, NamedLine, SectionLines, SliceGroups

_SOIL = ("unit_weight", "c_slip", "phi_slip")
# For all the rows of a frame together, in searches of one layer: about a minute's work.
MOST_SEARCHES = 2000


class SlipAnalysis(NamedTuple):
    """`names` has one name for each of the section's layers."""

    section: Section
    names: Sequence[Text]
    search: Search


class Slips(InGround):
    """One search for each row. The steps behind `FS_bishop` hold all that a figure of it needs."""

    subject = "slip"

    def read_inputs(self) -> Values:
        """Read all that `analyse` rests on, `read_soil` among it. NaN for a row that cannot be analysed."""
        raise NotImplementedError

    def analyse(self, row: int) -> SlipAnalysis:
        """Called once for each row whose inputs are all known, so it may `peek` at them."""
        raise NotImplementedError

    def size_of_search(self, row: int) -> float:
        """The `search_size` of all that `analyse` would search."""
        raise NotImplementedError

    def why_no_slip(self, row: int) -> Missing:
        return Missing("", say("slopes.no_slip"))

    # The site's soil, for subclasses.

    def read_soil(self) -> Values:
        """NaN, with the layer and the field named, if any of the site's layers lacks a value."""
        return self["soil_layers"]

    def site_layers(self, ground: Polyline, datum: float = 0.0) -> list[SectionLayer]:
        """The site's layers under a ground line. Their depths run down from the level `datum`."""
        soils = zip(*(self.study.frame(Layers).peek(name).tolist() for name in _SOIL), strict=True)
        tops = [ground, *(level(datum - depth) for depth in self.study.profile.tops[1:].tolist())]
        return [SectionLayer(top, *soil) for top, soil in zip(tops, soils, strict=True)]

    def site_names(self) -> list[Text]:
        site = self.study.design.site
        return [site.layer_name(index) for index in range(len(site.layers))]

    def site_section(self, layers: Sequence[SectionLayer], datum: float = 0.0) -> Section:
        """Those layers over the site's base and with its pore pressures. Suction adds no strength."""
        profile = self.study.profile
        water = profile.water
        readings = () if np.isinf(water.table) else ((water.table, 0.0), *water.readings)
        return Section(
            layers,
            base=datum - profile.bottom,
            firm_base=self.study.design.site.firm_base,
            pore_profile=[(datum - depth, pressure) for depth, pressure in readings],
            water_unit_weight=water.unit_weight,
        )

    @quantity()
    def soil_layers(self) -> Values:
        soil = self.strata(np.zeros(len(self)), np.full(len(self), self.study.profile.bottom))
        self.tabulate(soil, "layer", "top", "bottom", *_SOIL)
        for name in _SOIL:
            self.gather(soil, name)
        self.pore_pressure(np.zeros(len(self)))
        return self.summed(soil, np.ones(len(soil.of)))

    # The search.

    @quantity()
    def circles(self) -> Values:
        known = ~np.isnan(self.read_inputs())
        sizes = map(self.size_of_search, np.flatnonzero(known).tolist())
        if any(total > MOST_SEARCHES for total in accumulate(sizes)):
            self.tag(Missing("site.layers", say("slopes.search_too_large")), known)
            known = np.zeros_like(known)
        self._analyses = [self.analyse(row) if known[row] else None for row in range(len(self))]
        for row, analysis in enumerate(self._analyses):
            if analysis and analysis.search.slip is None:
                self.tag(self.why_no_slip(row), self.only_row(row))
        return np.array([each.search.circles if each else np.nan for each in self._analyses], dtype=float)

    @cached_property
    def analyses(self) -> list[SlipAnalysis | None]:
        self.peek("circles")
        return self._analyses

    def _of_search(self, value: Callable[[Search], float]) -> Values:
        self.read("circles")
        return np.array([value(each.search) if each else np.nan for each in self.analyses], dtype=float)

    def _of_slip(self, value: Callable[[Slip], float]) -> Values:
        return self._of_search(lambda search: value(search.slip) if search.slip else np.nan)

    @quantity()
    def FS_bishop(self) -> Values:
        for name in ("ground_line", "layer_tops", "water_line", "surcharge_strips", "anchor_rows"):
            self.read(name, where=self.peek(name) > 0)
        for name in ("x_centre", "y_centre", "radius", "x_entry", "y_entry", "x_exit", "y_exit"):
            self.read(name)
        self.read("crack_opened", where=self.peek("crack_opened") > 0)
        self.read("resisting")
        self.read("driving")
        self.tag(Convention(say("slopes.method")))
        return self._of_slip(lambda slip: slip.bishop)

    @quantity()
    def FS_fellenius(self) -> Values:
        return self._of_slip(lambda slip: slip.fellenius)

    @flag
    def conclusive(self) -> Values:
        """Whether the search is complete. If not, its factor can show a failure but never a pass."""
        return self._of_search(lambda search: search.conclusive)

    @flag
    def on_boundary(self) -> Values:
        return self._of_search(lambda search: search.on_boundary)

    @flag
    def on_unknown_soil(self) -> Values:
        return self._of_search(lambda search: search.on_unknown_soil)

    # The circle. It enters the ground at the head of the slide, or at the bottom of the crack.

    @quantity("m")
    def x_centre(self) -> Values:
        return self._of_slip(lambda slip: slip.centre[0])

    @quantity("m")
    def y_centre(self) -> Values:
        return self._of_slip(lambda slip: slip.centre[1])

    @quantity("m")
    def radius(self) -> Values:
        return self._of_slip(lambda slip: slip.radius)

    @quantity("m")
    def x_entry(self) -> Values:
        return self._of_slip(lambda slip: round(slip.head[0], 6))

    @quantity("m")
    def y_entry(self) -> Values:
        return self._of_slip(lambda slip: round(slip.head[1], 6))

    @quantity("m")
    def x_exit(self) -> Values:
        return self._of_slip(lambda slip: round(slip.toe[0], 6))

    @quantity("m")
    def y_exit(self) -> Values:
        return self._of_slip(lambda slip: round(slip.toe[1], 6))

    @quantity("m")
    def crack_opened(self) -> Values:
        return self._of_slip(lambda slip: slip.crack)

    # Tables.

    @cached_property
    def _slices(self) -> Parts:
        slips = [(each.search.slip, each.names) if each else (None, ()) for each in self.analyses]
        return SliceGroups(self.study, slips).parts

    @quantity("kN/m")
    def resisting(self) -> Values:
        self.read("circles")
        self.tabulate(self._slices, *SliceGroups.columns)
        self.tag(Convention(say("slopes.grouped")))
        return self.total(self._slices, "resisting")

    @quantity("kN/m")
    def driving(self) -> Values:
        self.read("circles")
        return self.total(self._slices, "driving")

    @quantity()
    def ground_line(self) -> Values:
        return self._points(lambda each: [(say("slopes.ground"), each.section.ground.tolist())])

    @quantity()
    def layer_tops(self) -> Values:
        def tops(each: SlipAnalysis) -> list[NamedLine]:
            return list(zip(each.names[1:], (top.tolist() for top in each.section.contacts), strict=True))

        return self._points(tops)

    @quantity()
    def water_line(self) -> Values:
        return self._points(lambda each: [(say("slopes.water"), each.section.water_line)])

    @quantity()
    def surcharge_strips(self) -> Values:
        return self._count(LoadedStrips(self.study, self._sections).parts, *LoadedStrips.columns)

    @quantity()
    def anchor_rows(self) -> Values:
        return self._count(AnchorRows(self.study, self._sections).parts, *AnchorRows.columns)

    @property
    def _sections(self) -> list[Section | None]:
        return [each.section if each else None for each in self.analyses]

    def _points(self, lines_of: Callable[[SlipAnalysis], Sequence[NamedLine]]) -> Values:
        points = SectionLines(self.study, [lines_of(each) if each else () for each in self.analyses])
        return self._count(points.parts, "line", "x", "elevation")

    def _count(self, parts: Parts, *columns: str) -> Values:
        """Tabulate some parts of each section, and count them."""
        self.read("circles")
        self.tabulate(parts, *columns)
        return self.summed(parts, np.ones(len(parts.of)))
