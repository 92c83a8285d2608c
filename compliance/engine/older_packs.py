"""What keeps a user's pack that was written for an earlier release working in this one."""

import hashlib
import json
import re
from collections.abc import Callable, Iterator

from compliance.common.document import Entries, Items, Node
from compliance.common.resources import RELEASES

_FORMULAS = {"value", "when", "require", "that", "show", "report"}
# In these, every text is a formula.
_GROUPS = {"let", "factors"}
_WHERE = ("for", "applies_to")
_SUBSTANCE = ("value", "cases", "when", "require", "provided")


def follow_corrections(patch: Entries, base: Entries) -> None:
    """A formula that is only repeated from an earlier release must not undo its correction."""
    record = json.loads((RELEASES / "superseded.json").read_bytes())
    today = dict(entries_of(base))
    for name, entry in entries_of(patch):
        if name in today:
            _drop_superseded(name, entry, today[name], record["formulas"])
        if moved := record["subjects"].get(name):
            _keep_subject(entry, today[name], **moved)


def _drop_superseded(name: str, entry: Entries, today: Entries, superseded: list[str]) -> None:
    stale = [(holder, key) for holder, key in formulas_of(entry) if mark(name, holder, key) in superseded]
    for holder, key in stale:
        del holder[key]
    if stale and marks_of(name, entry) <= marks_of(name, today):
        # Whoever confirmed the old formula has not seen the new one.
        for key in set(entry) - {"id"}:
            del entry[key]


def _keep_subject(rule: Entries, today: Entries, was_for: str, unless_it_names: str) -> None:
    """A rule that now checks more kinds keeps its old ones if its condition was rewritten for them."""
    when = rule.text("when")
    if (
        when not in ("", today.text("when"))
        and unless_it_names not in when
        and rule.keys().isdisjoint(_WHERE)
    ):
        rule.put("for", was_for, rule.place)


def entries_of(pack: Entries) -> Iterator[tuple[str, Entries]]:
    for subject, group in pack.group("define").items() if "define" in pack else ():
        assert isinstance(group, Entries)
        yield from ((f"{subject}.{name}", group.group(name)) for name in group)
    yield from ((rule.text("id"), rule) for rule in pack.records("rules"))


def formulas_of(entry: Entries) -> Iterator[tuple[Entries, str]]:
    yield from ((entry, key) for key in _SUBSTANCE if key in entry)
    if isinstance(let := entry.get("let"), Entries):
        yield from ((let, key) for key in let)


def marks_of(name: str, entry: Entries) -> set[str]:
    return {mark(name, *formula) for formula in formulas_of(entry)}


def mark(name: str, holder: Entries, key: str) -> str:
    """How `superseded.json` names one wording of a formula."""
    digest = hashlib.sha256(json.dumps(holder[key], sort_keys=True).encode()).hexdigest()
    return f"{name} {key} {digest[:12]}"


def keep_own_names(patch: Entries, is_taken: Callable[[str, str], bool]) -> None:
    """A definition whose name was taken since gets a suffix. One that nothing uses is left to be refused."""
    for subject in patch.group("define") if "define" in patch else ():
        definitions = patch.group("define").group(subject)
        for name in [name for name in definitions if is_taken(subject, name)]:
            if _rename(patch, name, own := f"{name}_own"):
                definitions.put(own, definitions.pop(name), definitions.places.pop(name))


def _rename(holder: Entries | Items, old: str, new: str, under: str = "") -> int:
    """In formulas, and between braces in sentences. Gives how many times."""
    count = 0
    pairs: list[tuple[str | int, Node]] = [
        *(holder.items() if isinstance(holder, Entries) else enumerate(holder))
    ]
    for step, node in pairs:
        key = step if isinstance(step, str) else under
        if not isinstance(node, str):
            count += _rename(node, old, new, key)
            continue
        is_formula = key in _FORMULAS or under in _GROUPS or (under, key) == ("cases", "otherwise")
        name = re.escape(old)
        pattern = rf"(?<![\w\"']){name}(?![\w\"'])" if is_formula else rf"(?<=\{{){name}(?=\}})"
        holder[step], found = re.subn(pattern, new, node)  # type: ignore[index]
        count += found
    return count
