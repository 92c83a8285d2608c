"""Keys, certificates and PDFs for tests. Everything is made on the spot; no key is kept in the repository."""

import asyncio
import hashlib
import secrets
import threading
import zipfile
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import cache
from http.server import BaseHTTPRequestHandler, HTTPServer
from io import BytesIO

from asn1crypto import keys, parser, pem, tsp, x509
from cryptography import x509 as modern_x509
from cryptography.hazmat.decrepit.ciphers.algorithms import TripleDES
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, padding, rsa
from cryptography.hazmat.primitives.ciphers import Cipher
from cryptography.hazmat.primitives.ciphers.modes import CBC
from cryptography.hazmat.primitives.serialization import Encoding, PrivateFormat, PublicFormat, pkcs12
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers
from pyhanko.sign.timestamps import DummyTimeStamper
from pyhanko_certvalidator.registry import SimpleCertificateStore

from compliance.signing import ROLES, Box, File, add_signature_fields, load_certificates, load_key
from compliance.signing.typeface import add_stream, pdf_object

PASSWORD = "contraseña 1"
SAT_NAME = "MARÍA PEÑA MUÑOZ"
SAT_RFC = "PEÑM800101AB1"
SIGNING = frozenset({"digital_signature", "non_repudiation"})
ATTACHMENTS = {"diseño.yaml": "ancho: 2 m # ñ\n".encode(), "trail.json": b'{"verdict": "fail"}'}
BOXES = {role: Box(0, 40 + 135 * index, 100, 165 + 135 * index, 174) for index, role in enumerate(ROLES)}

UTF8, PRINTABLE, T61 = 12, 19, 20
COMMON_NAME, SERIAL_NUMBER, ORGANISATION, UNIT, UNIQUE_IDENTIFIER = 3, 5, 10, 11, 45


# Keys and certificates


@dataclass(frozen=True)
class Identity:
    """A private key and its certificate, in each of the forms that users have."""

    private: object
    der: bytes

    @property
    def cer(self):
        return File("firma.cer", self.der)

    @property
    def certificate_pem(self):
        return File("cert.pem", pem.armor("CERTIFICATE", self.der))

    @property
    def trusted(self):
        return load_certificates(self.cer)

    @property
    def key(self):
        return load_key(self.pem(), self.cer)

    def sat_key(self, password=PASSWORD, encoding="utf-8"):
        """Encrypted PKCS#8 in DER, with PBES2 and 3DES, as SAT issues it."""
        return File("firma.key", _with_triple_des(self.pkcs8, password.encode(encoding)))

    def pem(self, password=None):
        return File("key.pem", self.private.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, _lock(password)))

    def p12(self, password=PASSWORD, chain=()):
        own, *others = (modern_x509.load_der_x509_certificate(each.der) for each in (self, *chain))
        content = pkcs12.serialize_key_and_certificates(b"", self.private, own, others, _lock(password))
        return File("firma.p12", content)

    @property
    def pkcs8(self):
        return self.private.private_bytes(Encoding.DER, PrivateFormat.PKCS8, _lock(None))


def issue(
    name, issuer=None, *, private=None, days=(-1, 365), usages=SIGNING, ca=False, purposes=(), depth=None
):
    """A certificate in force between `days` from today. Self-issued unless it has an `issuer`."""
    private = private or ec.generate_private_key(ec.SECP256R1())
    subject = _name((COMMON_NAME, UTF8, name.encode())) if isinstance(name, str) else name
    signer = issuer.private if issuer else private
    by_rsa = isinstance(signer, rsa.RSAPrivateKey)
    algorithm = {"algorithm": "sha256_rsa" if by_rsa else "sha256_ecdsa"}
    start, end = (x509.Time(name="utc_time", value=datetime.now(UTC) + timedelta(days=day)) for day in days)
    extensions = {"key_usage": {"key_cert_sign"} if ca else set(usages), "basic_constraints": {"ca": ca}}
    if depth is not None:
        extensions["basic_constraints"]["path_len_constraint"] = depth
    if purposes:
        extensions["extended_key_usage"] = list(purposes)
    public = private.public_key().public_bytes(Encoding.DER, PublicFormat.SubjectPublicKeyInfo)
    body = x509.TbsCertificate(
        {
            "version": "v3",
            "serial_number": int.from_bytes(b"%020d" % (modern_x509.random_serial_number() % 10**20)),
            "signature": algorithm,
            "issuer": x509.Certificate.load(issuer.der).subject if issuer else subject,
            "validity": {"not_before": start, "not_after": end},
            "subject": subject,
            "subject_public_key_info": keys.PublicKeyInfo.load(public),
            "extensions": [{"extn_id": kind, "extn_value": value} for kind, value in extensions.items()],
        }
    )
    scheme = (padding.PKCS1v15(), hashes.SHA256()) if by_rsa else (ec.ECDSA(hashes.SHA256()),)
    signature = signer.sign(body.dump(), *scheme)
    whole = {"tbs_certificate": body, "signature_algorithm": algorithm, "signature_value": signature}
    return Identity(private, x509.Certificate(whole).dump())


@cache
def authority(name="Autoridad de prueba"):
    return issue(name, ca=True, days=(-3000, 7000))


@cache
def rsa_key():
    return rsa.generate_private_key(65537, 2048)


@cache
def efirma(rfc=SAT_RFC, *, invoicing=False, days=(-1, 365)):
    """Like SAT's: the RFC is text where a bit string belongs, and Ñ is one Latin-1 byte in a T61 string."""
    parts = [
        (COMMON_NAME, T61, SAT_NAME.encode("latin-1")),
        (UNIQUE_IDENTIFIER, PRINTABLE if rfc.isascii() else T61, rfc.encode("latin-1")),
    ]
    subject = _name(*parts, (UNIT, PRINTABLE, b"Matriz")) if invoicing else _name(*parts)
    usages = SIGNING if invoicing else SIGNING | {"data_encipherment", "key_agreement"}
    return issue(subject, authority(), private=rsa_key(), days=days, usages=usages)


@cache
def company():
    """As SAT lays out a persona moral: the representative's RFC and CURP each follow a slash."""
    subject = _name(
        (COMMON_NAME, PRINTABLE, b"CIMIENTOS DEL VALLE SA DE CV"),
        (UNIQUE_IDENTIFIER, PRINTABLE, b"CVA010101AB1 / LOPJ750505XY2"),
        (SERIAL_NUMBER, PRINTABLE, b" / LOPJ750505HDFPRN03"),
    )
    return issue(subject, authority(), private=rsa_key())


def issuing_authority(root, **options):
    """Named like SAT's, whose common name alone does not say whose it is."""
    subject = _name((COMMON_NAME, UTF8, b"AUTORIDAD CERTIFICADORA"), (ORGANISATION, UTF8, b"SAT de prueba"))
    return issue(subject, root, ca=True, **options)


def expired():
    return efirma(days=(-800, -30))


def zipped(files, method=zipfile.ZIP_DEFLATED):
    content = BytesIO()
    with zipfile.ZipFile(content, "w", method) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return File("sat.zip", content.getvalue())


def _name(*parts):
    """Assembled byte by byte, so that no library corrects it."""
    entries = b"".join(
        parser.emit(
            0, 1, 17, parser.emit(0, 1, 16, bytes([6, 3, 85, 4, kind]) + parser.emit(0, 0, tag, value))
        )
        for kind, tag, value in parts
    )
    return x509.Name.load(parser.emit(0, 1, 16, entries))


def _lock(password):
    return (
        serialization.BestAvailableEncryption(password.encode()) if password else serialization.NoEncryption()
    )


def _with_triple_des(plain, password):
    salt, vector, rounds = secrets.token_bytes(8), secrets.token_bytes(8), 2048
    cipher = Cipher(
        TripleDES(hashlib.pbkdf2_hmac("sha1", password, salt, rounds, 24)), CBC(vector)
    ).encryptor()
    missing = 8 - len(plain) % 8
    derivation = {"salt": {"specified": salt}, "iteration_count": rounds}
    parameters = {
        "key_derivation_func": {"algorithm": "pbkdf2", "parameters": derivation},
        "encryption_scheme": {"algorithm": "tripledes_3key", "parameters": vector},
    }
    return keys.EncryptedPrivateKeyInfo(
        {
            "encryption_algorithm": {"algorithm": "pbes2", "parameters": parameters},
            "encrypted_data": cipher.update(plain + bytes([missing]) * missing) + cipher.finalize(),
        }
    ).dump()


# A stand-in for a timestamp authority


@cache
def timekeeper(last_day=2000):
    return issue(
        "Reloj de prueba",
        authority("Autoridad del reloj"),
        private=rsa_key(),
        days=(-1, last_day),
        purposes=["time_stamping"],
    )


def stamper(identity=None, day=0):
    """One whose clock is `day` days ahead."""
    identity = identity or timekeeper()
    certificate, key = x509.Certificate.load(identity.der), keys.PrivateKeyInfo.load(identity.pkcs8)
    return DummyTimeStamper(certificate, key, fixed_dt=datetime.now(UTC) + timedelta(days=day))


def granted(request, identity=None):
    return 200, asyncio.run(stamper(identity).async_request_tsa_response(request)).dump()


@contextmanager
def timestamp_server(answer=granted):
    """Serve on 127.0.0.1. Yields the URL, and a list that gains the path of each request."""
    paths = []

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            paths.append(self.path)
            status, body = answer(tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"]))))
            self.send_response(status)
            self.send_header("Location", "/elsewhere")
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/tsa", paths
        finally:
            server.shutdown()


# PDFs, and ways of tampering with them


def render(attachments):
    """A two-page PDF/A-3u with the given (name, bytes) attachments."""
    from weasyprint import HTML, Attachment

    html = """<title>Memoria</title><style>@page {size: letter}</style>
        <h1>NO CUMPLE</h1><a href="#end">Anexo</a><p id="end" style="break-before: page">Anexo</p>"""
    files = [Attachment(file_obj=BytesIO(content), name=name) for name, content in attachments]
    return HTML(string=html).write_pdf(pdf_variant="pdf/a-3u", attachments=files)


@cache
def unsigned_pdf():
    return add_signature_fields(render(ATTACHMENTS.items()), BOXES)


def change_byte(pdf, offset, mask=1):
    return pdf[:offset] + bytes([pdf[offset] ^ mask]) + pdf[offset + 1 :]


def update(pdf, change):
    """Append an incremental update, made by `change(writer)`."""
    writer = IncrementalPdfFileWriter(BytesIO(pdf))
    change(writer)
    output = BytesIO()
    writer.write(output)
    return output.getvalue()


def replace_page(pdf, number=0, content=b"0 0.6 0 rg 50 600 500 150 re f"):
    def change(writer):
        page = writer.find_page_for_modification(number)[0].get_object()
        page["/Contents"] = add_stream(writer, content, {})
        writer.update_container(page)

    return update(pdf, change)


def replace_attachment(pdf, name="trail.json", content=b'{"verdict": "pass"}'):
    def change(writer):
        entries = (
            each.get_object() for each in list(writer.root["/Names"]["/EmbeddedFiles"]["/Names"])[1::2]
        )
        entry = next(each for each in entries if each["/UF"] == name)
        _overwrite(writer, entry["/EF"].raw_get("/F"), content, {"/Type": "/EmbeddedFile"})

    return update(pdf, change)


def add_annotation(pdf):
    note = {"/Type": "/Annot", "/Subtype": "/Square", "/Rect": [50, 600, 550, 750], "/IC": [1, 1, 1], "/F": 4}

    def change(writer):
        writer.register_annotation(
            writer.find_page_for_modification(0)[0], writer.add_object(pdf_object(note))
        )

    return update(pdf, change)


def setting(name, entries):
    """The change that sets entries of a signature field."""

    def change(writer):
        widget = _field(writer, name)
        widget.update(pdf_object(entries))
        writer.update_container(widget)

    return change


def move_box(pdf, name="dro-1"):
    return update(pdf, setting(name, {"/Rect": [50, 600, 550, 750]}))


def repaint_stamp(pdf, name="designer-1"):
    def change(writer):
        form = {"/Subtype": "/Form", "/BBox": [0, 0, 9, 9]}
        _overwrite(writer, _field(writer, name)["/AP"].raw_get("/N"), b"0 0 9 9 re f", form)

    return update(pdf, change)


def retitle(pdf):
    def change(writer):
        writer.set_info(pdf_object({"/Title": "CUMPLE"}))

    return update(pdf, change)


def drop_signature(pdf, name="designer-1"):
    def change(writer):
        widget = _field(writer, name)
        del widget["/V"]
        writer.update_container(widget)

    return update(pdf, change)


def sign_elsewhere(pdf, identity, name="Signature1", box=None, change=lambda writer: None):
    """Sign as another program would: in the field `name`, or in a new one at `box`."""
    signer = signers.SimpleSigner(
        x509.Certificate.load(identity.der),
        keys.PrivateKeyInfo.load(identity.pkcs8),
        SimpleCertificateStore(),
    )
    writer = IncrementalPdfFileWriter(BytesIO(pdf))
    change(writer)
    place = fields.SigFieldSpec(name, box=box) if box else None
    metadata = signers.PdfSignatureMetadata(field_name=name)
    return signers.sign_pdf(writer, metadata, signer, new_field_spec=place).getvalue()


def _field(writer, name):
    return next(fields.enumerate_sig_fields(writer, with_name=name))[2].get_object()


def _overwrite(writer, reference, content, entries):
    stream = generic.StreamObject(pdf_object(entries), stream_data=content)
    writer.objects[reference.generation, reference.idnum] = stream
