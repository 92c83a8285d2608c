"""The JSON API gives what the commands give."""

import json
import unicodedata

import pytest

from compliance.signing import File
from compliance.web.api import TrailAnswer, Verified
from tests.audit.memoranda import honest
from tests.designs import REFERENCE, bare, footing, run
from tests.signing.makers import replace_page
from tests.web.client import uploaded

HOUSE = File("house.yaml", (REFERENCE / "house.yaml").read_bytes())
LAYERS = b"bottom,unit_weight,cohesion\n30 m,16 kN/m3,50 kPa\n"


def test_check_answers_with_the_trail_of_the_command(client, capsys):
    answer = client.post("/api/check", files=HOUSE, edition="2004", strict="true")
    _, out, _ = run(capsys, "check", REFERENCE / "house.yaml", "--edition", "2004", "--strict", "--json", "-")
    assert (answer.status, answer.body.decode()) == (200, out)
    trail = TrailAnswer.model_validate_json(answer.body)
    assert (trail.edition, trail.strict) == ("2004", True)


def test_a_problem_has_its_file_line_and_field(client):
    lines = HOUSE.content.decode().splitlines()
    answer = client.post("/api/check", files=File("casa.yaml", HOUSE.content.replace(b"1.6 m", b"1.6")))
    (problem,) = answer.json["problems"]
    assert (answer.status, problem["file"], problem["field"]) == (422, "casa.yaml", "footings[Z-2].width")
    assert problem["line"] == lines.index("    width: 1.6 m") + 1
    assert "unidad" in problem["message"]["es"] and "unit" in problem["message"]["en"]


@pytest.mark.parametrize(
    ("design", "named", "table", "status"),
    [
        ("a.json", "tables/soil.csv", "tables/soil.csv", 200),
        ("job/a.json", "tables/soil.csv", "job/tables/soil.csv", 200),
        ("a.json", "tables/soil.csv", "soil.csv", 200),
        ("a.json", "año.csv", unicodedata.normalize("NFD", "año.csv"), 200),
        ("a.json", "tables/soil.csv", "old/soil.csv", 422),
        ("job/a.json", "tables/soil.csv", "job/soil.csv", 422),
        ("job/a.json", "soil.csv", "soil.csv", 422),
    ],
)
def test_a_table_is_found_only_where_the_design_could_mean_it(client, design, named, table, status):
    files = [uploaded(bare(site={"layers": named}), design), File(table, LAYERS)]
    assert client.post("/api/check", files=files).status == status


def test_one_loose_file_never_stands_for_two_tables(client):
    footings = [footing(id=name) | {"loads": f"{name}/loads.csv"} for name in "AB"]
    files = [uploaded(bare(footings=footings)), File("loads.csv", b"case,P\ndead,200 kN\n")]
    assert "B/loads.csv" in client.post("/api/check", files=files).message


def test_no_design_is_picked_by_guessing(client):
    files = [HOUSE, uploaded(bare("2017"))]
    assert "design.json, house.yaml" in client.post("/api/check", files=files).message
    assert client.post("/api/check", files=files, main="design.json").json["edition"] == "2017"
    assert "two different" in client.post("/api/check", files=[HOUSE, File(HOUSE.name, b"")]).message


def test_verify_tells_an_honest_memorandum_from_an_altered_one(client):
    answers = [
        client.post("/api/verify", memorandum=File("m.pdf", pdf))
        for pdf in (honest(), replace_page(honest()))
    ]
    good, altered = (Verified.model_validate_json(answer.body) for answer in answers)
    assert (good.ok, good.verdict) == (True, "fail")
    assert (altered.ok, altered.intact) == (False, False)


def test_what_is_no_pdf_is_refused(client):
    answer = client.post("/api/verify", memorandum=File("m.pdf", b"not a PDF"))
    assert (answer.status, answer.json["problems"][0]["file"]) == (422, "m.pdf")


def test_the_description_has_the_two_operations_and_their_parts(client):
    description = client.send("GET", "/api/openapi.json").json
    assert list(description["paths"]) == ["/api/check", "/api/verify"]
    schemas = description["components"]["schemas"]
    assert set(schemas["Body_check"]["properties"]) == {"files", "main", "edition", "strict"}
    assert set(schemas["Body_verify"]["properties"]) == {"memorandum", "trust"}
    assert "HTTPValidationError" not in json.dumps(description)
