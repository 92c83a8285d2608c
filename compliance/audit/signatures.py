"""Signatures as `verify` reports them, in words and in JSON."""

from typing import Any

from compliance.common.text import Text, joined, say
from compliance.signing import Signature


def describe_signature(signature: Signature) -> Text:
    name = signature.claimed_name if signature.self_issued and signature.claimed_name else signature.name
    parts = [Text.same(name), say(f"signatures.role_{signature.role}") if signature.role else None]
    parts.append(Text.same(f"RFC {signature.rfc}") if signature.rfc else None)
    parts.append(say("signatures.licence", licence=signature.licence) if signature.licence else None)
    if stamp := signature.timestamp:
        key = "signatures.stamped" if stamp.trusted else "signatures.stamped_unvouched"
        parts.append(say(key, time=f"{stamp.time:%Y-%m-%d %H:%M %Z}", authority=stamp.authority))
    elif signature.claimed_time:
        parts.append(say("signatures.claimed_time", time=f"{signature.claimed_time:%Y-%m-%d %H:%M %Z}"))
    return joined([joined(filter(None, parts)), signature.assurance], ". ")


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
    )
    return {key: getattr(signature, key) for key in plain} | {
        "claimed_time": claimed and claimed.isoformat(),
        "timestamp": stamp and stamp._asdict() | {"time": stamp.time.isoformat()},
        "assurance": signature.assurance._asdict(),
    }
