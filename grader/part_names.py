"""One name for a part across the class, although its label may differ from paper to paper."""

from collections import Counter
from collections.abc import Iterable

from generator.papers.records import Paper, PaperPart, PaperQuestion, label_order


def part_names(papers: Iterable[Paper]) -> dict[str, str]:
    """By address, in the exam file's order: its label where that is its own on every paper, or else its item."""
    labels: dict[str, set[str]] = {}
    examples: dict[str, tuple[PaperQuestion, PaperPart]] = {}
    for question, part in (asked for paper in papers for asked in paper.asked()):
        labels.setdefault(question.address(part), set()).add(part.label)
        examples[question.address(part)] = question, part
    label_uses, name_uses = Counter(label for each in labels.values() for label in each), Counter[str]()
    names = {}
    for question, part in sorted(examples.values(), key=lambda e: (e[0].entry, e[0].item, label_order(e[1].label)[1])):
        address, name = question.address(part), question.item + (f":{part.name}" if len(question.parts) > 1 else "")
        name_uses[name] += 1
        is_fixed = len(labels[address]) == 1 and label_uses[part.label] == 1
        names[address] = part.label if is_fixed else name + (f" ({name_uses[name]})" if name_uses[name] > 1 else "")
    return names
