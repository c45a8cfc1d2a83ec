"""Opening a course's database: one transaction at a time, on a schema that Alembic keeps up to date."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory

from sqlalchemy.orm import Session

from grader.store.connections import SqliteFile
from item_bank.messages import Message

SCHEMA = "0005"  # the latest migration; knowing it saves loading Alembic for every command

_IN_WHEEL = Path(__file__).parent.parent / "_alembic"
MIGRATIONS = _IN_WHEEL if _IN_WHEEL.is_dir() else Path(__file__).parent.parent.parent / "alembic"


@contextmanager
def transaction(path: Path, writing: bool, create: bool = False) -> Iterator[Session]:
    """Commits if `writing` and the block ends well; otherwise the database stays as it was."""
    if create:
        path.parent.mkdir(parents=True, exist_ok=True)
    file = _file_at(path)
    revision = _revision(file)
    if revision not in (SCHEMA, None) and not writing and _is_read_only(path):
        with _in_a_copy(file) as session:
            yield session
        return
    if revision != SCHEMA:
        _upgrade(file, revision)
    file.leave_wal_mode()
    with file.transaction(writing) as connection, Session(connection, autoflush=False) as session:
        yield session
        if writing:
            session.flush()


def compact(path: Path) -> None:
    """Writes the file afresh, so that nothing deleted lingers in it."""
    _file_at(path).compact()


@lru_cache(maxsize=8)
def _file_at(path: Path) -> SqliteFile:
    """The same one each time, since SQLAlchemy compiles every statement afresh for a new one."""
    return SqliteFile(path, b"mExm", if_foreign=Message("not_a_course_database"))


def _is_read_only(path: Path) -> bool:
    return not (os.access(path, os.W_OK) and os.access(path.parent, os.W_OK))


@contextmanager
def _in_a_copy(file: SqliteFile) -> Iterator[Session]:
    """An archived course cannot be brought up to date where it is, and must still open."""
    with TemporaryDirectory() as folder:
        copy = Path(folder) / file.path.name
        file.copy_to(copy)
        with transaction(copy, writing=False) as session:
            yield session


def _revision(file: SqliteFile) -> str | None:
    """The last migration that the file has had, or None if it is empty."""
    with file.transaction(writing=False) as connection:
        if not file.recognise(connection):
            return None
        return str(connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar())


def _upgrade(file: SqliteFile, revision: str | None) -> None:
    from alembic import command
    from alembic.config import Config
    from alembic.script import ScriptDirectory

    config = Config()
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    if revision:
        if revision not in {script.revision for script in ScriptDirectory.from_config(config).walk_revisions()}:
            raise file.error(Message("database_too_new"))
        file.copy_to(file.path.with_name(f"{file.path.name}.{revision}.backup"))
    # SQLite alters a table by copying and dropping it, which its references forbid. They are checked at the end.
    with file.transaction(writing=True, checks_references=False) as connection:
        config.attributes["connection"] = connection
        command.upgrade(config, SCHEMA)
        if connection.exec_driver_sql("PRAGMA foreign_key_check").first():
            raise file.error(Message("database_not_upgraded"))
        file.sign(connection)
