"""openpile's side of the lateral analyses. It needs numpy 1, so it runs in a Python of its own.

With no argument, it writes its results into `tests/data/openpile.json`. With `serve`, it answers each line
`[case, element length]` with a line of results.
"""

import io
import json
import sys
from contextlib import redirect_stdout
from importlib.metadata import version
from pathlib import Path
from typing import Any

from openpile.construct import Layer, Model, Pile, SoilProfile
from openpile.materials import PileMaterial
from openpile.soilmodels import API_clay, API_sand
from openpile.winkler import winkler

STORED = Path(__file__).parent.parent / "tests" / "data" / "openpile.json"


def soil_of(case: dict[str, Any]) -> SoilProfile:
    layers, top = [], 0.0
    for layer in case["layers"]:
        if "cohesion" in layer:
            curves = API_clay(Su=layer["cohesion"], eps50=layer["strain_50"], kind="cyclic")
        else:
            curves = API_sand(phi=layer["friction_angle"], kind="cyclic")
        bottom = -layer["bottom"]
        layers.append(
            Layer(name="layer", top=top, bottom=bottom, weight=layer["unit_weight"], lateral_model=curves)
        )
        top = bottom
    return SoilProfile(name="soil", top_elevation=0, water_line=-case["water_table"], layers=layers)


def analyse(case: dict[str, Any], element_length: float) -> dict[str, float]:
    size, tip = case["size"], -case["length"]
    concrete = PileMaterial.custom(unitweight=24, young_modulus=case["modulus"], poisson_ratio=0.2)
    model = Model(
        name="model",
        pile=Pile.create_tubular("pile", 0, tip, diameter=size, wt=size / 2, material=concrete),
        soil=soil_of(case),
        element_type="EulerBernoulli",
        coarseness=element_length,
        distributed_axial=False,
        base_axial=False,
    )
    model.set_support(elevation=tip, Tz=True)
    if case["head"] == "fixed":
        model.set_support(elevation=0, Rx=True)
    model.set_pointload(elevation=0, Py=case["shear"], Mx=-case["moment"])
    with redirect_stdout(io.StringIO()):
        result = winkler(model)
    return {
        "y_head": float(f"{result.deflection['Deflection [m]'].iloc[0]:.5g}"),
        "M_max": float(f"{result.forces['M [kNm]'].abs().max():.5g}"),
    }


stored = json.loads(STORED.read_text("utf-8"))
if sys.argv[1:] == ["serve"]:
    for line in sys.stdin:
        name, length = json.loads(line)
        print(json.dumps(analyse(stored["cases"][name], length)), flush=True)
else:
    stored["openpile"] = version("openpile")
    for each in stored["cases"].values():
        each |= analyse(each, stored["element_length"])
    STORED.write_text(json.dumps(stored, indent=1) + "\n", "utf-8")
