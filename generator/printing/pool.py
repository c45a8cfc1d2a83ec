"""Printing many PDFs, on several processes when there are enough of them."""

from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Executor, Future
from concurrent.futures.process import BrokenProcessPool
from functools import cache
from pathlib import Path
from types import TracebackType
from typing import Self

from generator.html.pages import paper_html
from generator.papers.drawing import Holder, draw_paper
from generator.papers.exam import Exam, load_exam
from generator.papers.records import NamedPaper
from generator.pdf import html_to_pdf
from generator.printing.jobs import Job
from generator.workers.parent import cores, worker_pool
from item_bank.errors import InputError
from item_bank.files.editions import Edition
from item_bank.messages import Message

# A worker takes about as long to start as this many papers take to print.
_PAPERS_WORTH_A_WORKER = 7
_MOST_PROCESSES = 8
_QUEUED_FOR_EACH = 3
_PAPERS_TO_WARM_UP = 3


class PrinterPool:
    """This process prints too. Its workers warm up from the moment that it expects some work."""

    def __init__(self, exam: Exam, processes: int | None) -> None:
        """With None for `processes`, the amount of work and the machine decide."""
        self.exam = exam
        self._processes = processes
        self._worker_count = 0
        self._kept = tuple(edition for edition in exam.editions if edition.is_built_in)
        self._executor: Executor | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, trace: TracebackType | None) -> None:
        if self._executor:
            self._executor.shutdown(cancel_futures=True)
        if isinstance(error, BrokenProcessPool):
            raise InputError(Message("printing_process_died")) from None

    def expect(self, papers: int) -> None:
        """Starts the workers early, so that they warm up while the papers are being drawn."""
        if self._start_workers(papers) and self._executor:
            for _ in range(self._worker_count):
                self._executor.submit(_warm_up, self.exam.path, self._kept)

    def print(self, jobs: Sequence[Job]) -> Iterator[tuple[Job, bytes]]:
        """Each job with its PDF, in no fixed order."""
        self._start_workers(len(jobs))
        waiting = deque(jobs)
        running: dict[Future[bytes], Job] = {}
        while waiting or running:
            while self._executor and len(waiting) > 1 and len(running) < _QUEUED_FOR_EACH * self._worker_count:
                job = waiting.popleft()
                running[self._executor.submit(_print, self.exam.path, self._kept, job)] = job
            if waiting:
                job = waiting.popleft()
                yield job, job.printed(self.exam)
            for future in [future for future in running if future.done() or not waiting]:
                yield running.pop(future), future.result()

    def _start_workers(self, papers: int) -> bool:
        """As many as so many papers are worth, unless some are running. Says whether it started any."""
        worthwhile = min(cores(), papers // _PAPERS_WORTH_A_WORKER, _MOST_PROCESSES)
        processes = min(self._processes or worthwhile, papers)
        if self._executor or processes <= 1:
            return False
        self._worker_count = processes - 1
        self._executor = worker_pool(self._worker_count)
        return True


_worker_exam = cache(load_exam)


def _warm_up(path: Path, kept: tuple[Edition, ...]) -> None:
    exam = _worker_exam(path, kept)
    for spare in range(_PAPERS_TO_WARM_UP):
        html_to_pdf(paper_html(exam, NamedPaper(draw_paper(exam, Holder(spare=spare), ""))))


def _print(path: Path, kept: tuple[Edition, ...], job: Job) -> bytes:
    exam = _worker_exam(path, kept)
    if exam.source_digest != job.exam_digest:
        raise InputError(Message("edited_while_printing"))
    return job.printed(exam)
