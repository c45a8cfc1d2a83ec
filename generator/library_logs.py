"""What libraries log is for programmers. A teacher can do nothing about it, and would miss our own notes among it."""

import logging
import sys
from collections.abc import Iterator
from contextlib import contextmanager


def hide_library_logs() -> None:
    """Only for a process of our own: a program that imports mechexam decides about its logs itself.

    `PYTHONWARNINGS=default` shows them again.
    """
    if sys.warnoptions:
        return
    screen = logging.StreamHandler()
    screen.addFilter(logging.Filter("mechexam"))
    screen.setFormatter(logging.Formatter("%(asctime)s %(message)s", "%Y-%m-%d %H:%M:%S"))
    logging.basicConfig(handlers=[screen])
    logging.captureWarnings(True)


@contextmanager
def only_to_handlers(library: str) -> Iterator[None]:
    """Keeps a library's log off the screen of a program that has set up no logging, and changes nothing for others."""
    logger = logging.getLogger(library)
    handler = logging.NullHandler()
    logger.addHandler(handler)
    try:
        yield
    finally:
        logger.removeHandler(handler)
