"""Who may ask, how much they may send, and what the browser may do with an answer."""

import io
import secrets
from typing import IO, Any
from urllib.parse import quote, urlencode

from flask import Request, abort, redirect, request
from werkzeug import Response

from sci_forms.base import limits
from sci_forms.base.findings import failure

LOOPBACK = "127.0.0.1"
MOST_FILE_BYTES = limits.FILE_BYTES
MOST_KEY_BYTES = 2**20  # a key with its whole chain has a few thousand
MOST_BYTES = MOST_FILE_BYTES + 4 * MOST_KEY_BYTES  # of one request

_POLICY = (
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self'",
    "font-src 'self'",
    "connect-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
)
_HEADERS = {
    "Content-Security-Policy": "; ".join(_POLICY),
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",  # or pages with patients' names would stay in the browser's files
}


class InMemoryRequest(Request):
    def _get_file_stream(self, *_: Any, **__: Any) -> IO[bytes]:
        """Werkzeug's own would spool an upload, which may be a key, to a temporary file."""
        return io.BytesIO()


class Gate:
    """Lets in the browser that was given the printed address, and only from the app's own pages."""

    def __init__(self, port: int) -> None:
        self.port, self.token = port, secrets.token_urlsafe(24)
        # Browsers share cookies between ports, and two apps must not replace each other's.
        self._cookie, self._pass = f"sci-forms-{port}", secrets.token_urlsafe(24)
        with_port = "" if port == 80 else f":{port}"
        self._hosts = {f"{LOOPBACK}{with_port}", f"localhost{with_port}"}

    def check(self) -> Response | None:
        """Runs before every request, and refuses it or answers in its place."""
        if not self._is_from_here():
            abort(403)
        if request.method == "GET" and _is_same(request.args.get("token", ""), self.token):
            return self._exchange_token()
        # A page on another port of this computer counts as the same site, and would get the cookie sent.
        is_own_page = request.headers.get("Sec-Fetch-Site", "none") in ("same-origin", "none")
        if not (is_own_page and _is_same(request.cookies.get(self._cookie, ""), self._pass)):
            abort(403)
        return None

    def _is_from_here(self) -> bool:
        host, origin = request.headers.get("Host", ""), request.headers.get("Origin")
        only_reads = origin is None and request.method in ("GET", "HEAD")
        return host in self._hosts and (only_reads or origin == f"http://{host}")

    def _exchange_token(self) -> Response:
        rest = urlencode([(name, value) for name, value in request.args.items(multi=True) if name != "token"])
        response = redirect(f"/{quote(request.path.lstrip('/'))}?{rest}".removesuffix("?"), 303)
        response.set_cookie(self._cookie, self._pass, httponly=True, samesite="Strict")
        return response


def with_safe_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response


def uploads(field: str, most_bytes: int) -> list[tuple[str, bytes]]:
    """The name and content of each file that was chosen in that field of a form."""
    files = [(file.filename, file.read()) for file in request.files.getlist(field) if file.filename]
    if any(len(data) > most_bytes for _, data in files):
        raise failure("app.too-large", limit=most_bytes // 2**20)
    return files


def _is_same(given: str, secret: str) -> bool:
    return secrets.compare_digest(given.encode(errors="replace"), secret.encode())
