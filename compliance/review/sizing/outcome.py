"""What sizing found: the design, each size and what sets it, and whatever no size could cure."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from compliance.assessment.trail import Trail
from compliance.common.text import Text, say
from compliance.common.version import __version__
from compliance.design.design import Design
from compliance.design.excavations import FIRM_BASE
from compliance.review.sizing.sizes import Size

FORMAT = 1


class Sized(NamedTuple):
    """An element, or one `layer` that an excavation's wells relieve.

    `rules` are some that reject the next smaller size, and `reason` says so, or why there are none.
    """

    element: str
    layer: str | None
    before: Size
    after: Size
    rules: tuple[str, ...]
    reason: Text

    @property
    def name(self) -> Text:
        if self.layer is None:
            return Text.same(self.element)
        layer = say("excavations.firm_base") if self.layer == FIRM_BASE else self.layer
        return say("sizing.in_layer", element=self.element, layer=layer)


class Obstacle(NamedTuple):
    element: str
    rules: tuple[str, ...]
    message: Text

    def to_dict(self) -> dict[str, Any]:
        return {"element": self.element, "rules": list(self.rules), "message": self.message._asdict()}


class SizingNote(NamedTuple):
    """Something that the engineer must see to, because sizing did not."""

    element: str
    message: Text


@dataclass(frozen=True)
class Sizing:
    """`trail` is that of the whole sized `design` under every rule."""

    design: Design
    trail: Trail
    sizes: tuple[Sized, ...]
    obstacles: tuple[Obstacle, ...]
    undetermined: tuple[Obstacle, ...]
    notes: tuple[SizingNote, ...]

    @property
    def changed(self) -> bool:
        return any(sized.after != sized.before for sized in self.sizes)

    @property
    def is_worth_writing(self) -> bool:
        """A design that still fails with no size changed would only be a copy of the original."""
        return self.changed or self.trail.verdict != "fail"

    @property
    def remarks(self) -> dict[str, list[tuple[Text, str]]]:
        """Each message and its element, under the headings that have any."""
        found: dict[str, Sequence[Obstacle | SizingNote]] = {
            "obstacles": self.obstacles,
            "not_evaluated": self.undetermined,
            "notes": self.notes,
        }
        return {key: [(each.message, each.element) for each in said] for key, said in found.items() if said}

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "program": __version__,
            "edition": self.trail.edition,
            "verdict": self.trail.verdict,
            "provisional": self.trail.provisional,
            "partial": self.trail.partial,
            "changed": self.changed,
            "sizes": [
                {
                    "element": sized.element,
                    "layer": sized.layer,
                    "before": dict(sized.before.fields),
                    "after": dict(sized.after.fields),
                    "shift": list(sized.after.shift),
                    "outdated": list(sized.after.outdated),
                    "rules": list(sized.rules),
                    "reason": sized.reason._asdict(),
                }
                for sized in self.sizes
            ],
            "obstacles": [obstacle.to_dict() for obstacle in self.obstacles],
            "undetermined": [obstacle.to_dict() for obstacle in self.undetermined],
            "notes": [{"element": element, "message": message._asdict()} for element, message in self.notes],
            "open_checks": [
                {"rule": check.rule, "element": check.element, "status": check.status}
                for check in self.trail.by_urgency()
                if check.status in ("fail", "undetermined")
            ],
        }
