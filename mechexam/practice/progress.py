"""The practice database, which shares nothing with a course's."""

import sqlite3
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from item_bank.errors import InputError
from item_bank.messages import Place
from mechexam.practice.mastery import Standing, standings
from mechexam.practice.problem import Attempt, Problem, Work

_APPLICATION_ID = int.from_bytes(b"mPra")
_VERSION = 1
_SCHEMA = (
    """CREATE TABLE work (learner TEXT NOT NULL, item TEXT NOT NULL, seed TEXT NOT NULL, state TEXT NOT NULL,
       score REAL, at REAL NOT NULL, PRIMARY KEY (learner, item, seed))""",
    """CREATE TABLE attempts (id INTEGER PRIMARY KEY, learner TEXT NOT NULL, item TEXT NOT NULL, seed TEXT NOT NULL,
       part TEXT NOT NULL, typed TEXT NOT NULL, status TEXT NOT NULL, share REAL NOT NULL, cause TEXT NOT NULL,
       note TEXT NOT NULL, is_first INTEGER NOT NULL, at REAL NOT NULL)""",
    f"PRAGMA application_id = {_APPLICATION_ID}",
    f"PRAGMA user_version = {_VERSION}",
)


@dataclass(frozen=True)
class Struggle:
    item: str
    part: str
    students: int
    tries: int
    right: float
    mistakes: list[tuple[int, str]]  # how many students made each, the commonest first


class Progress:
    """Threads may share one."""

    def __init__(self, path: Path) -> None:
        self.path, self._lock = path, threading.RLock()
        path.parent.mkdir(parents=True, exist_ok=True)
        with self._explained():
            self._db = sqlite3.connect(path, timeout=30, isolation_level=None, check_same_thread=False)
        try:
            self._prepare()
        except InputError:
            self.close()
            raise

    def close(self) -> None:
        with self._lock:
            self._db.close()

    def work(self, learner: str, problem: Problem) -> Work:
        query = "SELECT state FROM work WHERE learner = ? AND item = ? AND seed = ?"
        rows = self._read(query, learner, problem.item_id, problem.seed)
        return Work.model_validate_json(rows[0][0]) if rows else Work()

    @contextmanager
    def working(self, learner: str, problem: Problem) -> Iterator[tuple[Work, list[Attempt]]]:
        """Stores the work as the block leaves it, with the attempts that it adds to the list."""
        with self._transaction():
            work, attempts = self.work(learner, problem), list[Attempt]()
            yield work, attempts
            whose, now = (learner, problem.item_id, problem.seed), time.time()
            row = (*whose, work.model_dump_json(), problem.score(work), now)
            self._db.execute("INSERT OR REPLACE INTO work VALUES (?, ?, ?, ?, ?, ?)", row)
            self._db.executemany(
                "INSERT INTO attempts VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                [
                    (
                        *whose,
                        a.part,
                        a.typed,
                        a.verdict.status,
                        a.verdict.share,
                        a.verdict.cause,
                        a.note,
                        a.is_first,
                        now,
                    )
                    for a in attempts
                ],
            )

    def standings(self, learner: str) -> dict[str, Standing]:
        query = "SELECT item, score, at FROM work WHERE learner = ? AND score IS NOT NULL ORDER BY at"
        return standings(self._read(query, learner))

    def latest(self, learner: str) -> tuple[str, str] | None:
        """The item and seed that were last worked on."""
        rows = self._read("SELECT item, seed FROM work WHERE learner = ? ORDER BY at DESC LIMIT 1", learner)
        return (rows[0][0], rows[0][1]) if rows else None

    def struggles(self) -> list[Struggle]:
        """By first attempts, the part least often right first."""
        parts = self._read(
            """SELECT item, part, count(DISTINCT learner), count(*), avg(share = 1) FROM attempts WHERE is_first
               GROUP BY item, part ORDER BY 5, 4 DESC"""
        )
        mistakes = self._read(
            """SELECT item, part, count(DISTINCT learner), min(note) FROM attempts WHERE cause != ''
               GROUP BY item, part, cause ORDER BY 3 DESC"""
        )
        return [
            Struggle(item, part, students, tries, right, [(n, note) for *of, n, note in mistakes if of == [item, part]])
            for item, part, students, tries, right in parts
        ]

    def _prepare(self) -> None:
        with self._transaction():
            if not self._read("SELECT 1 FROM sqlite_master"):
                for statement in _SCHEMA:
                    self._db.execute(statement)
            if self._read("PRAGMA application_id")[0][0] != _APPLICATION_ID:
                raise InputError("this is not a practice database. Name another with --db.", Place(str(self.path)))
            if self._read("PRAGMA user_version")[0][0] > _VERSION:
                raise InputError("a newer mechexam wrote this database. Upgrade to open it.", Place(str(self.path)))
        self._read("PRAGMA journal_mode = WAL")
        self._read("PRAGMA synchronous = NORMAL")

    def _read(self, query: str, *values: str) -> Sequence[Any]:
        with self._lock, self._explained():
            return self._db.execute(query, values).fetchall()

    @contextmanager
    def _transaction(self) -> Iterator[None]:
        with self._lock, self._explained(), self._db:
            self._db.execute("BEGIN IMMEDIATE")
            yield

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.Error as error:
            raise InputError(f"the practice database could not be used ({error}).", Place(str(self.path))) from None
