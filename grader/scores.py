"""What each student has: the automatic marks, under the teacher's decisions."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from sqlalchemy.orm import Session

from generator.records import Paper, PaperPart, PaperQuestion
from generator.results import PartScore, Score
from generator.words import Words
from grader.marking import Marked
from grader.sheets.cells import Cell
from grader.store.decisions import WHOLE_PAPER, current_decisions
from grader.store.marks import current_marks
from grader.store.models import Decision, IssuedExam, Student
from item_bank.kinds.base import Status
from item_bank.typed.notes import Note

VOID, CREDITED = "void", "credited"
_DECIMALS = 9  # enough that thirds of a point add up


@dataclass(frozen=True)
class Script:
    """One student's paper, with all that is stored about it."""

    student: Student
    paper: Paper
    marks: Mapping[str, Marked]
    decisions: Mapping[str, Decision]

    @property
    def cells(self) -> dict[str, Cell]:
        return {label: mark.cell for label, mark in self.marks.items()}

    def typed(self, label: str) -> str:
        return self.marks[label].cell.text if label in self.marks else ""

    def has_changed_under(self, label: str) -> bool:
        """Whether the answer is no longer the one that the teacher gave points for."""
        return label in self.decisions and self.decisions[label].typed != self.typed(label)


def read_scripts(session: Session, exam: IssuedExam, only: int | None = None) -> list[Script]:
    """Those of every student with a paper, or of the one whose row is `only`."""
    marks, decisions = current_marks(session, exam, only), current_decisions(session, exam)
    papers = {paper.id: paper for paper in exam.papers} if only is None else {}  # one query, not one a student
    sitters = ((s, papers.get(s.paper_id or 0) or s.paper) for s in exam.students if only in (None, s.id))
    return [Script(s, paper.record, marks.get(s, {}), decisions.get(s, {})) for s, paper in sitters if paper]


def score_of(script: Script, exam: IssuedExam, scale: float | None = None) -> Score:
    words, paper = Words(exam.heading.terms.language), script.paper
    asked = list(paper.asked())
    is_present = bool(script.marks or script.decisions)
    parts = {
        part.label: _part_score(script, question, part, exam.rulings.get(question.address(part)), words)
        for question, part in (asked if is_present else ())
    }
    most = round(sum(p.points for q, p in asked if exam.rulings.get(q.address(p)) != VOID), _DECIMALS)
    earned = sum(part.points for part in parts.values())
    floor = script.decisions.get(WHOLE_PAPER)
    kept = round(max(0.0, min(floor.points or 0.0, most - earned)), _DECIMALS) if floor else 0.0
    total = round(earned + kept, _DECIMALS - 1) if is_present else None
    final = not any(part.needs_review for part in parts.values())
    score = Score(script.student.student_id, script.student.name, paper.code, total, most, None, final, kept, parts)
    return replace(score, grade=score.on_scale(scale))


def _part_score(
    script: Script, question: PaperQuestion, part: PaperPart, ruling: str | None, words: Words
) -> PartScore:
    mark = script.marks.get(part.label) or Marked(
        Cell(), Status.BLANK if part.key.is_automatic else Status.PENDING, 0.0, ""
    )
    status, points, most, note = mark.status, mark.points, part.points, mark.note
    needs_review, decided = status.needs_teacher, script.decisions.get(part.label)
    if ruling:
        points = most = 0.0 if ruling == VOID else most
        status, note, needs_review = status if ruling == VOID else Status.CORRECT, words.note(Note(ruling)), False
    elif decided:
        # If the part's weight is mended later, the teacher's mark keeps its share.
        share = (decided.points or 0.0) / decided.out_of
        status, points = Status.CORRECT if share == 1 else Status.PARTIAL if share else Status.WRONG, share * most
        needs_review = script.has_changed_under(part.label)
        note = words.note(Note("by_teacher", {"reason": decided.reason})).strip()
        if needs_review:
            note += " " + words.note(Note("answer_changed", {"was": decided.typed}))
    return PartScore(
        typed=mark.cell.text,
        status=status,
        points=round(points, _DECIMALS),
        max=round(most, _DECIMALS),
        note=note,
        item=question.item,
        part=part.name,
        by_teacher=bool(ruling or decided),
        needs_review=needs_review,
    )
