"""The PDFs that can be printed. A job's `recipe` is a digest of all that goes into its file."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from importlib.metadata import version

from pydantic import TypeAdapter

from generator.digests import digest_of
from generator.html.pages import key_html, paper_html, sheet_html, sign_in_html
from generator.page_sizes import LARGE_PRINT
from generator.papers.exam import Exam
from generator.papers.records import NamedPaper, Paper
from generator.papers.results import Ink, Score
from generator.pdf.printout import Printout
from generator.sheets.geometry import Sheet

_PAPER = TypeAdapter(Paper)
_KEYS_AT_ONCE = 100  # memory grows with the pages that are laid out together


@dataclass(frozen=True)
class PaperJob:
    name: str
    exam_digest: str
    named: NamedPaper
    with_solution: bool
    score: Score | None = None
    inks: Sequence[Ink] = ()

    @cached_property
    def recipe(self) -> str:
        paper, student_id, name, arrangements = self.named
        seat = [arrangements.place, arrangements.seat, str(arrangements.large_print)]
        marked: list[str | bytes] = [repr(self.score), *(ink.jpeg for ink in self.inks)]
        return digest_of([_release(), self.exam_digest, _PAPER.dump_json(paper), student_id, name, *seat, *marked])

    @property
    def sheet(self) -> Sheet | None:
        """The answer sheet that ends it."""
        return None if self.with_solution else self.named.paper.sheet

    def printout(self, exam: Exam) -> Printout:
        return Printout(
            paper_html(exam, self.named, self.with_solution, self.score, self.inks),
            following=(sheet_html(exam, self.named, self.sheet),) if self.sheet else (),
            enlargement=LARGE_PRINT if self.named.arrangements.large_print else 1.0,
        )


@dataclass(frozen=True)
class KeyJob:
    name: str
    papers: Sequence[NamedPaper]
    recipe: str

    def printout(self, exam: Exam) -> Printout:
        starts = range(0, len(self.papers), _KEYS_AT_ONCE)
        first, *others = (key_html(exam, self.papers[start : start + _KEYS_AT_ONCE]) for start in starts)
        return Printout(first, tuple(others))


@dataclass(frozen=True)
class SignInJob:
    name: str
    room: str
    papers: Sequence[NamedPaper]
    recipe: str

    def printout(self, exam: Exam) -> Printout:
        return Printout(sign_in_html(exam, self.room, self.papers))


Job = PaperJob | KeyJob | SignInJob


@cache
def _release() -> str:
    return version("mechexam")
