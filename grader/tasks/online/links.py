"""Giving each student their private link, and taking one back."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from generator.printing.folder import write_output
from generator.printing.overwriting import OutputKind
from grader.course_files import CourseFiles
from grader.editions import warn_of_built_in_items
from grader.exports.spreadsheets import Rows, csv_file, rows_as_written
from grader.online.addresses import checked_address, link_at, new_token
from grader.tasks.override import sitter_named
from grader.values.students import Student
from item_bank.errors import InputError
from item_bank.messages import Message, Notice
from item_bank.notices import gathering

LINKS_FILE = "links.csv"
_HEADER = ["student_id", "name", "email", "link"]


@dataclass(frozen=True)
class Links:
    links: tuple[tuple[Student, str], ...]  # without those that are revoked
    notices: tuple[Notice, ...]

    @property
    def rows(self) -> Rows:
        return [_HEADER, *([student.student_id, student.name, student.email, link] for student, link in self.links)]


def links(files: CourseFiles, address: str | None, revoke: Sequence[str] = (), renew: Sequence[str] = ()) -> Links:
    """A student keeps their link from one run to the next. With no `address`, it is the last one given."""
    with gathering() as notices, files.stored_exam(writing=True) as stored:
        address = checked_address(address, notices) if address else stored.address
        if not address:
            raise InputError(Message("links_need_address"))
        stored.address = address
        for typed in revoke:
            student = sitter_named(stored, typed)
            stored.hand_ins.add_link(student.student_id, new_token())  # so that even one who had none gets none
            stored.hand_ins.revoke(student.student_id)
        for typed in renew:
            student = sitter_named(stored, typed)
            stored.hand_ins.add_link(student.student_id, new_token())
            notices.notice(Message("link_renewed", student=str(student)))
        students = [student for student in stored.students() if student.paper]
        known = stored.hand_ins.tokens()
        for student in (each for each in students if each.student_id not in known):
            stored.hand_ins.add_link(student.student_id, new_token())
        tokens = stored.hand_ins.tokens()
        warn_of_built_in_items(files.exam_file, stored.editions().values(), notices)
    if revoked := [str(student) for student in students if not tokens[student.student_id]]:
        notices.notice(Message("links_are_revoked", students=revoked))
    in_force = ((student, link_at(address, token)) for student in students if (token := tokens[student.student_id]))
    return Links(tuple(in_force), notices.all)


def save_links(made: Links, path: Path) -> None:
    kind = OutputKind(Message("not_a_file_of_links"), (".csv", ".txt"), is_file_of_links)
    write_output(path, csv_file(made.rows), kind)


def is_file_of_links(content: bytes) -> bool:
    return rows_as_written(content)[:1] == [_HEADER]
