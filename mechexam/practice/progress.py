"""Students' progress, in the practice database. It shares no table and no file with a course's."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sqlalchemy import Connection, bindparam, insert, select

from grader.store.connections import SqliteFile
from item_bank.messages import Message
from mechexam.practice.mastery import Standing, standings
from mechexam.practice.models import VERSION, AttemptRow, Base, WorkRow
from mechexam.practice.problem import Attempt, Problem, Work

# Built once, and run with no ORM session, because a whole class waits its turn for them.
_OF_LEARNER = WorkRow.learner == bindparam("learner")
_STATE = select(WorkRow.state).where(_OF_LEARNER, WorkRow.item == bindparam("item"), WorkRow.seed == bindparam("seed"))
_SCORES = (
    select(WorkRow.item, WorkRow.score, WorkRow.at).where(_OF_LEARNER, WorkRow.score.is_not(None)).order_by(WorkRow.at)
)
_LATEST = select(WorkRow.item, WorkRow.seed).where(_OF_LEARNER).order_by(WorkRow.at.desc()).limit(1)
_PUT_WORK = insert(WorkRow).prefix_with("OR REPLACE")
_ADD_ATTEMPT = insert(AttemptRow)


class Progress:
    """Threads may share one."""

    def __init__(self, path: Path) -> None:
        path.parent.mkdir(parents=True, exist_ok=True)
        self.path = path
        self._file = SqliteFile(path, b"mPra", if_foreign=Message("not_a_practice_database"))
        # Threads that met at SQLite's own lock would sleep and try again, in no order.
        self._turn = threading.Lock()
        with self.transaction(writing=True) as connection:
            if connection.exec_driver_sql("PRAGMA user_version").scalar_one() > VERSION:
                raise self._file.error(Message("database_too_new"))
        self._file.leave_wal_mode()

    @contextmanager
    def transaction(self, writing: bool) -> Iterator[Connection]:
        """Commits if `writing` and the block ends well. A file that is new, or was deleted meanwhile, starts afresh."""
        with self._turn, self._file.transaction(writing) as connection:
            if not self._file.recognise(connection):
                Base.metadata.create_all(connection)
                connection.exec_driver_sql(f"PRAGMA user_version = {VERSION}")
                self._file.sign(connection)
            yield connection

    def work(self, learner: str, problem: Problem) -> Work:
        """What the learner has done on the problem so far."""
        with self.transaction(writing=False) as connection:
            return _stored_work(connection, _whose(learner, problem))

    @contextmanager
    def working(self, learner: str, problem: Problem) -> Iterator[tuple[Work, list[Attempt]]]:
        """Stores the work as the block leaves it, with the attempts that it adds to the list."""
        whose = _whose(learner, problem)
        attempts: list[Attempt] = []
        with self.transaction(writing=True) as connection:
            work = _stored_work(connection, whose)
            yield work, attempts
            stamp = {**whose, "at": time.time()}
            connection.execute(_PUT_WORK, {**stamp, "state": work.model_dump_json(), "score": problem.score(work)})
            for attempt in attempts:
                connection.execute(_ADD_ATTEMPT, {**stamp, **_columns(attempt)})

    def standings(self, learner: str) -> dict[str, Standing]:
        """For each item that the learner has tried."""
        with self.transaction(writing=False) as connection:
            rows = connection.execute(_SCORES, {"learner": learner})
            return standings((row.item, row.score, row.at) for row in rows)

    def latest(self, learner: str) -> tuple[str, str] | None:
        """The item and seed that were last worked on."""
        with self.transaction(writing=False) as connection:
            row = connection.execute(_LATEST, {"learner": learner}).first()
        return (row.item, row.seed) if row else None


def _whose(learner: str, problem: Problem) -> dict[str, str]:
    """The columns that say whose work a row is, and on which problem."""
    return {"learner": learner, "item": problem.item_id, "seed": problem.seed}


def _stored_work(connection: Connection, whose: dict[str, str]) -> Work:
    state = connection.scalar(_STATE, whose)
    return Work.model_validate_json(state) if state else Work()


def _columns(attempt: Attempt) -> dict[str, str | float]:
    return {
        "part": attempt.part,
        "typed": attempt.typed,
        "status": attempt.verdict.status,
        "share": attempt.verdict.share,
        "cause": attempt.verdict.cause,
        "note": attempt.note,
        "is_first": attempt.is_first,
    }
