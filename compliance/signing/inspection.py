"""Answers, offline, whether a PDF is signed, whether it is unaltered, and who signed it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC
from io import BytesIO
from types import MappingProxyType

from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature

from compliance.common.errors import InputError, Refusal
from compliance.common.text import Text, say
from compliance.signing import changes, envelope
from compliance.signing.attachments import read_attachments
from compliance.signing.certificates import Certificate, one_line
from compliance.signing.contact import LICENCE_PREFIX, REGISTRATION_PREFIX, read_contact
from compliance.signing.fields import overlays, role_of
from compliance.signing.model import Inspection, Signature
from compliance.signing.trust import judge_signer, judge_timestamp

# Each signature is compared with every later revision, so the work grows with the square of this.
MOST_REVISIONS = 40


def inspect(pdf: bytes, trusted_certificates: Sequence[Certificate] = (), file: str = "") -> Inspection:
    """A damaged PDF gives findings. Only what is no PDF at all is an `InputError`, which names `file`."""
    looks_signed = b"/ByteRange" in pdf
    if b"%PDF-" not in pdf[:1024] and not looks_signed:
        raise InputError.of(say("signatures.not_a_pdf"), file)
    findings: list[Text] = []
    with _noting(findings, say("signatures.damaged")):
        return _inspect(pdf, trusted_certificates, findings)
    return Inspection(looks_signed, tuple(findings))


@contextmanager
def _noting(findings: list[Text], failure: Text) -> Iterator[None]:
    """Turn any failure into a finding: damaged bytes fail in more ways than the parsers have names for."""
    try:
        yield
    except Exception as error:
        findings.append(error.message if isinstance(error, Refusal) else failure)


def _inspect(pdf: bytes, trusted: Sequence[Certificate], findings: list[Text]) -> Inspection:
    document = _open(pdf)
    embedded: list[EmbeddedPdfSignature] = document.embedded_regular_signatures
    signatures = []
    for number, each in enumerate(embedded, start=1):
        with _noting(findings, say("signatures.unreadable", number=number)):
            signatures.append(_describe(each, pdf, trusted))
            if not signatures[-1].valid:
                findings.append(say("signatures.broken", number=number))
            elif not changes.only_signed_since(each):
                findings.append(say("signatures.changed_after", number=number))
    if not embedded:
        findings.append(say("signatures.unsigned"))
    elif _end(embedded[-1]) < len(pdf):
        findings.append(say("signatures.appended"))
    if changes.signatures_ever(document) != len(embedded):
        findings.append(say("signatures.lost"))

    revision = pdf[: _end(embedded[0])] if embedded else pdf
    first = _open(revision)
    findings += changes.visible_changes(first, document)
    attachments: dict[str, bytes] = {}
    with _noting(findings, say("signatures.attachments_damaged")):
        attachments = read_attachments(first)
    return Inspection(
        signed=bool(embedded),
        findings=tuple(dict.fromkeys(findings)),
        signatures=tuple(signatures),
        revision=revision,
        attachments=MappingProxyType(attachments),
        overlays=tuple(box for box, _ in overlays(first)),
    )


def _open(pdf: bytes) -> PdfFileReader:
    document = PdfFileReader(BytesIO(pdf))
    if document.encrypted:
        raise Refusal(say("signatures.encrypted"))
    if document.xrefs.total_revisions > MOST_REVISIONS:
        raise Refusal(say("signatures.too_many_revisions", limit=MOST_REVISIONS))
    return document


def _end(signature: EmbeddedPdfSignature) -> int:
    _, _, resumed, length = signature.byte_range
    return int(resumed + length)


def _is_valid(signature: EmbeddedPdfSignature, pdf: bytes) -> bool:
    start, paused, resumed, _ = signature.byte_range
    container = pdf[paused:resumed]
    token = envelope.timestamp_token(signature.signed_data)
    return (
        start == 0
        and _end(signature) <= len(pdf)
        and container[1:-1].lower() == signature.pkcs7_content.hex().encode()
        and envelope.is_untouched(container)
        and envelope.signs(signature.signed_data, pdf[:paused] + pdf[resumed : _end(signature)])
        and (token is None or envelope.dates(token, signature.signed_data))
    )


def _describe(signature: EmbeddedPdfSignature, pdf: bytes, trusted: Sequence[Certificate]) -> Signature:
    certificate = Certificate(signature.signer_cert)
    valid = _is_valid(signature, pdf)
    token = envelope.timestamp_token(signature.signed_data)
    timestamp = judge_timestamp(token, trusted) if valid and token is not None else None
    claimed_time = signature.self_reported_timestamp
    if claimed_time and not claimed_time.tzinfo:
        claimed_time = claimed_time.replace(tzinfo=UTC)
    contact = _entry(signature, "/ContactInfo")
    stamps = (box for box, widget in overlays(signature.reader) if widget is signature.sig_field)
    return Signature(
        name=certificate.name,
        rfc=certificate.rfc,
        issuer=certificate.issuer,
        self_issued=certificate.self_issued,
        fingerprint=certificate.fingerprint,
        role=role_of(signature.field_name),
        licence=read_contact(contact, LICENCE_PREFIX),
        registration=read_contact(contact, REGISTRATION_PREFIX),
        company=certificate.company,
        representative=certificate.representative,
        claimed_name=_entry(signature, "/Name") or None,
        claimed_time=claimed_time,
        timestamp=timestamp,
        stamp=next(stamps, None),
        valid=valid,
        trust=judge_signer(signature.signed_data, trusted, claimed_time, timestamp) if valid else "untrusted",
    )


def _entry(signature: EmbeddedPdfSignature, key: str) -> str:
    value = signature.sig_object.get(key)
    return one_line(value) if isinstance(value, str) else ""
