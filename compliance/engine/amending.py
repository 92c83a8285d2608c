"""Files of rules read as one document, and a user's pack laid over the edition that it extends."""

from collections.abc import Container, Iterable, Iterator, Mapping
from pathlib import Path

from compliance.common.document import Entries, Items, Node
from compliance.common.errors import InputError, Place, Problem
from compliance.common.files import MEGABYTE, read_file
from compliance.common.model import unknown
from compliance.common.text import Text, say
from compliance.common.yaml_reader import read_yaml
from compliance.engine.older_packs import follow_corrections, keep_own_names
from compliance.engine.schema import RULE_KINDS

LARGEST_FILE = 2 * MEGABYTE

# How many levels of each section several files may add to.
_SHARED_LEVELS = {"sources": 1, "topics": 1, "sections": 1, "define": 2, "combinations": 1, "rules": 1}
_KEYS = ("format", "name", "extends", *_SHARED_LEVELS)
# Whoever changes one of these must say again on what basis.
_SUBSTANCE = {
    "value", "cases", "factors", "reversible", "limit",
    "for", "applies_to", "when", "let", "provided", "require", "declare", "basis",
    "doubt", "if_given", "unless_declared",
}  # fmt: skip
# An entry has one key of each set, so any replaces the others.
_ALTERNATIVES = ({"value", "cases"}, {"for", "applies_to"}, set(RULE_KINDS))


def yaml_file(path: Path, shown_as: str) -> Entries:
    return read_yaml(read_file(path, LARGEST_FILE), shown_as)


def yaml_files(folder: Path, shown_as: str) -> list[Entries]:
    paths = sorted(folder.rglob("*")) if folder.is_dir() else []
    paths = [path for path in paths if path.suffix.lower() in (".yaml", ".yml") and path.name[0] != "."]
    if not paths:
        raise InputError.of(say("pack.no_files"), folder)
    return [yaml_file(path, shown_as + path.relative_to(folder).as_posix()) for path in paths]


def joined(files: Iterable[Entries]) -> Entries:
    """As one document, in which nothing may be stated twice."""
    first, *others = files
    problems = [problem for file in others for problem in _join(first, file)]
    if problems := problems or list(_repeated_rules(first)):
        raise InputError(*problems)
    return first


def amended(entry: Entries, change: Entries) -> Entries:
    """Every field that the change leaves out is kept, and so is every formula under `let`."""
    result = entry.without(*(key for keys in _ALTERNATIVES if not keys.isdisjoint(change) for key in keys))
    if "doubt" in entry and "warn" in change:
        result = result.without("if_given")
    result.absorb(change)
    if isinstance(kept := entry.get("let"), Entries) and isinstance(added := change.get("let"), Entries):
        result["let"] = let = kept.without()
        let.absorb(added)
    return result


def resolve_user_pack(folder: Path, base: Entries, facts: Mapping[str, Container[str]]) -> Entries:
    files = yaml_files(folder, f"{folder}/")
    if problems := [problem for file in files for problem in _shape_problems(file)]:
        raise InputError(*problems)
    patch = joined(files)
    if lacking := [key for key in ("format", "name", "extends") if key not in patch]:
        raise InputError(*(Problem(say("reading.required"), Place(str(folder)), key) for key in lacking))
    if (extends := patch.pop("extends")) != base["edition"]:
        message = say("pack.other_edition", extends=extends, edition=base["edition"])
        raise InputError(Problem(message, patch.places["extends"], "extends"))
    follow_corrections(patch, base)
    ids = {rule.text("id") for rule in base.records("rules")}
    keep_own_names(patch, lambda subject, name: name in facts.get(subject, ()) or f"{subject}.{name}" in ids)
    return _extended(_copied(base, levels=3), patch)


def _copied(entries: Entries, levels: int) -> Entries:
    """Down to where a pack may change it. The entries below are replaced, and never changed in place."""
    copy = entries.without()
    for key, node in entries.items() if levels > 1 else ():
        if isinstance(node, Entries):
            copy[key] = _copied(node, levels - 1)
        elif isinstance(node, Items):
            copy[key] = items = Items(node.place)
            for item, place in zip(node, node.places, strict=True):
                items.put(item.without() if isinstance(item, Entries) else item, place)
    return copy


def _shape_problems(part: Entries) -> list[Problem]:
    """Enough of the shape to merge by. The rest is validated once resolved."""
    problems = [
        Problem(unknown("reading.unknown_key", k, _KEYS), part.places[k]) for k in part if k not in _KEYS
    ]
    for key, depth in {"sources": 1, "topics": 1, "sections": 1, "combinations": 2, "define": 3}.items():
        if key in part:
            problems += _not_mappings(part[key], part.places[key], key, depth)
    rules = part.get("rules", Items(part.place))
    if not isinstance(rules, Items):
        return [*problems, Problem(say("reading.expected_list"), part.places["rules"], "rules")]
    for rule, place in zip(rules, rules.places, strict=True):
        if not isinstance(rule, Entries) or not isinstance(rule.get("id"), str):
            problems.append(Problem(say("reading.required"), place, "rules.id"))
    return problems


def _not_mappings(node: Node, place: Place, field: str, depth: int) -> Iterator[Problem]:
    if not isinstance(node, Entries):
        yield Problem(say("reading.expected_mapping"), place, field)
    elif depth > 1:
        for key, child in node.items():
            yield from _not_mappings(child, node.places[key], f"{field}.{key}", depth - 1)


def _join(whole: Entries, part: Entries, shared_levels: int | None = None) -> list[Problem]:
    problems = []
    for key, value in part.items():
        earlier = whole.get(key)
        levels = _SHARED_LEVELS.get(key, 0) if shared_levels is None else shared_levels
        if earlier is None:
            whole.put(key, value, part.places[key])
        elif levels and isinstance(earlier, Items) and isinstance(value, Items):
            earlier.extend(value)
            earlier.places += value.places
        elif levels and isinstance(earlier, Entries) and isinstance(value, Entries):
            problems += _join(earlier, value, levels - 1)
        else:
            problems.append(_repeated(key, part.places[key], whole.places[key]))
    return problems


def _repeated_rules(pack: Entries) -> Iterator[Problem]:
    seen: dict[str, Place] = {}
    for rule in pack.records("rules"):
        if (name := rule.text("id")) in seen:
            yield _repeated(name, rule.place, seen[name])
        seen[name] = rule.place


def _repeated(name: str, place: Place, earlier: Place) -> Problem:
    return Problem(say("pack.repeated", place=Text(earlier.to("es"), earlier.to("en"))), place, name)


def _extended(base: Entries, patch: Entries) -> Entries:
    problems: list[Problem] = []
    for key, value in list(patch.items()):
        if key in ("sources", "topics", "sections"):
            base.group(key).absorb(patch.group(key))
        elif key not in ("define", "combinations", "rules"):
            base.put(key, value, patch.places[key])
    for subject, place in patch.group("define").places.items():
        problems += _amend_all(base.group("define").group(subject), patch.group("define").group(subject))
        base.group("define").places[subject] = place
    problems += _amend_all(base.group("combinations"), patch.group("combinations"))
    rules, inherited = base["rules"], {rule.text("id"): rule for rule in base.records("rules")}
    assert isinstance(rules, Items)
    for change in patch.records("rules"):
        if rule := inherited.get(change.text("id")):
            problems += _unfounded(rule, change, change.text("id"))
            index = rules.index(rule)
            rules[index], rules.places[index] = amended(rule, change), change.place
        else:
            rules.put(change, change.place)
    if problems:
        raise InputError(*problems)
    return base


def _amend_all(group: Entries, changes: Entries) -> Iterator[Problem]:
    for name, place in changes.places.items():
        change = changes.group(name)
        if name in group:
            yield from _unfounded(group.group(name), change, name)
            change = amended(group.group(name), change)
        group.put(name, change, place)


def _unfounded(entry: Entries, change: Entries, name: str) -> Iterator[Problem]:
    """A change of substance with no basis, or a confirmation that names no new source."""
    confirmed = entry.get("basis") == "unconfirmed" and change.get("basis", "unconfirmed") != "unconfirmed"
    if not _SUBSTANCE.isdisjoint(change) and not {"basis", "source"} <= set(change):
        yield Problem(say("pack.basis_needed"), change.place, name)
    elif confirmed and change["source"] == entry.get("source"):
        yield Problem(say("pack.same_source", source=change["source"]), change.places["source"], name)
