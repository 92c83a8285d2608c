"""Stores what a release makes, for later ones to open. It is a step of `scripts.release`."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import compliance
from compliance.common.releases import development_digest
from compliance.common.resources import SAMPLES
from compliance.design.writing import write_design

FROZEN = Path(__file__).parent.parent / "tests" / "frozen"

# Their memoranda rest on searches.
_SEARCHED = {"excavation": "excavacion.yaml", "wall": "muro-en-voladizo.yaml"}
_PACK = """\
format: 1
name: Criterios de la oficina
extends: 2023
sources:
  manual: Manual de diseño de la oficina, capítulo 3
define:
  site:
    F_R_high: {value: 0.60, basis: practice, source: manual}
rules:
  - id: office.least_depth
    title: Profundidad mínima de desplante
    clause: Manual de la oficina, 3.2
    basis: practice
    source: manual
    for: shallow
    require: depth >= 0.8 [m]
"""


def freeze(folder: Path) -> None:
    (folder / "pack").mkdir(parents=True)
    (folder / "pack" / "office.yaml").write_text(_PACK, "utf-8")
    command = [sys.executable, "-m", "compliance", "rules", "--starter", str(folder / "starter")]
    subprocess.run(command, check=True, capture_output=True)
    (folder / "design.yaml").write_bytes((SAMPLES / "casa.yaml").read_bytes())
    design = compliance.load(folder / "design.yaml")
    (folder / "design.xlsx").write_bytes(write_design(design, ".xlsx", "es"))
    trail = compliance.memo(design, folder / "memorandum.pdf")
    (folder / "trail.json").write_text(trail.to_json(), "utf-8")
    compliance.memo(compliance.load(folder / "design.xlsx"), folder / "own-rules.pdf", rules=folder / "pack")
    for name, sample in _SEARCHED.items():
        compliance.memo(compliance.load(SAMPLES / sample), folder / f"{name}.pdf")


if __name__ == "__main__":
    if (target := FROZEN / compliance.__version__).exists() or development_digest():
        sys.exit("Only a new release is frozen: run `python -m scripts.release`.")
    # The key that signs is thrown away.
    with tempfile.TemporaryDirectory() as home:
        os.environ["CIMENTA_HOME"] = home
        freeze(target)
