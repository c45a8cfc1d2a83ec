"""An exam as it stands in the course."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from generator.papers.drawing import Holder
from generator.papers.records import Heading, Paper
from grader.values.marks import Ruling
from grader.values.students import Student
from item_bank.errors import InputError
from item_bank.files.editions import Edition
from item_bank.messages import Message
from item_bank.texts.authored import Language


@dataclass(frozen=True)
class IssuedExam:
    id: str
    heading: Heading
    source_digest: str
    rulings: Mapping[str, Ruling]  # by the address of a part
    papers: Mapping[Holder, Paper]  # in the order of issue
    students: tuple[Student, ...]
    editions: Mapping[str, Edition]  # by item. An exam of release 0.1 has none until it is next generated
    worded_otherwise: frozenset[str]  # items whose edition gives the keys, but not the words that were printed
    is_regraded: bool
    has_answers: bool

    @cached_property
    def by_code(self) -> dict[str, Paper]:
        return {paper.code: paper for paper in self.papers.values()}

    @cached_property
    def holders(self) -> dict[str, Holder]:
        """Whom each paper was drawn for, by its code."""
        return {paper.code: holder for holder, paper in self.papers.items()}

    def own_paper(self, student: Student) -> Paper | None:
        """None for someone who was not on the roster."""
        return self.papers.get(Holder(student.student_id))

    def check_may_sit(self, student: Student, code: str) -> None:
        """Raises InputError unless the paper is their own or a spare."""
        if code not in self.holders:
            raise InputError(Message("no_such_paper", code=code[:20]))
        holder = self.holders[code].student_id
        if holder not in (None, student.student_id):
            raise InputError(Message("paper_of_another", code=code, holder=holder, student=str(student)))

    def language_of(self, code: str) -> Language:
        return self.by_code[code].language or self.heading.terms.language

    def is_spare(self, code: str) -> bool:
        return self.holders[code].spare is not None
