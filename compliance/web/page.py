"""The page, and the routes that its script calls. They are no public interface: `api` is."""

from collections.abc import Sequence
from pathlib import Path, PurePosixPath
from typing import Annotated, Literal
from urllib.parse import quote

from fastapi import APIRouter, File, Form, HTTPException, Response, UploadFile
from fastapi.responses import HTMLResponse

import compliance
from compliance.assessment import law_for
from compliance.audit.issuing import issue
from compliance.audit.verifying import countersign
from compliance.common.errors import InputError, Problem
from compliance.common.files import MEGABYTE
from compliance.common.resources import TEMPLATES
from compliance.common.text import say
from compliance.design.writing import write_design
from compliance.design.writing.starters import STARTERS, write_starter
from compliance.memorandum.font_metrics import FONTS
from compliance.review.sizing import PileSizing, SizingOptions, size_design
from compliance.review.subgrade import subgrade_table
from compliance.signing import ROLES
from compliance.web.api import VerifiedUpload
from compliance.web.draft import SentDraft, changes_in, design_of, saved
from compliance.web.footing import MOST_ROWS, FootingForm
from compliance.web.locks import CHECKING, PRINTING, SIZING
from compliance.web.rendering import FOLDER, AskedReader, rendered
from compliance.web.samples import samples_by_kind
from compliance.web.signer import SentSigner
from compliance.web.uploads import LARGEST_UPLOAD, designs_among, file_of
from compliance.web.views import View, design_view, footing_view, sizing_view, working_view

Suffix = Annotated[Literal[".xlsx", ".yaml"], Form()]

_STATIC: dict[str, Path] = {
    path.name: path
    for path in (
        *(FOLDER / "static").iterdir(),
        *(TEMPLATES / "memorandum" / name for name in ("parts.css", "formula.css")),
        *(TEMPLATES / "fonts" / name for name in FONTS),
    )
}
# Windows takes these from its registry, where a script may be listed as plain text.
_MEDIA_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml", ".ttf": "font/ttf"}

router = APIRouter()


@router.get("/")
def page(formatter: AskedReader) -> HTMLResponse:
    values = {"samples": samples_by_kind(), "starters": STARTERS, "roles": ROLES}
    largest = LARGEST_UPLOAD // MEGABYTE
    return HTMLResponse(
        rendered("page.html", formatter, **values, largest=largest, version=compliance.__version__)
    )


@router.get("/static/{name}")
def static(name: str) -> Response:
    if name not in _STATIC:
        raise HTTPException(404)
    return Response(_STATIC[name].read_bytes(), media_type=_MEDIA_TYPES.get(_STATIC[name].suffix))


@router.post("/page/starter")
def starter(formatter: AskedReader, kind: Annotated[str, Form()], suffix: Suffix) -> Response:
    with CHECKING:
        return _download(f"{kind}{suffix}", write_starter(kind, suffix, formatter.language))


@router.post("/page/designs")
def designs(names: Annotated[Sequence[str], Form()] = ()) -> list[str]:
    """Which of some files could be the design."""
    return designs_among(names)


@router.post("/page/check")
def check(
    formatter: AskedReader,
    draft: SentDraft,
    part: Annotated[str, Form()] = "",
    opened: Annotated[Sequence[str], Form()] = (),
) -> View:
    with CHECKING:
        return design_view(draft, formatter, part, opened)


@router.post("/page/working")
def working(formatter: AskedReader, draft: SentDraft, check: Annotated[str, Form()]) -> View:
    with CHECKING:
        return working_view(draft, formatter, check)


@router.post("/page/size")
def size(
    formatter: AskedReader,
    draft: SentDraft,
    element: Annotated[str, Form()] = "",
    piles: Annotated[PileSizing, Form()] = "length",
) -> View:
    with CHECKING:
        original, changed = design_of(draft.unchanged), design_of(draft)
    with SIZING:
        sizing = size_design(
            changed, law_for(changed), [element] if element else (), SizingOptions(piles=piles)
        )
    return sizing_view(sizing, original, draft, formatter)


@router.post("/page/footing")
def footing(
    formatter: AskedReader,
    changes: Annotated[str, Form()],
    layers: Annotated[int, Form(ge=1, le=MOST_ROWS)],
    explorations: Annotated[int, Form(ge=1, le=MOST_ROWS)],
    submitted: Annotated[bool, Form()] = False,
) -> View:
    return footing_view(
        FootingForm(changes_in(changes), layers, explorations, formatter), formatter, submitted
    )


@router.post("/page/design")
def design(formatter: AskedReader, draft: SentDraft, suffix: Suffix) -> Response:
    name = draft.changed_name(suffix, formatter.language) if draft.changes else draft.stem + suffix
    with CHECKING:
        return _download(name, write_design(design_of(draft), suffix, formatter.language))


@router.post("/page/subgrade")
def subgrade(formatter: AskedReader, draft: SentDraft) -> Response:
    name = say("subgrade.file", name=draft.stem).to(formatter.language)
    with CHECKING:
        changed = design_of(draft)
        return _download(name, subgrade_table(changed, law_for(changed)).file(".xlsx", formatter.language))


@router.post("/page/memorandum")
def memorandum(
    formatter: AskedReader, draft: SentDraft, signer: SentSigner, full: Annotated[bool, Form()] = False
) -> Response:
    with CHECKING:
        attached = saved(draft, formatter.language)
    with PRINTING:
        pdf = issue(attached, compliance.check(attached), formatter, full, signer)
    name = say("page.memorandum_file", name=PurePosixPath(attached.source.main).stem)
    return _download(name.to(formatter.language), pdf)


@router.post("/page/verify")
def verify(formatter: AskedReader, verification: VerifiedUpload) -> View:
    return {"html": rendered("verified.html", formatter, verification=verification)}


@router.post("/page/countersign")
def add_signature(
    memorandum: Annotated[UploadFile, File()], signer: SentSigner, formatter: AskedReader
) -> Response:
    if signer is None:
        raise InputError(Problem(say("page.bad_part"), field="method"))
    pdf = file_of(memorandum)
    with PRINTING:
        signed, _ = countersign(pdf.content, pdf.name, signer)
    role = say(f"page.file_of_{signer.role}").to(formatter.language)
    return _download(f"{PurePosixPath(pdf.name).stem}-{role}.pdf", signed)


def _download(name: str, content: bytes) -> Response:
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name, safe='')}"}
    return Response(content, headers=headers, media_type="application/octet-stream")
