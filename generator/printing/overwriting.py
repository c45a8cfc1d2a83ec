"""Which files an output may replace: only an earlier output of its own kind, still as we wrote it.

An earlier output is known by its content, so it may have been moved, or written by an older release.
Whatever we do not recognise is the teacher's.
"""

import io
import re
from collections.abc import Callable, Collection
from dataclasses import dataclass
from pathlib import Path
from typing import get_args

from generator.library_logs import only_to_handlers
from generator.translations import Translations
from item_bank.errors import InputError
from item_bank.messages import Message, Place
from item_bank.texts.authored import Language

# Endings by which a person or a program expects a format. Any other, such as `.2027`, promises nothing.
_TELLING_SUFFIXES = {
    *(".csv", ".tsv", ".xlsx", ".xls", ".xlsm", ".xlsb", ".ods", ".numbers"),
    *(".txt", ".pdf", ".html", ".htm", ".doc", ".docx", ".odt", ".rtf", ".tex", ".png", ".jpg", ".jpeg", ".svg"),
    *(".json", ".xml", ".yaml", ".yml", ".py", ".db", ".sqlite", ".zip", ".gz"),
}
_OUR_PRODUCERS = ("WeasyPrint", "Skia/PDF", "mechexam", "pypdf")  # release 0.1 joined papers with the last
# <title>Midterm: Class report</title>
_PAGE_TITLE = re.compile(r"<title>([^<]*)</title>")
# <text>$course$/top/mechexam/glued-beam</text>
_OUR_CATEGORY = re.compile(rb"<text>\$course\$/top/mechexam/")


@dataclass(frozen=True)
class OutputKind:
    refusal: Message  # all that is said of a file that is the teacher's
    suffixes: tuple[str, ...]  # those that are true of its content, the usual one first
    is_ours: Callable[[bytes], bool]

    def check(self, path: Path) -> None:
        """Refuses a path that holds something of the teacher's, or whose name promises another format."""
        if not self._may_replace(path):
            raise InputError(self.refusal, Place(str(path)))
        suffix = path.suffix.lower()
        if suffix in _TELLING_SUFFIXES and suffix not in self.suffixes:
            fitting = path.with_suffix(self.suffixes[0]).name
            raise InputError(Message("output_suffix_misleads", suffix=suffix, fitting=fitting), Place(str(path)))

    def _may_replace(self, path: Path) -> bool:
        if not path.exists():
            return True
        if not path.is_file():
            raise InputError(Message("output_is_not_a_file"), Place(str(path)))
        content = path.read_bytes()
        return not content or self.is_ours(content)


@only_to_handlers("pikepdf")
def title_of_our_pdf(content: bytes) -> str | None:
    """None for a PDF that another program made or saved, or that has comments."""
    import pikepdf

    # A viewer saves changes by adding to the file, and ends them with this mark again.
    if not content.startswith(b"%PDF") or content.count(b"%%EOF") != 1:
        return None
    try:
        with pikepdf.open(io.BytesIO(content)) as pdf:
            notes = [note for page in pdf.pages for note in page.obj.get("/Annots", pikepdf.Array()).as_list()]
            has_comments = any(note["/Subtype"] != "/Link" for note in notes)
            is_ours = str(pdf.docinfo.get("/Producer", "")).startswith(_OUR_PRODUCERS)
            return str(pdf.docinfo.get("/Title", "")) if is_ours and not has_comments else None
    except Exception:  # a damaged file raises errors of many classes
        return None


def _in_each_language(wording: Callable[[Translations], str]) -> Collection[str]:
    return [wording(Translations(language)) for language in get_args(Language)]


def _is_preview(content: bytes) -> bool:
    titles = [*_in_each_language(lambda words: words("preview")), *_in_each_language(lambda words: words("catalogue"))]
    return title_of_our_pdf(content) in titles


def _is_report_title(title: str) -> bool:
    return title.rpartition(": ")[2] in _in_each_language(lambda words: words.report("title"))


def _is_report_page(content: bytes) -> bool:
    page = content.decode(errors="replace")
    title = _PAGE_TITLE.search(page)
    return title is not None and _is_report_title(title[1]) and '"Exam Sans"' in page


def _is_report_pdf(content: bytes) -> bool:
    return _is_report_title(title_of_our_pdf(content) or "")


def _is_moodle_quiz(content: bytes) -> bool:
    """Moodle's own export of the same questions starts in another way, and may hold the teacher's edits."""
    if not content.startswith(b"<?xml version='1.0' encoding='UTF-8'?>\n<quiz>"):
        return False
    return 0 < len(_OUR_CATEGORY.findall(content)) == content.count(b'<question type="category">')


PREVIEW = OutputKind(Message("not_our_preview"), (".pdf",), _is_preview)
MOODLE_QUIZ = OutputKind(Message("not_our_moodle_quiz"), (".xml", ".txt"), _is_moodle_quiz)
REPORT_PAGE = OutputKind(Message("not_our_class_report"), (".html",), _is_report_page)
REPORT_PDF = OutputKind(Message("not_our_class_report"), (".pdf",), _is_report_pdf)
