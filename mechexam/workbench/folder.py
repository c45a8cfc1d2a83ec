"""The course folder. Every path that a request leads to passes through here."""

import os
import threading
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, count
from pathlib import Path, PureWindowsPath

from werkzeug.datastructures import FileStorage

from generator.digests import digest_of
from generator.papers.exam_file import ExamFile, path_named
from generator.printing.folder import file_stems, write_whole
from grader.course_folder import OWN_ITEMS, TABLES, UPLOADS, exam_files
from item_bank.bank import BUILT_IN, Bank
from item_bank.errors import InputError
from item_bank.files.decoding import decode, read_bytes
from item_bank.messages import Message, Place

SCANS = (".pdf", ".tif", ".tiff", ".jpg", ".jpeg", ".png", ".heic", ".heif", ".zip")


@dataclass(frozen=True)
class TextFile:
    text: str
    version: str  # a form carries it, so that an edit made elsewhere meanwhile is seen


class CourseFolder:
    def __init__(self, root: Path) -> None:
        self.root = root
        self._saving = threading.Lock()

    @property
    def name(self) -> str:
        return self.root.resolve().name

    def holds(self, path: Path) -> bool:
        """Wherever its links lead."""
        return path.resolve().is_relative_to(self.root.resolve())

    def inside(self, path: Path) -> Path:
        if not self.holds(path):
            raise InputError(Message("outside_course_folder", path=str(path)))
        return path

    def exams(self) -> dict[str, Path]:
        """By their files' names."""
        return {path.name: path for path in exam_files(self.root) if self.holds(path)}

    def tables(self) -> dict[str, Path]:
        """The spreadsheets in the folder and among its uploads, by their paths from the folder."""
        paths = (*self._files_among(self.root, TABLES), *self._files_among(self.root / UPLOADS, TABLES))
        return {path.relative_to(self.root).as_posix(): path for path in paths}

    def bank(self, exams: Sequence[ExamFile] = ()) -> Bank:
        """With the folders of these exams, and that of the teacher's own items."""
        named = (path_named(self.root, name) for exam in exams for name in exam.banks)
        folders = [self.inside(folder) for folder in dict.fromkeys((*named, self.root / OWN_ITEMS))]
        bank = Bank([folder for folder in folders if folder.is_dir()])
        for path in bank.paths.values():
            if not path.is_relative_to(BUILT_IN):
                self.inside(path)
                self.inside(path.with_suffix(".py"))
        return bank

    def read(self, path: Path) -> TextFile:
        content = read_bytes(self.inside(path))
        return TextFile(decode(content, Place(str(path)))[0], digest_of([content]))

    def save(self, path: Path, text: str, version: str) -> None:
        """Only over the `version` that the teacher saw. Its line ends stay as they were."""
        with self._saving:
            old = read_bytes(self.inside(path))
            if digest_of([old]) != version:
                raise InputError(Message("edited_elsewhere"), Place(str(path)))
            line_end = "\r\n" if b"\r\n" in old else "\n"
            write_whole(path, text.replace("\r\n", "\n").replace("\n", line_end).encode())

    def keep(self, uploads: Sequence[FileStorage], kinds: Collection[str]) -> list[Path]:
        """Under their own names as far as those are safe, and never in place of another file."""
        uploads = [upload for upload in uploads if upload.filename]
        names = [PureWindowsPath(upload.filename or "") for upload in uploads]
        if not uploads:
            raise InputError(Message("no_file_chosen"))
        for name in names:
            if name.suffix.lower() not in kinds:
                raise InputError(Message("upload_of_wrong_kind", name=name.name[:80], kinds=list(kinds)))
        self.inside(self.root / UPLOADS).mkdir(exist_ok=True)
        return [self._kept(upload, name) for upload, name in zip(uploads, names, strict=True)]

    def _kept(self, upload: FileStorage, name: PureWindowsPath) -> Path:
        stem = file_stems([name.stem])[name.stem]
        stems = chain([stem], (f"{stem}-{number}" for number in count(2)))
        with self._saving:
            paths = (self.root / UPLOADS / f"{each}{name.suffix.lower()}" for each in stems)
            path = next(path for path in paths if not os.path.lexists(path))
            with path.open("xb") as file:
                upload.save(file)
        return path

    def _files_among(self, folder: Path, suffixes: Collection[str]) -> Iterator[Path]:
        for path in sorted(folder.glob("*")):
            if path.suffix.lower() in suffixes and path.is_file() and self.holds(path):
                yield path
