"""What every foundation, wall, slope and fill shares."""

from collections.abc import Iterator

from compliance.common.model import Fault
from compliance.design.part import Part
from compliance.design.site import Site
from compliance.design.values import FreeText


class Element(Part):
    """Something built, which the rules check under its `id`."""

    id: FreeText

    def faults_on(self, site: Site) -> Iterator[Fault]:
        """Whatever is impossible about this element on that site."""
        yield from ()
