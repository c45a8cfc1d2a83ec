"""All that a course holds on one student, as a zip to give them."""

import io
import json
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path

from generator.printing.folder import write_output
from generator.printing.overwriting import OutputKind
from grader.course_files import CourseFiles
from grader.course_folder import DATABASE, exam_files, require_course
from grader.scoring.scores import score_of
from grader.store.exams import StoredExam, open_course
from grader.tasks.feedback import feedback
from grader.tasks.history import chapters_of
from grader.tasks.term.holdings import Holding, holdings_of
from grader.values.hand_ins import Held
from grader.values.students import Student
from item_bank.errors import InputError
from item_bank.messages import Message, Notice, Place
from item_bank.notices import Notices

_MARK = b"mechexam student data"  # the zip's comment


@dataclass(frozen=True)
class StudentData:
    student: Student
    exams: int
    content: bytes
    notices: tuple[Notice, ...]


def student_data(folder: Path, typed: str, database: Path | None = None) -> StudentData:
    """Of an exam that the student has no marks in, it leaves out the paper, which they may be yet to sit."""
    database = existing_database(folder, database)
    notices = Notices()
    exams = _exams_in(folder, database)
    up_to_date = _print_feedback(folder, typed, database, exams)
    packed = io.BytesIO()
    with open_course(database, writing=False) as course, zipfile.ZipFile(packed, "w") as archive:
        archive.comment = _MARK
        holdings = holdings_of(course, folder, typed)
        records = []
        for holding in holdings:
            id = holding.exam_id
            stored = course.exam(id)
            assert stored
            record, pictures = _record(stored, holding, exams[id].exam_file.grade_scale if id in exams else None)
            records.append(record)
            for name, content in pictures.items():
                archive.writestr(f"{id}/{name}", content)
            if "score" not in record:
                notices.notice(Message("paper_not_in_data", exam=id))
                continue
            if id not in up_to_date:
                notices.notice(Message("feedback_not_in_data", exam=id))
            kinds = ("papers", "feedback") if id in up_to_date else ("papers",)
            for path in (each for each in holding.files if each.parent.name in kinds and each.suffix != ".eml"):
                archive.write(path, f"{id}/{path.parent.name}{path.suffix}")
        archive.writestr(
            "data.json", json.dumps(records, ensure_ascii=False, indent=2, default=str), zipfile.ZIP_DEFLATED
        )
    return StudentData(holdings[0].student, len(holdings), packed.getvalue(), notices.all)


def save_student_data(data: StudentData, path: Path) -> None:
    write_output(
        path, data.content, OutputKind(Message("not_student_data"), (".zip",), lambda old: old.endswith(_MARK))
    )


def existing_database(folder: Path, chosen: Path | None) -> Path:
    require_course(folder)
    database = chosen or folder / DATABASE
    if not database.exists():
        raise InputError(Message("no_exam_is_issued"), Place(str(folder)))
    return database


def _exams_in(folder: Path, database: Path) -> dict[str, CourseFiles]:
    """By id, without those whose files have a mistake."""
    exams = {}
    for files in (CourseFiles(path, database) for path in exam_files(folder)):
        with suppress(InputError):
            exams[files.exam_file.id] = files
    return exams


def _print_feedback(folder: Path, typed: str, database: Path, exams: Mapping[str, CourseFiles]) -> set[str]:
    """A PDF may hold a mark that has changed since. Gives the ids of the exams whose PDFs are now up to date."""
    with open_course(database, writing=False) as course:
        ids = {holding.exam_id for holding in holdings_of(course, folder, typed)}
    up_to_date = set()
    for id in ids.intersection(exams):
        with suppress(InputError):
            feedback(exams[id])
            up_to_date.add(id)
    return up_to_date


def _record(stored: StoredExam, holding: Holding, scale: float | None) -> tuple[dict[str, object], dict[str, bytes]]:
    """What goes into the JSON, and the pictures by their names."""
    student = holding.student
    id = student.student_id
    held = stored.hand_ins.held([id]).get(id, Held())
    record: dict[str, object] = {
        "exam": holding.exam_id,
        "title": stored.heading().title,
        **asdict(student),
        "extra_minutes": stored.hand_ins.extra_minutes().get(id, 0),
        "has_link": bool(stored.hand_ins.tokens().get(id)),
        "handed_in": {"answers": dict(held.typed), "saved_at": held.saved_at},
        "mails": [
            {"kind": each.mailing.kind, "address": each.mailing.address, "at": each.at}
            for each in stored.mails.sent()
            if each.mailing.student_id == id
        ],
    }
    crops = {
        digest: label for page in holding.pages for label, reading in page.readings.items() for digest in reading.crops
    }
    for script in stored.scripts(only=[id]):
        crops |= {digest: label for label in script.marks for digest in script.ink(label).split()}
        if (score := score_of(script, scale)).total is not None:
            record["questions"] = [
                {"statement": each.statement, "parts": {part.label: part.ask for part in each.parts}}
                for each in script.paper.questions
            ]
            record["score"] = asdict(score)
            record["history"] = [asdict(entry) for each in chapters_of(stored, script) for entry in each.entries]
    return record, dict(_pictures(stored, holding, held, crops))


def _pictures(stored: StoredExam, holding: Holding, held: Held, crops: dict[str, str]) -> Iterator[tuple[str, bytes]]:
    for label, digests in held.photos.items():
        for digest, photo in stored.hand_ins.photos(holding.student.student_id, digests).items():
            yield f"answers/{label}-{digest[:8]}.jpg", photo.jpeg
    for digest, label in crops.items():
        for crop in stored.scans.crops([digest]):
            yield f"answers/{label or 'id'}-{digest[:8]}.jpg", crop.jpeg
    for page in holding.pages:
        if picture := stored.scans.picture(page.number):
            yield f"scan-{page.number}.jpg", picture
