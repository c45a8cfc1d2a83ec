"""An exam's PDFs: which there should be, and printing those that are missing."""

import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain
from pathlib import Path

from generator.digests import digest_of
from generator.html.spoken import spoken_html
from generator.papers.exam import Exam
from generator.papers.records import NamedPaper
from generator.papers.results import Ink, Score
from generator.pdf.joining import joined_for_duplex, page_count
from generator.printing.folder import OutputFolder, file_stems
from generator.printing.jobs import Job, KeyJob, PaperJob, SignInJob
from generator.printing.pool import PrinterPool
from generator.printing.rooms import by_room
from generator.sheets.boxes import boxes_of

KEY = "key.pdf"
BOXES = "boxes.json"
FEEDBACK = "feedback"
ROOMS = "rooms"
Progress = Callable[[int, int], None]  # told how many are done, and of how many
ScoredPaper = tuple[NamedPaper, Score, Sequence[Ink]]
_PAPERS_IN_A_FILE = 250  # memory grows with the pages that are joined


class PrintPlan:
    """The files that an exam's folder should hold.

    `papers` are as they were issued; `sat` names each by the student who sat it.
    """

    def __init__(
        self, exam: Exam, folder: OutputFolder, papers: Sequence[NamedPaper], sat: Sequence[NamedPaper]
    ) -> None:
        self.exam = exam
        self.folder = folder
        self.sat = sat
        stems = file_stems({named.student_id for named in (*papers, *sat) if named.student_id})

        def job(named: NamedPaper, with_solution: bool) -> PaperJob:
            return PaperJob(_file_name(named, stems, with_solution), exam.source_digest, named, with_solution)

        self.papers = [job(named, with_solution=False) for named in papers]
        self.solutions = [job(named, with_solution=True) for named in sat]
        rooms = by_room(self.papers)
        spares = [job for job in self.papers if not job.named.student_id]
        in_order = [*chain.from_iterable(rooms.values()), *spares] if rooms else self.papers
        self.copy_room = _in_files("copy-room", in_order)
        self.sign_ins: list[SignInJob] = []
        self.rooms: dict[str, Sequence[Job]] = {}
        self._plan_rooms(rooms, spares)
        single: list[Job] = [*self.papers, *self.solutions, *self.sign_ins]
        self.recipes = {job.name: job.recipe for job in single}
        self.recipes |= {_spoken_name(job): job.recipe for job in _spoken(self.papers)}
        for name, jobs in (*self.copy_room.items(), *self.rooms.items(), (KEY, self.solutions)):
            self.recipes[name] = digest_of(job.recipe for job in jobs)

    def _plan_rooms(self, rooms: Mapping[str, Sequence[PaperJob]], spares: Sequence[PaperJob]) -> None:
        stems = file_stems(filter(None, rooms))
        for room, jobs in rooms.items():
            stem = f"{ROOMS}/room-{stems[room]}" if room else f"{ROOMS}/no-room"
            recipe = digest_of(["sign-in", *(job.recipe for job in jobs)])
            sign_in = SignInJob(stem.replace("/", "/sign-in/", 1) + ".pdf", room, [job.named for job in jobs], recipe)
            self.sign_ins.append(sign_in)
            self.rooms |= _in_files(stem, jobs, sign_in)
        if rooms and spares:
            self.rooms |= _in_files(f"{ROOMS}/spares", spares)

    def remove_outdated(self) -> list[str]:
        """Removes the PDFs that no longer hold, and gives their names."""
        return self.folder.remove_outdated(self.recipes, among=lambda name: not _is_feedback(name))

    @property
    def paths(self) -> dict[str, list[Path]]:
        return _paths_by_student(self.folder, self.papers)

    def missing(self, with_solutions: bool) -> list[PaperJob]:
        jobs = [*self.papers, *self.solutions] if with_solutions else self.papers
        return list(filter(self._is_outdated, jobs))

    def print(self, printer: PrinterPool, missing: Sequence[PaperJob], progress: Progress) -> None:
        """Prints those, and brings up to date all the files that hold them."""
        to_join: list[Job] = [*filter(self._is_outdated, self.sign_ins), *missing]
        keys = filter(self._is_outdated, [KeyJob(KEY, self.sat, self.recipes[KEY])])
        printed = _printing(printer, self.exam, self.folder, [*to_join, *keys], progress)
        awaited = {job.name for job in to_join}
        while awaited:
            awaited.discard(next(printed).name)
        self._join()  # while a worker prints the key
        list(printed)

    def _is_outdated(self, job: Job) -> bool:
        return not self.folder.is_current(job.name, job.recipe)

    def _join(self) -> None:
        _write_spoken(self.exam, self.folder, self.papers)
        for name, jobs in (self.copy_room | self.rooms).items():
            if not self.folder.is_current(name, self.recipes[name]):
                pdfs = ((self._printed(job), _loose_pages(job)) for job in jobs)
                self.folder.write(name, self.recipes[name], joined_for_duplex(pdfs))
        self._write_boxes()

    def _write_boxes(self) -> None:
        recipe = digest_of(job.recipe for job in self.papers)
        if not any(job.sheet for job in self.papers) or self.folder.is_current(BOXES, recipe):
            return
        boxes = {
            job.named.student_id or job.named.paper.code: boxes_of(job.sheet, page_count(self._printed(job)))
            for job in self.papers
            if job.sheet
        }
        self.folder.write(BOXES, recipe, json.dumps(boxes).encode())

    def _printed(self, job: Job) -> bytes:
        return (self.folder.root / job.name).read_bytes()


def print_feedback(
    printer: PrinterPool, exam: Exam, folder: OutputFolder, papers: Sequence[ScoredPaper], progress: Progress
) -> tuple[int, dict[str, list[Path]]]:
    """Brings the feedback of all who sat up to date. Gives the number of PDFs printed, and each student's files."""
    stems = file_stems(named.student_id for named, _, _ in papers)
    jobs = [
        PaperJob(f"{FEEDBACK}/{stems[named.student_id]}.pdf", exam.source_digest, named, True, score, inks)
        for named, score, inks in papers
        if score.total is not None
    ]
    recipes = {job.name: job.recipe for job in jobs} | {_spoken_name(job): job.recipe for job in _spoken(jobs)}
    folder.remove_outdated(recipes, among=_is_feedback)
    missing = [job for job in jobs if not folder.is_current(job.name, job.recipe)]
    _write_spoken(exam, folder, jobs)
    return len(list(_printing(printer, exam, folder, missing, progress))), _paths_by_student(folder, jobs)


def _file_name(named: NamedPaper, stems: Mapping[str, str], with_solution: bool) -> str:
    if named.student_id:
        subfolder = "solutions" if with_solution else "papers"
        return f"{subfolder}/{stems[named.student_id]}.pdf"
    subfolder = "solutions/spares" if with_solution else "spares"
    return f"{subfolder}/{named.paper.code}.pdf"


def _in_files(stem: str, papers: Sequence[PaperJob], *before: Job) -> dict[str, Sequence[Job]]:
    """What each file joins, by its name."""
    starts = range(0, len(papers), _PAPERS_IN_A_FILE)
    batches: list[Sequence[Job]] = [papers[start : start + _PAPERS_IN_A_FILE] for start in starts]
    batches[:1] = [[*before, *batch] for batch in batches[:1]]
    if len(batches) == 1:
        return {f"{stem}.pdf": batches[0]}
    # A room's name may end in a number too, but no name that we keep has brackets.
    pattern = "{} ({}).pdf" if "/" in stem else "{}-{}.pdf"
    return {pattern.format(stem, number): batch for number, batch in enumerate(batches, 1)}


def _loose_pages(job: Job) -> int:
    return len(job.sheet.pages) if isinstance(job, PaperJob) and job.sheet else 0


def _is_feedback(name: str) -> bool:
    return name.startswith(f"{FEEDBACK}/")


def _paths_by_student(folder: OutputFolder, jobs: Sequence[PaperJob]) -> dict[str, list[Path]]:
    paths = {job.named.student_id: [folder.root / job.name] for job in jobs if job.named.student_id}
    for job in _spoken(jobs):
        paths[job.named.student_id].append(folder.root / _spoken_name(job))
    return paths


def _spoken(jobs: Sequence[PaperJob]) -> list[PaperJob]:
    return [job for job in jobs if job.named.arrangements.screen_reader]


def _spoken_name(job: PaperJob) -> str:
    return job.name.removesuffix(".pdf") + ".html"


def _write_spoken(exam: Exam, folder: OutputFolder, jobs: Sequence[PaperJob]) -> None:
    for job in _spoken(jobs):
        if not folder.is_current(_spoken_name(job), job.recipe):
            folder.write(_spoken_name(job), job.recipe, spoken_html(exam, job.named, job.score).encode())


def _printing(
    printer: PrinterPool, exam: Exam, folder: OutputFolder, jobs: Sequence[Job], progress: Progress
) -> Iterator[Job]:
    """Each job, once its file is written."""
    progress(0, len(jobs))
    for done, (job, pdf) in enumerate(printer.print(exam, jobs), 1):
        folder.write(job.name, job.recipe, pdf)
        progress(done, len(jobs))
        yield job
