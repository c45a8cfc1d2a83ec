"""Telling the scores and review sheets that we wrote from the teacher's files, which may look much like them."""

import json
import math
import re
from collections.abc import Collection, Sequence

from grader.exports.gradebook import CANVAS_COLUMNS, COURSE_COLUMNS, MOODLE_COLUMNS, canvas_title
from grader.exports.spreadsheets import Rows, rows_as_written

# The start of a sheet's header: student_id,name,total,max,grade,status
_SHEET_HEADER = re.compile(r"student_id,name,(email,)?total,max,(grade,)?status(,|$)")
# The header and rule of a table, in either language: "Student  Name  Q1  Total" above "-------  ----  --  -----"
_TABLE_HEADER = re.compile(rb"\w+  +\w+  .*(Total|Result\w*)( +\w+)?\n-[- ]+\n")
# 7, -0.25, or 6,67 with a decimal comma
_POINTS = re.compile(r"-?\d+([.,]\d+)?")
_JSON_FIELDS = {"student_id", "name", "paper", "total", "max", "final", "parts"}
_COURSE_JSON_FIELDS = {"student_id", "name", "grade", "result", "final", "components"}
_ROUNDING = 0.005  # of a sum of points that were each written with four decimals


def is_scores_export(content: bytes, titles: Collection[str]) -> bool:
    """In any format. `titles` are those of the course's exams."""
    if _TABLE_HEADER.match(content) or _is_json(content):
        return True
    rows = rows_as_written(content)
    return bool(rows) and (_is_sheet(rows) or _is_of_course_grades(rows) or _is_for_platform(rows, titles))


def is_unfilled_review(content: bytes, headers: Collection[Sequence[str]]) -> bool:
    rows = rows_as_written(content)
    if not rows or list(rows[0]) not in map(list, headers):
        return False
    to_fill = [column for column, name in enumerate(rows[0]) if name in ("reads", "points", "reason")]
    return not any(row[column] for row in rows[1:] for column in to_fill)


def _is_json(content: bytes) -> bool:
    try:
        scores = json.loads(content)
    except (ValueError, RecursionError):
        return False
    return isinstance(scores, list) and all(map(_is_score, scores))


def _is_score(data: object) -> bool:
    return isinstance(data, dict) and (data.keys() >= _JSON_FIELDS or data.keys() >= _COURSE_JSON_FIELDS)


def _is_sheet(rows: Rows) -> bool:
    """A mark or a column that the teacher has put in shows, since the points no longer add up."""
    header = rows[0]
    if not _SHEET_HEADER.match(",".join(header)):
        return False
    total = header.index("total")
    parts = slice(header.index("status") + 1, -1 if header[-1] == "group" else None)
    return all(_adds_up(row[parts], row[total]) for row in rows[1:])


def _is_of_course_grades(rows: Rows) -> bool:
    header = list(rows[0])
    return header[:6] == COURSE_COLUMNS and "working" in header[-2:] and header[-1] in ("working", "group")


def _adds_up(parts: Sequence[str], total: str) -> bool:
    if not _are_points([*parts, total]):
        return False
    return math.isclose(sum(map(_value, parts)), _value(total), abs_tol=_ROUNDING)


def _is_for_platform(rows: Rows, titles: Collection[str]) -> bool:
    """A class list from the platform has the same first columns, so the last must name one of our exams."""
    headers = [[*MOODLE_COLUMNS, title] for title in titles]
    headers += [[*CANVAS_COLUMNS, canvas_title(title)] for title in titles]
    return list(rows[0]) in headers and _are_points([row[-1] for row in rows[1:]])


def _are_points(cells: Sequence[str]) -> bool:
    return all(_POINTS.fullmatch(cell) for cell in cells if cell)


def _value(cell: str) -> float:
    return float(cell.replace(",", ".") or 0)
