"""Scores as JSON, as sheets, and as the files that Moodle and Canvas import."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass

from generator.papers.records import Paper, label_order
from generator.papers.results import Score, points_text
from grader.exports.spreadsheets import Number, Rows
from grader.scoring.part_names import part_names
from grader.values.students import Student
from item_bank.messages import Message
from item_bank.notices import Notices

MOODLE_COLUMNS = ("ID number", "Email address", "Name")
COURSE_COLUMNS = ["student_id", "name", "email", "grade", "result", "status"]
CANVAS_COLUMNS = ("Student", "ID", "SIS User ID", "SIS Login ID", "Section")
# Canvas ignores a column that is named like one of its totals: Final Grade
_CANVAS_TOTAL = re.compile(r"(?i)\b(final|current) +(score|grade|points)")
# It takes this for the id of an assignment: Quiz (12)
_CANVAS_ASSIGNMENT_ID = re.compile(r"\((\d+)\)$")


@dataclass(frozen=True)
class Entry:
    score: Score
    paper: Paper | None  # None for a course grade
    email: str
    columns: Mapping[str, str]  # as the roster had them, by their headers `in_english`
    group: str
    is_on_roster: bool

    @classmethod
    def of(cls, student: Student, score: Score, paper: Paper | None, is_on_roster: bool) -> "Entry":
        group = student.arrangements.group or student.arrangements.room
        return cls(score, paper, student.email, student.columns, group, is_on_roster)

    @property
    def id_number(self) -> str:
        """Empty for a student who is known by their address alone."""
        return "" if self.score.student_id == self.email.lower() else self.score.student_id

    @property
    def canvas_identity(self) -> list[str]:
        """Canvas looks at its own `ID` first, so that is given only if the roster came from Canvas."""
        if "sis login id" not in self.columns and "sis user id" not in self.columns:
            return [self.score.name, "", self.id_number, self.email, ""]
        name, *others = (self.columns.get(column.lower(), "") for column in CANVAS_COLUMNS)
        return [name or self.score.name, *others]


@dataclass(frozen=True)
class Gradebook:
    title: str
    scale: float | None
    entries: tuple[Entry, ...]
    course_titles: tuple[str, ...]  # of all the exams in the database

    @property
    def scores(self) -> list[Score]:
        return [entry.score for entry in self.entries]

    @property
    def labels(self) -> list[str]:
        return sorted({label for score in self.scores for label in score.parts}, key=label_order)

    def as_json(self) -> str:
        return json.dumps(list(map(asdict, self.scores)), ensure_ascii=False, indent=2) + "\n"

    def rows(self) -> Rows:
        """A column holds one part, wherever that stood on each paper."""
        names = part_names(entry.paper for entry in self.entries if entry.paper and entry.score.parts)
        header = ["student_id", "name", "email", "total", "max", "grade", "status", *names.values(), "kept", "group"]
        rows = [header, *(_sheet_row(entry, list(names)) for entry in self.entries)]
        is_wanted = {
            header.index("email"): any(entry.email for entry in self.entries),
            header.index("grade"): bool(self.scale),
            len(header) - 2: any(score.kept for score in self.scores),
            len(header) - 1: any(entry.group for entry in self.entries),
        }
        return [[cell for column, cell in enumerate(row) if is_wanted.get(column, True)] for row in rows]

    def moodle_rows(self, notices: Notices) -> Rows:
        grades = self._for_platform(notices)
        _say_how_moodle_matches([entry for entry, _ in grades], notices)
        rows = [[entry.id_number, entry.email, entry.score.name, grade] for entry, grade in grades]
        return [[*MOODLE_COLUMNS, self.title], *rows]

    def canvas_rows(self, notices: Notices) -> Rows:
        maximum = ["Points Possible", "", "", "", "", Number(points_text(self._out_of))]
        rows = [[*entry.canvas_identity, grade] for entry, grade in self._for_platform(notices)]
        return [[*CANVAS_COLUMNS, canvas_title(self.title)], maximum, *rows]

    @property
    def _out_of(self) -> float:
        return self.scale or max((score.max for score in self.scores), default=0)

    def _for_platform(self, notices: Notices) -> list[tuple[Entry, str]]:
        """One unknown student, or one grade out of range, stops a whole import."""
        scale = self._out_of
        if strangers := [each.score.student_id for each in self.entries if not each.is_on_roster]:
            notices.problem(Message("strangers_left_out", students=strangers))
        if waiting := [score.student_id for score in self.scores if not score.final]:
            notices.notice(Message("grades_not_final", students=waiting))
        notices.notice(Message("grades_out_of", scale=round(scale, 4)))
        grades = [(each, each.score.on_scale(scale)) for each in self.entries if each.is_on_roster]
        return [
            (each, "" if grade is None else Number(points_text(min(round(grade + 1e-9, 2), scale))))
            for each, grade in grades
        ]


def canvas_title(title: str) -> str:
    return _CANVAS_TOTAL.sub(r"\1-\2", _CANVAS_ASSIGNMENT_ID.sub(r"\1", title))


def _sheet_row(entry: Entry, addresses: Sequence[str]) -> list[str]:
    score = entry.score
    status = "final" if score.final else "not final"
    earned = {}
    if score.total is None or entry.paper is None:
        status = "absent"
    else:
        earned = {question.address(part): score.parts[part.label].points for question, part in entry.paper.asked()}
    totals = _numbers([score.total, score.max, score.grade])
    points = _numbers([*map(earned.get, addresses), score.kept or None])
    return [score.student_id, score.name, entry.email, *totals, status, *points, entry.group]


def _say_how_moodle_matches(entries: Sequence[Entry], notices: Notices) -> None:
    """Moodle matches students by one column, and refuses the whole file if a row leaves it empty."""
    without_id = [entry.score.student_id for entry in entries if not entry.id_number]
    without_email = [entry.score.student_id for entry in entries if not entry.email]
    if without_id and without_email:
        notices.problem(Message("moodle_cannot_match", without_id=without_id, without_email=without_email))
    elif without_id:
        notices.notice(Message("moodle_matches_by_email", students=without_id))


def _numbers(values: Sequence[float | None]) -> list[str]:
    return ["" if value is None else Number(points_text(value)) for value in values]
