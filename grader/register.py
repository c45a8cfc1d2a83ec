"""Who has which paper, and the sheets made from that: the key, and the blank sheet for answers."""

from dataclasses import dataclass

from generator.papers.records import NamedPaper, labels_of
from generator.printing.folder import OutputFolder
from grader.exports.spreadsheets import Rows, csv_file, number_or_text, workbook
from grader.notices import Notices
from grader.store.models import IssuedExam

KEY_SHEET = "key.csv"
_BLANK_SHEET = "answers"


@dataclass(frozen=True)
class Register:
    issued: list[NamedPaper]  # as they were printed: the students' papers, then the spares
    sat: list[NamedPaper]  # each student with the paper that counts for them, then the unused spares
    has_spares: bool
    require_units: bool

    @classmethod
    def of(cls, exam: IssuedExam) -> "Register":
        own = {paper.student_id: paper.record for paper in exam.papers}
        spares = [paper for paper in exam.papers if paper.spare]
        issued = [NamedPaper(own[s.student_id], s.student_id, s.name) for s in exam.students if s.student_id in own]
        sat = [NamedPaper(s.paper.record, s.student_id, s.name) for s in exam.students if s.paper]
        used = {named.paper.code for named in sat}
        return cls(
            issued + [NamedPaper(paper.record) for paper in spares],
            sat + [NamedPaper(paper.record) for paper in spares if paper.code not in used],
            bool(spares),
            exam.heading.terms.require_units,
        )

    @property
    def labels(self) -> list[str]:
        return labels_of(named.paper for named in self.sat)

    def key_rows(self) -> Rows:
        labels = self.labels
        rows = [["student_id", *["paper"] * self.has_spares, *labels]]
        for named in self.sat:
            keys = {part.label: number_or_text(part.key.as_typed(self.require_units)) for part in named.paper.parts()}
            code = [named.paper.code] * self.has_spares
            rows.append([named.student_id, *code, *(keys.get(label, "") for label in labels)])
        return rows

    def blank_rows(self) -> Rows:
        labels = self.labels
        rows = [[named.student_id, named.name, named.paper.code, *[""] * len(labels)] for named in self.sat]
        return [["student_id", "name", "paper", *labels], *rows]

    def write_sheets(self, folder: OutputFolder, notices: Notices) -> str:
        """Gives the name of the blank workbook."""
        folder.write(KEY_SHEET, "", csv_file(self.key_rows()))
        blank = self.blank_rows()
        for suffix, content in (("csv", csv_file(blank)), ("xlsx", workbook(blank, frozen_columns=2))):
            name, number = f"{_BLANK_SHEET}.{suffix}", 1
            while folder.is_teachers(name, content):
                number += 1
                name = f"{_BLANK_SHEET}-{number}.{suffix}"
            if number > 1:
                notices.notice(f"{_BLANK_SHEET}.{suffix} has your edits and was left alone. A blank one is {name}.")
            folder.write(name, "", content)
        return name
