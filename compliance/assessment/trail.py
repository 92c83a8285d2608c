"""The audit trail. It holds no clock time, path or host name."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from compliance.assessment.comparison import ClaimComparison
from compliance.assessment.trail_json import as_json, entries_of
from compliance.engine.results import RunResult


@dataclass(frozen=True)
class Trail(RunResult):
    """What the rules found, with the design's `claims` beside it.

    `searches` are what each search found. Those made to explain a claim are added when it is first read.
    """

    claims: tuple[ClaimComparison, ...] = ()
    searches: Sequence[dict[str, Any]] = field(default=(), repr=False, compare=False)

    def to_dict(self) -> dict[str, Any]:
        entries = entries_of(self, self.claims, self.searches)
        return {key: list(value) if isinstance(value, Iterator) else value for key, value in entries.items()}

    def to_json(self) -> str:
        return as_json(entries_of(self, self.claims, self.searches))
