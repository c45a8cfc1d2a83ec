"""Shifting and swapping the columns' labels, for the reading that fits the keys best."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from grader.intake.column_check.evidence import Evidence
from grader.intake.column_check.labelling import Column, Heading

_FURTHEST_SHIFT = 3
_SURE_WEIGHT = 2.0
_NEAR_ENOUGH = 1.0  # a shift is the likelier accident, so it wins a close call

Reading = dict[Column, str | None]  # each column's label


@dataclass(frozen=True)
class Proposal:
    changes: Reading  # only the columns that would be read otherwise
    gain: float  # in weight, less what so wide a search would find by luck


def better_reading(columns: Sequence[Column], labels: Sequence[str], evidence: Evidence) -> Proposal | None:
    """The best shift, if any helps, and then swaps for as long as one does. What the teacher named stays."""
    taken = {column.label for column in columns if column.heading is Heading.BY_HAND}
    columns = [column for column in columns if column.heading is not Heading.BY_HAND]
    labels = [label for label in labels if label not in taken]
    reading = {column: column.label for column in columns}
    if not labels or all(_is_sure(column, column.label, evidence) for column in columns):
        return None
    gain = 0.0
    # The more changes are tried, the better the luckiest of them looks.
    shift_cost = math.log(len(labels))
    swap_cost = 2 * math.log(len(labels)) - math.log(min(2, len(labels)))
    shift, weight = _best(_shifts(columns, labels), reading, evidence)
    _, swap_weight = _best(_swaps(reading, labels, evidence), reading, evidence)
    if weight > shift_cost and weight - shift_cost > swap_weight - swap_cost - _NEAR_ENOUGH:
        reading |= shift
        gain += weight - shift_cost
    while True:
        swap, weight = _best(_swaps(reading, labels, evidence), reading, evidence)
        if weight <= swap_cost:
            break
        reading |= swap
        gain += weight - swap_cost
    changes = {column: label for column, label in reading.items() if label != column.label}
    return Proposal(changes, gain) if changes else None


def _is_sure(column: Column, label: str | None, evidence: Evidence) -> bool:
    if label is None:
        return False
    return evidence.weight(column, label) > _SURE_WEIGHT and evidence.fit(column, label).share >= 0.5


def _best(candidates: Iterator[Reading], reading: Reading, evidence: Evidence) -> tuple[Reading, float]:
    """The change that adds most weight. It must fit in its own right: a poor present reading is not enough."""
    best: Reading = {}
    most = 0.0
    for candidate in candidates:
        moved = {column: label for column, label in candidate.items() if label != reading[column]}
        weights = [evidence.weight(column, label) for column, label in moved.items()]
        added = sum(weights) - _weight_given_up(moved, reading, evidence)
        if added > most and sum(weights) > _SURE_WEIGHT and not _ousts_a_fit(moved, reading, evidence):
            best = moved
            most = added
    return best, most


def _weight_given_up(moved: Reading, reading: Reading, evidence: Evidence) -> float:
    """Leaving out a part that the class failed gains nothing, unless another column holds that part."""
    total = 0.0
    for column, label in moved.items():
        weight = evidence.weight(column, reading[column])
        is_left_out = label is None and reading[column] not in moved.values()
        total += max(0.0, weight) if is_left_out else weight
    return total


def _ousts_a_fit(moved: Reading, reading: Reading, evidence: Evidence) -> bool:
    """A column of model answers fits better than any class does, and must not take the place of theirs."""
    ousted = {reading[column] for column in moved if evidence.weight(column, reading[column]) > 0}
    dropped = {reading[column] for column, label in moved.items() if label is None}
    return any(label in ousted & dropped for column, label in moved.items() if column.label is None)


def _shifts(columns: Sequence[Column], labels: Sequence[str]) -> Iterator[Reading]:
    """From some column on, the columns hold the parts in order from some label on."""
    has_counted = any(column.heading is Heading.COUNTED for column in columns)
    first_read = min((column.index for column in columns if column.label), default=0)
    run = [
        column
        for column in columns
        if column.label or column.heading is Heading.COUNTED or (not has_counted and column.index >= first_read)
    ]
    for start in range(len(run)):
        for first in range(max(0, start - _FURTHEST_SHIFT), min(len(labels), start + _FURTHEST_SHIFT + 1)):
            earlier = {column: column.label if column.label in labels[:first] else None for column in run[:start]}
            yield dict.fromkeys(run) | earlier | dict(zip(run[start:], labels[first:], strict=False))


def _swaps(reading: Reading, labels: Sequence[str], evidence: Evidence) -> Iterator[Reading]:
    """One column takes another label. The column that had it takes the label left free, or none."""
    holders = {label: column for column, label in reading.items() if label}
    open_labels = [label for label in labels if label not in holders or not _is_sure(holders[label], label, evidence)]
    for column, left in list(reading.items()):
        if _is_sure(column, left, evidence):
            continue
        for label in open_labels:
            if label == left or evidence.weight(column, label) <= 0:
                continue
            if label not in holders:
                yield {column: label}
            else:
                yield {column: label, holders[label]: left}
                if left and evidence.weight(column, label) > _SURE_WEIGHT:
                    yield {column: label, holders[label]: None}
