import pytest

from grader.store import connections
from grader.store.connections import SqliteFile
from item_bank.errors import InputError
from item_bank.messages import Message


def file_at(path):
    return SqliteFile(path, b"test", if_foreign=Message("not_a_course_database"))


def execute(file, *statements, writing=True):
    with file.transaction(writing) as connection:
        for statement in statements:
            result = connection.exec_driver_sql(statement)
        return result.all() if result.returns_rows else None


@pytest.fixture
def file(tmp_path):
    file = file_at(tmp_path / "some.db")
    execute(file, "CREATE TABLE numbers (n INTEGER PRIMARY KEY, next REFERENCES numbers (n), text)")
    return file


def test_only_a_writing_transaction_that_ends_well_is_kept(file):
    execute(file, "INSERT INTO numbers (n) VALUES (1)", writing=False)
    with pytest.raises(InputError, match="FOREIGN KEY"):
        execute(file, "INSERT INTO numbers (n) VALUES (2)", "UPDATE numbers SET next = 9")
    execute(file, "INSERT INTO numbers (n) VALUES (3)")
    assert execute(file, "SELECT n FROM numbers") == [(3,)]


def test_a_writer_shuts_out_others_before_its_first_write(file, monkeypatch):
    monkeypatch.setattr(connections, "_WAIT_SECONDS", 0)
    with file.transaction(writing=True), pytest.raises(InputError, match="another program is using the database"):
        execute(file, "SELECT 1")


@pytest.mark.parametrize(
    ("setting", "reason"), [("max_page_count = 2", "the disk is full"), ("query_only = ON", "read-only")]
)
def test_a_failed_write_is_explained(file, setting, reason):
    with pytest.raises(InputError, match=f"some.db: the database could not be used .*{reason}"):
        execute(file, f"PRAGMA {setting}", "INSERT INTO numbers (text) VALUES (zeroblob(100000))")


def test_a_damaged_file_and_a_folder_are_explained(file):
    file.path.write_bytes(file.path.read_bytes()[:4096])
    with pytest.raises(InputError, match="the file is damaged"):
        execute(file, "SELECT n FROM numbers")
    with pytest.raises(InputError, match="the file cannot be opened"):
        execute(file_at(file.path.parent), "SELECT 1")
