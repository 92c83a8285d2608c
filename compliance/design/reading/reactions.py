"""A structural program's reactions, as loads on elements. Every joint and case is mapped or ignored."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from compliance.common.document import Entries, KeyPath, excerpt
from compliance.common.errors import InputError, Problem, Refusal
from compliance.common.model import MOST_PROBLEMS, Fault, Model, in_order, refusal_of, unknown, validated
from compliance.common.text import Text, first_names, say
from compliance.design.design import Design
from compliance.design.design_file import CaseLink, JointLink, Reactions
from compliance.design.fields import slots
from compliance.design.loads import GRAVITY_CASES, LoadedElement
from compliance.design.reading.joint_loads import JointLoad, added, as_load, envelope, of_steps
from compliance.design.reading.tables.exports import Export, Reaction
from compliance.design.reading.tables.folder import Folder
from compliance.design.values import Measured, Reading

_METRES = Measured("m", -1e7, 1e7)
# A joint may be on an edge, whatever the rounding of its position.
_FLUSH = 0.01
_MOST_NAMES = 20


class _OnlyReactions(Model):
    reactions: Reactions


def tidy(name: str) -> str:
    return unicodedata.normalize("NFC", " ".join(name.split()))


def loaded_elements(document: Entries) -> dict[str, tuple[KeyPath, Entries]]:
    """The elements that take loads, by their ids."""
    lists = [s.name for s in slots(Design).values() if s.model and issubclass(s.model, LoadedElement)]
    return {
        tidy(element.text("id")): ((name, index), element)
        for name in lists
        for index, element in enumerate(document.records(name))
    }


def add_reactions(document: Entries, folder: Folder) -> None:
    """Replace the design's `reactions` with the loads that they give to its elements."""
    if "reactions" in document:
        _ReactionImporter(document, folder).run()
        del document["reactions"]


class _ReactionImporter:
    def __init__(self, document: Entries, folder: Folder) -> None:
        self._document, self._folder = document, folder
        self._given = validated(_OnlyReactions, document.only("reactions"), Reading()).reactions
        self._elements = loaded_elements(document)
        self._rows: dict[tuple[str, str], list[Reaction]] = defaultdict(list)
        self._combinations: dict[str, None] = {}

    def run(self) -> None:
        for index, reference in enumerate(self._given.files):
            self._take(index, reference)
        if problems := [*refusal_of(self._document, self._link_faults()).problems, *self._unmapped()]:
            raise in_order(problems)
        joints: dict[str, list[tuple[int, JointLink]]] = defaultdict(list)
        for index, link in enumerate(self._given.joints):
            joints[link.element].append((index, link))
        for name, links in joints.items():
            try:
                self._load(*self._elements[name], links)
            except InputError as error:
                if len(problems := [*problems, *error.problems]) >= MOST_PROBLEMS:
                    break
        if problems:
            raise in_order(problems)

    def _take(self, index: int, reference: str) -> None:
        try:
            export = Export(reference, self._folder)
        except Refusal as refusal:
            raise self._refusal(("reactions", "files", index), refusal.message) from None
        for reaction in export.reactions():
            if reaction.is_combination:
                self._combinations[tidy(reaction.case)] = None
            else:
                self._rows[tidy(reaction.joint), tidy(reaction.case)].append(reaction)

    def _refusal(self, path: KeyPath, message: Text) -> InputError:
        return refusal_of(self._document, [(path, message)])

    def _link_faults(self) -> Iterator[Fault]:
        given, seen = self._given, set(self._given.ignored_joints)
        joints, cases = ({key[part] for key in self._rows} for part in (0, 1))
        for index, joint in enumerate(given.joints):
            path = ("reactions", "joints", index)
            if joint.joint in seen:
                yield (*path, "joint"), say("reactions.twice", name=joint.joint)
            elif joint.joint not in joints:
                yield (
                    (*path, "joint"),
                    say("reactions.no_joint", name=joint.joint, known=_listed(sorted(joints))),
                )
            if joint.element not in self._elements:
                yield (
                    (*path, "element"),
                    unknown("design.unknown_element", joint.element, [*self._elements][:200]),
                )
            seen.add(joint.joint)
        for index, case in enumerate(given.cases):
            if message := self._case_fault(case, given.cases[:index], cases):
                yield ("reactions", "cases", index), message

    def _case_fault(self, link: CaseLink, earlier: Sequence[CaseLink], cases: set[str]) -> Text | None:
        if link.case not in cases:
            if link.case in self._combinations:
                return say("reactions.combination", name=link.case)
            return say("reactions.no_case", name=link.case, known=_listed(sorted(cases)))
        if link in earlier or link.case in self._given.ignored_cases:
            return say("reactions.twice", name=link.case)
        shared = link.load not in GRAVITY_CASES and any(other.load == link.load for other in earlier)
        return (
            say("reactions.how_to_combine", key=link.load)
            if shared and not self._given.lateral_cases
            else None
        )

    def _unmapped(self) -> Iterator[Problem]:
        given = self._given
        for part, what, mapped, ignored in (
            (0, "joints", {link.joint for link in given.joints}, set(given.ignored_joints)),
            (1, "cases", {link.case for link in given.cases}, set(given.ignored_cases)),
        ):
            first = {key[part]: rows[0] for key, rows in reversed(self._rows.items())}
            names = [name for name in dict.fromkeys(key[part] for key in self._rows) if name not in mapped]
            if loose := [name for name in names if name not in ignored]:
                yield Problem(say(f"reactions.unmapped_{what}", names=_listed(loose)), first[loose[0]].place)
            elif names:
                self._folder.left_out.append(say(f"reactions.ignored_{what}", names=_listed(names)))
        if steps := self._steps_not_taken():
            self._folder.left_out.append(say("reactions.other_steps", names=_listed(steps)))
        if self._combinations:
            self._folder.left_out.append(say("reactions.combinations", names=_listed(self._combinations)))

    def _steps_not_taken(self) -> dict[str, None]:
        taken = {(link.case, link.step) for link in self._given.cases if link.step}
        stepped = {case for case, _ in taken}
        found = ((case, row.step_number) for (_, case), rows in self._rows.items() for row in rows)
        return {
            f"{case} ({step})": None for case, step in found if case in stepped and (case, step) not in taken
        }

    def _load(self, path: KeyPath, element: Entries, joints: list[tuple[int, JointLink]]) -> None:
        offsets = [self._offset(path, element, index, link, len(joints)) for index, link in joints]
        run = self._metres_run(path, element)
        by_load: dict[str, list[JointLoad]] = defaultdict(list)
        for index, case in enumerate(self._given.cases):
            at_joints = (self._action(link, index, case) for _, link in joints)
            by_load[case.load].append(added([a.moved(*at) for a, at in zip(at_joints, offsets, strict=True)]))
        for name, actions in by_load.items():
            alternatives = name not in GRAVITY_CASES and self._given.lateral_cases == "envelope"
            action = envelope(actions) if alternatives and len(actions) > 1 else added(actions)
            loads = element.group("loads", action.source.place)
            if name in loads:
                message = say("design.load_twice", key=name, where=action.source.place.text)
                raise self._refusal((*path, "loads", name), message)
            loads.put(name, as_load(action, run), action.source.place)

    def _action(self, joint: JointLink, index: int, case: CaseLink) -> JointLoad:
        rows = [r for r in self._rows.get((joint.joint, case.case), ()) if case.step in (None, r.step_number)]
        if not rows:
            message = say("reactions.no_row", joint=joint.joint, name=case.case)
            raise self._refusal(("reactions", "cases", index), message)
        try:
            action = of_steps(rows)
            if action.unsigned and case.load in GRAVITY_CASES:
                raise Refusal(say("reactions.gravity_unsigned", name=case.case))
        except Refusal as refusal:
            # The fault is the same at every joint, so it is reported once, at the case.
            raise self._refusal(("reactions", "cases", index), refusal.message) from None
        return action

    def _offset(
        self, path: KeyPath, element: Entries, index: int, link: JointLink, count: int
    ) -> tuple[float, float]:
        at = ("reactions", "joints", index)
        if link.x is None or link.y is None:
            if count > 1:
                raise self._refusal(at, say("reactions.position_needed", name=link.element))
            return 0.0, 0.0
        x, y = (self._metres(path, element, key) for key in ("x", "y"))
        if x is None or y is None:
            raise self._refusal(path, say("reactions.centre_needed"))
        offset = link.x - x, link.y - y
        for distance, side in zip(offset, self._sides(path, element), strict=True):
            if side is not None and abs(distance) > side / 2 + _FLUSH:
                raise self._refusal(at, say("reactions.outside", name=link.element))
        return offset

    def _sides(self, path: KeyPath, element: Entries) -> list[float | None]:
        for cover in ("slab", "cap"):
            if isinstance(within := element.get(cover), Entries):
                return self._sides((*path, cover), within)
        diameter = self._metres(path, element, "diameter")
        return [self._metres(path, element, key) or diameter for key in ("width", "length")]

    def _metres_run(self, path: KeyPath, element: Entries) -> float | None:
        if element.text("shape") != "strip":
            return None
        width, length = self._sides(path, element)
        if width is None or length is None or min(width, length) <= 0:
            raise self._refusal(path, say("reactions.length_needed"))
        return max(width, length)

    def _metres(self, path: KeyPath, element: Entries, key: str) -> float | None:
        try:
            return _METRES.read(element.text(key), Reading()) if key in element else None
        except Refusal as refusal:
            raise self._refusal((*path, key), refusal.message) from None


def _listed(names: Iterable[str]) -> Text:
    return first_names([excerpt(name, 30) for name in names], _MOST_NAMES)
