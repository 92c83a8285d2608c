"""`check` and `verify` over many files. One bad file stops nothing."""

import os
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Any

from compliance.assessment import assess, law_for, law_of
from compliance.assessment.naming import doubt_text
from compliance.assessment.remarks import missing_from
from compliance.assessment.trail import Trail
from compliance.audit.signatures import signing_remarks
from compliance.audit.verification import Verification
from compliance.common.errors import InputError, Problem
from compliance.common.files import json_text
from compliance.common.text import Text, joined, say
from compliance.design.reading import read_design
from compliance.engine.results import STATUSES, Check
from compliance.review.batch.files import Job, gather, is_folder, other_use
from compliance.review.batch.rows import EXIT_STATUS, WORST_FIRST, Command, FileOutcome, FileResult, Finding
from compliance.review.batch.workers import on_all_cores

# Called with the number of files done, and the total.
Progress = Callable[[int, int], None]

_MOST_REASONS = 3


@dataclass(frozen=True)
class Batch:
    command: Command
    rows: tuple[FileResult, ...]

    @property
    def tally(self) -> dict[FileOutcome, int]:
        """From the worst outcome to the best."""
        counts = Counter(row.outcome for row in self.rows)
        return {outcome: counts[outcome] for outcome in WORST_FIRST if counts[outcome]}

    @property
    def exit_status(self) -> int:
        return EXIT_STATUS[next(iter(self.tally))]

    def to_json(self) -> str:
        files = [_entry(self.command, row) for row in self.rows]
        whole = {"format": 1, "command": self.command, "exit_status": self.exit_status, "tally": self.tally}
        return json_text(whole | {"files": files})


def check_all(
    paths: Sequence[Path], progress: Progress, *, edition: str | None, rules: Path | None, strict: bool
) -> Batch:
    if edition is not None:
        law_of(edition, rules)  # A bad edition or pack is refused once, not for every file.
    return _run("check", partial(_check, edition=edition, rules=rules, strict=strict), paths, progress)


def verify_all(paths: Sequence[Path], progress: Progress, *, trust: Sequence[Path]) -> Batch:
    return _run("verify", partial(_verify, trust=trust), paths, progress)


def _run(
    command: Command, task: Callable[[Job], FileResult], paths: Sequence[Path], progress: Progress
) -> Batch:
    found = gather(paths, command)
    jobs = [entry for entry in found if isinstance(entry, Job)]
    done: dict[Job, FileResult] = {}
    progress(0, len(jobs))
    for index, result in on_all_cores(task, jobs):
        done[jobs[index]] = result if isinstance(result, FileResult) else _stopped(jobs[index].file, result)
        progress(len(done), len(jobs))
    readers = {os.path.realpath(file): row.file for row in done.values() for file in row.inputs}
    rows = [entry if isinstance(entry, FileResult) else done[entry] for entry in found]
    named = {job.file for job in jobs if job.named}
    rows = [row if row.file in named else _unless_a_table(row, readers) for row in rows]
    return Batch(command, (*rows, *_empty_folders(command, paths, rows)))


def _stopped(file: Path, error: BaseException) -> FileResult:
    if isinstance(error, InputError):
        return FileResult(file, "unusable", problems=error.problems)
    if isinstance(error, BrokenProcessPool):
        return FileResult.unusable(file, say("batch.worker_died"))
    return FileResult.unusable(file, say("batch.program_fault", cause=f"{type(error).__name__}: {error}"))


def _unless_a_table(row: FileResult, readers: dict[str, Path]) -> FileResult:
    """Skip a file that proves to be another design's table, which is known only once all are read."""
    if row.outcome not in ("unusable", "skipped") or not (
        formatter := readers.get(os.path.realpath(row.file))
    ):
        return row
    return FileResult.skipped(row.file, say("batch.is_table", design=formatter.name))


def _empty_folders(
    command: Command, paths: Sequence[Path], rows: Sequence[FileResult]
) -> Iterator[FileResult]:
    taken_up = [row.file for row in rows if row.outcome != "skipped"]
    for folder in dict.fromkeys(filter(is_folder, paths)):
        real = os.path.realpath(folder)
        if not any(
            f.is_relative_to(folder) or Path(os.path.realpath(f)).is_relative_to(real) for f in taken_up
        ):
            yield FileResult.unusable(folder, say(f"batch.nothing_to_{command}"))


# A worker reads a user's pack once.
_law_of = cache(law_of)


def _check(job: Job, edition: str | None, rules: Path | None, strict: bool) -> FileResult:
    try:
        design = read_design(job.file)
    except InputError:
        if not job.named and (use := other_use(job.file)):
            return FileResult.skipped(job.file, use)
        raise
    tables = tuple(job.file.parent / name for name in design.source.files if name != design.source.main)
    try:
        trail = assess(design, _law_of(law_for(design, edition).pack.edition, rules), strict)
    except InputError as error:
        return FileResult(job.file, "unusable", design.project.name, problems=error.problems, inputs=tables)
    return _checked(job.file, design.project.name, trail, tables)


def _checked(file: Path, project: str, trail: Trail, tables: tuple[Path, ...]) -> FileResult:
    checks = trail.by_urgency()
    counts = Counter(check.status for check in checks)
    missing = missing_from(check for check in checks if check.status == "undetermined")
    doubts = (doubt_text(check.reason, check.evidence) for check in trail.doubts)
    governing = max(filter(_has_margin, checks), key=lambda check: check.utilisation or 0, default=None)
    return FileResult(
        file,
        trail.verdict,
        project,
        trail.edition,
        trail.pack.contents.name,
        trail.verdict,
        trail.provisional,
        partial=trail.partial,
        remarks=tuple(dict.fromkeys((*doubts, *(message for message, _ in missing)))),
        counts={status: counts[status] for status in STATUSES},
        governing=_finding(governing) if governing else None,
        open_checks=tuple(_finding(check) for check in checks if check.status in ("fail", "undetermined")),
        inputs=tables,
    )


def _has_margin(check: Check) -> bool:
    """Whether a check may govern. A count that is met does not: one boring of one is always 100 %."""
    sides = [side for side in (check.demand, check.capacity) if side]
    is_a_count = all(not side.unit and side.value % 1 == 0 for side in sides)
    return check.utilisation is not None and not (check.status == "pass" and is_a_count)


def _finding(check: Check) -> Finding:
    return Finding(check.rule, check.element, check.status, check.utilisation)


def _verify(job: Job, trust: Sequence[Path]) -> FileResult:
    from compliance.audit.verifying import verify_file

    result = verify_file(job.file, trust)
    signatures = result.signatures
    return FileResult(
        job.file,
        result.outcome,
        result.project,
        result.edition,
        result.rules_name,
        # The verdict of a memorandum that does not verify must not be read as its result.
        result.verdict if result.ok else None,
        result.provisional if result.ok else None,
        partial=result.partial if result.ok else None,
        remarks=(*_doubts_about(result), *signing_remarks(signatures, result.document_timestamps)),
        signers=tuple(s.claimed_name if s.self_issued and s.claimed_name else s.name for s in signatures),
        vouched=bool(signatures) and all(signature.trust == "trusted" for signature in signatures),
        verification=result.to_dict(),
        verdict_today=None if result.outcome == "not_verified" else result.verdict_today,
    )


def _doubts_about(result: Verification) -> Iterator[Text]:
    """Each note and answer that is not good, except the one about the signers, who have their own column."""
    if result.outcome == "cannot_verify":
        yield result.conclusion
    for question, mark, answer, details in result.notes():
        if mark != "good":
            yield joined([question, answer, *details[:_MOST_REASONS]], " ")
    for question, mark, answer, _ in result.answers():
        if mark != "good" and question != say("verify.ask_signers"):
            yield joined([question, answer], " ")


def _entry(command: Command, row: FileResult) -> dict[str, Any]:
    entry: dict[str, Any] = {
        "file": row.file.as_posix(),
        "outcome": row.outcome,
        "errors": [_error(problem) for problem in row.problems],
        "remarks": [remark._asdict() for remark in row.remarks],
    }
    if command == "verify":
        return entry | {"verification": row.verification}
    return entry | {
        "project": row.project,
        "edition": row.edition,
        "rules": row.rules_name,
        "provisional": row.provisional,
        "partial": row.partial,
        "counts": row.counts,
        "governing": row.governing._asdict() if row.governing else None,
        "open_checks": [finding._asdict() for finding in row.open_checks],
    }


def _error(problem: Problem) -> dict[str, Any]:
    return {**problem.place._asdict(), "field": problem.field, "message": problem.message._asdict()}
