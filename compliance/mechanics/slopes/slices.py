"""The vertical slices of many sliding masses at once."""

from dataclasses import dataclass, fields

import numpy as np

from compliance.mechanics.arrays import Floats, Indices
from compliance.mechanics.slopes.arcs import TOLERANCE, Arcs, crossings
from compliance.mechanics.slopes.section import AnchorForce, Section, level_at


@dataclass(frozen=True)
class Slices:
    """All that the two methods use, per metre of slope: a row for each arc and a column for each slice.

    `x` and `y` are the middle of the base, and `inclination` is α in degrees, positive where the base falls
    in the direction of sliding. `weight` includes the surcharge. `inertia` is the horizontal
    seismic force. `anchorage` is T_t + T_n tan φ of the anchors that cross the base. `driving` is the moment
    about the centre, over the radius, of the weight, the inertia and the water in a crack.
    """

    x: Floats
    y: Floats
    width: Floats
    length: Floats
    inclination: Floats
    layer: Indices
    cohesion: Floats
    friction: Floats  # tan φ
    weight: Floats
    pore_pressure: Floats
    inertia: Floats
    anchorage: Floats
    driving: Floats

    def of_arc(self, row: int) -> "Slices":
        """One arc's slices from left to right, without those of no width that pad its row."""
        real = self.width[row] > TOLERANCE
        return Slices(**{field.name: getattr(self, field.name)[row, real] for field in fields(self)})


def cut_slices(section: Section, arcs: Arcs, count: int) -> Slices:
    """Cut `count` slices of equal angle, and cut again at every bend, load edge and change of layer."""
    centre_x, centre_y, radius = arcs.centre[:, :1], arcs.centre[:, 1:], arcs.radius[:, None]
    angles = _edge_angles(section, arcs, count)
    edges = centre_x + radius * np.sin(angles)
    middle = (angles[:, 1:] + angles[:, :-1]) / 2
    sine, cosine = np.sin(middle), np.cos(middle)
    x, y, width = centre_x + radius * sine, centre_y - radius * cosine, np.diff(edges)

    ground = np.maximum(level_at(section.ground, x), y)
    layer, stress, stress_moment = _columns(section, x, y, ground)
    soils = np.array(
        [(soil.cohesion, soil.friction_angle, soil.pore_ratio) for soil in section.layers], float
    )
    friction = np.tan(np.radians(soils[:, 1]))[layer]
    surcharge = np.zeros_like(x)
    for load in section.surcharges:
        surcharge += load.pressure * ((x > load.start) & (x < load.end))

    weight = width * (stress + surcharge)
    inertia = section.seismic * width * (stress + surcharge)
    inertia_moment = inertia * centre_y - section.seismic * width * (stress_moment + surcharge * ground)
    driving = -arcs.direction * weight * sine + inertia_moment / radius
    _add_crack_thrust(section, arcs, width, driving)
    anchorage = np.zeros_like(x)
    for anchor in section.anchors:
        anchorage += _anchorage(anchor, arcs, edges, friction)
    return Slices(
        x=x,
        y=y,
        width=width,
        length=width / np.maximum(cosine, TOLERANCE),
        inclination=-arcs.direction * np.degrees(middle),
        layer=layer,
        cohesion=soils[:, 0][layer],
        friction=friction,
        weight=weight,
        pore_pressure=np.maximum(section.pore_pressure(x, y, ground), soils[:, 2][layer] * stress),
        inertia=inertia,
        anchorage=anchorage,
        driving=driving,
    )


def _edge_angles(section: Section, arcs: Arcs, count: int) -> Floats:
    """The slices' edges as angles from the downward vertical, from left to right."""
    ends = np.sort(np.column_stack([arcs.head[:, 0], arcs.toe[:, 0]]))
    cuts = np.hstack(
        [
            np.broadcast_to(section.breaks, (len(ends), len(section.breaks))),
            *(crossings(arcs.centre, arcs.radius, contact)[0] for contact in section.contacts),
        ]
    )
    inside = (cuts > ends[:, :1] + TOLERANCE) & (cuts < ends[:, 1:] - TOLERANCE)
    cuts = np.sort(np.where(inside, cuts, ends[:, 1:]))[:, : inside.sum(axis=1).max(initial=0)]
    sines = (np.hstack([ends, cuts]) - arcs.centre[:, :1]) / arcs.radius[:, None]
    angles = np.arcsin(np.clip(sines, -1, 1))
    regular = angles[:, :1] + (angles[:, 1:2] - angles[:, :1]) * (np.arange(1, count) / count)
    return np.sort(np.hstack([angles, regular]))


def _columns(section: Section, x: Floats, y: Floats, ground: Floats) -> tuple[Indices, Floats, Floats]:
    """The layer at each base, the weight of soil on a unit width, and that weight's moment about y = 0."""
    layer = np.zeros(x.shape, dtype=np.intp)
    stress, moment = np.zeros_like(x), np.zeros_like(x)
    top, weight_above = ground, 0.0
    for index, (soil, line) in enumerate(zip(section.layers, section.tops, strict=True)):
        if index:
            top = np.minimum(top, level_at(line, x))
            # An arc that only touches a contact stays in the layer above it.
            layer += top > y + TOLERANCE
        added = (soil.unit_weight - weight_above) * np.maximum(top - y, 0)
        stress += added
        moment += added * (top + y) / 2
        weight_above = soil.unit_weight
    return layer, stress, moment


def _add_crack_thrust(section: Section, arcs: Arcs, width: Floats, driving: Floats) -> None:
    """Add the push of the water in the crack to the slice at each arc's head."""
    if section.crack is None:
        return
    depth = min(section.crack.water, section.crack.depth)
    moment = section.water_unit_weight * depth**2 / 2 * (arcs.centre[:, 1] - arcs.head[:, 1] - depth / 3)
    rightmost = width.shape[1] - 1 - np.argmax(width[:, ::-1] > 0, axis=1)
    leftmost = np.argmax(width > 0, axis=1)
    at_head = np.where(arcs.direction[:, 0] > 0, leftmost, rightmost)
    driving[np.arange(len(width)), at_head] += moment / arcs.radius


def _anchorage(anchor: AnchorForce, arcs: Arcs, edges: Floats, friction: Floats) -> Floats:
    """An anchor adds to the strength of the base that it crosses, so the safety factor divides it too."""
    head, bond = np.array(anchor.head), np.array(anchor.bond)
    holds = (np.hypot(*(head - arcs.centre).T) < arcs.radius) & (
        np.hypot(*(bond - arcs.centre).T) > arcs.radius
    )
    x, y = (found[:, 1:] for found in crossings(arcs.centre, arcs.radius, np.array([head, bond], float)))
    out_x, out_y = (
        (x - arcs.centre[:, :1]) / arcs.radius[:, None],
        (y - arcs.centre[:, 1:]) / arcs.radius[:, None],
    )
    pull_x, pull_y = anchor.force * (bond - head) / np.hypot(*(bond - head))
    normal = pull_x * out_x + pull_y * out_y
    against = arcs.direction * (pull_x * out_y - pull_y * out_x)
    crossed = holds[:, None] & (edges[:, :-1] <= x) & (x < edges[:, 1:])
    # An anchor can drag a slide down. On one shorter than itself, that is only the bearing of its plate.
    local = np.hypot(*(arcs.head - arcs.toe).T) < np.hypot(*(bond - head))
    added = np.maximum(against + normal * friction, np.where(local, 0, -np.inf)[:, None])
    return np.where(crossed, added, 0.0)
