"""Which student a row means. A changed id matches when only one student fits; nothing is guessed."""

import re
from collections import defaultdict
from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache

from grader.sheets.headers import header_words
from grader.store.models import Student


def _id_core(student_id: str) -> str:
    """What a spreadsheet leaves of an id: no leading zeros, letter case, dots, dashes or `.0`."""
    return re.sub(r"[\s.,-]", "", re.sub(r"(?<=\d)[.,]00?$", "", student_id)).casefold().lstrip("0")


@lru_cache(maxsize=8192)
def name_words(name: str) -> frozenset[str]:
    return frozenset(header_words(name).split())


class Directory:
    def __init__(self, students: Iterable[Student]) -> None:
        self.by_id: dict[str, Student] = {}
        self._by_core: dict[str, list[Student]] = defaultdict(list)
        self._by_email: dict[str, list[Student]] = defaultdict(list)
        for student in students:
            self.add(student)

    def add(self, student: Student) -> None:
        self.by_id[student.student_id] = student
        self._by_core[_id_core(student.student_id)].append(student)
        if student.email:
            self._by_email[student.email.casefold()].append(student)

    def with_id(self, typed: str) -> list[Student]:
        if typed in self.by_id:
            return [self.by_id[typed]]
        return self.with_email(typed) or (self._by_core.get(_id_core(typed), []) if typed else [])

    def with_email(self, typed: str) -> list[Student]:
        return self._by_email.get(typed.casefold(), [])

    def with_name(self, typed: str) -> list[Student]:
        """Those whose names hold all its words. It serves to doubt a row, never to place one."""
        words = name_words(typed)
        return [student for student in self.by_id.values() if words <= name_words(student.name)]

    def nearest(self, typed: str) -> str:
        """A sentence that names the student most like this id or address, or nothing."""
        known = {email: found[0] for email, found in self._by_email.items()} if "@" in typed else self.by_id
        for match in get_close_matches(typed[:120], known, n=1):
            return f" The nearest is {known[match]}."
        return ""
