"""Where an exam's files are. Every use case starts from this."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from generator.papers.exam import Exam, load_exam
from generator.papers.exam_file import ExamFile, read_exam_file
from grader.course_folder import DATABASE
from grader.editions import load_with_editions
from grader.store.exams import StoredExam, open_course
from item_bank.errors import InputError
from item_bank.messages import Message, Place


@dataclass(frozen=True)
class CourseFiles:
    exam_path: Path
    chosen_database: Path | None = None
    chosen_output: Path | None = None

    @cached_property
    def exam_file(self) -> ExamFile:
        return read_exam_file(self.exam_path)

    @property
    def database(self) -> Path:
        return self.chosen_database or self.exam_path.parent / DATABASE

    @property
    def output(self) -> Path:
        return self.chosen_output or self.exam_path.parent / "out" / self.exam_file.id

    @property
    def place(self) -> Place:
        return Place(str(self.exam_path))

    @property
    def is_issued(self) -> bool:
        if not self.database.exists():
            return False
        with open_course(self.database, writing=False) as course:
            return course.exam(self.exam_file.id) is not None

    def load_exam(self) -> Exam:
        """With the built-in items in the editions that were issued, if any were."""
        exam_id = self.exam_file.id
        if self.database.exists():
            with open_course(self.database, writing=False) as course:
                if stored := course.exam(exam_id):
                    return load_with_editions(self.exam_path, stored.editions())
        return load_exam(self.exam_path)

    @contextmanager
    def stored_exam(self, writing: bool = False) -> Iterator[StoredExam]:
        """A transaction on this exam, which must have been issued."""
        not_issued = InputError(Message("not_issued", exam=self.exam_file.id, database=str(self.database)), self.place)
        if not self.database.exists():
            raise not_issued
        with open_course(self.database, writing) as course:
            stored = course.exam(self.exam_file.id)
            if stored is None:
                raise not_issued
            yield stored
