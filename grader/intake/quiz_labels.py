"""The part that a form's column stands for when its header is no label, but a question's words or its number."""

from collections import defaultdict
from collections.abc import Sequence

from generator.papers.records import Paper
from grader.intake.platforms.base import Position
from grader.intake.sheets.headers import header_words


def labels_by_question(papers: Sequence[Paper]) -> dict[str, str]:
    """The label for each question's `header_words`, where it has the same one on every paper."""
    labels: dict[str, set[str]] = defaultdict(set)
    for ask, label in {(part.ask, part.label) for paper in papers for part in paper.parts()}:
        labels[header_words(ask)].add(label)
    return {words: found.pop() for words, found in labels.items() if words and len(found) == 1}


def labels_by_position(papers: Sequence[Paper]) -> dict[Position, str]:
    """A quiz's second question is taken for Q2, and its boxes for the parts, or if fewer for those that take a box."""
    labels: dict[Position, set[str]] = defaultdict(set)
    for paper in papers:
        for number, question in enumerate(paper.questions, 1):
            boxed = [part for part in question.parts if part.key.has_quiz_box] or question.parts
            if len(boxed) == 1:
                labels[Position(number)].add(boxed[0].label)
            for box, part in enumerate(boxed, 1):
                labels[Position(number, box)].add(part.label)
            for box, part in enumerate(question.parts, 1):
                labels[Position(number, box, len(question.parts))].add(part.label)
    return {position: label for position, found in labels.items() if (label := _one_label(position, found))}


def _one_label(position: Position, labels: set[str]) -> str | None:
    """Shuffled papers have Q2 on some and Q2a on others. A whole question is then the first, and a box the second."""
    whole = f"Q{position.question}"
    lettered = labels - {whole}
    if whole in labels and (position.box is None or not lettered):
        return whole
    return lettered.pop() if len(lettered) == 1 else None
