"""WeasyPrint, set up with our fonts and style sheet, and able to load nothing but `data:` URLs."""

import contextlib
import io
import logging
import os
import re
from collections.abc import Iterator, Mapping
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any

from generator.translations import TEMPLATES
from item_bank.errors import InputError
from item_bank.figures.lettering import FAMILY, font_path
from item_bank.messages import Message

# data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAAB
_LONG_DATA_URL = re.compile(r"data:[^ ]{40,}")


@cache
def load_weasyprint() -> Any:
    try:
        # It prints its own advice to standard output, where only data belongs.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError:
        raise InputError(Message("pango_missing")) from None
    return weasyprint


def laid_out(html: str, images: Mapping[str, object] | None = None) -> Any:
    """`images` are ready ones, by their URL."""
    weasyprint = load_weasyprint()
    os.environ.setdefault("SOURCE_DATE_EPOCH", "0")  # subset fonts carry a date; with this, PDFs repeat exactly
    stylesheet, fonts = _style()
    document = weasyprint.HTML(string=html, url_fetcher=weasyprint.URLFetcher(allowed_protocols={"data"}))
    return document.render(stylesheets=[stylesheet], font_config=fonts, cache=dict(images or {}))


@cache
def _style() -> tuple[Any, Any]:
    from weasyprint.text.fonts import FontConfiguration

    sans = Path(str(files("fontpkg_fira_sans"))) / "files"
    faces = (
        (FAMILY, font_path(), ""),
        ("Exam Sans", sans / "FiraSans-Regular.ttf", ""),
        ("Exam Sans", sans / "FiraSans-SemiBold.ttf", "font-weight: bold"),
        ("Exam Sans", sans / "FiraSans-Italic.ttf", "font-style: italic"),
    )
    css = "".join(
        f'@font-face {{ font-family: "{family}"; src: url("{path.resolve().as_uri()}"); {extra} }}'
        for family, path, extra in faces
    )
    fonts = FontConfiguration()
    css += (TEMPLATES / "print.css").read_text(encoding="utf-8")
    return load_weasyprint().CSS(string=css, font_config=fonts), fonts


@contextlib.contextmanager
def refusing_errors() -> Iterator[None]:
    """WeasyPrint drops an image that it cannot read with only a log line."""
    errors: list[str] = []

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            errors.append(record.getMessage())

    logger, handler = logging.getLogger("weasyprint"), Collector(logging.ERROR)
    logger.addHandler(handler)
    try:
        yield
    finally:
        logger.removeHandler(handler)
    if errors:
        raise InputError(_failure(errors[0]))


def _failure(logged: str) -> Message:
    if logged.startswith(("Failed to load image", "Failed to render SVG image")):
        return Message("picture_not_printed")
    return Message("page_not_printed", reason=_LONG_DATA_URL.sub("…", logged))
