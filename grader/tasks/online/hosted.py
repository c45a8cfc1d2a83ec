"""An exam while it is being served. It follows the exam file's times, and shows the items as they were issued."""

import threading
from contextlib import suppress
from dataclasses import replace

from generator.papers.exam import Exam, bank_of, load_exam
from grader.course_files import CourseFiles
from grader.store.exams import StoredExam
from item_bank.errors import InputError
from item_bank.files.editions import Edition, first_editions
from item_bank.item import Item, load_edition


class HostedExam:
    def __init__(self, files: CourseFiles) -> None:
        self._files = files
        self._id = files.exam_file.id
        self._content = files.exam_path.read_bytes()
        self._items: dict[str, Item] = {}
        self._digest: str | None = None
        self._loading = threading.Lock()
        self.fault: InputError | None = None  # of the exam file as it now is

    @property
    def files(self) -> CourseFiles:
        """An edit counts at once. One with a mistake must not stop the exam, so the last sound file stays."""
        with suppress(OSError):
            if (content := self._files.exam_path.read_bytes()) != self._content:
                self._take(content)
        return self._files

    def exam(self, stored: StoredExam) -> Exam:
        files = self.files
        terms = stored.heading().terms
        as_issued = {name: getattr(terms, name) for name in ("language", "tolerance", "penalty", "require_units")}
        with self._loading:
            if self._digest != stored.source_digest:
                self._items = _issued_items(files, stored)
                self._digest = stored.source_digest
        return Exam(files.exam_path, files.exam_file.model_copy(update=as_issued), self._items)

    def _take(self, content: bytes) -> None:
        edited = replace(self._files)
        try:
            if edited.exam_file.id == self._id:
                self._files = edited
            self.fault = None
        except InputError as error:
            self.fault = error
        self._content = content


def _issued_items(files: CourseFiles, stored: StoredExam) -> dict[str, Item]:
    editions = stored.editions()
    if not editions:  # release 0.1 kept none
        return load_exam(files.exam_path, first_editions().values()).items
    paths = bank_of(files.exam_path, files.exam_file).paths

    def loaded(edition: Edition) -> Item:
        is_theirs = edition.item_id in paths and not edition.is_built_in
        return load_edition(edition, paths[edition.item_id].parent) if is_theirs else load_edition(edition)

    return {id: loaded(edition) for id, edition in editions.items()}
