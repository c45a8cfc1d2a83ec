import pytest

from item_bank.bank import Bank
from item_bank.variants.presentation import Presentation
from item_bank.variants.variant import sample
from mechexam.practice.hints import hints_of


@pytest.mark.parametrize(
    ("item", "is_only_a_method"),
    [("biaxial-compression", False), ("friction-ranking", False), ("thin-wall-torsion-ranking", True)],
)
def test_an_approach_that_gives_the_answer_away_is_no_hint(item, is_only_a_method):
    shown = Presentation(sample(Bank().item(item), "1", 1)[0], "en")
    assert shown.approach
    assert (shown.approach in [hint.why for hints in hints_of(shown).values() for hint in hints]) == is_only_a_method
