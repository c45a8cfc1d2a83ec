"""A student of one exam."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from generator.papers.arrangements import Arrangements
from generator.papers.records import NamedPaper, Paper
from item_bank.texts.folding import folded


@dataclass(frozen=True)
class Student:
    student_id: str
    name: str = ""
    email: str = ""
    columns: Mapping[str, str] = field(default_factory=dict, hash=False)  # how a learning platform knows them
    paper: str | None = None  # the code of the paper that counts for them: their own, or a spare
    arrangements: Arrangements = field(default_factory=Arrangements)

    def on(self, paper: Paper) -> NamedPaper:
        return NamedPaper(paper, self.student_id, self.name, self.arrangements)

    def is_same_person(self, other: "Student") -> bool:
        """Of two with a like id or address. One list may give more of a name than another."""
        shorter, longer = sorted((set(folded(each.name).replace(",", " ").split()) for each in (self, other)), key=len)
        return self.student_id == other.student_id or shorter <= longer

    def __str__(self) -> str:
        return f"{self.student_id} ({self.name})" if self.name else self.student_id
