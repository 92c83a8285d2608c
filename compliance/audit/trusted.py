"""The certificates that whoever verifies has chosen to trust: in files, folders or zips."""

import os
import zlib
from collections.abc import Iterator, Sequence
from io import BytesIO
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from compliance.audit.signer import KeyFile
from compliance.common.errors import InputError
from compliance.common.files import MEGABYTE, read_file
from compliance.common.text import say
from compliance.signing import File
from compliance.signing.certificates import Certificate, certificates_in, load_certificates

SUFFIXES = (".cer", ".crt", ".der", ".pem")
# Of a file or a zip, and of the certificate files in one folder or zip together.
LARGEST_SOURCE = 10 * MEGABYTE
MOST_ENTRIES = 1000


def trusted_certificates(sources: Sequence[KeyFile]) -> list[Certificate]:
    found = (certificate for source in sources for certificate in _certificates(source))
    return list({certificate.fingerprint: certificate for certificate in found}.values())


def _certificates(source: KeyFile) -> Sequence[Certificate]:
    if not isinstance(source, File):
        if os.path.isdir(source):  # noqa: PTH112 (Path.is_dir raises where it may not look)
            return _among(_in_folder(Path(source)), str(source))
        source = File(str(source), read_file(Path(source), LARGEST_SOURCE))
    if source.content.startswith(b"PK"):
        return _among(_in_zip(source), source.name)
    return load_certificates(source)


def _among(contents: Iterator[bytes], name: str) -> list[Certificate]:
    """What is no certificate is passed over, whatever its name: macOS adds a `._AC5.cer` to a zip."""
    certificates: list[Certificate] = []
    size = 0
    for content in contents:
        size += len(content)
        if size > LARGEST_SOURCE:
            raise InputError.of(say("keys.trust_too_large", limit=LARGEST_SOURCE // MEGABYTE), name)
        certificates += certificates_in(content)
    if not certificates:
        raise InputError.of(say("keys.trust_empty"), name)
    return certificates


def _in_folder(folder: Path) -> Iterator[bytes]:
    entries = 0
    for parent, folders, files in os.walk(folder):
        entries += len(folders) + len(files)
        _require_few(entries, str(folder))
        for path in (Path(parent, name) for name in sorted(files)):
            if path.name.lower().endswith(SUFFIXES):
                yield read_file(path, LARGEST_SOURCE)


def _in_zip(file: File) -> Iterator[bytes]:
    """Read in memory, so that the names inside never become paths."""
    try:
        with ZipFile(BytesIO(file.content)) as archive:
            _require_few(len(archive.infolist()), file.name)
            for entry in archive.infolist():
                if not entry.filename.lower().endswith(SUFFIXES):
                    continue
                # Python unpacks the other methods without a limit.
                if entry.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
                    raise BadZipFile
                with archive.open(entry) as stream:
                    yield stream.read(LARGEST_SOURCE + 1)
    except (BadZipFile, EOFError, OSError, OverflowError, RuntimeError, ValueError, zlib.error) as error:
        raise InputError.of(say("keys.trust_bad_zip"), file.name) from error


def _require_few(entries: int, name: str) -> None:
    if entries > MOST_ENTRIES:
        raise InputError.of(say("keys.trust_too_many", limit=MOST_ENTRIES), name)
