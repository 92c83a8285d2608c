"""A user's pack that restates what is unconfirmed, for an engineer to confirm or correct line by line.

As written it changes no value and no basis. It restates each formula, so that what an office confirmed
stays the very thing that it read, whatever a later release ships.
"""

import os
import textwrap
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import yaml

from compliance.common.errors import InputError
from compliance.common.files import write_file
from compliance.common.text import Language, Text, say
from compliance.engine.law import Law
from compliance.review.catalogue import Entry

OFFICIAL_SOURCE = "gaceta"

_RESTATED = (
    "value", "cases", "factors", "reversible", "when", "let", "provided", "require", "declare", "warn",
    "doubt", "condition", "unchecked", "unless_declared",
)  # fmt: skip
_WIDTH = 110


def write_starter_pack(folder: Path, law: Law, listed: Sequence[Entry], language: Language) -> Path:
    """Into a new or empty folder, since all the files of a pack are read as one."""
    file = folder / say("rules.starter_file", edition=law.pack.edition).to(language)
    try:
        if os.path.lexists(folder) and (not folder.is_dir() or any(folder.iterdir())):
            raise InputError.of(say("rules.folder_in_use"), folder)
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError.of(say("files.unwritable", cause=error.strerror), folder) from error
    write_file(file, "".join(f"{line}\n" for line in _Starter(law, language).lines(listed)).encode())
    return file


class _Starter:
    def __init__(self, law: Law, language: Language) -> None:
        self._pack, self._language = law.pack, language

    def lines(self, listed: Sequence[Entry]) -> Iterator[str]:
        yield from self._heading()
        by_subject: dict[str, list[Entry]] = defaultdict(list)
        for entry in listed:
            if entry.sort == "definition":
                by_subject[entry.subject].append(entry)
        if by_subject:
            yield from ("", "define:")
        for subject, definitions in by_subject.items():
            yield f"  {subject}:"
            yield from (line for entry in definitions for line in self._entry(entry, "    "))
        for sort in ("combination", "rule"):
            if group := [entry for entry in listed if entry.sort == sort]:
                yield from ("", f"{sort}s:")
                yield from (line for entry in group for line in self._entry(entry, "  "))

    def _heading(self) -> Iterator[str]:
        norm = self._pack.contents.norm
        advice = say("rules.starter_advice", norm=norm, source=OFFICIAL_SOURCE).to(self._language)
        yield from (f"# {line}".rstrip() for line in advice.splitlines())
        name = say("rules.starter_name").to(self._language)
        official = say("rules.starter_source", norm=norm)._asdict()
        yield from _yaml({"format": "1", "name": name, "extends": self._pack.edition})
        yield from _yaml({"sources": {OFFICIAL_SOURCE: official}})

    def _entry(self, entry: Entry, indent: str) -> Iterator[str]:
        written, provision = self._pack.written(entry.id), entry.provision
        yield ""
        for text in (
            say("terminal.failure", title=provision.title, clause=provision.clause),
            *entry.readable,
        ):
            yield from self._comment(text, indent)
        yield indent + (f"- id: {entry.id}" if entry.sort == "rule" else f"{entry.id.partition('.')[2]}:")
        fields = {key: written[key] for key in (*_RESTATED, "clause", "basis", "source") if key in written}
        yield from (f"{indent}  {line}" for line in _yaml(fields))

    def _comment(self, text: Text, indent: str) -> list[str]:
        lead = f"{indent}# "
        words = text.to(self._language)
        return textwrap.wrap(words, _WIDTH, initial_indent=lead, subsequent_indent=f"{lead}  ")


class _Dumper(yaml.SafeDumper):
    """Every scalar of a pack is read as text, so none needs quotes to stay text."""

    yaml_implicit_resolvers: dict[Any, Any] = {}  # noqa: RUF012

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, indentless=False)


def _yaml(fields: dict[str, Any]) -> list[str]:
    text = yaml.dump(_bare(fields), Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=10_000)
    return text.splitlines()


def _bare(node: object) -> object:
    if isinstance(node, dict):
        return {key: _bare(value) for key, value in node.items()}
    return [_bare(item) for item in node] if isinstance(node, list) else str(node)
