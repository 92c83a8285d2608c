"""The sections of a group's piles, which differ where its positions give their own size or capacity."""

from typing import NamedTuple

import numpy as np

from compliance.common.document import KeyPath
from compliance.common.text import Text
from compliance.design.piles import PileGroup, Position
from compliance.engine.evaluation import Mask
from compliance.quantities.piles.groups import PileGroups
from compliance.quantities.records import Records
from compliance.quantities.study import Study, parent_rows


class WrittenSection(NamedTuple):
    """One section: the first pile that has it, where it is written, and its values."""

    pile: int
    path: KeyPath
    values: Position


class PileSections(Records[Position]):
    subject = "pile_section"
    within = PileGroups

    def __init__(self, study: Study) -> None:
        groups = study.frame(PileGroups)
        by_group = list(map(_sections, groups.paths, groups.records))
        found = [section for sections in by_group for section in sections]
        super().__init__(study, [(each.path, each.values) for each in found], parent_rows(by_group))
        self.piles = [each.pile for each in found]
        self.counts = np.bincount(self.owners, minlength=len(groups))
        self.any_of_a_position = any("positions" in path for path in self.paths)

    def record_name(self, row: int) -> Text:
        return Text.same(self.elements[self.owners[row]])

    @property
    def all_have_capacity(self) -> Mask:
        """By group."""
        lacking = [section.moment_capacity is None for section in self.records]
        return np.asarray(np.bincount(self.owners, lacking, len(self.counts)) == 0)


def _sections(path: KeyPath, group: PileGroup) -> list[WrittenSection]:
    found: dict[tuple[float, float | None], WrittenSection] = {}
    for index, pile in enumerate(group.positions or [None]):
        own = pile if pile and (pile.moment_capacity or pile.size not in (None, group.size)) else None
        holder = own or group
        size, capacity = holder.size or group.size, holder.moment_capacity
        if (size, capacity) not in found:
            cited = holder.model_fields_set & {"size", "moment_capacity"}
            values = Position.model_construct(cited, x=0, y=0, size=size, moment_capacity=capacity)
            found[size, capacity] = WrittenSection(
                index, (*path, "positions", index) if own else path, values
            )
    return list(found.values())
