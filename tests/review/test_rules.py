"""`cimenta rules`, and the starter pack in which an office confirms values."""

import json
import re
from itertools import cycle

import pytest

import compliance
from compliance.assessment import law_of, shipped_law
from compliance.common.resources import SAMPLES
from compliance.engine.editions import shipped_editions
from compliance.review.catalogue import entry_of
from tests.designs import REFERENCE, run

HOUSE = REFERENCE / "house.yaml"
LATEST = shipped_editions()[-1]


def listed(capsys, *arguments):
    status, out, err = run(capsys, "rules", *arguments, "--json", "-")
    assert (status, err) == (0, "")
    return {entry["id"]: entry for entry in json.loads(out)["entries"]}


def trail(capsys, *arguments):
    return json.loads(run(capsys, "check", HOUSE, *arguments, "--json", "-")[1])


def bearing(whole):
    return next(c for c in whole["checks"] if (c["rule"], c["element"]) == ("shallow.cohesive", "Z-1"))


@pytest.fixture
def starter(capsys, tmp_path):
    assert run(capsys, "rules", "--design", HOUSE, "--starter", tmp_path / "oficina")[0] == 0
    return tmp_path / "oficina" / "cotejo-1987.yaml"


def edit(file, pattern, replacement):
    text, count = re.subn(pattern, replacement, file.read_text("utf-8"), flags=re.MULTILINE)
    assert count
    file.write_text(text, "utf-8")


def test_the_edition_in_force_unless_another_is_asked_for(capsys):
    status, out, _ = run(capsys, "rules")
    assert (status, out.split(" · ")[0]) == (0, f"NTC Cimentaciones {LATEST}")
    assert all(rule.id in out for rule in shipped_law(LATEST).pack.contents.rules)
    assert "site.F_R_high" not in out
    assert "site.F_R_high" in run(capsys, "rules", "--all")[1]
    assert "ya no está en vigor" in run(capsys, "rules", "--edition", "1987")[1]


def test_words_match_in_either_language_whatever_the_accents(capsys):
    assert "shallow.liquefaction" in listed(capsys, "LICUACION")
    assert listed(capsys, "licuación").keys() >= {"shallow.liquefaction", "shallow.H_liquefaction"}
    found = listed(capsys, "cohesive", "capacidad")
    assert "shallow.cohesive" in found
    assert "shallow.frictional" not in found


def test_what_matches_nothing_suggests_the_nearest(capsys):
    status, out, err = run(capsys, "rules", "shalow.cohesive")
    assert (status, out) == (2, "")
    assert "shallow.cohesive" in err


def test_one_rule_with_its_clause_basis_source_and_definitions(capsys):
    out = run(capsys, "rules", "shallow.cohesive", "--edition", "1987", "--lang", "en")[1]
    for words in (
        "Requires: P / A′ < r",
        "Clause: NTC Cimentaciones 1987, 3.3",
        "Basis: quoted",
        "Source: University course notes",
        "N_c = 5.14 × (1 + 0.25 × min(D_f / B′, 2) + 0.25 × κ)",
        "site.F_R_high · Resistance factor in other cases [unconfirmed]",
        "c_u: Design cohesion",
    ):
        assert words in out
    # The soft layer has a B_eff and an A_eff of its own, which this rule does not use.
    assert "soft_layer." not in out
    assert "soft_layer.A_eff" in listed(capsys, "shallow.soft_layer")["shallow.soft_layer"]["definitions"]


def test_a_rule_shows_what_it_rests_on_for_one_kind_of_element_and_nothing_else(capsys):
    def rests_on(*options):
        return set(re.findall(r"^  ([\w.]+) · ", run(capsys, "rules", "shallow.cohesive", *options)[1], re.M))

    footing, mat, wall = rests_on(), rests_on("--for", "mat"), rests_on("--for", "wall")
    assert footing >= {"site.F_c_dead", "site.F_c_live", "combinations.seismic", "bearing.H_influence"}
    assert [name for name in footing if name.startswith(("wall", "pile"))] == []
    # These serve frictional soil and settlement.
    assert footing.isdisjoint({"bearing.N_q", "bearing.N_gamma", "layer.alpha", "combinations.service"})
    assert "site.F_R_low" in footing & mat  # A small mat is a footing.
    assert ("wall_base.P" in wall, "combinations.static" in wall) == (True, False)
    assert run(capsys, "rules", "shallow.cohesive", "--for", "slope")[0] == 2


@pytest.mark.parametrize("sample", sorted(SAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_formula_in_a_checks_working_is_among_what_its_rule_rests_on(sample):
    found = compliance.check(compliance.load(sample))
    law = shipped_law(found.edition)
    for check in (check for check in found.checks if check.demand and not law.pack.cited[check.rule].show):
        entry = entry_of(law, check.rule)
        listed = {check.rule, *(other.id for other in entry.rests_on(entry.things)[0])}
        assert {step.provision.id for step in check.working.steps if step.provision} <= listed, check.rule


def test_the_rules_and_names_for_one_kind_of_element(capsys):
    out = run(capsys, "rules", "--for", "footing", "--lang", "en")[1]
    assert all(words in out for words in ("shallow.sliding", "Depth of the base", "--for footing.base"))
    assert "mat.flotation" not in out
    assert "A rule may apply to" in run(capsys, "rules", "--for", "zapata", "--lang", "en")[2]


@pytest.mark.parametrize("edition", shipped_editions())
def test_every_entry_can_be_spelled_out(capsys, edition):
    found = listed(capsys, "--edition", edition)
    assert list(found) == list(shipped_law(edition).pack.provisions)
    assert all(entry["formula"] and entry["readable"][0]["es"] for entry in found.values())


def test_a_users_pack_is_browsed_as_text(capsys, tmp_path):
    (tmp_path / "own.yaml").write_text(
        f"{{format: 1, name: '[red]Oficina', extends: {LATEST},"
        " rules: [{id: office.depth, title: '[/] Desplante',"
        " clause: 'Manual, 3', basis: practice, source: practice,"
        " for: shallow, require: 'depth >= 0.8 [m]'}]}"
    )
    out = run(capsys, "rules", "office.depth", "--rules", tmp_path)[1]
    assert all(words in out for words in ("«[red]Oficina»", "[/] Desplante", "Exige: D ≥ 0.8", "Manual, 3"))
    assert "[/] Desplante" in run(capsys, "rules", "--rules", tmp_path)[1]
    assert run(capsys, "rules", "--rules", tmp_path, "--json", tmp_path / "own.yaml")[0] == 2


def test_unconfirmed_for_a_design_is_what_makes_its_verdict_provisional(capsys):
    used = listed(capsys, "--unconfirmed", "--design", HOUSE)
    assert list(used) == [entry["id"] for entry in trail(capsys)["unconfirmed"]]
    every = listed(capsys, "--unconfirmed", "--edition", "1987")
    assert used.keys() < every.keys()
    assert {entry["basis"] for entry in every.values()} == {"unconfirmed"}


@pytest.mark.parametrize(("edition", "language"), [*zip(shipped_editions(), cycle(("es", "en")))])
def test_the_untouched_starter_confirms_nothing_and_changes_nothing(capsys, tmp_path, edition, language):
    assert run(capsys, "rules", "--edition", edition, "--starter", tmp_path, "--lang", language)[0] == 0
    own, shipped = law_of(edition, tmp_path).pack, shipped_law(edition).pack
    assert own.provisions == shipped.provisions
    assert {(d.id, d.field) for d in own.differences_from(shipped)} == {
        ("pack", "name"),
        ("sources", "gaceta"),
    }
    (file,) = tmp_path.iterdir()
    to_edit = re.findall(r"^ +basis: unconfirmed$", file.read_text("utf-8"), re.MULTILINE)
    assert len(to_edit) == sum(cited.basis == "unconfirmed" for cited in shipped.cited.values())


def test_the_example_of_the_docs_ends_in_a_verdict_that_is_not_provisional(capsys, starter):
    options = ("--rules", starter.parent)
    before = trail(capsys, *options)
    assert before["unconfirmed"] == trail(capsys)["unconfirmed"]
    assert run(capsys, "check", HOUSE, *options, "--strict")[0] == 3

    edit(starter, r"^( +)basis: unconfirmed\n +source: .*$", r"\1basis: text\n\1source: gaceta")
    status, out, _ = run(capsys, "check", HOUSE, *options, "--strict")
    assert status == 0
    assert "Dictamen: CUMPLE (" in out
    assert "provisional" not in out
    assert bearing(trail(capsys, *options))["capacity"] == bearing(before)["capacity"]
    assert run(capsys, "rules", "--design", HOUSE, *options)[1].rstrip().endswith(": 0")


def test_one_entry_left_keeps_the_verdict_provisional(capsys, starter):
    edit(starter, r"^( +)basis: unconfirmed\n +source: .*$", r"\1basis: text\n\1source: gaceta")
    edit(starter, r"(F_R_high:\n.*\n.*\n +basis:) text", r"\1 unconfirmed")
    assert [entry["id"] for entry in trail(capsys, "--rules", starter.parent)["unconfirmed"]] == [
        "site.F_R_high"
    ]


def test_a_corrected_value_is_used_and_a_mistyped_one_is_refused_with_its_line(capsys, starter):
    edit(starter, r"(F_R_high:\n +value:) 0.70", r"\1 0.35")
    # r = c N_c F_R + p_v, with p_v = 1.6 t/m³ × 1.2 m.
    overburden = 1.6 * 1.2 * 9.80665
    full, halved = (
        bearing(trail(capsys, *o))["capacity"]["value"] for o in ((), ("--rules", starter.parent))
    )
    assert halved - overburden == pytest.approx((full - overburden) / 2)

    edit(starter, r"(F_R_high:\n +value:) 0.35", r"\1 0,35")
    line = starter.read_text("utf-8").splitlines().index("      value: 0,35") + 1
    status, _, err = run(capsys, "check", HOUSE, "--rules", starter.parent)
    assert status == 2
    assert f"cotejo-1987.yaml:{line}" in err


def test_a_starter_replaces_nothing(capsys, starter):
    starter.write_text("# A week's work")
    for target in (starter.parent, starter, starter / "within"):
        assert run(capsys, "rules", "--edition", "1987", "--starter", target)[0] == 2
    assert [file.read_text() for file in starter.parent.iterdir()] == ["# A week's work"]
