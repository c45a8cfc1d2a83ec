"""What waits for the teacher: as a list, or as a sheet to fill in."""

from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

from generator.printing.folder import write_output
from generator.printing.overwriting import OutputKind
from grader.course_files import CourseFiles
from grader.editions import items_that_load
from grader.exports.recognising import is_unfilled_review
from grader.exports.review_sheet import HEADER, review_rows
from grader.exports.spreadsheets import csv_file, workbook
from grader.scoring.cases import Case, cases_in
from item_bank.errors import InputError
from item_bank.messages import Message, Notice, Place
from item_bank.notices import Notices

SHEET_SUFFIXES = (".xlsx", ".csv")


@dataclass(frozen=True)
class Queue:
    cases: tuple[Case, ...]
    notices: tuple[Notice, ...]


def review(files: CourseFiles) -> Queue:
    with files.stored_exam() as stored:
        items = cache(lambda: items_that_load(files.exam_path, stored.issued()))
        cases = cases_in(stored.scripts(), items)
    notices = Notices()
    for item in dict.fromkeys(case.item for case in cases if case.rubric is None):
        notices.notice(Message("rubric_not_shown", item=item))
    return Queue(tuple(cases), notices.all)


def write_review_sheet(files: CourseFiles, path: Path) -> Queue:
    """Writes nothing if nothing waits."""
    suffix = path.suffix.lower()
    if suffix not in SHEET_SUFFIXES:
        raise InputError(Message("review_sheet_suffix"), Place(str(path)))
    queue = review(files)
    if queue.cases:
        rows = review_rows(queue.cases)
        content = csv_file(rows) if suffix == ".csv" else workbook(rows, frozen_columns=3)
        is_ours = partial(is_unfilled_review, header=HEADER)
        write_output(path, content, OutputKind(Message("not_an_unfilled_review"), SHEET_SUFFIXES, is_ours))
    return queue
