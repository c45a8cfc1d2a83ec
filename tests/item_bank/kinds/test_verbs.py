"""What the rest of the product asks of every kind."""

import math
from dataclasses import replace

import pytest

from item_bank.item import load_item
from item_bank.kinds import kinds_among
from item_bank.kinds.base import KeyChange
from item_bank.kinds.number.key import share_passing
from item_bank.kinds.options import KeyOption
from item_bank.variants.variant import sample
from mechexam.commands.common import phrase
from tests.helpers import BAR, EVERY_KIND
from tests.item_bank.typed.keys import CHOICE, EN, MULTIPLE, RANKING, key_of

ANGLE = key_of("30 deg")


def variant_of(text, folder):
    (folder / "item.yaml").write_text(text, "utf-8")
    return sample(load_item(folder / "item.yaml"), "s", 1)[0]


@pytest.mark.parametrize(
    ("key", "other", "change"),
    [
        (ANGLE, replace(ANGLE, value=ANGLE.value * (1 + 1e-13)), None),
        (ANGLE, replace(ANGLE, period=math.pi), KeyChange.READING),
        (ANGLE, replace(ANGLE, period=math.pi, relative=0.02), KeyChange.TOLERANCE),
        (ANGLE, replace(ANGLE, value=1.0, relative=0.02), KeyChange.ANSWER),
        (CHOICE, replace(CHOICE, right="A"), KeyChange.ANSWER),
        (CHOICE, ANGLE, KeyChange.ANSWER),
    ],
)
def test_a_change_of_key_is_named_by_its_gravest_part(key, other, change):
    assert key.change_to(other) == change


def test_a_tolerance_in_words():
    keys = [key_of("5 mm", tolerance) for tolerance in ("1.5%", "0.00005", "0")] + [key_of("5", absolute=2)]
    assert [phrase(key.tolerance_message()) for key in keys] == ["1.5%", "0.00005 mm", "exact", "1% or 2"]
    assert CHOICE.tolerance_message() is None


def test_an_option_with_no_text_goes_by_its_id():
    key = replace(CHOICE, options=(KeyOption(id="1", text="Steel"), KeyOption(id="sketch", text="")))
    assert (key.option_texts, ANGLE.option_texts) == (("Steel", "sketch"), ())


def test_the_order_of_letters_is_part_of_the_meaning_only_in_a_ranking():
    assert MULTIPLE.meaning("A B", EN) == MULTIPLE.meaning("B A", EN)
    assert RANKING.meaning("ABCD", EN) != RANKING.meaning("BACD", EN)


def test_a_key_says_truly_whether_its_part_has_a_quiz_field(tmp_path):
    variant = variant_of(EVERY_KIND, tmp_path)
    for name, part in variant.item.file.parts.items():
        key = variant.key(name)
        assert type(key) is part.key_type
        assert key.has_quiz_box == bool(part.quiz_field(name, variant.voice(), variant.shown[name], key))


def test_taking_the_diameter_for_the_radius_gives_a_quarter_of_the_stress(tmp_path):
    variant = variant_of(BAR, tmp_path)
    key = variant.key("sigma")
    answers = variant.item.file.parts["sigma"].mistaken_answers("sigma", variant.values, key)
    assert answers == [pytest.approx(key.numeric_value / 4)]


def test_kinds_are_listed_once_and_in_one_order():
    assert kinds_among([RANKING, ANGLE, CHOICE, ANGLE]) == ["number", "choice", "ranking"]


def test_the_share_of_other_keys_that_pass():
    assert share_passing([key_of(str(value)) for value in (100, 100.5, 200, 300)]) == pytest.approx(2 / 12)
