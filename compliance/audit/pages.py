"""Whether the pages that a person sees say what the trail says.

A signature proves only that the pages have not changed since it was made. So the memorandum is set
again from its attachments, and the two are compared as text and as pictures.
"""

import re
import threading
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np
import pypdfium2
from numpy.typing import NDArray

from compliance.common.errors import Refusal
from compliance.common.text import Text, say
from compliance.engine.results import Verdict
from compliance.signing import Box

# Page one has printed its verdict in these words since the first release.
_VERDICT_LINE = re.compile(r"(?:Dictamen|Verdict):(NOCUMPLE|CUMPLE|INCOMPLETO|PASS|FAIL|INCOMPLETE)")
_VERDICTS = {"CUMPLE": "pass", "NOCUMPLE": "fail", "INCOMPLETO": "incomplete"}
_PIXELS_PER_POINT = 1.5
# Of 255. Less than this is the rounding of an edge, and too faint to read.
_VISIBLE_CHANGE = 48
_SLACK = 0.5  # points
_MOST_PAGES = 20_000
# PDFium may not be entered from two threads at once.
_PDFIUM = threading.Lock()

Picture = NDArray[np.int16]


def page_texts(pdf: bytes) -> list[str]:
    """Each page's text, without white space, which extraction only guesses at."""
    with _opened(pdf) as document:
        return ["".join(page.get_textpage().get_text_range().split()) for page in document]


def verdict_faults(texts: Sequence[str], verdict: Verdict) -> Iterator[Text]:
    """Page one contradicting the trail, which shows without setting it again. Its absence proves nothing."""
    # The verdict comes before any of the user's text, which may quote another.
    line = _VERDICT_LINE.search("".join(texts[:1]))
    if line and _VERDICTS.get(line[1], line[1].lower()) != verdict:
        yield say("verify.page_verdict")


def text_faults(texts: Sequence[str], expected: Sequence[str]) -> Iterator[Text]:
    if len(texts) != len(expected):
        yield say("verify.page_count", found=len(texts), expected=len(expected))
    elif differing := [n for n, (a, b) in enumerate(zip(texts, expected, strict=True), start=1) if a != b]:
        yield say("verify.page_text", pages=_listed(differing))


def picture_faults(pdf: bytes, expected: bytes) -> Iterator[Text]:
    """Finds what the text does not: something painted over it, hidden, or drawn with other glyphs."""
    with _opened(pdf, expected) as (ours, theirs):
        pairs = enumerate(zip(ours, theirs, strict=True), start=1)
        differing = [number for number, (page, model) in pairs if not _look_alike(page, model)]
    if differing:
        yield say("verify.page_picture", pages=_listed(differing))


def overlay_faults(overlays: Iterable[Box], boxes: Iterable[Sequence[float]]) -> Iterator[Text]:
    reserved = [Box(int(page), *corners) for page, *corners in boxes]
    if covered := sorted({o.page + 1 for o in overlays if not any(_within(o, box) for box in reserved)}):
        yield say("verify.page_covered", pages=_listed(covered))


def _within(inner: Box, outer: Box) -> bool:
    lower = (inner.x0 - outer.x0, inner.y0 - outer.y0, outer.x1 - inner.x1, outer.y1 - inner.y1)
    return inner.page == outer.page and min(lower) >= -_SLACK


def _look_alike(page: Any, model: Any) -> bool:
    if page.get_size() != model.get_size():
        return False
    return bool(np.abs(_picture(page) - _picture(model)).max() < _VISIBLE_CHANGE)


def _picture(page: Any) -> Picture:
    # Stamps are annotations, and are judged by where they lie.
    bitmap = page.render(scale=_PIXELS_PER_POINT, draw_annots=False, may_draw_forms=False)
    picture: Picture = bitmap.to_numpy().astype(np.int16)
    return picture


@contextmanager
def _opened(*pdfs: bytes) -> Iterator[Any]:
    with _PDFIUM:
        documents: list[Any] = []
        try:
            documents += map(pypdfium2.PdfDocument, pdfs)
            if len(documents[0]) > _MOST_PAGES:
                raise Refusal(say("verify.pages_unreadable"))
            yield documents[0] if len(documents) == 1 else documents
        except pypdfium2.PdfiumError as error:
            raise Refusal(say("verify.pages_unreadable")) from error
        finally:
            for document in documents:
                document.close()


def _listed(pages: Sequence[int]) -> str:
    return ", ".join(map(str, pages[:10])) + ("…" if len(pages) > 10 else "")
