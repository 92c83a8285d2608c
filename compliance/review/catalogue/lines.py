"""What a rule, a definition or a combination says, one line for each of its formulas."""

from collections.abc import Callable, Iterator

from compliance.common.text import PLACEHOLDER, Text, joined, say
from compliance.engine.expression import Arithmetic, Expression, Name
from compliance.engine.schema import Combination, Formula, Rule

# Writes an expression: in symbols, or as a pack has it.
Spell = Callable[[Expression], Text]


def formula_lines(name: str, formula: Formula, spell: Spell) -> Iterator[Text]:
    symbol = spell(Name(name))
    if formula.value is not None:
        yield say("rules.equals", name=symbol, value=spell(formula.value))
    for case in formula.cases:
        line = say("rules.equals", name=symbol, value=spell(case.result))
        if case.when:
            line = say("rules.case", line=line, when=spell(case.when))
        elif len(formula.cases) > 1:
            line = say("rules.last_case", line=line)
        yield say("rules.worst_case", line=line) if case.worst_case else line


def combination_lines(combination: Combination, spell: Spell) -> Iterator[Text]:
    for factors in combination.factors:
        terms = []
        for case, factor in factors.items():
            size = spell(factor)
            if isinstance(factor, Arithmetic) and factor.operator in "+-":
                size = Text(f"({size.es})", f"({size.en})")
            sign = "±" if case in combination.reversible else "+"
            terms.append(say("actions.term", sign=sign, factor=size, action=say(f"actions.short_{case}")))
        line = Text(*(words.removeprefix("+ ") for words in joined(terms, " ")))
        yield say("rules.in_service", line=line) if combination.limit == "service" else line


def rule_lines(rule: Rule, spell: Spell) -> Iterator[Text]:
    if rule.require:
        yield say("rules.require", that=spell(rule.require))
    if rule.declare:
        yield say("rules.declare", that=rule.declare)
    if rule.report:
        yield say("rules.report", names=joined(spell(Name(name)) for name in rule.report))
    if sentence := rule.sentence:
        shown = {name: spell(Name(name)) for name in PLACEHOLDER.findall(sentence.es + sentence.en)}
        yield say(f"rules.{rule.kind}", that=sentence.filled(shown))
    if rule.unless_declared:
        yield say("rules.unless_declared", that=rule.unless_declared)
    if rule.when:
        yield say("rules.when", that=spell(rule.when))
    for guard in rule.provided:
        yield say(f"rules.or_{guard.otherwise}", that=spell(guard.that))
    for name, formula in rule.let.items():
        yield from formula_lines(name, formula, spell)
