"""What Python really reads while it computes each fact, to hold `reads` in `rules/facts/` against."""

from collections import defaultdict
from contextlib import contextmanager

import pytest

import compliance
from compliance.assessment import assess, shipped_law
from compliance.common.resources import SAMPLES
from compliance.engine.editions import shipped_editions
from compliance.engine.facts import Supplied
from compliance.engine.frame import Frame
from compliance.quantities import actions
from compliance.quantities.study import Study
from tests.rule_cases import CASES


@contextmanager
def traced():
    """For each class of frame and fact, the classes and names that it read. The fact None is its rows."""
    found, readers = defaultdict(set), [None]

    def as_reader(function, reader_of):
        def wrapped(*arguments):
            readers.append(reader_of(*arguments))
            try:
                return function(*arguments)
            finally:
                readers.pop()

        return wrapped

    def fact(frame, name):
        supplied = frame.names.meanings.get(name)
        # The load factors are whichever the pack's combinations name.
        is_fact = isinstance(supplied, Supplied) and (supplied.subject, name) != ("action", "factor")
        return (type(frame), name) if is_fact and not frame.stand_in(name) else None

    def column(frame, name, column=Frame.column):
        if readers[-1]:
            found[readers[-1]].add((type(frame), name))
        return column(frame, name)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Frame, "column", column)
        patch.setattr(Frame, "_make", as_reader(Frame._make, fact))
        patch.setattr(Study, "frame", as_reader(Study.frame, lambda _, frame: (frame, None)))
        patch.setattr(actions, "form_combinations", as_reader(actions.form_combinations, lambda *_: None))
        yield found


def reads_of_the_samples_and_cases():
    with traced() as found:
        for sample in sorted(SAMPLES.glob("*.yaml")):
            # The first edition reads the most: its shaft factor depends on the seismic load.
            compliance.check(compliance.load(sample), edition=shipped_editions()[0])
        for case in {case.name: case for case in CASES}.values():
            assess(case.design, shipped_law(case.edition), only={case.rule})
    return found
