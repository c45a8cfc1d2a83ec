"""The site's few files, all from the package."""

import gzip
from functools import cache

from flask import Response, abort, request

from generator.translations import TEMPLATES
from item_bank.figures.lettering import font_path

_STATIC = TEMPLATES / "site" / "static"
_FILES = {
    "site.css": (_STATIC / "site.css", "text/css"),
    "site.js": (_STATIC / "site.js", "text/javascript"),
    "icon.svg": (_STATIC / "icon.svg", "image/svg+xml"),
    "maths.ttf": (font_path(), "font/ttf"),
}


def asset(name: str) -> Response:
    if name not in _FILES:
        abort(404)
    is_packed = request.accept_encodings.quality("gzip") > 0
    response = Response(_content(name, is_packed), mimetype=_FILES[name][1])
    response.headers.update({"Cache-Control": "public, max-age=86400", "Vary": "Accept-Encoding"})
    if is_packed:
        response.headers["Content-Encoding"] = "gzip"
    return response


@cache
def _content(name: str, is_packed: bool) -> bytes:
    content = _FILES[name][0].read_bytes()
    return gzip.compress(content) if is_packed else content
