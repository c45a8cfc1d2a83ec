"""A site's few fixed files. Only those that it lists are served."""

import gzip
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from flask import Flask, Response, abort, request

ASSET_ENDPOINT = "asset"
# Not left to `mimetypes`, which on Windows believes whatever programs have put in the registry.
_MEDIA_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml", ".ttf": "font/ttf"}


def add_assets(app: Flask, files: Mapping[str, Path]) -> None:
    """Serves each file at /static/<its name here>, which a template writes as `url_for("asset", name=...)`."""

    @app.get("/static/<name>", endpoint=ASSET_ENDPOINT)
    def asset(name: str) -> Response:
        if name not in files:
            abort(404)
        is_packed = request.accept_encodings.quality("gzip") > 0
        response = Response(_content(files[name], is_packed), mimetype=_MEDIA_TYPES[Path(name).suffix])
        response.headers.update({"Cache-Control": "public, max-age=86400", "Vary": "Accept-Encoding"})
        if is_packed:
            response.headers["Content-Encoding"] = "gzip"
        return response


@cache
def _content(path: Path, is_packed: bool) -> bytes:
    content = path.read_bytes()
    return gzip.compress(content) if is_packed else content
