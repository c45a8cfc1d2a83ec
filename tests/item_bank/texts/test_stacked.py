"""Our own setting of formulas, against the rules of the trade and against ziamath."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from item_bank.errors import BadValueError
from item_bank.texts.fonts import maths_font
from item_bank.texts.stacked.latex import own_svg
from item_bank.texts.stacked.library import library_svg
from item_bank.texts.typesetting import check_latex

formulas = st.recursive(
    st.sampled_from("0123456789"),
    lambda inner: st.builds(
        str.format,
        st.sampled_from(
            [r"\frac{{{}}}{{{}}}", r"\sqrt{{{} + {}}}", r"\left({}\right)^{{{}}}", r"{} \cdot {}", "x_{{{}}}^{{{}}}"]
        ),
        inner,
        inner,
    ),
    max_leaves=8,
)


def digits_drawn(svg):
    """Each with its x, and its y upwards."""
    digits = {maths_font().outline(maths_font().glyph_of(digit)): digit for digit in "0123456789"}
    placed = re.findall(r'matrix\(\S+ 0 0 \S+ (\S+) (\S+)\)" d="([^"]*)"', svg)
    return [(digits[outline], float(x), -float(y)) for x, y, outline in placed if outline in digits]


def size(svg):
    return [float(each) for each in re.search(r'viewBox="\S+ \S+ (\S+) (\S+)"', svg).groups()]


@given(formulas, st.booleans())
def test_every_digit_is_drawn_once_in_order_and_none_on_another(latex, is_large):
    drawn = digits_drawn(own_svg(latex, is_large))
    assert [digit for digit, _, _ in drawn] == re.findall(r"\d", latex)
    for index, (_, x, y) in enumerate(drawn):
        assert all(abs(x - other_x) > 25 or abs(y - other_y) > 35 for _, other_x, other_y in drawn[:index])


def test_what_is_above_and_what_is_below():
    height = {digit: y for digit, _, y in digits_drawn(own_svg(r"1 + \frac{2}{3} + 4_5^6", is_large=True))}
    assert height["3"] < height["5"] < height["1"] == height["4"] < height["6"] < height["2"]


@pytest.mark.parametrize(
    "latex",
    [
        r"\frac{79{,}3\,\mathrm{GPa}}{8 \cdot (2\,\mathrm{mm})^{3}}",
        r"\sqrt[3]{\frac{4\,F}{\pi\,\tau}}",
        r"2\left(\frac{a}{b}\right)^{2}",
    ],
)
def test_a_formula_is_about_as_large_as_ziamath_sets_it(latex):
    assert size(own_svg(latex, True)) == pytest.approx(size(library_svg(latex, True)), rel=0.15)


@pytest.mark.parametrize("latex", [r"\sum_0^L x", r"\frac{1}", r"\left( x", r"x^1^2", r"\frac{\hat a}{b}", "a}b", "√^"])
def test_anything_else_is_left_to_the_library(latex):
    assert own_svg(latex, True) is None


def test_an_unknown_macro_in_a_fraction_is_still_named():
    with pytest.raises(BadValueError, match="sigam"):
        check_latex(r"\frac{\sigam}{2}")
