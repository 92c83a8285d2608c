"""Regional subsidence by depth, from levelled benchmarks."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Annotated

from compliance.common.model import Fault
from compliance.common.text import say
from compliance.design.part import Part
from compliance.design.values import Depth, Measured

SinkingRate = Annotated[float, Measured("cm/year", 0, 200)]

# Typed rates agree when they are this close.
_SAME_RATE = 1e-3


class Benchmark(Part):
    """How fast the ground at a depth sinks, on the same datum as the surface."""

    depth: Depth
    rate: SinkingRate


def benchmark_faults(benchmarks: Sequence[Benchmark], surface_rate: float | None) -> Iterator[Fault]:
    """Rates that grow with depth are usually the shortening above each benchmark, typed in their place."""
    for index, (above, below) in enumerate(pairwise(benchmarks), start=1):
        if below.depth <= above.depth:
            yield (index, "depth"), say("service.benchmark_order", depth=f"{above.depth:g}")
        elif below.rate > above.rate * (1 + _SAME_RATE):
            yield (index, "rate"), say("service.benchmark_faster")
    if benchmarks and surface_rate is not None:
        first = benchmarks[0]
        if first.depth == 0 and not math.isclose(first.rate, surface_rate, rel_tol=_SAME_RATE):
            yield (0, "rate"), say("service.benchmark_disagrees")
        elif first.rate > surface_rate * (1 + _SAME_RATE):
            yield (0, "rate"), say("service.benchmark_faster")
