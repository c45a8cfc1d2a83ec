"""Columns that hold no answers at all, but ids, times or points."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from grader.intake.column_check.evidence import AnsweredRow, Evidence
from grader.intake.column_check.labelling import Column, Heading
from grader.intake.matching import id_core
from grader.intake.sheets.headers import header_words
from grader.intake.sheets.raw_rows import Row
from item_bank.typed.tidying import is_blank

_CLOCK = re.compile(r"(?<![\d:])(?!0?0:00(?::00)?$)\d\d?:[0-5]\d(?![\d.,]\d)")  # 10:20, but not a date's midnight
_DURATION = re.compile(r"\d+ (?:hours?|horas?|mins?|minutos?) \d+ (?:mins?|minutos?|secs?|segundos?)")  # 5 mins 3 secs
_PLAIN_NUMBER = re.compile(r"\d{1,3}(?:[.,]\d+)?")  # 1,5
_STATED_POINTS = re.compile(r"(\d{1,3}(?:[.,]\d+)?) ?(?:pts?|points?|puntos?|ptos?|marks?)\b", re.IGNORECASE)  # 2.0 pts
_OUT_OF = re.compile(r"([\d.,]+) ?(?:/ ?([\d.,]+)|%)")  # 8/10, 50%
_TOTAL = re.compile(r"\b(?:total|score|grade|sum|suma|puntuacion|calificacion|nota)\b")  # total score

_MOST = 0.8  # of a column's cells
_SHORTEST_TELLING_ID = 4
_FEWEST_TELLING_ROWS = 3
_FEWEST_TELLING_POINTS = 6


@dataclass(frozen=True)
class Misfit:
    column: Column
    holds: Literal["ids", "times", "points"]
    is_sure: bool


def misfits(columns: Sequence[Column], header: Row, evidence: Evidence) -> list[Misfit]:
    """The columns that were read as answers, and seem to hold something else."""
    read = [column for column in columns if column.label and evidence.fit(column, column.label).answered]
    checked = [column for column in read if column.heading is not Heading.BY_HAND]
    found = [misfit for column in checked if (misfit := _ids_or_times(column, evidence))]
    return found or _points(checked, columns, header, evidence)


def _filled(column: Column, evidence: Evidence) -> list[tuple[AnsweredRow, str]]:
    texts = ((row, row.cells[column.name].text) for row in evidence.rows)
    return [(row, text[:200]) for row, text in texts if not is_blank(text)]


def _share_right(column: Column, evidence: Evidence) -> float:
    return evidence.fit(column, column.label or "").share


def _ids_or_times(column: Column, evidence: Evidence) -> Misfit | None:
    if _share_right(column, evidence) >= 0.5:
        return None
    filled = _filled(column, evidence)
    ids = [text for row, text in filled if id_core(text) and id_core(text) in map(id_core, row.identity)]
    if len(ids) >= _MOST * len(filled):
        # Student 1 may well answer 1.
        is_long = all(len(text) >= _SHORTEST_TELLING_ID and not _looks_measured(text) for text in ids)
        return Misfit(column, "ids", True) if is_long or len(ids) >= _FEWEST_TELLING_ROWS else None
    times = [text for _, text in filled if _CLOCK.search(text) or _DURATION.fullmatch(text)]
    if len(times) >= _MOST * len(filled):
        return Misfit(column, "times", column.heading is Heading.COUNTED or len(times) >= _FEWEST_TELLING_ROWS)
    return None


def _looks_measured(text: str) -> bool:
    """Without its point, 10.01 would be the id 1001."""
    return bool(_PLAIN_NUMBER.fullmatch(text))


def _points(checked: list[Column], columns: Sequence[Column], header: Row, evidence: Evidence) -> list[Misfit]:
    if _add_up_to_a_total([column for column in columns if column.label], header, evidence):
        return [Misfit(column, "points", True) for column in checked]
    alike = [column for column in checked if _looks_like_points(column, evidence)]
    counts = {column: len(_filled(column, evidence)) for column in alike}
    if len(alike) < len(checked):
        telling = [column for column in alike if counts[column] >= _FEWEST_TELLING_ROWS]
        return [Misfit(column, "points", counts[column] >= _FEWEST_TELLING_POINTS) for column in telling]
    is_stated = all(_STATED_POINTS.search(column.header) for column in alike)
    is_sure = is_stated or sum(counts.values()) >= _FEWEST_TELLING_POINTS
    return [Misfit(column, "points", is_sure) for column in alike if is_sure or len(alike) > 1]


def _number(text: str) -> float | None:
    return float(text.replace(",", ".")) if _PLAIN_NUMBER.fullmatch(text) else None


def _looks_like_points(column: Column, evidence: Evidence) -> bool:
    """From nothing to what the part is worth, mostly in round steps."""
    stated = _STATED_POINTS.search(column.header)
    shares = []
    for row, text in _filled(column, evidence):
        value = _number(text)
        if out_of := _OUT_OF.fullmatch(text):
            value = _number(out_of[1])
            worth = _number(out_of[2] or "100")
        elif stated:
            worth = _number(stated[1])
        else:
            worth = next((part.points for part in row.paper.parts() if part.label == column.label), None)
        if value is None or not worth or value > worth:
            return False
        shares.append((value / worth, value))
    round_ones = [value for share, value in shares if share == 1 or (4 * value).is_integer()]
    is_round = len(round_ones) >= _MOST * len(shares)
    has_full_marks = any(share == 1 for share, _ in shares)
    # Where the key is itself 0 or 1, such a column may be answers.
    return is_round and (has_full_marks or bool(stated)) and _share_right(column, evidence) < 0.2


def _add_up_to_a_total(read: list[Column], header: Row, evidence: Evidence) -> bool:
    """Whether some column such as `Total` is, on every row, the sum of those that were read."""
    sums = []
    for row in evidence.rows:
        texts = [row.cells[column.name].text for column in read]
        values = [_number(text) for text in texts if not is_blank(text)]
        if None in values:
            return False
        sums.append(sum(filter(None, values)))
    # A spreadsheet will add up answers too.
    fitting = [column for column in read if evidence.weight(column, column.label) > 0]
    if not any(sums) or 2 * len(fitting) > len(read):
        return False
    taken = {column.index for column in read}
    totals = [n for n, cell in enumerate(header.cells) if n not in taken and _TOTAL.search(header_words(cell.text))]
    return any(
        all(
            math.isclose(_number(row.whole[total].text) or 0, expected, abs_tol=0.02)
            for row, expected in zip(evidence.rows, sums, strict=True)
        )
        for total in totals
    )
