"""Who has a link, and who has handed in what."""

from dataclasses import dataclass
from datetime import datetime

from grader.course_files import CourseFiles
from grader.online.addresses import link_at
from grader.online.phases import still_answering
from grader.values.hand_ins import Held
from grader.values.students import Student


@dataclass(frozen=True)
class Presence:
    student: Student
    link: str | None
    is_revoked: bool
    extra_minutes: int
    held: Held


@dataclass(frozen=True)
class Overview:
    address: str
    is_released: bool
    takes_queries: bool
    answering: int  # the students whose time is not up
    students: tuple[Presence, ...]

    @property
    def handed_in(self) -> int:
        return len([each for each in self.students if each.held.answered])

    @property
    def uncollected(self) -> int:
        return len([each for each in self.students if each.held.uncollected])


def overview(files: CourseFiles, now: datetime) -> Overview:
    with files.stored_exam() as stored:
        tokens = stored.hand_ins.tokens()
        held = stored.hand_ins.held()
        extra = stored.hand_ins.extra_minutes()
        students = []
        for student in (each for each in stored.students() if each.paper):
            id = student.student_id
            link = link_at(stored.address, token) if (token := tokens.get(id)) else None
            students.append(Presence(student, link, id in tokens and not link, extra[id], held.get(id, Held())))
        answering = still_answering(files.exam_file.window, extra, now)
        return Overview(stored.address, stored.is_released, stored.takes_queries, len(answering), tuple(students))
