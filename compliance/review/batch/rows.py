"""What a batch keeps of each file: little enough that thousands fit in memory."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal, NamedTuple

from compliance.assessment.naming import element_text
from compliance.common.errors import Problem
from compliance.common.text import Text, say
from compliance.engine.results import Status, Verdict
from compliance.engine.working import word

Command = Literal["check", "verify"]
FileOutcome = Literal[
    "unusable", "fail", "not_verified", "incomplete", "cannot_verify", "pass", "verified", "skipped"
]

EXIT_STATUS: dict[FileOutcome, int] = {
    "unusable": 2, "fail": 1, "not_verified": 1, "incomplete": 3, "cannot_verify": 3,
    "pass": 0, "verified": 0, "skipped": 0,
}  # fmt: skip
WORST_FIRST = tuple(EXIT_STATUS)


class Finding(NamedTuple):
    rule: str
    element: str
    status: Status
    utilisation: float | None

    @property
    def text(self) -> Text:
        return say("batch.finding", rule=self.rule, element=element_text(self.element))


@dataclass(frozen=True)
class FileResult:
    """`remarks` say why a file was skipped, or what `verify` found. `inputs` are the files that it read."""

    file: Path
    outcome: FileOutcome
    project: str | None = None
    edition: str | None = None
    rules_name: str | None = None
    verdict: Verdict | None = None
    provisional: bool | None = None
    problems: tuple[Problem, ...] = ()
    remarks: tuple[Text, ...] = ()
    counts: Mapping[Status, int] = field(default_factory=dict)
    governing: Finding | None = None
    open_checks: tuple[Finding, ...] = ()
    inputs: tuple[Path, ...] = ()
    signers: tuple[str, ...] = ()
    vouched: bool | None = None
    verification: Mapping[str, Any] | None = None
    verdict_today: Verdict | None = None
    partial: bool | None = None

    @classmethod
    def unusable(cls, file: Path, message: Text) -> "FileResult":
        return cls(file, "unusable", problems=(Problem(message),))

    @classmethod
    def skipped(cls, file: Path, reason: Text) -> "FileResult":
        return cls(file, "skipped", remarks=(reason,))

    @property
    def coloured_as(self) -> FileOutcome:
        """A verified memorandum whose verdict would differ today must not pass unnoticed."""
        differs_today = self.outcome == "verified" and self.verdict_today != self.verdict
        return "incomplete" if differs_today else self.outcome

    def having(self, status: Status) -> list[Text]:
        return [finding.text for finding in self.open_checks if finding.status == status]


def outcome_text(outcome: FileOutcome) -> Text:
    return word(outcome) if outcome in ("pass", "fail", "incomplete") else say(f"batch.{outcome}")
