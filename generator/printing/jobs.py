"""The PDFs that can be printed. A job's `recipe` is a digest of all that goes into its file."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from importlib.metadata import version

from pydantic import TypeAdapter

from generator.digests import digest_of
from generator.html.pages import key_html, paper_html
from generator.papers.exam import Exam
from generator.papers.records import NamedPaper, Paper
from generator.papers.results import Score
from generator.pdf import html_to_pdf
from generator.pdf.joining import joined

_PAPER = TypeAdapter(Paper)
_KEYS_AT_ONCE = 100  # memory grows with the pages that are laid out together


@dataclass(frozen=True)
class PaperJob:
    name: str
    exam_digest: str
    named: NamedPaper
    with_solution: bool
    score: Score | None = None

    @cached_property
    def recipe(self) -> str:
        paper, student_id, name = self.named
        return digest_of([_release(), self.exam_digest, _PAPER.dump_json(paper), student_id, name, repr(self.score)])

    def printed(self, exam: Exam) -> bytes:
        return html_to_pdf(paper_html(exam, self.named, self.with_solution, self.score))


@dataclass(frozen=True)
class KeyJob:
    name: str
    exam_digest: str
    papers: Sequence[NamedPaper]
    recipe: str

    def printed(self, exam: Exam) -> bytes:
        batches = (self.papers[start : start + _KEYS_AT_ONCE] for start in range(0, len(self.papers), _KEYS_AT_ONCE))
        return joined(html_to_pdf(key_html(exam, batch)) for batch in batches)


Job = PaperJob | KeyJob


@cache
def _release() -> str:
    return version("mechexam")
