"""Signatures as `verify` reports them, in words and in JSON."""

from typing import Any

from compliance.common.text import Text, joined, say
from compliance.signing import Signature


def describe_signature(signature: Signature) -> Text:
    name = signature.claimed_name if signature.self_issued and signature.claimed_name else signature.name
    parts = [Text.same(name), say(f"signatures.role_{signature.role}") if signature.role else None]
    parts.append(Text.same(f"RFC {signature.rfc}") if signature.rfc else None)
    if not signature.company_in_personal_role:  # Otherwise the warning names the representative.
        parts.append(_representative(signature))
    parts.append(say("signatures.licence", licence=signature.licence) if signature.licence else None)
    if signature.registration:
        parts.append(say("signatures.registration", registration=signature.registration))
    if stamp := signature.timestamp:
        key = "signatures.stamped" if stamp.trusted else "signatures.stamped_unvouched"
        parts.append(say(key, time=f"{stamp.time:%Y-%m-%d %H:%M %Z}", authority=stamp.authority))
    elif signature.claimed_time:
        parts.append(say("signatures.claimed_time", time=f"{signature.claimed_time:%Y-%m-%d %H:%M %Z}"))
    described = joined([joined(filter(None, parts)), signature.assurance], ". ")
    return joined(filter(None, [described, company_warning(signature)]), " ")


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
        "company",
        "company_in_personal_role",
    )
    return {key: getattr(signature, key) for key in plain} | {
        "claimed_time": claimed and claimed.isoformat(),
        "timestamp": stamp and stamp._asdict() | {"time": stamp.time.isoformat()},
        "representative": signature.representative and signature.representative._asdict(),
        "assurance": signature.assurance._asdict(),
    }
