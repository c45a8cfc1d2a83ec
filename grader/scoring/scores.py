"""What each student has: the automatic marks, under the teacher's decisions."""

from dataclasses import replace

from generator.papers.records import PaperPart, PaperQuestion
from generator.papers.results import PartScore, Score
from generator.translations import Translations
from grader.scoring.decisions import change_under
from grader.scoring.floors import kept_points
from grader.values.marks import Mark, Ruling, Script
from grader.values.submissions import Cell
from item_bank.kinds.base import Status
from item_bank.typed.notes import Note

_DECIMALS = 9  # enough that thirds of a point add up


def score_of(script: Script, scale: float | None = None) -> Score:
    """With a grade out of `scale`, if there is one."""
    asked = list(script.paper.asked())
    counting = [part for question, part in asked if script.ruling_on(question, part) != Ruling.VOID]
    most = round(sum(part.points for part in counting), _DECIMALS)
    student = script.student
    absent = Score(student.student_id, student.name, script.paper.code, None, most, None, True, 0.0, {})
    if not script.marks and not script.decisions:
        return absent
    words = Translations(script.terms.language)
    parts = {part.label: _part_score(script, question, part, words) for question, part in asked}
    earned = sum(part.points for part in parts.values())
    kept = sum(kept_points(script, label, part) for label, part in parts.items()) if script.floors else 0.0
    kept = round(max(0.0, min(kept, most - earned)), _DECIMALS)
    is_final = not any(part.needs_review for part in parts.values())
    score = replace(absent, total=round(earned + kept, _DECIMALS - 1), final=is_final, kept=kept, parts=parts)
    return replace(score, grade=score.on_scale(scale))


def _part_score(script: Script, question: PaperQuestion, part: PaperPart, words: Translations) -> PartScore:
    mark = script.marks.get(part.label) or _unanswered(part)
    automatic = PartScore(
        typed=mark.cell.text,
        status=mark.status,
        points=round(mark.points, _DECIMALS),
        max=round(part.points, _DECIMALS),
        note=mark.note,
        item=question.item,
        part=part.name,
        by_teacher=False,
        needs_review=mark.status.needs_teacher,
    )
    if ruling := script.ruling_on(question, part):
        return _ruled(automatic, ruling, words)
    scored = _decided(automatic, script, part, words) if part.label in script.decisions else automatic
    return replace(scored, needs_review=True) if script.open_query(part.label) else scored


def _unanswered(part: PaperPart) -> Mark:
    return Mark(Cell(), Status.BLANK if part.key.is_automatic else Status.PENDING, 0.0, "")


def _ruled(automatic: PartScore, ruling: Ruling, words: Translations) -> PartScore:
    settled = replace(automatic, note=words.note(Note(ruling)), by_teacher=True, needs_review=False)
    if ruling == Ruling.VOID:
        return replace(settled, points=0.0, max=0.0)
    return replace(settled, status=Status.CORRECT, points=settled.max)


def _decided(automatic: PartScore, script: Script, part: PaperPart, words: Translations) -> PartScore:
    decided = script.decisions[part.label]
    note = words.note(Note("by_teacher", {"reason": decided.reason})).strip()
    change = change_under(script, part)
    if change:
        if note[-1].isalnum():
            note += "."
        note += f" {words.note(change)}"
    return replace(
        automatic,
        status=_status_of(decided.share),
        points=round(decided.share * part.points, _DECIMALS),
        note=note,
        by_teacher=True,
        needs_review=change is not None,
    )


def _status_of(share: float) -> Status:
    if share == 1:
        return Status.CORRECT
    return Status.PARTIAL if share else Status.WRONG
