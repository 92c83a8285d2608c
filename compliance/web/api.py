"""`check` and `verify` for other programs. Each answers with what the command's `--json` writes."""

from collections.abc import Sequence
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, File, Form, Response, UploadFile
from pydantic import BaseModel, Field, create_model

import compliance
from compliance.audit.dossier import StoredTrail
from compliance.audit.trusted import LARGEST_SOURCE
from compliance.audit.verification import Verification, VerifyOutcome
from compliance.audit.verifying import verify_pdf
from compliance.engine.results import Verdict
from compliance.web.locks import CHECKING, PRINTING
from compliance.web.refusals import Refused, Words
from compliance.web.uploads import LARGEST_UPLOAD, design_in, file_of, files_of, main_of

_REFUSALS: dict[int | str, dict[str, Any]] = {
    403: {"model": Refused, "description": "`Host` or `Origin` is not this server's own."},
    413: {"description": f"The request is over {LARGEST_UPLOAD} bytes."},
    422: {"model": Refused, "description": "The input cannot be used."},
    503: {"model": Refused, "description": "Too many requests are waiting; try again."},
}

router = APIRouter(prefix="/api", responses=_REFUSALS)


# OpenAPI publishes this model as `Trail`.
TrailAnswer = create_model(
    "Trail",
    __base__=StoredTrail,
    __doc__="The fields that every release keeps. Each check also holds its steps, inputs, clause and basis.",
)


class Verified(BaseModel):
    """The main fields. The answer also tells of each signature, of the rules and of the pages."""

    format: Literal[1]
    ok: bool = Field(description="Intact and reproduced, whatever the verdict was and whoever signed.")
    outcome: VerifyOutcome = Field(description="`cannot_verify`: not on this machine, for what `needs` says.")
    needs: list[Words]
    project: str | None
    edition: str | None
    verdict: Verdict | None = Field(description="Recomputed from the attached inputs.")
    provisional: bool | None
    partial: bool | None
    doubts: list[Words]
    conditions: list[Words]
    intact: bool
    alterations: list[Words]
    reproduced: bool
    disagreements: list[Words]


@router.post("/check", operation_id="check", response_model=TrailAnswer, response_description="The trail.")
def check(
    files: Annotated[list[UploadFile], File(description="The design, and any tables that it names.")],
    main: Annotated[str, Form(description="The design's file name, if several could be it.")] = "",
    edition: Annotated[str, Form(description="Instead of the one that the design names.")] = "",
    strict: Annotated[bool, Form(description="A provisional or partial pass counts as incomplete.")] = False,
) -> Response:
    """Check a design. The status is 200 whatever the verdict."""
    uploaded = files_of(files)
    with CHECKING:
        design = design_in(main_of(uploaded, main), uploaded)
        return _json(compliance.check(design, edition=edition or None, strict=strict).to_json())


def verification_of(
    memorandum: Annotated[UploadFile, File(description="The PDF.")],
    trust: Annotated[Sequence[UploadFile], File(description="Trusted certificates, or zips of them.")] = (),
) -> Verification:
    pdf, trusted = file_of(memorandum), [file_of(each, LARGEST_SOURCE) for each in trust]
    with PRINTING:
        return verify_pdf(pdf.content, pdf.name, trusted)


VerifiedUpload = Annotated[Verification, Depends(verification_of)]


@router.post("/verify", operation_id="verify", response_model=Verified, response_description="The answers.")
def verify(verification: VerifiedUpload) -> Response:
    """Check a memorandum's signatures and reproduce its verdict. The status is 200 even if `ok` is false."""
    return _json(verification.to_json())


def _json(content: str) -> Response:
    return Response(content, media_type="application/json")
