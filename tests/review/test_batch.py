"""`check` and `verify` on many files."""

import csv
import json
import os
import shutil
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import openpyxl
import pytest

import compliance
from compliance.design.writing import write_design
from compliance.review import batch
from compliance.review.batch.files import other_use
from compliance.review.batch.rows import FileResult
from compliance.review.batch.summary import write_summary
from compliance.review.batch.workers import on_all_cores
from tests.audit import memoranda
from tests.designs import REFERENCE, reference, run
from tests.review import tasks

HOUSE, HILLS = REFERENCE / "house.yaml", REFERENCE / "hills.yaml"


def fill(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        content = content.read_bytes() if isinstance(content, Path) else content
        (folder / name).write_bytes(json.dumps(content).encode() if isinstance(content, dict) else content)


def outcomes(out, folder):
    return [(Path(f["file"]).relative_to(folder).as_posix(), f["outcome"]) for f in json.loads(out)["files"]]


def test_a_folder_in_order_with_nothing_mistaken_and_nothing_dropped(capsys, tmp_path):
    run(capsys, "check", HOUSE, "--json", tmp_path / "trail.json")
    run(capsys, "rules", "F_R_high", "--edition", "1987", "--starter", tmp_path / "pack")
    write_summary(tmp_path / "old.xlsx", "check", [], "es")
    files = {
        "lot-10.yaml": HOUSE,
        "lot-2.YAML": HILLS,
        "a/undeclared.json": reference("house") | {"declarations": {}},
        "bad.yaml": b"format: 1\nsite: [",
        "half.yaml": b"format: 1\nedition: 2023\n",
        "legacy.xls": b"\xd0\xcf\x11\xe0",
        "notes.txt": b"",
        "~$book.xlsx": b"\x05Ana  ",
        "~$named-so.yaml": HOUSE,
        ".git/config.yaml": b"",
    }
    fill(tmp_path, files)
    status, out, err = run(capsys, "check", tmp_path, tmp_path / "a", "--json", "-")
    assert (status, err) == (2, "")
    assert outcomes(out, tmp_path) == [
        (".git", "skipped"),
        ("a/undeclared.json", "incomplete"),
        ("bad.yaml", "unusable"),
        ("half.yaml", "unusable"),
        ("legacy.xls", "unusable"),
        ("lot-2.YAML", "fail"),
        ("lot-10.yaml", "pass"),
        ("notes.txt", "skipped"),
        ("old.xlsx", "skipped"),
        ("pack/cotejo-1987.yaml", "skipped"),
        ("trail.json", "skipped"),
        ("~$book.xlsx", "skipped"),
        ("~$named-so.yaml", "pass"),
    ]
    by_name = {Path(entry["file"]).name: entry for entry in json.loads(out)["files"]}
    assert by_name["bad.yaml"]["errors"][0]["line"] >= 2
    alone = json.loads(run(capsys, "check", HILLS, "--json", "-")[1])["checks"]
    assert {(c["rule"], c["element"], c["status"]) for c in by_name["lot-2.YAML"]["open_checks"]} == {
        (c["rule"], c["element"], c["status"]) for c in alone if c["status"] in ("fail", "undetermined")
    }
    # The house has the one boring that it needs, which is 100 % and says nothing of its footings.
    assert by_name["lot-10.yaml"]["governing"]["rule"] == "shallow.cohesive"


@pytest.mark.parametrize(
    ("found", "status"),
    [
        ("pass incomplete fail unusable", 2),
        ("incomplete fail pass", 1),
        ("pass incomplete skipped", 3),
        ("skipped pass", 0),
        ("verified not_verified", 1),
        ("not_verified unusable", 2),
    ],
)
def test_the_worst_status_wins(found, status):
    assert (
        batch.Batch("check", tuple(FileResult(Path("x"), outcome) for outcome in found.split())).exit_status
        == status
    )


def test_a_design_with_a_packs_or_a_trails_key_is_still_a_design(tmp_path):
    fill(
        tmp_path,
        {"a.json": reference("house") | {"verdict": "", "checks": ""}, "b.yaml": b"rules: x\nsitio: {}"},
    )
    assert [other_use(tmp_path / name) for name in ("a.json", "b.yaml")] == [None, None]


def test_the_terminal_and_the_summary_with_options_applied(capsys, tmp_path):
    house = reference("house")
    house["project"]["name"] = '=HYPERLINK("x"), Peñón'
    fill(tmp_path, {"[red]casa.json": house, "lomas.yaml": HILLS, "pack.yaml": b"define: {}"})
    files = [tmp_path / name for name in ("lomas.yaml", "[red]casa.json", "pack.yaml", "absent.yaml")]
    summary = tmp_path / "resumen.csv"
    status, out, err = run(capsys, "check", *files, "--strict", "--edition", "2004", "--summary", summary)
    assert (status, err) == (2, "")
    for words in ("[red]casa.json", "No cumple: ", "--strict", "con errores: 2, no cumple: 1, incompleto: 1"):
        assert words in out
    assert summary.read_bytes().startswith(b"\xef\xbb\xbfArchivo,Resultado,")
    rows = list(csv.DictReader(summary.read_text("utf-8-sig").splitlines()))
    assert [row["Resultado"] for row in rows] == ["No cumple", "Incompleto", "Con errores", "Con errores"]
    assert (rows[1]["Proyecto"], rows[1]["Edición"]) == ('\'=HYPERLINK("x"), Peñón', "2004")
    assert 0 < float(rows[1]["Uso máximo (%)"]) < 100


def test_tables_are_no_designs_and_a_stray_workbook_is_reported(capsys, tmp_path):
    house, book = reference("house"), openpyxl.Workbook()
    book.active.append(["id", "kind", "depth"])
    book.active.append(["SM-1", "boring", "16 m"])
    for name in ("borings.xlsx", "stray.xlsx"):
        book.save(tmp_path / name)
    house["site"]["explorations"] = "borings.xlsx"
    fill(tmp_path, {"house.json": house, "whole.xlsx": write_design(compliance.load(HOUSE), ".xlsx", "es")})
    out = run(capsys, "check", tmp_path, "--json", "-")[1]
    assert outcomes(out, tmp_path) == [
        ("borings.xlsx", "skipped"),
        ("house.json", "pass"),
        ("stray.xlsx", "unusable"),
        ("whole.xlsx", "pass"),
    ]
    assert "a table of house.json" in out


def test_a_pattern_that_the_shell_left_alone(capsys, tmp_path):
    fill(tmp_path, {"a.yaml": HOUSE, "b.json": b""})
    out = run(capsys, "check", tmp_path / "*.yaml", tmp_path / "*.xlsx", "--json", "-")[1]
    assert outcomes(out, tmp_path) == [("a.yaml", "pass"), ("*.xlsx", "unusable")]


NAMES = ["=1+1", "+1", "-1", "@A1", " =1", "\t=1", "a;=1", "007", "1-2", "#N/A", "Lote 3\x00"]


def test_text_stays_text_in_a_workbook(tmp_path):
    write_summary(tmp_path / "s.xlsx", "check", [FileResult(Path(n), "pass", n, "2023") for n in NAMES], "en")
    rows = list(openpyxl.load_workbook(tmp_path / "s.xlsx").active.iter_rows(min_row=2))
    assert {cell.data_type for row in rows for cell in row[:3]} == {"s"}
    assert [row[2].value.strip() for row in rows] == [name.strip(" \t\x00") for name in NAMES]
    assert rows[0][3].value == 2023


def test_text_stays_text_in_csv(tmp_path):
    write_summary(tmp_path / "s.csv", "check", [FileResult(Path(n), "pass", n) for n in NAMES], "en")
    rows = list(csv.reader((tmp_path / "s.csv").read_text("utf-8-sig").splitlines()))[1:]
    expected = ["'=1+1", "'+1", "'-1", "'@A1", "' =1", "' =1", "a;'=1", "'007", "'1-2", "#N/A", "Lote 3 "]
    assert [row[0] for row in rows] == [row[2] for row in rows] == expected


def test_a_report_replaces_only_an_earlier_report(capsys, tmp_path):
    fill(tmp_path, {"house.json": reference("house"), "strata.csv": b"name,bottom"})
    for option, name in [
        ("--summary", "strata.csv"),
        ("--summary", "summary.pdf"),
        ("--summary", "absent/summary.csv"),
        ("--json", "house.json"),
    ]:
        status, out, err = run(capsys, "check", tmp_path, option, tmp_path / name)
        assert (status, out) == (2, "")
        assert name in err
    assert (tmp_path / "strata.csv").read_bytes() == b"name,bottom"
    for _ in range(2):
        assert (
            run(capsys, "check", tmp_path, "--summary", tmp_path / "s.xlsx", "--json", tmp_path / "s.json")[0]
            == 0
        )


@pytest.mark.parametrize("command", ["check", "verify"])
def test_an_empty_folder_is_unusable(capsys, tmp_path, command):
    fill(tmp_path, {"notes.txt": b""})
    status, out, _ = run(capsys, command, tmp_path)
    assert status == 2
    assert "la carpeta no contiene" in out


def test_a_worker_that_dies_loses_only_its_own_file(capsys, tmp_path, monkeypatch):
    names = ["a/dies.yaml", "b/dies.yaml", "c.yaml", "d/dies.yaml", "raises.yaml", "z.yaml"]
    fill(tmp_path, dict.fromkeys(names, HOUSE))
    monkeypatch.setattr(batch, "_check", tasks.check_or_die)
    status, out, _ = run(capsys, "check", tmp_path, "--json", "-")
    assert status == 2
    assert outcomes(out, tmp_path) == [
        (n, "pass" if n in ("c.yaml", "z.yaml") else "unusable") for n in names
    ]
    assert all(words in out for words in ("was cut short", "ZeroDivisionError"))


def test_workers_have_one_thread_and_the_callers_setting_is_kept(monkeypatch):
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "7")
    assert list(on_all_cores(tasks.threads, [None])) == [(0, "1")]
    assert os.environ["OPENBLAS_NUM_THREADS"] == "7"


def test_verify_many(capsys, tmp_path):
    files = {"a.pdf": memoranda.honest(), "b.pdf": memoranda.honest() + b"\n% more", "c.pdf": b"no PDF"}
    fill(tmp_path, files | {"design.yaml": HOUSE})
    summary, report = tmp_path / "s.xlsx", tmp_path / "s.json"
    status, out, _ = run(capsys, "verify", tmp_path, "--summary", summary, "--json", report, "--lang", "en")
    assert status == 2
    assert "unusable: 1, not verified: 1, verified: 1, skipped: 1" in out
    assert "vouched" in out
    rows = list(openpyxl.load_workbook(summary).active.iter_rows(min_row=2, values_only=True))
    # What does not verify has no verdict to go by.
    assert [(row[1], row[5]) for row in rows[:3]] == [
        ("Verified", "Fail"),
        ("Not verified", None),
        ("Unusable", None),
    ]
    assert [
        entry["verification"]["intact"] for entry in json.loads(report.read_text("utf-8"))["files"][:2]
    ] == [True, False]
    assert run(capsys, "verify", tmp_path, "--extract", tmp_path / "out")[0] == 2
    assert not (tmp_path / "out").exists()


@pytest.mark.skipif(os.name == "nt", reason="needs a pseudo-terminal")
def test_the_real_command_shows_progress_on_a_terminal(tmp_path):
    shutil.copy(HOUSE, tmp_path)
    screen, terminal = os.openpty()
    command = [sys.executable, "-m", "compliance", "check", tmp_path, "--json", "-"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=terminal, env=os.environ | {"TERM": "xterm"}
    ) as process:
        os.close(terminal)
        shown = b""
        with suppress(OSError):  # How Linux ends a pseudo-terminal.
            while chunk := os.read(screen, 4096):
                shown += chunk
        out = process.stdout.read()
    os.close(screen)
    assert (process.returncode, json.loads(out)["tally"]) == (0, {"pass": 1})
    assert b"1/1" in shown


def test_one_file_loads_nothing_of_batches():
    unwanted = [f"compliance.review.{name}" for name in ("batch", "catalogue", "diff")] + ["multiprocessing"]
    program = f"import sys; sys.modules.update(dict.fromkeys({unwanted})); import compliance.__main__"
    done = subprocess.run([sys.executable, "-c", program, "check", HOUSE], capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")
