"""`rules/`: clause files into editions, and facts held against the Python that supplies them."""

import ast
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

import compliance
from compliance import InputError
from compliance.assessment import assess, shipped_law
from compliance.common.resources import RULES
from compliance.engine.editions import clauses, resolve_edition, shipped_editions
from compliance.engine.facts import Supplied
from compliance.engine.law import Law
from compliance.engine.pack import Pack
from compliance.engine.vocabulary import outward
from compliance.quantities.vocabulary import VOCABULARY
from tests.designs import bare, design_of, find, footing
from tests.engine.tracing import reads_of_the_samples_and_cases

SOURCE = Path(compliance.__file__).parent
NEW_CLAUSE = """\
title: Desplante mínimo
clause: shallow
cited: {2004: recall, 2017: gaceta-2017}
rules:
  - id: shallow.least_depth
    title: Desplante mínimo
    since: 2004
    applies_to: [footing]
    require: depth >= 0.8 [m]
    2017: {require: "depth >= 1.2 [m]"}
"""


@pytest.fixture
def folder(tmp_path):
    return Path(shutil.copytree(RULES, tmp_path / "rules"))


def law_in(folder, edition="2023"):
    vocabulary = replace(VOCABULARY, folder=folder)
    return Law(Pack.of(vocabulary.with_subjects(resolve_edition(edition, folder))), vocabulary)


def test_a_new_rule_takes_one_file_with_its_editions_side_by_side(folder):
    (folder / "norm" / "least-depth.yaml").write_text(NEW_CLAUSE, "utf-8")
    design = design_of(bare(footings=[footing()]))
    assert "shallow.least_depth" not in law_in(folder, "1987").pack.cited
    checks = [
        find(assess(design, law_in(folder, e)), "shallow.least_depth") for e in ("2004", "2017", "2023")
    ]
    assert [(c.status, c.demand.value, c.basis) for c in checks] == [
        ("pass", 0.8, "unconfirmed"),
        ("fail", 1.2, "text"),
        ("fail", 1.2, "unconfirmed"),
    ]


@pytest.mark.parametrize(
    ("file", "before", "after", "complaint"),
    [
        ("methods/bearing-soil", "value: B\n", "value: 3 kPa\n", "gives kPa"),
        ("methods/negative-friction", "value: 0.33", "value: 0.33 m", "gives m"),
        ("norm/shallow-bearing", "2023: programs-2023}\norder", "2023: gaceta-2017}\norder", "not under"),
        ("norm/shallow-bearing", "2023: programs-2023}\norder", "2032: recall}\norder", "no edition “2032”"),
        ("facts/bearing", "symbol: c_u\n      holds: kPa", "symbol: c_u\n      holds: m", "which has kPa"),
        ("facts/shallow", "holds: m, field: depth", "holds: kN, field: depth", "which has m"),
        ("facts/shallow", "field: depth", "field: dpeth", "no field of a design"),
        ("facts/shallow", "holds: m, field: depth", "holds: m", "or a “method”"),
        ("facts/site", "holds: [I, II, III]", "holds: [I, II]", '"I", "II", "III"'),
        ("facts/bearing", "    B_lens:", "    B_lense:", "“B_lense” does not exist"),
        ("facts/bearing", "reads: [e, width]", "reads: [e, widht]", "“widht” does not exist"),
        ("facts/bearing", "reads: [e, width]", "reads: [e, offset]", "under “needs”"),
        ("facts/bearing", "kind_of: [footprint, bearing]", "kind_of: [bearing]", "[bearing, footprint]"),
    ],
)
def test_a_mistake_fails_at_load_with_its_file_and_line(folder, file, before, after, complaint):
    path = folder / f"{file}.yaml"
    text = path.read_text("utf-8")
    path.write_text(text.replace(before, after, 1), "utf-8")
    line = text.count("\n", 0, text.index(before)) + 1
    with pytest.raises(InputError) as caught:
        law_in(folder)
    places = [problem.place for problem in caught.value.problems if complaint in problem.message.en]
    assert any(place.file == f"rules/{file}.yaml" and abs(place.line - line) <= 3 for place in places)


@pytest.mark.parametrize(
    ("file", "before", "after", "said"),
    [
        ("facts/bearing", "    B_lens:", "    B_lense:", r"facts/bearing.yaml:\d+.*supplies “B_lens”"),
        ("facts/bearing", "title: {es: Cohesión de diseño, en: Design cohesion}", "", r"c_u.title"),
        ("methods/bearing-soil", "H_influence:", "H_influencia:", "“H_influence” must be defined"),
        ("norm/load-factors", "{1987: recall, 2004: recall}", "recall", "source for the 2004 edition"),
        ("norm/flotation", "    require: U <", "    basis: text\n    require: U <", "do not go here"),
        ("figures", "aquifer_depth: z_top", "aquifer_depth: z_tpo", "“z_tpo” does not exist"),
    ],
)
def test_what_is_forgotten_or_misplaced_fails_at_load(folder, file, before, after, said):
    path = folder / f"{file}.yaml"
    path.write_text(path.read_text("utf-8").replace(before, after, 1), "utf-8")
    with pytest.raises(InputError, match=said):
        law_in(folder)


def test_the_norm_is_apart_from_methods_and_doubts():
    packs = [shipped_law(edition).pack for edition in shipped_editions()]
    for file, clause in clauses():
        folder = file.place.file.split("/")[1]
        for name in clause.ids:
            versions = [pack.cited[name] for pack in packs if name in pack.cited]
            bases = {cited.basis for cited in versions}
            assert bases != {"practice"} if folder == "norm" else not bases & {"text", "quoted"}, name
            assert folder == "doubts" or not any(
                getattr(cited, "kind", "") in ("warn", "doubt") for cited in versions
            ), name


def test_the_facts_say_what_python_reads():
    law = shipped_law(shipped_editions()[-1])

    def located(frame, name):
        meaning, names = law.namespace(frame).find(name)
        owner = next(outer for outer in outward(frame) if law.namespace(outer) is names)
        return owner, meaning.name if isinstance(meaning, Supplied) else meaning.path[-1]

    def declared(frame, name):
        meaning = law.namespace(frame).meanings.get(name)
        reads = meaning.fact.reads if isinstance(meaning, Supplied) else ()
        if isinstance(meaning, Supplied) or name is None:
            reads += VOCABULARY.declared.subjects[frame.subject].reads
        targets = (law.frames_read(frame, read) for read in reads)
        return {located(each, name) for frames, name in targets for each in frames}

    undeclared = set()
    for (frame, name), read in reads_of_the_samples_and_cases().items():
        reached = [(frame, name)]
        for each in reached:
            reached += declared(*each) - set(reached)
        lacking = {located(*each) for each in read} - set(reached)
        undeclared |= {f"{frame.subject}.{name} reads {other.subject}.{key}" for other, key in lacking}
    assert sorted(undeclared) == []


def test_the_memorandum_and_sizing_name_no_rule_and_no_quantity():
    law = shipped_law(shipped_editions()[-1])
    names = {
        name for frame in (*VOCABULARY.frames, *VOCABULARY.parts) for name in law.namespace(frame).meanings
    }
    # The design's own fields may be named, and a single word may be one of SVG's.
    fields = {
        fact.field.split(".")[-1] for s in VOCABULARY.declared.subjects.values() for fact in s.facts.values()
    }
    barred = {name for name in names - fields if "_" in name or (name.isupper() and len(name) > 1)}
    barred |= set(law.pack.cited)
    for file in (*(SOURCE / "memorandum").rglob("*.py"), *(SOURCE / "review" / "sizing").glob("*.py")):
        nodes = ast.walk(ast.parse(file.read_text("utf-8")))
        assert {node.value for node in nodes if isinstance(node, ast.Constant)} & barred == set(), file
