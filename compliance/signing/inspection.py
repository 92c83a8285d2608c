"""Answers, offline, whether a PDF is signed, whether it is unaltered, and who signed it."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from io import BytesIO
from types import MappingProxyType

from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature

from compliance.common.errors import InputError, Refusal
from compliance.common.text import Text, say
from compliance.signing import changes, envelope, tail
from compliance.signing.attachments import read_attachments
from compliance.signing.certificates import Certificate, one_line
from compliance.signing.contact import LICENCE_PREFIX, REGISTRATION_PREFIX, read_contact
from compliance.signing.fields import overlays, role_of
from compliance.signing.model import Inspection, Signature, Timestamp
from compliance.signing.trust import TrustStore
from compliance.signing.validation_data import stored_certificates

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
    store = TrustStore(trusted, stored_certificates(document))
    embedded: list[EmbeddedPdfSignature] = []
    embedded_timestamps: list[EmbeddedPdfSignature] = []
    for each in document.embedded_signatures:
        is_timestamp = each.sig_object.get("/SubFilter") == "/ETSI.RFC3161"
        (embedded_timestamps if is_timestamp else embedded).append(each)
    timestamps = _document_timestamps(embedded_timestamps, pdf, store, findings)
    signatures = []
    for number, each in enumerate(embedded, start=1):
        with _noting(findings, say("signatures.unreadable", number=number)):
            signatures.append(_describe(each, pdf, store, _proven_times(each, timestamps)))
            if not signatures[-1].valid:
                findings.append(say("signatures.broken", number=number))
            elif not changes.only_signed_since(each):
                findings.append(say("signatures.changed_after", number=number))
    if not embedded:
        findings.append(say("signatures.unsigned"))
    # With no signature, what follows the first timestamp is held to the same rule.
    for last in embedded[-1:] or embedded_timestamps[:1]:
        later = [each for each in embedded_timestamps if each.signed_revision > last.signed_revision]
        with _noting(findings, say("signatures.appended")):
            if _end(last) < len(pdf) and not tail.holds_only_evidence(pdf, _end(last), last, later):
                findings.append(say("signatures.appended"))
    if changes.signatures_ever(document) != len(document.embedded_signatures):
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
        timestamps=tuple(timestamps.values()),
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


def _signed_bytes(signature: EmbeddedPdfSignature, pdf: bytes) -> tuple[bytes, bytes] | None:
    """What it covers, and its container. None unless the container is all that it leaves out."""
    start, paused, resumed, _ = signature.byte_range
    container = pdf[paused:resumed]
    in_place = container[1:-1].lower() == signature.pkcs7_content.hex().encode()
    if start != 0 or _end(signature) > len(pdf) or not in_place:
        return None
    return pdf[:paused] + pdf[resumed : _end(signature)], container


def _is_valid(signature: EmbeddedPdfSignature, pdf: bytes) -> bool:
    if (parts := _signed_bytes(signature, pdf)) is None:
        return False
    content, container = parts
    token = envelope.timestamp_token(signature.signed_data)
    return (
        signature.sig_object_type == "/Sig"
        and envelope.is_untouched(container)
        and envelope.signs(signature.signed_data, content)
        and (token is None or envelope.dates(token, signature.signer_info["signature"].native))
    )


def _is_valid_timestamp(timestamp: EmbeddedPdfSignature, pdf: bytes) -> bool:
    if (parts := _signed_bytes(timestamp, pdf)) is None:
        return False
    content, container = parts
    return (
        envelope.is_zero_padded(container)
        and envelope.dates(timestamp.signed_data, content)
        and not envelope.has_broken_imprint(timestamp.signed_data)
    )


def _document_timestamps(
    embedded: Sequence[EmbeddedPdfSignature], pdf: bytes, store: TrustStore, findings: list[Text]
) -> dict[int, Timestamp]:
    """The sound ones, by where their bytes end. The last is judged first: it may renew those before it."""
    sound: dict[int, Timestamp] = {}
    for number, each in reversed(list(enumerate(embedded, start=1))):
        with _noting(findings, say("signatures.timestamp_broken", number=number)):
            if not _is_valid_timestamp(each, pdf):
                findings.append(say("signatures.timestamp_broken", number=number))
                continue
            sound[_end(each)] = store.judge_timestamp(each.signed_data, _proven_times(each, sound))
            if not changes.is_inert(each):
                findings.append(say("signatures.timestamp_not_inert", number=number))
            if not changes.only_signed_since(each):
                findings.append(say("signatures.timestamp_changed_after", number=number))
    return dict(sorted(sound.items()))


def _proven_times(signature: EmbeddedPdfSignature, timestamps: Mapping[int, Timestamp]) -> list[datetime]:
    """Those of the trusted document timestamps that cover it."""
    return [each.time for end, each in timestamps.items() if each.trusted and end > _end(signature)]


def _describe(
    signature: EmbeddedPdfSignature, pdf: bytes, store: TrustStore, proven: Sequence[datetime]
) -> Signature:
    certificate = Certificate(signature.signer_cert)
    valid = _is_valid(signature, pdf)
    token = envelope.timestamp_token(signature.signed_data)
    timestamp = store.judge_timestamp(token, proven) if valid and token is not None else None
    claimed_time = signature.self_reported_timestamp
    if claimed_time and not claimed_time.tzinfo:
        claimed_time = claimed_time.replace(tzinfo=UTC)
    trust = (
        store.judge_signer(signature.signed_data, claimed_time, timestamp, proven) if valid else "untrusted"
    )
    unvouched = valid and trust == "untrusted"
    times = [*proven, timestamp.time] if timestamp and timestamp.trusted else proven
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
        trust=trust,
        missing_authority=store.missing_authority(signature.signed_data) if unvouched else None,
        existed_by=min(times, default=None) if valid else None,
    )


def _entry(signature: EmbeddedPdfSignature, key: str) -> str:
    value = signature.sig_object.get(key)
    return one_line(value) if isinstance(value, str) else ""
