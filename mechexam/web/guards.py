"""What protects the site: the anonymous cookie and its CSRF token, headers, and rate limits."""

import hashlib
import hmac
import re
import secrets
import threading
import time
from collections.abc import Callable

from flask import Response, abort, g, request

_COOKIE = "learner"
_YEAR = 365 * 86_400
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self' data:; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
}
_MOST_ADDRESSES = 10_000


def admit() -> None:
    token = request.cookies.get(_COOKIE, "")
    g.is_new = not re.fullmatch(r"[0-9a-f]{32}", token)
    g.token = secrets.token_hex(16) if g.is_new else token
    if request.method == "POST" and not hmac.compare_digest(request.form.get("csrf", "").encode(), csrf().encode()):
        abort(400)


def learner() -> str:
    """A digest, so that the database holds nobody's cookie."""
    return hashlib.sha256(f"learner {g.token}".encode()).hexdigest()[:32]


def csrf() -> str:
    return hashlib.sha256(f"csrf {g.token}".encode()).hexdigest()[:32]


def protect(response: Response) -> Response:
    response.headers.update(_HEADERS)
    response.headers.setdefault("Cache-Control", "no-store")
    # Another site's form arrives without the cookie, and must not replace it.
    if g.get("is_new") and request.method == "GET" and request.endpoint != "asset":
        set_cookie(response, _COOKIE, g.token)
    return response


def set_cookie(response: Response, name: str, value: str) -> None:
    response.set_cookie(name, value, max_age=_YEAR, httponly=True, samesite="Lax", secure=request.is_secure)


class RateLimit:
    """A token bucket for each address."""

    def __init__(self, per_second: float, burst: int, clock: Callable[[], float] = time.monotonic) -> None:
        self._per_second, self._burst, self._clock = per_second, burst, clock
        self._buckets: dict[str, tuple[float, float]] = {}
        self._lock = threading.Lock()

    def allows(self, address: str) -> bool:
        with self._lock:
            now = self._clock()
            tokens, at = self._buckets.pop(address, (self._burst, now))
            tokens = min(self._burst, tokens + (now - at) * self._per_second)
            self._buckets[address] = (tokens - 1 if tokens >= 1 else tokens, now)
            if len(self._buckets) > _MOST_ADDRESSES:
                del self._buckets[next(iter(self._buckets))]
            return tokens >= 1

    def spend(self) -> None:
        if not self.allows(request.remote_addr or ""):
            abort(429)
