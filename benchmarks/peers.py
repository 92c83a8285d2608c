"""Calculations within one process, beside the libraries that an engineer would otherwise use."""

import io
import math
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import redirect_stderr
from pathlib import Path
from typing import TypeVar

from groundhog.general.soilprofile import SoilProfile
from groundhog.shallowfoundations.capacity import verticalcapacity_undrained_api
from groundhog.shallowfoundations.settlement import SettlementCalculation
from pyslope import Material, Slope

from benchmarks.designs import many_footings
from benchmarks.timing import Row, faster, medians
from compliance.assessment import assess, shipped_law
from tests.designs import bare, design_of, find, footing, reference

LAW = shipped_law("1987")
S = TypeVar("S")


def bearing(folder: Path) -> Iterator[Row]:
    design, calls = design_of(many_footings(500)), 1000
    rules = {rule.id for rule in LAW.pack.contents.rules if rule.id.startswith(("shallow.", "actions."))}
    assert len(find(assess(design, LAW, only=rules), "shallow.cohesive", "Z-1").working.outcomes) == 17

    def theirs() -> None:
        for _ in range(calls):
            result = verticalcapacity_undrained_api(
                effective_length=1.8, effective_width=1.6, su_base=98.0, base_depth=1.2
            )
        assert result["qu [kPa]"] > 0

    ours, written, peer = medians(
        lambda: assess(design, LAW, only=rules).verdict,
        lambda: assess(design, LAW, only=rules).to_json(),
        theirs,
        rounds=5,
    )
    against = "one groundhog capacity"
    work = "failure checks of 500 footings × 17 combinations, each"
    yield faster(f"{work}, to the Trail", ours / 8500, against, peer / calls, 10)
    yield faster("the same, with every step written as JSON", written / 8500, against, peer / calls, None)


def settlement(folder: Path) -> Iterator[Row]:
    """Water at the surface, groundhog's own void ratios and no elastic part: one problem for both."""
    weights, pressure, water, solids = [14 + 0.3 * n for n in range(10)], 30, 10, 2.65
    voids = [(solids * water - weight) / (weight - water) for weight in weights]
    clay = {
        "thickness": "3 m",
        "cohesion": "30 kPa",
        "elastic_modulus": "100 GPa",
        "poisson": "0.35",
        "ocr": "1.3",
    }
    clay |= {
        "compression_index": "0.8",
        "recompression_index": "0.1",
        "consolidation_coefficient": "0.001 cm2/s",
    }
    layers = [
        clay | {"unit_weight": f"{w:g} kN/m3", "void_ratio": f"{e:.8f}"}
        for w, e in zip(weights, voids, strict=True)
    ]
    mat = footing({"P": f"{pressure * 15 * 24} kN"}, width="15 m", length="24 m", depth="0", boundary=None)
    design = design_of(bare(layers=layers, site={"water_table": "0", "gravity": f"{water} m/s2"}, mats=[mat]))

    def ours() -> float:
        report = find(assess(design, LAW, only={"service.element"}), "service.element")
        return next(step.value.value for step in report.working.reported if step.name == "s_centre")

    def theirs(slice_m: float) -> float:
        columns = {
            "Depth from [m]": range(0, 30, 3),
            "Depth to [m]": range(3, 33, 3),
            "Soil type": ["CLAY"] * 10,
        }
        columns |= {"Total unit weight [kN/m3]": weights, "Cc [-]": [0.8] * 10, "Cr [-]": [0.1] * 10}
        calculation = SettlementCalculation(
            SoilProfile(columns | {"OCR [-]": [1.3] * 10, "S [-]": [1.0] * 10})
        )
        calculation.calculate_initial_state(waterlevel=0, specific_gravity=solids, unitweight_water=water)
        calculation.set_foundation(width=15, length=24, shape="rectangular")
        calculation.create_grid(dz=slice_m)
        calculation.calculate_foundation_stress(applied_stress=pressure)
        calculation.calculate()
        return float(calculation.settlement)

    with warnings.catch_warnings(action="ignore"):
        exact = theirs(0.025)
        assert math.isclose(ours(), exact, rel_tol=0.005), (ours(), exact)
        coarsest = _cheapest((3, 1.5, 1, 0.75, 0.5, 0.3, 0.25, 0.15, 0.1), theirs, exact, 0.005)
        times = medians(ours, lambda: theirs(coarsest), rounds=5)
    against = f"groundhog, centre only, in {coarsest:g} m slices"
    yield faster("settlement of a mat on ten layers to 0.5 %, to the Trail", times[0], against, times[1], 100)


def slope(folder: Path) -> Iterator[Row]:
    cut = reference("wall") | {"walls": []}
    cut["slopes"][0]["surcharge"] = "0 kPa"  # as published; unstated, the norm's least would be taken
    design = design_of(cut)

    def ours() -> float:
        return find(assess(design, LAW, only={"slope.stability"}), "slope.stability").capacity.value

    def theirs(effort: tuple[int, int]) -> float:
        model = Slope(height=10, angle=None, length=20)
        model.set_materials(Material(unit_weight=20, friction_angle=19.6, cohesion=3, depth_to_bottom=15))
        model.update_analysis_options(iterations=effort[0], slices=effort[1], tolerance=0.001)
        with redirect_stderr(io.StringIO()):
            model.analyse_slope()
        return float(model.get_min_FOS())

    assert math.isclose(ours(), 0.985, rel_tol=0.003)
    efforts = [
        (circles, slices) for circles in (500, 1000, 2000, 5000, 10_000, 20_000) for slices in (10, 25)
    ]
    cheapest = _cheapest(sorted(efforts, key=math.prod), theirs, 0.985, 0.003)
    times = medians(ours, lambda: theirs(cheapest), rounds=5)
    against = f"pyslope, {cheapest[0]:,} circles of {cheapest[1]} slices"
    yield faster("Bishop search on ACADS 1(a) to 0.3 %, to the Trail", times[0], against, times[1], 10)


def _cheapest(settings: Iterable[S], result: Callable[[S], float], exact: float, tolerance: float) -> S:
    """The peer is timed at the first setting, from the cheapest, that is accurate enough."""
    return next(setting for setting in settings if math.isclose(result(setting), exact, rel_tol=tolerance))
