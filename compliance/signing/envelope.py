"""The CMS envelope that holds a signature or a timestamp. No signature covers the envelope itself."""

import hashlib
import re
from typing import Any

from asn1crypto import cms, parser
from pyhanko.sign.general import extract_signer_info
from pyhanko.sign.validation.generic_cms import extract_certs_for_validation, validate_sig_integrity

from compliance.signing.certificates import Certificate

BROKEN_DIGESTS = {"md2", "md5", "sha1"}
HEX_STRING = re.compile(rb"<(?:[0-9A-F]+|[0-9a-f]+)>")


def certificates_of(envelope: cms.SignedData) -> tuple[Certificate, list[Certificate]]:
    """The signer's, and the others that came with it."""
    found = extract_certs_for_validation(envelope)
    return Certificate(found.signer_cert), [Certificate(other) for other in found.other_certs]


def signs(envelope: cms.SignedData, content: bytes, kind: str = "data") -> bool:
    signer = extract_signer_info(envelope)
    algorithm = signer["digest_algorithm"]["algorithm"].native
    if algorithm in BROKEN_DIGESTS or envelope["encap_content_info"]["content_type"].native != kind:
        return False
    digest = hashlib.new(algorithm, content).digest()
    return all(validate_sig_integrity(signer, certificates_of(envelope)[0].parsed, kind, digest))


def is_zero_padded(container: bytes) -> bool:
    """Whether the hexadecimal container holds one message and then only zeros."""
    if not HEX_STRING.fullmatch(container):
        return False
    padded = bytes.fromhex(container[1:-1].decode())
    return not any(padded[parser.peek(padded) :])


def is_untouched(container: bytes) -> bool:
    """Whether the hexadecimal container, with its padding and loose fields, is as a signer writes it."""
    if not is_zero_padded(container):
        return False
    padded = bytes.fromhex(container[1:-1].decode())
    message = cms.ContentInfo.load(padded)
    # A greater length in the header would pass some of the padding off as content.
    _, _, _, _, content, _ = parser.parse(padded)
    first = parser.peek(content)
    if first + parser.peek(content[first:]) != len(content):
        return False
    envelope = message["content"]
    signer = extract_signer_info(envelope)
    certificate = certificates_of(envelope)[0].parsed
    algorithms = [*envelope["digest_algorithms"], signer["digest_algorithm"]]
    return (
        envelope["version"].native == signer["version"].native == "v1"
        and {each.dump() for each in algorithms} == {signer["digest_algorithm"].dump()}
        and signer["sid"].chosen["issuer"].dump() == certificate.issuer.dump()
        and all(each["type"].native == "signature_time_stamp_token" for each in signer["unsigned_attrs"])
    )


def has_broken_imprint(token: cms.SignedData) -> bool:
    imprint = token["encap_content_info"]["content"].parsed["message_imprint"]
    return imprint["hash_algorithm"]["algorithm"].native in BROKEN_DIGESTS


def timestamp_token(envelope: cms.SignedData) -> cms.SignedData | None:
    for attribute in extract_signer_info(envelope)["unsigned_attrs"]:
        if attribute["type"].native == "signature_time_stamp_token":
            return attribute["values"][0]["content"]
    return None


def statement_of(token: cms.SignedData) -> Any:
    """What a timestamp asserts: a digest and a time. None unless its authority signed exactly that."""
    content = token["encap_content_info"]["content"]
    return content.parsed if signs(token, bytes(content), "tst_info") else None


def dates(token: cms.SignedData, content: bytes) -> bool:
    """Whether `token` is a sound timestamp of `content`."""
    statement = statement_of(token)
    if statement is None:
        return False
    imprint = statement["message_imprint"]
    algorithm = imprint["hash_algorithm"]["algorithm"].native
    return bool(imprint["hashed_message"].native == hashlib.new(algorithm, content).digest())
