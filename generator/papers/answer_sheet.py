"""The answer sheet that is frozen with a paper."""

from collections.abc import Sequence

from generator.digests import digest_of
from generator.page_sizes import PAGE_SIZES
from generator.papers.exam import Exam
from generator.papers.records import PaperQuestion
from generator.sheets.geometry import Sheet
from generator.sheets.layout import Request, lay_out
from generator.sheets.page_codes import FINGERPRINT_LENGTH


def sheet_for(exam: Exam, questions: Sequence[PaperQuestion], left_out: Sequence[str], is_spare: bool) -> Sheet:
    requests = [
        Request(
            part.label,
            part.key.sheet_form,
            len(part.key.option_texts),
            exam.items[question.item].file.parts[part.name].frame_height,
        )
        for question in questions
        for part in question.parts
        if part.label not in left_out
    ]
    fingerprint = _fingerprint(exam, questions, requests)
    return lay_out(requests, PAGE_SIZES[exam.file.paper_size], fingerprint, is_spare)


def _fingerprint(exam: Exam, questions: Sequence[PaperQuestion], requests: Sequence[Request]) -> str:
    """Two exams with one seed give a student the same code, and so does a paper that was drawn again.

    It covers no key, which a student could otherwise search for.
    """
    file = exam.file
    facts = [file.id, file.seed, file.language, file.paper_size, repr(requests)]
    for question in questions:
        givens = (f"{value:.9g}" for value in question.givens.values() if isinstance(value, float))
        shown = (f"{part.name} {part.shown} {part.key.printed_unit}" for part in question.parts)
        facts += [question.item, *givens, *shown]
    return digest_of(facts)[:FINGERPRINT_LENGTH].upper()
