"""Giving each student's paper the language that the roster asks for. Its numbers stay."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from generator.papers.exam import Exam
from generator.papers.records import Paper
from generator.papers.refitting import rekeyed
from grader.values.issued import IssuedExam
from grader.values.students import Student
from item_bank.errors import InputError
from item_bank.messages import Message
from item_bank.notices import Notices
from item_bank.texts.authored import Language


def languages_of(exam: Exam, students: Sequence[Student], notices: Notices) -> dict[str, Language]:
    """By id, of the students who get another language than the exam's."""
    asking = [each for each in students if each.arrangements.language not in (None, exam.file.language)]
    if not asking:
        return {}
    other = asking[0].arrangements.language
    assert other
    try:
        exam.in_language(other).require_language()
    except InputError as error:
        notices.warning(error.message.then(Message("papers_keep_exam_language", students=list(map(str, asking)))))
        return {}
    return {student.student_id: other for student in asking}


def translated_papers(
    issued: IssuedExam,
    exam: Exam,
    students: Sequence[Student],
    languages: dict[str, Language],
    marked: Collection[str],
    notices: Notices,
) -> list[Paper]:
    """New versions of the issued papers whose language has changed. One that has been answered stays as it was sat."""
    papers = []
    for student in students:
        paper = issued.own_paper(student)
        language = languages.get(student.student_id)
        if paper is None or paper.language == language:
            continue
        if student.student_id in marked:
            notices.notice(Message("language_stays", student=str(student)))
        else:
            papers.append(rekeyed(exam, replace(paper, language=language), issued.rulings, (), ()))
            notices.notice(Message("language_changed", student=str(student)))
    return papers
