import pytest

from item_bank.typed.letters import read_letters
from item_bank.typed.notes import UnreadableError


def test_a_bars_name_is_never_taken_silently_for_two_letters():
    bars = {"A": "AB", "B": "BC", "C": "BD", "D": "CD"}
    assert read_letters("B, D", bars) == read_letters("b d", bars) == ["B", "D"]
    assert read_letters("AD", bars) == ["A", "D"]
    with pytest.raises(UnreadableError):
        read_letters("BD", bars)
