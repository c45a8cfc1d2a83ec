"""A worker. It reads pickled calls from standard input, and replies to each in turn on standard output."""

import os
import pickle
import sys
import threading
import time
import traceback
from contextlib import suppress
from queue import SimpleQueue
from typing import IO

from generator.garbage import collect_garbage_seldom
from generator.library_logs import hide_library_logs
from generator.workers.pipes import GREETING, receive, send

_SECONDS_BETWEEN_THREADS = 0.0005  # a long call arrives in many pieces, and the listener waits its turn for each
_SECONDS_TO_END = 2  # an orderly end removes WeasyPrint's temporary files


def serve() -> None:
    collect_garbage_seldom()
    hide_library_logs()
    sys.setswitchinterval(_SECONDS_BETWEEN_THREADS)
    requests = _taken_over(0, "rb")
    calls: SimpleQueue[bytes] = SimpleQueue()
    is_dismissed = threading.Event()
    threading.Thread(target=_listen, args=(requests, calls, is_dismissed), daemon=True).start()
    with suppress(OSError), _taken_over(1, "wb") as replies:  # writing fails if the parent has died
        replies.write(GREETING)
        while (call := calls.get()) and not is_dismissed.is_set():
            send(replies, _reply_to(call))


def _taken_over(descriptor: int, mode: str) -> IO[bytes]:
    """A standard stream for us alone. An item's `print` or `input` meets the null device instead."""
    pipe = os.fdopen(os.dup(descriptor), mode)
    nothing = os.open(os.devnull, os.O_RDWR)
    os.dup2(nothing, descriptor)
    os.close(nothing)
    return pipe


def _listen(requests: IO[bytes], calls: SimpleQueue[bytes], is_dismissed: threading.Event) -> None:
    """The pipe closes even if the parent is killed, so a worker never outlives it for long, however busy."""
    with requests:
        while call := receive(requests):
            calls.put(call)
    is_dismissed.set()
    calls.put(b"")
    time.sleep(_SECONDS_TO_END)
    os._exit(1)


def _reply_to(call: bytes) -> bytes:
    """A pickled pair: the result, and the error if there was one."""
    try:
        return pickle.dumps((pickle.loads(call)(), None))
    except Exception as error:
        trace = traceback.format_exc()
        error.add_note(f"In a worker:\n{trace}")
        try:
            reply = pickle.dumps((None, error))
            pickle.loads(reply)
        except Exception:  # not every error survives pickling
            return pickle.dumps((None, RuntimeError(trace)))
        return reply
