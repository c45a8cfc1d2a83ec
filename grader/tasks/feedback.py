"""Printing each student's marks, reasons and worked solution."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from generator.papers.changes import Aspect
from generator.papers.comparison import described
from generator.papers.exam import Exam
from generator.papers.results import Ink
from generator.printing.folder import OutputFolder
from generator.printing.plan import FEEDBACK, Progress, ScoredPaper, print_feedback
from generator.printing.pool import PrinterPool
from grader.course_files import CourseFiles
from grader.editions import compare_with_issued, notice_later_editions
from grader.scoring.scores import score_of
from grader.store.exams import StoredExam
from grader.values.marks import Script
from item_bank.errors import InputError
from item_bank.messages import Message, Notice
from item_bank.notices import Notices, gathering


@dataclass(frozen=True)
class Feedback:
    students: int
    printed: int  # the others' files were up to date
    folder: Path
    paths: Mapping[str, Sequence[Path]]  # by student id
    notices: tuple[Notice, ...]


def feedback(
    files: CourseFiles, processes: int | None = None, progress: Progress = lambda done, total: None
) -> Feedback:
    with gathering() as notices, PrinterPool(processes) as printer:
        printer.expect(1)
        exam = files.load_exam()
        papers = _scored_papers(files, exam, notices)
        present = [score for _, score, _ in papers if score.total is not None]
        printer.require_engine()
        if not present:
            raise InputError(Message("no_answers_yet"), files.place)
        folder = OutputFolder(files.output, exam.file.id)
        with folder.saving():
            printed, paths = print_feedback(printer, exam, folder, papers, progress)
    if waiting := [score.student_id for score in present if not score.final]:
        notices.notice(Message("feedback_not_final", students=waiting))
    return Feedback(len(present), printed, files.output / FEEDBACK, paths, notices.all)


def _scored_papers(files: CourseFiles, exam: Exam, notices: Notices) -> Sequence[ScoredPaper]:
    """Refuses files whose worked solutions would not agree with the stored keys."""
    with files.stored_exam() as stored:
        issued = stored.issued()
        scripts = stored.scripts()
        inks = [list(_inks(script, stored)) for script in scripts]
    comparison = compare_with_issued(issued, exam)
    if changes := comparison.of(Aspect.MARKS):
        raise InputError(Message("solution_would_disagree", changes=described(changes)), files.place)
    if changes := comparison.of(Aspect.WORDING):
        notices.notice(Message("feedback_in_new_words", changes=described(changes)))
    notice_later_editions(issued, exam, notices)
    named = [each.student.on(each.paper) for each in scripts]
    scores = [score_of(each, exam.file.grade_scale) for each in scripts]
    return list(zip(named, scores, inks, strict=True))


def _inks(script: Script, stored: StoredExam) -> Iterator[Ink]:
    for label, cell in script.cells.items():
        for crop in stored.scans.crops(cell.reading.crops if cell.reading else ()):
            yield Ink(label, crop.jpeg, crop.width)
