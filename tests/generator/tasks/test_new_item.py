import pytest

from generator.tasks.new_item import new_item
from item_bank.errors import InputError


@pytest.mark.parametrize("id", ["", "my rod", "../rod", "-rod", "rod.yaml"])
def test_an_id_must_be_a_plain_name(tmp_path, id):
    with pytest.raises(InputError, match="cannot be an item's id"):
        new_item(tmp_path / "items", id)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("name", ["rod.yaml", "rod.yml"])
def test_an_item_of_that_id_is_left_alone(tmp_path, name):
    (tmp_path / name).write_text("mine")
    with pytest.raises(InputError, match="already exists"):
        new_item(tmp_path, "rod")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
