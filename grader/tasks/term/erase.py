"""Erasing one student from a course. What we wrote or kept goes; the teacher's own files are only named."""

import hashlib
import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath

from generator.digests import digest_of
from generator.printing.folder import OutputFolder, write_whole
from generator.printing.overwriting import REPORT_PAGE, REPORT_PDF
from grader.course_folder import TABLES, UPLOADS, files_under
from grader.store.database import compact
from grader.store.exams import open_course
from grader.tasks.online.links import LINKS_FILE, is_file_of_links
from grader.tasks.term.backup import is_backup
from grader.tasks.term.holdings import Holding, files_that_name, holdings_of, names_any
from grader.tasks.term.student_data import existing_database
from grader.values.scans import Origin
from grader.values.students import Student
from item_bank.messages import Message, Notice
from item_bank.notices import Notices

_OF_ONE_STUDENT = ("papers/", "solutions/", "feedback/", "mail/", "spares/")


@dataclass(frozen=True)
class Erasure:
    student: Student
    exams: tuple[str, ...]
    notices: tuple[Notice, ...]


def erase(folder: Path, typed: str, database: Path | None = None, dry_run: bool = False) -> Erasure:
    database = existing_database(folder, database)
    notices = Notices()
    with open_course(database, writing=not dry_run) as course:
        holdings = holdings_of(course, folder, typed)
        students = [holding.student for holding in holdings]
        erasure = Erasure(students[0], tuple(dict.fromkeys(holding.exam_id for holding in holdings)), ())
        if dry_run:
            return erasure
        # The files go first: if one is open elsewhere, the student can still be found for another try.
        for holding in holdings:
            _erase_outputs(folder / "out" / holding.exam_id, holding)
        _erase_scans(folder, [page.origin for holding in holdings for page in holding.pages], notices)
        _erase_uploaded_tables(folder, students, notices)
        for path in database.parent.glob(f"{database.name}.*.backup"):
            path.unlink()
            notices.notice(Message("upgrade_copy_removed", name=path.name))
        for holding in holdings:
            stored = course.exam(holding.exam_id)
            assert stored
            stored.erase(holding.student.student_id, [page.number for page in holding.pages])
    compact(database)
    left = [*files_that_name(folder, students), *filter(is_backup, files_under(folder))]
    if left:
        notices.warning(Message("still_named_in", files=[path.relative_to(folder).as_posix() for path in left]))
    notices.notice(Message("class_files_removed"))
    return Erasure(erasure.student, erasure.exams, notices.all)


def _erase_outputs(output: Path, holding: Holding) -> None:
    """Theirs, and those of the whole class, which can be made again."""
    if not output.is_dir():
        return
    theirs = {path.relative_to(output).as_posix() for path in holding.files}
    folder = OutputFolder(output, holding.exam_id)
    with folder.saving():
        folder.remove(lambda name: name in theirs or not name.startswith(_OF_ONE_STUDENT))
    for path in (*holding.files, *_of_the_class(output), *(output / "unplaced").glob("*.jpg")):
        path.unlink(missing_ok=True)


def _of_the_class(output: Path) -> Iterator[Path]:
    """Those that the folder keeps no record of."""
    kinds = {"report*.html": REPORT_PAGE.is_ours, "report*.pdf": REPORT_PDF.is_ours, LINKS_FILE: is_file_of_links}
    for pattern, is_ours in kinds.items():
        yield from (path for path in output.glob(pattern) if is_ours(path.read_bytes()))


def _erase_uploaded_tables(folder: Path, students: Sequence[Student], notices: Notices) -> None:
    """They are copies of the teacher's files, and what they held is stored."""
    for path in sorted((folder / UPLOADS).glob("*")):
        if path.suffix.lower() in TABLES and names_any(path, students):
            path.unlink()
            notices.notice(Message("upload_removed", name=path.name))


def _erase_scans(folder: Path, origins: Sequence[Origin], notices: Notices) -> None:
    """From the uploaded copies."""
    left = set(origins)
    for path in filter(Path.is_file, sorted((folder / UPLOADS).glob("*")) if origins else ()):
        digest = hashlib.sha256(path.read_bytes()).hexdigest()
        theirs = {origin for origin in left if _is_from(origin, path, digest)}
        if theirs and _blank_out(path, [origin.page for origin in theirs]):
            left -= theirs
    if left:
        pages = [origin.message for origin in sorted(left, key=lambda each: (each.file, each.page or 0))]
        notices.warning(Message("scans_are_elsewhere", pages=pages))


def _is_from(origin: Origin, upload: Path, digest: str) -> bool:
    """By its name too, since erasing another student has changed the file's digest."""
    is_named = PureWindowsPath(origin.file).parts[-2:] == (UPLOADS, upload.name)
    return is_named or origin.digest == digest_of([digest, str((origin.page or 1) - 1)])


def _blank_out(path: Path, numbers: Sequence[int | None]) -> bool:
    """Says whether it could. A file that holds only this page goes whole."""
    import pikepdf

    if None in numbers:
        path.unlink()
        return True
    content = io.BytesIO()
    try:
        with pikepdf.open(io.BytesIO(path.read_bytes())) as old, pikepdf.new() as new:
            old.remove_unreferenced_resources()  # a scanner may list every page's picture on each
            for number, page in enumerate(old.pages, 1):
                if number in numbers:
                    new.add_blank_page()
                else:
                    new.pages.append(page)
            new.save(content)
    except (pikepdf.PdfError, pikepdf.PasswordError):
        return False
    write_whole(path, content.getvalue())
    return True
