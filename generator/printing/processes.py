"""Processes that print."""

import gc
import multiprocessing
import os
import signal
import threading
from concurrent.futures import ProcessPoolExecutor

from generator.library_logs import hide_library_logs


def worker_pool(workers: int) -> ProcessPoolExecutor:
    # Spawned everywhere, as on Windows, so that there is one behaviour to test.
    return ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _serve_parent)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def collect_garbage_seldom() -> None:
    """Layout and marking make millions of small objects, and Python's default is to look after every 700."""
    gc.set_threshold(30_000, 3, 10)


def _serve_parent() -> None:
    """Ctrl-C is the parent's to handle, and a worker ends with it even if it is killed."""
    collect_garbage_seldom()
    hide_library_logs()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
