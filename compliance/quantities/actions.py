"""Loads on elements, and their factored sums in each combination."""

from collections.abc import Sequence
from functools import cached_property, partial
from itertools import compress, product
from typing import Any, ClassVar, TypeVar

import numpy as np

from compliance.common.text import Text, say
from compliance.design.loads import COMPONENTS, LOAD_CASES, Load, LoadedElement, Loads
from compliance.design.tie_beams import ties_among
from compliance.engine.column import Assumed, Convention, Origin, Parts
from compliance.engine.evaluation import Mask, Rows, Values
from compliance.engine.frame import flag, label, quantity
from compliance.quantities.combinations import (
    ACTIONS,
    FLOODED,
    SELF_WEIGHT,
    TIE_BEAMS,
    Available,
    Formed,
    form_combinations,
)
from compliance.quantities.joined_slabs import Joined, joined_slabs
from compliance.quantities.records import Elements
from compliance.quantities.site import SiteFrame
from compliance.quantities.study import Study, StudyFrame, parent_rows
from compliance.quantities.supports import Supports
from compliance.quantities.ties import TieEnds, Ties

L = TypeVar("L", bound=LoadedElement)

_LESSER_LIVE = ("live_instant", "live_mean")
# The name of the element's quantity for each weight that is computed and not typed.
_WEIGHTS = {SELF_WEIGHT: "W_self", FLOODED: "W_flooded"}
_LATERAL = ("seismic_x", "seismic_y", "wind_x", "wind_y")
# Each shear, and the moment and the sign that it gives from above.
_PAIRINGS = (("Vx", "My", 1), ("Vy", "Mx", -1))
_NO_LOAD = (0.0,) * len(COMPONENTS)


class Loaded(Elements[L]):
    """Elements that carry loads. A subclass supplies `P_service`, and each weight in `weights_added`."""

    subject = "loaded"
    within = SiteFrame

    def weights_added(self, element: L) -> Sequence[str]:
        """Which of `SELF_WEIGHT` and `FLOODED` are to be added to the element's loads."""
        return ()

    @cached_property
    def ties(self) -> Ties:
        design = self.study.design
        ties = ties_among(design.tie_beams if "footings" in self.lists else (), design.footings)
        # The footings are the first rows.
        return Ties(ties, lambda row: self.typed_loads[row] * (-1.0) ** self.reversed_shears[row])

    @cached_property
    def _joined(self) -> list[Joined]:
        found = joined_slabs(self.study.design)
        return [found.get(element.id, Joined()) for element in self.records]

    B_beside = quantity("m")(lambda self: [each.wider_by for each in self._joined])
    joined_share = quantity()(lambda self: [each.share for each in self._joined])

    @flag
    def has_seismic_x(self) -> bool:
        return self._has("seismic_x")

    @flag
    def has_seismic_y(self) -> bool:
        return self._has("seismic_y")

    def lacking_case(self, case: str) -> Mask:
        return np.array([getattr(element.loads, case) is None for element in self.records], dtype=bool)

    def _has(self, case: str) -> bool:
        self.lacks(f"loads.{case}", say(f"actions.{case}"), self.lacking_case(case))
        self.cite(lambda row: self.origin_of(row, f"loads.{case}"))
        return True

    @cached_property
    def typed_loads(self) -> Values:
        """By element, action and component. A spectral load has no sign, so its absolute value is taken."""
        typed = [[_components(_load(e.loads, action)) for action in ACTIONS] for e in self.records]
        return np.array(typed).reshape(len(self), len(ACTIONS), len(COMPONENTS))

    @cached_property
    def reversed_shears(self) -> Mask:
        """Among `typed_loads`, the shears that are most of the building's and relieve their own moment."""
        found = np.zeros(self.typed_loads.shape, dtype=bool)
        raised = [row for row, element in enumerate(self.records) if element.load_height]
        for case, (shear, moment, sense) in product(_LATERAL, _PAIRINGS) if raised else ():
            supports, action = self.study.frame(Supports), ACTIONS.index(case)
            sizes = supports.sizes(case, shear)
            main = set(compress(supports.elements, sizes > self.peek("main_shear_share")[0] * sizes.sum()))
            for row in raised:
                load = getattr(self.records[row].loads, case)
                if self.elements[row] in main and not load.spectral:
                    opposed = sense * getattr(load, shear) * getattr(load, moment) < 0
                    found[row, action, COMPONENTS.index(shear)] = opposed
        return found

    @flag
    def shear_reversed(self) -> Mask:
        self.read("main_shear_share")
        return np.asarray(self.reversed_shears.any(axis=(1, 2)))


def _case_read_for(loads: Loads, action: str) -> str:
    return "live_max" if action in _LESSER_LIVE and getattr(loads, action) is None else action


def _load(loads: Loads, action: str) -> Load | None:
    load: Load | None = getattr(loads, _case_read_for(loads, action)) if action in LOAD_CASES else None
    return load


def _components(load: Load | None) -> tuple[float, ...]:
    if load is None:
        return _NO_LOAD
    components = (load.P, load.Vx, load.Vy, load.Mx, load.My)
    return tuple(map(abs, components)) if load.spectral else components


class Combined(StudyFrame):
    """Each element of the `Loaded` frame that this one lies within, under each of its combinations."""

    subject = "combined"
    limit = "failure"
    # Where less load is worse, a live load that is not given is nil and not the maximum.
    takes_live_max_instead: ClassVar[bool] = True

    def __init__(self, study: Study) -> None:
        assert self.within is not None and issubclass(self.within, Loaded)
        self.loaded: Loaded[Any] = study.frame(self.within)
        self.formed: list[Formed] = []
        spans: dict[Available, Rows] = {}
        each = [self._available(row, element) for row, element in enumerate(self.loaded.records)]
        for available in dict.fromkeys(each):
            formed = form_combinations(study.frame(SiteFrame), self.limit, available)
            spans[available] = len(self.formed) + np.arange(len(formed))
            self.formed += formed
        self.formed_at: Rows = np.concatenate([np.arange(0), *(spans[available] for available in each)])
        super().__init__(study, parent_rows([spans[available] for available in each]))

    def _available(self, row: int, element: LoadedElement) -> Available:
        loads = element.loads
        given = {case: load for case in LOAD_CASES if (load := getattr(loads, case)) is not None}
        ties = self.loaded.ties
        reaching = ties.cases_reaching(row)
        cases = {*given, *reaching, *[TIE_BEAMS] * (row in ties.ends)}
        lesser = _LESSER_LIVE if self.takes_live_max_instead and "live_max" in cases else ()
        spectral = tuple(
            (case, tuple(map(bool, _components(load)))) for case, load in given.items() if load.spectral
        )
        return Available(
            frozenset([*cases, *lesser, *self.loaded.weights_added(element)]), spectral, bool(reaching)
        )

    def case_name(self, row: int) -> Text:
        return self.formed[self.formed_at.item(row)].name

    @cached_property
    def combination_names(self) -> list[Text]:
        """Of the combinations that any element has, each once."""
        return list(dict.fromkeys(formed.name for formed in self.formed))

    @cached_property
    def name_at(self) -> Rows:
        numbers = {name: index for index, name in enumerate(self.combination_names)}
        return np.array([numbers[formed.name] for formed in self.formed], dtype=np.intp)[self.formed_at]

    def rows_by_name(self, instead: Rows) -> Rows:
        """Each element's row under each combination, or its row in `instead` where it lacks that one."""
        rows = np.repeat(instead[:, None], len(self.combination_names), axis=1)
        rows[self.outer_rows, self.name_at] = np.arange(len(self))
        return rows

    @cached_property
    def actions(self) -> "Actions":
        return Actions(self)

    def factored(self, component: str, only: Sequence[str] = ACTIONS) -> Values:
        """One component summed over the actions, or over some, with moments moved down to the base."""
        parts = self.actions.parts
        terms = self.gather(parts, "factor") * self.gather(parts, component) * self.actions.is_of(*only)
        total = self.summed(parts, terms)
        if component in ("Mx", "My") and (raised := self.peek("load_height") > 0).any():
            shear = -self.factored("Vy", only) if component == "Mx" else self.factored("Vx", only)
            total += shear * self.read("load_height", where=raised)
        # Terms that cancel leave nothing, whichever units they were typed in.
        total[np.abs(total) < 1e-10 * self.summed(parts, np.abs(terms))] = 0
        return total

    @quantity("kN")
    def P(self) -> Values:
        self.tabulate(self.actions.parts, "action", "factor", *COMPONENTS)
        return self.factored("P")

    @quantity("kN")
    def V_x(self) -> Values:
        return self.factored("Vx")

    @quantity("kN")
    def V_y(self) -> Values:
        return self.factored("Vy")

    @quantity("kN-m")
    def M_x(self) -> Values:
        return self.factored("Mx")

    @quantity("kN-m")
    def M_y(self) -> Values:
        return self.factored("My")

    @cached_property
    def tie_ends(self) -> TieEnds:
        return TieEnds(self, self.loaded.ties, self.formed, self.formed_at)

    @quantity("kN")
    def P_ties(self) -> Values:
        ends = self.tie_ends.parts
        self.tabulate(ends, "tie_beam", "M_carried", "span", "P_moved", "Mx_moved", "My_moved")
        self.tag(Convention(say("ties.method")))
        return self.total(ends, "P_moved")

    Mx_ties = quantity("kN-m")(lambda self: self.total(self.tie_ends.parts, "Mx_moved"))
    My_ties = quantity("kN-m")(lambda self: self.total(self.tie_ends.parts, "My_moved"))

    @flag
    def with_earthquake(self) -> Mask:
        shaken = [any(term.action.startswith("seismic") for term in formed.terms) for formed in self.formed]
        return np.array(shaken, dtype=bool)[self.formed_at]

    @quantity()
    def F_dead(self) -> Values:
        parts = self.actions.parts
        return self.summed(parts, self.gather(parts, "factor") * self.actions.is_of("dead"))


class Actions(StudyFrame):
    """The terms of each combination of each element."""

    subject = "action"
    within = SiteFrame

    def __init__(self, combined: Combined) -> None:
        self._loaded, self._combined = combined.loaded, combined
        self._terms = [(formed, term) for formed in combined.formed for term in formed.terms]
        counts = np.array([len(formed.terms) for formed in combined.formed], dtype=np.intp)
        per_row, firsts = counts[combined.formed_at], np.cumsum(counts) - counts
        of = np.repeat(np.arange(len(combined)), per_row)
        self._term_at = (
            firsts[combined.formed_at[of]] + np.arange(len(of)) - (np.cumsum(per_row) - per_row)[of]
        )
        self._element = combined.outer_rows[of]
        self._action = self._by_term([ACTIONS.index(term.action) for _, term in self._terms]).astype(np.intp)
        super().__init__(combined.study, np.zeros(len(of), dtype=np.intp))
        self.parts = Parts(self, of)

    def per_metre(self, row: int) -> bool:
        return self._loaded.per_metre(int(self._element[row]))

    def is_of(self, *actions: str) -> Mask:
        listed: Mask = np.array([action in actions for action in ACTIONS])[self._action]
        return listed

    def _by_term(self, values: Sequence[Any]) -> Any:
        return np.array(values)[self._term_at]

    @label
    def action(self) -> Any:
        return self.labelled([say(f"actions.{action}") for action in ACTIONS], self._action)

    @quantity()
    def factor(self) -> Any:
        for name in dict.fromkeys(name for _, term in self._terms for name in term.constants):
            self.read(name, where=self._by_term([name in term.constants for _, term in self._terms]))
        for provision in dict.fromkeys(formed.provision for formed, _ in self._terms):
            if provision.basis == "unconfirmed":
                self.tag(
                    provision, self._by_term([formed.provision == provision for formed, _ in self._terms])
                )
        return self._by_term([term.factor for _, term in self._terms])

    @quantity("kN")
    def P(self) -> Values:
        values = self._typed("P")
        for action, name in _WEIGHTS.items():
            if (weighed := self.is_of(action)).any():
                values = np.where(weighed, self.borrow(self._loaded, name, self._element, weighed), values)
        for case in _LESSER_LIVE:
            # The mean live load enters checks of the whole building, which would not say whose it is.
            lacking = self._loaded.lacking_case(case) & ~self._loaded.lacking_case("live_max")
            message = say(f"actions.no_{case}", names=self._loaded.names_of(np.flatnonzero(lacking).tolist()))
            self.tag(Assumed(f"loads.{case}", message), self._lacks(case) & self.is_of(case))
        self.tag(Assumed("loads.live_max", say("actions.no_live_load")), self._lacks("live_max"))
        for case in ("seismic_x", "seismic_y") if self._combined.limit == "failure" else ():
            message = say("actions.checked_without", key=case)
            self.tag(Assumed(f"loads.{case}", message), self._lacks(case))
        return values

    @quantity("kN")
    def Vx(self) -> Values:
        return self._typed("Vx")

    @quantity("kN")
    def Vy(self) -> Values:
        return self._typed("Vy")

    @quantity("kN-m")
    def Mx(self) -> Values:
        return self._typed("Mx")

    @quantity("kN-m")
    def My(self) -> Values:
        return self._typed("My")

    def _lacks(self, case: str) -> Mask:
        absent: Mask = self._loaded.lacking_case(case)[self._element]
        return absent

    def _typed(self, component: str) -> Values:
        index = COMPONENTS.index(component)
        self.cite(partial(self._origin, component))
        signs = self._by_term([term.signs[index] for _, term in self._terms])
        at = (self._element, self._action, index)
        values: Values = self._loaded.typed_loads[at] * signs
        if not component.startswith("V") and (tied := self.is_of(TIE_BEAMS)).any():
            return np.where(
                tied, self.borrow(self._combined, f"{component}_ties", self.parts.of, tied), values
            )
        if component.startswith("V") and (reverse := self._loaded.reversed_shears[at]).any():
            self.borrow(self._loaded, "shear_reversed", self._element, reverse)
            self.tag(Convention(say("actions.adverse_pairing")), reverse)
            return np.where(reverse, -values, values)
        return values

    def _origin(self, component: str, row: int) -> Origin | None:
        element = int(self._element[row])
        case = _case_read_for(self._loaded.records[element].loads, ACTIONS[self._action[row]])
        return self._loaded.origin_of(element, f"loads.{case}.{component}")
