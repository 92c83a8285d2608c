"""Timing two things side by side, and the row that reports it."""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

_PEAK_MEMORY = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


class Row(NamedTuple):
    work: str
    ours: str
    against: str = ""
    result: str = ""
    target: str = ""
    met: bool | None = None

    def __str__(self) -> str:
        verdict = {None: "", True: ": met", False: ": **missed**"}[self.met]
        return f"| {self.work} | {self.ours} | {self.against} | {self.result} | {self.target}{verdict} |"


def seconds(value: float) -> str:
    scale, name = (1, "s") if value >= 1 else (1e3, "ms") if value >= 1e-3 else (1e6, "µs")
    return f"{value * scale:.3g} {name}"


def medians(*works: Callable[[], object], rounds: int = 7) -> list[float]:
    """In turns, after one round to warm up, so that a busy moment falls on all alike."""
    times: list[list[float]] = [[] for _ in works]
    for _ in range(rounds + 1):
        for work, taken in zip(works, times, strict=True):
            start = time.perf_counter()
            work()
            taken.append(time.perf_counter() - start)
    return [statistics.median(taken[1:]) for taken in times]


def at_most(work: str, ours: float, against: str, theirs: float, times: float) -> Row:
    ratio = ours / theirs
    return Row(
        work,
        seconds(ours),
        f"{against}: {seconds(theirs)}",
        f"{ratio:.2g} times",
        f"at most {times:g}",
        ratio <= times,
    )


def faster(work: str, ours: float, against: str, theirs: float, times: float | None) -> Row:
    ratio = theirs / ours
    row = Row(
        work,
        seconds(ours),
        f"{against}: {seconds(theirs)}",
        f"{ratio:.3g} times faster" if ratio >= 1 else f"{1 / ratio:.2g} times slower",
    )
    return row._replace(target=f"{times:g}", met=ratio >= times) if times else row


class Process:
    """A whole Python process."""

    def __init__(self, *arguments: object, statuses: Sequence[int] = (0,)) -> None:
        self._command, self._statuses = [sys.executable, *map(str, arguments)], statuses

    def __call__(self) -> None:
        status = subprocess.run(self._command, stdout=subprocess.DEVNULL).returncode
        assert status in self._statuses, self._command

    @cached_property
    def megabytes(self) -> float:
        """Its peak, or its largest child's. A small process starts it: a child inherits its parent's peak."""
        peak = subprocess.check_output([sys.executable, "-c", _PEAK_MEMORY, *self._command])
        return int(peak) / (1e6 if sys.platform == "darwin" else 1e6 / 1024)


def cimenta(*arguments: object, statuses: Sequence[int] = (0, 1, 3)) -> Process:
    return Process("-m", "compliance", *arguments, statuses=statuses)
