#!/bin/sh
# Sets everything up and runs the tests. Arguments go to pytest.
set -eu
cd "$(dirname "$0")/.."
. scripts/setup.sh
install_project '.[dev]'

# The tests that need these are skipped without them, except in CI.
lacking=
command -v pdfsig >/dev/null || lacking="poppler-utils"
command -v chromium >/dev/null || lacking="$lacking chromium"
[ -z "$lacking" ] || install_packages $lacking || [ -z "${CI:-}" ]

# Many tests start the program anew, which would compile it each time.
unset PYTHONDONTWRITEBYTECODE

# One BLAS thread for each worker, or they fight over the cores.
OPENBLAS_NUM_THREADS=1 exec .venv/bin/python -m pytest --numprocesses auto --dist worksteal "$@"
