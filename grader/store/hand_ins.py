"""An exam's private links, and what has been handed in through them."""

import datetime
from collections import defaultdict
from collections.abc import Collection, Mapping
from typing import Any

from sqlalchemy import ColumnElement, Select, bindparam, delete, func, select, update
from sqlalchemy.dialects.sqlite import insert
from sqlalchemy.orm import Session

from grader.store.models import ExamRow, FormerPaperRow, PaperRow, StudentRow
from grader.store.online_models import HeldAnswerRow, LinkRow, PhotoRow
from grader.values.hand_ins import Edit, Held, Link
from grader.values.scans import Crop

# The statements of a save are built once, since a whole class saves in the last minute.
_IS_STUDENT = (StudentRow.exam_id == bindparam("exam")) & (StudentRow.student_id == bindparam("student"))
_ROWS = select(StudentRow.id, StudentRow.paper_id).where(_IS_STUDENT)
_EDITION = select(func.coalesce(func.max(FormerPaperRow.id), 0)).scalar_subquery()
_LINK = (
    select(StudentRow.student_id, PaperRow.code, StudentRow.extra_minutes, ExamRow.released_at.is_not(None), _EDITION)
    .select_from(LinkRow)
    .join(StudentRow, StudentRow.id == LinkRow.student_row)
    .join(PaperRow, PaperRow.id == StudentRow.paper_id)
    .join(ExamRow, ExamRow.id == StudentRow.exam_id)
    .where(LinkRow.token == bindparam("token"), ~LinkRow.is_revoked, ExamRow.id == bindparam("exam"))
)
_TYPED = select(HeldAnswerRow.label, HeldAnswerRow.typed).where(
    HeldAnswerRow.student_row == bindparam("row"), HeldAnswerRow.paper_id == bindparam("paper")
)
_SAVE = """
INSERT INTO held_answers (student_row, paper_id, label, typed, page, turn, at, is_collected)
VALUES (?, ?, ?, ?, ?, ?, ?, 0)
ON CONFLICT (student_row, paper_id, label) DO UPDATE
SET is_collected = is_collected AND typed = excluded.typed,
    typed = excluded.typed, page = excluded.page, turn = excluded.turn, at = excluded.at
WHERE page != excluded.page OR turn <= excluded.turn
"""


class StoredHandIns:
    def __init__(self, session: Session, exam_id: str) -> None:
        self._session = session
        self._exam_id = exam_id

    def link(self, token: str) -> Link | None:
        """None unless it is one of this exam's, and in force."""
        found = self._session.connection().execute(_LINK, {"token": token, "exam": self._exam_id}).first()
        return Link(*found) if found else None

    def tokens(self) -> dict[str, str | None]:
        """By student id, of those who have had a link. None if it is revoked."""
        rows = select(StudentRow.student_id, LinkRow.token, LinkRow.is_revoked).join(LinkRow).where(self._is_of_exam)
        return {
            id: None if is_revoked else token
            for id, token, is_revoked in self._session.execute(rows.order_by(LinkRow.id))
        }

    def add_link(self, student_id: str, token: str) -> None:
        """In place of any that they had."""
        self.revoke(student_id)
        self._session.execute(
            insert(LinkRow).values(student_row=self._rows(student_id)[0], token=token, is_revoked=False)
        )

    def revoke(self, student_id: str) -> None:
        self._session.execute(
            update(LinkRow).where(LinkRow.student_row == self._rows(student_id)[0]).values(is_revoked=True)
        )

    def extra_minutes(self) -> dict[str, int]:
        """By student id, of all who have a paper."""
        rows = select(StudentRow.student_id, StudentRow.extra_minutes).where(
            self._is_of_exam, StudentRow.paper_id.is_not(None)
        )
        return {row.student_id: row.extra_minutes for row in self._session.execute(rows)}

    def give_extra_minutes(self, student_id: str, minutes: int) -> None:
        self._session.execute(
            update(StudentRow).where(StudentRow.id == self._rows(student_id)[0]).values(extra_minutes=minutes)
        )

    def save(self, student_id: str, edit: Edit) -> dict[str, str]:
        """Gives all of the student's boxes as they now stand."""
        row, paper = self._rows(student_id)
        at = edit.at.replace(tzinfo=None).isoformat(" ", "microseconds")
        connection = self._session.connection()
        if values := [(row, paper, label, typed, edit.page, edit.turn, at) for label, typed in edit.typed.items()]:
            connection.exec_driver_sql(_SAVE, values)
        return {each.label: each.typed for each in connection.execute(_TYPED, {"row": row, "paper": paper})}

    def held(self, only: Collection[str] | None = None) -> dict[str, Held]:
        """By student id, of those who have saved anything."""
        answers = defaultdict(list)
        for id, answer in self._session.execute(self._on_their_papers(HeldAnswerRow, only)):
            answers[id].append(answer)
        photos: dict[str, dict[str, tuple[str, ...]]] = defaultdict(dict)
        for id, photo in self._session.execute(self._on_their_papers(PhotoRow, only)):
            photos[id][photo.label] = (*photos[id].get(photo.label, ()), photo.digest)
        return {
            id: Held(
                typed={row.label: row.typed for row in rows},
                photos=photos[id],
                uncollected=frozenset(row.label for row in rows if not row.is_collected),
                saved_at=max(row.at for row in rows).replace(tzinfo=datetime.UTC),
            )
            for id, rows in answers.items()
        }

    def uncollected_ids(self) -> set[str]:
        is_waiting = (HeldAnswerRow.paper_id == StudentRow.paper_id) & ~HeldAnswerRow.is_collected
        return set(
            self._session.scalars(
                select(StudentRow.student_id).join(HeldAnswerRow).where(self._is_of_exam, is_waiting).distinct()
            )
        )

    def mark_collected(self, student_id: str) -> None:
        is_theirs = HeldAnswerRow.student_row == self._rows(student_id)[0]
        self._session.execute(update(HeldAnswerRow).where(is_theirs).values(is_collected=True))

    def add_photo(self, student_id: str, label: str, digest: str, photo: Crop, at: datetime.datetime) -> None:
        row, paper = self._rows(student_id)
        picture = {"digest": digest, "width": photo.width, "jpeg": photo.jpeg}
        self._session.execute(insert(PhotoRow).values(student_row=row, paper_id=paper, label=label, **picture))
        self._touch(student_id, label, at)

    def remove_photo(self, student_id: str, label: str, digest: str, at: datetime.datetime) -> None:
        is_it = (
            (PhotoRow.student_row == self._rows(student_id)[0])
            & (PhotoRow.label == label)
            & (PhotoRow.digest == digest)
        )
        self._session.execute(delete(PhotoRow).where(is_it))
        self._touch(student_id, label, at)

    def photos(self, student_id: str, digests: Collection[str]) -> Mapping[str, Crop]:
        """Only the student's own."""
        is_theirs = (PhotoRow.student_row == self._rows(student_id)[0]) & PhotoRow.digest.in_(digests)
        rows = self._session.execute(select(PhotoRow.digest, PhotoRow.jpeg, PhotoRow.width).where(is_theirs))
        return {digest: Crop(jpeg, width) for digest, jpeg, width in rows}

    def _touch(self, student_id: str, label: str, at: datetime.datetime) -> None:
        """A part whose photos have changed is to be marked again."""
        row, paper = self._rows(student_id)
        changed = {"at": at.replace(tzinfo=None), "is_collected": False}
        new = insert(HeldAnswerRow).values(
            student_row=row, paper_id=paper, label=label, typed="", page="", turn=0, **changed
        )
        self._session.execute(new.on_conflict_do_update(["student_row", "paper_id", "label"], set_=changed))

    def _rows(self, student_id: str) -> tuple[int, int]:
        """The ids of the student's row, and of their paper's."""
        row, paper = self._session.connection().execute(_ROWS, {"exam": self._exam_id, "student": student_id}).one()
        assert paper is not None
        return row, paper

    @property
    def _is_of_exam(self) -> ColumnElement[bool]:
        return StudentRow.exam_id == self._exam_id

    def _on_their_papers(self, table: type[HeldAnswerRow | PhotoRow], only: Collection[str] | None) -> Select[str, Any]:
        is_theirs = (table.student_row == StudentRow.id) & (table.paper_id == StudentRow.paper_id)
        query = select(StudentRow.student_id, table).join(table, is_theirs).where(self._is_of_exam).order_by(table.id)
        query = query.execution_options(populate_existing=True)  # saves go past the session
        return query if only is None else query.where(StudentRow.student_id.in_(only))
