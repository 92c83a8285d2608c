"""What a pack may speak of: the frames that Python has, checked against what `rules/` declares of them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

from compliance.common.document import Entries, Items, KeyPath
from compliance.common.errors import InputError
from compliance.common.model import Fault, refusal_of, unknown, validated
from compliance.common.resources import RULES
from compliance.common.text import Text, say
from compliance.engine.amending import joined, yaml_file, yaml_files
from compliance.engine.facts import Declared, Fact, Subject, Supplied
from compliance.engine.frame import Frame, Quantity


class Thing(NamedTuple):
    """What a rule applies to, such as `footing.base`: the rows of a frame whose elements are in a `list`."""

    name: str
    title: Text
    frame: type[Frame]
    list: str = ""
    choices: tuple[tuple[str, str], ...] = ()
    related: tuple[str, ...] = ()

    @property
    def whole(self) -> str:
        return self.name.partition(".")[0]

    def includes(self, other: "Thing") -> bool:
        return self.name in (other.name, other.whole)


def subjects_of(frame: type[Frame]) -> tuple[str, ...]:
    """Its own, and then those that it is a kind of."""
    return _subjects_among(frame.__mro__)


@cache
def _subjects_among(classes: tuple[type, ...]) -> tuple[str, ...]:
    return tuple(vars(cls)["subject"] for cls in classes if "subject" in vars(cls))


def outward(frame: type[Frame] | None) -> Iterator[type[Frame]]:
    while frame is not None:
        yield frame
        frame = frame.within


def may_hold(frame: type[Frame], listed_in: str) -> bool:
    """False only if the frame is about elements of other lists than this one."""
    return not listed_in or all(listed_in in outer.lists for outer in outward(frame) if outer.lists)


@dataclass(frozen=True)
class Vocabulary:
    """Rules are applied to `frames`, of which the first is the root. `parts` are only gathered into them."""

    frames: Sequence[type[Frame]]
    parts: Sequence[type[Frame]]
    load_cases: Sequence[str]
    folder: Path = RULES

    @cached_property
    def classes(self) -> dict[str, type[Frame]]:
        """The class that names each subject."""
        ancestry = (cls for frame in (*self.frames, *self.parts) for cls in frame.__mro__)
        return {vars(cls)["subject"]: cls for cls in ancestry if "subject" in vars(cls)}

    @cached_property
    def _frames_of(self) -> dict[str, list[type[Frame]]]:
        found: dict[str, list[type[Frame]]] = {}
        for frame in (*self.frames, *self.parts):
            for subject in subjects_of(frame):
                found.setdefault(subject, []).append(frame)
        return found

    def frames_of(self, subject: str) -> list[type[Frame]]:
        return self._frames_of.get(subject, [])

    def checked_frames(self, subject: str) -> list[type[Frame]]:
        """Those that a rule `for` this subject is applied to."""
        return [frame for frame in self.frames_of(subject) if frame in self.frames]

    @cached_property
    def document(self) -> Entries:
        subjects = joined(yaml_files(self.folder / "facts", "rules/facts/"))
        document = Entries(subjects.place)
        document.put("subjects", subjects, subjects.place)
        for key in ("things", "figures"):
            file = yaml_file(self.folder / f"{key}.yaml", f"rules/{key}.yaml")
            document.put(key, file, file.place)
        return document

    @cached_property
    def declared(self) -> Declared:
        declared = validated(Declared, self.document)
        if faults := list(self._faults(declared)):
            raise refusal_of(self.document, faults)
        return declared

    @cached_property
    def supplied(self) -> dict[str, dict[str, Supplied]]:
        def bound(subject: str, name: str, fact: Fact) -> Supplied:
            quantity = _quantities(self.classes[subject]).get(name)
            return Supplied(subject, name, fact, quantity.method if quantity else None)

        subjects = self.declared.subjects.items()
        return {key: {n: bound(key, n, fact) for n, fact in s.facts.items()} for key, s in subjects}

    @cached_property
    def things(self) -> dict[str, Thing]:
        things = {}
        for whole, entry in self.declared.things.items():
            for part, subject in {"": entry.subject, **entry.parts}.items():
                (frame,) = (frame for frame in self.checked_frames(subject) if may_hold(frame, entry.list))
                name, title = f"{whole}.{part}".rstrip("."), self.declared.subjects[subject].title
                choices = tuple(entry.choices.items())
                title = title if part else entry.title
                things[name] = Thing(name, title, frame, entry.list, choices, entry.related)
        return things

    def thing_named(self, name: str) -> Thing:
        if name not in self.things:
            raise InputError.of(self.no_such_thing(name))
        return self.things[name]

    def no_such_thing(self, name: str) -> Text:
        lead = unknown("pack.unknown_subject", name, self.things)
        return say("pack.things", lead=lead, names=", ".join(self.things))

    def things_of(self, subject: str) -> list[Thing]:
        return [thing for thing in self.things.values() if subject in subjects_of(thing.frame)]

    def with_subjects(self, pack: Entries) -> Entries:
        """Say each rule's `applies_to` as the subject that it is `for`, where one means just those things.

        That is how format 1 stores a rule, so two packs that mean the same do not differ.
        """
        for rule in pack.records("rules"):
            if ("for" in rule) == ("applies_to" in rule) or rule.text("for") in self.classes:
                continue
            key = rule.spellings["applies_to"] = "for" if "for" in rule else "applies_to"
            named = rule.pop(key)
            if subject := self._subject_meaning(
                map(str, named) if isinstance(named, Items) else [str(named)]
            ):
                rule.put("for", subject, rule.places[key])
            else:
                rule.put("applies_to", named, rule.places[key])
        return pack

    def _subject_meaning(self, names: Iterable[str]) -> str | None:
        things = {self.things.get(name) for name in names}
        frames = {thing.frame for thing in things if thing}
        for subject in subjects_of(min(frames, key=self.frames.index)) if frames else ():
            if (things, frames) == (set(self.things_of(subject)), set(self.checked_frames(subject))):
                return subject
        return None

    def _faults(self, declared: Declared) -> Iterator[Fault]:
        for name in self.classes.keys() - declared.subjects.keys():
            yield ("subjects",), say("pack.undeclared", name=name)
        for name, subject in declared.subjects.items():
            if name in self.classes:
                yield from self._subject_faults(name, subject, ("subjects", name))
            else:
                yield ("subjects", name), unknown("pack.unknown_subject", name, self.classes)
        for name, thing in declared.things.items():
            for subject_name in (thing.subject, *thing.parts.values()):
                if sum(may_hold(frame, thing.list) for frame in self.checked_frames(subject_name)) != 1:
                    yield ("things", name), unknown("pack.unknown_subject", subject_name, self.classes)

    def _subject_faults(self, name: str, subject: Subject, path: KeyPath) -> Iterator[Fault]:
        cls, frames = self.classes[name], self.frames_of(name)
        within = {frame.within.subject for frame in frames if frame.within and frame.subject == name}
        for key, actual in {"kind_of": set(subjects_of(cls)[1:]), "within": within}.items():
            if set(getattr(subject, key)) != actual:
                yield (*path, key), say("pack.program_says", found=f"[{', '.join(sorted(actual))}]")
        quantities = _quantities(cls)
        for lacking in quantities.keys() - subject.facts.keys():
            yield (*path, "facts"), say("pack.undeclared", name=lacking)
        for key, fact in subject.facts.items():
            in_design = (kind for frame in frames for kind in frame.field_kinds(fact.field))
            kinds = {quantities[key].kind} if key in quantities else set(in_design)
            if not kinds:
                yield (*path, "facts", key), say("pack.not_supplied", name=fact.field or key)
            for kind in (kind for kind in kinds if not fact.holds.covers(kind)):
                yield (*path, "facts", key, "holds"), say("pack.program_says", found=kind.spelled)


def _quantities(cls: type[Frame]) -> dict[str, Quantity]:
    return {name: value for name, value in vars(cls).items() if isinstance(value, Quantity)}
