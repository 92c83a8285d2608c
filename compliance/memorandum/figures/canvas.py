"""An SVG drawing, measured in points from its upper left corner. All text is escaped here."""

import math
from collections.abc import Iterable, Sequence
from html import escape
from typing import Literal, NamedTuple

from markupsafe import Markup

from compliance.mechanics.arrays import Point
from compliance.memorandum.figures.hatching import Hatch, strokes
from compliance.memorandum.font_metrics import BOLD, width

Align = Literal["start", "middle", "end"]

FULL_WIDTH = 520.0
TYPE_SIZE = 6.5
INK = "#111"

_LEADS: dict[Align, float] = {"start": 0, "middle": 0.5, "end": 1}


class Pen(NamedTuple):
    colour: str = INK
    weight: float = 0.6
    dash: tuple[float, ...] | None = None


OUTLINE = Pen()
THIN = Pen("#444", 0.35)
FAINT = Pen("#d3d8de", 0.3)
WATER = Pen("#1f5fa8", 0.7, (4, 2))


class Label(NamedTuple):
    """Lines of text. `backed` ones clear the drawing behind them."""

    lines: Sequence[str]
    size: float = TYPE_SIZE
    colour: str = INK
    bold: bool = False
    backed: bool = False

    @property
    def extent(self) -> Point:
        widest = max(map(width, self.lines)) * (BOLD if self.bold else 1)
        return widest * self.size, len(self.lines) * self.size * 1.2


class Rect(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def overlaps(self, other: "Rect") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom

    @property
    def corners(self) -> list[Point]:
        return [
            (self.left, self.top),
            (self.right, self.top),
            (self.right, self.bottom),
            (self.left, self.bottom),
        ]


class Canvas:
    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self._shapes: list[str] = []
        self._labels: list[str] = []
        self._taken: list[Rect] = []

    def line(self, points: Sequence[Point], pen: Pen = OUTLINE) -> None:
        self.lines([points], pen)

    def lines(self, each: Iterable[Sequence[Point]], pen: Pen = OUTLINE) -> None:
        if path := "".join(map(_path, each)):
            self._shapes.append(f'<path d="{path}" fill="none" {_stroke(pen)}/>')

    def area(self, outline: Sequence[Point], hatch: Hatch, pen: Pen | None = OUTLINE) -> None:
        self.areas([outline], hatch, pen)

    def areas(self, outlines: Sequence[Sequence[Point]], hatch: Hatch, pen: Pen | None = OUTLINE) -> None:
        if not outlines:
            return
        path = "".join(f"{_path(outline)}Z" for outline in outlines)
        self._shapes.append(f'<path d="{path}" fill="{hatch.colour}"/>')
        for lines in hatch.lines:
            inside = (stroke for outline in outlines for stroke in strokes(outline, lines))
            self.lines(inside, Pen(hatch.ink, lines.weight, lines.dash))
        if pen:
            self._shapes.append(f'<path d="{path}" fill="none" {_stroke(pen)}/>')

    def write(self, label: Label | str, at: Point, anchor: Align = "start") -> None:
        """Write text centred on the height of `at`. Labels are drawn over every shape."""
        label = Label([label]) if isinstance(label, str) else label
        box = _box(label, at, anchor)
        self.reserve(box)
        if label.backed:
            self._labels.append(f'<path d="{_path(box.corners)}Z" fill="#fff"/>')
        weight = ' font-weight="bold"' * label.bold
        for index, line in enumerate(label.lines):
            baseline = box.top + label.size * (0.95 + 1.2 * index)
            self._labels.append(
                f'<text x="{at[0]:.1f}" y="{baseline:.1f}" font-size="{label.size:g}" '
                f'text-anchor="{anchor}" fill="{label.colour}"{weight}>{escape(line)}</text>'
            )

    def write_where_free(self, label: Label, places: Iterable[tuple[Point, Align]]) -> bool:
        """Write at the first place that is on the canvas and not reserved, and say whether there was one."""
        for at, anchor in places:
            box = _box(label, at, anchor)
            inside = min(box.left, box.top) >= 0 and box.right <= self.width and box.bottom <= self.height
            if inside and not any(map(box.overlaps, self._taken)):
                self.write(label, at, anchor)
                return True
        return False

    def write_upright(self, text: str, at: Point) -> None:
        """Write text that reads upward, as the title of a vertical axis does."""
        self._labels.append(
            f'<text transform="translate({at[0]:.1f} {at[1]:.1f}) rotate(-90)" font-size="{TYPE_SIZE}" '
            f'text-anchor="middle" fill="{INK}">{escape(text)}</text>'
        )

    def reserve(self, box: Rect) -> None:
        """Keep later labels off the box. Every label reserves its own."""
        self._taken.append(box)

    def svg(self) -> Markup:
        size = f'width="{self.width:g}pt" height="{self.height:.0f}pt"'
        return Markup(
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {self.width:g} {self.height:.0f}" '
            f'font-family="Cimenta,DejaVu Sans,sans-serif">{"".join(self._shapes + self._labels)}</svg>'
        )


def circle(centre: Point, radius: float) -> list[Point]:
    sides = 12 if radius < 3 else 48
    angles = (2 * math.pi * index / sides for index in range(sides))
    return [(centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)) for angle in angles]


def _box(label: Label, at: Point, anchor: Align) -> Rect:
    across, down = label.extent
    left = at[0] - across * _LEADS[anchor]
    return Rect(left - 1, at[1] - down / 2, left + across + 1, at[1] + down / 2)


def _path(points: Sequence[Point]) -> str:
    return "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in points)


def _stroke(pen: Pen) -> str:
    dash = f' stroke-dasharray="{" ".join(f"{length:g}" for length in pen.dash)}"' if pen.dash else ""
    return f'stroke="{pen.colour}" stroke-width="{pen.weight:g}"{dash}'
