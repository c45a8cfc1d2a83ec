"""Scores as JSON, as sheets, and as the files that Moodle and Canvas import."""

import json
import re
from collections.abc import Sequence
from dataclasses import asdict, dataclass

from generator.records import Paper, label_order
from generator.results import Score, points_text
from grader.course import Course
from grader.messages import Messages, listing
from grader.part_names import part_names
from grader.scores import read_scripts, score_of
from grader.sheets.headers import header_words
from grader.sheets.writing import Number, Rows

_CANVAS_COLUMNS = ("Student", "ID", "SIS User ID", "SIS Login ID", "Section")


@dataclass(frozen=True)
class Entry:
    score: Score
    paper: Paper
    email: str
    columns: dict[str, str]  # as the roster had them, by their headers `in_english`
    is_on_roster: bool

    @property
    def id_number(self) -> str:
        """Empty for a student who is known by their address alone."""
        return "" if self.score.student_id == self.email.lower() else self.score.student_id


@dataclass(frozen=True)
class Gradebook:
    title: str
    scale: float | None
    entries: list[Entry]

    @classmethod
    def of(cls, course: Course) -> "Gradebook":
        file = course.exam_file
        with course.issued() as (session, exam):
            listed = {paper.student_id for paper in exam.papers}
            entries = [
                Entry(
                    score_of(script, exam, file.grade_scale),
                    script.paper,
                    script.student.email,
                    script.student.columns,
                    script.student.student_id in listed,
                )
                for script in read_scripts(session, exam)
            ]
            return cls(exam.heading.wording["title"] or exam.id, file.grade_scale, entries)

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
        names = part_names(entry.paper for entry in self.entries if entry.score.parts)
        graded, has_email = bool(self.scale), any(entry.email for entry in self.entries)
        has_kept = any(score.kept for score in self.scores)
        identity = ["student_id", "name", *["email"] * has_email]
        rows = [[*identity, "total", "max", *["grade"] * graded, "status", *names.values(), *["kept"] * has_kept]]
        for entry in self.entries:
            score = entry.score
            totals = _numbers([score.total, score.max, *[score.grade] * graded])
            status = "absent" if score.total is None else "final" if score.final else "not final"
            earned = {q.address(part): score.parts[part.label].points for q, part in entry.paper.asked() if score.parts}
            points = _numbers([*map(earned.get, names), *[score.kept or None] * has_kept])
            rows.append([score.student_id, score.name, *[entry.email] * has_email, *totals, status, *points])
        return rows

    def moodle_rows(self, messages: Messages) -> Rows:
        rows = [[each.id_number, each.email, each.score.name, grade] for each, grade in self._for_platform(messages)]
        return [["ID number", "Email address", "Name", self.title], *rows]

    def canvas_rows(self, messages: Messages) -> Rows:
        # Canvas ignores a column named like one of its totals, and takes a last "(12)" for an assignment's id.
        title = re.sub(
            r"(?i)\b(final|current) +(score|grade|points)", r"\1-\2", re.sub(r"\((\d+)\)$", r"\1", self.title)
        )
        rows = [[*_CANVAS_COLUMNS, title]]
        for entry, grade in self._for_platform(messages):
            identity = [entry.score.name, "", entry.id_number, entry.email, ""]
            if "sis login id" in entry.columns:
                identity = [entry.columns.get(header_words(column), "") for column in _CANVAS_COLUMNS]
            rows.append([identity[0] or entry.score.name, *identity[1:], grade])
        return rows

    def _for_platform(self, messages: Messages) -> list[tuple[Entry, str]]:
        """One unknown student, or one grade out of range, stops a whole import."""
        scale = self.scale or max((score.max for score in self.scores), default=0)
        if strangers := [each.score.student_id for each in self.entries if not each.is_on_roster]:
            messages.problem(f"these are not on the roster, so enter their grades by hand: {listing(strangers, 99)}.")
        if waiting := [score.student_id for score in self.scores if not score.final]:
            messages.notice(f"these grades are not final: {listing(waiting)}. See 'mechexam review'.")
        messages.notice(f"Grades are out of {points_text(scale)}. An absent student's is empty.")
        grades = [(each, each.score.on_scale(scale)) for each in self.entries if each.is_on_roster]
        return [
            (each, "" if grade is None else Number(points_text(min(round(grade + 1e-9, 2), scale))))
            for each, grade in grades
        ]


def _numbers(values: Sequence[float | None]) -> list[str]:
    return ["" if value is None else Number(points_text(value)) for value in values]
