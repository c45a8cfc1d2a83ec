"""What each student has: the automatic marks, under the teacher's decisions."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from sqlalchemy.orm import Session

from generator.papers.records import Paper, PaperPart, PaperQuestion
from generator.papers.results import PartScore, Score
from generator.translations import Translations
from grader.marking import Marked
from grader.store.decisions import current_decisions, current_floors
from grader.store.marks import current_marks
from grader.store.models import Decision, Floor, IssuedExam, Student
from grader.values.submissions import Cell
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
    floors: Sequence[Floor]

    @property
    def cells(self) -> dict[str, Cell]:
        return {label: mark.cell for label, mark in self.marks.items()}

    def typed(self, label: str) -> str:
        return self.marks[label].cell.text if label in self.marks else ""

    def automatic_share(self, part: PaperPart) -> float:
        return self.marks[part.label].points / part.points if part.label in self.marks else 0.0

    def change_under(self, part: PaperPart) -> Note | None:
        """Why the teacher should look again at the points that they gave, if they should."""
        decided = self.decisions.get(part.label)
        if decided is None:
            return None
        if decided.typed != self.typed(part.label):
            return Note("answer_changed", {"was": decided.typed})
        if decided.share < 1 and decided.key != part.key.as_typed():
            return Note("key_changed")
        automatic = self.automatic_share(part)
        has_risen = automatic > decided.share + 1e-9 and not math.isclose(automatic, decided.automatic_share)
        return Note("mark_changed") if has_risen else None

    def kept(self, label: str, part: PartScore) -> float:
        """What is left of the points that regrades kept for a part. A new answer or a later override ends them."""
        decided, level = self.decisions.get(label), part.points
        for floor in self.floors:
            is_overridden = decided is not None and decided.event_id > floor.event_id
            if (floor.label, floor.typed, floor.out_of) == (label, part.typed, part.max) and not is_overridden:
                level += max(0.0, min(floor.points, floor.up_to - level))
        return level - part.points


def read_scripts(session: Session, exam: IssuedExam, only: int | None = None) -> list[Script]:
    """Those of every student with a paper, or of the one whose row is `only`."""
    marks = current_marks(session, exam, only)
    decisions, floors = current_decisions(session, exam), current_floors(session, exam)
    papers = {paper.id: paper for paper in exam.papers} if only is None else {}  # one query, not one a student
    sitters = ((s, papers.get(s.paper_id or 0) or s.paper) for s in exam.students if only in (None, s.id))
    return [
        Script(s, paper.record, marks.get(s, {}), decisions.get(s, {}), floors.get(s, []))
        for s, paper in sitters
        if paper
    ]


def score_of(script: Script, exam: IssuedExam, scale: float | None = None) -> Score:
    words, paper = Translations(exam.heading.terms.language), script.paper
    asked = list(paper.asked())
    is_present = bool(script.marks or script.decisions)
    parts = {
        part.label: _part_score(script, question, part, exam.rulings.get(question.address(part)), words)
        for question, part in (asked if is_present else ())
    }
    most = round(sum(p.points for q, p in asked if exam.rulings.get(q.address(p)) != VOID), _DECIMALS)
    earned = sum(part.points for part in parts.values())
    kept = sum(script.kept(label, part) for label, part in parts.items()) if script.floors else 0.0
    kept = round(max(0.0, min(kept, most - earned)), _DECIMALS)
    total = round(earned + kept, _DECIMALS - 1) if is_present else None
    final = not any(part.needs_review for part in parts.values())
    score = Score(script.student.student_id, script.student.name, paper.code, total, most, None, final, kept, parts)
    return replace(score, grade=score.on_scale(scale))


def _part_score(
    script: Script, question: PaperQuestion, part: PaperPart, ruling: str | None, words: Translations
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
        share, change = decided.share, script.change_under(part)
        status, points = Status.CORRECT if share == 1 else Status.PARTIAL if share else Status.WRONG, share * most
        note, needs_review = words.note(Note("by_teacher", {"reason": decided.reason})).strip(), change is not None
        if change:
            note += f"{'.' * note[-1].isalnum()} {words.note(change)}"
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
