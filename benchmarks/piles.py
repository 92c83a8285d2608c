"""A pile under lateral load, beside openpile."""

import json
import os
import subprocess
from collections.abc import Iterator
from pathlib import Path

from benchmarks.timing import Row, faster, medians
from compliance.assessment import assess, shipped_law
from tests.designs import design_of, find, value
from tests.lateral import OPENPILE, lone_pile

LAW = shipped_law("1987")


def lateral(folder: Path) -> Iterator[Row]:
    """openpile needs numpy 1, so it answers from the Python that `OPENPILE_PYTHON` names, once it is warm."""
    if not (python := os.environ.get("OPENPILE_PYTHON")):
        yield Row("lateral analysis of a pile", "not run: set `OPENPILE_PYTHON`")
        return
    command = [python, str(Path(__file__).with_name("openpile_peer.py")), "serve"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as peer:
        for soil in ("clay", "sand"):
            yield _lateral(peer, soil)


def _lateral(peer: "subprocess.Popen[str]", soil: str) -> Row:
    name, rule = f"{soil}, free head", "piles.lateral_response"
    design, exact = design_of(lone_pile(OPENPILE[name])), OPENPILE[name]

    def error(found: dict[str, float]) -> float:
        return max(abs(found[key] / exact[key] - 1) for key in ("y_head", "M_max"))

    def theirs(element_length: float) -> dict[str, float]:
        print(json.dumps([name, element_length]), file=peer.stdin, flush=True)
        return json.loads(peer.stdout.readline())

    report = find(assess(design, LAW, only={rule}), rule)
    assert error({key: value(report, key) for key in ("y_head", "M_max")}) < 0.02
    coarsest = next(length for length in (4, 2, 1.5, 1, 0.75, 0.5, 0.25) if error(theirs(length)) < 0.02)
    times = medians(lambda: assess(design, LAW, only={rule}), lambda: theirs(coarsest), rounds=15)
    against = f"openpile, in {coarsest:g} m elements"
    return faster(f"a pile in {soil} on p-y curves to 2 %, to the Trail", times[0], against, times[1], 20)
