"""One name for a part across the class, although its label may differ from paper to paper."""

from collections import Counter
from collections.abc import Iterable, Sequence

from generator.papers.records import Paper, PaperPart, PaperQuestion, label_order
from item_bank.errors import InputError, did_you_mean
from item_bank.messages import Message


def part_names(papers: Iterable[Paper]) -> dict[str, str]:
    """By address, in the exam file's order: its label where that is its own on every paper, or else its item."""
    labels: dict[str, set[str]] = {}
    examples: dict[str, tuple[PaperQuestion, PaperPart]] = {}
    for question, part in (asked for paper in papers for asked in paper.asked()):
        labels.setdefault(question.address(part), set()).add(part.label)
        examples[question.address(part)] = (question, part)
    label_uses = Counter(label for each in labels.values() for label in each)
    name_uses: Counter[str] = Counter()
    names = {}
    for question, part in sorted(examples.values(), key=_exam_file_order):
        address = question.address(part)
        name = f"{question.item}:{part.name}" if len(question.parts) > 1 else question.item
        name_uses[name] += 1
        if len(labels[address]) == 1 and label_uses[part.label] == 1:
            names[address] = part.label
        elif name_uses[name] > 1:
            names[address] = f"{name} ({name_uses[name]})"
        else:
            names[address] = name
    return names


def _exam_file_order(asked: tuple[PaperQuestion, PaperPart]) -> tuple[int, str, str]:
    question, part = asked
    _, letter = label_order(part.label)
    return question.entry, question.item, letter


def addresses_of(target: str, papers: Sequence[Paper]) -> set[str]:
    """Of the parts that a teacher means by `Q2`, `Q2a`, an item's id, or `item:part`."""
    named: set[str] = set()
    others: set[str] = set()
    known: set[str] = set()
    for paper in papers:
        for number, question in enumerate(paper.questions, 1):
            for part in question.parts:
                names = {f"Q{number}", part.label, question.item, f"{question.item}:{part.name}"}
                known |= names
                if target in names or target.upper() in (f"Q{number}", part.label.upper()):
                    named.add(question.address(part))
                else:
                    others.add(question.address(part))
    if not named:
        raise InputError(Message("no_such_target", target=target).then(did_you_mean(target, known)))
    if named & others:
        raise InputError(Message("target_differs", target=target, example=item_and_part(min(named))))
    return named


def item_and_part(address: str) -> str:
    """`glued-beam:tau` for the address `2/glued-beam:tau`."""
    return address.partition("/")[2]
