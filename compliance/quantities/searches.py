"""What a design's searches found, kept in the trail so that another platform can repeat them.

The last digit of a sine can send a search down another path. So `verify` gives each search the result that
the trail stored for it, in order, and that result stands if it is admissible and as good as the new one.
"""

import math
from collections.abc import Sequence
from functools import partial
from typing import Any, Literal, TypeVar

from pydantic import BaseModel, ConfigDict, FiniteFloat, ValidationError

from compliance.common.text import Text
from compliance.engine.frame import Frame
from compliance.mechanics.slopes.search import Search, Searcher, confirmed, search_among
from compliance.mechanics.slopes.trials import Trials
from compliance.mechanics.wedge import Wedge


class _SearchResult(BaseModel):
    model_config = ConfigDict(defer_build=True)


class _FoundCircle(_SearchResult):
    kind: Literal["circle"] = "circle"
    trial: tuple[FiniteFloat, FiniteFloat, FiniteFloat]
    factor: FiniteFloat
    circles: int
    converged: bool


class _FoundPlane(_SearchResult):
    kind: Literal["wedge"] = "wedge"
    plane: FiniteFloat


F = TypeVar("F", bound=_SearchResult)


class SearchLog:
    """`entries` are the trail's `searches`.

    `moved` says whether a stored circle stood in place of a different one. `rejected` has the element and
    the case of each stored result that did not stand.
    """

    def __init__(self, stored: Sequence[object] = ()) -> None:
        self._stored = stored
        self.entries: list[dict[str, Any]] = []
        self.rejected: list[tuple[str, Text | None]] = []
        self.moved = False

    def searcher(self, frame: Frame, row: int) -> Searcher:
        return partial(self._circle, frame, row)

    def _circle(self, frame: Frame, row: int, trials: Trials) -> Search:
        search = new = search_among(trials)
        if new.trial is None or new.slip is None:
            return new
        if old := self._next(_FoundCircle):
            search = confirmed(trials, new, old.trial, old.factor, old.circles, old.converged) or new
            self.moved |= (search.factor, search.conclusive) != (new.factor, new.conclusive)
        assert search.trial is not None
        found = _FoundCircle(
            trial=search.trial, factor=search.factor, circles=search.circles, converged=search.converged
        )
        self._note(frame, row, found, rejected=old is not None and search is new)
        return search

    def plane(self, frame: Frame, row: int, wedge: Wedge) -> float:
        if math.isnan(wedge.plane):
            return wedge.plane
        old = self._next(_FoundPlane)
        ties = old is not None and any(abs(old.plane - plane) < 1e-9 for plane in wedge.ties)
        found = old if old and ties else _FoundPlane(plane=wedge.plane)
        self._note(frame, row, found, rejected=old is not None and not ties)
        return found.plane

    def _next(self, kind: type[F]) -> F | None:
        """If there is none that can be read, the new search stands, and the two trails will differ."""
        try:
            return kind.model_validate(self._stored[len(self.entries)])
        except (IndexError, ValidationError):
            return None

    def _note(self, frame: Frame, row: int, found: _SearchResult, rejected: bool) -> None:
        element, case = frame.elements[frame.owners[row]], frame.case_name(row)
        self.entries.append(
            {"element": element, "combination": case and case.en, **found.model_dump(mode="json")}
        )
        if rejected:
            self.rejected.append((element, case))
