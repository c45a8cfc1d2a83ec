import pytest
from hypothesis import given
from hypothesis import strategies as st

from item_bank.kinds.base import Rules, Status
from item_bank.kinds.number import NumberKey
from item_bank.kinds.numbers import NumbersKey
from tests.item_bank.drafts import statuses, variant_of

ITEM = """\
title: t
given: {p: 4.5 m, q: 13 m^2}
steps: {s: p^2 - q, r: 'sqrt(s - 1 [m^2])', x1: p + r, x2: p - r, gap: x1 - x2}
parts:
  s: {ask: a, unit: m^2}
  roots: {kind: numbers, ask: b, answer: [x1, x2], unit: m}
  gap: {ask: c, unit: m}
  mode:
    kind: word
    ask: d
    answer:
      - {text: [{en: unstable, es: inestable}, not stable], when: q > 0}
      - {text: {en: stable, es: estable}, when: q <= 0}
  size: {kind: word, ask: e, answer: [M12, M12x1.75]}
"""


@pytest.fixture(scope="module")
def variant():
    return variant_of(ITEM)


@pytest.mark.parametrize(
    ("typed", "status", "share"),
    [
        *(
            (each, "correct", 1)
            for each in (
                "2; 7", "7, 2", "7 2", "2,7", "2 and 7", "7 y 2", "2,0; 7,0", "2,0 7,0", "x1 = 7 m, x2 = 2 m",
                "x=2 or x=7",
                "200; 700 cm", "2 m, 700 cm", "(2, 7)", "{7, 2} m", "4.5 ± 2.5", "2\n7", "2e0; 0.7e1", "7;2;",
            )
        ),
        ("2; 8", "partial", 0.5),
        ("7", "partial", 0.5),
        ("2; 2", "partial", 0.5),
        ("2; 7; 9", "partial", 2 / 3),
        ("-2; -7", "wrong", 0),
        ("2 kN; 7 kN", "wrong", 0),
        ("2,0,7", "ambiguous", 0),
        ("two; seven", "unreadable", 0),
    ],
)  # fmt: skip
def test_numbers_in_any_order(variant, typed, status, share):
    verdict = variant.key("roots").mark(typed, Rules())
    assert (verdict.status, verdict.share) == (status, pytest.approx(share))


def test_numbers_follow_from_an_earlier_answer_and_lead_to_a_later_one(variant):
    assert statuses(variant, s=5, roots="2.5; 6.5", gap=4) == ["wrong", "follow_through", "follow_through"]
    assert statuses(variant, s=7.25, roots="8; 2", gap=6) == ["correct", "partial", "follow_through"]


@given(
    st.lists(st.integers(-9999, 9999).filter(bool), min_size=2, max_size=5),
    st.sampled_from(["; ", ", ", " y "]),
    st.data(),
)
def test_the_order_never_matters(hundredths, gap, data):
    key = NumbersKey(
        numbers=tuple(NumberKey(value=each / 100, unit="", relative=0.01, absolute=0) for each in hundredths)
    )
    typed = gap.join(f"{each / 100:.2f}".replace(".", ",") for each in data.draw(st.permutations(hundredths)))
    assert key.mark(typed, Rules(",")).status == Status.CORRECT


@given(st.text("0123456789 ,;.-±()exmy=", max_size=30))
def test_no_text_breaks_a_list_or_a_word(variant, typed):
    assert all(0 <= variant.key(part).mark(typed, Rules()).share <= 1 for part in ("roots", "mode"))


@pytest.mark.parametrize(
    ("part", "typed", "status"),
    [
        *(("mode", each, "correct") for each in ("Unstable.", "INESTABLE", " not  stable", "un-stable")),
        *(("mode", each, "wrong") for each in ("stable", "Estable", "ductile")),
        *(("mode", each, "ambiguous") for each in ("unstabel", "it is unstable", "not unstable", "stable or unstable")),
        *(("size", each, "correct") for each in ("m 12", "M-12", "M12 x 1,75")),
        *(("size", each, "wrong") for each in ("M16", "M120", "M1.2")),
        *(("size", each, "ambiguous") for each in ("12", "M12 or M16")),
        ("size", "?", "unreadable"),
    ],
)
def test_a_word_is_right_only_as_it_is_listed_and_wrong_only_if_it_surely_is(variant, part, typed, status):
    assert variant.key(part).mark(typed, Rules()).status == status


def test_a_word_is_shown_in_the_papers_language(variant):
    assert [variant.key("mode", language).as_printed(language) for language in ("en", "es")] == [
        "unstable",
        "inestable",
    ]
