"""What all of `Course`'s methods share: the way to the files, and what a method gives back."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from grader.course_files import CourseFiles
from item_bank.errors import InputError
from item_bank.messages import Level, Notice
from mechexam.course.words import checked, phrase, worded
from mechexam.os_errors import as_input_error

File = str | PathLike[str]


@dataclass(frozen=True)
class Outcome:
    """What a method did. Its sentences are in the teacher's language."""

    count: int  # of what, each method says
    notes: tuple[str, ...] = ()  # what was interpreted, or deserves a look
    problems: tuple[str, ...] = ()  # what was left out
    path: Path | None = None  # the file or folder that was written


class Base:
    @checked
    def __init__(self, exam: File, db: File | None = None) -> None:
        # Absolute, so that a notebook may change its folder between two calls.
        self._exam = Path(exam).absolute()
        self._db = None if db is None else Path(db).absolute()
        with self._files() as files:
            self._id = files.exam_file.id

    def __repr__(self) -> str:
        return f"<Course {self._id!r} of {self._exam}>"

    @contextmanager
    def _files(self) -> Iterator[CourseFiles]:
        """The files as they are at this moment."""
        with errors_in_words():
            yield CourseFiles(self._exam, self._db)


@contextmanager
def errors_in_words() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise worded(error) from None
    except OSError as error:
        raise worded(as_input_error(error)) from error


def outcome(count: int, notices: Sequence[Notice], path: Path | None = None) -> Outcome:
    problems = dict.fromkeys(phrase(each.message) for each in notices if each.level is Level.PROBLEM)
    return Outcome(count, notes_among(notices), tuple(problems), path)


def notes_among(notices: Sequence[Notice]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(phrase(each.message) for each in notices if each.level is not Level.PROBLEM))


def one_or_more(names: str | Sequence[str]) -> Sequence[str]:
    return [names] if isinstance(names, str) else names
