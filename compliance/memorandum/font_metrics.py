"""What the shipped typeface can write, and how wide it comes out."""

from functools import cache
from io import BytesIO

from fontTools.ttLib import TTFont  # type: ignore[import-untyped]

from compliance.common.resources import TEMPLATES

FONTS = ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf")
# How much wider the bold face runs, at most.
BOLD = 1.16

# Pango takes these from the machine's emoji font, even when the typeface has them.
_EMOJI = (range(0x231A, 0x2400), range(0x25FD, 0x25FF), range(0x2600, 0x2713), range(0x2718, 0x27C0))
_LAST_LETTER = 0x2AFF


def printable(text: str) -> str:
    """A letter that the typeface lacks becomes its code point, so that two names never print alike."""
    if text.isascii():
        return text
    lacking = {c for c in set(text) if not c.isascii() and ord(c) not in _advances()}
    return text.translate({ord(c): f"[U+{ord(c):04X}]" for c in lacking}) if lacking else text


def width(text: str) -> float:
    """The text's width in ems of the regular face."""
    advances = _advances()
    return sum(advances.get(ord(letter), 0) for letter in printable(text))


def clipped(text: str, ems: float) -> str:
    """Cut short with an ellipsis, if it is wider than `ems`."""
    if width(text) <= ems:
        return text
    used = width("…")
    for index, letter in enumerate(text):
        if (used := used + width(letter)) > ems:
            return text[:index].rstrip(" ,;:") + "…"
    return text


def in_two_lines(text: str, ems: float) -> list[str]:
    """Wrap to at most two lines of `ems`, clipping the second after a whole word."""
    if width(text) <= ems:
        return [text]
    fits = clipped(text, ems).removesuffix("…")
    first = fits.rpartition(" ")[0] or fits
    rest = text[len(first) :].strip()
    if (second := clipped(rest, ems)) != rest and " " in second:
        second = second.rpartition(" ")[0].rstrip(" .,;:") + "…"
    return [first, second]


@cache
def _advances() -> dict[int, float]:
    regular, *others = map(_font, FONTS)
    everywhere = set(regular.getBestCmap()).intersection(*(font.getBestCmap() for font in others))
    metrics, em = regular["hmtx"], regular["head"].unitsPerEm
    return {
        code: metrics[glyph][0] / em
        for code, glyph in regular.getBestCmap().items()
        if code in everywhere and code <= _LAST_LETTER and not any(code in block for block in _EMOJI)
    }


def _font(name: str) -> TTFont:
    font = TTFont(BytesIO((TEMPLATES / "fonts" / name).read_bytes()))
    # Glyph names take longer to read than everything else here, and nothing needs them.
    font.setGlyphOrder([f"g{number}" for number in range(font["maxp"].numGlyphs)])
    return font
