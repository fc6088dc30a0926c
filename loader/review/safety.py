"""Guards against other sites open in the same browser: Host, Origin, a token for writes, and a CSP."""

import secrets
from urllib.parse import urlsplit

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from loader.review.language import translator

TOKEN_FIELD = "csrf_token"
_HOSTS = ("127.0.0.1", "localhost")
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",  # under no-referrer, our own forms would send "Origin: null"
    "X-Content-Type-Options": "nosniff",
}


class Guard:
    def __init__(self, app: ASGIApp, token: str) -> None:
        self._app, self._token = app, token

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return

        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.update(_HEADERS)
                headers.setdefault("Cache-Control", "no-cache")
            await send(message)

        request = Request(scope, receive)
        refusal = _foreign(request)
        if not refusal and _writes(request):
            receive = _replaying(await request.body(), receive)
            refusal = await self._forged(request)
        answer = PlainTextResponse(refusal, 403) if refusal else self._app
        await answer(scope, receive, send_guarded)

    async def _forged(self, request: Request) -> str:
        given = request.headers.get("x-csrf-token", "")
        if not given and request.headers.get("content-type", "").startswith("application/x-www-form"):
            given = str((await request.form()).get(TOKEN_FIELD, ""))
        if secrets.compare_digest(given.encode(errors="replace"), self._token.encode()):
            return ""
        _ = translator(request)
        return _("Nothing was saved: the page is out of date. Reload it and try again.")


def local_path(target: str) -> str:
    """Where a redirect may go: to a page of ours, or else home."""
    ours = target.startswith("/") and target[1:2] not in ("/", "\\") and target.isprintable()
    return target if ours and not urlsplit(target).netloc else "/"


def _writes(request: Request) -> bool:
    return request.method not in ("GET", "HEAD")


def _foreign(request: Request) -> str:
    """Any port will do in Host, so that an SSH tunnel works. A rebound DNS name gives itself away by name."""
    _ = translator(request)
    host, origin = request.headers.get("host", ""), request.headers.get("origin")
    name, _colon, port = host.lower().partition(":")
    if name not in _HOSTS or (port and not port.isdecimal()):
        return _("statload answers only at 127.0.0.1 and localhost.")
    if origin != f"http://{host}" and (origin is not None or _writes(request)):
        return _("statload takes requests only from its own pages.")
    return ""


def _replaying(body: bytes, receive: Receive) -> Receive:
    waiting: list[Message] = [{"type": "http.request", "body": body}]

    async def replay() -> Message:
        return waiting.pop() if waiting else await receive()

    return replay
