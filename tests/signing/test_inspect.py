import random
from datetime import UTC, datetime, timedelta

import pytest

from compliance.common.errors import InputError
from compliance.common.text import say
from compliance.signing import Box, attachments, inspect, load_key, local_key, sign, trust
from tests.signing import makers
from tests.signing.makers import ATTACHMENTS, authority, change_byte, efirma, issue, unsigned_pdf

UPDATES = [
    makers.replace_page,
    makers.replace_attachment,
    makers.add_annotation,
    makers.move_box,
    makers.repaint_stamp,
]


@pytest.fixture(scope="module")
def signed():
    return sign(unsigned_pdf(), efirma().key, "designer", "1234567")


@pytest.fixture(scope="module")
def stamped():
    with makers.timestamp_server() as (url, _):
        return sign(unsigned_pdf(), efirma().key, "designer", timestamp_url=url)


def countersign(pdf):
    return makers.sign_elsewhere(pdf, issue("Otro"))


def container(pdf):
    """Where the last signature's hexadecimal digits start, where its padding starts, and where that ends."""
    start = pdf.rindex(b"/Contents <") + len(b"/Contents <")
    end = pdf.index(b">", start)
    return start, start + len(pdf[start:end].rstrip(b"0")), end


def test_an_unsigned_pdf_is_not_intact_but_gives_its_attachments():
    result = inspect(unsigned_pdf())
    assert (result.signed, result.intact, result.findings) == (False, False, (say("signatures.unsigned"),))
    assert (result.attachments, result.revision) == (ATTACHMENTS, unsigned_pdf())


@pytest.mark.parametrize("content", [b"", b"format: 1", bytes(range(256))])
def test_what_is_no_pdf_is_an_input_error(content):
    with pytest.raises(InputError, match=r"a\.pdf: is not a PDF"):
        inspect(content, file="a.pdf")


def test_a_changed_byte_is_caught_anywhere_and_quietly(signed, capfd, caplog):
    start, padding, end = container(signed)
    pick = random.Random(1).sample
    offsets = [0, 7, start - 1, start, start + 5, padding + 2, end - 1, end, len(signed) - 2, len(signed) - 1]
    offsets += pick(range(start), 30) + pick(range(start, padding), 40) + pick(range(end, len(signed)), 15)
    assert inspect(signed).intact
    assert [at for at in offsets if inspect(change_byte(signed, at)).intact] == []
    assert (tuple(capfd.readouterr()), caplog.records) == (("", ""), [])


def test_even_the_case_of_a_hexadecimal_digit_counts(signed):
    result = inspect(change_byte(signed, signed.index(b"A", container(signed)[0]), 0x20), authority().trusted)
    assert result.findings == (say("signatures.broken", number=1),)
    assert (result.signatures[0].valid, result.signatures[0].trust) == (False, "untrusted")


@pytest.mark.parametrize("kept", [0.01, 0.5, 0.999])
def test_a_file_cut_short_is_a_finding(signed, kept):
    result = inspect(signed[: int(kept * len(signed))])
    assert result.findings
    assert not result.intact


@pytest.mark.parametrize("tail", [b"\n", b"\0", b"\n% nothing\n", b"x" * 5000])
def test_appended_bytes_are_caught(signed, tail):
    result = inspect(signed + tail)
    assert (result.signed, result.intact) == (True, False)


@pytest.mark.parametrize("tamper", UPDATES)
def test_an_update_after_signing_is_caught(signed, tamper):
    result = inspect(tamper(signed))
    assert {say("signatures.changed_after", number=1), say("signatures.appended")} <= set(result.findings)
    assert (result.attachments, result.revision) == (ATTACHMENTS, signed)


@pytest.mark.parametrize("tamper", UPDATES)
def test_an_update_between_signers_is_caught(signed, tamper):
    result = inspect(countersign(tamper(signed)))
    assert [each.valid for each in result.signatures] == [True, True]
    assert result.findings[0] == say("signatures.changed_after", number=1)
    assert (result.attachments, result.revision) == (ATTACHMENTS, signed)


def test_the_stamp_of_a_middle_signer_cannot_be_repainted(signed):
    pdf = countersign(makers.repaint_stamp(sign(signed, local_key(), "dro"), "dro-1"))
    assert say("signatures.changed_after", number=2) in inspect(pdf).findings


@pytest.mark.parametrize(("field", "role"), [("Signature1", None), ("dro-1", "dro")])
def test_another_program_may_countersign_unseen_or_in_a_free_box(signed, field, role):
    result = inspect(makers.sign_elsewhere(signed, issue("Otro"), field))
    assert (result.findings, result.signatures[1].role) == ((), role)


@pytest.mark.parametrize("box", [(50, 600, 550, 750), (40, 137, 165, 174)], ids=["verdict", "first stamp"])
def test_a_later_stamp_may_not_cover_anything(signed, box):
    result = inspect(makers.sign_elsewhere(signed, issue("Otro"), box=box))
    assert result.findings == (say("signatures.covered", page=1),)


def test_a_later_stamp_may_not_come_loose_from_its_box(signed):
    pdf = makers.sign_elsewhere(signed, issue("Otro"), "dro-1", change=makers.setting("dro-1", {"/F": 12}))
    assert inspect(pdf).findings == (say("signatures.covered", page=1),)


def test_a_later_signer_may_not_change_the_title(signed):
    assert inspect(countersign(makers.retitle(signed))).findings == (say("signatures.retitled"),)


def test_a_dropped_signature_is_noticed(signed):
    assert say("signatures.lost") in inspect(countersign(makers.drop_signature(signed))).findings


def test_what_covered_a_page_before_the_first_signature_is_listed(signed):
    result = inspect(countersign(makers.add_annotation(unsigned_pdf())))
    assert set(result.overlays) - set(inspect(signed).overlays) == {Box(0, 50, 600, 550, 750)}


def test_attachments_with_one_name_are_refused():
    result = inspect(countersign(makers.render([("a.yaml", b"1"), ("a.yaml", b"2")])))
    assert result.findings == (say("signatures.duplicate_attachment", name="a.yaml"),)
    assert result.attachments == {}


def test_the_limit_is_on_all_the_attachments_unpacked(monkeypatch):
    pdf = makers.render([("a", bytes(500_000)), ("b", bytes(500_000))])
    monkeypatch.setattr(attachments, "LIMIT", 1_000_000)
    assert len(inspect(pdf).attachments) == 2
    monkeypatch.setattr(attachments, "LIMIT", 999_999)
    assert inspect(pdf).attachments == {}
    assert "over the limit" in inspect(pdf).findings[-1].en


def trust_in(pdf, *identities):
    result = inspect(pdf, [each.trusted[0] for each in identities])
    assert result.intact
    return result.signatures[0].trust


def test_trust_is_apart_from_integrity(signed):
    assert trust_in(signed) == "unchecked"
    assert trust_in(signed, authority()) == trust_in(signed, efirma()) == "trusted"
    assert trust_in(signed, authority("Otra")) == "untrusted"
    assert trust_in(signed, issue("Autoridad de prueba", ca=True)) == "untrusted"


def test_trust_passes_through_an_intermediate_authority():
    middle = issue("Intermedia", authority(), ca=True)
    key = load_key(issue("Ana", middle).p12(None, chain=[middle, authority()]))
    assert trust_in(sign(unsigned_pdf(), key, "dro"), authority()) == "trusted"


def test_trust_in_a_person_does_not_pass_to_those_they_certify():
    person = issue("Ana", authority())
    pdf = makers.sign_elsewhere(unsigned_pdf(), issue("Impostor", person))
    assert trust_in(pdf, person, authority()) == "untrusted"


def test_a_certificate_that_had_already_expired_is_not_trusted():
    pdf = makers.sign_elsewhere(unsigned_pdf(), makers.expired())
    assert trust_in(pdf, authority()) == trust_in(pdf, makers.expired()) == "untrusted"


def test_years_later_only_a_trusted_timestamp_proves_the_date(signed, stamped, monkeypatch):
    monkeypatch.setattr(trust, "now", lambda: datetime.now(UTC) + timedelta(days=1000))
    assert trust_in(signed, authority()) == trust_in(stamped, authority()) == "expired"
    assert trust_in(stamped, authority(), authority("Autoridad del reloj")) == "trusted"
    assert "Revocation was not checked" in inspect(signed, authority().trusted).signatures[0].assurance.en


def test_only_a_timestamp_authority_is_trusted_with_the_time():
    with makers.timestamp_server(lambda request: makers.granted(request, efirma())) as (url, _):
        pdf = sign(unsigned_pdf(), local_key(), "dro", timestamp_url=url)
    assert not inspect(pdf, authority().trusted).signatures[0].timestamp.trusted


def test_a_changed_timestamp_is_caught(stamped):
    time = inspect(stamped).signatures[0].timestamp.time
    year = stamped.index(f"{time:%Y%m%d%H%M%S}".encode().hex().upper().encode())
    assert inspect(change_byte(stamped, year + 7)).findings == (say("signatures.broken", number=1),)
