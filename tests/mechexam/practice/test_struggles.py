from sqlalchemy.orm import Session

from mechexam.practice.models import AttemptRow
from mechexam.practice.progress import Progress
from mechexam.practice.struggles import Mistake, PartResult, find_struggles
from tests.helpers import run


def attempt(learner, part, share, cause="", is_first=True):
    alike = {"item": "bar", "seed": "1", "typed": "1", "status": "wrong", "at": 0}
    return AttemptRow(learner=learner, part=part, share=share, cause=cause, note=cause, is_first=is_first, **alike)


def test_parts_count_first_attempts_and_mistakes_count_students(tmp_path):
    with Progress(tmp_path / "practice.db").transaction(writing=True) as connection, Session(connection) as session:
        session.add_all([attempt("x", "a", 1), attempt("x", "a", 1), attempt("y", "a", 1), attempt("z", "a", 0.5)])
        session.add_all([attempt("x", "b", 0, "unit"), attempt("x", "b", 0, "unit", is_first=False)])
        session.add_all([attempt(learner, "a", 0, "sign", is_first=False) for learner in "yz"])
        session.flush()
    found = find_struggles(tmp_path / "practice.db")
    assert found.parts == (PartResult("bar", "b", 1, 1, 0), PartResult("bar", "a", 3, 4, 0.75))
    assert found.mistakes == (Mistake("bar", "a", 2, "sign"), Mistake("bar", "b", 1, "unit"))


def test_a_missing_file_is_not_made(tmp_path):
    assert "no such file. 'mechexam serve' makes it" in run("struggles", "--db", tmp_path / "no.db", status=1).stderr
    assert list(tmp_path.iterdir()) == []
