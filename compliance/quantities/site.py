"""The root frame: one row, for the site and the building on it. Every other frame sees its names."""

from compliance.common.text import Text
from compliance.design.design import WHOLE_BUILDING, Design
from compliance.engine.frame import flag, quantity
from compliance.quantities.records import Records, from_record
from compliance.quantities.study import Study


class SiteFrame(Records[Design]):
    subject = "site"

    def __init__(self, study: Study) -> None:
        super().__init__(study, [((), study.design)])
        self.elements = [WHOLE_BUILDING]

    def record_name(self, row: int) -> Text:
        return Text.same("")

    dry = flag(from_record(lambda design: design.site.water_table is None))

    @quantity("kN/m3")
    def gamma_w(self) -> float:
        return self.study.profile.water.unit_weight

    @quantity("m")
    def profile_depth(self) -> float:
        return self.study.profile.bottom

    @flag
    def has_excavation(self) -> bool:
        return bool(self.study.design.excavations)
