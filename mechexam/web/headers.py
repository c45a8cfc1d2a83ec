"""Headers that keep a browser from loading, framing, guessing or storing what it should not."""

from collections.abc import Mapping

from flask import Flask, Response

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self' data:; "
        "connect-src 'self'; frame-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def add_security_headers(app: Flask, own: Mapping[str, str] | None = None) -> None:
    """To every response, but for those that it sets itself. The site's `own` go before the usual ones."""

    @app.after_request
    def add(response: Response) -> Response:
        for name, value in {**_HEADERS, **(own or {})}.items():
            response.headers.setdefault(name, value)
        return response
