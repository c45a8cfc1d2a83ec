"""One student's answers marked against their frozen paper. Nothing here touches a file or a clock."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from generator.records import Paper, PaperPart, Terms
from generator.words import Words
from grader.sheets.cells import Cell
from item_bank.kinds.base import RIGHT, Rules, Status, Verdict
from item_bank.typed.literals import habitual_mark
from item_bank.typed.notes import Note


@dataclass(frozen=True)
class Marked:
    cell: Cell
    status: Status
    points: float
    note: str


def mark_paper(paper: Paper, cells: Mapping[str, Cell], terms: Terms) -> dict[str, Marked]:
    """A mark for every part, by its label."""
    habit = habitual_mark(cell.text for cell in cells.values() if not cell.is_number)
    usual = Rules(
        decimal_mark=habit or ("," if terms.language == "es" else "."),
        require_units=terms.require_units,
        penalty=terms.penalty,
    )
    marks, words = {}, Words(terms.language)
    for part in paper.parts():
        verdict = _verdict(part, cells.get(part.label), usual)
        cell = cells.get(part.label, Cell())
        marks[part.label] = Marked(cell, verdict.status, verdict.share * part.points, words.note(verdict.note))
    return marks


def _verdict(part: PaperPart, cell: Cell | None, usual: Rules) -> Verdict:
    if cell is None:
        verdict = part.key.mark("", usual)
        return replace(verdict, note=verdict.note or Note("no_column"))
    verdict = part.key.mark(
        cell.text, replace(usual, decimal_mark=".", from_number_cell=True) if cell.is_number else usual
    )
    if cell.uncut and verdict.status == Status.WRONG and part.key.mark(cell.uncut, Rules(",")) == RIGHT:
        return Verdict(Status.AMBIGUOUS, note=Note("cut_at_comma", {"whole": cell.uncut}))
    return verdict
