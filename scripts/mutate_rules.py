"""Changes each number and operator in `rules/` in turn, and shows that a case in `tests/cases/` notices.

    python -m scripts.mutate_rules [PART_OF_A_FILE_NAME ...]

A formula is changed under the latest edition that has it, and only that edition's cases count. What no design
can reveal is excused, with its reason, in `tests/cases/unnoticeable/`. Exits with 1 if any other change goes
unnoticed, or if an excuse matches no unnoticed change.
"""

import gc
import sys
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from typing import Any, Literal, NamedTuple

import yaml

from compliance.assessment import shipped_law
from compliance.common.document import Entries, KeyPath
from compliance.common.errors import InputError
from compliance.common.text import FAST_LOADER
from compliance.engine.editions import shipped_editions
from compliance.engine.expression import parse
from compliance.engine.law import Law
from compliance.engine.pack import Pack
from compliance.engine.printing import source_of
from compliance.quantities.vocabulary import VOCABULARY
from scripts.formula_changes import changes
from tests.rule_cases import CASES, FOLDER, Case

Outcome = Literal["refused", "noticed", "unnoticed"]


class Mutant(NamedTuple):
    """One change to the formula at `path` in an edition's document."""

    edition: str
    provision: str
    path: KeyPath
    file: str
    formula: str
    shown: str

    @property
    def name(self) -> str:
        return f"{self.provision}: {self.shown}"


def entry_at(edition: str, path: KeyPath) -> Any:
    entry: Any = shipped_law(edition).pack.document
    for step in path:
        entry = entry[step]
    return entry


def formula_paths(entry: Any, holds_formulas: bool = False) -> Iterator[KeyPath]:
    """Where each expression is written within a provision."""
    for index, item in enumerate(entry) if isinstance(entry, list) else ():
        yield from ((index, *path) for path in formula_paths(item, holds_formulas))
    for key, value in entry.items() if isinstance(entry, Entries) else ():
        if not isinstance(value, str):
            yield from ((key, *path) for path in formula_paths(value, key in ("let", "factors")))
        elif holds_formulas or key in ("value", "when", "require", "that") or _is_last_case(entry, key):
            yield (key,)


def _is_last_case(entry: Entries, key: str) -> bool:
    """A rule and a guard also have an `otherwise`, which is no formula."""
    return key == "otherwise" and "id" not in entry and "that" not in entry


def mutants() -> Iterator[Mutant]:
    latest: dict[tuple[str, KeyPath, str], tuple[str, KeyPath]] = {}
    last_used = _listed("last-used.yaml")
    for edition in shipped_editions():
        for provision, path, _ in shipped_law(edition).pack.contents.provisions():
            if provision in last_used and edition > last_used[provision]:
                assert not cases_using(provision, edition), f"{edition} still uses {provision}"
                continue
            for within in formula_paths(entry_at(edition, path)):
                whole = (*path, *within)
                latest[provision, within, str(entry_at(edition, whole))] = edition, whole
    for (provision, _, formula), (edition, path) in latest.items():
        place = entry_at(edition, path[:-1]).places[path[-1]]
        for tree, shown in changes(parse(formula)):
            yield Mutant(edition, provision, path, f"{place.file}:{place.line}", source_of(tree), shown)


class RecordingProvisions(dict[str, Any]):
    """A pack's provisions, recording which are asked for."""

    asked: set[str]

    def __getitem__(self, name: str) -> Any:
        self.asked.add(name)
        return super().__getitem__(name)


@cache
def provisions_by_case(edition: str) -> dict[Case, set[str]]:
    pack = Pack.of(shipped_law(edition).pack.document)
    recording = vars(pack)["provisions"] = RecordingProvisions(pack.provisions)
    law = Law(pack, VOCABULARY)
    used: dict[Case, set[str]] = {}
    for case in (case for case in CASES if case.edition == edition):
        recording.asked = used[case] = set()
        assert not case.disagreements(law), f"{case.name} fails under {edition} with nothing changed"
    return used


def cases_using(provision: str, edition: str) -> list[Case]:
    return [case for case, used in provisions_by_case(edition).items() if provision in used]


# A case that noticed one change to a provision is tried first on the next.
_NOTICES: Counter[tuple[str, Case]] = Counter()


def outcome(mutant: Mutant) -> Outcome:
    try:
        law = mutated_law(mutant)
    except InputError:
        return "refused"
    cases = cases_using(mutant.provision, mutant.edition)
    for case in sorted(cases, key=lambda c: (-_NOTICES[mutant.provision, c], c.rule != mutant.provision)):
        if case.disagreements(law):
            _NOTICES[mutant.provision, case] += 1
            return "noticed"
    return "unnoticed"


def mutated_law(mutant: Mutant) -> Law:
    holder, key = entry_at(mutant.edition, mutant.path[:-1]), mutant.path[-1]
    written, holder[key] = holder[key], mutant.formula
    try:
        return Law(Pack.of(shipped_law(mutant.edition).pack.document), VOCABULARY)
    finally:
        holder[key] = written


def _listed(file: str) -> dict[str, str]:
    listed: dict[str, str] = yaml.load((FOLDER / "unnoticeable" / file).read_bytes(), FAST_LOADER)
    return listed


def faults(outcomes: dict[Mutant, Outcome], excused: set[str], not_run: set[str]) -> list[str]:
    """Changes that need a case, and excuses that no change needs. `not_run` names the changes left out."""
    unnoticed = [mutant for mutant, found in outcomes.items() if found == "unnoticed"]
    gaps = [f"{m.file}  unnoticed under {m.edition}  {m.name}" for m in unnoticed if m.name not in excused]
    needless = excused - {mutant.name for mutant in unnoticed} - not_run
    return gaps + [f"needless excuse  {name}" for name in sorted(needless)]


def main(parts: list[str]) -> int:
    every, excused = list(mutants()), set(_listed("excuses.yaml"))
    chosen = [mutant for mutant in every if any(part in mutant.file for part in parts or [""])]
    if not chosen:
        sys.exit(f"No formula is in a file named like {' or '.join(parts)}")
    for edition in {mutant.edition for mutant in chosen}:
        provisions_by_case(edition)  # Before the fork, so that the workers share it.
    gc.freeze()
    with ProcessPoolExecutor() as pool:
        outcomes = dict(zip(chosen, pool.map(outcome, chosen, chunksize=20), strict=True))
    found = faults(outcomes, excused, {mutant.name for mutant in every if mutant not in outcomes})
    counts = Counter("excused" if o == "unnoticed" and m.name in excused else o for m, o in outcomes.items())
    totals = ", ".join(f"{counts[word]} {word}" for word in ("refused", "noticed", "excused", "unnoticed"))
    print(*found, f"{len(outcomes)} changes: {totals}", sep="\n")
    return bool(found)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
