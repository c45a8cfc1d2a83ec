"""The made-up class's course."""

from pathlib import Path

from generator.pdf import require_engine
from generator.printing.plan import Progress
from generator.tasks.start_course import starter_files, write_files
from grader.course_files import CourseFiles
from grader.exports.spreadsheets import csv_file, csv_text
from grader.scanning.libraries import missing_library
from grader.tasks.generate import Printing, generate
from grader.tasks.grade import grade
from grader.tasks.issue import IssueOptions
from grader.tasks.scan import scan
from item_bank.errors import InputError
from item_bank.messages import Message, Place
from item_bank.texts.authored import Language
from mechexam.made_up.students import made_up_answers, made_up_roster

_WITH_A_DRAWING = "  - {item: fixed-beam-diagrams, parts: [V_A, V_B, diagrams]}"
_SEED = "demo-only-never-for-a-real-exam"


def made_up_files(language: Language, is_scanned: bool) -> dict[str, str]:
    files = starter_files(language, lambda: _SEED)
    exam = files["exam.yaml"].replace("  # - {pick", f"{_WITH_A_DRAWING}\n  # - {{pick")
    files["exam.yaml"] = exam.replace("# answer_sheet: true", "answer_sheet: true  ") if is_scanned else exam
    files["roster.csv"] = csv_text(made_up_roster(language))
    return files


def sit_made_up_exam(folder: Path, language: Language, progress: Progress) -> CourseFiles:
    """Up to the review, which is left to the teacher. Its answers are typed if sheets cannot be printed or scanned."""
    can_print = _can_print()
    is_scanned = can_print and missing_library() is None
    # Without the ready exams, whose seed would be no secret.
    files = {name: text for name, text in made_up_files(language, is_scanned).items() if _is_needed(name)}
    for path in (folder / name for name in (*files, "answers.csv", "scans.pdf")):
        if path.exists():
            raise InputError(Message("starter_file_exists"), Place(str(path)))
    write_files(folder, files)
    course = CourseFiles(folder / "exam.yaml")
    generate(course, folder / "roster.csv", IssueOptions(spares=1), Printing(progress=progress) if can_print else None)
    answers = made_up_answers(course)
    (folder / "answers.csv").write_bytes(csv_file(answers))
    if is_scanned:
        from mechexam.made_up.sheets import scanned_pile

        (folder / "scans.pdf").write_bytes(scanned_pile(course, answers))
        scan(course, [folder / "scans.pdf"], progress=progress)
    else:
        grade(course, folder / "answers.csv")
    return course


def _is_needed(name: str) -> bool:
    return name in ("exam.yaml", "roster.csv") or name.startswith("items/")


def _can_print() -> bool:
    try:
        require_engine()
    except InputError:
        return False
    return True
