"""Foundations under the least load that they carry for long, which is when they emerge most."""

from compliance.common.text import say
from compliance.engine.column import Convention
from compliance.engine.evaluation import Values
from compliance.engine.frame import quantity
from compliance.quantities.actions import Combined
from compliance.quantities.combinations import ACTIONS, FLOODED
from compliance.quantities.piles import PileGroups
from compliance.quantities.shallow import Shallow


class LightlyLoaded(Combined):
    """In service, with no live load but the stated mean and with any cells pumped dry."""

    subject = "lightly_loaded"
    limit = "service"
    takes_live_max_instead = False

    @quantity("kN")
    def P_least(self) -> Values:
        self.tag(Convention(say("service.least_load")))
        return self.factored("P", only=[action for action in ACTIONS if action != FLOODED])


class LightlyLoadedShallow(LightlyLoaded):
    subject = "lightly_loaded_shallow"
    within = Shallow


class LightlyLoadedGroups(LightlyLoaded):
    subject = "lightly_loaded_group"
    within = PileGroups
