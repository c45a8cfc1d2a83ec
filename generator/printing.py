"""An exam's PDFs: which there should be, and printing those that are missing."""

import io
from collections.abc import Callable, Iterable, Sequence

from pypdf import PdfReader, PdfWriter

from generator.exam import Exam, digest_of
from generator.jobs import Job, Printer
from generator.output import OutputFolder, file_stems
from generator.pages import key_html
from generator.pdf import html_to_pdf
from generator.records import NamedPaper
from generator.results import Score

KEY = "key.pdf"
FEEDBACK = "feedback"
Progress = Callable[[int, int], None]  # told how many are done, and of how many
# Memory grows with the pages that are joined or laid out at once.
_PAPERS_IN_A_FILE, _KEYS_AT_ONCE = 300, 100


class PrintRun:
    """`papers` are as they were issued; `sat` names each by the student who sat it."""

    def __init__(
        self, exam: Exam, folder: OutputFolder, papers: Sequence[NamedPaper], sat: Sequence[NamedPaper]
    ) -> None:
        self.exam, self.folder, self.sat = exam, folder, sat
        stems = file_stems({named.student_id for named in (*papers, *sat) if named.student_id})

        def job(named: NamedPaper, with_solution: bool) -> Job:
            if named.student_id:
                name = f"{'solutions' if with_solution else 'papers'}/{stems[named.student_id]}.pdf"
            else:
                name = f"{'solutions/' if with_solution else ''}spares/{named.paper.code}.pdf"
            return Job(name, exam.source_digest, named, with_solution)

        self.papers = [job(named, with_solution=False) for named in papers]
        self.solutions = [job(named, with_solution=True) for named in sat]
        batches = [self.papers[start : start + _PAPERS_IN_A_FILE] for start in range(0, len(papers), _PAPERS_IN_A_FILE)]
        self.copy_room = {f"copy-room{f'-{n}' * (len(batches) > 1)}.pdf": batch for n, batch in enumerate(batches, 1)}
        self.recipes = {job.name: job.recipe for job in (*self.papers, *self.solutions)}
        for name, jobs in (*self.copy_room.items(), (KEY, self.solutions)):
            self.recipes[name] = digest_of(job.recipe for job in jobs)

    def remove_outdated(self) -> None:
        self.folder.remove_outdated(self.recipes, among=lambda name: not _is_feedback(name))

    def print(self, printer: Printer, with_solutions: bool, progress: Progress) -> int:
        """Prints what is missing, and gives the number of papers and solutions printed."""
        printed = _print_missing(
            printer, self.folder, self.papers + (self.solutions if with_solutions else []), progress
        )
        for name, jobs in self.copy_room.items():
            if not self.folder.is_current(name, self.recipes[name]):
                papers = ((self.folder.root / job.name).read_bytes() for job in jobs)
                self.folder.write(name, self.recipes[name], _joined(papers, for_duplex=True))
        if not self.folder.is_current(KEY, self.recipes[KEY]):
            batches = (self.sat[start : start + _KEYS_AT_ONCE] for start in range(0, len(self.sat), _KEYS_AT_ONCE))
            keys = (html_to_pdf(key_html(self.exam, batch)) for batch in batches)
            self.folder.write(KEY, self.recipes[KEY], _joined(keys, for_duplex=False))
        return printed


def print_feedback(
    printer: Printer, folder: OutputFolder, papers: Sequence[tuple[NamedPaper, Score]], progress: Progress
) -> int:
    stems = file_stems(named.student_id for named, _ in papers)
    jobs = [
        Job(f"{FEEDBACK}/{stems[named.student_id]}.pdf", printer.exam.source_digest, named, True, score)
        for named, score in papers
        if score.total is not None
    ]
    folder.remove_outdated({job.name: job.recipe for job in jobs}, among=_is_feedback)
    return _print_missing(printer, folder, jobs, progress)


def _is_feedback(name: str) -> bool:
    return name.startswith(f"{FEEDBACK}/")


def _print_missing(printer: Printer, folder: OutputFolder, wanted: Sequence[Job], progress: Progress) -> int:
    jobs = [job for job in wanted if not folder.is_current(job.name, job.recipe)]
    progress(0, len(jobs))
    for done, (job, pdf) in enumerate(printer.print(jobs), 1):
        folder.write(job.name, job.recipe, pdf)
        progress(done, len(jobs))
    return len(jobs)


def _joined(pdfs: Iterable[bytes], for_duplex: bool) -> bytes:
    """For duplex, each starts on a new sheet."""
    writer, joined = PdfWriter(), io.BytesIO()
    for pdf in pdfs:
        for page in PdfReader(io.BytesIO(pdf)).pages:
            writer.add_page(page)
        if for_duplex and len(writer.pages) % 2:
            writer.add_blank_page()
    writer.write(joined)
    return joined.getvalue()
