"""Printing many PDFs. This process writes their HTML, while its workers turn that into pages."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from concurrent.futures.process import BrokenProcessPool
from types import TracebackType
from typing import Self, TypeVar

from generator.papers.exam import Exam
from generator.pdf.choosing import is_engine_loaded, require_engine, unprintable, warm_up
from generator.printing.jobs import Job
from generator.workers.parent import WorkerPool, cores, worker_pool
from item_bank.errors import InputError
from item_bank.messages import Message

Result = TypeVar("Result")

_PAPERS_WORTH_A_WORKER = 12  # it takes about as long to start as they take to print
_MOST_WORKERS = 4  # one process cannot write HTML for more
_QUEUED_FOR_EACH = 3


class PrinterPool:
    def __init__(self, processes: int | None) -> None:
        """With None for `processes`, the amount of work and the machine decide."""
        self._processes = processes
        self._worker_count = 0
        self._executor: WorkerPool | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, trace: TracebackType | None) -> None:
        if self._executor:
            self._executor.shutdown(cancel_futures=True)
        if isinstance(error, BrokenProcessPool):
            raise InputError(Message("printing_process_died")) from None

    def expect(self, papers: int) -> None:
        """Starts as many workers as so many papers are worth. They load their fonts while this process draws."""
        wanted = self._workers_for(papers)
        if wanted <= self._worker_count:
            return
        self._executor = self._executor or worker_pool(0)
        for _ in range(wanted - self._worker_count):
            self._executor.add_worker(warm_up)
        self._worker_count = wanted

    def require_engine(self) -> None:
        self._call(require_engine)

    def unprintable(self, texts: Iterable[str]) -> list[str]:
        return self._call(unprintable, list(texts))

    def print(self, exam: Exam, jobs: Sequence[Job]) -> Iterator[tuple[Job, bytes]]:
        """Each job with its PDF, in no fixed order. A pool prints only once."""
        if jobs:
            self.expect(len(jobs))
        most_queued = _QUEUED_FOR_EACH * self._worker_count
        running: dict[Future[bytes], Job] = {}
        for job in jobs:
            printout = job.printout(exam)
            is_queue_full = len(running) >= most_queued
            if self._executor is None or (is_queue_full and is_engine_loaded()):
                yield job, printout.pdf()
            else:
                running[self._executor.submit(printout.pdf)] = job
            if len(running) >= most_queued:
                yield from _finished(running, most_left=most_queued)
        yield from _finished(running, most_left=0)
        if self._executor:
            self._executor.dismiss()

    def _workers_for(self, papers: int) -> int:
        if self._processes:
            return self._processes - 1
        if cores() == 1:
            return 0
        # Even for one paper, a worker can load the engine while this process loads the exam.
        least = 0 if is_engine_loaded() else 1
        return max(least, min(papers // _PAPERS_WORTH_A_WORKER, cores(), _MOST_WORKERS))

    def _call(self, function: Callable[..., Result], *arguments: object) -> Result:
        return self._executor.submit(function, *arguments).result() if self._executor else function(*arguments)


def _finished(running: dict[Future[bytes], Job], most_left: int) -> Iterator[tuple[Job, bytes]]:
    """Takes out those that are done, and waits until no more than so many are left."""
    while done := wait(running, None if len(running) > most_left else 0, FIRST_COMPLETED).done:
        for future in done:
            yield running.pop(future), future.result()
