"""Beams that carry one footing's moment to the next, and where they run."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from compliance.common.model import Fault, unknown
from compliance.common.text import Text, say
from compliance.design.element import Element
from compliance.design.shallow import Footing
from compliance.design.values import FreeText, Length

# Typed positions agree when they are this close.
_MILLIMETRE = 1e-3
# At a corner, a strip may run on this far past the one that it is tied to.
_CORNER = 1.0

Point = tuple[float, float]


class TieBeam(Element):
    """Between two strips it stands for all their beams: one every `spacing`, or the strips that join them."""

    footing: FreeText
    next_footing: FreeText
    spacing: Length | None = None
    width: Length | None = None
    height: Length | None = None

    def faults(self) -> Iterator[Fault]:
        yield from self.together("width", "height")


@dataclass(frozen=True)
class Tie:
    """A beam among the design's footings. It runs along X or Y, through the centre of the first."""

    beam: TieBeam
    footings: Sequence[Footing]
    rows: tuple[int, int]

    @property
    def first(self) -> Footing:
        return self.footings[self.rows[0]]

    @property
    def second(self) -> Footing:
        return self.footings[self.rows[1]]

    @property
    def joins_strips(self) -> bool:
        return self.first.shape == "strip"

    @cached_property
    def axis(self) -> int:
        """0 along X and 1 along Y: across a strip, or else the way in which the second footing lies."""
        if self.joins_strips:
            return int(self.first.runs_along_x)
        apart = [abs(a - b) for a, b in zip(_centre(self.first), _centre(self.second), strict=True)]
        if self.second.shape == "strip":
            along = int(not self.second.runs_along_x)
            apart[along] -= _side(self.second, along) / 2
        return int(apart[1] > apart[0])

    @property
    def span(self) -> float:
        return 1 / abs(self.gain_by_moment)

    @property
    def gain_by_moment(self) -> float:
        """The load that the first gains for each unit of moment, with right-handed axes and z up."""
        reach = _centre(self.second)[self.axis] - _centre(self.first)[self.axis]
        return (1 if self.axis else -1) / reach

    @property
    def offset(self) -> float:
        """Of the beam's line from the second centre."""
        if not _run(self.second):
            return 0.0
        return _centre(self.first)[1 - self.axis] - _centre(self.second)[1 - self.axis]

    @property
    def metres(self) -> float:
        """What the first's loads are multiplied by to make them whole. A section is one metre long."""
        return _run(self.first) or 1.0

    @property
    def share(self) -> float:
        """What a load on the first is on the second, since a strip's are per metre."""
        return self.metres / (_run(self.second) or 1.0)

    @cached_property
    def crossings(self) -> list[float]:
        """Where each strip that joins the two meets the first, in order along it."""
        if not self.joins_strips or not _run(self.first):
            return []
        return sorted(
            _centre(strip)[1 - self.axis]
            for strip in self.footings
            if strip.shape == "strip"
            and strip.runs_along_x != self.first.runs_along_x
            and strip.x is not None
            and all(_gap(strip, end, a) <= _MILLIMETRE for end in (self.first, self.second) for a in (0, 1))
        )

    @property
    def tributary(self) -> float | None:
        """The most of the first strip that one beam holds. An end that overhangs counts twice."""
        if self.beam.spacing or not self.crossings:
            return self.beam.spacing
        start, end = _extent(self.first, 1 - self.axis)
        stops = self.crossings
        gaps = [after - before for before, after in pairwise(stops)]
        return max(*gaps, 2 * (stops[0] - start), 2 * (end - stops[-1]))

    def lines(self, most: int) -> list[tuple[Point, Point]]:
        """Each beam in plan, from the first footing to the second. Those at a `spacing` are spread evenly."""
        start, end = _extent(self.first, 1 - self.axis)
        places = [_centre(self.first)[1 - self.axis]]
        if self.joins_strips and not self.beam.spacing:
            places = self.crossings
        elif self.beam.spacing and _run(self.first):
            count = min(math.ceil((end - start - _MILLIMETRE) / self.beam.spacing), most)
            places = [start + (index + 0.5) * (end - start) / count for index in range(count)]
        near, far = (_centre(footing)[self.axis] for footing in (self.first, self.second))
        return [((at, near), (at, far)) if self.axis else ((near, at), (far, at)) for at in places]

    def fault(self) -> tuple[str, Text] | None:
        """The first thing that makes the beam impossible, with its field. Overlaps are for the rules."""
        names = {"first": self.first.id, "second": self.second.id}
        for key, footing in (("footing", self.first), ("next_footing", self.second)):
            if footing.x is None:
                return key, say("ties.unplaced", name=footing.id)
        if self.joins_strips and (self.second.shape, self.second.runs_along_x) != ("strip", bool(self.axis)):
            return "next_footing", say("ties.not_parallel", **names)
        if math.isclose(_centre(self.first)[self.axis], _centre(self.second)[self.axis], abs_tol=_MILLIMETRE):
            return "next_footing", say("ties.no_span", **names)
        found = self._strip_fault() if self.joins_strips else self._pad_fault()
        return found and (found[0], say(f"ties.{found[1]}", **names))

    def _pad_fault(self) -> tuple[str, str] | None:
        if self.beam.spacing:
            return "spacing", "spacing_needs_strips"
        if not _run(self.second):
            return "next_footing", "needs_length"
        if 2 * abs(self.offset) > max(_side(self.second, 1 - self.axis), self.span) + _MILLIMETRE:
            return "next_footing", "out_of_line"
        return None

    def _strip_fault(self) -> tuple[str, str] | None:
        if bool(_run(self.first)) != bool(_run(self.second)):
            return "next_footing", "needs_length"
        overhang = abs(self.offset) + (_run(self.first) - _run(self.second)) / 2
        if overhang > _CORNER + _MILLIMETRE:
            return "next_footing", "not_alongside"
        return None


def ties_among(beams: Sequence[TieBeam], footings: Sequence[Footing]) -> list[Tie]:
    rows = {footing.id: row for row, footing in enumerate(footings)} if beams else {}
    return [Tie(beam, footings, (rows[beam.footing], rows[beam.next_footing])) for beam in beams]


def tie_faults(beams: Sequence[TieBeam], footings: Sequence[Footing]) -> Iterator[Fault]:
    rows = {footing.id: row for row, footing in enumerate(footings)} if beams else {}
    carried: dict[tuple[str, int], str] = {}
    for index, beam in enumerate(beams):
        if lost := [key for key in ("footing", "next_footing") if getattr(beam, key) not in rows]:
            for key in lost:
                yield (
                    ("tie_beams", index, key),
                    unknown("ties.unknown_footing", getattr(beam, key), list(rows)),
                )
            continue
        tie = Tie(beam, footings, (rows[beam.footing], rows[beam.next_footing]))
        if beam.footing == beam.next_footing:
            yield ("tie_beams", index, "next_footing"), say("ties.same_footing")
        elif fault := tie.fault():
            yield ("tie_beams", index, fault[0]), fault[1]
        elif (other := carried.setdefault((beam.footing, tie.axis), beam.id)) != beam.id:
            yield ("tie_beams", index, "footing"), say("ties.already_carried", name=beam.footing, other=other)


def _centre(footing: Footing) -> Point:
    return footing.x or 0.0, footing.y or 0.0


def _side(footing: Footing, axis: int) -> float:
    return footing.sides[axis] or math.inf


def _run(footing: Footing) -> float:
    """The metres that a footing's loads are multiplied by, and zero for a strip with no length."""
    width, length = footing.sides
    return 1.0 if footing.shape != "strip" else max(width, length) if length else 0.0


def _extent(footing: Footing, axis: int) -> tuple[float, float]:
    centre, half = _centre(footing)[axis], _side(footing, axis) / 2
    return centre - half, centre + half


def _gap(one: Footing, other: Footing, axis: int) -> float:
    """Between their edges along an axis, and negative where they overlap along it."""
    return abs(_centre(one)[axis] - _centre(other)[axis]) - (_side(one, axis) + _side(other, axis)) / 2
