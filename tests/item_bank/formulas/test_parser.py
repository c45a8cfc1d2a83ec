import pytest

from item_bank.formulas.parser import parse_formula


@pytest.mark.parametrize("formula", ["__import__('os')", "a.b.c", "2 a", "a = b", "log(a)", "sqrt(a, b)", "(" * 99])
def test_what_is_not_a_formula_is_refused(formula):
    with pytest.raises(ValueError, match=r"."):
        parse_formula(formula)
