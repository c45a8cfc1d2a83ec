"""Printing an exam's PDFs, on several processes when there are enough of them."""

import io
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass
from functools import cache, partial
from importlib.metadata import version
from pathlib import Path

from pypdf import PdfReader, PdfWriter

from generator.exam import Exam, digest_of, load_exam
from generator.output import OutputFolder, file_stems
from generator.pages import key_html, paper_html
from generator.pdf import html_to_pdf
from generator.records import NamedPaper
from generator.results import Score
from generator.workers import cores, worker_pool
from item_bank.errors import InputError

COPY_ROOM = "copy-room.pdf"
KEY = "key.pdf"
FEEDBACK = "feedback"
Progress = Callable[[int, int], None]  # told how many are done, and of how many
# A worker takes about as long to start as this many papers take to print.
_PAPERS_WORTH_A_WORKER = 6
_MOST_WORKERS = 8


@dataclass(frozen=True)
class _Job:
    name: str
    named: NamedPaper
    with_solution: bool
    score: Score | None = None

    def recipe(self, exam: Exam) -> str:
        paper, student_id, name = self.named
        return digest_of([_release(), exam.source_digest, paper.model_dump_json(), student_id, name, repr(self.score)])


@cache
def _release() -> str:
    return version("mechexam")


class PrintRun:
    """`papers` are as they were issued; `sat` names each by the student who sat it."""

    def __init__(
        self, exam: Exam, folder: OutputFolder, papers: Sequence[NamedPaper], sat: Sequence[NamedPaper]
    ) -> None:
        self.exam, self.folder, self.sat = exam, folder, sat
        stems = file_stems({named.student_id for named in (*papers, *sat) if named.student_id})

        def job(named: NamedPaper, with_solution: bool) -> _Job:
            if named.student_id:
                name = f"{'solutions' if with_solution else 'papers'}/{stems[named.student_id]}.pdf"
            else:
                name = f"{'solutions/' if with_solution else ''}spares/{named.paper.code}.pdf"
            return _Job(name, named, with_solution)

        self.papers = [job(named, with_solution=False) for named in papers]
        self.solutions = [job(named, with_solution=True) for named in sat]
        self.recipes = {job.name: job.recipe(exam) for job in (*self.papers, *self.solutions)}
        self.recipes[COPY_ROOM] = digest_of(self.recipes[job.name] for job in self.papers)
        self.recipes[KEY] = digest_of(self.recipes[job.name] for job in self.solutions)

    def remove_outdated(self) -> None:
        self.folder.remove_outdated(self.recipes, among=lambda name: not is_feedback(name))

    def print(self, with_solutions: bool, workers: int | None, progress: Progress) -> int:
        """Prints what is missing, and gives the number of papers and solutions printed."""
        wanted = self.papers + (self.solutions if with_solutions else [])
        printed = _print_missing(self.exam, self.folder, wanted, workers, progress)
        if not self._is_current(COPY_ROOM):
            self._write(COPY_ROOM, _join_for_duplex([self.folder.root / job.name for job in self.papers]))
        if not self._is_current(KEY):
            self._write(KEY, html_to_pdf(key_html(self.exam, self.sat)))
        return printed

    def _is_current(self, name: str) -> bool:
        return self.folder.is_current(name, self.recipes[name])

    def _write(self, name: str, pdf: bytes) -> None:
        self.folder.write(name, self.recipes[name], pdf)


def print_feedback(
    exam: Exam,
    folder: OutputFolder,
    papers: Sequence[tuple[NamedPaper, Score]],
    workers: int | None,
    progress: Progress,
) -> int:
    stems = file_stems(named.student_id for named, _ in papers)
    jobs = [
        _Job(f"{FEEDBACK}/{stems[named.student_id]}.pdf", named, True, score)
        for named, score in papers
        if score.total is not None
    ]
    folder.remove_outdated({job.name: job.recipe(exam) for job in jobs}, among=is_feedback)
    return _print_missing(exam, folder, jobs, workers, progress)


def is_feedback(name: str) -> bool:
    return name.startswith(f"{FEEDBACK}/")


def _print_missing(
    exam: Exam, folder: OutputFolder, wanted: Sequence[_Job], workers: int | None, progress: Progress
) -> int:
    jobs = [job for job in wanted if not folder.is_current(job.name, job.recipe(exam))]
    progress(0, len(jobs))
    for done, (job, pdf) in enumerate(zip(jobs, _print_all(exam, jobs, workers), strict=True), 1):
        folder.write(job.name, job.recipe(exam), pdf)
        progress(done, len(jobs))
    return len(jobs)


def _print_all(exam: Exam, jobs: Sequence[_Job], workers: int | None) -> Iterator[bytes]:
    workers = min(workers or min(cores(), len(jobs) // _PAPERS_WORTH_A_WORKER, _MOST_WORKERS), len(jobs))
    if workers <= 1:
        yield from (_print(exam, job) for job in jobs)
        return
    pool = worker_pool(workers)
    try:
        yield from pool.map(partial(_print_in_worker, exam.path, exam.source_digest), jobs)
    except BrokenProcessPool:
        raise InputError("a printing process died. Run the command again, perhaps with --jobs 1.") from None
    finally:
        pool.shutdown(cancel_futures=True)


_worker_exam = cache(load_exam)


def _print_in_worker(path: Path, source_digest: str, job: _Job) -> bytes:
    exam = _worker_exam(path)
    if exam.source_digest != source_digest:
        raise InputError("the exam or an item was edited while papers were printing. Run the command again.")
    return _print(exam, job)


def _print(exam: Exam, job: _Job) -> bytes:
    return html_to_pdf(paper_html(exam, job.named, job.with_solution, job.score))


def _join_for_duplex(paths: Sequence[Path]) -> bytes:
    """Each paper starts on a new sheet."""
    writer, joined = PdfWriter(), io.BytesIO()
    for path in paths:
        for page in PdfReader(path).pages:
            writer.add_page(page)
        if len(writer.pages) % 2:
            writer.add_blank_page()
    writer.write(joined)
    return joined.getvalue()
