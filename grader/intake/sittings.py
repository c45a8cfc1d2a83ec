"""Entries gathered into sittings: one student, the paper that they sat, and their answers."""

from collections import defaultdict
from dataclasses import dataclass, replace

from generator.papers.codes import read_code
from grader.intake.answers import AnswersFile, Entry
from grader.intake.damaged_ids import damage_to
from grader.intake.matching import Directory, name_words
from grader.intake.platforms.base import Attempt
from grader.intake.roster import MAX_ID_LENGTH
from grader.intake.sheets.times import latest
from grader.notices import Notices, listing
from grader.store.models import IssuedExam, IssuedPaper, Student
from grader.values.submissions import Cell
from item_bank.errors import InputError
from item_bank.messages import Place
from item_bank.typed.tidying import is_blank

_NO_PAPER = "none"  # in the `paper` column, takes back a spare that was tied to the wrong student


@dataclass(frozen=True)
class Sitting:
    student: Student
    paper: IssuedPaper | None
    cells: dict[str, Cell]
    entry: Entry  # the last, if it has several

    @property
    def place(self) -> Place:
        return self.entry.place


def gather_sittings(exam: IssuedExam, file: AnswersFile, notices: Notices) -> list[Sitting]:
    return _Gatherer(exam, file, notices).sittings()


def _has_answers(entry: Entry) -> bool:
    return not all(is_blank(cell.text) for cell in entry.cells.values())


def _never_began(entry: Entry) -> bool:
    """Opening a quiz and leaving it is no more a zero than staying away is."""
    if entry.paper.lower() == _NO_PAPER:
        return False
    return entry.attempt is Attempt.NEVER_BEGUN or (entry.attempt is Attempt.UNFINISHED and not _has_answers(entry))


class _Gatherer:
    def __init__(self, exam: IssuedExam, file: AnswersFile, notices: Notices) -> None:
        self.exam, self.file, self.messages = exam, file, notices
        self.directory = Directory(exam.students)
        self.papers = {paper.code: paper for paper in exam.papers}
        self.own_papers = {paper.student_id: paper for paper in exam.papers if paper.student_id}
        self.sitters = {student.paper.code: student for student in exam.students if student.paper}

    def sittings(self) -> list[Sitting]:
        rows: dict[Student, list[Sitting]] = defaultdict(list)
        empty = []
        never_begun = []
        for entry in self.file.entries:
            if _never_began(entry):
                never_begun.append(entry)
                continue
            if self._says_nothing(entry):
                empty.append(entry)
                continue
            if self._is_key_of_unused_spare(entry):
                continue
            try:
                sitting = self._identify(entry)
            except InputError as error:
                self.messages.problem(f"{error.cause} This row was left out.", entry.place)
            else:
                rows[sitting.student].append(sitting)
        if ids := self._absent(empty, rows):
            self.messages.notice(
                f"Rows with no answers were skipped: {listing(ids)}. "
                "For a paper that was handed in blank, type - in one of its cells."
            )
        if ids := self._absent(never_begun, rows):
            self.messages.notice(f"These never answered, so they are absent or keep their marks: {listing(ids)}.")
        merged = list(filter(None, map(self._merge, rows.values())))
        return self._with_papers_unshared(merged)

    def _says_nothing(self, entry: Entry) -> bool:
        """An untouched row of the blank sheet is an absent student, not a zero."""
        was_handed_in = self.file.is_form or self.file.has_row_for_each_answer
        return entry.is_empty and not was_handed_in and entry.paper.lower() != _NO_PAPER

    def _is_key_of_unused_spare(self, entry: Entry) -> bool:
        """Our own key file has such rows, and must grade cleanly."""
        paper = self.papers.get(entry.paper)
        if paper is None or entry.who or entry.name or paper.code in self.sitters:
            return False
        with_unit = self.exam.heading.terms.require_units
        keys = {part.label: part.key.as_typed(with_unit) for part in paper.record.parts()}
        return bool(paper.spare) and all(cell.text == keys.get(label, "") for label, cell in entry.cells.items())

    def _absent(self, entries: list[Entry], present: dict[Student, list[Sitting]]) -> list[str]:
        found = (
            self.directory.with_id(entry.student_id or entry.email) or self._by_account(entry) for entry in entries
        )
        return [students[0].student_id for students in found if students and students[0] not in present]

    def _by_account(self, entry: Entry) -> list[Student]:
        return next(filter(None, map(self.directory.with_account, entry.accounts)), [])

    def _identify(self, entry: Entry) -> Sitting:
        takes_back = entry.paper.lower() == _NO_PAPER
        paper = self._paper(entry.paper) if entry.paper.strip("- ") and not takes_back else None
        student = self._student(entry, paper)
        if paper and paper.student_id not in (None, student.student_id):
            raise InputError(f"the paper {paper.code} was issued to {paper.student_id}, not to {student}.")
        if takes_back:
            paper = self.own_papers.get(student.student_id)
            return Sitting(student, paper, {} if entry.is_empty or not paper else entry.cells, entry)
        return Sitting(student, paper, entry.cells, entry)

    def _paper(self, typed: str) -> IssuedPaper:
        code = read_code(typed)
        if code is None:
            raise InputError(f"the paper code '{typed[:20]}' is mistyped: it fails its check character.")
        if code not in self.papers:
            raise InputError(f"no paper of this exam has the code {code}.")
        return self.papers[code]

    def _student(self, entry: Entry, paper: IssuedPaper | None) -> Student:
        by_id, by_email = self.directory.with_id(entry.student_id), self.directory.with_email(entry.email)
        if not by_id and not by_email:
            by_id = self._by_account(entry)
        found = [student for student in by_id if student in by_email] if by_id and by_email else by_id or by_email
        typed = entry.who
        if len(found) == 1:
            self._remark_on_match(entry, found[0])
            return found[0]
        if by_id or by_email:
            candidates = listing(list(map(str, dict.fromkeys(by_id + by_email))))
            raise InputError(f"'{typed}' and the rest of this row fit more than one student: {candidates}.")
        if paper and not typed and (holder := self.directory.by_id.get(paper.student_id or "")):
            return holder
        if paper and not typed and paper.code in self.sitters:
            return self.sitters[paper.code]
        if not typed:
            raise InputError("there is no student id.")
        damage = damage_to(typed)
        if damage and (damage.is_certain or not paper):
            raise InputError(f"a spreadsheet has damaged the id '{typed[:60]}': {damage}. Type it again, as text.")
        if paper and paper.spare and len(typed) <= MAX_ID_LENGTH:
            # Spares are for those who are not on the list.
            student = Student(student_id=typed, name=entry.name, email=entry.email, columns={})
            hint = self.directory.nearest(typed)
            self.messages.notice(f"{student} is not on the roster, and sat a spare paper.{hint}", entry.place)
            self.directory.add(student)
            return student
        raise InputError(f"'{typed[:60]}' is not a student of this exam.{self.directory.nearest(typed)}")

    def _remark_on_match(self, entry: Entry, student: Student) -> None:
        is_address = entry.student_id.casefold() == student.email.casefold()
        if entry.student_id not in ("", student.student_id) and not is_address:
            self.messages.notice(f"'{entry.student_id}' was taken for {student}.", entry.place)
        typed, known = name_words(entry.name), name_words(student.name)
        if not typed or not known or typed <= known or known <= typed:
            return
        if (len(typed) > 1 or typed.isdisjoint(known)) and (others := self.directory.with_name(entry.name)):
            cause = f"this row is under {student}, but bears the name of {listing(list(map(str, others)), 3)}."
            raise InputError(f"{cause} Mend the id or the name.")
        if typed.isdisjoint(known):
            self.messages.notice(f"the row of {student} bears another name, '{entry.name[:60]}'.", entry.place)

    def _merge(self, rows: list[Sitting]) -> Sitting | None:
        last = rows[-1]
        lines = ", ".join(str(row.place.line) for row in rows)
        if len(rows) > 1 and self.file.is_form and not self.file.has_row_for_each_answer:
            last = self._attempt_that_counts(rows, lines)
            rows = [last]
        if last.entry.attempt is Attempt.UNFINISHED:
            self.messages.notice(f"{last.student} never finished this attempt. It was graded as it stood.", last.place)
        papers = {row.paper for row in rows if row.paper}
        cells: dict[str, Cell] = {}
        clashes = ["the paper"] if len(papers) > 1 else []
        for row in rows:
            for label, cell in row.cells.items():
                if cells.setdefault(label, cell).text != cell.text:
                    clashes.append(label)
        if clashes:
            cause = f"{last.student} has rows on lines {lines} that differ in {listing(clashes)}."
            self.messages.problem(f"{cause} They were all left out.", last.place)
            return None
        paper = next(iter(papers), None)
        if paper is None and last.entry.paper.lower() != _NO_PAPER:
            paper = last.student.paper
        if cells and paper is None:
            self.messages.problem(f"{last.student} has no paper. Give its code under 'paper'.", last.place)
            return None
        return replace(last, paper=paper, cells=cells)

    def _attempt_that_counts(self, rows: list[Sitting], lines: str) -> Sitting:
        answered = [row for row in rows if _has_answers(row.entry)] or rows
        finished = [row for row in answered if row.entry.attempt is Attempt.FINISHED] or answered
        chosen = finished[latest([row.entry.time for row in finished])]
        if len(finished) < len(answered):
            which = f"line {chosen.place.line}, the last to be finished, counts, and no unfinished attempt does"
        elif chosen is rows[-1]:
            which = "the last counts"
        else:
            which = f"line {chosen.place.line}, the last to be sent with answers, counts"
        self.messages.notice(f"{chosen.student} submitted on lines {lines}; {which}.", chosen.place)
        return chosen

    def _with_papers_unshared(self, sittings: list[Sitting]) -> list[Sitting]:
        claims: dict[IssuedPaper | None, list[Student]] = defaultdict(list)
        seats = {student: student.paper for student in self.exam.students}
        for student, paper in (seats | {sitting.student: sitting.paper for sitting in sittings}).items():
            claims[paper].append(student)
        kept = []
        for sitting in sittings:
            others = [str(student) for student in claims[sitting.paper] if student is not sitting.student]
            if sitting.paper and others and sitting.student.paper is not sitting.paper:
                cause = (
                    f"the paper {sitting.paper.code} is claimed by {sitting.student} and by {listing(others)}, so "
                    f"this row was left out. To take a spare from a student, write '{_NO_PAPER}' as their paper."
                )
                self.messages.problem(cause, sitting.place)
            else:
                kept.append(sitting)
        return kept if len(kept) == len(sittings) else self._with_papers_unshared(kept)
