"""The designs that are timed."""

import math
import random
from pathlib import Path
from typing import Any

import yaml

from compliance.common.resources import SAMPLES
from tests.designs import REFERENCE, reference

HOUSE = REFERENCE / "house.yaml"
PROJECTS = {
    "the box on friction piles": SAMPLES / "torre-sobre-pilotes-de-friccion.yaml",
    "the masonry house": SAMPLES / "casa-de-mamposteria.yaml",
    "the shed on control piles": SAMPLES / "pilotes-de-control.yaml",
    "the warehouse on inclusions": SAMPLES / "inclusiones-rigidas.yaml",
}


def many_footings(count: int) -> dict[str, Any]:
    """The house's ground under a 5 m grid of footings, whose sizes and loads all differ."""
    chance, side = random.Random(count), math.ceil(math.sqrt(count))
    design: dict[str, Any] = reference("house")
    first = design["footings"][0]

    def footing(index: int) -> dict[str, Any]:
        place = {"x": f"{5 * (index % side)} m", "y": f"{5 * (index // side)} m"}
        sides = {key: f"{chance.randrange(160, 225, 5)} cm" for key in ("width", "length")}
        loads = {name: dict(load) for name, load in first["loads"].items()}
        loads["dead"]["P"] = f"{chance.uniform(30, 45):.1f} t"
        return {**first, "id": f"Z-{index + 1}", **place, **sides, "loads": loads}

    design["building"] |= {"area": f"{25 * count} m2", "perimeter": f"{20 * side} m"}
    return design | {"footings": [footing(index) for index in range(count)]}


def saved(design: dict[str, Any], path: Path) -> Path:
    path.write_text(
        yaml.dump(design, Dumper=yaml.CSafeDumper, default_flow_style=None, sort_keys=False), "utf-8"
    )
    return path
