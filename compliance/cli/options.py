"""Options that several commands take. Each `help` is a key of `templates/text/help/options.yaml`."""

import os
import re
from enum import IntEnum
from pathlib import Path
from typing import Annotated

import typer

from compliance.common.measure import UnitSystem
from compliance.common.text import Language
from compliance.engine.results import Verdict


class Exit(IntEnum):
    PASS = 0
    FAIL = 1
    UNUSABLE = 2
    INCOMPLETE = 3

    @classmethod
    def of(cls, verdict: Verdict) -> "Exit":
        return cls[verdict.upper()]


DesignArgument = Annotated[Path, typer.Argument(help="design", metavar="DESIGN", show_default=False)]
EditionOption = Annotated[str | None, typer.Option("--edition", help="edition", metavar="YEAR")]
Rules = Annotated[Path | None, typer.Option("--rules", help="rules", metavar="DIR")]
Strict = Annotated[bool, typer.Option("--strict", help="strict")]
Lang = Annotated[Language | None, typer.Option("--lang", help="lang")]
Units = Annotated[UnitSystem, typer.Option("--units", help="units")]
JsonFile = Annotated[str | None, typer.Option("--json", help="json", metavar="FILE")]
Summary = Annotated[Path | None, typer.Option("--summary", help="summary", metavar="FILE")]


def is_batch(paths: list[Path], summary: Path | None) -> bool:
    return len(paths) > 1 or summary is not None or os.path.isdir(paths[0]) or _is_pattern(paths[0])  # noqa: PTH112


def expanded(paths: list[Path]) -> list[Path]:
    """A pattern that matches nothing is kept, to be reported as not found."""
    return [
        found
        for p in paths
        for found in (_is_pattern(p) and sorted(p.parent.glob(re.sub(r"\*+", "*", p.name)))) or [p]
    ]


def _is_pattern(path: Path) -> bool:
    """On Windows, `*.yaml` reaches the program as it was typed."""
    return any(mark in path.name for mark in "*?") and not os.path.lexists(path)
