"""Whole processes, as a user waits for them."""

import shutil
from collections.abc import Iterator
from pathlib import Path

from benchmarks.designs import HOUSE, PROJECTS, many_footings, saved
from benchmarks.timing import Process, Row, at_most, cimenta, medians, seconds


def check(folder: Path) -> Iterator[Row]:
    imports = Process("-c", "import numpy, pint; from pydantic import BaseModel")
    ours, theirs = medians(cimenta("check", HOUSE), imports, rounds=11)
    yield at_most("`check` on the house", ours, "importing numpy, pint and pydantic", theirs, 2)


def projects(folder: Path) -> Iterator[Row]:
    """Each must pass: a check that stopped for want of a datum would be timed on less than the whole work."""
    checks = [cimenta("check", file, statuses=(0,)) for file in (HOUSE, *PROJECTS.values())]
    house, *others = medians(*checks)
    for name, ours in zip(PROJECTS, others, strict=True):
        yield at_most(f"`check` on {name}", ours, "the house", house, 3)


def memo(folder: Path) -> Iterator[Row]:
    one_line = Process("-c", "import weasyprint; weasyprint.HTML(string='<p>One line</p>').write_pdf()")
    ours, theirs = medians(cimenta("memo", HOUSE, "-o", folder / "memo.pdf"), one_line)
    yield at_most("`memo` on the house, signed", ours, "a one-line PDF", theirs, 5)


def footings(folder: Path) -> Iterator[Row]:
    files = {count: saved(many_footings(count), folder / f"{count}.yaml") for count in (50, 500, 5000)}
    for name, options in (("`check`", ()), ("`check --json`", ("--json", folder / "trail.json"))):
        few, many, most = (cimenta("check", file, *options) for file in files.values())
        fifty, five_hundred = medians(few, many, rounds=3)
        row = at_most(f"{name} on 500 footings that load each other", five_hundred, "50 footings", fifty, 5)
        met = row.met and many.megabytes < 500
        yield row._replace(
            ours=f"{row.ours}, {many.megabytes:.0f} MB", target=f"{row.target}, under 500 MB", met=met
        )
        (five_thousand,) = medians(most, rounds=1)
        yield _growth(f"{name} on 5,000 footings", (five_thousand, most), "500", (five_hundred, many))


def batch(folder: Path) -> Iterator[Row]:
    measured = []
    for count in (100, 1000):
        (designs := folder / f"batch-{count}").mkdir()
        for index in range(count):
            shutil.copy(HOUSE, designs / f"{index}.yaml")
        process = cimenta("check", designs, "--summary", folder / f"summary-{count}.csv")
        measured.append((medians(process, rounds=1)[0], process))
    yield _growth("`check` on 1,000 houses", measured[1], "100", measured[0])


def _growth(work: str, large: tuple[float, Process], against: str, small: tuple[float, Process]) -> Row:
    time, memory = large[0] / small[0], large[1].megabytes / small[1].megabytes
    ours, theirs = (f"{seconds(taken)}, {process.megabytes:.0f} MB" for taken, process in (large, small))
    result = f"{time:.2g} times the time, {memory:.2g} the memory"
    return Row(work, ours, f"{against}: {theirs}", result, "at most 10", max(time, memory) <= 10)
