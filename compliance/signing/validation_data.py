"""The certificates and revocation data that other programs store in a PDF's /DSS for the long term."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.reader import HistoricalResolver, PdfFileReader
from pyhanko.sign import diff_analysis as diff

from compliance.signing.attachments import unpack
from compliance.signing.certificates import Certificate, certificates_in
from compliance.signing.fields import items

STORE_KEYS = {"/Type", "/Certs", "/CRLs", "/OCSPs", "/VRI"}
VRI_KEYS = {"/Type", "/Cert", "/CRL", "/OCSP", "/TU", "/TS"}
MOST_CERTIFICATES = 50
LARGEST_CERTIFICATE = 50_000


class ValidationDataRule(diff.WhitelistRule):
    """Lets the store change, but no object that the rest of the document uses.

    pyHanko's own rule refuses a rewritten /VRI entry, which is how a signature's data is brought up to date.
    """

    def apply(self, old: HistoricalResolver, new: HistoricalResolver) -> Iterator[diff.ReferenceUpdate]:
        if "/DSS" not in new.root:
            return
        store = new.root["/DSS"]
        entries = [store["/VRI"][key] for key in store["/VRI"]] if "/VRI" in store else []
        if set(store) - STORE_KEYS or any(set(entry) - VRI_KEYS for entry in entries):
            raise diff.SuspiciousModification("the store holds something other than validation data")
        yield from map(diff.ReferenceUpdate, stored_objects(new) - _used_outside_store(old))


def stored_objects(revision: HistoricalResolver) -> set[generic.Reference]:
    return revision.collect_dependencies(revision.root.raw_get("/DSS")) if "/DSS" in revision.root else set()


def stored_certificates(document: PdfFileReader) -> list[Certificate]:
    """Those that can be read. They only help to link a chain, so a damaged one is no finding."""
    certificates: list[Certificate] = []
    with suppress(Exception):
        for stream in items(document.root["/DSS"], "/Certs")[:MOST_CERTIFICATES]:
            with suppress(Exception):
                certificates += certificates_in(unpack(stream, LARGEST_CERTIFICATE))[:1]
    return certificates


def _used_outside_store(revision: HistoricalResolver) -> set[generic.Reference]:
    used = {revision.root_ref}
    pending: list[Any] = [revision.trailer_view]
    pending += [revision.root.raw_get(key) for key in revision.root if key != "/DSS"]
    while pending:
        value = pending.pop()
        if isinstance(value, generic.IndirectObject):
            if value.reference not in used:
                used.add(value.reference)
                pending.append(revision(value.reference))
        elif isinstance(value, dict):
            pending += dict.values(value)
        elif isinstance(value, list):
            pending += list.__iter__(value)  # Without following the references.
    return used
