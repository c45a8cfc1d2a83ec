"""What has been mailed to an exam's students."""

import datetime

from sqlalchemy import ColumnElement, delete, select, update
from sqlalchemy.dialects.sqlite import insert
from sqlalchemy.orm import Session

from grader.store.models import StudentRow
from grader.store.online_models import MailRow
from grader.values.mails import Mailing, SentMail


class StoredMails:
    def __init__(self, session: Session, exam_id: str) -> None:
        self._session = session
        self._exam_id = exam_id

    def sent(self) -> list[SentMail]:
        """The oldest first."""
        rows = select(StudentRow.student_id, MailRow).join(MailRow).where(StudentRow.exam_id == self._exam_id)
        return [
            SentMail(
                Mailing(id, row.kind, row.digest, row.address), row.is_confirmed, row.at.replace(tzinfo=datetime.UTC)
            )
            for id, row in self._session.execute(rows.order_by(MailRow.id))
        ]

    def claim(self, mailing: Mailing) -> bool:
        """False if another run has sent it, or is doing so."""
        now = datetime.datetime.now(datetime.UTC).replace(tzinfo=None, microsecond=0)
        what = {"kind": mailing.kind, "digest": mailing.digest, "address": mailing.address}
        row = insert(MailRow).values(student_row=self._student_row(mailing), is_confirmed=False, at=now, **what)
        return bool(self._session.connection().execute(row.on_conflict_do_nothing()).rowcount)

    def confirm(self, mailing: Mailing) -> None:
        self._session.execute(update(MailRow).where(self._is(mailing)).values(is_confirmed=True))

    def forget(self, mailing: Mailing) -> None:
        self._session.execute(delete(MailRow).where(self._is(mailing)))

    def _is(self, mailing: Mailing) -> ColumnElement[bool]:
        is_theirs = MailRow.student_row == self._student_row(mailing)
        return is_theirs & (MailRow.kind == mailing.kind) & (MailRow.digest == mailing.digest)

    def _student_row(self, mailing: Mailing) -> int:
        is_them = (StudentRow.exam_id == self._exam_id) & (StudentRow.student_id == mailing.student_id)
        return self._session.scalars(select(StudentRow.id).where(is_them)).one()
