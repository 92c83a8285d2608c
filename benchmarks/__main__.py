"""Prints the table of `docs/speed.md`. Arguments name the benchmarks to run; without any, all run."""

import compileall
import os
import sys
import tempfile
from pathlib import Path

import compliance
from benchmarks import peers, piles, processes

BENCHMARKS = (
    processes.check,
    processes.projects,
    processes.memo,
    peers.bearing,
    peers.settlement,
    peers.slope,
    piles.lateral,
    processes.footings,
    processes.batch,
)

# As in an installed package, whatever the environment says about writing bytecode.
compileall.compile_dir(Path(compliance.__file__).parent, quiet=1)

with tempfile.TemporaryDirectory() as folder:
    os.environ["CIMENTA_HOME"] = folder
    print("| Work | Cimenta | Against | Result | Target |\n|---|---|---|---|---|")
    for benchmark in BENCHMARKS:
        if benchmark.__name__ in sys.argv[1:] or not sys.argv[1:]:
            for row in benchmark(Path(folder)):
                print(row, flush=True)
