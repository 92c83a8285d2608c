"""Ways to say less of a design, or to call its parts by other names. Each changes plain data in place."""

import copy
import json
from collections.abc import Callable
from functools import cache, partial, reduce
from operator import getitem
from typing import NamedTuple

import compliance
from compliance.assessment import shipped_law
from compliance.design.design import Design
from compliance.design.fields import slots
from compliance.design.shallow import Footing, Mat
from compliance.design.slopes import Slope
from tests.designs import design_of

ZONES = ("I", "II", "III")


class Edit(NamedTuple):
    """`kind` is the same for like edits of any design, as `footings.floor` or `zone I as II`."""

    kind: str
    path: tuple
    apply: Callable

    def __repr__(self):
        return f"{self.kind} at {'.'.join(map(str, self.path))}"


@cache
def _read(path):
    data = json.loads(json.dumps(compliance.load(path).source.document))
    rules = shipped_law(data["edition"]).pack.contents.rules
    vouched = {rule.id: "Estudio de mecánica de suelos, capítulo 2" for rule in rules if rule.declare}
    return data | {"declarations": vouched | data.get("declarations", {})}


def data_of(path):
    """With every study vouched for, so that no missing declaration stands in the way of a wrong pass."""
    return copy.deepcopy(_read(path))


def at(data, path):
    return reduce(getitem, path, data)


def verdict_after(data, edits):
    """A pass that every display calls partial is not the building's."""
    had_foundations = data.get("scope") != "partial" and data.keys() & {"footings", "mats", "pile_groups"}
    data = copy.deepcopy(data)
    # Later paths first, so that removing an item does not move the next one.
    for edit in sorted(edits, key=lambda edit: [f"{step:>9}" for step in edit.path], reverse=True):
        edit.apply(data, edit.path)
    try:
        trail = compliance.check(design_of(data))
    except compliance.InputError:
        return "refused"
    return "partial" if trail.partial and had_foundations else trail.verdict


def omissions(node, model=Design, path=()):
    """Every optional field, and every stage and excavation."""
    for key, value in node.items():
        slot, here = slots(model)[key], (*path, key)
        kind = ".".join(step for step in here if isinstance(step, str))
        if not slot.required and key not in ("declarations", "claims", "project"):
            yield Edit(kind, here, _remove)
        if slot.is_group:
            yield from omissions(value, slot.model, here)
        for index, item in enumerate(value if slot.is_table and key != "claims" else ()):
            if key in ("stages", "excavations"):
                yield Edit(kind, (*here, index), _remove)
            yield from omissions(item, slot.model, (*here, index))


def relabellings(data):
    zone = data["site"]["zone"]
    for other in (other for other in ZONES if other != zone):
        yield Edit(f"zone {zone} as {other}", ("site", "zone"), partial(_set, other))
    for index, group in enumerate(data.get("pile_groups", ())):
        other = "point" if group["kind"] == "friction" else "friction"
        yield Edit(f"{group['kind']} piles as {other}", ("pile_groups", index, "kind"), partial(_set, other))
    for index in range(len(data.get("footings", ()))):
        yield Edit("footing as mat", ("footings", index), partial(_move, "mats", Mat, {}))
    for index in range(len(data.get("mats", ()))):
        yield Edit("mat as footing", ("mats", index), partial(_move, "footings", Footing, {}))
    for index, pit in enumerate(data.get("excavations", ())):
        face = {"height": pit["depth"], "angle": pit.get("angle", "90 deg")}
        yield Edit("excavation as slope", ("excavations", index), partial(_move, "slopes", Slope, face))


def _remove(data, path):
    return at(data, path[:-1]).pop(path[-1])


def _set(value, data, path):
    at(data, path[:-1])[path[-1]] = value


def _move(to, model, added, data, path):
    kept = {key: value for key, value in _remove(data, path).items() if key in slots(model)}
    data.setdefault(to, []).append(kept | added)
