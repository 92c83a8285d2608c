"""The routes, behind the guard."""

from fastapi import FastAPI
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp

from compliance.common.errors import InputError
from compliance.common.version import __version__
from compliance.web import api, page
from compliance.web.guard import RequestGuard
from compliance.web.refusals import answer_to
from compliance.web.uploads import LARGEST_UPLOAD


def application(port: int) -> ASGIApp:
    app = FastAPI(
        title="Cimenta",
        summary="Checks foundation designs and verifies their memoranda.",
        version=__version__,
        openapi_url="/api/openapi.json",
        # Both viewers load from the internet.
        docs_url=None,
        redoc_url=None,
        # A variable in the environment could otherwise have requests reported to another host.
        telemetry={"tracing": False, "metrics": False, "logs": False, "auto_configure": False},
        max_body_size=LARGEST_UPLOAD,
    )
    for error in (InputError, RequestValidationError, HTTPException, Exception):
        app.add_exception_handler(error, answer_to)
    app.include_router(api.router)
    app.include_router(page.router, include_in_schema=False)
    return RequestGuard(app, port)
