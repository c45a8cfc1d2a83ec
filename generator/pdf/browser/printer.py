"""HTML as a tagged PDF, from one browser that is kept for all that this process prints."""

import atexit
import json
import re
import threading
from base64 import b64decode, b64encode
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from generator.pdf.browser.process import Browser
from generator.pdf.style import font_faces, page_style
from item_bank.errors import InputError
from item_bank.messages import Message

_SECONDS_TO_START = 45
_SECONDS_FOR_A_DOCUMENT = 180  # the catalogue has hundreds of pages
_NAMED_STRING = re.compile(r"string\(([\w-]+)\)")  # string(owner)
# The layer lets a document's own styles win, as they do in WeasyPrint.
_PAGE = """<!DOCTYPE html>
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'">
<style>{fonts} @layer {{ {style} }}</style><style id="own"></style><body>"""


class BrowserPrinter:
    def __init__(self, program: str) -> None:
        self._program = program
        self._browser: Browser | None = None
        self._session = ""
        self._one_at_a_time = threading.Lock()
        atexit.register(self.close)

    def check(self) -> None:
        """Raises InputError if the browser does not start."""
        with self._running():
            pass

    def pdf_of(self, html: str) -> bytes:
        with self._running() as browser:
            if not self._evaluate(browser, f"show({json.dumps(html)})"):
                raise InputError(Message("picture_not_printed"))
            options = {"preferCSSPageSize": True, "printBackground": True, "generateTaggedPDF": True}
            return b64decode(browser.call("Page.printToPDF", _SECONDS_FOR_A_DOCUMENT, self._session, **options)["data"])

    def without_glyph(self, characters: str) -> set[str]:
        with self._running() as browser:
            return set(self._evaluate(browser, f"withoutGlyph({json.dumps(characters)})"))

    def close(self) -> None:
        if self._browser:
            self._browser.close()
            self._browser = None

    @contextmanager
    def _running(self) -> Iterator[Browser]:
        """After any failure, the next document gets a new browser."""
        with self._one_at_a_time:
            try:
                if self._browser is None:
                    self._browser = Browser(self._program)
                    self._open_page(self._browser)
                yield self._browser
            except BaseException:
                self.close()
                raise

    def _open_page(self, browser: Browser) -> None:
        target = browser.call("Target.createTarget", _SECONDS_TO_START, url="about:blank")["targetId"]
        attached = browser.call("Target.attachToTarget", _SECONDS_TO_START, targetId=target, flatten=True)
        self._session = attached["sessionId"]
        html = _PAGE.format(fonts=font_faces(_data_url), style=_NAMED_STRING.sub(r"var(--\1)", page_style()))
        browser.call("Page.setDocumentContent", _SECONDS_TO_START, self._session, frameId=target, html=html)
        self._evaluate(browser, Path(__file__).with_name("page.js").read_text(encoding="utf-8"))

    def _evaluate(self, browser: Browser, script: str) -> Any:
        options = {"expression": script, "awaitPromise": True, "returnByValue": True}
        reply = browser.call("Runtime.evaluate", _SECONDS_FOR_A_DOCUMENT, self._session, **options)
        if "exceptionDetails" in reply:
            raise InputError(Message("page_not_printed", reason=reply["exceptionDetails"]["text"]))
        return reply["result"].get("value")


def _data_url(font: Path) -> str:
    return f"data:font/ttf;base64,{b64encode(font.read_bytes()).decode()}"
