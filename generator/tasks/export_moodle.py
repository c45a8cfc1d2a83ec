"""Variants of items as a Moodle quiz."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from generator.html.moodle import left_out, quiz_xml
from generator.printing.folder import write_output
from generator.printing.overwriting import MOODLE_QUIZ
from generator.tasks.common import find_item, language_for
from item_bank.bank import Bank
from item_bank.chance import Chance
from item_bank.errors import InputError
from item_bank.item import Item
from item_bank.messages import Level, Message, Notice
from item_bank.notices import gathering
from item_bank.texts.authored import Language
from item_bank.variants.presentation import Presentation
from item_bank.variants.variant import draw


@dataclass(frozen=True)
class Quiz:
    xml: bytes
    question_count: int
    left_out: tuple[Message, ...]  # one for each part that Moodle cannot ask


def export_moodle(
    bank: Bank,
    names: Sequence[str],
    *,
    seed: str,
    count: int,
    language: Language | None = None,
    path: Path | None = None,
) -> Quiz:
    """A quiz with so many variants of each item. It is also written to the path, if there is one."""
    items = list(dict.fromkeys(find_item(bank, name) for name in names))
    omissions = tuple(
        Message("left_out_of_moodle", id=item.id, part=part, kind=item.file.parts[part].kind)
        for item in items
        for part in left_out(item)
    )
    with gathering(*(Notice(Level.NOTE, message) for message in omissions)):
        questions = [question for item in items for question in _questions(item, seed, count, language)]
        if not questions:
            raise InputError(Message("nothing_left_for_moodle"))
        xml = quiz_xml(questions)
        if path:
            write_output(path, xml, MOODLE_QUIZ)
    return Quiz(xml, len(questions), omissions)


def _questions(item: Item, seed: str, count: int, asked: Language | None) -> list[Presentation]:
    if len(left_out(item)) == len(item.file.parts):
        return []
    language = language_for(item, asked)
    chances = (Chance().about("moodle", seed, item.id, index) for index in range(count))
    return [Presentation(draw(item, chance), language) for chance in chances]
