"""The building as a whole, for the rules on site investigation."""

from typing import Any

import numpy as np

from compliance.common.document import KeyPath
from compliance.common.text import Text, say
from compliance.design.site import Exploration
from compliance.engine.column import Missing
from compliance.engine.evaluation import Values
from compliance.engine.frame import flag, label, quantity
from compliance.quantities.piles import PileGroups
from compliance.quantities.records import Records
from compliance.quantities.shallow import Shallow
from compliance.quantities.site import SiteFrame
from compliance.quantities.study import Study, StudyFrame, all_rows

# The field that holds the lowest point of each kind of element.
_BASES = {"footings": "depth", "mats": "depth", "pile_groups": "tip", "walls": "depth"}
_FLOORS = {"excavations": "depth"}
_DUG = {"footings": "depth", "mats": "depth", "pile_groups": "head"}
_TOES = {"slopes": "rise"}


class WholeBuilding(StudyFrame):
    subject = "building"
    within = SiteFrame

    @flag
    def carries_loads(self) -> bool:
        return bool(self.study.design.elements("footings", "mats", "pile_groups"))

    @quantity("kN")
    def W_service(self) -> Values:
        shallow, piles = all_rows(self.study.frame(Shallow)), all_rows(self.study.frame(PileGroups))
        on_shallow = self.gather(shallow, "P_service") @ self.gather(shallow, "metres_run")
        total: Values = on_shallow + self.total(piles, "P_service")
        return total

    @quantity("m")
    def deepest_level(self) -> float:
        return self._deepest(self._levels(_BASES | _FLOORS))

    @quantity("m")
    def deepest_base(self) -> float:
        """With nothing founded, the explorations must still pass what is dug."""
        return self._deepest(self._levels(_BASES) or self._levels(_FLOORS | _TOES))

    @quantity("m")
    def deepest_dug(self) -> float:
        return self._deepest(self._levels(_DUG))

    def _levels(self, fields: dict[str, str]) -> dict[KeyPath, float]:
        elements = ((path, e, fields[str(path[0])]) for path, e in self.study.design.elements(*fields))
        return {(*path, key): getattr(element, key) for path, element, key in elements}

    def _deepest(self, levels: dict[KeyPath, float]) -> float:
        if not levels:
            return 0.0
        path = max(levels, key=lambda path: levels[path])
        # A slope's rise is its height, or follows from its ground line.
        self.cite(lambda _: self.study.origin(path[:-1] if path[0] in _TOES else path))
        return levels[path]

    @quantity()
    def n_deep_enough(self) -> Values:
        absent = self.study.design.site.explorations is None
        self.tag(Missing("site.explorations", say("ground.no_explorations")), absent)
        self.read("depth_to_explore")
        explorations = all_rows(self.study.frame(Explorations))
        self.tabulate(explorations, "exploration", "explored_depth", "deep_enough")
        return self.total(explorations, "deep_enough")

    @flag
    def high_net_pressure(self) -> Values:
        return np.minimum(self.total(all_rows(self.study.frame(Shallow)), "over_untested_pressure"), 1)


class Explorations(Records[Exploration]):
    subject = "exploration"
    within = WholeBuilding

    def __init__(self, study: Study) -> None:
        explorations = enumerate(study.design.site.explorations or ())
        super().__init__(study, [(("site", "explorations", index), entry) for index, entry in explorations])

    def record_name(self, row: int) -> Text:
        return Text.same(self.records[row].id)

    @label
    def exploration(self) -> Any:
        return self.label_each(self.record_name)


FRAMES = (WholeBuilding,)
PARTS = (Explorations,)
