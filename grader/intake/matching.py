"""Which student a row means. A changed id matches when only one student fits; nothing is guessed."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from functools import lru_cache
from typing import NamedTuple

from grader.intake.damaged_ids import Damage, damage_to
from grader.intake.sheets.headers import header_words
from grader.values.students import Student
from item_bank.errors import InputError
from item_bank.messages import Message

_POINT_ZERO = re.compile(r"(?<=\d)[.,]00?$")  # the end of 429.0
_PUNCTUATION = re.compile(r"^#|[\s.,-]")  # in #1001 and 12.345.678-K


class Account(NamedTuple):
    """How a platform knows a student, apart from their id and address."""

    name: str
    is_canvas_number: bool = False  # it may equal another student's id, so the two are never compared

    @property
    def as_student_id(self) -> str:
        return f"canvas-{self.name}" if self.is_canvas_number else self.name


def accounts_in(columns: Mapping[str, str]) -> list[Account]:
    accounts = [Account(columns.get(header, "")) for header in ("username", "sis login id")]
    if "sis login id" in columns or "sis user id" in columns or "sis id" in columns:
        accounts.append(Account(columns.get("id", ""), is_canvas_number=True))
    return [account for account in accounts if account.name]


def id_core(student_id: str) -> str:
    """What a spreadsheet leaves of an id: no leading zeros, letter case, dots, dashes or `.0`."""
    return _PUNCTUATION.sub("", _POINT_ZERO.sub("", student_id)).casefold().lstrip("0")


@lru_cache(maxsize=8192)
def name_words(name: str) -> frozenset[str]:
    return frozenset(header_words(name).split())


class Directory:
    def __init__(self, students: Iterable[Student]) -> None:
        self.by_id: dict[str, Student] = {}
        self._by_core: dict[str, list[Student]] = defaultdict(list)
        self._by_email: dict[str, list[Student]] = defaultdict(list)
        self._by_account: dict[str, list[Student]] = defaultdict(list)
        for student in students:
            self.add(student)

    def add(self, student: Student) -> None:
        self.by_id[student.student_id] = student
        self._by_core[id_core(student.student_id)].append(student)
        if student.email:
            self._by_email[student.email.casefold()].append(student)
        for account in {each.as_student_id.casefold() for each in accounts_in(student.columns)}:
            self._by_account[account].append(student)

    def with_id(self, typed: str) -> list[Student]:
        if typed in self.by_id:
            return [self.by_id[typed]]
        if not typed:
            return []
        alike = self.with_email(typed) or self._by_core.get(id_core(typed), [])
        if damage_to(typed) is Damage.DATE:
            # Without its dashes, 2027-01-15 could be anyone's number.
            return [student for student in alike if not student.student_id.isdigit()]
        return alike

    def with_account(self, account: Account) -> list[Student]:
        found = self._by_account.get(account.as_student_id.casefold(), [])
        return found if found or account.is_canvas_number else self.with_id(account.name)

    def with_email(self, typed: str) -> list[Student]:
        return self._by_email.get(typed.casefold(), [])

    def with_name(self, typed: str) -> list[Student]:
        """Those whose names hold all its words. It serves to doubt a row, never to place one."""
        words = name_words(typed)
        return [student for student in self.by_id.values() if words <= name_words(student.name)]

    def only(self, typed: str) -> Student:
        """The student whom the teacher means by an id or an address."""
        found = self.with_id(typed)
        if len(found) > 1:
            raise InputError(Message("several_students_fit", typed=typed, students=list(map(str, found))))
        if not found:
            raise InputError(self.not_found(typed))
        return found[0]

    def not_found(self, typed: str) -> Message:
        return Message("no_such_student", typed=typed[:60]).then(self.nearest(typed))

    def nearest(self, typed: str) -> Message | None:
        """Names the student most like this id or address, if any is."""
        known = {email: found[0] for email, found in self._by_email.items()} if "@" in typed else self.by_id
        for match in get_close_matches(typed[:120], known, n=1):
            return Message("nearest_student", student=str(known[match]))
        return None
