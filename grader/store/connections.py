"""How we use an SQLite file, be it a course's or practice's. Practice imports this, so it must know no table."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from sqlalchemy import Connection, create_engine, event
from sqlalchemy.exc import DBAPIError
from sqlalchemy.pool import NullPool

from item_bank.errors import InputError
from item_bank.messages import Message, Place

_WAIT_SECONDS = 30
_REASONS = {
    sqlite3.SQLITE_CANTOPEN: Message("database_cannot_be_opened"),
    sqlite3.SQLITE_CORRUPT: Message("database_damaged"),
    sqlite3.SQLITE_FULL: Message("database_disk_full"),
    sqlite3.SQLITE_IOERR: Message("database_disk_failed"),
    sqlite3.SQLITE_READONLY: Message("database_read_only"),
}


class SqliteFile:
    """Open only during a transaction. Between two, the file is complete, and may be copied or synced.

    `signature` is the four bytes in its header that say which of our databases it is. A file with any other is
    refused with the message `if_foreign`.
    """

    def __init__(self, path: Path, signature: bytes, if_foreign: Message) -> None:
        self.path = path
        self._application_id = int.from_bytes(signature)
        self._if_foreign = if_foreign
        self._engine = create_engine("sqlite://", creator=self._connect, poolclass=NullPool)
        event.listen(self._engine, "begin", _begin)

    @contextmanager
    def transaction(self, writing: bool, checks_references: bool = True) -> Iterator[Connection]:
        """Commits if `writing` and the block ends well; otherwise the file stays as it was."""
        with self._explained(), self._engine.connect() as connection:
            connection.info.update(writing=writing, checks_references=checks_references)
            connection.begin()
            yield connection
            if writing:
                connection.commit()

    def recognise(self, connection: Connection) -> bool:
        """True if the file bears our signature, and False if it is still empty. Any other file is refused."""
        if connection.exec_driver_sql("PRAGMA application_id").scalar() == self._application_id:
            return True
        if connection.exec_driver_sql("SELECT count(*) FROM sqlite_master").scalar():
            raise self.error(self._if_foreign)
        return False

    def sign(self, connection: Connection) -> None:
        connection.exec_driver_sql(f"PRAGMA application_id = {self._application_id}")

    def leave_wal_mode(self) -> None:
        """Folds a write-ahead log into the file, and keeps none from then on. Only for a file that is known to be ours.

        Such a log needs shared memory, which a network folder lacks, and a synced folder may copy the file without it.
        Release 0.1 kept one for practice.
        """
        with self._explained(), closing(self._connect()) as connection:
            try:
                connection.execute("PRAGMA journal_mode = DELETE")
            except sqlite3.OperationalError as error:
                # A file that another program holds open, or that we may only read, still works as it is.
                if _result_code(error) not in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_READONLY):
                    raise

    def copy_to(self, target: Path) -> None:
        with self._explained(), closing(self._connect()) as source, closing(sqlite3.connect(target)) as copy:
            source.backup(copy)

    def compact(self) -> None:
        with self._explained(), closing(self._connect()) as connection:
            connection.execute("VACUUM")

    def error(self, cause: Message) -> InputError:
        """The error to raise about this file."""
        return InputError(cause, Place(str(self.path)))

    def _connect(self) -> sqlite3.Connection:
        return sqlite3.connect(self.path, timeout=_WAIT_SECONDS, isolation_level=None)

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except DBAPIError as error:
            raise self.error(self._cause(error.orig)) from None
        except sqlite3.Error as error:
            raise self.error(self._cause(error)) from None

    def _cause(self, error: BaseException | None) -> Message:
        code = _result_code(error)
        if code in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED):
            return Message("database_in_use")
        if code == sqlite3.SQLITE_NOTADB:
            return self._if_foreign
        return Message("database_unusable", reason=_REASONS.get(code, str(error)))


def is_sqlite(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(16) == b"SQLite format 3\0"


def snapshot(path: Path, target: Path) -> Path:
    """A sound copy of any SQLite file, even while it is in use."""
    target.unlink(missing_ok=True)
    SqliteFile(path, b"", Message("database_damaged")).copy_to(target)
    return target


def _begin(connection: Connection) -> None:
    """Left alone, the driver begins at the first write, after what it read may have gone stale."""
    driver = connection.connection
    driver.execute(f"PRAGMA foreign_keys = {'ON' if connection.info['checks_references'] else 'OFF'}")
    driver.execute("BEGIN IMMEDIATE" if connection.info["writing"] else "BEGIN")


def _result_code(error: BaseException | None) -> int:
    """The kind of error: the low byte of SQLite's detailed code, or 0 if the driver itself objected."""
    return getattr(error, "sqlite_errorcode", 0) & 0xFF
