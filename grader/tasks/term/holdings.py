"""Where a course holds something of one student: in its database, and in its folder."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from generator.printing.folder import file_stems
from grader.course_folder import TABLES, files_under
from grader.intake.matching import Directory, id_core
from grader.intake.sheets.finding import raw_sheets
from grader.scanning.collating import named_on
from grader.store.exams import StoredCourse, StoredExam
from grader.values.scans import ID_LABEL, ScannedPage
from grader.values.students import Student
from item_bank.errors import InputError
from item_bank.files.decoding import decode, read_bytes
from item_bank.messages import Place
from item_bank.notices import Notices

_TEXTS = (".yaml", ".yml", ".json", ".html", ".md")
_OWN_FOLDERS = ("papers", "solutions", "feedback", "mail/papers", "mail/links", "mail/feedback")


@dataclass(frozen=True)
class Holding:
    """In one exam."""

    exam_id: str
    student: Student
    pages: tuple[ScannedPage, ...]
    files: tuple[Path, ...]  # in the exam's output folder, and of this student alone


def holdings_of(course: StoredCourse, folder: Path, typed: str) -> list[Holding]:
    """By an id or an address. Another roster may write the id without its zeros, or know only the address."""
    exams = {id: stored for id in sorted(course.exam_ids()) if (stored := course.exam(id))}
    everyone = {id: stored.students() for id, stored in exams.items()}
    distinct = {student.student_id: student for students in everyone.values() for student in students}
    first = Directory(distinct.values()).only(typed)
    holdings = []
    for id, students in everyone.items():
        directory = Directory(students)
        alike = [*directory.with_id(first.student_id), *directory.with_email(first.email)]
        for student in dict.fromkeys(each for each in alike if each.is_same_person(first)):
            stem = file_stems(each.student_id for each in students)[student.student_id]
            files = _own_files(folder / "out" / id, stem)
            holdings.append(Holding(id, student, tuple(_pages_of(exams[id], student, students)), tuple(files)))
    return holdings


def _pages_of(stored: StoredExam, student: Student, students: Sequence[Student]) -> Iterator[ScannedPage]:
    codes = {student.paper, stored.own_code(student.student_id)} - {None}
    for page in stored.scans.pages():
        if page.paper in codes or (ID_LABEL in page.readings and named_on([page], students) == student):
            yield page


def _own_files(output: Path, stem: str) -> Iterator[Path]:
    for name in _OWN_FOLDERS:
        yield from (path for path in sorted((output / name).glob("*")) if path.stem == stem and path.is_file())


def names_any(table: Path, students: Sequence[Student]) -> bool:
    """Whether a cell holds an id, even without its zeros, or an address or a name."""
    marks = _marks_of(students)
    ids = {id_core(student.student_id) for student in students} - {""}
    try:
        sheets = raw_sheets(table, Notices())
    except InputError:
        return False
    texts = (text for sheet in sheets for row in sheet.rows for text in row.texts)
    return any(text.casefold() in marks or text.casefold() in ids for text in texts)


def files_that_name(folder: Path, students: Sequence[Student]) -> Iterator[Path]:
    """Spreadsheets and texts. PDFs and pictures are not searched."""
    mention = re.compile("|".join(rf"(?<![\w.]){re.escape(mark)}(?![\w.]\w)(?!\w)" for mark in _marks_of(students)))
    for path in files_under(folder):
        is_in_table = path.suffix.lower() in TABLES and names_any(path, students)
        is_text = path.suffix.lower() in _TEXTS and not path.name.startswith(".")
        if is_in_table or (is_text and mention.search(_text_in(path))):
            yield path


def _marks_of(students: Sequence[Student]) -> set[str]:
    return {
        text.casefold() for student in students for text in (student.student_id, student.email, student.name) if text
    }


def _text_in(path: Path) -> str:
    try:
        return decode(read_bytes(path), Place(str(path)))[0].casefold()
    except InputError:
        return ""
