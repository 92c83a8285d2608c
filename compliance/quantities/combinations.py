"""The load combinations that the pack's factors give for one set of load cases."""

from collections.abc import Iterator, Mapping
from itertools import product
from typing import NamedTuple

from compliance.common.measure import figure
from compliance.common.text import Text, joined, say
from compliance.design.loads import COMPONENTS, LOAD_CASES
from compliance.engine.evaluation import evaluate
from compliance.engine.expression import Expression, names_in
from compliance.engine.pack import Provision
from compliance.engine.schema import Combination
from compliance.quantities.study import StudyFrame

SELF_WEIGHT, FLOODED, TIE_BEAMS = "self_weight", "flooded", "tie_beams"
# What a pack gives factors for. Self weight takes that of the dead load.
FACTORED = (*LOAD_CASES, FLOODED)
ACTIONS = (*FACTORED, SELF_WEIGHT, TIE_BEAMS)

Signs = tuple[int, ...]
_AS_GIVEN: Signs = (1,) * len(COMPONENTS)


class LoadTerm(NamedTuple):
    """One action in a combination.

    `signs` are those tried on a spectral case's components. `constants` are the names in its factor.
    """

    action: str
    factor: float
    signs: Signs
    constants: tuple[str, ...]


class Formed(NamedTuple):
    """One combination, with its factors evaluated and its signs chosen.

    In one that is `unrelieved`, tie beams may add to a footing's load and take nothing from it.
    """

    name: Text
    provision: Provision
    terms: tuple[LoadTerm, ...]
    unrelieved: bool = False


class Available(NamedTuple):
    """The actions on an element, and the components that each spectral one has.

    An element is `relieved` if another footing's tie beam ends on it.
    """

    actions: frozenset[str]
    spectral: tuple[tuple[str, tuple[bool, ...]], ...] = ()
    relieved: bool = False


def form_combinations(site: StudyFrame, limit: str, available: Available) -> list[Formed]:
    pack = site.study.law.pack
    formed: dict[tuple[LoadTerm, ...], Formed] = {}
    for name, combination in pack.contents.combinations.items():
        for factors in combination.factors if combination.limit == limit else ():
            for terms in _variants(site, combination, factors, available):
                formed.setdefault(terms, Formed(_name(terms), pack.provisions[f"combinations.{name}"], terms))
    found = list(formed.values())
    if TIE_BEAMS in available.actions:
        # What the beams move comes from loads that are already factored.
        found = [each._replace(terms=(*each.terms, LoadTerm(TIE_BEAMS, 1, _AS_GIVEN, ()))) for each in found]
    if available.relieved and limit == "failure":
        found += [f._replace(name=say("ties.unrelieved", name=f.name), unrelieved=True) for f in found]
    return found


def _variants(
    site: StudyFrame, combination: Combination, factors: Mapping[str, Expression], available: Available
) -> Iterator[tuple[LoadTerm, ...]]:
    if "dead" in factors:
        factors = {"dead": factors["dead"], SELF_WEIGHT: factors["dead"], **factors}
    reversible = [action for action in factors if action in combination.reversible]
    # The first reversible action is the one that the combination is about.
    if reversible and reversible[0] not in available.actions:
        return
    terms = [
        LoadTerm(action, evaluate(factor, site.column).item(0), _AS_GIVEN, names_in(factor))
        for action, factor in factors.items()
        if action in available.actions
    ]
    spectral = {action: has for action, has in available.spectral if action in factors}
    # The worst of a spectrum's pairings has each component at one extreme in every case at once.
    unsigned = [any(has) for has in zip(*spectral.values(), strict=True)]
    for signs in product(*((1, -1) if lost else (1,) for lost in unsigned)):
        options = [
            [term._replace(signs=signs)]
            if term.action in spectral
            else [term, term._replace(factor=-term.factor)][: 2 if term.action in reversible else 1]
            for term in terms
        ]
        yield from product(*options)


def _name(terms: tuple[LoadTerm, ...]) -> Text:
    parts = [
        say(
            "actions.term",
            sign="−" if term.factor < 0 else "+",
            factor=figure(abs(term.factor)) if term.factor == term.factor else "?",
            action=say(f"actions.short_{term.action}"),
        )
        for term in terms
        if term.action != SELF_WEIGHT
    ]
    name = Text(*(words.removeprefix("+ ") for words in joined(parts, " ")))
    reversed_components = {
        c for term in terms for c, sign in zip(COMPONENTS, term.signs, strict=True) if sign < 0
    }
    if not reversed_components:
        return name
    listed = ", ".join(f"−{component}" for component in COMPONENTS if component in reversed_components)
    return say("actions.spectral", name=name, signs=listed)
