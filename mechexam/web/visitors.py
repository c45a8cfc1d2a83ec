"""The random cookie that tells one browser from another, and the CSRF token that ties a form to it."""

import hashlib
import hmac
import re
import secrets

from flask import Flask, Response, abort, g, request

from mechexam.web.assets import ASSET_ENDPOINT

_YEAR = 365 * 86_400
_SECRET = re.compile(r"[0-9a-f]{32}")  # 3f2a9c0e5b7d41e68a1c2d3e4f506172
_ONLY_READING = ("GET", "HEAD", "OPTIONS")


def guard_forms(app: Flask, cookie: str) -> None:
    """Gives each browser a secret in this cookie, and refuses a form whose field `csrf` is not its `csrf_token()`."""

    @app.before_request
    def admit() -> None:
        secret = request.cookies.get(cookie, "")
        g.is_new_visitor = not _SECRET.fullmatch(secret)
        g.visitor_secret = secrets.token_hex(16) if g.is_new_visitor else secret
        if request.method in _ONLY_READING:
            return
        if not hmac.compare_digest(request.form.get("csrf", "").encode(), csrf_token().encode()):
            abort(400)

    @app.after_request
    def hand_out_cookie(response: Response) -> Response:
        # Another site's form arrives without the cookie, and must not replace it.
        if g.get("is_new_visitor") and request.method == "GET" and request.endpoint != ASSET_ENDPOINT:
            set_cookie(response, cookie, g.visitor_secret)
        return response


def visitor_digest(purpose: str) -> str:
    """Stands for this browser. It gives away neither the cookie nor the digest for another purpose."""
    return hashlib.sha256(f"{purpose} {g.visitor_secret}".encode()).hexdigest()[:32]


def csrf_token() -> str:
    return visitor_digest("csrf")


def set_cookie(response: Response, name: str, value: str) -> None:
    response.set_cookie(name, value, max_age=_YEAR, httponly=True, samesite="Lax", secure=request.is_secure)
