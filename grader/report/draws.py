"""What was drawn for each student, set beside how they did, and the words for an effect of it."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from generator.papers.records import PaperQuestion
from grader.report.fairness import Draw, Effect, find_effects
from grader.report.responses import Floats, Response, Responses, by_case
from item_bank.texts.authored import Language
from item_bank.texts.numbers import decimal_text, with_decimal_mark
from item_bank.units.reading import parse_unit

_CASES = "cases "  # begins the subject of a draw of cases, before its question and its item


@dataclass(frozen=True)
class Unfairness:
    part: str  # empty where it is an item of a pool, or a case
    given: str
    values: str  # those of the group
    success: float
    others: float
    item: str = ""  # where it is a case of this item


@dataclass(frozen=True)
class CaseResult:
    item: str
    case: str
    students: int
    success: float  # their share of the question's points


def unfairness(responses: Responses, language: Language) -> tuple[list[Unfairness], int]:
    """What depended on the draw beyond chance, and the number of comparisons."""
    elsewhere = _points_elsewhere(responses)
    described = {id(draw): (draw, names) for draw, names in _givens(responses, elsewhere, language)}
    described |= {id(draw): (draw, names) for draw, names in _pools(responses, elsewhere)}
    described |= {id(draw): (draw, names) for draw, names in _cases(responses, elsewhere)}
    effects, comparisons = find_effects([draw for draw, _ in described.values()])
    return [_described(effect, described[id(effect.draw)][1]) for effect in effects], comparisons


def _points_elsewhere(responses: Responses) -> dict[int, Floats]:
    """For each question of the exam file, every student's points on the others."""
    elsewhere: dict[int, Floats] = {}
    for part in responses.parts:
        rest = elsewhere.setdefault(part.responses[0].question.entry, responses.totals.copy())
        for each in part.responses:
            rest[each.student] -= each.score.points
    return elsewhere


def _givens(
    responses: Responses, elsewhere: dict[int, Floats], language: Language
) -> Iterator[tuple[Draw, dict[float, str]]]:
    """Each given of each part, among the papers of one case, with the words for each of its values."""
    groups = [(part.name, rows) for part in responses.parts for rows in by_case(part.marked).values()]
    for subject, marked in groups:
        first = marked[0].question
        success = np.array([each.share for each in marked])
        ability = elsewhere[first.entry][[each.student for each in marked]]
        for name in first.givens:
            drawn = [each.question.givens.get(name, 0.0) for each in marked]
            texts = [each.get(language) or next(iter(each.values())) for each in drawn if isinstance(each, dict)]
            if len(texts) == len(drawn):
                codes = {text: float(code) for code, text in enumerate(dict.fromkeys(texts))}
                values = np.array([codes[text] for text in texts])
                names = {code: text for text, code in codes.items()}
            elif not texts:
                values = np.array(drawn)
                names = {value: _quantity(value, first, name, language) for value in np.unique(values)}
            else:
                continue
            yield Draw(subject, name, values, not texts, success, ability), names


def _quantity(value: float, question: PaperQuestion, name: str, language: Language) -> str:
    unit = parse_unit(question.units[name])
    return f"{with_decimal_mark(decimal_text(value / unit.scale, 6), language)} {unit.text}".strip()


def _sittings(responses: Responses) -> list[list[Response]]:
    """The marked parts of each question of each student."""
    sat: dict[tuple[int, int, str], list[Response]] = {}
    for each in (each for part in responses.parts for each in part.marked):
        sat.setdefault((each.question.entry, each.student, each.question.item), []).append(each)
    return list(sat.values())


def _share(sitting: list[Response]) -> float:
    return sum(each.score.points for each in sitting) / sum(each.score.max for each in sitting)


def _drawn_among(
    subject: str, name: str, sittings: list[list[Response]], drawn: list[str], elsewhere: dict[int, Floats]
) -> tuple[Draw, dict[float, str]]:
    """`drawn` is what each of these students got. It comes back with those names by their codes."""
    names = sorted(set(drawn))
    values = np.array([float(names.index(each)) for each in drawn])
    ability = elsewhere[sittings[0][0].question.entry][[sitting[0].student for sitting in sittings]]
    return Draw(subject, name, values, False, np.array(list(map(_share, sittings))), ability), dict(enumerate(names))


def _pools(responses: Responses, elsewhere: dict[int, Floats]) -> Iterator[tuple[Draw, dict[float, str]]]:
    """Which item each student drew for each question."""
    entries: dict[int, list[list[Response]]] = {}
    for sitting in _sittings(responses):
        entries.setdefault(sitting[0].question.entry, []).append(sitting)
    for entry, sittings in entries.items():
        yield _drawn_among(f"pool {entry}", "", sittings, [each[0].question.item for each in sittings], elsewhere)


def _with_cases(responses: Responses) -> dict[tuple[int, str], list[list[Response]]]:
    """By question and item."""
    found: dict[tuple[int, str], list[list[Response]]] = {}
    for sitting in _sittings(responses):
        if (question := sitting[0].question).case:
            found.setdefault((question.entry, question.item), []).append(sitting)
    return found


def _cases(responses: Responses, elsewhere: dict[int, Floats]) -> Iterator[tuple[Draw, dict[float, str]]]:
    """Which case of an item each student drew."""
    for (entry, item), sittings in _with_cases(responses).items():
        cases = [each[0].question.case for each in sittings]
        yield _drawn_among(f"{_CASES}{entry} {item}", "", sittings, cases, elsewhere)


def case_results(responses: Responses) -> list[CaseResult]:
    results = []
    for (_, item), sittings in sorted(_with_cases(responses).items(), key=lambda entry: entry[0]):
        for case in sorted({each[0].question.case for each in sittings}):
            shares = [_share(each) for each in sittings if each[0].question.case == case]
            results.append(CaseResult(item, case, len(shares), float(np.mean(shares))))
    return results


def _described(effect: Effect, names: dict[float, str]) -> Unfairness:
    draw = effect.draw
    group = effect.group
    values = dict.fromkeys(names[float(each)] for each in (draw.values[group].min(), draw.values[group].max()))
    success = float(draw.success[group].mean())
    others = float(draw.success[~group].mean())
    item = draw.subject.split(" ", 2)[2] if draw.subject.startswith(_CASES) else ""
    return Unfairness(draw.subject if draw.name else "", draw.name, " – ".join(values), success, others, item)
