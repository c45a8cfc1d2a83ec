"""The messages that would go to an exam's students. Nothing leaves here."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Literal, get_args

from generator.digests import digest_of
from generator.papers.exam_file import ExamFile
from generator.printing.folder import file_stems
from generator.printing.plan import Progress
from generator.translations import Translations
from grader.course_files import CourseFiles
from grader.mail.letters import Letter, mailbox, one_line
from grader.tasks.feedback import feedback
from grader.tasks.generate import Printing, generate
from grader.tasks.issue import IssueOptions
from grader.tasks.online.links import links
from grader.tasks.online.release import require_closed
from grader.tasks.scores import read_gradebook
from grader.values.issued import IssuedExam
from grader.values.mails import Mailing
from grader.values.students import Student
from item_bank.messages import Message, Notice
from item_bank.notices import Notices, gathering

Kind = Literal["papers", "links", "feedback"]
KINDS: tuple[Kind, ...] = get_args(Kind)


@dataclass(frozen=True)
class Content:
    """What one student is to get."""

    version: str  # a message is sent again only if this changes
    paths: Sequence[Path] = ()
    link: str = ""


@dataclass(frozen=True, kw_only=True)
class Outbox:
    kind: Kind
    letters: tuple[Letter, ...]  # for all who can be written to
    sent: frozenset[Mailing] = field(default_factory=frozenset)
    in_doubt: frozenset[Mailing] = field(default_factory=frozenset)  # they may have arrived
    again: frozenset[Mailing] = field(default_factory=frozenset)  # the teacher wants them sent once more
    notices: tuple[Notice, ...]

    @property
    def count_sent(self) -> int:
        return len([letter for letter in self.letters if letter.mailing in self.sent])

    @property
    def waiting(self) -> list[Letter]:
        gone = self.sent | self.in_doubt
        return [letter for letter in self.letters if letter.mailing not in gone]


def outbox(files: CourseFiles, kind: Kind, note: str, now: datetime, progress: Progress) -> Outbox:
    """It brings the PDFs up to date. `note` is the teacher's own paragraph."""
    with gathering() as notices:
        contents = contents_of(files, kind, now, progress, notices)
        with files.stored_exam() as stored:
            issued = stored.issued()
            extra_minutes = stored.hand_ins.extra_minutes()
            past = stored.mails.sent()
        letters = tuple(
            _letter(files.exam_file, issued, student, kind, contents[student.student_id], note, extra_minutes)
            for student in _reachable(issued.students, contents, notices)
        )
    in_doubt = frozenset(each.mailing for each in past if not each.is_confirmed)
    if unsure := [str(letter.student) for letter in letters if letter.mailing in in_doubt]:
        notices.warning(Message("mail_in_doubt", students=unsure))
    sent = frozenset(each.mailing for each in past if each.is_confirmed)
    return Outbox(kind=kind, letters=letters, sent=sent, in_doubt=in_doubt, notices=notices.all)


def contents_of(
    files: CourseFiles, kind: Kind, now: datetime, progress: Progress, notices: Notices
) -> dict[str, Content]:
    """By student id."""
    if kind == "links":
        made = links(files, None)
        notices.extend(made.notices)
        return {student.student_id: Content(link, link=link) for student, link in made.links}
    if kind == "papers":
        return _papers(files, now, progress, notices)
    with files.stored_exam(writing=True) as stored:
        require_closed(files, stored, now, notices)
    printed = feedback(files, progress=progress)
    notices.extend(printed.notices)
    marks = {
        score.student_id: repr(
            (score.total, score.max, score.grade, [(each.points, each.note) for each in score.parts.values()])
        )
        for score in read_gradebook(files).scores
    }
    return {id: Content(marks[id], paths) for id, paths in printed.paths.items()}


def _papers(files: CourseFiles, now: datetime, progress: Progress, notices: Notices) -> dict[str, Content]:
    with files.stored_exam() as stored:
        issued = stored.issued()
    printed = generate(files, None, IssueOptions(), Printing(progress=progress))
    notices.extend(printed.notices)
    window = files.exam_file.window
    if window and window.opens and now < window.opens:
        notices.warning(Message("papers_before_opening"))
    contents = {}
    for student in issued.students:
        if paper := issued.own_paper(student):
            wording = [(question.statement, [part.ask for part in question.parts]) for question in paper.questions]
            version = repr((paper.code, wording, student.arrangements.large_print, student.arrangements.screen_reader))
            contents[student.student_id] = Content(version, printed.paths[student.student_id])
    return contents


def _reachable(students: Sequence[Student], contents: Mapping[str, Content], notices: Notices) -> list[Student]:
    sharing = defaultdict(list)
    for student in students:
        if found := mailbox(student.email):
            sharing[found.addr_spec.casefold()].append(student)
    reachable = []
    for student in (each for each in students if each.student_id in contents and each.email):
        found = mailbox(student.email)
        if found is None:
            notices.problem(Message("student_address_unfit", student=str(student), address=student.email[:80]))
        elif len(others := sharing[found.addr_spec.casefold()]) > 1:
            notices.problem(Message("address_is_shared", address=others[0].email, students=list(map(str, others))))
        else:
            reachable.append(student)
    if without := [str(each) for each in students if each.student_id in contents and not each.email]:
        notices.problem(Message("students_without_address", students=without))
    return reachable


def _letter(
    file: ExamFile,
    issued: IssuedExam,
    student: Student,
    kind: Kind,
    content: Content,
    note: str,
    extra_minutes: Mapping[str, int],
) -> Letter:
    assert student.paper
    words = Translations(issued.language_of(student.paper))
    title = one_line(file.title.source(words.language))
    paragraphs = [
        words.mail("greeting", name=one_line(student.name)) if student.name else words.mail("greeting_without_name"),
        note.strip(),
        words.mail(f"about_{kind}", title=title),
        content.link,
    ]
    if (window := file.window) and kind != "feedback":
        closes = words.moment(window.deadline(extra_minutes[student.student_id]).astimezone(window.zone))
        if window.opens:
            paragraphs.append(
                words.hand_in("opens_at", opens=words.moment(window.opens.astimezone(window.zone)), closes=closes)
            )
        else:
            paragraphs.append(words.hand_in("closes_at", closes=closes))
    if content.link:
        paragraphs.append(words.hand_in("keep_private"))
    stem = f"{file.id}-{file_stems([student.student_id])[student.student_id]}"
    address = student.email
    return Letter(
        student=student,
        mailing=Mailing(student.student_id, kind, digest_of([content.version, address.casefold()]), address),
        subject=words.mail(f"subject_{kind}", title=title),
        text="\n\n".join(filter(None, paragraphs)) + "\n",
        attachments=tuple((f"{stem}{path.suffix}", path) for path in content.paths),
    )
