"""How often Python looks for garbage. Only for a process of our own, never for a program that imports us."""

import atexit
import gc
import sys


def collect_garbage_seldom() -> None:
    """Layout and marking make millions of small objects, and Python's default is to look after every 700."""
    gc.set_threshold(100_000, 5, 10)
    atexit.register(_leave_to_the_system)


def _leave_to_the_system() -> None:
    """A last search takes half a second. Only the reader of QR codes needs it, or it reports a leak."""
    if "zxingcpp" not in sys.modules:
        gc.freeze()
