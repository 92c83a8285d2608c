"""The memorandum as PDF/A-3u. This is the only module that needs WeasyPrint."""

import gc
import logging
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, redirect_stdout
from datetime import datetime
from io import BytesIO, StringIO
from types import MappingProxyType
from typing import Any, NamedTuple

from compliance.assessment.trail import Trail
from compliance.common.errors import InputError
from compliance.common.resources import TEMPLATES
from compliance.common.text import say
from compliance.design.design import Design
from compliance.engine.readable import Formatter
from compliance.memorandum.cover import ROLES
from compliance.memorandum.document import html_of
from compliance.memorandum.font_metrics import FONTS

# A page's index, and a rectangle on it in points from the lower left corner.
PageRectangle = tuple[int, float, float, float, float]

_POINTS_PER_PIXEL = 0.75
# What `page.css` calls the shipped fonts.
_FAMILY = "Cimenta"
# An attachment must have a date, and the clock's would make each rendering differ.
_NO_DATE = datetime(2000, 1, 1)
_INSTALL = {
    "darwin": "brew install pango",
    "win32": "pacman -S mingw-w64-ucrt-x86_64-pango",
    "linux": "sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
}


class Rendered(NamedTuple):
    pdf: bytes
    signature_boxes: dict[str, PageRectangle]


def render(
    design: Design,
    trail: Trail,
    formatter: Formatter,
    full: bool = False,
    attachments: Mapping[str, bytes] = MappingProxyType({}),
    code: str | None = None,
) -> Rendered:
    """With `full`, every check is worked, and not only the failing and the governing ones.

    `code` is the digest of the development code that issues it, if it is no release.
    """
    with _no_collection():
        return _render(html_of(design, trail, formatter, full, code), attachments)


def _render(html: str, attachments: Mapping[str, bytes]) -> Rendered:
    weasyprint = _weasyprint()
    page = weasyprint.HTML(string=html, url_fetcher=_fonts_only(weasyprint))
    document = page.render(pdf_variant="pdf/a-3u")
    attached = [
        weasyprint.Attachment(
            file_obj=BytesIO(content), name=name, created=_NO_DATE, modified=_NO_DATE, relationship="Data"
        )
        for name, content in sorted(attachments.items())
    ]
    pdf = document.write_pdf(pdf_variant="pdf/a-3u", attachments=attached)
    _check_fonts(weasyprint, document)
    return Rendered(pdf, {role: _box(document.pages[0], f"signature-{role}") for role in ROLES})


def _check_fonts(weasyprint: Any, document: Any) -> None:
    """When a font cannot be loaded, or lacks a letter, Pango silently takes one of the system's."""
    shipped = [(TEMPLATES / "fonts" / name).read_bytes() for name in FONTS]
    for font in document.fonts.values():
        # The system's copy of the same file comes under another family, and with the system's settings.
        if font.family != _FAMILY or weasyprint.text.fonts.get_hb_object_data(font.hb_face) not in shipped:
            raise InputError.of(say("memorandum.foreign_font", family=font.family))


def typesetter() -> str:
    """What breaks the lines."""
    weasyprint = _weasyprint()
    pango = weasyprint.text.ffi.pango.pango_version()
    return f"WeasyPrint {weasyprint.__version__}, Pango {pango}, {sys.platform}"


@contextmanager
def _no_collection() -> Iterator[None]:
    """Layout keeps nearly all that it makes, and looking for garbage among it takes a fifth of the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _box(page: Any, anchor: str) -> PageRectangle:
    left, top, right, bottom = page.anchors[anchor]
    x0, y0, x1, y1 = (
        round(pixels * _POINTS_PER_PIXEL, 2)
        for pixels in (left, page.height - bottom, right, page.height - top)
    )
    return 0, x0, y0, x1, y1


def _weasyprint() -> Any:
    for name in ("weasyprint", "fontTools"):
        logger = logging.getLogger(name)
        logger.propagate, logger.handlers = False, [logging.NullHandler()]
    try:
        # It prints its own advice when a library is missing.
        with redirect_stdout(StringIO()):
            import weasyprint
    except OSError as error:
        system = sys.platform if sys.platform in _INSTALL else "linux"
        raise InputError.of(say(f"memorandum.install_{system}", command=_INSTALL[system])) from error
    return weasyprint


def _fonts_only(weasyprint: Any) -> Any:
    """A fetcher that opens nothing but the shipped fonts, whatever a page might ask for."""
    shipped = {f"font:{name}": TEMPLATES / "fonts" / name for name in FONTS}

    class Fetcher(weasyprint.urls.URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            return weasyprint.urls.URLFetcherResponse(url, shipped[url].read_bytes())

    return Fetcher()
