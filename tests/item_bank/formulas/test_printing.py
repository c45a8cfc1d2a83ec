import pytest

from item_bank.formulas.parser import parse_formula
from item_bank.formulas.printing import LatexPrinter, symbol_latex


@pytest.mark.parametrize(
    ("formula", "latex"),
    [
        ("pi * d^2 / 4", r"\frac{\pi\,d^{2}}{4}"),
        ("a - (b - c)", "a - (b - c)"),
        ("(a * b)^2 * 3", r"(a\,b)^{2} \cdot 3"),
        ("(-a)^2 + -b", "(-a)^{2} + (-b)"),
        ("round_up(d, s)", r"d\ \text{rounded up}"),
        ("1 / (a / b * c + a / b / c)", r"\frac{1}{(a/b)\,c + (a/b)/c}"),
        ("next_size(d, 6, 8)", r"d\ \text{rounded up}"),
        ("sigma_max + d1", r"\sigma_{\mathrm{max}} + d_{1}"),
    ],
)
def test_latex_keeps_the_authors_order_and_meaning(formula, latex):
    assert LatexPrinter(symbol_latex, bool).latex(parse_formula(formula)) == latex


def test_a_primed_symbol_is_bracketed_under_a_power():
    assert LatexPrinter(lambda name: "S''", bool).latex(parse_formula("S^2")) == "(S'')^{2}"
