"""The class's course grades, as a gradebook, so that they are exported as an exam's scores are."""

import json
from dataclasses import asdict, dataclass

from generator.papers.results import points_text
from grader.exports.gradebook import COURSE_COLUMNS, Gradebook
from grader.exports.spreadsheets import Number, Rows
from grader.totals.adding import ComponentGrade, CourseGrade, component_name
from grader.totals.explaining import working
from grader.totals.scheme import Scheme


@dataclass(frozen=True)
class CourseBook(Gradebook):
    scheme: Scheme
    grades: tuple[CourseGrade, ...]  # one for each entry

    @property
    def component_names(self) -> list[str]:
        return list(map(component_name, self.scheme.exams))

    def as_json(self) -> str:
        return json.dumps(list(map(asdict, self.grades)), ensure_ascii=False, indent=2) + "\n"

    def rows(self) -> Rows:
        header = [*COURSE_COLUMNS, *self.component_names, "working", "group"]
        rows = [header]
        for entry, grade in zip(self.entries, self.grades, strict=True):
            status = "final" if grade.final else "not final"
            outcome = [_number(grade.grade), grade.result.value, status, *map(_cell, grade.components)]
            rows.append([grade.student_id, grade.name, entry.email, *outcome, working(grade), entry.group])
        if not any(entry.group for entry in self.entries):
            rows = [row[:-1] for row in rows]
        return rows


def _cell(component: ComponentGrade) -> str:
    return "excused" if component.excused else _number(component.grade)


def _number(value: float | None) -> str:
    return "" if value is None else Number(points_text(value))
