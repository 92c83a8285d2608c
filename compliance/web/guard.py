"""What every request must pass, and what every response carries.

Any site that the user visits can make the browser call this server: under a name of the site's own that
resolves to loopback, which `Host` shows, or directly, which `Origin` shows.
"""

from functools import partial

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from compliance.common.errors import Problem
from compliance.common.text import say
from compliance.web.refusals import refused

# With the cap on an upload, this bounds the memory that requests hold.
MOST_UPLOADS = 12

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


class RequestGuard:
    def __init__(self, app: ASGIApp, port: int) -> None:
        self._app = app
        # A browser leaves out the port when it is the usual one.
        self._hosts = {f"{name}:{port}".removesuffix(":80") for name in ("127.0.0.1", "localhost")}
        self._uploads = 0

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        send, is_upload = partial(_with_headers, send), scope["method"] == "POST"
        if not self._is_local(Headers(scope=scope)):
            return await refused(403, [Problem(say("page.foreign"))])(scope, receive, send)
        if is_upload and self._uploads >= MOST_UPLOADS:
            return await refused(503, [Problem(say("page.busy"))])(scope, receive, send)
        self._uploads += is_upload
        try:
            await self._app(scope, receive, send)
        finally:
            self._uploads -= is_upload

    def _is_local(self, headers: Headers) -> bool:
        """A program that is not a browser sends no `Origin`."""
        host = headers.get("host", "").lower()
        return host in self._hosts and all(origin == f"http://{host}" for origin in headers.getlist("origin"))


async def _with_headers(send: Send, message: Message) -> None:
    if message["type"] == "http.response.start":
        MutableHeaders(scope=message).update(_HEADERS)
    await send(message)
