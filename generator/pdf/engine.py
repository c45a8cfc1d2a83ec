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

_PANGO_HELP = """PDFs need the Pango library, which is not installed. To install it:
  Debian, Ubuntu   sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Fedora           sudo dnf install pango
  macOS            brew install pango
                   then: export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"
  Windows          install MSYS2, and in its UCRT64 shell run: pacman -S mingw-w64-ucrt-x86_64-pango
                   then: set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\ucrt64\\bin
Grading works without it, and so does 'generate --no-pdf'."""


@cache
def load_weasyprint() -> Any:
    try:
        # It prints its own advice to standard output, where only data belongs.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError:
        raise InputError(_PANGO_HELP) from None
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
        raise InputError(f"a page could not be printed: {re.sub(r'data:[^ ]{40,}', 'of a figure or logo', errors[0])}")
