"""What `--trust` takes, and how far an issuing authority is trusted."""

import zipfile

import pytest

from compliance.audit import trusted
from compliance.audit.trusted import trusted_certificates
from compliance.common.errors import InputError
from compliance.signing import File, inspect, sign
from tests.signing import makers
from tests.signing.makers import authority, issue, issuing_authority, unsigned_pdf, zipped

ISSUER = issuing_authority(authority(), depth=0)
PUBLISHED = {
    "Cert_Prod/AC5_SAT.CER": ISSUER.der,
    "Cert_Prod/AC4_SAT.cer": issuing_authority(authority()).der,
    "Cert_Prod/raíz/ARC.crt": authority().certificate_pem.content,
    "Cert_Prod/ocsp.cer": issue("Servicio OCSP", ISSUER, purposes=["ocsp_signing"]).der,
    "Pruebas/raíz.cer": authority("Raíz de pruebas").der,
    "__MACOSX/._AC5_SAT.cer": b"\0\5\26\7",
    "Léame.pdf": b"%PDF-1.4",
}


@pytest.fixture(scope="module")
def signed():
    return sign(unsigned_pdf(), issue("Ana", ISSUER).key, "dro")


@pytest.fixture(params=["folder", "zip"])
def publish(request, tmp_path):
    def as_folder(files):
        for name, content in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(content)
        return tmp_path

    return as_folder if request.param == "folder" else zipped


def signature(pdf, *identities):
    return inspect(pdf, [each.trusted[0] for each in identities]).signatures[0]


def test_certificates_are_found_among_other_files(signed, publish):
    certificates = trusted_certificates([publish(PUBLISHED), ISSUER.cer])
    assert len(certificates) == 5
    assert inspect(signed, certificates).signatures[0].trust == "trusted"


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"a.txt": ISSUER.der, "b.cer": b"no"}, "holds no certificate"),
        ({f"{number}.txt": b"" for number in range(6)}, "more than 5 files"),
        ({"a.cer": bytes(6_000_000), "b.cer": bytes(6_000_000)}, "limit of 10 MB"),
    ],
)
def test_an_empty_or_excessive_one_is_refused(publish, monkeypatch, files, words):
    monkeypatch.setattr(trusted, "MOST_ENTRIES", 5)
    with pytest.raises(InputError, match=words):
        trusted_certificates([publish(files)])


def test_a_zip_that_cannot_be_read_is_refused():
    whole = zipped({"a.cer": ISSUER.der}).content
    locked = makers.change_byte(whole, whole.rindex(b"PK\1\2") + 8)
    for content in (
        whole[:200],
        makers.change_byte(whole, 90),
        locked,
        zipped(PUBLISHED, zipfile.ZIP_BZIP2).content,
    ):
        with pytest.raises(InputError, match=r"sat\.zip: the zip is damaged"):
            trusted_certificates([File("sat.zip", content)])


def test_with_only_the_root_the_issuing_authority_is_named(signed):
    found = signature(signed, authority())
    assert (found.trust, found.missing_authority) == ("untrusted", "AUTORIDAD CERTIFICADORA (SAT de prueba)")
    assert all(found.missing_authority in words for words in found.assurance)
    assert signature(signed).missing_authority is signature(signed, ISSUER).missing_authority is None


def test_no_authority_is_asked_for_when_the_fault_is_the_signers():
    found = signature(makers.sign_elsewhere(unsigned_pdf(), makers.expired()), authority())
    assert (found.trust, found.missing_authority) == ("untrusted", None)


def test_an_issuing_authority_vouches_for_its_own_and_not_for_its_roots(signed):
    assert signature(signed, ISSUER).trust == "trusted"
    assert signature(makers.sign_elsewhere(unsigned_pdf(), makers.efirma()), ISSUER).trust == "untrusted"
    assert signature(signed, issuing_authority(authority())).trust == "untrusted"


def test_an_issuing_authority_is_held_to_its_dates():
    lapsed = issuing_authority(authority(), days=(-900, -10))
    assert signature(makers.sign_elsewhere(unsigned_pdf(), issue("Ana", lapsed)), lapsed).trust == "untrusted"


@pytest.mark.parametrize(("depth", "trust"), [(0, "untrusted"), (1, "trusted")])
def test_an_authority_is_held_to_its_depth(depth, trust):
    above = issuing_authority(authority(), depth=depth)
    below = issue("Subordinada", above, ca=True)
    key = makers.load_key(issue("Ana", below).p12(None, chain=[below]))
    assert signature(sign(unsigned_pdf(), key, "dro"), above).trust == trust
