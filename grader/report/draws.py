"""What was drawn for each student, set beside how they did, and the words for an effect of it."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from generator.papers.records import PaperQuestion
from grader.report.fairness import Draw, Effect, find_effects
from grader.report.responses import Floats, Response, Responses
from item_bank.texts.authored import Language
from item_bank.texts.numbers import decimal_text, with_decimal_mark
from item_bank.units.reading import parse_unit


@dataclass(frozen=True)
class Unfairness:
    part: str  # empty where it is an item of a pool
    given: str
    values: str  # those of the group
    success: float
    others: float


def unfairness(responses: Responses, language: Language) -> tuple[list[Unfairness], int]:
    """What depended on the draw beyond chance, and the number of comparisons."""
    elsewhere = _points_elsewhere(responses)
    described = {id(draw): (draw, names) for draw, names in _givens(responses, elsewhere, language)}
    described |= {id(draw): (draw, names) for draw, names in _pools(responses, elsewhere)}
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
    """Each given of each part, with the words for each of its values."""
    for part in responses.parts:
        if not (marked := part.marked):
            continue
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
            yield Draw(part.name, name, values, not texts, success, ability), names


def _quantity(value: float, question: PaperQuestion, name: str, language: Language) -> str:
    unit = parse_unit(question.units[name])
    return f"{with_decimal_mark(decimal_text(value / unit.scale, 6), language)} {unit.text}".strip()


def _pools(responses: Responses, elsewhere: dict[int, Floats]) -> Iterator[tuple[Draw, dict[float, str]]]:
    """Which item each student drew for each question, with the items' ids by their codes."""
    entries: dict[int, dict[tuple[int, str], list[Response]]] = {}
    for each in (each for part in responses.parts for each in part.marked):
        entries.setdefault(each.question.entry, {}).setdefault((each.student, each.question.item), []).append(each)
    for entry, sat in entries.items():
        items = sorted({item for _, item in sat})
        success = [sum(r.score.points for r in rows) / sum(r.score.max for r in rows) for rows in sat.values()]
        values = np.array([float(items.index(item)) for _, item in sat])
        ability = elsewhere[entry][[student for student, _ in sat]]
        yield Draw(f"pool {entry}", "", values, False, np.array(success), ability), dict(enumerate(items))


def _described(effect: Effect, names: dict[float, str]) -> Unfairness:
    draw = effect.draw
    group = effect.group
    values = dict.fromkeys(names[float(each)] for each in (draw.values[group].min(), draw.values[group].max()))
    success = float(draw.success[group].mean())
    others = float(draw.success[~group].mean())
    return Unfairness(draw.subject if draw.name else "", draw.name, " – ".join(values), success, others)
