"""An exam's class, kept in memory for a door that stays open. Only what has changed is read again."""

import threading
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from generator.papers.results import Score
from grader.course_files import CourseFiles
from grader.exports.gradebook import Gradebook
from grader.scanning.pile import Pile, pile_of
from grader.scoring.cases import spot_check_order
from grader.scoring.groups import group_names, of_group
from grader.scoring.part_names import part_names
from grader.scoring.scores import score_of
from grader.store.exams import StoredExam, open_course
from grader.store.versions import Version
from grader.tasks.scores import gradebook_of
from grader.values.issued import IssuedExam
from grader.values.marks import Script


@dataclass(frozen=True)
class Sitter:
    script: Script
    score: Score

    @property
    def id(self) -> str:
        return self.script.student.student_id

    @cached_property
    def labels(self) -> dict[str, str]:
        """By address."""
        return {question.address(part): part.label for question, part in self.script.paper.asked()}

    @cached_property
    def waiting(self) -> list[str]:
        """The addresses of the answers that need a person."""
        parts = self.score.parts
        return [address for address, label in self.labels.items() if parts and parts[label].needs_review]

    @cached_property
    def next_spot_check(self) -> tuple[float, str] | None:
        """Its turn among the class's, and its label."""
        return min(spot_check_order(self.script, self.score), default=None)


@dataclass(frozen=True, kw_only=True)
class ClassNow:
    issued: IssuedExam
    sitters: Mapping[str, Sitter]  # by id: all who have a paper, absent or not
    part_names: Mapping[str, str]  # by address
    other_titles: tuple[str, ...]
    scale: float | None
    version: Version

    @cached_property
    def waiting(self) -> dict[str, list[Sitter]]:
        """Whose answers need a person, by the part's address, in the exam's order."""
        found = defaultdict(list)
        for sitter in self.sitters.values():
            for address in sitter.waiting:
                found[address].append(sitter)
        return {address: found[address] for address in self.part_names if address in found}

    @property
    def count_waiting(self) -> int:
        return sum(map(len, self.waiting.values()))

    @property
    def present(self) -> list[Sitter]:
        return [sitter for sitter in self.sitters.values() if sitter.score.total is not None]

    @cached_property
    def groups(self) -> list[str]:
        return group_names(sitter.script.student for sitter in self.sitters.values())

    def in_group(self, group: str | None) -> "ClassNow":
        if group is None:
            return self
        students = of_group([sitter.script.student for sitter in self.sitters.values()], group)
        return replace(self, sitters={each.student_id: self.sitters[each.student_id] for each in students})

    @property
    def gradebook(self) -> Gradebook:
        scored = [(sitter.script, sitter.score) for sitter in self.sitters.values()]
        return gradebook_of(self.issued, scored, self.scale, self.other_titles)

    def comments_on(self, address: str) -> list[str]:
        """The teacher's reasons for this part, the most used first."""
        uses: dict[str, int] = defaultdict(int)
        for sitter in self.sitters.values():
            decision = sitter.script.decisions.get(sitter.labels.get(address, ""))
            if decision and decision.reason:
                uses[decision.reason] += 1
        return sorted(uses, key=lambda reason: -uses[reason])


class Watcher:
    """Of one exam. It sees what other programs have stored meanwhile."""

    def __init__(self) -> None:
        self._last: ClassNow | None = None
        self._lock = threading.Lock()

    def now(self, files: CourseFiles) -> ClassNow | None:
        """None until papers are issued."""
        if not files.database.exists():
            return None
        scale = files.exam_file.grade_scale
        with self._lock, open_course(files.database, writing=False) as course:
            stored = course.exam(files.exam_file.id)
            if stored is None:
                return None
            last = self._last
            version = stored.version()
            if last is None or last.scale != scale or not version.follows(last.version):
                self._last = _whole(stored, scale, version)
            elif version != last.version:
                self._last = _updated(last, stored, version)
            return self._last


def exam_ids(database: Path) -> set[str]:
    """Of all the exams that have been issued, even those whose files are gone."""
    if not database.exists():
        return set()
    with open_course(database, writing=False) as course:
        return course.exam_ids()


def pile_now(files: CourseFiles, now: ClassNow) -> Pile:
    with files.stored_exam() as stored:
        return pile_of(now.issued, stored.scans.pages())


def _whole(stored: StoredExam, scale: float | None, version: Version) -> ClassNow:
    issued = stored.issued()
    return ClassNow(
        issued=issued,
        sitters={script.student.student_id: Sitter(script, score_of(script, scale)) for script in stored.scripts()},
        part_names=part_names(issued.papers.values()),
        other_titles=tuple(stored.other_titles()),
        scale=scale,
        version=version,
    )


def _updated(last: ClassNow, stored: StoredExam, version: Version) -> ClassNow:
    scripts = stored.scripts(only=stored.marked_since(last.version))
    changed = {script.student.student_id: Sitter(script, score_of(script, last.scale)) for script in scripts}
    issued = replace(last.issued, has_answers=True) if changed and not last.issued.has_answers else last.issued
    return replace(last, issued=issued, sitters={**last.sitters, **changed}, version=version)
