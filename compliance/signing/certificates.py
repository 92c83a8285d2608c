"""X.509 certificates, including SAT's, which break the standard in two ways."""

from dataclasses import dataclass
from datetime import UTC, datetime
from typing import ClassVar

from asn1crypto import core, pem, x509

from compliance.common.document import printable
from compliance.common.errors import InputError
from compliance.common.text import say
from compliance.signing.model import File, Representative

COMPANY_RFC_LENGTH = 12  # A person's has 13.


class _UniqueIdentifier(core.Choice):  # type: ignore[misc]
    _alternatives: ClassVar = [
        ("bit_string", core.OctetBitString),
        ("printable_string", core.PrintableString),
        ("teletex_string", core.TeletexString),
        ("utf8_string", core.UTF8String),
    ]


def _accept_sat_names() -> None:
    """SAT writes the RFC as text where a bit string belongs, and Ñ as Latin-1 in a T61 string."""
    x509.NameTypeAndValue._oid_specs["unique_identifier"] = _UniqueIdentifier
    core.TeletexString._encoding = "latin-1"
    x509.NotReallyTeletexString._decoding_encoding = "latin-1"


_accept_sat_names()


@dataclass(frozen=True, repr=False)
class Certificate:
    parsed: x509.Certificate

    def __repr__(self) -> str:
        return f"Certificate({self.name!r})"

    @property
    def name(self) -> str:
        return _name_of(self.parsed.subject)

    @property
    def issuer(self) -> str:
        return _name_of(self.parsed.issuer)

    @property
    def issuer_in_full(self) -> str:
        """With its organisation, since one of SAT's authorities is named only AUTORIDAD CERTIFICADORA."""
        organisation = _attribute(self.parsed.issuer, "organization_name")
        return self.issuer if organisation in ("", self.issuer) else f"{self.issuer} ({organisation})"

    @property
    def rfc(self) -> str | None:
        """A company's certificate holds its own RFC, a slash, and its representative's."""
        return _attribute(self.parsed.subject, "unique_identifier").split("/")[0].strip() or None

    @property
    def company(self) -> bool:
        return len(self.rfc or "") == COMPANY_RFC_LENGTH

    @property
    def representative(self) -> Representative | None:
        """After a slash: the RFC in the unique identifier, and the CURP in the serial number."""
        rfc, curp = (
            _attribute(self.parsed.subject, kind).partition("/")[2].strip() or None
            for kind in ("unique_identifier", "serial_number")
        )
        return Representative(rfc, curp) if self.rfc and (rfc or curp) else None

    @property
    def self_issued(self) -> bool:
        return bool(self.parsed.subject.dump() == self.parsed.issuer.dump())

    @property
    def fingerprint(self) -> str:
        """SHA-256, in hexadecimal."""
        return bytes(self.parsed.sha256).hex()

    @property
    def usages(self) -> set[str]:
        return set(self.parsed.key_usage_value.native) if self.parsed.key_usage_value else set()

    @property
    def can_sign(self) -> bool:
        return not self.usages or bool(self.usages & {"digital_signature", "non_repudiation"})

    @property
    def for_invoices(self) -> bool:
        """SAT's CSD differs from an e.firma only in naming a branch and in having fewer usages."""
        branch = _attribute(self.parsed.subject, "organizational_unit_name")
        return bool(self.rfc and branch) and not self.usages & {"data_encipherment", "key_agreement"}

    def names_as_issuer(self, other: "Certificate") -> bool:
        """No proof that `other` issued it. Successive authorities may share a name, but not a key."""
        wanted, offered = self.parsed.authority_key_identifier, other.parsed.key_identifier
        same_key = not wanted or not offered or wanted == offered
        return bool(same_key and self.parsed.issuer.hashable == other.parsed.subject.hashable)

    def in_force(self, moment: datetime) -> bool:
        return bool(self.parsed.not_valid_before <= moment <= self.parsed.not_valid_after)


def load_certificates(file: File) -> tuple[Certificate, ...]:
    """The certificate in a DER file, or all those in a PEM file."""
    certificates = certificates_in(file.content)
    if not certificates:
        raise InputError.of(say("keys.not_a_certificate"), file.name)
    return certificates


def certificates_in(content: bytes) -> tuple[Certificate, ...]:
    try:
        blocks = [der for kind, der in pem_blocks(content) if kind == "CERTIFICATE"] or [content]
        return tuple(_parse(der) for der in blocks)
    except (ValueError, TypeError, KeyError, AttributeError):
        return ()


def pem_blocks(content: bytes) -> list[tuple[str, bytes]]:
    try:
        text = content.removeprefix(b"\xef\xbb\xbf")
        return [(kind, der) for kind, _, der in pem.unarmor(text, multiple=True)]
    except ValueError:
        return []


def now() -> datetime:
    return datetime.now(UTC)


def one_line(words: str) -> str:
    """Without the control characters that could rewrite a terminal or reverse a line."""
    return " ".join(printable(words).split())


def _parse(der: bytes) -> Certificate:
    parsed = x509.Certificate.load(der)
    # Parsing is lazy: reach now for what will be needed, so that damage shows here.
    _ = parsed.subject.native, parsed.issuer.native, parsed.public_key.native, parsed.key_usage_value
    _ = parsed["tbs_certificate"]["validity"].native
    _ = parsed.subject.hashable, parsed.issuer.hashable
    return Certificate(parsed)


def _name_of(name: x509.Name) -> str:
    return _attribute(name, "common_name") or _attribute(name, "organization_name")


def _attribute(name: x509.Name, kind: str) -> str:
    value = name.native.get(kind)
    first = value[0] if isinstance(value, list) else value
    return one_line(first) if isinstance(first, str) else ""
