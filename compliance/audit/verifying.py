"""A memorandum checked against itself, offline: its signatures, its rules, its trail and its pages."""

from collections.abc import Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path

from compliance import signing
from compliance.assessment import shipped_law
from compliance.assessment.naming import about, doubt_text
from compliance.audit import pages
from compliance.audit.archives import CannotRun
from compliance.audit.dossier import Dossier, StoredTrail, maker_of_newer_format, read_trail
from compliance.audit.issuer import Reissued, archived_issuer, reissued_by, typesetter_needed, unknown_release
from compliance.audit.reproduction import borderline_checks, disagreements
from compliance.audit.signer import KeyFile, Signer
from compliance.audit.today import checked_today
from compliance.audit.trusted import trusted_certificates
from compliance.audit.verification import NotFitToSign, RulesStanding, Verification
from compliance.common.errors import Place, Problem, Refusal
from compliance.common.files import MEGABYTE, read_file
from compliance.common.releases import Release, releases
from compliance.common.text import say
from compliance.common.version import __version__
from compliance.engine.editions import shipped_editions

LARGEST_PDF = 200 * MEGABYTE


def verify_file(file: str | PathLike[str], trust: Sequence[KeyFile] = ()) -> Verification:
    return verify_pdf(read_file(Path(file), LARGEST_PDF), str(file), trust)


def verify_pdf(pdf: bytes, name: str, trust: Sequence[KeyFile] = ()) -> Verification:
    inspection = signing.inspect(pdf, trusted_certificates(trust), name)
    result = Verification(
        inspection.signatures,
        inspection.findings,
        attachments=inspection.attachments,
        document_timestamps=inspection.timestamps,
    )
    try:
        program = maker_of_newer_format(inspection.attachments)
        if program and program not in (*releases(), __version__):
            return replace(result, program=program, needs=(unknown_release(program),))
        dossier = Dossier.of(inspection.attachments)
        stored = dossier.stored_trail()
        result = replace(result, program=stored.program, code=dossier.manifest.code)
        return _examined(result, inspection, dossier, stored)
    except Refusal as refusal:
        return replace(result, disagreements=(refusal.message,))


def countersign(pdf: bytes, name: str, signer: Signer) -> tuple[bytes, Verification]:
    """Add a signature to a memorandum, signed or not. Raises `NotFitToSign` unless it verifies."""
    pen = signer.pen()
    result = verify_pdf(pdf, name)
    alterations = [finding for finding in result.alterations if finding != say("signatures.unsigned")]
    if alterations or not result.honest:
        rules = [say("verify.rules_altered", edition=result.edition)] if result.rules == "altered" else []
        reasons = [
            say("verify.will_not_sign"),
            *result.needs,
            *alterations,
            *rules,
            *result.disagreements,
            *result.page_faults,
        ]
        raise NotFitToSign(*(Problem(reason, Place(name)) for reason in reasons))
    signed = pen(pdf, Dossier.of(result.attachments).manifest.language)
    inspection = signing.inspect(signed)
    return signed, replace(result, signatures=inspection.signatures, alterations=inspection.findings)


def _examined(
    result: Verification, inspection: signing.Inspection, dossier: Dossier, stored: StoredTrail
) -> Verification:
    whole = dossier.whole_trail()
    try:
        release = archived_issuer(stored.program, dossier.manifest.code)
        reissued = reissued_by(release, dossier, stored)
    except CannotRun as error:
        result = _by_todays_code(replace(result, needs=(error.need,)), dossier, stored)
        return _with_pages(result, inspection, stored, Reissued(), None)
    if reissued.refused:
        return replace(result, disagreements=reissued.refused)
    found = read_trail(reissued.trail.encode())
    rules = _standing(found, reissued, release)
    borderline = tuple(borderline_checks(found, reissued))
    as_today = release is None and rules == "shipped" and not borderline
    result = replace(
        result,
        project=reissued.project,
        edition=found.edition,
        verdict=found.verdict,
        provisional=found.provisional,
        partial=found.partial,
        doubts=tuple(
            about(c.element, doubt_text(c.reason.text, c.evidence))
            for c in found.checks
            if c.doubt and c.reason
        ),
        conditions=tuple(about(each.element, each.message.text) for each in found.conditions),
        by_its_own_code=True,
        disagreements=tuple(disagreements(stored, whole, found, reissued)),
        borderline=borderline,
        rules=rules,
        rules_name=found.rules.name,
        differences=reissued.differences,
        today=None if as_today else checked_today(dossier, found),
        needs=reissued.lacking(),
    )
    return _with_pages(result, inspection, stored, reissued, release)


def _by_todays_code(result: Verification, dossier: Dossier, stored: StoredTrail) -> Verification:
    """The attached rules are not used: nothing here can tell whether they are their release's."""
    today = checked_today(dossier, stored)
    return replace(
        result,
        project=today.project,
        edition=stored.edition if today.verdict else None,
        verdict=today.verdict,
        provisional=today.provisional,
        partial=today.partial,
        today=today,
    )


def _standing(found: StoredTrail, reissued: Reissued, release: Release | None) -> RulesStanding:
    if found.rules.name:
        return "own"
    # A release may be given the rules of an earlier one, and never those of a later.
    record = list(releases().values())
    earlier = record[: record.index(release)] if release else record
    digest, edition = found.rules.digest, found.edition
    if not reissued.shipped_rules and all(each.rules.get(edition) != digest for each in earlier):
        return "altered"
    is_todays = edition in shipped_editions() and shipped_law(edition).pack.digest == digest
    return "shipped" if is_todays else "released"


def _with_pages(
    result: Verification,
    inspection: signing.Inspection,
    stored: StoredTrail,
    reissued: Reissued,
    release: Release | None,
) -> Verification:
    pdf, faults = inspection.revision, []
    try:
        texts = pages.page_texts(pdf)
        if reissued.pdf:
            faults = list(pages.text_faults(texts, pages.page_texts(reissued.pdf)))
            faults = faults or list(pages.picture_faults(pdf, reissued.pdf))
            if faults and (need := typesetter_needed(release)):
                result, faults = replace(result, needs=(need,)), []
            elif not (faults := [*faults, *pages.overlay_faults(inspection.overlays, reissued.boxes)]):
                return replace(result, pages="match")
        faults = [*pages.verdict_faults(texts, stored.verdict), *faults]
    except Refusal as refusal:
        faults = [refusal.message]
    return replace(result, pages="differ" if faults else "unknown", page_faults=tuple(faults))
