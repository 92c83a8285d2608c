"""Formulas as HTML: stacked fractions, subscripts, powers and roots. `formula.css` lays them out."""

import re
from collections.abc import Mapping, Sequence
from html import escape

from markupsafe import Markup

from compliance.common.measure import Measure
from compliance.common.text import Text
from compliance.engine.expression import Among, Call, Expression, Logic, Name, Not, Number
from compliance.engine.printing import Binding, Piece
from compliance.engine.readable import Formatter, Readable, has_numbers_to_show
from compliance.engine.working import Step, Term
from compliance.memorandum.font_metrics import width
from compliance.memorandum.wording import capitalised, phrase

_FRACTION = '<span class="fraction">'
_TAG = re.compile("<[^>]*>")
_DENOMINATOR = re.compile('<span class="below">.*?</span>')
# In ems. A longer equation is broken before its numbers, and not wherever the line happens to end.
_LINE = 48
_CIRCULAR = ("sin", "cos", "tan")
_SUBSCRIPT = re.compile(r"_([^ ]+)")


def symbol_of(symbol: str) -> Markup:
    """`_` opens a subscript, which runs to the next space."""
    lowered = _SUBSCRIPT.sub(lambda match: f"<sub>{match[1].replace('_', ',')}</sub>", escape(symbol))
    return Markup(lowered)


class Typeset(Readable):
    """Writes expressions as HTML."""

    def __init__(self, terms: Mapping[str, Term], formatter: Formatter, digits: int | None = None) -> None:
        super().__init__(terms, formatter, digits)
        # Within a fraction or an exponent, another fraction is written on one line.
        self._cramped = False

    def piece(self, expression: Expression) -> Piece:
        """A condition on a choice or a flag is written as a sentence."""
        match expression:
            case Not(Name() as flag):
                return Piece(f"{self.write(flag)} = {self.truth(False)}", Binding.COMPARISON)
            case Among(choice, words, negated):
                *others, last = map(self.word, words)
                listed = f" {self._spoken('nor' if negated else 'or')} ".join(
                    filter(None, [", ".join(others), last])
                )
                verb = self._spoken("is_not" if negated else "is")
                return Piece(f"{self.write(choice)} {verb} {listed}", Binding.COMPARISON)
        return super().piece(expression)

    def name(self, name: str) -> Piece:
        """Only numbers are substituted. A flag keeps its name, since "not no" would say nothing."""
        term = self.terms.get(name)
        if term is None or (isinstance(term.value, Measure) and self.digits is not None):
            return super().name(name)
        if term.meaning and not term.symbol:
            return Piece(self.text(phrase(self.formatter, "quoted", words=term.meaning)))
        return Piece(
            self.symbol(term.symbol or name), Binding.MEASURE if " " in term.symbol else Binding.ATOM
        )

    def number(self, number: Number) -> Piece:
        """Keep a unit on one line, which could otherwise break at its slash."""
        text, binding = super().number(number)
        return Piece(f'<span class="whole">{text}</span>' if "/" in text else text, binding)

    def sign(self, operator: str) -> str:
        sign = super().sign(operator)
        return f"\N{THIN SPACE} <b>{sign.strip()}</b>\N{THIN SPACE} " if operator in ("and", "or") else sign

    def quotient(self, left: Expression, right: Expression) -> Piece:
        if self._cramped:
            return super().quotient(left, right)
        parts = (
            f'<span class="above">{self._small(left)}</span><span class="below">{self._small(right)}</span>'
        )
        # The bar groups both sides, so only a power still needs parentheses around it.
        return Piece(f"{_FRACTION}{parts}</span>", Binding.MEASURE)

    def power(self, base: Expression, exponent: Expression) -> Piece:
        if isinstance(base, Call) and base.function in _CIRCULAR and _is_two(exponent):
            argument = self.grouped(self.write(base.arguments[0]))
            return Piece(f"{self._spoken(base.function)}<sup>2</sup>{argument}", Binding.POWER)
        written = self.within(base, Binding.ATOM)
        opening = '<sup class="high">' if _FRACTION in written else "<sup>"
        return Piece(f"{written}{opening}{self._small(exponent)}</sup>", Binding.POWER)

    def _small(self, expression: Expression) -> str:
        before, self._cramped = self._cramped, True
        written = self.write(expression)
        self._cramped = before
        return written

    def call(self, function: str, arguments: Sequence[str]) -> Piece:
        if function == "given":
            return Piece(f"{self._spoken(function)} {', '.join(arguments)}")
        if function == "sqrt" and _FRACTION not in arguments[0]:
            return Piece(f'√<span class="radicand">{arguments[0]}</span>', Binding.POWER)
        return super().call(function, arguments)

    def grouped(self, text: str) -> str:
        if _FRACTION in text:
            return f'<span class="tall">(</span>{text}<span class="tall">)</span>'
        return super().grouped(text)

    def symbol(self, symbol: str) -> str:
        return str(symbol_of(symbol))

    def text(self, text: str) -> str:
        return escape(text)


def _is_two(expression: Expression) -> bool:
    return isinstance(expression, Number) and expression.written == 2 and not expression.unit


def symbolic(step: Step, expression: Expression, formatter: Formatter) -> Markup:
    return Markup(Typeset.symbolic(step, expression, formatter))


def substituted(step: Step, expression: Expression, formatter: Formatter) -> Markup:
    return Markup(Typeset.substituted(step, expression, formatter))


def equation(step: Step, formatter: Formatter) -> Markup:
    """Symbol = formula = numbers = result, without any part that only repeats its neighbour."""
    result = formatter.value(step.value, step.shown_in)
    parts = [symbol_of(step.symbol)] if step.symbol and not isinstance(step.value, Text) else []
    if step.formula is not None and not (isinstance(step.formula, Number) and step.formula.written == 0):
        parts.append(symbolic(step, step.formula, formatter))
        if has_numbers_to_show(step.formula):
            parts.append(substituted(step, step.formula, formatter))
    parts = [part for part in dict.fromkeys(parts) if part != escape(result)]
    # A line may otherwise break at a unit's slash.
    parts.append(
        Markup('<b class="whole">{}</b>' if isinstance(step.value, Measure) else "<b>{}</b>").format(result)
    )
    line = Markup(" = ").join(parts)
    if len(parts) < 4 or _ems(line) <= _LINE:
        return line
    return Markup("{}<br>= {}").format(Markup(" = ").join(parts[:2]), Markup(" = ").join(parts[2:]))


def _ems(mathematics: str) -> float:
    """A rough width, taking each fraction to be as wide as its numerator."""
    return width(_TAG.sub("", _DENOMINATOR.sub("", mathematics)))


def condition(step: Step, formatter: Formatter) -> Markup:
    """A comparison in symbols, and then with its numbers if it has any."""
    return _joined(_forms(step, formatter))


def required(step: Step, formatter: Formatter) -> Markup:
    """A rule's requirement. "A or not B" is said as the norm would say it: A if B."""
    if any(isinstance(term.value, Measure) for term in step.terms.values()):
        return (answered if step.value is False else condition)(step, formatter)
    match step.formula:
        case Logic("or", (needed, Not(case))):
            sides = (symbolic(step, side, formatter) for side in (needed, case))
            return Markup(" {} ").format(phrase(formatter, "if")).join(sides)
    return condition(step, formatter)


def answered(step: Step, formatter: Formatter) -> Markup:
    """A condition as a question, so that one which does not hold is not read as a claim."""
    *before, last = _forms(step, formatter)
    answer = Markup("<b>{}</b>").format(capitalised(formatter.value(step.value)))
    return _joined([*before, Markup(phrase(formatter, "asked", question=last, answer=answer))])


def _forms(step: Step, formatter: Formatter) -> list[Markup]:
    assert step.formula is not None
    forms = [symbolic(step, step.formula, formatter)]
    if has_numbers_to_show(step.formula):
        forms.append(substituted(step, step.formula, formatter))
    return list(dict.fromkeys(forms))


def _joined(forms: Sequence[Markup]) -> Markup:
    gap = "<br>" if _ems("".join(forms)) > _LINE else "\N{EN SPACE} "
    return Markup(f"{gap}⇒\N{EN SPACE} ").join(forms)
