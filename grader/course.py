"""Where an exam's files are."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from sqlalchemy.orm import Session

from generator.exam import bank_of
from generator.exam_file import ExamFile, read_exam_file
from grader.store.database import transaction
from grader.store.models import IssuedExam
from item_bank.errors import InputError, Place
from item_bank.item import Item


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

    def items_that_load(self) -> dict[str, Item]:
        """Marks can be given without an item, so a broken one does not hold up the others."""
        items = {}
        with suppress(InputError):
            bank = bank_of(self.exam_path, self.exam_file)
            for id in (id for entry in self.exam_file.questions for id in entry.item_ids):
                with suppress(InputError):
                    bank.item(id).require_language(self.exam_file.language)
                    items[str(id)] = bank.item(id)
        return items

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
