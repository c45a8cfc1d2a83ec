import pytest

from item_bank.audit.worth import poor_parts
from item_bank.variants.variant import sample
from tests.item_bank.drafts import item_of

BAR = """\
title: Bar
given:
  F: {from: 1, to: 100, step: 1, unit: kN}
  G: {from: 1, to: 100, step: 1, unit: kN}
text: It carries {{F}} and {{G}}.
parts:
"""
TOTAL = "  total: {ask: Total, answer: F + G, unit: kN}\n"


def verdict(name, condition):
    options = f"[{{text: Fails, correct: '{condition}'}}, {{text: Holds, correct: 'not ({condition})'}}]"
    return f"  {name}: {{kind: choice, ask: Which, options: {options}}}\n"


def with_mistake(value):
    return f"  total: {{ask: Total, answer: F + G, unit: kN, mistakes: [{{answer: '{value}', say: Slip}}]}}\n"


def found(parts):
    messages = poor_parts([sample(item_of(BAR + parts), "s", 200)])
    return [(each.code, each.details["part"]) for each in messages]


@pytest.mark.parametrize(("limit", "is_poor"), [(10, True), (30, False), (70, False), (90, True)])
def test_a_choice_may_have_one_answer_on_four_papers_in_five_at_most(limit, is_poor):
    assert found(verdict("safe", f"F > {limit} [kN]")) == [("same_answer_for_all", "safe")] * is_poor


def test_a_choice_that_repeats_another_is_given_away():
    first = verdict("safe", "F > 50 [kN]")
    assert found(first + verdict("again", "F <= 50 [kN]")) == [("part_given_away", "again")]
    assert found(first + verdict("other", "G > 50 [kN]")) == []


def test_a_choice_that_is_read_off_a_number_is_given_away():
    assert found(TOTAL + verdict("safe", "F + G > 100 [kN]")) == [("part_given_away", "safe")]
    assert found(TOTAL + verdict("safe", "F > G")) == []


def test_a_number_that_another_part_asks_for_too_is_given_away():
    assert found(TOTAL + "  again: {ask: Again, answer: F + G, unit: N}\n") == [("part_given_away", "again")]


def test_an_effect_that_is_inside_the_tolerance_on_only_some_papers_is_named():
    assert found(with_mistake("F + G - 1 [kN]")) == [("mistake_sometimes_passes", "total")]
    assert found(with_mistake("F + G - 5 [kN]")) == []


def test_a_few_draws_prove_nothing():
    item = item_of(BAR + verdict("safe", "F > 0 [kN]"))
    assert list(poor_parts([sample(item, "s", 20)])) == []
