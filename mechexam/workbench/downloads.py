"""Files for the teacher to save."""

import io
import zipfile
from collections.abc import Iterable
from pathlib import Path
from tempfile import TemporaryFile

from flask import Response, send_file

# Not left to `mimetypes`, which on Windows believes whatever programs have put in the registry.
MEDIA_TYPES = {
    ".pdf": "application/pdf",
    ".csv": "text/csv",
    ".json": "application/json",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".zip": "application/zip",
    ".xml": "application/xml",
}


def download(content: str | bytes, name: str) -> Response:
    file = io.BytesIO(content.encode() if isinstance(content, str) else content)
    return send_file(file, MEDIA_TYPES[Path(name).suffix], as_attachment=True, download_name=name)


def zip_of(paths: Iterable[Path], base: Path, name: str) -> Response:
    file = TemporaryFile()  # noqa: SIM115 (the response closes it)
    with zipfile.ZipFile(file, "w") as archive:
        for path in paths:
            archive.write(path, path.relative_to(base))
    file.seek(0)
    return send_file(file, "application/zip", as_attachment=True, download_name=name)
