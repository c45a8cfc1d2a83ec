"""Saves that arrive together go to the disk together."""

import threading
from concurrent.futures import Future

from grader.tasks.online.counter import Counter, RefusedError, Saved
from grader.values.hand_ins import Edit


class Saver:
    """Whoever gets to write also writes for all who have come to wait. Nobody is answered before the commit."""

    def __init__(self, counter: Counter) -> None:
        self._counter = counter
        self._waiting: list[tuple[str, Edit, Future[Saved]]] = []
        self._joining = threading.Lock()
        self._writing = threading.Lock()

    def save(self, token: str, edit: Edit) -> Saved:
        mine: Future[Saved] = Future()
        with self._joining:
            self._waiting.append((token, edit, mine))
        with self._writing:
            if not mine.done():
                self._write_all()
        return mine.result()

    def _write_all(self) -> None:
        with self._joining:
            batch, self._waiting = self._waiting, []
        try:
            outcomes = self._counter.save([(token, edit) for token, edit, _ in batch])
        except Exception as error:
            for _, _, future in batch:
                future.set_exception(error)
            return
        for (_, _, future), outcome in zip(batch, outcomes, strict=True):
            if isinstance(outcome, RefusedError):
                future.set_exception(outcome)
            else:
                future.set_result(outcome)
