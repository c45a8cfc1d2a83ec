import pytest

from generator.tasks.export_moodle import export_moodle
from item_bank.errors import InputError
from item_bank.messages import Message

LEFT_OUT = Message("left_out_of_moodle", id="sketch", part="beam", kind="manual")


def test_each_item_is_exported_once_without_the_parts_that_moodle_cannot_ask(bank, tmp_path):
    quiz = export_moodle(bank, ["plate", "sketch", "plate"], seed="1", count=3, path=tmp_path / "quiz.xml")
    assert quiz.question_count == quiz.xml.count(b'type="cloze"') == 3
    assert quiz.left_out == (LEFT_OUT,)
    assert (tmp_path / "quiz.xml").read_bytes() == quiz.xml


def test_if_nothing_is_left_the_error_says_why(bank):
    with pytest.raises(InputError, match="nothing is left") as raised:
        export_moodle(bank, ["sketch"], seed="1", count=1)
    assert [notice.message for notice in raised.value.notices] == [LEFT_OUT]
