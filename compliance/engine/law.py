"""A pack joined to the frames that it speaks of, and refused if any of its formulas cannot hold."""

from collections.abc import Callable, Iterator
from copy import copy
from functools import partial

from compliance.common.document import KeyPath
from compliance.common.errors import Refusal
from compliance.common.model import Fault, Faults, refusal_of, unknown
from compliance.common.text import PLACEHOLDER, Text, say
from compliance.engine.expression import Compare
from compliance.engine.frame import Frame
from compliance.engine.kinds import PURE, Kind, common_kind, expect, fits, kind_of
from compliance.engine.namespace import Defined, Meaning, Namespace, check_shown_in, placed
from compliance.engine.pack import Pack
from compliance.engine.schema import Combination, Rule
from compliance.engine.vocabulary import Thing, Vocabulary, subjects_of


class Law:
    def __init__(self, pack: Pack, vocabulary: Vocabulary, extends: "Law | None" = None) -> None:
        self.pack, self.vocabulary, self.extends = pack, vocabulary, extends
        self._namespaces: dict[type[Frame], Namespace] = {}
        if faults := list(self._faults()):
            raise refusal_of(pack.document, faults)
        if faults := list(self._faults_of_facts()):
            raise refusal_of(vocabulary.document, faults)

    def supposing(self, pack: Pack) -> "Law":
        """The law of a pack that differs in a few formulas, which are vetted only as they are used."""
        law = copy(self)
        law.pack, law.extends, law._namespaces = pack, None, {}
        return law

    def namespace(self, frame: type[Frame]) -> Namespace:
        """A subject's own names hide those of the subjects that it is a kind of."""
        if frame not in self._namespaces:
            meanings: dict[str, Meaning] = {}
            for subject in reversed(subjects_of(frame)):
                for name, formula in self.pack.contents.define.get(subject, {}).items():
                    meanings[name] = Defined(formula, f"{subject}.{name}", ("define", subject, name))
                meanings |= self.vocabulary.supplied[subject]
                meanings |= self.vocabulary.declared.subjects[subject].outer
            outer = self.namespace(frame.within) if frame.within else None
            self._namespaces[frame] = Namespace(meanings, outer, self.pack.provisions)
        return self._namespaces[frame]

    def things_for(self, rule: Rule) -> list[Thing]:
        things = self.vocabulary.things
        return [things[name] for name in rule.applies_to] or self.vocabulary.things_of(rule.subject)

    def frames_for(self, rule: Rule) -> dict[type[Frame], list[str]]:
        """Each with the design's lists whose elements the rule checks there; with none, it checks all."""
        frames: dict[type[Frame], list[str]] = {f: [] for f in self.vocabulary.checked_frames(rule.subject)}
        for thing in (self.vocabulary.things[name] for name in rule.applies_to):
            frames.setdefault(thing.frame, []).extend(filter(None, [thing.list]))
        return frames

    def names_of(self, provision: str) -> Namespace:
        """Those that a provision's formulas use, in the first frame that it is computed in."""
        cited = self.pack.cited[provision]
        if isinstance(cited, Rule):
            return self.namespace(next(iter(self.frames_for(cited)))).with_formulas(cited.let)
        frames = self.vocabulary.frames_of(provision.partition(".")[0]) or self.vocabulary.frames
        return self.namespace(frames[0])

    def frames_read(self, frame: type[Frame], read: str) -> tuple[list[type[Frame]], str]:
        """Where an entry of `reads`, `name` or `subject.name`, is looked up, and its name there."""
        subject, _, name = read.rpartition(".")
        return [f for f in self.vocabulary.frames_of(subject) if f.subject == subject] if subject else [
            frame
        ], name

    def idle_definitions(self) -> Iterator[Fault]:
        """Those that a user's pack adds to no effect: misspelt, or under the wrong subject."""
        assert self.extends is not None
        effective = {
            meaning.id
            for frame, names in self._namespaces.items()
            for name, meaning in names.meanings.items()
            if isinstance(meaning, Defined)
            and (name in names.mentioned or name in self.extends.namespace(frame))
        }
        shipped = [name for name, path, _ in self.extends.pack.contents.provisions() if path[0] == "define"]
        for name, path, _ in self.pack.contents.provisions():
            if path[0] == "define" and name not in effective and name not in shipped:
                namesakes = [other for other in shipped if other.endswith(f".{path[-1]}")]
                hint = say("pack.defined_as", names=", ".join(namesakes))
                yield (
                    path,
                    say("pack.idle", name=name, hint=hint)
                    if namesakes
                    else unknown("pack.idle", name, shipped),
                )

    def _faults(self) -> Iterator[Fault]:
        for vet in self._vettings():
            try:
                vet()
            except Faults as found:
                yield from found.faults

    def _vettings(self) -> Iterator[Callable[[], object]]:
        """Each raises `Faults` at its first, so that one wrong formula hides no other."""
        contents, frames = self.pack.contents, [*self.vocabulary.frames, *self.vocabulary.parts]
        for subject in contents.define:
            yield partial(self._vet_subject, subject)
        for frame in frames:
            for name, meaning in self.namespace(frame).meanings.items():
                if isinstance(meaning, Defined):
                    yield partial(self._vet_definition, frame, name, meaning.path)
            for name, wanted in self._needs(frame).items():
                yield partial(self._vet_need, frame, name, wanted)
        for name, combination in contents.combinations.items():
            yield partial(self._vet_combination, combination, ("combinations", name))
        for index, rule in enumerate(contents.rules):
            yield partial(self._vet_rule, rule, ("rules", index))

    def _vet_subject(self, subject: str) -> None:
        subjects, path = self.vocabulary.declared.subjects, ("define", subject)
        if subject not in subjects:
            if thing := self.vocabulary.things.get(subject):
                raise Faults([(path, say("pack.define_under", name=subject, subject=thing.frame.subject))])
            raise Faults([(path, unknown("pack.unknown_subject", subject, subjects))])
        for name in self.pack.contents.define[subject]:
            if name in subjects[subject].facts:
                raise Faults([((*path, name), say("pack.name_taken", name=name))])

    def _vet_definition(self, frame: type[Frame], name: str, path: KeyPath) -> None:
        with placed(path):
            kind = self.namespace(frame).vetted(name)
            inherited = self.extends.namespace(frame) if self.extends else None
            if inherited and name in inherited:
                _expect_kind(name, kind, inherited.vetted(name))

    def _needs(self, frame: type[Frame]) -> dict[str, Kind]:
        subjects = self.vocabulary.declared.subjects
        return {name: kind for s in subjects_of(frame) for name, kind in subjects[s].needs.items()}

    def _vet_need(self, frame: type[Frame], name: str, wanted: Kind) -> None:
        """A definition that Python reads must be there, and in the dimension that Python takes it to have."""
        names = self.namespace(frame)
        if (found := names.find(name)) is None:
            raise Faults([(("define", frame.subject), say("pack.needed", name=name))])
        with placed(found[0].path if isinstance(found[0], Defined) else ("define", frame.subject)):
            _expect_kind(name, names.kind(name), wanted)

    def _faults_of_facts(self) -> Iterator[Fault]:
        """What a fact reads must exist, and be among the subject's `needs` if the pack defines it."""
        for key, subject in self.vocabulary.declared.subjects.items():
            readers = {("facts", name): fact.reads for name, fact in subject.facts.items() if fact.reads}
            for frame in self.vocabulary.frames_of(key):
                for within, reads in (readers | {(): subject.reads}).items():
                    path = ("subjects", key, *within, "reads")
                    yield from ((path, fault) for read in reads if (fault := self._fault_in(frame, read)))
                for alias in subject.outer:
                    if self.namespace(frame).find(alias) is None:
                        yield ("subjects", key, "outer", alias), say("pack.not_supplied", name=alias)

    def _fault_in(self, reader: type[Frame], read: str) -> Text | None:
        frames, name = self.frames_read(reader, read)
        found = [self.namespace(frame).find(name) for frame in frames]
        if not found or None in found:
            return say("pack.not_supplied", name=read)
        defined = (
            frame for frame, each in zip(frames, found, strict=True) if each and isinstance(each[0], Defined)
        )
        return (
            say("pack.not_in_needs", name=read) if any(name not in self._needs(f) for f in defined) else None
        )

    def _vet_combination(self, combination: Combination, path: KeyPath) -> None:
        root, known = self.namespace(self.vocabulary.frames[0]), self.vocabulary.load_cases
        for index, factors in enumerate(combination.factors):
            for case, factor in factors.items():
                with placed((*path, "factors", index, case)):
                    if case not in known:
                        raise Refusal(unknown("pack.unknown_load_case", case, known))
                    expect(PURE, factor, root.kind)
        for case in combination.reversible:
            if case not in known:
                raise Faults([((*path, "reversible"), unknown("pack.unknown_load_case", case, known))])
            if not any(case in factors for factors in combination.factors):
                raise Faults([((*path, "reversible"), say("pack.reversible_without_factor", name=case))])

    def _vet_rule(self, rule: Rule, path: KeyPath) -> None:
        for name in (name for name in rule.applies_to if name not in self.vocabulary.things):
            raise Faults([((*path, "applies_to"), self.vocabulary.no_such_thing(name))])
        if not self.frames_for(rule):
            raise Faults([((*path, "for"), self.vocabulary.no_such_thing(rule.subject))])
        for frame in self.frames_for(rule):
            names = self.namespace(frame).with_formulas(rule.let, (*path, "let"))
            names.why_unknown = partial(self._not_available, rule, frame)
            # A user's rule may hide a name, or any name that a later release adds could break their pack.
            for name in () if self.pack.contents.name else rule.let:
                if name in self.namespace(frame):
                    raise Faults([((*path, "let", name), say("pack.name_taken", name=name))])
            _vet_conditions(rule, names, path)
            _vet_names(rule, names, path)
            if rule.figure:
                self._vet_figure(rule, frame, (*path, "figure"))

    def _vet_figure(self, rule: Rule, frame: type[Frame], path: KeyPath) -> None:
        figures = self.vocabulary.declared.figures
        if rule.figure not in figures:
            raise Faults([(path, unknown("pack.unknown_figure", rule.figure, figures))])
        # A user's pack may change a rule so that it no longer has all that its figure draws.
        for drawn in () if self.extends else figures[rule.figure].values():
            frames, name = self.frames_read(frame, drawn)
            if not any(name in self.namespace(each) for each in frames):
                raise Faults([(path, say("pack.not_supplied", name=drawn))])

    def _not_available(self, rule: Rule, frame: type[Frame], name: str) -> Text:
        """With the other parts of the same things that do have the name."""
        wholes = {thing.whole for thing in self.things_for(rule) if thing.frame is frame}
        things = self.vocabulary.things.values()
        others = [
            thing.name for thing in things if thing.whole in wholes and name in self.namespace(thing.frame)
        ]
        elsewhere = say("expression.elsewhere", things=", ".join(others)) if others else Text.same("")
        return self.namespace(frame).not_here(name, elsewhere)


def _expect_kind(name: str, found: Kind, wanted: Kind) -> None:
    if not fits(found, wanted):
        raise Refusal(say("expression.expected", part=name, found=found.described, wanted=wanted.described))


def _vet_conditions(rule: Rule, names: Namespace, path: KeyPath) -> None:
    conditions = {("when",): rule.when, ("require",): rule.require}
    guards = {("provided", index, "that"): guard.that for index, guard in enumerate(rule.provided)}
    notes = {("notes", index, "when"): note.when for index, note in enumerate(rule.notes)}
    for within, condition in [*conditions.items(), *guards.items(), *notes.items()]:
        if condition is not None:
            names.expect_flag(condition, (*path, *within))
    if isinstance(rule.require, Compare):
        sides = [kind_of(side, names.kind) for side in (rule.require.left, rule.require.right)]
        with placed((*path, "shown_in")):
            check_shown_in(rule.shown_in, common_kind(rule.require, sides))


def _vet_names(rule: Rule, names: Namespace, path: KeyPath) -> None:
    sentences: dict[str, list[Text]] = {
        rule.kind: [rule.sentence] if rule.sentence else [],
        "notes": [note.says for note in rule.notes],
        "provided": [guard.because for guard in rule.provided],
    }
    used = {
        key: PLACEHOLDER.findall(" ".join(t.es + t.en for t in texts)) for key, texts in sentences.items()
    }
    for key, listed in (used | {"let": [*rule.let], "report": [*rule.report], "show": [*rule.show]}).items():
        for name in listed:
            with placed((*path, key)):
                names.kind(name)
