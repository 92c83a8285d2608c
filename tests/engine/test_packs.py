"""Editions, users' packs, and what the engine makes of a rule."""

import textwrap

import pytest

from compliance import InputError
from compliance.assessment import assess, law_of, shipped_law, stored_law
from compliance.engine.readable import Formatter
from tests.designs import CLAY, bare, design_of, find, footing, missing, reference, trail_of

HEADER = "format: 1\nname: Office\nextends: 1987\nsources: {manual: Office manual}\n"
CITED = "title: Own rule, clause: Manual 3.2, basis: practice, source: manual"
ONE_FOOTING = bare(footings=[footing()])


@pytest.fixture
def pack(tmp_path):
    def write(body, header=HEADER):
        (tmp_path / "office.yaml").write_text(header + textwrap.dedent(body), "utf-8")
        return tmp_path

    return write


@pytest.fixture
def own_check(pack):
    def check(fields, design=ONE_FOOTING):
        rules = pack(f"rules:\n  - {{id: office.rule, {CITED}, {fields}}}\n")
        return find(trail_of(design, rules=rules), "office.rule")

    return check


def refusal(rules):
    with pytest.raises(InputError) as caught:
        law_of("1987", rules)
    return caught.value


def basis(edition, provision):
    return shipped_law(edition).pack.provisions[provision].basis


def test_an_edition_does_not_inherit_what_was_read_for_another():
    editions = ("1987", "2004", "2017", "2023")
    assert [basis(e, "bearing.N_c") for e in editions] == ["quoted", "unconfirmed", "unconfirmed", "quoted"]
    assert [basis(e, "site.vibration_share") for e in editions] == [
        *["unconfirmed"] * 2,
        "text",
        "unconfirmed",
    ]
    assert {basis(e, "shallow.sliding") for e in editions} == {"practice"}
    assert {p.basis for p in shipped_law("2004").pack.provisions.values()} == {"unconfirmed", "practice"}


def test_2023_is_cited_by_topic_and_never_by_an_older_number():
    assert (
        shipped_law("2017").pack.provisions["shallow.cohesive"].clause.es == "NTC Cimentaciones 2017, 3.3.1"
    )
    for provision in shipped_law("2023").pack.provisions.values():
        assert not any(map(str.isdigit, provision.clause.es.removeprefix("NTC Cimentaciones 2023")))


def test_a_users_value_changes_the_result_and_is_listed(pack):
    rules = pack("define: {site: {F_R_high: {value: 0.35, basis: practice, source: manual}}}")
    shipped, own = trail_of(ONE_FOOTING), trail_of(ONE_FOOTING, rules=rules)
    reduced = [find(trail, "shallow.cohesive").capacity.value - 16 for trail in (shipped, own)]
    assert reduced[1] == pytest.approx(reduced[0] / 2)
    assert ("site.F_R_high", "value", "0.70", "0.35") in own.differences
    assert own.pack.digest != shipped.pack.digest
    assert trail_of(ONE_FOOTING) == shipped


def test_the_digest_covers_the_content_and_not_the_layout(pack):
    one_line = law_of(
        "1987", pack("define: {site: {F_R_high: {value: 0.6, basis: practice, source: manual}}}")
    )
    spread = "# A comment\ndefine:\n  site:\n    F_R_high:\n      source: manual\n      basis: practice\n"
    assert law_of("1987", pack(spread + "      value: 0.6\n")).pack.digest == one_line.pack.digest
    assert law_of("1987", pack(spread + "      value: 0.61\n")).pack.digest != one_line.pack.digest
    assert stored_law(one_line.pack.to_json(), "rules.json").pack.digest == one_line.pack.digest


def test_confirming_what_was_used_ends_the_provisional_verdict(pack):
    house = reference("house")
    trail = trail_of(house, strict=True)
    assert (trail.verdict, trail.provisional) == ("incomplete", True)
    assert trail_of(house).verdict == "pass"

    confirmed, groups, rules = "basis: text, source: manual", {}, []
    for name, path, _ in trail.pack.contents.provisions():
        if trail.pack.provisions[name] not in trail.unconfirmed:
            continue
        if path[0] == "rules":
            rules.append(f"{{id: {name}, {confirmed}}}")
        else:
            groups.setdefault(path[-2], []).append(f"{path[-1]}: {{{confirmed}}}")
    combinations = ", ".join(groups.pop("combinations"))
    definitions = ", ".join(f"{subject}: {{{', '.join(entries)}}}" for subject, entries in groups.items())
    body = f"combinations: {{{combinations}}}\ndefine: {{{definitions}}}\nrules: [{', '.join(rules)}]"
    trail = trail_of(house, rules=pack(body), strict=True)
    assert (trail.verdict, trail.provisional) == ("pass", False)


def test_only_the_case_that_applied_makes_a_check_provisional():
    used = {p.id for p in find(trail_of(ONE_FOOTING), "shallow.cohesive").remarks.unconfirmed}
    assert "site.F_R_high" in used
    assert used.isdisjoint({"site.F_R_low", "site.F_c_group_A", "layer.alpha", "site.vibration_share"})


@pytest.mark.parametrize(
    ("body", "field", "complaint"),
    [
        (
            f"rules: [{{id: a.b, {CITED}, for: base, require: P < r}}]",
            "rules[a.b].require",
            "mixes kN with kPa",
        ),
        (f"rules: [{{id: a.b, {CITED}, for: base, require: P <}}]", "rules[a.b].require", "malformed"),
        (
            f"rules: [{{id: a.b, {CITED}, for: base, require: P}}]",
            "rules[a.b].require",
            "a condition is expected",
        ),
        (f"rules: [{{id: a.b, {CITED}, for: base, require: B_ef > 0}}]", "rules[a.b].require", "“B_eff”?"),
        (f"rules: [{{id: a.b, {CITED}, for: bases, require: P > 0}}]", "rules[a.b].for", "footing.base, "),
        (f"rules: [{{id: a.b, {CITED}, for: base}}]", "rules[a.b]", "exactly one of"),
        (f"rules: [{{id: a.b, {CITED}, for: base, require: P > 0, wen: x}}]", "rules[a.b].wen", "“when”?"),
        (f"rules: [{{id: a.b, {CITED}, for: base, warn: '{{nothing}}'}}]", "rules[a.b].warn", "no quantity"),
        (
            f"rules: [{{id: a.b, {CITED}, for: base, let: {{k: k}}, require: k > 0}}]",
            "rules[a.b].let.k.value",
            "itself",
        ),
        (
            "rules: [{id: a.b, title: T, clause: M 1, source: manual, for: base, require: P > 0}]",
            "rules[a.b].basis",
            "required",
        ),
        ("define: {site: {F_R_high: {value: 0.9}}}", "F_R_high", "“basis” and “source”"),
        ("define: {site: {F_R_high: {basis: text}}}", "F_R_high", "“basis” and “source”"),
        (
            "define: {site: {F_R_high: {basis: text, source: gaceta}}}",
            "define.site.F_R_high.source",
            "not under",
        ),
        (
            "define: {site: {F_R_high: {value: 1 m, basis: text, source: manual}}}",
            "define.site.F_R_high",
            "gives m",
        ),
        (f"define: {{site: {{group: {{value: 1, {CITED}}}}}}}", "define.site.group", "already"),
        (f"define: {{sites: {{k: {{value: 1, {CITED}}}}}}}", "define.sites", "“site”?"),
        ("define: {site: {F_R_high: {basis: text, source: recall}}}", "F_R_high", "where it was read"),
        ("define: {site: 3}", "define.site", "group of fields"),
        (
            "combinations: {static: {factors: [{deed: 1}], basis: text, source: manual}}",
            "combinations.static.factors[1].deed",
            "“dead”?",
        ),
        ("in_force: yes", "", "not known"),
        (f"define: {{site: {{F_R: {{value: 0.1, {CITED}}}}}}}", "define.site.F_R", "founded.F_R"),
        (f"define: {{site: {{F_R_hihg: {{value: 0.1, {CITED}}}}}}}", "define.site.F_R_hihg", "F_R_high”?"),
        ("combinations: {static: {limit: service}}", "static", "“basis” and “source”"),
        (
            f"combinations: {{own: {{{CITED}, factors: [{{dead: 1}}], limit: service}}}}",
            "combinations.own",
            "exactly one",
        ),
        (
            f"combinations: {{own: {{{CITED}, factors: [{{dead: 1, wind_x: 1}}], reversible: [wind_y]}}}}",
            "combinations.own.reversible",
            "not under “factors”",
        ),
        ("sections: {shalow: 3.1}", "sections.shalow", "“shallow”?"),
        (
            f"rules: [{{id: a.b, {CITED}, for: base, let: {{n: element}}, require: P > 0}}]",
            "rules[a.b].let.n.value",
            "a number belongs here",
        ),
    ],
)
def test_a_wrong_pack_is_refused_with_its_place(pack, body, field, complaint):
    (problem,) = (p for p in refusal(pack(body)).problems if p.field == field)
    assert complaint in problem.message.en
    assert (problem.place.file.endswith("office.yaml"), problem.place.line) == (True, 5)


def test_a_misspelt_constant_is_refused_and_not_ignored(pack):
    error = refusal(pack("define: {site: {F_R_hihg: {value: 0.5, basis: practice, source: manual}}}"))
    assert "define.site.F_R_hihg" in str(error)


def test_a_pack_for_another_edition_is_refused(pack):
    assert "extend the 2017 edition" in str(refusal(pack("", HEADER.replace("1987", "2017"))))


def test_two_files_may_not_define_one_thing(pack):
    body = "define: {site: {F_R_high: {value: 0.6, basis: practice, source: manual}}}"
    (pack(body) / "other.yaml").write_text(body)
    assert "already appears at" in str(refusal(pack(body)))


def test_a_folder_with_no_rules_is_refused(tmp_path):
    assert "not a folder with .yaml files" in str(refusal(tmp_path))


def test_a_formula_may_not_depend_on_itself_through_a_quantity(pack):
    rules = pack("define: {bearing: {H_influence: {value: c_u / gamma_w, basis: practice, source: manual}}}")
    with pytest.raises(InputError, match="depends on itself"):
        trail_of(ONE_FOOTING, rules=rules)


@pytest.mark.parametrize("capacity", ["0", "-10"])
def test_a_capacity_of_nothing_fails_without_a_ratio(own_check, capacity):
    check = own_check(f"for: site, require: 50 < {capacity}")
    assert (check.status, check.utilisation, check.demand.value) == ("fail", None, 50)


def test_the_demand_is_the_side_that_must_be_smaller(own_check):
    check = own_check("for: shallow, require: 'depth >= 80 [cm]'")
    assert (check.status, check.demand, check.capacity) == ("pass", (0.8, "m"), (1, "m"))


@pytest.mark.parametrize(
    ("cases", "complaint"),
    [
        ("{when: B > 0, value: 1}, {when: depth > 0, value: 2}", "more than one case"),
        ("{when: B < 0, value: 1}", "no case"),
        ("{when: 'thickness > 1 [m]', value: 1}, {otherwise: 2}", "thickness"),
        ("{otherwise: 1 / (2 - 2)}", "cannot be computed"),
    ],
)
def test_a_value_that_its_cases_do_not_settle_is_undetermined(own_check, cases, complaint):
    check = own_check(f"for: shallow, let: {{k: {{cases: [{cases}]}}}}, require: k < 5")
    assert check.status == "undetermined"
    assert complaint in check.remarks.missing[0].message.en


def test_not_knowing_whether_a_rule_applies_is_undetermined(own_check):
    check = own_check("for: shallow, when: thickness > 0, otherwise: Thin, require: 1 < 2")
    assert (check.status, missing(check)) == ("undetermined", ["footings[Z].thickness"])


def test_a_failing_case_governs_over_a_higher_ratio_or_an_unknown_one(own_check):
    quake = {"seismic_x": {"P": "10 kN"}, "seismic_y": {"P": "0"}}
    limit = "{cases: [{when: F_dead > 1.2, value: thickness / B * P}, {otherwise: 'P - 1 [kN]'}]}"
    check = own_check(
        f"for: shallow_base, let: {{k: {limit}}}, require: P < k", bare(footings=[footing(loads=quake)])
    )
    assert check.status == "fail"
    assert check.demand.value == pytest.approx(0.9 * 200 - 1.1 * 10)
    assert len(check.working.outcomes) == 17


def test_an_element_that_no_rule_weighs_is_never_a_pass(pack):
    weighed = [
        c.rule for c in trail_of(ONE_FOOTING).checks if c.element == "Z" and c.status != "not_applicable"
    ]
    never = "when: 1 > 2, otherwise: Withdrawn, basis: practice, source: manual"
    trail = trail_of(
        ONE_FOOTING, rules=pack("rules:\n" + "".join(f"  - {{id: {r}, {never}}}\n" for r in weighed))
    )
    assert find(trail, "design.coverage", "Z").status == "undetermined"


def test_a_sentence_cannot_reach_into_an_object(own_check):
    check = own_check("for: shallow, require: B > 0, notes: [{says: '{B} {B.__class__} {0!r}'}]")
    assert check.notes[0].en == "2\u00a0m {B.__class__} {0!r}"


def test_a_new_definition_may_replace_an_inherited_one_or_serve_a_rule(pack):
    definitions = f"shallow: {{F_R: {{value: 0.1, {CITED}}}}}, site: {{least: {{value: 3 m, {CITED}}}}}"
    rules = pack(f"define: {{{definitions}}}\nrules: [{{id: a.b, {CITED}, for: base, require: B > least}}]")
    trail = trail_of(ONE_FOOTING, rules=rules)
    assert find(trail, "shallow.cohesive").working.step("F_R").value.value == 0.1
    assert find(trail, "a.b").demand == (3, "m")


def test_an_element_in_several_frames_of_a_subject_has_one_check(own_check):
    layers = [CLAY | {"bottom": "4 m"}, CLAY | {"name": "Soft", "cohesion": "10 kPa"}]
    check = own_check("for: bearing, require: 'c_u > 20 [kPa]'", bare(layers=layers, footings=[footing()]))
    assert (check.status, check.capacity.value) == ("fail", pytest.approx(10))
    assert {round(outcome.capacity.value) for outcome in check.working.outcomes} == {50, 10}


def test_a_table_may_start_below_zero(own_check):
    assert own_check("for: site, require: 'interpolate(1, (-1, 2), (3, 4)) < 5'").demand.value == 3


@pytest.mark.parametrize(
    ("fields", "printed"),
    [
        ("require: '1 [t/m2] < 2 [t/m2]', shown_in: kg/cm^2", "0.1 kg/cm²"),
        ("require: '1 / 4 [m] < 1 / 2 [m]', shown_in: m-1", "0.25 m⁻¹"),
        ("require: '1 [t-m] < 2 [t-m]'", "1 t·m"),
        ("require: exp(709) < 1, shown_in: '%'", "∞ %"),
    ],
)
def test_odd_units_print_as_they_are_meant(own_check, fields, printed):
    demand, _ = Formatter().sides_of(own_check(f"for: site, {fields}"))
    assert demand.split() == printed.split()


def test_a_requirement_that_cannot_be_computed_is_quoted(own_check):
    check = own_check("for: site, require: sqrt(1 - 2) < 1")
    assert check.status == "undetermined"
    assert check.remarks.missing[0].message.en.startswith("sqrt(1 - 2) < 1 cannot be computed")


MAT = {"id": "L", "width": "9 m", "length": "9 m", "depth": "0.5 m", "self_weight": "included"}
MIXED = bare(footings=[footing()], mats=[MAT | {"loads": {"dead": {"P": "900 kN"}}}])


@pytest.mark.parametrize(
    ("applies", "checked"),
    [
        ("applies_to: [footing]", {"Z": "pass"}),
        ("applies_to: mat", {"L": "fail"}),
        ("for: footing", {"Z": "pass"}),
        ("applies_to: [mat.base, wall]", {"L": "fail"}),
        ("applies_to: [footing, mat]", {"Z": "pass", "L": "fail"}),
    ],
)
def test_a_rule_checks_the_things_that_it_names_and_no_others(pack, applies, checked):
    rules = pack(f"rules: [{{id: a.b, {CITED}, {applies}, require: 'depth >= 0.8 [m]'}}]")
    trail = trail_of(MIXED, rules=rules)
    assert {check.element: check.status for check in trail.checks if check.rule == "a.b"} == checked
    stored = stored_law(trail.pack.to_json(), "rules.json")
    assert assess(design_of(MIXED), stored).checks == trail.checks


def test_a_warning_or_a_declaration_for_footings_ignores_a_mat(pack):
    shallow = f"{CITED}, applies_to: footing, when: 'depth < 0.8 [m]'"
    rules = pack(
        f"rules: [{{id: a.b, {shallow}, warn: Shallow}}, {{id: a.c, {shallow}, otherwise: Deep, declare: X}}]"
    )
    trail = trail_of(MIXED, rules=rules)
    assert [warning for warning in trail.warnings if warning.rule == "a.b"] == []
    assert find(trail, "a.c").status == "not_applicable"


def test_narrowing_a_shipped_rule_needs_a_basis_and_is_listed(pack):
    narrowed = "rules: [{id: shallow.cohesive, applies_to: [mat.base]%s}]"
    assert "“basis” and “source”" in str(refusal(pack(narrowed % "")))
    trail = trail_of(MIXED, rules=pack(narrowed % ", basis: practice, source: manual"))
    assert ("shallow.cohesive", "applies_to", "", "[mat.base]") in trail.differences


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ("applies_to: [zapata], require: B > 0", "A rule may apply to: site, site.profile, layer,"),
        ("for: foundation, require: B > 0", "footing, footing.base,"),
        (
            "applies_to: [footing], require: A_eff > 0",
            "It does exist for footing.base, footing.deeper_layer.",
        ),
        ("applies_to: [footing], require: A_eff > 0", "Available here: A, "),
        ("require: B > 0", "such as “applies_to: [footing]”"),
    ],
)
def test_an_error_says_what_is_available(pack, fields, said):
    assert said in str(refusal(pack(f"rules: [{{id: a.b, {CITED}, {fields}}}]")))


def test_a_pack_keeps_a_name_that_a_later_release_takes(pack):
    """Release 0.1.0 had no fact `storeys`, and no rule `building.weight`."""
    body = """
        define:
          site: {storeys: {value: 2, CITED}}
          building:
            weight: {cases: [{when: storeys < 1, value: 1 m}, {otherwise: "storeys * 3 [m]"}], CITED}
        rules:
          - {id: a.b, CITED, for: building, let: {h: weight}, require: "h < 7 [m]",
             notes: [{says: "storeys: {storeys}"}]}
    """.replace("CITED", CITED)
    check = find(trail_of(bare(building={"storeys": "9"}, footings=[footing()]), rules=pack(body)), "a.b")
    assert (check.demand, check.notes[0].en) == ((6, "m"), "storeys: 2")
