"""What the workbench keeps while it runs, and the exam that a request is about. Nothing here outlives the run."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from flask import abort, current_app, g

from generator.papers.exam_file import ExamFile
from generator.papers.exam_text import ExamText
from grader.course_files import CourseFiles
from grader.tasks.undo import AnswerState
from grader.tasks.watch import ClassNow, Watcher
from item_bank.errors import InputError
from item_bank.messages import Message, Notice, Place
from item_bank.texts.authored import Language
from mechexam.hand_in.hosting import Hosting
from mechexam.workbench.folder import CourseFolder, TextFile
from mechexam.workbench.jobs import Jobs


@dataclass
class ExamMemory:
    watcher: Watcher = field(default_factory=Watcher)
    decisions: list[list[tuple[AnswerState, AnswerState]]] = field(default_factory=list)  # to undo, the last first
    edits: list[tuple[str, str]] = field(default_factory=list)  # each text before, and the file's version after


@dataclass
class Desk:
    folder: CourseFolder
    language: Language
    hosting: Hosting | None = None
    hides_names: bool = False
    jobs: Jobs = field(default_factory=Jobs)
    memories: dict[str, ExamMemory] = field(default_factory=lambda: defaultdict(ExamMemory))
    draft_pages: dict[str, str] = field(default_factory=dict)  # the latest preview of each item that is being written
    unsaid: list[Notice | str] = field(default_factory=list)  # for the next page. A text says what went well

    def exams(self) -> list["OpenExam"]:
        return [OpenExam(self, path) for path in self.folder.exams().values()]

    def issued_exams(self) -> Iterator["OpenExam"]:
        """Without those whose files have a mistake."""
        for each in self.exams():
            with suppress(InputError):
                if each.now():
                    yield each

    def stop_hosting(self) -> None:
        if self.hosting:
            self.hosting.stop()
            self.hosting = None

    def tell(self, news: Iterable[Notice | str]) -> None:
        self.unsaid.extend(news)


@dataclass
class OpenExam:
    """As its file stood when a request came."""

    desk: Desk
    path: Path

    @property
    def name(self) -> str:
        return self.path.name

    @property
    def memory(self) -> ExamMemory:
        return self.desk.memories[self.name]

    @cached_property
    def source(self) -> TextFile:
        return self.desk.folder.read(self.path)

    @cached_property
    def text(self) -> ExamText:
        return ExamText(self.source.text, str(self.path))

    @cached_property
    def settings(self) -> ExamFile:
        return self.text.checked()

    @property
    def title(self) -> str:
        try:
            return " ".join(self.settings.title.source(self.settings.language).split())
        except InputError:
            return self.name

    @cached_property
    def files(self) -> CourseFiles:
        """The way to every use case, so this is where an exam is held to its folder."""
        folder = self.desk.folder
        files = CourseFiles(self.path)
        folder.bank([self.settings])
        folder.inside(files.database)
        folder.inside(self.path.parent / "out" / self.settings.id)
        return files

    def now(self) -> ClassNow | None:
        """None until papers are issued."""
        return self.memory.watcher.now(self.files) if self.text.questions else None

    def issued_now(self) -> ClassNow:
        if now := self.now():
            return now
        raise InputError(Message("not_issued", exam=self.settings.id, database="course.db"), Place(str(self.path)))


def desk() -> Desk:
    found: Desk = current_app.extensions["desk"]
    return found


def exam() -> OpenExam:
    found: OpenExam = g.exam
    return found


def open_exam(name: str) -> OpenExam:
    path = desk().folder.exams().get(name)
    return OpenExam(desk(), path) if path else abort(404)
