"""Where an exam's files are."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from sqlalchemy.orm import Session

from generator.papers.exam import Exam, load_exam
from generator.papers.exam_file import ExamFile, read_exam_file
from grader.editions import load_issued_exam
from grader.store.database import transaction
from grader.store.models import IssuedExam
from item_bank.errors import InputError
from item_bank.messages import Place


@dataclass(frozen=True)
class Course:
    exam_path: Path
    chosen_database: Path | None = None
    chosen_output: Path | None = None

    @cached_property
    def exam_file(self) -> ExamFile:
        return read_exam_file(self.exam_path)

    @property
    def database(self) -> Path:
        return self.chosen_database or self.exam_path.parent / "course.db"

    @property
    def output(self) -> Path:
        return self.chosen_output or self.exam_path.parent / "out" / self.exam_file.id

    def load_exam(self) -> Exam:
        """With the built-in items in the editions that were issued, if any were."""
        if self.database.exists():
            with transaction(self.database, writing=False) as session:
                if issued := session.get(IssuedExam, self.exam_file.id):
                    return load_issued_exam(self.exam_path, issued)
        return load_exam(self.exam_path)

    @contextmanager
    def issued(self, writing: bool = False) -> Iterator[tuple[Session, IssuedExam]]:
        """A transaction on this exam as it was issued."""
        cause = f"no papers of '{self.exam_file.id}' are issued in {self.database}. Run 'mechexam generate' first."
        not_issued = InputError(cause, Place(str(self.exam_path)))
        if not self.database.exists():
            raise not_issued
        with transaction(self.database, writing) as session:
            exam = session.get(IssuedExam, self.exam_file.id)
            if exam is None:
                raise not_issued
            yield session, exam
