"""The certificates that whoever verifies has chosen to trust."""

from collections.abc import Sequence

from compliance import signing
from compliance.audit.signer import KeyFile, key_file


def trusted_certificates(sources: Sequence[KeyFile]) -> list["signing.Certificate"]:
    return [certificate for file in sources for certificate in signing.load_certificates(key_file(file))]
