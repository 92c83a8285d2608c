"""How a slab and its piles share the service load, and the areas through which it reaches the soil."""

import math
from functools import cached_property

import numpy as np

from compliance.engine.evaluation import Mask, Rows, Values
from compliance.engine.frame import flag, quantity
from compliance.mechanics.loaded_area import LoadedArea
from compliance.quantities.ground import InGround
from compliance.quantities.piles import PileGroups
from compliance.quantities.service.light_loads import LightlyLoadedGroups

# The whole load that goes with each of a foundation's pressures.
_WHOLE_LOADS = {"q_gross": "P_service", "q_net": "P_net_service", "q_least": "P_net_least"}
# The piles are in the ground before the building is, so their weight adds no immediate settlement.
_WEIGHTS = {"q_net": "W_passed", "q_least": "W_passed_least"}
# Decimals of a kN kept, so that a slab that carries nothing does not seem to unload the soil.
_ROUND_OFF = 6


class SharedLoads(InGround):
    subject = "shared_load"
    within = PileGroups

    def _lightly_loaded(self, name: str) -> Values:
        return self.borrow(self.study.frame(LightlyLoadedGroups), name, np.arange(len(self)))

    P_least = quantity("kN")(lambda self: self._lightly_loaded("P_least"))
    P_least_on_piles = quantity("kN")(lambda self: self._lightly_loaded("P_least_on_piles"))

    @quantity("m")
    def z_neutral_least(self) -> list[float]:
        self.read("z_neutral")
        levels = self.study.frame(PileGroups).levels_under(self["Q_least"])
        return [level.depth for level in levels]

    @flag
    def loads_are_known(self) -> bool:
        for name in ("z_raft", "A_raft", "W_passed"):
            self.read(name)
        for name in ("P_on_slab", "Q_reserve"):
            self.read(name, self._slabbed)
        self.read("z_hung", self._hanging)
        return True

    @cached_property
    def _slabbed(self) -> Mask:
        return np.array([group.slab is not None for group in self.study.design.pile_groups], dtype=bool)

    @cached_property
    def _hanging(self) -> Mask:
        return np.array([group.kind == "inclusion" for group in self.study.design.pile_groups], dtype=bool)

    @property
    def area_counts(self) -> Rows:
        return 1 + self._slabbed.astype(np.intp) + self._hanging

    @cached_property
    def offsets(self) -> Values:
        """The centre of each area whose settlement is the group's, from where the loads act."""
        blocks = np.column_stack([self.peek("block_x"), self.peek("block_y")])
        return np.asarray(blocks * np.nan_to_num(self.peek("k_piles"), nan=1)[:, None])

    @cached_property
    def footprints(self) -> tuple[Values, Values]:
        """The centre, from where the loads act, and the sides of each group's slab, or else of its block."""

        def of(*names: str) -> Values:
            return np.column_stack([self.peek(name) for name in names])

        slabbed = self._slabbed[:, None]
        sides = np.where(slabbed, of("slab_width", "slab_length"), of("block_width", "block_length"))
        return of("block_x", "block_y") * ~slabbed, sides

    def areas(self, row: int, base: LoadedArea, pressure: str) -> list[LoadedArea]:
        """One group's raft, its slab, and the load that the soil under the slab hangs on inclusions.

        `base` has the raft's pressure, and the gradient that the moments would give over its own area.
        """

        def of(name: str) -> float:
            return float(self.peek(name).item(row))

        x, y = base.x - self.offsets[row, 0], base.y - self.offsets[row, 1]
        # A pack may change the raft's area and not its sides.
        growth = math.sqrt(abs(of("A_raft") / (of("raft_width") * of("raft_length"))))
        raft = (of("raft_width") * growth, of("raft_length") * growth)
        on_piles = base.pressure * of("A_raft")
        weight = of(_WEIGHTS[pressure]) if pressure in _WEIGHTS else 0.0
        centre = (x + of("block_x"), y + of("block_y"))
        moments = np.multiply(base.gradient, base.gyration_squared) * base.area
        if not self._slabbed[row]:
            return [_pressing(raft, centre, of("z_raft"), on_piles + weight, moments)]
        # The piles take a moment until those at the edge have nothing to spare.
        arms = np.sqrt(np.array([of("sum_x2"), of("sum_y2")]) / (3 * of("n_piles")))
        spare = of("Q_reserve") * arms
        taken, slab = np.clip(moments, -spare, spare), (of("slab_width"), of("slab_length"))
        hung = max(on_piles - of("P_on_heads"), 0) * self._hanging[row]
        rest = round(of(_WHOLE_LOADS[pressure]) - on_piles + hung, _ROUND_OFF)
        areas = [
            _pressing(raft, centre, of("z_raft"), on_piles + weight, taken),
            _pressing(slab, (x, y), of("z_slab"), rest, moments - taken),
        ]
        if self._hanging[row]:
            areas.append(_pressing(raft, centre, of("z_hung"), -hung, np.zeros(2)))
        return areas


def _pressing(
    sides: tuple[float, float], centre: tuple[float, float], level: float, load: float, moments: Values
) -> LoadedArea:
    area = math.prod(sides)
    along_x, along_y = (12 * moments / (area * np.square(sides))).tolist()
    return LoadedArea(*sides, load / area, *centre, level, gradient=(along_x, along_y))
