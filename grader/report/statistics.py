"""Classical statistics of a test and its parts. None stands for "too few to tell"."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from grader.report.responses import Floats, PartResponses, Response, Responses, by_case
from item_bank.kinds.base import Status

FEWEST_STUDENTS = 10
_NO_SPREAD = 1e-9


@dataclass(frozen=True)
class Tally:
    text: str  # as one paper has it
    count: int
    out_of: int  # the papers that could show it
    is_right: bool = False


@dataclass(frozen=True)
class PartStatistics:
    name: str
    item: str
    part: str
    ask: str
    students: int
    difficulty: float | None
    discrimination: float | None
    blank: float
    options: list[Tally]
    mistakes: list[Tally]


def correlation(x: Floats, y: Floats) -> float | None:
    if len(x) < FEWEST_STUDENTS or min(x.std(), y.std()) < _NO_SPREAD:
        return None
    return float(np.corrcoef(x, y)[0, 1])


def alpha(responses: Responses) -> float | None:
    """Cronbach's. A pool counts as one component, since its items stand in for each other."""
    items: dict[int, set[str]] = {}
    for part in responses.parts:
        items.setdefault(part.responses[0].question.entry, set()).add(part.responses[0].question.item)
    components: dict[object, Floats] = {}
    for part in responses.parts:
        entry = part.responses[0].question.entry
        for each in part.marked:
            name = entry if len(items[entry]) > 1 else part.name
            if name not in components:
                components[name] = np.zeros(len(responses.scores))
            components[name][each.student] += each.score.points
    points = np.array(list(components.values()))
    if len(responses.scores) < FEWEST_STUDENTS or len(points) < 2 or points.sum(axis=0).std() < _NO_SPREAD:
        return None
    return float(len(points) / (len(points) - 1) * (1 - points.var(axis=1).sum() / points.sum(axis=0).var()))


def rest_scores(marked: list[Response], totals: Floats) -> Floats:
    return np.array([totals[each.student] - each.score.points for each in marked])


def part_statistics(part: PartResponses, totals: Floats) -> PartStatistics:
    first = part.responses[0]
    marked = part.marked
    shares = np.array([each.share for each in marked])
    return PartStatistics(
        name=part.name,
        item=first.question.item,
        part=first.part.name,
        ask=first.part.ask,
        students=len(part.responses),
        difficulty=float(shares.mean()) if marked else None,
        discrimination=correlation(shares, rest_scores(marked, totals)),
        blank=sum(1 for each in part.responses if each.automatic == Status.BLANK) / len(part.responses),
        options=_over_cases(_options, part, lambda tally: (not tally.is_right, -tally.count)),
        mistakes=_over_cases(_mistakes, part, lambda tally: (False, -tally.count)),
    )


def _over_cases(
    count: Callable[[list[Response]], list[Tally]], part: PartResponses, order: Callable[[Tally], tuple[bool, int]]
) -> list[Tally]:
    """Each case is counted apart, and what then reads the same is added up."""
    cases = by_case(part.responses).values()
    tallies = [tally for responses in cases for tally in count(responses)]
    if len(cases) > 1:
        alike: dict[tuple[str, bool], list[Tally]] = {}
        for tally in tallies:
            alike.setdefault((tally.text, tally.is_right), []).append(tally)
        tallies = [
            Tally(text, sum(each.count for each in same), sum(each.out_of for each in same), is_right)
            for (text, is_right), same in alike.items()
        ]
    return sorted(tallies, key=order)


def _mistakes(responses: list[Response]) -> list[Tally]:
    causes = Counter(each.cause for each in responses if each.cause)
    notes = {each.cause: each.note for each in reversed(responses)}
    return [
        Tally(notes[cause] if cause.startswith("mistake") else cause, count, len(responses))
        for cause, count in causes.items()
    ]


def _options(responses: list[Response]) -> list[Tally]:
    """An option that is right on some papers and wrong on others is counted apart for each."""
    shown: Counter[tuple[str, bool]] = Counter()
    chosen: Counter[tuple[str, bool]] = Counter()
    texts: dict[tuple[str, bool], str] = {}
    for response in responses:
        typed = "" if response.automatic == Status.BLANK else response.answer.typed
        for tick in response.part.key.ticks(typed):
            which = (tick.id, tick.is_right)
            texts.setdefault(which, tick.text)
            shown[which] += 1
            if tick.is_chosen:
                chosen[which] += 1
    return [Tally(texts[which], chosen[which], count, which[1]) for which, count in shown.items()]
