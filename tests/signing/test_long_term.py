"""Validation data and document timestamps: no alteration, and no cover for one."""

from datetime import UTC, datetime, timedelta
from io import BytesIO

import pytest
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields

from compliance.audit.signatures import describe_signature, describe_timestamp
from compliance.common.text import say
from compliance.signing import inspect, local_key, sign, trust
from compliance.signing.typeface import add_stream, pdf_object
from tests.signing import archivists, makers
from tests.signing.archivists import CLOCK, add_timestamp, add_validation_data
from tests.signing.makers import ATTACHMENTS, authority, efirma, issue, timekeeper, unsigned_pdf

ADDITIONS = [add_validation_data, add_timestamp]
APPENDED = say("signatures.appended")
CHANGED = say("signatures.changed_after", number=1)


@pytest.fixture(scope="module")
def signed():
    return sign(unsigned_pdf(), efirma().key, "designer")


@pytest.fixture(scope="module")
def stamped():
    with makers.timestamp_server() as (url, _):
        return sign(unsigned_pdf(), efirma().key, "designer", timestamp_url=url)


def trusting_both(pdf):
    return inspect(pdf, authority().trusted + authority(CLOCK).trusted)


def days_later(monkeypatch, days):
    monkeypatch.setattr(trust, "now", lambda: datetime.now(UTC) + timedelta(days=days))


@pytest.mark.parametrize(
    "add", [*ADDITIONS, archivists.like_acrobat_validation_data, archivists.like_acrobat_timestamp]
)
def test_it_is_no_alteration_after_or_between_signatures(signed, add):
    pdf = add(signed)
    result = inspect(pdf)
    assert (result.findings, result.revision, result.attachments) == ((), signed, ATTACHMENTS)
    result = inspect(makers.sign_elsewhere(pdf, issue("Otro"), "dro-1"))
    assert (result.findings, [each.role for each in result.signatures]) == ((), ["designer", "dro"])


def test_a_timestamp_alone_is_no_signer_and_may_be_signed():
    pdf = add_validation_data(add_timestamp(add_validation_data(unsigned_pdf())))
    result = trusting_both(pdf)
    assert (result.signed, result.signatures, result.findings) == (False, (), (say("signatures.unsigned"),))
    result = trusting_both(sign(pdf, efirma().key, "designer"))
    assert (result.intact, result.timestamps[0].trusted, result.signatures[0].existed_by) == (
        True,
        True,
        None,
    )


def test_an_archival_signature_and_its_renewal_are_intact(signed):
    result = trusting_both(
        archivists.renew_archive(archivists.sign_for_archive(signed, issue("Ana", authority())))
    )
    assert (result.findings, [each.trust for each in result.signatures]) == ((), ["trusted", "trusted"])
    assert [each.trusted for each in result.timestamps] == [True, True]
    assert result.signatures[0].existed_by == result.timestamps[0].time


def test_the_data_of_a_signature_may_be_brought_up_to_date(signed):
    pdf = add_timestamp(add_validation_data(signed))
    assert inspect(archivists.like_acrobat_validation_data(add_validation_data(pdf))).findings == ()


def first_page(writer):
    return writer.find_page_for_modification(0)[0]


def new_content(writer):
    page = first_page(writer).get_object()
    page["/Contents"] = add_stream(writer, b"0 0 600 800 re f", {})
    writer.update_container(page)


def overwritten(find, listed):
    """Put another stream in an object's place, perhaps passing it off as a stored certificate."""

    def change(writer):
        reference = find(writer)
        writer.objects[0, reference.idnum] = generic.StreamObject(stream_data=b"0 0 600 800 re f")
        if listed:
            writer.root["/DSS"] = pdf_object({"/Certs": [reference]})
            writer.update_root()

    return change


def content_of(writer):
    return first_page(writer).get_object().raw_get("/Contents")


def attachment_of(writer):
    return writer.root["/Names"]["/EmbeddedFiles"]["/Names"][1]["/EF"].raw_get("/F")


def annotation(writer):
    note = pdf_object({"/Subtype": "/Square", "/Rect": [50, 600, 550, 750]})
    writer.register_annotation(first_page(writer), writer.add_object(note))


def foreign_entry(writer):
    writer.root["/DSS"] = pdf_object({"/Note": "CUMPLE"})
    writer.update_root()


def redrawn_stamps(writer):
    writer.root["/AcroForm"]["/NeedAppearances"] = generic.BooleanObject(True)
    writer.update_container(writer.root["/AcroForm"])


RIDERS = {
    "page": (new_content, CHANGED),
    "object": (overwritten(content_of, listed=False), CHANGED),
    "object listed in the store": (overwritten(content_of, listed=True), CHANGED),
    "attachment": (overwritten(attachment_of, listed=True), CHANGED),
    "annotation": (annotation, CHANGED),
    "entry": (foreign_entry, CHANGED),
    "title": (lambda writer: writer.set_info(pdf_object({"/Title": "CUMPLE"})), say("signatures.retitled")),
    "field": (lambda writer: fields.append_signature_field(writer, fields.SigFieldSpec("Otro")), APPENDED),
    "locked box": (makers.setting("dro-1", {"/Ff": 1}), APPENDED),
}


@pytest.mark.parametrize("add", ADDITIONS)
@pytest.mark.parametrize("rider", RIDERS)
def test_nothing_rides_along(signed, add, rider):
    change, finding = RIDERS[rider]
    assert finding in inspect(add(signed, change)).findings


def test_validation_data_may_not_have_the_stamps_redrawn(signed):
    assert inspect(add_validation_data(signed, redrawn_stamps)).findings == (APPENDED,)


def test_a_later_signature_does_not_excuse_a_rider(signed):
    assert CHANGED in inspect(makers.sign_elsewhere(add_timestamp(signed, new_content), efirma())).findings


def test_a_change_between_a_timestamp_and_the_first_signature_is_caught():
    pdf = makers.sign_elsewhere(makers.replace_page(add_timestamp(unsigned_pdf())), efirma())
    assert inspect(pdf).findings == (say("signatures.timestamp_changed_after", number=1),)


def test_validation_data_may_not_fill_a_gap_that_the_issuer_left():
    number = PdfFileReader(BytesIO(unsigned_pdf())).trailer["/Size"] + 100

    def leave_gap(writer):
        page = first_page(writer).get_object()
        page["/Contents"] = pdf_object([content_of(writer), generic.IndirectObject(number, 0, writer)])
        writer.update_container(page)

    def fill_gap(writer):
        writer.objects[0, number] = generic.StreamObject(stream_data=b"0 0 600 800 re f")
        writer._lastobj_id = number

    pdf = sign(makers.update(unsigned_pdf(), leave_gap), local_key(), "dro")
    assert not inspect(add_validation_data(pdf, fill_gap)).intact


@pytest.mark.parametrize(
    ("field", "entries"),
    [
        ("dro-1", None),
        ("Sello", {"/Rect": [50, 600, 550, 750]}),
        ("Sello", {"/AA": {"/PO": {"/S": "/Named"}}}),
    ],
)
def test_a_timestamp_may_show_nothing_and_run_nothing(signed, field, entries):
    def change(writer):
        if entries:
            fields.append_signature_field(writer, fields.SigFieldSpec(field))
            makers.setting(field, entries)(writer)

    result = inspect(add_timestamp(signed, change, field=field))
    assert say("signatures.timestamp_not_inert", number=1) in result.findings
    assert len(result.signatures) == 1


@pytest.mark.parametrize("add", ADDITIONS)
def test_loose_bytes_are_caught_before_and_after(signed, add):
    pdf = add(signed)
    loose = b"4 0 obj\n<<>>\nendobj\n"
    for altered in (pdf + b"\n", pdf + b"x", pdf + loose + pdf[pdf.rindex(b"startxref") :]):
        assert not inspect(altered).intact
    assert inspect(add(signed + loose + signed[signed.rindex(b"startxref") :])).findings == (APPENDED,)


def test_an_update_that_adds_no_evidence_is_still_an_alteration(signed):
    pdf = makers.update(add_validation_data(signed), lambda writer: writer.update_root())
    assert inspect(pdf).findings == (APPENDED,)


def test_a_broken_timestamp_is_an_alteration_and_proves_nothing(signed):
    pdf = add_timestamp(signed, field="Sello")
    time = f"{inspect(pdf).timestamps[0].time:%Y%m%d%H%M%S}".encode().hex().upper().encode()
    padding = pdf.index(b">", pdf.rindex(b"/Contents <")) - 1
    for offset in (pdf.rindex(time) + 7, padding, pdf.rindex(b"Sello") + 1):
        result = trusting_both(makers.change_byte(pdf, offset))
        assert say("signatures.timestamp_broken", number=1) in result.findings
        assert (result.timestamps, result.signatures[0].existed_by) == ((), None)


def test_a_dropped_timestamp_is_noticed(signed):
    pdf = makers.drop_signature(add_timestamp(signed, field="Sello"), "Sello")
    assert say("signatures.lost") in inspect(add_validation_data(pdf)).findings


def test_a_trusted_document_timestamp_outlives_the_signers_certificate(signed, monkeypatch):
    pdf = sign(add_timestamp(signed), efirma().key, "dro")
    days_later(monkeypatch, 1000)
    before, after = trusting_both(pdf).signatures
    assert (before.trust, after.trust, after.existed_by) == ("trusted", "expired", None)
    assert "proves that the signature existed by" in describe_signature(before).en
    doubted = inspect(pdf, authority().trusted)
    assert (doubted.signatures[0].trust, doubted.signatures[0].existed_by) == ("expired", None)
    assert "not vouched for" in describe_timestamp(doubted.timestamps[0]).en


@pytest.mark.parametrize(("day", "trusted"), [(None, False), (1500, True), (2500, False)])
def test_an_expired_timestamp_proves_its_date_only_if_renewed_in_time(stamped, monkeypatch, day, trusted):
    pdf = add_timestamp(stamped, by=timekeeper(6000), day=day) if day else stamped
    assert not trusting_both(pdf).signatures[0].timestamp.expired
    days_later(monkeypatch, 3000)
    (signature,) = trusting_both(pdf).signatures
    assert (signature.timestamp.expired, signature.timestamp.trusted) == (True, trusted)
    assert signature.trust == ("trusted" if trusted else "expired")
    words = describe_signature(signature).en
    assert "has expired" in words
    assert ("does not prove the date" in words) != trusted


def test_a_stored_certificate_links_a_chain_but_does_not_end_one():
    middle = issue("Intermedia", authority(), ca=True)
    pdf = sign(unsigned_pdf(), issue("Ana", middle).key, "dro")
    pdf = makers.update(pdf, archivists.validation_data(middle, authority()))
    assert inspect(pdf, authority().trusted).signatures[0].trust == "trusted"
    assert inspect(pdf, authority("Otra").trusted).signatures[0].trust == "untrusted"
