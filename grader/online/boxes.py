"""The boxes of a student's page: what may stand in them, how that is read, and the cells that they become."""

import unicodedata
from collections.abc import Mapping

from generator.papers.records import Paper, PaperPart, Terms
from generator.translations import Translations
from grader.scoring.marking import answers_on
from grader.values.hand_ins import Held
from grader.values.readings import Reading, Trouble
from grader.values.submissions import Cell
from item_bank.typed.notes import UnreadableError
from item_bank.typed.tidying import is_blank

LONGEST_ANSWER = 200
LONGEST_WORKING = 2000
MOST_PHOTOS = 6  # of one part


def longest_for(part: PaperPart) -> int:
    return LONGEST_ANSWER if part.key.is_automatic else LONGEST_WORKING


def tidied(text: str) -> str:
    """Without control characters, but with its line breaks."""
    lines = text.replace("\t", " ").splitlines()
    return "\n".join(
        "".join(each for each in line if unicodedata.category(each) not in ("Cc", "Cs")) for line in lines
    ).strip()


def readings_of(paper: Paper, typed: Mapping[str, str], terms: Terms) -> dict[str, tuple[bool, str]]:
    """For each box with an answer: whether it can be read, and how or why not. It says nothing of the key."""
    words = Translations(paper.under(terms).language)
    readings = {}
    for label, answer in answers_on(paper, {label: Cell(text) for label, text in typed.items()}, terms).items():
        if is_blank(answer.typed) or not answer.key.is_automatic:
            continue
        try:
            reading = answer.key.reading(answer.typed, answer.rules, words.language)
            readings[label] = (True, words.practice("read_as", reading=reading))
        except UnreadableError as error:
            readings[label] = (False, words.note(error.note))
    return readings


def cells_of(paper: Paper, held: Held, is_first: bool) -> dict[str, Cell]:
    """Later, only the boxes that have changed, so that what the teacher has corrected meanwhile stays."""
    if is_first and not held.answered:
        return {}
    cells = {}
    for part in paper.printed_parts():
        if is_first or part.label in held.uncollected:
            photos = held.photos.get(part.label)
            reading = Reading(photos, trouble=Trouble.IN_FRAME) if photos else None
            cells[part.label] = Cell(held.typed.get(part.label, ""), reading=reading)
    return cells
