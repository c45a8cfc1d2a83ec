"""Who has which paper, and the sheets made from that: the key, and the blank sheet for answers."""

from dataclasses import dataclass

from generator.papers.records import NamedPaper, labels_of
from generator.printing.folder import OutputFolder
from grader.exports.spreadsheets import Rows, csv_file, number_or_text, workbook
from grader.values.issued import IssuedExam
from item_bank.messages import Message
from item_bank.notices import Notices


@dataclass(frozen=True)
class Register:
    issued: tuple[NamedPaper, ...]  # as they were printed: the students' papers, then the spares
    sat: tuple[NamedPaper, ...]  # each student with the paper that counts for them, then the unused spares
    has_spares: bool
    require_units: bool

    @classmethod
    def of(cls, exam: IssuedExam) -> "Register":
        spares = [NamedPaper(paper) for holder, paper in exam.papers.items() if holder.spare]
        issued = []
        sat = []
        for student in exam.students:
            if own := exam.own_paper(student):
                issued.append(student.on(own))
            if student.paper:
                sat.append(student.on(exam.by_code[student.paper]))
        used = {named.paper.code for named in sat}
        unused = [named for named in spares if named.paper.code not in used]
        return cls((*issued, *spares), (*sat, *unused), bool(spares), exam.heading.terms.require_units)

    @property
    def labels(self) -> list[str]:
        return labels_of(named.paper for named in self.sat)

    def keys_of(self, named: NamedPaper) -> dict[str, str]:
        """By label, each as an answer that earns full marks."""
        return {part.label: part.key.as_typed(self.require_units) for part in named.paper.parts()}

    def key_rows(self) -> Rows:
        labels = self.labels
        rows = [["student_id", "paper", *labels]]
        for named in self.sat:
            keys = self.keys_of(named)
            rows.append([named.student_id, named.paper.code, *(number_or_text(keys.get(each, "")) for each in labels)])
        if not self.has_spares:
            for row in rows:
                del row[1]
        return rows

    def blank_rows(self) -> Rows:
        labels = self.labels
        rows = [[named.student_id, named.name, named.paper.code, *("" for _ in labels)] for named in self.sat]
        return [["student_id", "name", "paper", *labels], *rows]

    def write_sheets(self, folder: OutputFolder, notices: Notices) -> tuple[str, str]:
        """Gives the names of the key and of the blank workbook."""
        blank = self.blank_rows()
        key_name = _write_beside_edits(folder, "key", "csv", csv_file(self.key_rows()), notices)
        _write_beside_edits(folder, "answers", "csv", csv_file(blank), notices)
        return key_name, _write_beside_edits(folder, "answers", "xlsx", workbook(blank, frozen_columns=2), notices)


def _write_beside_edits(folder: OutputFolder, stem: str, suffix: str, content: bytes, notices: Notices) -> str:
    """Under the first name, such as `answers.csv` or `answers-2.csv`, that the teacher has not typed in."""
    usual = f"{stem}.{suffix}"
    name = usual
    number = 1
    while folder.is_teachers(name, content):
        number += 1
        name = f"{stem}-{number}.{suffix}"
    if name != usual:
        notices.notice(Message("edited_sheet_left_alone", edited=usual, fresh=name))
    folder.write(name, "", content)
    return name
