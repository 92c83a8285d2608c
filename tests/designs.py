"""Designs for tests: the reference ones, and small ones made to order."""

import copy
import json
import re
from functools import cache

import yaml

import compliance
from compliance.cli import main
from compliance.common.document import name_of
from compliance.design.editing import node_at, with_values
from compliance.design.reading import design_from
from tests.published import DATA

REFERENCE = DATA / "designs"
EXPECTED = json.loads((REFERENCE / "expected.json").read_text("utf-8"))["checks"]
T = 9.80665  # kN

CLAY = {"name": "Clay", "bottom": "30 m", "unit_weight": "16 kN/m3", "cohesion": "50 kPa"}
SAND = {
    "name": "Sand",
    "bottom": "30 m",
    "unit_weight": "18 kN/m3",
    "friction_angle": "30 deg",
    "relative_density": "80 %",
}
NO_EARTHQUAKE = {"seismic_x": {"P": "0"}, "seismic_y": {"P": "0"}}


def reference(name):
    """A reference design as plain data, to change and then pass to `design_of`."""
    return yaml.load((REFERENCE / f"{name}.yaml").read_text("utf-8"), Loader=yaml.BaseLoader)


def bare(edition="1987", layers=(CLAY,), site=(), building=(), **elements):
    """A dry site in zone II on a firm base, with the given lists of elements."""
    return copy.deepcopy(
        {
            "format": 1,
            "edition": edition,
            "project": {"name": "Test"},
            "site": {
                "zone": "II",
                "water_table": "none",
                "firm_base": "yes",
                "layers": list(layers),
                **dict(site),
            },
            "building": {"group": "B", **dict(building)},
            **elements,
        }
    )


def without_none(fields):
    return {key: value for key, value in fields.items() if value is not None}


def footing(dead=None, loads=(), **fields):
    """2 × 2 m at 1 m, away from the boundary, under 200 kN. A field set to None is left out."""
    usual = {
        "id": "Z",
        "width": "2 m",
        "length": "2 m",
        "depth": "1 m",
        "self_weight": "included",
        "boundary": "no",
    }
    return without_none(usual | fields) | {"loads": {"dead": dead or {"P": "200 kN"}, **dict(loads)}}


def design_of(data):
    return design_from("design.json", {"design.json": json.dumps(data, indent=1).encode()})


def trail_of(data, **options):
    return compliance.check(design_of(data), **options)


@cache
def load_and_check(path):
    return compliance.check(compliance.load(path))


def find(trail, rule, element=None):
    """The one check, or report, of a rule."""
    (found,) = (c for c in trail.checks + trail.reports if c.rule == rule and element in (None, c.element))
    return found


def value(check, name):
    """The number of one step of a check's working."""
    return check.working.step(name).value.value


def table(check, name):
    """The rows of one step's table, each as a dict of plain values."""
    rows = check.working.step(name).table.rows
    return [{cell.name: getattr(cell.value, "value", cell.value) for cell in row} for row in rows]


def missing(check):
    return [entry.field for entry in check.remarks.missing]


def run(capsys, *arguments):
    """The command line, in this process: its exit status, and what it wrote to each stream."""
    try:
        main([str(argument) for argument in arguments])
    except SystemExit as stop:
        return (stop.code, *capsys.readouterr())
    raise AssertionError("the command did not exit")


def with_fields(design, values):
    """`with_values`, with each field as the trail names it: `footings[Z-1].width`, or `walls[1].toe`."""

    def path_of(field):
        path = ()
        for key, item in re.findall(r"([^.\[\]]+)|\[(.*?)\]", field):
            names = [name_of(each) for each in node_at(design.source.document, path)] if item else []
            path += (key or (names.index(item) if item in names else int(item) - 1),)
        return path

    return with_values(design, {path_of(field): value for field, value in values.items()})
