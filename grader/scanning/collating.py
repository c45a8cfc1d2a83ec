"""Stored pages gathered into sheets, and sheets into submissions. This needs none of the scanning libraries."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from generator.sheets.geometry import Field, Sheet
from grader.values.issued import IssuedExam
from grader.values.readings import Reading, Trouble
from grader.values.scans import ID_LABEL, ScannedPage
from grader.values.students import Student
from grader.values.submissions import Cell, Submission
from item_bank.messages import Place
from item_bank.texts.authored import Language
from item_bank.texts.numbers import with_decimal_mark

StoredCells = Mapping[str, Mapping[str, Cell]]  # by student id, then by label, on the paper that counts for each

_SURE_OF_ID = 0.9
_OTHER_ID = 0.002  # classmates' ids often differ in one digit


def by_paper(pages: Iterable[ScannedPage]) -> dict[str, list[ScannedPage]]:
    """Without those that are set aside, or whose paper is not known."""
    piles = defaultdict(list)
    for page in pages:
        if page.paper and not page.is_set_aside:
            piles[page.paper].append(page)
    return dict(piles)


def of_other_students(exam: IssuedExam, pages: Sequence[ScannedPage], chosen: Mapping[str, Student]) -> set[int]:
    """The numbers of a spare's pages that surely bear another id than that of the student who has it."""
    sitters = {student.paper: student for student in exam.students} | dict(chosen)
    return {
        page.number
        for page in pages
        if ID_LABEL in page.readings and page.paper in sitters
        if named_on([page], exam.students) not in (None, sitters[page.paper])
    }


def submissions_from(
    exam: IssuedExam,
    counted: Sequence[ScannedPage],
    now: Sequence[ScannedPage],
    stored: StoredCells,
    chosen: Mapping[str, Student],
) -> list[Submission]:
    """What takes the marks from the pages that were `counted` to those that there are `now`.

    `chosen` has the teacher's word on who sat a paper, by its code.
    """
    before, after = by_paper(counted), by_paper(now)
    students = {student.student_id: student for student in exam.students}
    sitters = {student.paper: student for student in exam.students}
    with_answers = {id for id, cells in stored.items() if cells} | {student.student_id for student in chosen.values()}
    submissions = []
    # Own papers first, so that a spare never takes a student whose own sheet is in the same pile.
    for code in sorted(before.keys() | after.keys(), key=lambda code: (exam.is_spare(code), code)):
        old, new = before.get(code, []), after.get(code, [])
        sheet = exam.by_code[code].sheet
        assert sheet
        # While a student's page is missing, nobody knows that they were absent.
        may_be_unused = code not in sitters or {page.page for page in new} == set(sheet.pages)
        is_unused = not old and may_be_unused and all(page.is_blank for page in new)
        if code not in chosen and (old == new or is_unused):
            continue
        holder = students.get(exam.holders[code].student_id or "")
        student = chosen.get(code) or sitters.get(code) or holder or named_on(new, exam.students)
        if student is None:
            continue
        is_moving = student.paper != code
        if is_moving and code not in chosen and student.student_id in with_answers:
            continue
        with_answers.add(student.student_id)
        cells = _changed_cells(
            sheet, [] if is_moving else old, new, {} if is_moving else stored.get(student.student_id, {})
        )
        place = Place(([page for page in new if page not in old] or new or old)[-1].origin.file)
        if code in sitters and sitters[code] != student:
            own = exam.own_paper(sitters[code])
            submissions.append(Submission(sitters[code], own.code if own else None, {}, place))
        submissions.append(Submission(student, code, _in_language(cells, exam.language_of(code)), place))
    return submissions


def _changed_cells(
    sheet: Sheet, old: Sequence[ScannedPage], new: Sequence[ScannedPage], stored: Mapping[str, Cell]
) -> dict[str, Reading]:
    changed = {}
    for field in sheet.fields:
        reading, earlier = reading_of(field, new), reading_of(field, old)
        kept = stored.get(field.label, Cell())
        if (old and reading == earlier) or _stays(kept, reading, earlier):
            continue
        is_over_teachers = kept.reading and kept.reading.is_confirmed and reading.crops
        changed[field.label] = (
            replace(reading, trouble=reading.trouble or Trouble.REPLACED) if is_over_teachers else reading
        )
    return changed


def _stays(kept: Cell, reading: Reading, earlier: Reading) -> bool:
    """Whether what the teacher typed or read still stands for this answer."""
    looks_the_same = bool(reading.best) and reading.best == earlier.best
    if kept.reading is None or (kept.reading.is_confirmed and not kept.reading.crops):
        return bool(kept.text) and (looks_the_same or not reading.crops)
    is_same_ink = not set(kept.reading.crops).isdisjoint(reading.crops)
    return kept.reading.is_confirmed and (looks_the_same or is_same_ink)


def _in_language(readings: Mapping[str, Reading], language: Language) -> dict[str, Cell]:
    """With the paper's decimal mark, whichever the student drew."""
    cells = {}
    for label, reading in readings.items():
        chances = {with_decimal_mark(text, language): chance for text, chance in reading.likely}
        worded = Reading.of(chances, reading.trouble, reading.crops)
        cells[label] = Cell(worded.best, reading=worded)
    return cells


def reading_of(field: Field, pages: Sequence[ScannedPage]) -> Reading:
    """From every scan of its page. Where they differ a person decides, since later parts may rest on either."""
    copies = [page for page in pages if page.page == field.page]
    if not copies:
        return Reading(trouble=Trouble.PAGE_MISSING)
    # An unused print of the page says nothing against a written one.
    readings = [page.readings[field.label] for page in [each for each in copies if not each.is_blank] or copies]
    if any(each.best and not each.trouble for each in readings):
        readings = [each for each in readings if each.trouble is not Trouble.HIDDEN]
    if len({(each.best, each.trouble) for each in readings}) == 1:
        return readings[0]
    chances: Counter[str] = Counter()
    written = [each for each in readings if each.best] or readings
    for each in written:
        chances.update({text: chance / len(written) for text, chance in each.likely})
    trouble = next((each.trouble for each in readings if each.trouble), Trouble.SCANS_DIFFER)
    return Reading.of(chances, trouble, (crop for each in readings for crop in each.crops))


def named_on(pages: Sequence[ScannedPage], students: Sequence[Student]) -> Student | None:
    """The one student whose id is surely on a spare sheet. The roster only ever rules a reading out."""
    by_digits = defaultdict(list)
    for student in students:
        by_digits[_digits(student.student_id)].append(student)
    named = set()
    for reading in (page.readings[ID_LABEL] for page in pages if not page.readings[ID_LABEL].is_blank):
        chances: Counter[str] = Counter()
        for text, chance in reading.likely:
            chances.update({_digits(text): chance})
        best = _digits(reading.best)
        of_others = sum(chance for digits, chance in chances.items() if digits != best and digits in by_digits)
        if reading.trouble or chances[best] < _SURE_OF_ID or of_others > _OTHER_ID or len(by_digits.get(best, ())) != 1:
            return None
        named.add(by_digits[best][0])
    return named.pop() if len(named) == 1 else None


def _digits(student_id: str) -> str:
    return "".join(filter(str.isdigit, student_id)).lstrip("0")
