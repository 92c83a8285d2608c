"""The piles that openpile analysed, as designs."""

import json

from tests.designs import bare
from tests.published import DATA

OPENPILE = json.loads((DATA / "openpile.json").read_text("utf-8"))["cases"]
_UNITS = {"bottom": "m", "unit_weight": "kN/m3", "cohesion": "kPa", "friction_angle": "deg", "strain_50": ""}


def lone_pile(case):
    """The case's loads are factored, and the earthquake's factor is 1.1. openpile's water weighs 10 kN/m³."""
    layers = [
        {key: f"{value} {_UNITS[key]}".strip() for key, value in each.items()} for each in case["layers"]
    ]
    pile = {
        "id": "P",
        "kind": "point",
        "section": "circle",
        "size": f"{case['size']} m",
        "head": "0 m",
        "tip": f"{case['length']} m",
        "grid": {"columns": 1, "rows": 1},
        "elastic_modulus": f"{case['modulus']:.0f} kPa",
        "head_fixity": case["head"],
        "loads": {
            "dead": {"P": "100 kN"},
            "seismic_x": {"Vx": f"{case['shear'] / 1.1:.6f} kN", "My": f"{case['moment'] / 1.1:.6f} kN-m"},
        },
    }
    site = {"zone": "I", "water_table": f"{case['water_table']} m", "gravity": "10 m/s2"}
    return bare(layers=layers, site=site, pile_groups=[pile])
