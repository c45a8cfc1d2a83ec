"""A course's folder as one zip, and back."""

import datetime
import os
import shutil
import zipfile
import zlib
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path, PurePosixPath, PureWindowsPath
from tempfile import TemporaryDirectory
from typing import IO

from generator.papers.exam_file import path_named, read_exam_file
from grader.course_folder import exam_files, files_under, filling, require_course
from grader.store.connections import is_sqlite, snapshot
from item_bank.errors import InputError
from item_bank.messages import Message, Notice, Place
from item_bank.notices import Notices

_MARK = b"mechexam course, format 1"  # the zip's comment
_PASSING = ("-journal", "-wal", "-shm", ".partial")
_PACKED_ALREADY = {".pdf", ".jpg", ".jpeg", ".png", ".heic", ".zip", ".xlsx"}


@dataclass(frozen=True)
class Copied:
    files: int
    notices: tuple[Notice, ...] = ()


def usual_name(folder: Path) -> str:
    return f"{folder.resolve().name}-{datetime.datetime.now():%Y-%m-%d-%H%M%S}.zip"


def back_up(folder: Path, path: Path, database: Path | None = None) -> Copied:
    """It never replaces a file, not even an earlier backup, which may be the only sound copy."""
    require_course(folder)
    if path.suffix.lower() != ".zip":
        raise InputError(Message("should_end_in_zip"), Place(str(path)))
    if path.exists():
        raise InputError(Message("backup_exists"), Place(str(path)))
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        with partial.open("wb") as file:
            copied = write_backup(folder, file)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
    notices = Notices(list(copied.notices))
    if database and not database.resolve().is_relative_to(folder.resolve()):
        notices.warning(Message("not_in_backup", path=str(database)))
    return Copied(copied.files, notices.all)


def write_backup(folder: Path, file: IO[bytes]) -> Copied:
    notices = Notices()
    _warn_of_banks_elsewhere(folder, notices)
    with zipfile.ZipFile(file, "w", strict_timestamps=False) as archive, TemporaryDirectory() as scratch:
        archive.comment = _MARK
        for path in list(files_under(folder)):
            if not path.resolve().is_relative_to(folder.resolve()):
                notices.warning(Message("not_in_backup", path=str(path)))
            elif not (path.name.endswith(_PASSING) or is_backup(path)):
                # A database that is being written to cannot be copied as a file.
                source = snapshot(path, Path(scratch) / "copy.db") if is_sqlite(path) else path
                packing = zipfile.ZIP_STORED if path.suffix.lower() in _PACKED_ALREADY else zipfile.ZIP_DEFLATED
                archive.write(source, path.relative_to(folder).as_posix(), packing)
        return Copied(len(archive.namelist()), notices.all)


def restore(backup: Path | IO[bytes], name: str, folder: Path) -> Copied:
    """Into a new or empty folder, so that nothing is ever written over."""
    place = Place(name)
    try:
        with zipfile.ZipFile(backup) as archive:
            members = [each for each in archive.infolist() if not each.is_dir()]
            if archive.comment != _MARK or not all(_stays_inside(each.filename) for each in members):
                raise InputError(Message("not_a_backup"), place)
            with filling(folder) as partial:
                if sum(each.file_size for each in members) > shutil.disk_usage(partial).free:
                    raise InputError(Message("no_room_for_backup"), place)
                archive.extractall(partial, members)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError):
        raise InputError(Message("backup_is_damaged"), place) from None
    return Copied(len(members))


def is_backup(path: Path) -> bool:
    if path.suffix.lower() != ".zip" or not zipfile.is_zipfile(path):
        return False
    with suppress(zipfile.BadZipFile), zipfile.ZipFile(path) as archive:
        return archive.comment == _MARK
    return False


def _stays_inside(name: str) -> bool:
    return not any(path.anchor or ".." in path.parts for path in (PurePosixPath(name), PureWindowsPath(name)))


def _warn_of_banks_elsewhere(folder: Path, notices: Notices) -> None:
    for path in exam_files(folder):
        with suppress(InputError):  # a file with a mistake is worth keeping too
            for bank in (path_named(folder, name) for name in read_exam_file(path).banks):
                if not bank.resolve().is_relative_to(folder.resolve()):
                    notices.warning(Message("not_in_backup", path=str(bank)))
