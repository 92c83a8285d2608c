"""Hatches that tell areas apart in black and white.

They are plain lines cut to the area, since SVG patterns blur in some viewers and need ids of their own.
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from compliance.mechanics.arrays import Point


class HatchLines(NamedTuple):
    """Parallel lines, at an angle in degrees. `dash` is a length drawn and a length left out."""

    angle: float
    spacing: float
    dash: tuple[float, float] | None = None
    weight: float = 0.35


class Hatch(NamedTuple):
    colour: str
    lines: tuple[HatchLines, ...] = ()
    ink: str = "#555"


CLAY = Hatch("#e4d9c5", (HatchLines(0, 5, (5, 4), 0.3),), "#9c8d74")
SAND = Hatch("#faf3d6", (HatchLines(0, 3.5, (0.8, 4.2), 0.8),), "#8f8250")
ROCK = Hatch("#e3dcdc", (HatchLines(0, 6), HatchLines(90, 9, (6, 6))), "#857878")
UNKNOWN_SOIL = Hatch("#f1f1f1", (HatchLines(45, 7),), "#999")
FIRM_GROUND = Hatch("#dedede", (HatchLines(45, 4), HatchLines(-45, 4)), "#777")
FILL = Hatch("#f3e9dc", (HatchLines(60, 5, (1.6, 4.4), 0.5),), "#8a7660")
CONCRETE = Hatch("#aeb6bf")
VOID = Hatch("#fff")


def paler(hatch: Hatch) -> Hatch:
    """A lighter shade, to tell adjacent layers of one soil apart. The colour must have six digits."""
    return hatch._replace(
        colour="#" + bytes((255 + part) // 2 for part in bytes.fromhex(hatch.colour[1:])).hex()
    )


def strokes(outline: Sequence[Point], lines: HatchLines) -> Iterator[tuple[Point, Point]]:
    """The parts of the lines that lie inside a polygon."""
    cos, sin = math.cos(math.radians(lines.angle)), math.sin(math.radians(lines.angle))
    turned = [(x * cos - y * sin, x * sin + y * cos) for x, y in outline]
    edges = list(zip(turned, [*turned[1:], turned[0]], strict=True))
    levels = [v / lines.spacing for _, v in turned]
    for index in range(math.ceil(min(levels)), math.floor(max(levels)) + 1):
        v = index * lines.spacing
        cuts = sorted(
            u0 + (u1 - u0) * (v - v0) / (v1 - v0) for (u0, v0), (u1, v1) in edges if (v0 <= v) != (v1 <= v)
        )
        # Every other line starts half a dash later, as a draughtsman would stagger them.
        stagger = sum(lines.dash) / 2 * (index % 2) if lines.dash else 0
        for start, end in zip(cuts[::2], cuts[1::2], strict=True):
            if start + stagger < end:
                ends = [(u * cos + v * sin, v * cos - u * sin) for u in (start + stagger, end)]
                yield ends[0], ends[1]
