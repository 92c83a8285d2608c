import hashlib
import re
import shutil
import socket
import subprocess
import sys
from datetime import UTC, date, datetime, timedelta
from io import BytesIO

import pytest
from pypdf import PdfReader

from compliance.audit.signatures import describe_signature
from compliance.common.errors import InputError
from compliance.signing import Box, inspect, local_key, sign
from tests.signing import makers
from tests.signing.makers import (
    SAT_NAME,
    SAT_RFC,
    authority,
    change_byte,
    company,
    efirma,
    issue,
    sign_elsewhere,
    timestamp_server,
    unsigned_pdf,
)

needs_poppler = pytest.mark.skipif(not shutil.which("pdfsig"), reason="poppler is not installed")


@pytest.fixture(scope="module")
def countersigned():
    pdf = sign(unsigned_pdf(), local_key(), "designer", name="Ana <b>Ruiz</b> (x) \\")
    pdf = sign(pdf, efirma().key, "designer", "1234567", name="Someone Else")
    for name in ("Uno", "Dos", "Tres"):
        pdf = sign(pdf, issue(name, authority()).key, "corresponsable", "C/SE-0123", language="en")
    return pdf


def poppler(tool, pdf, tmp_path, *before, after=()):
    (tmp_path / "memo.pdf").write_bytes(pdf)
    command = [tool, *before, tmp_path / "memo.pdf", *after]
    return subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace").stdout


def test_signers_take_turns_and_each_is_told_apart(countersigned):
    result = inspect(countersigned, authority().trusted)
    assert (result.signed, result.intact, result.findings) == (True, True, ())
    assert [each.role for each in result.signatures] == ["designer"] * 2 + ["corresponsable"] * 3
    local, sat, *_ = result.signatures
    assert (local.self_issued, local.trust, local.licence) == (True, "untrusted", None)
    assert local.claimed_name == "Ana <b>Ruiz</b> (x) \\"
    assert "not the signer's identity" in local.assurance.en
    assert (sat.name, sat.claimed_name, sat.rfc, sat.licence) == (SAT_NAME, SAT_NAME, SAT_RFC, "1234567")
    assert (sat.self_issued, sat.trust, sat.timestamp) == (False, "trusted", None)
    assert sat.fingerprint == hashlib.sha256(efirma().der).hexdigest()
    assert abs(sat.claimed_time - datetime.now(UTC)) < timedelta(minutes=10)
    assert result.attachments == makers.ATTACHMENTS
    assert len(inspect(result.revision).signatures) == 1


def test_a_role_shares_its_box_between_two_and_a_third_has_no_stamp(countersigned):
    assert [each.stamp for each in inspect(countersigned).signatures] == [
        Box(0, 40, 137, 165, 174),
        Box(0, 40, 100, 165, 137),
        Box(0, 310, 137, 435, 174),
        Box(0, 310, 100, 435, 137),
        None,
    ]


def test_a_pdf_without_boxes_is_signed_without_a_stamp():
    result = inspect(sign(makers.render([]), local_key(), "reviewer"))
    assert (result.intact, result.signatures[0].stamp, result.attachments) == (True, None, {})


def test_signing_is_silent_and_loads_no_more_than_it_needs():
    script = """import sys
from compliance.signing import local_key, sign
sign(sys.stdin.buffer.read(), local_key(), "dro")
print({"weasyprint", "jinja2", "numpy"} & set(sys.modules), end="")"""
    run = subprocess.run([sys.executable, "-c", script], input=unsigned_pdf(), capture_output=True)
    assert (run.stdout, run.stderr) == (b"set()", b"")


def test_the_pdfa_declaration_survives(countersigned):
    reader = PdfReader(BytesIO(countersigned))
    assert (reader.xmp_metadata.pdfaid_part, reader.xmp_metadata.pdfaid_conformance) == ("3", "U")
    assert reader.root_object.get("/Version", "/1.7") == "/1.7"


@needs_poppler
def test_poppler_accepts_the_signatures(countersigned, tmp_path):
    report = poppler("pdfsig", countersigned, tmp_path, "-nocert")
    assert report.count("Signature is Valid") == report.count("ETSI.CAdES.detached") == 5
    assert report.count("Total document signed") == 1


@needs_poppler
def test_the_stamps_say_who_signed_in_embedded_fonts(countersigned, tmp_path):
    text = " ".join(poppler("pdftotext", countersigned, tmp_path, "-raw", after=["-"]).split())
    assert "Proyectista Ana <b>Ruiz</b> (x) \\" in text
    assert text.count("prueba la integridad, no la identidad") == 1
    assert f"Proyectista {SAT_NAME} Céd. prof. 1234567, {date.today().year}" in text
    assert "Corresponsable Dos Licence C/SE-0123" in text
    fonts = [line.split() for line in poppler("pdffonts", countersigned, tmp_path).splitlines()[2:]]
    assert {"STAMPS+DejaVuSans", "STAMPS+DejaVuSans-Bold"} <= {font[0] for font in fonts}
    assert {font[-5] for font in fonts} == {"yes"}


@needs_poppler
@pytest.mark.parametrize("name", ["María de los Ángeles Fernández de Córdoba " * 2, "W" * 120, "李 Ωμέγα"])
def test_any_name_stays_whole_inside_its_box(name, tmp_path):
    pdf = sign(unsigned_pdf(), local_key(), "dro", "12345678", name)
    page = poppler("pdftotext", pdf, tmp_path, "-bbox", "-raw", "-l", "1", after=["-"])
    found = re.findall(r'xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.+?)<', page)
    words = [(*map(float, box), word) for *box, word in found if word not in ("NO", "CUMPLE", "Anexo")]
    assert name.replace(" ", "") in "".join(word[-1] for word in words)
    assert all(x0 >= 175 and x1 <= 300 and y0 >= 792 - 174 and y1 <= 792 - 137 for x0, y0, x1, y1, _ in words)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"pdf": b"not a PDF"}, "cannot be signed"),
        ({"role": "owner"}, "no role"),
        ({"licence": "<b>1</b>"}, "professional licence"),
        ({"timestamp_url": "file:///tsa"}, "must be like"),
        ({"timestamp_url": "http://127.0.0.1:port"}, "must be like"),
        ({"timestamp_url": ""}, "must be like"),
    ],
)
def test_bad_input_is_explained(change, message):
    with pytest.raises(InputError, match=message):
        sign(**{"pdf": unsigned_pdf(), "key": local_key(), "role": "dro"} | change)


def test_a_timestamp_takes_one_request_and_is_trusted_separately():
    with timestamp_server() as (url, paths):
        pdf = sign(unsigned_pdf(), local_key(), "dro", timestamp_url=url)
    assert paths == ["/tsa"]
    doubted = inspect(pdf, authority().trusted)
    assert doubted.intact
    assert not doubted.signatures[0].timestamp.trusted
    time, name, trusted, _ = inspect(pdf, authority("Autoridad del reloj").trusted).signatures[0].timestamp
    assert (name, trusted) == ("Reloj de prueba", True)
    assert abs(time - datetime.now(UTC)) < timedelta(minutes=10)


def for_another_digest(request):
    request["message_imprint"]["hashed_message"] = bytes(32)
    return makers.granted(request)


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        (lambda _: (500, b""), "HTTP status 500"),
        (lambda _: (307, b""), "HTTP status 307"),
        (lambda _: (200, b"<html>"), "not a valid timestamp"),
        (lambda _: (200, bytes.fromhex("30053003020102")), "refused"),
        (lambda request: (200, makers.change_byte(makers.granted(request)[1], -2)), "not a valid timestamp"),
        (for_another_digest, "not a valid timestamp"),
    ],
)
def test_a_failed_timestamp_signs_nothing(answer, message):
    with timestamp_server(answer) as (url, paths), pytest.raises(InputError, match=message):
        sign(unsigned_pdf(), local_key(), "dro", timestamp_url=url)
    assert paths == ["/tsa"]


def test_an_authority_that_does_not_answer_is_explained():
    with socket.socket() as deaf, pytest.raises(InputError, match="cannot be reached"):
        deaf.bind(("127.0.0.1", 0))
        sign(unsigned_pdf(), local_key(), "dro", timestamp_url=f"http://127.0.0.1:{deaf.getsockname()[1]}")


@pytest.mark.parametrize(("licence", "registration"), [("1234567", "C/SE-0123"), (None, "DRO-1234")])
def test_a_registration_is_signed_with_the_signature(licence, registration):
    pdf = sign(unsigned_pdf(), local_key(), "dro", licence, registration=registration)
    (signature,) = inspect(pdf).signatures
    assert (signature.licence, signature.registration) == (licence, registration)
    assert (signature.company, signature.representative) == (False, None)
    assert not inspect(change_byte(pdf, pdf.index(b"123", pdf.rindex(b"/ContactInfo")))).signatures[0].valid


@pytest.mark.parametrize("typed", ["DRO", "1; Cédula profesional 2", "1" * 31, "<b>1</b>"])
def test_what_is_no_registration_is_refused(typed):
    with pytest.raises(InputError, match="write it as DRO-1234"):
        sign(unsigned_pdf(), local_key(), "dro", registration=typed)


def test_a_company_is_flagged_only_in_a_role():
    pdf = sign_elsewhere(sign_elsewhere(unsigned_pdf(), company(), "dro-1"), company())
    first, second = inspect(pdf).signatures
    assert (first.rfc, first.representative) == ("CVA010101AB1", ("LOPJ750505XY2", "LOPJ750505HDFPRN03"))
    assert (first.company_in_personal_role, second.company_in_personal_role) == (True, False)
    assert "CURP LOPJ750505HDFPRN03" in describe_signature(second).es


@needs_poppler
def test_the_stamp_gives_the_registration_and_says_that_a_company_signed(tmp_path):
    pdf = sign(unsigned_pdf(), company().key, "dro", registration="DRO-1234")
    text = " ".join(poppler("pdftotext", pdf, tmp_path, "-raw", after=["-"]).split())
    assert "Reg. DRO-1234" in text
    assert "Persona moral; rep. legal LOPJ750505XY2" in text
