"""Slopes and open cuts. In a section, x runs to the right and the elevation runs up."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Annotated

import numpy as np
from pydantic import Field

from compliance.common.document import KeyPath
from compliance.common.model import Fault, YesNo, unknown
from compliance.common.text import say
from compliance.design.element import Element
from compliance.design.part import Part
from compliance.design.site import Site
from compliance.design.values import Coordinate, Depth, FreeText, Length, Measured, PositiveForce, Pressure

FaceAngle = Annotated[float, Measured("deg", 1, 90)]
Elevation = Annotated[float, Measured("m", -10_000, 10_000)]
SectionLine = list[tuple[float, float]]

# Surveyed lines that are this close coincide.
_CENTIMETRE = 0.01


class SectionPoint(Part):
    x: Coordinate
    elevation: Elevation


class PlanPoint(Part):
    x: Coordinate
    y: Coordinate


class ContactPoint(Part):
    """A point on the top of one of the site's layers."""

    layer: FreeText
    x: Coordinate
    elevation: Elevation


class SurchargeStrip(Part):
    pressure: Pressure
    start: Coordinate
    end: Coordinate

    def faults(self) -> Iterator[Fault]:
        if self.end <= self.start:
            yield ("end",), say("slopes.strip_order")


class Crack(Part):
    """A tension crack, and the height of the water that stands in it."""

    depth: Length
    water: Depth = 0.0

    def faults(self) -> Iterator[Fault]:
        if self.water > self.depth:
            yield ("water",), say("slopes.crack_overflows")


class Anchor(Part):
    """A row of anchors, each of that `force`, dipping into the hill from the face at that `elevation`.

    `x` only tells apart two faces that both reach the elevation.
    """

    elevation: Elevation
    x: Coordinate | None = None
    inclination: Annotated[float, Measured("deg", 0, 80)]
    free_length: Length
    force: PositiveForce
    spacing: Length


class Circle(Part):
    x: Coordinate
    elevation: Elevation
    radius: Length


class Slope(Element):
    """A `height` and an `angle`, falling to the right from a crest at (0, 0); or any `ground` line.

    The site's depths run down from `surface_elevation`, which is the ground's highest point unless given.
    """

    height: Length | None = None
    angle: FaceAngle | None = None
    affects_neighbours: YesNo | None = None
    neighbour_distance: Depth | None = None
    surcharge: Pressure | None = None
    seismic_coefficient: Annotated[float, Measured("", 0, 1)] | None = None
    pore_pressure_ratio: Annotated[float, Measured("", 0, 1)] | None = None
    surface_elevation: Elevation | None = None
    crack: Crack | None = None
    circle: Circle | None = None
    ground: Annotated[tuple[SectionPoint, ...], Field(max_length=40)] = ()
    crest: Annotated[tuple[PlanPoint, ...], Field(max_length=40)] = ()
    contacts: Annotated[tuple[ContactPoint, ...], Field(max_length=200)] = ()
    water_line: Annotated[tuple[SectionPoint, ...], Field(max_length=40)] = ()
    surcharge_strips: Annotated[tuple[SurchargeStrip, ...], Field(max_length=10)] = ()
    anchors: Annotated[tuple[Anchor, ...], Field(max_length=20)] = ()

    @property
    def outline(self) -> SectionLine:
        """The ground line, or else the face."""
        if self.height is None or self.angle is None:
            return line_of(self.ground)
        run = 0.0 if self.angle == 90 else self.height / math.tan(math.radians(self.angle))
        return [(0.0, 0.0), (run, -self.height)]

    @property
    def rise(self) -> float:
        return float(np.ptp([y for _, y in self.outline]))

    @property
    def datum(self) -> float:
        return max(y for _, y in self.outline) if self.surface_elevation is None else self.surface_elevation

    def layer_tops(self, site: Site) -> list[SectionLine]:
        """Of the layers under the first: as `contacts` draws them, or else level at the site's depths."""
        return [
            line_of([point for point in self.contacts if point.layer == layer.name])
            or [(self.outline[0][0], self.datum - depth)]
            for layer, depth in zip(site.layers[1:], site.bottoms, strict=False)
        ]

    def _faces_at(self, anchor: Anchor) -> list[tuple[float, float]]:
        """The x of each face at an anchor's elevation, nearest first, with the sign of x into the hill."""
        faces = {
            (round(x1 + (x2 - x1) * (anchor.elevation - y1) / (y2 - y1), 9), math.copysign(1, y2 - y1))
            for (x1, y1), (x2, y2) in pairwise(self.outline)
            if y1 != y2 and min(y1, y2) <= anchor.elevation <= max(y1, y2)
        }
        return sorted(faces, key=lambda face: (abs(face[0] - (anchor.x or 0)), face))

    def free_length_of(self, anchor: Anchor) -> SectionLine:
        """From the anchor's head to where its bond begins."""
        (x, inward), dip = self._faces_at(anchor)[0], math.radians(anchor.inclination)
        run, drop = anchor.free_length * math.cos(dip), anchor.free_length * math.sin(dip)
        return [(x, anchor.elevation), (x + inward * run, anchor.elevation - drop)]

    def faults(self) -> Iterator[Fault]:
        if shape := list(self._general_faults() if self.ground else self._simple_faults()):
            yield from shape
            return
        yield from _order_faults("water_line", list(enumerate(self.water_line)))
        for name in dict.fromkeys(point.layer for point in self.contacts):
            yield from _order_faults("contacts", [e for e in enumerate(self.contacts) if e[1].layer == name])
        if self.crack and self.crack.depth >= self.rise:
            yield ("crack", "depth"), say("slopes.crack_too_deep", height=f"{self.rise:g}")
        yield from self._placement_faults()
        yield from self._crest_faults()

    def _crest_faults(self) -> Iterator[Fault]:
        if len(self.crest) == 1:
            yield ("crest",), say("slopes.crest_too_short")
        for index, (before, point) in enumerate(pairwise(self.crest), start=1):
            if math.hypot(point.x - before.x, point.y - before.y) < _CENTIMETRE:
                yield ("crest", index), say("slopes.crest_repeats")

    def _simple_faults(self) -> Iterator[Fault]:
        if not self.given("height", "angle"):
            yield (), say("design.one_of", first="height", second="ground")
        yield from self.together("height", "angle")
        if self.surface_elevation is not None:
            yield ("surface_elevation",), say("slopes.needs_ground")

    def _general_faults(self) -> Iterator[Fault]:
        for key in self.given("height", "angle"):
            yield (key,), say("design.either", first="ground", second=key)
        yield from _order_faults("ground", list(enumerate(self.ground)))
        if np.ptp(line_of(self.ground), axis=0).min() < _CENTIMETRE:
            yield ("ground",), say("slopes.no_slope")

    def _placement_faults(self) -> Iterator[Fault]:
        for index, anchor in enumerate(self.anchors):
            if not (faces := self._faces_at(anchor)):
                low, high = (f"{end(y for _, y in self.outline):g}" for end in (min, max))
                yield ("anchors", index, "elevation"), say("slopes.anchor_off_face", low=low, high=high)
            elif len(faces) > 1 and anchor.x is None:
                yield ("anchors", index), say("slopes.anchor_ambiguous")
            elif self._is_above_ground(*self.free_length_of(anchor)[1]):
                yield ("anchors", index, "free_length"), say("slopes.anchor_in_the_air")
        for index, strip in enumerate(self.surcharge_strips if self.ground else ()):
            if strip.end <= self.ground[0].x or strip.start >= self.ground[-1].x:
                yield ("surcharge_strips", index), say("slopes.strip_outside")

    def _is_above_ground(self, x: float, elevation: float) -> bool:
        return bool(elevation > np.interp(x, *np.array(self.outline).T) + _CENTIMETRE)

    def faults_on(self, site: Site) -> Iterator[Fault]:
        faults = list(self._contact_faults(site))
        yield from faults or self._crossing_faults(site)

    def _contact_faults(self, site: Site) -> Iterator[Fault]:
        base = self.datum - site.bottoms[-1]
        for index, point in enumerate(self.contacts):
            yield from layer_faults(("contacts", index, "layer"), point.layer, site)
            if point.layer == site.layers[0].name:
                yield ("contacts", index, "layer"), say("slopes.first_layer")
            if point.elevation < base - _CENTIMETRE:
                yield ("contacts", index, "elevation"), say("slopes.below_base", base=f"{base:g}")

    def _crossing_faults(self, site: Site) -> Iterator[Fault]:
        """Where two tops cross, one layer would silently take the other's place."""
        lines = [np.array(line) for line in (self.outline, *self.layer_tops(site))]
        bends = np.concatenate([line[:, 0] for line in lines])
        x = np.sort([*(bends - 1e-6), *(bends + 1e-6), *np.linspace(bends.min(), bends.max(), 200)])
        ground, *tops = (np.interp(x, *line.T) for line in lines)
        for index, (upper, lower) in enumerate(pairwise(tops), start=1):
            if (crossed := np.minimum(lower, ground) > upper + _CENTIMETRE).any():
                names = {"upper": site.layer_name(index), "lower": site.layer_name(index + 1)}
                yield ("contacts",), say("slopes.contacts_cross", x=f"{x[crossed][0]:.1f}", **names)


def line_of(points: Sequence[SectionPoint | ContactPoint]) -> SectionLine:
    return [(point.x, point.elevation) for point in points]


def layer_faults(path: KeyPath, name: str, site: Site) -> Iterator[Fault]:
    """A name must pick out exactly one of the site's layers."""
    names = [layer.name for layer in site.layers if layer.name]
    if name not in names:
        yield path, unknown("slopes.unknown_layer", name, names)
    elif names.count(name) > 1:
        yield path, say("slopes.ambiguous_layer", name=name)


def _order_faults(key: str, points: Sequence[tuple[int, SectionPoint | ContactPoint]]) -> Iterator[Fault]:
    """A line runs from left to right, and two points at most share a vertical."""
    for position, (index, point) in enumerate(points):
        before = [earlier.x for _, earlier in points[:position]]
        if before and (point.x < before[-1] or before.count(point.x) > 1):
            yield (key, index, "x"), say("slopes.line_order")
