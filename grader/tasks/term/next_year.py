"""A course's exams and items in a new folder, with fresh seeds and no students."""

import secrets
import shutil
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from generator.papers.exam_file import ExamFile, path_named
from generator.papers.exam_text import ExamText
from grader.course_folder import OWN_ITEMS, exam_files, files_under, filling, require_course, scheme_files
from grader.mail.settings import SETTINGS_FILE
from item_bank.bank import BUILT_IN, Bank
from item_bank.errors import InputError
from item_bank.files.decoding import decode, read_bytes
from item_bank.files.yaml_file import read_yaml
from item_bank.messages import Message, Notice, Place
from item_bank.notices import Notices, gathering

_OF_THIS_YEAR = ("date", "hand_in")


@dataclass(frozen=True)
class NextYear:
    exams: tuple[str, ...]  # their files' names
    notices: tuple[Notice, ...]


def next_year(folder: Path, target: Path) -> NextYear:
    require_course(folder)
    exams = {path: read_yaml(path, ExamFile) if _text_of(path).questions else None for path in exam_files(folder)}
    with gathering() as notices, filling(target) as new:
        wanted = {path for path in (folder / SETTINGS_FILE,) if path.is_file()}
        wanted |= set(_item_files(folder, folder / OWN_ITEMS, None))
        for path, exam in exams.items():
            text = _renewed(_text_of(path), notices)
            if exam:
                text = _with_banks_elsewhere_kept(text, exam, folder, notices)
                wanted |= set(_files_of(exam, folder))
            (new / path.name).write_text(text.text, encoding="utf-8")
        for path in scheme_files(folder):
            (new / path.name).write_text(_text_of(path).without_anywhere("excused").text, encoding="utf-8")
        for path in (each for each in wanted if not each.resolve().is_relative_to(target.resolve())):
            copy = new / path.resolve().relative_to(folder.resolve())
            copy.parent.mkdir(parents=True, exist_ok=True)
            if not copy.exists():
                shutil.copyfile(path, copy)
    return NextYear(tuple(path.name for path in exams), notices.all)


def _text_of(path: Path) -> ExamText:
    return ExamText(decode(read_bytes(path), Place(str(path)))[0].replace("\r\n", "\n"), str(path))


def _renewed(text: ExamText, notices: Notices) -> ExamText:
    text = text.with_setting("seed", secrets.token_hex(8))
    if dated := [name for name in _OF_THIS_YEAR if text.settings.get(name)]:
        notices.notice(Message("dates_left_out", exam=Path(text.file).name, settings=dated))
    for name in dated:
        text = text.with_setting(name, "")
    return text


def _with_banks_elsewhere_kept(text: ExamText, exam: ExamFile, folder: Path, notices: Notices) -> ExamText:
    """A bank that several courses share stays where it is."""
    banks = []
    for name in exam.banks:
        bank = path_named(folder, name).resolve()
        if bank.is_relative_to(folder.resolve()):
            banks.append(bank.relative_to(folder.resolve()).as_posix() if Path(name).is_absolute() else name)
        else:
            banks.append(bank.as_posix())
            notices.notice(Message("bank_stays_elsewhere", folder=str(bank)))
    return text if banks == list(exam.banks) else text.with_setting("banks", banks)


def _files_of(exam: ExamFile, folder: Path) -> Iterator[Path]:
    logo = folder / exam.logo
    if exam.logo and logo.is_file() and _is_inside(logo, folder):
        yield logo
    for name in exam.banks:
        yield from _item_files(folder, path_named(folder, name), exam)


def _item_files(folder: Path, bank: Path, exam: ExamFile | None) -> Iterator[Path]:
    if not bank.is_dir() or not _is_inside(bank, folder):
        return
    if bank.resolve() != folder.resolve():
        yield from (path for path in files_under(bank) if _is_inside(path, folder))
        return
    # The course's own folder also holds rosters and marks, so only what its items use is taken.
    items = Bank([bank])
    used = {id for entry in exam.questions for id in entry.item_ids} if exam else set()
    for id, path in items.paths.items():
        if path.is_relative_to(BUILT_IN):
            continue
        try:
            yield from (path.parent / name for name, _ in items.item(id).edition.files)
        except InputError:
            if id in used:
                raise


def _is_inside(path: Path, folder: Path) -> bool:
    return path.resolve().is_relative_to(folder.resolve())
