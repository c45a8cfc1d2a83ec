"""How often Python looks for garbage. Only for a process of our own, never for a program that imports us."""

import gc


def collect_garbage_seldom() -> None:
    """Layout and marking make millions of small objects, and Python's default is to look after every 700."""
    gc.set_threshold(30_000, 3, 10)
