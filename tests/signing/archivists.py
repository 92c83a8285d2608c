"""What other programs add to a signed PDF for the long term: validation data and document timestamps."""

import asyncio
import hashlib
import re
from datetime import UTC, datetime, timedelta
from io import BytesIO

from asn1crypto import crl, keys, x509
from cryptography import x509 as modern_x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.serialization import Encoding
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields, signers
from pyhanko.sign.validation import DocumentSecurityStore
from pyhanko_certvalidator import ValidationContext
from pyhanko_certvalidator.registry import SimpleCertificateStore

from tests.signing import makers

CLOCK = "Autoridad del reloj"


def revocation_list(issuer):
    name, today = modern_x509.load_der_x509_certificate(issuer.der).subject, datetime.now(UTC)
    builder = modern_x509.CertificateRevocationListBuilder().issuer_name(name)
    builder = builder.last_update(today - timedelta(hours=1)).next_update(today + timedelta(days=7))
    return crl.CertificateList.load(builder.sign(issuer.private, hashes.SHA256()).public_bytes(Encoding.DER))


def context():
    roots = [makers.authority(), makers.authority(CLOCK)]
    return ValidationContext(
        trust_roots=[x509.Certificate.load(each.der) for each in roots], crls=map(revocation_list, roots)
    )


def validation_data(*identities):
    """The change that stores certificates and a revocation list, under /VRI too if there is a signature."""

    def change(writer):
        signatures = writer.prev.embedded_regular_signatures
        DocumentSecurityStore.supply_dss_in_writer(
            writer,
            signatures[0].pkcs7_content.hex().encode() if signatures else None,
            certs=[x509.Certificate.load(each.der) for each in identities or [makers.authority()]],
            crls=[revocation_list(makers.authority())],
        )

    return change


def add_validation_data(pdf, change=lambda writer: None):
    return makers.update(pdf, lambda writer: (validation_data()(writer), change(writer)))


def add_timestamp(pdf, change=lambda writer: None, *, field=None, by=None, day=0):
    writer = IncrementalPdfFileWriter(BytesIO(pdf))
    change(writer)
    stamper = signers.PdfTimeStamper(makers.stamper(by, day), field_name=field)
    return stamper.timestamp_pdf(writer, "sha256").getvalue()


def sign_for_archive(pdf, identity):
    """PAdES B-LTA: a signature, its validation data, a document timestamp, and the data for that."""
    signer = signers.SimpleSigner(
        x509.Certificate.load(identity.der),
        keys.PrivateKeyInfo.load(identity.pkcs8),
        SimpleCertificateStore(),
    )
    metadata = signers.PdfSignatureMetadata(
        field_name="Archivo",
        subfilter=fields.SigSeedSubFilter.PADES,
        validation_context=context(),
        embed_validation_info=True,
        use_pades_lta=True,
    )
    writer = IncrementalPdfFileWriter(BytesIO(pdf))
    return signers.sign_pdf(writer, metadata, signer, timestamper=makers.stamper()).getvalue()


def renew_archive(pdf):
    stamper = signers.PdfTimeStamper(makers.stamper())
    reader = PdfFileReader(BytesIO(pdf))
    return stamper.update_archival_timestamp_chain(reader, context(), in_place=False).getvalue()


# Written byte by byte, in the manner of Acrobat: carriage returns, an /ADBE extension, indirect arrays,
# /TU dates, and a timestamp widget with a blank appearance. No file from Acrobat itself was at hand.


def like_acrobat_validation_data(pdf):
    reader = PdfFileReader(BytesIO(pdf))
    first = reader.trailer["/Size"]
    store, index, entry, array, stream = range(first, first + 5)
    key = hashlib.sha1(reader.embedded_signatures[0].pkcs7_content).hexdigest().upper().encode()
    extension = b"/Extensions<</ADBE<</BaseVersion/1.7/ExtensionLevel 8>>>>"
    root = _without(reader.root, "/DSS", "/Extensions") + b"/DSS %d 0 R%s>>" % (store, extension)
    objects = {
        reader.root_ref.idnum: root,
        store: b"<</Certs %d 0 R/VRI %d 0 R>>" % (array, index),
        index: b"<</%s %d 0 R>>" % (key, entry),
        entry: b"<</Cert[%d 0 R]/TU(D:20260101120000-06'00')>>" % stream,
        array: b"[%d 0 R]" % stream,
        stream: _stream(b"", makers.authority().der),
    }
    info = reader.trailer.raw_get("/Info")
    objects[info.idnum] = _without(info.get_object(), "/ModDate") + b"/ModDate(D:20260101120000-06'00')>>"
    return append_objects(pdf, objects)


def like_acrobat_timestamp(pdf):
    reader = PdfFileReader(BytesIO(pdf))
    widget, value, blank = range(reader.trailer["/Size"], reader.trailer["/Size"] + 3)
    form, page = reader.root.raw_get("/AcroForm"), reader.root["/Pages"]["/Kids"].raw_get(0)
    room, placeholder = b"<" + b"0" * 8000 + b">", b"[0 0 0 0]".ljust(40)

    def with_widget(reference, key):
        listed = _written(reference.get_object()[key])[:-1]
        return _without(reference.get_object(), key) + b"%s%s %d 0 R]>>" % (key.encode(), listed, widget)

    objects = {
        form.idnum: with_widget(form, "/Fields"),
        page.idnum: with_widget(page, "/Annots"),
        widget: b"<</AP<</N %d 0 R>>/F 132/FT/Sig/MK<<>>/P %d 0 R/Rect[0.0 0.0 0.0 0.0]" % (blank, page.idnum)
        + b"/Subtype/Widget/T(Signature2)/Type/Annot/V %d 0 R>>" % value,
        value: b"<</ByteRange%s/Contents%s/Filter/Adobe.PPKLite" % (placeholder, room)
        + b"/Prop_Build<</App<</Name/Exchange-Pro>>>>/SubFilter/ETSI.RFC3161/Type/DocTimeStamp/V 0>>",
        blank: _stream(b"/BBox[0 0 0 0]/Subtype/Form/Type/XObject", b"% DSBlank\n"),
    }
    pdf = append_objects(pdf, objects)
    paused = pdf.rindex(room)
    resumed = paused + len(room)
    pdf = pdf.replace(placeholder, (b"[0 %d %d %d]" % (paused, resumed, len(pdf) - resumed)).ljust(40))
    digest = hashlib.sha256(pdf[:paused] + pdf[resumed:]).digest()
    token = asyncio.run(makers.stamper().async_timestamp(digest, "sha256")).dump().hex().encode()
    return pdf[: paused + 1] + token + pdf[paused + 1 + len(token) :]


def append_objects(pdf, objects):
    """An update with a cross-reference stream, from the bytes of each object by its number."""
    trailer = PdfFileReader(BytesIO(pdf)).trailer
    previous = int(re.findall(rb"startxref\s+(\d+)", pdf)[-1])
    own = max(trailer["/Size"], max(objects) + 1)
    offsets = []
    for number, body in sorted(objects.items()):
        offsets.append(len(pdf))
        pdf += b"%d 0 obj\r%s\rendobj\r" % (number, body)
    rows = b"".join(b"\1" + offset.to_bytes(4) + b"\0" for offset in (*offsets, len(pdf)))
    index = b" ".join(b"%d 1" % number for number in (*sorted(objects), own))
    entries = b"".join(
        key.encode() + b" " + _written(trailer.raw_get(key)) for key in ("/Root", "/Info", "/ID")
    )
    entries += b"/Index[%s]/Prev %d/Size %d/Type/XRef/W[1 4 1]" % (index, previous, own + 1)
    return pdf + b"%d 0 obj\r%s\rendobj\rstartxref\r\n%d\r\n%%%%EOF\r\n" % (
        own,
        _stream(entries, rows),
        len(pdf),
    )


def _stream(entries, content):
    return b"<<%s/Length %d>>stream\r\n%s\r\nendstream" % (entries, len(content), content)


def _written(value):
    output = BytesIO()
    value.write_to_stream(output)
    return output.getvalue()


def _without(dictionary, *left_out):
    """Its bytes, still open for more entries."""
    kept = (key for key in dictionary if key not in left_out)
    return b"<<" + b" ".join(key.encode() + b" " + _written(dictionary.raw_get(key)) for key in kept)
