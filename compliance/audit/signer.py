"""Who signs, and with what."""

from collections.abc import Callable
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path

from compliance import signing
from compliance.common.errors import InputError
from compliance.common.files import MEGABYTE, read_file
from compliance.common.text import Language, say

KeyFile = str | PathLike[str] | signing.File


@dataclass(frozen=True)
class Signer:
    """`key` is an e.firma `.key`, a PKCS#12 file or a PEM file. Without one, the local self-issued key signs.

    `password` may be a function, which is called only if the key needs one. `name` is shown only for a
    self-issued key. `timestamp_url` is the one address that Cimenta ever connects to. `registration` is that
    of a DRO or a corresponsable, such as `DRO-1234`.
    """

    role: signing.Role = "designer"
    key: KeyFile | None = None
    certificate: KeyFile | None = None
    password: str | Callable[[], str | None] | None = field(default=None, repr=False)
    licence: str | None = None
    name: str | None = None
    timestamp_url: str | None = None
    registration: str | None = None

    def pen(self) -> Callable[[bytes, Language], bytes]:
        """Open the key now, so that a wrong password costs no rendering."""
        key = self._open_key()
        return lambda pdf, language: signing.sign(
            pdf, key, self.role, self.licence, self.name, language, self.timestamp_url, self.registration
        )

    def _open_key(self) -> "signing.Key":
        if self.key is None:
            if self.certificate is not None:
                raise InputError.of(say("keys.certificate_without_key"))
            return signing.local_key()
        certificate = None if self.certificate is None else key_file(self.certificate)
        password = self.password
        return signing.load_key(
            key_file(self.key), certificate, password if callable(password) else lambda: password
        )


def key_file(file: KeyFile) -> signing.File:
    return (
        file if isinstance(file, signing.File) else signing.File(str(file), read_file(Path(file), MEGABYTE))
    )
