"""A memorandum, with its attachments and its signatures."""

from compliance import signing
from compliance.assessment.trail import Trail
from compliance.audit.dossier import Dossier, Manifest, attachment_names
from compliance.audit.signer import Signer
from compliance.common.errors import InputError
from compliance.common.releases import development_digest
from compliance.common.text import say
from compliance.design.design import Design
from compliance.design.reading import design_from
from compliance.engine.readable import Formatter
from compliance.memorandum.pdf import render, typesetter


def issue(design: Design, trail: Trail, formatter: Formatter, full: bool, signer: Signer | None) -> bytes:
    pen = signer.pen() if signer else None
    pdf = unsigned_memorandum(design, trail, dossier_of(design, trail, formatter, full))
    return pen(pdf, formatter.language) if pen else pdf


def dossier_of(design: Design, trail: Trail, formatter: Formatter, full: bool) -> Dossier:
    source = design.source
    # Such as one unpacked from an archive made on Windows, whose accents are in another encoding.
    if any("\ud800" <= letter <= "\udfff" for letter in source.main):
        raise InputError.of(say("verify.garbled_name"), source.main)
    if design_from(source.main, source.files).model_dump() != design.model_dump():
        raise InputError.of(say("verify.changed_in_memory"), source.main)
    manifest = Manifest(
        format=1,
        design=source.main,
        inputs=attachment_names(source.files),
        language=formatter.language,
        units=formatter.units,
        full=full,
        typesetter=typesetter(),
        code=development_digest(),
    )
    return Dossier(manifest, source.files, trail.pack.to_json(), trail.to_json().encode())


def unsigned_memorandum(design: Design, trail: Trail, dossier: Dossier) -> bytes:
    manifest = dossier.manifest
    formatter = Formatter(manifest.language, manifest.units)
    rendered = render(design, trail, formatter, manifest.full, dossier.attachments(), manifest.code)
    boxes = {role: rendered.signature_boxes[role] for role in signing.ROLES}
    return signing.add_signature_fields(rendered.pdf, boxes)
