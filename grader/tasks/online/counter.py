"""All that a student can do with their link. Each call checks the link and the time afresh, in its own transaction."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import datetime
from enum import StrEnum

from generator.digests import digest_of
from generator.papers.exam import Exam
from generator.papers.records import NamedPaper, Paper, PaperPart
from generator.papers.results import Score
from grader.course_files import CourseFiles
from grader.online.boxes import MOST_PHOTOS, longest_for, readings_of, tidied
from grader.online.phases import Phase, phase_of
from grader.scoring.scores import score_of
from grader.store.exams import StoredExam
from grader.tasks.online.hosted import HostedExam
from grader.values.events import Event, EventKind
from grader.values.hand_ins import Edit, Held, Link
from grader.values.marks import Query, Script
from grader.values.scans import Crop

LONGEST_QUERY = 1000
MOST_QUERIES = 3  # of one part


class Refusal(StrEnum):
    """Each is also the code of what the student is told."""

    NO_SUCH_LINK = "no_such_link"
    NOT_OPEN = "not_open"
    NOT_ON_PAPER = "not_on_paper"
    TOO_LONG = "too_long"
    TOO_MANY_PHOTOS = "too_many_photos"
    NO_PICTURE = "no_picture"
    NO_QUERY = "no_query"


class RefusedError(Exception):
    def __init__(self, refusal: Refusal) -> None:
        super().__init__(refusal)
        self.refusal = refusal


@dataclass(frozen=True, kw_only=True)
class Visit:
    phase: Phase
    exam: Exam  # in the student's language
    named: NamedPaper
    deadline: datetime | None
    held: Held
    readings: Mapping[str, tuple[bool, str]]
    script: Script | None  # this and the next only once marks are released, and if the student has any
    score: Score | None
    takes_queries: bool

    @property
    def receipt_code(self) -> str:
        return self.held.code(self.named.paper.code)


@dataclass(frozen=True)
class Saved:
    readings: Mapping[str, tuple[bool, str]]
    deadline: datetime  # in the exam's time zone


class Counter:
    def __init__(self, files: CourseFiles) -> None:
        self.hosted = HostedExam(files)
        self._papers: dict[str, tuple[int, Paper]] = {}  # by code, each after its edition

    def prepare(self) -> list[str]:
        """Reads the students' papers, so that a class's first saves need not. Gives the tokens that are in force."""
        with self.hosted.files.stored_exam() as stored:
            tokens = list(filter(None, stored.hand_ins.tokens().values()))
            for link in filter(None, map(stored.hand_ins.link, tokens if self.hosted.files.exam_file.window else ())):
                self._paper(stored, link)
        return tokens

    def knows(self, token: str) -> bool:
        with self.hosted.files.stored_exam() as stored:
            return stored.hand_ins.link(token) is not None

    def visit(self, token: str, now: datetime) -> Visit:
        with self._admitted(token, writing=False) as (stored, link):
            [script] = stored.scripts(only=[link.student_id])
            held = stored.hand_ins.held([link.student_id]).get(link.student_id, Held())
            exam = self.hosted.exam(stored)
            takes_queries = stored.takes_queries
        phase = self._phase(link, now)
        score = score_of(script, exam.file.grade_scale) if phase is Phase.RELEASED else None
        has_marks = score is not None and score.total is not None
        window = exam.file.window
        return Visit(
            phase=phase,
            exam=exam.in_language(script.paper.language),
            named=script.student.on(script.paper),
            deadline=window.deadline(link.extra_minutes) if window else None,
            held=held,
            readings=readings_of(script.paper, held.typed, script.terms),
            script=script if has_marks else None,
            score=score if has_marks else None,
            takes_queries=takes_queries,
        )

    def save(self, edits: Sequence[tuple[str, Edit]]) -> list[Saved | RefusedError]:
        """Each after its token. They share one transaction, since waiting for the disk is most of a save."""
        with self.hosted.files.stored_exam(writing=True) as stored:
            outcomes: list[Saved | RefusedError] = []
            for token, edit in edits:
                try:
                    outcomes.append(self._save(stored, _link(stored, token), edit))
                except RefusedError as error:
                    outcomes.append(error)
            return outcomes

    def require_photo_wanted(self, token: str, label: str, now: datetime) -> None:
        """Before the work of decoding one."""
        with self._admitted(token, writing=False) as (stored, link):
            self._photos_so_far(stored, link, label, now)

    def attach(self, token: str, label: str, photo: Crop, now: datetime) -> None:
        digest = digest_of([photo.jpeg])
        with self._admitted(token, writing=True) as (stored, link):
            photos = self._photos_so_far(stored, link, label, now)
            if digest in photos:
                return
            if len(photos) >= MOST_PHOTOS:
                raise RefusedError(Refusal.TOO_MANY_PHOTOS)
            stored.hand_ins.add_photo(link.student_id, label, digest, photo, now)

    def detach(self, token: str, label: str, digest: str, now: datetime) -> None:
        with self._admitted(token, writing=True) as (stored, link):
            if digest in self._photos_so_far(stored, link, label, now):
                stored.hand_ins.remove_photo(link.student_id, label, digest, now)

    def picture(self, token: str, digest: str, now: datetime) -> bytes | None:
        """One of the student's photos or, once marks are released, of their scanned answers."""
        with self._admitted(token, writing=False) as (stored, link):
            if photo := stored.hand_ins.photos(link.student_id, [digest]).get(digest):
                return photo.jpeg
            if self._phase(link, now) is not Phase.RELEASED:
                return None
            [script] = stored.scripts(only=[link.student_id])
            is_theirs = any(digest in script.ink(label).split() for label in script.marks)
            return next((crop.jpeg for crop in stored.scans.crops([digest])), None) if is_theirs else None

    def query(self, token: str, label: str, text: str, now: datetime) -> None:
        text = tidied(text)
        if len(text) > LONGEST_QUERY:
            raise RefusedError(Refusal.TOO_LONG)
        with self._admitted(token, writing=True) as (stored, link):
            [script] = stored.scripts(only=[link.student_id])
            is_the_time = stored.takes_queries and self._phase(link, now) is Phase.RELEASED
            if not (is_the_time and text and may_query(script, label)):
                raise RefusedError(Refusal.NO_QUERY)
            asked = Query(label=label, typed=script.typed(label), text=text)
            stored.add_event(Event(EventKind.QUERY, queries={link.student_id: [asked]}))

    def _save(self, stored: StoredExam, link: Link, edit: Edit) -> Saved:
        typed = {label: tidied(text) for label, text in edit.typed.items()}
        deadline = self._require_open(link, edit.at)
        for label, text in typed.items():
            if len(text) > longest_for(self._part(stored, link, label)):
                raise RefusedError(Refusal.TOO_LONG)
        held = stored.hand_ins.save(link.student_id, replace(edit, typed=typed))
        return Saved(readings_of(self._paper(stored, link), held, stored.heading().terms), deadline)

    def _photos_so_far(self, stored: StoredExam, link: Link, label: str, now: datetime) -> tuple[str, ...]:
        self._require_open(link, now)
        if self._part(stored, link, label).key.is_automatic:
            raise RefusedError(Refusal.NOT_ON_PAPER)
        return stored.hand_ins.held([link.student_id]).get(link.student_id, Held()).photos.get(label, ())

    def _require_open(self, link: Link, now: datetime) -> datetime:
        """Gives the student's deadline."""
        window = self.hosted.files.exam_file.window
        if window is None or phase_of(window, link.extra_minutes, link.is_released, now) is not Phase.OPEN:
            raise RefusedError(Refusal.NOT_OPEN)
        return window.deadline(link.extra_minutes).astimezone(window.zone)

    def _phase(self, link: Link, now: datetime) -> Phase:
        return phase_of(self.hosted.files.exam_file.window, link.extra_minutes, link.is_released, now)

    def _part(self, stored: StoredExam, link: Link, label: str) -> PaperPart:
        for part in self._paper(stored, link).printed_parts():
            if part.label == label:
                return part
        raise RefusedError(Refusal.NOT_ON_PAPER)

    def _paper(self, stored: StoredExam, link: Link) -> Paper:
        if link.paper not in self._papers or self._papers[link.paper][0] != link.edition:
            self._papers[link.paper] = (link.edition, stored.paper(link.paper))
        return self._papers[link.paper][1]

    @contextmanager
    def _admitted(self, token: str, writing: bool) -> Iterator[tuple[StoredExam, Link]]:
        with self.hosted.files.stored_exam(writing) as stored:
            yield stored, _link(stored, token)


def may_query(script: Script, label: str) -> bool:
    """Not of a part that is void or credited for everyone, nor while an earlier query of it waits."""
    asked = [query for query in script.queries if query.label == label]
    counts = any(
        part.label == label and not script.ruling_on(question, part) for question, part in script.paper.asked()
    )
    has_sat = bool(script.marks or script.decisions)
    return has_sat and counts and len(asked) < MOST_QUERIES and not script.open_query(label)


def _link(stored: StoredExam, token: str) -> Link:
    link = stored.hand_ins.link(token)
    if link is None:
        raise RefusedError(Refusal.NO_SUCH_LINK)
    return link
