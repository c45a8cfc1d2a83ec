"""How well a column fits a part's keys.

The weight of a fit is a log Bayes factor: how much likelier the count of right answers is if the column holds that
part's answers than if it holds something else. Both rates are uncertain (beta distributions), so a class that did
badly weighs little against its own column, and a thousand students who share one mistake are not a thousand proofs.
"""

import math
import statistics
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from generator.papers.records import Paper
from grader.intake.column_check.labelling import Column
from grader.intake.sheets.raw_rows import Row
from grader.values.submissions import Cell
from item_bank.kinds.base import Key, Rules, Status
from item_bank.typed.tidying import is_blank

_FIRST_LOOK = 25  # answers, after which a fit that is no better than chance is given up
_TOO_MANY_TO_AGREE = 10


@dataclass(frozen=True)
class AnsweredRow:
    """One student's row, beside their paper."""

    paper: Paper
    identity: tuple[str, ...]  # their id, address and the like
    cells: dict[str, Cell]  # by the column's name
    whole: Row  # with the columns that hold no answers


class _Rate(NamedTuple):
    """What is believed of a rate before the file is seen."""

    mean: float
    firmness: float  # as if from so many answers

    def log_likelihood(self, count: float, out_of: float) -> float:
        yes = self.mean * self.firmness
        no = self.firmness - yes
        return _log_beta(yes + count, no + out_of - count) - _log_beta(yes, no)


def _log_beta(a: float, b: float) -> float:
    return math.lgamma(a) + math.lgamma(b) - math.lgamma(a + b)


_RIGHT_IN_ITS_OWN_COLUMN = _Rate(0.55, 2.2)
_RIGHT_IN_A_GOOD_CLASS = _Rate(0.68, 4)
_UNREADABLE_IN_ITS_OWN_COLUMN = _Rate(0.08, 4)
_UNREADABLE_IN_ANOTHER = _Rate(0.5, 1)


@dataclass(frozen=True)
class Fit:
    answered: int
    right: frozenset[int]  # which rows
    weight: float
    weight_in_a_good_class: float  # which seldom fails a part as badly as chance does

    @property
    def share(self) -> float:
        return len(self.right) / self.answered if self.answered else 0.0


class Evidence:
    def __init__(
        self, columns: Sequence[Column], rows: Sequence[AnsweredRow], keys: Sequence[Mapping[str, Key]], rules: Rules
    ) -> None:
        """`keys` are each row's, by label."""
        self.rows = rows
        self.keys = keys
        self.rules = rules
        self._fits: dict[tuple[str, str], Fit] = {}
        self._chances: dict[str, _Rate] = {}
        self._texts: dict[str, dict[int, str]] = {}  # each column's, by row, without the blanks
        fits = [self.fit(column, column.label) for column in columns if column.label]
        shares = [fit.share for fit in fits if fit.answered]
        self._is_good_class = len(shares) > 2 and statistics.median_high(shares) > 0.6

    def fit(self, column: Column, label: str) -> Fit:
        if (column.name, label) not in self._fits:
            self._fits[column.name, label] = self._measured(column, label)
        return self._fits[column.name, label]

    def weight(self, column: Column, label: str | None) -> float:
        """Above zero if the column seems to hold that part's answers, and below if it seems not to."""
        if label is None:
            return 0.0
        fit = self.fit(column, label)
        return fit.weight_in_a_good_class if self._is_good_class else fit.weight

    def _measured(self, column: Column, label: str) -> Fit:
        chance = self._chance(label)
        answers = [(index, text, self.keys[index].get(label)) for index, text in self._filled(column).items()]
        answers = [(index, text, key) for index, text, key in answers if key is None or key.is_automatic]
        right: set[int] = set()
        unreadable = 0
        seen = 0
        for index, text, key in answers:
            if seen == _FIRST_LOOK and label != column.label and len(right) <= chance.mean * seen:
                break
            seen += 1
            status = self._status(text, key, is_own_column=label == column.label)
            if status in (Status.CORRECT, Status.AMBIGUOUS):
                right.add(index)
            elif status is Status.UNREADABLE:
                unreadable += 1
        scale = len(answers) / seen if seen else 0
        weights = [
            _weight(scale * len(right), scale * unreadable, len(answers), expected, chance)
            for expected in (_RIGHT_IN_ITS_OWN_COLUMN, _RIGHT_IN_A_GOOD_CLASS)
        ]
        # The same letter on every row may be the name of the group.
        if len(answers) >= _TOO_MANY_TO_AGREE and len({text for _, text, _ in answers}) == 1:
            weights = [min(weight, weight / 2) for weight in weights]
        return Fit(len(answers), frozenset(right), *weights)

    def _chance(self, label: str) -> _Rate:
        if label not in self._chances:
            self._chances[label] = _chance_of([keys[label] for keys in self.keys if label in keys])
        return self._chances[label]

    def _filled(self, column: Column) -> dict[int, str]:
        if column.name not in self._texts:
            texts = (row.cells[column.name].text for row in self.rows)
            self._texts[column.name] = {index: text for index, text in enumerate(texts) if not is_blank(text)}
        return self._texts[column.name]

    def _status(self, text: str, key: Key | None, is_own_column: bool) -> Status:
        if key is None:
            return Status.UNREADABLE
        # Marking every column against every key would be slow.
        if not is_own_column and (status := key.status_at_a_glance(text)):
            return status
        return key.mark(text, self.rules).status


def _weight(right: float, unreadable: float, answered: int, expected: _Rate, chance: _Rate) -> float:
    readable = answered - unreadable
    of_right = expected.log_likelihood(right, readable) - chance.log_likelihood(right, readable)
    of_kind = _UNREADABLE_IN_ITS_OWN_COLUMN.log_likelihood(unreadable, answered)
    of_kind -= _UNREADABLE_IN_ANOTHER.log_likelihood(unreadable, answered)
    # A letter where a number belongs counts against a column. A number there is no reason to prefer it.
    return of_right + min(0.0, of_kind)


def _chance_of(keys: Sequence[Key]) -> _Rate:
    """How often something that is no answer to these keys fits them all the same."""
    chances = [key.chance_of_guess for key in keys] or [0.01]
    mean = sum(chances) / len(chances)
    letters = Counter(key.right_letters for key in keys if key.option_texts)
    # Where the right letter differs from paper to paper, no popular mistake can follow it.
    if letters.total() == len(keys) > 0 and max(letters.values()) < 0.7 * len(keys):
        return _Rate(mean, 100)
    return _Rate(mean, 2.5)
