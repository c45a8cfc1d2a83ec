"""WeasyPrint, set up with our fonts and style sheet, and able to load nothing but `data:` URLs."""

import atexit
import contextlib
import io
import logging
import os
import re
import sys
import tempfile
import threading
import warnings
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from generator.library_logs import only_to_handlers
from generator.pdf.style import font_faces, page_style
from item_bank.errors import InputError
from item_bank.messages import Message

# data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAAB
_LONG_DATA_URL = re.compile(r"data:[^ ]{40,}")
# No fonts configured in FontConfig. Expect ugly output.
_NEEDLESS_WARNING = re.compile("No fonts configured|FontConfig cannot load|HarfBuzz-Subset will be required")
_DATE_VARIABLE = "SOURCE_DATE_EPOCH"  # fontTools dates the fonts that it subsets. With this, PDFs repeat exactly
_LIBRARIES_VARIABLE = "DYLD_FALLBACK_LIBRARY_PATH"
_HOMEBREW_LIBRARIES = ("/opt/homebrew/lib", "/usr/local/lib", "/usr/lib")  # the last keeps the system's own in reach
_ONE_AT_A_TIME = threading.Lock()


@cache
def load_weasyprint() -> Any:
    """The module, or an error that says how to install what it lacks."""
    try:
        # It prints its own advice to standard output, where only data belongs.
        with contextlib.redirect_stdout(io.StringIO()), _without_needless_warnings(), _finding_homebrew():
            import weasyprint
    except (OSError, ImportError):
        raise InputError(Message("pango_missing")) from None
    return weasyprint


def laid_out(html: str, images: Mapping[str, object] | None = None) -> Any:
    """WeasyPrint's document, ready to be written. `images` are ready ones, by their URL."""
    weasyprint = load_weasyprint()
    stylesheet, fonts = _style()
    document = weasyprint.HTML(string=html, url_fetcher=weasyprint.URLFetcher(allowed_protocols={"data"}))
    return document.render(stylesheets=[stylesheet], font_config=fonts, cache=dict(images or {}))


@cache
def _style() -> tuple[Any, Any]:
    from weasyprint.text.fonts import FontConfiguration

    fonts = FontConfiguration()
    css = font_faces(lambda path: path.resolve().as_uri()) + page_style()
    with _temporary_files_in(_scratch_folder().name):
        return load_weasyprint().CSS(string=css, font_config=fonts), fonts


@cache
def _scratch_folder() -> tempfile.TemporaryDirectory[str]:
    """For WeasyPrint's copies of the fonts. Its own would go only in a last search for garbage, which we skip."""
    folder = tempfile.TemporaryDirectory(prefix="mechexam-", ignore_cleanup_errors=True)
    atexit.register(folder.cleanup)
    return folder


@contextlib.contextmanager
def _temporary_files_in(folder: str) -> Iterator[None]:
    before, tempfile.tempdir = tempfile.tempdir, folder
    try:
        yield
    finally:
        tempfile.tempdir = before


@contextlib.contextmanager
def running_weasyprint() -> Iterator[None]:
    """Surrounds the making of a PDF, and leaves the program's settings as it found them."""
    with (
        _ONE_AT_A_TIME,  # threads would share fonts, stamps and the settings below
        _without_needless_warnings(),
        only_to_handlers("fontTools"),
        _with_variable(_DATE_VARIABLE, os.environ.get(_DATE_VARIABLE, "0")),
        _refusing_errors(),
    ):
        yield


@contextlib.contextmanager
def _without_needless_warnings() -> Iterator[None]:
    """We bring our own fonts, and libharfbuzz-subset is optional."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", _NEEDLESS_WARNING.pattern)
        yield


def _finding_homebrew() -> contextlib.AbstractContextManager[None]:
    """macOS does not look in Homebrew's folder, but Python's own search for a library reads this variable."""
    if sys.platform != "darwin":
        return contextlib.nullcontext()
    folders = filter(None, (os.environ.get(_LIBRARIES_VARIABLE), *_HOMEBREW_LIBRARIES))
    return _with_variable(_LIBRARIES_VARIABLE, ":".join(folders))


@contextlib.contextmanager
def _with_variable(name: str, value: str) -> Iterator[None]:
    before = os.environ.get(name)
    os.environ[name] = value
    try:
        yield
    finally:
        if before is None:
            del os.environ[name]
        else:
            os.environ[name] = before


@contextlib.contextmanager
def _refusing_errors() -> Iterator[None]:
    """WeasyPrint drops an image that it cannot read with only a log line.

    A handler would miss that line in a program that has turned logging off, so we take the call itself.
    """
    errors: list[str] = []

    def collect(text: str, *details: object, **_: object) -> None:
        errors.append(text % details if details else text)

    logger = logging.getLogger("weasyprint")
    vars(logger)["error"] = collect
    try:
        yield
    finally:
        del vars(logger)["error"]
    if errors:
        raise InputError(_failure(errors[0]))


def _failure(logged: str) -> Message:
    if logged.startswith(("Failed to load image", "Failed to render SVG image")):
        return Message("picture_not_printed")
    return Message("page_not_printed", reason=_LONG_DATA_URL.sub("…", logged))
