from itertools import combinations, permutations
from statistics import mean

import pytest

from item_bank.kinds.base import Rules, Status
from tests.item_bank.typed.keys import CHOICE, EN, MULTIPLE, RANKING


@pytest.mark.parametrize(
    ("key", "typed", "status", "share"),
    [
        *((CHOICE, typed, "correct", 1) for typed in ("b", "B)", "(b)", "opción B", "mild steel", "B) Mild steel")),
        (CHOICE, "a", "wrong", 0), (CHOICE, "a b", "unreadable", 0), (CHOICE, "E", "unreadable", 0),
        *((MULTIPLE, typed, "correct", 1) for typed in ("a y c", "C;A", "ac", "Cast iron, Glass, tempered")),
        (MULTIPLE, "A", "partial", 0.5), (MULTIPLE, "ABC", "partial", 0.5), (MULTIPLE, "ABCD", "wrong", 0),
        *((RANKING, typed, "correct", 1) for typed in ("CABD", "c > a > b > d", "D<B<A<C", "c -> a -> b -> d")),
        (RANKING, "ACBD", "partial", 2 / 3), (RANKING, "DBAC", "wrong", 0), (RANKING, "CAB", "unreadable", 0),
        (RANKING, "CCAB", "unreadable", 0), (RANKING, "C<A<B<D", "ambiguous", 0),
    ],
)  # fmt: skip
def test_letters(key, typed, status, share):
    verdict = key.mark(typed, EN)
    assert (verdict.status, verdict.share) == (status, pytest.approx(share))


def test_guessing_pays_less_than_in_a_single_choice():
    ticks = ["".join(each) for count in range(1, 5) for each in combinations("ABCD", count)]
    assert mean(MULTIPLE.mark(typed, EN).share for typed in ticks) == pytest.approx(0.2)
    assert mean(RANKING.mark("".join(order), EN).share for order in permutations("ABCD")) == pytest.approx(0.125)


def test_only_a_wrong_choice_is_penalised():
    rules = Rules(penalty=1 / 3)
    assert [CHOICE.mark(typed, rules).share for typed in ("A", "B", "", "??")] == [-1 / 3, 1, 0, 0]


@pytest.mark.parametrize("form", ["B {}", "b ({})", "B - {}"])
def test_a_letter_may_come_with_its_own_options_text(form):
    assert CHOICE.mark(form.format("mild steel"), EN).status == Status.CORRECT
    assert CHOICE.mark(form.format("Copper"), EN).status == Status.UNREADABLE
