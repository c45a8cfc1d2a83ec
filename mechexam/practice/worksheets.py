"""Worksheets as PDF. They print in a process of their own, so that pages stay quick meanwhile."""

import threading
from collections.abc import Sequence
from concurrent.futures.process import BrokenProcessPool
from functools import cache
from pathlib import Path

from generator.html.pages import worksheet_html
from generator.pdf import html_to_pdf
from generator.workers.parent import worker_pool
from item_bank.errors import InputError
from item_bank.item import load_item
from item_bank.messages import Message
from item_bank.texts.authored import Language
from mechexam.practice.library import variant_for

_MOST_WAITING = 4


class Worksheets:
    def __init__(self) -> None:
        self._pool = worker_pool(1)
        self._places = threading.BoundedSemaphore(_MOST_WAITING)

    def print(self, paths: Sequence[Path], seed: str, language: Language) -> bytes | None:
        """A PDF with a problem of each item and its solution, or None if too many are waiting already."""
        if not self._places.acquire(blocking=False):
            return None
        try:
            return self._pool.submit(_print, paths, seed, language).result()
        except BrokenProcessPool:
            self._pool = worker_pool(1)
            raise InputError(Message("worksheet_process_died")) from None
        finally:
            self._places.release()

    def close(self) -> None:
        self._pool.shutdown(cancel_futures=True)


_item = cache(load_item)


def _print(paths: Sequence[Path], seed: str, language: Language) -> bytes:
    # No page's seed has a space, so a worksheet never solves a problem that is on the screen.
    variants = [variant_for(_item(path), f"worksheet {seed} {number}") for number, path in enumerate(paths)]
    return html_to_pdf(worksheet_html(variants, language))
