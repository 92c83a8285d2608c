"""True details that a careful engineer might add to a sample, each worked out from what it already says."""

from functools import partial

from tests.designs import design_of
from tests.saying_less import Edit, at

SUPPORTS = ("footings", "mats", "pile_groups")


def details(data):
    design = design_of(data)
    for path, value in (*_of_site(design), *_of_building(design), *_of_elements(design)):
        yield Edit("detail", path, partial(_add, value))
    for index, layer in enumerate(data["site"]["layers"]):
        # Pumping names its layer.
        if "cohesion" in layer:
            top = design.site.bottoms[index - 1] if index else 0
            middle = (top + design.site.bottoms[index]) / 2
            yield Edit("a layer in two", ("site", "layers", index), partial(_split, middle))


def _of_site(design):
    site = design.site
    yield ("project", "owner"), "Inmobiliaria del Valle"
    yield ("site", "explorations", len(site.explorations)), {"id": "PCA-9", "kind": "pit", "depth": "2 m"}
    yield ("declarations", "site.zone"), "Estudio de mecánica de suelos, capítulo 1"
    for index, layer in enumerate(site.layers):
        if layer.compression_index:
            yield ("site", "layers", index, "uscs"), "CH"
            yield ("site", "layers", index, "consolidates"), "yes"
        if layer.void_ratio and layer.void_ratio > 3:
            yield ("site", "layers", index, "water_content"), f"{100 * layer.void_ratio / 2.4:.0f} %"


def _of_building(design):
    supports = [element for _, element in design.elements(*SUPPORTS)]
    if not supports:
        return
    yield ("scope",), "whole"
    yield ("building", "design_life"), "50 year"
    yield ("building", "storeys"), str(round(design.building.height / 3))
    if len(supports) == 1:
        (box,) = supports
        yield ("building", "base_shear_x"), f"{box.loads.seismic_x.Vx} kN"
        yield (
            ("building", "unit_load"),
            f"{(box.loads.dead.P + box.loads.live_mean.P) / design.building.area} kPa",
        )
        plan = getattr(box, "slab", box)
        sides = {"width": f"{plan.width} m", "length": f"{plan.length} m"}
        yield ("building", "basement"), {"depth": f"{design.excavations[0].depth - 0.5} m", **sides}


def _of_elements(design):
    for path, element in design.elements(*SUPPORTS):
        yield (
            (*path, "loads", "wind_x"),
            {"Vx": f"{element.loads.seismic_x.Vx / 10} kN" + "/m" * _is_strip(element)},
        )
    for path, _ in design.elements("footings"):
        yield (*path, "floor"), "0 m"
    for path, pit in design.elements("excavations"):
        if pit.support == "braced":
            yield (*path, "wall"), {"kind": "sheet_piles"}
            if not pit.stages:
                yield (*path, "stages"), [{"name": "Primera etapa", "depth": f"{pit.depth - 0.7} m"}]


def _is_strip(element):
    return getattr(element, "shape", "") == "strip"


def _add(value, data, path):
    holder = at(data, path[:-1])
    if isinstance(holder, list):
        holder.append(value)
    else:
        holder.setdefault(path[-1], value)


def _split(middle, data, path):
    layer = at(data, path)
    at(data, path[:-1]).insert(
        path[-1], layer | {"name": f"{layer['name']}, arriba", "bottom": f"{middle} m"}
    )
