"""The zip from which a Moodle assignment gives each student their own file."""

import io
import re
import zipfile
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from generator.printing.folder import OutputFolder
from generator.printing.plan import Progress
from grader.course_files import CourseFiles
from grader.intake.worksheet import read_participants
from grader.tasks.mailing.outbox import Kind, contents_of
from item_bank.errors import InputError
from item_bank.messages import Message, Notice, Place
from item_bank.notices import gathering

_NOT_IN_A_NAME = re.compile(r'[\s\0-\x1f_/\\:*?"<>|]+')  # Moodle splits a file's name at its underscores


@dataclass(frozen=True)
class MoodleZip:
    students: int
    path: Path
    notices: tuple[Notice, ...]


def moodle_zip(files: CourseFiles, kind: Kind, worksheet: Path, now: datetime, progress: Progress) -> MoodleZip:
    with gathering() as notices:
        with files.stored_exam() as stored:
            students = {student.student_id: student for student in stored.students()}
        participants = read_participants(worksheet, list(students.values()), notices)
        contents = contents_of(files, kind, now, progress, notices)
        if missing := [str(students[id]) for id in contents if id not in participants]:
            notices.problem(Message("not_in_worksheet", students=missing), Place(str(worksheet)))
        if len(missing) == len(contents):
            raise InputError(Message("nobody_in_worksheet"), Place(str(worksheet)))
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for id in (id for id in contents if id in participants):
            name = _NOT_IN_A_NAME.sub(" ", participants[id].name).strip(" .") or "Participant"
            # Moodle replaces a student's file of the same name, which a paper and its feedback must not share.
            stem = f"{name}_{participants[id].number}_assignsubmission_file_{files.exam_file.id}-{kind}"
            for path in contents[id].paths:
                archive.write(path, f"{stem}{path.suffix}")
            if link := contents[id].link:
                archive.writestr(f"{stem}.txt", f"{link}\n")
    folder = OutputFolder(files.output, files.exam_file.id)
    name = f"moodle-{kind}.zip"
    with folder.saving():
        folder.write(name, "", packed.getvalue())
    return MoodleZip(len(contents) - len(missing), files.output / name, notices.all)
