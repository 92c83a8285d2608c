"""Signatures and timestamps as `verify` reports them, in words and in JSON."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import Any

from compliance.common.text import Text, joined, say
from compliance.signing import Signature, Timestamp


def describe_signature(signature: Signature) -> Text:
    name = signature.claimed_name if signature.self_issued and signature.claimed_name else signature.name
    parts = [Text.same(name), say(f"signatures.role_{signature.role}") if signature.role else None]
    parts.append(Text.same(f"RFC {signature.rfc}") if signature.rfc else None)
    if not signature.company_in_personal_role:  # Otherwise the warning names the representative.
        parts.append(_representative(signature))
    parts.append(say("signatures.licence", licence=signature.licence) if signature.licence else None)
    if signature.registration:
        parts.append(say("signatures.registration", registration=signature.registration))
    if not signature.self_issued:
        parts.append(say("signatures.issued_by", issuer=signature.issuer))
    stamp = signature.timestamp
    if stamp:
        parts.append(say("signatures.stamped", timestamp=_timestamp(stamp)))
    elif signature.claimed_time:
        parts.append(say("signatures.claimed_time", time=_moment(signature.claimed_time)))
    if signature.existed_by and not (stamp and stamp.trusted):
        parts.append(say("signatures.existed_by", time=_moment(signature.existed_by)))
    described = joined([joined(filter(None, parts)), signature.assurance], ". ")
    return joined(filter(None, [described, company_warning(signature)]), " ")


def describe_timestamp(timestamp: Timestamp) -> Text:
    """One of the whole document."""
    return say("signatures.document_stamped", timestamp=_timestamp(timestamp))


def signing_remarks(signatures: Sequence[Signature], timestamps: Sequence[Timestamp]) -> Iterator[Text]:
    """What a summary that only lists the signers' names must still say."""
    for signature in signatures:
        if warning := company_warning(signature):
            yield warning
        if signature.missing_authority:
            yield joined([Text.same(signature.name), signature.assurance], ": ")
        if signature.timestamp and signature.timestamp.expired:
            stamped = say("signatures.stamped", timestamp=_timestamp(signature.timestamp))
            yield joined([Text.same(signature.name), stamped], ": ")
    yield from (describe_timestamp(timestamp) for timestamp in timestamps if timestamp.expired)


def company_warning(signature: Signature) -> Text | None:
    if not signature.company_in_personal_role:
        return None
    company = joined(filter(None, [Text.same(signature.name), _representative(signature)]), "; ")
    role = say(f"signatures.role_{signature.role}")
    return say("signatures.company_in_personal_role", role=role, company=company)


def _representative(signature: Signature) -> Text | None:
    if signature.representative is None:
        return None
    known = signature.representative._asdict().items()
    identifiers = ", ".join(f"{kind.upper()} {value}" for kind, value in known if value)
    return say("signatures.representative", identifiers=identifiers)


def signature_json(signature: Signature) -> dict[str, Any]:
    stamp, claimed = signature.timestamp, signature.claimed_time
    plain = (
        "name",
        "claimed_name",
        "rfc",
        "role",
        "licence",
        "issuer",
        "self_issued",
        "fingerprint",
        "valid",
        "trust",
        "registration",
        "missing_authority",
        "company",
        "company_in_personal_role",
    )
    return {key: getattr(signature, key) for key in plain} | {
        "claimed_time": claimed and claimed.isoformat(),
        "timestamp": stamp and timestamp_json(stamp),
        "existed_by": signature.existed_by and signature.existed_by.isoformat(),
        "representative": signature.representative and signature.representative._asdict(),
        "assurance": signature.assurance._asdict(),
    }


def timestamp_json(timestamp: Timestamp) -> dict[str, Any]:
    return timestamp._asdict() | {"time": timestamp.time.isoformat()}


def _timestamp(timestamp: Timestamp) -> Text:
    if timestamp.expired:
        key = "renewed" if timestamp.trusted else "expired"
    else:
        key = "trusted" if timestamp.trusted else "unvouched"
    return say(f"signatures.time_{key}", time=_moment(timestamp.time), authority=timestamp.authority)


def _moment(time: datetime) -> str:
    return f"{time:%Y-%m-%d %H:%M %Z}"
