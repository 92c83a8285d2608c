"""The two things that are compared: a design as it checks today, or a memorandum as it was signed."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from compliance.assessment import assess, law_for, stored_law
from compliance.audit.dossier import RULES, Dossier, StoredCheck
from compliance.audit.verification import Verification
from compliance.common.errors import InputError, Place, Problem, Refusal
from compliance.common.measure import Measure
from compliance.common.text import say
from compliance.design.design import Design
from compliance.design.reading import design_from, read_design
from compliance.engine.law import Law
from compliance.engine.results import Check, Status, Verdict


class CheckResult(NamedTuple):
    status: Status
    demand: Measure | None
    capacity: Measure | None
    utilisation: float | None


@dataclass(frozen=True)
class ComparedSide:
    """Only a memorandum's stored results have a `verification`. `results` go by rule and element."""

    file: Path
    design: Design
    law: Law
    verdict: Verdict
    provisional: bool
    partial: bool
    strict: bool
    results: dict[tuple[str, str], CheckResult]
    verification: Verification | None = None

    @property
    def in_doubt(self) -> bool:
        """Whether it is a memorandum that fails verification for any reason but a missing signature."""
        if self.verification is None:
            return False
        return not self.verification.honest or bool(
            set(self.verification.alterations) - {say("signatures.unsigned")}
        )


def sides_of(
    files: Sequence[Path], editions: Sequence[str], rules: Path | None, strict: bool
) -> tuple[ComparedSide, ComparedSide]:
    """One file is compared with itself under the options. With two, the options apply only to designs."""
    if len(editions) > 2:
        raise InputError.of(say("diff.two_editions"))
    first, second = (editions[0], editions[-1]) if editions else (None, None)
    sources = [_memorandum(file) if _is_pdf(file) else read_design(file) for file in files]
    if len(files) == 1:
        (file,), (source,) = files, sources
        design = source.design if isinstance(source, ComparedSide) else source
        if isinstance(source, ComparedSide) and len(editions) < 2:
            edition = second or source.law.pack.edition
            return source, _checked(file, design, edition, rules, strict or source.strict)
        if not editions and rules is None:
            raise InputError.of(say("diff.nothing_to_compare"), file)
        before = _checked(file, design, first if len(editions) == 2 else None, None, strict)
        return before, _checked(file, design, second, rules, strict)
    stored = sum(isinstance(source, ComparedSide) for source in sources)
    if (stored == 2 and (editions or rules or strict)) or (stored and len(editions) == 2):
        raise InputError.of(say("diff.options_for_designs"))
    before, after = (
        source if isinstance(source, ComparedSide) else _checked(file, source, edition, rules, strict)
        for file, source, edition in zip(files, sources, (first, second), strict=True)
    )
    return before, after


def _is_pdf(file: Path) -> bool:
    return file.suffix.lower() == ".pdf"


def _checked(
    file: Path, design: Design, edition: str | None, rules: Path | None, strict: bool
) -> ComparedSide:
    law = law_for(design, edition, rules)
    trail = assess(design, law, strict)
    return ComparedSide(
        file, design, law, trail.verdict, trail.provisional, trail.partial, strict, _results(trail.checks)
    )


def _memorandum(file: Path) -> ComparedSide:
    from compliance.audit.verifying import verify_file

    verification = verify_file(file)
    refused = Problem(say("diff.no_dossier"), Place(str(file)))
    try:
        dossier = Dossier.of(verification.attachments)
        trail = dossier.stored_trail()
        design, law = design_from(dossier.manifest.design, dossier.inputs), stored_law(dossier.rules, RULES)
    except Refusal as refusal:
        raise InputError(refused, Problem(refusal.message, refused.place)) from None
    except InputError as error:
        raise InputError(refused, *error.problems) from None
    results = _results(trail.checks)
    return ComparedSide(
        file,
        design,
        law,
        trail.verdict,
        trail.provisional,
        trail.partial,
        trail.strict,
        results,
        verification,
    )


def _results(checks: Iterable[Check | StoredCheck]) -> dict[tuple[str, str], CheckResult]:
    results = {}
    for check in checks:
        demand, capacity = (Measure(s.value, s.unit) if s else None for s in (check.demand, check.capacity))
        results[check.rule, check.element] = CheckResult(check.status, demand, capacity, check.utilisation)
    return results
