"""Adds one PAdES approval signature, with its stamp, leaving the earlier ones valid."""

import unicodedata
from datetime import date
from io import BytesIO

from asn1crypto.keys import PrivateKeyInfo
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from pyhanko.pdf_utils.extensions import DeveloperExtension
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.misc import PdfError
from pyhanko.sign.fields import SigSeedSubFilter
from pyhanko.sign.general import SigningError
from pyhanko.sign.signers import PdfSignatureMetadata, PdfSigner, SimpleSigner
from pyhanko.stamp import NoOpStampStyle
from pyhanko_certvalidator.registry import SimpleCertificateStore

from compliance.common.errors import InputError
from compliance.common.text import Language, Text, joined, say
from compliance.signing.certificates import one_line
from compliance.signing.contact import stated_number, write_contact
from compliance.signing.fields import box_of, next_field
from compliance.signing.keys import Key
from compliance.signing.model import ROLES, Representative, Role
from compliance.signing.stamp import Paragraph, draw_stamp
from compliance.signing.timestamps import LARGEST_REPLY, Authority

LONGEST_NAME = 120
SIGNATURE_BYTES = 3_000


class _Pdf17Writer(IncrementalPdfFileWriter):
    """PDF/A-3 rests on PDF 1.7, and pyHanko would declare 2.0 for an elliptic curve key."""

    def ensure_output_version(self, version: tuple[int, int]) -> None:
        super().ensure_output_version(min(version, (1, 7)))  # type: ignore[no-untyped-call]

    def register_extension(self, ext: DeveloperExtension) -> None:
        if ext.base_version != "/2.0":
            super().register_extension(ext)


def sign(
    pdf: bytes,
    key: Key,
    role: Role,
    licence: str | None = None,
    name: str | None = None,
    language: Language = "es",
    timestamp_url: str | None = None,
    registration: str | None = None,
) -> bytes:
    """Return `pdf` with one more signature. It is not inspected first: that is the caller's choice.

    `name` is used only with a self-issued key. Any other signs under the name in its certificate.
    """
    if role not in ROLES:
        raise InputError.of(say("signatures.unknown_role", role=role, roles=", ".join(ROLES)))
    licence = stated_number(licence, "signatures.bad_licence")
    registration = stated_number(registration, "signatures.bad_registration")
    name = _name(key, name)
    authority = None if timestamp_url is None else Authority(timestamp_url)
    try:
        writer = _Pdf17Writer(BytesIO(pdf))
        field_name, widget = next_field(writer, role)
        box = box_of(widget) if widget else None
    except Exception as error:  # A damaged PDF can fail in more ways than its parser has names for.
        raise InputError.of(say("signatures.cannot_sign")) from error
    if box:
        draw_stamp(writer, widget, box, _wording(key, role, licence, registration, name, language))
    metadata = PdfSignatureMetadata(
        field_name=field_name,
        md_algorithm="sha256",
        subfilter=SigSeedSubFilter.PADES,
        name=name,
        reason=say(f"signatures.role_{role}").to(language),
        contact_info=write_contact(licence, registration),
    )
    signer = PdfSigner(metadata, _signer(key), timestamper=authority, stamp_style=NoOpStampStyle())
    certificates = sum(len(each.parsed.dump()) for each in (key.certificate, *key.chain))
    room = SIGNATURE_BYTES + certificates + (LARGEST_REPLY if authority else 0)
    output = BytesIO()
    try:
        signer.sign_pdf(writer, bytes_reserved=2 * room, output=output)  # Two hexadecimal digits a byte.
    except (PdfError, SigningError) as error:
        raise InputError.of(say("signatures.cannot_sign")) from error
    return output.getvalue()


def _name(key: Key, typed: str | None) -> str:
    claimed = one_line(typed or "") if key.certificate.self_issued else ""
    name = unicodedata.normalize("NFC", claimed or key.certificate.name)
    return name if len(name) <= LONGEST_NAME else name[: LONGEST_NAME - 1] + "…"


def _wording(
    key: Key, role: Role, licence: str | None, registration: str | None, name: str, language: Language
) -> list[Paragraph]:
    details = [say("signatures.stamp_registration", registration=registration)] if registration else []
    details += [say("signatures.stamp_licence", licence=licence)] if licence else []
    details.append(Text.same(date.today().isoformat()))
    paragraphs = [
        Paragraph(say(f"signatures.role_{role}").to(language)),
        Paragraph(name, bold=True),
        Paragraph(joined(details, ", ").to(language)),
    ]
    if key.certificate.company:
        paragraphs.append(Paragraph(_company(key.certificate.representative).to(language)))
    if key.certificate.self_issued:
        paragraphs.append(Paragraph(say("signatures.stamp_self_issued").to(language)))
    return paragraphs


def _company(representative: Representative | None) -> Text:
    if representative and representative.rfc:
        return say("signatures.stamp_represented", rfc=representative.rfc)
    return say("signatures.stamp_company")


def _signer(key: Key) -> SimpleSigner:
    private = PrivateKeyInfo.load(
        key.private.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption())
    )
    # A root is left out: it is worth something only when the verifier brings it.
    chain = SimpleCertificateStore()  # type: ignore[no-untyped-call]
    chain.register_multiple(each.parsed for each in key.chain if not each.self_issued)
    return SimpleSigner(key.certificate.parsed, private, chain)
