"""A memorandum checked against itself, offline: its signatures, its rules, its trail and its pages."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from os import PathLike
from pathlib import Path

from compliance import signing
from compliance.assessment import assess, is_released, shipped_law, stored_law
from compliance.audit import pages
from compliance.audit.dossier import RULES, Dossier, StoredTrail
from compliance.audit.reproduction import disagreements
from compliance.audit.signer import KeyFile, Signer
from compliance.audit.trusted import trusted_certificates
from compliance.audit.verification import NotFitToSign, PagesStanding, RulesStanding, Verification
from compliance.common.errors import InputError, Place, Problem, Refusal
from compliance.common.files import MEGABYTE, read_file
from compliance.common.text import Text, say
from compliance.common.version import __version__
from compliance.design.design import Design
from compliance.design.reading import design_from
from compliance.engine.editions import shipped_editions
from compliance.engine.pack import Pack
from compliance.engine.readable import Reader
from compliance.engine.trail import Trail
from compliance.memorandum.pdf import render, typesetter

LARGEST_PDF = 200 * MEGABYTE


def verify_file(file: str | PathLike[str], trust: Sequence[KeyFile] = ()) -> Verification:
    return verify_pdf(read_file(Path(file), LARGEST_PDF), str(file), trust)


def verify_pdf(pdf: bytes, name: str, trust: Sequence[KeyFile] = ()) -> Verification:
    inspection = signing.inspect(pdf, trusted_certificates(trust), name)
    result = Verification(inspection.signatures, inspection.findings, attachments=inspection.attachments)
    try:
        dossier = Dossier.of(inspection.attachments)
        stored = dossier.stored_trail()
        result = replace(result, program=stored.program)
        design = design_from(dossier.manifest.design, dossier.inputs)
        trail = assess(design, stored_law(dossier.rules, RULES), stored.strict)
        differing = tuple(disagreements(dossier, stored, trail))
    except Refusal as refusal:
        return replace(result, disagreements=(refusal.message,))
    except InputError as error:
        return replace(result, disagreements=tuple(problem.text for problem in error.problems))
    except (ArithmeticError, ValueError) as error:  # Attached rules can give values that no soil has.
        return replace(result, disagreements=(say("verify.cannot_compute", cause=error),))
    standing, faults = _pages(inspection, dossier, stored, design, trail)
    result = replace(result, disagreements=differing, pages=standing, page_faults=tuple(faults))
    return _with_rules(result, design, trail)


def countersign(pdf: bytes, name: str, signer: Signer) -> tuple[bytes, Verification]:
    """Add a signature to a memorandum, signed or not. Raises `NotFitToSign` unless it verifies."""
    pen = signer.pen()
    result = verify_pdf(pdf, name)
    alterations = [finding for finding in result.alterations if finding != say("signatures.unsigned")]
    if alterations or not result.honest:
        rules = [say("verify.rules_altered", edition=result.edition)] if result.rules == "altered" else []
        reasons = [
            say("verify.will_not_sign"),
            *alterations,
            *rules,
            *result.disagreements,
            *result.page_faults,
        ]
        raise NotFitToSign(*(Problem(reason, Place(name)) for reason in reasons))
    signed = pen(pdf, Dossier.of(result.attachments).manifest.language)
    inspection = signing.inspect(signed)
    return signed, replace(result, signatures=inspection.signatures, alterations=inspection.findings)


def _with_rules(result: Verification, design: Design, trail: Trail) -> Verification:
    pack = trail.pack
    result = replace(
        result,
        project=design.project.name,
        edition=pack.edition,
        verdict=trail.verdict,
        provisional=trail.provisional,
        rules_name=pack.contents.name,
    )
    if pack.edition not in shipped_editions():
        return replace(result, rules="altered")
    today = shipped_law(pack.edition)
    result = replace(result, rules=_standing(pack, today.pack), differences=pack.differences_from(today.pack))
    if result.rules == "shipped":
        return replace(result, verdict_today=trail.verdict)
    with suppress(InputError):  # The design may declare a clause that only its own pack has.
        result = replace(result, verdict_today=assess(design, today, trail.strict).verdict)
    return result


def _standing(pack: Pack, shipped: Pack) -> RulesStanding:
    if pack.digest == shipped.digest:
        return "shipped"
    return "own" if pack.contents.name else "released" if is_released(pack) else "altered"


def _pages(
    inspection: signing.Inspection, dossier: Dossier, stored: StoredTrail, design: Design, trail: Trail
) -> tuple[PagesStanding, list[Text]]:
    pdf, manifest = inspection.revision, dossier.manifest
    reader = Reader(manifest.language, manifest.units)
    try:
        texts = pages.page_texts(pdf)
        if faults := list(pages.headline_faults(texts, stored, design.source.digest)):
            return "differ", faults
        with suppress(InputError):  # Without WeasyPrint's libraries, nothing can be set again.
            model = render(design, trail, reader, manifest.full)
            faults = list(pages.text_faults(texts, pages.page_texts(model.pdf)))
            if not faults or (stored.program, manifest.typesetter) == (__version__, typesetter()):
                faults = faults or list(pages.picture_faults(pdf, model.pdf))
                faults += pages.overlay_faults(inspection.overlays, model.signature_boxes.values())
                return ("differ" if faults else "match"), faults
        faults = list(pages.result_faults(texts, stored, trail.pack, reader))
        faults += pages.covered_text_faults(pdf, inspection.overlays)
    except Refusal as refusal:
        faults = [refusal.message]
    return ("differ" if faults else "partly"), faults
