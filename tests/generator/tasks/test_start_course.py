import pytest
from ruamel.yaml import YAML

from generator.tasks.start_course import start_course
from item_bank.errors import InputError


def test_it_returns_what_it_wrote_and_each_exam_has_a_seed_of_its_own(tmp_path):
    paths = start_course(tmp_path)
    assert set(paths) == {path for path in tmp_path.rglob("*") if path.is_file()}
    assert len({YAML(typ="safe").load(exam)["seed"] for exam in tmp_path.glob("*.yaml")}) == 9


def test_nothing_is_written_if_one_file_is_there(tmp_path):
    (tmp_path / "roster.csv").write_text("mine")
    with pytest.raises(InputError, match=r"roster\.csv: this file exists"):
        start_course(tmp_path)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
