"""Write docs/catalogue.md, and a page for each edition in docs/norma/: `python -m scripts.catalogue`."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from compliance.assessment import shipped_law
from compliance.engine.editions import clauses, shipped_editions
from compliance.engine.facts import Subject
from compliance.engine.law import Law
from compliance.engine.working import word
from compliance.review.catalogue import Entry, entry_of

DOCS = Path(__file__).resolve().parent.parent / "docs"

INTRODUCTION = """\
# Catalogue

The editions, the things that a [rule](rules.md) may apply to, and every name that a formula may use.
`python -m scripts.catalogue` writes this page and each edition's from `rules/`.
A test fails when one is stale."""

EDITION_INTRODUCTION = """\
# {norm}

{published}. Así aplica Cimenta esta edición, en el orden de la norma. **No es el texto oficial:**
el respaldo de cada renglón dice de dónde se tomó, y lo que está «sin confirmar»
[falta cotejarlo](../confirming.md) con la Gaceta.
`cimenta rules CLAVE --edition {edition}` muestra todo aquello en que se apoya una regla."""

PARTS = {
    "norm": "La norma",
    "methods": "Métodos, donde la norma los deja abiertos",
    "doubts": "Dudas y advertencias",
}


def pages() -> dict[Path, str]:
    laws = [shipped_law(edition) for edition in shipped_editions()]
    lines = {DOCS / "norma" / f"{law.pack.edition}.md": _edition(law) for law in laws}
    return {
        path: "\n".join(page) + "\n" for path, page in (lines | {DOCS / "catalogue.md": _names(laws)}).items()
    }


def _edition(law: Law) -> Iterator[str]:
    contents = law.pack.contents
    yield EDITION_INTRODUCTION.format(
        norm=contents.norm, published=f"Publicada el {contents.published.es}", edition=contents.edition
    )
    for folder, part in PARTS.items():
        yield from ("", f"## {part}")
        for topic, name in contents.topics.items():
            files = [
                (f.place.file, c) for f, c in clauses() if c.clause == topic and f"/{folder}/" in f.place.file
            ]
            if files:
                yield from (
                    "",
                    f"### {contents.sections.get(topic, '')} {name.es.capitalize()}".replace("  ", " "),
                )
            for file, clause in files:
                entries = [entry_of(law, name) for name in clause.ids if name in law.pack.provisions]
                yield from ("", f"**{clause.title.es}** · [{file}](../../{file})")
                yield from _table(["Concepto", "Dice", "Respaldo"], map(_entry, entries))
    yield from ("", "## Fuentes")
    used = {cited.source for cited in law.pack.cited.values()}
    yield from _table(
        ["Clave", "Fuente"], ([_code(k), s.es] for k, s in contents.sources.items() if k in used)
    )


def _entry(entry: Entry) -> list[str]:
    lines = [line.es.translate({ord(sign): f"\\{sign}" for sign in "*_<["}) for line in entry.readable]
    if entry.sort == "rule":
        things = entry.law.vocabulary.things
        lines.append(
            "Para: " + "; ".join(dict.fromkeys(things[t.whole].title.es.lower() for t in entry.things))
        )
    basis = f"{word(entry.cited.basis).es}<br>{_code(entry.cited.source)}"
    return [f"{entry.provision.title.es}<br>{_code(entry.id)}", "<br>".join(lines), basis]


def _names(laws: Sequence[Law]) -> Iterator[str]:
    bases = ("text", "quoted", "unconfirmed", "practice")
    yield from (INTRODUCTION, "", "## Editions")
    rows = []
    for pack in (law.pack for law in laws):
        held = [cited.basis for cited in pack.cited.values()]
        counts = (len(pack.contents.rules), len(held), *map(held.count, bases))
        rows.append(
            [f"[{pack.edition}](norma/{pack.edition}.md)", pack.contents.published.en, *map(str, counts)]
        )
    yield from _table(["Edition", "Published", "Rules", "All entries", *map(_code, bases)], rows)
    vocabulary = laws[-1].vocabulary
    yield from ("", "## Things")
    things = ([_code(t.name), t.title.en, _link(t.frame.subject)] for t in vocabulary.things.values())
    yield from _table(["`applies_to`", "Checks", "Its names"], things)
    yield from ("", "## Subjects", "")
    yield "A subject sees its own names, those of what it is a kind of, and those of what it lies within."
    for name, subject in sorted(vocabulary.declared.subjects.items()):
        yield from _subject(name, subject, laws[-1])


def _subject(name: str, subject: Subject, law: Law) -> Iterator[str]:
    said = [f"{subject.title.en}."]
    if subject.kind_of:
        said.append(f"A kind of {', '.join(map(_link, subject.kind_of))}.")
    if subject.within:
        said.append(f"Lies within {' or '.join(map(_link, subject.within))}.")
    yield from ("", f"### Subject {name}", "", " ".join(said))
    rows = [
        [
            _code(key),
            f.holds.spelled.en,
            f.title.en,
            f.method.en if f.method else f"The field {_code(f.field)}",
        ]
        for key, f in subject.facts.items()
    ]
    rows += [
        [_code(key), "", "", f"The outer subject's {_code(outer)}"] for key, outer in subject.outer.items()
    ]
    for key in law.pack.contents.define.get(name, {}):
        entry = entry_of(law, f"{name}.{key}")
        file, holds = entry.place.file, law.names_of(entry.id).kind(key).spelled.en
        rows.append(
            [_code(key), holds, entry.provision.title.en, f"[{file.removeprefix('rules/')}](../{file})"]
        )
    yield from _table(["Name", "Holds", "Meaning", "Comes from"], rows)


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    if lines := [_row(row) for row in rows]:
        yield from ("", _row(headings), "|---" * len(headings) + "|", *lines)


def _row(cells: Sequence[str]) -> str:
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def _code(text: str) -> str:
    return f"`{text}`"


def _link(subject: str) -> str:
    return f"[{subject}](#subject-{subject})"


if __name__ == "__main__":
    for path, page in pages().items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(page, encoding="utf-8", newline="\n")
