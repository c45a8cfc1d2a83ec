"""Starting workers, and handing calls to them. Nothing of the calling program is run again or changed."""

import os
import pickle
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable
from concurrent.futures import Executor, Future, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import IO, Any, ParamSpec, TypeVar, cast

from generator.workers.pipes import GREETING, receive, send

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

_PROGRAM = "import sys; sys.path[:] = sys.argv[1:]; from generator.workers.child import serve; serve()"
_OUR_ROOT = Path(__file__).parents[2]


def cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def worker_pool(workers: int) -> "WorkerPool":
    """Up to so many processes, started as they are needed. They run functions of modules, not of `__main__`.

    A call whose worker dies, or is shut down first, raises BrokenProcessPool.
    """
    return WorkerPool(workers)


class WorkerPool(Executor):
    def __init__(self, most_workers: int) -> None:
        self._most_workers = most_workers
        self._workers: list[_Worker] = []
        self._is_shut_down = False
        self._lock = threading.Lock()

    def submit(
        self, function: Callable[Arguments, Result], /, *args: Arguments.args, **kwargs: Arguments.kwargs
    ) -> Future[Result]:
        call = pickle.dumps(partial(function, *args, **kwargs))
        with self._lock:
            if self._is_shut_down:
                raise BrokenProcessPool
            if len(self._workers) < self._most_workers and all(worker.unanswered for worker in self._workers):
                self._workers.append(_Worker())
            least_busy = min(self._workers, key=lambda worker: len(worker.unanswered))
            return least_busy.ask(call)

    def add_worker(self, first_call: Callable[[], object]) -> None:
        """One more than it may have had, started now."""
        with self._lock:
            self._most_workers += 1
            self._workers.append(_Worker())
            self._workers[-1].ask(pickle.dumps(first_call))

    def dismiss(self) -> None:
        """Lets the workers end while this process goes on, once they have answered."""
        for worker in self._workers:
            worker.dismiss(at_once=False)

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        """Always waits until the processes have ended."""
        with self._lock:
            self._is_shut_down = True
        for worker in self._workers:
            worker.dismiss(at_once=cancel_futures)
        for worker in self._workers:
            worker.join()


class _Worker:
    """One process. It replies in the order in which it was asked."""

    def __init__(self) -> None:
        self.unanswered: deque[Future[Any]] = deque()
        self._has_ended = False
        self._lock = threading.Lock()
        self._process = _started()
        self._requests = cast(IO[bytes], self._process.stdin)
        self._reader = threading.Thread(target=self._read_replies, daemon=True)
        self._reader.start()

    def ask(self, call: bytes) -> Future[Any]:
        future: Future[Any] = Future()
        future.set_running_or_notify_cancel()
        with self._lock:
            if self._has_ended:
                raise BrokenProcessPool
            self.unanswered.append(future)
        with suppress(OSError):  # if it has just died, the reader says so
            send(self._requests, call)
        return future

    def dismiss(self, at_once: bool) -> None:
        if not at_once:
            wait(self.unanswered.copy())
        # Closing alone would go unnoticed if the program had forked meanwhile, and so shared the pipe.
        with suppress(OSError, ValueError), self._requests:
            send(self._requests, b"")

    def join(self) -> None:
        self._reader.join()

    def _read_replies(self) -> None:
        try:
            with cast(IO[bytes], self._process.stdout) as replies:
                _skip_to_greeting(replies)
                while reply := receive(replies):
                    result, error = pickle.loads(reply)
                    if error is None:
                        self.unanswered.popleft().set_result(result)
                    else:
                        self.unanswered.popleft().set_exception(error)
        finally:
            with self._lock:
                self._has_ended = True
            for future in self.unanswered:
                future.set_exception(BrokenProcessPool())
            with suppress(OSError):
                self._requests.close()
            self._process.wait()


def _started() -> subprocess.Popen[bytes]:
    """In a process group of its own, since Ctrl-C is the parent's to handle."""
    options = [f"-W{option}" for option in sys.warnoptions]
    options.append(f"-Xutf8={sys.flags.utf8_mode}")
    # Our root may have been found through a working folder that the program has since left.
    search_path = [*map(str, sys.path), str(_OUR_ROOT)]
    return subprocess.Popen(
        [sys.executable, *options, "-c", _PROGRAM, *search_path],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        start_new_session=True,  # Windows ignores this, and has the flag instead
        creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
    )


def _skip_to_greeting(replies: IO[bytes]) -> None:
    """Some installations of Python print something as they start."""
    for line in replies:
        if line.endswith(GREETING):
            return
