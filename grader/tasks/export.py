"""Scores as a file for a spreadsheet, a program or a learning platform."""

from dataclasses import dataclass
from functools import partial
from pathlib import Path

from generator.printing.folder import write_output
from generator.printing.overwriting import OutputKind
from grader.exports.formats import SUFFIXES
from grader.exports.gradebook import Gradebook
from grader.exports.recognising import is_scores_export
from grader.exports.spreadsheets import csv_file, csv_text, decimal_comma_file, workbook
from item_bank.errors import InputError
from item_bank.messages import Message, Notice
from item_bank.notices import Notices


@dataclass(frozen=True)
class Export:
    format: str
    content: str | bytes
    notices: tuple[Notice, ...] = ()


def export_scores(book: Gradebook, format: str, for_file: bool = True) -> Export:
    """In any format but `table`, which a door words. Only a file gets the mark by which Excel knows UTF-8."""
    notices = Notices()
    content: str | bytes
    match format:
        case "csv":
            content = csv_file(book.rows()) if for_file else csv_text(book.rows())
        case "csv-semicolon":
            content = decimal_comma_file(book.rows())
        case "json":
            content = book.as_json()
        case "xlsx":
            content = workbook(book.rows(), frozen_columns=2)
        case "moodle":
            content = csv_text(book.moodle_rows(notices))
        case "canvas":
            content = csv_text(book.canvas_rows(notices))
        case _:
            raise InputError(Message("no_such_format", formats=[each for each in SUFFIXES if each != "table"]))
    return Export(format, content, notices.all)


def save_export(book: Gradebook, export: Export, path: Path) -> None:
    """It may replace an earlier export of this course, and nothing else."""
    is_ours = partial(is_scores_export, titles=book.course_titles)
    content = export.content.encode() if isinstance(export.content, str) else export.content
    write_output(path, content, OutputKind(Message("not_a_file_of_scores"), SUFFIXES[export.format], is_ours))
