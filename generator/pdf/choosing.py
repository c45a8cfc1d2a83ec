"""Which engine prints: WeasyPrint, or else a browser."""

import sys
from collections.abc import Iterable
from contextlib import suppress
from functools import cache

from generator.pdf import coverage, document
from generator.pdf.browser.finding import chosen_browser, installed_browser
from generator.pdf.browser.printer import BrowserPrinter
from generator.pdf.engine import load_weasyprint
from item_bank.errors import InputError
from item_bank.texts.fonts import maths_font


def require_engine() -> None:
    """Raises InputError, with what to install, if nothing here can print."""
    if browser := _browser():
        browser.check()


def is_engine_loaded() -> bool:
    return "weasyprint" in sys.modules or _browser.cache_info().currsize > 0


def warm_up() -> None:
    """Does now what only the first PDF needs. If that fails, it fails again where someone waits for it."""
    with suppress(InputError):
        html_to_pdf("<!--block 100--><p>x</p><!--/block-->")


def html_to_pdf(html: str) -> bytes:
    browser = _browser()
    return browser.pdf_of(html) if browser else document.html_to_pdf(html)


def unprintable(texts: Iterable[str]) -> list[str]:
    """Those of the texts in which some character would print as a box."""
    unusual = [text for text in texts if not all(map(maths_font().glyph_of, text))]
    if not unusual:
        return []
    characters = " ".join(sorted({character for text in unusual for character in text}))
    browser = _browser()
    missing = browser.without_glyph(characters) if browser else coverage.without_glyph(characters)
    return [text for text in unusual if not missing.isdisjoint(text)]


@cache
def _browser() -> BrowserPrinter | None:
    """None where WeasyPrint prints."""
    if program := chosen_browser():
        return BrowserPrinter(program)
    try:
        load_weasyprint()
    except InputError:
        if program := installed_browser():
            return BrowserPrinter(program)
        raise
    return None
