"""A pile under lateral load, beside openpile."""

import json
import os
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.timing import Row, faster, medians
from compliance.assessment import assess, shipped_law
from compliance.mechanics.lateral_pile import PileCase, Shafts, bend
from compliance.mechanics.profile import Profile, Water
from compliance.mechanics.py_curves import LateralSoil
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
            yield from _lateral(peer, soil)


def _lateral(peer: "subprocess.Popen[str]", soil: str) -> Iterator[Row]:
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
    assert error(_analysis(exact)) < 0.02
    alone, trail, peer_time = medians(
        lambda: _analysis(exact),
        lambda: assess(design, LAW, only={rule}),
        lambda: theirs(coarsest),
        rounds=11,
    )
    against = f"openpile, in {coarsest:g} m elements"
    yield faster(
        f"a pile in {soil} on p-y curves to 2 %: mesh, curves and solution", alone, against, peer_time, 20
    )
    yield faster("the same from a design, with its combinations, to the Trail", trail, against, peer_time, 20)


def _analysis(case: dict[str, Any]) -> dict[str, float]:
    """The work that openpile does, for a free head in one submerged layer. Sand at 35° has 22 MN/m³."""
    (layer,), size = case["layers"], case["size"]
    profile = Profile(np.array([layer["bottom"]]), np.array([layer["unit_weight"]]), Water(0, 10))
    values = [layer.get(key, 0) for key in ("cohesion", "strain_50", "friction_angle")]
    soil = LateralSoil(profile, *np.array([[*values, 0, 22_000]], dtype=float).T)
    shaft = Shafts(*np.array([[size, 0, case["length"], 0, 0]]).T)
    rigidity = case["modulus"] * np.pi * size**4 / 64
    found = bend(shaft, PileCase(*np.array([[rigidity, -1, 1, 1, case["shear"], 0, 0]]).T), soil)
    return {"y_head": found.deflection[0, 0], "M_max": found.peak[0]}
