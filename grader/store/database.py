"""Opening the database: one transaction at a time, on a schema that Alembic keeps up to date."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from sqlalchemy import Connection, create_engine, event
from sqlalchemy.exc import DBAPIError
from sqlalchemy.orm import Session
from sqlalchemy.pool import NullPool

from item_bank.errors import InputError
from item_bank.messages import Place

SCHEMA = "0002"  # the latest migration; knowing it saves loading Alembic for every command
_APPLICATION_ID = int.from_bytes(b"mExm")
_WAIT_SECONDS = 30

_IN_WHEEL = Path(__file__).parent.parent / "_alembic"
MIGRATIONS = _IN_WHEEL if _IN_WHEEL.is_dir() else Path(__file__).parent.parent.parent / "alembic"


@contextmanager
def transaction(path: Path, writing: bool, create: bool = False) -> Iterator[Session]:
    """Commits if `writing` and the block ends well; otherwise the database stays as it was."""
    if create:
        path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with _connection(path, writing=False) as connection:
            revision = _revision(connection, path)
        if revision != SCHEMA:
            _upgrade(path, revision)
        with _connection(path, writing) as connection, Session(connection, autoflush=False) as session:
            connection.begin()
            yield session
            if writing:
                session.flush()
                connection.commit()
    except DBAPIError as error:
        raise InputError(_explain(error), Place(str(path))) from None


@contextmanager
def _connection(path: Path, writing: bool, checks_references: bool = True) -> Iterator[Connection]:
    def connect() -> sqlite3.Connection:
        connection = sqlite3.connect(path, timeout=_WAIT_SECONDS, isolation_level=None)
        connection.execute(f"PRAGMA foreign_keys = {'ON' if checks_references else 'OFF'}")
        return connection

    engine = create_engine("sqlite://", creator=connect, poolclass=NullPool)
    # Left alone, the driver begins at the first write, after what it read may have gone stale.
    event.listen(engine, "begin", lambda begun: begun.exec_driver_sql("BEGIN IMMEDIATE" if writing else "BEGIN"))
    with engine.connect() as connection:
        yield connection


def _revision(connection: Connection, path: Path) -> str | None:
    if not connection.exec_driver_sql("SELECT count(*) FROM sqlite_master").scalar():
        return None
    if connection.exec_driver_sql("PRAGMA application_id").scalar() != _APPLICATION_ID:
        raise InputError("this is not a mechexam database. Name another file with --db.", Place(str(path)))
    return str(connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar())


def _upgrade(path: Path, revision: str | None) -> None:
    from alembic import command
    from alembic.config import Config
    from alembic.script import ScriptDirectory

    config = Config()
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    if revision:
        if revision not in {script.revision for script in ScriptDirectory.from_config(config).walk_revisions()}:
            raise InputError("a newer mechexam wrote this database. Upgrade mechexam to open it.", Place(str(path)))
        backup = path.with_name(f"{path.name}.{revision}.backup")
        with closing(sqlite3.connect(path)) as source, closing(sqlite3.connect(backup)) as copy:
            source.backup(copy)
    # SQLite alters a table by copying and dropping it, which its references forbid. They are checked at the end.
    with _connection(path, writing=True, checks_references=False) as connection, connection.begin():
        config.attributes["connection"] = connection
        command.upgrade(config, SCHEMA)
        if connection.exec_driver_sql("PRAGMA foreign_key_check").first():
            raise InputError("the database could not be brought up to date, and stays as it was.", Place(str(path)))
        connection.exec_driver_sql(f"PRAGMA application_id = {_APPLICATION_ID}")


def _explain(error: DBAPIError) -> str:
    reason = str(error.orig)
    if "locked" in reason:
        return "another program is using the database. Nothing was changed; try again when it has finished."
    if "not a database" in reason:
        return "this is not a mechexam database. Name another file with --db."
    return f"the database could not be used ({reason}). Nothing was changed."
