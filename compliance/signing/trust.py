"""Whether the certificates that the user trusts vouch for another. Offline, so revocation is not checked."""

import asyncio
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from asn1crypto import cms
from pyhanko_certvalidator import CertificateValidator, ValidationContext
from pyhanko_certvalidator.authority import CertTrustAnchor, TrustQualifiers
from pyhanko_certvalidator.errors import PathError, ValidationError

from compliance.signing.certificates import Certificate, now
from compliance.signing.envelope import certificates_of, statement_of
from compliance.signing.model import Timestamp, Trust


@dataclass(frozen=True)
class TrustStore:
    """`carried` are the certificates in the PDF's validation data. They may link a chain, never end one.

    `proven`, below, are the times of the trusted document timestamps that cover what is judged.
    """

    trusted: Sequence[Certificate]
    carried: Sequence[Certificate] = ()

    def judge_timestamp(self, token: cms.SignedData, proven: Sequence[datetime]) -> Timestamp:
        time = statement_of(token)["gen_time"].native
        authority, _ = certificates_of(token)
        purposes = authority.parsed.extended_key_usage_value
        entitled = purposes is not None and "time_stamping" in purposes.native
        vouched_then = entitled and self._vouches(token, time)
        vouched_today = vouched_then and self._vouches(token, now())
        # Nobody answers for a key after its certificate ends, and whoever has it can write any date.
        renewed = vouched_then and any(self._vouches(token, moment) for moment in proven)
        expired = authority.parsed.not_valid_after < now() or (
            vouched_then and not vouched_today and time < now()
        )
        return Timestamp(time, authority.name, vouched_today or renewed, expired)

    def judge_signer(
        self,
        envelope: cms.SignedData,
        claimed_time: datetime | None,
        timestamp: Timestamp | None,
        proven: Sequence[datetime],
    ) -> Trust:
        if not self.trusted:
            return "unchecked"
        if timestamp and timestamp.trusted:
            return "trusted" if self._vouches(envelope, timestamp.time) else "untrusted"
        if any(self._vouches(envelope, moment) for moment in (now(), *proven)):
            return "trusted"
        if claimed_time and claimed_time < now() and self._vouches(envelope, claimed_time):
            return "expired"
        return "untrusted"

    def missing_authority(self, envelope: cms.SignedData) -> str | None:
        """The name of the authority at which the signer's chain breaks off, if it does."""
        certificate, others = certificates_of(envelope)
        if certificate.self_issued or self._trusts_directly(certificate):
            return None
        links = [each for each in (*others, *self.carried) if not each.self_issued]
        while not any(map(certificate.names_as_issuer, self.trusted)):
            issuer = next(filter(certificate.names_as_issuer, links), None)
            if issuer is None:
                return certificate.issuer_in_full
            links = [each for each in links if each is not issuer]
            certificate = issuer
        return None

    def _trusts_directly(self, certificate: Certificate) -> bool:
        return any(certificate.fingerprint == each.fingerprint for each in self.trusted)

    def _vouches(self, envelope: cms.SignedData, moment: datetime) -> bool:
        signer, others = certificates_of(envelope)
        if not (signer.in_force(moment) and signer.can_sign):
            return False
        if self._trusts_directly(signer):
            return True
        # Trusting a person must not extend to whomever that person issues a certificate.
        authorities = [_anchor(each) for each in self.trusted if each.parsed.ca and each.in_force(moment)]
        if not authorities:
            return False
        context = ValidationContext(trust_roots=authorities, moment=moment, allow_fetching=False)
        links = [each.parsed for each in (*others, *self.carried)]
        try:
            asyncio.run(CertificateValidator(signer.parsed, links, context).async_validate_path())
        except (PathError, ValidationError):
            return False
        return True


def _anchor(authority: Certificate) -> CertTrustAnchor:
    """Held to the depth that its certificate allows. The validator fails unless it is given both limits."""
    depth = authority.parsed.max_path_length
    return CertTrustAnchor(authority.parsed, TrustQualifiers(max_path_length=depth, max_aa_path_length=depth))
