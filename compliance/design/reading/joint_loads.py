"""The statics of reactions: the action on a foundation is their opposite, added up at its centre."""

from typing import NamedTuple

from compliance.common.document import Entries
from compliance.common.errors import Refusal
from compliance.common.text import say
from compliance.common.units import unit
from compliance.design.loads import COMPONENTS
from compliance.design.numbers import Spelled
from compliance.design.reading.tables.exports import Reaction

# P is positive downward, so it alone keeps the reaction's sign.
_FROM = {"P": ("F3", 1), "Vx": ("F1", -1), "Vy": ("F2", -1), "Mx": ("M1", -1), "My": ("M2", -1)}


class JointLoad(NamedTuple):
    """The values of `COMPONENTS`. If `unsigned`, as from a spectrum, each is a greatest magnitude."""

    values: tuple[float, ...]
    unsigned: bool
    source: Reaction

    def moved(self, dx: float, dy: float) -> "JointLoad":
        """The same action, moved from a joint at (dx, dy) to the foundation's centre."""
        P, Vx, Vy, Mx, My = self.values
        arms = (abs(dy), abs(dx)) if self.unsigned else (-dy, dx)
        return self._replace(values=(P, Vx, Vy, Mx + P * arms[0], My + P * arms[1]))


def of_steps(rows: list[Reaction]) -> JointLoad:
    """One joint's action in one case, whose rows are a single result or the extremes of many."""
    steps, name = sorted(row.step for row in rows), rows[0].case
    if "mode" in steps or rows[0].kind in ("linmodal", "linbuckling"):
        raise Refusal(say("reactions.modal", name=name))
    actions = [_opposite(row) for row in rows[:2]]
    if "respspec" in rows[0].kind or "spectrum" in rows[0].kind:
        if len(rows) == 1 or steps == ["max", "min"]:
            return envelope(actions)
    elif steps == ["max", "min"]:
        return actions[0] if actions[0].values == actions[1].values else envelope(actions)
    elif len(rows) == 1:
        if steps[0] in ("max", "min"):
            raise Refusal(say("reactions.one_extreme", name=name))
        return actions[0]
    raise Refusal(say("reactions.several_rows", name=name))


def _opposite(reaction: Reaction) -> JointLoad:
    values = (sign * reaction.export.force(reaction.row, force) for force, sign in _FROM.values())
    return JointLoad(tuple(values), False, reaction)


def added(actions: list[JointLoad]) -> JointLoad:
    """The sum of the actions; or of their magnitudes, if any is unsigned."""
    unsigned = any(action.unsigned for action in actions)
    columns = zip(*(action.values for action in actions), strict=True)
    return JointLoad(
        tuple(sum(map(abs, c)) if unsigned else sum(c) for c in columns), unsigned, actions[0].source
    )


def envelope(actions: list[JointLoad]) -> JointLoad:
    columns = zip(*(action.values for action in actions), strict=True)
    return JointLoad(tuple(max(map(abs, column)) for column in columns), True, actions[0].source)


def as_load(action: JointLoad, metres_run: float | None) -> Entries:
    """An action as a design's load, in the export's own units, and per metre on a strip."""
    export, row = action.source.export, action.source.row
    load = Entries(action.source.place)
    largest = max(map(abs, action.values))
    for component, value in zip(COMPONENTS, action.values, strict=True):
        force = _FROM[component][0]
        spelled = export.unit(force)
        # Terms that cancel leave only the noise of rounding.
        number = 0.0 if abs(value) < 1e-10 * largest else value / unit(spelled).factor / (metres_run or 1)
        typed = f"{number + 0.0:.11g} {spelled}{'/m' if metres_run else ''}"
        load.put(component, Spelled(typed), export.place(row, force))
    if action.unsigned:
        load.put("spectral", "yes", load.place)
    return load
