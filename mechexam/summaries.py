"""What a command and a workbench page both say, once a use case of the term is done."""

from pathlib import Path
from typing import TYPE_CHECKING

from mechexam.language import _, ngettext, teacher_language
from mechexam.phrasing import listing
from mechexam.statuses import graded_summary

if TYPE_CHECKING:
    from grader.tasks.online.extend import Extended
    from grader.tasks.submit import Graded
    from grader.tasks.term.erase import Erasure


def extended_summary(done: "Extended") -> str:
    from generator.translations import Translations

    deadline = Translations(teacher_language()).moment(done.deadline)
    return _("{student} can hand in until {deadline}.").format(student=done.student, deadline=deadline)


def collected_summary(graded: "Graded") -> str:
    return graded_summary(graded) if graded.students else _("There is nothing new to mark.")


def released_summary(students: int) -> str:
    text = ngettext("Released the marks of {count} student.", "Released the marks of {count} students.", students)
    return text.format(count=students)


def sent_summary(count: int) -> str:
    return ngettext("Sent {count} message.", "Sent {count} messages.", count).format(count=count)


def copied_summary(exams: int, folder: Path) -> str:
    text = ngettext("Copied {count} exam to {folder}.", "Copied {count} exams to {folder}.", exams)
    return text.format(count=exams, folder=folder)


def erased_summary(done: "Erasure") -> str:
    return _("Erased {student} from {exams}.").format(student=done.student, exams=listing(done.exams))
