"""Which parts a teacher means by `Q2`, `Q2a`, an item's id, or `item:part`."""

from collections.abc import Sequence

from generator.papers.records import Paper
from item_bank.errors import InputError, suggestion


def addresses_of(target: str, papers: Sequence[Paper]) -> set[str]:
    named: set[str] = set()
    others: set[str] = set()
    known: set[str] = set()
    for paper in papers:
        for number, question in enumerate(paper.questions, 1):
            for part in question.parts:
                names = {f"Q{number}", part.label, question.item, f"{question.item}:{part.name}"}
                known |= names
                is_named = target in names or target.upper() in (f"Q{number}", part.label.upper())
                (named if is_named else others).add(question.address(part))
    if not named:
        raise InputError(f"'{target}' is not a question, part or item of this exam.{suggestion(target, known)}")
    if named & others:
        example = min(named).partition("/")[2]
        raise InputError(f"{target} is not the same question on every paper. Name its item, or a part as in {example}.")
    return named
