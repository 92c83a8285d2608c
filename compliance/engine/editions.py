"""`rules/` into the pack of each edition. A file holds one clause, with all its editions side by side."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import Field

from compliance.common.document import Entries, Items, Node
from compliance.common.errors import InputError, Place, Problem
from compliance.common.model import Model, YesNo, unknown, validated
from compliance.common.resources import RULES
from compliance.common.text import Text, say
from compliance.engine.amending import amended, joined, yaml_file, yaml_files
from compliance.engine.schema import Basis, Bilingual, Line

FOLDERS = ("norm", "methods", "doubts")

_READ = ("text", "quoted")
_CARRIED_OVER = ("unconfirmed", "carried-over")


class Source(Model):
    basis: Basis
    es: Line
    en: Line


class Edition(Model):
    norm: Line
    published: Bilingual
    in_force: YesNo
    sources: dict[str, Source] = Field(default_factory=dict)
    sections: dict[str, Line] = Field(default_factory=dict)


class Index(Model):
    topics: dict[str, Bilingual]
    sources: dict[str, Source]
    editions: dict[str, Edition]


class Clause(Model):
    """One file. Its entries are validated once they are resolved for an edition."""

    title: Bilingual
    clause: Line
    cited: Any
    order: int = 10_000
    define: dict[str, dict[str, dict[str, Any]]] = Field(default_factory=dict)
    combinations: dict[str, dict[str, Any]] = Field(default_factory=dict)
    rules: tuple[dict[str, Any], ...] = ()

    @property
    def ids(self) -> list[str]:
        defined = [f"{subject}.{name}" for subject, names in self.define.items() for name in names]
        return [*(r["id"] for r in self.rules), *(f"combinations.{n}" for n in self.combinations), *defined]


def shipped_editions() -> list[str]:
    return list(_index(RULES)[1].editions)


@cache
def clauses(folder: Path = RULES) -> list[tuple[Entries, Clause]]:
    """Each file as written and as validated, in the order in which its rules are applied."""
    files = (file for name in FOLDERS for file in yaml_files(folder / name, f"rules/{name}/"))
    return sorted(((file, validated(Clause, file)) for file in files), key=lambda pair: pair[1].order)


def resolve_edition(edition: str, folder: Path = RULES) -> Entries:
    written, index = _index(folder)
    resolver = _Resolver(index, edition)
    return joined([_heading(written, edition), *(resolver.file(file) for file, _ in clauses(folder))])


@cache
def _index(folder: Path) -> tuple[Entries, Index]:
    written = yaml_file(folder / "editions.yaml", "rules/editions.yaml")
    return written, validated(Index, written)


def _heading(index: Entries, edition: str) -> Entries:
    """What a pack says of itself, with the sources of this edition and of those before it."""
    editions = index.group("editions")
    heading = editions.group(edition).without("sources")
    for key, value in {"format": "1", "edition": edition, "topics": index["topics"]}.items():
        heading.put(key, value, heading.place)
    for holder in (index, *(editions.group(year) for year in editions if year <= edition)):
        for name in (sources := holder.without().group("sources")):
            heading.group("sources").put(name, sources.group(name).without("basis"), sources.places[name])
    return heading


class _Resolver:
    def __init__(self, index: Index, edition: str) -> None:
        self._index, self._edition = index, edition
        self._years = list(index.editions)

    def file(self, file: Entries) -> Entries:
        part, written = Entries(file.place), file.without()
        for subject, place in (define := written.group("define")).places.items():
            part.group("define").put(subject, self._group(file, define.group(subject)), place)
        part.put("combinations", self._group(file, written.group("combinations")), file.place)
        part.put("rules", rules := Items(file.place), file.place)
        for rule in filter(None, (self._entry(file, rule) for rule in file.records("rules"))):
            rules.put(rule, rule.place)
        return part

    def _group(self, file: Entries, written: Entries) -> Entries:
        group = Entries(written.place)
        for name, place in written.places.items():
            if entry := self._entry(file, written.group(name)):
                group.put(name, entry, place)
        return group

    def _entry(self, file: Entries, written: Entries) -> Entries | None:
        """As this edition has it, if it does."""
        since = written.text("since") or self._years[0]
        citing = written if "cited" in written else file
        place = citing.places["cited"]
        citations = dict(self._citations(citing["cited"], since, place))
        changes = [year for year in self._years if year in written]
        if uncited := [year for year in (since, *changes) if year not in citations]:
            raise _error(say("pack.uncited", edition=uncited[0]), written.place, "cited")
        if since > self._edition:
            return None
        entry = written.without("since", "cited", *changes)
        if "basis" in entry or "source" in entry:
            raise _error(say("pack.cited_instead"), written.place, "cited")
        for year in (year for year in changes if year <= self._edition):
            if not isinstance(change := written[year], Entries):
                raise _error(say("reading.expected_mapping"), written.places[year], year)
            entry = amended(entry, change)
        if "clause" not in entry:
            entry.put("clause", file["clause"], file.places["clause"])
        last = max(year for year in citations if year <= self._edition)
        basis, source = citations[last]
        # What was read for one edition says nothing of the next.
        if basis in _READ and last != self._edition:
            basis, source = _CARRIED_OVER
        entry.put("basis", basis, place)
        entry.put("source", source, place)
        return entry

    def _citations(self, cited: Node, since: str, place: Place) -> Iterator[tuple[str, tuple[str, str]]]:
        """The basis and the source for each edition that is cited."""
        for year, citation in cited.items() if isinstance(cited, Entries) else [(since, cited)]:
            if year not in self._years:
                known = ", ".join(self._years)
                raise _error(say("pack.unknown_edition", name=year, known=known), place, "cited")
            sources = self._index.sources | self._index.editions[year].sources
            name = citation.text("source") if isinstance(citation, Entries) else str(citation)
            if name not in sources:
                raise _error(unknown("pack.unknown_source", name, sources), place, f"cited.{year}")
            # A source of the norm may also be cited for a usual practice, but never for a higher basis.
            as_practice = isinstance(citation, Entries) and citation.text("basis") == "practice"
            yield year, ("practice" if as_practice else sources[name].basis, name)


def _error(message: Text, place: Place, field: str) -> InputError:
    return InputError(Problem(message, place, field))
