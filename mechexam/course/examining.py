"""`Course`'s methods for one exam, from printing it to its report."""

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Annotated

from pydantic import Field

from generator.papers.length import length_of
from generator.papers.results import Score
from grader.exports.formats import format_named_by
from grader.intake.awards import Award, Transcript
from grader.report.page import findings
from grader.scoring.cases import Case
from grader.tasks import (
    confirm,
    export,
    feedback,
    generate,
    grade,
    history,
    import_review,
    override,
    place,
    regrade,
    report,
    review,
    scan,
)
from grader.tasks.history import Entry
from grader.tasks.issue import IssueOptions
from grader.tasks.key import read_key
from grader.tasks.scores import notices_on_scores, read_gradebook
from item_bank.errors import InputError
from item_bank.messages import Message
from mechexam.course.base import Base, File, Outcome, notes_among, one_or_more, outcome
from mechexam.course.words import checked, phrase
from mechexam.language import teacher_language
from mechexam.statuses import total

_MOST_SPARES = 2000


class Examining(Base):
    def minutes(self) -> int:
        """How long a prepared student should need. Items that state no `minutes` are not counted.

        >>> course.minutes()
        0
        """
        with self._files() as files:
            return length_of(files.load_exam()).minutes

    @checked
    def generate(
        self,
        roster: File,
        pdf: bool = True,
        *,
        spares: Annotated[int, Field(ge=0, le=_MOST_SPARES)] = 0,
        solutions: bool = False,
        reword: bool = False,
        replace: bool = False,
        same_class: bool = False,
        columns: Mapping[str, str] | None = None,
        sheet: str | None = None,
    ) -> Outcome:
        """Issues a paper for each student who has none, and prints what is missing. Counts the new papers.

        The options are those of `mechexam generate`. `columns` says what a column holds, as `{"NIA": "student_id"}`.

        >>> done = course.generate("roster.csv", pdf=False, spares=1)
        >>> done.count, done.path.name
        (1, 'sample')
        """
        options = IssueOptions(spares=spares, replace=replace, reword=reword, same_class=same_class)
        printing = generate.Printing(solutions=solutions) if pdf else None
        with self._files() as files:
            if solutions and not pdf:
                raise InputError(Message("solutions_need_pdf"))
            done = generate.generate(files, Path(roster), options, printing, _mappings(columns), sheet)
        return outcome(done.new_papers, done.notices, done.folder)

    def key(self) -> dict[str, dict[str, str]]:
        """The right answers by label, for each student's id, and for the code of each unused spare.

        >>> course.key()["0429"]
        {'Q1a': '79.5775', 'Q1b': '0.568411'}
        """
        with self._files() as files:
            register = read_key(files)
        return {named.student_id or named.paper.code: register.keys_of(named) for named in register.sat}

    @checked
    def grade(
        self,
        answers: File,
        *,
        dry_run: bool = False,
        strict: bool = False,
        columns: Mapping[str, str] | None = None,
        sheet: str | None = None,
    ) -> Outcome:
        """Marks a file of answers, and stores the marks. Counts the students who were graded.

        A row that is in doubt is left out and listed in `problems`. With `strict` it raises, and nothing is stored.

        >>> done = course.grade("answers.csv", strict=True, columns={"student_id": "student_id"})
        >>> done.count, done.problems
        (2, ())
        """
        with self._files() as files:
            done = grade.grade(files, Path(answers), dry_run, strict, _mappings(columns), sheet)
        return outcome(done.students, done.notices)

    @checked
    def scan(self, *scans: File | Sequence[File]) -> Outcome:
        """Reads and marks scanned answer sheets, from files, folders and zips. Counts the students who are complete.

        Missing, doubled and unplaced pages are listed in `problems`. With no file, it only says where the pile stands.

        >>> done = course.scan("photos")
        >>> done.count, done.problems[0][:43]
        (1, 'Scan 3 (photos/3.jpg) could not be placed. ')
        """
        paths = [Path(path) for each in scans for path in ([each] if isinstance(each, str | PathLike) else each)]
        with self._files() as files:
            return _scan_outcome(scan.scan(files, paths))

    @checked
    def place(
        self, number: int, student_id: str | None, *, page: int | None = None, paper: str | None = None
    ) -> Outcome:
        """Says whose the scanned page with this number is, or with None sets it aside. It counts as `scan` does.

        The options are those of `mechexam place`.

        >>> course.place(3, "1187", page=2).count
        1
        """
        with self._files() as files:
            return _scan_outcome(place.place(files, number, student_id, page, paper))

    @checked
    def scores(self, *, group: str | None = None) -> list[Score]:
        """One for each student, with the fields of `mechexam scores --format json`. An absent one's `total` is None.

        >>> score = course.scores()[1]
        >>> score.student_id, score.total, score.max, score.final
        ('1187', 1.0, 2.0, False)
        >>> score.parts["Q1a"].points, score.parts["Q1b"].status == "unreadable"
        (1.0, True)
        """
        with self._files() as files:
            return read_gradebook(files, group).scores

    def review(self) -> list[Case]:
        """The answers that wait for a person. Settle one with `override`.

        >>> [(case.student_id, case.label, case.typed, case.key, case.why) for case in course.review()]
        [('1187', 'Q1b', '0.5 or 0.6', '0.5684 mm', 'unreadable')]
        """
        with self._files() as files:
            return list(review.review(files).cases)

    @checked
    def spot_check(self, count: Annotated[int, Field(ge=1)]) -> list[Case]:
        """A random few of the scanned answers that were marked alone. Settle one with `confirm`.

        >>> [(case.typed, case.why) for case in course.spot_check(20) if case.label == "Q1a"]
        [('42', 'correct')]
        """
        with self._files() as files:
            return list(review.review(files, count).cases)

    @checked
    def confirm(self, student_id: str, label: str, text: str | None = None) -> Outcome:
        """Says what a scanned answer says, or with None agrees with our reading. It is marked by the usual rules.

        >>> course.confirm("0429", "Q2a", "79.53").count
        1
        """
        with self._files() as files:
            return outcome(1, confirm.confirm(files, Transcript(student_id, label, text)).notices)

    @checked
    def export_review(self, path: File) -> Outcome:
        """Writes those answers to an xlsx or CSV sheet, unless there are none, and counts them.

        >>> course.export_review("review.csv").count
        1
        """
        with self._files() as files:
            queue = review.write_review_sheet(files, Path(path))
        return outcome(len(queue.cases), queue.notices, Path(path) if queue.cases else None)

    @checked
    def import_review(self, path: File) -> Outcome:
        """Stores the points of a filled sheet, and counts them. If a row is at fault, it stores none.

        >>> with open("marks.csv", "w") as sheet:
        ...     print("student_id,part,points", "1187,Q1b,0.5", sep="\\n", file=sheet)
        >>> course.import_review("marks.csv").count
        1
        """
        with self._files() as files:
            done = import_review.import_review(files, Path(path))
        return outcome(done.stored, done.notices)

    @checked
    def override(self, student_id: str, label: str, points: float | None, reason: str) -> Outcome:
        """Gives your own points for a part, or with None goes back to the automatic mark. The student sees `reason`.

        >>> course.override("1187", "Q1b", 0.5, "One of the two is close").count
        1
        >>> course.scores()[1].total
        1.5
        """
        award = Award(student_id, label, "auto" if points is None else str(points), reason)
        with self._files() as files:
            if not reason.strip():
                raise InputError(Message("reason_is_empty"))
            return outcome(1, override.override(files, award).notices)

    @checked
    def regrade(
        self,
        *,
        void: str | Sequence[str] = (),
        credit: str | Sequence[str] = (),
        restore: str | Sequence[str] = (),
        new_edition: str | Sequence[str] = (),
        never_lower: bool = False,
        dry_run: bool = False,
    ) -> Outcome:
        """Marks the stored answers again, by today's files. Counts the totals that change, and notes each.

        The options are those of `mechexam regrade`.

        >>> course.regrade(void="Q1b", dry_run=True).notes
        ('Q1b is void', '0429: 2 / 2 -> 1 / 1', '1187: 1 / 2 -> 1 / 1')
        """
        options = regrade.RegradeOptions(
            void=one_or_more(void),
            credit=one_or_more(credit),
            restore=one_or_more(restore),
            new_editions=one_or_more(new_edition),
            never_lower=never_lower,
            dry_run=dry_run,
        )
        with self._files() as files:
            done = regrade.regrade(files, options)
        totals = list(filter(None, map(_change_of_total, done.scores)))
        settings = [phrase(setting.message) for setting in done.settings]
        return Outcome(len(totals), (*notes_among(done.notices), *settings, *totals))

    @checked
    def export(self, path: File, format: str | None = None, *, group: str | None = None) -> Outcome:
        """Writes the scores as `csv`, `csv-semicolon`, `xlsx`, `json`, `moodle` or `canvas`, and counts the students.

        By default the file's name decides. It never replaces a file that is not an earlier export.

        >>> course.export("grades.csv", format="moodle").notes[-1]
        "Grades are out of 2. An absent student's is empty."
        """
        with self._files() as files:
            book = read_gradebook(files, group)
            exported = export.export_scores(book, format or format_named_by(Path(path)))
            export.save_export(book, exported, Path(path))
            return outcome(len(book.entries), (*notices_on_scores(files), *exported.notices), Path(path))

    def feedback(self) -> Outcome:
        """Prints the marks, reasons and worked solution of each student who sat, and counts those students.

        >>> sorted(pdf.name for pdf in course.feedback().path.iterdir())
        ['0429.pdf', '1187.pdf']
        """
        with self._files() as files:
            done = feedback.feedback(files)
        return outcome(done.students, done.notices, done.folder)

    @checked
    def history(self, student_id: str) -> list[Entry]:
        """Every answer and mark that a student has had, the oldest first.

        >>> [(entry.label, entry.typed, entry.status, entry.points) for entry in course.history("0429")]
        [('Q1a', '79.6', 'correct', 1.0), ('Q1b', '0.568', 'correct', 1.0)]
        """
        with self._files() as files:
            return [entry for each in history.history(files, student_id).chapters for entry in each.entries]

    @checked
    def report(self, *, group: str | None = None) -> Outcome:
        """Writes the class report as HTML and PDF. Counts the students who sat, and notes what to act on.

        >>> done = course.report()
        >>> done.count, done.path.name
        (2, 'report.html')
        """
        with self._files() as files:
            done = report.write_report(files, group)
        problems = (phrase(done.why_no_pdf),) if done.why_no_pdf else ()
        return Outcome(len(done.report.scores), tuple(findings(done.report, teacher_language())), problems, done.page)


def _scan_outcome(done: scan.Scanned) -> Outcome:
    return outcome(len(done.pile.complete), (*done.notices, *done.standing))


def _change_of_total(change: regrade.ScoreChange) -> str | None:
    before = total(change.before.total, change.before.max)
    after = total(change.after.total, change.after.max)
    return None if before == after else f"{change.before.student_id}: {before} -> {after}"


def _mappings(columns: Mapping[str, str] | None) -> list[str]:
    return [f"{header}={role}" for header, role in (columns or {}).items()]
