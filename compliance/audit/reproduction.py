"""Whether a stored trail is the one that its inputs and rules give."""

import json
import math
from collections.abc import Iterator
from typing import Any

from compliance.audit.dossier import StoredCheck, StoredMeasure, StoredTrail
from compliance.audit.issuer import Reissued
from compliance.common.text import Text, say
from compliance.engine.working import word

# Relative and absolute: what another platform's arithmetic may change.
TOLERANCE, _NOISE = 1e-6, 1e-9


def disagreements(stored: StoredTrail, whole: Any, found: StoredTrail, reissued: Reissued) -> list[Text]:
    """Every detail of the `whole` stored trail must agree. The results are told first, if they differ."""
    searches = (
        say("verify.search_rejected", element=element, case=case or "—")
        for element, case in dict.fromkeys(reissued.rejected_searches)
    )
    results = [*searches, *_of_the_whole(stored, found), *_of_checks(stored, found)]
    details = _details(whole, json.loads(reissued.trail), "")
    return results or [say("verify.detail_differs", path=path) for path in details]


def borderline_checks(found: StoredTrail, reissued: Reissued) -> Iterator[Text]:
    """Those so near their limit that the search made here would give them another status."""
    statuses = {(check.rule, check.element): check.status for check in found.checks}
    for rule, element, anew in reissued.searched_anew:
        if (status := statuses.get((rule, element), anew)) != anew:
            yield say(
                "verify.search_changes", rule=rule, element=element, stored=word(status), found=word(anew)
            )


def _of_the_whole(stored: StoredTrail, trail: StoredTrail) -> Iterator[Text]:
    if stored.verdict != trail.verdict:
        yield say("verify.verdict_differs", stored=word(stored.verdict), found=word(trail.verdict))
    if (stored.edition, stored.rules) != (trail.edition, trail.rules):
        yield say("verify.other_rules")
    if stored.provisional != trail.provisional:
        yield say("verify.detail_differs", path="provisional")


def _of_checks(stored: StoredTrail, trail: StoredTrail) -> Iterator[Text]:
    found = {(check.rule, check.element): check for check in trail.checks}
    for old in stored.checks:
        new = found.pop((old.rule, old.element), None)
        if new is None:
            yield say("verify.check_invented", rule=old.rule, element=old.element)
        elif not _agree(old, new):
            yield say(
                "verify.check_differs",
                rule=old.rule,
                element=old.element,
                stored=_told(old),
                found=_told(new),
            )
    for rule, element in found:
        yield say("verify.check_left_out", rule=rule, element=element)


def _agree(old: StoredCheck, new: StoredCheck) -> bool:
    def same(before: StoredMeasure | None, now: StoredMeasure | None) -> bool:
        if before is None or now is None:
            return before is None and now is None
        return before.unit == now.unit and _close(before.value, now.value)

    return (
        old.status == new.status
        and same(old.demand, new.demand)
        and same(old.capacity, new.capacity)
        and _close(old.utilisation or 0, new.utilisation or 0)
    )


def _close(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=TOLERANCE, abs_tol=_NOISE)


def _told(check: StoredCheck) -> Text:
    sides = [f"{side.value:.7g} {side.unit}".strip() for side in (check.demand, check.capacity) if side]
    return (
        say("verify.outcome", status=word(check.status), sides=" / ".join(sides))
        if sides
        else word(check.status)
    )


def _details(old: Any, new: Any, path: str) -> Iterator[str]:
    """The paths at which two trails differ."""
    if old == new:
        return
    if isinstance(old, dict) and isinstance(new, dict) and old.keys() == new.keys():
        for key in new:
            yield from _details(old[key], new[key], f"{path}.{key}" if path else key)
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, (before, now) in enumerate(zip(old, new, strict=True)):
            yield from _details(before, now, f"{path}[{_label(now) or index}]")
    elif not (isinstance(old, float) and isinstance(new, float) and _close(old, new)):
        yield path or "trail"


def _label(entry: object) -> str:
    keys = ("rule", "element", "name")
    return ", ".join(entry[key] for key in keys if key in entry) if isinstance(entry, dict) else ""
