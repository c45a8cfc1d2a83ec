import shutil
import sqlite3
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory

from grader.store import database
from grader.store.database import MIGRATIONS, SCHEMA, transaction
from grader.store.models import Base
from tests.helpers import run


def test_the_migrations_build_what_the_models_describe(tmp_path):
    assert ScriptDirectory(str(MIGRATIONS)).get_current_head() == SCHEMA
    with transaction(tmp_path / "new.db", writing=False) as session:
        assert compare_metadata(MigrationContext.configure(session.connection()), Base.metadata) == []


@pytest.mark.parametrize(
    ("sql", "cause"),
    [
        ("UPDATE alembic_version SET version_num = '9999'", "a newer mechexam"),
        ("PRAGMA application_id = 7", "not a mechexam database"),
    ],
)
def test_a_newer_or_foreign_database_is_left_untouched(course, sql, cause):
    course.issue()
    with closing(sqlite3.connect("course.db", isolation_level=None)) as connection:
        connection.execute(sql)
    before = (course.folder / "course.db").read_bytes()
    assert cause in course.issue(status=1).stderr
    assert (course.folder / "course.db").read_bytes() == before


def test_a_write_ahead_log_that_another_program_turned_on_is_turned_off(tmp_path):
    path = tmp_path / "course.db"
    with transaction(path, writing=True):
        pass
    with closing(sqlite3.connect(path)) as connection:
        connection.execute("PRAGMA journal_mode = WAL")
    with transaction(path, writing=False) as session:
        assert session.connection().exec_driver_sql("PRAGMA journal_mode").scalar() == "delete"


def test_a_file_that_is_no_database_is_refused(course):
    assert "not a mechexam database" in course.issue("--db", course.roster, status=1).stderr


def test_reading_before_issuing_creates_nothing(course):
    assert "Run 'mechexam generate' first" in run("scores", course.exam, status=1).stderr
    assert not (course.folder / "course.db").exists()


def add_migration(course, monkeypatch, *lines):
    shutil.copytree(MIGRATIONS, "migrations")
    head = f"import sqlalchemy as sa\nfrom alembic import op\nrevision, down_revision = 'next', '{SCHEMA}'\n"
    course.write("migrations/versions/next.py", head + "def upgrade():\n" + "".join(f"  {line}\n" for line in lines))
    monkeypatch.setattr(database, "MIGRATIONS", course.folder / "migrations")
    monkeypatch.setattr(database, "SCHEMA", "next")


def test_a_migration_may_rebuild_a_table_that_others_refer_to(course, monkeypatch):
    course.issue()
    course.grade("student_id,Q1a\n0429,79.6\n")
    before = course.scores()
    rebuild = "with op.batch_alter_table('students', recreate='always') as table:"
    add_migration(course, monkeypatch, rebuild, "  table.add_column(sa.Column('room', sa.String))")
    assert course.scores() == before


def test_a_migration_that_breaks_a_reference_is_undone(course, monkeypatch):
    course.issue()
    before = (course.folder / "course.db").read_bytes()
    add_migration(course, monkeypatch, "op.execute('DELETE FROM papers')")
    assert "stays as it was" in run("scores", course.exam, status=1).stderr
    assert (course.folder / "course.db").read_bytes() == before


def test_a_database_is_backed_up_before_it_is_migrated(course, monkeypatch):
    course.issue()
    before = course.scores()
    add_migration(course, monkeypatch, "op.execute('CREATE TABLE new (a)')")
    assert course.scores() == before
    for name, revision in ((f"course.db.{SCHEMA}.backup", SCHEMA), ("course.db", "next")):
        with closing(sqlite3.connect(name)) as connection:
            found = connection.execute("SELECT version_num, (SELECT count(*) FROM papers) FROM alembic_version")
            assert found.fetchall() == [(revision, 3)]
