"""Why a request was refused, as JSON. The page and other programs read the same answer."""

from collections.abc import Iterable

from fastapi import Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException

from compliance.common.errors import InputError, Place, Problem
from compliance.common.text import Text, joined, say


class Words(BaseModel):
    es: str
    en: str


class Reason(BaseModel):
    message: Words
    place: Words = Field(description="The file with its line or cell, as one phrase.")
    file: str
    line: int | None
    sheet: str | None
    cell: str | None
    field: str


class Refused(BaseModel):
    problems: list[Reason]


def refused(status: int, problems: Iterable[Problem]) -> JSONResponse:
    return JSONResponse(Refused(problems=list(map(_reason, problems))).model_dump(), status)


def _reason(problem: Problem) -> Reason:
    message, place = (Words(**text._asdict()) for text in (problem.message, _in_words(problem.place)))
    return Reason(message=message, place=place, field=problem.field, **problem.place._asdict())


def _in_words(place: Place) -> Text:
    """Spell out the line, since `house.yaml:7` is a terminal's convention."""
    if place.file and place.line and place.sheet is None:
        return joined([Text.same(place.file), Place(line=place.line).text])
    return place.text


def answer_to(request: Request, error: Exception) -> JSONResponse:
    if isinstance(error, InputError):
        return refused(422, error.problems)
    if isinstance(error, RequestValidationError):
        # FastAPI's own answer repeats what was sent, which may be a password.
        fields = dict.fromkeys(".".join(map(str, detail["loc"][1:2])) for detail in error.errors())
        return refused(422, (Problem(say("page.bad_part"), field=field) for field in fields))
    if isinstance(error, HTTPException):
        key = "page.no_such_address" if error.status_code in (404, 405) else "page.bad_request"
        return refused(error.status_code, [Problem(say(key))])
    return refused(500, [Problem(say("page.crashed"))])
