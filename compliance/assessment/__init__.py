"""A design and a rule pack, brought together into a trail."""

from collections.abc import Collection, Iterator
from dataclasses import fields, replace
from functools import cache, partial
from pathlib import Path

from compliance.assessment.claims import observations
from compliance.assessment.evidence import answer_in
from compliance.assessment.trail import Trail
from compliance.common.errors import InputError
from compliance.common.files import read_file
from compliance.common.model import refusal_of, unknown
from compliance.common.releases import releases
from compliance.common.text import Text, say
from compliance.common.yaml_reader import read_yaml
from compliance.design.design import WHOLE_BUILDING, Design
from compliance.design.glossary import declaration_key, is_retired
from compliance.engine.amending import LARGEST_FILE, resolve_user_pack
from compliance.engine.declarations import Declaration
from compliance.engine.editions import resolve_edition, shipped_editions
from compliance.engine.law import Law
from compliance.engine.pack import Pack
from compliance.engine.results import RuleMessage
from compliance.engine.run import run_rules
from compliance.quantities.searches import SearchLog
from compliance.quantities.study import Study
from compliance.quantities.vocabulary import VOCABULARY


@cache
def shipped_law(edition: str) -> Law:
    if edition not in shipped_editions():
        raise InputError.of(_no_such_edition(edition))
    return Law(Pack.of(VOCABULARY.with_subjects(resolve_edition(edition))), VOCABULARY)


def law_of(edition: str, rules: Path | None = None) -> Law:
    """A shipped edition; or a user's pack that extends it; or the rules recovered from a memorandum."""
    shipped = shipped_law(edition)
    if rules is None:
        return shipped
    if rules.suffix == ".json" and rules.is_file():
        return _recovered_law(rules, edition)
    facts = {name: subject.facts for name, subject in VOCABULARY.declared.subjects.items()}
    resolved = VOCABULARY.with_subjects(resolve_user_pack(rules, shipped.pack.document, facts))
    law = Law(Pack.of(resolved), VOCABULARY, extends=shipped)
    if idle := list(law.idle_definitions()):
        raise refusal_of(law.pack.document, idle)
    return law


def law_for(design: Design, edition: str | None = None, rules: Path | None = None) -> Law:
    if design.edition not in shipped_editions():
        raise refusal_of(design.source.document, [(("edition",), _no_such_edition(design.edition))])
    return law_of(edition or design.edition, rules)


def stored_law(content: bytes, file: str) -> Law:
    """The rules attached to a memorandum. If they are a user's pack, they extend the shipped edition."""
    pack = Pack.of(read_yaml(content, file))
    shipped = shipped_law(pack.edition)
    return Law(pack.completed_from(shipped.pack), VOCABULARY, extends=shipped if pack.contents.name else None)


def is_released(pack: Pack) -> bool:
    """Whether this or any earlier release shipped these very rules."""
    digests = {digest for release in releases().values() for digest in release.rules.values()}
    return pack.digest in digests or pack.digest == shipped_law(pack.edition).pack.digest


def _recovered_law(file: Path, edition: str) -> Law:
    law = stored_law(read_file(file, LARGEST_FILE), str(file))
    if law.pack.edition != edition:
        raise InputError.of(say("pack.other_edition", extends=law.pack.edition, edition=edition), file)
    if not law.pack.contents.name and not is_released(law.pack):
        raise InputError.of(say("pack.not_released", edition=edition), file)
    return law


def assess(
    design: Design,
    law: Law,
    strict: bool = False,
    only: Collection[str] | None = None,
    searches: SearchLog | None = None,
) -> Trail:
    study = Study(design, law, searches)
    elements = [element.id for _, element in design.elements()]
    found = run_rules(law, study.frame, elements, declarations_of(design, law), strict, only)
    warnings, conditions = (
        (*found.warnings, *_unused_input(design, law)),
        (*found.conditions, *_outdated(design)),
    )
    found = replace(found, warnings=warnings, conditions=conditions, partial=design.is_partial)
    trail = Trail(**{f.name: getattr(found, f.name) for f in fields(found)}, searches=study.searches.entries)
    if not design.claims or only is not None:
        return trail
    return replace(trail, claims=observations(design, law, trail, partial(_rerun, study.searches)))


def _outdated(design: Design) -> Iterator[RuleMessage]:
    for base in (*design.footings, *design.mats, *design.pile_groups):
        for key in dict.fromkeys(base.outdated):
            yield RuleMessage("input.outdated", base.id, say(f"inputs.outdated_{key}"))


def _rerun(searches: SearchLog, design: Design, law: Law | str, only: Collection[str]) -> Trail:
    """Apply some rules again. The declarations are dropped, since another edition may not know them."""
    undeclared = design.model_copy(update={"declarations": {}})
    return assess(undeclared, shipped_law(law) if isinstance(law, str) else law, only=only, searches=searches)


def _no_such_edition(edition: str) -> Text:
    return say("pack.unknown_edition", name=edition, known=", ".join(shipped_editions()))


def _declarable(law: Law) -> list[str]:
    return [rule.id for rule in law.pack.contents.rules if rule.statement]


def _unused_input(design: Design, law: Law) -> list[RuleMessage]:
    known = _declarable(law)
    retired = [name for name in design.declarations if name not in known]
    unused = [say("design.retired_declaration", name=declaration_key(name)) for name in retired]
    return [
        RuleMessage("input.left_out", WHOLE_BUILDING, said) for said in (*design.source.left_out, *unused)
    ]


def declarations_of(design: Design, law: Law) -> dict[str, Declaration]:
    known = _declarable(law)
    if strangers := [name for name in design.declarations if name not in known and not is_retired(name)]:
        faults = [(("declarations", n), unknown("design.unknown_declaration", n, known)) for n in strangers]
        raise refusal_of(design.source.document, faults)
    answers = {name: answer_in(typed) for name, typed in design.declarations.items()}
    return {name: answer for name, answer in answers.items() if answer is not None}
