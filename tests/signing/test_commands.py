"""A company's signature, a registration and long-term evidence, from `sign` to `verify`."""

import json
from pathlib import Path

from tests.audit.memoranda import honest
from tests.designs import run
from tests.signing import archivists, makers


def test_an_archived_memorandum_is_signed_by_a_company_and_verified(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("CIMENTA_KEY_PASSWORD", makers.PASSWORD)
    roots = {"sat/ac.cer": makers.authority().der, "reloj.crt": makers.authority(archivists.CLOCK).der}
    for file in (makers.company().p12(), makers.zipped(roots)):
        Path(file.name).write_bytes(file.content)
    Path("a.pdf").write_bytes(archivists.add_validation_data(archivists.add_timestamp(honest())))

    options = ("--role", "dro", "--p12", "firma.p12", "--registro", "DRO-1234")
    status, out, _ = run(capsys, "sign", "a.pdf", "-o", "b.pdf", *options)
    assert status == 0
    assert "persona moral" in out and "RFC LOPJ750505XY2" in out

    status, out, _ = run(capsys, "verify", "b.pdf", "--trust", "sat.zip", "--json", "b.json", "--lang", "en")
    assert status == 0
    for words in (
        "stated registration DRO-1234",
        "e.firma of a company",
        "Document timestamp (not a signature)",
    ):
        assert words in out
    answer = json.loads(Path("b.json").read_text("utf-8"))
    (timestamp,), (first, second) = answer["document_timestamps"], answer["signatures"]
    assert (timestamp["trusted"], timestamp["expired"], first["existed_by"]) == (
        True,
        False,
        timestamp["time"],
    )
    assert (first["registration"], second["registration"]) == (None, "DRO-1234")
    assert (second["trust"], second["company_in_personal_role"]) == ("trusted", True)
    assert second["representative"] == {"rfc": "LOPJ750505XY2", "curp": "LOPJ750505HDFPRN03"}

    Path("otra").mkdir()
    Path("otra/ac.cer").write_bytes(makers.authority("Otra").der)
    status, out, _ = run(capsys, "verify", "b.pdf", "--trust", "otra", "--summary", "s.csv")
    assert status == 0
    assert "persona moral" in out and "autoridad emisora «Autoridad de prueba»" in out
