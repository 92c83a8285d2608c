"""The law as it was applied: the load combinations, and the values still to be compared with the Gaceta."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup, escape

from compliance.assessment import shipped_law
from compliance.assessment.trail import Trail
from compliance.common.measure import figure
from compliance.common.text import say
from compliance.design.design import Design
from compliance.design.loads import LOAD_CASES
from compliance.engine.expression import Expression, Name, names_in
from compliance.engine.law import Law
from compliance.engine.namespace import Namespace
from compliance.engine.pack import Provision
from compliance.engine.readable import Formatter
from compliance.engine.schema import Combination, Definition, Formula, Rule
from compliance.engine.working import term_of, terms_in
from compliance.memorandum.formula import Typeset
from compliance.memorandum.table import PrintedTable
from compliance.memorandum.wording import citation, phrase
from compliance.quantities.actions import Loaded
from compliance.quantities.combinations import ACTIONS, SELF_WEIGHT, Available, Formed, form_combinations
from compliance.quantities.site import SiteFrame
from compliance.quantities.study import Study
from compliance.quantities.vocabulary import VOCABULARY


class UnconfirmedEntry(NamedTuple):
    """`source` is a letter of the list of sources."""

    title: str
    source: str
    content: Markup


class Provisions:
    def __init__(self, design: Design, trail: Trail, formatter: Formatter) -> None:
        self._design, self._trail, self._formatter = design, trail, formatter
        shipped = None if trail.pack.contents.name else shipped_law(trail.edition)
        self._law = shipped if shipped and shipped.pack is trail.pack else Law(trail.pack, VOCABULARY)
        sources = dict.fromkeys(provision.source.to(formatter.language) for provision in trail.unconfirmed)
        self.sources = {source: chr(ord("a") + index % 26) for index, source in enumerate(sources)}

    def combinations(self) -> PrintedTable | None:
        """The combinations that the design's load cases give rise to, with their factors as numbers."""
        study, language = Study(self._design, self._law), self._formatter.language
        if not (actions := _actions_in(study)):
            return None
        sums: dict[Provision, dict[str, None]] = defaultdict(dict)
        for limit in ("failure", "service"):
            for formed in form_combinations(study.frame(SiteFrame), limit, Available(frozenset(actions))):
                sums[formed.provision][self._sum(formed)] = None
        rows = [[citation(p, self._formatter), Markup("<br>").join(lines)] for p, lines in sums.items()]
        legend = "; ".join(
            f"{self._short(action)}: {say(f'actions.{action}').to(language)}"
            for action in actions
            if action != SELF_WEIGHT
        )
        headings = [phrase(self._formatter, key) for key in ("combination", "factors")]
        return PrintedTable(headings, rows, note=f"{legend}.")

    def _sum(self, formed: Formed) -> str:
        combination = self._trail.pack.cited[formed.provision.id]
        assert isinstance(combination, Combination)
        terms = [
            f"{'±' if term.action in combination.reversible else '−' if term.factor < 0 else '+'} "
            f"{figure(abs(term.factor)) if term.factor == term.factor else '?'} {self._short(term.action)}"
            for term in formed.terms
            if term.action != SELF_WEIGHT
        ]
        return " ".join(terms).removeprefix("+ ")

    def _short(self, action: str) -> str:
        return say(f"actions.short_{action}").to(self._formatter.language)

    def unconfirmed(self) -> dict[str, list[UnconfirmedEntry]]:
        """The unconfirmed provisions, in the order of their clauses."""
        language = self._formatter.language
        by_clause: dict[str, list[UnconfirmedEntry]] = defaultdict(list)
        for provision in self._trail.unconfirmed:
            content = Markup("; ").join(self._content(provision.id))
            entry = UnconfirmedEntry(
                provision.title.to(language), self.sources[provision.source.to(language)], content
            )
            by_clause[provision.clause.to(language)].append(entry)
        return {clause: by_clause[clause] for clause in sorted(by_clause, key=_in_order)}

    def _content(self, name: str) -> Iterator[Markup]:
        cited = self._trail.pack.cited[name]
        spell = _FormulaWriter(self._law.names_of(name), self._formatter)
        if isinstance(cited, Definition):
            yield self._formula(name.partition(".")[2], cited, spell)
        elif isinstance(cited, Combination):
            for factors in cited.factors:
                terms = (
                    Markup("{} {} {}").format("±" if a in cited.reversible else "+", spell(f), self._short(a))
                    for a, f in factors.items()
                )
                yield Markup(" ").join(terms).removeprefix("+ ")
        elif isinstance(cited, Rule):
            yield from self._rule(cited, spell)

    def _rule(self, rule: Rule, spell: "_FormulaWriter") -> Iterator[Markup]:
        formatter = self._formatter
        if rule.require:
            yield spell(rule.require)
        if rule.declare:
            yield escape(rule.declare.to(formatter.language))
        if rule.when:
            yield phrase(formatter, "applies_if") + " " + spell(rule.when)
        # A guard that only leaves a check undetermined is the program's own, not the Gaceta's.
        guards = [guard.that for guard in rule.provided if guard.otherwise == "fail"]
        for guard in guards:
            yield phrase(formatter, "as_long_as") + " " + spell(guard)
        for name in _lets_behind(rule, [*filter(None, [rule.require, rule.when]), *guards]):
            yield self._formula(name, rule.let[name], spell, titled=True)

    def _formula(self, name: str, formula: Formula, spell: "_FormulaWriter", titled: bool = False) -> Markup:
        lead = spell(Name(name)) + " = " if term_of(spell.names, name).symbol or titled else Markup()
        if formula.value is not None:
            return lead + spell(formula.value)
        when, otherwise = phrase(self._formatter, "if"), phrase(self._formatter, "otherwise")
        return lead + Markup("; ").join(
            spell(case.result) + (f" {when} " + spell(case.when) if case.when else f" {otherwise}")
            for case in formula.cases
        )


class _FormulaWriter:
    """Writes a formula of the pack in symbols, with no computed step to take them from."""

    def __init__(self, names: Namespace, formatter: Formatter) -> None:
        self.names, self._formatter = names, formatter

    def __call__(self, expression: Expression) -> Markup:
        return Markup(Typeset(terms_in(self.names, expression), self._formatter).write(expression))


def _lets_behind(rule: Rule, expressions: list[Expression]) -> list[str]:
    needed = {name for expression in expressions for name in names_in(expression)}
    for name, formula in reversed(rule.let.items()):
        if name in needed:
            needed.update(used for part in formula.expressions for used in names_in(part))
    return [name for name in rule.let if name in needed]


def _in_order(clause: str) -> str:
    """A sort key by which 3.2 comes before 3.10."""
    return re.sub(r"\d+", lambda number: number[0].zfill(6), clause)


def _actions_in(study: Study) -> list[str]:
    given: set[str] = set()
    for kind in (*VOCABULARY.frames, *VOCABULARY.parts):
        if issubclass(kind, Loaded):
            frame = study.frame(kind)
            for element in frame.records:
                given.update(element.loads.given(*LOAD_CASES), frame.weights_added(element))
    if "live_max" in given:
        given.update(("live_instant", "live_mean"))
    return [action for action in ACTIONS if action in given]
