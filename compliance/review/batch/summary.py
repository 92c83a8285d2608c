"""A batch as a spreadsheet, one row for each file."""

import codecs
import zipfile
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import get_args

from compliance.assessment.naming import element_text
from compliance.common.document import excerpt
from compliance.common.errors import InputError
from compliance.common.files import write_file
from compliance.common.spreadsheet import SUFFIXES, CellValue, as_csv, as_workbook
from compliance.common.text import Language, Text, joined, say
from compliance.engine.working import word
from compliance.review.batch.rows import Command, FileResult, outcome_text

# Kept among a workbook's properties, where it survives being saved again.
_MARK = "cimenta-batch-summary"
_LONGEST_CELL = 2000
_FILLS = {
    "unusable": "D9D9D9", "fail": "F8CBAD", "not_verified": "F8CBAD",
    "incomplete": "FFE699", "cannot_verify": "FFE699",
}  # fmt: skip


def _yes_or_no(answer: bool | None) -> Text | None:
    return None if answer is None else word(str(answer).lower())


def _percentage(row: FileResult) -> float | None:
    """The governing utilisation in per cent, rounded unless that would make it exactly 100."""
    if row.governing is None or row.governing.utilisation is None:
        return None
    share = 100 * row.governing.utilisation
    return share if round(share, 1) == 100 else round(share, 1)


_Columns = dict[str, Callable[[FileResult], CellValue | Text]]
_LEADING: _Columns = {
    "file": lambda row: str(row.file),
    "outcome": lambda row: outcome_text(row.outcome),
    "project": lambda row: row.project,
    "edition": lambda row: int(row.edition) if row.edition and row.edition.isdecimal() else row.edition,
    "rules": lambda row: row.rules_name,
}
_OWN: dict[Command, _Columns] = {
    "check": {
        "provisional": lambda row: _yes_or_no(row.provisional),
        "failed": lambda row: row.counts.get("fail"),
        "undetermined": lambda row: row.counts.get("undetermined"),
        "passed": lambda row: row.counts.get("pass"),
        "utilisation": _percentage,
        "rule": lambda row: row.governing.rule if row.governing else None,
        "element": lambda row: element_text(row.governing.element) if row.governing else None,
        "failures": lambda row: joined(row.having("fail"), "; "),
    },
    "verify": {
        "verdict": lambda row: word(row.verdict) if row.verdict else None,
        "provisional": lambda row: _yes_or_no(row.provisional),
        "signers": lambda row: "; ".join(row.signers),
        "vouched": lambda row: _yes_or_no(row.vouched),
    },
}
_LAST: _Columns = {"remarks": lambda row: joined([*(p.text for p in row.problems), *row.remarks], " | ")}
# After the rest, so that programs that read the summary by position find each column where it was.
_ADDED: dict[Command, _Columns] = {
    "check": {"partial": lambda row: _yes_or_no(row.partial)},
    "verify": {
        "verdict_today": lambda row: word(row.verdict_today) if row.verdict_today else None,
        "partial": lambda row: _yes_or_no(row.partial),
    },
}


def check_format(path: Path) -> None:
    if path.suffix.lower() not in SUFFIXES:
        raise InputError.of(say("batch.summary_format"), path)


def write_summary(path: Path, command: Command, rows: Sequence[FileResult], language: Language) -> None:
    columns = _LEADING | _OWN[command] | _LAST | _ADDED[command]
    table = [[_cell(value(row), language) for value in columns.values()] for row in rows]
    headings = _headings(columns, language)
    if path.suffix.lower() == ".csv":
        write_file(path, as_csv([headings, *table]))
    else:
        fills = {(at, 2): _FILLS[r.coloured_as] for at, r in enumerate(rows, 2) if r.coloured_as in _FILLS}
        write_file(path, as_workbook(say("batch.sheet").to(language), [headings, *table], _MARK, fills))


def is_summary(path: Path) -> bool:
    try:
        if not path.is_file():
            return False
        if path.suffix.lower() == ".xlsx":
            with zipfile.ZipFile(path) as book, book.open("docProps/core.xml") as properties:
                return _MARK.encode() in properties.read(10_000)
        with path.open("rb") as stream:
            start = stream.read(200).removeprefix(codecs.BOM_UTF8).decode(errors="replace")
    except Exception:  # A damaged archive fails in many ways, and none of them makes it a summary.
        return False
    return any(start.startswith(",".join(_headings(_LEADING, language))) for language in get_args(Language))


def _headings(columns: Iterable[str], language: Language) -> list[str]:
    return [say(f"batch.column_{name}").to(language) for name in columns]


def _cell(value: CellValue | Text, language: Language) -> CellValue:
    value = value.to(language) if isinstance(value, Text) else value
    if not isinstance(value, str):
        return value
    return excerpt(value, _LONGEST_CELL) or None
