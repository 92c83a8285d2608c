"""One footing on its soil, entered in a form and read as any design file is."""

import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import pairwise
from typing import Any

from pydantic import BaseModel

from compliance.common.document import Entries, KeyPath
from compliance.common.errors import Place
from compliance.common.text import say
from compliance.common.yaml_reader import read_yaml
from compliance.design.building import Building, Project
from compliance.design.design import Design
from compliance.design.fields import slots
from compliance.design.loads import COMPONENTS, Load, Loads
from compliance.design.reading import design_from
from compliance.design.shallow import Footing
from compliance.design.site import Exploration, Site, Stratum
from compliance.engine.editions import shipped_editions
from compliance.engine.readable import Formatter
from compliance.web.draft import Typed
from compliance.web.fields import Fields, FormInput, InputGroup

MOST_ROWS = 20

_FILE = "form.json"
_FOOTING: KeyPath = ("footings", 0)
# What one footing usually needs, with a star on what it cannot do without. Every other field can be given
# once the design is checked.
_ASKED: dict[type[BaseModel], str] = {
    Project: "name* address author",
    Building: "group* structure adjoining height area perimeter unit_load construction_time",
    Site: "zone* water_table* firm_base investigation",
    Exploration: "id kind depth",
    Stratum: "name bottom* behaviour unit_weight cohesion friction_angle relative_density elastic_modulus "
    "poisson consolidates void_ratio compression_index recompression_index ocr consolidation_coefficient",
    Footing: "id* shape* width* length* diameter* depth* thickness self_weight boundary",
    Load: " ".join(COMPONENTS),
}
_CASES = ("dead", "live_max", "live_instant", "live_mean", "seismic_x", "seismic_y")


class FootingForm:
    """The form's `sections`. One that can take more rows is keyed by the name of its list."""

    def __init__(
        self, typed: Mapping[KeyPath, Typed], layers: int, explorations: int, formatter: Formatter
    ) -> None:
        given = {
            ("edition",): Typed(shipped_editions()[-1], ""),
            (*_FOOTING, "id"): Typed("Z-1", ""),
            (*_FOOTING, "shape"): Typed("rectangle", ""),
            **typed,
        }
        self._fields, self._layers = Fields(Entries(Place()), given, formatter), layers
        edition = replace(self._fields.input(slots(Design)["edition"], ("edition",)), note="")
        project = self._group(Design, "project", Project, ("project",))
        self.sections = {
            "project": project._replace(inputs=[*project.inputs, edition]),
            "building": self._group(Design, "building", Building, ("building",)),
            "site": self._group(Design, "site", Site, ("site",)),
            "explorations": self._rows("explorations", Exploration, explorations),
            "layers": self._rows("layers", Stratum, layers),
            "footing": self._footing(),
            "loads": self._loads(),
        }

    @property
    def inputs(self) -> list[FormInput]:
        return [each for section in self.sections.values() for each in section.all_inputs()]

    def design(self) -> Design:
        return design_from(_FILE, {_FILE: self._content()})

    def document(self) -> Entries:
        """The form as a document, to find the field that an error names."""
        return read_yaml(self._content(), _FILE)

    def _content(self) -> bytes:
        # Required groups start empty, so that each missing value is reported under its own name.
        data: dict[str, Any] = {
            "format": 1,
            "project": {},
            "building": {},
            "site": {"layers": [{} for _ in range(self._layers)]},
            "footings": [{"loads": {"dead": {}}}],
        }
        for each in self.inputs:
            if each.typed.value:
                _holder(data, each.path)[each.path[-1]] = each.typed.value
        return json.dumps(data, ensure_ascii=False, indent=1).encode()

    def _group(self, owner: type[BaseModel], name: str, model: type[BaseModel], path: KeyPath) -> InputGroup:
        starred = {key.removesuffix("*"): key.endswith("*") for key in _ASKED[model].split()}
        inputs = [
            replace(self._fields.input(slots(model)[key], (*path, key)), required=required)
            for key, required in starred.items()
        ]
        return InputGroup(*self._fields.titles(slots(owner)[name]), inputs)

    def _rows(self, name: str, model: type[BaseModel], count: int) -> InputGroup:
        rows = [
            self._group(Site, name, model, ("site", name, row))._replace(
                title=self._say(f"{name}_row", number=row + 1), note=""
            )
            for row in range(count)
        ]
        return InputGroup(*self._fields.titles(slots(Site)[name]), (), rows)

    def _footing(self) -> InputGroup:
        is_circle = self._fields.changes[*_FOOTING, "shape"].text == "circle"
        unwanted = ("width", "length") if is_circle else ("diameter",)
        inputs = self._group(Design, "footings", Footing, _FOOTING).inputs
        return InputGroup(
            self._say("footing"), "", [each for each in inputs if each.path[-1] not in unwanted]
        )

    def _loads(self) -> InputGroup:
        cases = (self._group(Loads, case, Load, (*_FOOTING, "loads", case)) for case in _CASES)
        groups = [case._replace(inputs=list(_as_the_shape_asks(case.inputs))) for case in cases]
        label, note = self._fields.titles(slots(Footing)["loads"])
        return InputGroup(label, f"{note} {self._say('loads_note')}", (), groups)

    def _say(self, key: str, **values: object) -> str:
        return say(f"page.{key}", **values).to(self._fields.formatter.language)


def _as_the_shape_asks(loads: Iterable[FormInput]) -> Iterator[FormInput]:
    """The unit beside a load follows the footing's shape: it is per metre on a strip alone."""
    for load in loads:
        unit = load.typed.unit.removesuffix("/m") + "/m" * load.original.unit.endswith("/m")
        yield replace(load, typed=Typed(load.typed.text, unit), note="")


def _holder(data: Any, path: KeyPath) -> Any:
    for step, following in pairwise(path):
        if isinstance(step, int):
            data += [{} for _ in range(len(data), step + 1)]
            data = data[step]
        else:
            data = data.setdefault(step, [] if isinstance(following, int) else {})
    return data
