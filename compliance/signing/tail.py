"""What follows the last signature. No signer answers for it, so it may only add long-term evidence.

`changes` compares the objects, as after any signature. This adds what only a signer is allowed: a field
that is no timestamp, and bytes that belong to no object.
"""

import re
from collections.abc import Sequence
from io import BytesIO
from typing import Any

from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.reader import HistoricalResolver, PdfFileReader
from pyhanko.sign.fields import enumerate_sig_fields
from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature

from compliance.signing.validation_data import stored_objects

SPACE = re.compile(rb"\s*")
OBJECT_START = re.compile(rb"\s*\d+\s+\d+\s+obj\s*")
OBJECT_END = re.compile(rb"\s*endobj")
TABLE_START = re.compile(rb"\s*xref[\s\dfn]*trailer\s*")
# iText leaves its name in a comment here.
REVISION_END = re.compile(rb"\s*(?:%iText[\w .-]{0,60}\s+)*startxref\s+(\d+)\s+%%EOF\r?\n?")


def holds_only_evidence(
    pdf: bytes, start: int, last: EmbeddedPdfSignature, timestamps: Sequence[EmbeddedPdfSignature]
) -> bool:
    """`last` is the last signature, `start` is where its bytes end, and `timestamps` are those after it."""
    document = last.reader
    numbers = range(last.signed_revision + 1, document.xrefs.total_revisions)
    stamped = {each.signed_revision for each in timestamps}
    position: int | None = start
    for number in numbers:
        stored = stored_objects(document.get_historical_resolver(number))
        adds_evidence = number in stamped or stored & document.xrefs.explicit_refs_in_revision(number)
        if position is None or not adds_evidence:
            return False
        position = _end_of_revision(pdf, position, document, number)
    signed, final = map(document.get_historical_resolver, (last.signed_revision, numbers.stop - 1))
    return position == len(pdf) and _form(signed, ()) == _form(final, [each.fq_name for each in timestamps])


def _form(revision: HistoricalResolver, leaving_out: Sequence[str]) -> object:
    """The fields with their flags, and whether viewers are told to draw the stamps anew."""
    fields = {
        name: field.get_object().get("/Ff", 0)
        for name, _, field in enumerate_sig_fields(revision)
        if name not in leaving_out
    }
    return fields, bool(revision.root["/AcroForm"].get("/NeedAppearances"))


def _end_of_revision(pdf: bytes, position: int, document: PdfFileReader, number: int) -> int | None:
    """None unless the bytes from `position` are the objects that the revision lists, and its trailer.

    A viewer that repairs a file takes any object that it finds, listed or not.
    """
    index = document.xrefs.get_xref_container_info(number)
    references = document.xrefs.explicit_refs_in_revision(number)
    places = (document.xrefs.get_historical_ref(reference, number) for reference in references)
    # An object inside an object stream has no offset of its own.
    offsets = {place for place in places if isinstance(place, int)} | {index.declared_startxref}
    for offset in sorted(offsets):
        if offset < position or not SPACE.fullmatch(pdf, position, offset):
            return None
        end = _end_of_object(pdf, offset, document)
        if end is None:
            return None
        position = end
    ending = REVISION_END.match(pdf, position)
    return ending.end() if ending and int(ending[1]) == index.declared_startxref else None


def _end_of_object(pdf: bytes, offset: int, document: PdfFileReader) -> int | None:
    """Of a numbered object, or of a cross-reference table with its trailer."""
    opening = OBJECT_START.match(pdf, offset) or TABLE_START.match(pdf, offset)
    if opening is None:
        return None
    stream: Any = BytesIO(pdf)
    stream.seek(opening.end())
    generic.read_object(stream, generic.Reference(0, 0, document))
    if opening.re is TABLE_START:
        return int(stream.tell())
    closing = OBJECT_END.match(pdf, stream.tell())
    return closing.end() if closing else None
