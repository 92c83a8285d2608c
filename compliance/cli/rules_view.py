"""An edition's rules in the terminal."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import get_args

from rich.text import Text as Styled

from compliance.cli.terminal import Terminal, plain_table
from compliance.common.spelling import spanish_key
from compliance.common.text import Text
from compliance.design.design import Design
from compliance.engine.facts import Supplied
from compliance.engine.law import Law
from compliance.engine.schema import Basis
from compliance.engine.vocabulary import Thing
from compliance.engine.working import term_of, word
from compliance.review.catalogue import Entry

_STYLES = {"text": "green", "unconfirmed": "yellow"}


class RulesView:
    def __init__(self, terminal: Terminal, law: Law) -> None:
        self._terminal, self._law = terminal, law

    def many(self, found: Sequence[Entry], with_definitions: bool) -> None:
        terminal = self._terminal
        listed = [entry for entry in found if with_definitions or entry.sort == "rule"]
        self._edition()
        table = plain_table()
        for heading in ("id", "title", "basis"):
            table.add_column(terminal.words(f"rules.column_{heading}"), no_wrap=heading != "title")
        for clause, group in _by_clause(listed).items():
            table.add_row("", Styled(terminal.read(clause), "bold"))
            for entry in group:
                basis = Styled(terminal.read(word(entry.cited.basis)), _STYLES.get(entry.cited.basis, ""))
                table.add_row(entry.id, terminal.read(entry.provision.title), basis)
            table.add_section()
        terminal.show(table)
        counts = Counter(entry.cited.basis for entry in listed)
        tally = ", ".join(f"{terminal.read(word(b))}: {counts[b]}" for b in get_args(Basis) if counts[b])
        terminal.line(terminal.words("rules.tally", count=len(listed), tally=tally))
        if len(listed) < len(found):
            terminal.line(terminal.words("rules.not_listed", count=len(found) - len(listed)))
        terminal.line(terminal.words("rules.how_to_open", example=listed[0].id), "dim")

    def one(self, entry: Entry, wanted: Thing | None) -> None:
        """For the kind of element that is `wanted`, or else for the first that it applies to."""
        terminal, provision = self._terminal, entry.provision
        self._edition()
        terminal.show()
        terminal.line(f"{entry.id} · {terminal.read(provision.title)}", "bold")
        self._formulas(entry, "  ")
        terminal.show()
        terminal.line(terminal.words("rules.clause", clause=provision.clause))
        basis = terminal.words("rules.basis", basis=word(provision.basis))
        terminal.line(basis, _STYLES.get(provision.basis, ""))
        terminal.line(terminal.words("rules.source", source=provision.source))
        terminal.line(
            terminal.words("rules.written_at", place=entry.place.to(terminal.formatter.language)), "dim"
        )
        thing = next(filter(wanted and wanted.includes, entry.things))
        if len(wholes := dict.fromkeys(each.whole for each in entry.things)) > 1:
            title = self._law.vocabulary.things[thing.whole].title
            others = " | ".join(whole for whole in wholes if whole != thing.whole)
            terminal.line(terminal.words("rules.shown_for", title=title, others=others))
        entries, facts = entry.rests_on([thing])
        files = [other.place.file for other in entries]
        entries.sort(key=lambda other: files.index(other.place.file))
        for sort in ("definition", "combination"):
            if group := [other for other in entries if other.sort == sort]:
                terminal.heading(f"rules.rests_on_{sort}s")
            for other in group:
                self._brief(other, word(other.cited.basis))
        for key, is_input in (("rules.computed", False), ("rules.inputs", True)):
            if lines := dict.fromkeys(
                self._fact(each) for each in facts if bool(each.fact.field) == is_input
            ):
                terminal.heading(key)
            for line in lines:
                terminal.line(line)

    def _fact(self, supplied: Supplied) -> str:
        fact, read = supplied.fact, self._terminal.read
        named = ": ".join(filter(None, [fact.symbol, read(fact.title)]))
        if fact.field:
            named += f" [{read(Text(spanish_key(fact.field), fact.field))}]"
        return f"  {named}. {read(fact.method)}" if fact.method else f"  {named}"

    def names(self, thing: Thing) -> None:
        """What a rule that applies to this may use, and the parts that offer more."""
        terminal, names = self._terminal, self._law.namespace(thing.frame)
        terminal.heading("rules.available", thing=thing.name)
        table = plain_table()
        for heading in ("name", "holds", "title"):
            table.add_column(terminal.words(f"rules.column_{heading}"))
        for name in dict.fromkeys(names.names()):
            meaning = term_of(names, name).meaning or Text.same("")
            table.add_row(name, terminal.read(names.kind(name).spelled), terminal.read(meaning))
        terminal.show(table)
        for part in self._law.vocabulary.things.values():
            if part != thing and thing.includes(part):
                terminal.line(f"--for {part.name}: {terminal.read(part.title)}", "dim")

    def unconfirmed(self, listed: Sequence[Entry], design: Design | None, starter: Path | None) -> None:
        terminal = self._terminal
        self._edition()
        sources = {source: n for n, source in enumerate(dict.fromkeys(e.provision.source for e in listed), 1)}
        for clause, group in _by_clause(listed).items():
            terminal.show()
            terminal.line(terminal.read(clause), "bold")
            for entry in group:
                self._brief(entry, Text.same(str(sources[entry.provision.source])))
        if sources:
            terminal.heading("rules.sources")
        for source, number in sources.items():
            terminal.line(f"  [{number}] {terminal.read(source)}")
        terminal.show()
        project = design.project.name if design else ""
        terminal.line(
            terminal.words(
                "rules.left_in_design" if design else "rules.left", count=len(listed), project=project
            ),
            "bold",
        )
        if starter:
            terminal.line(terminal.words("rules.starter_written", file=starter, folder=starter.parent))
        elif listed and not self._law.extends:
            terminal.line(terminal.words("rules.how_to_confirm"), "dim")

    def _edition(self) -> None:
        terminal, contents = self._terminal, self._law.pack.contents
        terminal.line(f"{contents.norm} · {terminal.read(contents.published)}", "bold")
        if not contents.in_force:
            terminal.line(terminal.words("terminal.not_in_force", edition=contents.edition))
        if contents.name:
            terminal.line(terminal.words("rules.with_pack", name=contents.name))

    def _brief(self, entry: Entry, note: Text) -> None:
        read = self._terminal.read
        self._terminal.line(f"  {entry.id} · {read(entry.provision.title)} [{read(note)}]", "cyan")
        self._formulas(entry, "      ")

    def _formulas(self, entry: Entry, indent: str) -> None:
        for line in entry.readable:
            self._terminal.line(indent + self._terminal.read(line))


def _by_clause(listed: Sequence[Entry]) -> dict[Text, list[Entry]]:
    """As one would look them up in the norm."""
    groups: dict[Text, list[Entry]] = defaultdict(list)
    topics = list(listed[0].law.pack.contents.topics) if listed else []
    place = {topic: index for index, topic in enumerate(topics)}
    for entry in sorted(listed, key=lambda e: (place.get(e.cited.clause, len(place)), e.sort != "rule")):
        groups[entry.heading].append(entry)
    return groups
