"""What goes into signing, and what comes out of an inspection."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal, NamedTuple, get_args

from compliance.common.text import Text, say

Role = Literal["designer", "dro", "corresponsable", "reviewer"]
ROLES: tuple[Role, ...] = get_args(Role)

# trusted: vouched for, and in force today or at the time of a trusted timestamp.
# expired: vouched for at the time that the signer claims, but nothing proves that time.
# untrusted: the trusted certificates do not vouch for it.
# unchecked: no trusted certificate was given.
Trust = Literal["trusted", "expired", "untrusted", "unchecked"]


@dataclass(frozen=True)
class File:
    """A key or a certificate held in memory, with the name by which its owner knows it."""

    name: str
    content: bytes = field(repr=False)


class Box(NamedTuple):
    """A rectangle in PDF points from the lower left corner of a page. The first page is 0."""

    page: int
    x0: float
    y0: float
    x1: float
    y1: float


class Representative(NamedTuple):
    """Who acts for the holder of an e.firma. SAT's certificates do not give this person's name."""

    rfc: str | None
    curp: str | None


class Timestamp(NamedTuple):
    """`trusted`: it proves `time`. `expired`: its authority's certificate, or one above it, has run out.

    An expired one stays trusted only under a trusted document timestamp made before it ran out.
    """

    time: datetime
    authority: str
    trusted: bool
    expired: bool = False


@dataclass(frozen=True)
class Signature:
    """`name` and `rfc` come from the certificate. Role, licence, registration and `claimed_*` are claims."""

    name: str
    rfc: str | None
    issuer: str
    self_issued: bool
    fingerprint: str
    role: Role | None
    licence: str | None
    claimed_name: str | None
    claimed_time: datetime | None
    timestamp: Timestamp | None
    stamp: Box | None
    valid: bool
    """The bytes that it signed are as they were. `Inspection.intact` also covers what was added later."""
    trust: Trust
    registration: str | None = None
    company: bool = False
    """The certificate is the e.firma of a persona moral."""
    representative: Representative | None = None
    missing_authority: str | None = None
    """The authority without whose certificate the trusted ones cannot vouch for it."""
    existed_by: datetime | None = None
    """The earliest time that a trusted timestamp proves: its own, or a later one of the document."""

    @property
    def company_in_personal_role(self) -> bool:
        """Every role is a person's, since only a person holds a professional licence."""
        return self.company and self.role is not None

    @property
    def assurance(self) -> Text:
        """What is known of the signer's identity, in plain words."""
        if not self.valid:
            return say("signatures.trust_invalid")
        if self.self_issued and self.trust in ("untrusted", "unchecked"):
            return say("signatures.trust_self_issued")
        if self.missing_authority:
            return say("signatures.trust_missing_authority", authority=self.missing_authority)
        return say(f"signatures.trust_{self.trust}")


@dataclass(frozen=True)
class Inspection:
    signed: bool
    findings: tuple[Text, ...]
    """Each reason why the file cannot be called unaltered. Having no signature is one."""
    signatures: tuple[Signature, ...] = ()
    revision: bytes = field(default=b"", repr=False)
    """The file as its first signer left it; all of it if unsigned; empty if it cannot be read."""
    attachments: Mapping[str, bytes] = field(default_factory=dict, repr=False)
    """Those of `revision`."""
    overlays: tuple[Box, ...] = ()
    """Where `revision` lets a stamp or any other annotation be drawn over its pages.

    One added later is a finding. Whether these hide something is for whoever knows the pages to judge.
    """
    timestamps: tuple[Timestamp, ...] = ()
    """The sound document timestamps, in the order of the file. They have no signer."""

    @property
    def intact(self) -> bool:
        return self.signed and not self.findings
